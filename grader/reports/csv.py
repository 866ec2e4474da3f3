"""A row for each student and a column for each question, in the dialect of the language."""

from __future__ import annotations

from grader.i18n import _, decimal
from grader.judge.results import QuestionResult, Report, SubmissionResult
from grader.points import Points
from grader.reports import words
from grader.reports.spreadsheet import Spreadsheet, as_text
from grader.text import one_line

Value = str | Points | float


def _cell(question: QuestionResult) -> Value:
    if question.status == "manual":
        return ""
    # With no points at stake, a 0 would not tell right from wrong.
    return question.score if question.max_score else words.status_word(question.status)


def _marks(report: Report, row: SubmissionResult) -> dict[str, Value]:
    """Plain numbers: a spreadsheet would read 7/12 as a date."""
    cells: dict[str, Value] = {_("total"): row.score, _("out of"): row.max_score}
    if report.scale:
        cells[_("mark out of {scale}", scale=decimal(report.scale))] = row.out_of(report.scale)
    if any(each.adjustments for each in report.submissions):
        cells[_("bonus or penalty, in points")] = row.score - row.earned
    cells |= {sheet.id: sheet.score for sheet in row.sheets}
    for sheet in row.sheets:
        for question in sheet.questions:
            title = f"{sheet.id} {question.id} {question.name} /{decimal(question.max_score)}"
            cells[title] = _cell(question)
    return cells


def table(report: Report) -> list[list[Value]]:
    """A header, then the rows."""
    rows: list[list[Value]] = [
        [_("student"), "id", *_marks(report, report.submissions[0]), _("notes")]
    ]
    for row in report.submissions:
        flags = [one_line(item.assumed) for item in row.all_attention]
        notes = " | ".join(dict.fromkeys(flags + words.remarks(row)))
        rows.append([one_line(row.name), row.id, *_marks(report, row).values(), notes])
    return rows


def render(report: Report) -> str:
    rows = [
        [as_text(value) if isinstance(value, str) else decimal(value) for value in row]
        for row in table(report)
    ]
    return "\ufeff" + words.inert(Spreadsheet(rows).text())
