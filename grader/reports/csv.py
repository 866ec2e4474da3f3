"""A row for each student and a column for each question, in the dialect of the language."""

from __future__ import annotations

from grader.i18n import _, decimal
from grader.judge.results import Report, SubmissionResult
from grader.reports import words
from grader.reports.spreadsheet import Spreadsheet, as_text
from grader.text import one_line


def _numbers(report: Report, row: SubmissionResult) -> dict[str, float | None]:
    """Plain numbers: a spreadsheet would read 7/12 as a date."""
    numbers: dict[str, float | None] = {_("total"): row.score, _("out of"): row.max_score}
    if report.scale:
        numbers[_("mark out of {scale:g}", scale=report.scale)] = row.out_of(report.scale)
    numbers |= {sheet.id: sheet.score for sheet in row.sheets}
    for sheet in row.sheets:
        for question in sheet.questions:
            title = f"{sheet.id} {question.id} {question.name} /{question.max_score}"
            numbers[title] = None if question.status == "manual" else question.score
    return numbers


def render(report: Report) -> str:
    rows = [[_("student"), "id", *_numbers(report, report.submissions[0]), _("notes")]]
    for row in report.submissions:
        numbers = ["" if n is None else decimal(n) for n in _numbers(report, row).values()]
        flags = [one_line(item.assumed) for item in row.all_attention]
        notes = " | ".join(dict.fromkeys(flags + words.remarks(row)))
        rows.append([as_text(one_line(row.name)), as_text(row.id), *numbers, as_text(notes)])
    return "\ufeff" + words.inert(Spreadsheet(rows).text())
