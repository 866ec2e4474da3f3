# Hidden cases. Within a group they run in the order: `cases`, `all`, `random`, `edited`, `large`.
# Some differ only by -1 and -2, which have one hash, or by a capital: a lossy cache confuses them.
format: 1

evalue:
  - group: every transition is there
    points: 1
    cases:
      - ["0, accept 0", ""]
      - ["1 -a-> 0 -a-> 1, accept 0", "a"]
      - ["1 -a-> 0 -a-> 1, accept 0", "aa"]
      - ["1 -a-> 0 -a-> 1, accept 0", "aaa"]
      - ['1 -\ε-> 0 -\ε-> 1, accept 0', "ε"]
      - ["0 -a-> 0", "a"]
      - ["-1 -a-> -1 -b-> 7 -b-> 7 -a-> -1, accept 7", "ab"]
      - ["-1 -a-> -1 -b-> 7 -b-> 7 -a-> -1, accept 7", "ba"]
  - group: missing transitions, and other letters
    points: 1
    cases:
      - ["0, accept 0", "a"]
      - ["0 -a-> 1, accept 1", "aa"]
      - ["0 -a-> 1, accept 1", "ba"]
      - ["0 -a-> 1 -a-> 2 -a-> 3, accept 1 2 3", "aaaa"]
      - ["0 -a-> -1, accept 0 -1", "b"]
      - ["5 -é-> 6 -*-> 7 - -> 5, accept 5", "é* é* "]
      # From the slides. As public examples, they would give question 20 away.
      - [&A "1 -a-> 2, 1 -b-> 3, 2 -a-> 3, 2 -b-> 2, 2 -c-> 1, accept 3", "aa"]
      - [*A, "acabcb"]
      - [*A, "acc"]
      - [*A, "abbc"]
      - ["0 -a-> 1, accept 1", "a"]
      - ["0 -a-> 1, accept 1", "A"]
      - ["0 -A-> 1, accept 1", "a"]
      - ["0 -e-> 1, accept 1", "é"]
      - ["0 -a-> 1, start 1, accept 1", "a"]
      - ["0 -a-> -1, 0 -b-> -2, accept -1", "a"]
      - ["0 -a-> -1, 0 -b-> -2, accept -2", "a"]
    random: {count: 12, size: 8}
    edited:
      - [["0 -a-> 1, accept 1", "a"], ["0 -a-> 1, accept 0", "a"]]
      - [["0 -a-> 1 -a-> 1, accept 1", "aa"], ["0 -a-> 1 -a-> 0, accept 1", "aa"]]
    large:
      - {generator: long_path, sizes: [270]}
      - {generator: long_word, sizes: [1100, 10100]}

