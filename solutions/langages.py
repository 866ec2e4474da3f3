"""Regular languages at work: the reference solution.

After Jean Privat, INF5000, chapter 3, Université du Québec à Montréal. The statements are
in exercises/langages.py.

Only the parser recurses on its input, and PROFONDEUR_MAX bounds that: no expression,
automaton or word is too long for Python's stack.
"""

from collections import defaultdict, deque
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import product
from typing import TypeVar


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
    """Question 1. One lookup for each letter, in O(|mot|)."""
    q = a.initial
    for c in mot:
        if (q, c) not in a.transitions:
            return False
        q = a.transitions[q, c]
    return q in a.acceptants


# Question 2. States 0 and 1 count the a modulo 2; so do 2 and 3, just after a b.
afd_sans_bb = Afd(
    etats={0, 1, 2, 3},
    initial=0,
    acceptants={0, 2},
    transitions={(0, "a"): 1, (0, "b"): 2, (1, "a"): 0, (1, "b"): 3, (2, "a"): 1, (3, "a"): 0},
)


def _fermeture_hors_de(a: Afn, etats: set[int], exclus: set[int]) -> set[int]:
    """The states that ε-transitions reach from etats without ever being in exclus."""
    fermeture: set[int] = set()
    todo = list(etats)
    while todo:
        p = todo.pop()
        if p not in fermeture and p not in exclus:
            fermeture.add(p)
            todo += a.transitions.get((p, ""), ())
    return fermeture


def epsilon_fermeture(a: Afn, etats: set[int]) -> set[int]:
    """Question 3. A graph search, linear in the states and ε-transitions that it meets."""
    return _fermeture_hors_de(a, etats, set())


def trans(a: Afn, etats: set[int], c: str) -> set[int]:
    """Question 4. Linear in etats and the transitions that are taken."""
    return {q for p in etats for q in a.transitions.get((p, c), ())}


# One function for each line of the grammar. Each starts at index i, inside `ouvertes`
# parentheses, and returns a tree with the index of the first character that it left.


def _union(texte: str, i: int, ouvertes: int) -> tuple[exprat, int]:
    r, i = _concat(texte, i, ouvertes)
    termes = [r]
    while texte.startswith("|", i):
        r, i = _concat(texte, i + 1, ouvertes)
        termes.append(r)
    return alternative(termes), i


def _concat(texte: str, i: int, ouvertes: int) -> tuple[exprat, int]:
    facteurs = []
    while i < len(texte) and texte[i] not in "|)":
        r, i = _facteur(texte, i, ouvertes)
        facteurs.append(r)
    return concatenation(facteurs), i


def _facteur(texte: str, i: int, ouvertes: int) -> tuple[exprat, int]:
    suffixes: dict[str, Callable[[exprat], exprat]] = {"*": Etoile, "+": Plus, "?": Option}
    r, i = _atome(texte, i, ouvertes)
    while i < len(texte) and texte[i] in suffixes:
        r, i = suffixes[texte[i]](r), i + 1
    return r, i


def _atome(texte: str, i: int, ouvertes: int) -> tuple[exprat, int]:
    match texte[i]:
        case "(":
            if ouvertes == PROFONDEUR_MAX:
                raise ErreurSyntaxe(i, f"more than {PROFONDEUR_MAX} nested parentheses")
            r, j = _union(texte, i + 1, ouvertes + 1)
            if j == len(texte):
                raise ErreurSyntaxe(j, f"the ( at position {i} is never closed")
            return r, j + 1
        case "\\":
            if i + 1 == len(texte):
                raise ErreurSyntaxe(i, "a backslash needs a character after it")
            return Lettre(texte[i + 1]), i + 2
        case "*" | "+" | "?":
            raise ErreurSyntaxe(i, f"this {texte[i]} has nothing to apply to")
        case "ε":
            return Epsilon(), i + 1
        case "∅":
            return Vide(), i + 1
        case c:
            return Lettre(c), i + 1


