"""Regular languages at work: parse, evaluate, minimise, compare and search.

After Jean Privat, "Évaluation des expressions régulières et automates finis", chapter 3
of INF5000, Université du Québec à Montréal (2013). The tools, their names and the exercises
of questions 20 to 27 are those of his slides. The rest, and the wording, are this course's.

You will write a small engine for regular expressions. Questions 1 to 4 run automata.
Questions 5 to 13 turn the text of an expression into a tree, an NFA, a DFA, and then the
smallest DFA. Questions 14 to 19 compare two languages, search a text, and go back from an
automaton to an expression.

Questions 20 to 27 are done on paper and need no code, so you may start with them. They are
optional and carry no points, unless your teacher says otherwise.

How to answer
    In a function, replace `raise NotImplementedError` with your code. In a paper
    question, replace `...` with a value that you work out by hand, or with your proof
    between triple quotes. Keep the names and the parameters. You may add helper
    functions, and call the functions of earlier questions. Hand in this one file, which
    needs Python 3.10 or later.

    Each function comes with its OCaml signature: `f : a -> b -> c` means that f(x, y)
    takes an x of type a and a y of type b, and returns a value of type c. `a * b` is a
    tuple, `a set` a Python set, and an `a option` is either None or a value of type a.

Words and automata
    A letter is any string of length 1, even "*", " " or "é". A word is a string of
    letters, and ε is the empty word. A language is a set of words.

    An automaton has states and transitions: p -c-> q leads from p to q and reads the
    letter c, while p -ε-> q reads nothing. It accepts a word if some path from its initial
    state to an accepting state reads that word. Its language is the set of the words that
    it accepts, and its alphabet the set of the letters on its transitions.

    The automata that you are given have integers for states. In those that you write or
    return, a state may also be a string, a tuple or a frozenset, such as frozenset({1, 2}).
    Reports and drawings then number the states from 0.

    A nondeterministic automaton (NFA, class Afn) may have any transitions. A deterministic
    one (DFA, class Afd) has no ε-transition, and at most one transition for each state and
    letter. A DFA is complete if it has exactly one for each state and each letter of its
    alphabet, and partial otherwise. Where there is no transition, the dict needs no key.

Rules for the whole sheet
    1. Do not use the module re, nor eval, exec, globals, vars, __dict__, getattr with a
       computed name, or any like means of hiding code.
    2. Never change an argument, or a set or a dict inside it.
    3. A result, once returned, must not be altered by a later call.
    4. A set is a Python set or frozenset, not a list. The empty set is set(): {} is a dict.
    5. A yes-or-no answer is exactly True or False.
    6. In an automaton, etats holds every state that the three other fields mention.
    7. Any DFA that you are given may be partial, and any automaton may have states that
       cannot be reached, or no accepting state.
"""

from dataclasses import dataclass

# Given: leave these definitions as they are.
#
# An expression is a tree made of the first eight classes below. For instance, (a|ε)b* is
# Concat(Union(Lettre("a"), Epsilon()), Etoile(Lettre("b"))). To take a tree apart, use
# `match r:` with one branch for each class, such as `case Union(r1, r2):` or `case Vide():`.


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


@dataclass(frozen=True)
class Plus:
    """The expression r+: one or more words of r, one after the other."""

    r: "exprat"


@dataclass(frozen=True)
class Option:
    """The expression r?: the words of r, and the empty word."""

    r: "exprat"


exprat = Vide | Epsilon | Lettre | Union | Concat | Etoile | Plus | Option


@dataclass(frozen=True)
class Afn:
    """An NFA. transitions[p, c] is the set of the q such that p -c-> q, with c = "" for ε."""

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


@dataclass(init=False)
class ErreurSyntaxe(ValueError):
    """A text is not an expression. The position is an index in it; the cause is free text."""

    position: int

    def __init__(self, position: int, cause: str = "syntax error") -> None:
        super().__init__(position, cause)
        self.position = position

    def __str__(self) -> str:
        return f"position {self.position}: {self.args[1]}"


SIGNES = "()|*+?\\ε∅"
PROFONDEUR_MAX = 100


