"""Merges the teacher's marks into a report: those of proofs, and overrides of automatic ones."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace
from difflib import get_close_matches
from typing import NoReturn

from grader.errors import UsageError
from grader.gradebook.marks_file import Line, plain
from grader.i18n import _
from grader.judge.results import QuestionResult, Report, SheetResult, SubmissionResult
from grader.reports.spreadsheet import read_number
from grader.text import printable


@dataclass(frozen=True)
class Entered:
    mark: float | None
    comment: str


def _fail(line: Line, reason: str) -> NoReturn:
    raise UsageError(f"{line.place}: {reason}")


def _student(line: Line, students: dict[str, list[SubmissionResult]]) -> SubmissionResult:
    """By the platform's id if there is one, since a name may be shared or garbled."""
    found = students.get(plain(line["student"]), [])
    if line["id"]:
        same_id = students.get(f"#{plain(line['id'])}", [])
        named, found = found, [row for row in found if row in same_id]
        if named and same_id and not found:
            _fail(
                line, f"the id {line['id']} is that of `{same_id[0].name}`: mend one or the other"
            )
        found = found or same_id
    if len(found) > 1:
        found = [row for row in found if row.name == line["student"]] or found
    if len(found) > 1:
        _fail(line, f"several students are called `{line['student']}`: fill in the `id` column")
    if not found:
        close = get_close_matches(plain(line["student"]), students, 1)
        fix = f"did you mean `{students[close[0]][0].label}`?" if close else "check name and id"
        _fail(line, f"no student `{line['student']}` is in this run: {fix}")
    return found[0]


def _question(line: Line, row: SubmissionResult) -> tuple[str, QuestionResult]:
    sheets = [sheet for sheet in row.sheets if plain(line["sheet"]) in ("", plain(sheet.id))]
    if not sheets:
        known = ", ".join(sheet.id for sheet in row.sheets)
        _fail(line, f"there is no sheet `{line['sheet']}`: this run grades {known or 'none'}")
    found = [
        (sheet.id, question)
        for sheet in sheets
        for question in sheet.questions
        if line["question"] in (question.id, question.name, *question.name.split(", "))
    ]
    if len(found) != 1:
        fault = "several sheets have a" if found else "there is no"
        _fail(
            line, f"{fault} question `{line['question']}`: give its sheet, and its name or number"
        )
    return found[0]


def _entered(line: Line, question: QuestionResult) -> Entered:
    mark = read_number(line["mark"])
    if line["mark"] and mark is None:
        _fail(line, f"the mark `{line['mark']}` is not a number: write one such as 1 or 0.5")
    if mark is not None and not 0 <= mark <= question.max_score:
        limits = f"give `{question.name}` a mark from 0 to {question.max_score}"
        _fail(line, f"{line['mark']} is {'below 0' if mark < 0 else 'over the maximum'}: {limits}")
    return Entered(mark, printable(line["comment"]))


def _apply(question: QuestionResult, entered: Entered) -> QuestionResult:
    notes = [_("teacher's comment: {comment}", comment=entered.comment)] * bool(entered.comment)
    if (mark := entered.mark) is not None:
        status = question.status if question.failed else "wrong"
        if question.manual:
            question = replace(question, feedback="", student_feedback="")
        else:
            notes.insert(0, _("mark set by the teacher, in place of {n:g}", n=question.score))
        question = replace(
            question,
            status="passed" if mark == question.max_score else status,
            score=int(mark) if mark.is_integer() else mark,
        )
    return replace(
        question,
        feedback="\n".join(filter(None, [*notes, question.feedback])),
        student_feedback="\n".join(filter(None, [*notes, question.student_feedback])),
    )


def merge(report: Report, lines: list[Line], left_out: Collection[str]) -> Report:
    """`left_out` are the course's sheets that this run does not grade: their rows are skipped."""
    students: dict[str, list[SubmissionResult]] = {}
    for row in report.submissions:
        for key in (plain(row.name), f"#{plain(row.id)}"):
            students.setdefault(key, []).append(row)
    skipped = set(map(plain, left_out))
    entries: dict[tuple[str, str, str], Entered] = {}
    for line in lines:
        if (line["mark"] or line["comment"]) and plain(line["sheet"]) not in skipped:
            if line.overflows:
                _fail(line, "it has more cells than the header: put a mark like 1,5 in quotes")
            row = _student(line, students)
            sheet_id, question = _question(line, row)
            entered = _entered(line, question)
            if entries.setdefault((row.label, sheet_id, question.id), entered) != entered:
                _fail(line, f"an earlier row also marks `{question.name}` for them: keep one")
    begun = {key[1:] for key, entered in entries.items() if entered.mark is not None}

    def marked(row: SubmissionResult, sheet: SheetResult) -> SheetResult:
        questions = []
        for question in sheet.questions:
            # Otherwise leaving a proof blank would lower the maximum, and raise the mark.
            if question.manual and not question.code and (sheet.id, question.id) in begun:
                question = replace(question, status="todo")
            entered = entries.get((row.label, sheet.id, question.id))
            questions.append(_apply(question, entered) if entered else question)
        return replace(sheet, questions=tuple(questions))

    rows = [
        replace(row, sheets=tuple(marked(row, sheet) for sheet in row.sheets))
        for row in report.submissions
    ]
    return replace(report, submissions=tuple(rows))
