"""The exact worst case that an answer must bound, such as `worst_case: n * m`."""

from __future__ import annotations

import ast
from collections.abc import Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from grader.course.bounds import Bound, evaluate, read_formula
from grader.course.yaml_file import Entry
from grader.i18n import _
from grader.types import Type
from grader.types.scalars import Number, Positive

MOST_SIZES = 3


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
