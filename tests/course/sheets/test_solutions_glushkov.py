"""The Glushkov reference against `re` and automata-lib."""

import copy
import doctest
import itertools
import random
import re
from functools import reduce

import pytest
from automata.fa.dfa import DFA
from automata.fa.nfa import NFA
from support import reference

from exercises import glushkov as stub
from solutions import glushkov as g
from solutions.glushkov import Afn, Concat, Epsilon, Etoile, Lettre, Position, Union, Vide

LETTERS = "a*é"
WORDS = ["".join(w) for n in range(5) for w in itertools.product(LETTERS, repeat=n)]
A, B = Lettre("a"), Lettre("b")
CONSTANTS = Vide(), Epsilon()


@pytest.fixture
def rng():
    return random.Random(0)


def some_expression(rng, nodes, constants=CONSTANTS):
    if nodes == 1:
        return rng.choice(constants) if rng.random() < 0.25 else Lettre(rng.choice(LETTERS))
    if nodes == 2 or rng.random() < 0.25:
        return Etoile(some_expression(rng, nodes - 1, constants))
    left = rng.randint(1, nodes - 2)
    operands = [some_expression(rng, size, constants) for size in (left, nodes - 1 - left)]
    return rng.choice([Union, Concat])(*operands)


def pattern(r, letter_at=str):
    match r:
        case Vide():
            return "(?!)"
        case Epsilon():
            return "(?:)"
        case Lettre(c):
            return re.escape(c)
        case Position(i):
            return re.escape(letter_at(i))
        case Union(r1, r2):
            return f"(?:{pattern(r1, letter_at)}|{pattern(r2, letter_at)})"
        case Concat(r1, r2):
            return pattern(r1, letter_at) + pattern(r2, letter_at)
        case Etoile(r1):
            return f"(?:{pattern(r1, letter_at)})*"


def by_language(s):
    """eps, first, last and next of a small s, read off its words."""
    compiled = re.compile(pattern(s))
    # A shortest word that shows a given pair may hold each position twice.
    digits = re.findall(r"\d", compiled.pattern)
    lengths = range(2 * len(digits) + 1)
    texts = ("".join(w) for n in lengths for w in itertools.product(digits, repeat=n))
    words = [[*map(int, text)] for text in texts if compiled.fullmatch(text)]
    pairs = {pair for w in words for pair in itertools.pairwise(w)}
    return [] in words, {w[0] for w in words if w}, {w[-1] for w in words if w}, pairs


def by_induction(s):
    return g.eps(s), g.first(s), g.last(s), g.next_(s)


def oracle(a, letters=LETTERS):
    table = {q: {} for q in a.etats}
    for (p, c), target in a.transitions.items():
        table[p][c] = target if isinstance(a, Afn) else {target}
    return NFA(
        states=a.etats,
        input_symbols=set(letters),
        transitions=table,
        initial_state=a.initial,
        final_states=a.acceptants,
    )


def subsets(nfa):
    return DFA.from_nfa(nfa, minify=False, retain_names=True).states - {frozenset()}


def accepts(dfa, word):
    return reduce(lambda q, c: dfa.transitions.get((q, c)), word, dfa.initial) in dfa.acceptants


def test_the_examples_of_the_statements():
    examples = doctest.DocTestFinder().find(stub, globs=vars(g))
    results = [doctest.DocTestRunner().run(example) for example in examples]
    assert sum(result.attempted for result in results) > 0
    assert sum(result.failed for result in results) == 0


def test_linearise_numbers_the_letters_in_order(rng):
    for _ in range(200):
        r = some_expression(rng, rng.randint(1, 30))
        s, letters = g.linearise(r)
        assert pattern(s, letters.get) == pattern(r)
        numbers = re.findall(r"i=(\d+)", repr(s))
        assert [*map(int, numbers)] == sorted(letters) == [*range(1, len(letters) + 1)]


def test_without_nothing_the_equations_describe_the_language(rng):
    for _ in range(150):
        s, _letters = g.linearise(some_expression(rng, rng.randint(1, 6), [Epsilon()]))
        assert by_induction(s) == by_language(s), s


def test_automata_match_as_in_re(rng):
    for _ in range(200):
        r = some_expression(rng, rng.randint(1, 12))
        nfa, compiled = g.glushkov(r), re.compile(pattern(r))
        dfa = g.determinise(nfa)
        assert nfa.etats == set(range(repr(r).count("Lettre") + 1))
        assert oracle(nfa) == oracle(dfa)
        for word in WORDS:
            assert accepts(dfa, word) is bool(compiled.fullmatch(word)), (r, word)


