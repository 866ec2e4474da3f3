# Model-written answers. Each is appended to the reference, where it replaces one definition.

evalue:
  right:
    ocaml: |
      def evalue(a, mot):
          def aux(q, reste):
              if reste == "":
                  return q in a.acceptants
              return (q, reste[0]) in a.transitions and aux(a.transitions[q, reste[0]], reste[1:])

          return aux(a.initial, mot)
    None as a sink: |
      def evalue(a, mot):
          q = a.initial
          for c in mot:
              q = a.transitions.get((q, c))
          return q in a.acceptants
    exception: |
      from functools import reduce

      def evalue(a, mot):
          try:
              return reduce(lambda q, c: a.transitions[q, c], mot, a.initial) in a.acceptants
          except KeyError:
              return False
  wrong:
    skips the letter ε: |
      def evalue(a, mot):
          p = a.initial
          for c in mot.replace("ε", ""):
              p = a.transitions.get((p, c))
          return p in a.acceptants
    stays put when a transition is missing: |
      def evalue(a, mot):
          q = a.initial
          for c in mot:
              q = a.transitions.get((q, c), q)
          return q in a.acceptants
    takes state 0 for a missing transition: |
      def evalue(a, mot):
          q = a.initial
          for c in mot:
              q = a.transitions.get((q, c))
              if not q:
                  return False
          return q in a.acceptants
    takes -1 as a sink: |
      def evalue(a, mot):
          q = a.initial
          for c in mot:
              q = a.transitions.get((q, c), -1)
          return q in a.acceptants

epsilon_fermeture:
  right:
    recursive: |
      def epsilon_fermeture(a, etats):
          vus = set()

          def visite(p):
              if p not in vus:
                  vus.add(p)
                  for q in a.transitions.get((p, ""), []):
                      visite(q)

          for p in etats:
              visite(p)
          return vus
    fixed point: |
      def epsilon_fermeture(a, etats):
          plus = {q for (p, c), qs in a.transitions.items() if p in etats and c == "" for q in qs}
          return etats if plus <= etats else epsilon_fermeture(a, etats | plus)
    a table by state, and a frozenset: |
      def epsilon_fermeture(a, etats):
          table = {p: a.transitions.get((p, ""), set()) for p in a.etats}
          liste = list(etats)
          for p in liste:
              liste += [q for q in table[p] if q not in liste]
          return frozenset(liste)
  wrong:
    makes 1000 rounds: |
      def epsilon_fermeture(a, etats):
          seen, new = set(etats), etats
          for _ in range(1000):
              new = {q for p in new for q in a.transitions.get((p, ""), ())} - seen
              if not new:
                  break
              seen |= new
          return seen
    takes the letter ε for no letter: |
      def epsilon_fermeture(a, etats):
          vus = list(etats)
          for p in vus:
              for c in ("", "ε"):
                  vus += [q for q in a.transitions.get((p, c), ()) if q not in vus]
          return set(vus)
    one step: |
      def epsilon_fermeture(a, etats):
          return etats | {q for p in etats for q in a.transitions.get((p, ""), ())}
    adds to its argument: |
      def epsilon_fermeture(a, etats):
          todo = list(etats)
          while todo:
              for q in a.transitions.get((todo.pop(), ""), set()) - etats:
                  etats.add(q)
                  todo.append(q)
          return etats
    forgets the states that it has met: |
      def epsilon_fermeture(a, etats):
          suite = {q for p in etats for q in a.transitions.get((p, ""), ())}
          return etats | epsilon_fermeture(a, suite) if suite else set(etats)
    stops after fifty rounds: |
      def epsilon_fermeture(a, etats):
          r = set(etats)
          for _ in range(50):
              n = {q for p in r for q in a.transitions.get((p, ""), ())} - r
              if not n:
                  return r
              r |= n
          return r
    remembers closures from another automaton: |
      def epsilon_fermeture(a, etats, memo={}):
          r = memo.setdefault((frozenset(a.etats), frozenset(etats)), set(etats)).copy()
          while True:
              n = {q for p in r for q in a.transitions.get((p, ""), ())} - r
              memo[frozenset(a.etats), frozenset(etats)] = set(r)
              if not n:
                  return r
              r |= n

trans:
  right:
    loop: |
      def trans(a, etats, c):
          cibles = set()
          for p in etats:
              if (p, c) in a.transitions:
                  cibles |= a.transitions[p, c]
          return cibles
    scans the transitions: |
      def trans(a, etats, c):
          return set().union(*(qs for (p, x), qs in a.transitions.items() if x == c and p in etats))
    ocaml: |
      def trans(a, etats, c):
          match list(etats):
              case []:
                  return frozenset()
              case [p, *reste]:
                  return trans(a, set(reste), c) | a.transitions.get((p, c), set())
  wrong:
    a cache keyed by joined digits: |
      uncached, known = trans, {}

      def trans(a, etats, c):
          key = repr(a), "".join(map(str, sorted(etats))), c
          if key not in known:
              known[key] = uncached(a, etats, c)
          return known[key].copy()
    closes its result: |
      def trans(a, etats, c):
          return epsilon_fermeture(a, {q for p in etats for q in a.transitions.get((p, c), ())})
    keeps the last targets only: |
      def trans(a, etats, c):
          cibles = set()
          for p in etats:
              cibles = a.transitions.get((p, c), cibles)
          return cibles
    any letter: |
      def trans(a, etats, c):
          return {q for (p, x), qs in a.transitions.items() if x and p in etats for q in qs}
    ignores case: |
      def trans(a, etats, c):
          return {
              q
              for (p, x), v in a.transitions.items()
              if p in etats and x and x.lower() == c.lower()
              for q in v
          }
    a dot matches any letter: |
      def trans(a, etats, c):
          return {
              q for (p, x), v in a.transitions.items() if p in etats and x in (c, ".") for q in v
          }
    compares letters with is: |
      def trans(a, etats, c):
          return {q for (p, x), v in a.transitions.items() if p in etats and x is c for q in v}