def analyse(texte: str) -> exprat:
    """Question 5. Recursive descent, in O(n) and the O(n log n) of balancing the tree."""
    r, i = _union(texte, 0, 0)
    if i < len(texte):
        raise ErreurSyntaxe(i, "this ) closes nothing")
    return r


# Question 6. State 1 reads a block of a, and state 2 a block of b.
afn_blocs = Afn(
    etats={0, 1, 2},
    initial=0,
    acceptants={0},
    transitions={(0, ""): {1, 2}, (1, "a"): {1}, (1, "c"): {0}, (2, "b"): {2}, (2, "c"): {0}},
)


def afn_de(r: exprat) -> Afn:
    """Question 7. At most two new states for each node, in linear time and at any depth.

    A link from p to q adds no transition into p or out of q. That is why two operands can
    share their ends, and why a loop needs states of its own.
    """
    etats = {0, 1}
    transitions: dict[tuple[int, str], set[int]] = {}

    def nouvel_etat() -> int:
        etats.add(len(etats))
        return len(etats) - 1

    liens = [(0, r, 1)]
    while liens:
        p, r, q = liens.pop()
        match r:
            case Vide():
                pass
            case Epsilon():
                transitions.setdefault((p, ""), set()).add(q)
            case Lettre(c):
                transitions.setdefault((p, c), set()).add(q)
            case Union(r1, r2):
                liens += [(p, r1, q), (p, r2, q)]
            case Concat(r1, r2):
                i = nouvel_etat()
                liens += [(p, r1, i), (i, r2, q)]
            case Plus(r1):
                i, j = nouvel_etat(), nouvel_etat()
                liens += [(i, r1, j), (p, Epsilon(), i), (j, Epsilon(), i), (j, Epsilon(), q)]
            case Option(r1):
                liens += [(p, r1, q), (p, Epsilon(), q)]
            case Etoile(r1):
                liens.append((p, Option(Plus(r1)), q))
            case _:
                raise TypeError(f"{r!r} is not an expression: analyse makes one from a text")
    return Afn(etats, 0, {1}, transitions)


T = TypeVar("T")


def _explore(depart: T, fleches: Callable[[T], dict[str, T]], accepte: Callable[[T], bool]) -> Afd:
    """The DFA of all that can be reached from depart, numbered from 0, breadth first."""
    numeros = {depart: 0}
    transitions = {}
    file = deque([depart])
    while file:
        p = file.popleft()
        for c, q in fleches(p).items():
            if q not in numeros:
                numeros[q] = len(numeros)
                file.append(q)
            transitions[numeros[p], c] = numeros[q]
    acceptants = {numeros[q] for q in numeros if accepte(q)}
    return Afd(set(numeros.values()), 0, acceptants, transitions)


def _lettres_par_etat(a: Afn | Afd) -> dict[int | None, set[str]]:
    """The letters that each state can read. None, which stands for a sink, reads none."""
    lettres: dict[int | None, set[str]] = defaultdict(set)
    for p, c in a.transitions:
        if c != "":
            lettres[p].add(c)
    return lettres


def determinise(a: Afn) -> Afd:
    """Question 8. The subset construction, without the empty set.

    Each transition of the result costs one trans and one closure. An NFA of n states gives
    fewer than 2^n sets.
    """
    lettres = _lettres_par_etat(a)

    def fleches(partie: frozenset[int]) -> dict[str, frozenset[int]]:
        etats = set(partie)
        lisibles = sorted({c for p in etats for c in lettres[p]})
        images = {c: epsilon_fermeture(a, trans(a, etats, c)) for c in lisibles}
        return {c: frozenset(image) for c, image in images.items() if image}

    depart = frozenset(epsilon_fermeture(a, {a.initial}))
    return _explore(depart, fleches, lambda partie: not partie.isdisjoint(a.acceptants))


