"""The flags of `grade run` that read and write the teacher's own files."""

from __future__ import annotations

import argparse
from itertools import count
from pathlib import Path

from grader.attention import Attention, flagged
from grader.cli.common.console import warn
from grader.cli.common.files import write_file, zipped
from grader.course.outline import Outline
from grader.errors import UsageError
from grader.i18n import _, about
from grader.judge.results import Report


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group(_("gradebook")).add_argument
    add("--proofs", type=Path, metavar=_("FILE"), help=_("write the proofs to mark: .xlsx or .csv"))
    add("--marks", type=Path, metavar=_("FILE"), help=_("merge the marks entered in that file"))
    add(
        "--worksheet",
        type=Path,
        metavar=_("FILE.csv"),
        help=_("fill in a copy of Moodle's worksheet"),
    )
    add("--feedback", type=Path, metavar=_("DIR|FILE.zip"), help=_("write a page for each student"))


def with_marks(report: Report, options: argparse.Namespace, course: dict[str, Outline]) -> Report:
    """Updates --proofs, then merges --marks: they may be one file."""
    is_final = options.marks or options.worksheet or "canvas" in options.format
    is_fixed = bool(options.assignment)  # then a proof that waits lowers the mark
    if not (options.proofs or is_final or is_fixed):
        return report
    from grader.gradebook.gone import without_gone
    from grader.gradebook.marks import flag_waiting, merge
    from grader.gradebook.marks_file import is_workbook, read_marks
    from grader.gradebook.proofs import with_proofs
    from grader.gradebook.unset import set_aside

    if path := options.proofs:
        if data := with_proofs(path, report):
            if path.exists() and is_workbook(path):
                report = _before_rewriting(path, report)
            _write(path, data)
        is_merged = options.marks and options.marks.resolve() == path.resolve()
        if not is_merged and any(line["mark"] for line in read_marks(path) if not line.is_summary):
            item = Attention(
                "marks-not-merged",
                _("{file} holds marks, which this run does not count", file=path),
                _("add --marks {file}", file=path),
            )
            report = flagged(report, item)
    if options.marks:
        report, lines = without_gone(report, read_marks(options.marks))
        left_out = set(course) - {sheet.id for sheet in report.submissions[0].sheets}
        if options.assignment:
            report, lines = set_aside(report, lines, course, left_out)
        report = merge(report, lines, left_out)
    return flag_waiting(report, is_fixed) if is_final or is_fixed else report


def _before_rewriting(path: Path, report: Report) -> Report:
    """A workbook must be closed, and is copied if it holds what a new save could spoil."""
    from grader.gradebook.workbook import is_fragile
    from grader.reports.spreadsheet import check_closed

    check_closed(path)
    if not is_fragile(path):
        return report
    names = (path.with_name(f"{path.stem}-before-{number}.xlsx") for number in count(1))
    copy = next(name for name in names if not name.exists())
    write_file(copy, path.read_bytes())
    item = Attention(
        "workbook-copied",
        _("{file} keeps its cells, but may have lost pictures, charts or threads", file=path),
        _("if one is missing, take it from {copy}; then delete that copy", copy=copy),
    )
    return flagged(report, item)


def hand_back(report: Report, options: argparse.Namespace) -> Report:
    """Writes --worksheet and --feedback, and adds to the report what they leave in doubt."""
    roster = None
    if path := options.worksheet:
        from grader.gradebook.filled_copy import digest, kept, place_for, record_of
        from grader.gradebook.worksheet import Worksheet

        worksheet = Worksheet(path)
        data, report = worksheet.fill(report)
        roster = worksheet.roster(report)
        filled, edited = place_for(path, data)
        _write(filled, data)
        write_file(record_of(filled), digest(data))
        report = flagged(report, *kept(edited, filled))
        if worksheet.table.header:
            warn(about(str(filled), _("delete the rows above the header before you upload it")))
    if target := options.feedback:
        from grader.gradebook.pages import addressed, feedback_files

        if target.suffix.lower() == ".zip":
            _check_replaceable(target)
            addresses, report = addressed(report, roster)
            _write(target, zipped(feedback_files(report, addresses)))
        else:
            for name, data in feedback_files(report, {}).items():
                write_file(target / name, data)
            warn(_("wrote {file}", file=target))
    return report


def _check_replaceable(target: Path) -> None:
    import zipfile

    from grader.gradebook.pages import ENDING

    if target.exists():
        names = zipfile.Path(target).iterdir() if zipfile.is_zipfile(target) else [target]
        if not all(each.name.endswith(ENDING) for each in names):
            raise UsageError(
                _("{file} holds other files: choose another name for --feedback", file=target)
            )


def _write(path: Path, data: bytes) -> None:
    write_file(path, data)
    warn(_("wrote {file}", file=path))
