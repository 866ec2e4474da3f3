format: 1
title: "DM: sets, closures, removing ε-transitions"
order: 1

# In examples, a tuple is written as a list and ε as -1.
types:
  etat: state
  etats: etat set
  etiquette: label
  transition: etat * etiquette * etat
  relation: label graph
  paire: relation * relation
  automate: etats * etats * relation

figures:
  figure1: "0 -a-> 1 -b-> 1 -ε-> 3 -ε-> 4, 0 -ε-> 2 -b-> 3 -a-> 2, accept 4"

questions:
  - id: "1"
    name: expression_figure1
    type: pattern
    points: 1
    plausible: expression
    hints:
      - Every accepting path goes through state 3. Cut the path at its first visit there.
      - Describe the words that lead from 0 to that first visit, then those that lead from 3 back to 3.
      - Alternative routes make a union, successive parts a concatenation, and a cycle a star.

  - id: "2"
    name: [etatsQ, etatsI, etatsF, delta]
    type: etats * etats * etats * relation
    points: 2
    plausible: figure
    hints:
      - A set of states is a list, even when it has only one element.
      - Each arrow between states is one tuple (origin, label, destination). Write a as 0, b as 1 and ε as epsilon.

  - id: "3.1"
    name: cardinal
    type: etats -> int
    points: 2
    forbid: [len]
    hints:
      - A set has no element twice, so each element of the list counts for one.
      - Walk through the list with a counter. What should the counter be for the empty list?
    examples:
      - {args: [[]], expect: 0}
      - {args: [[0]], expect: 1}
      - {args: [[4, 0, 7]], expect: 3}

  - id: "3.2"
    name: complexite_cardinal
    type: string
    cost_of: cardinal
    reworded: {from: ['"O(n log n)", "O(n^2)"', '{...}'], to: ['"O(...)"', List.mem]}
    points: 1
    hints:
      - Count how many times the body of your loop runs, or how many recursive calls you make.
      - What happens to that count when the list is twice as long?

  - id: "4.1"
    name: appartient
    type: etat -> etats -> bool
    points: 2
    forbid: [in-test]
    hints:
      - Compare q with the elements, one at a time.
      - One equal element is enough to say yes. You can say no only after seeing them all.
    examples:
      - {args: [0, []], expect: false}
      - {args: [0, [0]], expect: true}
      - {args: [7, [4, 0, 7]], expect: true}
      - {args: [5, [4, 0, 7]], expect: false}

  - id: "4.2"
    name: complexite_appartient
    type: string
    cost_of: appartient
    reworded: {from: ['"O(n log n)", "O(n^2)"', '{...}'], to: ['"O(...)"', List.mem]}
    points: 1
    hints:
      - The list is not sorted. Which q makes the search last longest?
      - Count the comparisons in that case.

  - id: "5"
    name: ajout
    type: etat -> etats -> etats
    points: 2
    hints:
      - There are two cases, and an earlier function tells them apart.
      - If q is already there, e is the answer. If not, build a new list; append would change e.
    examples:
      - {args: [0, []], expect: [0]}
      - {args: [5, [1, 2]], expect: [5, 1, 2]}
      - {args: [2, [1, 2]], expect: [1, 2]}

  - id: "6.1"
    name: egalite
    type: etats -> etats -> bool
    points: 2
    hints:
      - Comparing the lists with == also compares their order, which must not matter.
      - Two sets are equal when each is included in the other.
      - Write a helper that checks that every element of one set belongs to another, and use it both ways.
    examples:
      - {args: [[], []], expect: true}
      - {args: [[1], [1, 2]], expect: false}
      - {args: [[1, 2], [2, 1]], expect: true}
      - {args: [[1, 2], [1, 3]], expect: false}

  - id: "6.2"
    name: complexite_egalite
    type: string
    cost_of: egalite
    reworded: {from: ['"O(n + m)", "O(n * m)"', '{...}'], to: ['"O(...)"', List.mem]}
    points: 1
    hints:
      - Read your own code. A call to appartient, or an `in` test on a list, is not one step.
      - Count the searches, and note the size of the list that each one goes through. A sort or a copy has a cost too.

  - id: "7"
    name: union
    type: etats -> etats -> etats
    points: 2
    hints:
      - Joining the two lists is not enough. Which elements would appear twice?
      - Start from one set, and add the elements of the other one at a time with ajout.
      - ajout does not change its argument, so keep the set that it returns.
    examples:
      - {args: [[], []], expect: []}
      - {args: [[3], [5]], expect: [3, 5]}
      - {args: [[0, 1], [1, 2]], expect: [0, 1, 2]}

  - id: "8"
    name: intersection
    type: etats -> etats -> etats
    points: 2
    hints:
      - Every element of the result is in e1, so there is only one list to walk through.
      - Collect in a new list the elements of e1 that belong to e2.
    examples:
      - {args: [[1], []], expect: []}
      - {args: [[1], [2]], expect: []}
      - {args: [[0, 1, 2], [2, 5, 1]], expect: [1, 2]}

  - id: "9.1"
    name: suivants_figure1
    type: etats * etats * etats * etats
    points: 1
    plausible: successors
    hints:
      - Follow exactly one arrow. An ε-transition counts as an arrow, and so does a loop.
      - For a set of two states, gather the successors of both, and write each of them once.

  - id: "9.2"
    name: suivants
    type: etats -> relation -> etats
    points: 2
    hints:
      - Look at each transition once. Its label plays no part.
      - Keep the destination of a transition when its origin belongs to e.
      - Two transitions may have the same destination, so build the result with ajout.
    examples:
      - {args: [[5], []], expect: []}
      - {args: [[5, 6], [[5, 0, 7], [6, 1, 7]]], expect: [7]}
      - {args: [[5], [[5, 0, 6], [5, -1, 7], [6, 1, 8]]], expect: [6, 7]}

  - id: "10.1"
    name: accessibles_figure1
    type: etats * etats * etats * etats
    points: 1
    plausible: accessible
    hints:
      - A path may have no transition at all.
      - Start from the set, and add successors until no new state appears.

  - id: "10.2.1"
    name: preuve_10_2_1
    type: string
    manual: true
    points: 1
    hints:
      - No induction is needed.
      - Read the definition of A(i+1). How does a set compare with a union that it is part of?

  - id: "10.2.2"
    name: preuve_10_2_2
    type: string
    manual: true
    points: 2
    hints:
      - Q is finite.
      - Suppose that no two successive sets are equal. What does question 10.2.1 then say about their sizes?

  - id: "10.2.3"
    name: preuve_10_2_3
    type: string
    manual: true
    points: 2
    hints:
      - Prove two inclusions. One follows from question 10.2.1.
      - For the other, take a path that starts in A(i+1). If it does not start in A(i), how can you extend it?

  - id: "10.2.5"
    name: preuve_10_2_5
    type: string
    manual: true
    points: 2
    hints:
      - Use question 10.2.3 to replace E by A(k).
      - Can a transition leave A(k)? Go from one transition to a whole path by induction.

  - id: "10.3"
    name: access
    type: etats -> relation -> etats
    points: 3
    hints:
      - Question 10.2 describes an algorithm, and proves that it ends.
      - Compute A(0), A(1) and so on, with suivants and union.
      - Stop when a round adds nothing. Compare the two sets as sets, as their order may differ.
    examples:
      - {args: [[5], []], expect: [5]}
      - {args: [[5], [[5, 0, 6], [6, 0, 5]]], expect: [5, 6]}
      - {args: [[6], [[5, 0, 6], [6, 1, 7], [7, -1, 8]]], expect: [6, 7, 8]}

  - id: "10.4"
    name: prefixe
    type: etat -> etiquette -> etats -> relation
    points: 2
    hints:
      - The result has one transition for each state of e.
      - All of them have the same origin and the same label. Only the destination varies.
    examples:
      - {args: [5, 0, []], expect: []}
      - {args: [5, -1, [5]], expect: [[5, -1, 5]]}
      - {args: [5, 0, [6, 7]], expect: [[5, 0, 6], [5, 0, 7]]}

  - id: "11.1"
    name: decomposition_figure1
    type: paire
    points: 1
    plausible: decomposition
    hints:
      - Start from the relation that you wrote in question 2.
      - Each transition goes into exactly one of the two lists. The ε-transitions come first.

  - id: "11.2"
    name: decompose
    type: relation -> paire
    points: 2
    hints:
      - Only the label of a transition decides where it goes.
      - Fill two new lists, comparing each label with epsilon. Remember that 0 is a letter.
    examples:
      - {args: [[]], expect: [[], []]}
      - {args: [[[5, 0, 6]]], expect: [[], [[5, 0, 6]]]}
      - args: [[[5, 0, 6], [6, -1, 7], [7, 1, 5]]]
        expect: [[[6, -1, 7]], [[5, 0, 6], [7, 1, 5]]]

  - id: "12.1"
    name: fermeture_figure1
    type: relation
    points: 1
    plausible: closure
    hints:
      - Keep only the ε-transitions of the figure, and take the states one at a time.
      - From each state, list where zero ε-transitions lead, then one, then two, and so on.

  - id: "12.2"
    name: majorant_fermeture
    type: natural -> number
    points: 1
    plausible: closure_bound
    hints:
      - How many different states can n transitions touch, at most?
      - A transition of the closure is fixed by its two ends. Check your formula for n = 1.
    examples:
      - {args: [1]}
      - {args: [2]}
    unmarked_examples:
      - {args: [1000]}

  - id: "12.3"
    name: preuve_12_3
    type: string
    manual: true
    points: 2
    hints:
      - Prove two inclusions, and use the word "least" in the definition for one of them.
      - Show that the right-hand side obeys both rules. For the converse, use induction on the length of a path.

  - id: "12.4"
    name: fermeture
    type: relation -> relation
    points: 3
    hints:
      - Question 12.3 gives a formula made of things that you have already written.
      - First collect the states of delta, both origins and destinations, each once.
      - For each of them, access gives the destinations and prefixe makes the transitions. Gather them all.
    examples:
      - {args: [[]], expect: []}
      - args: [[[5, -1, 6]]]
        expect: [[5, -1, 5], [5, -1, 6], [6, -1, 6]]
      - args: [[[5, -1, 6], [6, -1, 5]]]
        expect: [[5, -1, 5], [5, -1, 6], [6, -1, 5], [6, -1, 6]]
      - args: [[[5, -1, 6], [6, -1, 7]]]
        expect: [[5, -1, 5], [5, -1, 6], [5, -1, 7], [6, -1, 6], [6, -1, 7], [7, -1, 7]]

  - id: "13.1"
    name: majorant_composition
    type: natural -> natural -> number
    points: 1
    plausible: composition_bound
    hints:
      - What do you have to choose to get one transition of the composition?
      - At most how many transitions can a single transition of δ1 give?
    examples:
      - {args: [1, 1]}
      - {args: [2, 3]}
    unmarked_examples:
      - {args: [1000, 1]}
      - {args: [1, 1000]}

  - id: "13.2"
    name: composition_figure1
    type: relation
    points: 1
    plausible: composition
    hints:
      - Take the letter transitions of question 11.1 one at a time.
      - Extend each by every transition of question 12.1 that starts at its destination, loops included.

  - id: "13.3"
    name: compose
    type: relation -> relation -> relation
    points: 2
    hints:
      - A transition of delta1 combines with each transition of delta2 that starts where it ends.
      - The new transition has the origin and the label of the first, and the destination of the second.
      - Different pairs can give the same transition, so build the result with ajout or union.
    examples:
      - {args: [[[5, 0, 6]], []], expect: []}
      - {args: [[[5, 0, 6]], [[6, -1, 7], [7, -1, 8]]], expect: [[5, 0, 7]]}
      - {args: [[[5, 1, 6], [5, 1, 7]], [[6, -1, 8], [7, -1, 8]]], expect: [[5, 1, 8]]}

  - id: "14.1"
    name: preuve_14_1
    type: string
    manual: true
    points: 3
    hints:
      - Use question 12.3 to say which paths of A an initial state and a transition of E(A) stand for.
      - Cut an accepting path of A just before each letter. For the converse, expand each transition of E(A).
      - Check that your argument covers the empty word.

  - id: "14.2"
    name: discussion_14_2
    type: string
    manual: true
    points: 2
    hints:
      - Count the states and the transitions separately.
      - How many subsets does Q have? Compare how fast the two bounds grow.

  - id: "14.3"
    name: semi_figure1
    type: automate
    points: 2
    plausible: without_epsilon
    hints:
      - Questions 12.1 and 13.2 have done most of the work.
      - Take the three parts of the formula in turn. Which of them can differ from those of A?

  - id: "14.4"
    name: semi
    type: automate -> automate
    points: 3
    hints:
      - Each operation in the formula of question 14.1 is a function that you have written.
      - Decompose the relation and close its ε part. The closure serves for the initial states and for the transitions.
      - Keep both unions. fermeture knows nothing of the states that no ε-transition touches.
    examples:
      - args: [[[5], [6], [[5, 0, 6]]]]
        expect: [[5], [6], [[5, 0, 6]]]
      - args: [[[5], [6], [[5, -1, 6]]]]
        expect: [[5, 6], [6], []]
      - args: [[[5], [8], [[5, -1, 6], [6, 0, 7], [7, -1, 8]]]]
        expect: [[5, 6], [8], [[6, 0, 7], [6, 0, 8]]]
