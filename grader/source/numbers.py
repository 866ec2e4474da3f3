"""The numbers that are written in some code, even as `2 ** 40`."""

from __future__ import annotations

import ast
import math
import operator
from collections.abc import Callable, Iterable

from grader.source.effects import nodes
from grader.source.statements import Statement

USUAL = 16  # a number up to this is seldom a cap
GROWING: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Mult: operator.mul,
    ast.Pow: math.pow,
    ast.LShift: lambda number, places: number * math.pow(2, places),
}


def has_number_above(limit: int, statements: Iterable[Statement]) -> bool:
    return any(abs(_constant(node)) > limit for each in statements for node in nodes(each))


def possible_caps(statements: Iterable[Statement]) -> frozenset[float]:
    """The numbers that are too large for the ordinary cases to reach."""
    numbers = (_constant(node) for each in statements for node in nodes(each))
    return frozenset(number for number in numbers if number > USUAL)


def _constant(node: ast.AST) -> float:
    """The value of arithmetic on numbers alone, else NaN."""
    try:
        match node:
            case ast.Constant(int(number) | float(number)):
                return float(number)
            case ast.BinOp(left, sign, right) if type(sign) in GROWING:
                return GROWING[type(sign)](_constant(left), _constant(right))
            case ast.Call(ast.Name("pow") | ast.Attribute(_, "pow"), [base, power]):
                return math.pow(_constant(base), _constant(power))
    except (OverflowError, ValueError, RecursionError):
        return math.inf
    return math.nan
