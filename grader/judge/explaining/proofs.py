"""The result of a question that the teacher marks."""

from __future__ import annotations

from collections.abc import Iterator

from grader.attention import Attention
from grader.course import Question, Sheet
from grader.i18n import _
from grader.judge.explaining.doubts import flag
from grader.judge.results import QuestionResult
from grader.judge.running.loading import File
from grader.source import Program
from grader.submissions.proof_text import is_text, proof_text, value_of
from grader.text import printable


def proof_result(question: Question, file: File) -> QuestionResult:
    sheet, program = file.sheet, file.program
    definition = program.definition(question.name)
    text = proof_text(sheet, question, program, file.lines)
    note = _("for the teacher to mark") if text else _("not answered yet")
    return QuestionResult(
        question.id,
        question.name,
        "manual",
        0,
        question.points,
        feedback=note,
        student_feedback=note,
        line=definition.line if definition else 0,
        code=printable(text),
        manual=True,
        attention=() if text or definition else tuple(_set_twice(sheet, question, program)),
    )


def _set_twice(sheet: Sheet, question: Question, program: Program) -> Iterator[Attention]:
    """For a proof with no variable: a line copied from another proof may have kept its name."""
    for other in sheet.questions:
        writers = program.writers.get(other.name, []) if other.manual else []
        lines = list({value_of(each): each.line for each in writers if is_text(each)}.values())
        if len(lines) > 1:
            assumed = _(
                "`{name}` is missing, and `{other}` has two texts, at lines {first} and {line}",
                name=question.name,
                other=other.name,
                first=lines[0],
                line=lines[-1],
            )
            yield flag("proof-twice", assumed)
