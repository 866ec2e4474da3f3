"""A value, or None."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any

from grader.types.base import BadValue, Scope, Type, Wrong
from grader.types.choices import Draw
from grader.types.constructed import constructor_and_fields


@dataclass(frozen=True)
class Option(Type):
    item: Type

    def read(self, data: Any, scope: Scope) -> Any:
        try:
            return None if data is None else self.item.read(data, scope)
        except (BadValue, Wrong):
            if data == "None":
                return None
            name, fields = constructor_and_fields(data) if "Some" in str(data) else ("", [])
            if name != "Some" or type(fields) is not list or len(fields) != 1:
                raise
            return self.item.read(fields[0], scope)

    def tiny(self, size: int) -> list[Any]:
        return [None, *self.item.tiny(size)]

    def random(self, draw: Draw) -> Any:
        return None if draw.rng.random() < 0.2 else self.item.random(draw)

    def check(self, value: Any) -> None:
        if value is not None:
            self.item.check(value)

    def compare(self, got: Any, expected: Any, about: str = "") -> None:
        if got is not None and expected is not None:
            self.item.compare(got, expected, about)
        elif got is not expected:
            super().compare(got, expected)

    def key(self, value: Any) -> Hashable:
        return None if value is None else self.item.key(value)

    def show(self, value: Any) -> str:
        return "None" if value is None else self.item.show(value)

    def classes(self) -> dict[str, int]:
        return self.item.classes()
