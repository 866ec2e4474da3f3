"""Tables for a terminal of 80 columns."""

from __future__ import annotations

import textwrap

from grader.i18n import _
from grader.judge.results import QuestionResult, Report, SubmissionResult
from grader.reports import words
from grader.text import one_line

COLUMNS = 80
NARROWEST_NAME = 16
COLOURS = {"passed": "32", "todo": "2", "manual": "36", "title": "1"}


def paint(text: str, style: str, colour: bool) -> str:
    return f"\x1b[{COLOURS.get(style, '31')}m{text}\x1b[0m" if colour else text


def wrap(text: str) -> str:
    """Folds the lines that are too long, and leaves the others as they are."""
    return "\n".join(
        textwrap.fill(line, COLUMNS, subsequent_indent="  ") if len(line) > COLUMNS else line
        for line in text.split("\n")
    )


def grid(rows: list[list[str]], elastic: int, left: int) -> str:
    """One column wraps to make the others fit. The first `left` ones hold text."""
    from tabulate import tabulate  # slow to import

    widths = [
        max(len(row[at]) + 2 * (row is rows[0]) for row in rows) for at in range(len(rows[0]))
    ]
    room = max(NARROWEST_NAME, COLUMNS - sum(widths) + widths[elastic] - 2 * (len(widths) - 1))
    for row in rows:
        row[elastic] = textwrap.fill(row[elastic], room)
    aligned = ["left"] * left + ["right"] * (len(widths) - left)
    return tabulate(rows[1:], rows[0], disable_numparse=True, colalign=aligned)


def explanation(question: QuestionResult, colour: bool) -> str:
    heading = paint(wrap(f"* {words.heading(question)}"), question.status, colour)
    return f"{heading}\n{wrap(question.feedback)}"


def _one(report: Report, row: SubmissionResult, colour: bool) -> list[str]:
    blocks = []
    for sheet in row.sheets:
        title = f"{one_line(row.label)}: {words.sheet_title(sheet)}, {words.points(sheet)}"
        blocks.append(paint(wrap(title), "title", colour))
        if sheet.file:
            table = grid(words.question_rows(sheet), elastic=1, left=3)
            for status in {question.status for question in sheet.questions}:
                word = words.status_word(status)
                table = table.replace(f"  {word} ", f"  {paint(word, status, colour)} ")
            blocks.append(table)
            blocks += [explanation(q, colour) for q in sheet.questions if words.is_explained(q)]
    if not row.sheets:
        blocks.append(paint(wrap(one_line(row.label)), "title", colour))
    blocks.append("\n".join(wrap(f"! {remark}") for remark in words.remarks(row)))
    return [*blocks, paint(wrap(words.total(report, row)), "title", colour)]


def _several(report: Report) -> list[str]:
    rows = words.class_rows(report)
    # Too many sheets for one table go on in another.
    parts = [[row[:1] for row in rows]]
    for at in range(1, len(rows[0])):
        wider = [part + [row[at]] for part, row in zip(parts[-1], rows, strict=True)]
        used = sum(
            max(len(row[k]) + 2 * (row is wider[0]) for row in wider) + 2
            for k in range(1, len(wider[0]))
        )
        if used <= COLUMNS - NARROWEST_NAME:
            parts[-1] = wider
        else:
            parts.append([[row[0], row[at]] for row in rows])
    remarks = [
        wrap(f"! {one_line(row.label)}: {remark}")
        for row in report.submissions
        for remark in words.remarks(row)
    ]
    advice = _("For the reasons, grade one submission or add --format markdown.")
    return [*(grid(part, elastic=0, left=1) for part in parts), "\n".join(remarks), wrap(advice)]


def render(report: Report, colour: bool = False) -> str:
    rows = report.submissions
    blocks = _one(report, rows[0], colour) if len(rows) == 1 else _several(report)
    return words.inert("\n\n".join(filter(None, blocks)) + f"\n{words.provenance(report)}\n")
