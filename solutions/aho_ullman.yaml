# Hidden cases. Within a group they run in the order: `cases`, `all`, `random`, `edited`, `large`.
# Some differ only by -1 and -2, which have one hash, or by a capital: a lossy cache confuses them.
# In a linearised expression, the letters stand for their positions.
format: 1

marque:
  - group: small expressions
    points: 1
    cases: [["∅"], ["b"], ["aa"], ["ba"], ["b|a"], ["εa"], ["a|ε"], ["a∅"], ["∅*"], ["a**"], ["a(bc)"], ["ab|ab"],
      ["ε"], ["B"],
      ["ab"], ["ab*"], ["(ab)*"]]
  - group: "larger expressions, and # as a letter"
    points: 1
    cases: [["#"], ["a#"], ["#a#"], ["(a|ε)(∅|b)*a"], ["abcabcabcabc"], ["21\\*\\|\\ éA\\ε\\∅"],
      ["(ab)c(ab)"], ["c(a|b)c|d(a|b)d"], ["ca*c|da*d"], ["cεc|dεd"]]
    random:
      - {count: 8, size: 24}
      - {generator: with_constants, count: 10, size: 10}
      - {generator: one_shape, count: 1, size: 8}
      - {generator: odd_word, count: 1, size: 17}
    large:
      - {generator: deep, sizes: [199]}
      - {generator: long_expression, sizes: [1030]}

nul:
  - group: trees of every shape
    points: 1
    cases: &trees
      - ["a"]
      - ["∅"]
      - ["∅*"]
      - ["ab"]
      - ["a|b"]
      - ["aε"]
      - ["εa"]
      - ["εε"]
      - ["a|ε"]
      - ["ε|a"]
      - ["∅a"]
      - ["a*∅"]
      - ["a*b*"]
      - ["a*|b*"]
      - ["(ab)*"]
      - ["a(bc)"]
      - ["ab|cd"]
      - ["a*bc*"]
      - ["a(b|ε)(ε|c)"]
      - ["(a|ε)(ε|b)c"]
      - ["(a|b)(c|d)"]
      - ["(a*|b*)c(d*|e*)"]
      - ["(a*b*)c(d*e*)"]
      - ["(ab)(cd)"]
      - ["(a|∅)b(∅|c)"]
      - ["a*|∅"]
      - ["∅|a*"]
      - ["(((a|b)c)d)(e(f(g|h)))"]
      - ["a*b*c*a*b*c*a*b*c*a*b*c*"]
      # The same text, but for brackets.
      - ["ab|c"]
      - ["a(b|c)"]
    all: 4
    random:
      - {count: 6, size: 20}
      - {generator: with_constants, count: 30, size: 10}
      - {generator: one_shape, count: 1, size: 8}
    large:
      - {generator: deep, sizes: [199]}
      - {generator: wide_union, sizes: [270]}
      - {generator: many_nodes, sizes: [9]}

fst:
  - group: trees of every shape
    points: 1
    cases: *trees
    all: 4
    random:
      - {count: 6, size: 20}
      - {generator: with_constants, count: 30, size: 10}
      - {generator: one_shape, count: 1, size: 8}
    large:
      - {generator: deep, sizes: [199]}
      - {generator: wide_union, sizes: [270]}
      - {generator: many_nodes, sizes: [9]}

lst:
  - group: trees of every shape
    points: 1
    cases: *trees
    all: 4
    random:
      - {count: 6, size: 20}
      - {generator: with_constants, count: 30, size: 10}
      - {generator: one_shape, count: 1, size: 8}
    large:
      - {generator: deep, sizes: [199]}
      - {generator: wide_union, sizes: [270]}
      - {generator: many_nodes, sizes: [9]}

