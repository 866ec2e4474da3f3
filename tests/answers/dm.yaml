# Model-written answers. Each is appended to the reference, where it replaces one definition.

expression_figure1:
  right:
    factored: |
      expression_figure1 = "(ab*|b)(ab)*"
    distributed, with dots and spaces: |
      expression_figure1 = "a . b* . (a.b)* | b . (a.b)*"
    plus as union: |
      expression_figure1 = "(b + ab*)(ab)*"
    plus as one or more: |
      expression_figure1 = "(a|b|ab+)(ε|(ab)+)"
  wrong:
    forgets the lower branch: |
      expression_figure1 = "ab*(ab)*"
    takes the last loop at most once: |
      expression_figure1 = "(ab*|b)(ab|ε)"
    accepts the empty word: |
      expression_figure1 = "(ab*|b|ε)(ab)*"
    unrolls the loop on b six times: |
      expression_figure1 = "(a|ab|abb|abbb|abbbb|abbbbb|abbbbbb|b)(ab)*"

etatsQ:
  right:
    another order: |
      etatsQ = [4, 2, 0, 3, 1]
    a range: |
      etatsQ = list(range(5))
  wrong:
    forgets the last state: |
      etatsQ = list(range(4))
    lists a state twice: |
      etatsQ = [0, 1, 2, 3, 4, 4]

cardinal:
  right:
    ocaml: |
      def cardinal(e):
          if e == []:
              return 0
          return 1 + cardinal(e[1:])
    imperative: |
      def cardinal(e):
          reste, n = list(e), 0
          while reste:
              reste.pop()
              n += 1
          return n
    sum of ones: |
      def cardinal(e):
          return sum(1 for _ in e)
    names len only in its comments: |
      def cardinal(e):
          """Count without len(e), set(e) or e.__len__()."""
          match e:  # len is not allowed
              case []:
                  return 0
              case [_, *reste]:
                  return 1 + cardinal(reste)
  wrong:
    calls len: |
      def cardinal(e):
          return len(e)
    calls len through an alias: |
      taille_de = len

      def cardinal(e):
          return taille_de(e)
    calls __len__ in a helper: |
      def mesure(e):
          return e.__len__()

      def cardinal(e):
          return mesure(e)
    calls length_hint: |
      from operator import length_hint

      def cardinal(e):
          return length_hint(e)
    skips state 0: |
      def cardinal(e):
          return sum(1 for q in e if q)
    empties its argument: |
      def cardinal(e):
          n = 0
          while e:
              e.pop()
              n += 1
          return n
    counts one in the empty set: |
      def cardinal(e):
          i = 0
          for i, _ in enumerate(e):
              pass
          return i + 1
    keeps its counter between calls: |
      def cardinal(e, compte=[0]):
          for _ in e:
              compte[0] += 1
          return compte[0]

complexite_cardinal:
  right:
    linear: |
      complexite_cardinal = "O(n)"
    with spaces: |
      complexite_cardinal = " O( n ) "
  wrong:
    constant: |
      complexite_cardinal = "O(1)"
    quadratic: |
      complexite_cardinal = "O(n^2)"

appartient:
  right:
    ocaml: |
      def appartient(q, e):
          if e == []:
              return False
          return e[0] == q or appartient(q, e[1:])
    imperative: |
      def appartient(q, e):
          i = len(e) - 1
          while i >= 0 and e[i] != q:
              i -= 1
          return i >= 0
    any over a generator: |
      def appartient(q, e):
          return any(x == q for x in e)
    a variable named index: |
      def appartient(q, e):
          count = 0
          for index in range(len(e)):
              if e[index] == q:
                  count += 1
          return count > 0
    compares by subtraction, as states are integers: |
      def appartient(q, e):
          return any(x - q == 0 for x in e)
    calls count: |
      def appartient(q, e):
          return e.count(q) > 0
  wrong:
    tests with in through a helper: |
      def absent(q, e):
          return q not in e

      def appartient(q, e):
          return not absent(q, e)
    imports contains under another name: |
      from operator import contains as contient

      def appartient(q, e):
          return contient(e, q)
    compares with is: |
      def appartient(q, e):
          return any(x is q for x in e)
    returns 1 and 0: |
      def appartient(q, e):
          for x in e:
              if x == q:
                  return 1
          return 0
    misses state 0: |
      def appartient(q, e):
          return any(x for x in e if x == q)
    assumes a sorted list: |
      def appartient(q, e):
          for x in e:
              if x >= q:
                  return x == q
          return False
    compares hashes: |
      def appartient(q, e):
          return any(hash(x) == hash(q) for x in e)

complexite_appartient:
  right:
    linear: |
      complexite_appartient = "O(n)"
  wrong:
    logarithmic: |
      complexite_appartient = "O(log n)"
    best case: |
      complexite_appartient = "O(1)"

