"""NFAs whose states are records that point at each other."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from typing import Any

from grader.automata import Automaton
from grader.automata.notation import read_automaton
from grader.automata.types.generation import case_states, random_nfa, tiny_automata
from grader.automata.types.language import Language
from grader.i18n import _
from grader.types.base import Scope, Type, Wrong, check_record
from grader.types.choices import Draw
from grader.types.containers import ListOf, TupleOf
from grader.types.scalars import Bool, Char, Int
from grader.values.printing import excerpt, literal
from grader.values.records import Record, walk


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
    found = list(fields["trans"])
    for target in fields["eps_trans"]:
        found.append((None, target))
    return found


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
        for _letter, target in state.fields["trans"]:
            if target not in seen:
                seen.add(target)
                states.append(target)
        for target in state.fields["eps_trans"]:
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
    indexes = [state.fields["index"] for state in states if state.origin is None]
    if len(set(indexes)) < len(indexes):
        index = next(index for index, count in Counter(indexes).items() if count > 1)
        raise Wrong(_("two states have the index {index}", index=Int().describe(index)))


def states_in(*values: Any) -> list[Record]:
    return [part for part in walk(*values) if type(part) is Record and part.name == "NfaState"]


class MadeOfStates(Type):
    def check_apart(self, results: Sequence[Any]) -> None:
        owners: dict[str, int] = {}
        for at, result in enumerate(results):
            for index in (literal(state["index"]) for state in states_in(result)):
                if owners.setdefault(index, at) != at:
                    raise Wrong(_("two calls gave the same index, {index}", index=excerpt(index)))


class NfaState(MadeOfStates):
    """One of the states that the call was given: only that very object is right."""

    def read(self, data: Any, scope: Scope) -> Any:
        return link(read_automaton(data), scope)

    def relate(self, expected: Any, arguments: Sequence[Any]) -> None:
        """The state that a fragment calls 3 has the index -3."""
        given = {state["index"] for state in states_in(*arguments)}
        for state in states_in(expected):
            if state["index"] not in given and -state["index"] in given:
                state.fields["index"] *= -1

    def random(self, draw: Draw) -> Any:
        if not draw.scope:
            link(random_nfa(draw, list(dict.fromkeys(map(abs, case_states(draw))))), draw.scope)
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


class Nfa(MadeOfStates, Language):
    """An NfaState that stands for the language read from it."""

    def read(self, data: Any, scope: Scope) -> Any:
        return link(read_automaton(data), scope)

    def tiny(self, size: int) -> list[Any]:
        return tiny_automata(size)

    def random(self, draw: Draw) -> Any:
        return link(random_nfa(draw, list(dict.fromkeys(map(abs, case_states(draw))))), {})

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
