"""The marking scheme of a sheet: its cases, each with its expected value and its steps."""

from __future__ import annotations

import json
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any, NoReturn

from grader.course import UNKNOWN, Call, Case, Group, Question, Sheet, read_groups, read_text
from grader.errors import UsageError
from grader.i18n import _
from grader.judge.running.cases import ReadyCase
from grader.judge.running.failures import reported, stopped
from grader.judge.running.loading import File
from grader.points import Points
from grader.sandbox.launch import Sandbox
from grader.sandbox.supervision import Budget, Stopped
from grader.source import Program
from grader.source.numbers import possible_caps
from grader.types import Wrong
from grader.values.printing import call_text, excerpt, literal
from grader.values.records import RecordTable, is_raised
from grader.values.wire import TooBig

# A call may take `limits.steps`, plus this many for each step of the reference. docs/marks.md
# says how much of it the slowest right styles use.
ROOM = 1000
EXAMPLE_ROOM = 200  # styles differ less on tiny cases, and most endless loops are met there
LARGE_ROOM = 20  # running out costs nothing there, so slow styles need not be waited for
NO_REFERENCE = 20  # times `limits.steps`, in a kit: it should not refuse what the teacher accepts


@dataclass(frozen=True)
class ReadyGroup:
    """Cases that earn their points together or not at all."""

    name: str
    points: Points
    cases: list[ReadyCase]
    large: list[ReadyCase] = field(default_factory=list)
    numbers: frozenset[float] = frozenset()  # in the reference's answer, and so no caps


@dataclass(frozen=True, eq=False)
class Scheme:
    sheet: Sheet
    groups: dict[Question, list[ReadyGroup]]
    reference: Program | None = None


def allow(case: ReadyCase, steps: int | None) -> ReadyCase:
    case.steps, case.request = steps, case.within(steps)
    return case


@lru_cache(maxsize=8)  # the page, and a watch, check the same sheet again and again
def public_scheme(sheet: Sheet) -> Scheme:
    """The public examples alone. It needs no solutions/."""
    groups = {
        question: [ReadyGroup("", question.points, _examples(sheet, _unmarked(question)))]
        for question in sheet.questions
    }
    return Scheme(sheet, groups)


def _unmarked(question: Question) -> Question:
    """With what is tried only where no mark is at stake."""
    if not (question.plausible or question.unmarked_examples):
        return question
    cases = [*question.examples.cases, *((call,) for call in question.unmarked_examples)]
    examples = replace(question.examples, cases=cases)
    return replace(question, check=question.check or question.plausible, examples=examples)


def full_scheme(sheet: Sheet, seed: int, sandbox: Sandbox) -> Scheme:
    path = sheet.file("solutions", ".py")
    program, hidden = Program.read(read_text(path)), read_groups(sheet, seed)
    reference = File(sheet, program, sandbox, limited=False)
    for why in reference.skipped().values():
        reason = why.reason.partition(": ")[2]
        raise UsageError(
            _(
                "{path}:{line}: {reason}: mend the reference",
                path=path,
                line=why.lines[0],
                reason=reason,
            )
        )
    groups = {question: _groups(reference, question, hidden[question]) for question in hidden}
    return Scheme(sheet, groups, program)


def _groups(reference: File, question: Question, hidden: Sequence[Group]) -> list[ReadyGroup]:
    groups = [
        ReadyGroup(
            group.name,
            group.points,
            _solved(reference, question, group, group.cases, ROOM),
            _solved(reference, question, group, group.large, LARGE_ROOM),
            possible_caps(reference.program.reach(question.names)[0] if group.large else ()),
        )
        for group in hidden
    ]
    examples = _examples(reference.sheet, question)
    if question.check:
        _try_check(examples, _("the `expect` of an example"))
        solved = _solved(reference, question, question.examples, question.examples.cases, ROOM)
        solved += [case for group in groups for case in (*group.cases, *group.large)]
        _try_check(solved, _("the reference's result"))
    with suppress(Stopped):  # `grade verify` tells of a reference that fails an example
        for case, reply in zip(examples, _counted(reference, question, examples), strict=True):
            allow(case, _base(case) + EXAMPLE_ROOM * reply.get("steps", 0))
    groups[0].cases[:0] = examples  # first, so that a failure is one that the student may see
    return groups


