"""An automaton as a transition table, for a terminal."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any

from grader.automata import Automaton
from grader.automata.pictures.labels import label, letter_text
from grader.automata.shapes import sinks, without_sinks
from grader.i18n import _
from grader.reports.screen import Screen

MOST_ROWS, MOST_COLUMNS = 40, 16
FEW_LETTERS = 8  # past this, letters that act alike share a column
CELL = 24  # characters
Column = dict[Any, set[Any]]  # the targets of each state


def _columns(automaton: Automaton) -> list[tuple[str, Column]]:
    moves: dict[Any, Column] = {}
    for origin, letter, target in automaton.edges:
        moves.setdefault(letter, {}).setdefault(origin, set()).add(target)
    alike: dict[Hashable, list[Any]] = {}
    for letter in sorted(moves, key=lambda letter: (letter is None, str(letter))):
        effect = frozenset((state, frozenset(to)) for state, to in moves[letter].items())
        alone = letter is None or len(moves) <= FEW_LETTERS
        alike.setdefault(letter if alone else effect, []).append(letter)
    return [(label(letters), moves[letters[0]]) for letters in alike.values()]


def _rank(state: Any) -> Any:
    """Puts q9 before q10."""
    return (state[0], len(state), state) if isinstance(state, str) else state


def _cut(text: str) -> str:
    return text if len(text) <= CELL else text[: CELL - 3] + "..."


def table(automaton: Automaton, screen: Screen) -> str:
    shown = without_sinks(automaton)
    columns = _columns(shown)
    rows = [["", _("state"), *(heading for heading, _column in columns[:MOST_COLUMNS])]]
    for state in sorted(shown.states, key=_rank)[:MOST_ROWS]:
        marks = ["->"] * (state in shown.initial) + ["*"] * (state in shown.accepting)
        row = [" ".join(marks), letter_text(state)]
        for _heading, column in columns[:MOST_COLUMNS]:
            targets = sorted(column.get(state, ()), key=_rank)
            row.append(",".join(map(letter_text, targets)) or "-")
        rows.append(row)
    notes = [_("-> initial, * accepting")]
    if gone := sinks(automaton):
        notes.append(_("sink left out: {states}", states=_cut(",".join(map(letter_text, gone)))))
    if len(shown.states) > MOST_ROWS:
        notes.append(_("only the first {n} states of {all}", n=MOST_ROWS, all=len(shown.states)))
    if len(columns) > MOST_COLUMNS:
        notes.append(_("only the first {n} columns of {all}", n=MOST_COLUMNS, all=len(columns)))
    cells = [[_cut(screen.spelt(cell)) for cell in row] for row in rows]
    return f"{screen.grid(cells, elastic=1, left=2)}\n\n{screen.text('; '.join(notes))}"
