"""A DFA whose states are records, each with a table of 256 cells."""

from __future__ import annotations

from itertools import compress
from operator import is_not
from typing import Any

from grader.automata import Automaton, Edge
from grader.automata.notation import read_automaton
from grader.automata.types.generation import random_dfa
from grader.automata.types.language import Language
from grader.automata.types.vect import CELLS
from grader.i18n import _
from grader.types.base import BadValue, Scope, Wrong, check_record, refuse
from grader.types.choices import Draw
from grader.types.containers import inside
from grader.values.records import Record

LETTERS = [chr(code) for code in range(CELLS)]


class Dfa(Language):
    """A DfaState that stands for the language read from it, over all 256 characters."""

    def build(self, automaton: Automaton) -> Record:
        sink = Record("DfaState", {"dtrans": [], "dterminal": False}, "sink")
        sink["dtrans"].extend([sink] * CELLS)
        states = {
            q: Record("DfaState", {"dtrans": [sink] * CELLS, "dterminal": False}, f"d{q}")
            for q in automaton.states
        }
        for origin, letter, target in automaton.edges:
            cells = states[origin]["dtrans"]
            if letter is None or ord(letter) >= CELLS or cells[ord(letter)] is not sink:
                raise BadValue(
                    _(
                        "make the transitions of state {origin} deterministic, without ε",
                        origin=origin,
                    )
                )
            cells[ord(letter)] = states[target]
        for q in automaton.accepting:
            states[q].fields["dterminal"] = True
        return states[automaton.initial[0]]

    def read(self, data: Any, scope: Scope) -> Any:
        return self.build(read_automaton(data))

    def random(self, draw: Draw) -> Any:
        return self.build(random_dfa(draw))

    def check(self, value: Any) -> None:
        self.states(value)

    def states(self, value: Any) -> dict[Record, int]:
        """The reachable states, numbered from 1, checked on the way."""
        check_record(value, "DfaState")
        states, number = [value], {value: 1}
        for state in states:
            cells = state["dtrans"]
            if type(state["dterminal"]) is not bool:
                refuse(state["dterminal"], _("True or False"))
            if type(cells) is not list:
                refuse(cells, _("a list"))
            if len(cells) != CELLS:
                raise Wrong(_("the table has {count} cells, not 256", count=len(cells)))
            for target in [cells[0], *compress(cells[1:], map(is_not, cells, cells[1:]))]:
                if type(target) is not Record or target.name != "DfaState":
                    with inside(f"dtrans[{list(map(id, cells)).index(id(target))}]"):
                        check_record(target, "DfaState")
                if target not in number:
                    states.append(target)
                    number[target] = len(states)
        return number

    def automaton(self, value: Any) -> Automaton:
        number = self.states(value)
        sinks = {q for q in number if not q["dterminal"] and q["dtrans"].count(q) == CELLS}
        edges: list[Edge] = [
            (at, letter, number[target])
            for state, at in number.items()
            if state not in sinks
            for letter, target in zip(LETTERS, state["dtrans"], strict=True)
            if target not in sinks
        ]
        accepting = [at for state, at in number.items() if state["dterminal"]]
        return Automaton(list(number.values()), [1], accepting, edges)

    def classes(self) -> dict[str, int]:
        return {"DfaState": 2}
