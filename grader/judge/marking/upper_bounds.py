"""Follows an upper bound to huge sizes: it must stay true, and keep the worst case's degree."""

from __future__ import annotations

import json
import math
from fractions import Fraction
from functools import lru_cache

from grader.attention import Attention
from grader.course import Call
from grader.course.worst_case import POWERS, Ratios, falls_short
from grader.i18n import _
from grader.judge.running.answers import Run
from grader.judge.running.cases import ReadyCase, ask_series
from grader.judge.running.failures import Failure
from grader.judge.running.loading import File
from grader.judge.running.verdicts import judge_reply
from grader.sandbox.supervision import Budget, Stopped, Worker
from grader.source.numbers import has_number_above
from grader.values.printing import excerpt, literal

LOOPING = 2  # times `limits.steps`: a bound that is a loop gets far enough to show its trend
NOT_FINITE = (literal(math.inf), literal(math.nan))


def check_upper_bound(
    file: File, model: ReadyCase, run: Run, passed: bool
) -> tuple[Failure | None, Attention | None]:
    if not model.group.worst_case:
        return None, None
    ratios, first = Ratios(), run.failure
    if passed:
        file.prepare(model.question, run.lent)
        ratios, failure = _climb(file.worker, model)
        if failure or (ratios.is_far and ratios.trend):  # earlier calls may be the cause
            file.load(run.lent)
            ratios, failure = _climb(file.worker, model)
        if failure or (ratios.is_far and ratios.trend == 0):
            return failure, None
    elif not (first and first.case and first.case.group is model.group and _is_out_of_reach(first)):
        return None, None
    # A number in the code that is beyond the sizes reached has not shown its effect.
    code = file.program.reach(model.question.names)[0]
    is_accepted = ratios.trend == 0 and not has_number_above(2 ** max(ratios), code)
    doubt = _doubt(ratios.trend, is_accepted)
    failure = Failure("wrong", doubt, next(iter(_cases(model, POWERS[0]))))
    fix = _("read the formula; to award or withdraw the point, give your own mark (--marks)")
    return None if is_accepted else failure, Attention("upper-bound", doubt, fix)


def _doubt(trend: int | None, is_accepted: bool) -> str:
    """What the teacher must know of a bound that no size showed to be false."""
    match trend:
        case 0 if not is_accepted:
            return _(
                "the bound earns nothing: it holds at the sizes tried, but its code has a larger"
                " number, which may cap it"
            )
        case 0:
            return _(
                "the bound is accepted: it holds, with the right degree, at the sizes tried,"
                " but it cannot be computed at huge ones (is it a loop?)"
            )
        case 1:
            return _(
                "the bound earns nothing: it holds at the sizes tried, but grows faster than"
                " the worst case"
            )
        case -1:
            return _(
                "the bound earns nothing: it holds at the sizes tried, but grows more slowly than"
                " the worst case, which may overtake it"
            )
    return _("the bound earns nothing: it is too large or too slow for its degree to show")


@lru_cache(maxsize=256)  # they are the same for a whole class
def _cases(model: ReadyCase, power: int) -> dict[ReadyCase, Fraction]:
    """The cases whose largest size is 2 ** power, with their worst cases; equal sizes first."""
    worst = model.group.worst_case
    assert worst
    return {
        ReadyCase(model.question, model.group, (Call(row),), model.table, False): worst.at(row)
        for row in worst.rows(power)
    }


def _climb(worker: Worker, model: ReadyCase) -> tuple[Ratios, Failure | None]:
    """The failure, if there is one, is sure."""
    ratios, limits = Ratios(), model.question.limits
    budget = Budget(limits.time, limits.wall)
    for power in POWERS:
        cases, values = _cases(model, power), []
        try:
            replies = ask_series(
                worker, [case.within(LOOPING * limits.steps) for case in cases], budget
            )
        except Stopped:
            break
        for (case, least), reply in zip(cases.items(), replies, strict=True):
            if failure := judge_reply(case, reply):
                return ratios, None if ratios.is_far or _is_out_of_reach(failure) else failure
            (value,) = case.outcome(json.loads(reply)).results
            if falls_short(value, least):
                reason = _("this is no upper bound: the worst case is larger at these sizes")
                return ratios, Failure("wrong", reason, case, excerpt(literal(value)))
            values.append(value)
        ratios[power] = Fraction(max(values)) / next(iter(cases.values()))
    return ratios, None


def _is_out_of_reach(failure: Failure) -> bool:
    """Whether the size is to blame, rather than the formula."""
    overflowed = failure.raised == "OverflowError" or failure.returned in NOT_FINITE
    return failure.status == "limit" or overflowed
