"""`grade hint`."""

from __future__ import annotations

import argparse

from grader.cli.common import options as shared
from grader.cli.common.console import screen
from grader.errors import UsageError
from grader.i18n import _
from grader.kit.folder import own_kit
from grader.kit.following import follow, turn_to
from grader.kit.hints import next_hint
from grader.kit.terminal import command
from grader.sandbox.launch import open_sandbox


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.description = _(
        "Give the next hint for a question: by default, the one that `grade check` points at."
    )
    shared.add_question(parser)


def main(options: argparse.Namespace) -> int:
    kit = own_kit(options.course, options.lang)
    selection = kit.select(options.question)
    named = [(sheet, question) for sheet in selection for question in selection[sheet]]
    if len(named) > 1:
        with open_sandbox() as sandbox:
            current = follow(kit, selection, sandbox).current
        if not current:
            example = command("hint", *named[0])
            raise UsageError(
                _("nothing fails here: name one question, as in `{example}`", example=example)
            )
        named = [(current.sheet, current.question)]
    else:
        turn_to(kit, named[0][0])
    print(screen().text(next_hint(kit, *named[0])))
    return 0
