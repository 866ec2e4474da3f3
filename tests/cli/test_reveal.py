"""`--reveal`: students see the hidden case that they fail, and still no secret."""

import json
from dataclasses import replace

import pytest
from support import ROOT, by_name, reference, run_grade

from grader import reports
from grader.automata.subject import AUTOMATA
from grader.course.setting import Setting
from grader.judge.grader import Grader, Settings
from grader.judge.results import Report, SubmissionResult

pytestmark = pytest.mark.slow

HIDDEN_FAULT = "def cardinal(e):\n    return 0 if e[5:] else sum(1 for q in e)\n"
# What it says once it has called a lent function could be the code of that function.
QUOTES = """
def union(e1, e2):
    ajout(1, [])
    print("SE" + "EN")
    raise ValueError("SE" + "EN")
"""
SWAPPED = """
def thompson_seq(a1, a2):
    add_eps_trans(a2.final, a1.initial)
    return Thompson(a2.initial, a1.final)
"""


def for_students(sheet_id, text, reveal=True, **settings):
    with Grader(Settings(ROOT, AUTOMATA, reveal=reveal, **settings)) as grader:
        sheet = replace(grader.grade_text(sheet_id, text), file="answers.py")
    rows = tuple(SubmissionResult(name, (sheet,)) for name in ("first", "second"))
    return Report(rows, 0, "digest", "process").for_students()


@pytest.fixture(scope="module")
def swapped():
    """The report for students with --reveal, and without."""
    text = reference("weis_leroy") + SWAPPED
    return [for_students("weis_leroy", text, reveal) for reveal in (True, False)]


def test_every_output_for_students_has_the_call_and_the_teachers_are_unchanged(tmp_path):
    (tmp_path / "dm.py").write_text(HIDDEN_FAULT)
    formats = [name for name in reports.FORMATS if name not in ("csv", "xlsx", "canvas")]
    flags = [word for name in formats for word in ("--format", name, "--output", name)]

    def outputs(*more):
        done = run_grade("dm.py", *flags, "--feedback", "pages", *more, cwd=tmp_path)
        assert done.returncode == 0, done.stderr
        paths = [*(tmp_path / name for name in formats), *(tmp_path / "pages").iterdir()]
        return {path.name: path.read_text("utf-8") for path in paths}

    closed, shown = outputs("--audience=student"), outputs("--audience=student", "--reveal")
    teachers = outputs()
    questions = json.loads(teachers["json"])["submissions"][0]["sheets"][0]["questions"]
    feedback = next(each["feedback"] for each in questions if each["name"] == "cardinal")
    call = next(line.split(None, 1)[1] for line in feedback.split("\n") if "  call " in line)
    assert [name for name in closed if call in closed[name]] == []
    assert [name for name in shown if call in shown[name]] == list(shown)
    after = outputs("--reveal")
    changed = [name for name in after if after[name] != teachers[name]]
    assert changed == ["gradescope", list(after)[-1]]


@pytest.mark.parametrize("has_graphviz", [True, False])
def test_a_wrong_automaton_is_drawn_for_its_author_alone(swapped, monkeypatch, has_graphviz):
    monkeypatch.setattr("grader.automata.pictures.graphviz.has_graphviz", lambda: has_graphviz)
    page, closed = (reports.render(report, "html") for report in swapped)
    assert '<div class="picture' in page and "data:image/svg+xml" in page
    assert 'class="mistake"' not in page
    assert "data:image" not in closed


def test_what_the_code_said_beside_lent_code_is_kept_back():
    sheets = {"dm": Setting({"3.1": 1, "7": 1})}
    report = for_students("dm", HIDDEN_FAULT + QUOTES, sheets=sheets)
    questions = by_name(report.submissions[0].sheets[0])
    union, cardinal = questions["union"], questions["cardinal"]
    assert union.lent == ("ajout",)
    assert "union([" in union.feedback and "expected" in union.feedback
    assert "SEEN" not in reports.render(report, "html")
    assert all(word in cardinal.feedback for word in ("cardinal([", "returned  0", "expected"))


def test_a_paper_answer_is_given_but_no_model_proof():
    text = 'expression_figure1 = "a"\n'
    closed, shown = (for_students("dm", text, reveal) for reveal in (False, True))
    before, after = (each.submissions[0].sheets[0].questions for each in (closed, shown))
    (changed,) = [
        new for old, new in zip(before, after, strict=True) if old.feedback != new.feedback
    ]
    assert changed.name == "expression_figure1" and "expected" in changed.feedback
    assert shown.model_answers == {}
