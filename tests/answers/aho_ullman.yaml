# Model-written answers. Each is appended to the reference, where it replaces one definition.

marque:
  right:
    ocaml: |
      def marque(e):
          def aux(e, n):
              match e:
                  case Lettre(c):
                      return Position(n + 1), [c]
                  case Union(e1, e2) | Concat(e1, e2):
                      t1, l1 = aux(e1, n)
                      t2, l2 = aux(e2, n + len(l1))
                      return type(e)(t1, t2), l1 + l2
                  case Etoile(e1):
                      t1, l1 = aux(e1, n)
                      return Etoile(t1), l1
              return e, []

          t, l = aux(e, 0)
          return Concat(t, Position(len(l) + 1)), dict(enumerate(l + [None], 1))
    None as a last letter: |
      def marque(e):
          lettres = {}

          def aux(e):
              if isinstance(e, Lettre):
                  lettres[len(lettres) + 1] = e.c
                  return Position(len(lettres))
              if isinstance(e, (Union, Concat)):
                  return type(e)(aux(e.r1), aux(e.r2))
              return Etoile(aux(e.r)) if isinstance(e, Etoile) else e

          return aux(Concat(e, Lettre(None))), lettres
    a global counter that is reset: |
      compteur = 0

      def numeroter(e, table):
          global compteur
          if type(e) is Lettre:
              compteur += 1
              table[compteur] = e.c
              return Position(compteur)
          if type(e) is Etoile:
              return Etoile(numeroter(e.r, table))
          if type(e) in (Vide, Epsilon):
              return e
          return type(e)(numeroter(e.r1, table), numeroter(e.r2, table))

      def marque(e):
          global compteur
          compteur, table = 0, {}
          t = numeroter(e, table)
          return Concat(t, Position(compteur + 1)), {compteur + 1: None, **table}
  wrong:
    the marker is the letter hash: |
      def marque(e, juste=marque):
          t, lettres = juste(e)
          return t, {i: c or "#" for i, c in lettres.items()}
    every hash is a marker: |
      def marque(e, juste=marque):
          t, lettres = juste(e)
          return t, {i: None if c == "#" else c for i, c in lettres.items()}
    the marker is not in the dict: |
      def marque(e, juste=marque):
          t, lettres = juste(e)
          return t, {i: c for i, c in lettres.items() if c}
    the marker goes inside the last concatenation: |
      def marque(e, juste=marque):
          t, lettres = juste(e)
          if isinstance(t.r1, Concat):
              t = Concat(t.r1.r1, Concat(t.r1.r2, t.r2))
          return t, lettres
    keeps its dict between calls: |
      def marque(e, lettres={}):
          def aux(e):
              if isinstance(e, Lettre):
                  lettres[len(lettres) + 1] = e.c
                  return Position(len(lettres))
              if isinstance(e, (Union, Concat)):
                  return type(e)(aux(e.r1), aux(e.r2))
              return Etoile(aux(e.r)) if isinstance(e, Etoile) else e

          return aux(Concat(e, Lettre(None))), lettres

