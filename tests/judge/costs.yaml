# Model-written right versions, with all that is true of each: with tails as one step, and as copies.
merge sort:
  costs: [n log n]
  code: |
    def tri(e):
        if len(e) < 2: return e
        a, b, r, i, j = tri(e[:len(e) // 2]), tri(e[len(e) // 2:]), [], 0, 0
        while i < len(a) and j < len(b):
            if a[i] < b[j]: r.append(a[i]); i += 1
            else: r.append(b[j]); j += 1
        return r + a[i:] + b[j:]
    def egalite(a, b): return tri(a) == tri(b)
merge sort with a recursive merge:
  costs: [n log n, n^2]
  code: |
    def fusion(a, b):
        if not a or not b: return a or b
        return [a[0]] + fusion(a[1:], b) if a[0] < b[0] else [b[0]] + fusion(a, b[1:])
    def tri(e): return e if len(e) < 2 else fusion(tri(e[::2]), tri(e[1::2]))
    def egalite(a, b): return tri(a) == tri(b)
quicksort on the first:
  costs: [n^2]
  code: |
    def tri(e):
        return e and tri([x for x in e if x < e[0]]) + [e[0]] + tri([x for x in e if x > e[0]])
    def egalite(a, b): return tri(a) == tri(b)
quicksort on the middle:
  costs: [n^2]
  code: |
    def tri(e):
        if not e: return []
        p = e[len(e) // 2]
        return tri([x for x in e if x < p]) + [p] + tri([x for x in e if x > p])
    def egalite(a, b): return tri(a) == tri(b)
insertion sort:
  costs: [n^2]
  code: |
    def tri(e):
        e = list(e)
        for i in range(1, len(e)):
            while i > 0 and e[i - 1] > e[i]:
                e[i - 1], e[i] = e[i], e[i - 1]
                i -= 1
        return e
    def egalite(a, b): return tri(a) == tri(b)
bubble sort until nothing moves:
  costs: [n^2]
  code: |
    def tri(e):
        e, bouge = e.copy(), True
        while bouge:
            bouge = False
            for i in range(len(e) - 1):
                if e[i] > e[i + 1]: e[i], e[i + 1], bouge = e[i + 1], e[i], True
        return e
    def egalite(a, b): return tri(a) == tri(b)
takes the least of each:
  costs: [n^2]
  code: |
    def egalite(a, b):
        a, b = a[:], b[:]
        while a and b and min(a) == min(b):
            a.remove(min(a)); b.remove(min(b))
        return not a and not b
sorts, then searches by halves:
  costs: [n log n]
  code: |
    def dans(x, e):
        g, d = 0, len(e)
        while g < d:
            m = (g + d) // 2
            if e[m] == x: return True
            g, d = (m + 1, d) if e[m] < x else (g, m)
        return False
    def egalite(a, b):
        t = sorted(b)
        return len(a) == len(b) and all(dans(x, t) for x in a)
sorts at each turn:
  costs: [n^2 log n]
  code: |
    def egalite(a, b):
        return len(a) == len(b) and all(sorted(a)[i] == sorted(b)[i] for i in range(len(a)))
sorts with a keyword:
  costs: [n log n]
  code: |
    def egalite(a, b): return sorted(a, reverse=True) == sorted(b, key=lambda x: -x)
tries to remove:
  costs: [n^2]
  code: |
    def egalite(a, b):
        reste = list(b)
        try:
            for x in a: reste.remove(x)
        except ValueError: return False
        return reste == []
reduces over a search:
  costs: [n^2]
  code: |
    from functools import reduce
    def egalite(a, b): return reduce(lambda ok, x: ok and x in b, a, len(a) == len(b))
empties a set:
  costs: [n]
  code: |
    def egalite(a, b):
        s = set(a)
        for x in b:
            try: s.remove(x)
            except KeyError: return False
        return not s
toggles a set in place:
  costs: [n]
  code: |
    def egalite(a, b):
        s = set()
        for x in a + b: s ^= {x}
        return len(s) == 0
counts in a defaultdict:
  costs: [n]
  code: |
    import collections
    def egalite(a, b):
        d = collections.defaultdict(int)
        for x in [*a, *b]: d[x] += 1
        return all(v == 2 for v in d.values())
a quick way out first:
  costs: [n^2]
  code: |
    def egalite(a, b):
        if a == b: return True
        return not list(filter(lambda x: a.count(x) != b.count(x), a + b))
three loops:
  costs: [n^3]
  code: |
    def egalite(a, b):
        return len(a) == len(b) and all(any([x == y and y in b for y in b] + [x in b for y in b]) for x in a)
counts by halves with slices:
  costs: [n log n]
  code: |
    def cardinal(e):
        if e == [] or e[1:2] == []: return int(e != [])
        return cardinal(e[::2]) + cardinal(e[1::2])
counts until an IndexError:
  costs: [n]
  code: |
    def cardinal(e):
        n = 0
        while True:
            try: e[n]
            except IndexError: return n
            n += 1
counts with reduce:
  costs: [n]
  code: |
    import functools
    def cardinal(e): return functools.reduce(lambda n, _: n + 1, e, 0)
counts with next:
  costs: [n]
  code: |
    def cardinal(e):
        it, n = iter(e), 0
        while next(it, None) is not None: n += 1
        return n
counts by doubling, then halving:
  costs: [log n]
  code: |
    def cardinal(e):
        pas, n = 1, 0
        while e[pas:pas + 1]: pas *= 2
        while pas:
            if e[n + pas - 1:n + pas]: n += pas
            pas //= 2
        return n
counts until the prefix is whole:
  costs: [n^2]
  code: |
    def cardinal(e):
        n = 0
        while e[:n] != e: n += 1
        return n
counts two at a time:
  costs: [n^2]
  code: |
    def cardinal(e):
        match e:
            case []: return 0
            case [_]: return 1
        return 2 + cardinal(e[2:])
counts with a keyword accumulator:
  costs: [n, n^2]
  code: |
    def cardinal(e, n=0): return cardinal(e[1:], n=n + 1) if e else n
searches both halves by index:
  costs: [n]
  code: |
    def appartient(q, e):
        def entre(g, d):
            if d - g < 2: return d > g and e[g] == q
            return entre(g, (g + d) // 2) or entre((g + d) // 2, d)
        return entre(0, len(e))
searches both halves by slices:
  costs: [n log n]
  code: |
    def appartient(q, e):
        if len(e) < 2: return e == [q]
        return appartient(q, e[:len(e) // 2]) or appartient(q, e[len(e) // 2:])
tries index:
  costs: [n]
  code: |
    def appartient(q, e):
        try: return e.index(q) >= 0
        except ValueError: return False
searches from both ends:
  costs: [n]
  code: |
    def appartient(q, e):
        g, d = 0, len(e) - 1
        while g <= d and e[g] != q and e[d] != q: g, d = g + 1, d - 1
        return g <= d
searches with bisect:
  costs: [n log n]
  code: |
    from bisect import bisect_left
    def appartient(q, e):
        t = sorted(e)
        return t[bisect_left(t, q):][:1] == [q]
