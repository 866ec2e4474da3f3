"""When judging breaks down, the answer is blamed only if it is at fault."""

from support import by_name, open_grader
from tiny_course import answers, write, write_course

from grader.types.scalars import String


def test_a_fault_of_the_judge_is_flagged_and_costs_nothing(tmp_path, monkeypatch):
    monkeypatch.setattr(String, "compare", lambda *_: 1 / 0)
    with open_grader(course=write_course(tmp_path)) as grader:
        questions = by_name(grader.grade_text("tiny", answers()))
    assert [each.status for each in questions.values()] == ["passed", "passed", "manual"]
    (item,) = questions["shout"].attention
    assert item.kind == "check-failed"
    assert "ZeroDivisionError" in item.assumed


def test_an_argument_left_with_another_type_is_a_wrong_answer(tmp_path):
    question = "{id: '1', name: f, type: int set -> unit, points: 1, changes: [x]}"
    write(tmp_path / "exercises/s.yaml", f"format: 1\nquestions: [{question}]")
    write(tmp_path / "exercises/s.py", "def f(x):\n    raise NotImplementedError\n")
    write(tmp_path / "solutions/s.yaml", "format: 1\nf: [{group: g, points: 1, cases: [[[1]]]}]")
    write(tmp_path / "solutions/s.py", "def f(x):\n    x.append(0)\n")
    with open_grader(course=tmp_path) as grader:
        (result,) = grader.grade_text("s", "def f(x):\n    x.append([0])\n").questions
    assert result.status == "wrong"
    assert "x after the call: found [0] where an integer is needed" in result.feedback
