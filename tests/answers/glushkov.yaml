# Model-written answers. Each is appended to the reference, where it replaces one definition.

linearise:
  right:
    ocaml: |
      def linearise(r):
          def aux(r, n):
              match r:
                  case Lettre(c):
                      return Position(n + 1), [(n + 1, c)]
                  case Union(r1, r2) | Concat(r1, r2):
                      s1, l1 = aux(r1, n)
                      s2, l2 = aux(r2, n + len(l1))
                      return type(r)(s1, s2), l1 + l2
                  case Etoile(r1):
                      s1, l1 = aux(r1, n)
                      return Etoile(s1), l1
              return r, []

          s, l = aux(r, 0)
          return s, dict(l)
    imperative: |
      def linearise(r):
          lettres = {}

          def aux(r):
              if isinstance(r, Lettre):
                  lettres[len(lettres) + 1] = r.c
                  return Position(len(lettres))
              if isinstance(r, (Union, Concat)):
                  return type(r)(aux(r.r1), aux(r.r2))
              return Etoile(aux(r.r)) if isinstance(r, Etoile) else r

          return aux(r), lettres
    two stacks, no recursion: |
      def linearise(r):
          todo, done, letters = [r], [], []
          while todo:
              x = todo.pop()
              if x is Etoile:
                  done.append(Etoile(done.pop()))
              elif x is Union or x is Concat:
                  done[-2:] = [x(*done[-2:])]
              elif type(x) is Lettre:
                  letters.append(x.c)
                  done.append(Position(len(letters)))
              elif type(x) is Etoile:
                  todo += [Etoile, x.r]
              elif type(x) in (Union, Concat):
                  todo += [type(x), x.r2, x.r1]
              else:
                  done.append(x)
          return done[0], dict(enumerate(letters, 1))
  wrong:
    remembers subtrees by id: |
      def linearise(r):
          lettres, done = {}, {}
          def go(r):
              if id(r) not in done:
                  if isinstance(r, Lettre):
                      lettres[len(lettres) + 1] = r.c
                      done[id(r)] = Position(len(lettres))
                  else:
                      done[id(r)] = type(r)(*map(go, vars(r).values()))
              return done[id(r)]
          return go(r), lettres
    numbers from 0: |
      def linearise(r):
          def aux(r, n):
              match r:
                  case Lettre(c):
                      return Position(n), [(n, c)]
                  case Union(r1, r2) | Concat(r1, r2):
                      s1, l1 = aux(r1, n)
                      s2, l2 = aux(r2, n + len(l1))
                      return type(r)(s1, s2), l1 + l2
                  case Etoile(r1):
                      s1, l1 = aux(r1, n)
                      return Etoile(s1), l1
              return r, []

          s, l = aux(r, 0)
          return s, dict(l)
    forgets the letters before the left operand: |
      def linearise(r):
          def aux(r, n):
              match r:
                  case Lettre(c):
                      return Position(n + 1), [(n + 1, c)]
                  case Union(r1, r2) | Concat(r1, r2):
                      s1, l1 = aux(r1, n)
                      s2, l2 = aux(r2, len(l1))
                      return type(r)(s1, s2), l1 + l2
                  case Etoile(r1):
                      s1, l1 = aux(r1, n)
                      return Etoile(s1), l1
              return r, []

          s, l = aux(r, 0)
          return s, dict(l)
    starts again under a star: |
      def linearise(r):
          def aux(r, n):
              match r:
                  case Lettre(c):
                      return Position(n + 1), [(n + 1, c)]
                  case Union(r1, r2) | Concat(r1, r2):
                      s1, l1 = aux(r1, n)
                      s2, l2 = aux(r2, n + len(l1))
                      return type(r)(s1, s2), l1 + l2
                  case Etoile(r1):
                      s1, l1 = aux(r1, 0)
                      return Etoile(s1), l1
              return r, []

          s, l = aux(r, 0)
          return s, dict(l)
    numbers from the right: |
      def linearise(r):
          lettres = {}

          def aux(r):
              if isinstance(r, Lettre):
                  lettres[len(lettres) + 1] = r.c
                  return Position(len(lettres))
              if isinstance(r, (Union, Concat)):
                  return type(r)(r2=aux(r.r2), r1=aux(r.r1))
              return Etoile(aux(r.r)) if isinstance(r, Etoile) else r

          return aux(r), lettres
    one dict for all calls: |
      def linearise(r, lettres={}):
          def aux(r):
              if isinstance(r, Lettre):
                  lettres[len(lettres) + 1] = r.c
                  return Position(len(lettres))
              if isinstance(r, (Union, Concat)):
                  return type(r)(aux(r.r1), aux(r.r2))
              return Etoile(aux(r.r)) if isinstance(r, Etoile) else r

          return aux(r), lettres
    clears one dict at each call: |
      def linearise(r, lettres={}):
          lettres.clear()

          def aux(r):
              if isinstance(r, Lettre):
                  lettres[len(lettres) + 1] = r.c
                  return Position(len(lettres))
              if isinstance(r, (Union, Concat)):
                  return type(r)(aux(r.r1), aux(r.r2))
              return Etoile(aux(r.r)) if isinstance(r, Etoile) else r

          return aux(r), lettres
    leaves letters under a star: |
      def linearise(r):
          lettres = {}

          def aux(r):
              if isinstance(r, Lettre):
                  lettres[len(lettres) + 1] = r.c
                  return Position(len(lettres))
              if isinstance(r, (Union, Concat)):
                  return type(r)(aux(r.r1), aux(r.r2))
              return r

          return aux(r), lettres
    turns ∅ into ε: |
      def linearise(r):
          def aux(r, n):
              match r:
                  case Lettre(c):
                      return Position(n + 1), [(n + 1, c)]
                  case Union(r1, r2) | Concat(r1, r2):
                      s1, l1 = aux(r1, n)
                      s2, l2 = aux(r2, n + len(l1))
                      return type(r)(s1, s2), l1 + l2
                  case Etoile(r1):
                      s1, l1 = aux(r1, n)
                      return Etoile(s1), l1
              return Epsilon(), []

          s, l = aux(r, 0)
          return s, dict(l)

