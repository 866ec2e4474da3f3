"""Whether a stated complexity is that of the code."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal

from grader.source.cost.counts import Estimate
from grader.source.cost.growth import Growth

Finding = Literal["true", "wide", "false", "loose", "undecided"]
BEST_FIRST: tuple[Finding, ...] = ("true", "wide", "undecided", "loose", "false")


def decide(stated: Growth, together: Sequence[Estimate], *alone: Sequence[Estimate]) -> Finding:
    """From the estimates on equal sizes, then on n alone and m alone, for each way to count tails.

    A statement in one size is read as speaking of the larger argument. A wide one is tight on
    arguments of equal size only, as n² + m² is for n * m.
    """
    findings = {_against(stated, *each) for each in zip(together, *alone, strict=False)}
    return next((each for each in BEST_FIRST if each in findings), "undecided")


def _against(stated: Growth, together: Estimate, *alone: Estimate) -> Finding:
    least, most = together
    if stated.order < least:
        return "false"
    if stated.order > most:
        return "loose"
    pairs = list(zip(stated.orders[-2:], alone, strict=False))
    if least != most or any(order < found.least for order, found in pairs):
        return "undecided"
    # Unequal sizes often end the work at once, which nobody is asked to say.
    return "wide" if any(order[0] > max(1, found.most[0]) for order, found in pairs) else "true"
