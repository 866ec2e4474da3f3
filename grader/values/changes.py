"""Where an argument differs from what it was before a call."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any, NamedTuple

from grader.values.records import Record, parts
from grader.values.wire import ATOMS

ABSENT: Any = ...  # the value of a key that a dictionary does not have


class Change(NamedTuple):
    path: list[tuple[Any, Any]]  # from the argument down: each holder, and the rank or key
    old: Any
    new: Any


def _comparable(value: Any) -> Any:
    """Neither nan nor a record is equal to its own copy."""
    if type(value) in (set, frozenset, tuple):
        return (tuple if type(value) is tuple else frozenset)(map(_comparable, value))
    if type(value) is Record:
        return Record, value.origin
    return value if value == value else float


def unchanged(before: Any, after: Any) -> bool:
    return first_change(before, after) is None


def first_change(before: Any, after: Any, excused: Collection[int | None] = ()) -> Change | None:
    """The nearest to the top, not looking into the records of the excused origins."""
    seen = set()
    pairs: list[tuple[Any, Any, int, int]] = [(before, after, -1, 0)]  # then its holder, and rank
    for at, (old, new, _holder, _rank) in enumerate(pairs):
        if type(old) is not type(new):
            return _located(pairs, at)
        if type(old) in ATOMS or type(old) in (set, frozenset):
            if old != new and _comparable(old) != _comparable(new):
                return _located(pairs, at)
        elif (id(old), id(new)) not in seen:
            seen.add((id(old), id(new)))
            if type(old) is Record and old.origin != new.origin:
                return _located(pairs, at)
            if type(old) is not Record or old.origin not in excused:
                if len(parts(old)) != len(parts(new)):
                    return _located(pairs, at)
                inside = enumerate(zip(parts(old), parts(new), strict=True))
                pairs += [(one, other, at, rank) for rank, (one, other) in inside]
    return None


def _located(pairs: list[tuple[Any, Any, int, int]], at: int) -> Change:
    old, new = pairs[at][:2]
    path: list[tuple[Any, Any]] = []
    while (above := pairs[at][2]) >= 0:
        holder, rank = pairs[above][0], pairs[at][3]
        if type(holder) is dict and rank < len(holder):  # a key differs: the dictionary is told
            path, (old, new) = [], pairs[above][:2]
        elif type(holder) is dict:
            path.append((holder, list(holder)[rank - len(holder)]))
        else:
            path.append((holder, rank))
        at = above
    path.reverse()
    if type(old) is type(new) is dict:
        for holder, other in ((new, old), (old, new)):
            others = set(map(_comparable, other))
            for key in holder:
                if _comparable(key) not in others:
                    return Change([*path, (old, key)], old.get(key, ABSENT), new.get(key, ABSENT))
    return Change(path, old, new)