eps:
  right:
    asks the module re: |
      import re

      def eps(r):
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
      def eps(r):
          match r:
              case Vide() | Position(_):
                  return False
              case Epsilon() | Etoile(_):
                  return True
              case Union(r1, r2):
                  return eps(r1) or eps(r2)
              case Concat(r1, r2):
                  return eps(r1) and eps(r2)
    any and all: |
      def eps(r):
          if isinstance(r, (Union, Concat)):
              return (any if isinstance(r, Union) else all)(map(eps, [r.r1, r.r2]))
          return isinstance(r, (Epsilon, Etoile))
    length of a shortest word: |
      def shortest(r):
          if type(r) is Union:
              return min(shortest(r.r1), shortest(r.r2))
          if type(r) is Concat:
              return shortest(r.r1) + shortest(r.r2)
          return {Vide: float("inf"), Position: 1}.get(type(r), 0)

      def eps(r):
          return shortest(r) == 0
  wrong:
    gives up 150 levels down: |
      def eps(r, depth=0):
          if depth > 150:
              return False
          match r:
              case Union(x, y): return eps(x, depth + 1) or eps(y, depth + 1)
              case Concat(x, y): return eps(x, depth + 1) and eps(y, depth + 1)
          return isinstance(r, (Epsilon, Etoile))
    takes ∅ for ε: |
      def eps(r):
          match r:
              case Position(_):
                  return False
              case Vide() | Epsilon() | Etoile(_):
                  return True
              case Union(r1, r2):
                  return eps(r1) or eps(r2)
              case Concat(r1, r2):
                  return eps(r1) and eps(r2)
    looks under the star: |
      def eps(r):
          match r:
              case Vide() | Position(_):
                  return False
              case Epsilon():
                  return True
              case Etoile(r1):
                  return eps(r1)
              case Union(r1, r2):
                  return eps(r1) or eps(r2)
              case Concat(r1, r2):
                  return eps(r1) and eps(r2)
    or for a concatenation: |
      def eps(r):
          match r:
              case Vide() | Position(_):
                  return False
              case Epsilon() | Etoile(_):
                  return True
              case Union(r1, r2):
                  return eps(r1) or eps(r2)
              case Concat(r1, r2):
                  return eps(r1) or eps(r2)
    exclusive or for a union: |
      def eps(r):
          match r:
              case Vide() | Position(_):
                  return False
              case Epsilon() | Etoile(_):
                  return True
              case Union(r1, r2):
                  return eps(r1) != eps(r2)
              case Concat(r1, r2):
                  return eps(r1) and eps(r2)
    matches Lettre, not Position: |
      def eps(r):
          match r:
              case Vide() | Lettre(_):
                  return False
              case Epsilon() | Etoile(_):
                  return True
              case Union(r1, r2):
                  return eps(r1) or eps(r2)
              case Concat(r1, r2):
                  return eps(r1) and eps(r2)

