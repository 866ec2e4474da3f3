"""Variants, and records, which are variants of one constructor.

Their values may be deeper than Python's stack, so they are walked with a stack of our own.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import partial
from typing import Any, TypeAlias

from grader.i18n import _
from grader.types.base import BadValue, Scope, Type, Wrong, refuse
from grader.types.choices import Draw
from grader.types.constructed import constructor_and_fields
from grader.types.containers import ListOf, TupleOf
from grader.types.options import Option
from grader.types.trees import SEQUENCES, random_tree, tiny_trees
from grader.values.printing import literal
from grader.values.records import Record

Path: TypeAlias = "tuple[str, Path] | None"  # the way to a part, innermost first
LONGEST_PATH = 4  # steps in a message


def fields_of(value: Record) -> tuple[Any, ...]:
    return tuple(value.fields.values())


class Variant(Type):
    """Its constructors are filled in once it exists, as their fields may name it."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.alternatives: dict[str, TupleOf] = {}

    def classes(self) -> dict[str, int]:
        found: dict[str, int] = {}
        for kind in self.within():
            found |= {name: len(fields.items) for name, fields in kind.alternatives.items()}
            if not any(part.alternatives for part in kind.within()):
                found |= kind.classes()
        return found

    def read(self, data: Any, scope: Scope) -> Any:
        name, row = constructor_and_fields(data)
        if type(name) is not str or name not in self.alternatives:
            quotes = _(", in quotes") * (name is None or type(name) is bool)
            known = ", ".join(self.alternatives)
            raise BadValue(
                _(
                    "`{name}` does not build a `{kind}`: use one of {known}{quotes}",
                    name=name,
                    kind=self.name,
                    known=known,
                    quotes=quotes,
                )
            )
        fields = self.alternatives[name]
        values = _read_fields(name, fields, row, scope)
        return Record(name, dict(zip(fields.names, values, strict=True)))

    def tiny(self, size: int) -> list[Any]:
        return tiny_trees(self, size)

    def random(self, draw: Draw) -> Any:
        return random_tree(self, draw)

    def check_constructor(self, value: Any) -> None:
        if type(value) is not Record or value.name not in self.alternatives:
            wanted = _("an instance of {name}", name=" | ".join(self.alternatives))
            if literal(value) == "<type>":
                wanted = _("{instance}, with its brackets,", instance=wanted)
            refuse(value, wanted)

    def check(self, value: Any) -> None:
        self.walk(value, value, _check_part)

    def compare(self, got: Any, expected: Any, about: str = "") -> None:
        self.walk(got, expected, partial(_compare_part, about=about))

    def compare_changed(self, got: Any, expected: Any) -> None:
        self.check(got)
        self.compare(got, expected)

    def walk(self, got: Any, expected: Any, visit: Callable[[Type, Any, Any], object]) -> None:
        """Visits the parts of two values in step. `visit` raises before their shapes part."""
        stack: list[tuple[Type, Any, Any, Path]] = [(self, got, expected, None)]
        while stack:
            kind, found, wanted, path = stack.pop()
            try:
                visit(kind, found, wanted)
            except Wrong as wrong:
                texts = literal(found), "" if got is expected else literal(wanted)
                raise _placed(wrong, path, texts) from None
            pairs = zip(_opened(kind, found), _opened(kind, wanted), strict=True)
            stack += reversed(
                [
                    (part, one, other, (place, path) if place else path)
                    for (part, one, place), (_part, other, _place) in pairs
                ]
            )

    def key(self, value: Any) -> Hashable:
        keys: list[Hashable] = []
        self.walk(value, value, lambda kind, part, _same: keys.append(_head(kind, part)))
        return tuple(keys)

    def show(self, value: Any) -> str:
        if self.is_unbounded:
            return literal(value)
        return str(value.name + self.alternatives[value.name].show(fields_of(value)))

    def measures(self) -> dict[str, Callable[[Any], float]]:
        return {
            "size": lambda value: sum(1 for _depth in self.depths(value)),
            "height": lambda value: max(self.depths(value), default=0),
        }

    def depths(self, value: Any) -> Iterator[int]:
        """That of each constructor which has fields, from 1."""
        waiting: list[tuple[Type, Any, int]] = [(self, value, 0)]
        for kind, part, depth in waiting:
            if kind.alternatives and part.fields:
                depth += 1
                yield depth
            waiting += [(inner, each, depth) for inner, each, _place in _opened(kind, part)]


