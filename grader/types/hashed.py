"""Python's own sets and dictionaries."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from itertools import combinations, product
from math import comb
from typing import Any

from grader.i18n import _
from grader.types.base import BadValue, Malformed, Scope, Type, Wrong, limit_tiny, need, refuse
from grader.types.choices import Draw
from grader.types.containers import SHOWN, SetOf, TupleOf, inside
from grader.values.printing import in_order


def _build(kind: Callable[[Any], Any], contents: Iterable[Any]) -> Any:
    try:
        return kind(contents)
    except TypeError:
        raise BadValue(_("Python cannot put a list or a set there: use `frozenset`")) from None


@dataclass(frozen=True)
class PythonSet(Type):
    """Given as a `set` or a `frozenset`; as a result, either will do."""

    listed: SetOf
    built_as: type

    def read(self, data: Any, scope: Scope) -> Any:
        return _build(self.built_as, self.listed.read(data, scope))

    def tiny(self, size: int) -> list[Any]:
        distinct = {self.listed.key(self.listed.read(d, {})): d for d in self.listed.tiny(size)}
        return list(distinct.values())

    def random(self, draw: Draw) -> Any:
        return _build(self.built_as, self.listed.random(draw))

    def check(self, value: Any) -> None:
        if type(value) is dict and not value:
            reason = _("{value} is a dictionary: the empty set is written set()", value="{}")
            raise Malformed(reason, "{}")
        if type(value) not in (set, frozenset):
            refuse(value, _("a set"))
        try:
            self.listed.check(list(value))
        except Wrong:  # the same fault first, whatever the order of the hashes
            self.listed.check(in_order(value))

    def compare(self, got: Any, expected: Any, about: str = "") -> None:
        if self.key(got) != self.key(expected):
            self.listed.compare(in_order(got), in_order(expected))

    def key(self, value: Any) -> Hashable:
        return self.listed.key(value)

    def show(self, value: Any) -> str:
        return "{" + self.listed.show(in_order(value))[1:-1] + "}" if value else "set()"

    def measures(self) -> dict[str, Callable[[Any], float]]:
        return {"size": len}

    def classes(self) -> dict[str, int]:
        return self.listed.classes()


@dataclass(frozen=True)
class DictOf(Type):
    keys: Type
    values: Type

    @classmethod
    def of_pairs(cls, pair: Type) -> DictOf:
        if not isinstance(pair, TupleOf) or len(pair.items) != 2:
            raise BadValue(_("write a dictionary's type as `(key, value) dict`"))
        return cls(*pair.items)

    @property
    def pair(self) -> TupleOf:
        return TupleOf((self.keys, self.values))

    def read(self, data: Any, scope: Scope) -> Any:
        rows = list(map(list, data.items())) if type(data) is dict else data
        rows = need(rows, list, _("a mapping, or a list of pairs"))
        value = _build(dict, [self.pair.read(row, scope) for row in rows])
        if len(self.by_meaning(value)) < len(rows):
            raise BadValue(_("a key is repeated: keep one"))
        return value

    def tiny(self, size: int) -> list[Any]:
        keys = {self.keys.key(self.keys.read(data, {})): data for data in self.keys.tiny(size)}
        entries = self.values.tiny(size)
        limit_tiny(sum(comb(len(keys), n) * len(entries) ** n for n in range(size + 1)))
        return [
            list(map(list, zip(chosen, row, strict=True)))
            for count in range(size + 1)
            for chosen in combinations(keys.values(), count)
            for row in product(entries, repeat=count)
        ]

    def random(self, draw: Draw) -> Any:
        keys = SetOf(self.keys).random(draw)
        return _build(dict, [(key, self.values.random(draw)) for key in keys])

    def check(self, value: Any) -> None:
        if type(value) is not dict:
            refuse(value, _("a dictionary"))
        for key, entry in value.items():
            self.keys.check(key)
            try:
                self.values.check(entry)
            except Wrong as wrong:
                raise wrong.inside(self.place(key)) from None

    def place(self, key: Any) -> str:
        return _("key {key}", key=self.keys.describe(key))

    def compare(self, got: Any, expected: Any, about: str = "") -> None:
        if self.is_keyed and self.key(got) == self.key(expected):
            return
        found, wanted = self.by_meaning(got), self.by_meaning(expected)
        for key in in_order([*expected, *got]):
            place, focus, meaning = self.place(key), self.keys.show(key), self.keys.key(key)
            if meaning not in found:
                raise Wrong(_("{element} is missing", element=place), focus)
            if meaning not in wanted:
                raise Wrong(_("{element} should not be there", element=place), focus)
            with inside(place):
                self.values.compare(found[meaning], wanted[meaning])

    def by_meaning(self, value: Any) -> dict[Hashable, Any]:
        """In the judge, two equal records are different keys."""
        return dict(zip(map(self.keys.key, value), value.values(), strict=True))

    def key(self, value: Any) -> Hashable:
        entries = map(self.values.key, value.values())
        return frozenset(zip(map(self.keys.key, value), entries, strict=True))

    def show(self, value: Any) -> str:
        keys = in_order(value)[:SHOWN]
        rows = [f"{self.keys.show(key)}: {self.values.show(value[key])}" for key in keys]
        return "{" + ", ".join(rows) + "}"

    def measures(self) -> dict[str, Callable[[Any], float]]:
        return {"size": len}

    def classes(self) -> dict[str, int]:
        return self.pair.classes()
