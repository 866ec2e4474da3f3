"""The flags of `grade run` that read and write the teacher's own files."""

from __future__ import annotations

import argparse
from collections.abc import Collection
from pathlib import Path

from grader.cli.console import warn
from grader.cli.files import write_file, zipped
from grader.errors import UsageError
from grader.judge.results import Report


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("gradebook").add_argument
    add("--proofs", type=Path, metavar="FILE.csv", help="write the proofs to mark, or add new ones")
    add("--marks", type=Path, metavar="FILE.csv", help="merge the marks entered in that file")
    add("--worksheet", type=Path, metavar="FILE.csv", help="fill in a copy of Moodle's worksheet")
    add("--feedback", type=Path, metavar="DIR|FILE.zip", help="write a page for each student")


def with_marks(report: Report, options: argparse.Namespace, left_out: Collection[str]) -> Report:
    """Updates --proofs, then merges --marks: they may be one file."""
    if options.proofs or options.marks:
        from grader.gradebook.marks import merge
        from grader.gradebook.marks_file import read_marks, with_proofs
    if options.proofs:
        data, warnings = with_proofs(options.proofs, report)
        warn(*warnings)
        if data:
            _write(options.proofs, data)
        if not options.marks and any(line["mark"] for line in read_marks(options.proofs)):
            warn(f"{options.proofs} holds marks: add --marks {options.proofs} to count them")
    if options.marks:
        report = merge(report, read_marks(options.marks), left_out)
    if options.marks or options.worksheet:
        questions = (q for row in report.submissions for s in row.sheets for q in s.questions)
        if waiting := sum(question.status == "manual" for question in questions):
            warn(f"proofs with no mark yet, left out of the totals: {waiting}")
    return report


def hand_back(report: Report, options: argparse.Namespace) -> None:
    if path := options.worksheet:
        from grader.gradebook.worksheet import Worksheet

        data, warnings = Worksheet(path).fill(report)
        warn(*warnings)
        _write(path.with_name(f"{path.stem}-filled.csv"), data)
    if options.feedback:
        _write_feedback(report, options.feedback)


def _write_feedback(report: Report, target: Path) -> None:
    import zipfile

    from grader.gradebook.feedback import ENDING, feedback_files

    if target.suffix.lower() != ".zip":
        for name, data in feedback_files(report, for_moodle=False).items():
            write_file(target / name, data)
        return warn(f"wrote {target}")
    if target.exists():
        names = zipfile.Path(target).iterdir() if zipfile.is_zipfile(target) else [target]
        if not all(each.name.endswith(ENDING) for each in names):
            raise UsageError(f"{target} holds other files: choose another name for --feedback")
    return _write(target, zipped(feedback_files(report, for_moodle=True)))


def _write(path: Path, data: bytes) -> None:
    write_file(path, data)
    warn(f"wrote {path}")