def test_determinise_is_the_subset_construction(rng):
    for _ in range(150):
        states = rng.sample(range(-50, 50), rng.randint(2, 6))
        keys = [key for key in itertools.product(states, LETTERS) if rng.random() < 0.7]
        table = {key: set(rng.sample(states, rng.randint(0, 2))) for key in keys}
        nfa = Afn(set(states), states[0], set(rng.sample(states, rng.randint(0, 2))), table)
        before = copy.deepcopy(nfa)
        dfa = g.determinise(nfa)
        assert nfa == before
        assert oracle(dfa) == oracle(nfa)
        assert len(dfa.etats) == len(subsets(oracle(nfa)))


def test_paper_answers_about_e():
    e = reduce(Concat, [Union(A, Epsilon()), Etoile(Concat(A, B)), B, Etoile(A)])
    assert by_induction(g.linearise(e)[0]) == (g.eps_E, g.first_E, g.last_E, g.next_E)
    assert g.glushkov(e) == g.glushkov_E
    nfa = oracle(g.glushkov_E, "ab")
    assert nfa == NFA.from_regex("a?(ab)*ba*")
    assert subsets(nfa) == set(map(frozenset, g.parties_E))


def test_paper_answers_about_nothing():
    dead = reduce(Concat, [Position(1), Vide(), Position(2)])
    s = Concat(Etoile(Union(dead, Position(3))), Position(4))
    _, starts, _, pairs = by_language(s)
    assert (g.first(s) - starts, g.next_(s) - pairs) == (g.first_en_trop, g.next_en_trop)


def test_a_flat_expression_of_5000_letters(rng):
    word = "".join(rng.choices(LETTERS, k=5000))
    nfa = g.glushkov(g.expression_du_mot(word))
    dfa = g.determinise(nfa)
    assert len(nfa.etats) == len(dfa.etats) == 5001
    assert accepts(dfa, word)
    assert not accepts(dfa, word[:-1])


def test_the_fourteenth_letter_from_the_end():
    r = reduce(Concat, [Etoile(Union(A, B)), A, *[Union(A, B)] * 13])
    dfa = g.determinise(g.glushkov(r))
    assert len(dfa.etats) == 2**14 + 1  # no transition comes back to {0}
    assert accepts(dfa, "ab" * 500_000)
    assert not accepts(dfa, "ba" * 500_000)


@pytest.mark.parametrize("function", [g.linearise, g.eps, g.first, g.last, g.next_, g.glushkov])
def test_depth_and_leaves_are_checked(function):
    leaf, other = A, Position(1)
    if function not in (g.linearise, g.glushkov):
        leaf, other = other, leaf
    deepest = reduce(Concat, [leaf] * (g.PROFONDEUR_MAX + 1))
    assert function(deepest) is not None
    for r in (Etoile(deepest), reduce(Union, [leaf] * 5000)):
        with pytest.raises(ValueError, match="nests more than 200"):
            function(r)
    with pytest.raises(ValueError, match="linearise turns"):
        function(Etoile(other))


def test_feedback_shows_a_stray_state_and_names_the_classes_wanted(grade):
    wrong = """
def linearise(r): return r, {}
def glushkov(r): return Afn({0, 7}, 0, set(), {})
"""
    results = grade("glushkov", reference("glushkov") + wrong)
    assert "Vide | Epsilon | Position | Union | Concat | Etoile" in results["linearise"].feedback
    assert "states 0 7, start 0" in results["glushkov"].feedback


def test_the_equations_may_be_exact_in_spite_of_nothing():
    s = Union(Concat(Position(1), Position(2)), Vide())
    assert by_induction(s) == by_language(s)


def test_building_every_subset_costs_the_last_point_alone(grade):
    every_subset = """
def determinise(a):
    bit = {p: 1 << i for i, p in enumerate(a.etats)}
    etats, transitions = set(range(1 << len(bit))), {}
    for (p, c), cibles in a.transitions.items():
        for n in etats:
            image = sum(bit[q] for q in cibles) if n & bit[p] else 0
            transitions[n, c] = transitions.get((n, c), 0) | image
    acceptants = {n for n in etats if any(n & bit[p] for p in a.acceptants)}
    return Afd(etats, bit[a.initial], acceptants, transitions)
"""
    result = grade("glushkov", reference("glushkov") + every_subset)["determinise"]
    assert (result.status, result.score, result.max_score) == ("wrong", 3, 4)
