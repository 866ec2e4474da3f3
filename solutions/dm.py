"""Sets, closures, removing ε-transitions: the reference solution.

After DM 5, MPI*, lycée Montaigne. The statements are in exercises/dm.py.

A set is a list with no element twice. No function changes a list that it is given.
Where OCaml recurses on the tail of a list, Python loops, as it has no tail calls.
In complexities, |e| is the size of e and comparing two elements costs O(1).
In the paper answers, the labels are a = 0, b = 1 and ε = -1.
"""

from typing import TypeVar

epsilon = -1

etat = int
etats = list[etat]
etiquette = int
transition = tuple[etat, etiquette, etat]
relation = list[transition]
paire = tuple[relation, relation]
automate = tuple[etats, etats, relation]
mot = list[etiquette]

T = TypeVar("T")

# Question 1. State 3 is first reached by ab* (through 1) or by b (through 2). Each
# return to 3 reads ab, and 4 is one ε-transition away.
expression_figure1 = "(ab*|b)(ab)*"

# Question 2.
etatsQ = [0, 1, 2, 3, 4]
etatsI = [0]
etatsF = [4]
delta = [(0, 0, 1), (0, -1, 2), (1, 1, 1), (1, -1, 3), (2, 1, 3), (3, -1, 4), (3, 0, 2)]


def cardinal(e: list[T]) -> int:
    """Question 3.1. The number of elements of e, in O(|e|)."""
    return sum(1 for _ in e)


# Question 3.2. One step for each element.
complexite_cardinal = "O(n)"


def appartient(q: T, e: list[T]) -> bool:
    """Question 4.1. Whether q is an element of e, in O(|e|)."""
    for x in e:  # noqa: SIM110 (every later function runs this loop; any() is slower)
        if x == q:
            return True
    return False


# Question 4.2. At worst q is absent, and is compared with every element.
complexite_appartient = "O(n)"


def ajout(q: T, e: list[T]) -> list[T]:
    """Question 5. The set e ∪ {q}, in O(|e|)."""
    return e if appartient(q, e) else [q, *e]


def _inclus(e1: list[T], e2: list[T]) -> bool:
    """Whether e1 ⊆ e2, in O(|e1|·|e2|)."""
    return all(appartient(q, e2) for q in e1)


def egalite(e1: list[T], e2: list[T]) -> bool:
    """Question 6.1. Equality as two inclusions, in O(|e1|·|e2|)."""
    return _inclus(e1, e2) and _inclus(e2, e1)


# Question 6.2. n searches among m elements, then m searches among n.
complexite_egalite = "O(n * m)"


def union(e1: list[T], e2: list[T]) -> list[T]:
    """Question 7. The set e1 ∪ e2, in O(|e1|·|e2|)."""
    return e1 + [q for q in e2 if not appartient(q, e1)]


def intersection(e1: list[T], e2: list[T]) -> list[T]:
    """Question 8. The set e1 ∩ e2, in O(|e1|·|e2|)."""
    return [q for q in e1 if appartient(q, e2)]


# Question 9.1.
suivants_figure1: tuple[etats, ...] = ([1, 2], [3], [], [1, 2, 3, 4])


def suivants(e: etats, delta: relation) -> etats:
    """Question 9.2. The set s(e, delta), in O(|delta|·(|e| + r)) for a result of size r."""
    resultat: etats = []
    for origine, _, destination in delta:
        if appartient(origine, e):
            resultat = ajout(destination, resultat)
    return resultat


# Question 10.1.
accessibles_figure1 = ([0, 1, 2, 3, 4], [2, 3, 4], [4], [1, 2, 3, 4])

# Question 10.2.1.
preuve_10_2_1 = """
For every i, A(i+1) is the union of A(i) and another set, so A(i) ⊆ A(i+1).
"""