nul:
  right:
    asks the module re: |
      import re

      def nul(r):
          def motif(r):
              match r:
                  case Union(r1, r2):
                      return f"(?:{motif(r1)}|{motif(r2)})"
                  case Concat(r1, r2):
                      return motif(r1) + motif(r2)
                  case Etoile(r1):
                      return f"(?:{motif(r1)})*"
              return "" if r == Epsilon() else "x"

          return re.fullmatch(motif(r), "") is not None
    ocaml: |
      def nul(t):
          match t:
              case Vide() | Position(_):
                  return False
              case Epsilon() | Etoile(_):
                  return True
              case Union(t1, t2):
                  return nul(t1) or nul(t2)
              case Concat(t1, t2):
                  return nul(t1) and nul(t2)
    any and all: |
      def nul(t):
          if isinstance(t, (Union, Concat)):
              return (any if isinstance(t, Union) else all)(map(nul, (t.r1, t.r2)))
          return isinstance(t, (Epsilon, Etoile))
    length of a shortest word: |
      def plus_court(t):
          if type(t) is Union:
              return min(plus_court(t.r1), plus_court(t.r2))
          if type(t) is Concat:
              return plus_court(t.r1) + plus_court(t.r2)
          return {Vide: float("inf"), Position: 1}.get(type(t), 0)

      def nul(t):
          return plus_court(t) == 0
  wrong:
    or in a concatenation: |
      def nul(t):
          if isinstance(t, (Union, Concat)):
              return nul(t.r1) or nul(t.r2)
          return isinstance(t, (Epsilon, Etoile))
    nothing holds the empty word: |
      def nul(t):
          if isinstance(t, (Union, Concat)):
              return (any if isinstance(t, Union) else all)(map(nul, (t.r1, t.r2)))
          return not isinstance(t, Position)
    a concatenation never does: |
      def nul(t):
          if isinstance(t, Union):
              return nul(t.r1) or nul(t.r2)
          return isinstance(t, (Epsilon, Etoile))
    ∅ empties a union: |
      def nul(r):
          match r:
              case Union(x, Vide()):
                  return False
              case Union(x, y):
                  return nul(x) or nul(y)
              case Concat(x, y):
                  return nul(x) and nul(y)
          return isinstance(r, (Epsilon, Etoile))

fst:
  right:
    ocaml: |
      def fst(t):
          match t:
              case Position(i):
                  return {i}
              case Union(t1, t2):
                  return fst(t1) | fst(t2)
              case Concat(t1, t2):
                  return fst(t1) | fst(t2) if nul(t1) else fst(t1)
              case Etoile(t1):
                  return fst(t1)
          return set()
    a stack: |
      def fst(t):
          todo, found = [t], set()
          while todo:
              t = todo.pop()
              if isinstance(t, Position):
                  found.add(t.i)
              elif isinstance(t, Etoile):
                  todo.append(t.r)
              elif isinstance(t, (Union, Concat)):
                  todo += [t.r1, t.r2] if isinstance(t, Union) or nul(t.r1) else [t.r1]
          return found
    a frozenset from a generator: |
      def debuts(t):
          match t:
              case Position(i):
                  yield i
              case Etoile(t1):
                  yield from debuts(t1)
              case Union(t1, t2) | Concat(t1, t2):
                  yield from debuts(t1)
                  if type(t) is Union or nul(t1):
                      yield from debuts(t2)

      def fst(t):
          return frozenset(debuts(t))
  wrong:
    skips only a star: |
      def fst(t):
          match t:
              case Position(i):
                  return {i}
              case Union(t1, t2) | Concat(Etoile(t1), t2):
                  return fst(t1) | fst(t2)
              case Etoile(t1) | Concat(t1, _):
                  return fst(t1)
          return set()
    tests the right operand: |
      def fst(t):
          match t:
              case Position(i):
                  return {i}
              case Union(t1, t2):
                  return fst(t1) | fst(t2)
              case Concat(t1, t2):
                  return fst(t1) | fst(t2) if nul(t2) else fst(t1)
              case Etoile(t1):
                  return fst(t1)
          return set()
    braces for the empty set: |
      def fst(t, juste=fst):
          return juste(t) or {}
    splits a position into digits: |
      def fst(r):
          match r:
              case Position(i):
                  return {int(d) for d in str(i)}
              case Union(x, y):
                  return fst(x) | fst(y)
              case Concat(x, y):
                  return fst(x) | fst(y) if nul(x) else fst(x)
              case Etoile(x):
                  return fst(x)
          return set()

