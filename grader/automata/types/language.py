"""Values that are right when their language is, whatever their shape."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from grader.automata import Automaton, automaton_of, parse, separating_word
from grader.automata.pictures.labels import arrows
from grader.i18n import _
from grader.types.base import Type, Wrong, need
from grader.values.printing import excerpt
from grader.values.records import Record

LARGEST_PICTURE = 40  # states


@dataclass(frozen=True)
class Diagram:
    automaton: Automaton

    def svg(self) -> str | None:
        from grader.automata.pictures.image import svg  # most runs draw nothing

        return svg(self.automaton)

    def title(self) -> str:
        return _("The answer, as an automaton")

    def caption(self, example: str) -> tuple[str, str, str]:
        empty = "" if example else "ε (" + _("the empty word") + ")"
        return _("A shortest word on which it is wrong:"), example, empty


class Language(Type):
    """A type whose values stand for languages, and compare as such."""

    has_key = False

    def read_expected(self, data: Any) -> Any:
        """`{language: "a|b"}` stands for any value with that language."""
        if isinstance(data, dict) and list(data) == ["language"]:
            text = need(data["language"], str, _("a regular expression in quotes"))
            return automaton_of(parse(text), text)
        return super().read_expected(data)

    def is_description(self, expected: Any) -> bool:
        return isinstance(expected, Automaton)

    def automaton(self, value: Any) -> Automaton:
        raise NotImplementedError

    def language(self, value: Any) -> Automaton:
        """An expected value may be just a language: see `read_expected`."""
        return value if isinstance(value, Automaton) else self.automaton(value)

    def compare(self, got: Any, expected: Any, about: str = "") -> None:
        is_record = type(expected) is Record
        wanted = _once(self.language, expected) if is_record else self.language(expected)
        found = self.automaton(got)
        if found != wanted and (difference := separating_word(found, wanted)):
            letters, accepted = difference
            word = "".join(map(str, letters))
            shown = excerpt(repr(word)) if word else _("the empty word")
            raise Wrong(self.disagreement(shown, accepted, wanted.name or about), example=word)

    def disagreement(self, word: str, accepted: bool, about: str) -> str:
        if about == "∅":
            return _(
                "your automaton accepts {word}: no terminal state should be reachable", word=word
            )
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
        clauses = [_("start {states}", states=" ".join(map(str, automaton.initial)))]
        clauses += [f"{origin} -{text}-> {to}" for origin, text, to in arrows(automaton)[:200]]
        accepting = " ".join(map(str, automaton.accepting[:200]))
        return ", ".join(clauses + [_("accept {states}", states=accepting)] * bool(accepting))

    def show_expected(self, expected: Any) -> str:
        return "" if type(expected) is Record else self.show(expected)

    def picture(self, value: Any) -> Diagram | None:
        automaton = self.automaton(value)
        return Diagram(automaton) if len(automaton.states) <= LARGEST_PICTURE else None

    def measure_name(self, measure: str) -> str:
        return {
            "states": _("the number of states"),
            "new_states": _("the number of new states"),
            "terminal_states": _("the number of terminal states"),
            "transitions": _("the number of transitions"),
        }.get(measure) or super().measure_name(measure)

    def measures(self) -> dict[str, Callable[[Any], float]]:
        return {
            "states": lambda value: len(self.language(value).states),
            "transitions": lambda value: len(self.language(value).edges),
            "terminal_states": lambda value: len(self.language(value).accepting),
        }


@lru_cache(maxsize=4096)
def _once(language: Callable[[Any], Automaton], expected: Record) -> Automaton:
    return language(expected)