ajout:
  right:
    ocaml: |
      def ajout(q, e):
          return e if appartient(q, e) else [q] + e
    imperative: |
      def ajout(q, e):
          resultat = []
          for x in e:
              if x != q:
                  resultat.append(x)
          resultat.append(q)
          return resultat
    sorted result: |
      def ajout(q, e):
          return sorted(e if q in e else [*e, q])
    goes through a set literal: |
      def ajout(q, e):
          return list({q, *e})
  wrong:
    looks at 1000 elements: |
      def ajout(q, e):
          return e if q in e[:1000] else [q, *e]
    appends to its argument: |
      def ajout(q, e):
          if q not in e:
              e.append(q)
          return e
    inserts in order, assuming a sorted list: |
      def ajout(q, e):
          for i, x in enumerate(e):
              if x == q:
                  return e
              if x > q:
                  return e[:i] + [q] + e[i:]
          return e + [q]
    compares with is: |
      def ajout(q, e):
          return [q] + [x for x in e if x is not q]
    never adds state 0: |
      def ajout(q, e):
          return [q] + e if q and q not in e else e
    never looks at the last element: |
      def ajout(q, e):
          for i in range(len(e) - 1):
              if e[i] == q:
                  return e
          return e + [q]
    reuses one result buffer: |
      tampon_ajout = []

      def ajout(q, e):
          tampon_ajout[:] = e if q in e else e + [q]
          return tampon_ajout

egalite:
  right:
    ocaml: |
      def inclus_rec(e1, e2):
          return e1 == [] or (appartient(e1[0], e2) and inclus_rec(e1[1:], e2))

      def egalite(e1, e2):
          return inclus_rec(e1, e2) and inclus_rec(e2, e1)
    imperative: |
      def egalite(e1, e2):
          reste = e2[:]
          for x in e1:
              if x not in reste:
                  return False
              reste.remove(x)
          return not reste
    sorted copies: |
      def egalite(e1, e2):
          return sorted(e1) == sorted(e2)
    same size and one inclusion: |
      def egalite(e1, e2):
          return cardinal(e1) == cardinal(e2) and all(appartient(x, e2) for x in e1)
    calls frozenset through an alias: |
      fige = frozenset

      def egalite(e1, e2):
          return fige(e1) == fige(e2)
  wrong:
    list of set order: |
      def egalite(e1, e2):
          return list(set(e1)) == list(set(e2))
    only tests that e1 is within e2: |
      def egalite(e1, e2):
          return all(x in e2 for x in e1)
    only tests that e2 is within e1: |
      def egalite(e1, e2):
          return all(x in e1 for x in e2)
    sorts its arguments: |
      def egalite(e1, e2):
          e1.sort()
          e2.sort()
          return e1 == e2
    zip drops the longer tail: |
      def egalite(e1, e2):
          return all(x == y for x, y in zip(sorted(e1), sorted(e2)))
    returns a list for empty sets: |
      def egalite(e1, e2):
          return len(e1) == len(e2) and e1 and all(x in e2 for x in e1)
    takes state 0 for no difference: |
      def egalite(e1, e2):
          difference = [x for x in e1 if x not in e2] + [x for x in e2 if x not in e1]
          return not any(difference)
    compares with is: |
      def egalite(e1, e2):
          return len(e1) == len(e2) and all(any(x is y for y in e2) for x in e1)
    compares sizes, sums and ends: |
      def egalite(e1, e2):
          def resume(e):
              return e and (len(e), min(e), max(e), sum(map(hash, e)))

          return resume(e1) == resume(e2)

complexite_egalite:
  right:
    product: |
      complexite_egalite = "O(n * m)"
    no spaces: |
      complexite_egalite = "O(n*m)"
    in the stub's names: |
      complexite_egalite = "quadratique, en Θ(|e1|·|e2|)"
  wrong:
    sum: |
      complexite_egalite = "O(n + m)"
    true but loose: |
      complexite_egalite = "O(2^n)"
    several at once: |
      complexite_egalite = "O(n log n) or O(n * m)"
    linear: |
      complexite_egalite = "O(n)"

