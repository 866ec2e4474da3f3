"""Thompson automata: linked NFAs with one initial and one final state."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from grader.automata import Automaton
from grader.automata.notation import read_automaton
from grader.automata.types.generation import random_nfa
from grader.automata.types.linked import Nfa, check_indexes, link, moves, reachable, unlink
from grader.i18n import _
from grader.types.base import BadValue, Convention, Scope, Type, Wrong, check_record
from grader.types.choices import Draw
from grader.types.containers import inside
from grader.values.records import Record

# Added to the reference, so that what it lends follows the student's convention.
ADAPTER = """
def _adapted(build):
    def adapted(*args, **named):
        for operand in (*args, *named.values()):
            if hasattr(operand, "final"):
                operand.final.terminal = False
        result = build(*args, **named)
        result.final.terminal = True
        return result
    return adapted
"""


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
            raise BadValue(_("name exactly one final state, with `accept`, in {data!r}", data=data))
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

    def other_convention(self) -> Convention:
        """The reference leaves the final state as it is. A student may make it terminal at once."""
        return Convention(ThompsonFragment(terminal=True), _make_terminal, ADAPTER)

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


def _make_terminal(fragment: Record) -> None:
    fragment["final"].fields["terminal"] = True