def concatenation(facteurs: list[exprat]) -> exprat:
    """These expressions in a row, or ε if there is none. The tree is balanced, so shallow."""
    if len(facteurs) <= 1:
        return facteurs[0] if facteurs else Epsilon()
    milieu = len(facteurs) // 2
    return Concat(concatenation(facteurs[:milieu]), concatenation(facteurs[milieu:]))


def alternative(termes: list[exprat]) -> exprat:
    """The union of these expressions, or ∅ if there is none. The tree is balanced too."""
    if len(termes) <= 1:
        return termes[0] if termes else Vide()
    milieu = len(termes) // 2
    return Union(alternative(termes[:milieu]), alternative(termes[milieu:]))


def ecris(r: exprat) -> str:
    """The text of r in the syntax of question 5, with no needless parentheses."""

    def operande(r: exprat, *moins_prioritaires: type) -> list[exprat | str]:
        return [")", r, "("] if isinstance(r, moins_prioritaires) else [r]

    morceaux = []
    pile: list[exprat | str] = [r]
    while pile:
        match pile.pop():
            case str(morceau):
                morceaux.append(morceau)
            case Vide():
                pile.append("∅")
            case Epsilon():
                pile.append("ε")
            case Lettre(c):
                pile.append("\\" + c if c in SIGNES else c)
            case Union(r1, r2):
                pile += [r2, "|", r1]
            case Concat(r1, r2):
                pile += operande(r2, Union) + operande(r1, Union)
            case Etoile(r1):
                pile += ["*", *operande(r1, Union, Concat)]
            case Plus(r1):
                pile += ["+", *operande(r1, Union, Concat)]
            case Option(r1):
                pile += ["?", *operande(r1, Union, Concat)]
            case autre:
                raise TypeError(f"{autre!r} is not an expression")
    return "".join(morceaux)


# Three automata for the examples and the paper questions. The command
# `grade draw automate_A` draws the first one.

automate_A = Afd(
    etats={1, 2, 3},
    initial=1,
    acceptants={3},
    transitions={(1, "a"): 2, (1, "b"): 3, (2, "a"): 3, (2, "b"): 2, (2, "c"): 1},
)
automate_B = Afn(
    etats={1, 2, 3, 4},
    initial=1,
    acceptants={4},
    transitions={
        (1, ""): {2},
        (2, ""): {3},
        (4, ""): {2},
        (1, "a"): {4},
        (2, "a"): {1, 3},
        (3, "a"): {3, 4},
    },
)
automate_C = Afn(
    etats={1, 2, 3},
    initial=1,
    acceptants={2},
    transitions={(1, "a"): {1}, (1, ""): {2}, (2, "a"): {3}, (3, "b"): {2}},
)


def evalue(a: Afd, mot: str) -> bool:
    """Question 1. Return whether the DFA a accepts the word mot.

    Follow the one path that reads mot from the initial state. If a transition is missing
    on the way, the word is rejected.

    OCaml: evalue : afd -> string -> bool

    Rules: mot may be empty, or hold letters that are not in the alphabet of a.

    Example: automate_A accepts b and acaba. It rejects ba, for want of a transition,
    and ab, which ends in state 2.

    >>> [evalue(automate_A, mot) for mot in ("b", "acaba", "ba", "ab")]
    [True, True, False, False]
    """
    raise NotImplementedError


# Question 2. Give a DFA for the words on the letters a and b that have an even number of a
# and no two b side by side. Any DFA with that language will do, complete or partial.
# Example of the form: Afd({0, 1}, 0, {1}, {(0, "a"): 1, (1, "b"): 1})
afd_sans_bb = ...


def epsilon_fermeture(a: Afn, etats: set[int]) -> set[int]:
    """Question 3. Return the ε-closure of etats, a set of states of a.

    It is the set of the states that zero, one or more ε-transitions lead to from a member
    of etats.

    OCaml: epsilon_fermeture : afn -> int set -> int set

    Rules: the ε-transitions may form cycles. Do not change etats.

    Example: in automate_B, the closures of {2} and of {2, 3} are both {2, 3}. That of
    {1, 4} is {1, 2, 3, 4}.

    >>> epsilon_fermeture(automate_B, {1, 4}) == {1, 2, 3, 4}
    True
    """
    raise NotImplementedError


