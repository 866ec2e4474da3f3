"""Reads types written as in OCaml, and the definitions under a sheet's `types`."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from grader.types import (
    containers,
    expressions,
    hashed,
    linked,
    linked_dfa,
    patterns,
    scalars,
    tabular,
    variants,
)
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
    "pattern": patterns.Pattern(),
    "regex": patterns.Regex(),
    "separator": tabular.Separator(),
    "nfa_state": linked.NfaState(),
    "nfa": linked.Nfa(),
    "fragment": linked.Fragment(),
    "thompson_fragment": linked.ThompsonFragment(),
    "dfa": linked_dfa.Dfa(),
}
POSTFIX: dict[str, Callable[[Type], Type]] = {
    "list": containers.ListOf,
    "set": containers.SetOf,
    "pyset": lambda item: hashed.PythonSet(containers.SetOf(item), set),
    "frozenset": lambda item: hashed.PythonSet(containers.SetOf(item), frozenset),
    "dict": hashed.DictOf.of_pairs,
    "option": variants.Option,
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
    text, *errors = re.split(r"\braises\b", text, maxsplit=1)
    *arguments, result = (read_type(part, named) for part in text.split("->"))
    for error in (read_type(part, named) for part in errors):
        if not arguments or not isinstance(error, variants.RecordOf):
            raise BadValue("write `raises` after a function's type, and then a `record` type")
        result = variants.Raising(result, error)
    if not arguments:
        return Signature(None, result)
    return Signature(() if arguments == [BUILT_IN["unit"]] else tuple(arguments), result)


def read_type(text: str, named: Mapping[str, Type], is_part: bool = False) -> Type:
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
            if isinstance(kind, tabular.Separator) and (is_part or text.strip() != word):
                raise BadValue(f"`{word}` can only be a whole result: ask for it on its own")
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
    if "position" in need(data, dict, "a mapping from operators to classes"):
        lettered = {"letter" if key == "position" else key: name for key, name in data.items()}
        _expression(lettered, named)
        return expressions.Numbered(expressions.Expression(lettered, BUILT_IN["positive"]))
    for operator, name in data.items():
        need(name, str, "the name of a class")
        if operator not in expressions.ARITIES:
            raise BadValue(f"replace `{operator}` by one of {', '.join(expressions.ARITIES)}")
    if missing := {"letter", "or", "seq", "star"} - set(data):
        raise BadValue(f"name a class for {', '.join(sorted(missing))}")
    return expressions.Expression(data, BUILT_IN["char"])


def _record(data: Any, named: Mapping[str, Type]) -> Type:
    match data:
        case {"class": str(name), "fields": dict(fields), **others} if not others:
            kinds = [
                read_type(need(text, str, "a type"), named, is_part=True)
                for text in fields.values()
            ]
            return variants.RecordOf(name, containers.TupleOf(tuple(kinds), tuple(fields)))
    raise BadValue("write a record as {class: Name, fields: {name: type, ...}}")


def _automaton(data: Any, named: Mapping[str, Type]) -> Type:
    match data:
        case {"class": str(name), "kind": kind, **others} if kind in tabular.KINDS:
            if others == {"states": "any"}:
                return tabular.Tabular(name, kind, state=tabular.NamedState())
            if others in ({}, {"exact": True}, {"exact": False}):
                return tabular.Tabular(name, kind, others.get("exact") is True)
    kinds = " or ".join(tabular.KINDS)
    raise BadValue(
        f"write an automaton as {{class: Name, kind: {kinds}}},"
        " perhaps with `exact` or with `states: any`"
    )


DEFINITIONS = {
    "automaton": _automaton,
    "complexity": _complexity,
    "expression": _expression,
    "record": _record,
}


def define_type(data: Any, named: Mapping[str, Type]) -> Type:
    if isinstance(data, str):
        return read_type(data, named)
    if not isinstance(data, dict) or len(data) != 1 or next(iter(data)) not in DEFINITIONS:
        raise BadValue(f"write a type, or a mapping with one key among {', '.join(DEFINITIONS)}")
    ((family, details),) = data.items()
    return DEFINITIONS[family](details, named)