analyse:
  right:
    a comb of unions: |
      def analyse(texte):
          stack, terms, fs = [], [], []
          i = 0
          while i < len(texte):
              c = texte[i]
              if c == "(":
                  if len(stack) >= PROFONDEUR_MAX:
                      raise ErreurSyntaxe(i)
                  stack.append((terms, fs))
                  terms, fs = [], []
              elif c == ")":
                  if not stack:
                      raise ErreurSyntaxe(i)
                  r = alternative(terms + [concatenation(fs)])
                  terms, fs = stack.pop()
                  fs.append(r)
              elif c == "|":
                  terms.append(concatenation(fs))
                  fs = []
              elif c in "*+?":
                  if not fs:
                      raise ErreurSyntaxe(i)
                  k, r = {"*": Etoile, "+": Plus, "?": Option}[c], fs[-1]
                  if isinstance(r, (Etoile, Plus, Option)):
                      fs[-1] = r if type(r) is k else Etoile(r.r)
                  else:
                      fs[-1] = k(r)
              elif c == "\\":
                  if i + 1 == len(texte):
                      raise ErreurSyntaxe(i)
                  i += 1
                  fs.append(Lettre(texte[i]))
              else:
                  fs.append(Epsilon() if c == "ε" else Vide() if c == "∅" else Lettre(c))
              i += 1
          if stack:
              raise ErreurSyntaxe(len(texte))
          r = concatenation(fs)
          for t in reversed(terms):
              r = Union(t, r)
          return r
    a comb of letters: |
      def analyse(texte):
          stack, terms, fs = [], [], []
          i = 0
          while i < len(texte):
              c = texte[i]
              if c == "(":
                  if len(stack) >= PROFONDEUR_MAX:
                      raise ErreurSyntaxe(i)
                  stack.append((terms, fs))
                  terms, fs = [], []
              elif c == ")":
                  if not stack:
                      raise ErreurSyntaxe(i)
                  r = alternative(terms + [concatenation(fs)])
                  terms, fs = stack.pop()
                  fs.append(r)
              elif c == "|":
                  terms.append(concatenation(fs))
                  fs = []
              elif c in "*+?":
                  if not fs:
                      raise ErreurSyntaxe(i)
                  k, r = {"*": Etoile, "+": Plus, "?": Option}[c], fs[-1]
                  if isinstance(r, (Etoile, Plus, Option)):
                      fs[-1] = r if type(r) is k else Etoile(r.r)
                  else:
                      fs[-1] = k(r)
              elif c == "\\":
                  if i + 1 == len(texte):
                      raise ErreurSyntaxe(i)
                  i += 1
                  fs.append(Lettre(texte[i]))
              else:
                  fs.append(Epsilon() if c == "ε" else Vide() if c == "∅" else Lettre(c))
              i += 1
          if stack:
              raise ErreurSyntaxe(len(texte))
          r = fs[0] if fs else Epsilon()
          for f in fs[1:]:
              r = Concat(r, f)
          return alternative(terms + [r])
    a stack of open groups: |
      def analyse(texte):
          pile, i = [[[]]], 0
          ferme = lambda groupe: alternative([concatenation(f) for f in groupe])
          while i < len(texte):
              c, facteurs = texte[i], pile[-1][-1]
              if c == "(":
                  if len(pile) > PROFONDEUR_MAX:
                      raise ErreurSyntaxe(i)
                  pile.append([[]])
              elif c == ")":
                  if len(pile) == 1:
                      raise ErreurSyntaxe(i)
                  r = ferme(pile.pop())
                  pile[-1][-1].append(r)
              elif c == "|":
                  pile[-1].append([])
              elif c in "*+?":
                  if not facteurs:
                      raise ErreurSyntaxe(position=i, cause="rien avant")
                  facteurs[-1] = {"*": Etoile, "+": Plus, "?": Option}[c](facteurs[-1])
              elif c == "\\":
                  if i == len(texte) - 1:
                      raise ErreurSyntaxe(i)
                  i += 1
                  facteurs.append(Lettre(texte[i]))
              else:
                  facteurs.append({"ε": Epsilon(), "∅": Vide()}.get(c, Lettre(c)))
              i += 1
          if len(pile) > 1:
              raise ErreurSyntaxe(i)
          return ferme(pile[0])
    ocaml, with neither Plus nor Option: |
      def analyse(texte):
          def union(s, n, termes=()):
              r, s = concat(s, n)
              if s[:1] != ["|"]:
                  return alternative([*termes, r]), s
              return union(s[1:], n, [*termes, r])

          def concat(s, n, facteurs=()):
              if not s or s[0] in "|)":
                  return concatenation(list(facteurs)), s
              r, s = suffixes(*atome(s, n))
              return concat(s, n, [*facteurs, r])

          def suffixes(r, s):
              match s:
                  case ["*", *t]:
                      return suffixes(Etoile(r), t)
                  case ["+", *t]:
                      return suffixes(Concat(r, Etoile(r)), t)
                  case ["?", *t]:
                      return suffixes(Union(r, Epsilon()), t)
              return r, s

          def atome(s, n):
              match s:
                  case ["(", *t] if n < PROFONDEUR_MAX:
                      r, t = union(t, n + 1)
                      if not t:
                          raise ErreurSyntaxe(len(texte))
                      return r, t[1:]
                  case ["\\", c, *t]:
                      return Lettre(c), t
                  case ["ε", *t]:
                      return Epsilon(), t
                  case ["∅", *t]:
                      return Vide(), t
                  case [c, *t] if c not in SIGNES:
                      return Lettre(c), t
              raise ErreurSyntaxe(len(texte) - len(s))

          r, s = union(list(texte), 0)
          if s:
              raise ErreurSyntaxe(len(texte) - len(s))
          return r
    a class with a cursor: |
      class Lecteur:
          def __init__(self, texte):
              self.texte, self.i, self.niveau = texte, 0, 0

          def prend(self, c):
              trouve = self.texte[self.i : self.i + 1] == c
              self.i += trouve
              return trouve

          def union(self):
              termes = []
              while not termes or self.prend("|"):
                  facteurs = []
                  while self.texte[self.i : self.i + 1] not in ("", "|", ")"):
                      facteurs.append(self.facteur())
                  termes.append(concatenation(facteurs))
              return alternative(termes)

          def facteur(self):
              c = self.texte[self.i]
              self.i += 1
              if c == "(" and self.niveau < PROFONDEUR_MAX:
                  self.niveau += 1
                  r = self.union()
                  self.niveau -= 1
                  if not self.prend(")"):
                      raise ErreurSyntaxe(self.i)
              elif c == "\\" and self.i < len(self.texte):
                  r = Lettre(self.texte[self.i])
                  self.i += 1
              elif c in "(\\*+?":
                  raise ErreurSyntaxe(self.i - 1)
              else:
                  r = Vide() if c == "∅" else Epsilon() if c == "ε" else Lettre(c)
              while True:
                  if self.prend("*"):
                      r = Etoile(r)
                  elif self.prend("+"):
                      r = Plus(r)
                  elif self.prend("?"):
                      r = Option(r)
                  else:
                      return r

      def analyse(texte):
          lecteur = Lecteur(texte)
          r = lecteur.union()
          if lecteur.i != len(texte):
              raise ErreurSyntaxe(lecteur.i)
          return r
  wrong:
    ignores the rest of the text: |
      def analyse(texte):
          return _union(texte, 0, 0)[0]
    counts parentheses first, even after a backslash: |
      def analyse(texte):
          if texte.count("(") > texte.count(")"):
              raise ErreurSyntaxe(len(texte))
          r, i = _union(texte, 0, 0)
          if i < len(texte):
              raise ErreurSyntaxe(i)
          return r
    one level too few: |
      def analyse(texte):
          r, i = _union(texte, 0, 1)
          if i < len(texte):
              raise ErreurSyntaxe(i)
          return r
    raises a ValueError: |
      def analyse(texte):
          r, i = _union(texte, 0, 0)
          if i < len(texte):
              raise ValueError(i)
          return r
    counts escaped parentheses as levels: |
      def analyse(texte):
          stack, terms, fs = [], [], []
          i = 0
          while i < len(texte):
              c = texte[i]
              if c == "(":
                  if texte[:i].count("(") - texte[:i].count(")") >= PROFONDEUR_MAX:
                      raise ErreurSyntaxe(i)
                  stack.append((terms, fs))
                  terms, fs = [], []
              elif c == ")":
                  if not stack:
                      raise ErreurSyntaxe(i)
                  r = alternative(terms + [concatenation(fs)])
                  terms, fs = stack.pop()
                  fs.append(r)
              elif c == "|":
                  terms.append(concatenation(fs))
                  fs = []
              elif c in "*+?":
                  if not fs:
                      raise ErreurSyntaxe(i)
                  k, r = {"*": Etoile, "+": Plus, "?": Option}[c], fs[-1]
                  if isinstance(r, (Etoile, Plus, Option)):
                      fs[-1] = r if type(r) is k else Etoile(r.r)
                  else:
                      fs[-1] = k(r)
              elif c == "\\":
                  if i + 1 == len(texte):
                      raise ErreurSyntaxe(i)
                  i += 1
                  fs.append(Lettre(texte[i]))
              else:
                  fs.append(Epsilon() if c == "ε" else Vide() if c == "∅" else Lettre(c))
              i += 1
          if stack:
              raise ErreurSyntaxe(len(texte))
          return alternative(terms + [concatenation(fs)])
    reports a last backslash before earlier faults: |
      def analyse(texte):
          stack, terms, fs = [], [], []
          i = 0
          if (len(texte) - len(texte.rstrip("\\"))) % 2:
              raise ErreurSyntaxe(len(texte) - 1)
          while i < len(texte):
              c = texte[i]
              if c == "(":
                  if len(stack) >= PROFONDEUR_MAX:
                      raise ErreurSyntaxe(i)
                  stack.append((terms, fs))
                  terms, fs = [], []
              elif c == ")":
                  if not stack:
                      raise ErreurSyntaxe(i)
                  r = alternative(terms + [concatenation(fs)])
                  terms, fs = stack.pop()
                  fs.append(r)
              elif c == "|":
                  terms.append(concatenation(fs))
                  fs = []
              elif c in "*+?":
                  if not fs:
                      raise ErreurSyntaxe(i)
                  k, r = {"*": Etoile, "+": Plus, "?": Option}[c], fs[-1]
                  if isinstance(r, (Etoile, Plus, Option)):
                      fs[-1] = r if type(r) is k else Etoile(r.r)
                  else:
                      fs[-1] = k(r)
              elif c == "\\":
                  if i + 1 == len(texte):
                      raise ErreurSyntaxe(i)
                  i += 1
                  fs.append(Lettre(texte[i]))
              else:
                  fs.append(Epsilon() if c == "ε" else Vide() if c == "∅" else Lettre(c))
              i += 1
          if stack:
              raise ErreurSyntaxe(len(texte))
          return alternative(terms + [concatenation(fs)])
    takes a dollar for the end of the text: |
      def analyse(texte):
          stack, terms, fs = [], [], []
          i = 0
          while (texte + "$")[i] != "$":
              c = texte[i]
              if c == "(":
                  if len(stack) >= PROFONDEUR_MAX:
                      raise ErreurSyntaxe(i)
                  stack.append((terms, fs))
                  terms, fs = [], []
              elif c == ")":
                  if not stack:
                      raise ErreurSyntaxe(i)
                  r = alternative(terms + [concatenation(fs)])
                  terms, fs = stack.pop()
                  fs.append(r)
              elif c == "|":
                  terms.append(concatenation(fs))
                  fs = []
              elif c in "*+?":
                  if not fs:
                      raise ErreurSyntaxe(i)
                  k, r = {"*": Etoile, "+": Plus, "?": Option}[c], fs[-1]
                  if isinstance(r, (Etoile, Plus, Option)):
                      fs[-1] = r if type(r) is k else Etoile(r.r)
                  else:
                      fs[-1] = k(r)
              elif c == "\\":
                  if i + 1 == len(texte):
                      raise ErreurSyntaxe(i)
                  i += 1
                  fs.append(Lettre(texte[i]))
              else:
                  fs.append(Epsilon() if c == "ε" else Vide() if c == "∅" else Lettre(c))
              i += 1
          if stack:
              raise ErreurSyntaxe(len(texte))
          return alternative(terms + [concatenation(fs)])
    drops a final newline: |
      def analyse(texte):
          pile, termes, facteurs, i = [], [], [], 0
          texte = texte.rstrip("\n")
          while i < len(texte):
              c = texte[i]
              if c == "(":
                  if len(pile) >= PROFONDEUR_MAX:
                      raise ErreurSyntaxe(i)
                  pile.append((termes, facteurs))
                  termes, facteurs = [], []
              elif c == ")":
                  if not pile:
                      raise ErreurSyntaxe(i)
                  r = alternative(termes + [concatenation(facteurs)])
                  termes, facteurs = pile.pop()
                  facteurs.append(r)
              elif c == "|":
                  termes.append(concatenation(facteurs))
                  facteurs = []
              elif c in "*+?":
                  if not facteurs:
                      raise ErreurSyntaxe(i)
                  r, k = facteurs.pop(), {"*": Etoile, "+": Plus, "?": Option}[c]
                  if isinstance(r, (Etoile, Plus, Option)):
                      r, k = r.r, k if isinstance(r, k) else Etoile
                  facteurs.append(k(r))
              elif c == "\\":
                  if i + 1 == len(texte):
                      raise ErreurSyntaxe(i)
                  i += 1
                  facteurs.append(Lettre(texte[i]))
              else:
                  facteurs.append(Epsilon() if c == "ε" else Vide() if c == "∅" else Lettre(c))
              i += 1
          if pile:
              raise ErreurSyntaxe(len(texte))
          return alternative(termes + [concatenation(facteurs)])

