format: 1
is_even:
  - {group: first cases, points: 1, all: 3}
  - {group: more cases, points: 1, cases: [[10], [11]]}
half:
  - {group: first cases, points: 1, all: 5}
initial:
  - {group: first cases, points: 1, all: 2}
  - {group: more cases, points: 1, random: {count: 8, size: 4, letters: xy}}
repeat:
  - {group: first cases, points: 1, all: 2, measures: {size: n}}
swap:
  - {group: first cases, points: 1, all: 2, random: {count: 5, size: 5}}
labels:
  - {group: first cases, points: 1, all: 2, cases: [[1, -1]], random: {count: 5, size: 5}}
push:
  - {group: first cases, points: 1, all: 2}
drain:
  - {group: first cases, points: 1, all: 2}
last:
  - {group: first cases, points: 1, cases: [[[3]], [[4, 5]]]}
member:
  - {group: first cases, points: 1, all: 2}
  - {group: more cases, points: 1, type: int * int -> (int * int) set -> bool, cases: [[[1, 2], [[1, 2]]], [[1, 2], [[2, 1]]]]}
origins:
  - {group: first cases, points: 1, all: 2, random: {count: 5, size: 5}}
cells:
  - {group: first cases, points: 1, cases: [[{b: [2, 2]}]], random: {count: 2, size: 3}}
common:
  - {group: first cases, points: 1, all: 2, random: {count: 5, size: 5}}
counts:
  - {group: first cases, points: 1, all: 2}
stars:
  - {group: first cases, points: 1, all: 3, random: {count: 5, size: 5}}
least:
  - {group: first cases, points: 1, all: 2}
new_state:
  - {group: first cases, points: 1, cases: [[]], calls: 4}
one_letter:
  - {group: first cases, points: 1, all: 1}
final:
  - {group: first cases, points: 1, random: {count: 5, size: 5}}
  - {group: more cases, points: 1, from: {a: one_letter}, cases: [[a], [b]]}
terminal_one:
  - {group: first cases, points: 1, cases: [["1 -a-> 2, accept 1", 2]], random: {count: 5, size: 5}}
accepts:
  - {group: first cases, points: 1, cases: [[&just_a "1 -a-> 2, accept 2", a], [*just_a, b]], random: {count: 2, size: 3}}
separate:
  - {group: first cases, points: 1, cases: [[*just_a, *just_a], [*just_a, "1 -a-> 1, accept 1"]], random: {count: 5, size: 5}}
parse:
  - {group: first cases, points: 1, all: 2}
  - {group: more cases, points: 1, cases: [["a)"], [")"], [b]]}
maybe_more:
  - {group: first cases, points: 1, all: 2, random: {count: 5, size: 5}}
