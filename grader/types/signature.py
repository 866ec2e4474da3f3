"""Reads types written as in OCaml, and the definitions under a sheet's `types`."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from grader.types import containers, expressions, linked, scalars
from grader.types.base import BadValue, Type, need

STATE = scalars.State()
BUILT_IN: dict[str, Type] = {
    "unit": scalars.Unit(),
    "bool": scalars.Bool(),
    "int": scalars.Int(),
    "positive": scalars.Positive(),
    "number": scalars.Number(),
    "char": scalars.Char(),
    "string": scalars.String(),
    "state": STATE,
    "label": scalars.Label(),
    "letter": scalars.Label(epsilon=False),
    "silent": scalars.Label(letters=False),
    "pattern": expressions.Pattern(),
    "nfa_state": linked.NfaState(),
    "nfa": linked.Nfa(),
    "fragment": linked.Fragment(),
    "dfa": linked.Dfa(),
}
POSTFIX: dict[str, Callable[[Type], Type]] = {
    "list": containers.ListOf,
    "set": containers.SetOf,
    "vect": containers.Table,
    "graph": lambda label: containers.Graph(containers.TupleOf((STATE, label, STATE))),
}


@dataclass(frozen=True)
class Signature:
    arguments: tuple[Type, ...] | None  # None for a value, () for `unit -> ...`
    result: Type

    def classes(self) -> dict[str, int]:
        return containers.TupleOf((*(self.arguments or ()), self.result)).classes()


def read_signature(text: str, named: Mapping[str, Type]) -> Signature:
    *arguments, result = (read_type(part, named) for part in text.split("->"))
    if not arguments:
        return Signature(None, result)
    return Signature(() if arguments == [BUILT_IN["unit"]] else tuple(arguments), result)


def read_type(text: str, named: Mapping[str, Type]) -> Type:
    tokens = ["", *reversed(re.findall(r"\w+|\S", text))]
    known = {**BUILT_IN, **named}

    def product() -> Type:
        factors = [factor()]
        while tokens[-1] == "*":
            tokens.pop()
            factors.append(factor())
        return factors[0] if len(factors) == 1 else containers.TupleOf(tuple(factors))

    def factor() -> Type:
        word = tokens.pop()
        if word == "(":
            kind = product()
            expect(")")
        elif word in known:
            kind = known[word]
        elif not word:
            raise BadValue("a type is missing: write one on each side of `->` and `*`")
        else:
            raise BadValue(f"unknown type `{word}`: use one of {', '.join(known)}")
        while tokens[-1] in POSTFIX:
            kind = POSTFIX[tokens.pop()](kind)
        return kind

    def expect(token: str) -> None:
        if tokens.pop() != token:
            raise BadValue(f"cannot read the type `{text.strip()}`: write it like `int * int list`")

    kind = product()
    expect("")
    return kind


def _complexity(data: Any, named: Mapping[str, Type]) -> Type:
    forms = need(data, list, "a list of forms")
    kind = scalars.Complexity(tuple(need(form, str, "a form in quotes") for form in forms))
    if len(set(map(kind.key, forms))) < max(2, len(forms)):
        raise BadValue("list two or more forms, which differ by more than brackets and order")
    return kind


def _expression(data: Any, named: Mapping[str, Type]) -> Type:
    for operator, name in need(data, dict, "a mapping from operators to classes").items():
        need(name, str, "the name of a class")
        if operator not in expressions.ARITIES:
            raise BadValue(f"replace `{operator}` by one of {', '.join(expressions.ARITIES)}")
    if missing := {"letter", "or", "seq", "star"} - set(data):
        raise BadValue(f"name a class for {', '.join(sorted(missing))}")
    return expressions.Expression(data, BUILT_IN["char"])


DEFINITIONS = {"complexity": _complexity, "expression": _expression}


def define_type(data: Any, named: Mapping[str, Type]) -> Type:
    if isinstance(data, str):
        return read_type(data, named)
    if not isinstance(data, dict) or len(data) != 1 or next(iter(data)) not in DEFINITIONS:
        raise BadValue(f"write a type, or a mapping with one key among {', '.join(DEFINITIONS)}")
    ((family, details),) = data.items()
    return DEFINITIONS[family](details, named)