afn_de:
  right:
    thompson: |
      def afn_de(r):
          t, etats = {}, []

          def aux(r):
              p, q = len(etats), len(etats) + 1
              etats.extend([p, q])
              vides = []
              match r:
                  case Lettre(c):
                      t[p, c] = {q}
                  case Epsilon():
                      vides = [(p, q)]
                  case Union(r1, r2):
                      (i, j), (k, l) = aux(r1), aux(r2)
                      vides = [(p, i), (p, k), (j, q), (l, q)]
                  case Concat(r1, r2):
                      (i, j), (k, l) = aux(r1), aux(r2)
                      vides = [(p, i), (j, k), (l, q)]
                  case Etoile(s) | Plus(s) | Option(s):
                      i, j = aux(s)
                      vides = [(p, i), (j, q)]
                      vides += [(p, q)] * (type(r) != Plus) + [(j, i)] * (type(r) != Option)
              for x, y in vides:
                  t.setdefault((x, ""), set()).add(y)
              return p, q

          p, q = aux(r)
          return Afn(set(etats), p, {q}, t)
    glushkov: |
      def afn_de(r):
          lettres, t = [None], {}

          def joint(ps, qs):
              for p in ps:
                  for q in qs:
                      t.setdefault((p, lettres[q]), set()).add(q)

          def aux(r):
              if isinstance(r, Lettre):
                  lettres.append(r.c)
                  return False, [len(lettres) - 1], [len(lettres) - 1]
              if isinstance(r, (Vide, Epsilon)):
                  return r == Epsilon(), [], []
              if isinstance(r, (Union, Concat)):
                  (e1, f1, l1), (e2, f2, l2) = aux(r.r1), aux(r.r2)
                  if isinstance(r, Union):
                      return e1 or e2, f1 + f2, l1 + l2
                  joint(l1, f2)
                  return e1 and e2, f1 + f2 * e1, l2 + l1 * e2
              e, f, l = aux(r.r)
              if not isinstance(r, Option):
                  joint(l, f)
              return e or not isinstance(r, Plus), f, l

          e, f, l = aux(r)
          joint([0], f)
          return Afn(set(range(len(lettres))), 0, set(l + [0] * e), t)
    from the end, with a defaultdict: |
      from collections import defaultdict
      from itertools import count

      def afn_de(r):
          t, numeros = defaultdict(set), count(1)

          def vers(r, q):
              p = next(numeros)
              match r:
                  case Lettre(c):
                      t[p, c].add(q)
                  case Epsilon():
                      t[p, ""].add(q)
                  case Union(r1, r2):
                      t[p, ""] |= {vers(r1, q), vers(r2, q)}
                  case Concat(r1, r2):
                      t[p, ""].add(vers(r1, vers(r2, q)))
                  case Option(s):
                      t[p, ""] |= {vers(s, q), q}
                  case Etoile(s) | Plus(s):
                      i = vers(s, p)
                      t[p, ""] |= {i, q}
                      return i if isinstance(r, Plus) else p
              return p

          initial = vers(r, 0)
          return Afn(set(range(next(numeros))), initial, {0}, t)
    copies the operand of a plus: |
      def afn_de(r):
          t, etats = {}, [0, 1]

          def lie(p, r, q):
              match r:
                  case Lettre() | Epsilon():
                      t.setdefault((p, r.c if isinstance(r, Lettre) else ""), set()).add(q)
                  case Union(r1, r2):
                      lie(p, r1, q), lie(p, r2, q)
                  case Concat(r1, r2):
                      etats.append(i := len(etats))
                      lie(p, r1, i), lie(i, r2, q)
                  case Option(s):
                      lie(p, Union(s, Epsilon()), q)
                  case Plus(s):
                      lie(p, Concat(s, Etoile(s)), q)
                  case Etoile(s):
                      etats.append(i := len(etats))
                      lie(p, Epsilon(), i), lie(i, s, i), lie(i, Epsilon(), q)

          lie(0, r, 1)
          return Afn(set(etats), 0, {1}, t)
  wrong:
    middle state shared by equal subtrees: |
      def afn_de(r):
          etats, t = {0, 1}, {}
          milieux = {}
          def neuf():
              etats.add(len(etats))
              return len(etats) - 1
          def arc(p, c, q):
              t.setdefault((p, c), set()).add(q)
          def lie(p, r, q):
              match r:
                  case Epsilon():
                      arc(p, "", q)
                  case Lettre(c):
                      arc(p, c, q)
                  case Union(r1, r2):
                      lie(p, r1, q)
                      lie(p, r2, q)
                  case Concat(r1, r2):
                      i = milieux.setdefault(id(r), neuf())
                      lie(p, r1, i)
                      lie(i, r2, q)
                  case Option(r1):
                      arc(p, "", q)
                      lie(p, r1, q)
                  case Etoile(r1):
                      arc(p, "", q)
                      lie(p, Plus(r1), q)
                  case Plus(r1):
                      i, j = neuf(), neuf()
                      lie(i, r1, j)
                      arc(p, "", i)
                      arc(j, "", i)
                      arc(j, "", q)
          lie(0, r, 1)
          return Afn(etats, 0, {1}, t)
    a star with no new state: |
      def afn_de(r):
          t, etats = {}, [0, 1]

          def lie(p, r, q):
              match r:
                  case Lettre() | Epsilon():
                      t.setdefault((p, r.c if isinstance(r, Lettre) else ""), set()).add(q)
                  case Union(r1, r2):
                      lie(p, r1, q), lie(p, r2, q)
                  case Concat(r1, r2):
                      etats.append(i := len(etats))
                      lie(p, r1, i), lie(i, r2, q)
                  case Option(s):
                      lie(p, Union(s, Epsilon()), q)
                  case Plus(s):
                      lie(p, s, q), lie(q, Epsilon(), p)
                  case Etoile(s):
                      lie(p, Option(Plus(s)), q)

          lie(0, r, 1)
          return Afn(set(etats), 0, {1}, t)
    a star that accepts in its operand's first state, so (a*b)* accepts a: |
      def afn_de(r):
          t, etats = {}, []

          def vide(ps, q):
              for p in ps:
                  t.setdefault((p, ""), set()).add(q)

          def aux(r):
              if isinstance(r, (Etoile, Plus, Option)):
                  p, fins = aux(r.r)
                  vide([] if isinstance(r, Option) else fins, p)
                  return p, fins if isinstance(r, Plus) else fins | {p}
              if isinstance(r, Concat):
                  (p, f1), (q, f2) = aux(r.r1), aux(r.r2)
                  vide(f1, q)
                  return p, f2
              etats.extend([p := len(etats), p + 1])
              if isinstance(r, Union):
                  (i, f1), (j, f2) = aux(r.r1), aux(r.r2)
                  vide([p], i), vide([p], j)
                  return p, f1 | f2
              if r != Vide():
                  t[p, r.c if isinstance(r, Lettre) else ""] = {p + 1}
              return p, {p + 1}

          p, fins = aux(r)
          return Afn(set(etats), p, fins, t)

