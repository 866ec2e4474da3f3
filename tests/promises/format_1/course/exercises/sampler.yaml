format: 1
title: Every type and key
order: 7
types:
  states: state set
  cost: {complexity: ["O(n)", "O(n^2)"]}
  regexp:
    expression:
      {letter: Char, or: Or, seq: Seq, star: Star, epsilon: Eps, nothing: Nothing, plus: Plus, option: Opt}
  linear: {expression: {position: Pos, or: Or, seq: Seq, star: Star}}
  afd: {automaton: {class: Afd, kind: deterministic}}
  exact_afd: {automaton: {class: Afd, kind: deterministic, exact: true}}
  afn: {automaton: {class: Afn, kind: epsilon}}
  plain_afn: {automaton: {class: Afn, kind: nondeterministic}}
  error: {record: {class: Error, fields: {position: int}}}
figures: {figure1: "0 -a-> 1, accept 1"}
forbid: [sorted]
limits:
  {time: 3, wall: 60, statement: 0.5, memory: 512, output: 200, size: 50000, depth: 50, recursion: 500, file: 20000}
questions:
  - id: "1"
    name: is_even
    type: int -> bool
    points: 2
    hints: [Divide by two., "Hint: look at the remainder."]
    examples: [{args: [2], expect: true}]
  - id: "2"
    name: half
    type: positive -> number
    points: 1
    measures: {value: {min: n / 2, max: "max(expected, min(n, 1)) + 2 ** 0 - 0.75"}}
    examples: [{args: [5], expect: 2.5}]
  - id: "3"
    name: initial
    type: string -> char option
    points: 2
    examples: [{args: [""], expect: null}, {args: [ab]}]
  - id: "4"
    name: repeat
    type: char -> int -> string
    points: 1
    limits: {time: 0.2, wall: 30}
    examples: [{args: [a, 2], expect: aa}]
  - id: "5"
    name: swap
    type: state -> label -> label * state
    points: 1
    examples: [{args: [3, -1], expect: [-1, 3]}]
  - id: "6"
    name: labels
    type: letter -> silent -> label list
    points: 1
    examples: [{args: [0, -1], expect: [0, -1]}]
  - id: "7"
    name: push
    type: int list -> int -> unit
    points: 1
    changes: [items]
    measures: {size: {max: size(items) + 1, of: items}}
    examples: [{args: [[1], 2], after: [[1, 2], 2], expect: null}]
  - id: "8"
    name: drain
    type: int list -> int
    points: 1
    consumes: [items]
    forbid: [len]
    examples: [{args: [[1, 2]], expect: 3}]
  - id: "9"
    name: last
    type: int list -> int
    points: 1
    examples: [{args: [[1, 2]], expect: 2}]
  - id: "10"
    name: member
    type: state -> states -> bool
    points: 2
    forbid: [in]
    examples: [{args: [1, [2, 1]], expect: true}]
  - id: "11"
    name: origins
    type: label graph -> states
    points: 1
    forbid: [set]
    examples: [{args: [[[0, -1, 1]]], expect: [0]}]
  - id: "12"
    name: cells
    type: int list vect -> int set vect
    points: 1
    forbid: [dict]
    examples: [{args: [{a: [1, 1]}], expect: {a: [1]}}]
  - id: "13"
    name: common
    type: int pyset -> int frozenset -> int frozenset
    points: 1
    examples: [{args: [[1, 2], [2]], expect: [2]}]
  - id: "14"
    name: counts
    type: string -> (char * int) dict
    points: 1
    examples: [{args: [aab], expect: {a: 2, b: 1}}, {args: [a], expect: [[a, 1]]}]
  - id: "15"
    name: stars
    type: regex -> int
    points: 1
    forbid: [re]
    examples: [{args: ["a*b"], expect: 1}]
  - id: "16"
    name: least
    type: int list -> int option
    points: 1
    examples: [{args: [[2, 1]], expect: 1}]
  - id: "17"
    name: new_state
    type: unit -> nfa
    points: 1
    fresh: true
    measures: {states: 1, transitions: 0, terminal_states: 0}
    examples: [{args: []}]
  - id: "18"
    name: one_letter
    type: char -> fragment
    points: 1
    measures: {new_states: {min: 2, max: 10 * 2}}
    examples: [{args: [a], expect: "1 -a-> 2, accept 2"}, {args: [b], expect: {language: b}}, {args: [ε], expect: '1 -\ε-> 2, accept 2'}]
  - id: "19"
    name: final
    type: fragment -> nfa_state
    points: 2
    examples: [{args: ["1 -a-> 2 -ε-> 3, 2 -b-> 2, accept 3"]}]
  - id: "20"
    name: terminal_one
    type: nfa_state -> nfa_state -> nfa_state
    points: 1
    examples: [{args: ["1 -a-> 2, accept 2", 2], expect: 2}]
  - id: "21"
    name: accepts
    type: dfa -> string -> bool
    points: 1
    examples: [{args: ["1 -a-> 2, 2 -b-> 1, start 2, accept 1", b], expect: true}]
  - id: "22"
    name: separate
    type: afd -> afd -> separator
    points: 1
    examples: [{args: ["1 -a-> 2, accept 2", "1 -b-> 2, accept 2"], expect: b}]
  - id: "23"
    name: parse
    type: string -> regexp raises error
    points: 2
    examples: [{args: [ab], expect: ab}, {args: ["abc)"], expect: {raises: {position: 3}}}]
  - id: "24"
    name: maybe_more
    type: regexp -> regexp
    points: 1
    examples: [{args: ["(a|ε)b+c?|∅"], expect: "(a?b+c?)*"}]
  - id: "25"
    name: ends_with_b
    type: pattern
    points: 1
  - id: "26"
    name: cost_of_sum
    type: cost
    points: 1
  - id: "27"
    name: [low, high]
    type: int * int
    points: 1
  - id: "28"
    name: numbered
    type: linear
    points: 1
  - id: "29"
    name: even_length
    type: afd
    points: 1
  - id: "30"
    name: that_very_one
    type: exact_afd
    points: 1
  - id: "31"
    name: with_epsilon
    type: afn
    points: 1
  - id: "32"
    name: without_epsilon
    type: plain_afn
    points: 1
  - id: "33"
    name: proof
    type: string
    points: 1
    manual: true
