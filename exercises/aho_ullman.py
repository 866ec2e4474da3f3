"""Follow sets: from a regular expression straight to a DFA, built only as far as needed.

After Léo Gayral's note "Conversion d'une expression régulière en automate déterministe"
(2017-2018), which follows Aho and Ullman's book on compilers. The definitions, their names
and the family of question 13 are those of the note. The questions and the wording are this
course's own.

A DFA reads a word fast, but may be exponentially larger than its expression. Yet one word
goes through few of its states. Questions 1 to 6 compute small tables, from which any
transition can be worked out. Questions 7 to 11 use them to read words, and remember the
transitions met on the way. Questions 12 to 18 compare this with building the whole DFA.

How to answer
    In a function, replace `raise NotImplementedError` with your code. In a paper
    question, replace `...` with a value that you work out by hand, or with your proof
    between triple quotes. Keep the names and the parameters. You may add helper
    functions, and call the functions of earlier questions. Hand in this one file, which
    needs Python 3.10 or later.

    Each function comes with its OCaml signature: `f : a -> b -> c` means that f(x, y)
    takes an x of type a and a y of type b, and returns a value of type c. `a * b` is a
    tuple, `a set` a Python set, `a option` an a or None, and `(k, v) Hashtbl.t` a dict.

Words and automata
    A letter is any string of length 1, even "#", "*" or "é". A word is a string of
    letters, |w| is the length of the word w, and ε is the empty word. A language is a set
    of words, and L(e) is the language of the expression e.

    A deterministic automaton (DFA) has states, and transitions: p -c-> q leads from p to
    q and reads the letter c. At most one transition leaves a state with a given letter.
    The DFA accepts a word if reading it leads from the initial state to an accepting
    state. Its language is the set of the words that it accepts.

Rules for the whole sheet
    1. Never change an argument, or anything inside it, except the cache in question 10.
    2. A result, once returned, must not be altered by a later call that is not given it.
    3. A set is a Python set or frozenset, not a list. The empty set is set(): {} is a dict.
    4. A yes-or-no answer is exactly True or False.
    5. In an Afd, etats holds every state that the three other fields mention.
"""

from dataclasses import dataclass

# Given: leave these definitions as they are.
#
# An expression is a tree made of the first seven classes below. For instance, (a|ε)b* is
# Concat(Union(Lettre("a"), Epsilon()), Etoile(Lettre("b"))). In writing, * binds most
# tightly and | least. To take a tree apart, use `match e:` with one branch for each class,
# such as `case Union(r1, r2):` or `case Vide():`.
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
etat = frozenset[int]  # a set of positions: unlike a set, a frozenset can be in a key


@dataclass(eq=False)
class Paresseux:
    """A lazy DFA: the tables of an expression, and the transitions computed so far."""

    lettres: dict[int, str | None]  # the letter of each position
    suivants: dict[int, set[int]]  # the follow set of each position
    initial: set[int]  # the initial state
    fin: int  # the position of the end marker
    capacite: int  # the most transitions that the cache may hold
    cache: dict[tuple[etat, str], etat]  # cache[p, c] is δ(p, c)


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


def marque(e: exprat) -> tuple[lineaire, dict[int, str | None]]:
    """Question 1. Return the marked form of e, and the letter of each position.

    First linearise e: if it has k Lettre leaves, replace them, from left to right, with
    Position(1) to Position(k). Call that tree s. The marked form is
    Concat(s, Position(k + 1)). Its last position is the end marker: reaching it will mean
    that the word may stop here. The dict maps each position to the letter that it
    replaces, and the end marker to None.

    OCaml: marque : exprat -> lineaire * (int, char option) Hashtbl.t

    Rules: each call numbers from 1. ∅ and ε get no position. Keep the exact shape of the
    tree: simplify nothing. Books write the marker #, but here "#" is a letter like any
    other, in an expression as in a word. That is why the marker has None for a letter.

    The worked example of this sheet is (a|b)*abb. Its marked form is ((1|2)*345)6, and its
    dict is {1: "a", 2: "b", 3: "a", 4: "b", 5: "b", 6: None}.

    >>> marque(Etoile(Lettre("#")))
    (Concat(r1=Etoile(r=Position(i=1)), r2=Position(i=2)), {1: '#', 2: None})
    """
    raise NotImplementedError


# Questions 2 to 5 take any linearised tree t, marked or not. Its words are made of
# positions. If you have done the sheet on Glushkov's algorithm, you know nul, fst and lst
# as eps, first and last.
#
# Follow the equations to the letter. If t contains ∅, they may give positions that occur in
# no word: fst(1∅) is {1}. That is the answer wanted, and it does the automaton no harm.


def nul(t: lineaire) -> bool:
    """Question 2. Return whether the empty word is in L(t).

        nul(∅) = nul(i) = False, for any position i
        nul(ε) = nul(t1*) = True
        nul(t1|t2) = nul(t1) or nul(t2)
        nul(t1 t2) = nul(t1) and nul(t2)

    OCaml: nul : lineaire -> bool

    >>> nul(Etoile(Position(1))), nul(Concat(Etoile(Position(1)), Position(2)))
    (True, False)
    """
    raise NotImplementedError