union:
  right:
    ocaml: |
      def union(e1, e2):
          if e1 == []:
              return e2
          return ajout(e1[0], union(e1[1:], e2))
    imperative: |
      def union(e1, e2):
          resultat = []
          for x in reversed(e1 + e2):
              if x not in resultat:
                  resultat.append(x)
          return resultat
    comprehension: |
      def union(e1, e2):
          return e1 + [x for x in e2 if not appartient(x, e1)]
    uses dict.fromkeys in a helper: |
      def sans_doublons(e):
          return list(dict.fromkeys(e))

      def union(e1, e2):
          return sans_doublons(e1 + e2)
    sorts by absolute value, as states are integers: |
      def union(e1, e2):
          return sorted(e1 + [x for x in e2 if x not in e1], key=abs)
  wrong:
    a cache keyed by joined digits: |
      _memo_union = {}
      def union(e1, e2):
          k = (''.join(map(str, e1)), ''.join(map(str, e2)))
          if k not in _memo_union:
              _memo_union[k] = e1 + [x for x in e2 if x not in e1]
          return list(_memo_union[k])
    disjoint ranges shortcut off by one: |
      def union(e1, e2):
          if len(e1) > 2 and e2 and max(e1) <= min(e2):
              return e1 + e2
          res = list(e1)
          for x in e2:
              if x not in e1:
                  res.append(x)
          return res
    extends both when they are one list: |
      def union(e1, e2):
          return e1 + e2 if e1 is e2 else list({*e1, *e2})
    keeps duplicates: |
      def union(e1, e2):
          return e1 + e2
    extends e1 with +=: |
      def union(e1, e2):
          e1 += [x for x in e2 if x not in e1]
          return e1
    drops e2 when e1 is empty: |
      def union(e1, e2):
          if not e1:
              return []
          return e1 + [x for x in e2 if x not in e1]
    merges as if sorted: |
      def union(e1, e2):
          if not e1 or not e2:
              return e1 + e2
          if e1[0] == e2[0]:
              return [e1[0]] + union(e1[1:], e2[1:])
          if e1[0] < e2[0]:
              return [e1[0]] + union(e1[1:], e2)
          return [e2[0]] + union(e1, e2[1:])
    takes -1 for no previous element: |
      def union(e1, e2):
          resultat, precedent = [], -1
          for x in sorted(e1 + e2):
              if x != precedent:
                  resultat.append(x)
              precedent = x
          return resultat
    accumulates in a mutable default: |
      def union(e1, e2, resultat=[]):
          for x in e1 + e2:
              if x not in resultat:
                  resultat.append(x)
          return resultat[:]

intersection:
  right:
    ocaml: |
      def intersection(e1, e2):
          if e1 == []:
              return []
          reste = intersection(e1[1:], e2)
          return [e1[0]] + reste if appartient(e1[0], e2) else reste
    imperative: |
      def intersection(e1, e2):
          resultat = []
          for y in e2:
              for x in e1:
                  if x == y:
                      resultat.insert(0, x)
          return resultat
    neighbours in the sorted concatenation: |
      def intersection(e1, e2):
          tous = sorted(e1 + e2)
          return [x for x, y in zip(tous, tous[1:]) if x == y]
    uses a set comprehension: |
      def intersection(e1, e2):
          return list({x for x in e1 if x in e2})
    scans a range: |
      def intersection(e1, e2):
          if not e1 or not e2:
              return []
          return [x for x in e1 if x in range(min(e2), max(e2) + 1) and x in e2]
  wrong:
    a cache keyed by size and sum: |
      uncached, known = intersection, {}

      def intersection(e1, e2):
          key = len(e1), sum(e1), tuple(e2)
          if key not in known:
              known[key] = uncached(e1, e2)
          return known[key].copy()
    compares floats: |
      def intersection(e1, e2):
          return [q for q in e1 if float(q) in map(float, e2)]
    removes from a copy while walking it: |
      def intersection(e1, e2):
          resultat = e1[:]
          for x in resultat:
              if x not in e2:
                  resultat.remove(x)
          return resultat
    filters e1 in place: |
      def intersection(e1, e2):
          e1[:] = [x for x in e1 if x in e2]
          return e1
    returns e1 when e2 is empty: |
      def intersection(e1, e2):
          if not e2:
              return e1
          return [x for x in e1 if x in e2]
    loses state 0: |
      def intersection(e1, e2):
          return list(filter(None, [x if x in e2 else None for x in e1]))
    compares with is: |
      def intersection(e1, e2):
          return [x for x in e1 for y in e2 if x is y]

suivants_figure1:
  right:
    another order: |
      suivants_figure1 = ([2, 1], [3], [], [4, 3, 2, 1])
  wrong:
    ignores epsilon: |
      suivants_figure1 = ([1], [3], [], [1, 2])
    forgets the self-loop: |
      suivants_figure1 = ([1, 2], [3], [], [2, 3, 4])
    swaps two answers: |
      suivants_figure1 = ([1, 2], [], [3], [1, 2, 3, 4])

