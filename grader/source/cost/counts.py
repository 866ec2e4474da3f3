"""Finds an order of growth in the worst counts of a function, on sizes that grow fourfold."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from math import floor, log
from typing import NamedTuple

from grader.source.cost.growth import BEYOND, Order

SIZES = (4, 16, 64, 256, 1024)  # the last is within the depth that a recursion may have
ANY: Order = (BEYOND, 0)
# A slope is the degree that three counts show. A logarithm adds 0.07 to 0.3 to it at these sizes.
NEAR, LOGARITHM = 0.04, 0.35


class Count(NamedTuple):
    steps: int
    read: int  # elements that Python's own operations went through
    sorting: int
    tails: int  # elements copied by e[1:] and [x] + e, or printed
    unknown: int  # operations whose cost is not known


class Estimate(NamedTuple):
    """The worst case lies between the two."""

    least: Order
    most: Order


def estimates(counts: Sequence[Count], is_whole: bool = True) -> list[Estimate]:
    """With tails as one step, and as copies. Unless `is_whole`, some work was not seen."""
    if len(counts) < 3:
        return []
    *series, unknown = zip(*counts, strict=True)
    found, is_whole = [_estimate(each) for each in series], is_whole and not any(unknown)
    return [
        Estimate(max(x.least for x in kinds), max(x.most for x in kinds) if is_whole else ANY)
        for kinds in (found[:-1], found)
    ]


def _estimate(counts: Sequence[int]) -> Estimate:
    """Only what each size adds is looked at, which leaves out the constant term."""
    gains = [after - before for before, after in pairwise(counts)]
    if not any(gains[-2:]):
        return Estimate((0, 0), (0, 0))
    if min(gains[-2:]) <= 0:
        return Estimate((0, 0), ANY if gains[-1] > 0 else (0, 0))
    slopes = [log(after / before, 4) for before, after in pairwise(gains) if min(before, after) > 0]
    degree = max(0, floor(slopes[-1] + LOGARITHM))
    excess = slopes[-1] - degree
    # The lower terms fade as sizes grow, so a slope that rises is on its way to the next degree.
    is_steady = len(slopes) > 1 and slopes[-1] <= slopes[-2] + NEAR
    if degree == 0 and excess < LOGARITHM:
        return Estimate((0, 1), (0, 1)) if is_steady else Estimate((0, 0), (1, 0))
    if excess <= NEAR and (degree > 1 or excess > -LOGARITHM / 2):
        return Estimate((degree, 0), (degree, 0))
    if NEAR < excess < LOGARITHM and is_steady:
        return Estimate((degree, 1), (degree, 1))
    return Estimate((floor(slopes[-1]), 0), (floor(slopes[-1]) + 1, 0))


def at_size(order: Order, size: int) -> float:
    return float(size ** order[0] * log(size, 2) ** order[1])


def excess_over(bound: Order, counts: Sequence[Count]) -> Order | None:
    """The factor, n or log n, by which counts on random inputs keep outgrowing this bound."""
    totals = [1 + each.steps + each.read + each.sorting for each in counts]
    shares = [total / at_size(bound, size) for total, size in zip(totals, SIZES, strict=False)]
    rises = [after / before for before, after in pairwise(shares)]
    # Between sizes, a degree more rises by 4, or 3 over a logarithm; a logarithm by 1.25 at least.
    if len(rises) > 1 and min(rises[-2:]) > 1.6:
        return 1, 0
    return (0, 1) if len(counts) == len(SIZES) and min(rises[-3:]) > 1.12 else None
