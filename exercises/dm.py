"""Sets, closures, removing ε-transitions.

After DM 5, MPI*, lycée Montaigne, a homework sheet in OCaml. The names, numbers and
types are those of the original. The wording and Figure 1 are this course's own.

The goal is to turn a finite automaton into one that accepts the same words with no
ε-transition and no new state. You will write sets first, then walks through an
automaton, then the construction itself.

How to answer
    In a function, replace `raise NotImplementedError` with your code. For a paper
    question, replace `...` with your answer; write a proof between triple quotes.
    Keep the names and the parameters. You may add helper functions, and call the
    functions of earlier questions. Loops and recursion are equally welcome. Hand in
    this one file.

    Each function comes with its OCaml signature: `f : a -> b -> c` means that
    f(x, y) takes an x of type a and a y of type b, and returns a value of type c.

Rules for the whole sheet
    1. A set is a list with no element twice, in any order. Every set of states and
       every relation that you are given is one, and those that you return must be
       too. In the examples, any other order is just as right.
    2. Never change an argument, as an OCaml list cannot change: no e.append(q),
       e.sort() or e += ... on a list that you were given. You may return it as it is.
    3. A result, once returned, must not be altered by a later call.
    4. A yes-or-no answer is exactly True or False.
    5. Questions 3.1 and 4.1 each ban one thing. There, the ban also binds the helpers
       that you call, and you may not hide code with eval, exec, globals, vars,
       __dict__, getattr with a computed name or the like. All the rest of Python is
       allowed, including set and dict inside a function.

Automata
    An automaton A = (Q, Σ, I, F, δ) has a finite set Q of states, an alphabet Σ,
    initial states I, accepting states F and a set δ of transitions, its relation.
    The transition (p, x, q), drawn p -x-> q, goes from its origin p to its
    destination q. Its label x is a letter, or ε, which reads nothing.

    A path is a sequence of zero or more transitions, each starting where the one
    before ends. A accepts a word if some path from a state of I to a state of F
    reads it. The language L(A) is the set of the words that A accepts.
"""

from typing import TypeVar

# Given: leave these definitions as they are.
#
# A state (etat) is any integer: states need not be small or consecutive. A label
# (etiquette) is a letter, written as an integer 0, 1, 2..., or epsilon. An automate is
# (initial states, accepting states, relation). A mot is a word.
epsilon = -1

etat = int
etats = list[etat]
etiquette = int
transition = tuple[etat, etiquette, etat]
relation = list[transition]
paire = tuple[relation, relation]
automate = tuple[etats, etats, relation]
mot = list[etiquette]

# T stands for any type of element. The set functions of questions 3 to 8 are marked on
# sets of states only. If they just compare elements, they work on sets of transitions
# too, and the hints of later questions use them so.
T = TypeVar("T")

# Figure 1. The letters are a = 0 and b = 1. State 0 is the only initial state, and
# state 4 the only accepting one.
#
#                      +--b--+
#                       \   /
#                        \ v
#           +-----a-----> 1 ------ε-----+
#           |                           |
#           |                           v
#      ---> 0 -----ε----> 2 -----b----> 3 -----ε----> ((4))
#                         ^             |
#                         |             |
#                         +------a------+
#
# Its seven transitions are 0 -a-> 1, 0 -ε-> 2, 1 -b-> 1, 1 -ε-> 3, 2 -b-> 3, 3 -ε-> 4
# and 3 -a-> 2.

# Question 1. Give a regular expression for the language of Figure 1, as a string. Use
# the letters a and b, | for union, * for repetition, ε for the empty word, and
# parentheses. Any expression with the right language will do.
# Example of the form: "a(a|ε)b*"
expression_figure1 = ...

# Question 2. Write Figure 1 as Python values: the sets Q, I and F, and the relation δ.
# Example of the form: [7, 8] is a set of states, and [(7, 0, 8), (8, epsilon, 7)] is
# the relation made of 7 -a-> 8 and 8 -ε-> 7.
etatsQ = ...
etatsI = ...
etatsF = ...
delta = ...


def cardinal(e: list[T]) -> int:
    """Question 3.1. Return the number of elements of the set e.

    OCaml: cardinal : etats -> int

    Rules: count them yourself, without len, __len__ or the like.

    >>> cardinal([4, 0, 7])
    3
    """
    raise NotImplementedError


# Question 3.2. Estimate the worst-case time of your own cardinal, with n = |e|, the
# size of e. Give one bound, as tight as you can, in a string of the form "O(...)".
# Here and below, comparing two elements is one step. You may count e[1:] and [x] + e as
# one step, as in OCaml, or as the copies that Python makes. Count Python's sets at their
# average cost.
complexite_cardinal = ...


def appartient(q: T, e: list[T]) -> bool:
    """Question 4.1. Return whether q is an element of the set e.

    OCaml: appartient : etat -> etats -> bool

    Rules: no `in` or `not in` test, which is Python's List.mem, and no __contains__.
    A loop `for x in e` is fine.

    >>> appartient(7, [4, 0, 7])
    True
    """
    raise NotImplementedError


