"""Large cases, generators that yield or write their arguments, and cases that share objects."""

import pytest
from tiny_course import write

from grader.automata.subject import AUTOMATA
from grader.course import read_groups, read_sheet
from grader.errors import UsageError
from grader.values.printing import call_text

STUB = """from dataclasses import dataclass
@dataclass(frozen=True)
class Leaf:
    value: int
@dataclass(frozen=True)
class Node:
    left: object
    right: object
def f(x, y):
    raise NotImplementedError
"""
GENERATORS = """from _common import upto
def ends(rng, size):
    yield upto(size), []
    yield [], upto(size)
def trees(rng, size):
    return written(f"Leaf({size})"), Leaf(0)
def restless(rng, size):
    import random
    return [random.getrandbits(60)], []
"""


def group(root, keys, kind="int list", more=""):
    write(root / "exercises/s.py", STUB)
    write(
        root / "exercises/s.yaml",
        "format: 1\ntypes: {tree: Leaf of int | Node of tree * tree}\n"
        f"questions: [{{id: '1', name: f, type: {kind} -> {kind} -> int, points: 1{more}}}]",
    )
    write(root / "solutions/s.yaml", f"format: 1\nf: [{{group: g, points: 1, {keys}}}]")
    write(root / "solutions/generators/s.py", GENERATORS)
    write(root / "solutions/generators/_common.py", "def upto(n):\n    return list(range(n))\n")
    ((found,),) = read_groups(read_sheet(root, "s", AUTOMATA), 0).values()
    return found


def rows(cases):
    return [call.args for call, *others in cases if not others]


def test_large_cases_climb_their_sizes_and_leave_the_ordinary_ones_alone(tmp_path):
    ordinary = "random: {count: 4, size: 5}"
    found = group(tmp_path, ordinary + ", large: {generator: ends, sizes: [300, 20]}")
    assert [tuple(map(len, row)) for row in rows(found.large)] == [
        (20, 0), (0, 20), (300, 0), (0, 300),
    ]  # fmt: skip
    assert rows(found.cases) == rows(group(tmp_path, ordinary).cases)


def test_large_cases_come_from_the_types_or_are_many_calls(tmp_path):
    large = "[{sizes: 5000}, {cases: [[[1], []]], calls: 70}]"
    drawn, calls = group(tmp_path, f"all: 0, large: {large}").large
    assert max(map(len, drawn[0].args)) > 1000
    assert [call.args for call in calls] == [([1], [])] * 70


def test_a_generator_may_write_an_argument_as_yaml_does(tmp_path):
    found = group(tmp_path, "random: [{generator: trees, count: 1, size: 7}]", "tree")
    assert call_text("f", rows(found.cases)) == "f(Leaf(7), Leaf(0))"


@pytest.mark.parametrize(
    ("large", "message"),
    [
        ("{generator: ends}", r"s.yaml:2: say how large"),
        ("{sizes: [0]}", r"s.yaml:2: "),
        ("{generator: restless, sizes: [9]}", r"s.py:7: `restless` gives two cases for one seed"),
    ],
)
def test_a_mistake_under_large_names_its_line(tmp_path, large, message):
    with pytest.raises(UsageError, match=message):
        group(tmp_path, f"all: 0, large: {large}")


@pytest.mark.parametrize(
    ("more", "same"),
    [("", [False, True]), (", changes: [x]", [False]), (", consumes: [y]", [False])],
)
def test_equal_arguments_are_also_given_as_one_unless_they_may_change(tmp_path, more, same):
    found = group(tmp_path, "cases: [[[1, 2], [1, 2]]]", more=more)
    assert [x is y for x, y in rows(found.cases)] == same


def test_a_shared_subtree_is_shown_by_a_name(tmp_path):
    found = group(tmp_path, "cases: [['Node(Leaf(1), Leaf(1))', 'Leaf(2)']]", "tree")
    assert [call_text("f", [row]) for row in rows(found.cases)] == [
        "f(Node(Leaf(1), Leaf(1)), Leaf(2))",
        "v0 = Leaf(1)\nf(Node(v0, v0), Leaf(2))",
    ]


def test_every_listed_case_that_can_share_runs_again_with_one_object(tmp_path):
    cases = ", ".join(f"[[{n}], [{n}]]" for n in range(6))
    shared = [x for x, y in rows(group(tmp_path, f"cases: [{cases}]").cases) if x is y]
    assert shared == [[n] for n in range(6)]


def test_an_edited_case_follows_one_on_its_earlier_arguments(tmp_path):
    found = group(tmp_path, "cases: [[[], [0]]], edited: [[[[1], []], [[2], []]]]")
    calls = [(call.args, call.earlier) for call, *others in found.cases if not others]
    assert calls[1:] == [(([1], []), ()), (([2], []), ([1], []))]


def test_an_edit_needs_two_cases(tmp_path):
    with pytest.raises(UsageError, match=r"s\.yaml:2.*write two cases"):
        group(tmp_path, "cases: [[[], [0]]], edited: [[[[1], []]]]")