# Question 9. The states 0 to 3 stand for {1, 2}, {1, 2, 3}, {2} and {3}.
afd_C = Afd(
    etats={0, 1, 2, 3},
    initial=0,
    acceptants={0, 1, 2},
    transitions={(0, "a"): 1, (1, "a"): 1, (1, "b"): 2, (2, "a"): 3, (3, "b"): 2},
)


def _suivant(a: Afd, p: int | None, c: str) -> int | None:
    """The transition of a, made complete with None as its sink."""
    return None if p is None else a.transitions.get((p, c))


def _representants(a: Afd, alphabet: list[str]) -> dict[int, int]:
    """For each state of a complete DFA, the least one that no word separates from it.

    This is Hopcroft's algorithm. A class B and a letter c split the other classes, between
    the states that c sends into B and the rest. When a class is split, its smaller half
    is enough to split with: a state is thus used at most log n times for each letter.
    """
    antecedents = defaultdict(list)
    for (p, c), q in a.transitions.items():
        antecedents[q, c].append(p)
    classes = [set(a.etats)]
    numero = dict.fromkeys(a.etats, 0)
    todo: list[list[int]] = []

    def coupe(etats: Iterable[int]) -> None:
        touchees = defaultdict(set)
        for p in etats:
            touchees[numero[p]].add(p)
        for i, dedans in touchees.items():
            petite = dedans if 2 * len(dedans) <= len(classes[i]) else classes[i] - dedans
            if petite:
                classes[i] -= petite
                numero.update(dict.fromkeys(petite, len(classes)))
                classes.append(petite)
                todo.append(list(petite))

    coupe(a.acceptants)
    while todo:
        cibles = todo.pop()
        for c in alphabet:
            coupe(p for q in cibles for p in antecedents.get((q, c), ()))
    plus_petits = [min(classe) for classe in classes]
    return {q: plus_petits[numero[q]] for q in a.etats}


def minimise(a: Afd) -> Afd:
    """Question 10. In O(k·n·log n) for n states and k letters.

    The numbering depends only on the language and the alphabet, so results compare with ==.
    """
    alphabet = sorted({c for _, c in a.transitions})

    def fleches(p: int | None) -> dict[str, int | None]:
        return {c: _suivant(a, p, c) for c in alphabet}

    depart: int | None = a.initial
    complet = _explore(depart, fleches, lambda q: q in a.acceptants)
    representant = _representants(complet, alphabet)
    return _explore(
        representant[complet.initial],
        lambda p: {c: representant[complet.transitions[p, c]] for c in alphabet},
        lambda q: q in complet.acceptants,
    )


# Question 11. The state is the length of the longest prefix of aba that ends the word read.
minimal_aba = Afd(
    etats={0, 1, 2, 3},
    initial=0,
    acceptants={3},
    transitions={
        (0, "a"): 1,
        (0, "b"): 0,
        (1, "a"): 1,
        (1, "b"): 2,
        (2, "a"): 3,
        (2, "b"): 0,
        (3, "a"): 1,
        (3, "b"): 2,
    },
)

# Question 12.
preuve_12 = """
Let L be the language of M, and D a complete DFA for L on the same alphabet. Every state p
of M can be reached, so choose a word u(p) that leads to it. As D is complete, it can read
u(p) from its initial state: call f(p) the state where it ends.

We show that f is injective. Let p and q be two different states of M, and w a word that
separates them. Just one of u(p)w and u(q)w is in L. If f(p) and f(q) were equal, D would
end in the same state on these two words, and accept both or neither. So f(p) ≠ f(q), and
D has at least as many states as M.

For a partial DFA, f(p) may not exist. Take L = {a} on the alphabet {a}. M has three states,
reached by ε, a and aa: ε separates the second from the others, and a the first from the
third. Yet the partial DFA 0 -a-> 1, in which 1 accepts, has two states and the language L.
"""


