"""How `grade` judges the questions that have several right answers. There is nothing to fill in."""

from exercises.langages import Afd
from grader.automata.languages import Automaton
from grader.automata.separators import why_not_separating


def shortest_separating_word(args: tuple[Afd, Afd], result: str | None) -> str | None:
    first, second = args
    return why_not_separating(_automaton(first), _automaton(second), result)


def _automaton(a: Afd) -> Automaton:
    edges = [(p, c, q) for (p, c), q in a.transitions.items()]
    return Automaton(list(a.etats), [a.initial], list(a.acceptants), edges)