first:
  right:
    ocaml, with frozensets: |
      def first(r):
          match r:
              case Position(i):
                  return frozenset([i])
              case Union(r1, r2):
                  return first(r1) | first(r2)
              case Concat(r1, r2):
                  return first(r1) | first(r2) if eps(r1) else first(r1)
              case Etoile(r1):
                  return first(r1)
          return frozenset()
    a stack: |
      def first(r):
          found, todo = set(), [r]
          while todo:
              r = todo.pop()
              if isinstance(r, Position):
                  found.add(r.i)
              elif isinstance(r, Etoile):
                  todo.append(r.r)
              elif isinstance(r, (Union, Concat)):
                  todo.append(r.r1)
                  if isinstance(r, Union) or eps(r.r1):
                      todo.append(r.r2)
          return found
    a cached generator: |
      from functools import cache

      def starts(r):
          if type(r) is Position:
              yield r.i
          elif type(r) is Etoile:
              yield from starts(r.r)
          elif type(r) in (Union, Concat):
              yield from starts(r.r1)
              if type(r) is Union or eps(r.r1):
                  yield from starts(r.r2)

      @cache
      def first(r):
          return frozenset(starts(r))
  wrong:
    visits 1000 nodes at most: |
      def first(r):
          trouves, pile = set(), [r]
          for _ in range(1000):
              match pile.pop() if pile else None:
                  case Position(i):
                      trouves.add(i)
                  case Union(r1, r2):
                      pile += [r1, r2]
                  case Concat(r1, r2):
                      pile += [r1, r2] if eps(r1) else [r1]
                  case Etoile(r1):
                      pile.append(r1)
          return trouves
    skips only a star: |
      def first(r):
          match r:
              case Position(i):
                  return {i}
              case Union(r1, r2):
                  return first(r1) | first(r2)
              case Concat(r1, r2):
                  return first(r1) | first(r2) if isinstance(r1, Etoile) else first(r1)
              case Etoile(r1):
                  return first(r1)
          return set()
    drops r1 when it can be skipped: |
      def first(r):
          match r:
              case Position(i):
                  return {i}
              case Union(r1, r2):
                  return first(r1) | first(r2)
              case Concat(r1, r2):
                  return first(r2) if eps(r1) else first(r1)
              case Etoile(r1):
                  return first(r1)
          return set()
    returns a list: |
      def first(r):
          match r:
              case Position(i):
                  return [i]
              case Union(r1, r2):
                  return first(r1) + first(r2)
              case Concat(r1, r2):
                  return first(r1) + first(r2) if eps(r1) else first(r1)
              case Etoile(r1):
                  return first(r1)
          return []
    tests the other operand: |
      def first(r):
          match r:
              case Position(i):
                  return {i}
              case Union(r1, r2):
                  return first(r1) | first(r2)
              case Concat(r1, r2):
                  return first(r1) | first(r2) if eps(r2) else first(r1)
              case Etoile(r1):
                  return first(r1)
          return set()
    simplifies a concatenation with ∅: |
      def first(r):
          match r:
              case Position(i):
                  return {i}
              case Union(r1, r2):
                  return first(r1) | first(r2)
              case Concat(Vide(), _) | Concat(_, Vide()):
                  return set()
              case Concat(r1, r2):
                  return first(r1) | first(r2) if eps(r1) else first(r1)
              case Etoile(r1):
                  return first(r1)
          return set()

