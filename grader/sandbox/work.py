"""Counts what no step shows: the elements that Python's own operations go through.

Code that `source/cost/rewriting.py` has rewritten does those operations through a `Work`.
Sets and dictionaries cost what they do on average.
"""

from __future__ import annotations

import operator
from collections import deque
from collections.abc import Callable, Iterator
from functools import partial
from types import BuiltinFunctionType, FunctionType
from typing import Any

KEYS, VALUES, ITEMS = type({0: 0}.keys()), type({0: 0}.values()), type({0: 0}.items())
HASHED = (set, frozenset, dict, KEYS, ITEMS)
SEQUENCES = (list, tuple, str, deque)
COLLECTIONS = (*HASHED, *SEQUENCES, VALUES)
SMALL = {int, bool, float, type(None)}
FEW = 4  # a collection this short may be a mere wrapping, as in (a, b) == (b, a)

# Python's functions and methods, by what they go through.
NOTHING = {
    *("len", "range", "enumerate", "zip", "reversed", "iter", "isinstance", "type", "id", "bool"),
    *("abs", "int", "divmod", "ord", "chr", "chain", "append", "appendleft", "popleft", "popitem"),
    *("keys", "values", "items", "get", "setdefault", "add", "discard", "defaultdict"),
}
ARGUMENTS = {
    *("list", "tuple", "set", "frozenset", "dict", "deque", "Counter", "fromkeys", "hash", "next"),
    *("any", "all", "sum", "min", "max", "map", "filter", "reduce", "join", "extend", "update"),
    "difference_update",
}
BOTH = {"copy", "count", "reverse", "union", "difference", "symmetric_difference", "remove"}
SHORTER = {"issubset", "issuperset", "isdisjoint", "intersection"}
OTHER = {"sorted", "sort", "index", "pop", "insert", "print"}
KNOWN = NOTHING | ARGUMENTS | BOTH | SHORTER | OTHER
MODULES = (None, "builtins", "collections", "itertools", "_functools")  # None: a method


def size(value: Any, levels: int = 2) -> int:
    if not isinstance(value, (*COLLECTIONS, range)):
        return 0
    inner = value if levels and len(value) <= FEW else ()
    return len(value) + sum(size(each, levels - 1) for each in inner)


class Work:
    def __init__(self, names: dict[str, Any]) -> None:
        self.names = names  # the globals of the rewritten code
        self.read = self.sorting = self.unknown = 0
        self.tails = 0  # e[1:] and [x] + e, which stand for OCaml's tail and cons; and printing

    def take(self) -> list[int]:
        """The counts since the last time. They are kept apart, so that none hides another."""
        counts = [self.read, self.sorting, self.tails, self.unknown]
        self.read = self.sorting = self.tails = self.unknown = 0
        return counts

    def whole(self, value: Any) -> Any:
        self.read += size(value, 0)
        return self._each(value) if isinstance(value, Iterator) else value

    def _each(self, items: Iterator[Any]) -> Iterator[Any]:
        for item in items:
            self.read += 1
            yield item

    def tail(self, value: Any) -> Any:
        self.tails += size(value)
        return value

    def doubt(self, value: Any) -> Any:
        self.unknown += isinstance(value, SEQUENCES)
        return value

    def compare(self, name: str, left: Any, right: Any) -> Any:
        if type(left) not in SMALL:
            self.read += min(size(left), size(right))
            self.unknown += not isinstance(left, COLLECTIONS)
        return getattr(operator, name)(left, right)

    def holds(self, item: Any, held: Any) -> bool:
        if isinstance(held, (*HASHED, range)):
            return item in held
        if not isinstance(held, SEQUENCES):
            self.unknown += not isinstance(held, (VALUES, Iterator))
            return item in self.whole(held)
        found = item in held
        self.read += held.index(item) if found else len(held)
        return found

    def combine(self, name: str, left: Any, right: Any) -> Any:
        if type(left) in SMALL and type(right) in SMALL:
            return getattr(operator, name)(left, right)
        first, second = size(left, 0), size(right, 0)
        if isinstance(left, (list, set, deque, dict)) and name in ("iadd", "ior", "isub", "ixor"):
            right = self.whole(right)
        elif isinstance(left, str) and name == "iadd":  # Python often does it in place
            self.tails += first + second
        elif isinstance(left, SEQUENCES) and name in ("add", "iadd"):
            self.read, self.tails = self.read + first, self.tails + second
        elif isinstance(left, HASHED):
            is_meet = name in ("and_", "iand")
            self.read += min(first, second) if is_meet else first + second * (name != "sub")
        result = getattr(operator, name)(left, right)
        self.read += size(result, 0) * name.endswith("mul")
        self.unknown += not isinstance(result, COLLECTIONS)
        return result

    def function(self, called: Any) -> Any:
        """What to call in its place."""
        if type(called) is FunctionType and called.__globals__ is self.names:
            return called
        if called is print:
            return partial(self._call, "print", called)
        name = getattr(called, "__name__", "")
        is_python = isinstance(called, (type, BuiltinFunctionType)) and called.__module__ in MODULES
        if is_python and name in KNOWN:
            return called if name in NOTHING else partial(self._call, name, called)
        self.unknown += not (isinstance(called, type) and issubclass(called, BaseException))
        return called

    def _call(self, name: str, called: Callable[..., Any], /, *args: Any, **options: Any) -> Any:
        held = getattr(called, "__self__", None)
        length = size(held, 0)
        if callable(options.get("key")):
            options["key"] = self.function(options["key"])
        if name in ("map", "filter", "reduce") and args and args[0]:
            args = (self.function(args[0]), *args[1:])
        if name in ("map", "filter"):  # they go only as far as they are asked to
            args = (args[0], *(self._each(iter(each)) for each in args[1:]))
        elif name in SHORTER and all(isinstance(each, HASHED) for each in args):
            self.read += min([length, *map(len, args)])
        elif name in ARGUMENTS | BOTH | SHORTER or name == "sorted":
            self.read += length * (name in BOTH and (name != "remove" or type(held) is not set))
            args = tuple(map(self.whole, args))
        elif name == "index":  # before the call, which may raise
            self.holds(args[0], held)
        result = called(*args, **options)
        if name in ("sort", "sorted"):
            length = len(result) if name == "sorted" else length
            self.sorting += length * (length.bit_length() - 1)
        elif name in ("pop", "insert") and args and isinstance(held, SEQUENCES):
            self.tails += length * (args[0] == 0)
            self.read += len(range(length)[args[0] :]) * (args[0] != 0)
        elif name == "print":
            self.tails += sum(map(size, args))
        self.unknown += name == "sum" and type(result) not in SMALL
        return result
