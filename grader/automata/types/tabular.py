"""Automata as values: sets of states, and a dictionary of transitions."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

from grader.automata import Automaton, Edge
from grader.automata.notation import read_automaton
from grader.automata.separators import why_not_separating
from grader.automata.types.generation import case_states, random_dfa, random_nfa, tiny_automata
from grader.automata.types.graphs import State
from grader.automata.types.language import Language
from grader.i18n import _
from grader.types.base import BadValue, Scope, Type, Wrong, check_record, refuse
from grader.types.choices import Draw
from grader.types.containers import SetOf, TupleOf, inside
from grader.types.hashed import DictOf, PythonSet
from grader.types.options import Option
from grader.types.scalars import Char, String
from grader.types.variants import fields_of
from grader.values.printing import in_order
from grader.values.records import Record

KINDS = ("deterministic", "nondeterministic", "epsilon")
NUMBERED = State()


class NamedState(State):
    """Given as a number. In a result, it may also be the very set that it stands for, or a text."""

    def check(self, value: Any) -> None:
        if type(value) in (tuple, frozenset):
            for part in in_order(value):
                self.check(part)
        elif value is not None and type(value) not in (int, bool, str):
            refuse(value, _("a state (an integer, a string, a tuple or a frozenset)"))


class CharOrEpsilon(Char):
    def check(self, value: Any) -> None:
        if value != "":
            super().check(value)


@dataclass(frozen=True)
class Tabular(Language):
    name: str  # of the given class: states, initial state, accepting states, transitions
    kind: str
    exact: bool = False  # whether the statement fixes the automaton, not just its language
    state: State = NUMBERED

    @property
    def fields(self) -> TupleOf:
        letter = CharOrEpsilon() if self.kind == "epsilon" else Char()
        state, states = self.state, PythonSet(SetOf(self.state), set)
        table = DictOf(TupleOf((state, letter)), state if self.is_deterministic else states)
        names = _("states"), _("initial state"), _("accepting states"), _("transitions")
        return TupleOf((states, state, states, table), names)

    @property
    def is_deterministic(self) -> bool:
        return self.kind == "deterministic"

    def build(self, automaton: Automaton) -> Record:
        table: dict[tuple[int, str], Any] = {}
        for origin, letter, target in automaton.edges:
            if letter is None and self.kind != "epsilon":
                raise BadValue(_("remove the ε-transition of state {origin}", origin=origin))
            if not self.is_deterministic:
                table.setdefault((origin, letter or ""), set()).add(target)
            elif table.setdefault((origin, letter), target) != target:
                raise BadValue(
                    _("make the transitions of state {origin} deterministic", origin=origin)
                )
        if len(automaton.initial) != 1:
            raise BadValue(_("name exactly one initial state"))
        parts = set(automaton.states), automaton.initial[0], set(automaton.accepting), table
        return Record(self.name, dict(zip(self.fields.names, parts, strict=True)))

    def read(self, data: Any, scope: Scope) -> Any:
        return self.build(read_automaton(data))

    def tiny(self, size: int) -> list[Any]:
        if not self.is_deterministic:
            return tiny_automata(size, "aε" if self.kind == "epsilon" else "ab")
        cells = [["", f", {p} -{c}-> 1", f", {p} -{c}-> 2"] for p in (1, 2) for c in "ab"]
        tables = [row for row in product(*cells) if len(row) - row.count("") <= size]
        return [f"1{''.join(row)}, accept {final}" for row in tables for final in (1, 2)]

    def random(self, draw: Draw) -> Any:
        if self.is_deterministic:
            automaton = random_dfa(draw).renamed(dict(enumerate(case_states(draw), 1)))
        else:
            states = case_states(draw)[: draw.count() + 1]
            automaton = random_nfa(draw, states, silent=0.4 * (self.kind == "epsilon"))
        draw.shared["last automaton's states"] = automaton.states
        return self.build(automaton)

    def check(self, value: Any) -> None:
        check_record(value, self.name)
        self.fields.check(fields_of(value))
        found = self.as_written(value)
        if strays := found.used_states().difference(found.states):
            state = self.state.describe(in_order(strays)[0])
            raise Wrong(_("{state} is used, but is not in the set of states", state=state))

    def as_written(self, value: Any) -> Automaton:
        states, initial, accepting, table = fields_of(value)
        edges: list[Edge] = [
            (origin, letter or None, target)
            for (origin, letter), targets in table.items()
            for target in ([targets] if self.is_deterministic else targets)
        ]
        return Automaton(list(states), [initial], list(accepting), edges)

    def automaton(self, value: Any) -> Automaton:
        """With numbers for states, and in one order whatever the hashes."""
        found = self.as_written(value)
        names = found.used_states().union(found.states)
        if any(type(name) is not int for name in names):
            found = found.renamed({name: at for at, name in enumerate(in_order(names))})
        edges = sorted(found.edges, key=lambda edge: (edge[0], edge[1] or "", edge[2]))
        return Automaton(sorted(found.states), found.initial, sorted(found.accepting), edges)

    def compare(self, got: Any, expected: Any, about: str = "") -> None:
        try:
            super().compare(got, expected, about)
        except Wrong as wrong:
            letters = [{edge[1] for edge in self.language(each).edges} for each in (got, expected)]
            if self.kind == "epsilon" and "ε" in letters[0] - letters[1]:
                advice = _('"ε" is read as a letter: the label of an ε-transition is ""')
                raise Wrong(f"{wrong.reason} ({advice})", example=wrong.example) from None
            raise
        if self.exact and type(expected) is Record:
            *kinds, _table = self.fields.items
            names = self.fields.names
            TupleOf(tuple(kinds), names).compare(fields_of(got)[:3], fields_of(expected)[:3])
            with inside(names[3]):  # as triples: a key with no target is no transition
                SetOf(Type()).compare(self.automaton(got).edges, self.automaton(expected).edges)

    def key(self, value: Any) -> Hashable:
        return self.fields.key(fields_of(value))

    def show(self, value: Any) -> str:
        found, text = self.language(value), super().show(value)
        if found.name or found.used_states() >= set(found.states):
            return text
        return f"states {' '.join(map(str, found.states[:200]))}, {text}"

    def classes(self) -> dict[str, int]:
        return {self.name: 4}


@dataclass(frozen=True)
class Separator(Option):
    """A `string option` that brings its own check, against the two automata of the call."""

    item: Type = String()
    stands_alone = True

    def check_against(self, value: Any, arguments: Sequence[tuple[Type, Any]]) -> None:
        automata = [kind.automaton(each) for kind, each in arguments if isinstance(kind, Language)]
        if reason := why_not_separating(automata[0], automata[-1], value):
            raise Wrong(reason)

    def compare(self, got: Any, expected: Any, about: str = "") -> None:
        """The arguments alone decide."""
