format: 1
title: "Regular languages: parse, minimise, compare, search"
order: 5
forbid: [re]

types:
  exprat:
    expression: {nothing: Vide, epsilon: Epsilon, letter: Lettre, or: Union, seq: Concat, star: Etoile,
      plus: Plus, option: Option}
  afn: {automaton: {class: Afn, kind: epsilon, states: any}}
  afd: {automaton: {class: Afd, kind: deterministic, states: any}}
  erreur: {record: {class: ErreurSyntaxe, fields: {position: int}}}
  etats: state pyset
  paire: etats * etats

figures:
  automate_A: &A "1 -a-> 2, 1 -b-> 3, 2 -a-> 3, 2 -b-> 2, 2 -c-> 1, accept 3"
  automate_B: &B "1 -ε-> 2 -ε-> 3, 4 -ε-> 2, 1 -a-> 4, 2 -a-> 1, 2 -a-> 3, 3 -a-> 3, 3 -a-> 4, accept 4"
  automate_C: "1 -a-> 1 -ε-> 2 -a-> 3 -b-> 2, accept 2"
  automate_D: "1 -a-> 1 -b-> 1 -a-> 2 -b-> 3, accept 3"
  automate_E: "1 -ε-> 2 -a-> 2, 1 -ε-> 3 -a-> 4 -b-> 3, accept 2 4"
  automate_F: "1 -ε-> 2 -ε-> 1 -b-> 3 -c-> 1, 2 -a-> 2 -a-> 3 -b-> 4 -ε-> 3, accept 4"

