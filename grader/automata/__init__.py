"""All that knows about automata. This is the kernel: enough to compare two languages exactly."""

from grader.automata.expressions import BadExpression, Expr, automaton_of, parse, text_of
from grader.automata.languages import Automaton, Edge, accepts, separating_word

__all__ = [
    "Automaton",
    "BadExpression",
    "Edge",
    "Expr",
    "accepts",
    "automaton_of",
    "parse",
    "separating_word",
    "text_of",
]
