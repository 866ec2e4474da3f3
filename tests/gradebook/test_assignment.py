"""The assignment file: reading it, and grading by it."""

import json
import zipfile
from fractions import Fraction

import pytest
from support import ROOT, reference, run_grade

from grader.automata.subject import AUTOMATA
from grader.course import read_groups, read_sheet
from grader.errors import UsageError
from grader.gradebook.assignment import read_assignment
from grader.judge.grader import Grader, Settings

UNION = "def union(a, b):\n    return a + [x for x in b if not appartient(x, a)]\n"
INTERSECTION = "def intersection(a, b):\n    return [x for x in a if x in b]\n"


def written(folder, sheet, top="", name="dm"):
    path = folder / "week.yaml"
    path.write_text(f"format: 1\nsheets:\n  {name}:\n    {sheet}\n{top}\n", encoding="utf-8")
    return path


@pytest.mark.parametrize(
    ("sheet", "ids"),
    [
        ("questions: [5 à 6.1, 7..8]", "5 6.1 7 8"),
        ('questions: ["3-8"]\n    without: ["6.2"]', "3.1 3.2 4.1 4.2 5 6.1 7 8"),
        ("questions: 7 \N{EN DASH} 9", "7 8 9.1 9.2"),
        ("questions: [1, 10.1, delta]", "1 2 10.1"),
        ("questions: 10.2, union", "7 10.2.1 10.2.2 10.2.3 10.2.5"),
        ("questions: [union-intersection]\n    without:\n    bonus: 5", "5 7 8"),
    ],
)
def test_questions_are_named_by_id_name_or_range(tmp_path, sheet, ids):
    assert list(read_assignment(written(tmp_path, sheet)).sheets["dm"].points) == ids.split()


def test_a_sheet_with_nothing_under_it_is_set_whole(tmp_path):
    whole = read_sheet(ROOT, "dm", AUTOMATA).questions
    points = read_assignment(written(tmp_path, "")).sheets["dm"].points
    assert points == {each.id: each.points for each in whole}


@pytest.mark.parametrize(
    ("sheet", "top", "message"),
    [
        ("questions: [10.10]", "", "4: dm has no question `10.10`: did you mean `10.1`?"),
        ("questions: [unoin]", "", "4: dm has no question `unoin`: did you mean `union`?"),
        ("questions: [8-3]", "", "4: `8-3` runs backwards: write 3-8"),
        ("questions: [3-]", "", "4: cannot read `3-`"),
        ("questions: []", "", "3: no question of dm is left"),
        ("question: [3]", "", "4: unknown key `question`: did you mean `questions`?"),
        ("questions: [3.2]", "", "4: question 3.2 is about the student's own answer"),
        ("questions: [3]\n    without: [9]", "", "5: `9` is not among the questions set"),
        ("questions: [3]\n    points: {7: 1}", "", "5: `7` is not among the questions set"),
        ("points: {3: 1}", "", "4: `3` stands for 3.1, 3.2: give each its points"),
        ("points: {7: 1, union: 2}", "", "4: question 7 is given points twice"),
        ("points: {union: 3,5}", "", "4: `3,5` has a decimal comma: write 3.5"),
        ("points: {union: -1}", "", "4: write a number, 0 or more"),
        ("bonus: [7]\n    points: {7: 0}", "", "4: bonus 7 earns nothing"),
        ("bonus: [1-14]", "", "2: every question is a bonus"),
        ("", "  md:", "5: no sheet `md`"),
        ("", "scale: 0", "5: write what the mark is out of"),
        ("", "lang: de", "5: use one of en, fr"),
        ("", "course: elsewhere", "5: .*elsewhere has no exercises"),
        ("", "title: DM 1: sets", "5: not valid YAML .*: text that holds a colon goes in quotes"),
        ("questions: [8-3]", "lang: fr", "4: `8-3` est à l'envers"),
    ],
)
def test_a_mistake_gets_its_line_and_its_fix(tmp_path, sheet, top, message):
    with pytest.raises(UsageError, match=f"week.yaml:{message}"):
        read_assignment(written(tmp_path, sheet, top))


def test_groups_keep_their_proportions(tmp_path):
    whole = read_sheet(ROOT, "dm", AUTOMATA)
    sheet = read_assignment(written(tmp_path, "points: {union: 0.7}")).applied_to(whole)
    before, after = (
        next(groups for q, groups in read_groups(each, 0).items() if q.id == "7")
        for each in (whole, sheet)
    )
    share = Fraction(7, 10) / sum(group.points for group in before)
    assert len(after) > 1
    assert [group.points for group in after] == [group.points * share for group in before]


@pytest.fixture(scope="module")
def union_grader(tmp_path_factory):
    assignment = read_assignment(written(tmp_path_factory.mktemp("set"), "questions: [union]"))
    with Grader(Settings(ROOT, AUTOMATA, sheets=assignment.sheets)) as grader:
        yield grader


@pytest.mark.parametrize(
    "text",
    [
        UNION,
        "def appartient(q, e):\n    raise NotImplementedError\n" + UNION,
        "def appartient(q, e):\n    return False\n" + UNION,
        "def appartient(q, e)\n    return (\n" + UNION,
        "def appartient(e, q):\n    return q in e\n" + UNION.replace("x, a", "a, x"),
        "has = appartient\n" + UNION.replace("appartient", "has"),
        "def appartient(q, e):\n    while True: pass\n" + UNION,
    ],
    ids=["absent", "stub", "wrong", "unreadable", "own order", "alias", "endless"],
)
def test_a_function_that_is_not_set_costs_nothing(union_grader, text):
    union = next(q for q in union_grader.grade_text("dm", text).questions if q.id == "7")
    assert (union.status, union.score) == ("passed", 2)


