"""Inside a worker: how records are made from, and read as, the student's own classes."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from operator import attrgetter
from typing import Any

from grader.sandbox.compiling import GIVEN, compiled
from grader.values.wire import FUNCTION, RAISED

Reader = Callable[[Any], Sequence[Any]]


def _reader(fields: list[str]) -> Reader:
    if len(fields) > 1:
        return attrgetter(*fields)
    return lambda value: [getattr(value, name) for name in fields]


class Raised:
    def __init__(self, error: Exception | str) -> None:
        self.error = error


class GivenFunction:
    """An argument made from the stub's source, whatever the student has bound to its name."""

    def define(self, name: str, source: str, classes: dict[str, Any]) -> None:
        exec(compiled(source, GIVEN), classes)
        self.function, self.parts = classes[name], [name, source]
        self.__name__ = name

    def __call__(self, *arguments: Any, **options: Any) -> Any:
        return self.function(*arguments, **options)


class Classes:
    """The student's own copy of the given classes: the worker's side of `graph.Records`."""

    def __init__(self, fields: dict[str, list[str]], namespace: dict[str, Any]) -> None:
        self.fields, self.namespace = fields, namespace
        self.bases: dict[type, tuple[str, Reader]] = {}  # the given class that a type descends from

    def blank(self, name: str) -> Any:
        return GivenFunction() if name == FUNCTION else object.__new__(self.namespace[name])

    def fill(self, record: Any, values: list[Any]) -> None:
        if type(record) is GivenFunction:
            classes = {name: self.namespace[name] for name in self.fields if name in self.namespace}
            record.define(values[0], values[1], classes)
        else:
            record.__init__(*values)

    def split(self, value: Any) -> tuple[str, Sequence[Any]]:
        if type(value) in self.bases:
            base, read = self.bases[type(value)]
            return base, read(value)
        if type(value) is Raised:
            return RAISED, [value.error]
        if type(value) is GivenFunction:
            return FUNCTION, value.parts
        for parent in type(value).__mro__:
            if parent.__name__ in self.fields:
                self.bases[type(value)] = parent.__name__, _reader(self.fields[parent.__name__])
                return self.split(value)
        return "other", [type(value).__name__]
