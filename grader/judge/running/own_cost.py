"""Measures the function whose complexity a question asks for."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from grader.course import Sheet
from grader.course.hard_inputs import hard_inputs
from grader.course.model import CostOf
from grader.judge.running.cases import ReadyCase
from grader.judge.running.counting import calls, climb, weigh
from grader.judge.running.loading import File, Lent
from grader.source.cost.counts import SIZES, Estimate, estimates
from grader.source.cost.decision import Finding, decide
from grader.source.cost.growth import ONE, Growth
from grader.source.numbers import has_number_above
from grader.values.records import RecordTable

SHORT = 2  # the length of a list while the other grows


class Cost(NamedTuple):
    finding: Finding = "undecided"
    found: tuple[Estimate, ...] = ()  # on equal sizes
    is_cut: bool = False  # whether some call did not come to its end


def measure(file: File, asked: CostOf, stated: Growth, lent: Lent) -> Cost:
    if not weigh(file, asked.function, lent):
        return Cost()
    together, is_cut = _estimates(file, asked, asked.sized)
    finding = decide(stated, together)
    if finding == "true" and stated.has_two_sizes:
        alone = [_estimates(file, asked, (name,))[0] for name in asked.sized]
        finding = decide(stated, together, *alone)
    return Cost(finding, tuple(together), is_cut)


def omits_a_size(file: File, asked: CostOf, stated: Growth, lent: Lent) -> bool:
    """Whether the cost grows with a list that the statement, taken to the letter, leaves out."""
    if len(asked.sized) < 2 or stated.has_two_sizes or stated == ONE:
        return False
    other = asked.sized[stated.orders[-2] > ONE.order]
    found = _estimates(file, asked, (other,))[0] if weigh(file, asked.function, lent) else []
    return any(each.least > ONE.order for each in found)


def _estimates(file: File, asked: CostOf, growing: tuple[str, ...]) -> tuple[list[Estimate], bool]:
    """Sizes grow until the order is plain, and they are past the numbers in the code."""
    code = file.program.reach([asked.function.name])[0]
    counts, is_cut = [], False
    found: list[Estimate] = []
    for rung in climb(file, (_cases(file.sheet, asked, growing, size) for size in SIZES)):
        counts.append(rung.worst)
        is_cut |= rung.is_cut
        if len(counts) >= 3:
            found = estimates(counts, not has_number_above(SIZES[len(counts) - 3], code))
            # Below the square, a logarithm or a small square may still be hidden at the third size.
            is_early = len(counts) == 3 and found[0].least < (2, 0) and growing == asked.sized
            if all(each.least == each.most for each in found) and not is_early:
                break
    return found, is_cut or not counts  # even the smallest inputs used up recursion or memory


@lru_cache(maxsize=256)  # they are the same for a whole class
def _cases(sheet: Sheet, asked: CostOf, growing: tuple[str, ...], size: int) -> list[ReadyCase]:
    function = asked.function
    lengths = {name: size if name in growing else SHORT for name in asked.sized}
    kinds = function.signature.arguments or ()
    rows = hard_inputs(kinds, [lengths.get(name) for name in function.parameters])
    distinct = {repr(row): row for row in rows}
    return calls(function, distinct.values(), RecordTable(sheet.classes))
