"""From a regular expression to a deterministic automaton: the reference solution.

After a lab based on Le Langage Caml, by Pierre Weis and Xavier Leroy (Dunod, 1999).
The statements are in exercises/weis_leroy.py.

Recursion on an expression stays recursion. Walks through a word or an automaton are
loops, so that Python's stack does not limit their size.
"""

from dataclasses import dataclass


@dataclass(frozen=True)
class Empty:
    """The expression ε. Its language is {ε}: one word, the empty one."""


@dataclass(frozen=True)
class Char:
    """The expression c. Its language has one word, made of that character."""

    c: str


@dataclass(frozen=True)
class Or:
    """The expression r1|r2: the words of r1 and the words of r2."""

    r1: "regexp"
    r2: "regexp"


@dataclass(frozen=True)
class Seq:
    """The expression r1 r2: a word of r1 followed by a word of r2."""

    r1: "regexp"
    r2: "regexp"


@dataclass(frozen=True)
class Star:
    """The expression r*: zero or more words of r, one after the other."""

    r: "regexp"


regexp = Empty | Char | Or | Seq | Star


@dataclass(eq=False)
class NfaState:
    """A state of a nondeterministic automaton, with the transitions that leave it."""

    trans: list[tuple[str, "NfaState"]]
    eps_trans: list["NfaState"]
    terminal: bool
    index: int

    def __repr__(self) -> str:
        trans = [(c, s.index) for c, s in self.trans]
        eps_trans = [s.index for s in self.eps_trans]
        terminal = self.terminal
        return f"<NfaState {self.index}: {trans=}, {eps_trans=}, {terminal=}>"


@dataclass(frozen=True)
class Thompson:
    """An automaton with one way in and one way out. No transition leaves final."""

    initial: NfaState
    final: NfaState


@dataclass(eq=False)
class DfaState:
    """A state of a deterministic automaton. Character c leads to dtrans[ord(c)]."""

    dtrans: list["DfaState"]
    dterminal: bool

    def __repr__(self) -> str:
        return f"<DfaState at {id(self):#x}: dterminal={self.dterminal}>"


_last_index = 0


def nfa_create() -> NfaState:
    """Question 1. A state with a new index and no transition, in O(1)."""
    global _last_index
    _last_index += 1
    return NfaState(trans=[], eps_trans=[], terminal=False, index=_last_index)


def add_trans(s1: NfaState, c: str, s2: NfaState) -> None:
    """Question 2a. Add s1 -c-> s2, in amortised O(1)."""
    s1.trans.append((c, s2))


def add_eps_trans(s1: NfaState, s2: NfaState) -> None:
    """Question 2b. Add s1 -ε-> s2, in amortised O(1)."""
    s1.eps_trans.append(s2)


def thompson_epsilon() -> Thompson:
    """Question 3. An automaton for {ε}, in O(1)."""
    initial, final = nfa_create(), nfa_create()
    add_eps_trans(initial, final)
    return Thompson(initial, final)


def thompson_char(c: str) -> Thompson:
    """Question 4. An automaton for {c}, in O(1)."""
    initial, final = nfa_create(), nfa_create()
    add_trans(initial, c, final)
    return Thompson(initial, final)


def thompson_or(a1: Thompson, a2: Thompson) -> Thompson:
    """Question 5. The union, built out of a1 and a2 in O(1)."""
    initial, final = nfa_create(), nfa_create()
    for a in (a1, a2):
        add_eps_trans(initial, a.initial)
        add_eps_trans(a.final, final)
    return Thompson(initial, final)


def thompson_seq(a1: Thompson, a2: Thompson) -> Thompson:
    """Question 6. The concatenation, built out of a1 and a2 in O(1)."""
    add_eps_trans(a1.final, a2.initial)
    return Thompson(a1.initial, a2.final)


def thompson_star(a: Thompson) -> Thompson:
    """Question 7. The star, built out of a in O(1).

    The way round a starts from a new state. From a.initial, which transitions may
    enter, it would let a path leave in the middle of a word.
    """
    initial, final = nfa_create(), nfa_create()
    add_eps_trans(initial, a.initial)
    add_eps_trans(initial, final)
    add_eps_trans(a.final, a.initial)
    add_eps_trans(a.final, final)
    return Thompson(initial, final)