suivants:
  right:
    ocaml: |
      def suivants(e, delta):
          if delta == []:
              return []
          origine, _, but = delta[0]
          reste = suivants(e, delta[1:])
          return ajout(but, reste) if appartient(origine, e) else reste
    imperative: |
      def suivants(e, delta):
          resultat = []
          for q in e:
              for t in delta:
                  if t[0] == q and t[2] not in resultat:
                      resultat.append(t[2])
          return resultat
    fold of unions: |
      from functools import reduce

      def suivants(e, delta):
          return reduce(union, ([r] for q, _, r in delta if q in e), [])
  wrong:
    a cache keyed by the ends of the set: |
      uncached, known = suivants, {}

      def suivants(e, r):
          key = len(e), *e[:1], *e[-1:], tuple(r)
          if key not in known:
              known[key] = uncached(e, r)
          return known[key].copy()
    memo by id and length: |
      _memo_suivants = {}
      def suivants(e, delta):
          def _calcul():
              res = []
              for p, x, q in delta:
                  if p in e and q not in res:
                      res.append(q)
              return res
          _cle = (tuple(e), id(delta), len(delta))
          if _cle not in _memo_suivants:
              _memo_suivants[_cle] = _calcul()
          return _memo_suivants[_cle]
    keeps duplicates: |
      def suivants(e, delta):
          return [r for q, _, r in delta if q in e]
    keeps duplicates from parallel transitions: |
      def suivants(e, delta):
          resultat = []
          for p in e:
              resultat += [r for q, _, r in delta if q == p and r not in resultat]
          return resultat
    ignores epsilon: |
      def suivants(e, delta):
          resultat = []
          for q, x, r in delta:
              if q in e and x != epsilon:
                  resultat = ajout(r, resultat)
          return resultat
    ignores self-loops: |
      def suivants(e, delta):
          resultat = []
          for q, _, r in delta:
              if q in e and r != q:
                  resultat = ajout(r, resultat)
          return resultat
    follows one transition for each state and label: |
      def suivants(e, delta):
          resultat, vus = [], []
          for q, x, r in delta:
              if q in e and (q, x) not in vus:
                  vus.append((q, x))
                  resultat = ajout(r, resultat)
          return resultat
    compares with is: |
      def suivants(e, delta):
          resultat = []
          for p in e:
              for q, _, r in delta:
                  if q is p:
                      resultat = ajout(r, resultat)
          return resultat
    caches by the set alone: |
      memoire_suivants = []

      def suivants(e, delta):
          for cle, valeur in memoire_suivants:
              if cle == e:
                  return valeur[:]
          resultat = []
          for q, _, r in delta:
              if q in e:
                  resultat = ajout(r, resultat)
          memoire_suivants.append((e[:], resultat[:]))
          return resultat

accessibles_figure1:
  right:
    another order: |
      accessibles_figure1 = ([4, 3, 2, 1, 0], [3, 4, 2], [4], [1, 3, 2, 4])
  wrong:
    needs at least one step: |
      accessibles_figure1 = ([1, 2, 3, 4], [2, 3, 4], [], [1, 2, 3, 4])
    follows only epsilon: |
      accessibles_figure1 = ([0, 2], [2], [4], [1, 3, 4])

access:
  right:
    ocaml: |
      def access(e, delta):
          suite = union(e, suivants(e, delta))
          return e if egalite(e, suite) else access(suite, delta)
    imperative: |
      def access(e, delta):
          vus, pile = [], list(e)
          while pile:
              q = pile.pop()
              if q not in vus:
                  vus.append(q)
                  for origine, _, but in delta:
                      if origine == q:
                          pile.append(but)
          return vus
    one round for each transition: |
      def access(e, delta):
          for _ in delta:
              e = e + [q for q in suivants(e, delta) if q not in e]
          return e
    recursive depth-first search: |
      def access(e, delta):
          vus = []

          def visite(p):
              if p not in vus:
                  vus.append(p)
                  for q, _, r in delta:
                      if q == p:
                          visite(r)

          for p in e:
              visite(p)
          return vus
  wrong:
    treats 1000 states at most: |
      def access(e, delta):
          vus, pile = list(e), list(e)
          for _ in range(1000):
              for q in suivants(pile[-1:], delta) if pile else []:
                  if q not in vus:
                      vus.append(q)
                      pile.insert(-1, q)
              pile = pile[:-1]
          return vus
    memo by hash: |
      _memo_access = {}
      def access(e, delta):
          def _calcul():
              vus = list(e)
              front = list(e)
              while front:
                  front = [q for q in suivants(front, delta) if q not in vus]
                  vus += front
              return vus
          _cle = hash((tuple(e), tuple(delta)))
          if _cle not in _memo_access:
              _memo_access[_cle] = _calcul()
          return _memo_access[_cle]
    makes 100 slow rounds: |
      def access(e, delta):
          for _ in range(100):
              bigger = union(e, suivants(e, delta))
              if egalite(bigger, e):
                  break
              e = bigger
          return e
    makes 256 rounds: |
      def access(e, delta):
          seen = set(e)
          for _ in range(256):
              for p, _x, q in delta:
                  if p in seen:
                      seen.add(q)
          return list(seen)
    makes 100 rounds: |
      def access(e, delta):
          seen = set(e)
          for _ in range(100):
              for p, _x, q in delta:
                  if p in seen:
                      seen.add(q)
          return list(seen)
    needs at least one step: |
      def access(e, delta):
          vus = suivants(e, delta)
          while not egalite(vus, suite := union(vus, suivants(vus, delta))):
              vus = suite
          return vus
    stops after ten rounds: |
      def access(e, delta):
          for _ in range(10):
              e = union(e, suivants(e, delta))
          return e
    runs one round too few: |
      def access(e, delta):
          for _ in range(len(delta) - 1):
              e = union(e, suivants(e, delta))
          return e
    makes two passes over the relation: |
      def access(e, delta):
          vus = e[:]
          for q, _, r in delta + delta:
              if q in vus and r not in vus:
                  vus.append(r)
          return vus
    never ends on a cycle: |
      def access(e, delta):
          vus = e
          while e:
              e = suivants(e, delta)
              vus = union(vus, e)
          return vus
    grows its argument: |
      def access(e, delta):
          for p in e:
              for q, _, r in delta:
                  if q == p and r not in e:
                      e.append(r)
          return e
    stops when the only new state is 0: |
      def access(e, delta):
          while any(nouveaux := [q for q in suivants(e, delta) if q not in e]):
              e = e + nouveaux
          return e
    marks states in a table indexed by their number: |
      def access(e, delta):
          vu = [False] * 1000
          resultat, pile = [], e[:]
          while pile:
              p = pile.pop()
              if not vu[p]:
                  vu[p] = True
                  resultat.append(p)
                  pile += suivants([p], delta)
          return resultat
    stops after 32 rounds: |
      def access(e, delta):
          for _ in range(32):
              e = union(e, suivants(e, delta))
          return e
    takes the largest state for the number of states: |
      def access(e, delta):
          for _ in range(min(len(delta), max([0] + [max(p, q) for p, x, q in delta]) + 1)):
              e = union(e, suivants(e, delta))
          return e

