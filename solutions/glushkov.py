"""Glushkov's algorithm: the reference solution.

After the course handout "L'algorithme de Glushkov". The statements are in
exercises/glushkov.py.

Each function on expressions checks the depth once, then leaves the work to a recursion
that follows the equations. In the costs, an expression has m nodes, n letters and depth h.
"""

from dataclasses import dataclass
from itertools import product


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


class _TooDeep(ValueError, RecursionError):
    """A limit on recursion, like Python's: on a large case, it costs the caller no point."""


def _check(r: exprat, feuille: type[Lettre | Position]) -> None:
    """Refuse a tree that is too deep to recurse on, or has the wrong leaves, in O(m)."""
    todo = [(r, 0)]
    while todo:
        r, profondeur = todo.pop()
        if profondeur > PROFONDEUR_MAX:
            raise _TooDeep(
                f"the expression nests more than {PROFONDEUR_MAX} operators: "
                "balance its tree, as expression_du_mot does"
            )
        match r:
            case Union(r1, r2) | Concat(r1, r2):
                todo += [(r1, profondeur + 1), (r2, profondeur + 1)]
            case Etoile(r1):
                todo.append((r1, profondeur + 1))
            case _ if not isinstance(r, (Vide, Epsilon, feuille)):
                raise ValueError(
                    f"found {r!r} in place of a {feuille.__name__}: "
                    "linearise turns each Lettre into a Position"
                )


def linearise(r: exprat) -> tuple[lineaire, dict[int, str]]:
    """Question 1. The letters numbered from left to right, in O(m)."""
    lettres: dict[int, str] = {}

    def numerote(r: exprat) -> lineaire:
        match r:
            case Lettre(c):
                i = len(lettres) + 1
                lettres[i] = c
                return Position(i)
            case Union(r1, r2):
                return Union(numerote(r1), numerote(r2))
            case Concat(r1, r2):
                return Concat(numerote(r1), numerote(r2))
            case Etoile(r1):
                return Etoile(numerote(r1))
            case _:
                return r

    _check(r, Lettre)
    return numerote(r), lettres


def _eps(r: lineaire) -> bool:
    match r:
        case Epsilon() | Etoile(_):
            return True
        case Union(r1, r2):
            return _eps(r1) or _eps(r2)
        case Concat(r1, r2):
            return _eps(r1) and _eps(r2)
        case _:
            return False


def eps(r: lineaire) -> bool:
    """Question 2. Whether r matches the empty word, in O(m)."""
    _check(r, Position)
    return _eps(r)


def _first(r: lineaire) -> set[int]:
    match r:
        case Position(i):
            return {i}
        case Union(r1, r2):
            return _first(r1) | _first(r2)
        case Concat(r1, r2):
            return _first(r1) | _first(r2) if _eps(r1) else _first(r1)
        case Etoile(r1):
            return _first(r1)
        case _:
            return set()


def first(r: lineaire) -> set[int]:
    """Question 3. The starting positions, in O(m·h): each level of the tree costs O(m)."""
    _check(r, Position)
    return _first(r)


def _last(r: lineaire) -> set[int]:
    match r:
        case Position(i):
            return {i}
        case Union(r1, r2):
            return _last(r1) | _last(r2)
        case Concat(r1, r2):
            return _last(r1) | _last(r2) if _eps(r2) else _last(r2)
        case Etoile(r1):
            return _last(r1)
        case _:
            return set()


def last(r: lineaire) -> set[int]:
    """Question 4. The ending positions, in O(m·h)."""
    _check(r, Position)
    return _last(r)


def _next(r: lineaire) -> set[tuple[int, int]]:
    match r:
        case Union(r1, r2):
            return _next(r1) | _next(r2)
        case Concat(r1, r2):
            return _next(r1) | _next(r2) | set(product(_last(r1), _first(r2)))
        case Etoile(r1):
            return _next(r1) | set(product(_last(r1), _first(r1)))
        case _:
            return set()


def next_(r: lineaire) -> set[tuple[int, int]]:
    """Question 5. The pairs of neighbours, in O(m·h² + p·h) if there are p ≤ n² of them."""
    _check(r, Position)
    return _next(r)


# Question 6. E becomes (1|ε)(23)*45*.
eps_E = False
first_E = {1, 2, 4}
last_E = {4, 5}
next_E = {(1, 2), (1, 4), (2, 3), (3, 2), (3, 4), (4, 5), (5, 5)}

# Question 7. The language is that of 3*4, so whatever mentions 1 or 2 is extra.
first_en_trop = {1}
next_en_trop = {(2, 1), (2, 3), (2, 4), (3, 1)}

