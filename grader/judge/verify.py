"""Checks a course against itself."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from grader.course import Question, Sheet, read_text
from grader.course.author_code import AuthorFault
from grader.course.bounds import evaluate
from grader.course.consistency import inconsistencies
from grader.i18n import _
from grader.judge.grader import Grader
from grader.judge.running.cases import Outcome
from grader.judge.running.measures import variables_of
from grader.judge.running.scheme import ReadyGroup, public_scheme
from grader.judge.running.verdicts import judge_outcome
from grader.judge.sheet import mark_sheet
from grader.types import BadValue, Wrong

MOST_CONSTANTS = 30  # each is judged on every case; a lax check gives way to the first few


def faults(grader: Grader, sheet_id: str) -> Iterator[str]:
    """One line or more for each thing that is wrong with a sheet."""
    scheme = grader.scheme(sheet_id)
    sheet, reference = scheme.sheet, scheme.reference
    assert reference
    solution, stub = sheet.file("solutions", ".py"), sheet.file("exercises", ".py")
    for result in grader.grade_text(sheet_id, read_text(solution)).questions:
        if result.failed or (result.manual and not result.code):
            yield _(
                "{place}: the reference fails `{name}`: {feedback}",
                place=f"{solution}:{result.line}",
                name=result.name,
                feedback=result.feedback,
            )
    yield from _refused_in_a_kit(grader, sheet)
    blank = grader.grade_text(sheet_id, read_text(stub))
    yield from (f"{stub}: {warning}" for warning in blank.warnings)
    for result in blank.questions:
        if result.code or result.status not in ("todo", "manual"):
            yield _(
                "{stub}:{line}: `{name}` is not left unanswered: make it a stub",
                stub=stub,
                line=result.line,
                name=result.name,
            )
    yield from inconsistencies(sheet, reference)
    for question, groups in scheme.groups.items():
        try:
            yield from _weaknesses(question, groups)
        except AuthorFault as fault:
            yield _("{fault} (on a wrong answer of the right type)", fault=fault)


def _refused_in_a_kit(grader: Grader, sheet: Sheet) -> Iterator[str]:
    if asked := [each for each in sheet.questions if each.plausible or each.unmarked_examples]:
        text = read_text(sheet.file("solutions", ".py"))
        results = mark_sheet(public_scheme(sheet), text, grader.sandbox, only=asked).questions
        for question, result in zip(asked, results, strict=True):
            if result.status != "passed":
                yield _(
                    "{place}: `grade check` refuses the reference: {feedback}",
                    place=question.place,
                    feedback=result.feedback,
                )


def _weaknesses(question: Question, groups: list[ReadyGroup]) -> Iterator[str]:
    fix = _("add a case") + _(", or make its check stricter") * bool(question.check)
    for group in groups if question.is_function else ():
        if cheat := _cheat(question, group):
            yield _(
                "{place}: {cheat} passes the group `{name}`: {fix}",
                place=group.cases[-1].group.place,
                cheat=cheat,
                name=group.name,
                fix=fix,
            )
    if question.check and not question.is_function:
        (call,) = groups[0].cases[-1].calls
        others = [each for each in _simplest(groups[0]) if each != call.expected]
        refusals = [question.check.refusal((), each) for each in others]
        if len(others) > 1 and not any(refusals):
            yield _(
                "{place}: the check of `{name}` refuses nothing: mend it",
                place=question.place,
                name=question.name,
            )


def _simplest(group: ReadyGroup) -> list[Any]:
    """Results such as 0 or [], which a lax check accepts though the reference never gives them."""
    kind = group.cases[-1].group.signature.result
    with suppress(BadValue, Wrong):
        return [kind.read(data, {}) for data in kind.tiny(2)[:MOST_CONSTANTS]]
    return []


def _cheat(question: Question, group: ReadyGroup) -> str:
    """An answer that does no work and yet earns these points."""

    def passes(constant: Any = None, argument: int | None = None) -> bool:
        for case in group.cases:
            arguments = [call.args for call in case.calls]
            results = [constant if argument is None else args[argument] for args in arguments]
            if judge_outcome(case, Outcome(results, arguments)):
                return False
        return True

    for at, name in enumerate(question.parameters):
        if passes(argument=at):
            return _("returning `{name}`", name=name)
    if question.check and any(map(passes, _simplest(group))):
        return _("a constant answer")
    for case in group.cases:
        call, ends = case.calls[0], [bound.least for bound in case.group.bounds]
        if not (case.public or case.group.worst_case):  # which outgrows any constant
            least = [evaluate(end, variables_of(case, call, call.args)) for end in ends if end]
            if any(map(passes, [call.expected, *least])):
                return _("a constant answer")
    return ""