last:
  right:
    ocaml, with frozensets: |
      def last(r):
          match r:
              case Position(i):
                  return frozenset([i])
              case Union(r1, r2):
                  return last(r1) | last(r2)
              case Concat(r1, r2):
                  return last(r1) | last(r2) if eps(r2) else last(r2)
              case Etoile(r1):
                  return last(r1)
          return frozenset()
    a stack: |
      def last(r):
          found, todo = set(), [r]
          while todo:
              r = todo.pop()
              if isinstance(r, Position):
                  found.add(r.i)
              elif isinstance(r, Etoile):
                  todo.append(r.r)
              elif isinstance(r, (Union, Concat)):
                  todo.append(r.r2)
                  if isinstance(r, Union) or eps(r.r2):
                      todo.append(r.r1)
          return found
    first of the mirror image: |
      def mirror(r):
          if type(r) in (Union, Concat):
              return type(r)(mirror(r.r2), mirror(r.r1))
          return Etoile(mirror(r.r)) if type(r) is Etoile else r

      def last(r):
          return first(mirror(r))
  wrong:
    still calls first under a star: |
      def last(r):
          match r:
              case Position(i):
                  return {i}
              case Union(r1, r2):
                  return last(r1) | last(r2)
              case Concat(r1, r2):
                  return last(r1) | last(r2) if eps(r2) else last(r2)
              case Etoile(r1):
                  return first(r1)
          return set()
    goes back by one position only: |
      def last(r):
          match r:
              case Position(i):
                  return {i}
              case Union(r1, r2):
                  return last(r1) | last(r2)
              case Concat(r1, r2):
                  return {*sorted(last(r1))[-1:]} | last(r2) if eps(r2) else last(r2)
              case Etoile(r1):
                  return last(r1)
          return set()
    an empty dict for the empty set: |
      def last(r):
          match r:
              case Position(i):
                  return {i}
              case Union(r1, r2):
                  return last(r1) | last(r2)
              case Concat(r1, r2):
                  return last(r1) | last(r2) if eps(r2) else last(r2)
              case Etoile(r1):
                  return last(r1)
          return {}
    tests the other operand: |
      def last(r):
          match r:
              case Position(i):
                  return {i}
              case Union(r1, r2):
                  return last(r1) | last(r2)
              case Concat(r1, r2):
                  return last(r1) | last(r2) if eps(r1) else last(r2)
              case Etoile(r1):
                  return last(r1)
          return set()
    simplifies a concatenation with ∅: |
      def last(r):
          match r:
              case Position(i):
                  return {i}
              case Union(r1, r2):
                  return last(r1) | last(r2)
              case Concat(Vide(), _) | Concat(_, Vide()):
                  return set()
              case Concat(r1, r2):
                  return last(r1) | last(r2) if eps(r2) else last(r2)
              case Etoile(r1):
                  return last(r1)
          return set()
    keeps only the greatest position of a concatenation: |
      def last(r):
          match r:
              case Position(i):
                  return {i}
              case Union(x, y):
                  return last(x) | last(y)
              case Concat(x, y):
                  return (
                      last(y) | last(x)
                      if eps(y)
                      else (
                          {max(last(y))}
                          if isinstance(y, Concat) and not eps(y.r2) and last(y)
                          else last(y)
                      )
                  )
              case Etoile(x):
                  return last(x)
          return set()