# Question 8.
preuve_8 = """
Write D(r) for the set of the positions that start a word of L(r). We prove by induction
on r that L(r) is not empty and that first(r) = D(r). The parts of r contain no ∅ either,
so the hypothesis applies to them.

ε and i. The languages {ε} and {i} are not empty, D(ε) is empty, and D(i) = {i}.

r1|r2. The language is L(r1) ∪ L(r2), which is not empty, and D(r) = D(r1) ∪ D(r2).

r1 r2. Take u0 in L(r1) and v0 in L(r2): u0 v0 is in L(r), which is thus not empty. Let i
start a word uv, with u in L(r1) and v in L(r2). Either u is not empty, and i is in D(r1);
or it is, and then eps(r1) holds and i is in D(r2). So D(r) ⊆ first(r). Conversely, if i
starts a word u of L(r1), it starts u v0: this is the step that fails if L(r2) is empty.
And if eps(r1) holds, every word of L(r2) is in L(r). So first(r) ⊆ D(r).

r1*. The language holds ε. It contains L(r1), so D(r1) ⊆ D(r). A non-empty word of L(r) is
a sequence of words of L(r1), and starts as the first non-empty one does, so D(r) ⊆ D(r1).
"""


def glushkov(r: exprat) -> Afn:
    """Question 9. The position automaton, at the cost of next_."""
    s, lettres = linearise(r)
    transitions: dict[tuple[int, str], set[int]] = {}
    for i, j in [*product([0], first(s)), *next_(s)]:
        transitions.setdefault((i, lettres[j]), set()).add(j)
    acceptants = {0, *last(s)} if eps(s) else set(last(s))
    return Afn({0, *lettres}, 0, acceptants, transitions)


# Question 10.
glushkov_E = Afn(
    etats={0, 1, 2, 3, 4, 5},
    initial=0,
    acceptants={4, 5},
    transitions={
        (0, "a"): {1, 2},
        (0, "b"): {4},
        (1, "a"): {2},
        (1, "b"): {4},
        (2, "b"): {3},
        (3, "a"): {2},
        (3, "b"): {4},
        (4, "a"): {5},
        (5, "a"): {5},
    },
)

# Question 11.
preuve_11 = """
By induction on s. Let w be a path of s. The sets first, last and next_ of an expression
mention only its own positions, and two operands s1 and s2 have no position in common.

∅ and ε have no path, as first is empty. The only path of i is i, as next_ is empty.

s1|s2. No pair of next_(s) mixes the operands, so w stays in one of them. It is a path of
that operand, hence in its language, and in L(s).

s1 s2. No pair leads from s2 to s1, so w = uv, with u over the positions of s1 and v over
those of s2. If neither is empty, the pair where they meet is in last(s1) × first(s2), so u
is a path of s1 and v a path of s2. If u is empty, w starts in s2, which requires eps(s1),
and v is a path of s2. If v is empty, likewise eps(s2) holds and u is a path of s1. Each
time u is in L(s1) and v in L(s2), so w is in L(s).

s1*. Cut w in the middle of each pair that is not in next_(s1). Such a pair is in
last(s1) × first(s1), so every piece is a path of s1, hence in L(s1), and w is in L(s).

Now let s be the linearised form of r. L(r) is the image of L(s) when each position j is
replaced with its letter l(j). The automaton accepts ε if and only if 0 is accepting, that
is if eps(s). For k ≥ 1, the states 0, i1, ..., ik form an accepting run if and only if
i1...ik is a path of s, that is a word of L(s), and that run reads l(i1)...l(ik). So the
automaton accepts exactly the image of L(s), which is L(r).
"""


def determinise(a: Afn) -> Afd:
    """Question 12. The subset construction, without the empty set.

    Each set costs the number of transitions that leave its members. An NFA of q states
    gives fewer than 2^q sets.
    """
    sortantes: dict[int, list[tuple[str, set[int]]]] = {p: [] for p in a.etats}
    for (p, c), cibles in a.transitions.items():
        if cibles:
            sortantes[p].append((c, cibles))

    numeros: dict[frozenset[int], int] = {}
    todo: list[frozenset[int]] = []

    def numero(partie: frozenset[int]) -> int:
        if partie not in numeros:
            numeros[partie] = len(numeros)
            todo.append(partie)
        return numeros[partie]

    initial = numero(frozenset({a.initial}))
    transitions: dict[tuple[int, str], int] = {}
    while todo:
        partie = todo.pop()
        images: dict[str, set[int]] = {}
        for p in partie:
            for c, cibles in sortantes[p]:
                images.setdefault(c, set()).update(cibles)
        for c in sorted(images):
            transitions[numeros[partie], c] = numero(frozenset(images[c]))
    acceptants = {q for partie, q in numeros.items() if partie & a.acceptants}
    return Afd(set(numeros.values()), initial, acceptants, transitions)


# Question 13.
parties_E = [{0}, {1, 2}, {4}, {2}, {3, 4}, {5}, {3}, {2, 5}]
