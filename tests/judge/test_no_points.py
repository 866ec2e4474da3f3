"""A question of no points is shown right or wrong, and may be left blank."""

import csv
import io
import json
from xml.etree import ElementTree

import pytest
from tiny_course import write

from grader.cli import main

QUESTIONS = """
format: 1
questions:
  - {id: "1", name: one, type: int, points: POINTS}
  - {id: "2", name: two, type: int, points: 0, hints: [Count.]}
  - {id: "3", name: double, type: int -> int, points: 0, examples: [{args: [2], expect: 4}]}
"""
STUB = "one = ...\ntwo = ...\ndef double(x):\n    raise NotImplementedError\n"
RIGHT = "one = 1\ntwo = 2\ndef double(x):\n    return 2 * x\n"
CASES = "format: 1\ndouble: [{group: numbers, points: 0, cases: [[0], [7]]}]\n"


@pytest.fixture
def command(tmp_path, capsys):
    """Gives the exit code and the output of `grade`, on these answers."""

    def run(answers, verb, *arguments, points=1):
        write(tmp_path / "exercises/free.yaml", QUESTIONS.replace("POINTS", str(points)))
        write(tmp_path / "solutions/free.yaml", CASES)
        write(tmp_path / "solutions/free.py", RIGHT)
        write(tmp_path / "grader/stubs/free.py", STUB)
        write(tmp_path / "exercises/free.py", answers if verb in ("check", "hint") else STUB)
        write(tmp_path / "work/free.py", answers)
        work = [tmp_path / "work/free.py", "--jobs", 1] if verb == "run" else []
        code = main([verb, *map(str, [*work, *arguments, "--course", tmp_path])])
        return code, capsys.readouterr().out

    return run


def test_the_course_verifies(command):
    assert command("", "verify")[0] == 0


def test_check_asks_for_it_only_by_name_or_once_it_is_begun(command):
    code, text = command("one = 1", "check")
    assert code == 0
    assert "1/1" in text and "Optional, for no points: free 2 two" in text
    assert command("one = 1", "check", "two")[0] == 1
    assert command("one = 1\ntwo = 'two'", "check")[0] == 1
    assert "Count." in command("one = 1", "hint", "two")[1]


@pytest.mark.sampled(3)
@pytest.mark.parametrize(
    ("two", "status", "outcome", "listed"),
    [
        ("", "todo", ["skipped"], []),
        ("two = 2", "passed", [], ["passed"]),
        ("two = 3", "wrong", ["failure"], ["failed"]),
    ],
)
def test_reports_show_its_status_and_keep_the_total(command, two, status, outcome, listed):
    def report(form):
        code, text = command(f"one = 1\n{two}", "run", "--format", form, "--fail-under", 100)
        assert code == 0
        return text

    case = list(ElementTree.fromstring(report("junit")).iter("testcase"))[1]
    assert [each.tag for each in case if each.tag != "properties"] == outcome
    assert [test["status"] for test in json.loads(report("gradescope"))["tests"][1:]] == listed
    (row,) = csv.DictReader(io.StringIO(report("csv")))
    assert (row["total"], row["out of"], row["free 2 two /0"]) == ("1", "1", status)


@pytest.mark.parametrize("form", ["table", "html", "markdown", "json", "github"])
def test_a_sheet_of_no_points_can_be_put_on_a_scale(command, form):
    code, text = command(RIGHT, "run", "--format", form, "--scale", 20, points=0)
    assert code == 0
    assert "passed" in text


def test_a_mark_of_zero_does_not_make_it_right(command, tmp_path):
    write(tmp_path / "marks.csv", "student,sheet,question,mark\nfree,free,2,0\n")
    text = command("two = 3", "run", "--format", "json", "--marks", tmp_path / "marks.csv")[1]
    assert json.loads(text)["submissions"][0]["sheets"][0]["questions"][1]["status"] == "wrong"
