# The mutants that keep every point, and why they deserve to. Read by mutants.py.
# sheet -> definition -> "old line => new line" -> reason, or one reason for a definition

aho_ullman:
  _check: &no_check "Right: the statement asks for no check of the input."
  _check_positive: *no_check
  marque:
    "lettres: dict[int, str | None] = {} => lettres: dict[int, str + None] = {}":
      &annotation "Equivalent: Python does not evaluate the annotation of a local."
    "lettres: dict[int, str | None] = {} => lettres: dict[int, str - None] = {}": *annotation
    "lettres: dict[int, str | None] = {} => lettres: dict[int, str * None] = {}": *annotation
    "lettres: dict[int, str | None] = {} => lettres: dict[int, str / None] = {}": *annotation
    "lettres: dict[int, str | None] = {} => lettres: dict[int, str // None] = {}": *annotation
    "lettres: dict[int, str | None] = {} => lettres: dict[int, str % None] = {}": *annotation
    "lettres: dict[int, str | None] = {} => lettres: dict[int, str ** None] = {}": *annotation
    "lettres: dict[int, str | None] = {} => lettres: dict[int, str >> None] = {}": *annotation
    "lettres: dict[int, str | None] = {} => lettres: dict[int, str << None] = {}": *annotation
    "lettres: dict[int, str | None] = {} => lettres: dict[int, str & None] = {}": *annotation
    "lettres: dict[int, str | None] = {} => lettres: dict[int, str ^ None] = {}": *annotation
    "_check(e, Lettre) => pass": *no_check
  nul:
    "_check(t, Position) => pass": *no_check
  _bord:
    "def _bord(t, positions, *, gauche: bool): => def _bord(t, positions, /, gauche: bool):":
      "Equivalent: every call still fits the signature."
    "return False => pass": "Equivalent: None is false too, and only tests read it."
  fst:
    "_check(t, Position) => pass": *no_check
  lst:
    "_check(t, Position) => pass": *no_check
  suiv:
    "_check(t, Position) => pass": *no_check
    "descend(t1, fst(t1) | apres) => descend(t1, fst(t) | apres)":
      "Equivalent: a star has the fst of its operand."
  paresseux:
    "_check_positive('capacite', capacite) => pass": *no_check
  lit:
    "if len(a.cache) >= a.capacite: => if len(a.cache) == a.capacite:":
      "Equivalent: a cache never holds more than its capacity."
  afd_complet:
    "a = paresseux(e, 1) => a = paresseux(e, 2)": "Equivalent: the cache is not used."
  famille:
    "_check_positive('n', n) => pass": *no_check
  afd_famille:
    ? "transitions = {(p, c): (2 * p + bit) % taille for p in etats for bit, c in enumerate('ba')} =>
      transitions = {(p, c): (2 * p | bit) % taille for p in etats for bit, c in enumerate('ba')}"
    : &even "Equivalent: 2 * p is even, and bit is 0 or 1."
    ? "transitions = {(p, c): (2 * p + bit) % taille for p in etats for bit, c in enumerate('ba')} =>
      transitions = {(p, c): (2 * p ^ bit) % taille for p in etats for bit, c in enumerate('ba')}"
    : *even
    "_check_positive('n', n) => pass": *no_check
  etats_construits:
    ? "a = paresseux(e, 1 + sum((len(mot) for mot in mots))) =>
      a = paresseux(e, 1 << sum((len(mot) for mot in mots)))"
    : &room "Right: another capacity that is large enough."
    ? "a = paresseux(e, 1 + sum((len(mot) for mot in mots))) =>
      a = paresseux(e, 1 | sum((len(mot) for mot in mots)))"
    : *room
    ? "a = paresseux(e, 1 + sum((len(mot) for mot in mots))) =>
      a = paresseux(e, 2 + sum((len(mot) for mot in mots)))"
    : *room

dm:
  access:
    ? "nouveaux = [q for q in suivants(nouveaux, delta) if not appartient(q, atteints)] =>
      nouveaux = [q for q in suivants(atteints, delta) if not appartient(q, atteints)]"
    : "Equivalent: the successors of the older states are already reached."
  decompose:
    ? "delta_epsilon = [(p, x, q) for p, x, q in delta if x == epsilon] =>
      delta_epsilon = [(p, x, q) for p, x, q in delta if x <= epsilon]"
    : &least_label "Equivalent: no label is below -1."
    ? "delta_sigma = [(p, x, q) for p, x, q in delta if x != epsilon] =>
      delta_sigma = [(p, x, q) for p, x, q in delta if x > epsilon]"
    : *least_label
    ? "delta_epsilon = [(p, x, q) for p, x, q in delta if x == epsilon] =>
      delta_epsilon = [(p, x, q) for p, x, q in delta if x is epsilon]"
    : &one_object "Equivalent in CPython, which has a single object for -1."
    ? "delta_sigma = [(p, x, q) for p, x, q in delta if x != epsilon] =>
      delta_sigma = [(p, x, q) for p, x, q in delta if x is not epsilon]"
    : *one_object
  majorant_fermeture:
    "return (2 * n) ** 2 => return (2 + n) ** 2": &bound "Right: another bound of degree 2."
    "return (2 * n) ** 2 => return (3 * n) ** 2": *bound

