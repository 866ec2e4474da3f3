"""Points with decimals are exact from the course's files to every report."""

import json
import re
from dataclasses import replace
from fractions import Fraction

import pytest
from support import open_grader, run_grade
from tiny_course import answers, write, write_course

from grader import i18n, reports
from grader.automata.subject import AUTOMATA
from grader.course import read_groups, read_sheet
from grader.errors import UsageError
from grader.gradebook import marks, marks_file
from grader.gradebook.autograder import settings_advice
from grader.gradebook.proofs import with_proofs
from grader.gradebook.worksheet import Worksheet
from grader.judge.results import QuestionResult, Report, SheetResult, SubmissionResult
from grader.judge.verify import faults

CASES = """format: 1
mirror:
  - {group: short, points: 0.1, cases: [[[]], [[3, 1]]]}
  - {group: long, points: 0.2, cases: [[[1, 2, 4]], [[3, 1, 2]]]}
double: [{group: numbers, points: 0.25, cases: [[0], [7]]}]
shout: [{group: words, points: 1.45, cases: [[ab], [c]]}]
"""
PARTLY_RIGHT = answers(mirror="return x[::-1] if len(x) < 3 else x")
THIRD = Fraction(7, 6)  # of 3.5


def course_with(folder, points=("0.3", "0.25", "1.45"), cases=CASES):
    public, each = write_course(folder, time=5, statement=5) / "exercises/tiny.yaml", iter(points)
    write(public, re.sub("points: 1", lambda _: f"points: {next(each, 1)}", public.read_text()))
    write(folder / "solutions/tiny.yaml", cases)
    return folder


def report_of(*questions):
    sheet = SheetResult("tiny", questions, file="tiny.py")
    return Report((SubmissionResult("partly", (sheet,), id="1", platform="moodle"),), 0, "", "")


def proofs(points):
    proof = QuestionResult("", "", "manual", 0, points, code="Clear.", manual=True)
    return report_of(*(replace(proof, id=name, name=name) for name in "abc"))


def marked(path, report):
    return marks.merge(report, marks_file.read_marks(path), ())


@pytest.fixture
def french(monkeypatch):
    monkeypatch.setattr(i18n, "_language", "fr")


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    with open_grader(course=course_with(tmp_path_factory.mktemp("course"))) as grader:
        assert list(faults(grader, "tiny")) == []
        return report_of(*grader.grade_text("tiny", PARTLY_RIGHT).questions)


def test_json_has_no_noise_and_whole_points_are_integers(report):
    (row,) = json.loads(reports.render(report, "json"), parse_float=str)["submissions"]
    mirror = row["sheets"][0]["questions"][0]
    assert (row["score"], row["max_score"]) == ("1.8", 2)
    assert (mirror["score"], mirror["max_score"]) == ("0.1", "0.3")
    assert [group["points"] for group in mirror["groups"]] == ["0.1", "0.2"]


@pytest.mark.parametrize(
    ("form", "shown"),
    [
        ("table", "0,1/0,3"),
        ("markdown", "0,1/0,3"),
        ("html", "0,1/0,3"),
        ("github", "0,1/0,3"),
        ("csv", "mirror /0,3;"),
        ("csv", ";1,8;2;1,8;0,1;0,25;1,45;"),
        ("junit", 'name="max_score" value="0.3"'),
        ("gradescope", '"max_score": 0.3,'),
    ],
)
def test_french_has_commas_for_people_and_points_for_programs(report, french, form, shown):
    assert shown in reports.render(report, form)


def test_a_threshold_that_is_just_reached_passes():
    (row,) = report_of(QuestionResult("1", "f", "wrong", Fraction("0.57"), 1)).submissions
    assert row.reaches(57) and not row.reaches(57.01)  # as floats, 100 * 0.57 < 57


