"""Automata as pictures and as tables. docs/drawing.md says what they look like."""

from grader.drawing.picture import dot, svg

__all__ = ["dot", "svg"]