determinise:
  right:
    as on the slides, the sets are the states: |
      def determinise(a):
          depart = frozenset(epsilon_fermeture(a, {a.initial}))
          etats, transitions = [depart], {}
          for e in etats:
              for c in {c for _, c in a.transitions if c}:
                  f = frozenset(epsilon_fermeture(a, trans(a, e, c)))
                  if f not in etats:
                      etats.append(f)
                  transitions[e, c] = f
          return Afd(set(etats), depart, {e for e in etats if e & a.acceptants}, transitions)
    complete, with a list of sets: |
      def determinise(a):
          parties, t = [epsilon_fermeture(a, {a.initial})], {}
          for i, e in enumerate(parties):
              for c in {c for _, c in a.transitions} - {""}:
                  f = epsilon_fermeture(a, trans(a, e, c))
                  if f not in parties:
                      parties.append(f)
                  t[i, c] = parties.index(f)
          finaux = {i for i, e in enumerate(parties) if e & a.acceptants}
          return Afd(set(range(len(parties))), 0, finaux, t)
    recursive: |
      def determinise(a):
          numeros, t = {}, {}

          def visite(e):
              cle = tuple(sorted(epsilon_fermeture(a, e)))
              if cle not in numeros:
                  numeros[cle] = len(numeros) + 1
                  for c in {c for p, c in a.transitions if c and p in cle}:
                      t[numeros[cle], c] = visite(trans(a, set(cle), c))
              return numeros[cle]

          initial = visite({a.initial})
          finaux = {n for cle, n in numeros.items() if a.acceptants.intersection(cle)}
          return Afd(set(numeros.values()), initial, finaux, t)
    bit masks: |
      def determinise(a):
          bit = {q: 1 << i for i, q in enumerate(a.etats)}
          masque = lambda e: sum(bit[q] for q in epsilon_fermeture(a, e))
          depart = masque({a.initial})
          vus, todo, t = {depart}, [depart], {}
          while todo:
              m = todo.pop()
              for c in {c for _, c in a.transitions if c}:
                  t[m, c] = n = masque(trans(a, {q for q in bit if bit[q] & m}, c))
                  if n not in vus:
                      vus.add(n)
                      todo.append(n)
          return Afd(vus, depart, {m for m in vus if any(m & bit[q] for q in a.acceptants)}, t)
  wrong:
    keeps the transitions of 1000 sets: |
      _whole = determinise
      def determinise(a):
          d = _whole(a)
          return Afd(d.etats, 0, d.acceptants, {k: q for k, q in d.transitions.items() if k[0] < 1000})
    as on the slides, never tests the initial set: |
      def determinise(a):
          parties, t, finaux = [epsilon_fermeture(a, {a.initial})], {}, set()
          for i, e in enumerate(parties):
              for c in {c for _, c in a.transitions} - {""}:
                  f = epsilon_fermeture(a, trans(a, e, c))
                  if f not in parties:
                      parties.append(f)
                  if f & a.acceptants:
                      finaux.add(parties.index(f))
                  t[i, c] = parties.index(f)
          return Afd(set(range(len(parties))), 0, finaux, t)
    takes ε for a letter: |
      def determinise(a):
          parties, t = [epsilon_fermeture(a, {a.initial})], {}
          for i, e in enumerate(parties):
              for c in {c for _, c in a.transitions}:
                  f = epsilon_fermeture(a, trans(a, e, c))
                  if f not in parties:
                      parties.append(f)
                  t[i, c] = parties.index(f)
          finaux = {i for i, e in enumerate(parties) if e & a.acceptants}
          return Afd(set(range(len(parties))), 0, finaux, t)
    numbers the sets before closing them: |
      def determinise(a):
          parties, t = [{a.initial}], {}
          for i, e in enumerate(parties):
              for c in {c for _, c in a.transitions} - {""}:
                  f = trans(a, epsilon_fermeture(a, e), c)
                  if f not in parties:
                      parties.append(f)
                  t[i, c] = parties.index(f)
          finaux = {i for i, e in enumerate(parties) if epsilon_fermeture(a, e) & a.acceptants}
          return Afd(set(range(len(parties))), 0, finaux, t)
    takes the accepting state 0 for false: |
      def determinise(a):
          lettres = {c for _, c in a.transitions if c != ""}

          def clos(e):
              return frozenset(epsilon_fermeture(a, set(e)))

          def cle(e):
              return e

          debut = clos({a.initial})
          num, pile, t, fin = {cle(debut): 0}, [debut], {}, set()
          while pile:
              e = pile.pop()
              if any(e & a.acceptants):
                  fin.add(num[cle(e)])
              for c in lettres:
                  f = clos({q for p in e for q in a.transitions.get((p, c), ())})
                  if not f:
                      continue
                  if cle(f) not in num:
                      num[cle(f)] = len(num)
                      pile.append(f)
                  t[num[cle(e)], c] = num[cle(f)]
          return Afd(set(num.values()), 0, fin, t)
    stops after n squared sets: |
      def determinise(a):
          lettres = {c for _, c in a.transitions if c != ""}

          def clos(e):
              return frozenset(epsilon_fermeture(a, set(e)))

          def cle(e):
              return e

          debut = clos({a.initial})
          num, pile, t, fin = {cle(debut): 0}, [debut], {}, set()
          for _ in range(len(a.etats) ** 2 + 1):
              if not pile:
                  break
              e = pile.pop()
              if e & a.acceptants:
                  fin.add(num[cle(e)])
              for c in lettres:
                  f = clos({q for p in e for q in a.transitions.get((p, c), ())})
                  if not f:
                      continue
                  if cle(f) not in num:
                      num[cle(f)] = len(num)
                      pile.append(f)
                  t[num[cle(e)], c] = num[cle(f)]
          return Afd(set(num.values()), 0, fin, t)