lst:
  right:
    ocaml: |
      def lst(t):
          match t:
              case Position(i):
                  return {i}
              case Union(t1, t2):
                  return lst(t1) | lst(t2)
              case Concat(t1, t2):
                  return lst(t1) | lst(t2) if nul(t2) else lst(t2)
              case Etoile(t1):
                  return lst(t1)
          return set()
    isinstance: |
      def lst(t):
          if isinstance(t, (Vide, Epsilon)):
              return set()
          if isinstance(t, Position):
              return {t.i}
          if isinstance(t, Etoile):
              return lst(t.r)
          found = lst(t.r2)
          if isinstance(t, Union) or nul(t.r2):
              found.update(lst(t.r1))
          return found
    fst of the mirror: |
      def miroir(t):
          match t:
              case Union(t1, t2) | Concat(t1, t2):
                  return type(t)(miroir(t2), miroir(t1))
              case Etoile(t1):
                  return Etoile(miroir(t1))
          return t

      def lst(t):
          return fst(miroir(t))
  wrong:
    fst is left under the star: |
      def lst(t):
          match t:
              case Position(i):
                  return {i}
              case Union(t1, t2):
                  return lst(t1) | lst(t2)
              case Concat(t1, t2):
                  return lst(t1) | lst(t2) if nul(t2) else lst(t2)
              case Etoile(t1):
                  return fst(t1)
          return set()
    mirrors the root alone: |
      def lst(t):
          return fst(Concat(t.r2, t.r1) if isinstance(t, Concat) else t)
    the largest position: |
      def lst(t, juste=lst):
          return set(sorted(juste(t))[-1:])
    keeps only the greatest position of a concatenation: |
      def lst(r):
          match r:
              case Position(i):
                  return {i}
              case Union(x, y):
                  return lst(x) | lst(y)
              case Concat(x, y):
                  return (
                      lst(y) | lst(x)
                      if nul(y)
                      else (
                          {max(lst(y))}
                          if isinstance(y, Concat) and not nul(y.r2) and lst(y)
                          else lst(y)
                      )
                  )
              case Etoile(x):
                  return lst(x)
          return set()

suiv:
  right:
    relies on positions being 1 to n: |
      def suiv(t):
          res = {}
          def va(t):
              match t:
                  case Position(i):
                      res[i] = set()
                  case Union(x, y):
                      va(x)
                      va(y)
                  case Concat(x, y):
                      va(x)
                      va(y)
                      for i in lst(x):
                          res[i] |= fst(y)
                  case Etoile(x):
                      va(x)
                      for i in lst(x):
                          res[i] |= fst(x)
          va(t)
          return {i: res.get(i, set()) for i in range(1, max(res, default=0) + 1)}
    ocaml: |
      def suiv(t):
          def ajoute(table, sources, cibles):
              return {i: s | cibles if i in sources else s for i, s in table.items()}

          match t:
              case Position(i):
                  return {i: set()}
              case Union(t1, t2):
                  return suiv(t1) | suiv(t2)
              case Concat(t1, t2):
                  return ajoute(suiv(t1), lst(t1), fst(t2)) | suiv(t2)
              case Etoile(t1):
                  return ajoute(suiv(t1), lst(t1), fst(t1))
          return {}
    one dict filled in: |
      def suiv(t):
          table = {}

          def visite(t):
              if isinstance(t, Position):
                  table[t.i] = set()
              elif isinstance(t, Etoile):
                  visite(t.r)
                  for i in lst(t.r):
                      table[i] |= fst(t.r)
              elif isinstance(t, (Union, Concat)):
                  visite(t.r1)
                  visite(t.r2)
                  for i in lst(t.r1) if isinstance(t, Concat) else ():
                      table[i] |= fst(t.r2)

          visite(t)
          return table
    the definition, position by position: |
      def sous_arbres(t):
          if isinstance(t, (Union, Concat)):
              return [t] + sous_arbres(t.r1) + sous_arbres(t.r2)
          return [t] + sous_arbres(t.r) if isinstance(t, Etoile) else [t]

      def suivants_de(i, t):
          found = frozenset()
          for s in sous_arbres(t):
              if isinstance(s, Concat) and i in lst(s.r1):
                  found |= fst(s.r2)
              if isinstance(s, Etoile) and i in lst(s.r):
                  found |= fst(s.r)
          return found

      def suiv(t):
          return {s.i: suivants_de(s.i, t) for s in sous_arbres(t) if isinstance(s, Position)}
  wrong:
    replaces a set in place of adding: |
      def suiv(t):
          match t:
              case Position(i):
                  return {i: set()}
              case Union(t1, t2):
                  return suiv(t1) | suiv(t2)
              case Concat(t1, t2):
                  return suiv(t1) | suiv(t2) | {i: fst(t2) for i in lst(t1)}
              case Etoile(t1):
                  return suiv(t1) | {i: fst(t1) for i in lst(t1)}
          return {}
    a star replaces what is under it: |
      def suiv(t):
          match t:
              case Position(i):
                  return {i: set()}
              case Union(t1, t2):
                  return suiv(t1) | suiv(t2)
              case Concat(t1, t2):
                  table = suiv(t1) | suiv(t2)
                  return table | {i: table[i] | fst(t2) for i in lst(t1)}
              case Etoile(t1):
                  return suiv(t1) | {i: fst(t1) for i in lst(t1)}
          return {}
    no key for an empty set: |
      def suiv(t, juste=suiv):
          return {i: s for i, s in juste(t).items() if s}
    predecessors: |
      def suiv(t, juste=suiv):
          table = juste(t)
          return {j: {i for i in table if j in table[i]} for j in table}