def afd_minimal(texte: str) -> Afd:
    """Question 13. The cost is that of the subsets, at worst exponential in the text."""
    return minimise(determinise(afn_de(analyse(texte))))


def separe(a1: Afd, a2: Afd) -> str | None:
    """Question 14. A breadth-first search of the pairs of states, in O(k·n1·n2)."""
    Paire = tuple[int | None, int | None]
    lettres1, lettres2 = _lettres_par_etat(a1), _lettres_par_etat(a2)
    depart: Paire = (a1.initial, a2.initial)
    origine: dict[Paire, tuple[Paire, str]] = {depart: (depart, "")}

    def mot_vers(paire: Paire) -> str:
        envers = []
        while paire != depart:
            paire, c = origine[paire]
            envers.append(c)
        return "".join(reversed(envers))

    file = deque([depart])
    while file:
        p1, p2 = paire = file.popleft()
        if (p1 in a1.acceptants) != (p2 in a2.acceptants):
            return mot_vers(paire)
        for c in sorted(lettres1[p1] | lettres2[p2]):
            suivante = _suivant(a1, p1, c), _suivant(a2, p2, c)
            if suivante not in origine:
                origine[suivante] = paire, c
                file.append(suivante)
    return None


def equivalentes(texte1: str, texte2: str) -> bool:
    """Question 15. Two minimal DFAs of n states with one language have O(n) pairs to visit."""
    return separe(afd_minimal(texte1), afd_minimal(texte2)) is None


def cherche(motif: str, texte: str) -> tuple[int, int] | None:
    """Question 16. One pass in O(|texte|·|motif|), with no DFA: see question 17."""
    a = afn_de(analyse(motif))
    trouve = None
    essais: list[tuple[int, set[int]]] = []  # a start and its states, the leftmost first
    for fin in range(len(texte) + 1):
        if trouve is None:
            essais.append((fin, {a.initial}))
        pris: set[int] = set()
        vivants = []
        for debut, etats in essais:
            etats = _fermeture_hors_de(a, etats, pris)
            pris |= etats
            if etats:
                vivants.append((debut, etats))
            if etats & a.acceptants:
                trouve = debut, fin
                break  # a later start can no longer win
        if not vivants or fin == len(texte):
            break
        essais = [(debut, trans(a, etats, texte[fin])) for debut, etats in vivants]
    return trouve


# Question 17.
discussion_17 = """
The text has no c, so there is no match; but after any number of a, a c would still be
accepted, so the DFA never stops early. From position i it reads n - i letters, which makes
n(n + 1)/2 in all.

Run the NFA from all the positions at once. After j letters, mark each state q with the
least i such that some path reads texte[i:j] from the initial state to q, if there is one.
To get the next marks, take the marked states by increasing mark, follow the next letter
and then the ε-transitions, and mark only the states that have no new mark yet. Last, do
the same with the ε-closure of the initial state and the mark j + 1. Each state and each
transition is used at most once, and the states come out sorted by mark: a step costs O(m).

Keeping only the least mark loses nothing. If the starts i < i' both lead to q after j
letters, whatever extends the second into a match (i', k) extends the first into (i, k),
which is better. So if (i, k) is the best match, every state along its path has the mark i,
and after k letters an accepting state has it. Conversely, an accepting state marked i'
after j letters gives a match (i', j). It is thus enough to keep, among these pairs, the
one with the least start, and then the greatest end.
"""


