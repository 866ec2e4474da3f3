"""What Canvas's gradebook imports. Its titles and its numbers are the same in every language."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

from grader.attention import Attention, flagged
from grader.i18n import _
from grader.judge.results import Report, SubmissionResult
from grader.points import rounded
from grader.reports import words
from grader.reports.spreadsheet import Spreadsheet, as_text
from grader.text import one_line


def _identified(report: Report) -> list[SubmissionResult]:
    """Canvas would match any other row by its name, or take a foreign id for one of its own."""
    rows = [row for row in report.submissions if row.platform == "canvas" and row.name != "anon"]
    owners = Counter(row.id for row in rows)
    return [row for row in rows if row.id and owners[row.id] == 1]


def flag_left_out(report: Report) -> Report:
    item = Attention(
        "not-in-canvas",
        _("left out of the file for Canvas: no Canvas id is surely theirs"),
        _("grade the zip that Canvas gives, without anonymous grading, or enter the mark by hand"),
    )
    known = {row.label for row in _identified(report)}
    rows = [row if row.label in known else flagged(row, item) for row in report.submissions]
    return replace(report, submissions=tuple(rows))


def render(report: Report) -> str:
    title = report.title or ", ".join(sheet.id for sheet in report.submissions[0].sheets)
    most = report.scale or rounded(max(row.max_score for row in report.submissions))
    rows = [
        ["Student", "ID", "Section", as_text(one_line(title))],
        ["Points Possible", "", "", str(rounded(most))],
    ]
    for row in _identified(report):
        rows.append([as_text(one_line(row.name)), row.id, "", str(rounded(row.out_of(most)))])
    return words.inert(Spreadsheet(rows, separator=",").text())