# Question 4.2. Estimate the worst-case time of your own appartient, with n = |e|.
# Give one bound, as tight as you can, in a string of the form "O(...)".
complexite_appartient = ...


def ajout(q: T, e: list[T]) -> list[T]:
    """Question 5. Return the set made of q and the elements of e.

    OCaml: ajout : etat -> etats -> etats

    Rules: q appears once in the result, even if e already has it. Do not change e.

    >>> ajout(5, [1, 2])
    [5, 1, 2]
    """
    raise NotImplementedError


def egalite(e1: list[T], e2: list[T]) -> bool:
    """Question 6.1. Return whether the sets e1 and e2 have the same elements.

    OCaml: egalite : etats -> etats -> bool

    Rules: order does not matter. Do not change e1 or e2.

    >>> egalite([1, 2], [2, 1])
    True
    """
    raise NotImplementedError


# Question 6.2. Estimate the worst-case time of your own egalite, with n = |e1| and
# m = |e2|, counting the functions that it calls. Give one bound, as tight as you can, in
# a string of the form "O(...)".
complexite_egalite = ...


def union(e1: list[T], e2: list[T]) -> list[T]:
    """Question 7. Return the set of the elements that are in e1, in e2 or in both.

    OCaml: union : etats -> etats -> etats

    Rules: no element twice. Do not change e1 or e2.

    >>> union([0, 1], [1, 2])
    [0, 1, 2]
    """
    raise NotImplementedError


def intersection(e1: list[T], e2: list[T]) -> list[T]:
    """Question 8. Return the set of the elements that are in both e1 and e2.

    OCaml: intersection : etats -> etats -> etats

    Rules: no element twice. Do not change e1 or e2.

    >>> intersection([0, 1, 2], [2, 5, 1])
    [1, 2]
    """
    raise NotImplementedError


# Question 9.1. The successors s(E, δ) of a set E of states are the destinations of the
# transitions of δ whose origin is in E. That is exactly one step, with any label, ε
# included.
#
# In Figure 1, what are the successors of {0}, of {2}, of {4} and of {1, 3}? Give a
# tuple of four lists, in that order.
# Example of the form: ([7], [7, 8], [9], [8, 9])
suivants_figure1 = ...


def suivants(e: etats, delta: relation) -> etats:
    """Question 9.2. Return s(e, delta), the states one transition away from e.

    OCaml: suivants : etats -> relation -> etats

    Rules: exactly one step, with any label, ε included. No state twice.

    >>> suivants([5], [(5, 0, 6), (5, epsilon, 7), (6, 1, 8)])
    [6, 7]
    """
    raise NotImplementedError


# Question 10.1. The accessible states a(E, δ) are those at the end of a path of δ that
# starts in E. The path has zero or more transitions, with any labels.
#
# In Figure 1, which states are accessible from {0}, from {2}, from {4} and from
# {1, 3}? Give a tuple of four lists, in that order.
accessibles_figure1 = ...

# Question 10.2.1. Given a subset E of Q, define a sequence of sets of states:
#
#     A(0) = E        A(i+1) = A(i) ∪ s(A(i), δ)
#
# Prove that A(i) ⊆ A(i+1) for every i. Write each proof as a string, which your
# teacher will read.
preuve_10_2_1 = ...

# Question 10.2.2. Prove that A(k) = A(k+1) for some integer k.
preuve_10_2_2 = ...

# Question 10.2.3. Prove that a(A(i), δ) = a(A(i+1), δ) for every i.
preuve_10_2_3 = ...

# Question 10.2.5. Prove that a(E, δ) = A(k), for a k given by question 10.2.2.
# (As in the original, there is no question 10.2.4.)
preuve_10_2_5 = ...


def access(e: etats, delta: relation) -> etats:
    """Question 10.3. Return a(e, delta), the states accessible from e.

    OCaml: access : etats -> relation -> etats

    Rules: zero or more steps, with any labels. No state twice. The relation may have
    cycles.

    >>> access([6], [(5, 0, 6), (6, 1, 7), (7, epsilon, 8)])
    [6, 7, 8]
    """
    raise NotImplementedError


def prefixe(q: etat, x: etiquette, e: etats) -> relation:
    """Question 10.4. Return the transitions labelled x from q to each state of e.

    OCaml: prefixe : etat -> etiquette -> etats -> relation

    Rules: a transition is a tuple (origin, label, destination). x may be epsilon.

    >>> prefixe(5, 0, [6, 7])
    [(5, 0, 6), (5, 0, 7)]
    """
    raise NotImplementedError


# Question 11.1. A relation δ splits into two parts: δε holds its ε-transitions, and δΣ
# its transitions labelled by a letter.
#
# Give the tuple (δε, δΣ) for Figure 1, in that order.
# Example of the form: ([(8, epsilon, 7)], [(7, 0, 8)])
decomposition_figure1 = ...


def decompose(delta: relation) -> paire:
    """Question 11.2. Split delta into its ε-transitions and its other transitions.

    OCaml: decompose : relation -> paire

    Rules: return a tuple of two relations, the ε-transitions first.

    >>> decompose([(5, 0, 6), (6, epsilon, 7), (7, 1, 5)])
    ([(6, -1, 7)], [(5, 0, 6), (7, 1, 5)])
    """
    raise NotImplementedError