paresseux:
  right:
    positional: |
      def paresseux(e, capacite):
          t, lettres = marque(e)
          return Paresseux(lettres, suiv(t), fst(t), max(lettres), capacite, dict())
    keywords and a frozenset: |
      def paresseux(e, capacite):
          t, lettres = marque(e)
          return Paresseux(
              cache={}, capacite=capacite, fin=t.r2.i, lettres=lettres,
              initial=frozenset(fst(t)), suivants=suiv(t),
          )
    fields set afterwards: |
      def paresseux(e, capacite):
          a = Paresseux({}, {}, set(), 0, capacite, {})
          t, a.lettres = marque(e)
          a.suivants, a.initial = suiv(t), fst(t)
          (a.fin,) = lst(t)
          return a
  wrong:
    one cache for all: |
      def paresseux(e, capacite, cache={}):
          t, lettres = marque(e)
          return Paresseux(lettres, suiv(t), fst(t), len(lettres), capacite, cache)
    starts without the marker: |
      def paresseux(e, capacite):
          t, lettres = marque(e)
          return Paresseux(lettres, suiv(t), fst(t.r1), len(lettres), capacite, {})
    the marker is one too far: |
      def paresseux(e, capacite):
          t, lettres = marque(e)
          return Paresseux(lettres, suiv(t), fst(t), len(lettres) + 1, capacite, {})

delta:
  right:
    a loop: |
      def delta(a, p, c):
          q = set()
          for i in p:
              if a.lettres[i] == c:
                  q |= a.suivants[i]
          return q
    a frozenset: |
      def delta(a, p, c):
          return frozenset().union(*(a.suivants[i] for i in p if a.lettres[i] == c))
    by target: |
      def delta(a, p, c):
          sources = [i for i, lettre in a.lettres.items() if lettre == c and i in p]
          return {j for j in a.lettres if any(j in a.suivants[i] for i in sources)}
  wrong:
    case insensitive: |
      def delta(a, p, c):
          res = set()
          for i in p:
              if a.lettres[i] in (c, c.lower()):
                  res |= a.suivants[i]
          return res
    tests the letter of the target: |
      def delta(a, p, c):
          return {j for i in p for j in a.suivants[i] if a.lettres[j] == c}
    stops at the first position: |
      def delta(a, p, c):
          return next((a.suivants[i] for i in p if a.lettres[i] == c), set())
    damages the table: |
      def delta(a, p, c):
          q, *others = [a.suivants[i] for i in sorted(p) if a.lettres[i] == c] or [set()]
          q.update(*others)
          return q
    hash is never read: |
      def delta(a, p, c):
          return {j for i in p if a.lettres[i] == c != "#" for j in a.suivants[i]}
    compares letters with is: |
      def delta(a, p, c):
          return {j for i in p if a.lettres[i] is c for j in a.suivants[i]}
    stops at the end marker: |
      def delta(a, p, c):
          out = set()
          for i in p:
              if i == a.fin:
                  break
              if a.lettres[i] == c:
                  out |= a.suivants[i]
          return out
    takes a dot for any letter: |
      def delta(a, p, c):
          out = set()
          for i in p:
              if a.lettres[i] in (c, "."):
                  out |= a.suivants[i]
          return out
    reads the cache: |
      def delta(a, p, c):
          if (p, c) in a.cache:
              return set(a.cache[p, c])
          out = set()
          for i in p:
              if a.lettres[i] == c:
                  out |= a.suivants[i]
          return out
    empties a full cache: |
      def delta(a, p, c):
          if len(a.cache) >= a.capacite:
              a.cache.clear()
          return {j for i in p if a.lettres[i] == c for j in a.suivants[i]}

