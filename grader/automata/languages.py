"""Finite automata, and a shortest word on which two of them disagree."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from grader.values.wire import TooBig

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
    def rows(self) -> Rows:
        """Kept, so that an expected automaton is explored once for a whole class."""
        return Rows(self)

    def used_states(self) -> set[Any]:
        """Those that are initial, accepting, or at an end of a transition."""
        return {*self.initial, *self.accepting, *(q for edge in self.edges for q in edge[::2])}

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


class Rows(dict[Any, dict[Any, Any]]):
    """An equivalent DFA's transitions, by state. None is the sink. An NFA's are found on demand."""

    def __init__(self, automaton: Automaton) -> None:
        super().__init__({state: {} for state in (None, *automaton.states)})
        for origin, letter, target in automaton.edges:
            self[origin][letter] = target
        self.letters = set().union(*self.values())
        # Kept with each row, so that a verdict does not depend on who came first.
        self.work: dict[Subset, int] = {}
        is_forked = sum(map(len, self.values())) < len(automaton.edges)
        if len(automaton.initial) == 1 and not is_forked and None not in self.letters:
            self.start, self.accepting = automaton.initial[0], set(automaton.accepting)
        else:
            self.walker = Walker(automaton)
            self.start, self.accepting = self.walker.start, set()
            self.clear()
            self[None] = {}

    def __missing__(self, states: Subset) -> dict[Any, Subset]:
        walker, row = self.walker, {}
        walker.work = 0
        for letter, targets in walker.moves(states).items():
            row[letter] = walker.close(targets)
            if walker.work > MOST_WORK:
                raise TooBig("size")
        if not walker.accepting.isdisjoint(states):
            self.accepting.add(states)
        self[states], self.work[states] = row, walker.work
        return row


def accepts(automaton: Automaton, word: Iterable[Any]) -> bool:
    walker = Walker(automaton)
    states = walker.start
    for letter in word:
        states = walker.close(walker.moves(states).get(letter, NOWHERE))
    return not walker.accepting.isdisjoint(states)


def _legibility(letter: Any) -> tuple[bool, Any]:
    """Among the shortest words, 'a' makes a better example than '\\x00'."""
    return not "a" <= str(letter) <= "z", letter


def separating_word(first: Automaton, second: Automaton) -> tuple[list[Any], bool] | None:
    """A shortest word in just one of the languages, and whether that is the first; or None."""
    left, right, work = Rows(first), second.rows, 0
    letters = sorted((left.letters | right.letters) - {None}, key=_legibility)
    pairs = [(left.start, right.start)]
    came_from: dict[tuple[Any, Any], Any] = {pairs[0]: None}
    for pair in pairs:  # breadth first, hence a shortest word
        here, there = pair
        ours, theirs = left[here], right[there]
        if (accepted := here in left.accepting) != (there in right.accepting):
            word = []
            while came_from[pair]:
                pair, letter = came_from[pair]
                word.append(letter)
            return word[::-1], accepted
        work += len(letters) + left.work.get(here, 0) + right.work.get(there, 0)
        if work > MOST_WORK:
            raise TooBig("size")
        for letter in letters:
            after = ours.get(letter), theirs.get(letter)
            if after not in came_from:
                came_from[after] = pair, letter
                pairs.append(after)
    return None
