"""A group's `growth` bounds the work of an answer, whatever its constants."""

import pytest
from support import by_name, open_grader
from tiny_course import CASES, answers, write, write_course

from grader.errors import UsageError
from grader.judge.verify import faults

LOOP = "r = []\nfor y in x:\n    {}\n    r.append(y)\nreturn r[::-1]"
HALVES = "h = len(x) // 2\nreturn mirror(x[h:]) + mirror(x[:h]) if h else x[:]"
SQUARE = LOOP.format("for z in x: pass")
CUBE = LOOP.format("[0 for z in x for t in x]")
RIGHT, SLOW, NEARLY = (1, False), (0, False), (0, True)
MARKS = {
    "linear": [
        ("return x[::-1]", RIGHT),
        (LOOP.format("for k in range(150): pass"), RIGHT),
        ("for k in range(5000): pass\nreturn x[::-1]", RIGHT),
        (LOOP.format("len(x) < 30 and [0 for z in x]"), RIGHT),
        ("return mirror(x[1:]) + x[:1] if len(x) > 9999 else list(reversed(x))", RIGHT),
        ("def go(r, a): return go(r[1:], [r[0]] + a) if r else a\nreturn go(x, [])", RIGHT),
        (SQUARE, SLOW),
        (LOOP.format("for z in range(len(x) // 10): pass"), SLOW),
        (LOOP.format("None in x"), SLOW),
        (CUBE, SLOW),
        ("return x[::-1] if len(x) < 30 else []", SLOW),
        (HALVES, NEARLY),
    ],
    "n log n": [(HALVES, RIGHT), ("sorted(x)\nreturn x[::-1]", RIGHT), (SQUARE, SLOW)],
    "quadratic": [(SQUARE, RIGHT), (CUBE, SLOW)],
    "cubic": [(CUBE, RIGHT), (LOOP.format("[None in x for z in x for t in x]"), SLOW)],
}


def course(folder, growth):
    write_course(folder, time=5, wall=60, recursion=100)
    cases = CASES.replace("group: lists,", f"group: lists, growth: {growth},")
    write(folder / "solutions/tiny.yaml", cases)
    return folder


@pytest.mark.slow
@pytest.mark.parametrize("growth", MARKS)
def test_the_marks(tmp_path, growth):
    with open_grader(course=course(tmp_path, growth)) as grader:
        for body, mark in MARKS[growth]:
            result = by_name(grader.grade_text("tiny", answers(mirror=body)))["mirror"]
            assert (result.score, bool(result.attention)) == mark, body


def test_the_student_is_told_the_bound(tmp_path):
    with open_grader(course=course(tmp_path, "linear")) as grader:
        result = by_name(grader.grade_text("tiny", answers(mirror=SQUARE)))["mirror"]
    assert "the work grows faster than O(n) " in result.student_feedback


@pytest.mark.parametrize("growth", ["constant", "logarithmic"])
def test_verify_holds_the_reference_to_the_bound(tmp_path, growth):
    with open_grader(course=course(tmp_path, growth)) as grader:
        assert any("grows faster" in each for each in faults(grader, "tiny"))


def test_a_generator_gives_the_worst_inputs(tmp_path):
    folder = course(tmp_path, "{at_most: linear, generator: rising}")
    write(folder / "solutions/generators/tiny.py", "def rising(rng, n): return ([*range(n)],)")
    slow_if_sorted = "if x == [*range(len(x))]: [0 for y in x for z in x]\nreturn x[::-1]"
    with open_grader(course=folder) as grader:
        result = by_name(grader.grade_text("tiny", answers(mirror=slow_if_sorted)))["mirror"]
    assert result.score == 0


def test_an_unknown_growth_is_refused(tmp_path):
    with (
        pytest.raises(UsageError, match=r"tiny.yaml:3: `lineal` is not a growth.*`linear`"),
        open_grader(course=course(tmp_path, "lineal")) as grader,
    ):
        grader.scheme("tiny")