lit:
  right:
    ocaml: |
      def lit(a, mot):
          def aux(p, reste):
              if reste == "":
                  return a.fin in p
              try:
                  q = a.cache[p, reste[0]]
              except KeyError:
                  q = frozenset(delta(a, p, reste[0]))
                  if len(a.cache) == a.capacite:
                      a.cache = {}
                  a.cache[p, reste[0]] = q
              return aux(q, reste[1:])

          return aux(frozenset(a.initial), mot)
    sets as values: |
      def lit(a, mot):
          p = a.initial
          for c in mot:
              key = frozenset(p), c
              p = a.cache.get(key)
              if p is None:
                  p = delta(a, *key)
                  if len(a.cache) + 1 > a.capacite:
                      a.cache.clear()
                  a.cache[key] = p
          return a.fin in p
    a fold that trims afterwards: |
      from functools import reduce

      def lit(a, mot):
          def pas(p, c):
              q = a.cache[p, c] if (p, c) in a.cache else frozenset(delta(a, p, c))
              a.cache[p, c] = q
              if len(a.cache) > a.capacite:
                  a.cache = {(p, c): q}
              return q

          return any(i == a.fin for i in reduce(pas, mot, frozenset(a.initial)))
  wrong:
    no cache: |
      def lit(a, mot):
          p = a.initial
          for c in mot:
              p = delta(a, p, c)
          return a.fin in p
    no capacity: |
      def lit(a, mot):
          p = frozenset(a.initial)
          for c in mot:
              if (p, c) not in a.cache:
                  a.cache[p, c] = frozenset(delta(a, p, c))
              p = a.cache[p, c]
          return a.fin in p
    computes again what it has stored: |
      def lit(a, mot):
          p = frozenset(a.initial)
          for c in mot:
              if (p, c) not in a.cache and len(a.cache) >= a.capacite:
                  a.cache.clear()
              p = a.cache.setdefault((p, c), frozenset(delta(a, p, c)))
          return a.fin in p
    takes the empty state for a miss: |
      def lit(a, mot):
          p = frozenset(a.initial)
          for c in mot:
              if not a.cache.get((p, c)):
                  if len(a.cache) >= a.capacite:
                      a.cache.clear()
                  a.cache[p, c] = frozenset(delta(a, p, c))
              p = a.cache[p, c]
          return a.fin in p
    empties a full cache even on a hit: |
      def lit(a, mot):
          p = frozenset(a.initial)
          for c in mot:
              if len(a.cache) >= a.capacite:
                  a.cache.clear()
              if (p, c) not in a.cache:
                  a.cache[p, c] = frozenset(delta(a, p, c))
              p = a.cache[p, c]
          return a.fin in p
    builds the neighbours too: |
      def lit(a, mot):
          p = frozenset(a.initial)
          for c in mot:
              if (p, c) not in a.cache:
                  if len(a.cache) >= a.capacite:
                      a.cache.clear()
                  for x in {c, *filter(None, a.lettres.values())}:
                      a.cache[p, x] = frozenset(delta(a, p, x))
              p = a.cache[p, c]
          return a.fin in p
    compares the capacity with is: |
      def lit(a, mot):
          p = frozenset(a.initial)
          for c in mot:
              if (p, c) not in a.cache:
                  if len(a.cache) is a.capacite:
                      a.cache.clear()
                  a.cache[p, c] = frozenset(delta(a, p, c))
              p = a.cache[p, c]
          return a.fin in p
    forgets earlier words: |
      def lit(a, mot, juste=lit):
          a.cache = {}
          return juste(a, mot)
    moves the initial state: |
      def lit(a, mot):
          for c in mot:
              key = frozenset(a.initial), c
              if key not in a.cache:
                  if len(a.cache) >= a.capacite:
                      a.cache.clear()
                  a.cache[key] = frozenset(delta(a, *key))
              a.initial = set(a.cache[key])
          return a.fin in a.initial
    counts only the transitions of this word: |
      def lit(a, mot):
          p = frozenset(a.initial)
          n = 0
          for c in mot:
              if (p, c) in a.cache:
                  p = a.cache[p, c]
                  continue
              q = frozenset(delta(a, p, c))
              if n >= a.capacite:
                  a.cache.clear()
                  n = 0
              n += 1
              a.cache[p, c] = q
              p = q
          return a.fin in p
    strips the word: |
      def lit(a, mot):
          p = frozenset(a.initial)
          for c in mot.strip():
              if (p, c) in a.cache:
                  p = a.cache[p, c]
                  continue
              q = frozenset(delta(a, p, c))
              if len(a.cache) >= a.capacite:
                  a.cache.clear()
              a.cache[p, c] = q
              p = q
          return a.fin in p

