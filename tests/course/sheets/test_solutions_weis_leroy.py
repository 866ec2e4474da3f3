"""The Weis-Leroy reference against `re` and automata-lib."""

import itertools
import random
import re

import pytest
from automata.fa.dfa import DFA
from automata.fa.nfa import NFA

from solutions import weis_leroy as wl
from solutions.weis_leroy import Char, DfaState, Empty, NfaState, Or, Seq, Star

# Both ends of the table, and a character that is not ASCII.
LETTERS = "\x00aé\xff"
WORDS = ["".join(w) for n in range(4) for w in itertools.product(LETTERS + "z", repeat=n)]
A_OR_B = Or(Char("a"), Char("b"))


@pytest.fixture
def rng() -> random.Random:
    return random.Random(0)


def some_regexp(rng: random.Random, nodes: int) -> wl.regexp:
    if nodes == 1:
        return Empty() if rng.random() < 0.2 else Char(rng.choice(LETTERS))
    if nodes == 2 or rng.random() < 0.25:
        return Star(some_regexp(rng, nodes - 1))
    left = rng.randint(1, nodes - 2)
    r1, r2 = some_regexp(rng, left), some_regexp(rng, nodes - 1 - left)
    return Or(r1, r2) if rng.random() < 0.5 else Seq(r1, r2)


def pattern(r: wl.regexp) -> str:
    match r:
        case Empty():
            return "(?:)"
        case Char(c):
            return re.escape(c)
        case Or(r1, r2):
            return f"(?:{pattern(r1)}|{pattern(r2)})"
        case Seq(r1, r2):
            return pattern(r1) + pattern(r2)
        case Star(r1):
            return f"(?:{pattern(r1)})*"


def some_nfa(rng: random.Random) -> list[NfaState]:
    """The states of a random NFA, the initial one first."""
    indexes = rng.sample(range(-50, 50), rng.randint(1, 6))
    states = [NfaState([], [], rng.random() < 0.3, index) for index in indexes]
    for _ in range(2 * len(states)):
        wl.add_trans(rng.choice(states), rng.choice(LETTERS), rng.choice(states))
    for _ in range(rng.randint(0, len(states))):
        wl.add_eps_trans(rng.choice(states), rng.choice(states))
    return states


def some_fragment(rng: random.Random) -> wl.Thompson:
    """An operand whose initial state may lie on a cycle, or be its final state."""
    final = wl.nfa_create()
    inner = [wl.nfa_create() for _ in range(rng.randint(0, 3))]
    for s in inner * 2:
        wl.add_trans(s, rng.choice(LETTERS), rng.choice([*inner, final]))
    return wl.Thompson([*inner, final][0], final)


def reachable(start: NfaState | DfaState) -> list[NfaState | DfaState]:
    found, seen = [start], {start}
    for s in found:
        new = {*s.dtrans} if isinstance(s, DfaState) else {*s.eps_trans, *(t for _, t in s.trans)}
        found.extend(new - seen)
        seen |= new
    return found


def oracle(start: NfaState | DfaState, final: NfaState | None = None) -> NFA:
    """The same automaton in automata-lib; `final` counts as terminal."""
    number = {s: i for i, s in enumerate(reachable(start))}
    table: dict[int, dict[str, set[int]]] = {i: {} for i in number.values()}
    accepting = set()
    for s, i in number.items():
        if isinstance(s, DfaState):
            table[i] = {c: {number[s.dtrans[ord(c)]]} for c in LETTERS + "z"}
        else:
            for c, t in s.trans + [("", t) for t in s.eps_trans]:
                table[i].setdefault(c, set()).add(number[t])
        if s.dterminal if isinstance(s, DfaState) else s.terminal or s is final:
            accepting.add(i)
    return NFA(
        states=set(table),
        input_symbols=set(LETTERS + "z"),
        transitions=table,
        initial_state=0,
        final_states=accepting,
    )


