"""What `grade check` can tell from the statements alone. There is nothing to fill in."""

from collections.abc import Iterable
from typing import Any

LETTERS_OF_E = 5


def sets_of_e(args: object, result: Any) -> str | None:
    _eps, first, last, following = result
    if not (first and last and following):
        return "E has words of several letters, so none of these sets is empty"
    return _positions([*first, *last, *(p for pair in following for p in pair)], LETTERS_OF_E)


def in_excess(args: object, result: Any) -> str | None:
    first, following = result
    return _positions([*first, *(p for pair in following for p in pair)], 4)


def automaton_of_e(args: object, result: Any) -> str | None:
    if set(result.etats) != set(range(LETTERS_OF_E + 1)) or result.initial != 0:
        return "the states are 0, which is initial, and the positions of E"
    used = {letter for (_origin, letter), targets in result.transitions.items() if targets}
    if used != {"a", "b"}:
        return "the transitions read the letters of E, a and b"
    if {q for targets in result.transitions.values() for q in targets} != set(result.etats) - {0}:
        return "each position is the end of some transition, and state 0 of none"
    return None if result.acceptants else "no state is accepting"


def subsets_of_e(args: object, result: Any) -> str | None:
    if not all(result):
        return "list the non-empty sets only"
    if not any(0 in states for states in result):
        return "the initial set is missing"
    positions = {q for states in result for q in states} - {0}
    if reason := _positions(positions, LETTERS_OF_E):
        return reason
    return None if len(positions) == LETTERS_OF_E else "some position of E is in none of these sets"


def _positions(found: Iterable[int], count: int) -> str | None:
    for position in sorted(found):
        if not 1 <= position <= count:
            return f"there is no position {position}: they go from 1 to {count}"
    return None
