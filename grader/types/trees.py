"""Lists and draws the values of recursive types. A size counts the constructors that recurse."""

from __future__ import annotations

from copy import copy
from itertools import pairwise
from typing import Any

from grader.i18n import _
from grader.types.arrays import Array
from grader.types.base import BadValue, Type, limit_tiny
from grader.types.choices import Draw
from grader.types.containers import ListOf, TupleOf
from grader.types.options import Option
from grader.values.records import Record

SEQUENCES = (ListOf, Array)


def least_height(kind: Type, entered: tuple[Type, ...] = ()) -> float:
    """That of its lowest value; infinite if none ever ends."""
    if kind.alternatives:
        if kind in entered:
            return float("inf")
        return 1 + min(
            least_height(fields, (*entered, kind)) for fields in kind.alternatives.values()
        )
    parts = kind.items if isinstance(kind, TupleOf) else ()
    return max((least_height(part, entered) for part in parts), default=0)


def tiny_trees(root: Type, size: int) -> list[Any]:
    known: dict[tuple[int, int], list[Any]] = {}

    def exactly(kind: Type, count: int) -> list[Any]:
        if (id(kind), count) not in known:
            known[id(kind), count] = listed(kind, count)
            limit_tiny(len(known[id(kind), count]))
        return known[id(kind), count]

    def joined(heads: list[Any], tails: list[Any]) -> list[Any]:
        limit_tiny(len(heads) * len(tails))
        return [[head, *tail] for head in heads for tail in tails]

    def rows(kinds: tuple[Type, ...], count: int) -> list[Any]:
        if not kinds:
            return [[]] * (count == 0)
        splits = ((exactly(kinds[0], n), rows(kinds[1:], count - n)) for n in range(count + 1))
        return [row for heads, tails in splits for row in joined(heads, tails)]

    def listed(kind: Type, count: int) -> list[Any]:
        if kind.alternatives:
            return [
                {name: row}
                for name, fields in kind.alternatives.items()
                for row in rows(fields.items, count - (fields.is_unbounded and kind.is_recursive))
            ]
        if not kind.is_unbounded:
            return kind.tiny(size) if count == 0 else []
        if isinstance(kind, TupleOf):
            return rows(kind.items, count)
        if isinstance(kind, Option):
            return [None] * (count == 0) + exactly(kind.item, count)
        if not isinstance(kind, ListOf) or type(kind) not in SEQUENCES:
            raise BadValue(_("trees inside a set or a dict cannot be listed: remove `all`"))
        found: list[Any] = [[]] * (count == 0)
        for n in range(count + 1) if count else ():  # an element counts for one at least
            found += joined(exactly(kind.item, n), exactly(kind, count - max(n, 1)))
        return found

    return [data for count in range(size + 1) for data in exactly(root, count)]


def random_tree(root: Type, draw: Draw) -> Any:
    """Filled from a queue: a comb may be deeper than Python's stack."""
    rng = draw.rng
    waiting: list[tuple[Record, TupleOf, int]] = []
    is_comb = root.is_unbounded and rng.random() < 0.2

    def shares(count: int, parts: int) -> list[int]:
        cuts = (rng.choice((0, count)) if is_comb else rng.randint(0, count) for _ in range(parts))
        return [end - start for start, end in pairwise([0, *sorted([*cuts][1:]), count])]

    def grow(kind: Type, count: int) -> Any:
        if options := kind.alternatives:
            names = [name for name in options if options[name].is_unbounded]
            if not (count and kind.is_recursive):
                names = _smallest(kind)
            record = Record(rng.choice(names) if len(names) > 1 else names[0])
            waiting.append((record, options[record.name], max(0, count - kind.is_recursive)))
            return record
        if not kind.is_unbounded:
            return kind.random(draw)
        if isinstance(kind, TupleOf):
            left = shares(count, sum(part.is_unbounded for part in kind.items))
            return tuple(grow(part, left.pop() if part.is_unbounded else 0) for part in kind.items)
        if isinstance(kind, Option):
            return grow(kind.item, count) if count else None
        if isinstance(kind, ListOf) and type(kind) in SEQUENCES:
            length = rng.randint(1, min(count, 4)) if count else 0
            return [grow(kind.item, n + 1 - rng.randrange(2)) for n in spread(count, length)]
        smaller = copy(draw)
        smaller.size = min(count // 2, 3)
        return kind.random(smaller)

    def spread(count: int, length: int) -> list[int]:
        return shares(count - length, length) if length else []

    value = grow(root, draw.count() if root.is_unbounded else 0)
    for record, fields, count in waiting:
        values = grow(fields, count) if fields.is_unbounded else fields.random(draw)
        record.fields.update(zip(fields.names, values, strict=True))
    return value


def _smallest(kind: Type) -> list[str]:
    """The constructors to choose among when no size is left."""
    options = kind.alternatives
    if not kind.is_recursive:
        return list(options)
    heights = {name: least_height(fields, (kind,)) for name, fields in options.items()}
    ending = [name for name, fields in options.items() if kind not in fields.within()]
    return ending or [name for name in options if heights[name] == min(heights.values())]
