"""A French kit of release 1.0.0, in which `union` is wrong and its first hint was seen."""

import sys

import pytest
import yaml
from released import SAVED, assert_kept, grade, report, saved, unzip


@pytest.fixture
def kit(tmp_path):
    return unzip("kit.zip", tmp_path / "kit")


def test_check_reads_the_answers_and_the_language(kit):
    grade("check", "dm", "3.1", "--isolation", "process", cwd=kit)
    shown = grade("check", cwd=kit, code=1).stdout
    assert "union([0, 1], [1, 2])" in shown and "[0, 1, 1, 2]" in shown
    assert "état" in shown


def test_hint_goes_on_from_the_last_one_seen(kit):
    questions = yaml.safe_load((kit / "exercises/dm.yaml").read_bytes())["questions"]
    hints = next(question["hints"] for question in questions if question["name"] == "union")
    shown = grade("hint", "dm", "7", "--course", kit, "--lang", "en").stdout
    seen = [" ".join(hint.split()) in " ".join(shown.split()) for hint in hints]
    assert seen == [False, True, False]


def test_draw_shows_the_answer_in_the_kit(kit):
    shown = grade("draw", "expression_figure1", "--output", "answer.dot", cwd=kit).stdout
    assert "(ab*|b)(ab)*" in shown
    assert 'label="b"' in (kit / "answer.dot").read_text(encoding="utf-8")


def test_the_kit_handed_in_whole_keeps_its_marks():
    assert_kept(saved("kit.json"), report(SAVED / "kit.zip", "--single"))


@pytest.mark.slow
def test_a_new_kit_written_over_it_keeps_the_work_and_runs_on_its_own(kit):
    work = {name: (kit / name).read_bytes() for name in ("exercises/dm.py", ".hints.json")}
    grade("handout", kit, "--sheet", "dm", "--lang", "fr")
    assert {name: (kit / name).read_bytes() for name in work} == work
    shown = grade("check", cwd=kit, code=1, command=[sys.executable, "-m", "grader"]).stdout
    assert "[0, 1, 1, 2]" in shown and "état" in shown
    its_tests = [sys.executable, "-m", "pytest", "-q", "test_exercises.py"]
    assert "[0, 1, 1, 2]" in grade("-k", "union", cwd=kit, code=1, command=its_tests).stdout