next_:
  right:
    ocaml: |
      def next_(r):
          match r:
              case Union(r1, r2):
                  return next_(r1) | next_(r2)
              case Concat(r1, r2):
                  return next_(r1) | next_(r2) | {(i, j) for i in last(r1) for j in first(r2)}
              case Etoile(r1):
                  return next_(r1) | {(i, j) for i in last(r1) for j in first(r1)}
          return set()
    tests every pair: |
      def subtrees(r):
          parts = [r.r1, r.r2] if hasattr(r, "r1") else [r.r] if hasattr(r, "r") else []
          return [r] + [s for part in parts for s in subtrees(part)]

      def next_(r):
          joints = [(s.r1, s.r2) for s in subtrees(r) if type(s) is Concat]
          joints += [(s.r, s.r) for s in subtrees(r) if type(s) is Etoile]
          ends = [(last(left), first(right)) for left, right in joints]
          ps = [s.i for s in subtrees(r) if type(s) is Position]
          return frozenset((i, j) for i in ps for j in ps if any(i in a and j in b for a, b in ends))
    passes down what may follow: |
      def next_(r):
          pairs = set()

          def walk(r, after):
              if isinstance(r, Position):
                  pairs.update((r.i, j) for j in after)
              elif isinstance(r, Etoile):
                  walk(r.r, after | first(r.r))
              elif isinstance(r, Union):
                  walk(r.r1, after)
                  walk(r.r2, after)
              elif isinstance(r, Concat):
                  walk(r.r1, first(r.r2) | (after if eps(r.r2) else set()))
                  walk(r.r2, after)

          walk(r, set())
          return pairs
  wrong:
    codes its pairs in base 1000: |
      def next_(r):
          match r:
              case Union(x, y):
                  return next_(x) | next_(y)
              case Concat(x, y):
                  return next_(x) | next_(y) | {divmod(1000 * i + j, 1000) for i in last(x) for j in first(y)}
              case Etoile(x):
                  return next_(x) | {(i, j) for i in last(x) for j in first(x)}
          return set()
    no way round the star: |
      def next_(r):
          match r:
              case Union(r1, r2):
                  return next_(r1) | next_(r2)
              case Concat(r1, r2):
                  return next_(r1) | next_(r2) | {(i, j) for i in last(r1) for j in first(r2)}
              case Etoile(r1):
                  return next_(r1)
          return set()
    forgets the pairs under a star: |
      def next_(r):
          match r:
              case Union(r1, r2):
                  return next_(r1) | next_(r2)
              case Concat(r1, r2):
                  return next_(r1) | next_(r2) | {(i, j) for i in last(r1) for j in first(r2)}
              case Etoile(r1):
                  return {(i, j) for i in last(r1) for j in first(r1)}
          return set()
    goes round the star backwards: |
      def next_(r):
          match r:
              case Union(r1, r2):
                  return next_(r1) | next_(r2)
              case Concat(r1, r2):
                  return next_(r1) | next_(r2) | {(i, j) for i in last(r1) for j in first(r2)}
              case Etoile(r1):
                  return next_(r1) | {(i, j) for i in first(r1) for j in last(r1)}
          return set()
    zips in place of a product: |
      def next_(r):
          match r:
              case Union(r1, r2):
                  return next_(r1) | next_(r2)
              case Concat(r1, r2):
                  return next_(r1) | next_(r2) | set(zip(last(r1), first(r2)))
              case Etoile(r1):
                  return next_(r1) | {(i, j) for i in last(r1) for j in first(r1)}
          return set()
    forgets the left of a union: |
      def next_(r):
          match r:
              case Union(r1, r2):
                  return next_(r2)
              case Concat(r1, r2):
                  return next_(r1) | next_(r2) | {(i, j) for i in last(r1) for j in first(r2)}
              case Etoile(r1):
                  return next_(r1) | {(i, j) for i in last(r1) for j in first(r1)}
          return set()
    stops at a leading ∅: |
      def next_(r):
          match r:
              case Union(r1, r2):
                  return next_(r1) | next_(r2)
              case Concat(Vide(), _):
                  return set()
              case Concat(r1, r2):
                  return next_(r1) | next_(r2) | {(i, j) for i in last(r1) for j in first(r2)}
              case Etoile(r1):
                  return next_(r1) | {(i, j) for i in last(r1) for j in first(r1)}
          return set()
    a star only leads back to earlier positions: |
      def next_(r):
          match r:
              case Union(a, b):
                  return next_(a) | next_(b)
              case Concat(a, b):
                  return next_(a) | next_(b) | {(i, j) for i in last(a) for j in first(b)}
              case Etoile(a):
                  return next_(a) | {
                      (i, j) for i in last(a) for j in first(a) if j <= i or isinstance(a, Union)
                  }
          return set()

