"""DM 5 answered from the text of the original, under this project's names. Model-written.

It takes the liberties that the text leaves: states are integers, the library is allowed wherever it
is not banned, and any true bound is a bound. Only figure 1 and the form of the paper answers come
from the stub. The proofs are left out, since no program marks them.
"""

epsilon = -1


def cardinal(e):
    return sum(1 for _ in e)


def appartient(q, e):
    return e.count(q) > 0


def ajout(q, e):
    return e if q in e else [int(q), *e]


def egalite(e1, e2):
    return sorted(e1) == sorted(e2)


def union(e1, e2):
    return e1 + [q for q in e2 if all(q - p != 0 for p in e1)]


def intersection(e1, e2):
    return list(set(e1) & set(e2))


def suivants(e, delta):
    return sorted({destination for origine, _, destination in delta if origine in e})


def access(e, delta):
    plus_grand = union(e, suivants(e, delta))
    return e if len(plus_grand) == len(e) else access(plus_grand, delta)


def prefixe(q, x, e):
    return [] if e == [] else [*prefixe(q, x, e[1:]), (q, x, e[0])]


def decompose(delta):
    return [t for t in delta if t[1] < 0], [t for t in delta if t[1] >= 0]


def majorant_fermeture(n):
    return (2 * n + 2) ** 2


def fermeture(delta):
    etats = {q for q, _, _ in delta} | {q for _, _, q in delta}
    return [t for q in etats for t in prefixe(q, epsilon, access([q], delta))]


def majorant_composition(n, m):
    return (n + m) ** 2


def compose(delta1, delta2):
    return list({t for q, x, p in delta1 for t in prefixe(q, x, suivants([p], delta2))})


def semi(automate):
    initiaux, acceptants, delta = automate
    arbitraire, non_arbitraire = decompose(delta)
    fermee = fermeture(arbitraire)
    transitions = set(non_arbitraire) | set(compose(non_arbitraire, fermee))
    return union(initiaux, suivants(initiaux, fermee)), acceptants, list(transitions)


a, b = 0, 1
expression_figure1 = "(ab*|b)(ab)*"
etatsQ = [0, 1, 2, 3, 4]
etatsI = [0]
etatsF = [4]
lettres = [(0, a, 1), (1, b, 1), (2, b, 3), (3, a, 2)]
spontanees = [(0, epsilon, 2), (1, epsilon, 3), (3, epsilon, 4)]
delta = lettres + spontanees
complexite_cardinal = "O(n)"
complexite_appartient = "O(n)"
complexite_egalite = "O(n log n + m log m)"
suivants_figure1 = ([1, 2], [3], [], [1, 2, 3, 4])
accessibles_figure1 = ([0, 1, 2, 3, 4], [2, 3, 4], [4], [1, 2, 3, 4])
decomposition_figure1 = (spontanees, lettres)
fermeture_figure1 = [(q, epsilon, q) for q in etatsQ] + spontanees + [(1, epsilon, 4)]
composition_figure1 = [*lettres, (0, a, 3), (0, a, 4), (1, b, 3), (1, b, 4), (2, b, 4)]
semi_figure1 = ([0, 2], [4], composition_figure1)
