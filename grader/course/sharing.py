"""Cases again, with one object wherever they held equal ones: as a program may well pass them."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import islice
from typing import Any

from grader.course.cases import Arguments, copy_arguments
from grader.values.changes import unchanged
from grader.values.records import Record, parts
from grader.values.wire import ATOMS, FUNCTION

DEEPEST = 40  # levels searched for equal subtrees, so that a cycle or a long chain ends the search


def sharing_twins(rows: Sequence[Arguments], listed: int) -> list[Arguments]:
    """Of the rows that can share something: those listed, then the first and the last two."""
    chosen = [*_sharable(rows[:listed]), *islice(_sharable(rows), 1)]
    chosen += islice(_sharable(reversed(rows)), 2)
    return [_shared(copy_arguments(row)) for row in {id(row): row for row in chosen}.values()]


def _may_share(row: Arguments) -> bool:
    kinds = [type(argument) for argument in row if type(argument) not in ATOMS]
    return Record in kinds or len(set(kinds)) < len(kinds)


def _sharable(rows: Iterable[Arguments]) -> Iterator[Arguments]:
    for row in filter(_may_share, rows):
        trees = _Trees(merging=False)
        for argument in row:
            trees.visit(argument)
        if trees.repeats or any(_first_equal(row, each) is not each for each in row):
            yield row


def _shared(row: Arguments) -> Arguments:
    trees = _Trees(merging=True)
    return tuple(trees.visit(_first_equal(row, argument)) for argument in row)


def _first_equal(row: Arguments, argument: Any) -> Any:
    is_function = type(argument) is Record and argument.name == FUNCTION
    if type(argument) not in (list, set, dict, Record) or is_function or not parts(argument):
        return argument
    return next(each for each in row if each is argument or unchanged(each, argument))


class _Trees:
    """Finds equal trees: records that hold nothing but atoms and other trees."""

    def __init__(self, merging: bool) -> None:
        self.merging, self.repeats = merging, False
        self.first: dict[Hashable, Record] = {}
        self.found: dict[int, Any] = {}

    def visit(self, value: Any, depth: int = 0) -> Any:
        """The first tree that was equal to this value, or else the value itself."""
        if type(value) is not Record or value.name == FUNCTION or depth > DEEPEST:
            return value
        if id(value) not in self.found:
            fields = {name: self.visit(part, depth + 1) for name, part in value.fields.items()}
            key = value.name, *(repr(x) if type(x) in ATOMS else id(x) for x in fields.values())
            self.found[id(value)] = first = self.first.setdefault(key, value)
            self.repeats |= first is not value and bool(fields)
            if self.merging:
                value.fields = fields
        return self.found[id(value)]
