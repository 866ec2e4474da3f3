"""Where the reports of `grade run` go."""

from __future__ import annotations

import argparse
import os
import sys
from itertools import zip_longest
from pathlib import Path

from grader import reports
from grader.cli.common.console import screen, warn
from grader.cli.common.files import append_text, write_file
from grader.errors import UsageError
from grader.i18n import _, about
from grader.judge.results import Report

WORK = (".py", ".ipynb", ".yaml", ".zip")
Target = tuple[str, Path | None]  # a format, and its file or the screen


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group(_("reports")).add_argument
    add("--format", action="append", default=[], choices=reports.FORMATS, help=_("default: table"))
    add("--output", action="append", default=[], type=Path, metavar=_("PATH"), help=_("repeatable"))
    add("--audience", choices=("teacher", "student"), default="teacher", help=_("default: teacher"))
    purpose = _("after the deadline: show students the smallest hidden case that they fail")
    add("--reveal", action="store_true", help=purpose)


def targets(options: argparse.Namespace) -> list[Target]:
    """The nth --format goes to the nth --output. A file alone gets the format of its ending."""
    if len(options.format) > len(options.output) + 1:
        raise UsageError(_("only one --format can go to the screen: give the others an --output"))
    by_ending = {ending: name for name, ending in reversed(reports.FORMATS.items())}
    found = [
        (name or by_ending.get(path.suffix.lower(), "table"), path)
        for name, path in zip_longest(options.format, options.output)
    ]
    others = [*options.paths, options.marks, options.proofs, options.worksheet, options.assignment]
    taken = {path.resolve() for path in others if path}
    for path in options.output:
        if path.suffix.lower() in WORK or path.resolve() in taken or _holds_marks(path):
            reason = _("a report would overwrite work: choose another --output")
            raise UsageError(about(str(path), reason))
        taken.add(path.resolve())
    for at, (name, path) in enumerate(found):
        if name == "xlsx":
            _check_workbook(path)
        if path and _misleads(path, name, is_chosen=at < len(options.format)):
            warn(about(str(path), _wrong_ending(path, name)))
    return found if options.format else [*found, ("table", None)]


def _check_workbook(path: Path | None) -> None:
    from grader.reports.spreadsheet import check_closed

    if path is None:
        raise UsageError(_("a workbook cannot go to the screen: add --output FILE.xlsx"))
    check_closed(path)


def _misleads(path: Path, name: str, is_chosen: bool) -> bool:
    if not path.suffix:  # a device, such as /dev/stdout, needs none
        return not is_chosen and (path.is_file() or not path.exists())
    return path.suffix.lower() != reports.FORMATS[name]


def _wrong_ending(path: Path, name: str) -> str:
    endings = dict.fromkeys(reports.FORMATS.values())
    if path.suffix.lower() in endings:
        return _(
            "this file gets the format `{name}`, whose ending is {ending}",
            name=name,
            ending=reports.FORMATS[name],
        )
    return _(
        "its ending names no format, so it gets `{name}`: use one of {endings}"
        " (for a PDF, print the .html from a browser)",
        name=name,
        endings=", ".join(endings),
    )


def _holds_marks(path: Path) -> bool:
    """Whether it is a marks file or a worksheet, even one that this run was not told of.

    Or a gradebook from Canvas, or a workbook in which somebody has typed.
    """
    if not path.is_file():
        return False
    from grader.reports.spreadsheet import OTHER_FORMATS, read_bytes, read_spreadsheet

    kinds = [{"question", "mark"}, {"identifier", "grade"}, {"identifiant", "note"}]
    kinds += [{"question", "note"}, {"student", "sis login id"}]
    try:
        if path.suffix.lower() == ".xlsx" and read_bytes(path).startswith(OTHER_FORMATS):
            from grader.reports.xlsx import is_untouched

            return not is_untouched(path)
        titles = read_spreadsheet(path, set().union(*kinds)).titles
        return any(kind.issubset(titles) for kind in kinds)
    except UsageError:
        return path.suffix.lower() in (".csv", ".xlsx", ".xls", ".ods")


def write_reports(report: Report, wanted: list[Target], audience: str) -> None:
    if "canvas" in dict(wanted):
        from grader.reports.canvas import flag_left_out

        report = flag_left_out(report)
    for name, path in wanted:
        is_for_students = audience == "student" or name == "gradescope"
        shown = report.for_students() if is_for_students else report
        if path:
            write_file(path, reports.file_of(shown, name))
        elif name == "table":
            from grader.reports import table

            sys.stdout.write(table.render(shown, screen()))
        else:  # a file's bytes, whatever the console's encoding
            sys.stdout.flush()
            sys.stdout.buffer.write(reports.file_of(shown, name))
        if name == "github" and (summary := os.environ.get("GITHUB_STEP_SUMMARY")):
            from grader.reports import github

            append_text(Path(summary), github.summary(shown))
    if audience == "student" or ("table", None) not in wanted:
        _warn_of_attention(report)


def _warn_of_attention(report: Report) -> None:
    from grader.reports import attention, words
    from grader.reports.screen import Screen

    if text := attention.for_terminal(report, Screen()):
        sys.stdout.flush()
        print(words.inert(text).strip("\n"), file=sys.stderr)
