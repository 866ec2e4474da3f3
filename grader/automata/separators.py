"""Judges a word that is meant to tell two automata apart."""

from __future__ import annotations

from grader.automata.languages import Automaton, accepts, separating_word
from grader.i18n import _
from grader.values.printing import excerpt


def why_not_separating(first: Automaton, second: Automaton, word: str | None) -> str | None:
    """None for any shortest word in just one language, or for None if there is no such word."""
    shown = excerpt(repr(word))
    if word is not None and (accepted := accepts(first, word)) == accepts(second, word):
        if accepted:
            return _("{word} is in both languages", word=shown)
        return _("{word} is in neither language", word=shown)
    difference = separating_word(first, second)
    if not difference:
        return None
    shortest = "".join(difference[0])
    other = excerpt(repr(shortest))
    if word is None:
        return _("the languages differ on {word}", word=other)
    if len(word) > len(shortest):
        return _("{word} is not a shortest word: {other} will do", word=shown, other=other)
    return None
