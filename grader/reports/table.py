"""Tables for a terminal: of questions for one submission, of students for several."""

from __future__ import annotations

from grader.i18n import _, about
from grader.judge.results import QuestionResult, Report, SheetResult, SubmissionResult
from grader.reports import attention, words
from grader.reports.screen import Screen
from grader.text import one_line


def explanation(question: QuestionResult, screen: Screen) -> str:
    heading = screen.text(f"* {words.heading(question)}", question.status)
    return f"{heading}\n{screen.text(question.feedback)}"


def _questions(sheet: SheetResult, screen: Screen) -> str:
    table = screen.grid(words.question_rows(sheet), elastic=1, left=3)
    for status in {question.status for question in sheet.questions}:
        word = words.status_word(status)
        table = table.replace(f"  {word} ", f"  {screen.text(word, status)} ")
    return table


def _unlisted(row: SubmissionResult) -> list[str]:
    """The remarks that the list of what needs attention does not repeat."""
    listed = [one_line(item.assumed) for item in row.all_attention]
    return [each for each in words.remarks(row) if not any(text in each for text in listed)]


def _one(report: Report, row: SubmissionResult, screen: Screen) -> list[str]:
    name = one_line(row.label)
    blocks = [] if row.sheets else [screen.text(name, "title")]
    for sheet in row.sheets:
        blocks.append(
            screen.text(about(name, f"{words.sheet_title(sheet)}, {words.points(sheet)}"), "title")
        )
        if sheet.file:
            blocks.append(_questions(sheet, screen))
            blocks += [explanation(q, screen) for q in sheet.questions if words.is_explained(q)]
    blocks.append("\n".join(screen.text(f"! {remark}") for remark in _unlisted(row)))
    return [*blocks, screen.text(words.total(report, row), "title")]


def _several(report: Report, screen: Screen) -> list[str]:
    remarks = [
        screen.text(about(f"! {one_line(row.label)}", remark))
        for row in report.submissions
        for remark in _unlisted(row)
    ]
    advice = _("For the reasons, grade one submission or add --format markdown.")
    grid = screen.grid(words.class_rows(report), elastic=0, left=1)
    return [grid, "\n".join(remarks), screen.text(advice)]


def render(report: Report, screen: Screen | None = None) -> str:
    rows, screen = report.submissions, screen or Screen()
    blocks = _one(report, rows[0], screen) if len(rows) == 1 else _several(report, screen)
    blocks[-1] += f"\n{words.provenance(report)}"
    blocks.append(attention.for_terminal(report, screen))
    return words.inert("\n\n".join(filter(None, blocks)) + "\n")
