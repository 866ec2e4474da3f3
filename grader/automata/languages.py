"""Finite automata, and a shortest word on which two of them disagree."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Any

from grader.graph import TooBig

Edge = tuple[Any, Any, Any]  # origin, letter (None for ε), destination
Subset = frozenset[Hashable]
NOWHERE: Subset = frozenset()
MOST_WORK = 5_000_000  # states visited in one comparison: an answer cannot make it run for ever


@dataclass(frozen=True)
class Automaton:
    states: list[Any]
    initial: list[Any]
    accepting: list[Any]
    edges: list[Edge]
    name: str = field(default="", compare=False)  # an expression for its language, if known

    @cached_property
    def walker(self) -> Walker:
        """Kept, so that an expected automaton is explored once for a whole class."""
        return Walker(self)

    def renamed(self, names: Mapping[Any, Any]) -> Automaton:
        lists = ([names[q] for q in each] for each in (self.states, self.initial, self.accepting))
        states, initial, accepting = lists
        edges = [(names[origin], letter, names[target]) for origin, letter, target in self.edges]
        return Automaton(states, initial, accepting, edges, self.name)


class Walker:
    """Follows all the paths of an automaton at once."""

    def __init__(self, automaton: Automaton) -> None:
        self.work = 0
        self.known: dict[Subset, tuple[dict[Any, Subset], int]] = {}
        self.silent: dict[Hashable, list[Hashable]] = {}
        self.spoken: dict[Hashable, list[tuple[Any, Hashable]]] = {}
        for origin, letter, target in automaton.edges:
            if letter is None:
                self.silent.setdefault(origin, []).append(target)
            else:
                self.spoken.setdefault(origin, []).append((letter, target))
        self.start = self.close(automaton.initial)
        self.accepting = frozenset(automaton.accepting)

    def close(self, states: Iterable[Hashable]) -> Subset:
        if not self.silent:
            return frozenset(states)
        seen = set(states)
        waiting = list(seen)
        for state in waiting:
            targets = self.silent.get(state, ())
            self.work += len(targets)
            for target in targets:
                if target not in seen:
                    seen.add(target)
                    waiting.append(target)
        return frozenset(seen)

    def moves(self, states: Subset) -> dict[Any, list[Hashable]]:
        targets: dict[Any, list[Hashable]] = {}
        for state in states:
            edges = self.spoken.get(state, ())
            self.work += len(edges)
            for letter, target in edges:
                if letter in targets:
                    targets[letter].append(target)
                else:
                    targets[letter] = [target]
        return targets

    def step(self, states: Subset) -> tuple[dict[Any, Subset], int]:
        """Where each letter leads, and the work that it took to find that out."""
        if states not in self.known:
            self.work, after = 0, {}
            for letter, targets in self.moves(states).items():
                after[letter] = self.close(targets)
                if self.work > MOST_WORK:
                    raise TooBig("size")
            self.known[states] = after, self.work
        return self.known[states]


def accepts(automaton: Automaton, word: Iterable[Any]) -> bool:
    walker = Walker(automaton)
    states = walker.start
    for letter in word:
        states = walker.close(walker.moves(states).get(letter, NOWHERE))
    return not walker.accepting.isdisjoint(states)


@cache
def _legibility(letter: Any) -> tuple[bool, Any]:
    """Among the shortest words, 'a' makes a better example than '\\x00'."""
    return not "a" <= str(letter) <= "z", letter


def separating_word(first: Automaton, second: Automaton) -> tuple[list[Any], bool] | None:
    """A shortest word in just one of the languages, and whether that is the first; or None."""
    left, right, work = Walker(first), second.walker, 0
    pairs = [(left.start, right.start)]
    came_from: dict[tuple[Subset, Subset], Any] = {pairs[0]: None}
    for pair in pairs:  # breadth first, hence a shortest word
        here, there = pair
        rejected = left.accepting.isdisjoint(here)
        if rejected != right.accepting.isdisjoint(there):
            word = []
            while came_from[pair]:
                pair, letter = came_from[pair]
                word.append(letter)
            return word[::-1], not rejected
        (ours, our_work), (theirs, their_work) = left.step(here), right.step(there)
        if (work := work + our_work + their_work) > MOST_WORK:
            raise TooBig("size")
        for letter in sorted(ours.keys() | theirs.keys(), key=_legibility):
            after = ours.get(letter, NOWHERE), theirs.get(letter, NOWHERE)
            if after not in came_from:
                came_from[after] = pair, letter
                pairs.append(after)
    return None
