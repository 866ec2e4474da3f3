"""The random choices that the arguments of one case share, so that they bear on each other."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import pairwise
from random import Random
from typing import Any

from grader.automata import Edge

ALPHABETS = ("ab", "ab", "abc", "a\x00\xff", "bé*", "A \x7f\x80")
LABELS = ((0, 1), (0, 1), (0, 1, 2), (0, 7, 1000))


class Draw:
    def __init__(self, rng: Random, size: int, letters: str = "") -> None:
        self.rng, self.size = rng, size
        self.letters = letters or rng.choice(ALPHABETS)
        self.labels = rng.choice(LABELS)
        self.arguments: list[tuple[Any, Any]] = []  # the type and value of those drawn so far
        self.scope: dict[int, Any] = {}
        self.automaton_states: list[int] = []  # of the last one drawn: a `state` is one of them

    @cached_property
    def states(self) -> list[int]:
        """The case's state numbers: small ones, or some that are negative, far apart or large."""
        count = self.size + 1
        if self.rng.random() < 0.4:
            return self.rng.sample(range(count), count)
        choices = {*range(-2, count), *self.rng.sample(range(257, 2000), count), 10**9, 2**40}
        return self.rng.sample(sorted(choices), count)

    def count(self) -> int:
        """A length up to the size, more often long than short."""
        return max(self.rng.randint(0, self.size), self.rng.randint(0, self.size))

    def edges(self, states: Sequence[Any], label: Callable[[], Any]) -> list[Edge]:
        """A graph on these states: a path, a cycle, a tree or none of them, plus stray edges."""
        rng = self.rng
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
