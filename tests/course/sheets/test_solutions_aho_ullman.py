"""The follow-set reference against `re` and automata-lib, and on large inputs."""

import doctest
import itertools
import random
import re
import tracemalloc
from functools import reduce

import pytest
from automata.fa.dfa import DFA
from automata.fa.nfa import NFA
from support import reference

from exercises import aho_ullman as stub
from solutions import aho_ullman as au
from solutions.aho_ullman import Concat, Epsilon, Etoile, Lettre, Position, Union, Vide

LETTERS = "a#é"
WORDS = ["".join(w) for n in range(5) for w in itertools.product(LETTERS, repeat=n)]
A, B, C = map(Lettre, "abc")


@pytest.fixture
def rng():
    return random.Random(0)


@pytest.fixture
def computed(monkeypatch):
    """The letter of each transition that delta is asked for."""
    letters, delta = [], au.delta
    monkeypatch.setattr(au, "delta", lambda a, p, c: letters.append(c) or delta(a, p, c))
    return letters


def some_word(rng, length, letters="ab"):
    return "".join(rng.choices(letters, k=length))


def some_expression(rng, nodes):
    if nodes == 1:
        return rng.choice([Vide(), Epsilon(), *map(Lettre, LETTERS * 2)])
    if nodes == 2 or rng.random() < 0.25:
        return Etoile(some_expression(rng, nodes - 1))
    left = rng.randint(1, nodes - 2)
    operands = [some_expression(rng, size) for size in (left, nodes - 1 - left)]
    return rng.choice([Union, Concat])(*operands)


def pattern(e):
    match e:
        case Lettre(c):
            return re.escape(c)
        case Union(e1, e2):
            return f"(?:{pattern(e1)}|{pattern(e2)})"
        case Concat(e1, e2):
            return pattern(e1) + pattern(e2)
        case Etoile(e1):
            return f"(?:{pattern(e1)})*"
    return "(?!)" if e == Vide() else ""


def follow_sets_by_definition(t):
    subtrees, links = [t], []
    for s in subtrees:
        match s:
            case Union(t1, t2) | Concat(t1, t2):
                subtrees += [t1, t2]
                links += [(au.lst(t1), au.fst(t2))] * isinstance(s, Concat)
            case Etoile(t1):
                subtrees.append(t1)
                links.append((au.lst(t1), au.fst(t1)))
    positions = [s.i for s in subtrees if isinstance(s, Position)]
    return {i: {j for ends, starts in links if i in ends for j in starts} for i in positions}


def oracle(dfa):
    """automata-lib refuses a DFA that is not complete."""
    table = {p: {} for p in dfa.etats}
    for (p, c), q in dfa.transitions.items():
        table[p][c] = q
    return DFA(
        states=dfa.etats,
        input_symbols={c for _, c in dfa.transitions},
        transitions=table,
        initial_state=dfa.initial,
        final_states=dfa.acceptants,
    )


def accepts(dfa, word):
    return reduce(lambda q, c: dfa.transitions.get((q, c)), word, dfa.initial) in dfa.acceptants


def test_the_examples_of_the_statements():
    examples = doctest.DocTestFinder().find(stub, globs=vars(au))
    results = [doctest.DocTestRunner().run(example) for example in examples]
    assert sum(result.attempted for result in results) > 0
    assert sum(result.failed for result in results) == 0


def test_suiv_agrees_with_its_definition(rng):
    for _ in range(300):
        t, _letters = au.marque(some_expression(rng, rng.randint(1, 30)))
        assert au.suiv(t) == follow_sets_by_definition(t), t


def test_lazy_and_full_automata_match_as_in_re(rng):
    for _ in range(200):
        e = some_expression(rng, rng.randint(1, 12))
        lazy, full = au.paresseux(e, rng.choice([1, 3, 1000])), au.afd_complet(e)
        compiled = re.compile(pattern(e))
        assert oracle(full).input_symbols == set(LETTERS) & set(compiled.pattern)
        for word in WORDS:
            assert au.lit(lazy, word) is accepts(full, word) is bool(compiled.fullmatch(word))
            assert len(lazy.cache) <= lazy.capacite


@pytest.mark.parametrize("n", range(1, 8))
def test_the_family_needs_two_to_the_n_states(n):
    minimal = DFA.from_nfa(NFA.from_regex("(a|b)*a" + "(a|b)" * (n - 1)), minify=True)
    for dfa in (au.afd_famille(n), au.afd_complet(au.famille(n))):
        assert oracle(dfa) == minimal
        assert len(dfa.etats) == len(minimal.states) == 2**n


def test_the_whole_automaton_at_14(rng):
    word = some_word(rng, 100)
    for dfa in (au.afd_famille(14), au.afd_complet(au.famille(14))):
        assert len(dfa.etats) == 16_384
        assert [accepts(dfa, word[:k]) for k in range(14, 101)] == [c == "a" for c in word[:87]]


