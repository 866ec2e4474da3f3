"""The `langages` reference against `re` and automata-lib, and on large inputs."""

import doctest
import itertools
import random
import re

import pytest
from automata.fa.dfa import DFA
from automata.fa.nfa import NFA
from support import ROOT

from exercises import langages as stub
from grader.automata.subject import AUTOMATA
from grader.course import read_groups, read_sheets
from solutions import langages as la
from solutions.langages import Afd, Afn, Concat, Epsilon, Etoile, Lettre, Option, Plus, Union, Vide

LETTERS = "a*ε"
WORDS = ["".join(w) for n in range(5) for w in itertools.product(LETTERS, repeat=n)]


@pytest.fixture
def rng():
    return random.Random(0)


def some_expression(rng, nodes):
    if nodes == 1:
        constant = rng.choice([Vide(), Epsilon()])
        return constant if rng.random() < 0.15 else Lettre(rng.choice(LETTERS))
    if nodes == 2 or rng.random() < 0.25:
        return rng.choice([Etoile, Plus, Option])(some_expression(rng, nodes - 1))
    left = rng.randint(1, nodes - 2)
    operands = [some_expression(rng, size) for size in (left, nodes - 1 - left)]
    return rng.choice([Union, Concat, Concat])(*operands)


def some_dfa(rng, size, letters="ab"):
    states = rng.sample(range(-2, 2 * size), size)
    table = {(p, c): rng.choice(states) for p in states for c in letters if rng.random() < 0.8}
    return Afd(set(states), states[0], {q for q in states if rng.random() < 0.4}, table)


def some_nfa(rng, size):
    states = rng.sample(range(-2, 2 * size), size)
    keys = [(p, c) for p in states for c in ("a", "b", "") if rng.random() < 0.5]
    table = {key: set(rng.choices(states, k=rng.randint(0, 3))) for key in keys}
    return Afn(set(states), states[0], {q for q in states if rng.random() < 0.3}, table)


def pattern(r):
    match r:
        case Vide():
            return "(?!)"
        case Epsilon():
            return "(?:)"
        case Lettre(c):
            return re.escape(c)
        case Union(r1, r2):
            return f"(?:{pattern(r1)}|{pattern(r2)})"
        case Concat(r1, r2):
            return pattern(r1) + pattern(r2)
    if isinstance(r.r, (Etoile, Plus, Option)):  # `re` backtracks for minutes on stacked signs
        return pattern(r.r if type(r.r) is type(r) else Etoile(r.r.r))
    return f"(?:{pattern(r.r)})" + {Etoile: "*", Plus: "+", Option: "?"}[type(r)]


def oracle(a, letters="abc"):
    """The same automaton as an NFA of automata-lib."""
    table = {p: {} for p in a.etats}
    for (p, c), target in a.transitions.items():
        table[p][c] = target if isinstance(a, Afn) else {target}
    return NFA(
        states=a.etats,
        input_symbols=set(letters),
        transitions=table,
        initial_state=a.initial,
        final_states=a.acceptants,
    )


def oracle_dfa(a, letters="abc"):
    return DFA.from_nfa(oracle(a, letters), minify=False).to_complete()


def nth_from_the_end(n):
    return "(a|b)*a" + "(a|b)" * (n - 1)


def test_the_examples_of_the_statements():
    examples = doctest.DocTestFinder().find(stub, globs=dict(vars(la)))
    results = [doctest.DocTestRunner().run(each) for each in examples]
    assert sum(each.attempted for each in results) >= 10
    assert sum(each.failed for each in results) == 0


