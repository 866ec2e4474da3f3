"""A model-written sample: every automatic question, by recursion on lists."""

epsilon = -1
a, b = 0, 1


def cardinal(e):
    return 1 + cardinal(e[1:]) if e else 0


def appartient(q, e):
    return e != [] and (e[0] == q or appartient(q, e[1:]))


def ajout(q, e):
    return e if appartient(q, e) else [q] + e


def egalite(e1, e2):
    return cardinal(e1) == cardinal(e2) == cardinal(union(e1, e2))


def union(e1, e2):
    return ajout(e1[0], union(e1[1:], e2)) if e1 else e2


def intersection(e1, e2):
    if not e1:
        return []
    reste = intersection(e1[1:], e2)
    return [e1[0]] + reste if appartient(e1[0], e2) else reste


def suivants(e, delta):
    match delta:
        case [(p, _, q), *reste] if appartient(p, e):
            return ajout(q, suivants(e, reste))
        case [_, *reste]:
            return suivants(e, reste)
    return []


def access(e, delta):
    suite = union(e, suivants(e, delta))
    return e if egalite(e, suite) else access(suite, delta)


def prefixe(q, x, e):
    return [(q, x, e[0])] + prefixe(q, x, e[1:]) if e else []


def decompose(delta):
    if not delta:
        return [], []
    vides, lettres = decompose(delta[1:])
    return (delta[:1] + vides, lettres) if delta[0][1] == epsilon else (vides, delta[:1] + lettres)


def majorant_fermeture(n):
    return 4 * n * n


def fermeture(delta):
    def sommets(d):
        return ajout(d[0][0], ajout(d[0][2], sommets(d[1:]))) if d else []

    def aux(e):
        return prefixe(e[0], epsilon, access(e[:1], delta)) + aux(e[1:]) if e else []

    return aux(sommets(delta))


def majorant_composition(n, m):
    return n * m


def compose(delta1, delta2):
    if not delta1:
        return []
    p, x, q = delta1[0]
    return union(prefixe(p, x, suivants([q], delta2)), compose(delta1[1:], delta2))


def semi(automate):
    i, f, d = automate
    vides, lettres = decompose(d)
    c = fermeture(vides)
    return union(i, suivants(i, c)), f, union(lettres, compose(lettres, c))


expression_figure1 = "(b + a.b*).(a.b)*"
etatsQ, etatsI, etatsF = [0, 1, 2, 3, 4], [0], [4]
delta = [(0, a, 1), (1, b, 1), (2, b, 3), (3, a, 2), (0, -1, 2), (1, -1, 3), (3, -1, 4)]
complexite_cardinal = complexite_appartient = "O(n)"
complexite_egalite = "O(nm)"
suivants_figure1 = tuple(suivants(e, delta) for e in ([0], [2], [4], [1, 3]))
accessibles_figure1 = tuple(access(e, delta) for e in ([0], [2], [4], [1, 3]))
decomposition_figure1 = decompose(delta)
fermeture_figure1 = fermeture(decomposition_figure1[0])
composition_figure1 = compose(decomposition_figure1[1], fermeture_figure1)
semi_figure1 = semi((etatsI, etatsF, delta))
preuve_10_2_1 = "A(i+1) est la réunion de A(i) et d'un autre ensemble, donc contient A(i)."