@pytest.mark.slow
def test_the_commands_take_decimals(tmp_path):
    course = ["--course", course_with(tmp_path / "course")]
    work = write(tmp_path / "tiny.py", PARTLY_RIGHT)
    assert run_grade(work, *course, "--fail-under=90").returncode == 0
    assert run_grade(work, *course, "--fail-under=90,1").returncode == 1
    assert " 2 automatic points" in run_grade("verify", *course).stdout
    assert run_grade("handout", tmp_path / "kit", *course).returncode == 0
    write(tmp_path / "kit/exercises/tiny.py", answers())
    assert "3/3" in run_grade("check", cwd=tmp_path / "kit").stdout


def test_gradescope_is_told_the_exact_total(tmp_path):
    sheet = read_sheet(course_with(tmp_path, ("0.1", "0.2", "0")), "tiny", AUTOMATA)
    assert next(settings_advice([sheet])).endswith("points to 0.3.")


def test_a_marks_file_has_decimals_in_its_own_dialect(tmp_path, french):
    path, report = tmp_path / "marks.csv", proofs(Fraction(3, 2))
    text = with_proofs(path, report).decode()
    assert ";a;1,5;;" in text
    write(path, text.replace("a;1,5;", "a;1,5;0,1").replace("b;1,5;", "b;1,5;0.2"))
    page = reports.render(marked(path, report), "table")
    assert "0,3/3" in page and " : 1,5)" in page
    write(path, text.replace("a;1,5;", "a;1,5;1,6"))
    with pytest.raises(UsageError, match="0 (à|et) 1,5"):
        marked(path, report)


def test_thirds_add_up_and_the_maximum_that_is_shown_earns_it_all(tmp_path):
    path, report = tmp_path / "marks.csv", proofs(THIRD)
    write(path, with_proofs(path, report).decode().replace(",1.1667,", ",1.1667,1.1667"))
    (row,) = marked(path, report).submissions
    assert row.score == row.max_score == 3.5
    assert {question.status for question in row.sheets[0].questions} == {"passed"}


def test_the_worksheet_renews_its_own_comment(tmp_path, french):
    header = "Identifier,Grade,Maximum Grade,Feedback comments"
    path = write(tmp_path / "w.csv", f'{header}\nParticipant 1,,"20,00","tiny 0,5/1,5"\n')
    report = report_of(QuestionResult("1", "f", "wrong", Fraction(3, 4), Fraction(3, 2)))
    assert b'"10,00","20,00","tiny 0,75/1,5"' in Worksheet(path).fill(report)[0]


@pytest.mark.parametrize(
    ("written", "fix"),
    [
        *((bad, "write a number, 0 or more") for bad in ("-1", "-0.5", ".nan", "nan", ".inf")),
        *((bad, "write a number, 0 or more") for bad in ("true", "", "1/3", "0.1+0.2", "1:30.5")),
        ('"1,5"', "write 1.5"),
        ("1,5", "write 1.5"),
        ("0,05", "write 0.05"),
        ('"0.5"', "remove its quotes"),
        ("0.30000000000000004", "round it"),
    ],
)
def test_bad_points_get_the_file_the_line_and_the_fix(tmp_path, written, fix):
    with pytest.raises(UsageError, match=rf"exercises.tiny.yaml:6: .*{fix}"):
        read_sheet(course_with(tmp_path, [written]), "tiny", AUTOMATA)
    sheet = read_sheet(course_with(tmp_path, cases=CASES.replace("0.1", written)), "tiny", AUTOMATA)
    with pytest.raises(UsageError, match=rf"solutions.tiny.yaml:3: .*{fix}"):
        read_groups(sheet, 0)


@pytest.mark.parametrize(
    ("written", "error"), [("0.0", "above 0"), ("0.15", "add up to 0.35 points, .* says 0.3:")]
)
def test_groups_must_share_out_the_points(tmp_path, written, error):
    sheet = read_sheet(course_with(tmp_path, cases=CASES.replace("0.1", written)), "tiny", AUTOMATA)
    with pytest.raises(UsageError, match=error):
        read_groups(sheet, 0)