suiv:
  - group: without a star
    points: 1
    cases: [["a"], ["aε"], ["abc"], ["a(bc)"], ["ab|cd"], ["aεb"], ["(a|b)(c|d)"], ["a(b|ε)c"], ["a((b|ε)c)"], ["(a|b(c|ε))d"]]
  - group: stars
    points: 1
    cases: [["a*"], ["a**"], ["(ab)*"], ["(a|b)*"], ["ab*c"], ["(abc)*"], ["(a*b)*"], ["(ab*)*"], ["(a*b*)*"], ["(a*|b*)c"],
      ["ab*"], ["a*b"]]
  - group: ∅ inside, and larger expressions
    points: 1
    cases: [["∅"], ["a∅b"], ["∅(ab)"], ["a∅*b"], ["a(b∅)"], ["(a∅b)*"], ["abcabcabc(a|b)*a"]]
    all: 3
    random:
      - {count: 10, size: 24}
      - {generator: with_constants, count: 30, size: 10}
      - {generator: one_shape, count: 1, size: 8}
    large:
      - {generator: deep, sizes: [110]}
      - {generator: wide, sizes: [270]}
      - {generator: many_nodes, sizes: [9]}
      - {generator: late_pairs, sizes: [1030]}

paresseux:
  - group: the tables, and an empty cache
    points: 1
    cases:
      - ["∅", 3]
      - ["a*", 1]
      - ["aa", 7]
      - ["#|a#", 2]
      - ["a∅", 5]
      - ['aA\ε$0\ ', 1]
      - ["ε", 3]
      - ["aa", 2]
      - ["a|a", 7]
      - ["AA", 7]
      - ["(ab)c(ab)", 4]
      # The same text, but for order or brackets.
      - ["ab", 7]
      - ["ba", 7]
      - ["ab*", 7]
      - ["(ab)*", 7]
    random:
      - {count: 5, size: 14}
      - {generator: expression_and_capacity, count: 10, size: 8}
    large: {generator: wide_and_roomy, sizes: [270]}

delta:
  - group: one position
    points: 1
    cases:
      # The tables of ab, a*, a#, a∅, Aé, →a and .*, in that order.
      - [&ab {lettres: {1: a, 2: b, 3: null}, suivants: &chain {1: [2], 2: [3], 3: []}, initial: [1], fin: 3,
              capacite: 9, cache: []}, [1], a]
      - [*ab, [1], b]
      - [*ab, [2], a]
      - [*ab, [2], b]
      - [{lettres: {1: a, 2: null}, suivants: {1: [1, 2], 2: []}, initial: [1, 2], fin: 2, capacite: 9, cache: []}, [1], a]
      - [&sharp {lettres: {1: a, 2: "#", 3: null}, suivants: *chain, initial: [1], fin: 3, capacite: 9, cache: []}, [2], "#"]
      - [*sharp, [3], "#"]
      - [{lettres: {1: a, 2: null}, suivants: {1: [], 2: []}, initial: [1], fin: 2, capacite: 9, cache: []}, [1], a]
      - [{lettres: {1: A, 2: é, 3: null}, suivants: *chain, initial: [1], fin: 3, capacite: 9, cache: []}, [1], a]
      - [{lettres: {1: →, 2: a, 3: null}, suivants: *chain, initial: [1], fin: 3, capacite: 9, cache: []}, [1], "→"]
      - [{lettres: {1: ".", 2: null}, suivants: {1: [1, 2], 2: []}, initial: [1, 2], fin: 2, capacite: 9, cache: []}, [1], a]
      # A full cache that contradicts the tables of ab: it is neither read nor emptied.
      - [{lettres: {1: a, 2: b, 3: null}, suivants: *chain, initial: [1], fin: 3, capacite: 1,
          cache: [[[[1], a], [3]]]}, [1], a]
      - [*ab, [1], A]
      - [*ab, [2], " "]
      - [{lettres: {1: A, 2: é, 3: null}, suivants: *chain, initial: [1], fin: 3, capacite: 9, cache: []}, [2], e]
      - [{lettres: {1: a, 2: e, 3: null}, suivants: *chain, initial: [1], fin: 3, capacite: 9, cache: []}, [2], é]
    edited:
      - - [*ab, [1], a]
        - [{lettres: {1: a, 2: b, 3: null}, suivants: {1: [3], 2: [3], 3: []}, initial: [1], fin: 3,
            capacite: 9, cache: []}, [1], a]
  # With `from`, a lazy DFA is written as the arguments of paresseux: an expression and a capacity.
  - group: several positions
    points: 1
    from: &built {a: paresseux}
    cases:
      - [["ab|ac", 9], [1, 3], a]
      - [["ab|ac", 9], [1, 3], b]
      - [["ab|ac", 9], [3, 4], a]
      - [["ab|bc", 9], [1, 3], b]
      - [["a*a*a*", 9], [2, 3, 4], a]
      - [["(a|b)*", 9], [1, 2, 3], c]
      - [["#*a", 9], [1, 2, 3], "#"]
      # A small Python set yields 8, the end marker, before 1.
      - [["abbbbbb", 9], [1, 8], a]
      - [["abababababab", 9], [1, 2, 5, 9, 11, 12, 13], a]
      - [["abababababab", 9], [1, 3], a]
      - [["abababababab", 9], [13], a]
      - [["a.|aA", 9], [2, 4], A]
      # A key made of digits, sums or ends confuses these.
      - [["abababababab", 9], [1, 4], "a"]
      - [["abababababab", 9], [2, 3], "a"]
      - [["abababababab", 9], [1, 3, 9], "a"]
      - [["abababababab", 9], [1, 5, 9], "a"]
    random: {generator: positions_and_letter, count: 12, size: 14}
    large: {generator: many_positions, sizes: [270]}

