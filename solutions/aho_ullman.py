"""Follow sets and the lazy DFA: the reference solution.

After Léo Gayral's note "Conversion d'une expression régulière en automate déterministe",
which follows Aho and Ullman. The statements are in exercises/aho_ullman.py.

Each function on trees checks the depth, then leaves the work to a recursion. In the costs,
an expression has m nodes.
"""

from dataclasses import dataclass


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


class _TooDeep(ValueError, RecursionError):
    """A limit on recursion, like Python's: on a large case, it costs the caller no point."""


def _check(e: exprat, feuille: type[Lettre | Position]) -> None:
    """Refuse a tree that is too deep to recurse on, or has the wrong leaves, in O(m)."""
    todo = [(e, 0 if feuille is Lettre else -1)]  # the end marker adds one level
    while todo:
        e, profondeur = todo.pop()
        if profondeur > PROFONDEUR_MAX:
            raise _TooDeep(
                f"the expression nests more than {PROFONDEUR_MAX} operators: "
                "balance its tree, as expression_du_mot does"
            )
        match e:
            case Union(e1, e2) | Concat(e1, e2):
                todo += [(e1, profondeur + 1), (e2, profondeur + 1)]
            case Etoile(e1):
                todo.append((e1, profondeur + 1))
            case _ if not isinstance(e, (Vide, Epsilon, feuille)):
                raise ValueError(
                    f"found {e!r} in place of a {feuille.__name__}: "
                    "marque turns each Lettre into a Position"
                )


def _check_positive(name: str, n: int) -> None:
    if n < 1:
        raise ValueError(f"{name} is {n}, and must be at least 1")


def marque(e: exprat) -> tuple[lineaire, dict[int, str | None]]:
    """Question 1. The letters numbered from left to right, then the marker, in O(m)."""
    lettres: dict[int, str | None] = {}

    def position(c: str | None) -> Position:
        i = len(lettres) + 1
        lettres[i] = c
        return Position(i)

    def numerote(e: exprat) -> lineaire:
        match e:
            case Lettre(c):
                return position(c)
            case Union(e1, e2):
                return Union(numerote(e1), numerote(e2))
            case Concat(e1, e2):
                return Concat(numerote(e1), numerote(e2))
            case Etoile(e1):
                return Etoile(numerote(e1))
            case _:
                return e

    _check(e, Lettre)
    return Concat(numerote(e), position(None)), lettres


def _nul(t: lineaire) -> bool:
    match t:
        case Epsilon() | Etoile(_):
            return True
        case Union(t1, t2):
            return _nul(t1) or _nul(t2)
        case Concat(t1, t2):
            return _nul(t1) and _nul(t2)
        case _:
            return False


def nul(t: lineaire) -> bool:
    """Question 2. Whether t matches the empty word, in O(m)."""
    _check(t, Position)
    return _nul(t)


def _bord(t: lineaire, positions: set[int], *, gauche: bool) -> bool:
    """Add fst(t) to positions if gauche, and lst(t) otherwise. Return nul(t).

    With one set to fill, and nul found on the way, no node is visited twice.
    """
    match t:
        case Position(i):
            positions.add(i)
            return False
        case Union(t1, t2):
            nul1 = _bord(t1, positions, gauche=gauche)
            nul2 = _bord(t2, positions, gauche=gauche)
            return nul1 or nul2
        case Concat(t1, t2):
            proche, loin = (t1, t2) if gauche else (t2, t1)
            # `and` visits the far operand only if the near one can be skipped.
            return _bord(proche, positions, gauche=gauche) and _bord(loin, positions, gauche=gauche)
        case Etoile(t1):
            _bord(t1, positions, gauche=gauche)
            return True
        case _:
            return t == Epsilon()


def fst(t: lineaire) -> set[int]:
    """Question 3. The starting positions, in O(m)."""
    _check(t, Position)
    positions: set[int] = set()
    _bord(t, positions, gauche=True)
    return positions


def lst(t: lineaire) -> set[int]:
    """Question 4. The ending positions, in O(m)."""
    _check(t, Position)
    positions: set[int] = set()
    _bord(t, positions, gauche=False)
    return positions


def suiv(t: lineaire) -> dict[int, set[int]]:
    """Question 5. The follow sets, in O(m²): each node costs O(m).

    Adding a fst to each member of a lst, as the definition reads, is O(m³) when stars nest.
    So the sets go down the tree instead, and reach just the members of that lst.
    """
    suivants: dict[int, set[int]] = {}

    def descend(t: lineaire, apres: set[int]) -> None:
        """apres is what the nodes above t add to the follow set of each member of lst(t)."""
        match t:
            case Position(i):
                suivants[i] = set(apres)
            case Union(t1, t2):
                descend(t1, apres)
                descend(t2, apres)
            case Concat(t1, t2):
                descend(t1, fst(t2) | apres if nul(t2) else fst(t2))
                descend(t2, apres)
            case Etoile(t1):
                descend(t1, fst(t1) | apres)

    _check(t, Position)
    descend(t, set())
    return suivants


# Question 6. The marked form of E is (1*(23|ε)4*)5.
fst_E = {1, 2, 4, 5}
suiv_E = {1: {1, 2, 4, 5}, 2: {3}, 3: {4, 5}, 4: {4, 5}, 5: set()}


def paresseux(e: exprat, capacite: int) -> Paresseux:
    """Question 7. All the preprocessing, in O(m²) time and space."""
    _check_positive("capacite", capacite)
    t, lettres = marque(e)
    return Paresseux(lettres, suiv(t), fst(t), len(lettres), capacite, {})