# Question 12.1. The reflexive and transitive closure of δε, written C(δε), is the
# least relation that obeys two rules:
#
#     1. it has (q, ε, q) for every state q of Q;
#     2. if (q, ε, p) is in δε and (p, ε, q') is in C(δε), it has (q, ε, q').
#
# Give C(δε) for Figure 1, as a relation.
fermeture_figure1 = ...


def majorant_fermeture(n: int) -> float:
    """Question 12.2. Return an upper bound on the size of C(δε), if δε has size n.

    Here Q is the set of the states that occur in δε, at either end of a transition.

    OCaml: majorant_fermeture : int -> int

    Rules: return the value of a formula in n, as an int or a float. It must be a
    bound for every n >= 1 and every relation of n ε-transitions. Any bound of the
    same degree as the worst case earns the point, whatever its constants. Your
    teacher decides on one of a higher degree. Avoid loops: n may be huge.

    Example: the closure of [(5, epsilon, 6)] has 3 transitions, so
    majorant_fermeture(1) is at least 3.
    """
    raise NotImplementedError


# Question 12.3. Prove that C(δε) = {(q, ε, q') | q ∈ Q and q' ∈ a({q}, δε)}.
preuve_12_3 = ...


def fermeture(delta: relation) -> relation:
    """Question 12.4. Return C(delta), the reflexive and transitive closure of delta.

    OCaml: fermeture : relation -> relation

    Rules: delta has only ε-transitions, and may have cycles. Take as Q the states
    that occur in delta, at either end of a transition. No transition twice.

    >>> fermeture([(5, epsilon, 6), (6, epsilon, 7)])
    [(5, -1, 5), (5, -1, 6), (5, -1, 7), (6, -1, 6), (6, -1, 7), (7, -1, 7)]
    """
    raise NotImplementedError


def majorant_composition(n: int, m: int) -> float:
    """Question 13.1. Return an upper bound on the size of a composition δ1 ▷ δ2.

    δ1 has n transitions, all labelled by letters, and δ2 has m ε-transitions. Their
    composition takes one step of δ1 and then exactly one step of δ2:

        δ1 ▷ δ2 = {(q, x, q') | (q, x, p) ∈ δ1 and (p, ε, q') ∈ δ2 for some p}

    OCaml: majorant_composition : int -> int -> int

    Rules: return the value of a formula in n and m, as an int or a float. It must be
    a bound for all n >= 1 and m >= 1, and all relations of these sizes. As in question
    12.2, aim for the degree of the worst case. (The degree of n²m³ + n is 5.)

    Example: [(5, 0, 6)] ▷ [(6, epsilon, 7)] is [(5, 0, 7)], so
    majorant_composition(1, 1) is at least 1.
    """
    raise NotImplementedError


# Question 13.2. Give δΣ ▷ C(δε) for Figure 1, as a relation. Note that the right-hand
# side is the closure of question 12.1, not δε itself.
composition_figure1 = ...


def compose(delta1: relation, delta2: relation) -> relation:
    """Question 13.3. Return delta1 ▷ delta2, as defined in question 13.1.

    OCaml: compose : relation -> relation -> relation

    Rules: delta1 has no ε-transition, and delta2 has only ε-transitions. Take exactly
    one step of delta2, which need not be a closure. No transition twice.

    >>> compose([(5, 0, 6)], [(6, epsilon, 7), (7, epsilon, 8)])
    [(5, 0, 7)]
    """
    raise NotImplementedError


# Question 14.1. An automaton with no ε-transition is called semi-nondeterministic: it
# may still have several initial states, and several ways to read a letter. To each
# automaton A = (Q, Σ, I, F, δ) we associate such an automaton:
#
#     E(A) = (Q, Σ, I ∪ s(I, C(δε)), F, δΣ ∪ (δΣ ▷ C(δε)))
#
# Prove that A and E(A) accept the same language.
preuve_14_1 = ...

# Question 14.2. Bound the size of E(A) in terms of the size of A. Compare your bound
# with the size that A can reach when it is determinised, that is, replaced by an
# automaton whose states are subsets of Q. Answer in a string.
discussion_14_2 = ...

# Question 14.3. Give E(A) for Figure 1, as a tuple (initial states, accepting states,
# relation). Apply the formula exactly, and keep even the transitions that seem useless.
# Example of the form: ([7], [8], [(7, 0, 8), (8, 1, 8)])
semi_figure1 = ...


def semi(a: automate) -> automate:
    """Question 14.4. Return E(a), as defined in question 14.1.

    OCaml: semi : automate -> automate

    Rules: a and the result are tuples (initial states, accepting states, relation).
    Return exactly the three sets of the formula: another automaton with the same
    language is not enough.

    >>> semi(([5], [8], [(5, epsilon, 6), (6, 0, 7), (7, epsilon, 8)]))
    ([5, 6], [8], [(6, 0, 7), (6, 0, 8)])
    """
    raise NotImplementedError
