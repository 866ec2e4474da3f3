"""Endless loops, slow right answers and large cases."""

import pytest
from support import by_name, losses, open_grader, reference
from tiny_course import RIGHT, answers, write, write_course

from grader.judge.running.scheme import public_scheme
from grader.judge.sheet import mark_sheet
from grader.sandbox import supervision
from grader.source import Program
from grader.source.loops import ending

DM = reference("dm")
ENDLESS = "\ndef appartient(q, e):\n    i = 0\n    while i <= len(e):\n        print(q)\n"
LARGE = """
format: 1
mirror: [{group: lists, points: 1, cases: [[[3, 1, 2]]], large: {cases: [[LIST]]}}]
double: [{group: numbers, points: 1, cases: [[0], [7]]}]
shout: [{group: words, points: 1, cases: [[ab], [c]]}]
"""


def kinds(result):
    return [item.kind for item in result.attention]


@pytest.fixture(scope="module")
def mark(tmp_path_factory):
    course = write_course(tmp_path_factory.mktemp("course"), time=2)
    write(course / "solutions/tiny.yaml", LARGE.replace("LIST", str(list(range(400)))))
    with open_grader(course=course) as grader:
        yield lambda *top, **bodies: by_name(grader.grade_text("tiny", answers(*top, **bodies)))


@pytest.mark.parametrize("in_kit", [False, True])
def test_an_endless_loop_is_named_and_never_waited_for(grader, monkeypatch, in_kit):
    scheme = public_scheme(grader.sheet("dm")) if in_kit else grader.scheme("dm")
    only = [q for q in scheme.sheet.questions if q.name in ("appartient", "ajout")]
    monkeypatch.setattr(supervision.Budget, "charge", lambda *_: None)  # only steps can stop it
    results = by_name(mark_sheet(scheme, DM + ENDLESS, grader.sandbox, only))
    result, line = results["appartient"], DM.count("\n") + 4
    assert (result.status, kinds(result)) == ("limit", [])
    assert results["ajout"].failed == in_kit
    for text in (result.feedback, result.student_feedback):
        assert f"still running at line {line}," in text
        assert "call      appartient(" in text
        assert "printed" in text


def test_a_loop_on_a_hidden_case_tells_the_student_nothing(mark):
    result = mark(double="while x == 7: print(x)\nreturn 2 * x")["double"]
    assert "double(7)" in result.feedback
    assert not any(word in result.student_feedback for word in ("7", "line"))


@pytest.mark.parametrize(
    "work",
    [
        "for _ in range(50_000): pass",
        "slow = lambda n: n and slow(n - 1) + slow(n - 1)\nslow(15)",
        "i = 0\nwhile i < 50_000: i += 1",
    ],
)
def test_a_slow_answer_whose_loops_end_has_its_time(mark, work):
    assert losses(mark(double=f"{work}\nreturn 2 * x")) == {}


SLOW_WHILE = "todo = [0] * 50_000\nwhile todo: todo.pop()\n"


def test_a_loop_that_may_end_is_flagged_and_the_limit_can_be_raised(mark, tmp_path):
    body = SLOW_WHILE + "return 2 * x"
    result = mark(double=body)["double"]
    assert (result.status, kinds(result)) == ("limit", ["slow"])
    with open_grader(course=write_course(tmp_path, steps=60_000)) as grader:
        assert grader.grade_text("tiny", answers(double=body)).score == 3


def test_a_loop_that_ends_on_the_examples_gets_more_steps(mark):
    assert losses(mark(double=SLOW_WHILE.replace("* 50", "* (x == 7) * 50") + "return 2 * x")) == {}


@pytest.mark.parametrize("source", ["again(x)", "iter(lambda: x, None)", "itertools.repeat(x)"])
def test_an_endless_iterator_is_stopped_by_its_steps(mark, source):
    top = "import itertools\ndef again(x):\n    while True: yield x"
    result = mark(top, double=f"return sum([y for y in {source}])")["double"]
    assert "still running at line" in result.feedback


def test_a_loop_that_uses_up_its_time_keeps_its_line(tmp_path):
    with open_grader(course=write_course(tmp_path, time=0.2)) as grader:
        text = answers(double="for _ in range(10**14): pass")
        feedback = by_name(grader.grade_text("tiny", text))["double"].feedback
    assert "after 0.2 s" in feedback
    assert "for _ in range(10**14)" in feedback


