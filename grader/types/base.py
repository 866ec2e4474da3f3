"""What every type can do: be read from YAML, generated, checked, compared and shown."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NoReturn

from grader.automata import Automaton, automaton_of, parse, separating_word
from grader.automata.pictures.labels import arrows
from grader.i18n import _, about
from grader.values.printing import excerpt, literal
from grader.values.records import Record

if TYPE_CHECKING:
    from grader.types.choices import Draw

Scope = dict[int, Record]  # the linked states that one case has named so far


class BadValue(ValueError):
    """The YAML does not describe a value of this type."""


class Wrong(Exception):
    """A result is not the right one. `focus` is the text of the part to show."""

    def __init__(self, reason: str, focus: str = "", word: str | None = None) -> None:
        super().__init__(reason)
        self.reason, self.focus, self.word = reason, focus, word
        self.within = "", ""  # the part at fault and its right value, should the whole be too long

    def inside(self, place: str, texts: tuple[str, str] = ("", "")) -> Wrong:
        """Says in which part of a result the fault is."""
        self.reason = about(place, self.reason)
        self.within = self.within if self.within[0] else texts
        return self


class Malformed(Wrong):
    """A result does not even have the right shape."""


class Type:
    def read(self, data: Any, scope: Scope) -> Any:
        """The value that this YAML data stands for."""
        self.check(data)
        return data

    def tiny(self, size: int) -> list[Any]:
        """The YAML data of all the values up to this size."""
        raise BadValue("this type has no list of tiny values: remove `all`")

    def random(self, draw: Draw) -> Any:
        raise BadValue("this type cannot be generated: remove `random`")

    def check(self, value: Any) -> None:
        """Raises Wrong unless the value has this type. The methods below may assume that."""
        raise NotImplementedError

    def check_against(self, value: Any, arguments: Sequence[tuple[Type, Any]]) -> None:
        """Raises Wrong unless a result fits the arguments, when several results may be right."""

    def compare(self, got: Any, expected: Any, about: str = "") -> None:
        """Raises Wrong unless they mean the same. `about` names the expected language."""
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

    def key(self, value: Any) -> Hashable:
        """Equal for values that mean the same."""
        return value  # type: ignore[no-any-return]

    def show(self, value: Any) -> str:
        return literal(value)

    def describe(self, value: Any) -> str:
        """The value in the sheet's terms, for use in a sentence."""
        return excerpt(self.show(value))

    def measures(self) -> dict[str, Callable[[Any], float]]:
        """The quantities that a question may bound."""
        return {}

    def classes(self) -> dict[str, int]:
        """The given classes that its values use, and how many fields each has."""
        return {}


class Language(Type):
    """A type whose values stand for languages, and compare as such."""

    def automaton(self, value: Any) -> Automaton:
        raise NotImplementedError

    def language(self, value: Any) -> Automaton:
        """An expected value may be just a language: see `read_expected`."""
        return value if isinstance(value, Automaton) else self.automaton(value)

    def compare(self, got: Any, expected: Any, about: str = "") -> None:
        is_record = type(expected) is Record
        wanted = _once(self.language, expected) if is_record else self.language(expected)
        difference = separating_word(self.automaton(got), wanted)
        if difference:
            letters, accepted = difference
            word = "".join(map(str, letters))
            shown = excerpt(repr(word)) if word else _("the empty word")
            raise Wrong(self.disagreement(shown, accepted, wanted.name or about), word=word)

    def disagreement(self, word: str, accepted: bool, about: str) -> str:
        if about and accepted:
            return _("your automaton accepts {word}, which {name} does not", word=word, name=about)
        if about:
            return _("your automaton rejects {word}, which {name} accepts", word=word, name=about)
        if accepted:
            return _("your automaton accepts {word}, and should not", word=word)
        return _("your automaton rejects {word}, and should accept it", word=word)

    def show(self, value: Any) -> str:
        automaton = self.language(value)
        if automaton.name:
            return _("the language {name}", name=automaton.name)
        clauses = [f"start {' '.join(map(str, automaton.initial))}"]
        clauses += [f"{origin} -{text}-> {to}" for origin, text, to in arrows(automaton)[:200]]
        accepting = " ".join(map(str, automaton.accepting[:200]))
        return ", ".join(clauses + [f"accept {accepting}"] * bool(accepting))

    def measures(self) -> dict[str, Callable[[Any], float]]:
        return {
            "states": lambda value: len(self.language(value).states),
            "transitions": lambda value: len(self.language(value).edges),
            "terminal_states": lambda value: len(self.language(value).accepting),
        }


@lru_cache(maxsize=4096)
def _once(language: Callable[[Any], Automaton], expected: Record) -> Automaton:
    return language(expected)


def read_expected(kind: Type, data: Any) -> Any:
    """Like `read`, but `{language: "a|b"}` may stand for any value with that language."""
    if isinstance(kind, Language) and isinstance(data, dict) and list(data) == ["language"]:
        text = need(data["language"], str, "a regular expression in quotes")
        return automaton_of(parse(text), text)
    return kind.read(data, {})


def need(data: Any, kind: type, what: str) -> Any:
    if type(data) is not kind:
        raise BadValue(f"write {what} in place of {data!r}")
    return data


def refuse(value: Any, wanted: str) -> NoReturn:
    text = excerpt(literal(value))
    raise Malformed(_("found {value} where {wanted} is needed", value=text, wanted=wanted), text)


def check_record(value: Any, name: str) -> None:
    if type(value) is not Record or value.name != name:
        refuse(value, _("an instance of {name}", name=name))
