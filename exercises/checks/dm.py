"""What `grade check` can tell from the statements alone. There is nothing to fill in."""

from typing import Any

from grader.automata.plausible import why_not_for_a_figure

EPSILON = -1
STATES = range(5)


def expression(args: object, result: str) -> str | None:
    return why_not_for_a_figure(result, "ab", example="a(a|ε)b*")


def figure(args: object, result: Any) -> str | None:
    states, initial, accepting, relation = result
    if reason := _in_figure([*states, *initial, *accepting], relation):
        return reason
    if len(states) != len(STATES):
        return "Figure 1 has five states"
    if len(initial) != 1 or len(accepting) != 1:
        return "Figure 1 has one initial state and one accepting state"
    return None if len(relation) == 7 else "Figure 1 has seven transitions"


def successors(args: object, result: Any) -> str | None:
    if not any(result):
        return "some of these states have a transition that leaves them"
    return _in_figure([q for states in result for q in states])


def accessible(args: object, result: Any) -> str | None:
    for start, found in zip(({0}, {2}, {4}, {1, 3}), result, strict=True):
        if not start <= set(found):
            return "a path may have zero transitions: look again at the definition"
    return _in_figure([q for states in result for q in states])


def decomposition(args: object, result: Any) -> str | None:
    silent, spoken = result
    if reason := _in_figure([], [*silent, *spoken]) or _silent(silent) or _spoken(spoken):
        return reason
    return None if len(silent) + len(spoken) == 7 else "Figure 1 has seven transitions"


def closure(args: object, result: Any) -> str | None:
    if reason := _in_figure([], result) or _silent(result):
        return reason
    if sum(p == q for p, _label, q in result) < len(STATES):
        return "rule 1 is not obeyed for every state"
    return None if len(result) > len(STATES) else "rule 2 adds transitions too"


def composition(args: object, result: Any) -> str | None:
    return _in_figure([], result) or _spoken(result)


def without_epsilon(args: object, result: Any) -> str | None:
    initial, accepting, relation = result
    if reason := _in_figure([*initial, *accepting], relation) or _spoken(relation):
        return reason
    if not initial or len(accepting) != 1:
        return "E(A) keeps the initial states of A, and has the same accepting states"
    return None


def closure_bound(args: tuple[int, ...], result: float) -> str | None:
    (n,) = args
    return _at_least(result, 3 * n)  # n copies of the statement's example


def composition_bound(args: tuple[int, ...], result: float) -> str | None:
    return _at_least(result, max(args))


def _at_least(bound: float, size: int) -> str | None:
    if not bound >= size:
        return f"this is no upper bound: with these sizes, there can be {size} transitions or more"
    return None


def _in_figure(states: list[int], relation: Any = ()) -> str | None:
    for state in [*states, *(q for p, _label, r in relation for q in (p, r))]:
        if state not in STATES:
            return f"Figure 1 has no state {state}"
    for _origin, label, _target in relation:
        if label not in (0, 1, EPSILON):
            return f"Figure 1 has no label {label}: a is 0, b is 1, and ε is epsilon"
    return None


def _silent(relation: Any) -> str | None:
    if not relation or any(label != EPSILON for _origin, label, _target in relation):
        return "a relation of ε-transitions is expected, with no letter, and not empty"
    return None


def _spoken(relation: Any) -> str | None:
    if not relation or any(label == EPSILON for _origin, label, _target in relation):
        return "a relation labelled by letters is expected, with no ε, and not empty"
    return None
