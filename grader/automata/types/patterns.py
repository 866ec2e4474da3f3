"""Regular expressions as text."""

from __future__ import annotations

import re
from typing import Any

from grader.automata import Automaton, BadExpression, automaton_of, parse, text_of
from grader.automata.types.trees import ARITIES, Denotation, Expression
from grader.types.base import Wrong
from grader.types.choices import Draw
from grader.types.scalars import Char, String
from grader.values.printing import excerpt
from grader.values.wire import TooBig

LONGEST_TEXT = 2000
SPELLINGS = {r"\\?(?:var)?epsilon|eps|[ϵɛ]": "ε", "∪": "|", r"\^\*|∗": "*"}
UNION_OF_NOTHING = re.compile(r"\+\s*(?:[)|+]|$)")  # that `+` can only mean "one or more"


class Regex(String):
    """Any text, generated as a well-formed expression in which `()` is ε."""

    trees = Expression({name: name for name in ARITIES if name != "nothing"}, Char())

    def tiny(self, size: int) -> list[Any]:
        return list(map(self.spelt, self.trees.tiny(size)))

    def random(self, draw: Draw) -> Any:
        return self.spelt(text_of(self.trees.random_expression(draw)))

    def title(self, value: Any) -> str:
        return excerpt(self.describe(value))

    def spelt(self, text: str) -> str:
        return re.sub(r"(\\.)|ε", lambda found: found[1] or "()", text)  # `\ε` is a letter


class Pattern(Denotation):
    """An expression as text, in which `+` may be a union or mean "one or more"."""

    is_text = True

    def readings(self, text: str) -> list[Automaton]:
        for spelling, sign in SPELLINGS.items():
            text = re.sub(spelling, sign, text)
        found, fault = [], ""
        ambiguous = "+" in text and not UNION_OF_NOTHING.search(text)
        for unions in ("|", "|+") if ambiguous else ("|",):
            try:
                found.append(automaton_of(parse(text, unions)))
            except BadExpression as error:
                fault = str(error)
        if not found:
            raise Wrong(fault)
        return found

    def check(self, value: Any) -> None:
        String().check(value)
        if len(value) > LONGEST_TEXT:
            raise TooBig("size", LONGEST_TEXT)
        self.readings(value)

    def automaton(self, value: Any) -> Automaton:
        return value if isinstance(value, Automaton) else self.readings(value)[0]

    def compare(self, got: Any, expected: Any, about: str = "") -> None:
        faults = []
        for reading in self.readings(got):
            try:
                return super().compare(reading, expected)
            except Wrong as wrong:
                faults.append(wrong)
        # The reading that holds out longer is more likely the one that was meant.
        raise max(faults, key=lambda wrong: len(wrong.example or ""))