def _build(r: regexp) -> Thompson:
    """The Thompson automaton of r, with no terminal state yet."""
    match r:
        case Empty():
            return thompson_epsilon()
        case Char(c):
            return thompson_char(c)
        case Or(r1, r2):
            return thompson_or(_build(r1), _build(r2))
        case Seq(r1, r2):
            return thompson_seq(_build(r1), _build(r2))
        case Star(r1):
            return thompson_star(_build(r1))


def thompson(r: regexp) -> NfaState:
    """Question 8. An NFA for r, in O(n) and with at most 2n states if r has n nodes."""
    a = _build(r)
    a.final.terminal = True
    return a.initial


def dfa_create() -> DfaState:
    """Question 9. A state whose 256 transitions lead to itself, in O(256)."""
    s = DfaState(dtrans=[], dterminal=False)
    s.dtrans = [s] * 256
    return s


def accept(s: DfaState, word: str) -> bool:
    """Question 10. Whether word leads from s to a terminal state, in O(|word|)."""
    for c in word:
        if ord(c) > 255:
            raise ValueError(f"{c!r} has code {ord(c)}; the alphabet is codes 0 to 255")
        s = s.dtrans[ord(c)]
    return s.dterminal


def mem_state(s: NfaState, states: list[NfaState]) -> bool:
    """Question 11. Whether s is among states, in O(|states|)."""
    return any(other.index == s.index for other in states)


def trace(states: list[NfaState]) -> list[int]:
    """Question 12. The sorted indexes, in O(n log n) for n states."""
    return sorted(s.index for s in states)


def epsilon_closure(states: list[NfaState]) -> list[NfaState]:
    """Question 13. The states that zero or more ε-transitions reach.

    In O(n·(n + m)) if the closure has n states and m ε-transitions.
    """
    closure: list[NfaState] = []
    todo = list(states)
    while todo:
        s = todo.pop()
        if not mem_state(s, closure):
            closure.append(s)
            todo.extend(s.eps_trans)
    return closure


def trans_table(states: list[NfaState]) -> list[list[NfaState]]:
    """Question 14. For each character, the states that one transition reaches.

    In O(256 + |states| + m²) if m transitions leave the states.
    """
    table: list[list[NfaState]] = [[] for _ in range(256)]
    for s in states:
        for c, target in s.trans:
            if not mem_state(target, table[ord(c)]):
                table[ord(c)].append(target)
    return table


def determ(s: NfaState) -> DfaState:
    """Question 15. The subset construction, in which the empty set is the sink.

    Each state built costs one table and 256 closures. An NFA of n states gives at
    most 2^n of them.
    """
    known: dict[tuple[int, ...], DfaState] = {}
    todo: list[tuple[DfaState, list[NfaState]]] = []

    def state_for(states: list[NfaState]) -> DfaState:
        closure = epsilon_closure(states)
        key = tuple(trace(closure))
        if key not in known:
            known[key] = dfa_create()
            todo.append((known[key], closure))
        return known[key]

    initial = state_for([s])
    while todo:
        state, members = todo.pop()
        state.dterminal = any(member.terminal for member in members)
        state.dtrans = [state_for(targets) for targets in trans_table(members)]
    return initial


def dfa_of_regexp(r: regexp) -> DfaState:
    """Question 16. A DFA for r. At worst its size is exponential in that of r."""
    return determ(thompson(r))


# Question 17.
discussion_17 = """
Finding a subset again. With a list of (trace, state) pairs, each of the 256·D look-ups
for a DFA of D states walks up to D pairs. A hash table keyed by the trace, as in determ
above, makes a look-up cost the length of one trace on average; a balanced tree costs
log D comparisons.

Sets of states. mem_state walks a list, so a closure takes quadratic time. A hash set of
indexes, or a mark on each state, makes it linear. With states numbered from 0 to n - 1, a
set can be a vector of n bits: a union is a bitwise or, and the vector is its own trace,
with no sorting. The closure of each single state can then be computed once and reused.

The alphabet. Most of the 256 characters behave alike. Grouping those that no transition
tells apart gives one cell, and one closure, for each group instead of each character.

None of this lowers D, which can be exponential. Building a state only when a word reaches
it avoids paying for the states that are never used.
"""
