"""Gets what an answer returns, from a worker, or the reason why there is nothing to draw."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from grader.course import Call, Case, Group, Question, Sheet
from grader.i18n import _
from grader.judge.results import QuestionResult
from grader.judge.running.cases import Outcome, ReadyCase
from grader.judge.running.scheme import ReadyGroup, Scheme, public_scheme
from grader.judge.sheet import mark_sheet
from grader.sandbox.launch import Sandbox
from grader.types.raising import Raising
from grader.values.records import RecordTable


class RecordedCase(ReadyCase):
    """Keeps the results that it and its variants were judged on."""

    results: list[Any]

    def variant(self, group: Group, case: Case) -> ReadyCase:
        other = RecordedCase(self.question, group, case, self.table, self.public)
        other.results = self.results
        return other

    def outcome(self, reply: dict[str, Any]) -> Outcome:
        outcome = super().outcome(reply)
        self.results.append(outcome.results[0])
        return outcome


def try_answer(
    sheet: Sheet, asked: Question, arguments: tuple[Any, ...], text: str, sandbox: Sandbox
) -> tuple[QuestionResult, Any]:
    """Marks one call as `grade check` would, but only for the form of its result."""
    question = replace(asked, rules=(), consumes=asked.parameters)
    table = RecordTable(sheet.classes)
    recorded = RecordedCase(question, question.examples, (Call(arguments),), table, public=True)
    recorded.results = [None]
    scheme = Scheme(
        replace(sheet, questions=[question if q is asked else q for q in sheet.questions]),
        {**public_scheme(sheet).groups, question: [ReadyGroup("", question.points, [recorded])]},
    )
    (marked,) = mark_sheet(scheme, text, sandbox, only=[question]).questions
    kind, result = question.signature.result, recorded.results[-1]
    if not marked.failed and isinstance(kind, Raising) and (error := kind.raised(result)):
        reason = _("it raises {error}", error=kind.error.describe(error))
        marked = replace(marked, status="error", feedback=reason)
    return marked, result
