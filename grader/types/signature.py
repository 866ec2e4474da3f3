"""Reads types written as in OCaml."""

from __future__ import annotations

import builtins
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from grader.i18n import _
from grader.types import arrays, containers, hashed, scalars
from grader.types.base import BadValue, Type
from grader.types.containers import TupleOf
from grader.types.floats import Float
from grader.types.functions import FunctionOf
from grader.types.given import Given
from grader.types.options import Option
from grader.types.raising import ExceptionNames, Raising
from grader.types.variants import RecordOf

BUILT_IN: dict[str, Type] = {
    "unit": scalars.Unit(),
    "bool": scalars.Bool(),
    "int": scalars.Int(),
    "natural": scalars.Natural(),
    "positive": scalars.Positive(),
    "number": scalars.Number(),
    "float": Float(),
    "char": scalars.Char(),
    "string": scalars.String(),
}
POSTFIX: dict[str, Callable[[Type], Type]] = {
    "list": containers.ListOf,
    "set": containers.SetOf,
    "pyset": lambda item: hashed.PythonSet(containers.SetOf(item), set),
    "frozenset": lambda item: hashed.PythonSet(containers.SetOf(item), frozenset),
    "dict": hashed.DictOf.of_pairs,
    "Hashtbl.t": hashed.DictOf.of_pairs,
    "option": Option,
    "array": arrays.array_of,
    "matrix": arrays.matrix_of,
}
PYTHON_SPELLINGS = {  # an example in OCaml, then in Python
    "str": ("string", "str"),
    "list": ("int list", "list[int]"),
    "set": ("int pyset", "set[int]"),
    "tuple": ("int * string", "tuple[int, str]"),
    "dict": ("(string, int) dict", "dict[str, int]"),
    "Optional": ("int option", "Optional[int]"),
    "Callable": ("(int -> bool)", "Callable[[int], bool]"),
}


@dataclass(frozen=True, eq=False)
class Subject:
    """What a course's subject adds to OCaml's types. A sheet then adds the names of its own."""

    names: Mapping[str, Type] = field(default_factory=dict)
    postfix: Mapping[str, Callable[[Type], Type]] = field(default_factory=dict)
    definitions: Mapping[str, Callable[[Any, Subject], Type]] = field(default_factory=dict)
    read_figure: Callable[[str], Any] = str
    applied: Mapping[str, Callable[[tuple[Type, ...]], Type]] = field(default_factory=dict)
    given: Given = field(default_factory=Given)

    def naming(self, name: str, kind: Type) -> Subject:
        return replace(self, names={**self.names, name: kind})


@dataclass(frozen=True)
class Signature:
    arguments: tuple[Type, ...] | None  # None for a value, () for `unit -> ...`
    result: Type
    trees: frozenset[str] = frozenset()  # the classes of the recursive types in it

    def classes(self) -> dict[str, int]:
        return TupleOf((*(self.arguments or ()), self.result)).classes()


def read_signature(text: str, subject: Subject) -> Signature:
    text, *errors = re.split(r"\braises\b", text, maxsplit=1)
    *arguments, result = _Parser(text, subject).whole()
    if any(isinstance(kind, FunctionOf) for kind in result.within()):
        raise BadValue(_("a function cannot be a result: remove the brackets round it"))
    if errors and not arguments:
        raise BadValue(_("write `raises` after a function's type"))
    if errors:
        result = Raising(result, _exceptions(errors[0], subject))
    kinds = TupleOf((*arguments, result)).within()
    trees = frozenset(name for kind in kinds if kind.is_unbounded for name in kind.alternatives)
    return Signature(_arguments(arguments) if arguments else None, result, trees)


def _arguments(kinds: list[Type]) -> tuple[Type, ...]:
    return () if kinds == [BUILT_IN["unit"]] else tuple(kinds)


def _exceptions(text: str, subject: Subject) -> RecordOf | ExceptionNames:
    if isinstance(record := subject.names.get(text.strip()), RecordOf):
        return record
    names = tuple(re.split(r"\s*(?:[|,]|\bor\b)\s*", text.strip(" ()\n")))
    for name in names:
        own = getattr(builtins, name, None)
        is_pythons = isinstance(own, type) and issubclass(own, Exception)
        if not is_pythons and not (
            name in subject.given.classes and subject.given.classes[name].bases
        ):
            raise BadValue(
                _(
                    "`{name}` is not an exception: after `raises`, write one of Python's such as "
                    "ValueError, one of the stub's, or a `record` type",
                    name=name,
                )
            )
    return ExceptionNames(names)