minimise:
  right:
    moore: |
      def minimise(a):
          sigma = sorted({c for _, c in a.transitions})
          d = lambda p, c: a.transitions.get((p, c))
          etats = [a.initial]
          for p in etats:
              etats += {d(p, c) for c in sigma} - set(etats)
          classe = {p: p in a.acceptants for p in etats}
          for _ in etats:
              noms = {}
              lignes = {p: (classe[p], *(classe[d(p, c)] for c in sigma)) for p in etats}
              classe = {p: noms.setdefault(lignes[p], len(noms)) for p in etats}
          t = {(classe[p], c): classe[d(p, c)] for p in etats for c in sigma}
          finaux = {classe[p] for p in etats if p in a.acceptants}
          return Afd(set(classe.values()), classe[a.initial], finaux, t)
    a table of pairs: |
      def minimise(a):
          sigma, puits = {c for _, c in a.transitions}, max(a.etats) + 1
          d = lambda p, c: a.transitions.get((p, c), puits)
          etats = {a.initial}
          for _ in a.etats:
              etats |= {d(p, c) for p in etats for c in sigma}
          egaux = {(p, q) for p in etats for q in etats if (p in a.acceptants) == (q in a.acceptants)}
          while faux := {(p, q) for p, q in egaux if any((d(p, c), d(q, c)) not in egaux for c in sigma)}:
              egaux -= faux
          chef = {p: min(q for q in etats if (p, q) in egaux) for p in etats}
          chefs = set(chef.values())
          t = {(p, c): chef[d(p, c)] for p in chefs for c in sigma}
          return Afd(chefs, chef[a.initial], chefs & a.acceptants, t)
    brzozowski: |
      def minimise(a):
          sigma = {c for _, c in a.transitions}

          def miroir(b):
              parties, t = [set(b.acceptants)], {}
              for i, e in enumerate(parties):
                  for c in sigma:
                      f = {p for p in b.etats if b.transitions.get((p, c)) in e}
                      if f not in parties:
                          parties.append(f)
                      t[i, c] = parties.index(f)
              finaux = {i for i, e in enumerate(parties) if b.initial in e}
              return Afd(set(range(len(parties))), 0, finaux, t)

          return miroir(miroir(a))
  wrong:
    remembers automata by address: |
      _minimise, _connus = minimise, {}
      def minimise(a):
          if id(a) not in _connus:
              _connus[id(a)] = a, _minimise(a)
          return _connus[id(a)][1]
    keeps unreachable states: |
      def minimise(a):
          sigma = sorted({c for _, c in a.transitions})
          d = lambda p, c: a.transitions.get((p, c))
          etats = a.etats | {d(p, c) for p in a.etats for c in sigma}
          classe = {p: p in a.acceptants for p in etats}
          for _ in etats:
              noms = {}
              lignes = {p: (classe[p], *(classe[d(p, c)] for c in sigma)) for p in etats}
              classe = {p: noms.setdefault(lignes[p], len(noms)) for p in etats}
          t = {(classe[p], c): classe[d(p, c)] for p in etats for c in sigma}
          finaux = {classe[p] for p in etats if p in a.acceptants}
          return Afd(set(classe.values()), classe[a.initial], finaux, t)
    only ten rounds: |
      def minimise(a):
          sigma = sorted({c for _, c in a.transitions})
          d = lambda p, c: a.transitions.get((p, c))
          etats = [a.initial]
          for p in etats:
              etats += {d(p, c) for c in sigma} - set(etats)
          classe = {p: p in a.acceptants for p in etats}
          for _ in range(10):
              noms = {}
              lignes = {p: (classe[p], *(classe[d(p, c)] for c in sigma)) for p in etats}
              classe = {p: noms.setdefault(lignes[p], len(noms)) for p in etats}
          t = {(classe[p], c): classe[d(p, c)] for p in etats for c in sigma}
          finaux = {classe[p] for p in etats if p in a.acceptants}
          return Afd(set(classe.values()), classe[a.initial], finaux, t)
    takes len(etats) for the sink: |
      def minimise(a):
          sigma = sorted({c for _, c in a.transitions})
          d = lambda p, c: a.transitions.get((p, c), len(a.etats))
          etats = [a.initial]
          for p in etats:
              etats += {d(p, c) for c in sigma} - set(etats)
          classe = {p: p in a.acceptants for p in etats}
          for _ in etats:
              noms = {}
              lignes = {p: (classe[p], *(classe[d(p, c)] for c in sigma)) for p in etats}
              classe = {p: noms.setdefault(lignes[p], len(noms)) for p in etats}
          t = {(classe[p], c): classe[d(p, c)] for p in etats for c in sigma}
          finaux = {classe[p] for p in etats if p in a.acceptants}
          return Afd(set(classe.values()), classe[a.initial], finaux, t)
    forgets which letter leads to which class: |
      def minimise(a):
          sigma = sorted({c for _, c in a.transitions})
          d = lambda p, c: a.transitions.get((p, c))
          etats = [a.initial]
          for p in etats:
              etats += {d(p, c) for c in sigma} - set(etats)
          classe = {p: p in a.acceptants for p in etats}
          for _ in etats:
              noms = {}
              lignes = {p: (classe[p], frozenset(classe[d(p, c)] for c in sigma)) for p in etats}
              classe = {p: noms.setdefault(lignes[p], len(noms)) for p in etats}
          t = {(classe[p], c): classe[d(p, c)] for p in etats for c in sigma}
          finaux = {classe[p] for p in etats if p in a.acceptants}
          return Afd(set(classe.values()), classe[a.initial], finaux, t)
    numbers the sink as if states ran from 1 to n: |
      def minimise(a):
          letters = sorted({c for _, c in a.transitions})
          sink = len(a.etats) + 1
          step = lambda p, c: a.transitions.get((p, c), sink)
          states = [a.initial]
          for p in states:
              for c in letters:
                  if step(p, c) not in states:
                      states.append(step(p, c))
          cl = {p: int(p in a.acceptants) for p in states}
          for _ in range(len(states)):
              num = {}
              cl = {
                  p: num.setdefault((cl[p], *[cl[step(p, c)] for c in letters]), len(num)) for p in states
              }
          return Afd(
              set(cl.values()),
              cl[a.initial],
              {cl[p] for p in states if p in a.acceptants},
              {(cl[p], c): cl[step(p, c)] for p in states for c in letters},
          )
    stops after thirty rounds: |
      def minimise(a):
          lettres = sorted({c for _, c in a.transitions})
          puits = None

          def d(p, c):
              return a.transitions.get((p, c), puits)

          vus = [a.initial]
          for p in vus:
              vus += {d(p, c) for c in lettres} - set(vus)
          k = {p: int(p in a.acceptants) for p in vus}
          for _ in range(30):
              num = {}
              k = {p: num.setdefault((k[p], *[k[d(p, c)] for c in lettres]), len(num)) for p in vus}
          return Afd(
              set(k.values()),
              k[a.initial],
              {k[p] for p in vus if p in a.acceptants},
              {(k[p], c): k[d(p, c)] for p in vus for c in lettres},
          )

