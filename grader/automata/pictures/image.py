"""The best SVG picture that this install can make."""

from __future__ import annotations

from grader.automata import Automaton
from grader.automata.pictures import graphviz
from grader.automata.pictures.drawing import drawn
from grader.automata.shapes import without_sinks


def svg(automaton: Automaton) -> str | None:
    """Without its sinks, and marked as ours. None if it is too large to read."""
    if graphviz.has_graphviz():
        return graphviz.svg(automaton)
    picture = drawn(without_sinks(automaton))
    return picture and picture.replace("<svg ", f'<svg class="{graphviz.MARK}" ', 1)
