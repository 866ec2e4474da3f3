"""Arguments of a given size on which a function of lists or strings is likely to be slowest."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from random import Random
from typing import Any

from grader.course.cases import Arguments
from grader.types import Draw, Type, Wrong
from grader.types.containers import ListOf

HUGE = 10**12  # work that grows with the values, and not with their number, cannot reach this
OTHERS = 5  # the size of an argument or an element that is drawn from its type


def hard_inputs(kinds: Sequence[Type], sizes: Sequence[int | None]) -> list[Arguments]:
    """`sizes` gives the length of each argument, or None. The types' refusals are left out."""
    rows = []
    for *orders, sought in _shapes(max(size or 0 for size in sizes)):
        draw, ranks = Draw(Random(0), OTHERS, ""), iter(orders)
        with suppress(Wrong):
            row = tuple(
                _item(kind, sought, draw) if size is None else _held(kind, next(ranks)[:size])
                for kind, size in zip(kinds, sizes, strict=True)
            )
            for kind, value in zip(kinds, row, strict=True):
                kind.check(value)
            rows.append(row)
    return rows


def _shapes(size: int) -> Iterator[tuple[list[int], list[int], int]]:
    """Two lists of numbers, and a number to look for."""
    rng, rising = Random(size), list(range(1, size + 1))
    shuffled = rng.sample(range(1, HUGE), size)
    middle_first: list[int] = []  # the worst for a quicksort that splits at the middle element
    for number in rising[::-1]:
        middle_first.insert((len(middle_first) + 1) // 2, number)
    yield rising, rising, size + 1
    yield rising[::-1], rising, size
    yield shuffled, rng.sample(shuffled, size), shuffled[-1]
    yield middle_first, [*middle_first[:-1], 0], 0
    yield rising, [size + each for each in rising], 0
    yield [0] * size, [0] * size, 1


def _held(kind: Type, numbers: list[int]) -> Any:
    if not isinstance(kind, ListOf):
        return "".join(chr(ord("a") + (each - 1) % 26) for each in numbers)
    with suppress(Wrong):
        kind.item.check(HUGE)
        return numbers
    return [kind.item.random(Draw(Random(each), OTHERS, "")) for each in numbers]


def _item(kind: Type, number: int, draw: Draw) -> Any:
    with suppress(Wrong):
        kind.check(number)
        return number
    return kind.random(draw)
