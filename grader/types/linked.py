"""NFAs whose states are records that point at each other."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable
from dataclasses import replace
from itertools import repeat
from typing import Any

from grader.automata import Automaton
from grader.i18n import _
from grader.types.base import BadValue, Language, Scope, Type, Wrong, check_record
from grader.types.choices import Draw
from grader.types.containers import ListOf, TupleOf, inside
from grader.types.notation import random_nfa, read_automaton, tiny_automata
from grader.types.scalars import Bool, Char, Int
from grader.values.records import Record


def link(automaton: Automaton, scope: Scope) -> Record:
    """Adds an automaton to the NFA states of a case, and gives its initial one."""
    for index in automaton.states:
        fields = {"trans": [], "eps_trans": [], "terminal": False, "index": index}
        scope.setdefault(index, Record("NfaState", fields, f"s{abs(index)}"))
    for origin, letter, target in automaton.edges:
        if letter is None:
            scope[origin]["eps_trans"].append(scope[target])
        else:
            scope[origin]["trans"].append((letter, scope[target]))
    for index in automaton.accepting:
        scope[index].fields["terminal"] = True
    return scope[automaton.initial[0]]


def moves(state: Record) -> list[tuple[str | None, Record]]:
    fields = state.fields
    return [*fields["trans"], *zip(repeat(None), fields["eps_trans"])]


class AnyState(Type):
    def check(self, value: Any) -> None:
        check_record(value, "NfaState")


NFA_FIELDS = {
    "trans": ListOf(TupleOf((Char(), AnyState()))),
    "eps_trans": ListOf(AnyState()),
    "terminal": Bool(),
    "index": Int(),
}


def check_state(state: Any) -> None:
    check_record(state, "NfaState")
    fields = state.fields
    for name, kind in NFA_FIELDS.items():
        try:
            kind.check(fields[name])
        except Wrong as wrong:
            raise wrong.inside(name) from None
    if fields["trans"] is fields["eps_trans"]:
        raise Wrong(_("trans and eps_trans are one and the same list"))


def reachable(*roots: Record, checking: bool = False) -> list[Record]:
    states = list(dict.fromkeys(roots))
    seen = set(states)
    for state in states:
        if checking:
            check_state(state)
        for _letter, target in moves(state):
            if target not in seen:
                seen.add(target)
                states.append(target)
    return states


def unlink(states: list[Record], accepting: list[Record]) -> Automaton:
    # By position, not index: an answer's indexes may be anything.
    number = {state: at for at, state in enumerate(states, 1)}
    edges = [(number[p], letter, number[q]) for p in states for letter, q in moves(p)]
    return Automaton(list(number.values()), [1], [number[state] for state in accepting], edges)


def check_indexes(states: list[Record]) -> None:
    indexes = Counter(state["index"] for state in states if state.origin is None)
    for index, count in indexes.items():
        if count > 1:
            raise Wrong(_("two states have the index {index}", index=Int().describe(index)))


class NfaState(Type):
    """One of the states that the call was given: only that very object is right."""

    def read(self, data: Any, scope: Scope) -> Any:
        return link(read_automaton(data), scope)

    def random(self, draw: Draw) -> Any:
        if not draw.scope:
            link(random_nfa(draw, list(dict.fromkeys(map(abs, draw.states)))), draw.scope)
        return draw.rng.choice(list(draw.scope.values()))

    def check(self, value: Any) -> None:
        check_record(value, "NfaState")
        Int().check(value["index"])
        if value.origin is None and not value.variable:
            raise Wrong(_("{state} is a copy, not the given state", state=self.describe(value)))

    def key(self, value: Any) -> Hashable:
        return int(value["index"])

    def show(self, value: Any) -> str:
        return f"s{value['index']}"

    def compare_changed(self, got: Any, expected: Any) -> None:
        found = reachable(got, checking=True)
        for state in found:
            self.check(state)
        wanted = reachable(expected)
        have, want = self.facts(found), self.facts(wanted)
        for fact in want:
            if fact not in have:  # a transition that was there need not be added again
                raise Wrong(_("{element} is missing", element=fact))
        for fact in have - want:
            if fact in want:
                raise Wrong(_("{element} appears twice", element=fact))
            raise Wrong(_("{element} should not be there", element=fact))
        terminal = {self.key(state): state["terminal"] for state in wanted}
        for state in found:
            if state["terminal"] != terminal[self.key(state)]:
                raise Wrong(
                    _("{name} was changed by the call", name=f"{self.show(state)}.terminal")
                )

    def facts(self, states: list[Record]) -> Counter[str]:
        return Counter(
            [
                f"({self.show(state)}, {'ε' if letter is None else repr(letter)}, {self.show(to)})"
                for state in states
                for letter, to in moves(state)
            ]
        )

    def classes(self) -> dict[str, int]:
        return {"NfaState": 4}


class Nfa(Language):
    """An NfaState that stands for the language read from it."""

    def read(self, data: Any, scope: Scope) -> Any:
        return link(read_automaton(data), scope)

    def tiny(self, size: int) -> list[Any]:
        return tiny_automata(size)

    def random(self, draw: Draw) -> Any:
        return link(random_nfa(draw, list(dict.fromkeys(map(abs, draw.states)))), {})

    def states(self, value: Any, checking: bool = False) -> list[Record]:
        return reachable(value, checking=checking)

    def check(self, value: Any) -> None:
        check_record(value, "NfaState")
        check_indexes(self.states(value, checking=True))

    def automaton(self, value: Any) -> Automaton:
        states = self.states(value)
        return unlink(states, [state for state in states if state["terminal"]])

    def show(self, value: Any) -> str:
        if isinstance(value, Automaton):
            return super().show(value)
        return super().show(self.automaton(value).renamed(self.names(value)))

    def names(self, value: Any) -> dict[int, str]:
        """Given states keep the names that they have in the call."""
        return {at: state.variable or f"q{at}" for at, state in enumerate(self.states(value), 1)}

    def measures(self) -> dict[str, Callable[[Any], float]]:
        return super().measures() | {
            "states": lambda value: len(self.states(value)),
            "new_states": lambda value: sum(s.origin is None for s in self.states(value)),
            "terminal_states": lambda value: sum(s["terminal"] for s in self.states(value)),
        }

    def classes(self) -> dict[str, int]:
        return {"NfaState": 4}


class Fragment(Nfa):
    """A Thompson(initial, final): the language from one to the other, which nothing leaves."""

    def build(self, automaton: Automaton, scope: Scope) -> Record:
        # Negative indexes, which the student's own counter will not hand out again.
        edges = [(-origin, letter, -target) for origin, letter, target in automaton.edges]
        flipped = Automaton([-q for q in automaton.states], [-automaton.initial[0]], [], edges)
        initial = link(flipped, scope)
        return Record("Thompson", {"initial": initial, "final": scope[-automaton.accepting[0]]})

    def read(self, data: Any, scope: Scope) -> Any:
        automaton = read_automaton(data)
        if len(automaton.accepting) != 1:
            raise BadValue(f"name exactly one final state, with `accept`, in {data!r}")
        value = self.build(automaton, scope)
        self.check(value)
        return value

    tiny = Type.tiny

    def random(self, draw: Draw) -> Any:
        first = len(draw.scope) + 1
        states = list(range(first, first + draw.count() + 2))
        automaton = random_nfa(draw, states[:-1], silent=0.3)
        exits = dict.fromkeys([states[-2], draw.rng.choice(states[:-1])])
        edges = [(q, draw.rng.choice([None, *draw.letters]), states[-1]) for q in exits]
        edges += automaton.edges
        whole = replace(automaton, states=states, accepting=states[-1:], edges=edges)
        return self.build(whole, draw.scope)

    def states(self, value: Any, checking: bool = False) -> list[Record]:
        return reachable(value["initial"], value["final"], checking=checking)

    def check(self, value: Any) -> None:
        check_record(value, "Thompson")
        for name, state in value.fields.items():
            with inside(name):
                check_record(state, "NfaState")
        check_indexes(self.states(value, checking=True))
        if moves(value["final"]):
            raise Wrong(_("a transition leaves the final state"))

    def automaton(self, value: Any) -> Automaton:
        return unlink(self.states(value), [value["final"]])

    def classes(self) -> dict[str, int]:
        return {"NfaState": 4, "Thompson": 2}


class ThompsonFragment(Fragment):
    """A fragment under one of two conventions: no state is terminal, or the final one alone."""

    def __init__(self, terminal: bool = False) -> None:
        self.terminal = terminal

    def compare(self, got: Any, expected: Any, about: str = "") -> None:
        super().compare(got, expected, about)
        found = [state for state in self.states(got) if state["terminal"]]
        if found == ([got["final"]] if self.terminal else []):
            return
        if any(state is not got["final"] for state in found):
            raise Wrong(_("a state other than the final one is terminal"))
        if found:
            raise Wrong(_("the final state is terminal here, but not in all your other answers"))
        raise Wrong(_("the final state is not terminal here, unlike in your other answers"))
