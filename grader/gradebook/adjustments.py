"""The rows of the marks file that give one student a bonus or a penalty."""

from __future__ import annotations

import re

from grader.gradebook.marks_file import Line
from grader.gradebook.spelling import plain
from grader.i18n import _
from grader.judge.results import Adjustment, SubmissionResult
from grader.points import exact
from grader.reports.spreadsheet import read_number
from grader.text import one_line

PENALTIES = ("penalty", "late", "pénalité", "penalite", "malus", "retard")
AMOUNT = re.compile(r"'?(?P<sign>[-+−–]?)\s*(?P<size>[\d.,]+)\s*(?P<percent>%?)")


def is_adjustment(line: Line, row: SubmissionResult) -> bool:
    """A course may have a question called `bonus`, and the row is then about that one."""
    if "question" not in line.columns:  # a workbook's own tab
        return True
    names = {
        name
        for sheet in row.sheets
        for question in sheet.questions
        for name in (question.id, *question.name.split(", "))
    }
    return line["question"] not in names and plain(line["question"]) in ("bonus", *PENALTIES)


def read_adjustment(line: Line, scale: float | None) -> Adjustment:
    text = line.mark()
    found = AMOUNT.fullmatch(text)
    if not found or (size := read_number(found["size"])) is None:
        line.fail(_("`{text}` is no bonus or penalty: write one such as +1, -2 or -10%", text=text))
    is_penalty = plain(line["question"]) in PENALTIES
    if is_penalty and found["sign"] == "+":
        line.fail(_("a penalty cannot be `{text}`: write -, or call it a bonus", text=text))
    if not line["comment"]:
        line.fail(_("give the reason for `{text}`, beside it: the student reads it", text=text))
    amount = exact(size) * (-1 if is_penalty or found["sign"] not in "+" else 1)
    reason = one_line(" ".join(line["comment"].split()))
    if found["percent"]:
        return Adjustment(amount, "percent", reason, 100)
    if scale:
        return Adjustment(amount, "mark", reason, exact(scale))
    return Adjustment(amount, "points", reason)