def _examples(sheet: Sheet, question: Question) -> list[ReadyCase]:
    table, group = RecordTable(sheet.classes), question.examples
    cases = [ReadyCase(question, group, each, table, True) for each in group.cases]
    return [allow(case, NO_REFERENCE * _base(case)) for case in cases]


def _base(case: ReadyCase) -> int:
    return case.question.limits.steps * len(case.calls)


def _counted(reference: File, question: Question, cases: list[ReadyCase]) -> list[Any]:
    """The reference's replies, with the steps that it took."""
    if reference.worker.closed:
        reference.load()
    requests = [case.within(count=True) for case in cases]
    budget = Budget(question.limits.time, question.limits.wall)
    return list(map(json.loads, reference.worker.ask(requests, budget))) if cases else []


def _solved(
    reference: File, question: Question, group: Group, listed: list[Case], room: int
) -> list[ReadyCase]:
    """These cases, with what the reference returns and with budgets that follow from its steps."""

    def fail(reason: str) -> NoReturn:
        raise UsageError(
            _(
                "{place}: the reference of `{name}` fails here ({reason}): mend {path} or the "
                "cases",
                place=group.place,
                name=question.name,
                reason=reason,
                path=reference.sheet.file("solutions", ".py"),
            )
        )

    for at, maker in group.makers:
        listed = _with_made_argument(reference, listed, at, maker, group.place)
    table, limits = RecordTable(reference.sheet.classes), question.limits
    cases = [ReadyCase(question, group, each, table, False) for each in listed]
    try:
        for case, reply in zip(cases, _counted(reference, question, cases), strict=True):
            if failure := reported(reply, limits):
                fail(failure.reason)
            outcome = case.outcome(reply)
            for result in outcome.results:
                group.signature.result.check(result)
            rows = zip(case.calls, outcome.results, outcome.after, strict=True)
            case.calls = tuple(Call(call.args, result, after) for call, result, after in rows)
            allow(case, _base(case) + room * reply["steps"])
    except (Stopped, TooBig) as stop:
        fail(stopped(stop.args[0], limits).reason)
    except Wrong as wrong:
        fail(wrong.reason)
    return cases


def _with_made_argument(
    reference: File, listed: list[Case], at: int, maker: Question, place: str
) -> list[Case]:
    """Replaces one argument of every call by what an earlier function makes of it."""
    several = len(maker.parameters) > 1
    inputs = [tuple(Call(c.args[at] if several else (c.args[at],)) for c in e) for e in listed]
    made = _solved(reference, maker, replace(maker.examples, place=place), inputs, ROOM)
    return [
        tuple(
            Call((*call.args[:at], making.expected, *call.args[at + 1 :]))
            for call, making in zip(calls, case.calls, strict=True)
        )
        for calls, case in zip(listed, made, strict=True)
    ]


def _try_check(cases: list[ReadyCase], source: str) -> None:
    """A check that refuses a right answer stops the run, before it costs anyone a point."""
    for case in cases:
        question, check = case.question, case.question.check
        for call in case.calls:
            if not check or call.expected is UNKNOWN or is_raised(call.expected):
                continue
            if reason := check.refusal(call.args, call.expected):
                shown = excerpt(call_text(question.name, [call.args])) + ", "
                shown *= question.is_function
                check.fail(
                    _(
                        "refuses {source}, {expected} ({reason}), for {shown}at {place}: mend one "
                        "or the other",
                        source=source,
                        expected=excerpt(literal(call.expected)),
                        reason=reason,
                        shown=shown,
                        place=case.group.place,
                    )
                )