def test_new_states_share_nothing() -> None:
    s1, s2 = wl.nfa_create(), wl.nfa_create()
    wl.add_trans(s1, "a", s1)
    wl.add_eps_trans(s1, s2)
    assert s1.index != s2.index
    assert (s1.trans, s1.eps_trans) == ([("a", s1)], [s2])
    assert (s2.trans, s2.eps_trans, s2.terminal) == ([], [], False)
    d1, d2 = wl.dfa_create(), wl.dfa_create()
    assert (d1.dtrans, d2.dtrans, d1.dterminal) == ([d1] * 256, [d2] * 256, False)
    assert max(len(repr(s1)), len(repr(d1))) < 100


def test_constructions_on_any_operands(rng: random.Random) -> None:
    for _ in range(60):
        parts = [some_fragment(rng) for _ in range(5)]
        n = [oracle(a.initial, a.final) for a in parts]
        for a, expected in [
            (wl.thompson_or(parts[0], parts[1]), n[0].union(n[1])),
            (wl.thompson_seq(parts[2], parts[3]), n[2].concatenate(n[3])),
            (wl.thompson_star(parts[4]), n[4].kleene_star()),
        ]:
            assert (a.final.trans, a.final.eps_trans, a.final.terminal) == ([], [], False)
            assert oracle(a.initial, a.final) == expected


def test_expressions_match_as_in_re(rng: random.Random) -> None:
    for _ in range(150):
        nodes = rng.randint(1, 10)
        r = some_regexp(rng, nodes)
        nfa, dfa, compiled = wl.thompson(r), wl.dfa_of_regexp(r), re.compile(pattern(r))
        states = reachable(nfa)
        assert len(states) <= 2 * nodes
        assert sum(isinstance(s, NfaState) and s.terminal for s in states) == 1
        assert oracle(nfa) == oracle(dfa)
        for word in WORDS:
            assert wl.accept(dfa, word) is bool(compiled.fullmatch(word)), (r, word)


def test_sets_of_states(rng: random.Random) -> None:
    for _ in range(100):
        states = some_nfa(rng)
        some = rng.sample(states, rng.randint(0, len(states)))
        before = list(some)
        assert wl.mem_state(states[0], some) is (states[0] in some)
        assert wl.trace(some) == sorted(s.index for s in some)

        closure = set(some)
        for _ in states:
            closure |= {t for s in closure for t in s.eps_trans}
        assert wl.trace(wl.epsilon_closure(some)) == sorted(s.index for s in closure)

        assert [wl.trace(cell) for cell in wl.trans_table(some)] == [
            sorted({t.index for s in some for c, t in s.trans if ord(c) == code})
            for code in range(256)
        ]
        assert some == before


def test_determ_is_the_subset_construction(rng: random.Random) -> None:
    for _ in range(100):
        initial = some_nfa(rng)[0]
        nfa = oracle(initial)
        dfa = wl.determ(initial)
        assert oracle(initial).transitions == nfa.transitions
        assert oracle(dfa) == nfa
        assert len(reachable(dfa)) == len(DFA.from_nfa(nfa, minify=False).to_complete().states)


def test_accept_refuses_a_character_above_255() -> None:
    with pytest.raises(ValueError, match="0 to 255"):
        wl.accept(wl.dfa_create(), "a\u0100")


def test_a_million_letters() -> None:
    dfa = wl.dfa_of_regexp(Seq(Star(A_OR_B), Char("b")))
    assert wl.accept(dfa, "ab" * 500_000)
    assert not wl.accept(dfa, "ba" * 500_000)


@pytest.mark.slow
def test_a_long_epsilon_chain() -> None:
    chain = [wl.nfa_create() for _ in range(5000)]
    for s1, s2 in itertools.pairwise(chain):
        wl.add_eps_trans(s1, s2)
    chain[-1].terminal = True
    assert wl.accept(wl.determ(chain[0]), "")


@pytest.mark.slow
def test_a_dfa_of_2000_states() -> None:
    r: wl.regexp = Seq(Star(A_OR_B), Char("a"))
    for _ in range(10):
        r = Seq(r, A_OR_B)
    dfa = wl.dfa_of_regexp(r)
    assert len(reachable(dfa)) > 2**11
    assert wl.accept(dfa, "ba" + "b" * 10)
    assert not wl.accept(dfa, "ab" + "a" * 10)
