"""Glushkov's algorithm: from a regular expression to an automaton, with no ε-transition.

After "L'algorithme de Glushkov", an unsigned course handout (no. 6) on the construction
of Victor Glushkov. The definitions, their names and the worked example are those of the
handout. The questions and the wording are this course's own.

The idea is to number the letters of the expression, and to make a state of each number.
Being in state i means "the letter that I have just read is letter number i". Question 1
does the numbering. Questions 2 to 8 find which numbers can start a word, end it, or
follow one another. Questions 9 to 13 build the automaton, and make it deterministic.

How to answer
    In a function, replace `raise NotImplementedError` with your code. In a paper
    question, replace `...` with a value that you work out by hand, or with your proof
    between triple quotes. Keep the names and the parameters. You may add helper
    functions, and call the functions of earlier questions. Hand in this one file, which
    needs Python 3.10 or later.

    Each function comes with its OCaml signature: `f : a -> b` means that f(x) takes an
    x of type a, and returns a value of type b. `a * b` is a tuple, `a set` a Python
    set, and `(k, v) Hashtbl.t` a dict.

Words and automata
    A letter is any string of length 1, even "*", "0" or "é". A word is a string of
    letters, and ε is the empty word. A language is a set of words, and L(r) is the
    language of the expression r.

    An automaton has states, which are integers, and transitions: p -c-> q leads from p
    to q and reads the letter c. It accepts a word if some path from its initial state
    to an accepting state reads that word. Its language is the set of the words that it
    accepts. In a nondeterministic automaton (NFA, class Afn), several transitions may
    leave a state with the same letter. In a deterministic one (DFA, class Afd), at most
    one does. Where there is none, the dict of transitions needs no key (p, c).

Rules for the whole sheet
    1. Never change an argument, or a set or a dict inside it.
    2. A result, once returned, must not be altered by a later call.
    3. A set is a Python set or frozenset, not a list. The empty set is set(): {} is a dict.
    4. A yes-or-no answer is exactly True or False.
    5. In an automaton, etats holds every state that the three other fields mention.
"""

from dataclasses import dataclass

# Given: leave these definitions as they are.
#
# An expression is a tree made of the first seven classes below. For instance, (a|ε)b* is
# Concat(Union(Lettre("a"), Epsilon()), Etoile(Lettre("b"))). In writing, * binds most
# tightly and | least; the handout writes + for |. To take a tree apart, use `match r:`
# with one branch for each class, such as `case Union(r1, r2):` or `case Vide():`.
#
# Python limits recursion, so this sheet's expressions nest at most PROFONDEUR_MAX
# operators inside one another. You need not check it. To try a long word, build its
# expression with expression_du_mot, which keeps the tree shallow.


@dataclass(frozen=True)
class Vide:
    """The expression ∅. Its language has no word at all."""


@dataclass(frozen=True)
class Epsilon:
    """The expression ε. Its language has one word, the empty one."""


@dataclass(frozen=True)
class Lettre:
    """The expression c. Its language has one word, made of that letter."""

    c: str


@dataclass(frozen=True)
class Position:
    """The number i, which takes the place of a letter in a linearised expression."""

    i: int


@dataclass(frozen=True)
class Union:
    """The expression r1|r2: the words of r1 and the words of r2."""

    r1: "exprat"
    r2: "exprat"


@dataclass(frozen=True)
class Concat:
    """The expression r1 r2: a word of r1 followed by a word of r2."""

    r1: "exprat"
    r2: "exprat"


@dataclass(frozen=True)
class Etoile:
    """The expression r*: zero or more words of r, one after the other."""

    r: "exprat"


exprat = Vide | Epsilon | Lettre | Position | Union | Concat | Etoile
lineaire = exprat  # with Position leaves, where an ordinary expression has Lettre


@dataclass(frozen=True)
class Afn:
    """An NFA. transitions[p, c] is the set of the states q such that p -c-> q."""

    etats: set[int]
    initial: int
    acceptants: set[int]
    transitions: dict[tuple[int, str], set[int]]


@dataclass(frozen=True)
class Afd:
    """A DFA. transitions[p, c] is the one state q such that p -c-> q."""

    etats: set[int]
    initial: int
    acceptants: set[int]
    transitions: dict[tuple[int, str], int]


PROFONDEUR_MAX = 200


