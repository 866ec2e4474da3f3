"""Try the public examples and the rules on your answers."""

from __future__ import annotations

import argparse
from contextlib import suppress

from grader.cli import options as shared
from grader.cli.console import screen
from grader.errors import UsageError
from grader.i18n import _
from grader.judge.pool import leave_on_termination
from grader.kit.hints import next_hint
from grader.kit.layout import Kit, Selection
from grader.kit.progress import describe, measure
from grader.sandbox.launch import Sandbox, open_sandbox

CLEAR = "\x1b[2J\x1b[H"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    shared.add_question(parser)
    shared.add_isolation(parser)
    parser.add_argument("--watch", action="store_true", help="check again on each save")


def main(options: argparse.Namespace) -> int:
    leave_on_termination()
    with open_sandbox(options.isolation == "process") as sandbox:  # it starts while the kit is read
        kit = shared.own_kit(options)
        selection = kit.select(options.question)
        if options.watch:
            with suppress(KeyboardInterrupt):
                _watch(kit, selection, sandbox)
            return 0
        progress = measure(kit, selection, sandbox)
    print(describe(progress, screen()))
    return 1 if progress.failed else 0


def _watch(kit: Kit, selection: Selection, sandbox: Sandbox) -> None:
    from grader.kit.watch import events

    terminal, current = screen(), None
    for event in events([sheet.file("exercises", ".py") for sheet in selection]):
        if event == "q":
            return
        if event == "h" and current:
            print(terminal.text(next_hint(kit, current.sheet, current.question)) + "\n", flush=True)
            continue
        try:
            progress = measure(kit, selection, sandbox)
            text, current = describe(progress, terminal), progress.current
        except UsageError as error:
            text = terminal.text(str(error))
        keys = _("Save to check again. Type h and Enter for a hint, q and Enter to quit.")
        print(f"{CLEAR * terminal.colour}{text}\n\n{terminal.text(keys, 'title')}", flush=True)
