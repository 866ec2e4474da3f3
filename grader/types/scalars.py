"""Numbers, letters, text and truth values."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

from grader.i18n import _
from grader.types.base import Type, Wrong, refuse
from grader.types.choices import Draw
from grader.values.wire import TooBig

MOST_BITS = 256


class Unit(Type):
    def check(self, value: Any) -> None:
        if value is not None:
            refuse(value, "None")

    def show_result(self, value: Any) -> str:
        return ""

    def show_expected(self, expected: Any) -> str:
        return ""


class Bool(Type):
    def tiny(self, size: int) -> list[Any]:
        return [False, True]

    def random(self, draw: Draw) -> Any:
        return draw.rng.random() < 0.5

    def check(self, value: Any) -> None:
        if type(value) is not bool:
            refuse(value, _("True or False"))


class Int(Type):
    def tiny(self, size: int) -> list[Any]:
        return list(range(size + 1))

    def random(self, draw: Draw) -> Any:
        return draw.count()

    def check(self, value: Any) -> None:
        if type(value) is not int:
            refuse(value, _("an integer"))
        if value.bit_length() > MOST_BITS:
            raise TooBig("size")

    def all_fit(self, values: Sequence[Any]) -> bool:
        return set(map(type, values)) == {int} and max(map(int.bit_length, values)) <= MOST_BITS

    def measures(self) -> dict[str, Callable[[Any], float]]:
        return {"value": lambda value: value}


class Signed(Int):
    """What `int` stands for in a sheet with `negatives: true`."""

    def tiny(self, size: int) -> list[Any]:
        return sorted(range(-size, size + 1), key=abs)

    def random(self, draw: Draw) -> Any:
        # A long list would hardly ever be all negative by chance.
        if "highest" not in draw.shared:
            draw.shared["highest"] = -1 if draw.rng.random() < 0.2 else draw.size
        return draw.rng.randint(-max(1, draw.size), draw.shared["highest"])


class Natural(Int):
    """Never drawn negative, and meant so."""


class Positive(Int):
    def tiny(self, size: int) -> list[Any]:
        return list(range(1, size + 1))

    def random(self, draw: Draw) -> Any:
        return max(1, draw.count())


class Number(Int):
    """A result that only `measures` judge: many numbers are right."""

    def check(self, value: Any) -> None:
        if type(value) is not int and not (type(value) is float and math.isfinite(value)):
            refuse(value, _("a number"))

    def compare(self, got: Any, expected: Any, about: str = "") -> None:
        pass

    def show_expected(self, expected: Any) -> str:
        return ""


class Char(Type):
    def tiny(self, size: int) -> list[Any]:
        return ["a", "b"]

    def random(self, draw: Draw) -> Any:
        return draw.rng.choice(draw.letters)

    def check(self, value: Any) -> None:
        if type(value) is not str or len(value) != 1:
            refuse(value, _("a single character"))


class String(Type):
    is_text = True

    def tiny(self, size: int) -> list[Any]:
        return ["".join(word) for n in range(size + 1) for word in product("ab", repeat=n)]

    def random(self, draw: Draw) -> Any:
        return "".join(draw.rng.choice(draw.letters) for _letter in range(draw.count()))

    def check(self, value: Any) -> None:
        if type(value) is not str:
            refuse(value, _("a string"))

    def measures(self) -> dict[str, Callable[[Any], float]]:
        return {"size": len}


@dataclass(frozen=True)
class Complexity(String):
    """One of some listed forms, such as O(n * m), however it is spelt."""

    forms: tuple[str, ...]

    def check(self, value: Any) -> None:
        super().check(value)
        if self.key(value) not in map(self.key, self.forms):
            raise Wrong(_("the answer must be one of {forms}", forms=", ".join(self.forms)))

    def key(self, value: Any) -> Hashable:
        text = re.sub(r"[\s$\\{}]", "", value[:100].lower())
        text = text.replace("**", "^").replace("²", "^2").replace("³", "^3")
        text = re.sub(r"^(?:(?:mathcal)?o|[0θ𝒪]|theta)(?=\()", "", text)
        text = re.sub(r"(?:log|ln)_?[2₂]?", "L", text)
        text = re.sub(r"(\([^()+]*\)|[^\W\d])\^(\d)(?!\d)", lambda to: to[1] * int(to[2]), text)
        text = re.sub(r"times|cdot|[*×·⋅.()]", "", text)
        if "x" not in "".join(self.forms):  # it is then a multiplication sign
            text = text.replace("x", "")
        terms = (re.findall(r"L*.(?:\^.)?", term) for term in text.split("+"))
        return tuple(sorted(tuple(sorted(factors)) for factors in terms))
