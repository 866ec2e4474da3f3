"""Arrays and matrices: lists whose cells are meant to be written."""

from __future__ import annotations

from itertools import product
from typing import Any

from grader.i18n import _
from grader.types.base import Type, Wrong, limit_tiny
from grader.types.choices import Draw
from grader.types.containers import ListOf


class Array(ListOf):
    def compare_changed(self, got: Any, expected: Any) -> None:
        self.check(got)
        self.compare(got, expected)


class Rows(Array):
    """An array of arrays. It is generated rectangular, with one shape throughout a case."""

    item: Array
    has_key = False

    def tiny(self, size: int) -> list[Any]:
        cells = self.item.item.tiny(size)
        found: list[Any] = []
        for height, width in product(range(1, size + 1), repeat=2):
            limit_tiny(len(cells) ** (height * width))
            rows = [list(row) for row in product(cells, repeat=width)]
            found += map(list, product(rows, repeat=height))
        return found

    def random(self, draw: Draw) -> Any:
        if "shape" not in draw.shared:
            draw.shared["shape"] = max(1, draw.count()), max(1, draw.count())
        height, width = draw.shared["shape"]
        return [[self.item.item.random(draw) for _cell in range(width)] for _row in range(height)]

    def compare(self, got: Any, expected: Any, about: str = "") -> None:
        super().compare(got, expected)
        if (rows := _same_rows(got)) and not _same_rows(expected):
            raise Wrong(
                _(
                    "rows {first} and {second} are the same list: changing one changes the other",
                    first=rows[0],
                    second=rows[1],
                )
            )


class Matrix(Rows):
    def check(self, value: Any) -> None:
        super().check(value)
        if len(set(map(len, value))) > 1:
            raise Wrong(_("the rows of the matrix do not all have the same length"))


def _same_rows(rows: list[list[Any]]) -> tuple[int, int] | None:
    first: dict[int, int] = {}
    for at, row in enumerate(rows):
        if row and first.setdefault(id(row), at) != at:
            return first[id(row)], at
    return None


def array_of(item: Type) -> Array:
    return Rows(item) if isinstance(item, Array) else Array(item)


def matrix_of(item: Type) -> Matrix:
    return Matrix(Array(item))