class RecordOf(Variant):
    """Named as its class. It may also be written as a mapping from its fields."""

    def read(self, data: Any, scope: Scope) -> Any:
        names = self.alternatives[self.name].names
        is_call = type(data) is str and "(" in data
        if type(data) is dict and set(data) == set(names):
            data = {self.name: [data[name] for name in names]}
        elif not is_call and not (type(data) is dict and list(data) == [self.name]):
            raise BadValue(_("write a mapping with the keys {names}", names=", ".join(names)))
        return super().read(data, scope)


def _read_fields(name: str, fields: TupleOf, row: Any, scope: Scope) -> Any:
    count = len(fields.items)
    if type(row) is dict and set(row) == set(fields.names):
        row = [row[field] for field in fields.names]
    if count == 1:  # its value may stand alone, and be a list itself
        try:
            return fields.read(row, scope)
        except (BadValue, Wrong):
            if row != [] or isinstance(fields.items[0], ListOf):
                return fields.read([row], scope)
    if row is None and not count:
        return ()
    if type(row) is not list or len(row) != count:
        example = f"{name}({', '.join(fields.names)})" if count else name
        raise BadValue(
            _(
                "{name} takes {count} field(s): write {example}",
                name=name,
                count=count,
                example=example,
            )
        )
    return fields.read(row, scope)


def _is_opened(kind: Type) -> bool:
    """Whether the walk enters it, rather than leave it to its own methods."""
    return bool(kind.alternatives) or (
        type(kind) in (TupleOf, Option, *SEQUENCES) and kind.is_unbounded
    )


def _opened(kind: Type, value: Any) -> Sequence[tuple[Type, Any, str]]:
    """The type, value and name of each part."""
    if not _is_opened(kind):
        return ()
    if kind.alternatives:
        kind, value = kind.alternatives[value.name], fields_of(value)
    if isinstance(kind, TupleOf):
        return [(part, value[at], kind.place(at)) for at, part in enumerate(kind.items)]
    assert isinstance(kind, (Option, ListOf))
    item = kind.item
    if isinstance(kind, Option):
        return [] if value is None else [(item, value, "")]
    return [(item, each, _("element {index}", index=at)) for at, each in enumerate(value)]


def _head(kind: Type, value: Any) -> Hashable:
    """What tells values apart, leaving out the parts that the walk enters."""
    if not _is_opened(kind):
        return kind.key(value)
    if kind.alternatives:
        return str(value.name)
    return value is None if isinstance(kind, Option) else len(value)


def _check_part(kind: Type, value: Any, _same: Any) -> None:
    if isinstance(kind, Variant):
        kind.check_constructor(value)
    elif not _is_opened(kind):
        kind.check(value)
    elif isinstance(kind, TupleOf):
        if type(value) is not tuple or len(value) != len(kind.items):
            kind.check(value)
    elif isinstance(kind, ListOf) and type(value) is not list:
        kind.check(value)


def _compare_part(kind: Type, got: Any, expected: Any, about: str) -> None:
    if not _is_opened(kind):
        kind.compare(got, expected, about)
    elif _head(kind, got) != _head(kind, expected):
        Type.compare(kind, got, expected)


def _placed(wrong: Wrong, path: Path, texts: tuple[str, str]) -> Wrong:
    for step in range(LONGEST_PATH + 1):
        if path:
            place, path = path
            wrong.inside(place if step < LONGEST_PATH else "...", texts)
    return wrong
