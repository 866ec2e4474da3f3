"""The hidden cases tell right answers from wrong ones. Set SEED to try other random cases."""

from itertools import zip_longest

import pytest
import yaml
from support import ROOT, SEED, mark_reaching, reference

from grader.automata.subject import AUTOMATA
from grader.course import read_sheets
from grader.source import Program

ANSWERS = {
    path.stem: yaml.safe_load(path.read_text(encoding="utf-8"))
    for path in sorted((ROOT / "tests" / "answers").glob("*.yaml"))
}
SHEETS = {sheet.id: sheet for sheet in read_sheets(ROOT, AUTOMATA, list(ANSWERS))}


def reference_with(sheet_id, *snippets):
    return "\n\n".join([reference(sheet_id), *snippets])


def complaints(results):
    return {name: each.feedback for name, each in results.items() if each.failed}


def right_files():
    """The first right answer to every question in one file, the second in another, and so on."""
    for sheet_id, answers in ANSWERS.items():
        columns = [kinds.get("right", {}).values() for kinds in answers.values()]
        for number, snippets in enumerate(zip_longest(*columns, fillvalue=""), 1):
            yield pytest.param(sheet_id, snippets, id=f"{sheet_id}-{number}")


def wrong_answers():
    for sheet_id, answers in ANSWERS.items():
        for name, kinds in answers.items():
            for label, snippet in kinds.get("wrong", {}).items():
                marks = [pytest.mark.slow] if "never ends" in label else []
                title = f"{sheet_id}-{name}-{label}"
                yield pytest.param(sheet_id, name, snippet, id=title, marks=marks)


@pytest.mark.parametrize("sheet_id", ANSWERS)
def test_every_function_has_three_right_answers_and_a_wrong_one(sheet_id):
    answers, sheet = ANSWERS[sheet_id], SHEETS[sheet_id]
    assert set(answers) <= set(sheet.names)
    for question in sheet.questions:
        if question.is_function:
            assert len(answers[question.name]["right"]) >= 3, question.name
            assert answers[question.name]["wrong"], question.name


@pytest.mark.sampled(5)
@pytest.mark.parametrize(("sheet_id", "snippets"), list(right_files()))
def test_right_answers_keep_every_point(grade, sheet_id, snippets):
    assert complaints(grade(sheet_id, reference_with(sheet_id, *snippets))) == {}


def assert_lost_alone(results, sheet_id, name):
    (question,) = (each for each in SHEETS[sheet_id].questions if name in each.names)
    lost = complaints(results)
    assert list(lost) == [question.name], lost


@pytest.mark.sampled(20)
@pytest.mark.parametrize(("sheet_id", "name", "snippet"), list(wrong_answers()))
def test_a_wrong_answer_loses_points_on_its_question_alone(grader, sheet_id, name, snippet):
    compile(snippet, name, "exec")  # a typo would lose the points for the wrong reason
    changed = {name, *Program.read(snippet).writers}
    results = mark_reaching(grader, sheet_id, reference_with(sheet_id, snippet), changed)
    assert_lost_alone(results, sheet_id, name)


@pytest.mark.slow
@pytest.mark.parametrize(("sheet_id", "name", "snippet"), list(wrong_answers())[SEED % 25 :: 25])
def test_it_spares_the_questions_that_do_not_reach_it(grade, sheet_id, name, snippet):
    assert_lost_alone(grade(sheet_id, reference_with(sheet_id, snippet)), sheet_id, name)