@pytest.mark.slow
def test_a_paper_answer_that_is_not_set_is_not_lent(tmp_path):
    path = written(tmp_path, "questions: [9, 22]\n    points: {22: 1}", name="langages")
    text = "afn_blocs = ...\nafn_exercice_2 = afn_blocs\nafd_C = determinise(automate_C)\n"
    with Grader(Settings(ROOT, AUTOMATA, sheets=read_assignment(path).sheets)) as grader:
        passed = [q.id for q in grader.grade_text("langages", text).questions if not q.failed]
    assert "9" in passed
    assert "22" not in passed


def graded(*arguments):
    done = run_grade(*arguments, "--format", "json", "--jobs", "1")
    assert done.returncode == 0, done.stderr
    report = json.loads(done.stdout)
    return report, {row["name"]: row for row in report["submissions"]}


@pytest.mark.slow
def test_a_class_is_graded_on_what_was_set(tmp_path):
    work = {"whole": reference("dm"), "part": UNION, "extra": INTERSECTION, "outside": "delta = []"}
    for name, text in work.items():
        (tmp_path / f"{name}.py").write_text(text, encoding="utf-8")
    sheet = "questions: [5, 7]\n    bonus: [8]\n    points: {union: 3.5, 5: 0.5}"
    path = written(tmp_path, sheet, "title: <b>Week 1\nscale: 20\nseed: 4")
    page = tmp_path / "report.html"
    report, rows = graded(*sorted(tmp_path.iterdir()), "--assignment", path)
    assert (report["title"], report["seed"]) == ("<b>Week 1", 4)
    marks = {name: (row["score"], row["max_score"], row["mark"]) for name, row in rows.items()}
    assert marks == {
        "whole": (4, 4, 20),
        "part": (3.5, 4, 17.5),
        "extra": (2, 4, 10),
        "outside": (0, 4, 0),
    }
    assert [each["id"] for each in rows["whole"]["sheets"][0]["questions"]] == ["5", "7", "8"]
    report, rows = graded(tmp_path / "part.py", "--assignment", path, "--scale", 8, "--seed", 0)
    assert (report["seed"], rows["part"]["mark"]) == (0, 7)
    run_grade(tmp_path / "part.py", "--assignment", path, "--output", page)
    assert "&lt;b&gt;Week 1" in page.read_text(encoding="utf-8")


@pytest.mark.slow
def test_a_proof_that_nobody_wrote_is_in_the_maximum(tmp_path):
    (tmp_path / "dm.py").write_text(UNION + 'preuve_12_3 = "By induction on the path."\n')
    path, marks = (
        written(tmp_path, "questions: [7, 14.1]\n    points: {14.1: 5}"),
        tmp_path / "m.csv",
    )
    flags = "--assignment", path, "--proofs", marks, "--marks", marks
    (row,) = graded(tmp_path / "dm.py", *flags)[1].values()
    assert (row["score"], row["max_score"]) == (2, 7)
    assert "preuve_12_3" not in marks.read_text(encoding="utf-8")


@pytest.mark.slow
def test_the_maximum_is_fixed_while_proofs_wait_and_the_teacher_is_told(tmp_path):
    proof = 'preuve_12_3 = "By induction on the path."\n'
    files = {tmp_path / "proves.py": UNION + proof, tmp_path / "blank.py": UNION + INTERSECTION}
    for file, text in files.items():
        file.write_text(text)
    sheet = "questions: [7, 12.3]\n    bonus: [8]\n    points: {7: 2, 8: 1, 12.3: 3}"
    flags = "--assignment", written(tmp_path, sheet, "scale: 20")
    marks = "--proofs", tmp_path / "m.csv", "--marks", tmp_path / "m.csv"
    for more in ((), marks):
        report, rows = graded(*files, *flags, *more)
        found = {name: (row["max_score"], row["mark"]) for name, row in rows.items()}
        assert found == {"proves": (5, 8), "blank": (5, 12)}
        (item,) = report["attention"]
        assert item["kind"] == "proofs-waiting" and "count 0 for now" in item["assumed"]
    # CI and Gradescope know nothing of the proofs.
    done = run_grade(tmp_path / "blank.py", *flags, "--fail-under", 100, "--format", "gradescope")
    assert (done.returncode, json.loads(done.stdout)["score"]) == (0, 2)


@pytest.mark.slow
def test_the_autograder_carries_the_assignment(tmp_path):
    from autograder import export

    sheet = "questions: [7, 10.1]\n    bonus: [8]\n    points: {union: 3.5, 10.1: 1}"
    path = written(tmp_path, sheet, f"title: Week 1\ncourse: {ROOT.as_posix()}")
    assert "points to 4.5" in export(tmp_path / "a.zip", "--assignment", path)
    with zipfile.ZipFile(tmp_path / "a.zip") as archive:
        archive.extractall(tmp_path / "source")
    assert '"$root/source/assignment.yaml"' in (tmp_path / "source/run_autograder").read_text()
    carried = read_assignment(tmp_path / "source/assignment.yaml", tmp_path / "source/course")
    assert (carried.title, carried.sheets) == ("Week 1", read_assignment(path).sheets)
