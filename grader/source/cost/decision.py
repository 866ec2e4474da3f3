"""Whether a stated complexity is that of the code."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal

from grader.source.cost.analysis import Estimate
from grader.source.cost.growth import Growth

Finding = Literal["true", "wide", "false", "loose", "undecided"]


def decide(stated: Growth, estimates: Sequence[Estimate]) -> Finding:
    """A statement in one size is read as speaking of the larger argument.

    A wide one is tight on arguments of equal size only, as n² + m² is for n * m.
    """
    findings = {_against(stated, estimate) for estimate in estimates}
    best_first: tuple[Finding, ...] = ("true", "wide", "undecided", "loose", "false")
    return next((each for each in best_first if each in findings), "undecided")


def _against(stated: Growth, estimate: Estimate) -> Finding:
    least, most = estimate
    if stated.order < least.order:
        return "false"
    if stated.order > most.order:
        return "loose"
    if least.order != most.order or (stated.has_two_sizes and not stated.covers(most)):
        return "undecided"
    return "wide" if stated.has_two_sizes and stated != most else "true"
