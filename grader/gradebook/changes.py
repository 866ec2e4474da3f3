"""Whether an answer has changed since the teacher marked it.

A row's `answer` is what the teacher saw. When --proofs refreshes it under a mark, the old mark and
text move to `marked before`, and the doubt lasts until the mark changes or that cell is emptied.
"""

from __future__ import annotations

import re

from grader.attention import Attention
from grader.gradebook.marks_file import Line
from grader.gradebook.spelling import is_saved_copy
from grader.gradebook.titles import BEFORE
from grader.i18n import _, decimal
from grader.judge.results import QuestionResult
from grader.points import Points, rounded
from grader.reports.spreadsheet import Spreadsheet, read_number

AUTOMATIC = re.compile(r"# [\d.]+/\d+")
MARKED = re.compile(r"\[([^]]*)\](.*)", re.DOTALL)


def answer_cell(question: QuestionResult, table: Spreadsheet) -> str:
    """A proof, or what an override replaces: the automatic mark, and the code if it failed."""
    mark = f"{rounded(question.score)}/{rounded(question.max_score)}"
    start = "" if question.manual else f"# {mark}\n"
    return table.cell_for((start + question.code).strip())


def is_recorded(line: Line, question: QuestionResult) -> bool:
    """In a row that was typed in, with no `max`, an empty `answer` is not a blank proof."""
    if not question.manual:
        return bool(AUTOMATIC.match(line["answer"]))
    return "answer" in line.columns and bool(line["answer"] or line["max"])


def _is_current(text: str, line: Line, question: QuestionResult) -> bool:
    current = answer_cell(question, line.table)
    if (number := read_number(text)) is not None:  # which a spreadsheet writes in its own way
        return number == read_number(current.lstrip("'"))
    return is_saved_copy(text, current, line.table.is_lossy)


def unsettled(line: Line, question: QuestionResult) -> str:
    """What `marked before` should hold: "" if the mark is for today's answer."""
    if not line["mark"]:
        return ""
    before = MARKED.match(line[BEFORE])
    if before and read_number(before[1]) == read_number(line["mark"]):
        return "" if _is_current(before[2].strip(), line, question) else line[BEFORE]
    if is_recorded(line, question) and not _is_current(line["answer"], line, question):
        return f"[{line['mark']}] {line['answer']}".strip()
    return ""


def unchecked(lines: list[Line]) -> tuple[Attention, ...]:
    """For a file that --proofs wrote, as its `max` tells, and that has lost its answers."""
    if not any(line["mark"] and line["max"] and "answer" not in line.columns for line in lines):
        return ()
    assumed = _(
        "{file} has no `{column}` column: its marks are kept, even for proofs that have changed",
        file=lines[0].path,
        column=lines[0].table.shown("answer"),
    )
    fix = _("put that column back; if no proof has changed, delete the `max` column too")
    return (Attention("answers-unchecked", assumed, fix),)


def doubts(line: Line, sheet: str, question: QuestionResult, mark: Points) -> tuple[Attention, ...]:
    if unsettled(line, question):
        assumed = _(
            "the answer has changed since it was marked; its mark, {mark}, is kept ({place})",
            mark=decimal(mark),
            place=line.place,
        )
        fix = _(
            "--proofs {file} shows both texts: then change the mark,"
            " or empty `{column}` to keep it",
            file=line.path,
            column=line.table.shown(BEFORE),
        )
        return (Attention("answer-changed", assumed, fix, sheet, question.id),)
    # Part marks for a wrong answer, which was then corrected, look like this.
    is_lower = not question.manual and 0 < mark < question.score
    if is_lower and "answer" in line.columns and not is_recorded(line, question):
        assumed = _(
            "your mark, {mark}, lowers the automatic one, {score}, and may be for older code"
            " ({place})",
            mark=decimal(mark),
            score=decimal(question.score),
            place=line.place,
        )
        fix = _("delete the row, or add --proofs {file} to confirm it", file=line.path)
        return (Attention("override-lowers", assumed, fix, sheet, question.id),)
    return ()
