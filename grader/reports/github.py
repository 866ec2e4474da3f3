"""GitHub Actions: a log with annotations on the student's lines, and a job summary."""

from __future__ import annotations

from pathlib import PurePath

from grader.i18n import _
from grader.judge.results import QuestionResult, Report, SheetResult, SubmissionResult
from grader.reports import attention, markdown, table, words
from grader.reports.screen import Screen
from grader.text import one_line, printable

SUMMARY_BYTES = 1 << 20  # GitHub drops a larger summary whole
IN_MESSAGE = str.maketrans({"%": "%25", "\n": "%0A"})
IN_PROPERTY = str.maketrans({"%": "%25", ":": "%3A", ",": "%2C"})


def _command(level: str, message: str, **properties: str) -> str:
    """One line, whatever the student wrote."""
    pairs = [f"{key}={one_line(text).translate(IN_PROPERTY)}" for key, text in properties.items()]
    return f"::{level} {','.join(pairs)}::{words.inert(printable(message)).translate(IN_MESSAGE)}\n"


def _place(sheet: SheetResult, question: QuestionResult) -> dict[str, str]:
    if not sheet.path:  # it came out of an archive
        return {}
    path = PurePath(sheet.path)
    has_line = question.line and path.suffix.lower() != ".ipynb"  # whose lines are its cells'
    return {"file": path.as_posix(), **({"line": str(question.line)} if has_line else {})}


def _annotations(row: SubmissionResult, prefix: str) -> list[str]:
    """Unanswered questions get none: GitHub shows only ten errors."""
    return [
        _command("error", q.feedback, **_place(sheet, q), title=prefix + words.heading(q))
        for sheet in row.sheets
        for q in sheet.questions
        if q.failed and words.is_explained(q)
    ] + [_command("warning", remark, title=row.label) for remark in words.remarks(row)]


def _attention(report: Report) -> list[str]:
    """One annotation for the whole list, so that GitHub's ten cannot cut it short."""
    text = attention.for_terminal(report, Screen())
    title, _gap, rest = text.partition("\n\n")
    return [_command("warning", rest, title=title)] if text else []


def render(report: Report) -> str:
    log = [table.render(report), *_attention(report)]
    for row in report.submissions:
        log += _annotations(row, f"{row.label}: " if len(report.submissions) > 1 else "")
    return "".join(log).replace("##[", "## [")  # the old form of a command works mid-line


def summary(report: Report) -> str:
    """The Markdown report or, if that is too large, as much of the table of marks as fits."""
    text = markdown.render(report)
    if _size(text) <= SUMMARY_BYTES:
        return text
    note = _("Too large for a job summary: for the whole report, add --output report.md.")
    lines, room = [], SUMMARY_BYTES
    for line in f"{note}\n\n{markdown.grid(words.class_rows(report))}\n".splitlines(keepends=True):
        room -= _size(line)
        if room < 0:
            break
        lines.append(line)
    return "".join(lines)


def _size(text: str) -> int:
    return len(text.encode()) + text.count("\n")  # Windows writes two bytes for a line end
