"""Regular expressions as nested tuples, such as ("star", ("letter", "a"))."""

from __future__ import annotations

from functools import reduce
from typing import Any

from grader.automata.languages import Automaton, Edge
from grader.i18n import _
from grader.types.base import BadValue

Expr = tuple[Any, ...]
CONSTANTS = {"ε": "epsilon", "∅": "nothing"}
POSTFIX = {"*": "star", "+": "plus", "?": "option"}
SIGNS = {operator: sign for sign, operator in (CONSTANTS | POSTFIX).items()}
IGNORED = " \t\n.·"
SPECIAL = "()|\\" + IGNORED + "".join(SIGNS.values())


class BadExpression(BadValue):
    """The text is not a regular expression."""


def parse(text: str, unions: str = "|") -> Expr:
    """Reads an expression. Spaces and dots mean nothing; a backslash makes a sign a letter."""
    groups: list[list[list[Expr]]] = [[[]]]  # open brackets > alternatives > factors
    signs = iter(text)
    for sign in signs:
        factors = groups[-1][-1]
        if sign in unions:
            groups[-1].append([])
        elif sign == "(":
            groups.append([[]])
        elif sign == ")":
            if len(groups) == 1:
                raise BadExpression(_("a ')' closes nothing"))
            inner = _join(groups.pop())
            groups[-1][-1].append(inner)
        elif sign in POSTFIX:
            if not factors:
                raise BadExpression(_("'{sign}' follows nothing", sign=sign))
            factors[-1] = (POSTFIX[sign], factors[-1])
        elif sign in CONSTANTS:
            factors.append((CONSTANTS[sign],))
        elif sign not in IGNORED:
            factors.append(("letter", next(signs, sign) if sign == "\\" else sign))
    if len(groups) > 1:
        raise BadExpression(_("a '(' is never closed"))
    return _join(groups[0])


def _join(alternatives: list[list[Expr]]) -> Expr:
    def fold(operator: str, parts: list[Expr]) -> Expr:
        return reduce(lambda left, right: (operator, left, right), parts or [("epsilon",)])

    return fold("or", [fold("seq", factors) for factors in alternatives])


def text_of(expression: Expr, level: int = 0) -> str:
    """The expression as text, with the brackets that a context of this priority needs."""
    operator, *parts = expression
    if operator == "letter":
        letter = str(parts[0])
        return "\\" + letter if letter in SPECIAL else repr(letter)[1:-1]
    if operator == "or":
        text, priority = "|".join(text_of(part) for part in parts), 0
    elif operator == "seq":
        text, priority = "".join(text_of(part, 1) for part in parts), 1
    else:
        text, priority = "".join(text_of(part, 2) for part in parts) + SIGNS[operator], 2
    return f"({text})" if priority < level else text


def automaton_of(expression: Expr, name: str = "") -> Automaton:
    """Starts from one edge labelled by the whole expression, and splits edges down to letters."""
    count = 2
    edges: list[Edge] = []
    pending = [(0, expression, 1)]
    for origin, (operator, *parts), target in pending:
        if operator == "letter":
            edges.append((origin, parts[0], target))
        elif operator in ("or", "option"):
            pending += [(origin, part, target) for part in parts]
        elif operator == "seq":
            pending += [(origin, parts[0], count), (count, parts[1], target)]
            count += 1
        elif operator in ("star", "plus"):
            enter, leave = count, count + 1
            pending.append((enter, parts[0], leave))
            edges += [(origin, None, enter), (leave, None, enter), (leave, None, target)]
            count += 2
        if operator in ("epsilon", "option", "star"):
            edges.append((origin, None, target))
    return Automaton(list(range(count)), [0], [1], edges, name)