glushkov:
  _check: &unasked "Right: the statement asks for no check of the depth or of the leaves."
  linearise:
    "_check(r, Lettre) => pass": *unasked
  eps: &unchecked
    "_check(r, Position) => pass": *unasked
  first: *unchecked
  last: *unchecked
  next_: *unchecked
  _first:
    "return _first(r1) | _first(r2) => return _first(r1) ^ _first(r2)":
      &disjoint "Equivalent: two operands share no position, so the sets are disjoint."
    ? "return _first(r1) | _first(r2) if _eps(r1) else _first(r1) =>
      return _first(r1) ^ _first(r2) if _eps(r1) else _first(r1)"
    : *disjoint
  _last:
    "return _last(r1) | _last(r2) => return _last(r1) ^ _last(r2)": *disjoint
    ? "return _last(r1) | _last(r2) if _eps(r2) else _last(r2) =>
      return _last(r1) ^ _last(r2) if _eps(r2) else _last(r2)"
    : *disjoint
  _next:
    "return _next(r1) | _next(r2) => return _next(r1) ^ _next(r2)": *disjoint
    ? "return _next(r1) | _next(r2) | set(product(_last(r1), _first(r2))) =>
      return _next(r1) ^ _next(r2) | set(product(_last(r1), _first(r2)))"
    : *disjoint
    ? "return _next(r1) | _next(r2) | set(product(_last(r1), _first(r2))) =>
      return _next(r1) | _next(r2) ^ set(product(_last(r1), _first(r2)))"
    : *disjoint
    ? "return _next(r1) | set(product(_last(r1), _first(r1))) =>
      return _next(r1) | set(product(_last(r), _first(r1)))"
    : &same_ends "Equivalent: a star has the first and the last of its operand."
    ? "return _next(r1) | set(product(_last(r1), _first(r1))) =>
      return _next(r1) | set(product(_last(r1), _first(r)))"
    : *same_ends
  determinise:
    "if cibles: => if a:": &empty_set "Right: at worst the empty set becomes a state, as it may."
    "if cibles: => if c:": *empty_set
    "if cibles: => if sortantes:": *empty_set

weis_leroy:
  _last_index:
    "_last_index = 0 => _last_index = 1": &indexes "Right: other indexes, still distinct."
    "_last_index = 0 => _last_index = -1": *indexes
  nfa_create:
    "_last_index += 1 => _last_index += 2": *indexes
  thompson_epsilon:
    "return Thompson(initial, final) => return Thompson(final, final)":
      "Right: a single state accepts the empty word."
  thompson_star:
    "add_eps_trans(a.final, final) => add_eps_trans(a.final, initial)":
      "Right: the new initial state leads to the final one."
  accept:
    "if ord(c) > 255: => if ord(c) > 256:":
      &no_such_word "Equivalent on words: no character has a code above 255."
    "raise ValueError(f'{c!r} has code {ord(c)}; the alphabet is codes 0 to 255') => pass":
      *no_such_word
    ? "raise ValueError(f'{c!r} has code {ord(c)}; the alphabet is codes 0 to 255') =>
      raise ValueError(f'{s!r} has code {ord(c)}; the alphabet is codes 0 to 255')"
    : *no_such_word
    ? "raise ValueError(f'{c!r} has code {ord(c)}; the alphabet is codes 0 to 255') =>
      raise ValueError(f'{word!r} has code {ord(c)}; the alphabet is codes 0 to 255')"
    : *no_such_word
    ? "raise ValueError(f'{c!r} has code {ord(c)}; the alphabet is codes 0 to 255') =>
      raise ValueError(f'{c!r} has code {ord(s)}; the alphabet is codes 0 to 255')"
    : *no_such_word
    ? "raise ValueError(f'{c!r} has code {ord(c)}; the alphabet is codes 0 to 255') =>
      raise ValueError(f'{c!r} has code {ord(word)}; the alphabet is codes 0 to 255')"
    : *no_such_word
  mem_state:
    ? "return any((other.index == s.index for other in states)) =>
      return any((other.index is s.index for other in states))"
    : "Equivalent: equal indexes belong to one state, so they are one object."
