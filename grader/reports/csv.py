"""A row for each student and a column for each question, in the dialect of the language."""

from __future__ import annotations

from grader.i18n import _, decimal
from grader.judge.results import QuestionResult, Report, SubmissionResult
from grader.points import Points
from grader.reports import words
from grader.reports.spreadsheet import Spreadsheet, as_text
from grader.text import one_line


def _cell(question: QuestionResult) -> str:
    if question.status == "manual":
        return ""
    # With no points at stake, a 0 would not tell right from wrong.
    return decimal(question.score) if question.max_score else words.status_word(question.status)


def _marks(report: Report, row: SubmissionResult) -> dict[str, str]:
    """Plain numbers: a spreadsheet would read 7/12 as a date."""
    numbers: dict[str, Points | float] = {_("total"): row.score, _("out of"): row.max_score}
    if report.scale:
        numbers[_("mark out of {scale}", scale=decimal(report.scale))] = row.out_of(report.scale)
    numbers |= {sheet.id: sheet.score for sheet in row.sheets}
    cells = {title: decimal(number) for title, number in numbers.items()}
    for sheet in row.sheets:
        for question in sheet.questions:
            title = f"{sheet.id} {question.id} {question.name} /{decimal(question.max_score)}"
            cells[title] = _cell(question)
    return cells


def render(report: Report) -> str:
    rows = [[_("student"), "id", *_marks(report, report.submissions[0]), _("notes")]]
    for row in report.submissions:
        marks = _marks(report, row).values()
        flags = [one_line(item.assumed) for item in row.all_attention]
        notes = " | ".join(dict.fromkeys(flags + words.remarks(row)))
        rows.append([as_text(one_line(row.name)), as_text(row.id), *marks, as_text(notes)])
    return "\ufeff" + words.inert(Spreadsheet(rows).text())