def trans(a: Afn, etats: set[int], c: str) -> set[int]:
    """Question 4. Return the states q such that p -c-> q for some p in etats.

    OCaml: trans : afn -> int set -> char -> int set

    Rules: take exactly one transition, with no ε-transition before or after it. etats is
    a set of states of a, and c is any letter, never ε.

    Example: in automate_B, the letter a leads from {2} to {1, 3}, and from {2, 3} to
    {1, 3, 4}. The letter b leads from {2} to the empty set.

    >>> trans(automate_B, {2, 3}, "a") == {1, 3, 4}
    True
    """
    raise NotImplementedError


def analyse(texte: str) -> exprat:
    r"""Question 5. Return a tree for the expression written in texte.

    The nine characters of SIGNES are signs. Any other character is a letter, even a space
    or a dot. In this grammar, {x} means x any number of times, perhaps none:

        union   = concat {"|" concat}
        concat  = {facteur}
        facteur = atome {"*" or "+" or "?"}
        atome   = a letter, "ε", "∅", "(" union ")", or "\" and any character

    The whole text is a union. A concat with no facteur stands for ε, so the empty text,
    () and a| are all expressions. The character after a backslash is a letter, whatever it
    is: \* is the letter *, and \n the letter n.

    If the text is not an expression, raise ErreurSyntaxe(position) for the first fault that
    you meet from left to right. Positions are indexes in texte, from 0:
        - a ) that closes nothing: its position;
        - a *, + or ? that has no atome to apply to: its position;
        - a backslash with no character after it: its position;
        - a ( met while PROFONDEUR_MAX others are still open: its position;
        - a ( still open at the end of the text: len(texte), where the ) is missing.

    OCaml: analyse : string -> exprat

    Rules: any tree with the right language will do, if it is at most 200 levels deep. A
    plain recursive parser stays within that on the texts tested. For longer ones, the
    given functions concatenation and alternative keep the tree shallow.

    Example: a(b|*) fails at position 4, and (ab at position 3.

    >>> analyse("a|b*")
    Union(r1=Lettre(c='a'), r2=Etoile(r=Lettre(c='b')))
    """
    raise NotImplementedError


# Question 6. Give an NFA for ((a*|b*)c)*. Any NFA with that language will do, with or
# without ε-transitions.
# Example of the form: Afn({0, 1}, 0, {1}, {(0, ""): {1}, (1, "a"): {0, 1}})
afn_blocs = ...


def afn_de(r: exprat) -> Afn:
    """Question 7. Return an NFA with the language of r.

    One way is to link two states p and q by an expression, so that the paths from p to q
    read exactly its words. With i and j for new states:
        - for ε or a letter, add one transition from p to q, and for ∅ none;
        - for r1|r2, link p to q by r1, and also by r2;
        - for r1 r2, link p to i by r1, and i to q by r2;
        - for r1+, link i to j by r1, and add p -ε-> i, j -ε-> i and j -ε-> q.
    The star and the option are left to you. Thompson's construction is just as right.

    OCaml: afn_de : exprat -> afn

    Rules: any NFA with the right language will do. Rewriting r1+ as r1 r1* is right, but
    doubles the size at each +.

    Example: afn_de(Option(Lettre("a"))) may return
    Afn({0, 1}, 0, {1}, {(0, "a"): {1}, (0, ""): {1}}).
    """
    raise NotImplementedError


def determinise(a: Afn) -> Afd:
    """Question 8. Return a DFA with the language of the NFA a.

    Use the subset construction, in which each DFA state stands for a set of states of a:
        - the initial state stands for the ε-closure of {a.initial};
        - from a set E, the letter c leads to the ε-closure of trans(a, E, c);
        - a set is accepting if at least one of its members is, and that goes for the
          initial set too.

    OCaml: determinise : afn -> afd

    Rules: the states of the result may be numbers, or the sets as frozensets. Use no letter
    outside the alphabet of a; "" is not a letter. Build only the sets that can be reached
    from the initial one, each once: if k of them are not empty, the result has at most
    k + 1 states. You may keep the empty set as a state, or leave it out with the
    transitions that lead to it.

    Example: determinise(automate_B) may return Afd({0, 1}, 0, {1}, {(0, "a"): 1,
    (1, "a"): 1}), where 0 stands for {1, 2, 3}, and 1 for {1, 2, 3, 4}.
    """
    raise NotImplementedError