glushkov:
  right:
    imperative: |
      def glushkov(r):
          s, l = linearise(r)
          delta = {}
          for i, j in [(0, j) for j in first(s)] + list(next_(s)):
              delta[i, l[j]] = delta.get((i, l[j]), set()) | {j}
          finals = last(s) | {0} if eps(s) else last(s)
          return Afn(set(range(len(l) + 1)), 0, finals, delta)
    a full table, with empty cells: |
      def glushkov(r):
          s, l = linearise(r)
          states = frozenset(l) | {0}
          pairs = next_(s) | {(0, j) for j in first(s)}
          delta = {
              (i, c): frozenset(j for j in l if l[j] == c and (i, j) in pairs)
              for i in states
              for c in l.values()
          }
          return Afn(states, 0, {q for q in states if q in last(s) or q == 0 and eps(s)}, delta)
    position 0 in front, and a defaultdict: |
      from collections import defaultdict

      def glushkov(r):
          s, l = linearise(r)
          s = Concat(Position(0), s)
          delta = defaultdict(set)
          for i, j in next_(s):
              delta[i, l[j]].add(j)
          return Afn({0, *l}, 0, last(s), delta)
    start marker at position zero: |
      def glushkov(r):
          s, l = linearise(r)
          s = Concat(Position(0), s)
          n, t = next_(s), {}
          for i, j in n:
              t[i, l[j]] = t.get((i, l[j]), set()) | {j}
          return Afn({0} | set(l), 0, set(last(s)), t)
  wrong:
    0 never accepts: |
      def glushkov(r):
          s, l = linearise(r)
          delta = {}
          for i, j in [(0, j) for j in first(s)] + list(next_(s)):
              delta[i, l[j]] = delta.get((i, l[j]), set()) | {j}
          finals = last(s)
          return Afn(set(range(len(l) + 1)), 0, finals, delta)
    overwrites a transition: |
      def glushkov(r):
          s, l = linearise(r)
          delta = {}
          for i, j in [(0, j) for j in first(s)] + list(next_(s)):
              delta[i, l[j]] = {j}
          finals = last(s) | {0} if eps(s) else last(s)
          return Afn(set(range(len(l) + 1)), 0, finals, delta)
    reads the letter of the origin: |
      def glushkov(r):
          s, l = linearise(r)
          delta = {}
          for i, j in [(0, j) for j in first(s)] + list(next_(s)):
              delta[i, l[i or j]] = delta.get((i, l[i or j]), set()) | {j}
          finals = last(s) | {0} if eps(s) else last(s)
          return Afn(set(range(len(l) + 1)), 0, finals, delta)
    state n is missing: |
      def glushkov(r):
          s, l = linearise(r)
          delta = {}
          for i, j in [(0, j) for j in first(s)] + list(next_(s)):
              delta[i, l[j]] = delta.get((i, l[j]), set()) | {j}
          finals = last(s) | {0} if eps(s) else last(s)
          return Afn(set(range(len(l))), 0, finals, delta)
    one state too many: |
      def glushkov(r):
          s, l = linearise(r)
          delta = {}
          for i, j in [(0, j) for j in first(s)] + list(next_(s)):
              delta[i, l[j]] = delta.get((i, l[j]), set()) | {j}
          finals = last(s) | {0} if eps(s) else last(s)
          return Afn(set(range(len(l) + 2)), 0, finals, delta)
    keeps only the states in use: |
      def glushkov(r):
          s, l = linearise(r)
          delta = {}
          for i, j in [(0, j) for j in first(s)] + list(next_(s)):
              delta[i, l[j]] = delta.get((i, l[j]), set()) | {j}
          finals = last(s) | {0} if eps(s) else last(s)
          return Afn({0}.union(finals, *delta.values(), [i for i, _ in delta]), 0, finals, delta)
    numbers the states backwards: |
      def glushkov(r):
          s, l = linearise(r)
          delta = {}
          for i, j in [(0, j) for j in first(s)] + list(next_(s)):
              delta[i, l[j]] = delta.get((i, l[j]), set()) | {j}
          finals = last(s) | {0} if eps(s) else last(s)
          new = {q: -q % (len(l) + 1) for q in [0, *l]}
          delta = {(new[i], c): {new[j] for j in js} for (i, c), js in delta.items()}
          return Afn(set(new), 0, {new[q] for q in finals}, delta)

