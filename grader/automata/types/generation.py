"""Tiny and random graphs and automata, for the arguments of cases."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import combinations, pairwise
from typing import Any

from grader.automata import Automaton, Edge
from grader.types.choices import Draw


def case_states(draw: Draw) -> list[int]:
    """The case's state numbers: small ones, or some that are negative, far apart or large."""
    if "states" not in draw.shared:
        rng, count = draw.rng, draw.size + 1
        choices = set(range(count))
        if rng.random() >= 0.4:
            choices |= {-2, -1, *rng.sample(range(257, 2000), count), 10**9, 2**40}
        draw.shared["states"] = rng.sample(sorted(choices), count)
    return list(draw.shared["states"])


def random_edges(draw: Draw, states: Sequence[Any], label: Callable[[], Any]) -> list[Edge]:
    """A graph on these states: a path, a cycle, a tree or none of them, plus stray edges."""
    rng = draw.rng
    shape = rng.choice(("path", "cycle", "tree", "none"))
    pairs = []
    if shape == "tree":
        pairs = [(rng.choice(states[:at]), states[at]) for at in range(1, len(states))]
    elif shape != "none":
        pairs = list(pairwise([*states, states[0]] if shape == "cycle" else states))
    strays = rng.randint(0, len(states) // 2 + 1) + len(states) * (shape == "none")
    pairs += [(rng.choice(states), rng.choice(states)) for _stray in range(strays)]
    pairs += rng.sample(pairs, len(pairs) // 4)  # parallel edges, when the labels differ
    rng.shuffle(pairs)
    return list(dict.fromkeys((origin, label(), target) for origin, target in pairs))


def tiny_automata(size: int, letters: str = "aε", first: int = 1) -> list[str]:
    """Every automaton on two states with up to `size` transitions, accepting in the second."""
    states = (first, first + 1)
    edges = [f"{p} -{letter}-> {q}" for p in states for letter in letters for q in states]
    return [
        ", ".join([str(first), *chosen, f"accept {first + 1}"])
        for count in range(size + 1)
        for chosen in combinations(edges, count)
    ]


def random_nfa(draw: Draw, states: list[int], silent: float = 0.4) -> Automaton:
    rng = draw.rng
    edges = random_edges(
        draw, states, lambda: None if rng.random() < silent else rng.choice(draw.letters)
    )
    accepting = [state for state in states if rng.random() < 0.3] or states[-1:]
    return Automaton(states, states[:1], accepting, edges)


def random_dfa(draw: Draw) -> Automaton:
    rng = draw.rng
    states = list(range(1, draw.count() + 2))
    moves = {(p, c): rng.choice(states) for p in states for c in draw.letters if rng.random() < 0.9}
    moves |= {(state, rng.choice(draw.letters)): state + 1 for state in states[:-1]}
    edges = [(origin, letter, target) for (origin, letter), target in moves.items()]
    return Automaton(states, [1], [state for state in states if rng.random() < 0.5], edges)