# Question 9. Apply the subset construction by hand to automate_C. Any DFA with the right
# language will do.
# Example of the form: Afd({0, 1}, 0, {1}, {(0, "a"): 1, (1, "b"): 1})
afd_C = ...


def minimise(a: Afd) -> Afd:
    """Question 10. Return the smallest complete DFA with the language and alphabet of a.

    A word separates two states if it leads to an accepting state from just one of them.
        - Make a complete: send the missing transitions to a new state, the sink, which
          does not accept and loops on every letter.
        - Keep only the states that can be reached.
        - Merge the states that no word separates. To find them, start with two classes,
          the accepting states and the others. Split a class whenever some letter sends
          its members to different classes, until none can be split.

    OCaml: minimise : afd -> afd

    Rules: the result has exactly the least possible number of states, numbered as you
    like. It is complete on all the letters of a.transitions, even those that only an
    unreachable state reads. So it has a sink if, and only if, some word on these letters
    is the start of no accepted word. The DFAs tested have at most 40 states.

    Example: minimise(Afd({1, 2, 3}, 1, {2, 3}, {(1, "a"): 2, (1, "b"): 3})) has 3 states
    and 6 transitions: 2 and 3 are merged, and there is a sink.
    """
    raise NotImplementedError


# Question 11. Give the smallest complete DFA, on the letters a and b, for (a|b)*aba. It
# must have that language, the least number of states, and all its transitions.
# Example of the form: Afd({0, 1}, 0, {1}, {(0, "a"): 1, (0, "b"): 0, (1, "a"): 1, (1, "b"): 0})
minimal_aba = ...

# Question 12. Let M be a complete DFA in which every state can be reached, and any two
# states are separated by some word. Prove that a complete DFA with the same alphabet and
# the same language has at least as many states as M. Then show by an example that a partial
# one may have fewer. Answer in a string, which your teacher will read.
preuve_12 = ...


def afd_minimal(texte: str) -> Afd:
    """Question 13. Return the smallest complete DFA for the expression written in texte.

    OCaml: afd_minimal : string -> afd

    Rules: texte is a valid expression with no ∅. The alphabet is the set of its letters,
    and the result obeys the rules of question 10.

    Example: there are 4 states for a*ba*ba*, 3 for (ab|b)*a?, 4 for b*ab*ab*, 4 for
    ((a*|b*)c)* and 6 for a(bc)?d.

    >>> len(afd_minimal("a(bc)?d").etats)
    6
    """
    raise NotImplementedError


def separe(a1: Afd, a2: Afd) -> str | None:
    """Question 14. Return a shortest word that just one of the two DFAs accepts.

    If they have the same language, return None.

    OCaml: separe : afd -> afd -> string option

    Rules: any shortest word will do. It may be the empty word, which is not None. The two
    DFAs may have different alphabets, and may use the same numbers for their states. The
    word may have over 30 letters: do not try all the words one by one.

    >>> separe(afd_minimal("a*"), afd_minimal("a?"))
    'aa'
    >>> separe(afd_minimal("a*"), afd_minimal("a+"))
    ''
    """
    raise NotImplementedError


def equivalentes(texte1: str, texte2: str) -> bool:
    """Question 15. Return whether the two expressions have the same language.

    OCaml: equivalentes : string -> string -> bool

    Rules: both texts are valid expressions. They may contain ∅, and need not have the
    same letters.

    >>> equivalentes("a+ba*|a*ba+", "a+ba+|a+b|ba+"), equivalentes("a(bc)?d", "a(bc|)d")
    (True, True)
    >>> equivalentes("(a|b)*", "a*|b*")
    False
    """
    raise NotImplementedError


def cherche(motif: str, texte: str) -> tuple[int, int] | None:
    """Question 16. Find in texte the leftmost, then longest, word of the expression motif.

    A match is a pair (debut, fin), with 0 ≤ debut ≤ fin ≤ len(texte), such that
    texte[debut:fin] is in the language of motif. Among the matches with the least debut,
    return the one with the greatest fin. If there is no match, return None.

    OCaml: cherche : string -> string -> (int * int) option

    Rules: motif is a valid expression, and texte any word. An empty match counts. The
    texts tested have at most 60 letters: you may run an automaton from each position, but
    trying the paths of an NFA one by one is too slow on (a|aa)*c.

    >>> cherche("a|ab", "cabab"), cherche("b*", "abb"), cherche("ab", "ba")
    ((1, 3), (0, 0), None)
    """
    raise NotImplementedError


