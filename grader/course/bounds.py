"""Bounds on a result, such as `states: {max: 10 * size(r)}`. Formulas are data, never run."""

from __future__ import annotations

import ast
import math
import operator
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from grader.course.yaml_file import Entry, suggestion
from grader.i18n import _
from grader.types import Type

OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
Variables = Mapping[str, tuple[Type, Any]]


@dataclass(frozen=True)
class Bound:
    measure: str
    least: ast.expr | None
    most: ast.expr | None
    of: str = "result"  # or an argument, as it is after the call


def _measured(node: ast.expr) -> tuple[str, str] | None:
    """The measure and variable of `size(r)`; a bare `n` is `value(n)`."""
    match node:
        case ast.Name(variable):
            return "value", variable
        case ast.Call(ast.Name(measure), [ast.Name(variable)], []):
            return measure, variable
    return None


def variables_in(node: ast.AST) -> set[str]:
    if isinstance(node, ast.expr) and (measured := _measured(node)):
        return {measured[1]}
    parts = node.args if isinstance(node, ast.Call) else ast.iter_child_nodes(node)
    return {name for part in parts for name in variables_in(part)}


def evaluate(node: ast.expr, variables: Variables) -> Any:
    if measured := _measured(node):
        kind, value = variables[measured[1]]
        return kind.measures()[measured[0]](value)
    if isinstance(node, ast.BinOp):
        left, right = evaluate(node.left, variables), evaluate(node.right, variables)
        try:
            return OPERATORS[type(node.op)](left, right)
        except ArithmeticError:  # 1 / size(e) on the empty list
            return math.inf
    if isinstance(node, ast.Call):
        choose = max if ast.unparse(node.func) == "max" else min
        return choose(evaluate(argument, variables) for argument in node.args)
    return ast.literal_eval(node)


def read_formula(entry: Entry, kinds: Mapping[str, Type]) -> ast.expr:
    def check(node: ast.expr) -> None:
        if measured := _measured(node):
            measure, variable = measured
            if variable not in kinds:
                entry.fail(
                    _(
                        "unknown variable `{variable}`: {fix}",
                        variable=variable,
                        fix=suggestion(variable, kinds),
                    )
                )
            _check_measure(entry, measure, kinds[variable])
            return
        match node:
            case ast.BinOp(left, sign, right) if type(sign) in OPERATORS:
                parts = [left, right]
            case ast.Call(ast.Name("max" | "min"), [_, _, *_] as parts, []):
                pass
            case ast.Constant(int() | float()):
                parts = []
            case _:
                entry.fail(_("write a formula with numbers, + - * / **, min, max and measures"))
        for part in parts:
            check(part)

    try:
        formula = ast.parse(str(entry.scalar()), mode="eval").body
        check(formula)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        entry.fail(_("cannot read this formula: write it like `2 * size(r) + 1`"))
    return formula


def _check_measure(entry: Entry, measure: str, kind: Type) -> None:
    if measure not in kind.measures():
        known = ", ".join(kind.measures()) or "none"
        entry.fail(
            _(
                "this type has no measure `{measure}`: use one that it has ({known})",
                measure=measure,
                known=known,
            )
        )


def read_bounds(entry: Entry | None, result: Type, arguments: dict[str, Type]) -> tuple[Bound, ...]:
    kinds = {**arguments, "expected": result}
    bounds = []
    for name, bound in entry.pairs().items() if entry else ():
        exact = not isinstance(bound.node.value, list)
        ends = {"min": bound, "max": bound} if exact else bound.fields((), ("min", "max", "of"))
        if not ends.keys() & {"min", "max"}:
            bound.fail(_("this bounds nothing: add `min` or `max`"))
        of = ends["of"].text() if "of" in ends else "result"
        if of != "result" and of not in arguments:
            ends["of"].fail(
                _("unknown argument `{of}`: {fix}", of=of, fix=suggestion(of, arguments))
            )
        _check_measure(bound.key, name, arguments.get(of, result) if "of" in ends else result)
        least, most = (
            read_formula(ends[end], kinds) if end in ends else None for end in ("min", "max")
        )
        bounds.append(Bound(name, least, most, of))
    return tuple(bounds)
