"""`grade handout`."""

from __future__ import annotations

import argparse
from pathlib import Path

from grader.automata.subject import AUTOMATA
from grader.cli.common import options as shared
from grader.cli.common.files import write_file, zipped
from grader.cli.common.teacher import take_assignment
from grader.course import find_course, read_sheets
from grader.errors import UsageError
from grader.i18n import _, language
from grader.kit.handout import kit_files, work_to_keep


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.description = _(
        "Write a student's kit, as a folder or a zip. It holds no solution and no hidden case."
    )
    parser.add_argument("target", type=Path, metavar=_("DIR|FILE.zip"))
    shared.add_course(parser)
    shared.add_assignment(parser)
    shared.add_language(parser)


def main(options: argparse.Namespace) -> int:
    target: Path = options.target
    assignment = take_assignment(options)
    sheets = read_sheets(find_course(options.course), AUTOMATA, options.sheet)
    files = kit_files(list(map(assignment.applied_to, sheets)), language(), assignment.title)
    if target.is_file():
        raise UsageError(
            _("{target} exists already: delete it, or choose another name", target=target)
        )
    if target.suffix.lower() == ".zip":
        write_file(target, zipped({f"{target.stem}/{name}": files[name] for name in files}))
    else:
        for name in work_to_keep(target, files):
            print(_("kept as it is: {path}", path=target / name))
            del files[name]
        for name, data in files.items():
            write_file(target / name, data)
    print(_("wrote {path}: {names}", path=target, names=", ".join(sheet.id for sheet in sheets)))
    return 0
