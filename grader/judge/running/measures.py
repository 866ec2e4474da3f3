"""Holds a result to the bounds of its question, such as a number of states."""

from __future__ import annotations

import ast
from typing import Any, NoReturn

from grader.course import UNKNOWN, Call
from grader.course.bounds import Variables, evaluate, variables_in
from grader.i18n import _
from grader.judge.running.cases import ReadyCase
from grader.types import Wrong
from grader.values.printing import excerpt, literal


def variables_of(case: ReadyCase, call: Call, arguments: tuple[Any, ...]) -> Variables:
    signature = case.group.signature
    pairs = zip(signature.arguments or (), arguments, strict=True)
    named = dict(zip(case.question.parameters, pairs, strict=True))
    return {**named, "expected": (signature.result, call.expected)}


def check_bounds(case: ReadyCase, call: Call, result: Any, after: tuple[Any, ...]) -> None:
    if not case.group.bounds or call.expected is UNKNOWN:
        return
    for bound, (least, most) in zip(case.group.bounds, _ends(case, call), strict=True):
        kind, value = case.group.signature.result, result
        if bound.of != "result":
            kind, value = variables_of(case, call, after)[bound.of]
        found = kind.measures()[bound.measure](value)
        # Written so that NaN is within no bound.
        if not ((least is None or found >= least) and (most is None or found <= most)):
            _refuse(kind.measure_name(bound.measure), found, least, most)


def _ends(case: ReadyCase, call: Call) -> list[list[float | None]]:
    """The least and the most that each bound allows, which are the same for a whole class."""
    if id(call) not in case.ends:
        variables = variables_of(case, call, call.args)
        if case.group.signature.result.is_description(call.expected):  # which has no measures
            variables = {name: each for name, each in variables.items() if name != "expected"}
        case.ends[id(call)] = [
            [_end(formula, variables) for formula in (bound.least, bound.most)]
            for bound in case.group.bounds
        ]
    return case.ends[id(call)]


def _end(formula: ast.expr | None, variables: Variables) -> float | None:
    known = formula and variables_in(formula) <= variables.keys()
    return evaluate(formula, variables) if formula and known else None


def _refuse(what: str, found: float, least: float | None, most: float | None) -> NoReturn:
    values = {"what": what, "found": excerpt(literal(found))}
    least, most = (int(end) if end is not None and end % 1 == 0 else end for end in (least, most))
    if least == most:
        raise Wrong(_("{what} is {found}, and should be {n}", n=least, **values))
    if least is not None and not found >= least:
        raise Wrong(_("{what} is {found}, and should be at least {n}", n=least, **values))
    raise Wrong(_("{what} is {found}, and should be at most {n}", n=most, **values))
