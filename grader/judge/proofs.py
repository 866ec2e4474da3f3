"""The text of an answer that the teacher marks."""

from __future__ import annotations

import ast

from grader.course import Question, Sheet
from grader.i18n import _
from grader.judge.results import QuestionResult
from grader.source import Program
from grader.text import printable


def proof_result(
    sheet: Sheet, question: Question, program: Program, lines: list[str]
) -> QuestionResult:
    definition = program.definition(question.name)
    text = ""
    if definition and not definition.unanswered:
        match definition.node:
            case ast.Assign(value=ast.Constant(str(text))):
                pass
            case _:
                text = definition.text
    note = _("for the teacher to mark") if text.strip() else _("not answered yet")
    return QuestionResult(
        question.id,
        question.name,
        "manual",
        0,
        question.points,
        feedback=note,
        student_feedback=note,
        line=definition.line if definition else 0,
        code=printable(text.strip()),
        manual=True,
    )
