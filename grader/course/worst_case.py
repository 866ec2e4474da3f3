"""The exact worst case that an answer must bound, such as `worst_case: n * m`."""

from __future__ import annotations

import ast
from collections.abc import Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import product

from grader.course.bounds import Bound, evaluate, read_formula
from grader.course.yaml_file import Entry
from grader.i18n import _
from grader.types import Type
from grader.types.scalars import Number, Positive

MOST_SIZES = 3
# Sizes are 2 to these powers, which floats hold exactly. The first are close, so that a loop shows
# its trend, and 2 ** n gets too long to send before it gets too large to compute.
POWERS = (4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 20, 32, 64, 128, 256, 480, 672, 1600, 3200, 6400)
FAR = 256  # far enough to be sure, and within the range of floats
SKEWS = (1, 15 / 16, 3 / 4, 1 / 2, 0)  # each other size is the largest to one of these powers
ROUNDING = Fraction(1, 10**12)  # well above what a few operations on floats lose


@dataclass(frozen=True)
class WorstCase:
    formula: ast.expr
    sizes: Mapping[str, Type]

    @property
    def bound(self) -> Bound:
        """What it asks of the group's own cases."""
        return Bound("value", self.formula, None)

    @cached_property
    def exact(self) -> ast.expr:
        """The formula in fractions, as floats overflow at the sizes that show a degree."""
        exact = deepcopy(self.formula)
        for node in ast.walk(exact):
            if isinstance(node, ast.Constant):
                vars(node)["value"] = Fraction(str(node.value))
        return exact

    def at(self, sizes: Sequence[int]) -> Fraction:
        pairs = zip(self.sizes.items(), map(Fraction, sizes), strict=True)
        return Fraction(evaluate(self.exact, {name: (kind, size) for (name, kind), size in pairs}))

    def rows(self, power: int) -> list[tuple[int, ...]]:
        """The sizes to try whose largest is 2 ** power; equal sizes first."""
        skews = [each for each in product(SKEWS, repeat=len(self.sizes)) if 1 in each]
        return list(dict.fromkeys(tuple(2 ** int(power * x) for x in each) for each in skews))


class Ratios(dict[int, Fraction]):
    """For each power reached, the largest answer over the worst case with all sizes that large."""

    @property
    def is_far(self) -> bool:
        return FAR in self

    @property
    def trend(self) -> int | None:
        """Whether the ratio ends up rising (1), level (0) or falling (-1), if that was seen."""
        if len(self) < 2:
            return None
        (power, before), (_last, after) = list(self.items())[-2:]
        # More than the lower terms add at this size, and less than a logarithm does.
        slack = 1 + Fraction(2 ** (1 - power / 2)) + ROUNDING
        return (after > before * slack) - (after * slack < before)


def falls_short(value: float, exact: Fraction) -> bool:
    """By more than rounding explains, for a float or an integer that was one."""
    was_float = isinstance(value, float) or (2**53 < value < 2**1023 and float(value) == value)
    return value < (exact * (1 - ROUNDING) if was_float else exact)


def read_worst_case(entry: Entry, result: Type, sizes: Mapping[str, Type]) -> WorstCase:
    are_sizes = all(isinstance(kind, Positive) for kind in sizes.values())
    if not (isinstance(result, Number) and are_sizes and 1 <= len(sizes) <= MOST_SIZES):
        entry.fail(
            _(
                "this needs a function of 1 to {most_sizes} sizes: give the group a type such "
                "as `positive -> number`",
                most_sizes=MOST_SIZES,
            )
        )
    worst = WorstCase(read_formula(entry, sizes), sizes)
    if not all(map(_is_polynomial, ast.walk(worst.formula))):
        entry.fail(_("write a polynomial: after `**` or `/`, only a whole number, 1 or more"))
    if min(worst.at([size] * len(sizes)) for size in (2**4, 2**64)) <= 0:
        entry.fail(_("this is not positive at large sizes: write the exact worst case"))
    return worst


def _is_polynomial(node: ast.AST) -> bool:
    match node:
        case ast.BinOp(_, ast.Pow() | ast.Div(), ast.Constant(int(number))):
            return number >= 1
        case ast.BinOp(_, ast.Pow() | ast.Div(), _):
            return False
        case ast.Constant(value):
            return str(value) not in ("inf", "True", "False")
    return True