questions:
  - id: "1"
    name: evalue
    type: afd -> string -> bool
    points: 2
    hints:
      - One variable is enough, the current state. Update it for each letter.
      - Look the pair (state, letter) up before you use it. Test whether the state accepts only once the whole word is read.
    examples:
      - {args: [*A, "b"], expect: true}
      - {args: [*A, "acaba"], expect: true}
      - {args: [*A, "ba"], expect: false}
      - {args: [*A, "ab"], expect: false}
      - {args: [*A, ""], expect: false}

  - id: "2"
    name: afd_sans_bb
    type: afd
    points: 1
    plausible: even_without_bb
    hints:
      - A state is what you must remember of the letters read so far. Here there are two things to remember.
      - Make a state for each parity of the number of a, and for whether the last letter was b. Zero is even.

  - id: "3"
    name: epsilon_fermeture
    type: afn -> etats -> etats
    points: 2
    hints:
      - This is a search in the graph of the ε-transitions, which are under the keys whose letter is the empty string.
      - Keep a new set of the states already met, and a list of those still to treat. Treat a state only the first time that you meet it.
    examples:
      - {args: [*B, [2]], expect: [2, 3]}
      - {args: [*B, [2, 3]], expect: [2, 3]}
      - {args: [*B, [1, 4]], expect: [1, 2, 3, 4]}
      - {args: ["1 -ε-> 2 -ε-> 3", [1]], expect: [1, 2, 3]}
      - {args: ["1 -ε-> 2 -ε-> 1", [2]], expect: [1, 2]}

  - id: "4"
    name: trans
    type: afn -> etats -> char -> etats
    points: 2
    hints:
      - No search is needed. Each member of the set gives its own targets, or none.
      - Gather the targets in a new set. Adding to a set that you took from the dict would change the automaton.
    examples:
      - {args: [*B, [2], "a"], expect: [1, 3]}
      - {args: [*B, [2, 3], "a"], expect: [1, 3, 4]}
      - {args: [*B, [2], "b"], expect: []}
      - {args: ["1 -ε-> 2 -a-> 3, 1 -a-> 4 -ε-> 5", [1], "a"], expect: [4]}

  - id: "5"
    name: analyse
    type: regex -> exprat raises erreur
    points: 5
    hints:
      - Write one function for each line of the grammar. They call one another, and each {x} becomes a loop.
      - Let each function take the index where it starts and the number of open parentheses, and return a tree with the index where it stopped.
      - A concat stops at a vertical bar, a closing parenthesis or the end. Only atome raises errors, but for one case, when the outermost union stops before the end of the text.
    examples:
      - {args: ["a|b*"], expect: "a|b*"}
      - {args: [""], expect: "ε"}
      - {args: ["(ab|b)*a?"], expect: "(ab|b)*a?"}
      - {args: ["a(bc|)d"], expect: "a(bc)?d"}
      - {args: ['\*+'], expect: '\*\**'}
      - {args: ["a(b|*)"], expect: {raises: {position: 4}}}
      - {args: ["(ab"], expect: {raises: {position: 3}}}

  - id: "6"
    name: afn_blocs
    type: afn
    points: 1
    plausible: blocks
    hints:
      - A word is a sequence of blocks. Each block ends with c, and never mixes a and b.
      - The loop on a and the loop on b need a state each. Check that your automaton accepts ε, c and acbc, but neither a nor abc.

  - id: "7"
    name: afn_de
    type: exprat -> afn
    points: 4
    hints:
      - Write a recursive helper that links two given states by an expression. All its calls fill in one dict, and take new states from one counter.
      - Several transitions may share their origin and their letter, so add to the set under that key rather than replace it.
      - An option is its operand or ε, and a star is an optional plus. Never loop back to p or from q, which another operand may share.
    examples:
      - {args: ["a?"], expect: {language: "a?"}}
      - {args: ["∅"], expect: {language: "∅"}}
      - {args: ["b*ab*ab*"], expect: {language: "b*ab*ab*"}}
      - {args: ["((a*|b*)c)*"], expect: {language: "((a*|b*)c)*"}}
      - {args: ["a(bc)?d"], expect: {language: "a(bc)?d"}}
      - {args: ["(ab*)*"], expect: {language: "(ab*)*"}}

  - id: "8"
    name: determinise
    type: afn -> afd
    points: 3
    measures: {states: {max: states(expected) + 1}}
    hints:
      - This is a search in a graph whose vertices are sets of states. Questions 3 and 4 give its edges.
      - Keep a dict from each set already met to its number, and a list of the sets still to treat. A frozenset can be a key, and a set cannot.
      - Leave the empty string out of the alphabet. Decide which sets accept at the very end, so as not to forget the initial one.
    examples:
      - {args: [*B], expect: "0 -a-> 1 -a-> 1, accept 1"}
      - {args: ["1 -ε-> 2, accept 2"], expect: "0, accept 0"}
      - {args: ["1 -a-> 2 -b-> 4, 1 -a-> 3 -ε-> 5 -c-> 4, accept 4"], expect: "0 -a-> 1 -b-> 2, 1 -c-> 2, accept 2"}

  - id: "9"
    name: afd_C
    type: afd
    points: 1
    plausible: like_c
    hints:
      - Make a table with a row for each set and a column for each letter. The first row is that of the ε-closure of {1}.
      - Take the closure after each letter. Does the first row accept?

  - id: "10"
    name: minimise
    type: afd -> afd
    points: 4
    measures: &minimal {states: states(expected), transitions: transitions(expected)}
    hints:
      - Write the three steps as three functions. Read the alphabet first, and add the sink before you look for the states that can be reached.
      - Keep the class of each state in a dict. In one round, describe each state by its class and the classes of its successors, letter by letter.
      - States with the same description form a class of the next round. Stop when the number of classes no longer grows; each class is then a state.
    examples:
      - args: ["1 -a-> 2, 1 -b-> 3, accept 2 3"]
        expect: "0 -a-> 1 -a-> 2 -a-> 2, 0 -b-> 1 -b-> 2 -b-> 2, accept 1"
      - {args: ["1 -a-> 2 -a-> 1, accept 1 2"], expect: "0 -a-> 0, accept 0"}
      - {args: ["1 -a-> 2 -a-> 3 -a-> 4, accept 2 3 4"], expect: "0 -a-> 1 -a-> 2 -a-> 3 -a-> 4 -a-> 4, accept 1 2 3"}
      - {args: ["1 -a-> 2"], expect: "0 -a-> 0"}
      - {args: ["1 -a-> 1, 2 -b-> 1, accept 1"], expect: "0 -a-> 0 -b-> 1 -a-> 1 -b-> 1, accept 0"}

  - id: "11"
    name: minimal_aba
    type: afd
    points: 1
    plausible: complete_for_aba
    measures: *minimal
    hints:
      - What must you remember of the end of the word read so far?
      - Make a state for each prefix of aba. After aba, the last a may be the start of another aba.

  - id: "12"
    name: preuve_12
    type: string
    manual: true
    points: 2
    hints:
      - Look for an injection from the states of M to those of the other DFA.
      - For each state of M, choose a word that leads to it. Could two of these words lead to one state of the other DFA?

  - id: "13"
    name: afd_minimal
    type: regex -> afd
    points: 2
    measures: *minimal
    hints:
      - Four earlier functions lead from a text to the smallest DFA. Their types tell you in which order.
    examples:
      - args: ["a*ba*ba*"]
        expect: "0 -a-> 0 -b-> 1 -a-> 1 -b-> 2 -a-> 2 -b-> 3 -a-> 3 -b-> 3, accept 2"
      - args: ["(ab|b)*a?"]
        expect: "0 -b-> 0 -a-> 1 -b-> 0, 1 -a-> 2 -a-> 2 -b-> 2, accept 0 1"
      - args: ["a(b|c)"]
        expect: "0 -a-> 1 -b-> 2, 1 -c-> 2, 0 -b-> 3, 0 -c-> 3, 1 -a-> 3, 2 -a-> 3, 2 -b-> 3,
          2 -c-> 3 -a-> 3 -b-> 3 -c-> 3, accept 2"
    unmarked_examples:
      - args: ["a(bc)?d"]
        expect: "0 -a-> 1, 0 -b-> 5, 0 -c-> 5, 0 -d-> 5,
          1 -a-> 5, 1 -b-> 2, 1 -c-> 5, 1 -d-> 4,
          2 -a-> 5, 2 -b-> 5, 2 -c-> 3, 2 -d-> 5,
          3 -a-> 5, 3 -b-> 5, 3 -c-> 5, 3 -d-> 4,
          4 -a-> 5, 4 -b-> 5, 4 -c-> 5, 4 -d-> 5,
          5 -a-> 5, 5 -b-> 5, 5 -c-> 5, 5 -d-> 5, accept 4"

  - id: "14"
    name: separe
    type: afd -> afd -> string option
    check: shortest_separating_word
    points: 3
    hints:
      - Run the two DFAs side by side. A word leads to a pair of states, and there are only finitely many pairs.
      - Search the pairs breadth first, with a queue, and keep the word that first reached each one. Stop at a pair in which just one state accepts.
      - Use the letters of both DFAs. When one has no transition, the other must go on, so let None stand for a sink.
    examples:
      - {args: ["0 -a-> 0, accept 0", "0 -a-> 1, accept 0 1"], expect: "aa"}
      - {args: ["0 -a-> 0, accept 0", "0 -a-> 1 -a-> 1, accept 1"], expect: ""}
      - {args: ["0 -a-> 0, accept 0", "1 -a-> 2 -a-> 1, accept 1 2"], expect: null}
      - {args: ["0 -a-> 1, accept 1", "0 -b-> 1, accept 1"], expect: "a"}

  - id: "15"
    name: equivalentes
    type: regex -> regex -> bool
    points: 2
    hints:
      - Turn each text into a DFA, then use question 14.
      - Python counts the empty word as false, just like None. Tell them apart.
    examples:
      - {args: ["a+ba*|a*ba+", "a+ba+|a+b|ba+"], expect: true}
      - {args: ["a(bc)?d", "a(bc|)d"], expect: true}
      - {args: ["(a|b)*", "a*|b*"], expect: false}

  - id: "16"
    name: cherche
    type: regex -> string -> (int * int) option
    points: 3
    hints:
      - Build the automaton once. Then try the starts from left to right, up to and including the length of the text.
      - From one start, read as far as you can, and note the last position at which the automaton accepted. Do not stop at the first one.
    examples:
      - {args: ["a|ab", "cabab"], expect: [1, 3]}
      - {args: ["b*", "abb"], expect: [0, 0]}
      - {args: ["ab", "ba"], expect: null}
      - {args: ["(ab*)*", "bb"], expect: [0, 0]}

  - id: "17"
    name: discussion_17
    type: string
    manual: true
    points: 2
    hints:
      - Run the NFA from all the starts at once. When two starts lead to one state at the same moment, which one is worth keeping?

  - id: "18"
    name: expression_de
    type: afd -> exprat
    points: 4
    hints:
      - Keep the graph in a dict from pairs of states to expressions. Write a helper that adds an arrow, and makes a union if there is one already.
      - The new start and end need names that no state has. A missing arrow stands for ∅, and the star of ∅ is ε.
      - To remove a state, first list its incoming and outgoing arrows, without its loop. Delete them all, then add an arrow for each pair.
    examples:
      - {args: ["0 -a-> 0, accept 0"], expect: "a*"}
      - {args: ["0 -a-> 1"], expect: "∅"}
      - {args: ["0 -a-> 1 -b-> 2, accept 1 2"], expect: "ab?"}
      - {args: ["0 -a-> 0 -b-> 1 -a-> 1 -b-> 0, accept 0"], expect: "(a|ba*b)*"}

  - id: "19"
    name: expression_A
    type: pattern
    points: 1
    plausible: expression
    hints:
      - Remove state 2 as in question 18. That leaves a loop on state 1, and two ways to go from 1 to 3.

  # The exercises of the slides.
  - id: "20"
    name: mots_reconnus
    type: string pyset
    points: 0
    plausible: among_four_words
    hints:
      - Start from state 1, and write down the state that each letter leads to.
      - A word is rejected if a transition is missing, or if its last state does not accept.

  - id: "21"
    name: afn_exercice_1
    type: afn
    points: 0
    plausible: two_a
    hints:
      - Say in plain words what these words have in common. How many a do they hold?
      - Each b* is a loop on a state, and each a leads to the next state.

  - id: "22"
    name: afn_exercice_2
    type: afn
    points: 0
    plausible: blocks
    hints:
      - A word is a sequence of blocks. Each block ends with c, and never mixes a and b.
      - The loop on a and the loop on b need a state each. Check that your automaton accepts ε, c and acbc, but neither a nor abc.

  - id: "23"
    name: afn_exercice_3
    type: afn
    points: 0
    plausible: optional_bc
    hints:
      - This language is finite. List its words.
      - Draw the path of the longest word, then add an ε-transition that skips the optional part.

  - id: "24"
    name: [depuis_1, depuis_1_2, depuis_3, depuis_4]
    type: paire * paire * paire * paire
    points: 0
    plausible: closures
    hints:
      - F holds E itself, and every state that a chain of ε-transitions leads to.
      - T starts from E, not from F, and follows no ε-transition. It may be empty.

  - id: "25"
    name: afd_exercice_1
    type: afd
    points: 0
    plausible: like_d
    hints:
      - Make a table with a row for each set and a column for each letter. Add a row whenever a new set appears.
      - A set accepts as soon as one of its members does.

  - id: "26"
    name: afd_exercice_2
    type: afd
    points: 0
    plausible: like_e
    hints:
      - The first row is not {1}, but its ε-closure. Does it accept?
      - When a letter leads to the empty set, you may leave that transition out.

  - id: "27"
    name: afd_exercice_3
    type: afd
    points: 0
    plausible: like_f
    hints:
      - Work out the ε-closure of each state first. That of a set is the union of those of its members.
      - Take the closure after each letter. States 1 and 2 then always go together.