def test_at_40_a_second_reading_computes_nothing(rng, computed):
    word, lazy = some_word(rng, 500), au.paresseux(au.famille(40), 500)
    assert au.lit(lazy, word) is (word[-40] == "a")
    assert 400 < len(computed) == len(lazy.cache) <= 500
    computed.clear()
    assert au.lit(lazy, word) is (word[-40] == "a")
    assert not computed


@pytest.mark.slow
def test_a_million_letters_at_40(rng, computed):
    # Each block is repeated so that the test is quick, yet the cache fills up many times over.
    word = "".join(some_word(rng, 500) * 20 for _ in range(100))
    lazy = au.paresseux(au.famille(40), 1000)
    assert au.lit(lazy, word) is (word[-40] == "a")
    assert len(lazy.cache) <= 1000 < len(computed) / 50


def test_memory_does_not_grow_with_the_word(rng):
    def peak(length):
        word, lazy = some_word(rng, length), au.paresseux(au.famille(40), 100)
        tracemalloc.start()
        try:
            au.lit(lazy, word)
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    assert peak(10_000) < 2 * peak(1000)


@pytest.mark.parametrize(
    ("e", "end"),
    [(Concat(Etoile(Etoile(A)), B), "b"), (Concat(Etoile(Union(A, Concat(A, A))), C), "c")],
)
def test_what_makes_backtracking_explode_takes_three_transitions_at_most(e, end, computed):
    lazy = au.paresseux(e, 10)
    assert not au.lit(lazy, "a" * 200_000)
    assert au.lit(lazy, "a" * 200_000 + end)
    assert len(computed) <= 3


def test_flat_expressions_of_5000_letters(rng):
    word = some_word(rng, 5000, LETTERS)
    e = au.expression_du_mot(word)
    lazy, full = au.paresseux(e, 100), au.afd_complet(e)
    assert au.lit(lazy, word) and accepts(full, word)
    assert not au.lit(lazy, word[:-1]) and not accepts(full, word[:-1])
    assert len(full.etats) == 5002
    assert au.lit(au.paresseux(au.famille(2500), 100), "a" + "b" * 2499)


def test_the_deepest_expression_works_and_a_deeper_one_is_refused():
    deepest = reduce(Concat, [A] * (au.PROFONDEUR_MAX + 1))
    assert au.lit(au.paresseux(deepest, 10), "a" * (au.PROFONDEUR_MAX + 1))
    for e in (Etoile(deepest), reduce(Union, [A] * 5000)):
        with pytest.raises(ValueError, match="nests more than 200"):
            au.paresseux(e, 10)
    with pytest.raises(ValueError, match="in place of a Lettre"):
        au.marque(Etoile(Position(1)))


@pytest.mark.parametrize("function", [au.nul, au.fst, au.lst, au.suiv])
def test_a_linearised_tree_is_checked(function):
    with pytest.raises(ValueError, match="nests more than 200"):
        function(reduce(Union, map(Position, range(1, 5000))))
    with pytest.raises(ValueError, match="marque turns"):
        function(Etoile(A))


@pytest.mark.parametrize("function", [au.famille, au.afd_famille, lambda n: au.paresseux(A, n)])
def test_zero_is_refused(function):
    with pytest.raises(ValueError, match="is 0, and must be at least 1"):
        function(0)


def test_paper_answers():
    lazy = au.paresseux(reduce(Concat, [Etoile(A), Union(Concat(B, A), Epsilon()), Etoile(B)]), 1)
    assert (lazy.initial, lazy.suivants) == (au.fst_E, au.suiv_E)
    run = itertools.accumulate("ababa", lambda p, c: au.delta(lazy, p, c), initial=lazy.initial)
    assert list(run) == au.parcours_E
    in_l6 = re.compile("[ab]*a[ab]{5}").fullmatch
    suffixes = ["b" * k for k in range(10)]
    found = [z for z in suffixes if bool(in_l6("abbaba" + z)) != bool(in_l6("abbbba" + z))]
    assert found == [au.suffixe]


def test_from_passes_several_arguments_to_the_earlier_function(grader):
    groups = grader.scheme("aho_ullman").groups
    (lit,) = (question for question in groups if question.name == "lit")
    (filling,) = (group for group in groups[lit] if group.name == "a cache that fills up")
    made = [case.calls[0].args[0] for case in filling.cases[:2]]
    assert [(a["lettres"], a["capacite"]) for a in made] == [
        ({1: "a", 2: "b", 3: None}, capacity) for capacity in (1, 2)
    ]


def test_a_lit_that_ignores_the_cache_is_told_which_transition_is_missing(grade):
    forgetful = "def lit(a, mot):\n    return mot.endswith('b')\n"
    result = grade("aho_ullman", f"{reference('aho_ullman')}\n\n{forgetful}")["lit"]
    assert re.match(r"a after the call: cache: key .*\{1, 2\}.*'a'\) is missing", result.feedback)