def fst(t: lineaire) -> set[int]:
    """Question 3. Return the positions that can start a word of t.

        fst(∅) = fst(ε) = the empty set
        fst(i) = {i}
        fst(t1|t2) = fst(t1) ∪ fst(t2)
        fst(t1 t2) = fst(t1) ∪ fst(t2) if nul(t1), and fst(t1) otherwise
        fst(t1*) = fst(t1)

    OCaml: fst : lineaire -> int set

    Example: fst of ((1|2)*345)6 is {1, 2, 3}.

    >>> fst(Concat(Etoile(Position(1)), Position(2))) == {1, 2}
    True
    """
    raise NotImplementedError


def lst(t: lineaire) -> set[int]:
    """Question 4. Return the positions that can end a word of t.

        lst(∅) = lst(ε) = the empty set
        lst(i) = {i}
        lst(t1|t2) = lst(t1) ∪ lst(t2)
        lst(t1 t2) = lst(t1) ∪ lst(t2) if nul(t2), and lst(t2) otherwise
        lst(t1*) = lst(t1)

    OCaml: lst : lineaire -> int set

    Example: lst of (1|2)*345 is {5}.

    >>> lst(Concat(Position(1), Etoile(Position(2)))) == {1, 2}
    True
    """
    raise NotImplementedError


def suiv(t: lineaire) -> dict[int, set[int]]:
    """Question 5. Return the follow set of each position: those that can come just after it.

    The follow set of i is the union of:
        - fst(t2), for each subtree t1 t2 of t such that i is in lst(t1);
        - fst(t1), for each subtree t1* of t such that i is in lst(t1).
    The tree t counts as one of its own subtrees.

    OCaml: suiv : lineaire -> (int, int set) Hashtbl.t

    Rules: the keys are all the positions of t, even those whose follow set is empty.

    Example: suiv of ((1|2)*345)6 is
    {1: {1, 2, 3}, 2: {1, 2, 3}, 3: {4}, 4: {5}, 5: {6}, 6: set()}.

    >>> suiv(Concat(Etoile(Position(1)), Position(2))) == {1: {1, 2}, 2: set()}
    True
    """
    raise NotImplementedError


# Question 6. Let E be the expression a*(ba|ε)b*. Mark it by hand, then give fst and suiv of
# its marked form.
# Examples of the form: {7, 8} for fst, {7: {7, 8}, 8: set()} for suiv
fst_E = ...
suiv_E = ...


# The follow-set DFA of an expression e, whose marked form is t, has sets of positions for
# states. A state holds the positions that may come next.
#     - The initial state is fst(t).
#     - A state is accepting if it holds the end marker.
#     - From the state p, the letter c leads to δ(p, c), the union of the follow sets of
#       the positions of p whose letter is c. The empty set is a state like any other.
# You may assume that its language is L(e).


def paresseux(e: exprat, capacite: int) -> Paresseux:
    """Question 7. Return the lazy DFA of e, before it has read anything.

    Its fields are, in order: the dict of question 1, suiv and fst of the marked form, the
    position of the end marker, capacite (which is at least 1), and an empty cache.

    OCaml: paresseux : exprat -> int -> paresseux

    Rules: compute no transition yet. The results of two calls share no dict and no set.

    >>> a = paresseux(Concat(Etoile(Lettre("a")), Lettre("b")), 100)
    >>> a.initial == {1, 2}, a.fin, a.capacite, a.cache
    (True, 3, 100, {})
    """
    raise NotImplementedError


def delta(a: Paresseux, p: etat, c: str) -> set[int]:
    """Question 8. Return δ(p, c), worked out from the tables of a.

    OCaml: delta : paresseux -> int set -> char -> int set

    Rules: leave the cache alone. p is any set of positions of a, and may hold the end
    marker. c is any letter, and need not occur in the expression.

    Example: for (a|b)*abb, δ({1, 2, 3}, a) is {1, 2, 3, 4}, and δ({1, 2, 3}, b) is {1, 2, 3}.

    >>> a = paresseux(Concat(Etoile(Lettre("a")), Lettre("b")), 100)
    >>> delta(a, frozenset({1, 2}), "b") == {3}, delta(a, frozenset({3}), "#") == set()
    (True, True)
    """
    raise NotImplementedError


# Question 9. The follow-set DFA of E = a*(ba|ε)b* reads the word ababa. List the six states
# that it goes through, in order, from the initial one.
# Example of the form: [{7}, {7, 8}, {7, 8}, set()]
parcours_E = ...


