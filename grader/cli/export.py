"""`grade export`."""

from __future__ import annotations

import argparse
from pathlib import Path

from grader.automata.subject import AUTOMATA
from grader.cli.common import options as shared
from grader.cli.common.files import write_file, zipped
from grader.cli.common.teacher import chosen_sheets, take_assignment
from grader.course import find_course
from grader.errors import UsageError
from grader.gradebook.autograder import autograder_files, settings_advice
from grader.i18n import _
from grader.judge.grader import Grader, Settings
from grader.sandbox.signals import leave_on_termination


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.description = _(
        "Write an autograder for Gradescope. It holds the solutions: keep it from students."
    )
    parser.add_argument("service", choices=("gradescope",))
    parser.add_argument("target", type=Path, metavar=_("FILE.zip"))
    shared.add_course(parser)
    shared.add_assignment(parser)
    shared.add_language(parser)
    shared.add_seed(parser)
    purpose = _("have it refuse to run unless fully confined")
    parser.add_argument("--require-sandbox", action="store_true", help=purpose)


def main(options: argparse.Namespace) -> int:
    target: Path = options.target
    assignment = take_assignment(options)
    if target.suffix.lower() != ".zip":
        raise UsageError(
            _("{target}: Gradescope takes a zip: give a name that ends in .zip", target=target)
        )
    if target.exists():
        raise UsageError(
            _("{target} exists already: delete it, or choose another name", target=target)
        )
    leave_on_termination()
    course = find_course(options.course)
    with Grader(Settings(course, AUTOMATA, options.seed, sheets=assignment.sheets)) as grader:
        chosen = chosen_sheets(options, grader.outlines)
        # A bad course fails here, rather than in front of the first student.
        sheets = [grader.scheme(sheet_id).sheet for sheet_id in chosen]
    saved = assignment.saved(chosen) if options.assignment else b""
    files = autograder_files(sheets, options.seed, options.require_sandbox, saved)
    write_file(target, zipped(files))
    print(_("wrote {path}: {names}", path=target, names=", ".join(chosen)))
    print("\n".join(settings_advice(sheets)))
    return 0
