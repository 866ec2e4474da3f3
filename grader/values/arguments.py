"""Arguments as a pickle, which a worker builds several times faster than JSON.

Only the judge writes one and only a worker reads it: a worker's pickle could run code.
"""

from __future__ import annotations

import io
import json
import pickle
import sys
from collections.abc import Sequence
from typing import Any

from grader.values.wire import Records, Unpacker


def blank(_name: str) -> None:
    """In a pickle, it stands for the reader's `Records.blank`."""


def fill(_record: Any, _values: list[Any]) -> None:
    """And this for its `Records.fill`."""


class _Later:
    """A call that is made when the pickle is read."""

    def __init__(self, function: Any, *arguments: Any) -> None:
        self.call = function, arguments

    def __reduce__(self) -> Any:
        return self.call


class _Plan:
    """Records as the calls that make them. Made blank first, no chain of them is a deep value."""

    def __init__(self) -> None:
        self.fillings: list[_Later] = []

    def blank(self, name: str) -> Any:
        return _Later(blank, name)

    def fill(self, record: Any, values: list[Any]) -> None:
        self.fillings.append(_Later(fill, record, values))

    def split(self, value: Any) -> tuple[str, list[Any]]:
        raise NotImplementedError


def pickled(packed: bytes) -> bytes:
    """From the JSON of `[calls, nodes]`, so that only nodes are shared and `is` fails on others."""
    calls, nodes = json.loads(packed)
    plan = _Plan()
    graph = Unpacker(nodes, plan, sys.maxsize, sys.maxsize)
    return pickle.dumps((plan.fillings, list(map(graph.values, calls)), graph.objects))


class _Reader(pickle.Unpickler):
    records: Records

    def find_class(self, _module: str, name: str) -> Any:
        return getattr(self.records, name)


def unpickled(data: bytes, records: Records) -> Sequence[list[Any]]:
    """The arguments of each call, and the values of the nodes."""
    reader = _Reader(io.BytesIO(data))
    reader.records = records
    return reader.load()[1:]  # type: ignore[no-any-return]