lit:
  - group: a new cache, with room to spare
    points: 1
    from: *built
    cases:
      - [["ε", 99], ""]
      - [["∅", 99], "a"]
      - [["a*", 99], "aa"]
      - [["a", 99], "aaaa"]
      - [["a", 99], "a#"]
      - [["a#", 99], "a"]
      - [["a#", 99], "a#"]
      - [["a", 99], " A\n"]
      - [["ab*", 99], "abb"]
      - [["(a|b)*abb", 99], "babbaabb"]
      - [["(a|aa)*c", 99], "aaaaac"]
      - [['\ε$\.', 99], "ε$."]
      - [["a*", 99], "A"]
      - [["a*", 99], "a\0"]
      - [["A*", 99], "a"]
      - [["aA", 99], "aA"]
      - [["e", 99], "é"]
      - [["a", 99], "a "]
      - [["ab*", 99], "bab"]
      - [["ab*", 99], "bba"]
  - group: transitions that are already in the cache
    points: 1
    cases:
      # The tables are those of a*. This cache contradicts them.
      - [{lettres: &letters {1: a, 2: null}, suivants: &follow {1: [1, 2], 2: []}, initial: [1, 2], fin: 2,
          capacite: 9, cache: [[[[1, 2], a], [1]]]}, "a"]
      - [{lettres: *letters, suivants: *follow, initial: [1, 2], fin: 2, capacite: 9,
          cache: [[[[1, 2], a], []]]}, "a"]
      - [{lettres: *letters, suivants: *follow, initial: [1, 2], fin: 2, capacite: 9,
          cache: [[[[1, 2], b], [1]], [[[2], a], []]]}, "ba"]
      # A full cache is kept as long as it has every transition needed.
      - [{lettres: *letters, suivants: {}, initial: [1, 2], fin: 2, capacite: 1,
          cache: [[[[1, 2], a], [1, 2]]]}, "aaa"]
      # The transitions of earlier words count towards the capacity.
      - [{lettres: *letters, suivants: *follow, initial: [1, 2], fin: 2, capacite: 1,
          cache: [[[[1, 2], a], [1, 2]]]}, "b"]
      - [{lettres: *letters, suivants: *follow, initial: [1, 2], fin: 2, capacite: 2,
          cache: [[[[1, 2], a], [1, 2]]]}, "bb"]
  - group: a cache that fills up
    points: 1
    from: *built
    cases:
      - [["ab", 1], "ab"]
      - [["ab", 2], "ab"]
      - [["abc", 2], "abc"]
      - [["(ab)*", 2], "ababab"]
      - [["(abc)*", 2], "abcabcab"]
      - [["(a|b)*abb", 3], "aabbabb"]
      # CPython has one object for each integer up to 256, so `is` works until then.
      - - - &l40 "(a|b)*a(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)
              (a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)
              (a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)"
          - 257
        - "bbaabbbabbbaaabbbbaaaaaaabbbaaaabbbabbbbbbabbabbababbbabbabbbaaababababbbbbbaabbbabbbababaabab\
          baababaaabababaabaabaabaaabbaaaabbbbbbaabaaabababababaabaaaaabbbbbaaabbbbaabaaaabaaaaabaababbb\
          abbaabaababbbabaabaabbaaaaabaaabababaabaaaabbbbabbbaaabababbbbaaaaabbbbaabaaaabbbaaabbababbb"
    random:
      - {count: 10, size: 12, letters: "ab"}
      - {generator: word_that_returns, count: 14, size: 8}
    large: {generator: big_cache, sizes: [1100]}
  - group: a few states out of 2^40, and a long word
    points: 2
    from: *built
    cases:
      - [[*l40, 1000], "aabbaaabbaababaababbaabbaaaaaaaaaaaaabbb"]
      - [[*l40, 1000], "abbaabbbabbbabbbbbaabaabbbaabbbaaaabbbaabbbbbabbba"]
      - - ["(a*)*b|(a|b)*", 99]
        - "ababababababababababababababababababababababababababababababababababababababababababababab\
          ababababababababababababababababababababababababababababababababababababababababababababab\
          ababababababababababababababababababababababababababababababababababababababababababababab"
    large: {generator: long_word, sizes: [1100, 10100]}