def test_a_runaway_recursion_does_not_cost_the_complexity_too(grader):
    scheme, text = grader.scheme("dm"), DM + "\ndef cardinal(e):\n    return 1 + cardinal(e)\n"
    only = [q for q in scheme.sheet.questions if q.name.endswith("cardinal")]
    results = by_name(mark_sheet(scheme, text, grader.sandbox, only))
    assert losses(results) == {"cardinal": "limit"}


def test_a_long_statement_that_an_answer_needs_has_its_time(mark):
    assert losses(mark(SLOW_WHILE, double="return 2 * x + len(todo)")) == {}


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("while True: print(1)", "endless"),
        ("while i < len(e):\n if e[i] == q: return 1", "endless"),
        ("while True:\n i += 1\n if i > n: break", "unknown"),
        ("while not done: step()", "unknown"),
        ("while i < len(e):\n e.append(i)\n i += 1", "unknown"),
        ("while i < n:\n if q: continue\n i += 1", "unknown"),
        ("for q in e: e.append(q)", "unknown"),
        ("for i in itertools.count(): pass", "unknown"),
        ("while True:\n try: i += e[i]\n except IndexError: break", "unknown"),
        ("for q in e: f.append(q)", "ends"),
    ],
)
def test_what_a_loop_shows_of_its_end(code, expected):
    assert ending(Program.read("def f():\n " + code.replace("\n", "\n ")), [2]) == expected


@pytest.mark.parametrize(
    ("large", "status"),
    [
        ("return x[:100][::-1]", "wrong"),
        ("raise IndexError", "error"),
        ("x = [[y for y in x][i] for i in range(100)]", "wrong"),
        ("x = [[y for y in x][i] for i in range(len(x))]", "passed"),
        ("while True: pass", "passed"),
        ("return mirror(x[1:]) + x[:1] if len(x) > 900 else mirror(x)", "passed"),
        ("return x * 100", "passed"),
        ("os._exit(0)", "passed"),
        pytest.param("sum(range(10**14))", "passed", marks=pytest.mark.slow),
    ],
)
def test_a_large_case_costs_unless_the_answer_runs_out(mark, large, status):
    results = mark(mirror=f"if len(x) > 100:\n    {large}\n{RIGHT['mirror']}")
    assert [each.status for each in results.values()] == [status, "passed", "passed"]
    assert "399" not in results["mirror"].student_feedback


def test_no_answer_passes_on_what_another_left(mark):
    bodies = {"mirror": "seen.append(2)\nreturn x[::-1]", "double": "return seen[0] * x"}
    assert losses(mark("seen = []", **bodies)) == {"double": "error"}


@pytest.mark.parametrize(
    "fault", ["raise TypeError", "return 0", "while True: pass"], ids=["crash", "wrong", "loop"]
)
def test_a_fault_that_only_later_answers_show_is_paid_once(tmp_path, fault):
    names = ["same", "twice", "thrice", "negated"]
    rows = [f"{{id: '{n}', name: {n}, type: int -> int, points: 1}}" for n in names]
    write(tmp_path / "exercises/s.yaml", f"format: 1\nquestions: [{', '.join(rows)}]")
    write(tmp_path / "exercises/s.py", "".join(f"def {n}(x): ...\n" for n in names))
    groups = [f"{n}: [{{group: g, points: 1, cases: [[1], [2]]}}]" for n in names]
    write(tmp_path / "solutions/s.yaml", "\n".join(["format: 1", *groups]))
    right = """
def same(x): return x
def twice(x): return -2 * same(-x)
def thrice(x): return twice(x) - same(-x)
def negated(x): return same(-x)
"""
    write(tmp_path / "solutions/s.py", right)
    with open_grader(course=tmp_path) as grader:
        text = f"{right}def same(x):\n    if x > 0: return x\n    {fault}\n"
        results = by_name(grader.grade_text("s", text))
        assert list(losses(results)) == ["twice"]
        assert "does better with the reference's same" in results["twice"].student_feedback
        assert results["thrice"].lent == ("same", "twice")
        own = by_name(grader.grade_text("s", text + "def negated(x): return same(x)\n"))
        assert list(losses(own)) == ["twice", "negated"]


def test_the_students_view_is_made_only_on_request(grader, monkeypatch):
    scheme, starts, start = grader.scheme("dm"), [], grader.sandbox.start
    monkeypatch.setattr(grader.sandbox, "start", lambda size: starts.append(size) or start(size))
    text = DM + "\ndef union(e1, e2):\n    return e1\n"
    result = by_name(mark_sheet(scheme, text, grader.sandbox, for_students=False))["union"]
    assert (result.status, result.student_feedback, len(starts)) == ("wrong", "", 1)
