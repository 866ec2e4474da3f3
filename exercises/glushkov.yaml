format: 1
title: "Glushkov: the position automaton"
order: 3

# A `lineaire` is written with letters, which stand for their positions: "(ab|b)*" is (12|3)*.
types:
  exprat:
    expression: {nothing: Vide, epsilon: Epsilon, letter: Lettre, or: Union, seq: Concat, star: Etoile}
  lineaire:
    expression: {nothing: Vide, epsilon: Epsilon, position: Position, or: Union, seq: Concat, star: Etoile}
  afn: {automaton: {class: Afn, kind: nondeterministic}}
  afn_exact: {automaton: {class: Afn, kind: nondeterministic, exact: true}}
  afd: {automaton: {class: Afd, kind: deterministic}}
  positions: int pyset
  paires: (int * int) pyset

questions:
  - id: "1"
    name: linearise
    type: exprat -> lineaire * (int * char) dict
    points: 3
    hints:
      - Rebuild the tree by recursion. The right operand must know how many letters came before it.
      - Let a recursive helper fill in one dict, made anew at each call of linearise. Its size tells you the next free position.
      - At a letter, record it and return its position. At an operator, treat the left operand first. ∅ and ε stay as they are.
    examples:
      - {args: ["a"], expect: ["a", {1: a}]}
      - {args: ["ε"], expect: ["ε", {}]}
      - {args: ["a|a*"], expect: ["a|a*", {1: a, 2: a}]}
      - {args: ["a∅b"], expect: ["a∅b", {1: a, 2: b}]}
      - {args: ["(ab|b)*(bb|a*)"], expect: ["(ab|b)*(bb|a*)", {1: a, 2: b, 3: b, 4: b, 5: b, 6: a}]}

  - id: "2"
    name: eps
    type: lineaire -> bool
    points: 2
    hints:
      - Each equation becomes one branch of a match.
      - The leaves are Vide, Epsilon and Position, not Lettre. Only a union and a concatenation need recursive calls.
    examples:
      - {args: ["ε"], expect: true}
      - {args: ["∅"], expect: false}
      - {args: ["∅*"], expect: true}
      - {args: ["a*b"], expect: false}
      - {args: ["(ab|b)*(bb|a*)"], expect: true}

  - id: "3"
    name: first
    type: lineaire -> positions
    points: 2
    hints:
      - Each equation becomes one branch of a match. The union of two Python sets is written with a vertical bar.
      - A word of r1 r2 can start inside r2 only if r1 can be skipped. Question 2 tells you whether it can.
    examples:
      - {args: ["ε"], expect: []}
      - {args: ["ab"], expect: [1]}
      - {args: ["a*b"], expect: [1, 2]}
      - {args: ["a∅"], expect: [1]}
      - {args: ["(ab|b)*(bb|a*)"], expect: [1, 3, 4, 6]}

  - id: "4"
    name: last
    type: lineaire -> positions
    points: 2
    hints:
      - This is question 3, read from right to left.
      - Only the concatenation differs. If you start from a copy of first, check which operand you test, and rename every recursive call.
    examples:
      - {args: ["ε"], expect: []}
      - {args: ["a*b"], expect: [2]}
      - {args: ["ab*"], expect: [1, 2]}
      - {args: ["∅a"], expect: [1]}
      - {args: ["(ab|b)*(bb|a*)"], expect: [2, 3, 5, 6]}

  - id: "5"
    name: next_
    type: lineaire -> paires
    points: 3
    hints:
      - Two neighbours are either inside one operand, or on each side of the point where two words are joined.
      - Write a helper for A × B. Both the concatenation and the star need it, with questions 3 and 4.
      - Every operator keeps the pairs of its operands. A star also joins the end of its operand to the start of that same operand.
    examples:
      - {args: ["a|b"], expect: []}
      - {args: ["ab"], expect: [[1, 2]]}
      - {args: ["a*b"], expect: [[1, 1], [1, 2]]}
      - {args: ["ab∅"], expect: [[1, 2]]}
      - args: ["(ab|b)*(bb|a*)"]
        expect: [[1, 2], [2, 1], [2, 3], [2, 4], [2, 6], [3, 1], [3, 3], [3, 4], [3, 6], [4, 5], [6, 6]]

  - id: "6"
    name: [eps_E, first_E, last_E, next_E]
    type: bool * positions * positions * paires
    points: 2
    plausible: sets_of_e
    hints:
      - E has five positions, as ε gets none. Which of its four factors can be skipped?
      - For next_, take the positions one at a time. What can come just after, by going on, by skipping a factor, or by going round a star?

  - id: "7"
    name: [first_en_trop, next_en_trop]
    type: positions * paires
    points: 1
    plausible: in_excess
    hints:
      - What is the language of 1∅2? Deduce a simpler expression for L(r).
      - Apply the equations to r as it is written, then strike out what the words of L(r) really show.

  - id: "8"
    name: preuve_8
    type: string
    manual: true
    points: 2
    hints:
      - Prove both claims in one induction on r, with a case for each kind of tree.
      - For r1 r2, prove two inclusions. To extend a word of r1 into a word of r1 r2, you need L(r2) not to be empty.

  - id: "9"
    name: glushkov
    type: exprat -> afn_exact
    points: 3
    measures: {states: states(expected)}
    hints:
      - No recursion is needed here. Linearise once, and give the result to questions 2 to 5.
      - A transition reads the letter of the position where it arrives. The dict of question 1 gives that letter, and also n.
      - Two transitions may share their origin and their letter, so add to the set under that key rather than replace it.
    examples:
      - {args: ["ε"], expect: "0, accept 0"}
      - {args: ["ab"], expect: "0 -a-> 1 -b-> 2, accept 2"}
      - {args: ["a*a"], expect: "0 -a-> 1 -a-> 1, 0 -a-> 2, 1 -a-> 2, accept 2"}
      - {args: ["∅a"], expect: "0, 1, accept 1"}
      - args: ["(ab|b)*(bb|a*)"]
        expect: "0 -a-> 1, 0 -b-> 3, 0 -b-> 4, 0 -a-> 6, 1 -b-> 2, 2 -a-> 1, 2 -b-> 3, 2 -b-> 4, 2 -a-> 6,
          3 -a-> 1, 3 -b-> 3, 3 -b-> 4, 3 -a-> 6, 4 -b-> 5, 6 -a-> 6, accept 0 2 3 5 6"

  - id: "10"
    name: glushkov_E
    type: afn_exact
    points: 1
    plausible: automaton_of_e
    hints:
      - Question 6 gives all that you need, with one transition for each member of first and each pair of next_.
      - All the transitions that arrive in a state read the same letter. Group those that share their origin and their letter.

  - id: "11"
    name: preuve_11
    type: string
    manual: true
    points: 3
    hints:
      - Use induction on s. Two operands have no position in common, so each position of a path belongs to just one.
      - In s1 s2, a path never goes back from s2 to s1. In s1*, cut it at the pairs that are not in next_(s1).
      - For the automaton, compare the states along an accepting run with a path of s. Treat the empty word apart.

  - id: "12"
    name: determinise
    type: afn -> afd
    points: 4
    hints:
      - This is a search in a graph whose vertices are sets of states, which you discover as you go.
      - Keep a dict from each set already met to its number, and a list of the sets still to treat. A frozenset can be a key, and a set cannot.
      - Take a set to treat. For each letter, gather the successors of its members in a new set, number that set if it is new, and record the transition.
    examples:
      - {args: ["1, accept 1"], expect: "0, accept 0"}
      - {args: ["1 -a-> 1, 1 -a-> 2, accept 2"], expect: "0 -a-> 1 -a-> 1, accept 1"}
      - {args: ["1 -a-> 2 -b-> 4, 1 -a-> 3 -c-> 4, accept 4"], expect: "0 -a-> 1 -b-> 2, 1 -c-> 2, accept 2"}
      # The Glushkov automaton of (ab|b)*(bb|a*).
      - args: ["0 -a-> 1, 0 -b-> 3, 0 -b-> 4, 0 -a-> 6, 1 -b-> 2, 2 -a-> 1, 2 -b-> 3, 2 -b-> 4, 2 -a-> 6,
          3 -a-> 1, 3 -b-> 3, 3 -b-> 4, 3 -a-> 6, 4 -b-> 5, 6 -a-> 6, accept 0 2 3 5 6"]
        expect: "0 -a-> 1, 0 -b-> 2, 1 -a-> 3, 1 -b-> 4, 2 -a-> 1, 2 -b-> 5, 3 -a-> 3, 4 -a-> 1, 4 -b-> 2,
          5 -a-> 1, 5 -b-> 5, accept 0 1 2 3 4 5"

  - id: "13"
    name: parties_E
    type: positions set
    points: 1
    plausible: subsets_of_e
    hints:
      - Make a table with a row for each set and a column for each letter. The first row is that of {0}.
      - Each non-empty set that appears in a cell gets a row of its own. Stop when no new one appears.