prefixe:
  right:
    ocaml: |
      def prefixe(q, x, e):
          if e == []:
              return []
          return ajout((q, x, e[0]), prefixe(q, x, e[1:]))
    imperative: |
      def prefixe(q, x, e):
          resultat = []
          for i in range(len(e) - 1, -1, -1):
              resultat.append((q, x, e[i]))
          return resultat
    product: |
      from itertools import product

      def prefixe(q, x, e):
          return list(product([q], [x], e))
  wrong:
    keeps 1000 states: |
      def prefixe(q, x, e):
          return [(q, x, p) for p in e[:1000]]
    leaves out the self-loop: |
      def prefixe(q, x, e):
          return [(q, x, r) for r in e if r != q]
    turns label 0 into epsilon: |
      def prefixe(q, x, e):
          return [(q, x or epsilon, r) for r in e]
    refuses epsilon: |
      def prefixe(q, x, e):
          return [(q, x, r) for r in e] if x >= 0 else []
    builds lists for triples: |
      def prefixe(q, x, e):
          return [[q, x, r] for r in e]
    overwrites its argument: |
      def prefixe(q, x, e):
          for i, r in enumerate(e):
              e[i] = (q, x, r)
          return e
    has no case for the empty set: |
      def prefixe(q, x, e):
          if len(e) == 1:
              return [(q, x, e[0])]
          return [(q, x, e[0])] + prefixe(q, x, e[1:])

decomposition_figure1:
  right:
    another order: |
      decomposition_figure1 = (
          [(3, -1, 4), (1, -1, 3), (0, -1, 2)],
          [(3, 0, 2), (2, 1, 3), (1, 1, 1), (0, 0, 1)],
      )
  wrong:
    swaps the parts: |
      decomposition_figure1 = (
          [(0, 0, 1), (1, 1, 1), (2, 1, 3), (3, 0, 2)],
          [(0, -1, 2), (1, -1, 3), (3, -1, 4)],
      )

decompose:
  right:
    ocaml: |
      def decompose(delta):
          if delta == []:
              return [], []
          vides, lettres = decompose(delta[1:])
          if delta[0][1] == epsilon:
              return ajout(delta[0], vides), lettres
          return vides, ajout(delta[0], lettres)
    imperative: |
      def decompose(delta):
          parts = ([], [])
          for t in reversed(delta):
              parts[t[1] >= 0].append(t)
          return parts
    two comprehensions: |
      def decompose(delta):
          vides = [t for t in delta if t[1] < 0]
          return vides, [t for t in delta if t not in vides]
  wrong:
    swaps the parts: |
      def decompose(delta):
          return [t for t in delta if t[1] != epsilon], [t for t in delta if t[1] == epsilon]
    loses label 0: |
      def decompose(delta):
          return [t for t in delta if t[1] < 0], [t for t in delta if t[1] > 0]
    takes state -1 for epsilon: |
      def decompose(delta):
          return [t for t in delta if epsilon in t], [t for t in delta if epsilon not in t]
    knows only two letters: |
      def decompose(delta):
          return [t for t in delta if t[1] == epsilon], [t for t in delta if t[1] in (0, 1)]
    drops epsilon self-loops: |
      def decompose(delta):
          vides = [(q, x, r) for q, x, r in delta if x == epsilon and q != r]
          return vides, [t for t in delta if t[1] != epsilon]
    removes the epsilon part from its argument: |
      def decompose(delta):
          vides = [t for t in delta if t[1] == epsilon]
          for t in vides:
              delta.remove(t)
          return vides, delta
    returns a list for the pair: |
      def decompose(delta):
          return [[t for t in delta if t[1] == epsilon], [t for t in delta if t[1] != epsilon]]

fermeture_figure1:
  right:
    loops first: |
      fermeture_figure1 = [(q, -1, q) for q in range(5)] + [
          (3, -1, 4), (1, -1, 4), (1, -1, 3), (0, -1, 2),
      ]
  wrong:
    not reflexive: |
      fermeture_figure1 = [(0, -1, 2), (1, -1, 3), (3, -1, 4), (1, -1, 4)]
    not transitive: |
      fermeture_figure1 = [(q, -1, q) for q in range(5)] + [(0, -1, 2), (1, -1, 3), (3, -1, 4)]

