"""Lists, sets written as lists, and tuples."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import permutations, product
from typing import Any

from grader.i18n import _
from grader.types.base import BadValue, Scope, Type, Wrong, need, refuse
from grader.types.choices import Draw
from grader.values.printing import literal

SHOWN = 500  # elements: more than an excerpt ever needs
MANY = 5  # elements, from which they are quicker to check all at once


@contextmanager
def inside(place: str) -> Iterator[None]:
    try:
        yield
    except Wrong as wrong:
        raise wrong.inside(place) from None


@dataclass(frozen=True)
class ListOf(Type):
    item: Type

    def read(self, data: Any, scope: Scope) -> Any:
        value = [self.item.read(entry, scope) for entry in need(data, list, _("a list"))]
        self.check(value)
        return value

    def tiny(self, size: int) -> list[Any]:
        items = self.item.tiny(size)
        return [list(row) for n in range(size + 1) for row in product(items, repeat=n)]

    def random(self, draw: Draw) -> Any:
        return [self.item.random(draw) for _item in range(draw.count())]

    def check(self, value: Any) -> None:
        if type(value) is not list:
            refuse(value, _("a list"))
        if len(value) < MANY or not self.item.all_fit(value):
            for element in value:
                self.item.check(element)

    def compare(self, got: Any, expected: Any, about: str = "") -> None:
        if self.is_keyed and max(len(got), len(expected)) <= SHOWN:
            return super().compare(got, expected)
        if len(got) != len(expected):
            counts = {"count": len(got), "wanted": len(expected)}
            raise Wrong(_("the list has {count} elements, not {wanted}", **counts))
        for at, (found, wanted) in enumerate(zip(got, expected, strict=True)):
            with inside(_("element {index}", index=at)):
                self.item.compare(found, wanted)
        return None

    def key(self, value: Any) -> Hashable:
        return tuple(self.keys(value))

    def keys(self, value: Iterable[Any]) -> Iterable[Hashable]:
        return value if self.item.is_own_key else map(self.item.key, value)

    def show(self, value: Any) -> str:
        return f"[{', '.join(map(self.item.show, list(value)[:SHOWN]))}]"

    def measures(self) -> dict[str, Callable[[Any], float]]:
        return {"size": len}

    def classes(self) -> dict[str, int]:
        return self.item.classes()


class SetOf(ListOf):
    """A list with no element twice, in any order."""

    def tiny(self, size: int) -> list[Any]:
        items = {self.item.key(self.item.read(data, {})): data for data in self.item.tiny(size)}
        return [list(row) for n in range(size + 1) for row in permutations(items.values(), n)]

    def elements(self, draw: Draw) -> list[Any]:
        return list(super().random(draw))

    def random(self, draw: Draw) -> Any:
        rng, items = draw.rng, self.elements(draw)
        # Unrelated arguments would seldom be equal, nested, or members of one another.
        for kind, earlier in draw.arguments:
            if kind == self.item and rng.random() < 0.5:
                items.append(earlier)
            elif kind == self and rng.random() < 0.06:
                return earlier
            elif kind == self:
                nearly = [earlier, earlier[1:], earlier + items[:1], earlier[1:] + items[:1]]
                items = rng.choice([*nearly, earlier, earlier[::2] + items, items])
        items = list({self.item.key(item): item for item in items}.values())
        rng.shuffle(items)
        return items

    def check(self, value: Any) -> None:
        super().check(value)
        if len(set(self.keys(value))) == len(value):
            return
        seen = set()
        for element, key in zip(value, self.keys(value), strict=True):
            if key in seen:
                reason = _("{element} appears twice", element=self.item.describe(element))
                raise Wrong(reason, self.item.show(element))
            seen.add(key)

    def compare(self, got: Any, expected: Any, about: str = "") -> None:
        found, wanted = self.key(got), self.key(expected)
        if found == wanted:
            return
        extras = [each for each, key in zip(got, self.keys(got), strict=True) if key not in wanted]
        for element, key in zip(expected, self.keys(expected), strict=True):
            if key not in found and not self.take_close(extras, element):
                reason = _("{element} is missing", element=self.item.describe(element))
                raise Wrong(reason, self.item.show(element))
        if extras:
            reason = _("{element} should not be there", element=self.item.describe(extras[0]))
            raise Wrong(reason, self.item.show(extras[0]))

    def take_close(self, extras: list[Any], element: Any) -> bool:
        """Removes one that is within the tolerance of this element, if there is one."""
        if any(kind.is_approximate for kind in self.within()):
            for at, extra in enumerate(extras[: 10 * SHOWN]):
                with suppress(Wrong):
                    self.item.compare(extra, element)
                    del extras[at]
                    return True
        return False

    def key(self, value: Any) -> frozenset[Hashable]:
        return frozenset(self.keys(value))


@dataclass(frozen=True)
class TupleOf(Type):
    items: tuple[Type, ...]
    names: tuple[str, ...] = ()  # of the parts, when each is a variable of its own

    def read(self, data: Any, scope: Scope) -> Any:
        if len(need(data, list, _("a list"))) != len(self.items):
            raise BadValue(
                _("write a list of {n} parts in place of {data!r}", n=len(self.items), data=data)
            )
        return tuple(kind.read(part, scope) for kind, part in self.paired(data))

    def paired(self, value: Any) -> Iterator[tuple[Type, Any]]:
        return zip(self.items, value, strict=True)

    def tiny(self, size: int) -> list[Any]:
        return [list(row) for row in product(*(kind.tiny(size) for kind in self.items))]

    def random(self, draw: Draw) -> Any:
        return tuple(kind.random(draw) for kind in self.items)

    def place(self, at: int) -> str:
        return self.names[at] if self.names else _("part {number}", number=at + 1)

    def check(self, value: Any) -> None:
        if type(value) is not tuple or len(value) != len(self.items):
            refuse(value, _("a tuple of {count} parts", count=len(self.items)))
        for at, kind in enumerate(self.items):
            try:
                kind.check(value[at])
            except Wrong as wrong:
                raise wrong.inside(self.place(at), (literal(value[at]), "")) from None

    def all_fit(self, values: Sequence[Any]) -> bool:
        if set(map(type, values)) != {tuple} or set(map(len, values)) != {len(self.items)}:
            return False
        return all(kind.all_fit(column) for kind, column in self.paired(zip(*values, strict=True)))

    def compare(self, got: Any, expected: Any, about: str = "") -> None:
        for at, (kind, part) in enumerate(self.paired(got)):
            try:
                kind.compare(part, expected[at], about)
            except Wrong as wrong:
                texts = kind.show(part), kind.show(expected[at])
                raise wrong.inside(self.place(at), texts) from None

    @cached_property
    def is_own_key(self) -> bool:
        return all(kind.is_own_key for kind in self.items)

    def key(self, value: Any) -> Hashable:
        return tuple([kind.key(part) for kind, part in self.paired(value)])

    def show(self, value: Any) -> str:
        return f"({', '.join(kind.show(part) for kind, part in self.paired(value))})"

    def describe(self, value: Any) -> str:
        texts = [(kind.describe(part), kind.show(part)) for kind, part in self.paired(value)]
        return f"({', '.join(min(pair, key=len) for pair in texts)})"  # 0 for "state 0", ε for -1

    def classes(self) -> dict[str, int]:
        return {name: count for kind in self.items for name, count in kind.classes().items()}
