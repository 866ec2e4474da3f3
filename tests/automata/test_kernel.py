"""The judge's automata against two oracles that share no code with them."""

import re
from itertools import product
from random import Random

import pytest
from automata.fa.nfa import NFA

from grader.automata import (
    Automaton,
    BadExpression,
    automaton_of,
    languages,
    parse,
    separating_word,
    text_of,
)
from grader.values.wire import TooBig

WORDS = ["".join(word) for length in range(6) for word in product("ab", repeat=length)]
LEAVES = [("letter", "a"), ("letter", "b")] * 3 + [("epsilon",), ("nothing",)]
REGEX = {
    "epsilon": "(?:)",
    "nothing": "(?!)",
    "or": "(?:{}|{})",
    "seq": "{}{}",
    "star": "(?:{})*",
    "plus": "(?:{})+",
    "option": "(?:{})?",
}


def random_expression(rng, size):
    if size <= 1:
        return rng.choice(LEAVES)
    if rng.random() < 0.3:
        return rng.choice(["star", "plus", "option"]), random_expression(rng, size - 2)
    left = rng.randint(1, size - 1)
    return (
        rng.choice(["or", "seq"]),
        random_expression(rng, left),
        random_expression(rng, size - left),
    )


def regex(expression):
    operator, *parts = expression
    return parts[0] if operator == "letter" else REGEX[operator].format(*map(regex, parts))


def random_automaton(rng):
    states = list(range(rng.randint(1, 4)))
    edges = [edge for edge in product(states, ["a", "b", None], states) if rng.random() < 0.25]
    initial, accepting = (rng.sample(states, rng.randint(0, len(states))) for _ in range(2))
    return Automaton(states, initial, accepting, edges)


def oracle(automaton):
    table = {state: {} for state in automaton.states} | {-1: {"": set(automaton.initial)}}
    for origin, letter, target in automaton.edges:
        table[origin].setdefault(letter or "", set()).add(target)
    return NFA(
        states=set(table),
        input_symbols={"a", "b"},
        transitions=table,
        initial_state=-1,
        final_states=set(automaton.accepting),
    )


def test_an_expression_and_its_text_have_the_language_that_re_gives():
    rng = Random(1)
    for _ in range(120):
        expression = random_expression(rng, rng.randint(1, 7))
        wanted = [word for word in WORDS if re.fullmatch(regex(expression), word)]
        for tree in (expression, parse(text_of(expression))):
            assert list(filter(oracle(automaton_of(tree)).accepts_input, WORDS)) == wanted, tree


def test_the_separating_word_is_right_and_shortest():
    rng, lengths = Random(2), set()
    for _ in range(400):
        first = random_automaton(rng)
        near = Automaton(first.states, first.initial, first.accepting, first.edges[1:])
        second = rng.choice([near, near, random_automaton(rng)])
        left, right = oracle(first), oracle(second)
        difference = separating_word(first, second)
        assert (difference is None) == (left == right)
        if difference:
            word = "".join(difference[0])
            assert left.accepts_input(word) == difference[1] != right.accepts_input(word)
            shorter = [other for other in WORDS if len(other) < len(word)]
            assert all(left.accepts_input(other) == right.accepts_input(other) for other in shorter)
            lengths.add(len(word))
    assert lengths >= {0, 1, 2, 3}


def test_a_distant_difference_is_found():
    first, second = (automaton_of(parse(f"({'a' * n})*")) for n in (1500, 1501))
    assert separating_word(first, second) == (["a"] * 1500, True)


def test_a_comparison_that_explodes_is_given_up(monkeypatch):
    monkeypatch.setattr(languages, "MOST_WORK", 10_000)
    hard = automaton_of(parse("(a|b)*a" + "(a|b)" * 30))
    with pytest.raises(TooBig):
        separating_word(hard, hard)


@pytest.mark.parametrize(
    ("text", "tidy"),
    [
        ("((a)(b*))|(c)", "ab*|c"),
        ("(a|b) . c", "(a|b)c"),
        ("(ab)*?", "(ab)*?"),
        ("", "ε"),
        ("a|", "a|ε"),
        (r"\*\ \\", r"\*\ \\"),
    ],
)
def test_text_keeps_only_the_brackets_that_it_needs(text, tidy):
    assert text_of(parse(text)) == tidy


@pytest.mark.parametrize(
    ("text", "reason"),
    [("(a", "never closed"), ("a)", "closes nothing"), ("a|*", "follows nothing")],
)
def test_a_malformed_expression_is_explained(text, reason):
    with pytest.raises(BadExpression, match=reason):
        parse(text)