afd_complet:
  right:
    ocaml: |
      def afd_complet(e):
          a = paresseux(e, 1)
          vus, transitions = [], {}

          def visite(p):
              if p not in vus:
                  vus.append(p)
                  for c in set(a.lettres.values()) - {None}:
                      transitions[vus.index(p), c] = visite(frozenset(delta(a, p, c)))
              return vus.index(p)

          initial = visite(frozenset(a.initial))
          acceptants = {n for n, p in enumerate(vus) if a.fin in p}
          return Afd(set(range(len(vus))), initial, acceptants, transitions)
    states as bit masks: |
      def afd_complet(e):
          a = paresseux(e, 1)
          code = lambda p: sum(1 << i for i in p)
          parties, transitions = [frozenset(a.initial)], {}
          for p in parties:
              for c in filter(None, a.lettres.values()):
                  q = frozenset(delta(a, p, c))
                  transitions[code(p), c] = code(q)
                  if q not in parties:
                      parties.append(q)
          acceptants = {code(p) for p in parties if a.fin in p}
          return Afd(set(map(code, parties)), code(a.initial), acceptants, transitions)
    fills the cache with lit: |
      def afd_complet(e):
          a = paresseux(e, 10**9)
          mots = {frozenset(a.initial): ""}
          while True:
              for mot in mots.values():
                  for c in set(a.lettres.values()) - {None}:
                      lit(a, mot + c)
              neufs = {q: mots[p] + c for (p, c), q in a.cache.items() if q not in mots}
              if not neufs:
                  break
              mots.update(neufs)
          n = {p: k for k, p in enumerate(mots, 1)}
          transitions = {(n[p], c): n[q] for (p, c), q in a.cache.items()}
          return Afd(set(n.values()), 1, {n[p] for p in n if a.fin in p}, transitions)
  wrong:
    leaves out the empty set: |
      def afd_complet(e):
          a = paresseux(e, 1)
          vus, transitions = [frozenset(a.initial)], {}
          for n, p in enumerate(vus):
              for c in {a.lettres[i] for i in p} - {None}:
                  q = frozenset(delta(a, p, c))
                  vus += [q] * (q not in vus)
                  transitions[n, c] = vus.index(q)
          return Afd(set(range(len(vus))), 0, {n for n, p in enumerate(vus) if a.fin in p}, transitions)
    the alphabet is a and b: |
      def afd_complet(e):
          a = paresseux(e, 1)
          vus, transitions = [frozenset(a.initial)], {}
          for n, p in enumerate(vus):
              for c in "ab":
                  q = frozenset(delta(a, p, c))
                  vus += [q] * (q not in vus)
                  transitions[n, c] = vus.index(q)
          return Afd(set(range(len(vus))), 0, {n for n, p in enumerate(vus) if a.fin in p}, transitions)
    a sum names a state: |
      def afd_complet(e):
          a = paresseux(e, 1)
          vus, transitions = [frozenset(a.initial)], {}
          for p in vus:
              for c in set(a.lettres.values()) - {None}:
                  q = frozenset(delta(a, p, c))
                  vus += [q] * (q not in vus)
                  transitions[sum(p), c] = sum(q)
          return Afd(set(map(sum, vus)), sum(vus[0]), {sum(p) for p in vus if a.fin in p}, transitions)
    always adds a sink: |
      def afd_complet(e, juste=afd_complet):
          d = juste(e)
          boucles = {(-1, c): -1 for _, c in d.transitions}
          return Afd(d.etats | {-1}, d.initial, d.acceptants, d.transitions | boucles)
    keys a set by its order of iteration: |
      def afd_complet(e):
          a = paresseux(e, 1)
          letters = {c for c in a.lettres.values() if c is not None}
          key = lambda s: tuple(s)
          todo = [frozenset(a.initial)]
          num = {key(todo[0]): 0}
          t = {}
          for p in todo:
              for c in letters:
                  q = frozenset(delta(a, p, c))
                  if key(q) not in num:
                      num[key(q)] = len(num)
                      todo.append(q)
                  t[num[key(p)], c] = num[key(q)]
          return Afd(set(num.values()), 0, {num[key(p)] for p in todo if a.fin in p}, t)

