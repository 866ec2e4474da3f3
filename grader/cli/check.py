"""`grade check`."""

from __future__ import annotations

import argparse
from contextlib import suppress
from pathlib import Path

from grader.cli.common import options as shared
from grader.cli.common.console import screen
from grader.errors import UsageError
from grader.i18n import _
from grader.sandbox.launch import open_sandbox
from grader.sandbox.signals import leave_on_termination


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.description = _("Try the public examples and the rules on your answers.")
    shared.add_question(parser)
    shared.add_isolation(parser)
    parser.add_argument("--watch", action="store_true", help=_("check again on each save"))


def _refuse_another_file(words: list[str], folder: Path) -> None:
    """A path only names its sheet: the verdict on the kit's file would pass for that file's."""
    for path in map(Path, words[:1]):
        own = folder / path.name
        if path.is_file() and own.is_file() and path.read_bytes() != own.read_bytes():
            message = _("only {own} is checked: copy {path} there first", own=own, path=path)
            raise UsageError(message)


def main(options: argparse.Namespace) -> int:
    leave_on_termination()
    with open_sandbox(options.isolation == "process") as sandbox:
        # Imported only now, so that the sandbox starts meanwhile.
        from grader.kit.folder import own_kit
        from grader.kit.following import follow
        from grader.kit.terminal import describe

        kit = own_kit(options.course, options.lang)
        selection = kit.select(options.question)
        _refuse_another_file(options.question, kit.root / "exercises")
        if options.watch:
            from grader.kit.watch import watch

            with suppress(KeyboardInterrupt):
                watch(kit, selection, sandbox, screen())
            return 0
        progress = follow(kit, selection, sandbox)
    print(describe(progress, screen()))
    return 1 if progress.failed else 0
