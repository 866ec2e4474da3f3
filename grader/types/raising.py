"""The result of a function that must raise an exception on some arguments."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from grader.i18n import _
from grader.types.base import BadValue, Scope, Type, Wrong, refuse
from grader.types.variants import RecordOf
from grader.values.records import Record
from grader.values.wire import RAISED


@dataclass(frozen=True)
class ExceptionNames(Type):
    """Exceptions of which only the class counts. A value is one of these names."""

    names: tuple[str, ...]

    def read(self, data: Any, scope: Scope) -> Any:
        if data not in self.names:
            raise BadValue(
                _(
                    "write {names}, as `type` says, in place of {data!r}",
                    names=_(" or ").join(self.names),
                    data=data,
                )
            )
        return data

    def check(self, value: Any) -> None:
        if value not in self.names:
            refuse(value, " | ".join(self.names))

    def show(self, value: Any) -> str:
        return str(value)


@dataclass(frozen=True)
class Raising(Type):
    result: Type
    error: RecordOf | ExceptionNames

    @property
    def catch(self) -> str | tuple[str, ...]:
        """What to ask a worker to catch."""
        return self.error.name if isinstance(self.error, RecordOf) else self.error.names

    def raised(self, value: Any) -> Any:
        return value["error"] if type(value) is Record and value.name == RAISED else None

    def read(self, data: Any, scope: Scope) -> Any:
        for name in self.error.names if isinstance(self.error, ExceptionNames) else ():
            if data in (f"raises {name}", f"raise {name}"):
                data = {"raises": name}
        if type(data) is dict and list(data) == ["raises"]:
            return Record(RAISED, {"error": self.error.read(data["raises"], scope)})
        try:
            return self.result.read_expected(data)
        except (BadValue, Wrong):
            if type(data) is str and data in self.catch:
                raise BadValue(
                    _("write {{raises: {data}}} in place of {data}", data=data)
                ) from None
            raise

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
            raise Wrong(_("it raises {name}, and should not", name=_name(found)))
        elif wanted:
            raise Wrong(_("it should raise {name}", name=_name(wanted)))
        else:
            self.result.compare(got, expected, about)

    def show(self, value: Any) -> str:
        error = self.raised(value)
        return f"raise {self.error.show(error)}" if error else self.result.show(value)

    def classes(self) -> dict[str, int]:
        return self.result.classes() | self.error.classes()


def _name(error: Record | str) -> str:
    return error if isinstance(error, str) else error.name
