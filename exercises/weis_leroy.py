"""From a regular expression to a deterministic automaton.

After a lab in Caml based on Le Langage Caml, by Pierre Weis and Xavier Leroy (Dunod,
1999). The names, numbers and types are those of the lab. The wording and the drawings
are this course's own.

The goal is to decide quickly whether a word matches a regular expression. Questions 1
to 8 turn the expression into a nondeterministic automaton (NFA), by Thompson's
construction. Questions 9 to 16 turn that into a deterministic automaton (DFA), which
reads a word in one step for each character.

How to answer
    In a function, replace `raise NotImplementedError` with your code. In question 17,
    replace `...` with your text, between triple quotes. Keep the names and the
    parameters. You may add helper functions and global variables, and call the
    functions of earlier questions. Loops and recursion are equally welcome. Hand in
    this one file, which needs Python 3.10 or later.

    Each function comes with its OCaml signature: `f : a -> b -> c` means that
    f(x, y) takes an x of type a and a y of type b, and returns a value of type c.
    `unit` means no argument, or None as a result; `list` and `vect` are Python lists.

Words and automata
    A character is a string of length 1 whose code, ord(c), is from 0 to 255: "a" is
    97 and "é" is 233. A word is a string of characters, and ε is the empty word "".

    In an NFA state s, a pair (c, t) in s.trans is a transition s -c-> t, which reads
    c. A state t in s.eps_trans is an ε-transition s -ε-> t, which reads nothing. As
    each state holds its transitions, an automaton is given by its initial state. It
    accepts a word if some path from there to a terminal state reads that word. Its
    language is the set of the words that it accepts. Automata may have cycles.

Rules for the whole sheet
    1. Never change an argument, or a state that can be reached from it. The only
       exceptions are s1 in questions 2a and 2b, and the operands in questions 5 to 7.
    2. With the same exceptions, a result must not be altered by a later call.
    3. A set of NFA states is a list that holds each state once, in any order.
    4. Different NFA states have different indexes. In what you are given, these are
       any integers: they need not be small or consecutive.
    5. A yes-or-no answer is exactly True or False.
"""

from dataclasses import dataclass

# Given: leave these definitions as they are.
#
# A regular expression is a tree made of the five classes below. For instance, (a|b)*c
# is Seq(Star(Or(Char("a"), Char("b"))), Char("c")).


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


def nfa_create() -> NfaState:
    """Question 1. Return a new NFA state, not terminal and with no transition.

    OCaml: nfa_create : unit -> nfa_state

    Rules: each call gives an integer index that no earlier call gave, and two new
    lists that no other state shares. You may use a global variable.

    >>> s1, s2 = nfa_create(), nfa_create()
    >>> s1.trans, s1.eps_trans, s1.terminal, s1.index == s2.index
    ([], [], False, False)
    """
    raise NotImplementedError


def add_trans(s1: NfaState, c: str, s2: NfaState) -> None:
    """Question 2a. Add the transition s1 -c-> s2.

    OCaml: add_trans : nfa_state -> char -> nfa_state -> unit

    Rules: change s1 and return nothing. The new transition may go anywhere in
    s1.trans. The old ones stay, and nothing else changes.

    >>> s1, s2 = nfa_create(), nfa_create()
    >>> add_trans(s1, "a", s2)
    >>> s1.trans == [("a", s2)]
    True
    """
    raise NotImplementedError


def add_eps_trans(s1: NfaState, s2: NfaState) -> None:
    """Question 2b. Add the ε-transition s1 -ε-> s2.

    OCaml: add_eps_trans : nfa_state -> nfa_state -> unit

    Rules: change s1 and return nothing. The new transition may go anywhere in
    s1.eps_trans. The old ones stay, and nothing else changes.

    >>> s1, s2 = nfa_create(), nfa_create()
    >>> add_eps_trans(s1, s2)
    >>> s1.eps_trans == [s2]
    True
    """
    raise NotImplementedError


