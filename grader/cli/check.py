"""Try the public examples and the rules on your answers."""

from __future__ import annotations

import argparse
from contextlib import suppress

from grader.cli.common import options as shared
from grader.cli.common.console import screen
from grader.sandbox.launch import open_sandbox
from grader.sandbox.signals import leave_on_termination


def add_arguments(parser: argparse.ArgumentParser) -> None:
    shared.add_question(parser)
    shared.add_isolation(parser)
    parser.add_argument("--watch", action="store_true", help="check again on each save")


def main(options: argparse.Namespace) -> int:
    leave_on_termination()
    with open_sandbox(options.isolation == "process") as sandbox:
        # Imported only now, so that the sandbox starts meanwhile.
        from grader.kit.folder import own_kit
        from grader.kit.progress import describe, measure

        kit = own_kit(options.course, options.lang)
        selection = kit.select(options.question)
        if options.watch:
            from grader.kit.watch import watch

            with suppress(KeyboardInterrupt):
                watch(kit, selection, sandbox, screen())
            return 0
        progress = measure(kit, selection, sandbox)
    print(describe(progress, screen()))
    return 1 if progress.failed else 0
