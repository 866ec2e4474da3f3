"""`grade print`."""

from __future__ import annotations

import argparse
from dataclasses import replace
from pathlib import Path

from grader.cli.common import options as shared
from grader.cli.common.files import may_replace, write_file
from grader.cli.common.teacher import take_assignment
from grader.course import Sheet, find_course
from grader.errors import UsageError
from grader.i18n import _
from grader.kit.excerpt import excerpt
from grader.kit.folder import open_kit
from grader.kit.statement.fragments import Fragment, statement
from grader.kit.statement.paper import MARK, page
from grader.kit.statement.solutions import solutions
from grader.sandbox.launch import open_sandbox
from grader.sandbox.signals import leave_on_termination


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.description = _(
        "Write the sheets as one web page, to print on A4 or to save as PDF from a browser."
    )
    add = parser.add_argument
    add("--output", type=Path, required=True, metavar=_("FILE"), help=_("ending in .html"))
    add("--solutions", action="store_true", help=_("the corrected sheet, with every answer"))
    shared.add_course(parser)
    shared.add_assignment(parser)
    shared.add_language(parser)
    shared.add_isolation(parser)


def main(options: argparse.Namespace) -> int:
    path: Path = options.output
    assignment = take_assignment(options)
    course = find_course(options.course) if options.assignment else options.course
    sheets = open_kit(course, options.lang).sheets(options.sheet)
    if assignment.title:
        sheets = [replace(each, title=f"{assignment.title} — {each.title}") for each in sheets]
    sheets = list(map(assignment.applied_to, sheets))
    if path.suffix.lower() not in (".html", ".htm"):
        raise UsageError(
            _("end the name of --output with .html: for a PDF, print it from a browser")
        )
    if not may_replace(path, MARK):
        raise UsageError(_("{path} is not a page by `grade print`: choose another name", path=path))
    title = assignment.title or ", ".join(sheet.title for sheet in sheets)
    if options.solutions:
        title = _("Solutions: {title}", title=title)
        statements = _corrected(sheets, options.isolation == "process")
    else:
        statements = [statement(excerpt(sheet)) for sheet in sheets]
    write_file(path, page(title, statements))
    print(_("wrote {path}: {names}", path=path, names=", ".join(sheet.id for sheet in sheets)))
    return 0


def _corrected(sheets: list[Sheet], portable: bool) -> list[list[Fragment]]:
    for path in (sheet.file("solutions", ".py") for sheet in sheets):
        if not path.is_file():
            raise UsageError(_("--solutions needs {path}, which a kit never holds", path=path))
    leave_on_termination()
    with open_sandbox(portable, [sheets[0].root / "solutions"]) as sandbox:
        return [statement(excerpt(sheet), solutions(sheet, sandbox)) for sheet in sheets]