minimal_aba:
  wrong:
    one state too many: |
      minimal_aba = Afd({0, 1, 2, 3, 4}, 4, {3}, {
          (4, "a"): 1, (4, "b"): 0, (0, "a"): 1, (0, "b"): 0, (1, "a"): 1, (1, "b"): 2,
          (2, "a"): 3, (2, "b"): 0, (3, "a"): 1, (3, "b"): 2})

afd_minimal:
  right:
    step by step: |
      def afd_minimal(texte):
          arbre = analyse(texte)
          afn = afn_de(arbre)
          return minimise(determinise(afn))
    a loop: |
      def afd_minimal(texte):
          for etape in (analyse, afn_de, determinise, minimise):
              texte = etape(texte)
          return texte
    remembered: |
      from functools import cache

      @cache
      def afd_minimal(texte):
          return minimise(determinise(afn_de(analyse(texte))))
  wrong:
    memo by lower case text: |
      _memo_afd_minimal = {}
      def afd_minimal(texte):
          def _calcul():
              return minimise(determinise(afn_de(analyse(texte))))
          _cle = texte.lower()
          if _cle not in _memo_afd_minimal:
              _memo_afd_minimal[_cle] = _calcul()
          return _memo_afd_minimal[_cle]
    does not minimise: |
      def afd_minimal(texte):
          return determinise(afn_de(analyse(texte)))
    does not parse: |
      def afd_minimal(texte):
          return minimise(determinise(afn_de(concatenation([Lettre(c) for c in texte]))))
    drops the loops of the sink: |
      def afd_minimal(texte):
          a = minimise(determinise(afn_de(analyse(texte))))
          vivants = a.acceptants | {p for (p, c), q in a.transitions.items() if p != q}
          t = {(p, c): q for (p, c), q in a.transitions.items() if p in vivants}
          return Afd(a.etats, a.initial, a.acceptants, t)
    strips the text: |
      def afd_minimal(texte):
          return minimise(determinise(afn_de(analyse(texte.strip()))))
    rewrites ε even after a backslash: |
      def afd_minimal(texte):
          return minimise(determinise(afn_de(analyse(texte.replace("ε", "()")))))
    merges two stars even after a backslash: |
      def afd_minimal(texte):
          return minimise(determinise(afn_de(analyse(texte.replace("**", "*")))))

separe:
  right:
    the last word in alphabetical order: |
      def separe(a1, a2):
          sigma = sorted({c for _, c in [*a1.transitions, *a2.transitions]}, reverse=True)
          file, vus = [(a1.initial, a2.initial, "")], []
          while file:
              p, q, mot = file.pop(0)
              if (p in a1.acceptants) != (q in a2.acceptants):
                  return mot
              if (p, q) not in vus:
                  vus.append((p, q))
                  for c in sigma:
                      file.append((a1.transitions.get((p, c)), a2.transitions.get((q, c)), mot + c))
    level by level: |
      def separe(a1, a2):
          sigma = {c for a in (a1, a2) for _, c in a.transitions}

          def aux(niveau, vus):
              for (p, q), mot in niveau.items():
                  if (p in a1.acceptants) ^ (q in a2.acceptants):
                      return mot
              suivant = {
                  (a1.transitions.get((p, c)), a2.transitions.get((q, c))): mot + c
                  for (p, q), mot in niveau.items()
                  for c in sigma
              }
              suivant = {paire: mot for paire, mot in suivant.items() if paire not in vus}
              return aux(suivant, vus | set(suivant)) if suivant else None

          return aux({(a1.initial, a2.initial): ""}, set())
    all the pairs, then evalue: |
      def separe(a1, a2):
          sigma = {c for a in (a1, a2) for _, c in a.transitions}
          paires = [(a1.initial, a2.initial)]
          mots = {paires[0]: ""}
          for p, q in paires:
              for c in sigma:
                  paire = a1.transitions.get((p, c)), a2.transitions.get((q, c))
                  if paire not in mots:
                      mots[paire] = mots[p, q] + c
                      paires.append(paire)
          bons = [mot for mot in mots.values() if evalue(a1, mot) != evalue(a2, mot)]
          return min(bons, key=len, default=None)
  wrong:
    depth first: |
      def separe(a1, a2):
          sigma = sorted({c for _, c in [*a1.transitions, *a2.transitions]})
          pile, vus = [(a1.initial, a2.initial, "")], set()
          while pile:
              p, q, mot = pile.pop()
              if (p in a1.acceptants) != (q in a2.acceptants):
                  return mot
              if (p, q) not in vus:
                  vus.add((p, q))
                  for c in sigma:
                      pile.append((a1.transitions.get((p, c)), a2.transitions.get((q, c)), mot + c))
    the letters of the first only: |
      def separe(a1, a2):
          file, vus = [(a1.initial, a2.initial, "")], set()
          for p, q, mot in file:
              if (p in a1.acceptants) != (q in a2.acceptants):
                  return mot
              if (p, q) not in vus:
                  vus.add((p, q))
                  for c in {c for _, c in a1.transitions}:
                      file.append((a1.transitions.get((p, c)), a2.transitions.get((q, c)), mot + c))
    no longer than the larger automaton: |
      def separe(a1, a2):
          file, vus = [(a1.initial, a2.initial, "")], set()
          for p, q, mot in file:
              if (p in a1.acceptants) != (q in a2.acceptants):
                  return mot
              if (p, q) not in vus and len(mot) <= max(len(a1.etats), len(a2.etats)):
                  vus.add((p, q))
                  for c in {c for _, c in [*a1.transitions, *a2.transitions]}:
                      file.append((a1.transitions.get((p, c)), a2.transitions.get((q, c)), mot + c))
    forgets the order of a pair: |
      def separe(a1, a2):
          lettres = sorted({c for _, c in [*a1.transitions, *a2.transitions]}, reverse=True)
          file, vus = [(a1.initial, a2.initial, "")], set()
          while file:
              p, q, m = file.pop(0)
              if (p, q) in vus or (q, p) in vus:
                  continue
              vus.add((p, q))
              if (p in a1.acceptants) != (q in a2.acceptants):
                  return m
              for c in lettres:
                  file.append((a1.transitions.get((p, c)), a2.transitions.get((q, c)), m + c))
          return None
    gives up after 30 letters: |
      def separe(a1, a2):
          lettres = sorted({c for _, c in [*a1.transitions, *a2.transitions]}, reverse=True)
          file, vus = [(a1.initial, a2.initial, "")], set()
          while file:
              p, q, m = file.pop(0)
              if (p, q) in vus or len(m) > 30:
                  continue
              vus.add((p, q))
              if (p in a1.acceptants) != (q in a2.acceptants):
                  return m
              for c in lettres:
                  file.append((a1.transitions.get((p, c)), a2.transitions.get((q, c)), m + c))
          return None
    joins the digits of a pair: |
      def separe(a1, a2):
          lettres = sorted({c for _, c in [*a1.transitions, *a2.transitions]}, reverse=True)
          file, vus = [(a1.initial, a2.initial, "")], set()
          while file:
              p, q, m = file.pop(0)
              if f"{p}{q}" in vus:
                  continue
              vus.add(f"{p}{q}")
              if (p in a1.acceptants) != (q in a2.acceptants):
                  return m
              for c in lettres:
                  file.append((a1.transitions.get((p, c)), a2.transitions.get((q, c)), m + c))
          return None
    shortcut that forgets the initial states: |
      def separe(a1, a2):
          lettres = sorted({c for _, c in [*a1.transitions, *a2.transitions]}, reverse=True)
          if a1.transitions == a2.transitions and a1.acceptants == a2.acceptants:
              return None
          file, vus = [(a1.initial, a2.initial, "")], set()
          while file:
              p, q, m = file.pop(0)
              if (p, q) in vus:
                  continue
              vus.add((p, q))
              if (p in a1.acceptants) != (q in a2.acceptants):
                  return m
              for c in lettres:
                  file.append((a1.transitions.get((p, c)), a2.transitions.get((q, c)), m + c))
          return None

