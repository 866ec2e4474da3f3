"""The DM's reference against Python's sets, `re` and automata-lib."""

import copy
import itertools
import random
import re

import pytest
from automata.fa.nfa import NFA

from solutions import dm

EPSILON = dm.epsilon
STATES = [0, 1, 2, 7, 40, -3, 10**12]
SYMBOLS = {EPSILON: "", 0: "a", 1: "b"}
FIGURE_1 = (dm.etatsI, dm.etatsF, dm.delta)
LARGE = 5000


@pytest.fixture
def rng() -> random.Random:
    return random.Random(0)


def some_states(rng: random.Random) -> dm.etats:
    return rng.sample(STATES, rng.randint(0, 4))


def some_relation(rng: random.Random, labels: tuple[int, ...] = (EPSILON, 0, 1)) -> dm.relation:
    return rng.sample(list(itertools.product(STATES, labels, STATES)), rng.randint(0, 12))


def as_set(elements: list[dm.T]) -> set[dm.T]:
    assert len(set(elements)) == len(elements), f"duplicate in {elements}"
    return set(elements)


def oracle(a: dm.automate) -> NFA:
    """The same automaton in automata-lib, behind one added initial state."""
    initial, accepting, delta = a
    states = {*initial, *accepting, *(q for p, _, r in delta for q in (p, r))}
    table: dict[int | str, dict[str, set[int]]] = {q: {} for q in states}
    table["start"] = {"": set(initial)}
    for p, x, q in delta:
        table[p].setdefault(SYMBOLS[x], set()).add(q)
    return NFA(
        states=set(table),
        input_symbols={"a", "b"},
        transitions=table,
        initial_state="start",
        final_states=set(accepting),
    )


def warshall(delta: dm.relation) -> set[tuple[int, int]]:
    """The pairs of states of delta that a path joins."""
    states = {q for p, _, r in delta for q in (p, r)}
    pairs = {(q, q) for q in states} | {(p, q) for p, _, q in delta}
    for k, p, q in itertools.product(states, repeat=3):
        if (p, k) in pairs and (k, q) in pairs:
            pairs.add((p, q))
    return pairs


def check_set_functions(q: dm.T, e1: list[dm.T], e2: list[dm.T]) -> None:
    before = list(e1), list(e2)
    assert dm.cardinal(e1) == len(e1)
    assert dm.appartient(q, e1) is (q in e1)
    assert as_set(dm.ajout(q, e1)) == {q, *e1}
    assert dm.egalite(e1, e2) is (set(e1) == set(e2))
    assert dm.egalite(e1, e1[::-1]) is True
    assert as_set(dm.union(e1, e2)) == set(e1) | set(e2)
    assert as_set(dm.intersection(e1, e2)) == set(e1) & set(e2)
    assert (e1, e2) == before


def test_set_functions_on_states_and_on_transitions(rng: random.Random) -> None:
    for _ in range(300):
        check_set_functions(rng.choice(STATES), some_states(rng), some_states(rng))
        t = (rng.choice(STATES), 0, rng.choice(STATES))
        check_set_functions(t, some_relation(rng, (0,)), some_relation(rng, (0,)))


def test_walks(rng: random.Random) -> None:
    for _ in range(300):
        e, delta = some_states(rng), some_relation(rng)
        before = list(e), list(delta)
        assert as_set(dm.suivants(e, delta)) == {q for p, _, q in delta if p in e}
        assert as_set(dm.access(e, delta)) == {*e, *(q for p, q in warshall(delta) if p in e)}
        assert as_set(dm.prefixe(7, 0, e)) == set(itertools.product([7], [0], e))
        assert (e, delta) == before


def test_relations_and_their_bounds(rng: random.Random) -> None:
    for _ in range(300):
        silent, letters = some_relation(rng, (EPSILON,)), some_relation(rng, (0, 1))
        mixed = rng.sample(silent + letters, len(silent) + len(letters))
        assert [as_set(part) for part in dm.decompose(mixed)] == [set(silent), set(letters)]

        closure = as_set(dm.fermeture(silent))
        assert closure == {(p, EPSILON, q) for p, q in warshall(silent)}
        assert len(closure) <= dm.majorant_fermeture(len(silent))

        composed = as_set(dm.compose(letters, silent))
        assert composed == {(p, x, r) for p, x, q in letters for k, _, r in silent if k == q}
        assert len(composed) <= dm.majorant_composition(len(letters), len(silent))


def test_closure_bound_is_close_on_chains_and_cycles() -> None:
    for n in range(1, 16):
        chain = [(i, EPSILON, i + 1) for i in range(n)]
        cycle = [(i, EPSILON, (i + 1) % n) for i in range(n)]
        worst = max(len(dm.fermeture(chain)), len(dm.fermeture(cycle)))
        assert worst <= dm.majorant_fermeture(n) <= 9 * n * n


def test_semi_keeps_the_language_and_removes_epsilon(rng: random.Random) -> None:
    for _ in range(200):
        a = (some_states(rng), some_states(rng), some_relation(rng))
        before = copy.deepcopy(a)
        initial, accepting, delta = result = dm.semi(a)
        assert a == before
        assert as_set(initial) >= set(a[0])
        assert as_set(accepting) == set(a[1])
        assert all(x != EPSILON for _, x, _ in as_set(delta))
        assert oracle(result) == oracle(a)


def test_expression_of_figure_1() -> None:
    figure = oracle(FIGURE_1)
    assert figure == NFA.from_regex(dm.expression_figure1, input_symbols={"a", "b"})
    for n in range(8):
        for word in map("".join, itertools.product("ab", repeat=n)):
            assert figure.accepts_input(word) == bool(re.fullmatch(dm.expression_figure1, word))


def test_paper_answers_agree_with_the_functions() -> None:
    starts = [[0], [2], [4], [1, 3]]
    silent, letters = dm.decompose(dm.delta)
    closure = dm.fermeture(silent)
    assert as_set(dm.etatsQ) == {q for p, _, r in dm.delta for q in (p, r)}
    for e, step, reached in zip(starts, dm.suivants_figure1, dm.accessibles_figure1, strict=True):
        assert as_set(step) == set(dm.suivants(e, dm.delta))
        assert as_set(reached) == set(dm.access(e, dm.delta))
    assert [as_set(part) for part in dm.decomposition_figure1] == [set(silent), set(letters)]
    assert as_set(dm.fermeture_figure1) == set(closure)
    assert as_set(dm.composition_figure1) == set(dm.compose(letters, closure))
    for written, computed in zip(dm.semi_figure1, dm.semi(FIGURE_1), strict=True):
        assert isinstance(written, list) and isinstance(computed, list)
        assert sorted(written) == sorted(computed)


@pytest.mark.slow
def test_large_sets() -> None:
    check_set_functions(-1, list(range(LARGE)), list(range(10, LARGE + 10)))


@pytest.mark.slow
def test_access_on_a_long_epsilon_chain() -> None:
    chain = [(i, EPSILON, i + 1) for i in range(LARGE - 1)]
    assert as_set(dm.access([0], chain)) == set(range(LARGE))
