"""From the words of a command to values of a type, and from a value to its automaton."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from string import ascii_lowercase
from typing import Any

import yaml

from grader.automata import Automaton, automaton_of, parse
from grader.automata.expressions import CONSTANTS
from grader.automata.notation import read_automaton
from grader.automata.pictures.labels import letter_text
from grader.automata.shapes import ever_stricter, numbered
from grader.automata.types.graphs import EPSILON, Graph, State
from grader.automata.types.language import Language
from grader.automata.types.linked import Nfa
from grader.automata.types.linked_dfa import Dfa
from grader.automata.types.trees import Denotation
from grader.automata.types.vect import CELLS
from grader.i18n import _
from grader.types import BadValue, Type, Wrong
from grader.types.base import Scope
from grader.types.containers import SetOf, TupleOf
from grader.types.raising import Raising
from grader.types.scalars import Char

LETTERS = {EPSILON: None, **dict(enumerate(ascii_lowercase))}  # of a relation's labels
LABELS = {letter: number for number, letter in LETTERS.items()}


def _is_relational(kind: Type) -> bool:
    """Whether it is a tuple (I, F, δ) or (Q, I, F, δ)."""
    if not isinstance(kind, TupleOf) or len(kind.items) not in (3, 4):
        return False
    *sets, relation = kind.items
    of_states = all(isinstance(each, SetOf) and isinstance(each.item, State) for each in sets)
    return of_states and isinstance(relation, Graph)


def returned(kind: Type) -> Type:
    return kind.result if isinstance(kind, Raising) else kind


def is_drawable(kind: Type) -> bool:
    return isinstance(returned(kind), Language) or _is_relational(returned(kind))


def wants_automaton(kind: Type) -> bool:
    return is_drawable(kind) and not isinstance(kind, Denotation)


def _unchecked(kind: Type, value: Any) -> Automaton:
    if isinstance(kind, Language):
        return kind.automaton(value)
    *sets, relation = value
    edges = [(origin, LETTERS.get(label, label), target) for origin, label, target in relation]
    return Automaton(sets[0], sets[-2], sets[-1], edges)


def automaton_in(kind: Type, value: Any) -> Automaton | None:
    """A value that breaks a rule of its type is worth seeing too, if it is an automaton at all."""
    kind = returned(kind)
    try:
        found = _unchecked(kind, value)
        edges = list(dict.fromkeys(found.edges))
        initial, accepting = list(dict.fromkeys(found.initial)), list(found.accepting)
        states = {*found.states, *found.used_states()}
        for state in states:
            State().check(state)
        for letter in {edge[1] for edge in edges} - {None}:
            (Char() if type(letter) is str else State()).check(letter)
    except Exception:  # an answer may return anything
        return None
    found = Automaton(sorted(states), initial, accepting, edges)
    if isinstance(kind, Nfa) and any(state.variable for state in kind.states(value)):
        return found.renamed(kind.names(value))
    return numbered(found) if isinstance(kind, Denotation) else found


def check_alphabet(result: Type, word: str) -> None:
    """A table has no cell for other letters, and the answer would be blamed for it."""
    for letter in word if isinstance(result, Dfa) else "":
        if ord(letter) >= CELLS and letter not in CONSTANTS:
            raise BadValue(_("replace {letter} by a letter of code 0 to 255", letter=letter))


def is_notation(word: str) -> bool:
    return "->" in word or "accept" in word


def named_automaton(word: str, figures: Mapping[str, Automaton]) -> Automaton:
    """A figure, an automaton in the YAML's notation, or the judge's own for an expression."""
    if word in figures or is_notation(word):
        return figures.get(word) or read_automaton(word)
    return numbered(automaton_of(parse(word)))


def _notation(automaton: Automaton) -> str:
    clauses = [f"{origin} -{letter or 'ε'}-> {to}" for origin, letter, to in automaton.edges]
    lists = {"": automaton.states, "start": automaton.initial, "accept": automaton.accepting}
    clauses += [" ".join([word, *map(str, states)]) for word, states in lists.items()]
    return ", ".join(clauses)


def _as_language(kind: Type, automaton: Automaton, scope: Scope) -> Any:
    """The first shape of the automaton that the type takes."""
    taken = max(map(abs, scope), default=0)  # linked states with one number would be one state
    faults = []
    for shape in ever_stricter(automaton):
        try:
            return kind.read(_notation(numbered(shape, taken + 1) if scope else shape), scope)
        except BadValue as fault:
            faults.append(fault)
    raise faults[0]


def _as_relation(kind: TupleOf, automaton: Automaton) -> Any:
    for _origin, letter, _target in automaton.edges:
        if letter not in LABELS:
            raise BadValue(_("replace {letter} by a letter a to z", letter=letter_text(letter)))
    relation = [[origin, LABELS[letter], target] for origin, letter, target in automaton.edges]
    parts = [automaton.states, automaton.initial, automaton.accepting, relation]
    return kind.read(parts[-len(kind.items) :], {})


def read_argument(kind: Type, word: str, figures: Mapping[str, Automaton], scope: Scope) -> Any:
    """Written as in a sheet's examples; a figure or an expression will do for an automaton."""
    if wants_automaton(kind) and isinstance(kind, Language):
        return _as_language(kind, named_automaton(word, figures), scope)
    if wants_automaton(kind) and isinstance(kind, TupleOf) and not word.startswith("["):
        return _as_relation(kind, named_automaton(word, figures))
    if isinstance(kind, Denotation):
        return kind.read(word, scope)
    with suppress(BadValue, Wrong):  # as text if the type takes text, so that 1 may be a letter
        return kind.read(word, scope)
    try:
        return kind.read(yaml.safe_load(word), scope)
    except yaml.YAMLError:
        raise BadValue(_("check its brackets and quotes")) from None
