# Hidden cases. Within a group they run in the order: `cases`, `all`, `random`, `edited`, `large`.
# Some differ only by -1 and -2, which have one hash, or by a capital: a lossy cache confuses them.
# A number is the same state throughout one case, and is its index. "\0" and "\xff" are the
# two ends of a table of 256 cells.
format: 1

nfa_create:
  - group: many new states
    points: 1
    cases: [[]]
    calls: 600
    large: {cases: [[]], calls: 1100}

add_trans:
  - group: one more transition, and no other change
    points: 1
    cases:
      - [0, a, 1]
      - [1, a, 0]
      - [1, a, 1]
      - [1, "\0", 2]
      - [1, "\xff", 2]
      - [1, A, "2, accept 2"]
      - ["1, accept 1", " ", 2]
      - ["1 -a-> 2", a, 3]
      - ["1 -a-> 2", b, 2]
      - ["1 -ε-> 2", a, 2]
      - [1, a, "2 -a-> 1"]
      - [1, a, "2 -b-> 3, 2 -ε-> 4"]
      - ["1 -a-> 2, 1 -b-> 3, 1 -a-> 1, 1 -c-> 1000, 1 -ε-> 4, accept 3", é, 1000]
      - ["1 -a-> 2, 1 -a-> 3, 1 -a-> 4, 1 -a-> 5, 1 -a-> 6, 1 -a-> 7, 1 -a-> 8, 1 -a-> 9, 1
         -a-> 10, 1 -a-> 11, 1 -a-> 12, 1 -a-> 13", "a", 14]
      - ["1 -a-> 2, 1 -b-> 3", b, 2]
      - ["1 -a-> 2", A, 2]
      - ["1 -a-> 0", a, 256]
      - ["1 -a-> -1", a, -2]
      - ["1 -A-> 2", a, 2]
    large: {generator: crowded_state, sizes: [300]}

add_eps_trans:
  - group: one more ε-transition, and no other change
    points: 1
    cases:
      - [0, 1]
      - [1, 0]
      - [1, 1]
      - [1, "2, accept 2"]
      - ["1, accept 1", 2]
      - ["1 -ε-> 2", 3]
      - ["1 -a-> 2", 2]
      - [1, "2 -ε-> 1"]
      - [1, "2 -ε-> 3, 2 -a-> 4"]
      - ["1 -ε-> 2 -ε-> 3", 3]
      - ["1 -ε-> 2, 1 -ε-> 3, 1 -ε-> 1, 1 -a-> 4, accept 3", 1000]
      - ["1 -ε-> 2, 1 -ε-> 3, 1 -ε-> 4, 1 -ε-> 5, 1 -ε-> 6, 1 -ε-> 7, 1 -ε-> 8, 1 -ε-> 9, 1
         -ε-> 10, 1 -ε-> 11, 1 -ε-> 12, 1 -ε-> 13", 14]
      - ["1 -ε-> -1", -2]
      - ["1 -ε-> 0", 256]
    large: {generator: crowded_silent_state, sizes: [270]}

thompson_epsilon:
  - group: the empty word, with new states
    points: 1
    cases: [[]]
    calls: 12

thompson_char:
  - group: one character, with new states
    points: 1
    cases: [[a], [e], [A], ["0"], [" "], ["*"], ["\\"], ["\n"], [é], ["\0"], ["\x80"], ["\xff"],
      ["."], ["?"], ["|"], ["("], ["#"], ["$"], ["_"], ["\t"], ["\x7f"]]
    calls: 12

thompson_or:
  - group: simple operands
    points: 1
    cases: &simple_operands
      - ["1 -a-> 2, accept 2", "3 -b-> 4, accept 4"]
      - ["1 -a-> 2, accept 2", "3 -a-> 4, accept 4"]
      - ["1 -ε-> 2, accept 2", "3 -b-> 4, accept 4"]
      - ["1 -a-> 2, accept 2", "3 -ε-> 4, accept 4"]
      - ["1 -ε-> 2, accept 2", "3 -ε-> 4, accept 4"]
      - ["1 -a-> 2 -b-> 3, accept 3", "4 -a-> 5 -c-> 6, accept 6"]
      - ["1 -a-> 2, 1 -ε-> 2, accept 2", "3 -b-> 4, 3 -ε-> 4, accept 4"]
      - ["1 -\0-> 2, 1 -b-> 2, accept 2", "3 -ε-> 4 -\xff-> 5, 3 -ε-> 6 -c-> 5, accept 5"]
      - ["1 -a-> 2 -b-> 3 -a-> 4 -b-> 5 -a-> 6 -b-> 7 -a-> 8 -b-> 9 -a-> 10, accept 10", "11
         -c-> 12 -ε-> 13 -c-> 14 -ε-> 15 -c-> 16 -ε-> 17 -c-> 18 -ε-> 19 -c-> 20, accept 20"]
  - group: operands with cycles or a single state
    points: 1
    cases: &awkward_operands
      - ["1, accept 1", "2, accept 2"]
      - ["1, accept 1", "2 -b-> 3, accept 3"]
      - ["1 -a-> 2, accept 2", "3, accept 3"]
      - ["1, accept 2", "3 -b-> 4, accept 4"]
      - ["1 -a-> 2, accept 2", "3, accept 4"]
      - ["1 -a-> 1 -b-> 2, accept 2", "3 -c-> 4, accept 4"]
      - ["1 -a-> 2, accept 2", "3 -b-> 3 -c-> 4, accept 4"]
      - ["1 -a-> 1 -ε-> 2, accept 2", "3 -b-> 3 -ε-> 4, accept 4"]
      - ["1, accept 1", "2 -a-> 3 -ε-> 2 -b-> 4, accept 4"]
      - ["1 -a-> 2 -ε-> 1 -b-> 3, accept 3", "4 -c-> 5 -ε-> 4 -d-> 6, accept 6"]
      - ["1 -ε-> 2 -ε-> 1, 2 -a-> 3, accept 3", "4 -ε-> 5 -b-> 4, 5 -ε-> 6, accept 6"]
      # What question 7 builds: only ε-transitions leave initial, and one goes straight to final.
      - ["1 -ε-> 2 -a-> 3 -ε-> 2, 3 -ε-> 4, 1 -ε-> 4, accept 4",
         "5 -ε-> 6 -b-> 7 -ε-> 6, 7 -ε-> 8, 5 -ε-> 8, accept 8"]
    random: {count: 12, size: 5}
    large: {generator: long_operands, sizes: [110]}

thompson_seq:
  - group: simple operands
    points: 1
    cases: *simple_operands
  - group: operands with cycles or a single state
    points: 1
    cases: *awkward_operands
    random: {count: 12, size: 5}
    large: {generator: long_operands, sizes: [110]}

thompson_star:
  - group: simple operands
    points: 1
    cases:
      - ["1 -a-> 2, accept 2"]
      - ["1 -ε-> 2, accept 2"]
      - ["1 -a-> 2 -b-> 3, accept 3"]
      - ["1 -\0-> 2, 1 -\xff-> 2, accept 2"]
      - ["1 -a-> 2, 1 -ε-> 2, accept 2"]
      - ["1 -ε-> 2 -a-> 3, 1 -ε-> 4 -b-> 3, accept 3"]
      - ["1 -ε-> 2 -a-> 3 -ε-> 6, 1 -ε-> 4 -ε-> 5 -ε-> 6, accept 6"]
      - ["1 -a-> 2 -b-> 3 -ε-> 4 -a-> 5 -b-> 6 -ε-> 7 -a-> 8 -b-> 9 -ε-> 10, accept 10"]
  - group: operands with cycles or a single state
    points: 1
    cases:
      - ["1, accept 1"]
      - ["1, accept 2"]
      - ["1 -a-> 1 -b-> 2, accept 2"]
      - ["1 -a-> 1 -ε-> 2, accept 2"]
      - ["1 -a-> 2 -ε-> 1 -b-> 3, accept 3"]
      - ["1 -a-> 2 -b-> 2 -ε-> 3, accept 3"]
      - ["1 -ε-> 2 -a-> 3 -ε-> 2, 3 -ε-> 4, 1 -ε-> 4, accept 4"]
    random: {count: 12, size: 6}
    large: {generator: long_operand, sizes: [110]}

thompson:
  - group: small expressions
    points: 1
    all: 3
  - group: nested operators
    points: 1
    cases:
      - ["(ab)*"]
      - ["a*b"]
      - ["a*|b"]
      - ["a|b*"]
      - ["a*b*"]
      - ["a*|b*"]
      - ["(a|ε)*"]
      - ["(a*b)*"]
      - ["(ab*)*"]
      - ["a(b|ε)a"]
      - ["a(b(cd))"]
      - ["a|(b|(c|d))"]
      - ["(a|b)(a|b)"]
      - ["a*ba*"]
      - ["(\0|\xff)*é\\*\\|A\\ "]
      - ["(ab)*(ab)*c(ab)*"]
      - ["ε|εa"]
      - ["(a|b*)(c|ε)*"]
      - ["ab|ba|(ab)*"]
      - ['\.\?\+\(\)#$_^0\ aA']
      - ["A"]
      - ["a|A"]
      - ["(ab)c(ab)"]
      - ["c(a|b)c|d(a|b)d"]
      - ["ca*c|da*d"]
      - ["cεc|dεd"]
    random:
      - {count: 12, size: 16}
      - {generator: odd_word, count: 1, size: 14}
  - group: large expressions
    points: 1
    cases:
      - ["a********"]
      - ["((((((a*b)*c)*a)*b)*c)*a)*"]
      - ["(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)"]
      - ["a(b|a(b|a(b|a(b|a(b|a(b|a(b|a(b|c))))))))"]
      - ["abcabcabcabcabcabcabcabcabcabcabcabcabcabc"]
    random: {count: 3, size: 40}
    large:
      - {generator: deep, sizes: [110]}
      - {generator: long_expression, sizes: [270]}

dfa_create:
  - group: a new sink at each call
    points: 1
    cases: [[]]
    calls: 4

accept:
  - group: short words
    points: 1
    cases:
      - ["1, accept 1", ""]
      - ["1, accept 1", "a"]
      - ["1 -a-> 2, accept 2", ""]
      - ["1 -a-> 2, accept 2", "a"]
      - ["1 -a-> 2, accept 2", "b"]
      - ["1 -a-> 2, accept 2", "aa"]
      - ["1 -a-> 2, accept 2", "ba"]
      - ["1 -a-> 2 -b-> 3, accept 3", "a"]
      - ["1 -a-> 2 -b-> 3, accept 3", "ab"]
      - ["1 -a-> 2 -b-> 3, accept 3", "ba"]
      - ["1 -a-> 1 -b-> 2, accept 2", "aab"]
      - ["1 -a-> 1 -b-> 2, accept 1", "aab"]
      - ["1 -a-> 2 -b-> 1, accept 1", "aba"]
      - ["1 -a-> 2 -b-> 1, accept 1", "abab"]
    edited:
      - [["1 -a-> 2, accept 2", "a"], ["1 -a-> 2, accept 1", "a"]]
      - [["1 -a-> 2 -a-> 2, accept 2", "aa"], ["1 -a-> 2 -a-> 1, accept 2", "aa"]]
  - group: long words and all 256 characters
    points: 1
    cases:
      - ["1 -A-> 2, accept 2", "A"]
      - ["1 -a-> 2, accept 2", "A"]
      - ["1 -é-> 2, accept 2", "é"]
      - ["1 -\xff-> 2, accept 2", "\xff"]
      - ["1 -\0-> 2, accept 2", "\xff"]
      - ["1 -\0-> 2 -a-> 3, accept 3", "\0a"]
      - ["1 - -> 2 -\x80-> 3 -\n-> 4, accept 4", " \x80\n"]
      - ["1 -A-> 2, accept 2", "a"]
      - ["1 -a-> 2, accept 2", "a "]
      - ["1 -a-> 2, accept 2", " a"]
      - ["1 -e-> 2, accept 2", "é"]
    random:
      - {count: 10, size: 6}
      - {generator: false_sinks, count: 1, size: 256}
      - {generator: run_of_letters, count: 1, size: 300}
    large: {generator: long_word, sizes: [1100, 10100]}

mem_state:
  - group: states with no transition
    points: 1
    cases:
      - [0, []]
      - [0, [0]]
      - [0, [1]]
      - [1, [0]]
      - [1, [12, 21]]
      - [-1, [-1]]
      - [-1, [-2, 3]]
      - [1000, [1000]]
      - [2, [3, 1]]
      - [7, [7, 3, 0]]
      - [3, [7, 3, 9]]
      - [0, [7, 3, 0]]
      - [1, [257, 1000000001]]
      - [20, [40, 39, 38, 37, 36, 35, 34, 33, 32, 31, 30, 29, 28, 27, 26, 25, 24, 23, 22, 21, 0, 1,
         2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]]
      # Equal to 0 by remainder or by hash, and two numbers that are one float.
      - [0, &alike [64, 256, 1000, 1024, 65536, 4294967296, 2305843009213693951, 9007199254740992]]
      - [9007199254740993, *alike]
      - [-1, [-2]]
      - [1, [-1]]
      - [12, [1, 2]]
      # A key made of digits, sums or ends confuses these.
      - [1, [1, 2]]
      - [1, [12]]
      - [1, [0, 3]]
      - [1, [0, 1, 9]]
      - [1, [0, 2, 9]]
    edited:
      - [[1, [2]], [1, [2, 1]]]
    large:
      - {generator: none_of_many, sizes: [270]}
      - {generator: last_of_many, sizes: [1100]}
  - group: states that look alike, and cycles
    points: 1
    cases:
      - ["1 -a-> 1", [1]]
      - ["1 -a-> 1", ["2 -a-> 2"]]
      - ["1 -ε-> 2 -ε-> 1", [2]]
      - ["1 -ε-> 2 -ε-> 1", [2, 1]]
      - [1, ["2 -a-> 1", "3 -ε-> 1"]]
      - ["1 -a-> 3, accept 1", ["2 -a-> 3, accept 2"]]
    random: {count: 12, size: 10}

trace:
  - group: small indexes
    points: 1
    cases:
      - [[]]
      - [[0]]
      - [[1, 2]]
      - [[2, 1]]
      - [[3, 0, 2]]
      - [[2, 3, 1]]
      - [[4, 3, 2, 1]]
      - [["2 -ε-> 3 -a-> 2, accept 2", "1 -a-> 4"]]
  - group: any indexes and long lists
    points: 1
    cases:
      - [[10, 9]]
      - [[8, 1, 16]]
      - [[2, -1, 0, -3]]
      - [[1000000000, 300, 7, 1000]]
      - [[0, 17, 34, 10, 27, 3, 20, 37, 13, 30, 6, 23, 40, 16, 33, 9, 26, 2, 19, 36, 12, 29, 5, 22,
         39, 15, 32, 8, 25, 1, 18, 35, 11, 28, 4, 21, 38, 14, 31, 7, 24]]
      - [[-1, 0]]
      - [[-2, 0]]
      - [[12]]
      - [[8, 0]]
      # A key made of digits, sums or ends confuses these.
      - [[0, 3]]
      - [[0, 1, 9]]
      - [[0, 2, 9]]
    random:
      - {count: 10, size: 14}
      - {generator: lookalikes, count: 2, size: 1}
    edited:
      - [[[3, 1, 0]], [[3, 2, 0]]]
    large: {generator: many_states, sizes: [1100]}

epsilon_closure:
  - group: short paths
    points: 1
    cases:
      - [[]]
      - [[1]]
      - [[2, 1]]
      - [["1 -ε-> 2"]]
      - [["1 -ε-> 0"]]
      - [["-1 -ε-> -2"]]
      - [["1 -ε-> 257"]]
      - [["1 -a-> 2"]]
      - [["1 -ε-> 2", 2]]
      - [[2, "1 -ε-> 2"]]
      - [["1 -ε-> 2, start 2"]]
      - [["1 -a-> 2 -ε-> 3"]]
      - [["1 -ε-> 2 -ε-> 3 -a-> 4, accept 1 2"]]
      - [["1 -ε-> 2, 1 -ε-> 3, 1 -ε-> 4, 1 -a-> 5"]]
      - [["1 -ε-> 2", "3 -ε-> 4"]]
      - [["1 -ε-> 1000000000", "300 -ε-> 1000000000"]]
      - [["1 -ε-> 2 -ε-> 4, 1 -ε-> 3 -ε-> 4, 2 -ε-> 5, 3 -ε-> 6"]]
      - [["1 -ε-> 2, 1 -ε-> 3, 2 -ε-> 3, 3 -ε-> 4"]]
      - [["0 -ε-> -1"]]
      - [["0 -ε-> -2"]]
      # A key made of digits, sums or ends confuses these.
      - [[1, 2]]
      - [[12]]
      - [[0, 3]]
      - [[0, 1, 9]]
      - [[0, 2, 9]]
    edited:
      - [[["1 -a-> 2"]], [["1 -a-> 2, 1 -ε-> 2"]]]
      - [[["1 -ε-> 2 -ε-> 3"]], [["1 -ε-> 2 -a-> 3"]]]
      - [[[1]], [[1, 2]]]
  - group: cycles and branches
    points: 1
    cases:
      - [["1 -ε-> 1"]]
      - [["1 -ε-> 2 -ε-> 1"]]
      - [["1 -ε-> 2, 1 -ε-> 2"]]
      - [["1 -ε-> 1, 1 -ε-> 2"]]
      - [["1 -ε-> 2 -ε-> 3 -ε-> 2"]]
      - [["300 -ε-> 0 -ε-> 400 -ε-> 300", 400]]
      - [["1 -ε-> 2 -ε-> 3, 2 -ε-> 1, 2 -ε-> 4"]]
      - [["1 -ε-> 2, 1 -ε-> 3, 2 -ε-> 3 -ε-> 2"]]
    random:
      - {count: 16, size: 10}
      - {generator: epsilon_tangle, count: 6, size: 12}
  - group: long paths
    points: 1
    cases:
      - [["0 -ε-> 1 -ε-> 2 -ε-> 3 -ε-> 4 -ε-> 5 -ε-> 6 -ε-> 7 -ε-> 8 -ε-> 9 -ε-> 10 -ε-> 11
         -ε-> 12"]]
      - [["0 -ε-> 5 -ε-> 10 -ε-> 1 -ε-> 6 -ε-> 11 -ε-> 2 -ε-> 7 -ε-> 12 -ε-> 3 -ε-> 8 -ε-> 13
         -ε-> 4 -ε-> 9 -ε-> 0", 7]]
      - [["40 -ε-> 39 -ε-> 38 -ε-> 37 -ε-> 36 -ε-> 35 -ε-> 34 -ε-> 33 -ε-> 32 -ε-> 31 -ε-> 30
         -ε-> 29 -ε-> 28 -ε-> 27 -ε-> 26 -ε-> 25 -ε-> 24 -ε-> 23 -ε-> 22 -ε-> 21 -ε-> 20 -ε-> 19
         -ε-> 18 -ε-> 17 -ε-> 16 -ε-> 15 -ε-> 14 -ε-> 13 -ε-> 12 -ε-> 11 -ε-> 10 -ε-> 9 -ε-> 8
         -ε-> 7 -ε-> 6 -ε-> 5 -ε-> 4 -ε-> 3 -ε-> 2 -ε-> 1 -ε-> 0"]]
      - [["0 -ε-> 1 -ε-> 2 -ε-> 3 -ε-> 4 -ε-> 5 -ε-> 6 -ε-> 7 -ε-> 8 -ε-> 9 -ε-> 10 -ε-> 11 -ε-> 12
         -ε-> 13 -ε-> 14 -ε-> 15 -ε-> 16 -ε-> 17 -ε-> 18 -ε-> 19 -ε-> 20 -ε-> 21 -ε-> 22 -ε-> 23
         -ε-> 24 -ε-> 25 -ε-> 26 -ε-> 27 -ε-> 28 -ε-> 29 -ε-> 30 -ε-> 31 -ε-> 32 -ε-> 33 -ε-> 34
         -ε-> 35 -ε-> 36 -ε-> 37 -ε-> 38 -ε-> 39 -ε-> 40 -ε-> 41 -ε-> 42 -ε-> 43 -ε-> 44 -ε-> 45
         -ε-> 46 -ε-> 47 -ε-> 48 -ε-> 49 -ε-> 50 -ε-> 51 -ε-> 52 -ε-> 53 -ε-> 54 -ε-> 55 -ε-> 56
         -ε-> 57 -ε-> 58 -ε-> 59 -ε-> 60 -ε-> 61 -ε-> 62 -ε-> 63 -ε-> 64 -ε-> 65 -ε-> 66 -ε-> 67
         -ε-> 68 -ε-> 69 -ε-> 70 -ε-> 71 -ε-> 72 -ε-> 73 -ε-> 74 -ε-> 75 -ε-> 76 -ε-> 77 -ε-> 78
         -ε-> 79 -ε-> 80 -ε-> 81 -ε-> 82 -ε-> 83 -ε-> 84 -ε-> 85 -ε-> 86 -ε-> 87 -ε-> 88 -ε-> 89
         -ε-> 90 -ε-> 91 -ε-> 92 -ε-> 93 -ε-> 94 -ε-> 95 -ε-> 96 -ε-> 97 -ε-> 98 -ε-> 99 -ε-> 100
         -ε-> 101 -ε-> 102"]]
    large:
      - {generator: epsilon_fan, sizes: [130]}
      - {generator: epsilon_path, sizes: [270, 1005]}

trans_table:
  - group: one state
    points: 1
    cases:
      - [[1]]
      - [["1 -a-> 2"]]
      - [["1 -a-> 0"]]
      - [["2 -a-> -1"]]
      - [["1 -a-> 1"]]
      - [["1 -ε-> 2 -a-> 3"]]
      - [["1 -a-> 2 -ε-> 3"]]
      - [["1 -a-> 2 -a-> 3"]]
      - [["1 -a-> 2, 1 -b-> 2"]]
      - [["1 -a-> 2, 1 -b-> 3, 1 -a-> 4, accept 1 2"]]
      - [["1 -\0-> 2, 1 -\xff-> 3, 1 -é-> 4, 1 -A-> 5, 1 - -> 6, 1 -\x7f-> 7, 1 -\x80-> 8"]]
      - [["2 -a-> -2"]]
      - [["1 -A-> 2"]]
      - [["1 -a-> 2, 1 -A-> 2"]]
    edited:
      - [[["1 -a-> 2"]], [["1 -b-> 2"]]]
      - [[["1 -a-> 2"]], [["1 -a-> 2, 1 -a-> 3"]]]
  - group: several states and shared successors
    points: 1
    cases:
      - [[]]
      - [["1 -a-> 2, 1 -a-> 2"]]
      - [["1 -a-> 3", "2 -a-> 3"]]
      - [["1 -a-> 3", "2 -a-> 4"]]
      - [["1 -a-> 2 -a-> 1", 2]]
      - [[5, "1 -a-> 300", 6, "2 -b-> 300"]]
      - [["1 -a-> 4", "2 -a-> 0", "3 -a-> 4, 3 -a-> 0"]]
      - [["1 -a-> 0, 1 -a-> 256, 1 -a-> -1, 1 -a-> -2, 1 -b-> 0, 1 -a-> 0, 1 -a-> 4294967296"]]
      # A key made of digits, sums or ends confuses these.
      - [["1 -a-> 5", 2]]
      - [["12 -a-> 6"]]
      - [["0 -a-> 7", 3]]
    random: {count: 10, size: 12}
    large: {generator: many_targets, sizes: [270]}

determ:
  - group: without ε-transitions
    points: 1
    cases:
      - [1]
      - ["0, accept 0"]
      - ["1 -a-> 0, accept 0"]
      - ["1 -a-> 1, accept 1"]
      - ["1 -a-> 2 -b-> 1, accept 1"]
      - ["1 -a-> 1, 1 -a-> 2, accept 2"]
      - ["1 -a-> 2, 1 -a-> 3, 1 -b-> 3, accept 2"]
      - ["1 -a-> 2, 1 -a-> 3, accept 2 3"]
      - ["1 -a-> 2 -b-> 4, 1 -a-> 3 -c-> 5, accept 4 5"]
      - ["1 -\0-> 2 -\xff-> 3 -é-> 1, 3 -A-> 3, accept 3"]
      - ["1 -A-> 0, accept 0"]
    random: {generator: every_character, count: 1, size: 256}
    edited:
      - [["1 -a-> 2, accept 2"], ["1 -a-> 2, accept 1"]]
      - [["1 -a-> 2, accept 2"], ["1 -a-> 2 -b-> 2, accept 2"]]
  - group: with ε-transitions
    points: 1
    cases:
      - ["1 -ε-> 2, accept 2"]
      - ["1 -ε-> 2, accept 1"]
      - ["1 -a-> 2 -ε-> 3, accept 3"]
      - ["1 -ε-> 2 -b-> 1, accept 2"]
      - ["1 -ε-> 2 -ε-> 1, 2 -a-> 3 -ε-> 3, accept 3"]
      - ["1 -ε-> 2 -ε-> 3 -a-> 4 -ε-> 5 -ε-> 6 -b-> 1, accept 6"]
      - ["0 -ε-> 1 -ε-> 2 -ε-> 3 -ε-> 4 -ε-> 5 -ε-> 6 -ε-> 7 -ε-> 8 -ε-> 9 -ε-> 10 -ε-> 11 -ε-> 12
         -a-> 0, accept 12"]
    random:
      - {count: 8, size: 5}
      - {generator: nfa_tangle, count: 4, size: 4}
    edited:
      - [["1 -a-> 2, accept 2"], ["1 -a-> 2 -ε-> 1, accept 2"]]
  - group: one state for each subset
    points: 1
    cases:
      # One subset, reached in two orders, or from two sets with one closure.
      - ["1 -a-> 2, 1 -a-> 3, 1 -b-> 3, 1 -b-> 2, accept 2"]
      - ["1 -a-> 2 -ε-> 3, 1 -b-> 3 -ε-> 2, accept 3"]
      - ["1 -ε-> 2 -a-> 1, 2 -b-> 2 -ε-> 1, accept 2"]
      # Subsets that a careless key confuses: the same digits, sum, size or ends.
      - ["0 -a-> 1, 0 -a-> 2, 0 -b-> 12, accept 12"]
      - ["0 -a-> 1, 0 -a-> 234, 0 -b-> 12, 0 -b-> 34, accept 12"]
      - ["0 -a-> 1, 0 -a-> 2, 0 -b-> 3, accept 3"]
      - ["0 -a-> 1 -ε-> 2 -ε-> 9, 0 -b-> 1, 0 -b-> 3, 0 -c-> 9, accept 3"]
      - ["0 -a-> 1, 0 -a-> 2, 0 -a-> 9, 0 -b-> 1, 0 -b-> 3, 0 -b-> 9, accept 3"]
      - ["1 -a-> 257 -a-> 1000000001, accept 1000000001"]
      - ["-1 -a-> -2, accept -2"]
      - ["0 -a-> 1 -a-> 2 -a-> 3 -a-> 4 -a-> 5 -a-> 6 -a-> 7 -a-> 8 -a-> 9 -a-> 10 -a-> 11
         -a-> 12, accept 12"]
      # The fifth letter from the end: 32 subsets and the sink.
      - ["0 -a-> 0 -b-> 0, 0 -a-> 1 -a-> 2 -a-> 3 -a-> 4 -a-> 5, 1 -b-> 2 -b-> 3 -b-> 4
         -b-> 5, accept 5"]
    random: {generator: lookalike_sets, count: 1, size: 1}
    large:
      - {generator: large_sets, sizes: [110]}
      - {generator: long_cycle, sizes: [260]}

dfa_of_regexp:
  - group: small expressions
    points: 1
    cases: [["ε"], ["a"], ["b"], ["a*"], ["ε*"], ["aa"], ["a|b"], ["a|ε"], ["a**"],
      ["ab"], ["A"],
      ["ba"], ["ab*"], ["(ab)*"]]
  - group: nested operators and all 256 characters
    points: 1
    cases:
      - ["(a*b)*"]
      - ["(ab*)*"]
      - ["a*|b*"]
      - ["(a|ε)*b"]
      - ["(\0|\xff)*é\\*A"]
      - ["(a|b)*a(a|b)"]
      - ["aa|a"]
      - ["(ab)*c(ab)*"]
      - ['\.|\?|\+|#|$|_|0|\ |a']
      - ["(ab)c(ab)"]
    large: {generator: one_word, sizes: [66]}
    random: {count: 4, size: 10}