def expression_de(a: Afd) -> exprat:
    """Question 18. State elimination, with O(n³) new nodes.

    Subtrees are shared: once written out, the expression may be exponential in n.
    """
    debut, fin = min(a.etats) - 1, max(a.etats) + 1
    fleches: dict[int, dict[int, list[exprat]]] = defaultdict(dict)  # the terms of a union
    origines: dict[int, set[int]] = defaultdict(set)

    def relie(p: int, facteurs: list[exprat], q: int) -> None:
        r = concatenation([facteur for facteur in facteurs if facteur != Epsilon()])
        fleches[p].setdefault(q, []).append(r)
        origines[q].add(p)

    def retire(p: int, q: int) -> exprat:
        origines[q].remove(p)
        return alternative(fleches[p].pop(q))

    def elimine(q: int) -> None:
        boucle = [Etoile(retire(q, q))] if q in fleches[q] else []
        entrees = [(p, retire(p, q)) for p in sorted(origines[q])]
        sorties = [(s, retire(q, s)) for s in sorted(fleches[q])]
        for (p, entree), (s, sortie) in product(entrees, sorties):
            relie(p, [entree, *boucle, sortie], s)

    relie(debut, [], a.initial)
    for (p, c), q in a.transitions.items():
        relie(p, [Lettre(c)], q)
    for q in a.acceptants:
        relie(q, [], fin)

    # The states that make few arrows go first, which keeps the expression short. Their
    # neighbours wait for the next round: a chain is halved each time, so its tree is shallow.
    restants = set(a.etats)
    while restants:
        voisins: set[int] = set()
        for q in sorted(restants, key=lambda q: len(origines[q]) * len(fleches[q])):
            if q not in voisins:
                voisins.update(origines[q], fleches[q])
                elimine(q)
                restants.remove(q)
    return alternative(fleches[debut].get(fin, []))


# Question 19. Removing state 2 leaves a loop ab*c on state 1, and the arrow b|ab*a to state 3.
expression_A = "(ab*c)*(b|ab*a)"

# Question 20. acc finds no second c to read, and abbc ends in state 1.
mots_reconnus = {"aa", "acabcb"}

# Question 21. The state is the number of a read.
afn_exercice_1 = Afn(
    etats={0, 1, 2},
    initial=0,
    acceptants={2},
    transitions={(0, "b"): {0}, (0, "a"): {1}, (1, "b"): {1}, (1, "a"): {2}, (2, "b"): {2}},
)

# Question 22.
afn_exercice_2 = afn_blocs

# Question 23. The ε-transition skips bc.
afn_exercice_3 = Afn(
    etats={0, 1, 2, 3, 4},
    initial=0,
    acceptants={4},
    transitions={(0, "a"): {1}, (1, "b"): {2}, (2, "c"): {3}, (1, ""): {3}, (3, "d"): {4}},
)

# Question 24.
depuis_1 = ({1, 2, 3}, {4})
depuis_1_2 = ({1, 2, 3}, {1, 3, 4})
depuis_3 = ({3}, {3, 4})
depuis_4: tuple[set[int], set[int]] = ({2, 3, 4}, set())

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

# Question 25. Here and below, the digits of a state are the members of its set.
afd_exercice_1 = Afd(
    etats={1, 12, 13},
    initial=1,
    acceptants={13},
    transitions={
        (1, "a"): 12,
        (1, "b"): 1,
        (12, "a"): 12,
        (12, "b"): 13,
        (13, "a"): 12,
        (13, "b"): 1,
    },
)

# Question 26.
afd_exercice_2 = Afd(
    etats={123, 24, 2, 3, 4},
    initial=123,
    acceptants={123, 24, 2, 4},
    transitions={(123, "a"): 24, (24, "a"): 2, (24, "b"): 3, (2, "a"): 2, (3, "a"): 4, (4, "b"): 3},
)

# Question 27.
afd_exercice_3 = Afd(
    etats={12, 123, 3, 34},
    initial=12,
    acceptants={34},
    transitions={
        (12, "a"): 123,
        (12, "b"): 3,
        (123, "a"): 123,
        (123, "b"): 34,
        (123, "c"): 12,
        (3, "b"): 34,
        (3, "c"): 12,
        (34, "b"): 34,
        (34, "c"): 12,
    },
)
