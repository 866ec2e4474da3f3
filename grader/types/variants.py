"""Records, options, and results that may be exceptions."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import Any

from grader.i18n import _
from grader.types.base import BadValue, Scope, Type, Wrong, check_record
from grader.types.choices import Draw
from grader.types.containers import TupleOf
from grader.values.records import Record
from grader.values.wire import RAISED


def fields_of(value: Record) -> tuple[Any, ...]:
    return tuple(value.fields.values())


@dataclass(frozen=True)
class RecordOf(Type):
    """An instance of a given class, compared field by field."""

    name: str
    fields: TupleOf

    def build(self, values: tuple[Any, ...]) -> Record:
        return Record(self.name, dict(zip(self.fields.names, values, strict=True)))

    def read(self, data: Any, scope: Scope) -> Any:
        if type(data) is not dict or set(data) != set(self.fields.names):
            raise BadValue(f"write a mapping with the keys {', '.join(self.fields.names)}")
        return self.build(self.fields.read([data[name] for name in self.fields.names], scope))

    def tiny(self, size: int) -> list[Any]:
        return [dict(zip(self.fields.names, row, strict=True)) for row in self.fields.tiny(size)]

    def random(self, draw: Draw) -> Any:
        return self.build(self.fields.random(draw))

    def check(self, value: Any) -> None:
        check_record(value, self.name)
        self.fields.check(fields_of(value))

    def compare(self, got: Any, expected: Any, about: str = "") -> None:
        self.fields.compare(fields_of(got), fields_of(expected), about)

    def key(self, value: Any) -> Hashable:
        return self.fields.key(fields_of(value))

    def show(self, value: Any) -> str:
        return self.name + self.fields.show(fields_of(value))

    def classes(self) -> dict[str, int]:
        return self.fields.classes() | {self.name: len(self.fields.items)}


@dataclass(frozen=True)
class Option(Type):
    item: Type

    def read(self, data: Any, scope: Scope) -> Any:
        return None if data is None else self.item.read(data, scope)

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


@dataclass(frozen=True)
class Raising(Type):
    """The result of a function that must raise a given exception on some arguments."""

    result: Type
    error: RecordOf

    def raised(self, value: Any) -> Record | None:
        return value["error"] if type(value) is Record and value.name == RAISED else None

    def read(self, data: Any, scope: Scope) -> Any:
        if type(data) is dict and list(data) == ["raises"]:
            return Record(RAISED, {"error": self.error.read(data["raises"], scope)})
        return self.result.read_expected(data)

    def check(self, value: Any) -> None:
        if type(value) is Record and value.name == RAISED:
            self.error.check(value["error"])
        else:
            self.result.check(value)

    def check_against(self, value: Any, arguments: Sequence[tuple[Type, Any]]) -> None:
        if not self.raised(value):
            self.result.check_against(value, arguments)

    def compare(self, got: Any, expected: Any, about: str = "") -> None:
        found, wanted = self.raised(got), self.raised(expected)
        if found and wanted:
            self.error.compare(found, wanted)
        elif found:
            raise Wrong(_("it raises {name}, and should not", name=self.error.name))
        elif wanted:
            raise Wrong(_("it should raise {name}", name=self.error.name))
        else:
            self.result.compare(got, expected, about)

    def show(self, value: Any) -> str:
        error = self.raised(value)
        return f"raise {self.error.show(error)}" if error else self.result.show(value)

    def classes(self) -> dict[str, int]:
        return self.result.classes() | self.error.classes()
