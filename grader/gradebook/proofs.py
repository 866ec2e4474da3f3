"""Writes the proofs into the marks file. Rows are added, never removed."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from grader.errors import UsageError
from grader.gradebook.changes import MARKED, answer_cell, is_recorded, unsettled
from grader.gradebook.marks_file import Line, columns_of, is_workbook, lines_of, open_marks
from grader.gradebook.matching import Students, find_question
from grader.gradebook.spelling import is_saved_copy
from grader.gradebook.titles import BEFORE, COLUMNS, EARLIER, MODEL
from grader.i18n import language
from grader.judge.results import QuestionResult, Report, SubmissionResult
from grader.reports.spreadsheet import Spreadsheet, get, put
from grader.text import one_line


def with_proofs(path: Path, report: Report) -> bytes | None:
    """The file with a row for each proof and today's answers, or None if it is up to date."""
    if path.exists() or is_workbook(path):
        tables = open_marks(path, create=True)
    else:
        tables = [Spreadsheet([[*COLUMNS, MODEL] if report.model_answers else [*COLUMNS]])]
    table, students = tables[0], Students(report)
    lines = [line for each in tables for line in lines_of(each, path) if not students.skips(line)]
    listed, answers, missing = set(), [], []
    by_question: dict[tuple[str, str], list[list[str]]] = {}
    for line in lines:
        with suppress(UsageError):  # a row of another run: only --marks minds it
            row = students.find(line)
            if "question" not in line.columns:
                listed.add((row.label, "", ""))
                continue
            sheet_id, question = find_question(line, row)
            listed.add((row.label, sheet_id, question.id))
            if line.table is table:
                by_question.setdefault((sheet_id, question.id), []).append(line.cells)
            is_ours = question.manual or not line["answer"] or is_recorded(line, question)
            if "answer" in line.columns and is_ours:
                answers.append((line, answer_cell(question, table), unsettled(line, question)))
    for row, sheet_id, question in _proofs(report):
        if (row.label, sheet_id, question.id) not in listed:
            missing.append(_proof_row(table, row, sheet_id, question))
            by_question.setdefault((sheet_id, question.id), []).append(missing[-1])
    written = [
        _put_model_answer(table, by_question.get(key, []), texts)
        for key, texts in report.model_answers.items()
    ]
    unlisted = [row for row in report.submissions if (row.label, "", "") not in listed]
    for tab in [each for each in tables if "question" not in columns_of(each)][:1]:
        tab.add_rows([_row(tab, each, {}) for each in unlisted], len(tab.rows))
        written.append(bool(unlisted))
    is_complete = path.exists() and not missing and not any(written)
    if is_complete and all(_is_up_to_date(*each) for each in answers):
        return None
    for each in answers:
        _refresh(*each)
    end = max((line.number for line in lines if line.table is table), default=table.header + 1)
    table.add_rows(missing, end)  # above any total
    return table.data()


def _refresh(line: Line, answer: str, before: str) -> None:
    table = line.table

    def write(title: str, text: str) -> None:
        at = table.column(title)
        put(line.cells, table.add_column(title) if at is None else at, text)

    is_same = is_saved_copy(line["answer"], answer, table.is_lossy)
    if table.is_tab:  # the teacher may have typed in these cells
        replaced = [
            "" if is_same or before.endswith(line["answer"]) else line["answer"],
            "" if MARKED.match(line[BEFORE]) else line[BEFORE],
        ]
        if any(replaced):
            texts = [get(line.cells, table.column(EARLIER)), *replaced]
            write(EARLIER, table.cell_for("\n\n".join(filter(None, texts))))
    if not (table.is_tab and is_same):  # which keeps the teacher's colours
        write("answer", answer)
    if before or line[BEFORE]:
        write(BEFORE, before)


def _put_model_answer(table: Spreadsheet, rows: list[list[str]], texts: dict[str, str]) -> bool:
    """Never over the teacher's own text. Whether it was written.

    A CSV file has it once for each question, and a workbook beside each written proof.
    """
    if (at := table.column(MODEL)) is None:
        return False

    def holding(*known: str) -> list[list[str]]:
        stored = [table.cell_for(each) for each in known]
        return [
            cells
            for cells in rows
            if any(is_saved_copy(get(cells, at), each, table.is_lossy) for each in stored)
        ]

    text = texts[language()]
    if table.is_tab:
        answer = table.column("answer")
        free = holding(*(each for each in texts.values() if each != text))
        free += [cells for cells in rows if get(cells, answer) and not get(cells, at)]
    elif holding(text):
        return False
    else:
        free = (holding(*texts.values()) if any(get(cells, at) for cells in rows) else rows)[:1]
    for cells in free:
        put(cells, at, table.cell_for(text))
    return bool(free)


def _is_up_to_date(line: Line, answer: str, before: str) -> bool:
    return line[BEFORE] == before and is_saved_copy(line["answer"], answer, line.table.is_lossy)


def _proofs(report: Report) -> Iterator[tuple[SubmissionResult, str, QuestionResult]]:
    """Question by question, as one marks them."""
    for at, sheet in enumerate(report.submissions[0].sheets):
        for number, question in enumerate(sheet.questions):
            for row in report.submissions if question.manual else ():
                yield row, sheet.id, row.sheets[at].questions[number]


def _proof_row(
    table: Spreadsheet, row: SubmissionResult, sheet_id: str, question: QuestionResult
) -> list[str]:
    texts = {
        "sheet": table.cell_for(sheet_id),
        "question": question.name,  # since a spreadsheet reads 10.2.1 as a date
        "max": table.number(question.max_score),
        "answer": answer_cell(question, table),
    }
    return _row(table, row, texts)


def _row(table: Spreadsheet, row: SubmissionResult, texts: dict[str, str]) -> list[str]:
    texts = {"student": table.cell_for(one_line(row.name)), "id": table.cell_for(row.id), **texts}
    cells: list[str] = []
    for name, at in columns_of(table).items():
        put(cells, at, texts.get(name, ""))
    return cells
