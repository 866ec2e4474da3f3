format: 1
title: "Aho and Ullman: follow sets and a lazy DFA"
order: 4

# A `lineaire` is written with letters, which stand for their positions: "(a|b)*#" is (1|2)*3.
types:
  exprat:
    expression: {nothing: Vide, epsilon: Epsilon, letter: Lettre, or: Union, seq: Concat, star: Etoile}
  lineaire:
    expression: {nothing: Vide, epsilon: Epsilon, position: Position, or: Union, seq: Concat, star: Etoile}
  afd: {automaton: {class: Afd, kind: deterministic}}
  positions: natural pyset
  etat: natural frozenset
  lettres: (natural * char option) dict
  suivants: (natural * positions) dict
  paresseux:
    record:
      class: Paresseux
      fields:
        lettres: lettres
        suivants: suivants
        initial: positions
        fin: natural
        capacite: positive
        cache: ((etat * char) * etat) dict
  complexite: {complexity: ["O(1)", "O(m)", "O(m^2)", "O(2^m)", "O(k)", "O(k * m)", "O(k * m^2)"]}

questions:
  - id: "1"
    name: marque
    type: exprat -> lineaire * lettres
    points: 2
    hints:
      - Number the letters with a recursive helper. Add the marker afterwards, once, outside the recursion.
      - Let the helper fill in one dict, made anew at each call of marque. Its size tells you the next free position, for the marker too.
    examples:
      - {args: ["a"], expect: ["a#", {1: a, 2: null}]}
      - {args: ["ε"], expect: ["ε#", {1: null}]}
      - {args: ["#*"], expect: ["#*#", {1: "#", 2: null}]}
      - {args: ["a|b"], expect: ["(a|b)#", {1: a, 2: b, 3: null}]}
      - {args: ["(a|b)*abb"], expect: ["((a|b)*abb)#", {1: a, 2: b, 3: a, 4: b, 5: b, 6: null}]}

  - id: "2"
    name: nul
    type: lineaire -> bool
    points: 1
    hints:
      - Each equation becomes one branch of a match.
      - The leaves are Vide, Epsilon and Position, not Lettre. Only a union and a concatenation need recursive calls.
    examples:
      - {args: ["ε"], expect: true}
      - {args: ["∅"], expect: false}
      - {args: ["a*"], expect: true}
      - {args: ["a*b"], expect: false}
      - {args: ["a|b*"], expect: true}

  - id: "3"
    name: fst
    type: lineaire -> positions
    points: 1
    hints:
      - Each equation becomes one branch of a match. The union of two Python sets is written with a vertical bar.
      - A word of t1 t2 can start inside t2 only if t1 can be skipped. Question 2 tells you whether it can.
    examples:
      - {args: ["ε"], expect: []}
      - {args: ["ab"], expect: [1]}
      - {args: ["a*b"], expect: [1, 2]}
      - {args: ["a∅"], expect: [1]}
      - {args: ["((a|b)*abb)#"], expect: [1, 2, 3]}

  - id: "4"
    name: lst
    type: lineaire -> positions
    points: 1
    hints:
      - This is question 3, read from right to left.
      - Only the concatenation differs. If you start from a copy of fst, check which operand you test, and rename every recursive call.
    examples:
      - {args: ["ε"], expect: []}
      - {args: ["a*b"], expect: [2]}
      - {args: ["ab*"], expect: [1, 2]}
      - {args: ["(a|b)*abb"], expect: [5]}

  - id: "5"
    name: suiv
    type: lineaire -> suivants
    points: 3
    hints:
      - Visit every subtree once, and fill in one dict. Only concatenations and stars add to the follow sets.
      - At a leaf, give the position an empty set of its own. At an operator, visit the operands first, so that their keys exist.
      - A position may receive from several subtrees, so add to its set rather than replace it. Two positions must not share a set that will still grow.
    examples:
      - {args: ["ε"], expect: {}}
      - {args: ["a|b"], expect: {1: [], 2: []}}
      - {args: ["ab"], expect: {1: [2], 2: []}}
      - {args: ["a*b"], expect: {1: [1, 2], 2: []}}
      - {args: ["((a|b)*abb)#"], expect: {1: [1, 2, 3], 2: [1, 2, 3], 3: [4], 4: [5], 5: [6], 6: []}}

  - id: "6"
    name: [fst_E, suiv_E]
    type: positions * suivants
    points: 2
    plausible: sets_of_e
    hints:
      - The marked form has five positions, as ε gets none. Which of the three factors of E can be skipped?
      - Take the positions one at a time. What can come just after, by going on, by skipping factors, or by going round a star? Do not forget the marker.

  - id: "7"
    name: paresseux
    type: exprat -> positive -> paresseux
    points: 1
    fresh: true
    hints:
      - No recursion is needed here. Mark e once, and give the marked form to questions 3 and 5.
      - The end marker is the largest position, and the positions are the keys of the dict of letters.
    examples:
      - args: ["ε", 1]
        expect: {lettres: {1: null}, suivants: {1: []}, initial: [1], fin: 1, capacite: 1, cache: []}
      - args: ["a*b", 100]
        expect: &small
          lettres: &letters {1: a, 2: b, 3: null}
          suivants: &follow {1: [1, 2], 2: [3], 3: []}
          initial: [1, 2]
          fin: 3
          capacite: 100
          cache: []
      - args: ["(a|b)*abb", 100]
        expect: &worked
          lettres: {1: a, 2: b, 3: a, 4: b, 5: b, 6: null}
          suivants: {1: [1, 2, 3], 2: [1, 2, 3], 3: [4], 4: [5], 5: [6], 6: []}
          initial: [1, 2, 3]
          fin: 6
          capacite: 100
          cache: []

  - id: "8"
    name: delta
    type: paresseux -> etat -> char -> positions
    points: 2
    hints:
      - Test the letter of the positions of p, not that of the positions that follow them.
      - Gather the result in a new set. If you start from one of the follow sets and add to it, you damage the table.
    examples:
      - {args: [*small, [1, 2], b], expect: [3]}
      - {args: [*small, [3], "#"], expect: []}
      - {args: [*small, [], a], expect: []}
      - {args: [*worked, [1, 2, 3], a], expect: [1, 2, 3, 4]}
      - {args: [*worked, [1, 2, 3], b], expect: [1, 2, 3]}

  - id: "9"
    name: parcours_E
    type: positions list
    points: 1
    plausible: walk
    hints:
      - Question 6 gives the first state and the follow sets. Write its letter beside each position.
      - At each step, keep the positions that bear the letter read, and take the union of their follow sets. A state may repeat.

  - id: "10"
    name: lit
    type: paresseux -> string -> bool
    points: 5
    changes: [a]
    hints:
      - Write it first with no cache, as a loop that keeps the current state. Then add the cache, and the capacity last.
      - A set cannot be part of a key, so turn the initial state and each result of delta into a frozenset.
      - Test whether the key is in the cache, not whether its value is empty. Only when the key is missing do you call delta and look at the capacity.
    examples:
      - {args: [*small, ""], expect: false, after: [*small, ""]}
      - args: [*small, aaab]
        expect: true
        after:
          - &warm {lettres: *letters, suivants: *follow, initial: [1, 2], fin: 3, capacite: 100,
                   cache: &learnt [[[[1, 2], a], [1, 2]], [[[1, 2], b], [3]]]}
          - aaab
      # Reading it again builds nothing, and needs no follow set.
      - {args: [*warm, aaab], expect: true, after: [*warm, aaab]}
      - args:
          - &bare {lettres: *letters, suivants: {}, initial: [1, 2], fin: 3, capacite: 2, cache: *learnt}
          - aaab
        expect: true
        after: [*bare, aaab]
      # The empty state is a state like any other.
      - args: [*small, "#b"]
        expect: false
        after:
          - {lettres: *letters, suivants: *follow, initial: [1, 2], fin: 3, capacite: 100,
             cache: [[[[1, 2], "#"], []], [[[], b], []]]}
          - "#b"
      # The third transition finds the cache full.
      - args:
          - {lettres: *letters, suivants: *follow, initial: [1, 2], fin: 3, capacite: 2, cache: []}
          - abb
        expect: false
        after:
          - {lettres: *letters, suivants: *follow, initial: [1, 2], fin: 3, capacite: 2,
             cache: [[[[3], b], []]]}
          - abb

  - id: "11"
    name: [complexite_delta, complexite_lit, complexite_relit]
    type: complexite * complexite * complexite
    points: 2
    plausible: costs
    hints:
      - How many positions can a state hold, and how many can a follow set? Try a*a*a*a*.
      - In the worst case, no letter finds its transition in the cache. What does a letter cost when it does?

  - id: "12"
    name: afd_complet
    type: exprat -> afd
    points: 3
    measures: {states: states(expected), transitions: transitions(expected)}
    hints:
      - This is a search in a graph whose vertices are sets of positions, which you discover as you go. Questions 7 and 8 give the start and the edges.
      - Keep a dict from each frozenset already met to its number, and a list of those still to treat. Leave None out of the alphabet.
      - Take a set to treat. For each letter, call delta, number the result if it is new, even if it is empty, and record the transition.
    examples:
      - {args: ["(a|b)*abb"], expect: "0 -b-> 0 -a-> 1 -a-> 1 -b-> 2 -b-> 3 -b-> 0, 2 -a-> 1, 3 -a-> 1, accept 3"}
      - {args: ["ε"], expect: "0, accept 0"}
      - {args: ["a"], expect: "0 -a-> 1 -a-> 2 -a-> 2, accept 1"}
      - {args: ["#*"], expect: "0 -#-> 0, accept 0"}

  - id: "13"
    name: famille
    type: positive -> exprat
    points: 1
    measures: {size: {max: 10 * n}}
    hints:
      - Start from the tree of (a|b)*a, which is the answer for n = 1.
      - Each further step concatenates one (a|b) on the right. One subtree may be used several times.
    examples:
      - {args: [1], expect: "(a|b)*a"}
      - {args: [3], expect: "(a|b)*a(a|b)(a|b)"}
    unmarked_examples:
      - {args: [2], expect: "(a|b)*a(a|b)"}

  - id: "14"
    name: afd_famille
    type: positive -> afd
    points: 2
    measures: {states: 2 ** n}
    hints:
      - Reading a letter drops the oldest of the n letters, and appends the new one. Which of them decides whether to accept?
      - Read the n letters as a number in base 2, with 1 for a and 0 for b. Appending a digit doubles the number, and a remainder drops the oldest.
    examples:
      - {args: [2], expect: {language: "(a|b)*a(a|b)"}}
      - {args: [1], expect: "0 -b-> 0 -a-> 1 -a-> 1 -b-> 0, accept 1"}
      - {args: [3], expect: {language: "(a|b)*a(a|b)(a|b)"}}

  - id: "15"
    name: suffixe
    type: string
    points: 1
    plausible: suffix
    hints:
      - Find the letter where u and v differ. It must become the sixth from the end.

  - id: "16"
    name: preuve_16
    type: string
    manual: true
    points: 3
    hints:
      - Show that two different words of n letters cannot lead to the same state.
      - If they did, no suffix could tell them apart. Generalise question 15.
      - A DFA that is not complete may get stuck. Why can this one not, on a word over a and b?

  - id: "17"
    name: etats_construits
    type: exprat -> string list -> int list
    points: 2
    hints:
      - Call paresseux once, before the loop. Each letter adds at most one transition, which tells you what capacity is enough.
      - Several transitions may lead to one state, and some may lead back to the initial one. Put them all in a set before you count.
    examples:
      - {args: ["a*b", ["", aa, ab, ba]], expect: [1, 1, 2, 3]}
      - {args: ["a*", [aaa, "#"]], expect: [1, 2]}
      - {args: ["(a|b)*abb", [abb, babba]], expect: [4, 4]}
      - args:
          - "(a|b)*a(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)
             (a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)
             (a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)"
          - [&word abbbbbbbbbaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa, *word]
        expect: [51, 51]

  - id: "18"
    name: preuve_18
    type: string
    manual: true
    points: 2
    hints:
      - How many transitions can one letter add? Deduce that the cache is never emptied.
      - Show by induction that the second reading goes through the same states as the first.
      - For the costs, start by bounding the number of positions.
