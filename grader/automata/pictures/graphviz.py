"""An automaton as a textbook draws it: in Graphviz's DOT language, or laid out by Graphviz."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from typing import Any

from grader.automata import Automaton
from grader.automata.pictures.labels import arrows, letter_text
from grader.automata.shapes import by_distance, without_sinks
from grader.values.printing import excerpt

MOST_ARROWS = 150  # past this nobody can read a picture, and Graphviz may take minutes
MARK = "grade_draw"  # in each DOT and SVG text, which tells it from a user's file
STYLE = f"""\
  graph [rankdir=LR, nodesep=0.3, ranksep=0.35, pad=0.15, class={MARK}]
  node [shape=circle, width=0.45, margin=0.02, fontname="Times,serif", fontsize=14]
  edge [arrowhead=vee, arrowtail=vee, arrowsize=0.7, fontname="Times,serif", fontsize=14]"""


def has_graphviz() -> bool:
    return find_spec("pygraphviz") is not None


def is_legible(automaton: Automaton) -> bool:
    shown = without_sinks(automaton)
    return max(len(shown.states), len({edge[::2] for edge in shown.edges})) <= MOST_ARROWS


def _quoted(text: str) -> str:
    """Graphviz would take a backslash or an ampersand for the start of a code."""
    escaped = excerpt(text).replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;")
    return f'"{escaped}"'


def _leftwards(automaton: Automaton) -> set[tuple[Any, Any]]:
    """The arrows that close a cycle, when those nearest to the start are drawn first."""
    rank = {state: at for at, state in enumerate(by_distance(automaton))}
    ahead = {state: {state} for state in rank}
    found = set()
    for origin, _text, target in sorted(arrows(automaton), key=lambda arrow: rank[arrow[0]]):
        if origin in ahead[target]:
            found.add((origin, target))
            origin, target = target, origin
        for states in ahead.values():
            if origin in states:
                states |= ahead[target]
    return found


def dot(automaton: Automaton) -> str:
    shown = without_sinks(automaton)
    node = {state: f"q{at}" for at, state in enumerate(shown.states)}
    leftwards = _leftwards(shown) if is_legible(automaton) else set()
    accepting = set(shown.accepting)
    lines = []
    for state in shown.states:
        shape = ", shape=doublecircle, width=0.38" * (state in accepting)
        lines.append(f"{node[state]} [label={_quoted(letter_text(state))}{shape}]")
    for state in shown.initial:
        lines.append(f"to_{node[state]} [shape=point, style=invis, width=0]")
        lines.append(f"to_{node[state]} -> {node[state]} [weight=100]")
    for origin, text, target in arrows(shown):
        if origin != target and (origin, target) in leftwards:
            lines.append(f"{node[target]} -> {node[origin]} [label={_quoted(text)}, dir=back]")
        else:
            lines.append(f"{node[origin]} -> {node[target]} [label={_quoted(text)}, weight=4]")
    return "\n".join(["digraph automaton {", STYLE, *(f"  {line}" for line in lines), "}\n"])


@contextmanager
def _quietly() -> Iterator[None]:
    """The Fontconfig inside pygraphviz complains of the machine's newer settings, from C."""
    with open(os.dup(2), "wb") as stderr, open(os.devnull, "wb") as nowhere:
        os.dup2(nowhere.fileno(), 2)
        try:
            yield
        finally:
            os.dup2(stderr.fileno(), 2)


def _laid_out(automaton: Automaton, form: str, options: str = "") -> bytes | None:
    if not is_legible(automaton):
        return None
    from pygraphviz import AGraph

    with _quietly():
        return bytes(AGraph(string=dot(automaton)).draw(format=form, prog="dot", args=options))


def svg(automaton: Automaton) -> str | None:
    """One <svg> element, for a file or a web page. None if it is too large."""
    data = _laid_out(automaton, "svg")
    return data[data.index(b"<svg") :].decode() if data else None


def png(automaton: Automaton) -> bytes | None:
    return _laid_out(automaton, "png", "-Gdpi=144")