# Question 10.2.2.
preuve_10_2_2 = """
Suppose that A(i) ≠ A(i+1) for every i ≤ |Q|. By 10.2.1 each of these |Q| + 1 steps adds
a state, so A(|Q|+1) has more than |Q| elements. But it is a subset of Q.
Hence A(k) = A(k+1) for some k ≤ |Q|.
"""

# Question 10.2.3.
preuve_10_2_3 = """
A path that starts in A(i) starts in A(i+1), by 10.2.1. So a(A(i), δ) ⊆ a(A(i+1), δ).

Conversely, take a path from a state q of A(i+1) to a state q'. If q is in A(i), then q'
is in a(A(i), δ). If not, q is in s(A(i), δ): some transition (p, x, q) has p in A(i).
Put in front of the path, it gives a path from p to q', and again q' is in a(A(i), δ).
"""

# Question 10.2.5.
preuve_10_2_5 = """
By 10.2.3 and induction on i, a(E, δ) = a(A(i), δ) for every i. So it is enough to show
that a(A(k), δ) = A(k).

Paths of no transition give A(k) ⊆ a(A(k), δ).

Conversely, A(k) = A(k+1) means that s(A(k), δ) ⊆ A(k): a transition that starts in A(k)
ends in A(k). By induction on its length, so does a path. Hence a(A(k), δ) ⊆ A(k).
"""


def access(e: etats, delta: relation) -> etats:
    """Question 10.3. The set a(e, delta), in O(r·|delta|) for a result of size r.

    `atteints` runs through the sets A(i) of question 10.2. Only the states that the
    last round added can have a successor that is still missing.
    """
    atteints = nouveaux = e
    while nouveaux:
        nouveaux = [q for q in suivants(nouveaux, delta) if not appartient(q, atteints)]
        atteints = atteints + nouveaux
    return atteints


def prefixe(q: etat, x: etiquette, e: etats) -> relation:
    """Question 10.4. The transitions labelled x from q to each state of e, in O(|e|)."""
    return [(q, x, destination) for destination in e]


# Question 11.1.
decomposition_figure1 = (
    [(0, -1, 2), (1, -1, 3), (3, -1, 4)],
    [(0, 0, 1), (1, 1, 1), (2, 1, 3), (3, 0, 2)],
)


def decompose(delta: relation) -> paire:
    """Question 11.2. The ε-transitions, then the others, in O(|delta|)."""
    delta_epsilon = [(p, x, q) for p, x, q in delta if x == epsilon]
    delta_sigma = [(p, x, q) for p, x, q in delta if x != epsilon]
    return delta_epsilon, delta_sigma


# Question 12.1.
fermeture_figure1 = [
    (0, -1, 0),
    (0, -1, 2),
    (1, -1, 1),
    (1, -1, 3),
    (1, -1, 4),
    (2, -1, 2),
    (3, -1, 3),
    (3, -1, 4),
    (4, -1, 4),
]


def majorant_fermeture(n: int) -> float:
    """Question 12.2. A bound on the closure of n ε-transitions, computed in O(1).

    They touch at most 2n states, and the closure has at most one transition for each
    pair of states. The order is right: a cycle of length n has a closure of size n².
    """
    return (2 * n) ** 2


# Question 12.3.
preuve_12_3 = """
Let C be the closure and R = {(q, ε, q') | q ∈ Q, q' ∈ a({q}, δε)}.

C ⊆ R. The path of no transition puts each (q, ε, q) in R. If (q, ε, p) is in δε and
(p, ε, q') is in R, that transition followed by a path from p to q' is a path from q to
q', so (q, ε, q') is in R. Thus R obeys both rules, and C is the least relation that does.

R ⊆ C. By induction on the length of a path of δε from q to q'. At length 0, q' = q and
the first rule applies. A longer path is a transition (q, ε, p) and then a shorter path
from p to q'. By induction (p, ε, q') is in C, and the second rule puts (q, ε, q') in C.
"""