# Thompson's construction builds an automaton piece by piece. Each piece is a value
# Thompson(initial, final), whose language is the set of the words read along the paths
# from initial to final.
#
# Rules for questions 3 to 7:
#     - No transition leaves the final state of your result.
#     - Each new state has an index of its own.
#     - You may change the operands (a1, a2, a) and use their states in your result.
#       Two operands share no state, and no transition leaves an operand's final.
#     - An operand's initial state may have incoming transitions. It may even be its
#       final state.
#
# There are two conventions for terminal states. Choose one, and keep to it in questions
# 3 to 8. The operands that you are given follow the one that you chose.
#     - Either final is the one terminal state of each piece. Make the final state of
#       your result terminal; an operand's final that is no longer final stops being so.
#     - Or no state of a piece is terminal. Question 8 makes the last final terminal.
#
# The drawings show one way. Any shape that obeys these rules and has the right
# language is right.


def thompson_epsilon() -> Thompson:
    """Question 3. Return a Thompson automaton that accepts the empty word only.

    OCaml: thompson_epsilon : unit -> thompson

    Rules: those of questions 3 to 7, above. Each call makes its own new states.

    Example: thompson_epsilon() may return

        initial --ε--> final
    """
    raise NotImplementedError


def thompson_char(c: str) -> Thompson:
    """Question 4. Return a Thompson automaton that accepts the word c only.

    OCaml: thompson_char : char -> thompson

    Rules: those of questions 3 to 7, above. Each call makes its own new states.

    Example: thompson_char("a") may return

        initial --a--> final
    """
    raise NotImplementedError


def thompson_or(a1: Thompson, a2: Thompson) -> Thompson:
    """Question 5. Return a Thompson automaton for the words of a1 and those of a2.

           +--ε--> [ a1.initial ... a1.final ] --ε--+
           |                                        v
        initial                                   final
           |                                        ^
           +--ε--> [ a2.initial ... a2.final ] --ε--+

    OCaml: thompson_or : thompson -> thompson -> thompson

    Rules: those of questions 3 to 7, above.

    Example: thompson_or(thompson_char("a"), thompson_char("b")) accepts "a" and "b",
    and nothing else.
    """
    raise NotImplementedError


def thompson_seq(a1: Thompson, a2: Thompson) -> Thompson:
    """Question 6. Return a Thompson automaton for a word of a1, then a word of a2.

        [ a1.initial ... a1.final ] --ε--> [ a2.initial ... a2.final ]
          = initial                                         = final

    OCaml: thompson_seq : thompson -> thompson -> thompson

    Rules: those of questions 3 to 7, above.

    Example: thompson_seq(thompson_char("a"), thompson_char("b")) accepts "ab" only.
    """
    raise NotImplementedError


def thompson_star(a: Thompson) -> Thompson:
    """Question 7. Return a Thompson automaton for zero or more words of a in a row.

                             +------ε-----+
                             v            |
        initial --ε--> [ a.initial ... a.final ] --ε--> final
           |                                              ^
           +----------------------ε-----------------------+

    OCaml: thompson_star : thompson -> thompson

    Rules: those of questions 3 to 7, above.

    Example: thompson_star(thompson_char("a")) accepts "", "a", "aa" and so on.
    """
    raise NotImplementedError


def thompson(r: regexp) -> NfaState:
    """Question 8. Return the initial state of an NFA with the language of r.

    OCaml: thompson : regexp -> nfa_state

    Rules: return a state, not a Thompson value. Exactly one state of the NFA is
    terminal. Its states have distinct indexes.

    Example: thompson(Seq(Char("a"), Star(Char("b")))) is an NFA for ab*. It accepts
    "a", "ab", "abb" and so on.
    """
    raise NotImplementedError


# In a DFA, each state s has exactly one transition for each of the 256 characters: c
# leads to s.dtrans[ord(c)]. There is no ε-transition, so a word has exactly one path.
# A word that can no longer be accepted goes to a sink, a state that is not terminal
# and whose transitions all lead to itself.


def dfa_create() -> DfaState:
    """Question 9. Return a new DFA state, not terminal, that always leads to itself.

    OCaml: dfa_create : unit -> dfa_state

    Rules: each call gives a new state, with its own list of 256 cells.

    >>> s = dfa_create()
    >>> len(s.dtrans), s.dtrans[ord("a")] is s, s.dterminal
    (256, True, False)
    """
    raise NotImplementedError


