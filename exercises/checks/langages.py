"""How `grade` judges the questions that have several right answers, and what `grade check` can
tell of paper answers from the statements alone. There is nothing to fill in.
"""

import re
from typing import Any

from exercises.langages import Afd, Afn
from grader.automata.languages import Automaton, accepts
from grader.automata.notation import read_automaton
from grader.automata.plausible import why_not_for_a_figure, why_not_on_short_words
from grader.automata.separators import why_not_separating


def shortest_separating_word(args: tuple[Afd, Afd], result: str | None) -> str | None:
    first, second = args
    return why_not_separating(_automaton(first), _automaton(second), result)


def even_without_bb(args: object, result: Any) -> str | None:
    return why_not_on_short_words(
        _automaton(result), "ab", lambda word: word.count("a") % 2 == 0 and "bb" not in word
    )


def blocks(args: object, result: Any) -> str | None:
    return _like_expression(result, "abc", "((a*|b*)c)*")


def two_a(args: object, result: Any) -> str | None:
    return _like_expression(result, "ab", "b*ab*ab*")


def optional_bc(args: object, result: Any) -> str | None:
    return _like_expression(result, "abcd", "a(bc)?d")


def complete_for_aba(args: object, result: Any) -> str | None:
    if set(result.transitions) != {(q, c) for q in result.etats for c in "ab"}:
        return "each state has exactly two transitions, on a and on b"
    return _like_expression(result, "ab", "(a|b)*aba")


def like_c(args: object, result: Any) -> str | None:
    return _like_figure(result, "ab", "1 -a-> 1 -ε-> 2 -a-> 3 -b-> 2, accept 2")


def like_d(args: object, result: Any) -> str | None:
    return _like_figure(result, "ab", "1 -a-> 1 -b-> 1 -a-> 2 -b-> 3, accept 3")


def like_e(args: object, result: Any) -> str | None:
    return _like_figure(result, "ab", "1 -ε-> 2 -a-> 2, 1 -ε-> 3 -a-> 4 -b-> 3, accept 2 4")


def like_f(args: object, result: Any) -> str | None:
    figure = "1 -ε-> 2 -ε-> 1 -b-> 3 -c-> 1, 2 -a-> 2 -a-> 3 -b-> 4 -ε-> 3, accept 4"
    return _like_figure(result, "abc", figure)


def expression(args: object, result: str) -> str | None:
    return why_not_for_a_figure(result, "abc", example="a(b|c)*")


def among_four_words(args: object, result: Any) -> str | None:
    if not set(result) <= {"aa", "acabcb", "acc", "abbc"}:
        return "choose among the four words of the question"
    return None


def closures(args: object, result: Any) -> str | None:
    for start, (closure, after) in zip(({1}, {1, 2}, {3}, {4}), result, strict=True):
        if not {*closure, *after} <= {1, 2, 3, 4}:
            return "the states of automate_B are 1, 2, 3 and 4"
        if not start <= set(closure):
            return "the ε-closure of a set holds at least that set"
    return None


def _like_expression(result: Afd | Afn, letters: str, text: str) -> str | None:
    return why_not_on_short_words(
        _automaton(result), letters, lambda word: bool(re.fullmatch(text, word))
    )


def _like_figure(result: Afd | Afn, letters: str, text: str) -> str | None:
    figure = read_automaton(text)
    return why_not_on_short_words(_automaton(result), letters, lambda word: accepts(figure, word))


def _automaton(a: Afd | Afn) -> Automaton:
    if isinstance(a, Afn):
        edges = [(p, c or None, q) for (p, c), targets in a.transitions.items() for q in targets]
    else:
        edges = [(p, c, q) for (p, c), q in a.transitions.items()]
    return Automaton(list(a.etats), [a.initial], list(a.acceptants), edges)