famille:
  right:
    ocaml: |
      def famille(n):
          ab = Union(Lettre("a"), Lettre("b"))
          return Concat(Etoile(ab), Lettre("a")) if n == 1 else Concat(famille(n - 1), ab)
    nested to the right: |
      def famille(n):
          fin = Epsilon()
          for _ in range(n - 1):
              fin = Concat(Union(Lettre("b"), Lettre("a")), fin)
          return Concat(Etoile(Union(Lettre("b"), Lettre("a"))), Concat(Lettre("a"), fin))
    another star: |
      from functools import reduce

      def famille(n):
          a, b = Lettre("a"), Lettre("b")
          return reduce(Concat, [Etoile(Concat(Etoile(a), Etoile(b))), a] + [Union(a, b)] * (n - 1))
  wrong:
    stops at n = 10: |
      def famille(n):
          letter = Union(Lettre("a"), Lettre("b"))
          e = Concat(Etoile(letter), Lettre("a"))
          for _ in range(min(n, 10) - 1):
              e = Concat(e, letter)
          return e
    one factor too many: |
      def famille(n, juste=famille):
          return juste(n + 1)
    no star: |
      def famille(n):
          return Lettre("a") if n == 1 else Concat(famille(n - 1), Union(Lettre("a"), Lettre("b")))
    lists every ending: |
      def famille(n):
          def fins(mot):
              if len(mot) == n:
                  return expression_du_mot(mot)
              return Union(fins(mot + "a"), fins(mot + "b"))

          return Concat(Etoile(Union(Lettre("a"), Lettre("b"))), fins("a"))
    halves a power and rounds down: |
      def famille(n):
          ab = Union(Lettre("a"), Lettre("b"))
          e = Concat(Etoile(ab), Lettre("a"))

          def power(k):
              if k <= 5:
                  return Concat(power(k - 1), ab) if k else Epsilon()
              return Concat(power(k // 2), power(k // 2))

          return Concat(e, power(n - 1))

afd_famille:
  right:
    words as states: |
      from itertools import product

      def afd_famille(n):
          mots = ["".join(mot) for mot in product("ab", repeat=n)]
          transitions = {(mots.index(u), c): mots.index(u[1:] + c) for u in mots for c in "ab"}
          acceptants = {mots.index(u) for u in mots if u[0] == "a"}
          return Afd(set(range(2**n)), mots.index("b" * n), acceptants, transitions)
    shifts to the right: |
      def afd_famille(n):
          etats = frozenset(range(1 << n))
          transitions = {(p, c): p >> 1 | (c == "a") << n - 1 for p in etats for c in "ab"}
          return Afd(etats, 0, {p for p in etats if p & 1}, transitions)
    from the follow sets: |
      def afd_famille(n):
          return afd_complet(famille(n))
  wrong:
    remembers 10 letters: |
      def afd_famille(n):
          size = 2 ** n
          table = {(p, c): (2 * p + bit) % size & 1023 for p in range(size) for bit, c in enumerate("ba")}
          return Afd(set(range(size)), 0, set(range(size // 2, size)), table)
    starts as if after n times a: |
      def afd_famille(n, juste=afd_famille):
          d = juste(n)
          return Afd(d.etats, 2**n - 1, d.acceptants, d.transitions)
    looks at the newest letter: |
      def afd_famille(n, juste=afd_famille):
          d = juste(n)
          return Afd(d.etats, 0, {p for p in d.etats if p % 2}, d.transitions)
    remembers one letter too many: |
      def afd_famille(n, juste=afd_famille):
          d = juste(n + 1)
          return Afd(d.etats, 0, {p for p in d.etats if p >> n - 1 & 1}, d.transitions)
    pads a state to eight bits: |
      def afd_famille(n):
          m = 2**n
          return Afd(
              set(range(m)),
              0,
              {p for p in range(m) if format(p, "08b")[-n:][0] == "1"},
              {(p, c): (2 * p + (c == "a")) % m for p in range(m) for c in "ab"},
          )

etats_construits:
  right:
    ocaml: |
      def etats_construits(e, mots):
          a = paresseux(e, 10**9)

          def aux(mots):
              if not mots:
                  return []
              lit(a, mots[0])
              return [len(set(map(frozenset, [a.initial, *a.cache.values()])))] + aux(mots[1:])

          return aux(mots)
    a list of states: |
      def etats_construits(e, mots):
          a = paresseux(e, max(1, len("".join(mots))))
          vus, nombres = [a.initial], []
          for mot in mots:
              lit(a, mot)
              for q in a.cache.values():
                  if q not in vus:
                      vus.append(q)
              nombres.append(len(vus))
          return nombres
    both ends of each transition: |
      def etats_construits(e, mots):
          a = paresseux(e, float("inf"))

          def apres(mot):
              lit(a, mot)
              return len({p for p, _ in a.cache} | set(a.cache.values())) or 1

          return [apres(mot) for mot in mots]
  wrong:
    a cache that ignores the order of the words: |
      uncached, known = etats_construits, {}

      def etats_construits(e, mots):
          key = e, tuple(sorted(mots))
          if key not in known:
              known[key] = uncached(e, mots)
          return known[key].copy()
    has a capacity of 10000: |
      def etats_construits(e, mots):
          a, counts = paresseux(e, 10000), []
          for mot in mots:
              lit(a, mot)
              counts.append(len({frozenset(a.initial), *a.cache.values()}))
          return counts
    counts transitions: |
      def etats_construits(e, mots):
          a = paresseux(e, 10**9)
          return [(lit(a, mot), len(a.cache) + 1)[1] for mot in mots]
    counts the initial state twice: |
      def etats_construits(e, mots):
          a = paresseux(e, 10**9)
          return [(lit(a, mot), len(set(a.cache.values())) + 1)[1] for mot in mots]
    a new automaton for each word: |
      def etats_construits(e, mots, juste=etats_construits):
          return [juste(e, [mot])[0] for mot in mots]
    room for the longest word only: |
      def etats_construits(e, mots):
          a = paresseux(e, 1 + max(map(len, mots), default=0))
          return [(lit(a, mot), len({frozenset(a.initial), *a.cache.values()}))[1] for mot in mots]
    a capacity of 1,000: |
      def etats_construits(e, mots):
          a = paresseux(e, 1000)
          out = []
          for m in mots:
              lit(a, m)
              out.append(len({frozenset(a.initial), *a.cache.values()}))
          return out
    a capacity bounded by the expression: |
      def etats_construits(e, mots):
          a = paresseux(e, 2 ** len(marque(e)[1]))
          out = []
          for m in mots:
              lit(a, m)
              out.append(len({frozenset(a.initial), *a.cache.values()}))
          return out

suiv_E:
  right:
    frozensets: |
      suiv_E = {i: frozenset(s) for i, s in suiv_E.items()}
  wrong:
    cannot skip to the marker: |
      suiv_E = {1: {1, 2, 4}, 2: {3}, 3: {4, 5}, 4: {4, 5}, 5: set()}

parcours_E:
  wrong:
    stops before the empty set: |
      parcours_E = parcours_E[:-1]

complexite_lit:
  right:
    another spelling: |
      complexite_lit = "O(m²k)"
  wrong:
    linear in the expression: |
      complexite_lit = "O(k * m)"