def accept(s: DfaState, word: str) -> bool:
    """Question 10. Return whether the DFA with initial state s accepts word.

    OCaml: accept : dfa_state -> string -> bool

    Rules: the word may be empty, and may hold any character of code 0 to 255. Do not
    change the automaton.

    >>> s1, s2, sink = dfa_create(), dfa_create(), dfa_create()
    >>> s1.dtrans, s2.dtrans = [sink] * 256, [sink] * 256
    >>> s1.dtrans[ord("a")] = s2
    >>> s2.dterminal = True
    >>> accept(s1, "a"), accept(s1, "ab")
    (True, False)
    """
    raise NotImplementedError


def mem_state(s: NfaState, states: list[NfaState]) -> bool:
    """Question 11. Return whether s is one of the given states.

    OCaml: mem_state : nfa_state -> nfa_state list -> bool

    Rules: two states are the same when they have the same index; having the same
    transitions is not enough. Your function must end even if the states lie on cycles.

    >>> s1, s2 = nfa_create(), nfa_create()
    >>> mem_state(s1, [s2, s1]), mem_state(s1, [s2])
    (True, False)
    """
    raise NotImplementedError


def trace(states: list[NfaState]) -> list[int]:
    """Question 12. Return the list of the indexes of the states, in increasing order.

    A set of states can be listed in many orders, but it has only one trace. Traces
    thus tell whether two lists are the same set.

    OCaml: trace : nfa_state list -> int list

    Rules: do not change the list that you are given, not even its order.

    >>> trace([NfaState([], [], False, 7), NfaState([], [], False, 2)])
    [2, 7]
    """
    raise NotImplementedError


def epsilon_closure(states: list[NfaState]) -> list[NfaState]:
    """Question 13. Return the ε-closure of a set of states.

    It is the set of the states that zero or more ε-transitions reach from one of them.

    OCaml: epsilon_closure : nfa_state list -> nfa_state list

    Rules: return the states themselves, not copies or indexes, each once and in any
    order. ε-transitions may form cycles. Do not change the list or the states.

    Example: with s1 -ε-> s2 -ε-> s3 -a-> s4, epsilon_closure([s1]) is [s1, s2, s3].
    """
    raise NotImplementedError


def trans_table(states: list[NfaState]) -> list[list[NfaState]]:
    """Question 14. Return the transition table of a set of states.

    It is a list of 256 sets. Cell ord(c) holds the states that one transition labelled
    c reaches from one of the given states.

    OCaml: trans_table : nfa_state list -> nfa_state list vect

    Rules: follow no ε-transition, before or after. A cell holds the states themselves,
    each once and in any order. Do not change the list or the states.

    Example: with s1 -a-> s2, s1 -b-> s1 and s1 -b-> s3, trans_table([s1]) has [s2] in
    cell 97, [s1, s3] in cell 98, and [] in the 254 other cells.
    """
    raise NotImplementedError


def determ(s: NfaState) -> DfaState:
    """Question 15. Return the initial state of a DFA with the language of the NFA s.

    Use the subset construction, in which each DFA state stands for a set of NFA states:
        - the initial state stands for the ε-closure of [s];
        - from a set, the character c leads to the ε-closure of cell ord(c) of the
          set's transition table;
        - a set is terminal if at least one of its members is.
    Build one DFA state for each set that can be reached in this way. The empty set,
    if it is reached, is the sink.

    OCaml: determ : nfa_state -> dfa_state

    Rules: every DFA state has 256 transitions, and the language is the same over all
    256 characters. Build no more states than this construction gives. Do not change
    the NFA. It may have cycles, and any number of terminal states.

    Example: take s1 -a-> s1 and s1 -a-> s2, with s2 terminal. Then determ(s1) has three
    states: {s1}, the terminal {s1, s2}, and the sink. It accepts "a", "aa" and so on.
    """
    raise NotImplementedError


def dfa_of_regexp(r: regexp) -> DfaState:
    """Question 16. Return the initial state of a DFA with the language of r.

    OCaml: dfa_of_regexp : regexp -> dfa_state

    Rules: every state has 256 transitions.

    >>> s = dfa_of_regexp(Seq(Star(Or(Char("a"), Char("b"))), Char("c")))
    >>> accept(s, "abac"), accept(s, "ca")
    (True, False)
    """
    raise NotImplementedError


# Question 17. Suppose that determ keeps everything in lists, including the DFA states
# that it has already built. Which data structures would make it faster, and why? Answer
# in a string, which your teacher will read.
discussion_17 = ...
