"""Inside a worker: arguments that hold other values for a while, as if edited in place."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from copy import copy
from typing import Any

from grader.sandbox.classes import Classes


def call_before_edit(
    function: Callable[..., Any], arguments: Sequence[Any], earlier: Sequence[Any], classes: Classes
) -> None:
    """Calls it on these very objects while they hold the earlier values, then gives theirs back."""
    disguise = _Disguise(classes)
    disguised = list(map(disguise.put_on, arguments, earlier))
    with suppress(Exception):  # the earlier values are judged in a case of their own
        function(*disguised)
    for value, contents in disguise.saved.values():
        _fill(value, contents)


class _Disguise:
    def __init__(self, classes: Classes) -> None:
        self.classes = classes
        self.saved: dict[int, tuple[Any, Any]] = {}  # each object, with what it held
        self.stand_ins: dict[int, Any] = {}  # for the earlier objects

    def put_on(self, value: Any, earlier: Any) -> Any:
        """The value, made equal to the earlier one; or that one, if the value cannot change."""
        if id(earlier) in self.stand_ins:
            return self.stand_ins[id(earlier)]
        if type(value) is not type(earlier) or id(value) in self.saved:
            return earlier
        if type(value) is tuple:
            parts = tuple(self.parts(value, earlier))
            return value if parts == value else parts
        if type(value) in (list, set, dict):
            self.keep(value, earlier, copy(value))
            _fill(value, self.parts(value, earlier) if type(value) is list else earlier)
            return value
        names = self.classes.fields.get(type(value).__name__)
        if names is None:
            return value if value == earlier else earlier
        held = {name: getattr(value, name) for name in names}
        fields = {} if _is_frozen(value) else held
        self.keep(value, earlier, fields)
        wanted = {name: self.put_on(held[name], getattr(earlier, name)) for name in names}
        if fields:
            _fill(value, wanted)
        elif wanted != held:
            self.stand_ins[id(earlier)] = earlier
        return self.stand_ins[id(earlier)]

    def keep(self, value: Any, earlier: Any, contents: Any) -> None:
        self.saved[id(value)], self.stand_ins[id(earlier)] = (value, contents), value

    def parts(self, values: Sequence[Any], earlier: Sequence[Any]) -> list[Any]:
        padded = [*values, *[None] * len(earlier)]
        return list(map(self.put_on, padded, earlier))


def _is_frozen(record: Any) -> bool:
    return getattr(getattr(record, "__dataclass_params__", None), "frozen", False)


def _fill(value: Any, contents: Any) -> None:
    if type(value) is list:
        value[:] = contents
    elif type(value) in (set, dict):
        value.clear()
        value.update(contents)
    else:
        for name, part in contents.items():
            setattr(value, name, part)
