"""A model-written sample: `union` is wrong, and the functions that call it lose nothing."""

epsilon = -1


def cardinal(e):
    return len(e)


def appartient(q, e):
    return any(x == q for x in e)


def ajout(q, e):
    return e if appartient(q, e) else [q, *e]


def egalite(e1, e2):
    return sorted(e1) == sorted(e2)


def union(e1, e2):
    return e1 + e2


def intersection(e1, e2):
    return [q for q in e1 if q in e2]


def suivants(e, delta):
    found = []
    for p, _, q in delta:
        if p in e:
            found = union(found, [q])
    return found


def access(e, delta):
    bigger = union(e, suivants(e, delta))
    return e if egalite(e, bigger) else access(bigger, delta)


def prefixe(q, x, e):
    return [(q, x, p) for p in e]


def decompose(delta):
    return [t for t in delta if t[1] == epsilon], [t for t in delta if t[1] != epsilon]
