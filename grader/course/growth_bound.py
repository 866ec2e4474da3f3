"""Reads `growth`, which bounds how fast the work of an answer may grow with its input."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from random import Random
from typing import Any

from grader.course.yaml_file import Entry, suggestion
from grader.i18n import _
from grader.source.cost.counts import SIZES, at_size
from grader.source.cost.growth import Order

ORDERS: dict[str, Order] = {
    "constant": (0, 0),
    "logarithmic": (0, 1),
    "linear": (1, 0),
    "n log n": (1, 1),
    "quadratic": (2, 0),
    "cubic": (3, 0),
}
DRAWS = 8  # of each size
MOST_WORK = 300_000  # that the bound itself may come to, at the largest size
Rows = list[tuple[Any, ...]]


@dataclass(frozen=True, eq=False)
class GrowthBound:
    order: Order
    inputs: list[Rows]  # for each size


def read_growth_bound(
    entry: Entry, sources: list[Entry], draw: Callable[[Entry, int, Random], Rows]
) -> GrowthBound:
    """The inputs come from its own generator, or else as the group's random cases do."""
    if isinstance(entry.data(), dict):
        sources, entry = [entry], entry.fields(("at_most", "generator"), ())["at_most"]
    if (name := entry.text()) not in ORDERS:
        entry.fail(_("`{name}` is not a growth: {fix}", name=name, fix=suggestion(name, ORDERS)))
    sizes = [size for size in SIZES if at_size(ORDERS[name], size) <= MOST_WORK]
    # The run's seed plays no part, so that what `grade verify` finds holds for every run.
    inputs = [
        [row for each in sources for seed in range(DRAWS) for row in draw(each, size, Random(seed))]
        for size in sizes
    ]
    return GrowthBound(ORDERS[name], inputs)