def fermeture(delta: relation) -> relation:
    """Question 12.4. The closure, by the formula of question 12.3, in O(|delta|³).

    Transitions from different origins differ, so the result needs no union.
    """
    sommets: etats = []
    for origine, _, destination in delta:
        sommets = ajout(origine, ajout(destination, sommets))
    return [t for q in sommets for t in prefixe(q, epsilon, access([q], delta))]


def majorant_composition(n: int, m: int) -> float:
    """Question 13.1. A bound on the composition, computed in O(1).

    Each of its transitions comes from a pair of transitions, one from each relation.
    The bound is met when n transitions enter one state and m transitions leave it.
    """
    return n * m


# Question 13.2.
composition_figure1 = [
    (0, 0, 1),
    (0, 0, 3),
    (0, 0, 4),
    (1, 1, 1),
    (1, 1, 3),
    (1, 1, 4),
    (2, 1, 3),
    (2, 1, 4),
    (3, 0, 2),
]


def _union_relations(delta1: relation, delta2: relation) -> relation:
    """delta1 ∪ delta2. Question 7 asks only for a union of sets of states."""
    return delta1 + [t for t in delta2 if t not in delta1]


def compose(delta1: relation, delta2: relation) -> relation:
    """Question 13.3. delta1 ▷ delta2, in O(|delta1|·|delta2|·r) for a result of size r."""
    resultat: relation = []
    for origine, x, milieu in delta1:
        resultat = _union_relations(resultat, prefixe(origine, x, suivants([milieu], delta2)))
    return resultat


# Question 14.1.
preuve_14_1 = """
Write p ⇒ q when zero or more ε-transitions of A lead from p to q. By 12.3:
  (1) q is initial in E(A) exactly when i ⇒ q for some i in I;
  (2) (p, x, q) is a transition of E(A) exactly when (p, x, r) ∈ δΣ and r ⇒ q for some r.

L(A) ⊆ L(E(A)). Take an accepting path of A for the word x1...xn, and cut it just before
each letter:  i ⇒ q0,  q0 -x1-> r1 ⇒ q1,  ...,  q(n-1) -xn-> rn ⇒ qn,  with i in I and qn
in F. By (1) q0 is initial in E(A), and by (2) each (q(j-1), xj, qj) is a transition of
E(A). So E(A) accepts the word. This covers the empty word, where n = 0.

L(E(A)) ⊆ L(A). Take an accepting path of E(A). Put in front of it the ε-path given by
(1), and replace each transition by the path given by (2). The result is a path of A from
I to F that reads the same word.
"""

# Question 14.2.
discussion_14_2 = """
Let A have n states, l letter transitions and k letters. E(A) has the same n states. Each
of its transitions is fixed by a letter transition of A and a destination, so there are at
most l·n of them; being triples, they also number at most k·n². The size is polynomial.

Determinising can give 2^n states and k·2^n transitions, and exponential growth cannot be
avoided: (a|b)*a(a|b)^(n-2) has an automaton of n states, and no deterministic one with
fewer than 2^(n-1). The price of E(A) is time: to read a letter one follows a set of up to
n states, where a deterministic automaton follows one.
"""

# Question 14.3.
semi_figure1 = (
    [0, 2],
    [4],
    [
        (0, 0, 1),
        (0, 0, 3),
        (0, 0, 4),
        (1, 1, 1),
        (1, 1, 3),
        (1, 1, 4),
        (2, 1, 3),
        (2, 1, 4),
        (3, 0, 2),
    ],
)


def semi(a: automate) -> automate:
    """Question 14.4. The automaton E(a), in O(n⁵) for n states and a fixed alphabet.

    `compose` dominates: O(n²) unions of O(n) transitions into a set of O(n²). The two
    unions below keep what the closure misses: the states that no ε-transition touches.
    """
    initiaux, acceptants, delta = a
    delta_epsilon, delta_sigma = decompose(delta)
    cloture = fermeture(delta_epsilon)
    return (
        union(initiaux, suivants(initiaux, cloture)),
        acceptants,
        _union_relations(delta_sigma, compose(delta_sigma, cloture)),
    )