epsilon_fermeture:
  - group: no cycle
    points: 1
    cases:
      - ["0 -ε-> 1", []]
      - ["0 -ε-> 1", [1]]
      - ['0 -\ε-> 1', [0]]
      # The same arguments but for the transitions: nothing may be remembered.
      - ["0 -ε-> 1 -ε-> 2", [0]]
      - ["0 -a-> 1 -ε-> 2", [0]]
      - ["0 -ε-> 1, 0 -ε-> 2 -a-> 3", [0]]
      - ["0 -ε-> 1, 2 -ε-> 3", [0, 2]]
      - ["4 -ε-> 5, 3 -ε-> 4, 2 -ε-> 3, 1 -ε-> 2, 6 -ε-> 1", [6]]
      - ["0 -ε-> 1 -ε-> 3, 0 -ε-> 2 -ε-> 3, 1 -ε-> 4, 2 -ε-> 5", [0]]
      # From the slides. As public examples, they would give question 24 away.
      - [&B "1 -ε-> 2 -ε-> 3, 4 -ε-> 2, 1 -a-> 4, 2 -a-> 1, 2 -a-> 3, 3 -a-> 3, 3 -a-> 4, accept 4", [1]]
      - [*B, [1, 2]]
      - [*B, [3]]
      - [*B, [4]]
      - ["-1 -ε-> 0, -2 -ε-> 1", [-1]]
      - ["-1 -ε-> 0, -2 -ε-> 1", [-2]]
      - ["0 -ε-> -1, 0 -ε-> -2, 0 - -> 1, 0 -e-> 2", [0]]
      # A key made of digits, sums or ends confuses these.
      - [&silent_apart "0 -ε-> 4, 1 -ε-> 5, 2 -ε-> 6, 12 -ε-> 7, 3, 9", [1, 2]]
      - [*silent_apart, [12]]
      - [*silent_apart, [0, 3]]
      - [*silent_apart, [0, 1, 9]]
      - [*silent_apart, [0, 2, 9]]
    edited:
      - [["0 -ε-> 1, 2", [0]], ["0 -ε-> 2, 1", [0]]]
      - [["0 -ε-> 1, 2 -ε-> 3", [0]], ["0 -ε-> 1, 2 -ε-> 3", [2]]]
  - group: cycles, and long chains
    points: 1
    cases:
      - ["0 -ε-> 0", [0]]
      - ["1 -ε-> 2 -ε-> 3 -ε-> 1, 2 -ε-> 4 -a-> 5", [3]]
      - ["0 -ε-> 1 -ε-> 2 -ε-> 3 -ε-> 4 -ε-> 5 -ε-> 6 -ε-> 7 -ε-> 8 -ε-> 9 -ε-> 10 -ε-> 11 -ε-> 12
         -ε-> 13 -ε-> 14 -ε-> 15 -ε-> 16 -ε-> 17 -ε-> 18 -ε-> 19 -ε-> 20 -ε-> 21 -ε-> 22 -ε-> 23
         -ε-> 24 -ε-> 25 -ε-> 26 -ε-> 27 -ε-> 28 -ε-> 29 -ε-> 30", [0]]
      - ["105 -ε-> 104 -ε-> 103 -ε-> 102 -ε-> 101 -ε-> 100 -ε-> 99 -ε-> 98 -ε-> 97 -ε-> 96 -ε-> 95 -ε->
         94 -ε-> 93 -ε-> 92 -ε-> 91 -ε-> 90 -ε-> 89 -ε-> 88 -ε-> 87 -ε-> 86 -ε-> 85 -ε-> 84 -ε-> 83 -ε->
         82 -ε-> 81 -ε-> 80 -ε-> 79 -ε-> 78 -ε-> 77 -ε-> 76 -ε-> 75 -ε-> 74 -ε-> 73 -ε-> 72 -ε-> 71 -ε->
         70 -ε-> 69 -ε-> 68 -ε-> 67 -ε-> 66 -ε-> 65 -ε-> 64 -ε-> 63 -ε-> 62 -ε-> 61 -ε-> 60 -ε-> 59 -ε->
         58 -ε-> 57 -ε-> 56 -ε-> 55 -ε-> 54 -ε-> 53 -ε-> 52 -ε-> 51 -ε-> 50 -ε-> 49 -ε-> 48 -ε-> 47 -ε->
         46 -ε-> 45 -ε-> 44 -ε-> 43 -ε-> 42 -ε-> 41 -ε-> 40 -ε-> 39 -ε-> 38 -ε-> 37 -ε-> 36 -ε-> 35 -ε->
         34 -ε-> 33 -ε-> 32 -ε-> 31 -ε-> 30 -ε-> 29 -ε-> 28 -ε-> 27 -ε-> 26 -ε-> 25 -ε-> 24 -ε-> 23 -ε->
         22 -ε-> 21 -ε-> 20 -ε-> 19 -ε-> 18 -ε-> 17 -ε-> 16 -ε-> 15 -ε-> 14 -ε-> 13 -ε-> 12 -ε-> 11 -ε->
         10 -ε-> 9 -ε-> 8 -ε-> 7 -ε-> 6 -ε-> 5 -ε-> 4 -ε-> 3 -ε-> 2 -ε-> 1 -ε-> 0", [105]]
    random:
      - {count: 10, size: 8}
      - {generator: epsilon_tangle, count: 8, size: 12}
    large:
      - {generator: epsilon_fan, sizes: [270]}
      - {generator: epsilon_path, sizes: [270, 1100]}

trans:
  - group: no ε-transition
    points: 1
    cases:
      - ["0 -a-> 1", [], "a"]
      - ["0 -a-> 1", [0], "b"]
      - ["0 -a-> 1", [0], "A"]
      - ["0 -.-> 1", [0], "a"]
      - ["0 -→-> 1", [0], "→"]
      - ["0 -a-> 1 -a-> 2", [0], "a"]
      - ["0 -a-> 0, 0 -a-> 1, 0 -b-> 2", [0], "a"]
      - ["0 -b-> 2, 1 -b-> 3, 4 -b-> 5", [0, 1], "b"]
      - ["0 -a-> 2, 1 -b-> 2, 2 -a-> 3", [0, 1, 2], "a"]
      - ["0 -A-> 1", [0], "a"]
      - ["0 -e-> 1, 0 -é-> 2, 0 - -> 3", [0], "é"]
      - ["0 -e-> 1, 0 -ε-> 2, 0 - -> 3", [0], " "]
      - ['0 -\ε-> 1, 0 -ε-> 2', [0], "ε"]
      - ["-1 -a-> 0, -2 -a-> 1", [-1], "a"]
      - ["-1 -a-> 0, -2 -a-> 1", [-2], "a"]
      # A key made of digits, sums or ends confuses these.
      - [&letter_apart "0 -a-> 4, 1 -a-> 5, 2 -a-> 6, 12 -a-> 7, 3, 9", [1, 2], "a"]
      - [*letter_apart, [12], "a"]
      - [*letter_apart, [0, 3], "a"]
      - [*letter_apart, [0, 1, 9], "a"]
      - [*letter_apart, [0, 2, 9], "a"]
    edited:
      - [["0 -a-> 1", [0], "a"], ["0 -a-> 0, 1", [0], "a"]]
      - [["0 -a-> 1 -a-> 0", [0], "a"], ["0 -a-> 1 -a-> 0", [1], "a"]]
  - group: among ε-transitions
    points: 1
    cases:
      - ["0 -ε-> 1 -a-> 2", [0], "a"]
      - ["0 -a-> 1 -ε-> 2", [0], "a"]
      - [*B, [1], "a"]
      - [*B, [1, 2], "a"]
      - [*B, [3], "a"]
      - [*B, [4], "a"]
    random: {count: 10, size: 8}
    large: {generator: many_origins, sizes: [1100]}

analyse:
  - group: operators and their priorities
    points: 2
    cases: [["a"], ["ab"], ["a|b"], ["a*"], ["a+"], ["a?"], ["ab*"], ["ab+"], ["ab?"], ["ab|c"], ["a|bc"],
      ["a|b|c"], ["abcd"], ["(a)"], ["(ab)*"], ["(a|b)c"], ["a(b|c)+d"], ["(ab*)*"], ["((a|b)c)?(d)"],
      ["a**"], ["a+?"], ["a?+b"], ["(a)*+?"]]
  - group: empty parts, constants and backslashes
    points: 1
    cases: [["()"], ["|"], ["a|"], ["|a"], ["a||b"], ["(|a)b"], ["a()*b"], ["ε"], ["∅"], ["aεb"], ["a∅|b"], ["∅*"],
      ["a b"], [" "], ["a.b"], ["[é]{2}"], ['\a'], ['\n'], ['\\'], ['\\*'], ['a\|b'], ['\(a'], ['(\))'],
      ['a\+\?'], ['\ε\∅'], ["^a$#\0\n-A"], ["\n\ta\t\n"],
      ["A"], ["a "], [" a"], ["\\A\\t\\0"], ["eéÉße\u0301²😀"]]
    random:
      - {count: 8, size: 14, letters: "ab*("}
      - {generator: valid_text, count: 20, size: 8}
  - group: faults and their positions
    points: 1
    cases: [[")"], ["("], ["*"], ["+a"], ["?"], ['\'], ["a)"], ["ab)c"], ["(a))"], [")("], ["a|*"], ["a(+b)"],
      ["((a)"], ["(a(b"], ["(a|"], ['ab\'], ['\\\'], ['(a\'], ['(a\)'], ['\(a)'], ["(*"], ["*)"], ["a) *|?"],
      [')\'], ['*\']]
    random: {generator: any_text, count: 50, size: 8}
  - group: deep and long expressions
    points: 1
    cases:
      # 100 levels, then 101, then 101 groups side by side.
      - ["((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((\
         ((((((((((((a)))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))\
         )))))))))))))))))))))))))"]
      - ["a|((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((\
         (((((((((((((((a))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))\
         )))))))))))))))))))))))))))))"]
      - ["()()()()()()()()()()()()()()()()()()()()()()()()()()()()()()()()()()()()()()()()()()()()\
         ()()()()()()(a)()()()()()()()()()()()()()()()()()()()()()()()()()()()()()()()()()()()()(\
         )()()()()()()()()()()()()()"]
      # An escaped parenthesis neither opens nor closes a level.
      - ["\\((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((\
         (((((((((((((((a))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))\
         ))))))))))))))))))))))))))))"]
      - ["\\)(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((\
         (((((((((((((((("]
      # Faults far into the text.
      - ["ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|\
         ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|\
         ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|\\"]
      - ["ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|\
         ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|\
         ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|ab|(a"]
    large:
      - {generator: long_rows, sizes: [130]}
      - {generator: long_text, sizes: [1100]}

afn_de:
  - group: one operator
    points: 1
    cases: [["ε"], ["a"], ["ab"], ["a|b"], ["a|a"], ["a*"], ["a+"], ["a∅"], ["∅|a"], ["∅*"], ["∅+"], ["∅?"], ["ε+"],
      ['aA\ε\∅#$0\ \.→'],
      ["A"]]
    random: {generator: odd_word, count: 1, size: 17}
  - group: loops next to other operators
    points: 2
    cases: [["a*|b"], ["a|b+"], ["a*b*"], ["a+b+"], ["(a*b)*"], ["(a+b)?"], ["(ab+)?"], ["(ab*)?"], ["(a*b)?"],
      ["(ab*)+"], ["a?+"], ["ab|ac"], ["(a|b)(a|b)"], ["a?a?b"], ["(\\*é)+\\ε"],
      ["(ab)c(ab)"], ["c(a|b)c|d(a|b)d"], ["ca*c|da*d"], ["cεc|dεd"], ["ca+c|da+d"], ["ca?c|da?d"]]
    all: 3
    random:
      - {count: 10, size: 14}
      - {generator: any_tree, count: 30, size: 7}
  - group: nested loops, and long expressions
    points: 1
    cases: [["a"], ["a+++++"], ["((((a+b)+c)+a)+b)+"], ["(a|b)*a(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)"]]
    large: {generator: large_trees, sizes: [130]}

determinise:
  - group: no ε-transition
    points: 1
    cases:
      - ["0"]
      - ["5 -a-> 5, accept 5"]
      - ["1 -a-> 0 -b-> 1, accept 1"]
      - ["1 -a-> 0, accept 0"]
      - ["0 -a-> 1, 0 -a-> 2, accept 1"]
      - ["0 -a-> 1, 0 -a-> 2, accept 2"]
      - ["0 -a-> 0 -b-> 0, 0 -a-> 1 -b-> 2, accept 2"]
      - ['0 -\ε-> 1, accept 1']
      - ["-1 -A-> -2 -é-> 1000 -*-> -1, accept 1000"]
      - ["1 -A-> 0, accept 0"]
      - ["1 -a-> 0, start 0, accept 0"]
      - ["-1 -a-> -2, accept -1"]
      - ["-1 -a-> -2, accept -2"]
    edited: &changed
      - [["0 -a-> 1, accept 1"], ["0 -a-> 1, accept 0"]]
      - [["0 -a-> 1 -b-> 1, accept 1"], ["0 -a-> 1 -b-> 0, accept 1"]]
  - group: ε-transitions and ε-cycles
    points: 1
    cases:
      - ["0 -ε-> 1 -a-> 2, accept 2"]
      - ["0 -a-> 1 -ε-> 2 -ε-> 3, accept 3"]
      - ["0 -ε-> 1 -a-> 2, accept 1"]
      - ["0 -ε-> 1 -ε-> 2 -ε-> 0, 1 -a-> 3 -ε-> 3 -b-> 2, accept 2"]
    random:
      - {count: 10, size: 6}
      - {generator: nfa_tangle, count: 14, size: 6}
  - group: one state for each set that is reached
    points: 1
    cases:
      - ["0 -a-> 1, 2 -a-> 3 -b-> 4 -a-> 0, accept 1 4"]
      # Four sets with one closure.
      - ["0 -a-> 1, 0 -b-> 2, 0 -c-> 3, 1 -ε-> 2 -ε-> 3 -ε-> 0 -ε-> 1, accept 3"]
      # Two sets, each reached in two orders. 0, 8, 16... collide in a small Python set.
      - ["0 -a-> 1, 0 -a-> 2, 1 -a-> 8, 2 -a-> 16, 1 -b-> 16, 2 -b-> 8, 1 -c-> 24, 2 -c-> 32,
         1 -d-> 32, 2 -d-> 24, accept 8 24"]
      - ["0 -a-> 1, 0 -a-> 2, 0 -b-> 12, accept 12"]
      # The sixth letter from the end: 64 sets, more than the square of the number of states.
      - ["0 -a-> 0 -b-> 0, 0 -a-> 1 -a-> 2 -a-> 3 -a-> 4 -a-> 5 -a-> 6, 1 -b-> 2 -b-> 3 -b-> 4
         -b-> 5 -b-> 6, accept 6"]
      - ["0 -a-> 1, 0 -a-> 2, 0 -b-> 3, accept 3"]
      - ["0 -a-> 1, 0 -a-> 2, 0 -a-> 9, 0 -b-> 1, 0 -b-> 3, 0 -b-> 9, accept 3"]
      - ["0 -a-> -1, 0 -b-> -2, accept -2"]
    random:
      - {generator: lookalike_sets, count: 1, size: 1}
      - {generator: odd_path, count: 1, size: 17}
    large:
      - {generator: long_closure, sizes: [270]}
      - {generator: long_automata, sizes: [270]}
      - {generator: many_sets, sizes: [8]}
      - {generator: long_cycle, sizes: [1030]}

minimise:
  - group: complete automata
    points: 1
    cases:
      - ["0, accept 0"]
      - ["1 -a-> 0 -a-> 1, accept 0"]
      - ["0 -a-> 1 -a-> 2 -a-> 3 -a-> 0, accept 0 2"]
      - ["3 -a-> 2 -a-> 1 -a-> 0 -a-> 0, accept 0"]
      - ["0 -a-> 1 -a-> 1 -b-> 2 -b-> 2 -a-> 1, 0 -b-> 2, accept 1 2"]
      # 1 and 2 lead to the same states, but by different letters.
      - ["0 -a-> 1 -a-> 3 -a-> 3 -b-> 3, 0 -b-> 2 -b-> 3, 1 -b-> 4, 2 -a-> 4 -a-> 4 -b-> 4, accept 3"]
      # 1 and 2 differ only in that one accepts.
      - ["0 -a-> 1 -a-> 0 -b-> 2 -a-> 0, 1 -b-> 0, 2 -b-> 0, accept 1"]
  - group: missing transitions, dead and unreachable states
    points: 2
    cases:
      - ["0"]
      - ["0 -a-> 1, accept 1"]
      - ["0 -a-> 0, 1 -a-> 0, accept 1"]
      - ["0 -a-> 0, 1 -a-> 2, accept 0"]
      - ["0 -a-> 1, 0 -b-> 2 -a-> 3 -a-> 2, accept 1"]
      - ["0 -a-> 1 -a-> 1, 0 -b-> 2, accept 1 2"]
      - ["0 -a-> 1 -a-> 3, 0 -b-> 2 -a-> 3, 2 -b-> 4, accept 3"]
      # Numbers that a careless sink would take.
      - ["-1 -a-> 0 -é-> 4 -*-> 1000, accept -1 0 4 1000"]
      - ["1 -a-> 2 -a-> 4, accept 4"]
      - ["-1 -a-> -2, accept -1"]
      - ["-1 -a-> -2, accept -2"]
      - ["-1 -A-> -2, accept -2"]
      - ["-1 -a-> -2, start -2, accept -2"]
      - ["0 -a-> -1, 0 -A-> -2 - -> -1, accept -1"]
      # In some base, 0 and a large state make the same number as the twins 1 and 2.
      - ["0 -a-> 1, 0 -b-> 2, 0 -c-> 12 -c-> 102 -c-> 258 -c-> 1002 -c-> 1026 -c-> 10002 -c-> 65538
         -c-> 1000002 -c-> 4294967298 -c-> 1, accept 1 2"]
    random:
      - {count: 10, size: 7}
      - {generator: with_twin_states, count: 24, size: 6}
      - {generator: odd_path, count: 1, size: 17}
    edited: *changed
  - group: states that only a long word separates
    points: 1
    cases:
      - ["0 -a-> 1 -a-> 2 -a-> 3 -a-> 4 -a-> 5 -a-> 6 -a-> 7 -a-> 8 -a-> 9 -a-> 10 -a-> 11 -a-> 12
         -a-> 13 -a-> 14 -a-> 15 -a-> 16 -a-> 17 -a-> 18 -a-> 19 -a-> 20, accept 20"]
      - ["0 -a-> 1 -a-> 2 -a-> 3 -a-> 4 -a-> 5 -a-> 6 -a-> 7 -a-> 8 -a-> 9 -a-> 10 -a-> 11 -a-> 12
         -a-> 13 -a-> 14 -a-> 15 -a-> 16 -a-> 17 -a-> 18 -a-> 19 -a-> 20 -a-> 21 -a-> 22 -a-> 23 -a-> 0, accept 0 1 12 13"]
      - ["0 -a-> 1 -a-> 2 -a-> 3 -a-> 4 -a-> 5 -a-> 0, 0 -b-> 6 -b-> 0, 1 -b-> 7 -b-> 1, 2 -b-> 8 -b-> 2,
         3 -b-> 9 -b-> 3, 4 -b-> 10 -b-> 4, 5 -b-> 11 -b-> 5, 6 -a-> 7 -a-> 8 -a-> 9 -a-> 10 -a-> 11 -a-> 6,
         accept 0 3"]
      # As many states, and so as many rounds, as the statement allows.
      - ["0 -a-> 1 -a-> 2 -a-> 3 -a-> 4 -a-> 5 -a-> 6 -a-> 7 -a-> 8 -a-> 9 -a-> 10 -a-> 11 -a-> 12 -a->
         13 -a-> 14 -a-> 15 -a-> 16 -a-> 17 -a-> 18 -a-> 19 -a-> 20 -a-> 21 -a-> 22 -a-> 23 -a-> 24 -a->
         25 -a-> 26 -a-> 27 -a-> 28 -a-> 29 -a-> 30 -a-> 31 -a-> 32 -a-> 33 -a-> 34 -a-> 35 -a-> 36 -a->
         37 -a-> 38 -a-> 39, accept 39"]
    random: {count: 3, size: 16, letters: ab}

afd_minimal:
  - group: small expressions
    points: 1
    cases: [[""], ["a"], ["a*"], ["a|b"], ["(a|b)*"], ["aa*|"], ["a|aa|aaa"], ["(ab*)*"], ['\* é'],
      [" a "], ['\**'], ['\ε'], ["b*ab*ab*"], ["((a*|b*)c)*"], ["a(bc)?d"],
      ['a|A|.|\||\\|\∅'],
      ["A"], ["a "], ["ab"], ["ba"], ["a b"], ["(ab)*"], ["ab*"], ["e"], ["é"], ["ε"], ["∅"]]
  - group: larger expressions
    points: 1
    cases: [["a+ba*|a*ba+"], ["(a*b*)*"], ["(aa|aaa)*"], ["(a|b)*a(a|b)(a|b)(a|b)"],
      ["a?+b|ε"]]
    random: {count: 6, size: 12, letters: abc}
    large: {cases: [["abbabaabbaababbabaababbaabbabaabbab"]]}

separe:
  - group: small automata, partial or on different letters
    points: 1
    cases:
      - ["0", "0"]
      - ["0", "0, accept 0"]
      - ["0, accept 0", "0"]
      - ["0 -a-> 1", "5 -b-> 5"]
      - ["0", "0 -a-> 1 -b-> 2, accept 2"]
      - ["0 -a-> 1 -b-> 2, accept 2", "0"]
      - ["0 -a-> 0, accept 0", "0 -a-> 0 -é-> 0, accept 0"]
      - ["1 -a-> 0, accept 0", "0 -a-> 1, accept 1"]
      - ["0 -a-> -1, accept -1", "0 -a-> -1 -a-> -1, accept -1"]
      - ["0 -a-> 1, accept 1", "0 -a-> 1, 0 -b-> 2 -b-> 2, accept 1"]
      - ["0 -a-> 1, accept 1", "0 -a-> 1, start 1, accept 1"]
      # Pairs that a careless key confuses: (0, 1) and (1, 0), then (1, 12) and (11, 2).
      - ["0 -a-> 1, accept 1", "1 -a-> 0"]
      - ["1 -a-> 11, accept 11", "12 -a-> 2"]
      - ["0 -a-> 1, accept 1", "0 -a-> 1, accept 1"]
      - ["0 -a-> 1, accept 1", "0 -A-> 1, accept 1"]
      - ["0 - -> 1, accept 1", "0"]
      - ['0 -\ε-> 1, accept 1', "0"]
      - ["-1 -a-> -2, accept -2", "0 -a-> 0"]
      - ["-1 -a-> -2, accept -1", "0 -a-> 0"]
      # Pairs that are one number in some base.
      - ["0 -a-> 0 -b-> 1, accept 1", &bases "10 -a-> 100 -a-> 256 -a-> 1000 -a-> 1024 -a-> 10000
         -a-> 65536 -a-> 1000000 -a-> 4294967296 -b-> 0, 10 -b-> 7, 100 -b-> 7, 256 -b-> 7, 1000
         -b-> 7, 1024 -b-> 7, 10000 -b-> 7, 65536 -b-> 7, 1000000 -b-> 7, accept 7"]
      - [*bases, "0 -a-> 0 -b-> 1, accept 1"]
    random:
      - {count: 8, size: 5}
      - {generator: nearly_equivalent, count: 24, size: 5}
    edited:
      - [["0 -a-> 1, accept 1", "2 -a-> 3, accept 3"], ["0 -a-> 1, accept 1", "2 -a-> 3, accept 2"]]
      - [["0 -a-> 1, accept 1", "2 -a-> 3, accept 3"], ["0 -b-> 1, accept 1", "2 -a-> 3, accept 3"]]
    large: {generator: far_apart, sizes: [130, 1100]}
  - group: a shortest word among several
    points: 1
    from: {a1: afd_minimal, a2: afd_minimal}
    cases:
      - ["aaa|b|ccc", "aaaa|cccc"]
      - ["a|bbb", "bbbb"]
      - ["aaa|b", "aaaa"]
      - ["aaaa|bb|cccc", "aaaaa|bbbbb|ccccc"]
      - ["(a|b)*abb", "(a|b)*bb"]
      - ["(a|b)*", "(a|b)?(a|b)?b*|a(a|b)*|bb(a|b)*"]
      - ["a(ba)*", "(ab)*a"]
  - group: long words
    points: 1
    from: {a1: afd_minimal, a2: afd_minimal}
    cases:
      - ["a*", "a?a?a?a?a?a?"]
      # The word is longer than either automaton.
      - ["a(aaa)*|aaa(aaa)*|", "(aaaaa)*(|a|aaa|aaaa)"]
      - ["(aaaaa)*(|aa)", "(aaaaaaa)*(|aa|aaaaa)"]
      - ["abbabaabbaababbabaababbaabbaba", "abbabaabbaababbabaababbaabbabb"]
      - ["abbabaabbaababbabaababbaabbabaabbab", "abbabaabbaababbabaababbaabbabaabbaa"]

equivalentes:
  - group: short expressions
    points: 1
    cases: [["a", "a"], ["a", "b"], ["a|b", "b|a"], ["ab", "ba"], ["a*", "a+"], ["a+", "a*"], ["", "∅"], ["a?", "a|"],
      ["a", "a|b"], ["a|b", "a"], ["a|b∅", "a"], ["a*", "a*|b∅"], ["∅*", "()"],
      ["a∅", "∅b"], ['\*', '\*\*'], ["a ", "a"],
      ["a", "A"], [".", "a|."], ['\ε', "ε"], ["a", "a∅|a"], ["", "ε+"], ["(a|b)c", "a|bc"],
      ["A", "a"], ["e", "é"], ["aa", ""], ["a", " a"], ["ab", "ab"], ["(ab)*", "ab*"],
      ["ba", "ab"], ["a", "ba"], ["a|", "a?"], ["a", "|a?"], ["a|a", "a"], ["a|", "aa"]]
  - group: identities and near misses
    points: 1
    cases:
      - ["(a|b)*", "(a*b*)*"]
      - ["a(ba)*", "(ab)*a"]
      - ["(ab*)*", "(a|b)*"]
      - ["(ab*)*", "|a(a|b)*"]
      - ["(aa|aaa)*", "|aaa*"]
      - ["(aaaaa|aaaaaaa)*aaaaaaaaaaaaaaaaaaaaaa", "(aaaaa|aaaaaaa)*aaaaaaaaaaaaaaaaaaaaaa|aaaaaaaaaaaaaaaaaaaaaaa"]
      - ["(a|b)*a(a|b)(a|b)", "(a|b)*a(aa|ab|ba|bb)"]
    random: {generator: near_texts, count: 20, size: 6}
    large:
      cases:
        - ["abbabaabbaababbabaababbaabbabaabbab", "abbabaabbaababbabaababbaabbabaabbaa"]
        # Only a word of 46 letters or more tells them apart.
        - ["(aaaaaaaaaaaaaaaaaaaaaaaa)*aaaaaaaaaaaaaaaaaaaaaa",
           "(aaaaaaaaaaaaaaaaaaaaaaaaa)*aaaaaaaaaaaaaaaaaaaaaa"]

cherche:
  - group: one match, or none
    points: 1
    cases: [["a", ""], ["a", "a"], ["a", "b"], ["a", "ba"], ["ab", "abc"], ["ab", "aab"], ["aab", "aaab"], ["ab", "acb"],
      ["∅", "a"], ['\* ', "é* "], ["abc", "ab"], ["a", " A\na"], ["a\n", "a\n"],
      ["(a)+", "a"], ['\a', "ba"], ["aε", "a"],
      [".", "a."], ["A", "aA"], ['\ε', "aε"], ["∅*", "a"], ["a|∅", "ba"], ["∅", ""],
      ["a", "A"], ["A", "a"], ["a", " a"], ["a ", "a"], ["ab", ""], ["e", "ée"], ["a", "ßİ😀a"],
      ["ba", "abc"]]
  - group: leftmost, then longest, even if empty
    points: 1
    cases: [["", ""], ["a*", ""], ["", "a"], ["a*", "aab"], ["a", "aa"], ["a+", "baabaaa"], ["ab|a", "ab"],
      ["a|abc", "abc"], ["a|abc", "abd"], ["a|abc", "aba"], ["abcd|bc", "abcd"], ["abcd|bc", "abce"], ["ab|bcd", "abcd"],
      ["a|bb", "abb"], ["(ab)+", "aababa"], ["a*b", "aab"], ["abcd|b|c", "abcx"]]
    random:
      - {count: 10, size: 9, letters: ab}
      - {generator: rival_matches, count: 24, size: 7}
  - group: expressions with many paths
    points: 1
    cases:
      - ["(a*)*b", "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"]
      - ["(a*)*b", "caaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaab"]
      - ["(a|aa)*c", "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"]
      - ["(a|aa)*c", "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaabaac"]
      # As long as the statement allows.
      - ["a+", "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"]
      - ["b", "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaab"]

expression_de:
  - group: no cycle
    points: 1
    cases:
      - ["0"]
      - ["0, accept 0"]
      - ["1 -a-> 0, accept 0"]
      - ["0 -a-> 1, 0 -b-> 1, 0 -c-> 1, accept 1"]
      - ["0 -a-> 1 -b-> 2, 0 -c-> 2, accept 0 2"]
      - ["0 -a-> 1, 2 -b-> 1, accept 2"]
      # Numbers that a careless start or end would take.
      - ["-1 -*-> -2 -é-> 3 -|-> 4, accept -2 4"]
      - ["1 -a-> 4 -b-> 5, accept 4"]
      - ['0 -\ε-> 1 -∅-> 2 -(-> 3 -\-> 4, accept 4']
      - ["-1 -a-> -2, accept -1"]
      - ["-1 -a-> -2, accept -2"]
      - ["-1 -A-> -2, accept -2"]
      - ["-1 -a-> -2, start -2, accept -2"]
      - ["0 -a-> -1, 0 -A-> -2 - -> -1, accept -1"]
    edited: *changed
  - group: loops and cycles
    points: 2
    cases:
      - ["0 -a-> 0 -b-> 0, accept 0"]
      - ["0 -a-> 0 -b-> 1 -c-> 1, accept 1"]
      - ["0 -a-> 1 -b-> 0, accept 0"]
      - ["0 -a-> 1 -b-> 0, accept 1"]
      - ["1 -a-> 0 -b-> 0 -c-> 1 -d-> 1, accept 0 1"]
      - ["0 -a-> 1 -b-> 2 -c-> 0, 1 -a-> 1, accept 2"]
  - group: larger automata
    points: 1
    cases:
      # The multiples of 3 in binary; an even number of a and of b; a(bc)?d.
      - ["0 -0-> 0 -1-> 1 -1-> 0, 1 -0-> 2 -1-> 2 -0-> 1, accept 0"]
      - ["0 -a-> 1 -a-> 0 -b-> 2 -b-> 0, 1 -b-> 3 -b-> 1, 2 -a-> 3 -a-> 2, accept 0"]
      - ["0 -a-> 1 -b-> 2 -c-> 3 -d-> 4, 1 -d-> 4, accept 4"]
      # Five states, with cycles that cross.
      - ["4 -a-> 2 -b-> 0 -a-> 3 -b-> 1 -c-> 4, 3 -c-> 2, 0 -c-> 0, accept 1 2"]
      - ["2 -a-> 0 -a-> 1 -a-> 4 -a-> 3 -a-> 2, 4 -b-> 0, 4 -c-> 0, accept 2 3"]
    random: {count: 6, size: 3}
