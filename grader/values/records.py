"""What values look like in the judge: plain data, with a Record for each given class."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from typing import Any

from grader.values.wire import ATOMS, FUNCTION, RAISED, TooBig

BUILT_IN = {"other": ["class"], RAISED: ["error"], FUNCTION: ["name", "source"]}


@dataclass(eq=False, slots=True, repr=False)
class Record:
    """An instance of a given class. Any other object is an "other" with just its `class`."""

    name: str
    fields: dict[str, Any] = field(default_factory=dict)
    variable: str = ""  # what to call it when a call is written out
    origin: int | None = None  # its node in the request, if it was an argument

    def __getitem__(self, name: str) -> Any:
        return self.fields[name]


@dataclass(frozen=True)
class RecordTable:
    """The fields of each given class: the judge's side of `graph.Records`."""

    classes: dict[str, list[str]]

    def blank(self, name: str) -> Record:
        return Record(name)

    def fill(self, record: Record, values: list[Any]) -> None:
        names = BUILT_IN.get(record.name) or self.classes[record.name]
        record.fields.update(zip(names, values, strict=True))

    def split(self, value: Record) -> tuple[str, list[Any]]:
        return value.name, list(value.fields.values())


def is_raised(value: Any) -> bool:
    return type(value) is Record and value.name == RAISED


def parts(value: Any) -> Collection[Any]:
    if type(value) in ATOMS:
        return ()
    if type(value) is Record:
        return value.fields.values()
    return [*value, *value.values()] if type(value) is dict else value


def walk(*roots: Any) -> Iterator[Any]:
    """Every container and record that can be reached, once each, nearest first."""
    seen = set()
    waiting = list(roots)
    for value in waiting:
        if type(value) not in ATOMS and id(value) not in seen:
            seen.add(id(value))
            yield value
            waiting += parts(value)


def unfolded_size(value: Any, sizes: dict[int, int]) -> int:
    """How many elements it holds up to the next records, a shared one counting each time."""
    if id(value) not in sizes:
        sizes[id(value)] = 0  # a cycle adds nothing
        sizes[id(value)] = len(parts(value)) + sum(
            unfolded_size(part, sizes)
            for part in parts(value)
            if type(part) not in ATOMS and type(part) is not Record
        )
    return sizes[id(value)]


def limit_trees(roots: Any, classes: Collection[str], most: int) -> None:
    """Raises TooBig if, read as trees of these classes, they never end or hold too much."""
    sizes: dict[int, int | None] = {}  # None while its parts are being counted
    stack: list[tuple[Any, list[Any] | None]] = [(roots, None)]
    while stack:
        value, inner = stack.pop()
        if inner is not None:
            sizes[id(value)] = size = len(parts(value)) + sum(sizes[id(p)] or 0 for p in inner)
            if size > most:
                raise TooBig("size")
        elif id(value) not in sizes:
            sizes[id(value)] = None
            is_entered = type(value) is not Record or value.name in classes
            inner = [part for part in parts(value) if is_entered and type(part) not in ATOMS]
            stack += [(value, inner), *((part, None) for part in inner)]
        elif sizes[id(value)] is None:
            raise TooBig("depth")
