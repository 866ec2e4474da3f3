"""What `grade check` may say of a language given on paper, from its statement alone."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from itertools import product
from typing import Any

from grader.automata.languages import Automaton, accepts
from grader.automata.types.patterns import Pattern
from grader.i18n import _

SHORT = 3  # letters in the words that are tried, as a function's examples are


def why_not_over(automaton: Automaton, letters: str) -> str | None:
    """For a language that uses each of these letters, and is neither empty nor all their words."""
    alive = _reached(automaton.initial, ((p, q) for p, _letter, q in automaton.edges))
    alive &= _reached(automaton.accepting, ((q, p) for p, _letter, q in automaton.edges))
    used = {letter for p, letter, q in automaton.edges if {p, q} <= alive} - {None}
    if not alive:
        return _("this accepts no word at all")
    if foreign := sorted(used - set(letters)):
        return _(
            "{letter} is no letter of this question: use {letters}",
            letter=repr(foreign[0]),
            letters=", ".join(letters),
        )
    if unused := sorted(set(letters) - used):
        return _("no accepted word has the letter {letter}", letter=repr(unused[0]))
    if all(accepts(automaton, word) for word in _short_words(letters)):
        return _("this accepts every short word, and some should be rejected")
    return None


def why_not_on_short_words(
    automaton: Automaton, letters: str, is_wanted: Callable[[str], bool]
) -> str | None:
    """For a language that the statement defines: longer words are left to the student."""
    if reason := why_not_over(automaton, letters):
        return reason
    for word in _short_words(letters):
        if (accepted := accepts(automaton, word)) != is_wanted(word):
            shown = repr(word) if word else _("the empty word")
            if accepted:
                return _("your automaton accepts {word}, and should not", word=shown)
            return _("your automaton rejects {word}, and should accept it", word=shown)
    return None


def why_not_for_a_figure(text: str, letters: str, example: str) -> str | None:
    """For an expression of a figure with a cycle. One way to read its `+` is enough."""

    def why_not(reading: Automaton) -> str | None:
        if reason := why_not_over(reading, letters):
            return reason
        if "*" not in text.replace("∗", "*") and "+" not in text:
            return _("the automaton has a cycle, but this expression repeats nothing")
        (copied,) = Pattern().readings(example)
        if all(accepts(reading, word) == accepts(copied, word) for word in _short_words(letters)):
            return _("the statement's example shows the form only: it is not the answer")
        return None

    reasons = list(map(why_not, Pattern().readings(text)))
    return reasons[0] if all(reasons) else None


def _short_words(letters: str) -> list[str]:
    return ["".join(word) for size in range(SHORT + 1) for word in product(letters, repeat=size)]


def _reached(start: Iterable[Any], arrows: Iterable[tuple[Any, Any]]) -> set[Any]:
    after: dict[Any, list[Any]] = {}
    for origin, target in arrows:
        after.setdefault(origin, []).append(target)
    seen = set(start)
    waiting = list(seen)
    while waiting:
        new = set(after.get(waiting.pop(), ())) - seen
        seen |= new
        waiting += new
    return seen
