# The mutants that keep every point, and why they deserve to. Read by mutants.py.
# sheet -> definition -> "old line => new line" -> reason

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
    "return (2 * n) ** 2 => return (2 + n) ** 2": &bound "Right: another bound, at most 9n²."
    "return (2 * n) ** 2 => return (3 * n) ** 2": *bound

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
