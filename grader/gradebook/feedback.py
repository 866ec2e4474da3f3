"""A page for each student, which tells nothing of the hidden cases or of the other students."""

from __future__ import annotations

import re
from dataclasses import replace

from grader import reports
from grader.judge.results import Report, SubmissionResult

ENDING = "feedback.html"
UNSAFE = re.compile(r'[\x00-\x1f\x7f<>:"/\\|?*]|^[. ]')  # in a file's name, on some system
LONGEST_NAME = 150  # bytes


def _stem(row: SubmissionResult, for_moodle: bool) -> str:
    name = UNSAFE.sub("-", row.name).encode(errors="replace")[:LONGEST_NAME].decode(errors="ignore")
    if for_moodle and row.platform == "moodle":  # it splits the file's name at underscores
        return f"{name.replace('_', ' ')}_{row.id}_assignsubmission_file_"
    return f"{name} ({row.id}) " if row.id else f"{name} "


def feedback_files(report: Report, for_moodle: bool) -> dict[str, bytes]:
    report = report.for_students()
    files: dict[str, bytes] = {}
    taken: set[str] = set()
    for number, row in enumerate(report.submissions, 1):
        stem = _stem(row, for_moodle)
        while stem.casefold() in taken:  # Windows and macOS ignore case
            stem += f"{number} "
        taken.add(stem.casefold())
        files[stem + ENDING] = reports.render(replace(report, submissions=(row,)), "html").encode()
    return files
