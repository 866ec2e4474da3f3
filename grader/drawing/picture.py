"""An automaton as a textbook draws it: in Graphviz's DOT language, or laid out by Graphviz."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from grader.automata import Automaton
from grader.automata.labels import arrows, letter_text
from grader.printing import excerpt

MARK = "grade_draw"  # in each DOT and SVG text, which tells it from a user's file
STYLE = f"""\
  graph [rankdir=LR, nodesep=0.3, ranksep=0.35, pad=0.15, class={MARK}]
  node [shape=circle, width=0.45, margin=0.02, fontname="Times", fontsize=14]
  edge [arrowhead=vee, arrowsize=0.7, fontname="Times", fontsize=14]"""


def sinks(automaton: Automaton) -> list[Any]:
    """The rejecting states that loop on every letter and go nowhere, or that no arrow touches."""
    moves: dict[Any, set[tuple[Any, Any]]] = {}
    for origin, letter, target in automaton.edges:
        moves.setdefault(origin, set()).add((letter, target))
        moves.setdefault(target, set())
    alphabet = {letter for _origin, letter, _target in automaton.edges}
    kept = {*automaton.initial, *automaton.accepting}
    return [
        state
        for state in automaton.states
        if state not in kept
        and (state not in moves or moves[state] == {(letter, state) for letter in alphabet})
    ]


def without_sinks(automaton: Automaton) -> Automaton:
    gone = set(sinks(automaton))
    states = [state for state in automaton.states if state not in gone]
    return replace(automaton, states=states, edges=[e for e in automaton.edges if e[2] not in gone])


def _quoted(text: str) -> str:
    """Graphviz would read \\N as a node's name, and &lt; as a sign."""
    escaped = excerpt(text).replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;")
    return f'"{escaped}"'


def dot(automaton: Automaton) -> str:
    automaton = without_sinks(automaton)
    node = {state: f"q{at}" for at, state in enumerate(automaton.states)}
    accepting = set(automaton.accepting)
    lines = []
    for state in automaton.initial:
        lines.append(f"to_{node[state]} [shape=point, style=invis, width=0]")
        lines.append(f"to_{node[state]} -> {node[state]}")
    for state in automaton.states:
        shape = ", shape=doublecircle" * (state in accepting)
        lines.append(f"{node[state]} [label={_quoted(letter_text(state))}{shape}]")
    for origin, text, target in arrows(automaton):
        lines.append(f"{node[origin]} -> {node[target]} [label={_quoted(text)}]")
    return "\n".join(["digraph automaton {", STYLE, *(f"  {line}" for line in lines), "}\n"])


def _render(automaton: Automaton, form: str, options: str = "") -> bytes | None:
    try:
        from pygraphviz import AGraph
    except ImportError:
        return None
    return bytes(AGraph(string=dot(automaton)).draw(format=form, prog="dot", args=options))


def svg(automaton: Automaton) -> str | None:
    """One <svg> element, fit for a file or a web page. None without the `draw` extra."""
    data = _render(automaton, "svg")
    return data and data[data.index(b"<svg") :].decode() or None


def png(automaton: Automaton) -> bytes | None:
    return _render(automaton, "png", "-Gdpi=144")
