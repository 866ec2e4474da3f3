"""What `grade check` can tell from the statements alone. There is nothing to fill in."""

from typing import Any

POSITIONS = range(1, 6)  # the four letters of E, and the end mark


def sets_of_e(args: object, result: Any) -> str | None:
    first, following = result
    if reason := _positions([first, following, *following.values()]):
        return reason
    if len(following) != len(POSITIONS):
        return "suiv has an entry for each position, the end mark included"
    if not first or not any(following.values()):
        return "E has words of several letters, so fst and suiv are not empty"
    return None


def walk(args: object, result: Any) -> str | None:
    if len(result) != 6:
        return "list six states: the initial one, then one for each letter"
    return _positions(result) if result[0] else "the initial state is not empty"


def costs(args: object, result: Any) -> str | None:
    if len({"".join(cost.split()) for cost in result}) == 1:
        return "reading one letter and reading a whole word cannot cost the same"
    return None


def suffix(args: object, result: Any) -> str | None:
    if set(result) != {"b"}:
        return "z is a word made of b alone, with at least one letter"
    if result == "bbbbbbbb":
        return "the statement's example shows the form only: it is not the answer"
    return None


def _positions(sets: list[Any]) -> str | None:
    for position in sorted(p for each in sets for p in each):
        if position not in POSITIONS:
            return f"there is no position {position}: they go from 1 to 5, the end mark included"
    return None