equivalentes:
  right:
    without minimising: |
      def equivalentes(texte1, texte2):
          a1, a2 = (determinise(afn_de(analyse(t))) for t in (texte1, texte2))
          return separe(a1, a2) == None
    both against their union: |
      def equivalentes(texte1, texte2):
          tout = afd_minimal(f"{texte1}|{texte2}")
          return all(separe(afd_minimal(t), tout) is None for t in (texte1, texte2))
    pairs of sets: |
      def equivalentes(texte1, texte2):
          a, b = afn_de(analyse(texte1)), afn_de(analyse(texte2))
          paires = [(epsilon_fermeture(a, {a.initial}), epsilon_fermeture(b, {b.initial}))]
          for e, f in paires:
              if bool(e & a.acceptants) != bool(f & b.acceptants):
                  return False
              for c in set(texte1 + texte2):
                  paire = epsilon_fermeture(a, trans(a, e, c)), epsilon_fermeture(b, trans(b, f, c))
                  if paire not in paires:
                      paires.append(paire)
          return True
  wrong:
    takes the empty word for None: |
      def equivalentes(texte1, texte2):
          return not separe(afd_minimal(texte1), afd_minimal(texte2))
    compares automata on different alphabets: |
      def equivalentes(texte1, texte2):
          return afd_minimal(texte1) == afd_minimal(texte2)
    tries the words of up to six letters: |
      from itertools import product

      def equivalentes(texte1, texte2):
          a1, a2 = afd_minimal(texte1), afd_minimal(texte2)
          sigma = {c for _, c in [*a1.transitions, *a2.transitions]}
          mots = ("".join(m) for n in range(7) for m in product(sigma, repeat=n))
          return all(evalue(a1, mot) == evalue(a2, mot) for mot in mots)
    compares the sizes of the minimal DFAs first: |
      def equivalentes(texte1, texte2):
          a, b = (minimise(determinise(afn_de(analyse(t)))) for t in (texte1, texte2))
          return len(a.etats) == len(b.etats) and separe(a, b) is None
    ignores spaces: |
      def equivalentes(texte1, texte2):
          a, b = (determinise(afn_de(analyse(t.replace(" ", "")))) for t in (texte1, texte2))
          return separe(a, b) is None

cherche:
  right:
    every substring: |
      def cherche(motif, texte):
          a = afd_minimal(motif)
          for i in range(len(texte) + 1):
              for j in range(len(texte), i - 1, -1):
                  if evalue(a, texte[i:j]):
                      return i, j
    the NFA from each position: |
      def cherche(motif, texte):
          a = afn_de(analyse(motif))
          for i in range(len(texte) + 1):
              e, fins = {a.initial}, []
              for j in range(i, len(texte) + 1):
                  e = epsilon_fermeture(a, e)
                  if e & a.acceptants:
                      fins.append(j)
                  if j < len(texte):
                      e = trans(a, e, texte[j])
              if fins:
                  return i, fins[-1]
          return None
    one pass of the DFA: |
      def cherche(motif, texte):
          a, debuts, trouves = determinise(afn_de(analyse(motif))), {}, []
          for j, c in enumerate([*texte, None]):
              debuts.setdefault(a.initial, j)
              trouves += [(i, j) for q, i in debuts.items() if q in a.acceptants]
              avant, debuts = debuts, {}
              for q, i in avant.items():
                  debuts.setdefault(a.transitions.get((q, c)), i)
          return min(trouves, key=lambda t: (t[0], -t[1]), default=None)
  wrong:
    the longest anywhere: |
      def cherche(motif, texte):
          a, n = afd_minimal(motif), len(texte)
          tous = [(i, j) for i in range(n + 1) for j in range(i, n + 1) if evalue(a, texte[i:j])]
          return max(tous, key=lambda t: t[1] - t[0], default=None)
    stops when the DFA no longer accepts: |
      def cherche(motif, texte):
          a, n = afd_minimal(motif), len(texte)
          for i in range(n + 1):
              for j in range(i, n + 1):
                  if evalue(a, texte[i:j]) and (j == n or not evalue(a, texte[i : j + 1])):
                      return i, j
    never starts at the end: |
      def cherche(motif, texte):
          a = afd_minimal(motif)
          for i in range(len(texte)):
              for j in range(len(texte), i - 1, -1):
                  if evalue(a, texte[i:j]):
                      return i, j
    uses re: |
      import re

      def cherche(motif, texte):
          trouve = re.search(motif, texte)
          return trouve and trouve.span()
    searches the first line only: |
      def cherche(motif, texte):
          a = determinise(afn_de(analyse(motif)))
          texte = texte.split("\n")[0]
          for i in range(len(texte) + 1):
              for j in range(len(texte), i - 1, -1):
                  if evalue(a, texte[i:j]):
                      return i, j
          return None
    shortcut for a plain word that forgets backslashes: |
      def cherche(motif, texte):
          if not set(motif) & set("()|*+?ε∅"):
              i = texte.find(motif)
              return None if i < 0 else (i, i + len(motif))
          a = afn_de(analyse(motif))
          for i in range(len(texte) + 1):
              e, fin = epsilon_fermeture(a, {a.initial}), None
              for j in range(i, len(texte) + 1):
                  if e & a.acceptants:
                      fin = j
                  if j < len(texte):
                      e = epsilon_fermeture(a, trans(a, e, texte[j]))
              if fin is not None:
                  return i, fin
          return None
    gives up if the text is shorter than the expression: |
      def cherche(motif, texte):
          if not set(motif) & set("|*?") and len(texte) < len(motif):
              return None
          a = afn_de(analyse(motif))
          for i in range(len(texte) + 1):
              e, fin = epsilon_fermeture(a, {a.initial}), None
              for j in range(i, len(texte) + 1):
                  if e & a.acceptants:
                      fin = j
                  if j < len(texte):
                      e = epsilon_fermeture(a, trans(a, e, texte[j]))
              if fin is not None:
                  return i, fin
          return None