def read_type(text: str, subject: Subject, is_part: bool = False) -> Type:
    parser = _Parser(text, subject)
    kind = parser.function(parser.whole())
    return _as_part(kind) if is_part else kind


def read_fields(text: str, subject: Subject) -> tuple[Type, ...]:
    """What follows `of`: `int * int` is two fields, and `(int * int)` is one."""
    parser = _Parser(text, subject)
    kinds = parser.separated("*", parser.factor)
    parser.expect("")
    return tuple(map(_as_part, kinds))


def _as_part(kind: Type) -> Type:
    if kind.stands_alone:
        raise BadValue(
            _("this holds a type that can only be a whole result: ask for it on its own")
        )
    return kind


class _Parser:
    def __init__(self, text: str, subject: Subject) -> None:
        self.text, self.subject = text, subject
        self.tokens = ["", *reversed(re.findall(r"->|Hashtbl\.t\b|'?\w+|\S", text))]
        self.known = {**BUILT_IN, **subject.names}
        self.postfix = {**POSTFIX, **subject.postfix}

    def whole(self) -> list[Type]:
        kinds = self.arrows()
        self.expect("")
        return kinds

    def separated(self, sign: str, read: Callable[[], Type]) -> list[Type]:
        kinds = [read()]
        while self.tokens[-1] == sign:
            self.tokens.pop()
            kinds.append(read())
        return kinds

    def arrows(self) -> list[Type]:
        return self.separated("->", lambda: _product(self.separated("*", self.factor)))

    def function(self, kinds: list[Type]) -> Type:
        *arguments, result = kinds
        return (
            FunctionOf(_arguments(arguments), result, self.subject.given) if arguments else result
        )

    def factor(self) -> Type:
        if (word := self.tokens.pop()) == "(":
            kinds = self.separated(",", lambda: self.function(self.arrows()))
            self.expect(")")
        else:
            kinds = [self.named(word)]
        applied = self.subject.applied
        if len(kinds) > 1 and self.tokens[-1] not in (*applied, "dict", "Hashtbl.t"):
            raise BadValue(_("a comma is for `(key, value) dict`: write a tuple with `*`"))
        while (word := self.tokens[-1]) in applied or word in self.postfix:
            self.tokens.pop()
            whole = _product(kinds)
            kinds = [applied[word](tuple(kinds)) if word in applied else self.postfix[word](whole)]
        return kinds[0]

    def named(self, word: str) -> Type:
        if word in self.known:
            before, after = self.text.partition(word)[::2]
            is_alone = re.search(r"(^|->)\s*$", before) and re.match(r"\s*($|->)", after)
            if self.known[word].stands_alone and not is_alone:
                raise BadValue(
                    _("`{word}` can only be a whole result: ask for it on its own", word=word)
                )
            return self.known[word]
        if re.match(r"'\w", word):  # a polymorphic function is tried on integers
            return self.known["int"]
        if word in ("", "->", "*", ")"):
            raise BadValue(_("a type is missing: write one on each side of `->` and `*`"))
        if word in PYTHON_SPELLINGS and (word == "str" or self.tokens[-1] == "["):
            ocaml, python = PYTHON_SPELLINGS[word]
            raise BadValue(
                _(
                    "types are written as in OCaml: write `{ocaml}` for `{python}`",
                    ocaml=ocaml,
                    python=python,
                )
            )
        if word in self.postfix or word in self.subject.applied:
            raise BadValue(
                _("`{word}` needs a type before it: write it like `int {word}`", word=word)
            )
        raise BadValue(
            _("unknown type `{word}`: use one of {names}", word=word, names=", ".join(self.known))
        )

    def expect(self, token: str) -> None:
        if self.tokens.pop() != token:
            text = self.text.strip()
            raise BadValue(
                _("cannot read the type `{text}`: write it like `int * int list`", text=text)
            )


def _product(kinds: list[Type]) -> Type:
    return kinds[0] if len(kinds) == 1 else TupleOf(tuple(kinds))