def lit(a: Paresseux, mot: str) -> bool:
    """Question 10. Return whether a accepts mot, and remember the transitions taken.

    Start from the initial state. To read the letter c in the state p:
        - if the cache has the key (p, c), take the next state from it, without computing δ;
        - otherwise compute δ(p, c), and store it under that key. But if the cache already
          holds a.capacite transitions, empty it just before you store the new one.
    The capacity bounds the memory, however long the word is.

    OCaml: lit : paresseux -> string -> bool

    Rules: the cache is graded too, and must end up exactly as described. So read the whole
    word, even from the empty state. The cache may hold transitions from earlier words:
    trust them. To see that you do, some tests falsify them, or remove the tables that δ
    would need. Change no other field.

    >>> a = paresseux(Concat(Etoile(Lettre("a")), Lettre("b")), 100)
    >>> lit(a, "aaab")
    True
    >>> a.cache == {(frozenset({1, 2}), "a"): {1, 2}, (frozenset({1, 2}), "b"): {3}}
    True
    """
    raise NotImplementedError


# Question 11. An expression has m nodes, and a word k letters. Adding an element to a set
# costs O(1), and so, to keep things simple, do a look-up in the cache and emptying it. In lit,
# count only the reading of the letters, and not the O(m) spent once, before the first, to copy
# the initial state into a frozenset. Give the tightest bound, in the worst case, on the cost
# of: one call of delta; lit; and lit when the cache already holds every transition that the
# word takes.
# Choose among "O(1)", "O(m)", "O(m^2)", "O(2^m)", "O(k)", "O(k * m)", "O(k * m^2)".
complexite_delta = ...
complexite_lit = ...
complexite_relit = ...


def afd_complet(e: exprat) -> Afd:
    """Question 12. Return the whole follow-set DFA of e, over the letters that occur in e.

    OCaml: afd_complet : exprat -> afd

    Rules: the states of the result are integers, numbered as you like. There is exactly one
    for each set of positions that can be reached from the initial one with these letters,
    the empty set included if it is reached. The DFA is complete: each state has a
    transition for each letter of e, and no other. The end marker is not a letter.

    Example: (a|b)*abb gives 4 states, which stand for {1, 2, 3}, {1, 2, 3, 4}, {1, 2, 3, 5}
    and {1, 2, 3, 6}. The expression a gives 3, for {1}, {2} and the empty set.

    >>> d = afd_complet(Lettre("a"))
    >>> len(d.etats), len(d.acceptants), len(d.transitions)
    (3, 1, 3)
    """
    raise NotImplementedError


# For n ≥ 1, let L_n be the set of the words over a and b that have at least n letters, and
# whose n-th letter from the end is an a. For instance, babb is in L_3, and not in L_2.


def famille(n: int) -> exprat:
    """Question 13. Return an expression for L_n: (a|b)*a, then n - 1 times (a|b).

    OCaml: famille : int -> exprat

    Rules: n is at least 1. Any tree with that language is right, if it has at most 10n
    nodes, leaves included.

    Example: famille(3) is (a|b)*a(a|b)(a|b).

    >>> lit(paresseux(famille(3), 100), "babb"), lit(paresseux(famille(2), 100), "babb")
    (True, False)
    """
    raise NotImplementedError


def afd_famille(n: int) -> Afd:
    """Question 14. Return a DFA for L_n that has exactly 2^n states.

    No expression is needed: let a state remember the last n letters that were read. At the
    start, act as if n times b had been read.

    OCaml: afd_famille : int -> afd

    Rules: n is at least 1. The states are integers, numbered as you like.

    Example: afd_famille(1) may return
    Afd({0, 1}, 0, {1}, {(0, "a"): 1, (0, "b"): 0, (1, "a"): 1, (1, "b"): 0}).
    """
    raise NotImplementedError


# Question 15. Let u = abbaba and v = abbbba. Find the word z, made of b alone, such that
# exactly one of uz and vz is in L_6.
# Example of the form: "bbbbbbbb"
suffixe = ...

# Question 16. Prove that every DFA for L_n, complete or not, has at least 2^n states. What
# follows for an algorithm that builds a whole DFA from an expression of m nodes? Answer in a
# string, which your teacher will read.
preuve_16 = ...


def etats_construits(e: exprat, mots: list[str]) -> list[int]:
    """Question 17. Read the words in turn with one lazy DFA of e, and count its states.

    The states built so far are the initial one, and those that the transitions of the
    cache lead to. Return a list that gives their number after each word.

    OCaml: etats_construits : exprat -> string list -> int list

    Rules: count each state once. Choose a capacity such that the cache is never emptied.

    Example: a DFA for L_40 has over a thousand billion states. The lazy one decides a word
    of 50 letters with 51 of them at most, and builds no more to read it again.

    >>> etats_construits(famille(40), ["a" + "b" * 9 + "a" * 40] * 2)
    [51, 51]
    """
    raise NotImplementedError


# Question 18. A new lazy DFA, for an expression of m nodes, reads a word w. Its capacity is
# at least |w|. Prove that it builds at most |w| + 1 states, and that reading w again builds
# none. Then, for any capacity, justify your first two answers to question 11 as upper
# bounds, and bound the memory used. Answer in a string, which your teacher will read.
preuve_18 = ...
