"""Follows an upper bound to huge sizes: it must stay true, and keep the worst case's degree."""

from __future__ import annotations

import json
import math
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import lru_cache
from itertools import product

from grader.attention import Attention
from grader.course import Call
from grader.i18n import _
from grader.judge.running.answers import Run
from grader.judge.running.cases import ReadyCase, ask_series
from grader.judge.running.failures import Failure
from grader.judge.running.loading import File
from grader.judge.running.scheme import ReadyGroup
from grader.judge.running.verdicts import judge_reply
from grader.sandbox.supervision import Budget, Stopped, Worker
from grader.source.numbers import has_number_above
from grader.values.printing import excerpt, literal

# Sizes are 2 to these powers, which floats hold exactly. The first rungs are close, so that a loop
# shows its trend, and 2 ** n gets too long to send before it gets too large to compute.
POWERS = (4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 20, 32, 64, 128, 256, 480, 672, 1600, 3200, 6400)
FAR = 256  # far enough to be sure, and within the range of floats
SKEWS = (1, 15 / 16, 3 / 4, 1 / 2, 0)  # each other size is the largest to one of these powers
LOOPING = 2  # times `limits.steps`: a bound that is a loop gets far enough to show its trend
ROUNDING = Fraction(1, 10**12)  # well above what a few operations on floats lose
NOT_FINITE = (literal(math.inf), literal(math.nan))


@dataclass
class Climb:
    """For each power reached, the largest answer over the worst case with all sizes that large."""

    ratios: dict[int, Fraction] = field(default_factory=dict)
    failure: Failure | None = None  # a sure one

    @property
    def is_far(self) -> bool:
        return FAR in self.ratios

    @property
    def trend(self) -> int | None:
        """Whether the ratio ends up rising (1), level (0) or falling (-1), if that was seen."""
        if len(self.ratios) < 2:
            return None
        (power, before), (_last, after) = list(self.ratios.items())[-2:]
        # More than the lower terms add at this size, and less than a logarithm does.
        slack = 1 + Fraction(2 ** (1 - power / 2)) + ROUNDING
        return (after > before * slack) - (after * slack < before)


def with_upper_bounds(file: File, groups: list[ReadyGroup], run: Run) -> Run:
    """The run, once each group with a `worst_case` has been followed past its own cases."""
    for at, group in enumerate(groups):
        model = group.cases[-1]
        if not model.group.worst_case:
            continue
        first = run.failure
        if run.groups[at].verdict == "passed":
            file.prepare(model.question, run.lent)
            climb = _climb(file.worker, model)
            if climb.failure or (climb.is_far and climb.trend):  # earlier calls may be the cause
                file.load(run.lent)
                climb = _climb(file.worker, model)
        elif first and first.case and first.case.group is model.group and _is_out_of_reach(first):
            climb = Climb()
        else:
            continue
        failure = climb.failure
        # A number in the code that is beyond the sizes reached has not shown its effect.
        may_be_capped = (
            climb.trend == 0
            and not climb.is_far
            and has_number_above(
                2 ** max(climb.ratios), file.program.reach(model.question.names)[0]
            )
        )
        if not failure and (doubt := _doubt(climb, may_be_capped)):
            fix = _(
                "read the formula; to award or withdraw the point, give your own mark (--marks)"
            )
            item = Attention("upper-bound", doubt, fix, file.sheet.id, model.question.id)
            run = replace(run, attention=(*run.attention, item))
            if climb.trend != 0 or may_be_capped:
                failure = Failure("wrong", doubt, next(iter(_cases(model, POWERS[0]))))
        if failure:
            results = list(run.groups)
            results[at] = replace(results[at], verdict="failed")
            run = replace(run, groups=tuple(results), failures=(*run.failures, failure))
    return run


def _doubt(climb: Climb, may_be_capped: bool) -> str:
    """What the teacher must know of a bound that no size showed to be false."""
    match climb.trend:
        case 0 if climb.is_far:
            return ""
        case 0 if may_be_capped:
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
    skews = [each for each in product(SKEWS, repeat=len(worst.sizes)) if 1 in each]
    rows = dict.fromkeys(tuple(2 ** int(power * skew) for skew in each) for each in skews)
    return {
        ReadyCase(model.question, model.group, (Call(row),), model.table, public=False): worst.at(
            row
        )
        for row in rows
    }


def _climb(worker: Worker, model: ReadyCase) -> Climb:
    climb, limits = Climb(), model.question.limits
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
                if not (climb.is_far or _is_out_of_reach(failure)):
                    return Climb(failure=failure)
                break
            (value,) = case.outcome(json.loads(reply)).results
            if value < least and not _is_rounded(value, least):
                reason = _("this is no upper bound: the worst case is larger at these sizes")
                return Climb(failure=Failure("wrong", reason, case, excerpt(literal(value))))
            values.append(value)
        if len(values) < len(cases):
            break
        climb.ratios[power] = Fraction(max(values)) / next(iter(cases.values()))
    return climb


def _is_out_of_reach(failure: Failure) -> bool:
    """Whether the size is to blame, rather than the formula."""
    overflowed = failure.raised == "OverflowError" or failure.returned in NOT_FINITE
    return failure.status == "limit" or overflowed


def _is_rounded(value: float, exact: Fraction) -> bool:
    """Whether it falls short only as a float does, or an integer that was one."""
    was_float = isinstance(value, float) or (2**53 < value < 2**1023 and float(value) == value)
    return was_float and value >= exact * (1 - ROUNDING)
