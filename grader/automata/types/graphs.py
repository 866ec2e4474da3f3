"""States, labels, and graphs as lists of transitions."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import permutations
from typing import Any

from grader.automata.types.generation import case_states, random_edges
from grader.i18n import _
from grader.types.base import Type
from grader.types.choices import Draw
from grader.types.containers import SetOf, TupleOf
from grader.types.scalars import Int

EPSILON = -1
LABELS = ((0, 1), (0, 1), (0, 1, 2), (0, 7, 1000))  # for each flavour of case


@dataclass(frozen=True)
class State(Int):
    def random(self, draw: Draw) -> Any:
        return draw.rng.choice(draw.shared.get("last automaton's states") or case_states(draw))

    def describe(self, value: Any) -> str:
        return _("state {number}", number=super().describe(value))


@dataclass(frozen=True)
class Label(Int):
    """A natural number for a letter, or -1 for ε."""

    letters: bool = True
    epsilon: bool = True

    def tiny(self, size: int) -> list[Any]:
        return [0] * self.letters + [EPSILON] * self.epsilon

    def random(self, draw: Draw) -> Any:
        if self.epsilon and (not self.letters or draw.rng.random() < 0.45):
            return EPSILON
        return draw.rng.choice(LABELS[draw.flavour])

    def describe(self, value: Any) -> str:
        return "ε" if value == EPSILON else super().describe(value)


@dataclass(frozen=True)
class Graph(SetOf):
    """A set of (state, label, state), generated as paths, cycles and trees."""

    item: TupleOf

    def tiny(self, size: int) -> list[Any]:
        edges = self.item.tiny(1)
        return [list(row) for n in range(size + 1) for row in permutations(edges, n)]

    def elements(self, draw: Draw) -> list[Any]:
        states = draw.rng.sample(case_states(draw), max(1, draw.count()))
        return random_edges(draw, states, lambda: self.item.items[1].random(draw))


def graph_of(label: Type) -> Graph:
    return Graph(TupleOf((State(), label, State())))