def test_the_answers_to_the_exercises_of_the_slides():
    words = ["aa", "acabcb", "acc", "abbc"]
    assert la.mots_reconnus == {word for word in words if la.evalue(la.automate_A, word)}
    pairs = [la.depuis_1, la.depuis_1_2, la.depuis_3, la.depuis_4]
    for pair, e in zip(pairs, [{1}, {1, 2}, {3}, {4}], strict=True):
        assert pair == (la.epsilon_fermeture(la.automate_B, e), la.trans(la.automate_B, e, "a"))
    for nfa, dfa in [
        (la.afn_exercice_1, la.afd_minimal("b*ab*ab*")),
        (la.afn_exercice_2, la.afd_minimal("((a*|b*)c)*")),
        (la.afn_exercice_3, la.afd_minimal("a(bc)?d")),
        (la.automate_D, la.afd_exercice_1),
        (la.automate_E, la.afd_exercice_2),
        (la.automate_F, la.afd_exercice_3),
    ]:
        assert la.separe(la.determinise(nfa), dfa) is None


def test_every_stage_has_the_language_that_re_gives(rng):
    for _ in range(150):
        r = some_expression(rng, rng.randint(1, 12))
        words = set(filter(re.compile(pattern(r)).fullmatch, WORDS))
        text = la.ecris(r)
        assert la.ecris(la.analyse(text)) == text
        minimal = la.afd_minimal(text)
        for a in (la.determinise(la.afn_de(r)), minimal):
            assert {word for word in WORDS if la.evalue(a, word)} == words, text
        assert la.equivalentes(la.ecris(la.expression_de(minimal)), text), text


def test_the_parser_refuses_what_re_refuses_and_at_the_same_place():
    # Python reads (? and a repeated * in its own way.
    for text in map("".join, itertools.product("a()|*", repeat=5)):
        if "**" in text:
            continue
        try:
            re.compile(text)
        except re.error as error:
            with pytest.raises(la.ErreurSyntaxe) as raised:
                la.analyse(text)
            assert raised.value.position == (len(text) if "missing )" in error.msg else error.pos)
        else:
            for word in ("", "a", "aa", "aaa"):
                assert la.evalue(la.afd_minimal(text), word) == bool(re.fullmatch(text, word))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a(b", "position 3: the ( at position 1 is never closed"),
        ("ab)", "position 2: this ) closes nothing"),
        ("a|+", "position 2: this + has nothing to apply to"),
        ("a\\", "position 1: a backslash needs a character after it"),
        pytest.param("(" * 9999, "position 100: more than 100 nested parentheses", id="deep"),
    ],
)
def test_a_syntax_error_names_its_place_and_cause(text, message):
    with pytest.raises(la.ErreurSyntaxe) as raised:
        la.afd_minimal(text)
    assert str(raised.value) == message


def test_a_text_in_place_of_a_tree_is_refused():
    with pytest.raises(TypeError, match="analyse makes one"):
        la.afn_de("a*")


def test_determinise_against_automata_lib(rng):
    for _ in range(150):
        a = some_nfa(rng, rng.randint(1, 7))
        assert oracle_dfa(la.determinise(a)) == oracle_dfa(a)


def test_minimise_against_automata_lib(rng):
    for _ in range(300):
        a = some_dfa(rng, rng.randint(1, 25), rng.choice(["a", "ab", "abc"]))
        letters = {c for _, c in a.transitions}
        found, wanted = la.minimise(a), oracle_dfa(a, letters).minify()
        assert oracle_dfa(found, letters) == wanted
        assert len(found.etats) == len(wanted.to_complete().states)
        assert set(found.transitions) == set(itertools.product(found.etats, letters))
        assert la.minimise(found) == found


def test_separe_against_automata_lib(rng):
    lengths = set()
    for _ in range(200):
        a1 = some_dfa(rng, rng.randint(1, 9))
        p, q = rng.choices(sorted(a1.etats), k=2)
        a2 = Afd(a1.etats, a1.initial, a1.acceptants, a1.transitions | {(p, rng.choice("abc")): q})
        difference, word = oracle_dfa(a1) ^ oracle_dfa(a2), la.separe(a1, la.minimise(a2))
        if difference.isempty():
            assert word is None
        else:
            assert word in difference and len(word) == difference.minimum_word_length()
        lengths.add(word and len(word))
    assert {None, 1, 4} <= lengths


