"""Finite automata, and a shortest word on which two of them disagree."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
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

    def renamed(self, names: Mapping[Any, Any]) -> Automaton:
        lists = ([names[q] for q in each] for each in (self.states, self.initial, self.accepting))
        states, initial, accepting = lists
        edges = [(names[origin], letter, names[target]) for origin, letter, target in self.edges]
        return Automaton(states, initial, accepting, edges, self.name)


class Walker:
    """Follows all the paths of an automaton at once."""

    def __init__(self, automaton: Automaton) -> None:
        self.work = 0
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
    left, right = Walker(first), Walker(second)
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
        ours, theirs = left.moves(here), right.moves(there)
        for letter in sorted(ours.keys() | theirs.keys(), key=_legibility):
            if left.work + right.work > MOST_WORK:
                raise TooBig("size")
            after = left.close(ours.get(letter, NOWHERE)), right.close(theirs.get(letter, NOWHERE))
            if after not in came_from:
                came_from[after] = pair, letter
                pairs.append(after)
    return None
