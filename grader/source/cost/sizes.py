"""What the analysis knows of a value, and where it counts the steps."""

from __future__ import annotations

import ast
from collections import ChainMap
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from math import prod

from grader.source.cost.growth import ONE, Growth

COLLECTIONS = ("list", "set")
MOST_PARTS = 30  # t = (t, t) doubles them


class Undecided(Exception):
    """The code does something whose cost is not known for sure."""


@dataclass(eq=False)
class Value:
    kind: str = "item"  # an element or truth value; or number, list, set or dict, tuple, function
    size: Growth = ONE  # a collection's length, a number's magnitude
    depth: int = 0  # how many loops were running when it was made
    parts: tuple[Value, ...] = ()  # of a tuple; or what a list yields, if not items
    added: Growth | None = None  # by the + that made it
    step_from: Value | None = None  # the list that it is the tail of, the number that it is next to
    limit: Growth | None = None  # what a number was compared with
    when_large: bool | None = None  # what a test about a size gives, once that is large
    code: ast.FunctionDef | ast.Lambda | None = None
    builtin: str = ""  # the function of Python that it is another name for
    scope: ChainMap[str, Value] = field(default_factory=ChainMap)

    def __post_init__(self) -> None:
        self.weight: int = 1 + sum(part.weight for part in self.parts)
        if self.weight > MOST_PARTS:
            raise Undecided

    @property
    def length(self) -> Growth:
        if self.kind not in (*COLLECTIONS, "tuple"):
            raise Undecided
        return self.size

    @property
    def element(self) -> Value:
        if self.kind == "tuple":
            return either(*self.parts)
        return self.parts[0] if self.parts else Value()

    @property
    def is_small(self) -> bool:
        """Whether comparing it takes one step."""
        is_long = self.kind in COLLECTIONS and self.size != ONE
        return not is_long and all(part.is_small for part in self.parts)


def either(*values: Value) -> Value:
    """A value that may be any of these."""
    known = [each for each in dict.fromkeys(values) if each.kind != "item"]
    if len(known) < 2:
        return known[0] if known else Value()
    first = known[0]
    if first.kind == "function" or any(each.kind != first.kind for each in known):
        raise Undecided
    parts = tuple(map(either, *(each.parts for each in known)))
    added = [each.added for each in known if each.added]
    size, depth = sum((each.size for each in known), ONE), min(each.depth for each in known)
    return Value(first.kind, size, depth, parts, sum(added, ONE) if added else None)


@dataclass
class Meter:
    """Adds up the steps, each as many times as the loops around it run."""

    free_tails: bool  # e[1:] and [x] + e stand for OCaml's tail and cons, which take one step
    total: Growth = ONE
    sure: Growth = ONE  # without the steps that a test may make rare
    loops: list[Growth] = field(default_factory=list)
    rare: int = 0  # how many of the loops, outermost first, may seldom come here
    small_only: bool = False  # whether a test about a size keeps large arguments from here

    def spend(self, steps: Growth) -> None:
        self.total += prod(self.loops, start=steps)
        if not self.small_only:
            self.sure += prod(self.loops[self.rare :], start=steps)

    def spend_on_tail(self, steps: Growth) -> None:
        self.spend(ONE if self.free_tails else steps)

    def rounds_since(self, depth: int) -> Growth:
        return prod(self.loops[depth:], start=ONE)

    def new(self, kind: str, size: Growth, *elements: Value) -> Value:
        if size != ONE and not all(each.is_small for each in elements):
            raise Undecided
        return Value(kind, size, len(self.loops), (either(*elements),) if elements else ())

    @contextmanager
    def within(
        self, loops: list[Growth], rare: int = 0, small_only: bool = False
    ) -> Iterator[None]:
        before = self.loops, self.rare, self.small_only
        self.small_only |= small_only
        self.loops, self.rare = loops, max(rare, self.rare)
        self.spend(ONE)
        yield
        self.loops, self.rare, self.small_only = before