def expression_du_mot(mot: str) -> exprat:
    """An expression for this one word, as a balanced tree: 5,000 letters are 13 deep."""
    if len(mot) <= 1:
        return Lettre(mot) if mot else Epsilon()
    milieu = len(mot) // 2
    return Concat(expression_du_mot(mot[:milieu]), expression_du_mot(mot[milieu:]))


def linearise(r: exprat) -> tuple[lineaire, dict[int, str]]:
    """Question 1. Return the linearised form of r, and the letter of each position.

    If r has n Lettre leaves, replace them, from left to right, with Position(1) to
    Position(n). A letter that occurs twice gets two positions. The dict maps each
    position to the letter that it replaces.

    OCaml: linearise : exprat -> lineaire * (int, char) Hashtbl.t

    Rules: each call numbers from 1. ∅ and ε get no position. Keep the exact shape of the
    tree: simplify nothing, not even a ∅.

    The worked example of this sheet is (ab|b)*(bb|a*). It becomes (12|3)*(45|6*), and
    its dict is {1: "a", 2: "b", 3: "b", 4: "b", 5: "b", 6: "a"}.

    >>> linearise(Union(Lettre("a"), Etoile(Lettre("a"))))
    (Union(r1=Position(i=1), r2=Etoile(r=Position(i=2))), {1: 'a', 2: 'a'})
    """
    raise NotImplementedError


# Questions 2 to 5 take a linearised expression, whose words are made of positions. Each
# function is defined by induction, with one equation for each kind of tree.
#
# Follow the equations to the letter. They also have a meaning in terms of L(r), which is
# exact if r contains no ∅. If it does, first, last and next_ may hold more. For instance, 1∅
# has no word, so no position starts one of its words; yet the equations give first(1∅) = {1},
# and that is the answer wanted. Such extra positions do no harm, as question 11 shows.


def eps(r: lineaire) -> bool:
    """Question 2. Return whether the empty word is in L(r).

        eps(∅) = eps(i) = False, for any position i
        eps(ε) = eps(r1*) = True
        eps(r1|r2) = eps(r1) or eps(r2)
        eps(r1 r2) = eps(r1) and eps(r2)

    OCaml: eps : lineaire -> bool

    Example: eps of (12|3)*(45|6*) is True.

    >>> eps(Concat(Etoile(Position(1)), Position(2))), eps(Etoile(Vide()))
    (False, True)
    """
    raise NotImplementedError


def first(r: lineaire) -> set[int]:
    """Question 3. Return the positions that can start a word of r.

        first(∅) = first(ε) = the empty set
        first(i) = {i}
        first(r1|r2) = first(r1) ∪ first(r2)
        first(r1 r2) = first(r1) ∪ first(r2) if eps(r1), and first(r1) otherwise
        first(r1*) = first(r1)

    OCaml: first : lineaire -> int set

    Rules: if r contains ∅, the equations decide.

    Example: first of (12|3)*(45|6*) is {1, 3, 4, 6}.

    >>> first(Concat(Etoile(Position(1)), Position(2))) == {1, 2}
    True
    """
    raise NotImplementedError


def last(r: lineaire) -> set[int]:
    """Question 4. Return the positions that can end a word of r.

        last(∅) = last(ε) = the empty set
        last(i) = {i}
        last(r1|r2) = last(r1) ∪ last(r2)
        last(r1 r2) = last(r1) ∪ last(r2) if eps(r2), and last(r2) otherwise
        last(r1*) = last(r1)

    OCaml: last : lineaire -> int set

    Rules: if r contains ∅, the equations decide: last(∅1) is {1}.

    Example: last of (12|3)*(45|6*) is {2, 3, 5, 6}.

    >>> last(Concat(Etoile(Position(1)), Position(2))) == {2}
    True
    """
    raise NotImplementedError


def next_(r: lineaire) -> set[tuple[int, int]]:
    """Question 5. Return the pairs (i, j) such that j can come just after i in a word of r.

    Below, A × B is the set of the pairs (i, j) with i in A and j in B. The handout calls
    this function next, a name that Python already uses.

        next_(∅) = next_(ε) = next_(i) = the empty set
        next_(r1|r2) = next_(r1) ∪ next_(r2)
        next_(r1 r2) = next_(r1) ∪ next_(r2) ∪ (last(r1) × first(r2))
        next_(r1*) = next_(r1) ∪ (last(r1) × first(r1))

    OCaml: next_ : lineaire -> (int * int) set

    Rules: a pair is a tuple. If r contains ∅, the equations decide: next_(12∅) is {(1, 2)}.

    Example: next_ of (12|3)*(45|6*) is {(1, 2), (2, 1), (2, 3), (2, 4), (2, 6), (3, 1),
    (3, 3), (3, 4), (3, 6), (4, 5), (6, 6)}.

    >>> next_(Concat(Etoile(Position(1)), Position(2))) == {(1, 1), (1, 2)}
    True
    """
    raise NotImplementedError


