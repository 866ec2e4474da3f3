"""Values as an author's code sees them: copies, with a plain dataclass for each given class."""

from __future__ import annotations

import json
import sys
from collections.abc import Callable, Sequence
from dataclasses import make_dataclass
from typing import Any

from grader.values.records import RecordTable
from grader.values.wire import FUNCTION, Packer, Records, Unpacker


class GivenFunction:
    """A function that a case passes as an argument. Its source is the stub's, never a reply's."""

    function: Callable[..., Any]

    def __call__(self, *arguments: Any) -> Any:
        return self.function(*arguments)


class Objects:
    """The classes are made from their fields' names: the stub itself is never run."""

    def __init__(self, fields: dict[str, list[str]]) -> None:
        self.fields, self.table = fields, RecordTable(fields)
        self.classes = {
            name: make_dataclass(name, names, unsafe_hash=True) for name, names in fields.items()
        }

    def blank(self, name: str) -> Any:
        return GivenFunction() if name == FUNCTION else object.__new__(self.classes[name])

    def fill(self, record: Any, values: list[Any]) -> None:
        if type(record) is GivenFunction:
            name, source = values
            names = dict(self.classes)
            exec(source, names)
            record.function = names[name]
        else:
            vars(record).update(zip(self.fields[type(record).__name__], values, strict=True))

    def split(self, value: Any) -> tuple[str, list[Any]]:
        name = type(value).__name__
        if name not in self.fields:
            return "other", [name]
        return name, [getattr(value, field) for field in self.fields[name]]

    def from_records(self, values: Sequence[Any]) -> list[Any]:
        return _copied(values, self.table, self)

    def to_records(self, values: Sequence[Any]) -> list[Any]:
        return _copied(values, self, self.table)


def packed(values: Sequence[Any], records: Records) -> str:
    packer = Packer(records, sys.maxsize, sys.maxsize)
    return json.dumps([packer.items(values), packer.nodes()])


def _copied(values: Sequence[Any], source: Records, target: Records) -> list[Any]:
    items, nodes = json.loads(packed(values, source))
    return Unpacker(nodes, target, sys.maxsize, sys.maxsize).values(items)
