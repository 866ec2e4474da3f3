"""Values as JSON, with identity kept. The judge and the worker both use this module.

An *item* is an atom (null, boolean, number, string), an array (a tuple), `{"frozen": items}`
or `{"at": n}`, which points into a table of *nodes*. A node is `[kind, items]`: see
docs/protocol.md. Whatever can be changed or shared is a node, so cycles survive.
"""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from itertools import chain, compress, count
from operator import is_not, sub
from typing import Any, Protocol

ATOMS = frozenset({type(None), bool, int, float, str})
TUPLES, ARRAYS = {tuple}, {list}
CONTAINERS = {"list": list, "runs": list, "set": set, "dict": dict}
COLLECTIONS = (list, set, dict, tuple, frozenset)
RAISED = "raise"  # the kind of node that holds an exception which the question asks for
FUNCTION = "def"  # the kind of node that holds a given function: its name and source
EMPTY = ["list", ()]  # the commonest node
TABLE_LENGTH = 128  # from this length on, a list is sent as runs of one same cell
FEW = 4  # items that are quicker to take one by one
encode = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


class TooBig(Exception):
    """A value is past a limit; "size" or "depth", then the limit if it is a type's own."""


class Records(Protocol):
    """How one side makes and reads the values of a sheet's given classes."""

    def blank(self, name: str) -> Any: ...
    def fill(self, record: Any, values: list[Any]) -> None: ...
    def split(self, value: Any) -> tuple[str, Sequence[Any]]: ...


def split(value: Any, records: Records) -> tuple[str, Sequence[Any]]:
    """The kind of a node's value, and what it holds. A subclass counts as its base."""
    if not isinstance(value, (list, set, dict)):
        return records.split(value)
    if isinstance(value, list):
        return "list", list.copy(value)
    if isinstance(value, set):
        return "set", list(set.__iter__(value))
    return "dict", list(chain.from_iterable(dict.items(value)))


def is_flat(rows: Sequence[Any]) -> bool:
    """Whether they hold atoms only, the common case that needs no walk."""
    return ATOMS.issuperset(map(type, chain.from_iterable(rows)))


def _runs(cells: Sequence[Any]) -> list[Any]:
    """A count, then a cell, for each run of one same cell."""
    starts = [0, *compress(count(1), map(is_not, cells, cells[1:]))]
    lengths = map(sub, [*starts[1:], len(cells)], starts)
    return list(chain.from_iterable(zip(lengths, map(cells.__getitem__, starts), strict=True)))


class Packer:
    """Turns values into items. `known` values already have the first node numbers."""

    def __init__(self, records: Records, size: int, depth: int, known: Iterable[Any] = ()) -> None:
        self.records, self.room, self.depth = records, size, depth
        self.objects = list(known)
        self.numbers = dict(zip(map(id, self.objects), count()))
        self.is_reply = bool(self.objects)
        self.waiting: list[tuple[Any, int]] = []

    def items(self, values: Sequence[Any], depth: int = 0) -> Sequence[Any]:
        self.room -= len(values)
        if self.room < 0:
            raise TooBig("size")
        if depth > self.depth:
            raise TooBig("depth")
        if len(values) > FEW:
            kinds = set(map(type, values))
            if kinds <= ATOMS:
                return values
            if kinds == TUPLES and is_flat(values) and (size := sum(map(len, values))) <= self.room:
                self.room -= size
                return values
        items, numbers = [], self.numbers
        for value in values:
            if type(value) in ATOMS:
                items.append(value)
            elif id(value) in numbers:
                items.append({"at": numbers[id(value)]})
            elif not isinstance(value, (tuple, frozenset)):
                number = numbers[id(value)] = len(self.objects)
                self.objects.append(value)
                self.waiting.append((value, depth + 1))
                items.append({"at": number})
            elif isinstance(value, tuple):
                items.append(self.items(list(tuple.__iter__(value)), depth + 1))
            else:
                items.append({"frozen": self.items(list(frozenset.__iter__(value)), depth + 1)})
        return items

    def node(self, value: Any, depth: int = 0) -> list[Any]:
        if type(value) is list and not value and depth <= self.depth:
            return EMPTY
        kind, values = ("list", value) if type(value) is list else split(value, self.records)
        if kind == "list" and len(values) >= TABLE_LENGTH:
            return ["runs", self.runs(values, depth)]
        # A long chain of linked states is not a deep value.
        return [kind, self.items(values, depth if kind in CONTAINERS else 0)]

    def runs(self, cells: Sequence[Any], depth: int) -> Sequence[Any]:
        self.room -= len(cells)
        runs = _runs(cells)
        # A reply is only read, so one empty cell may stand for all; an argument is written.
        if self.is_reply and list in map(type, runs):
            empty: list[Any] = []
            runs = _runs([empty if type(cell) is list and not cell else cell for cell in cells])
        return self.items(runs, depth)

    def nodes(self) -> list[list[Any]]:
        """The nodes of all the values met so far that were not known."""
        return [self.node(value, depth) for value, depth in self.waiting]  # grows as it is read


class Unpacker:
    """Builds the values of a table of nodes. Malformed input raises an ordinary exception."""

    def __init__(
        self, nodes: list[Any], records: Records, size: int, depth: int, known: Iterable[Any] = ()
    ) -> None:
        self.room, self.depth = size, depth
        self.held: list[Any] = []  # each value that is pointed to or repeated, each time
        fresh = [
            CONTAINERS[kind]() if kind in CONTAINERS else records.blank(kind) for kind, _ in nodes
        ]
        self.objects = [*known, *fresh]
        # Last first: a record is then filled after its parts, as its constructor expects.
        for value, (kind, items) in zip(reversed(fresh), reversed(nodes), strict=True):
            values = self.values(items) if items != [] else items
            if kind == "list":
                value += values
            elif kind == "runs":
                for times, cell in zip(values[::2], values[1::2], strict=True):
                    self.room -= max(times, 0)
                    if self.room < 0:
                        raise TooBig("size")
                    value += [cell] * times
                    self.held += [cell, cell] if times > 1 else ()
            elif kind == "set":
                value.update(values)
            elif kind == "dict":
                value.update(zip(values[::2], values[1::2], strict=True))
            else:
                records.fill(value, values)

    def values(self, items: list[Any], depth: int = 0) -> list[Any]:
        if type(items) is not list:
            raise TypeError("items must be an array")
        if depth > self.depth:
            raise TooBig("depth")
        self.room -= len(items)
        if self.room < 0:
            raise TooBig("size")
        if len(items) > FEW:
            kinds = set(map(type, items))
            if kinds <= ATOMS:
                return items
            if kinds == ARRAYS and is_flat(items) and (size := sum(map(len, items))) <= self.room:
                self.room -= size
                return list(map(tuple, items))
        values = []
        for item in items:
            if type(item) in ATOMS:
                values.append(item)
            elif type(item) is list:
                values.append(tuple(self.values(item, depth + 1)))
            elif "frozen" in item:
                values.append(frozenset(self.values(item["frozen"], depth + 1)))
            else:
                values.append(self.objects[item["at"]])
                self.held.append(values[-1])
        return values

    def shares_containers(self) -> bool:
        """Only then can the values hold more, written out, than was counted."""
        found = [id(each) for each in self.held if isinstance(each, COLLECTIONS)]
        return len(set(found)) < len(found)
