format: 1
title: "Weis and Leroy: from a regular expression to a DFA"
order: 2

# In examples, an automaton stands for the first state that it names, and a number is the
# same state throughout one example. A DFA's missing transitions lead to a sink.
types:
  regexp: {expression: {epsilon: Empty, letter: Char, or: Or, seq: Seq, star: Star}}
  thompson: thompson_fragment

questions:
  - id: "1"
    name: nfa_create
    type: unit -> nfa
    points: 1
    fresh: true
    measures: {states: 1, transitions: 0}
    hints:
      - Something has to remember, from one call to the next, which indexes are taken.
      - Keep a counter outside the function and increase it at each call. Assigning to it needs a global declaration.
      - Make the two empty lists inside the function, so that each state has its own.
    examples:
      - {args: [], expect: {language: "∅"}}

  - id: "2a"
    name: add_trans
    type: nfa_state -> char -> nfa_state -> unit
    points: 1
    changes: [s1]
    hints:
      - A transition is stored in the state that it leaves.
      - s1.trans is a list of pairs, the character first. It needs one more pair.
    examples:
      - {args: [1, a, 2], after: ["1 -a-> 2", a, 2]}
      - {args: [1, b, 1], after: ["1 -b-> 1", b, 1]}
      - {args: ["1 -a-> 2", a, 3], after: ["1 -a-> 2, 1 -a-> 3", a, 3]}

  - id: "2b"
    name: add_eps_trans
    type: nfa_state -> nfa_state -> unit
    points: 1
    changes: [s1]
    hints:
      - ε-transitions have a list of their own in the state that they leave.
      - That list holds states, not pairs, as there is no character to store.
    examples:
      - {args: [1, 2], after: ["1 -ε-> 2", 2]}
      - {args: ["1 -ε-> 2", 3], after: ["1 -ε-> 2, 1 -ε-> 3", 3]}

  - id: "3"
    name: thompson_epsilon
    type: unit -> thompson
    points: 1
    fresh: true
    contested: an automaton that accepts no word gets 0, but follows the original's text, which asks for the empty language
    hints:
      - There must be a path from initial to final, and it must read nothing.
      - Create the states of the drawing, link them with question 2b, and return them in a Thompson value.
    examples:
      - {args: [], expect: {language: "ε"}}

  - id: "4"
    name: thompson_char
    type: char -> thompson
    points: 1
    fresh: true
    hints:
      - The shape is that of question 3, with another kind of transition.
      - Create two states, and link them with question 2a.
    examples:
      - {args: [a], expect: {language: "a"}}
      - {args: [b], expect: {language: "b"}}

  - id: "5"
    name: thompson_or
    type: thompson -> thompson -> thompson
    points: 2
    consumes: [a1, a2]
    hints:
      - You need only the two ends of each operand. Do not copy or explore the rest.
      - Create a new initial and a new final state, then add one ε-transition for each arrow of the drawing.
      - Reusing a1.initial as the way in fails if a path of a1 can come back to it.
    examples:
      - {args: ["1 -a-> 2, accept 2", "3 -b-> 4, accept 4"], expect: {language: "a|b"}}
      - {args: ["1 -ε-> 2, accept 2", "3 -b-> 4, accept 4"], expect: {language: "ε|b"}}
      - {args: ["1 -a-> 1 -b-> 2, accept 2", "3 -c-> 4, accept 4"], expect: {language: "a*b|c"}}

  - id: "6"
    name: thompson_seq
    type: thompson -> thompson -> thompson
    points: 2
    consumes: [a1, a2]
    hints:
      - Where must a path go once it has read a word of a1?
      - No new state is needed. Add the arrow of the drawing, then choose the two ends of the result.
    examples:
      - {args: ["1 -a-> 2, accept 2", "3 -b-> 4, accept 4"], expect: {language: "ab"}}
      - {args: ["1 -a-> 2, accept 2", "3 -b-> 3 -c-> 4, accept 4"], expect: {language: "ab*c"}}

  - id: "7"
    name: thompson_star
    type: thompson -> thompson
    points: 2
    consumes: [a]
    hints:
      - A path must be able to skip a, and to go through it again.
      - The arrow that goes back leaves a.final, so the result needs another final state.
      - Create two states and add the four ε-transitions of the drawing. The one that skips a must not start at a.initial.
    examples:
      - {args: ["1 -a-> 2, accept 2"], expect: {language: "a*"}}
      - {args: ["1 -a-> 2 -b-> 3, accept 3"], expect: {language: "(ab)*"}}
      - {args: ["1 -a-> 1 -b-> 2, accept 2"], expect: {language: "(a*b)*"}}

  - id: "8"
    name: thompson
    type: regexp -> nfa
    points: 3
    measures: {terminal_states: 1}
    hints:
      - Questions 3 to 7 match the five kinds of expression.
      - Write a recursive helper that turns an expression into a Thompson value, with one case for each kind.
      - Outside the recursion, make the final state terminal, if it is not yet, and return the initial one.
    examples:
      - {args: ["ε"], expect: {language: "ε"}}
      - {args: ["a"], expect: {language: "a"}}
      - {args: ["a|b"], expect: {language: "a|b"}}
      - {args: ["ab*"], expect: {language: "ab*"}}

  - id: "9"
    name: dfa_create
    type: unit -> dfa
    points: 1
    fresh: true
    measures: {states: 1}
    hints:
      - The state has to exist before its table can mention it.
      - Create the state with an empty table, then give it a table of 256 cells that all hold that state.
    examples:
      - {args: [], expect: {language: "∅"}}

  - id: "10"
    name: accept
    type: dfa -> string -> bool
    points: 2
    hints:
      - In a DFA there is never a choice to make, so one current state is enough.
      - For each character, move to the state in the cell that has the character's code.
      - Only the state reached at the end of the word decides.
    examples:
      - {args: ["1 -a-> 2, accept 2", ""], expect: false}
      - {args: ["1 -a-> 2, accept 2", "a"], expect: true}
      - {args: ["1 -a-> 2, accept 2", "ab"], expect: false}
      - {args: ["1 -a-> 2 -b-> 1, accept 1", "abab"], expect: true}

  - id: "11"
    name: mem_state
    type: nfa_state -> nfa_state set -> bool
    points: 2
    hints:
      - One field is enough to tell two states apart.
      - Compare the index of s with that of each state in the list. Follow no transition.
    examples:
      - {args: [1, []], expect: false}
      - {args: [1, [2]], expect: false}
      - {args: [1, [2, 1]], expect: true}
      - {args: ["1 -ε-> 2 -ε-> 1", [2]], expect: false}

  - id: "12"
    name: trace
    type: nfa_state set -> int list
    points: 2
    hints:
      - There are two steps, collecting the indexes and sorting them.
      - Sort a new list of integers, not the list that you were given. The sort method returns None.
    examples:
      - {args: [[]], expect: []}
      - {args: [[7, 2]], expect: [2, 7]}
      - {args: [[10, 9, 30]], expect: [9, 10, 30]}

  - id: "13"
    name: epsilon_closure
    type: nfa_state set -> nfa_state set
    points: 3
    hints:
      - This is a search in a graph whose edges are the ε-transitions.
      - Keep two lists of your own, the states already found and the states still to look at.
      - Take a state to look at. If it is not yet found, record it and put its ε-successors among those to look at.
    examples:
      - {args: [[]], expect: []}
      - {args: [[1]], expect: [1]}
      - {args: [["1 -ε-> 2 -ε-> 1"]], expect: [1, 2]}
      - {args: [["1 -ε-> 2 -ε-> 3 -a-> 4"]], expect: [1, 2, 3]}

  - id: "14"
    name: trans_table
    type: nfa_state set -> nfa_state set vect
    points: 2
    hints:
      - Start from 256 empty cells, and walk through the transitions rather than the characters.
      - Put the destination of each transition in the cell of its character, unless it is already there.
      - Multiplying [[]] by 256 puts the same list in every cell, so appending to one would fill them all.
    examples:
      - {args: [["1 -ε-> 2 -a-> 3"]], expect: {}}
      - {args: [["1 -a-> 3", "2 -a-> 3"]], expect: {a: [3]}}
      - {args: [["1 -a-> 2, 1 -b-> 1, 1 -b-> 3"]], expect: {a: [2], b: [1, 3]}}

  - id: "15"
    name: determ
    type: nfa -> dfa
    points: 3
    measures: {states: {max: states(expected)}}
    hints:
      - The same set will come up many times. Its trace tells you whether it already has a DFA state.
      - Write a helper that takes a set, closes it, and returns its DFA state, creating one only the first time.
      - Record a new state before you fill in its 256 cells, or a cycle will never end. The empty set needs no special case.
    examples:
      - {args: ["1 -a-> 2, accept 2"], expect: "11 -a-> 12, accept 12"}
      - {args: ["1 -a-> 1, 1 -a-> 2, accept 2"], expect: "11 -a-> 12 -a-> 12, accept 12"}
      - {args: ["1 -ε-> 2 -b-> 1, accept 2"], expect: "11 -b-> 11, accept 11"}
      - {args: ["1 -a-> 2 -ε-> 3, 2 -b-> 2, accept 3"], expect: "11 -a-> 12 -b-> 12, accept 12"}

  - id: "16"
    name: dfa_of_regexp
    type: regexp -> dfa
    points: 2
    hints:
      - Two earlier functions do all the work.
      - Look at the signatures. Which function starts from an expression, and which one ends with a DFA?
    examples:
      - {args: ["ε"], expect: {language: "ε"}}
      - {args: ["ab"], expect: {language: "ab"}}
      - {args: ["(a|b)*c"], expect: {language: "(a|b)*c"}}

  - id: "17"
    name: discussion_17
    type: string
    manual: true
    points: 2
    hints:
      - Find the places where determ, or a function that it calls, walks through a whole list to find one thing.
      - Think about the sets of NFA states, the store of DFA states, and the 256 cells. Give the cost before and after each change.
