# Model-written from the text of the Weis-Leroy lab alone, under this course's names.
# As that text says, a Thompson automaton has one terminal state, its final one.
# It calls the language of epsilon "empty"; here, as in the lab's answer, that is the empty word.

from dataclasses import dataclass


@dataclass(frozen=True)
class Empty:
    pass


@dataclass(frozen=True)
class Char:
    c: str


@dataclass(frozen=True)
class Or:
    r1: "regexp"
    r2: "regexp"


@dataclass(frozen=True)
class Seq:
    r1: "regexp"
    r2: "regexp"


@dataclass(frozen=True)
class Star:
    r: "regexp"


regexp = Empty | Char | Or | Seq | Star


@dataclass(eq=False)
class NfaState:
    trans: list[tuple[str, "NfaState"]]
    eps_trans: list["NfaState"]
    terminal: bool
    index: int


@dataclass(frozen=True)
class Thompson:
    initial: NfaState
    final: NfaState


@dataclass(eq=False)
class DfaState:
    dtrans: list["DfaState"]
    dterminal: bool


counter = 0


def nfa_create():
    global counter
    counter += 1
    return NfaState([], [], False, counter)


def add_trans(s1, c, s2):
    s1.trans = [(c, s2), *s1.trans]


def add_eps_trans(s1, s2):
    s1.eps_trans = [s2, *s1.eps_trans]


def two_states():
    a = Thompson(nfa_create(), nfa_create())
    a.final.terminal = True
    return a


def thompson_epsilon():
    a = two_states()
    add_eps_trans(a.initial, a.final)
    return a


def thompson_char(c):
    a = two_states()
    add_trans(a.initial, c, a.final)
    return a


def thompson_or(a1, a2):
    a = two_states()
    for operand in (a1, a2):
        operand.final.terminal = False
        add_eps_trans(a.initial, operand.initial)
        add_eps_trans(operand.final, a.final)
    return a


def thompson_seq(a1, a2):
    a1.final.terminal = False
    add_eps_trans(a1.final, a2.initial)
    return Thompson(a1.initial, a2.final)


def thompson_star(a):
    star = two_states()
    a.final.terminal = False
    for s in (star.initial, a.final):
        add_eps_trans(s, a.initial)
        add_eps_trans(s, star.final)
    return star


def thompson(r):
    def build(r):
        match r:
            case Empty():
                return thompson_epsilon()
            case Char(c):
                return thompson_char(c)
            case Or(r1, r2):
                return thompson_or(build(r1), build(r2))
            case Seq(r1, r2):
                return thompson_seq(build(r1), build(r2))
            case Star(r1):
                return thompson_star(build(r1))

    return build(r).initial


def dfa_create():
    s = DfaState([], False)
    s.dtrans = [s] * 256
    return s


def accept(s, word):
    for c in word:
        s = s.dtrans[ord(c)]
    return s.dterminal


def mem_state(s, states):
    return any(s.index == t.index for t in states)


def trace(states):
    return sorted(s.index for s in states)


def epsilon_closure(states):
    closure = []

    def visit(s):
        if not mem_state(s, closure):
            closure.append(s)
            for t in s.eps_trans:
                visit(t)

    for s in states:
        visit(s)
    return closure


def trans_table(states):
    table = [[] for _ in range(256)]
    for s in states:
        for c, t in s.trans:
            if not mem_state(t, table[ord(c)]):
                table[ord(c)].append(t)
    return table


def determ(s):
    built = []

    def translate(states):
        key = trace(states)
        for known, d in built:
            if known == key:
                return d
        d = dfa_create()
        built.append((key, d))
        d.dterminal = any(t.terminal for t in states)
        d.dtrans = [translate(epsilon_closure(targets)) for targets in trans_table(states)]
        return d

    return translate(epsilon_closure([s]))


def dfa_of_regexp(r):
    return determ(thompson(r))


discussion_17 = """
Keep the states already built in a hash table keyed by their trace, instead of an association list.
Represent sets of states by bit vectors or balanced trees, so that membership is not linear.
Store only the transitions that exist, instead of 256 cells for each state.
"""
