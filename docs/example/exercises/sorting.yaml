format: 1
title: Lists, sorting and trees
negatives: true
types:
  tree: Leaf | Node of tree * int * tree
  summary: "{mean: float; median: float}"
questions:
  - id: "1"
    name: maximum
    type: int list -> int raises ValueError
    points: 1.5
    forbid: [max, sort, sorted]
    hints: [Start from the first number.]
    examples:
      - {args: [[3, 7, 2]], expect: 7}
      - {args: [[]], raises: ValueError}

  - id: "2"
    name: sort_by
    type: (int -> int) -> int list -> int list
    points: 2
    forbid: [sort, sorted]
    examples:
      - {args: [magnitude, [3, -2, 1]], expect: [1, -2, 3]}

  - id: "3"
    name: search
    type: int list -> int -> int option
    points: 1.5
    check: a_position
    examples:
      - {args: [[1, 4, 4, 9], 4], expect: 1}
      - {args: [[1, 4], 2], expect: null}

  - id: "4"
    name: summary
    type: float list -> summary raises ValueError
    points: 0.5
    examples:
      - {args: [[0.1, 0.6, 0.2]], expect: {mean: 0.3, median: 0.2}}

  - id: "5"
    name: insert
    type: tree -> int -> tree
    points: 2
    examples:
      - {args: [Leaf, 5], expect: "Node(Leaf, 5, Leaf)"}