def test_expression_de_against_automata_lib(rng):
    for _ in range(100):
        a = some_dfa(rng, rng.randint(1, 7))
        back = la.afn_de(la.analyse(la.ecris(la.expression_de(a))))
        assert oracle_dfa(back) == oracle_dfa(a)


def test_cherche_against_every_substring(rng):
    for _ in range(500):
        r, text = some_expression(rng, rng.randint(1, 9)), "".join(rng.choices(LETTERS, k=7))
        matches = re.compile(pattern(r)).fullmatch
        spans = [(i, j) for i in range(8) for j in range(7, i - 1, -1) if matches(text[i:j])]
        assert la.cherche(la.ecris(r), text) == (spans[0] if spans else None), (r, text)


@pytest.mark.parametrize("expression", ["(a*)*b", "(a|aa)*c"])
def test_cherche_steps_each_state_at_most_once_for_each_letter(monkeypatch, expression):
    steps, trans = [], la.trans
    monkeypatch.setattr(la, "trans", lambda a, e, c: steps.append(len(e)) or trans(a, e, c))
    assert la.cherche(expression, "a" * 5000) is None
    assert 5000 <= sum(steps) <= 5000 * len(la.afn_de(la.analyse(expression)).etats)


def test_a_word_of_a_million_letters():
    assert la.evalue(la.afd_minimal("(a|aa)*c"), "a" * 10**6 + "c")


def test_the_fourteenth_letter_from_the_end(rng):
    a = la.afd_minimal(nth_from_the_end(14))
    assert len(a.etats) == 2**14
    for word in ("".join(rng.choices("ab", k=30)) for _ in range(100)):
        assert la.evalue(a, word) == (word[-14] == "a")
    assert len(la.separe(a, la.afd_minimal(nth_from_the_end(13) + "b"))) == 14


def test_a_flat_expression_of_5000_letters(rng):
    word = "".join(rng.choices("abc", k=5000))
    a = la.afd_minimal(word)
    assert len(a.etats) == 5002 and la.evalue(a, word) and not la.evalue(a, word[1:])
    assert la.separe(a, la.afd_minimal("∅")) == word
    assert la.cherche(word, f"x{word}x") == (1, 5001)
    r = la.expression_de(a)
    assert la.ecris(r) == word and repr(r).count("Lettre") == 5000
    assert la.equivalentes("|".join(rng.choices("abc", k=5000)), "a|b|c")
    assert la.equivalentes(la.ecris(la.analyse("a" + "+?" * 2500)), "a*")


def test_the_deepest_expression_that_is_allowed():
    text = "(a" * la.PROFONDEUR_MAX + ")?" * la.PROFONDEUR_MAX
    a = la.afd_minimal(text)
    assert len(a.etats) == la.PROFONDEUR_MAX + 2
    assert la.equivalentes(la.ecris(la.expression_de(a)), la.ecris(la.analyse(text)))


def test_an_epsilon_cycle_of_5000_states():
    states = set(range(5000))
    a = Afn(states, 0, {4999}, {(p, ""): {(p + 1) % 5000} for p in states})
    assert la.epsilon_fermeture(a, {17}) == states
    assert la.determinise(a) == Afd({0}, 0, {0}, {})


def test_a_counter_of_2000_states_goes_to_an_expression_and_back():
    up = {(p, "a"): p + 1 for p in range(1999)}
    a = Afd(set(range(2000)), 0, set(range(0, 2000, 2)), up)
    assert la.afd_minimal(la.ecris(la.expression_de(a))) == la.minimise(a)


@pytest.mark.parametrize("seed", range(3))
def test_random_sets_of_states_belong_to_their_automaton(seed):
    (sheet,) = read_sheets(ROOT, AUTOMATA, ["langages"])
    groups = {question.name: each for question, each in read_groups(sheet, seed).items()}
    for case in groups["trans"][-1].cases + groups["epsilon_fermeture"][-1].cases:
        automaton, states, *_ = case[0].args
        assert states <= next(iter(automaton.fields.values()))