majorant_fermeture:
  right:
    ocaml: |
      def majorant_fermeture(n):
          etats_au_plus = n + n
          return etats_au_plus * etats_au_plus
    imperative: |
      def majorant_fermeture(n):
          total = 0
          for _ in range(n):
              total += n + 2
          return total
    the least bound allowed: |
      def majorant_fermeture(n):
          return max(n * n, (n + 1) * (n + 2) // 2)
    a large factor: |
      def majorant_fermeture(n):
          return 9 * n**2
    two spare states: |
      def majorant_fermeture(n):
          return (2 * n + 2) ** 2
    a float: |
      def majorant_fermeture(n):
          return (2 * n + 1) ** 2 + 0.5
    a cycle, plus two for the short chains: |
      def majorant_fermeture(n):
          return n * n + 2
  wrong:
    thinks only of cycles: |
      def majorant_fermeture(n):
          return n * n
    thinks only of chains: |
      def majorant_fermeture(n):
          return (n + 1) * (n + 2) // 2
    too small for one transition: |
      def majorant_fermeture(n):
          return n * (n + 1)
    linear with a large factor: |
      def majorant_fermeture(n):
          return 9 * n
    cubic: |
      def majorant_fermeture(n):
          return n**3 + 2 * n
    exponential: |
      def majorant_fermeture(n):
          return 2 ** (n + 1)
    a huge constant: |
      def majorant_fermeture(n):
          return 10**100

fermeture:
  right:
    ocaml: |
      def extremites_rec(delta):
          if delta == []:
              return []
          q, _, r = delta[0]
          return ajout(q, ajout(r, extremites_rec(delta[1:])))

      def fermeture(delta):
          def aux(e):
              if e == []:
                  return []
              return union(prefixe(e[0], epsilon, access([e[0]], delta)), aux(e[1:]))

          return aux(extremites_rec(delta))
    imperative: |
      def fermeture(delta):
          noms = []
          for q, _, r in delta:
              for p in (r, q):
                  if p not in noms:
                      noms.append(p)
          n = len(noms)
          lie = [[i == j for j in range(n)] for i in range(n)]
          for q, _, r in delta:
              lie[noms.index(q)][noms.index(r)] = True
          for k in range(n):
              for i in range(n):
                  for j in range(n):
                      lie[i][j] = lie[i][j] or (lie[i][k] and lie[k][j])
          return [(noms[i], epsilon, noms[j]) for j in range(n) for i in range(n) if lie[i][j]]
    naive fixpoint on the relation: |
      def fermeture(delta):
          resultat = []
          for q, _, r in delta:
              resultat = ajout((q, epsilon, q), ajout((r, epsilon, r), resultat))
          while True:
              suite = resultat
              for p, _, q in resultat:
                  for q2, _, r in delta:
                      if q == q2:
                          suite = ajout((p, epsilon, r), suite)
              if egalite(suite, resultat):
                  return resultat
              resultat = suite
  wrong:
    makes 50 rounds: |
      def fermeture(delta):
          closure = []
          for origin in {q for t in delta for q in t[::2]}:
              seen = new = {origin}
              for _ in range(50):
                  new = {q for p, _x, q in delta if p in new} - seen
                  seen = seen | new
                  if not new:
                      break
              closure += [(origin, -1, q) for q in seen]
          return closure
    makes 20 slow rounds: |
      def fermeture(delta):
          closure = list({(q, -1, q) for t in delta for q in t[::2]})
          for _ in range(20):
              for p, _x, q in list(closure):
                  for r, _y, s in delta:
                      if r == q and (p, -1, s) not in closure:
                          closure.append((p, -1, s))
          return closure
    takes only origins as states: |
      def fermeture(delta):
          origines = []
          for q, _, _ in delta:
              origines = ajout(q, origines)
          return [(q, epsilon, r) for q in origines for r in access([q], delta)]
    not reflexive outside cycles: |
      def fermeture(delta):
          noms = []
          for q, _, r in delta:
              noms = ajout(q, ajout(r, noms))
          return [(q, epsilon, r) for q in noms for r in access(suivants([q], delta), delta)]
    adds the loop twice on a cycle: |
      def fermeture(delta):
          noms = []
          for q, _, r in delta:
              noms = ajout(q, ajout(r, noms))
          chemins = [(q, epsilon, r) for q in noms for r in access(suivants([q], delta), delta)]
          return [(q, epsilon, q) for q in noms] + chemins
    squares the relation three times: |
      def fermeture(delta):
          resultat = delta
          for q, _, r in delta:
              resultat = ajout((q, epsilon, q), ajout((r, epsilon, r), resultat))
          for _ in range(3):
              pas = [(p, epsilon, r) for p, _, q in resultat for s, _, r in resultat if q == s]
              resultat = []
              for t in pas:
                  if t not in resultat:
                      resultat.append(t)
          return resultat
    puts the pivot of Warshall innermost: |
      def fermeture(delta):
          noms = []
          for q, _, r in delta:
              noms = noms + [q] * (q not in noms)
              noms = noms + [r] * (r not in noms)
          noms.sort()
          lie = [[p == q or (p, epsilon, q) in delta for q in noms] for p in noms]
          rangs = range(len(noms))
          for i in rangs:
              for j in rangs:
                  lie[i][j] = any(lie[i][k] and lie[k][j] for k in rangs)
          return [(noms[i], epsilon, noms[j]) for i in rangs for j in rangs if lie[i][j]]
    ignores a state that has only a self-loop: |
      def fermeture(delta):
          noms = []
          for q, _, r in delta:
              if q != r:
                  noms = ajout(q, ajout(r, noms))
          return [(q, epsilon, r) for q in noms for r in access([q], delta)]
    fails on the empty relation: |
      def fermeture(delta):
          origines, _, buts = zip(*delta)
          noms = []
          for q in origines + buts:
              noms = ajout(q, noms)
          return [(q, epsilon, r) for q in noms for r in access([q], delta)]
    completes its argument in place: |
      def fermeture(delta):
          for p, _, q in delta:
              suite = [(p, epsilon, r) for s, _, r in delta if s == q]
              for t in suite + [(p, epsilon, p), (q, epsilon, q)]:
                  if t not in delta:
                      delta.append(t)
          return delta
    memoises an unfinished search on a cycle: |
      def fermeture(delta):
          faits = []

          def buts(p):
              for q, e in faits:
                  if q == p:
                      return e
              e = [p]
              faits.append((p, e))
              for q in suivants([p], delta):
                  e[:] = union(e, buts(q))
              return e

          for p, _, _ in delta:
              buts(p)
          return [(p, epsilon, q) for p, e in faits for q in e]

majorant_composition:
  right:
    ocaml: |
      def majorant_composition(n, m):
          return 0 if n == 0 else m + majorant_composition(n - 1, m)
    imperative: |
      def majorant_composition(n, m):
          total = 0
          for _ in range(m):
              total += n
          return total
    one more on each side: |
      def majorant_composition(n, m):
          return (n + 1) * (m + 1)
    a large factor: |
      def majorant_composition(n, m):
          return 4 * n * m
    square of the larger: |
      def majorant_composition(n, m):
          return max(n, m) ** 2
    square of the sum: |
      def majorant_composition(n, m):
          return (n + m) ** 2
  wrong:
    sum: |
      def majorant_composition(n, m):
          return n + m
    twice the sum: |
      def majorant_composition(n, m):
          return 2 * (n + m)
    square of the smaller, with a large factor: |
      def majorant_composition(n, m):
          return 100 * min(n, m) ** 2
    one short: |
      def majorant_composition(n, m):
          return max(1, n * m - 1)

composition_figure1:
  right:
    another order: |
      composition_figure1 = [
          (3, 0, 2), (2, 1, 4), (2, 1, 3), (1, 1, 4), (1, 1, 3), (1, 1, 1),
          (0, 0, 4), (0, 0, 3), (0, 0, 1),
      ]
  wrong:
    composes with the relation before closing it: |
      composition_figure1 = [(0, 0, 3), (1, 1, 3), (2, 1, 4)]

compose:
  right:
    ocaml: |
      def compose(delta1, delta2):
          if delta1 == []:
              return []
          q, x, r = delta1[0]
          return union(prefixe(q, x, suivants([r], delta2)), compose(delta1[1:], delta2))
    imperative: |
      def compose(delta1, delta2):
          resultat = []
          for milieu, _, but in delta2:
              for origine, x, arrivee in delta1:
                  if arrivee == milieu and (origine, x, but) not in resultat:
                      resultat.append((origine, x, but))
          return resultat
    sorts then groups: |
      from itertools import groupby

      def compose(delta1, delta2):
          tous = sorted((p, x, r) for p, x, q in delta1 for s, _, r in delta2 if q == s)
          return [t for t, _ in groupby(tous)]
    indexes the second relation in a dict literal: |
      def compose(delta1, delta2):
          buts, resultat = {}, []
          for q, _, r in delta2:
              buts.setdefault(q, []).append(r)
          for p, x, q in delta1:
              resultat = union(resultat, prefixe(p, x, buts.get(q, [])))
          return resultat
  wrong:
    keeps duplicates: |
      def compose(delta1, delta2):
          return [(p, x, r) for p, x, q in delta1 for s, _, r in delta2 if q == s]
    takes one or more steps: |
      def compose(delta1, delta2):
          resultat = []
          for p, x, q in delta1:
              resultat = union(resultat, prefixe(p, x, access(suivants([q], delta2), delta2)))
          return resultat
    keeps a letter step that nothing follows: |
      def compose(delta1, delta2):
          resultat = []
          for p, x, q in delta1:
              resultat = union(resultat, prefixe(p, x, suivants([q], delta2) or [q]))
          return resultat
    stops at the first match: |
      def compose(delta1, delta2):
          resultat = []
          for p, x, q in delta1:
              for s, _, r in delta2:
                  if q == s:
                      resultat = ajout((p, x, r), resultat)
                      break
          return resultat
    removes duplicates without looking at the label: |
      def compose(delta1, delta2):
          resultat = []
          for p, x, q in delta1:
              for r in suivants([q], delta2):
                  if not any(t[0] == p and t[2] == r for t in resultat):
                      resultat.append((p, x, r))
          return resultat
    loses label 0: |
      def compose(delta1, delta2):
          resultat = []
          for p, x, q in delta1:
              if x > 0:
                  resultat = union(resultat, prefixe(p, x, suivants([q], delta2)))
          return resultat
    compares with is: |
      def compose(delta1, delta2):
          resultat = []
          for p, x, q in delta1:
              for s, _, r in delta2:
                  if q is s:
                      resultat = ajout((p, x, r), resultat)
          return resultat

semi_figure1:
  right:
    another order: |
      semi_figure1 = ([2, 0], [4], [
          (3, 0, 2), (2, 1, 4), (2, 1, 3), (1, 1, 4), (1, 1, 3), (1, 1, 1),
          (0, 0, 4), (0, 0, 3), (0, 0, 1),
      ])
  wrong:
    keeps the initial states: |
      semi_figure1 = ([0], [4], [
          (3, 0, 2), (2, 1, 4), (2, 1, 3), (1, 1, 4), (1, 1, 3), (1, 1, 1),
          (0, 0, 4), (0, 0, 3), (0, 0, 1),
      ])

semi:
  right:
    ocaml: |
      def semi(a):
          initiaux, finals, delta = a
          vides, lettres = decompose(delta)
          close = fermeture(vides)
          return (
              union(initiaux, suivants(initiaux, close)),
              finals,
              union(lettres, compose(lettres, close)),
          )
    imperative: |
      def semi(a):
          vides = [t for t in a[2] if t[1] == epsilon]
          relation_finale = []
          for p, x, q in a[2]:
              if x != epsilon:
                  for r in access([q], vides):
                      if (p, x, r) not in relation_finale:
                          relation_finale.append((p, x, r))
          return access(a[0], vides), a[1][::-1], relation_finale
    saturates one step at a time: |
      def semi(a):
          initiaux, finals, delta = a
          vides, lettres = decompose(delta)
          while nouvelles := [t for t in compose(lettres, vides) if t not in lettres]:
              lettres = lettres + nouvelles
          return access(initiaux, vides), finals, lettres
  wrong:
    remembers its last argument: |
      _semi, _dernier = semi, [None, None]
      def semi(a):
          if a is not _dernier[0]:
              _dernier[:] = a, _semi(a)
          return _dernier[1]
    follows 50 ε-transitions: |
      def semi(a):
          silent, spoken = decompose(a[2])
          def after(states):
              seen = set(states)
              for _ in range(50):
                  seen |= {q for p, _x, q in silent if p in seen}
              return list(seen)
          return after(a[0]), a[1], list({(p, x, r) for p, x, q in spoken for r in after([q])})
    loses initial states that no epsilon touches: |
      def semi(a):
          vides, lettres = decompose(a[2])
          close = fermeture(vides)
          return suivants(a[0], close), a[1], union(lettres, compose(lettres, close))
    loses letter steps that no epsilon touches: |
      def semi(a):
          vides, lettres = decompose(a[2])
          return access(a[0], vides), a[1], compose(lettres, fermeture(vides))
    takes one epsilon step from the initial states: |
      def semi(a):
          vides, lettres = decompose(a[2])
          initiaux = union(a[0], suivants(a[0], vides))
          return initiaux, a[1], union(lettres, compose(lettres, fermeture(vides)))
    closes only the first initial state: |
      def semi(a):
          vides, lettres = decompose(a[2])
          initiaux = union(a[0], access(a[0][:1], vides))
          return initiaux, a[1], union(lettres, compose(lettres, fermeture(vides)))
    also closes the accepting states: |
      def semi(a):
          vides, lettres = decompose(a[2])
          lettres = union(lettres, compose(lettres, fermeture(vides)))
          return access(a[0], vides), access(a[1], vides), lettres
    drops unreachable transitions: |
      def semi(a):
          vides, lettres = decompose(a[2])
          utiles = access(a[0], a[2])
          lettres = [t for t in lettres if t[0] in utiles]
          return access(a[0], vides), a[1], union(lettres, compose(lettres, fermeture(vides)))
    follows at most five epsilon steps after a letter: |
      def semi(a):
          vides, lettres = decompose(a[2])
          for _ in range(5):
              lettres = union(lettres, compose(lettres, vides))
          return access(a[0], vides), a[1], lettres
    extends the given initial states: |
      def semi(a):
          initiaux, finals, delta = a
          vides, lettres = decompose(delta)
          initiaux += [q for q in access(initiaux, vides) if q not in initiaux]
          return initiaux, finals, union(lettres, compose(lettres, fermeture(vides)))
    takes ten epsilon steps from the initial states: |
      def semi(a):
          v, l = decompose(a[2])
          i = a[0]
          for _ in range(10):
              i = union(i, suivants(i, v))
          return i, a[1], union(l, compose(l, fermeture(v)))
    drops a loop that no ε-transition touches: |
      def semi(a):
          i, f, d = a
          e, s = decompose(d)
          c = fermeture(e)
          return union(i, suivants(i, c)), f, union([t for t in s if t[0] != t[2]], compose(s, c))