# Question 17. Suppose that cherche runs a DFA from each position in turn, until it finds a
# match. How many letters does it read for the expression (a|aa)*c and a text of n letters
# a? Describe a search that reads the text only once, in time O(n·m) for an NFA with m
# states and transitions, and say why it is right. Answer in a string, which your teacher
# will read.
discussion_17 = ...


def expression_de(a: Afd) -> exprat:
    """Question 18. Return an expression with the language of the DFA a.

    One way is to eliminate the states, in a graph whose arrows bear expressions:
        - Add a new start, with an arrow ε to the initial state, and a new end, with an
          arrow ε from each accepting state. Arrows with the same two ends make a union.
        - To remove a state q whose loop bears s, replace each pair of arrows p -r-> q and
          q -t-> p' with an arrow from p to p' that bears r s* t. Note that p' may be p.
        - When only the start and the end are left, read the arrow between them.

    OCaml: expression_de : afd -> exprat

    Rules: return a tree, not a text; ecris shows it. Any tree with the right language
    will do, up to 200 levels and 100,000 nodes. The DFAs tested have at most 5 states, so
    you need not simplify.

    Example: expression_de(Afd({0}, 0, {0}, {(0, "a"): 0})) may return Etoile(Lettre("a")).
    """
    raise NotImplementedError


# Question 19. Give a regular expression for the language of automate_A, as a string. Any
# expression with the right language will do.
# Example of the form: "a(b|c)*"
expression_A = ...


# The eight exercises of the slides. Work them out by hand.

# Question 20. Which of the words aa, acabcb, acc and abbc does automate_A accept? Give the
# set of those that it accepts.
# Example of the form: {"ab", "c"}
mots_reconnus = ...

# Question 21. Give an NFA for b*ab*ab*. Here and in the next two questions, any NFA with
# the right language will do, with or without ε-transitions.
# Example of the form: Afn({0, 1}, 0, {1}, {(0, ""): {1}, (1, "a"): {0, 1}})
afn_exercice_1 = ...

# Question 22. Give an NFA for ((a*|b*)c)*. This is also question 6: if you have answered
# it, you may write afn_blocs here.
afn_exercice_2 = ...

# Question 23. Give an NFA for a(bc)?d, which is also written a(bc|)d.
afn_exercice_3 = ...

# Question 24. For each of the sets E = {1}, {1, 2}, {3} and {4} of states of automate_B,
# give the pair (F, T), where F is the ε-closure of E and T is trans(E, a). Questions 3 and
# 4 define them.
# Example of the form: ({5, 6}, set())
depuis_1 = ...
depuis_1_2 = ...
depuis_3 = ...
depuis_4 = ...

# Given: three NFAs to determinise. They stand in for the drawings of the slides.

automate_D = Afn(
    etats={1, 2, 3},
    initial=1,
    acceptants={3},
    transitions={(1, "a"): {1, 2}, (1, "b"): {1}, (2, "b"): {3}},
)
automate_E = Afn(
    etats={1, 2, 3, 4},
    initial=1,
    acceptants={2, 4},
    transitions={(1, ""): {2, 3}, (2, "a"): {2}, (3, "a"): {4}, (4, "b"): {3}},
)
automate_F = Afn(
    etats={1, 2, 3, 4},
    initial=1,
    acceptants={4},
    transitions={
        (1, ""): {2},
        (1, "b"): {3},
        (2, ""): {1},
        (2, "a"): {2, 3},
        (3, "b"): {4},
        (3, "c"): {1},
        (4, ""): {3},
    },
)

# Question 25. Turn automate_D into a DFA, by the subset construction of question 8. Here
# and in the next two questions, any DFA with the right language will do, complete or partial.
# Example of the form: Afd({"1", "12"}, "1", {"12"}, {("1", "a"): "12", ("12", "b"): "1"})
afd_exercice_1 = ...

# Question 26. Turn automate_E into a DFA.
afd_exercice_2 = ...

# Question 27. Turn automate_F into a DFA.
afd_exercice_3 = ...
