"""Automata as text, such as "1 -a-> 2 -ε-> 3, accept 3", and random ones."""

from __future__ import annotations

import re
from itertools import combinations
from typing import Any

from grader.automata import Automaton, Edge
from grader.types.base import BadValue
from grader.types.choices import Draw

TOKEN = re.compile(
    r"\s*(?:-(?P<letter>\\ε|.)->|(?P<state>-?\d+)|(?P<word>start|accept|,))", re.DOTALL
)


def read_automaton(data: Any) -> Automaton:
    """Without `start`, the first state named is the initial one."""
    text = str(data).strip() if type(data) in (str, int) else ""
    lists: dict[str, list[int]] = {"start": [], "accept": [], ",": []}
    states: list[int] = []
    edges: list[Edge] = []
    clause, letter, at = ",", "", 0
    while (token := TOKEN.match(text, at)) and (token["state"] or not letter):
        at = token.end()
        if token["state"]:
            if letter and states:
                read = None if letter == "ε" else letter[-1]
                edges.append((states[-1], read, int(token["state"])))
            states.append(int(token["state"]))
            lists[clause].append(states[-1])
        clause, letter = token["word"] or clause, token["letter"] or ""
    if at < len(text) or letter or not states:
        raise BadValue(f'write an automaton such as "1 -a-> 2, accept 2" in place of {data!r}')
    return Automaton(
        list(dict.fromkeys(states)), lists["start"] or states[:1], lists["accept"], edges
    )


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
    edges = draw.edges(states, lambda: None if rng.random() < silent else rng.choice(draw.letters))
    accepting = [state for state in states if rng.random() < 0.3] or states[-1:]
    return Automaton(states, states[:1], accepting, edges)


def random_dfa(draw: Draw) -> Automaton:
    rng = draw.rng
    states = list(range(1, draw.count() + 2))
    moves = {(p, c): rng.choice(states) for p in states for c in draw.letters if rng.random() < 0.9}
    moves |= {(state, rng.choice(draw.letters)): state + 1 for state in states[:-1]}
    edges = [(origin, letter, target) for (origin, letter), target in moves.items()]
    return Automaton(states, [1], [state for state in states if rng.random() < 0.5], edges)