expression_de:
  right:
    elimination, with ∅ on the missing arrows: |
      def expression_de(a):
          noms = [*a.etats, "debut", "fin"]
          g = {(p, q): Vide() for p in noms for q in noms}
          g["debut", a.initial] = Epsilon()
          for q in a.acceptants:
              g[q, "fin"] = Epsilon()
          for (p, c), q in a.transitions.items():
              g[p, q] = Union(g[p, q], Lettre(c))
          for k in a.etats:
              noms.remove(k)
              for p in noms:
                  for q in noms:
                      g[p, q] = Union(g[p, q], Concat(g[p, k], Concat(Etoile(g[k, k]), g[k, q])))
          return g["debut", "fin"]
    McNaughton and Yamada, not simplified: |
      def expression_de(a):
          def chemins(p, q, permis):
              if not permis:
                  lettres = [Lettre(c) for (x, c), y in a.transitions.items() if (x, y) == (p, q)]
                  return alternative(lettres + [Epsilon()] * (p == q))
              k, *reste = permis
              par_k = [chemins(p, k, reste), Etoile(chemins(k, k, reste)), chemins(k, q, reste)]
              return Union(chemins(p, q, reste), concatenation(par_k))

          return alternative([chemins(a.initial, q, list(a.etats)) for q in a.acceptants])
    arden: |
      def expression_de(a):
          lignes = {p: {None: Epsilon()} if p in a.acceptants else {} for p in a.etats}

          def ajoute(ligne, q, r):
              ligne[q] = Union(ligne[q], r) if q in ligne else r

          for (p, c), q in a.transitions.items():
              ajoute(lignes[p], q, Lettre(c))
          for k in sorted(a.etats, key=lambda q: q == a.initial):
              sienne = lignes.pop(k)
              boucle = Etoile(sienne.pop(k, Vide()))
              sienne = {q: Concat(boucle, r) for q, r in sienne.items()}
              for ligne in lignes.values():
                  if k in ligne:
                      avant = ligne.pop(k)
                      for q, r in sienne.items():
                          ajoute(ligne, q, Concat(avant, r))
          return sienne.get(None, Vide())
  wrong:
    one letter for each arrow: |
      def expression_de(a):
          g = {(p, q): Lettre(c) for (p, c), q in a.transitions.items()}
          g |= {("d", a.initial): Epsilon()} | {(q, "f"): Epsilon() for q in a.acceptants}
          for k in a.etats:
              s = Etoile(g.pop((k, k), Vide()))
              entrees = [(p, g.pop((p, q))) for p, q in list(g) if q == k]
              sorties = [(q, g.pop((p, q))) for p, q in list(g) if p == k]
              for p, r in entrees:
                  for q, t in sorties:
                      g[p, q] = Union(g.get((p, q), Vide()), concatenation([r, s, t]))
          return g.get(("d", "f"), Vide())
    takes -1 and -2 for the start and the end: |
      def expression_de(a):
          g = {(-1, a.initial): Epsilon()} | {(q, -2): Epsilon() for q in a.acceptants}
          for (p, c), q in a.transitions.items():
              g[p, q] = Union(g.get((p, q), Vide()), Lettre(c))
          for k in a.etats:
              s = Etoile(g.pop((k, k), Vide()))
              entrees = [(p, g.pop((p, q))) for p, q in list(g) if q == k]
              sorties = [(q, g.pop((p, q))) for p, q in list(g) if p == k]
              for p, r in entrees:
                  for q, t in sorties:
                      g[p, q] = Union(g.get((p, q), Vide()), concatenation([r, s, t]))
          return g.get((-1, -2), Vide())
    ε when no state accepts: |
      def expression_de(a):
          g = {("d", a.initial): Epsilon()} | {(q, "f"): Epsilon() for q in a.acceptants}
          for (p, c), q in a.transitions.items():
              g[p, q] = Union(g.get((p, q), Vide()), Lettre(c))
          for k in a.etats:
              s = Etoile(g.pop((k, k), Vide()))
              entrees = [(p, g.pop((p, q))) for p, q in list(g) if q == k]
              sorties = [(q, g.pop((p, q))) for p, q in list(g) if p == k]
              for p, r in entrees:
                  for q, t in sorties:
                      g[p, q] = Union(g.get((p, q), Vide()), concatenation([r, s, t]))
          return g.get(("d", "f"), Epsilon())
    numbers the start and the end from the count of states: |
      def expression_de(a):
          g, debut, fin = {}, len(a.etats) + 1, len(a.etats) + 2

          def ajoute(p, r, q):
              g[p, q] = Union(g[p, q], r) if (p, q) in g else r

          ajoute(debut, Epsilon(), a.initial)
          for p in a.acceptants:
              ajoute(p, Epsilon(), fin)
          for (p, c), q in a.transitions.items():
              ajoute(p, Lettre(c), q)
          for q in a.etats:
              s = Etoile(g.pop((q, q), Vide()))
              entrees = [(p, g.pop((p, x))) for p, x in list(g) if x == q]
              sorties = [(p, g.pop((x, p))) for x, p in list(g) if x == q]
              for p, r in entrees:
                  for u, t in sorties:
                      ajoute(p, Concat(r, Concat(s, t)), u)
          return g.get((debut, fin), Vide())

mots_reconnus:
  right:
    in another order: |
      mots_reconnus = frozenset(["acabcb", "aa"])
  wrong:
    takes any word that can be read: |
      mots_reconnus = {"aa", "acabcb", "abbc"}

afn_exercice_1:
  right:
    letters for states, and ε-transitions: |
      afn_exercice_1 = Afn(set("pqrs"), "p", {"s"}, {
          ("p", "b"): {"p"}, ("p", "a"): {"q"}, ("q", "b"): {"q"}, ("q", "a"): {"r"},
          ("r", ""): {"s"}, ("s", "b"): {"r"}})
  wrong:
    no last loop: |
      afn_exercice_1 = Afn({0, 1, 2}, 0, {2}, {(0, "b"): {0}, (0, "a"): {1}, (1, "b"): {1}, (1, "a"): {2}})

afn_exercice_2:
  right:
    names of several types: |
      afn_exercice_2 = Afn({0, "0", (0,)}, 0, {0}, {
          (0, ""): {"0", (0,)}, ("0", "a"): {"0"}, ((0,), "b"): {(0,)}, ("0", "c"): {0}, ((0,), "c"): {0}})
  wrong:
    one state for both loops: |
      afn_exercice_2 = Afn({0, 1}, 0, {0}, {(0, ""): {1}, (1, "a"): {1}, (1, "b"): {1}, (1, "c"): {0}})

afn_exercice_3:
  right:
    a path for each word: |
      afn_exercice_3 = Afn({1, 2, 3, 4, 5}, 1, {5}, {(1, "a"): {2, 4}, (2, "b"): {3}, (3, "c"): {4}, (4, "d"): {5}})
  wrong:
    repeats the option: |
      afn_exercice_3 = Afn({1, 2, 3, 4}, 1, {4}, {(1, "a"): {2}, (2, "b"): {3}, (3, "c"): {2}, (2, "d"): {4}})

depuis_4:
  wrong:
    steps from the closure: |
      depuis_4 = ({2, 3, 4}, {1, 3, 4})
    stops after one ε-transition: |
      depuis_4 = ({2, 4}, set())

afd_exercice_1:
  right:
    the sets are the states: |
      _p, _q, _r = frozenset({1}), frozenset({1, 2}), frozenset({1, 3})
      afd_exercice_1 = Afd({_p, _q, _r}, _p, {_r}, {
          (_p, "a"): _q, (_p, "b"): _p, (_q, "a"): _q, (_q, "b"): _r, (_r, "a"): _q, (_r, "b"): _p})
  wrong:
    stops at the accepting set: |
      afd_exercice_1 = Afd(set("ABC"), "A", {"C"}, {("A", "a"): "B", ("A", "b"): "A", ("B", "a"): "B", ("B", "b"): "C"})
    a state that is not listed: |
      afd_exercice_1 = Afd(set("AB"), "A", {"C"}, {
          ("A", "a"): "B", ("A", "b"): "A", ("B", "a"): "B", ("B", "b"): "C", ("C", "a"): "B", ("C", "b"): "A"})

afd_exercice_2:
  right:
    tuples, and None as a sink: |
      afd_exercice_2 = Afd({(1, 2, 3), (2, 4), (2,), (3,), (4,), None}, (1, 2, 3), {(1, 2, 3), (2, 4), (2,), (4,)}, {
          ((1, 2, 3), "a"): (2, 4), ((1, 2, 3), "b"): None, ((2, 4), "a"): (2,), ((2, 4), "b"): (3,),
          ((2,), "a"): (2,), ((3,), "a"): (4,), ((4,), "b"): (3,)})
  wrong:
    as on the slides, never tests the initial set: |
      afd_exercice_2 = Afd({0, 1, 2, 3, 4}, 0, {1, 2, 4}, {
          (0, "a"): 1, (1, "a"): 2, (1, "b"): 3, (2, "a"): 2, (3, "a"): 4, (4, "b"): 3})

afd_exercice_3:
  right:
    complete and minimal: |
      afd_exercice_3 = minimise(determinise(automate_F))
  wrong:
    does not close the accepting set: |
      afd_exercice_3 = Afd({12, 123, 3, 4}, 12, {4}, {
          (12, "a"): 123, (12, "b"): 3, (123, "a"): 123, (123, "b"): 4, (123, "c"): 12, (3, "b"): 4, (3, "c"): 12})
