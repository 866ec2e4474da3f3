"""An upper bound earns its point if it is true and has the worst case's degree."""

from itertools import combinations, product

import pytest
from support import by_name, open_grader, reference
from tiny_course import write, write_course

from grader.errors import UsageError
from grader.judge.sheet import mark_sheet
from grader.judge.verify import faults

CLOSURE, COMPOSITION = "majorant_fermeture", "majorant_composition"
RIGHT, FALSE = (1, ""), (0, "")
FASTER, SLOWER = (0, "grows faster"), (0, "grows more slowly")
UNSEEN, LOOP = (0, "for its degree to show"), (1, "is accepted")
CAPPED = (0, "may cap it")
QUICK = [
    (CLOSURE, "(2 * n + 2) ** 2", RIGHT),
    (CLOSURE, "1000 * n * n + 1000", RIGHT),
    (CLOSURE, "max(n * n, (n + 1) * (n + 2) / 2)", RIGHT),
    (CLOSURE, "int(math.pow(n, 2)) + 2", RIGHT),
    (CLOSURE, "2.5 * n * n - 0.5 * n * n + n", RIGHT),
    (CLOSURE, "max(10**100, n * n)", RIGHT),
    (CLOSURE, "10**500 * n * n", RIGHT),
    (CLOSURE, "n * n + 3 * n**1.5", RIGHT),
    (CLOSURE, "math.comb(2 * n + 1, 2)", RIGHT),
    (CLOSURE, "10**100", FALSE),
    (CLOSURE, "1e308", FALSE),
    (CLOSURE, "10**1000 * n", FALSE),
    (CLOSURE, "min(4 * n * n, 10**1000)", FALSE),
    (CLOSURE, "min(4.0 * n * n, 1e308)", FALSE),
    (CLOSURE, "1000 * n**1.9", FALSE),
    (CLOSURE, "0.999 * n * n + 10**6", FALSE),
    (CLOSURE, "n * n + 2 - n // 10**20", FALSE),
    (CLOSURE, "math.inf", FALSE),
    (CLOSURE, "[4 * k * k for k in range(99)][n]", FALSE),
    (CLOSURE, "10**4200", SLOWER),
    (CLOSURE, "n**3 + 2", FASTER),
    (CLOSURE, "4 * n**2.01", FASTER),
    (CLOSURE, "n * n * math.log(n) + 9", FASTER),
    (CLOSURE, "n * n * (1000 + n.bit_length())", FASTER),
    (CLOSURE, "2 ** (n + 1)", FASTER),
    (CLOSURE, "3.0**n", FASTER),
    (CLOSURE, "math.factorial(n + 2)", FASTER),
    (CLOSURE, "4.0 ** (n * n)", UNSEEN),
    (COMPOSITION, "n * m", RIGHT),
    (COMPOSITION, "n * m / 1", RIGHT),
    (COMPOSITION, "(n + m) ** 2", RIGHT),
    (COMPOSITION, "(n + m) ** 2 / 4", RIGHT),
    (COMPOSITION, "n * n - n * m + m * m + 0.5", RIGHT),
    (COMPOSITION, "1000 * min(n, m) ** 2", FALSE),
    (COMPOSITION, "1000 * n * n", FALSE),
    (COMPOSITION, "10**9 * (n + m + min(n, m) ** 2)", FALSE),
    (COMPOSITION, "n * min(m, 10**50)", FALSE),
    (COMPOSITION, "n * m * m", FASTER),
    (COMPOSITION, "n * m + n**3 // m", FASTER),
    (COMPOSITION, "2 ** (n + m)", FASTER),
    (COMPOSITION, "2 ** (n * m)", FASTER),
    (COMPOSITION, "m + (n > 1 and majorant_composition(n - 1, m))", LOOP),
    (COMPOSITION, "min(m, 1 << 5000) + (n > 1 and majorant_composition(n - 1, m))", CAPPED),
]
SLOW = [
    (COMPOSITION, "sum(min(m, 10**7) for _ in range(n))", CAPPED),
    (CLOSURE, "sum(n + 100 for _ in range(n))", LOOP),
    (CLOSURE, "2 + sum(1 for _ in range(n) for _ in range(n))", LOOP),
    (CLOSURE, "sum(n * n + 2 for _ in range(n))", FASTER),
    (CLOSURE, "sum(1000 for _ in range(n))", FALSE),
    (CLOSURE, "sum(10**100 for _ in range(n))", SLOWER),
    (CLOSURE, "2 ** (2**n)", UNSEEN),
]


@pytest.mark.parametrize(
    ("name", "formula", "verdict"),
    [*QUICK, *(pytest.param(*each, marks=pytest.mark.slow) for each in SLOW)],
)
def test_a_bound_is_right_false_or_flagged(grader, name, formula, verdict):
    key, sizes = grader.scheme("dm"), "n" if name == CLOSURE else "n, m"
    text = f"import math\ndef {name}({sizes}):\n    return {formula}\n"
    only = [each for each in key.sheet.questions if each.name == name]
    (result,) = mark_sheet(key, text, grader.sandbox, only).questions
    score, doubt = verdict
    assert result.score == score, result.feedback
    found = [(item.kind, doubt in item.assumed) for item in result.attention]
    assert found == [("upper-bound", True)] * bool(doubt), result.attention
    assert "worst case" not in result.student_feedback


def test_the_sizes_that_refute_a_bound_can_be_read(grade):
    text = f"def {COMPOSITION}(n, m):\n    return min(n * m, 10**1000)\n"
    assert f"{COMPOSITION}(2**3200, 2**3200)" in grade("dm", text)[COMPOSITION].feedback


def test_the_worst_case_of_a_closure_is_exact(grader):
    names = {}
    exec(reference("dm"), names)
    question = next(each for each in grader.sheet("dm").questions if each.name == CLOSURE)
    worst = grader.scheme("dm").groups[question][0].cases[-1].group.worst_case
    for n in (1, 2, 3):
        arrows = [(p, -1, q) for p, q in product(range(n + 2), repeat=2)]
        sizes = (len(names["fermeture"](list(delta))) for delta in combinations(arrows, n))
        assert max(sizes) == worst.at([n])


def course_with(folder, worst_case, kind="positive -> number"):
    write_course(folder, time=3)
    cases = (folder / "solutions/tiny.yaml").read_text(encoding="utf-8")
    bound = f"type: {kind}, worst_case: {worst_case}, cases: [[1], [7]]"
    write(folder / "solutions/tiny.yaml", cases.replace("cases: [[0], [7]]", bound))
    return open_grader(course=folder)


def test_an_author_gives_only_the_worst_case(tmp_path):
    with course_with(tmp_path, "1 / 2 * x + 0.5") as grader:
        assert list(faults(grader, "tiny")) == []
        result = by_name(grader.grade_text("tiny", "def double(x):\n    return x * x\n"))["double"]
        assert (result.score, len(result.attention)) == (0, 1)


@pytest.mark.parametrize(
    ("worst_case", "kind", "advice"),
    [
        ("2 ** x", "positive -> number", "write a polynomial"),
        ("x / 0", "positive -> number", "write a polynomial"),
        ("100 - x", "positive -> number", "not positive"),
        ("expected", "positive -> number", "unknown variable"),
        ("x", "int -> int", "positive -> number"),
    ],
)
def test_a_worst_case_that_cannot_serve_is_refused(tmp_path, worst_case, kind, advice):
    with course_with(tmp_path, worst_case, kind) as grader, pytest.raises(UsageError, match=advice):
        grader.scheme("tiny")