afd_complet:
  - group: small expressions
    points: 1
    cases: [["∅"], ["b"], ["a*"], ["ab"], ["a|b"], ["a|ε"], ["(ab)*"], ["a#"], ["#|é"], ["∅a"],
      ['a|A|\ε|\∅|$|0|\ |\.|→'],
      ["ε"], ["B"], ["(ab)c(ab)"],
      ["ba"], ["ab*"]]
    random: {generator: odd_word, count: 1, size: 17}
  - group: one state for each set that is reached
    points: 2
    cases:
      # Two sets with one language: the DFA is not minimal.
      - ["ac|bc"]
      - ["aa*|a*"]
      - ["a∅b|c"]
      - ["(a|aa)*c"]
      # {1, 2} and {12} have the same digits. 2 and 10 collide in a small Python set.
      - ["(a|b)ccccccccca"]
      - ["(ab|ba|cccccab)*"]
      # One set, reached with its members in two orders.
      - ["(b|a)*|aaa|(b|a)b"]
      - ["(bbbaba|b)*|b"]
      - ["(a|b)*a(a|b)(a|b)(a|b)(a|b)"]
      # Few sets are reached, out of 2^25.
      - ["aaaaaaaaaaaabbbbbbbbbbbb"]
    random:
      - {count: 8, size: 14}
      - {generator: with_constants, count: 12, size: 8}
    large:
      - {generator: long_expression, sizes: [130]}
      - {generator: many_sets, sizes: [7, 11]}

famille:
  - group: n up to 8
    points: 1
    all: 8
    large: {cases: [[11]]}

afd_famille:
  - {group: n up to 3, points: 1, all: 3}
  - group: n from 4 to 9
    points: 1
    cases: [[4], [5], [7], [9],
      [6]]
    large: {cases: [[11]]}

