# Hidden cases. Within a group they run in the order: `cases`, `all`, `random`, `edited`, `large`.
# Some differ only by -1 and -2, which have one hash, or by a capital: a lossy cache confuses them.
# In a linearised expression, the letters stand for their positions.
format: 1

linearise:
  - group: small expressions
    points: 1
    cases: [["∅"], ["b"], ["a*"], ["aa"], ["ba"], ["b|a"], ["εa"], ["a|ε"], ["∅|a"], ["a∅"], ["ε*"], ["∅*"], ["a**"],
      ["ε"], ["B"]]
  - group: nested operators
    points: 1
    cases:
      - ["a(bc)"]
      - ["a|(b|c)"]
      - ["(ab)*c"]
      - ["(a|b)(a|b)"]
      - ["ab|ab"]
      - ["(a|ε)(∅|b)*a"]
      - ["(ab∅)*|c"]
      - ["(ab)c(ab)"]
      - ["c(a|b)c|d(a|b)d"]
      - ["ca*c|da*d"]
      - ["cεc|dεd"]
      # The same text, but for order or brackets.
      - ["ab"]
      - ["ab*"]
      - ["(ab)*"]
    random:
      - {count: 10, size: 16}
      - {generator: with_constants, count: 10, size: 10}
      - {generator: one_shape, count: 1, size: 8}
  - group: many letters, of any kind
    points: 1
    cases:
      - ["abcabcabcabc"]
      - ["21\\*\\|\\ éA\\ε\\∅"]
      - ["a(b|a(b|a(b|a(b|a(b|a(b|c)*)))))*"]
    random:
      - {count: 3, size: 50}
      - {generator: odd_word, count: 1, size: 17}
    large:
      - {generator: deep, sizes: [200]}
      - {generator: long_expression, sizes: [1030]}

eps:
  - group: small expressions
    points: 1
    cases: &small
      - ["a"]
      - ["a*"]
      - ["ε*"]
      - ["ab"]
      - ["a|b"]
      - ["aε"]
      - ["εa"]
      - ["εε"]
      - ["a|ε"]
      - ["ε|a"]
      - ["ε|ε"]
      - ["a*b*"]
      - ["a*|b*"]
      - ["(ab)*"]
      - ["(a|b)*"]
      # The same text, but for order or brackets.
      - ["ab*"]
      - ["a*b"]
      - ["ab|c"]
      - ["a(b|c)"]
    all: 4
  - group: nested operators, and ∅ inside
    points: 1
    cases: &nested
      - ["∅a*"]
      - ["a*∅"]
      - ["∅*a"]
      - ["a∅*"]
      - ["a∅|b"]
      - ["a|∅b"]
      - ["(a∅b)*"]
      - ["(∅|ε)a(ε|∅)"]
      - ["(a|ε)(b|ε)"]
      - ["a*b*c"]
      - ["a(b*c*)"]
      - ["ab*c"]
      - ["a*bc*"]
      - ["a(bc)|d(ef)"]
      - ["(((a|b)c)d)(e(f(g|h)))"]
      - ["a|(b|(c|ε))"]
      - ["(a*b*|c)(d|e*f*)"]
      - ["a*b*c*a*b*c*a*b*c*a*b*c*"]
    random:
      - {count: 10, size: 20}
      - {generator: with_constants, count: 30, size: 10}
      - {generator: one_shape, count: 1, size: 8}
    large:
      - {generator: deep, sizes: [200]}
      - {generator: wide_union, sizes: [270]}
      - {generator: many_nodes, sizes: [9]}

first:
  - group: small expressions
    points: 1
    cases: *small
    all: 4
  - group: "nested operators, and ∅ inside"
    points: 1
    cases: *nested
    random:
      - {count: 10, size: 20}
      - {generator: with_constants, count: 30, size: 10}
      - {generator: one_shape, count: 1, size: 8}
    large:
      - {generator: deep, sizes: [200]}
      - {generator: wide_union, sizes: [270]}
      - {generator: many_nodes, sizes: [9]}

last:
  - group: small expressions
    points: 1
    cases: *small
    all: 4
  - group: "nested operators, and ∅ inside"
    points: 1
    cases: *nested
    random:
      - {count: 10, size: 20}
      - {generator: with_constants, count: 30, size: 10}
      - {generator: one_shape, count: 1, size: 8}
    large:
      - {generator: deep, sizes: [200]}
      - {generator: wide_union, sizes: [270]}
      - {generator: many_nodes, sizes: [9]}

next_:
  - group: small expressions
    points: 1
    cases: *small
    all: 3
  - group: nested operators
    points: 1
    cases: &joined
      - ["a(bc)"]
      - ["ab|cd"]
      - ["ab*c"]
      - ["a(b*c)"]
      - ["aεb"]
      - ["(a|b)(a|b)"]
      - ["(abc)*"]
      - ["(a*b*)*"]
      - ["(a*b)*"]
      - ["((a|b)c*)*"]
      - ["(ab*)**"]
      - ["(a|ε)(b|ε)(c|ε)"]
      - ["abcabcabc(a|b)*\\*é1"]
      - ['aA\ε\∅#$0\ \.→']
      - ["(ab)*(ab)*"]
      - ["(a|a)(a|a)"]
      - ["A"]
      - ["a|A"]
      - ["c(a|b)c|d(a|b)d"]
  - group: ∅ inside, and larger expressions
    points: 1
    cases: &with_nothing
      - ["∅"]
      - ["∅*"]
      - ["a∅b"]
      - ["∅a∅"]  # a position that no set mentions
      - ["∅(ab)"]
      - ["a∅*b"]
      - ["a(b∅)"]
      - ["(∅a)b"]
      - ["(a∅b)*"]
      - ["∅ab*|c"]
      - ["(a|∅)(∅|b)"]
    random:
      - {count: 12, size: 24}
      - {generator: with_constants, count: 30, size: 10}
      - {generator: one_shape, count: 1, size: 8}
    large:
      - {generator: deep, sizes: [200]}
      - {generator: wide, sizes: [270]}
      - {generator: many_nodes, sizes: [9]}
      - {generator: late_pairs, sizes: [1030]}

