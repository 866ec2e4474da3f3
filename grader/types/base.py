"""What every type can do: be read from YAML, generated, checked, compared and shown."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NoReturn

from grader.i18n import _, about
from grader.types.choices import Draw
from grader.types.illustration import Picture
from grader.values.printing import excerpt, literal
from grader.values.records import Record

MOST_TINY = 20_000
Scope = dict[int, Record]  # the linked records that one case has named so far


class BadValue(ValueError):
    """The YAML does not describe a value of this type."""


class Wrong(Exception):
    """A result is not the right one. `focus` is the text of the part to show.

    `example` is an input on which the result, if it is something to run, behaves wrongly.
    """

    def __init__(self, reason: str, focus: str = "", example: str | None = None) -> None:
        super().__init__(reason)
        self.reason, self.focus, self.example = reason, focus, example
        self.within = "", ""  # the part at fault and its right value, should the whole be too long

    def inside(self, place: str, texts: tuple[str, str] = ("", "")) -> Wrong:
        """Says in which part of a result the fault is."""
        self.reason = about(place, self.reason)
        self.within = self.within if self.within[0] else texts
        return self


class Malformed(Wrong):
    """A result does not even have the right shape."""


@dataclass(frozen=True)
class Convention:
    """A second way to build the values of a type. A file may choose it, for all its answers."""

    result: Type  # judges the results in place of the usual type
    convert: Callable[[Any], None]  # changes an argument, in place, to follow it
    adapter: str  # the source of `_adapted(function)`, which makes the reference follow it


class Type:
    has_key = True  # False if only `compare` can tell that two values mean the same
    stands_alone = False  # True if it can only be a whole result
    is_text = False  # True if an answer of this type is written between quotes
    is_approximate = False  # True if close values are right, even as elements of a set
    alternatives: Mapping[str, Any] = {}  # the constructors of a variant, each with its TupleOf

    def read(self, data: Any, scope: Scope) -> Any:
        """The value that this YAML data stands for."""
        self.check(data)
        return data

    def read_expected(self, data: Any) -> Any:
        """What an example expects: a value, or a description that several values fit."""
        return self.read(data, {})

    def is_description(self, expected: Any) -> bool:
        return False

    def relate(self, expected: Any, arguments: Sequence[Any]) -> None:
        """Points the parts of this type, in what an example expects, at its arguments."""

    def tiny(self, size: int) -> list[Any]:
        """The YAML data of all the values up to this size."""
        raise BadValue(_("this type has no list of tiny values: remove `all`"))

    def random(self, draw: Draw) -> Any:
        raise BadValue(_("this type cannot be generated: remove `random`"))

    def check(self, value: Any) -> None:
        """Raises Wrong unless the value has this type. The methods below may assume that."""
        raise NotImplementedError

    def all_fit(self, values: Sequence[Any]) -> bool:
        """A quick way to tell that `check` takes each of these. False if there is none."""
        return False

    def check_against(self, value: Any, arguments: Sequence[tuple[Type, Any]]) -> None:
        """Raises Wrong unless a result fits the arguments, when several results may be right."""

    def compare(self, got: Any, expected: Any, about: str = "") -> None:
        """Raises Wrong unless they mean the same. `about` is the argument's `title`."""
        if self.key(got) != self.key(expected):
            found, wanted = self.show(got), self.show(expected)
            raise Wrong(
                _(
                    "{found} should be {wanted}",
                    found=excerpt(found, other=wanted),
                    wanted=excerpt(wanted, other=found),
                )
            )

    def compare_changed(self, got: Any, expected: Any) -> None:
        """Compares an argument that the call was meant to change."""
        self.compare(got, expected)

    def check_apart(self, results: Sequence[Any]) -> None:
        """Raises Wrong if the parts of this type clash between results that must be fresh."""

    def other_convention(self) -> Convention | None:
        return None

    def key(self, value: Any) -> Hashable:
        """Equal for values that mean the same."""
        return value  # type: ignore[no-any-return]

    def show(self, value: Any) -> str:
        return literal(value)

    def show_result(self, value: Any) -> str:
        """Nothing, if there is nothing to learn from it."""
        return self.show(value)

    def show_expected(self, expected: Any) -> str:
        """Nothing, if it is just one of many that are right."""
        return self.show(expected)

    def picture(self, value: Any) -> Picture | None:
        return None

    def title(self, value: Any) -> str:
        """What to call the result of a function whose one argument is this value."""
        return ""

    def describe(self, value: Any) -> str:
        """The value in the sheet's terms, for use in a sentence."""
        return excerpt(self.show(value))

    def measures(self) -> dict[str, Callable[[Any], float]]:
        """The quantities that a question may bound."""
        return {}

    def measure_name(self, measure: str) -> str:
        return {"value": _("the result"), "size": _("the size")}.get(measure, measure)

    def within(self) -> Iterator[Type]:
        """This type and those that it is made of, once each."""
        kinds: list[Type] = [self]
        for kind in kinds:
            yield kind
            for held in list(vars(kind).values()):
                held = list(held.values()) if type(held) is dict else held
                for part in held if type(held) in (tuple, list) else (held,):
                    if isinstance(part, Type) and all(part is not each for each in kinds):
                        kinds.append(part)

    @cached_property
    def is_keyed(self) -> bool:
        """Whether `key` alone tells that two values mean the same."""
        return all(kind.has_key for kind in self.within())

    @cached_property
    def is_own_key(self) -> bool:
        return type(self).key is Type.key

    @cached_property
    def is_recursive(self) -> bool:
        fields = self.alternatives.values()
        return any(self is kind for each in fields for kind in each.within())

    @cached_property
    def is_unbounded(self) -> bool:
        """Whether its values may hold those of a recursive type."""
        return any(kind.is_recursive for kind in self.within())

    def classes(self) -> dict[str, int]:
        """The given classes that its values use, and how many fields each has."""
        return {}


def limit_tiny(count: int) -> None:
    if count > MOST_TINY:
        raise BadValue(
            _("this makes more than {most_tiny} cases: lower `all`", most_tiny=MOST_TINY)
        )


def need(data: Any, kind: type, what: str) -> Any:
    if type(data) is not kind:
        raise BadValue(_("write {what} in place of {data!r}", what=what, data=data))
    return data


def refuse(value: Any, wanted: str) -> NoReturn:
    text = excerpt(literal(value))
    raise Malformed(_("found {value} where {wanted} is needed", value=text, wanted=wanted), text)


def check_record(value: Any, name: str) -> None:
    if type(value) is not Record or value.name != name:
        refuse(value, _("an instance of {name}", name=name))
