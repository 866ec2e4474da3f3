"""The kit and the printed sheet of an assignment."""

import pytest
from support import ROOT, run_grade

from grader.automata.subject import AUTOMATA
from grader.course import read_sheet, sheet_ids
from grader.course.setting import Setting
from grader.kit import handout
from grader.kit.excerpt import excerpt
from grader.kit.folder import Kit
from grader.kit.progress import measure
from grader.sandbox.launch import open_sandbox

UNION = "def union(a, b):\n    return union(ajout(b[0], a), b[1:]) if b else a\n"
AJOUT = "def ajout(q, e):\n    return e if q in e else [q, *e]\n"


def with_only(*ids, sheet="dm"):
    return Setting(dict.fromkeys(ids, 1)).applied_to(read_sheet(ROOT, sheet, AUTOMATA))


@pytest.fixture
def make_kit(tmp_path, monkeypatch):
    monkeypatch.setattr(handout, "engine_files", dict)

    def make(sheet, lang="en"):
        root = tmp_path / str(len(list(tmp_path.iterdir())))
        for name, data in handout.kit_files([sheet], lang).items():
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            (root / name).write_bytes(data)
        return Kit(root)

    return make


def test_the_kit_holds_nothing_of_the_other_questions(make_kit):
    kit = make_kit(with_only("3.1", "3.2"), "fr")
    assert [(q.id, q.points) for q in kit.sheets()[0].questions] == [("3.1", 1), ("3.2", 1)]
    text = "".join(path.read_text("utf-8") for path in kit.root.glob("exercises/*.*"))
    assert "epsilon = -1" in text
    assert "A set has no element twice, so" in text
    for other in ("intersection", "expression_figure1", "Question 14.1", "majorant"):
        assert other not in text


def test_the_statements_that_define_the_notation_stay():
    text = excerpt(with_only("14.4")).stub_text
    for number in ("9.1", "11.1", "12.1", "13.1", "14.1"):
        assert f"Question {number}." in text
    assert "preuve_14_1" not in text
    assert "Question 14.2" not in text


def test_a_rule_for_later_questions_stays_with_them():
    assert "Here and below" in excerpt(with_only("6.1", "6.2")).stub_text
    assert "Here and below" not in excerpt(with_only("6.1")).stub_text


def test_the_text_of_a_section_stays_without_its_first_question():
    assert "Rules for questions 3 to 7" in excerpt(with_only("5", sheet="weis_leroy")).stub_text


@pytest.mark.slow
@pytest.mark.parametrize("sheet", sheet_ids(ROOT))
def test_any_question_can_be_set_alone(make_kit, sheet):
    whole = read_sheet(ROOT, sheet, AUTOMATA)
    for question in whole.questions:
        ids = {question.id, (question.cost_of.function if question.cost_of else question).id}
        kit = make_kit(Setting(dict.fromkeys(ids, 1)).applied_to(whole), "fr")
        assert {each.id for each in kit.sheets()[0].questions if each.points} == ids
        assert "Return " not in kit.answers(kit.sheets()[0])


@pytest.mark.parametrize(
    ("code", "is_wrong", "waits_for"),
    [
        (UNION, False, ("ajout",)),
        (UNION + "def ajout(q, e):\n    return e\n", False, ("ajout",)),
        ("def union(a, b):\n    return cardinal(a)\n", False, ("cardinal",)),
        (UNION + AJOUT, False, ()),
        (UNION.replace("else a", "else []") + AJOUT, True, ()),
        ("def union(a, b):\n    return a + b\n", True, ()),
    ],
)
def test_the_check_blames_only_what_the_teacher_would(make_kit, code, is_wrong, waits_for):
    kit = make_kit(with_only("7"))
    with (kit.root / "exercises/dm.py").open("a", encoding="utf-8") as file:
        file.write(code)
    with open_sandbox() as sandbox:
        progress = measure(kit, kit.select(["union"]), sandbox)
    assert [(step.is_wrong, step.waits_for) for step in progress.steps] == [(is_wrong, waits_for)]
    assert progress.failed == is_wrong


@pytest.mark.slow
def test_the_corrected_sheet_solves_only_what_was_set(tmp_path):
    path, page = tmp_path / "week.yaml", tmp_path / "sheet.html"
    path.write_text(
        "format: 1\ntitle: Week 1\nsheets: {dm: {questions: 7, bonus: 8, points: {7: 3.5}}}"
    )
    assert run_grade("print", "--assignment", path, "--solutions", "--output", page).returncode == 0
    text = page.read_text(encoding="utf-8")
    assert all(each in text for each in ("Week 1", "3.5 points", "(bonus)", 'id="dm-5"'))
    assert 'id="dm-9.2"' not in text
    assert text.count('class="solution"') == 2