def delta(a: Paresseux, p: etat, c: str) -> set[int]:
    """Question 8. One transition, in O(m²): at most m sets of at most m positions."""
    return {j for i in p if a.lettres[i] == c for j in a.suivants[i]}


# Question 9.
parcours_E = [{1, 2, 4, 5}, {1, 2, 4, 5}, {3, 4, 5}, {4, 5}, {4, 5}, set()]


def lit(a: Paresseux, mot: str) -> bool:
    """Question 10. O(m) to start, O(m²) for each letter, and O(capacite·m) space in the cache."""
    p = frozenset(a.initial)
    for c in mot:
        if (p, c) not in a.cache:
            if len(a.cache) >= a.capacite:
                a.cache.clear()
            a.cache[p, c] = frozenset(delta(a, p, c))
        p = a.cache[p, c]
    return a.fin in p


# Question 11. On a*a*...a*, the first call of delta does take the order of m² steps. So does
# every letter of abab... on (a|b)*(a|b)*...(a|b)*, with a capacity of 1. A letter that is in the
# cache costs O(1). With the copy of the initial state, which the statement leaves out, reading
# again would cost O(m + k).
complexite_delta = "O(m^2)"
complexite_lit = "O(k * m^2)"
complexite_relit = "O(k)"


def afd_complet(e: exprat) -> Afd:
    """Question 12. A search from the initial state, in O(m²) for each of O(2^m) states."""
    a = paresseux(e, 1)  # only its tables are used
    alphabet = sorted({c for c in a.lettres.values() if c is not None})
    initial = frozenset(a.initial)
    numeros = {initial: 0}
    todo = [initial]
    transitions: dict[tuple[int, str], int] = {}
    while todo:
        p = todo.pop()
        for c in alphabet:
            q = frozenset(delta(a, p, c))
            if q not in numeros:
                numeros[q] = len(numeros)
                todo.append(q)
            transitions[numeros[p], c] = numeros[q]
    acceptants = {numero for p, numero in numeros.items() if a.fin in p}
    return Afd(set(numeros.values()), 0, acceptants, transitions)


def _puissance(e: exprat, n: int) -> exprat:
    """e, n times over, as a balanced tree."""
    if n <= 1:
        return e if n else Epsilon()
    moitie = n // 2
    return Concat(_puissance(e, moitie), _puissance(e, n - moitie))


def famille(n: int) -> exprat:
    """Question 13. O(n) nodes, and a depth of O(log n)."""
    _check_positive("n", n)
    lettre = Union(Lettre("a"), Lettre("b"))
    return Concat(Concat(Etoile(lettre), Lettre("a")), _puissance(lettre, n - 1))


def afd_famille(n: int) -> Afd:
    """Question 14. A state is the last n letters in binary, with a = 1 and b = 0: O(2^n)."""
    _check_positive("n", n)
    taille = 2**n
    etats = set(range(taille))
    transitions = {(p, c): (2 * p + bit) % taille for p in etats for bit, c in enumerate("ba")}
    return Afd(etats, 0, set(range(taille // 2, taille)), transitions)


# Question 15. The words differ at their 4th letter, which 3 more make the 6th from the end.
suffixe = "bbb"

# Question 16.
preuve_16 = """
Take a DFA for L_n. Every word u over a and b is a prefix of a word of L_n, namely u a^n,
so the DFA reads u without getting stuck. Write q(u) for the state that it reaches.

Let u and v be two different words of n letters. They differ at some rank i, from 1 to n:
say that u has an a there, and v a b. Let z = b^(i-1). The words uz and vz have n + i - 1
letters, so their n-th letter from the end is the one of rank i. Hence uz is in L_n, and vz
is not. If q(u) were q(v), reading z would lead both to one state, and the DFA would accept
both or neither. So q is injective on the 2^n words of n letters: there are at least 2^n
states, and the DFA of question 14 is minimal.

The expression (a|b)*a(a|b)...(a|b) for L_n has m = 4n + 2 nodes, and each of its DFAs has
at least 2^((m-2)/4) states. An algorithm that builds a whole DFA must write them all down,
so it takes a time exponential in m in the worst case, however clever it is.
"""


def etats_construits(e: exprat, mots: list[str]) -> list[int]:
    """Question 17. One call of paresseux, then lit and a pass over the cache for each word."""
    a = paresseux(e, 1 + sum(len(mot) for mot in mots))
    nombres = []
    for mot in mots:
        lit(a, mot)
        nombres.append(len({frozenset(a.initial), *a.cache.values()}))
    return nombres


# Question 18.
preuve_18 = """
States. Each letter stores at most one transition. So before any letter of w the cache holds
fewer than |w| transitions, and it is never emptied. At the end it holds at most |w|, which
lead to at most |w| states. With the initial one, that makes at most |w| + 1.

Reading again. Let p0, ..., pk be the states of the first reading of w = c1...ck. As nothing
was removed, the cache maps (p(i-1), ci) to pi for each i. By induction on i, the second
reading is in pi after i letters, and has found every key in the cache. It stores nothing,
and so builds no state.

Time. There are at most m + 1 positions, the marker included. So a state has O(m) members,
each with a follow set of O(m) positions, and delta costs O(m²). A letter costs O(1)
operations on the cache and at most one call of delta. In all, k letters cost O(k·m²). This
bound would still hold, for k ≥ 1, with what question 11 leaves out: copying the initial state
costs O(m), so does comparing two states in a look-up, and emptying the cache costs no more
than filling it did.

Memory. The tables take O(m²). The cache never holds more than capacite transitions, each
with two states of O(m) positions. That is O(m² + capacite·m), whatever the length of w.
"""
