"""Reads types written as in OCaml, and the definitions under a sheet's `types`."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from grader.types import containers, hashed, scalars, variants
from grader.types.base import BadValue, Type, need

BUILT_IN: dict[str, Type] = {
    "unit": scalars.Unit(),
    "bool": scalars.Bool(),
    "int": scalars.Int(),
    "positive": scalars.Positive(),
    "number": scalars.Number(),
    "char": scalars.Char(),
    "string": scalars.String(),
}
POSTFIX: dict[str, Callable[[Type], Type]] = {
    "list": containers.ListOf,
    "set": containers.SetOf,
    "pyset": lambda item: hashed.PythonSet(containers.SetOf(item), set),
    "frozenset": lambda item: hashed.PythonSet(containers.SetOf(item), frozenset),
    "dict": hashed.DictOf.of_pairs,
    "option": variants.Option,
}


@dataclass(frozen=True, eq=False)
class Subject:
    """What a course's subject adds to OCaml's types. A sheet then adds the names of its own."""

    names: Mapping[str, Type] = field(default_factory=dict)
    postfix: Mapping[str, Callable[[Type], Type]] = field(default_factory=dict)
    definitions: Mapping[str, Callable[[Any, Subject], Type]] = field(default_factory=dict)
    read_figure: Callable[[str], Any] = str

    def naming(self, name: str, kind: Type) -> Subject:
        return replace(self, names={**self.names, name: kind})


@dataclass(frozen=True)
class Signature:
    arguments: tuple[Type, ...] | None  # None for a value, () for `unit -> ...`
    result: Type

    def classes(self) -> dict[str, int]:
        return containers.TupleOf((*(self.arguments or ()), self.result)).classes()


def read_signature(text: str, subject: Subject) -> Signature:
    text, *errors = re.split(r"\braises\b", text, maxsplit=1)
    *arguments, result = (read_type(part, subject) for part in text.split("->"))
    for error in (read_type(part, subject) for part in errors):
        if not arguments or not isinstance(error, variants.RecordOf):
            raise BadValue("write `raises` after a function's type, and then a `record` type")
        result = variants.Raising(result, error)
    if not arguments:
        return Signature(None, result)
    return Signature(() if arguments == [BUILT_IN["unit"]] else tuple(arguments), result)


def read_type(text: str, subject: Subject, is_part: bool = False) -> Type:
    tokens = ["", *reversed(re.findall(r"\w+|\S", text))]
    known, postfix = {**BUILT_IN, **subject.names}, {**POSTFIX, **subject.postfix}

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
            if kind.stands_alone and (is_part or text.strip() != word):
                raise BadValue(f"`{word}` can only be a whole result: ask for it on its own")
        elif not word:
            raise BadValue("a type is missing: write one on each side of `->` and `*`")
        else:
            raise BadValue(f"unknown type `{word}`: use one of {', '.join(known)}")
        while tokens[-1] in postfix:
            kind = postfix[tokens.pop()](kind)
        return kind

    def expect(token: str) -> None:
        if tokens.pop() != token:
            raise BadValue(f"cannot read the type `{text.strip()}`: write it like `int * int list`")

    kind = product()
    expect("")
    return kind


def _complexity(data: Any, subject: Subject) -> Type:
    forms = need(data, list, "a list of forms")
    kind = scalars.Complexity(tuple(need(form, str, "a form in quotes") for form in forms))
    if len(set(map(kind.key, forms))) < max(2, len(forms)):
        raise BadValue("list two or more forms, which differ by more than brackets and order")
    return kind


def _record(data: Any, subject: Subject) -> Type:
    match data:
        case {"class": str(name), "fields": dict(fields), **others} if not others:
            kinds = [
                read_type(need(text, str, "a type"), subject, is_part=True)
                for text in fields.values()
            ]
            return variants.RecordOf(name, containers.TupleOf(tuple(kinds), tuple(fields)))
    raise BadValue("write a record as {class: Name, fields: {name: type, ...}}")


DEFINITIONS = {
    "complexity": _complexity,
    "record": _record,
}


def define_type(data: Any, subject: Subject) -> Type:
    if isinstance(data, str):
        return read_type(data, subject)
    families = {**DEFINITIONS, **subject.definitions}
    if not isinstance(data, dict) or len(data) != 1 or next(iter(data)) not in families:
        raise BadValue(
            f"write a type, or a mapping with one key among {', '.join(sorted(families))}"
        )
    ((family, details),) = data.items()
    return families[family](details, subject)
