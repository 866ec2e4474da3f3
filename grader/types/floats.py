"""Floating-point numbers, which are right when they are close enough."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import Any

from grader.i18n import _
from grader.types.base import BadValue, Scope, Type, refuse
from grader.types.choices import Draw


def read_float(data: Any) -> float:
    """YAML leaves `1e-3`, `inf` and `nan` as text."""
    try:
        return float(str(data))
    except ValueError:
        raise BadValue(_("write a number such as 2.5 in place of {data!r}", data=data)) from None


@dataclass(frozen=True)
class Float(Type):
    relative: float = 1e-6
    absolute: float = 1e-9
    has_key = False
    is_approximate = True

    def read(self, data: Any, scope: Scope) -> Any:
        return read_float(data)

    def tiny(self, size: int) -> list[Any]:
        return [0.0, *((step / 2 if step % 2 else -step / 2) for step in range(1, size + 1))]

    def random(self, draw: Draw) -> Any:
        # Sums of such fractions are exact: their order cannot tip a comparison in an answer.
        steps = draw.rng.choice((2, 8, 256))
        return draw.rng.randint(-draw.size * steps, draw.size * steps) / steps

    def check(self, value: Any) -> None:
        if type(value) is not float and (type(value) is not int or value.bit_length() > 1023):
            refuse(value, _("a number"))

    def compare(self, got: Any, expected: Any, about: str = "") -> None:
        self.check(got)  # an argument that was changed in place has had no check
        if not math.isclose(got, expected, rel_tol=self.relative, abs_tol=self.absolute):
            super().compare(got, expected)

    def key(self, value: Any) -> Hashable:
        return value if value == value else "nan"

    def measures(self) -> dict[str, Callable[[Any], float]]:
        return {"value": lambda value: value}


def define_float(data: Any) -> Float:
    if isinstance(data, dict) and list(data) != ["tolerance"]:
        raise BadValue(_("write a float's tolerance as {{float: {{tolerance: 0.001}}}}"))
    tolerance = read_float(data["tolerance"] if isinstance(data, dict) else data)
    if not 0 <= tolerance < 1:
        raise BadValue(
            _(
                "write a tolerance from 0 to less than 1 in place of {tolerance}",
                tolerance=tolerance,
            )
        )
    return Float(tolerance, tolerance)
