format: 1
maximum:
  - {group: short lists, points: 0.5, all: 2}
  - {group: longer lists, points: 1, random: {count: 30, size: 20}}
sort_by:
  - group: any list
    points: 2
    cases: [[magnitude, [2, -2, -1, 1]]]
    random: {count: 30, size: 20}
search:
  - group: sorted lists
    points: 1.5
    random: {count: 60, size: 12, generator: sorted_list}
    growth: logarithmic
summary:
  - {group: any list, points: 0.5, all: 2, random: {count: 20, size: 10}}
insert:
  - {group: search trees, points: 2, random: {count: 40, size: 12, generator: search_tree}}