glushkov:
  - group: small expressions
    points: 1
    cases: *small
    all: 3
  - {group: nested operators, points: 1, cases: *joined}
  - group: "∅ inside, and larger expressions"
    points: 1
    cases: *with_nothing
    random:
      - {count: 12, size: 24}
      - {generator: with_constants, count: 30, size: 10}
      - {generator: one_shape, count: 1, size: 8}
      - {generator: odd_word, count: 1, size: 17}
    large:
      - {generator: deep, sizes: [200]}
      - {generator: wide, sizes: [270]}

determinise:
  - group: automata that are already deterministic
    points: 1
    cases:
      - ["0"]
      - ["0 -a-> 1"]
      - ["1 -a-> 0, accept 0"]
      - ["5 -a-> 5, accept 5"]
      - ["1 -a-> 2 -b-> 1, accept 1"]
      - ["0 -a-> 1 -b-> 2, 0 -b-> 2, accept 1 2"]
      - ["-1 -A-> -2 -é-> 1000 -*-> -1, accept 1000"]
      - ["0 - -> 1 -0-> 2 -.-> 3 -#-> 4, accept 4"]
      - ['0 -\ε-> 1, accept 1']
      - ["1 -A-> 0, accept 0"]
      - ["1 -a-> 0, start 0, accept 0"]
      - ["-1 -a-> -2, accept -1"]
      - ["-1 -a-> -2, accept -2"]
    edited:
      - [["0 -a-> 1, accept 1"], ["0 -a-> 1, accept 0"]]
      - [["0 -a-> 1 -b-> 1, accept 1"], ["0 -a-> 1 -b-> 0, accept 1"]]
  - group: several transitions with one letter
    points: 2
    cases:
      - ["0 -a-> 1, 0 -a-> 2, accept 1"]
      - ["0 -a-> 1, 0 -a-> 2, accept 2"]
      - ["0 -a-> 1 -b-> 3, 0 -a-> 2 -b-> 4, accept 3"]
      - ["0 -a-> 1 -b-> 3, 0 -a-> 2 -b-> 4, accept 4"]
      - ["0 -a-> 1, 0 -a-> 2, 0 -b-> 1, 1 -a-> 3, 2 -a-> 4, accept 4"]
      - ["0 -a-> 0 -b-> 0, 0 -a-> 1 -b-> 2, accept 2"]
      - ["1 -a-> 2 -a-> 1, 2 -a-> 3 -a-> 1, accept 1"]
    random: {count: 16, size: 6}
  - group: one state for each set that is reached
    points: 1
    measures: {states: {max: states(expected) + 1}}
    cases:
      # States that cannot be reached.
      - ["0 -a-> 1, 2 -a-> 3 -b-> 4 -a-> 0, accept 1 4"]
      # Two sets, each reached in two orders. 0, 8, 16... collide in a small Python set.
      - ["0 -a-> 1, 0 -a-> 2, 1 -a-> 8, 2 -a-> 16, 1 -b-> 16, 2 -b-> 8, 1 -c-> 24, 2 -c-> 32,
         1 -d-> 32, 2 -d-> 24, accept 8 24"]
      # Sets that a careless key confuses: the same digits, sum or ends.
      - ["0 -a-> 1, 0 -a-> 2, 0 -b-> 12, accept 12"]
      - ["0 -a-> 1, 0 -a-> 2, 0 -b-> 3, accept 3"]
      - ["0 -a-> 1, 0 -a-> 2, 0 -a-> 9, 0 -b-> 1, 0 -b-> 3, 0 -b-> 9, accept 3"]
      # Few sets are reached, out of 2^25.
      - ["0 -a-> 1 -a-> 2 -a-> 3 -a-> 4 -a-> 5 -a-> 6 -a-> 7 -a-> 8 -a-> 9 -a-> 10 -a-> 11 -a-> 12
         -b-> 13 -b-> 14 -b-> 15 -b-> 16 -b-> 17 -b-> 18 -b-> 19 -b-> 20 -b-> 21 -b-> 22 -b-> 23
         -b-> 24, accept 24"]
      # The sixth letter from the end: 64 sets.
      - ["0 -a-> 0 -b-> 0, 0 -a-> 1 -a-> 2 -a-> 3 -a-> 4 -a-> 5 -a-> 6, 1 -b-> 2 -b-> 3 -b-> 4
         -b-> 5 -b-> 6, accept 6"]
    random:
      - {count: 16, size: 6}
      - {generator: nfa_tangle, count: 12, size: 6}
      - {generator: lookalike_sets, count: 1, size: 1}
      - {generator: odd_path, count: 1, size: 17}
    large:
      - {generator: long_automata, sizes: [270]}
      - {generator: many_sets, sizes: [7, 11]}
