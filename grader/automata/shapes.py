"""Other automata for the same language: tidier ones, and those that a type insists on."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from grader.automata import Automaton, Edge
from grader.automata.languages import Subset, Walker
from grader.values.wire import TooBig

MOST_STATES = 2000


def sinks(automaton: Automaton) -> list[Any]:
    """The rejecting states that loop on every letter and go nowhere, or that no arrow touches."""
    moves: dict[Any, set[tuple[Any, Any]]] = {}
    for origin, letter, target in automaton.edges:
        moves.setdefault(origin, set()).add((letter, target))
        moves.setdefault(target, set())
    alphabet = {letter for _origin, letter, _target in automaton.edges}
    kept = {*automaton.initial, *automaton.accepting}
    return [
        state
        for state in automaton.states
        if state not in kept
        and (state not in moves or moves[state] == {(letter, state) for letter in alphabet})
    ]


def without_sinks(automaton: Automaton) -> Automaton:
    gone = set(sinks(automaton))
    states = [state for state in automaton.states if state not in gone]
    return replace(automaton, states=states, edges=[e for e in automaton.edges if e[2] not in gone])


def by_distance(automaton: Automaton) -> list[Any]:
    """The states, nearest to the start first; those out of reach come last."""
    targets: dict[Any, list[Any]] = {}
    for origin, _letter, target in automaton.edges:
        targets.setdefault(origin, []).append(target)
    found, seen = list(automaton.initial), set(automaton.initial)
    for state in found:
        for target in targets.get(state, ()):
            if target not in seen:
                seen.add(target)
                found.append(target)
    return found + [state for state in automaton.states if state not in seen]


def numbered(automaton: Automaton, first: int = 1) -> Automaton:
    names = {state: at for at, state in enumerate(by_distance(automaton), first)}
    return replace(automaton.renamed(names), states=list(names.values()))


def _walked(automaton: Automaton, deterministic: bool) -> Automaton:
    """Its states are the sets that a Walker meets, so it has one start and no ε."""
    walker = Walker(automaton)
    states: list[Subset] = [walker.start]
    seen, edges = set(states), list[Edge]()
    for state in states:
        for letter, targets in sorted(walker.moves(state).items()):
            groups = [targets] if deterministic else [[target] for target in targets]
            for reached in dict.fromkeys(map(walker.close, groups)):
                edges.append((state, letter, reached))
                if reached not in seen:
                    seen.add(reached)
                    states.append(reached)
        if len(states) > MOST_STATES:
            raise TooBig("size")
    accepting = [state for state in states if state & walker.accepting]
    return numbered(Automaton(states, states[:1], accepting, edges))


def ever_stricter(automaton: Automaton) -> Iterator[Automaton]:
    """With one initial state; then with no ε either; then deterministic."""
    if len(automaton.initial) == 1:
        yield automaton
    yield _walked(automaton, deterministic=False)
    yield _walked(automaton, deterministic=True)
