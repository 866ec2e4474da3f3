"""Transitions as a reader wants them: one arrow between two states, with its letters merged."""

from __future__ import annotations

from collections.abc import Collection
from itertools import groupby
from typing import Any

from grader.automata.languages import Automaton

ALPHABET = 256
SHORTEST_RANGE = 4


def letter_text(letter: Any) -> str:
    if letter is None:
        return "ε"
    return {" ": "' '", "ε": "\\ε"}.get(str(letter)) or repr(str(letter))[1:-1]


def label(letters: Collection[Any]) -> str:
    """Such as "ε,a,b", "0-9,_" or "Σ-{a}"."""
    chars = {letter for letter in letters if type(letter) is str and len(letter) == 1}
    parts = sorted(map(letter_text, set(letters) - chars), key=lambda text: text != "ε")
    if len(chars) > ALPHABET * 3 // 4 and max(chars) < chr(ALPHABET):
        absent = set(map(chr, range(ALPHABET))) - chars
        return ",".join([*parts, f"Σ-{{{label(absent)}}}" if absent else "Σ"])
    for _gap, pairs in groupby(enumerate(sorted(chars)), lambda pair: ord(pair[1]) - pair[0]):
        run = [letter_text(char) for _at, char in pairs]
        parts += run if len(run) < SHORTEST_RANGE else [f"{run[0]}-{run[-1]}"]
    return ",".join(parts)


def arrows(automaton: Automaton) -> list[tuple[Any, str, Any]]:
    letters: dict[tuple[Any, Any], list[Any]] = {}
    for origin, letter, target in automaton.edges:
        letters.setdefault((origin, target), []).append(letter)
    return [(origin, label(found), target) for (origin, target), found in letters.items()]
