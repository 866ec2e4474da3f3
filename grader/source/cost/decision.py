"""Whether a stated complexity is that of the code."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal

from grader.source.cost.analysis import Estimate
from grader.source.cost.growth import Growth

Finding = Literal["true", "false", "loose", "undecided"]


def decide(stated: Growth, estimates: Sequence[Estimate]) -> Finding:
    """A statement in one size is read as speaking of the larger argument."""
    findings = {_against(stated, estimate) for estimate in estimates}
    best_first: tuple[Finding, ...] = ("true", "undecided", "loose", "false")
    return next((each for each in best_first if each in findings), "undecided")


def _against(stated: Growth, estimate: Estimate) -> Finding:
    least, most = estimate
    if stated.order < least.order:
        return "false"
    if stated.order > most.order:
        return "loose"
    holds = stated.covers(most) or not stated.has_two_sizes
    return "true" if holds and least.order == most.order else "undecided"