# Question 6. Let E be the expression (a|ε)(ab)*ba*. Linearise it by hand, then give eps,
# first, last and next_ of the result.
# Examples of the form: True for eps, {7, 8} for first and last, {(7, 8), (8, 8)} for next_
eps_E = ...
first_E = ...
last_E = ...
next_E = ...

# Question 7. Let r be the linearised expression (1∅2|3)*4. Which positions of first(r)
# start no word of L(r)? Which pairs (i, j) of next_(r) are side by side, i then j, in no
# word of L(r)?
# Examples of the form: {7, 8} and {(7, 8), (8, 8)}
first_en_trop = ...
next_en_trop = ...

# Question 8. Let r be a linearised expression that contains no ∅. Prove that L(r) is not
# empty, and that first(r) is exactly the set of the positions that start a word of L(r).
# You may assume that eps is right. Answer in a string, which your teacher will read.
preuve_8 = ...


def glushkov(r: exprat) -> Afn:
    """Question 9. Return the Glushkov automaton of r, an NFA with the language of r.

    Let s be the linearised form of r, with n positions, and l(j) the letter of position j.
        - The states are 0, 1, ..., n, and the initial state is 0.
        - The accepting states are those of last(s), and also 0 if eps(s).
        - For each j in first(s), there is a transition 0 -l(j)-> j.
        - For each (i, j) in next_(s), there is a transition i -l(j)-> j.

    OCaml: glushkov : exprat -> afn

    Rules: build exactly this automaton, with these numbers; the right language is not
    enough. It has n + 1 states, even if a ∅ makes some useless, and no ε-transition.

    Example: for (ab|b)*(bb|a*) there are 7 states, and 0, 2, 3, 5 and 6 are accepting.

    >>> a = glushkov(Concat(Etoile(Lettre("a")), Lettre("a")))
    >>> a == Afn({0, 1, 2}, 0, {2}, {(0, "a"): {1, 2}, (1, "a"): {1, 2}})
    True
    """
    raise NotImplementedError


# Question 10. Build by hand the Glushkov automaton of E = (a|ε)(ab)*ba*, with its states
# numbered as in question 9.
# Example of the form: Afn({0, 1, 2}, 0, {2}, {(0, "a"): {1, 2}, (1, "b"): {1}})
glushkov_E = ...

# Question 11. Let s be a linearised expression, which may contain ∅. Call a non-empty word
# of positions a path of s if it starts in first(s), ends in last(s), and each of its pairs
# of neighbours is in next_(s). Prove that every path of s is in L(s). Assuming that eps is
# right and that, conversely, every non-empty word of L(s) is a path, deduce that
# glushkov(r) has the language of r. Answer in a string, which your teacher will read.
preuve_11 = ...


def determinise(a: Afn) -> Afd:
    """Question 12. Return a DFA with the language of the NFA a.

    Use the subset construction, in which each DFA state stands for a set of states of a:
        - the initial state stands for {a.initial};
        - from a set P, the letter c leads to the set of the states q such that p -c-> q
          for some p in P;
        - a set is accepting if at least one of its members is.
    The letters are those that occur in a.transitions.

    OCaml: determinise : afn -> afd

    Rules: the states of the result are integers, numbered as you like. For the last point,
    build only the sets that can be reached from the initial one, each once: if k of them are
    not empty, the result then has at most k + 1 states. You may keep the empty set as a
    state, or leave it out with the transitions that lead to it. a is any NFA with no
    ε-transition: its states are any integers, and its initial state need not be 0. Do not
    change it.

    Example: determinise(Afn({1, 2}, 1, {2}, {(1, "a"): {1, 2}})) may return
    Afd({0, 1}, 0, {1}, {(0, "a"): 1, (1, "a"): 1}), where 0 stands for {1}, and 1 for {1, 2}.
    """
    raise NotImplementedError


# Question 13. Apply the subset construction by hand to the automaton of question 10. List
# the non-empty sets that it reaches, each once and in any order, the initial one included.
# Example of the form: [{7}, {7, 8}, {9}]
parties_E = ...
