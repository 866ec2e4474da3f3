"""Writes the proofs into the marks file. Rows are added, never removed."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from grader.errors import UsageError
from grader.gradebook.changes import LONGEST_ANSWER, answer_cell, is_recorded, unsettled
from grader.gradebook.marks_file import (
    BEFORE,
    COLUMNS,
    MODEL,
    Line,
    Students,
    columns_of,
    find_question,
    lines_of,
    open_marks,
)
from grader.gradebook.spelling import is_saved_copy
from grader.i18n import language
from grader.judge.results import QuestionResult, Report, SubmissionResult
from grader.reports.spreadsheet import Spreadsheet, as_text, get, put
from grader.text import one_line


def with_proofs(path: Path, report: Report) -> bytes | None:
    """The file with a row for each proof and today's answers, or None if it is up to date."""
    titles = [*COLUMNS, MODEL] if report.model_answers else [*COLUMNS]
    table = open_marks(path) if path.exists() else Spreadsheet([titles])
    students = Students(report)
    lines = [line for line in lines_of(table, path) if not students.skips(line)]
    listed, answers, missing = set(), [], []
    by_question: dict[tuple[str, str], list[list[str]]] = {}
    for line in lines:
        with suppress(UsageError):  # a row of another run: only --marks minds it
            row = students.find(line)
            sheet_id, question = find_question(line, row)
            listed.add((row.label, sheet_id, question.id))
            by_question.setdefault((sheet_id, question.id), []).append(line.cells)
            is_ours = question.manual or not line["answer"] or is_recorded(line, question)
            if "answer" in line.columns and is_ours:
                answers.append((line, answer_cell(question), unsettled(line, question)))
    for row, sheet_id, question in _proofs(report):
        if (row.label, sheet_id, question.id) not in listed:
            missing.append(_cells(table, row, sheet_id, question))
            by_question.setdefault((sheet_id, question.id), []).append(missing[-1])
    written = [
        _put_model_answer(table, by_question[key], texts)
        for key, texts in report.model_answers.items()
    ]
    is_complete = path.exists() and not missing and not any(written)
    if is_complete and all(_is_up_to_date(*each) for each in answers):
        return None
    end = lines[-1].number if lines else table.header + 1  # above any total
    for line, answer, before in answers:
        put(line.cells, line.columns["answer"], answer)
        if before or line[BEFORE]:
            at = table.column(BEFORE)
            put(line.cells, table.add_column(BEFORE) if at is None else at, before)
    width = len(table.titles)
    table.rows[end:end] = [cells + [""] * (width - len(cells)) for cells in missing]
    return table.data()


def _put_model_answer(table: Spreadsheet, rows: list[list[str]], texts: dict[str, str]) -> bool:
    """Once among a question's rows, never over the teacher's own text. Whether it was written."""
    if (at := table.column(MODEL)) is None:
        return False

    def holding(*known: str) -> list[list[str]]:
        return [
            cells
            for cells in rows
            if any(is_saved_copy(get(cells, at), _model_cell(t), table.is_lossy) for t in known)
        ]

    text = texts[language()]
    if holding(text):
        return False
    free = holding(*texts.values()) if any(get(cells, at) for cells in rows) else rows
    if free:
        put(free[0], at, _model_cell(text))
    return bool(free)


def _model_cell(text: str) -> str:
    return as_text(text[:LONGEST_ANSWER])


def _is_up_to_date(line: Line, answer: str, before: str) -> bool:
    return line[BEFORE] == before and is_saved_copy(line["answer"], answer, line.table.is_lossy)


def _proofs(report: Report) -> Iterator[tuple[SubmissionResult, str, QuestionResult]]:
    """Question by question, as one marks them."""
    for at, sheet in enumerate(report.submissions[0].sheets):
        for number, question in enumerate(sheet.questions):
            for row in report.submissions if question.manual else ():
                yield row, sheet.id, row.sheets[at].questions[number]


def _cells(
    table: Spreadsheet, row: SubmissionResult, sheet_id: str, question: QuestionResult
) -> list[str]:
    # The question's name, since a spreadsheet reads 10.2.1 as a date.
    known = one_line(row.name), row.id, sheet_id, question.name, table.number(question.max_score)
    texts = dict(zip(COLUMNS, (*map(as_text, known), "", "", answer_cell(question)), strict=True))
    cells: list[str] = []
    for name, at in columns_of(table).items():
        put(cells, at, texts.get(name, ""))
    return cells