etats_construits:
  - group: small expressions
    points: 1
    cases:
      - ["a", []]
      - ["∅", ["", "a"]]
      - ["a", ["a", "", "b"]]
      # The expression does not bound the cache: other letters fill it too.
      - ["a", ["a", "bcdefghijklmnopqrstuvwxyz"]]
      - ["ab|cd", ["ab", "cd", "a"]]
      - ["(a|b)*c", ["abc", "cc"]]
      - ["abc|def|ghi", ["abc", "def", "ghi"]]
      - ["#a|$", ["#", "$#", " ", "#a", "A"]]
      - ["a*", ["", "aa", "b", "", "ba"]]
      - ["a|b", ["a", "b", "ab"]]
      - ["ab", ["a", "b", "ab"]]
      - ["ab|Ac", ["a", "A", "a "]]
      - ["ab|Ac", ["a", "a", "a "]]
      # The same text, but for order, cuts or brackets.
      - ["ab|cd", ["ab", "c"]]
      - ["ab|cd", ["c", "ab"]]
      - ["ab|cd", ["a", "bc"]]
      - ["ab|cd", ["ba", "c"]]
      - ["ab*", ["abb"]]
      - ["(ab)*", ["abb"]]
      - ["b*a", ["abb"]]
    random:
      - {count: 5, size: 8, letters: "ab"}
      - {generator: words, count: 10, size: 8}
    edited:
      - [["ab|cd", ["a", "a"]], ["ab|cd", ["a", "c"]]]
  - group: a few states out of 2^n, up to n = 40
    points: 1
    cases:
      - ["(a|b)*a(a|b)", [bbb, abab, abab]]
      - ["(a|b)*a(a|b)(a|b)", [aaabbb, babab]]
      - ["(a|b)*a(a|b)(a|b)(a|b)", [abaab, "", abaab]]
      - - *l40
        - - &word "abbabbbbbbbaabbabaaabbbaaaabbbbbabbaaabaabaaabaabaaaaaaaabba"
          - *word
          - "bbaaababbbabbbabababaabbababbaaababbbabbbbaaabaaabaaabbaaabbaabbbabbab"
          - *word
      # Over 1,000 transitions, in words short enough for a recursive lit.
      - - *l40
        - - "bbabbbbbbaabaababaabbabbbabbbaaababbabaaaaabaabbabbababbabbabaaaabbaaaaaabbaabbbbbababbaaabaab"
          - "abbaaaaaaaaaababaaaaaabaaababaaabbbaabaababbbaaaaabbabaabbbbbbaabababaabbbbabbbaaabaaabbbabbaa"
          - "bababbaabbbbabaaaabbbaaaaaaaabbaabbaabbababaabaaaabbbabbbbaabbaaabbbbabaabaabbbababaabaabbbbba"
          - "abbbbababbabbaabaaaaaabaabbbbabababababaaabaabbbaaaaaabbbaababbbbbbaaabbbaababbbaaaaaaababbaab"
          - "bbaaababbbbaaaabbbabbbbbbaaaabbaabbabaabbabbbaabaaaabababbaabbababbaaabbbabbaaabbaaaabbaabbaab"
          - "aabaabbbabbbabaababbaaabaaaaaaabbaaaababbbaaabbbbbbaaababaaabaaabbbaaabaaabbbabbbaabbabbabbbab"
          - "bbaaabaabbabbaabbabbabababbaabababbababbaabaabbbbabbbaaaabbbaaaabbbaaabbbbbbaaaabbbabbbbabbbba"
          - "bbabaaabbbaaababaaabbaabaabbbbabbbababaaabbbbbbaabaabaaaabaaababbbbabbbbbabbaaaababaaababababa"
          - "abbbbbaaabaabaabbbbbbbaabaabbbabbbbaaaaaabababbaaabaabbbbababbbbbaaaaabaababaabbababaaabbabbba"
          - "aabbaabaaaaabaaaabbabaabbbbaaabbbabababbbaaababbabbababaababaaaaaabaabbaabbabbabbbabbbaabbaaaa"
          - "abaaaaaaababaabbbaababbabababbbbbabbbababbabbbaababbabbbaababaabaaabbbbbbbbaaaabababbaabbaaaaa"
          - "bbabaaaabbabaaaabbabaaabaaaaaaaabbaaaabbabbaababbababbbbbabbaababbabbbabaaaaabbbbbabbabaabbabb"
    large:
      - {generator: many_words, sizes: [270]}
      - {generator: many_transitions, sizes: [10100]}