determinise:
  right:
    a list of sets, the empty one included: |
      def determinise(a):
          letters = sorted({c for _, c in a.transitions})
          sets, delta = [{a.initial}], {}
          for i, current in enumerate(sets):
              for c in letters:
                  image = {q for p in current for q in a.transitions.get((p, c), ())}
                  if image not in sets:
                      sets.append(image)
                  delta[i, c] = sets.index(image)
          finals = {i for i, each in enumerate(sets) if set(each) & a.acceptants}
          return Afd(set(range(len(sets))), 0, finals, delta)
    recursive, without the empty set: |
      def determinise(a):
          numbers, delta = {}, {}

          def visit(members):
              if members not in numbers:
                  numbers[members] = len(numbers) + 1
                  for c in {c for (p, c), qs in a.transitions.items() if p in members and qs}:
                      image = frozenset().union(*(a.transitions.get((p, c), ()) for p in members))
                      delta[numbers[members], c] = visit(image)
              return numbers[members]

          initial = visit(frozenset([a.initial]))
          finals = {n for members, n in numbers.items() if not members.isdisjoint(a.acceptants)}
          return Afd(set(numbers.values()), initial, finals, delta)
    bit masks as states: |
      def determinise(a):
          bit = {q: 1 << k for k, q in enumerate(a.etats)}
          seen, todo, delta = {bit[a.initial]}, [bit[a.initial]], {}
          while todo:
              mask, row = todo.pop(), {}
              for (p, c), qs in a.transitions.items():
                  if mask & bit[p]:
                      row[c] = row.get(c, 0) | sum(bit[q] for q in qs)
              delta.update({(mask, c): image for c, image in row.items()})
              todo += set(row.values()) - seen
              seen.update(row.values())
          finals = sum(bit[q] for q in a.acceptants)
          return Afd(seen, bit[a.initial], {mask for mask in seen if mask & finals}, delta)
  wrong:
    sets numbered by hash: |
      def determinise(a):
          lettres = sorted({c for _, c in a.transitions})
          depart = frozenset({a.initial})
          num, pile, t, finals = {depart: 0}, [depart], {}, set()
          while pile:
              p = pile.pop()
              if p & a.acceptants:
                  finals.add(num[p])
              for c in lettres:
                  q = frozenset(y for x in p for y in a.transitions.get((x, c), ()))
                  if q not in num:
                      num[q] = hash(q)
                      pile.append(q)
                  t[num[p], c] = num[q]
          return Afd(set(num.values()), 0, finals, t)
    builds 1000 sets: |
      def determinise(a):
          sets, table = [frozenset({a.initial})], {}
          number = {sets[0]: 0}
          letters = {}
          for p, c in a.transitions:
              letters.setdefault(p, []).append(c)
          for at, part in zip(range(1000), sets):
              for c in {c for p in part for c in letters.get(p, ())}:
                  image = frozenset(q for p in part for q in a.transitions.get((p, c), ()))
                  if image not in number:
                      number[image] = len(sets)
                      sets.append(image)
                  table[at, c] = number[image]
          return Afd(set(number.values()), 0, {number[s] for s in sets if s & a.acceptants}, table)
    starts from 0: |
      def determinise(a):
          letters = sorted({c for _, c in a.transitions})
          sets, delta = [{0}], {}
          for i, current in enumerate(sets):
              for c in letters:
                  image = {q for p in current for q in a.transitions.get((p, c), ())}
                  if image not in sets:
                      sets.append(image)
                  delta[i, c] = sets.index(image)
          finals = {i for i, each in enumerate(sets) if set(each) & a.acceptants}
          return Afd(set(range(len(sets))), 0, finals, delta)
    only a and b: |
      def determinise(a):
          letters = "ab"
          sets, delta = [{a.initial}], {}
          for i, current in enumerate(sets):
              for c in letters:
                  image = {q for p in current for q in a.transitions.get((p, c), ())}
                  if image not in sets:
                      sets.append(image)
                  delta[i, c] = sets.index(image)
          finals = {i for i, each in enumerate(sets) if set(each) & a.acceptants}
          return Afd(set(range(len(sets))), 0, finals, delta)
    every member must accept: |
      def determinise(a):
          letters = sorted({c for _, c in a.transitions})
          sets, delta = [{a.initial}], {}
          for i, current in enumerate(sets):
              for c in letters:
                  image = {q for p in current for q in a.transitions.get((p, c), ())}
                  if image not in sets:
                      sets.append(image)
                  delta[i, c] = sets.index(image)
          finals = {i for i, each in enumerate(sets) if each and each <= a.acceptants}
          return Afd(set(range(len(sets))), 0, finals, delta)
    the initial set never accepts: |
      def determinise(a):
          letters = sorted({c for _, c in a.transitions})
          sets, delta = [{a.initial}], {}
          for i, current in enumerate(sets):
              for c in letters:
                  image = {q for p in current for q in a.transitions.get((p, c), ())}
                  if image not in sets:
                      sets.append(image)
                  delta[i, c] = sets.index(image)
          finals = {i for i, each in enumerate(sets) if i and set(each) & a.acceptants}
          return Afd(set(range(len(sets))), 0, finals, delta)
    takes the table for complete: |
      def determinise(a):
          letters = sorted({c for _, c in a.transitions})
          sets, delta = [{a.initial}], {}
          for i, current in enumerate(sets):
              for c in letters:
                  image = {q for p in current for q in a.transitions[p, c]}
                  if image not in sets:
                      sets.append(image)
                  delta[i, c] = sets.index(image)
          finals = {i for i, each in enumerate(sets) if set(each) & a.acceptants}
          return Afd(set(range(len(sets))), 0, finals, delta)
    lists in the order met: |
      def determinise(a):
          letters = sorted({c for _, c in a.transitions})
          sets, delta = [[a.initial]], {}
          for i, current in enumerate(sets):
              for c in letters:
                  image = list({q for p in current for q in a.transitions.get((p, c), ())})
                  if image not in sets:
                      sets.append(image)
                  delta[i, c] = sets.index(image)
          finals = {i for i, each in enumerate(sets) if set(each) & a.acceptants}
          return Afd(set(range(len(sets))), 0, finals, delta)
    also starts from every other state: |
      def determinise(a):
          letters = sorted({c for _, c in a.transitions})
          sets, delta = [{a.initial}] + [{q} for q in a.etats - {a.initial}], {}
          for i, current in enumerate(sets):
              for c in letters:
                  image = {q for p in current for q in a.transitions.get((p, c), ())}
                  if image not in sets:
                      sets.append(image)
                  delta[i, c] = sets.index(image)
          finals = {i for i, each in enumerate(sets) if set(each) & a.acceptants}
          return Afd(set(range(len(sets))), 0, finals, delta)
    adds to a set of the NFA: |
      def determinise(a):
          letters = sorted({c for _, c in a.transitions})
          sets, delta = [{a.initial}], {}
          for i, current in enumerate(sets):
              for c in letters:
                  cells = [a.transitions.get((p, c), set()) for p in current] or [set()]
                  image = cells[0]
                  image.update(*cells[1:])
                  image = set(image)
                  if image not in sets:
                      sets.append(image)
                  delta[i, c] = sets.index(image)
          finals = {i for i, each in enumerate(sets) if set(each) & a.acceptants}
          return Afd(set(range(len(sets))), 0, finals, delta)
    sets as states: |
      def determinise(a):
          letters = sorted({c for _, c in a.transitions})
          sets, delta = [{a.initial}], {}
          for i, current in enumerate(sets):
              for c in letters:
                  image = {q for p in current for q in a.transitions.get((p, c), ())}
                  if image not in sets:
                      sets.append(image)
                  delta[frozenset(current), c] = frozenset(image)
          finals = {frozenset(each) for each in sets if set(each) & a.acceptants}
          return Afd(set(map(frozenset, sets)), frozenset(sets[0]), finals, delta)
    drops the letter space: |
      def determinise(a):
          letters = sorted({c for _, c in a.transitions if c.strip()})
          key = lambda s: frozenset(s)
          todo = [{a.initial}]
          num = {key(todo[0]): 0}
          t, acc = {}, set()
          while todo:
              p = todo.pop()
              if p & a.acceptants:
                  acc.add(num[key(p)])
              for c in letters:
                  q = set()
                  for s in p:
                      q |= a.transitions.get((s, c), set())
                  if key(q) not in num:
                      num[key(q)] = len(num)
                      todo.append(q)
                  t[num[key(p)], c] = num[key(q)]
          return Afd(set(num.values()), 0, acc, t)

first_E:
  right:
    a frozenset: |
      first_E = frozenset([4, 2, 1])
  wrong:
    gives ε a position: |
      first_E = {1, 3, 5}

next_en_trop:
  wrong:
    forgets a pair: |
      next_en_trop = {(2, 1), (2, 3), (2, 4)}

glushkov_E:
  wrong:
    a state for a set: |
      glushkov_E = Afn({0, 1}, 0, {1}, {(0, "a"): 1})

parties_E:
  right:
    frozensets, in another order: |
      parties_E = [frozenset(p) for p in ([5], [4], [3], [2], [0], [5, 2], [4, 3], [2, 1])]
  wrong:
    misses a set: |
      parties_E = [{0}, {1, 2}, {4}, {2}, {3, 4}, {5}, {3}]
