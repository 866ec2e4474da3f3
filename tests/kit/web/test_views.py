"""The lines shown for a question, and a student's file under a newer stub."""

import pytest
from support import ROOT, stub

from grader.automata.subject import AUTOMATA
from grader.course import read_sheets
from grader.kit.web.views import renewed, views

OLD = '''"""A sheet."""

from math import floor

# Question 1.
x = ...


def f(a):
    """Question 2."""
    raise NotImplementedError


def h(a):
    raise NotImplementedError
'''
ANSWERED = OLD.replace("x = ...", "x = 3").replace("raise NotImplementedError", "return a", 1)


@pytest.fixture(scope="module")
def dm():
    return read_sheets(ROOT, AUTOMATA, ["dm"])[0]


def shown(text, sheet, question):
    start, end = views(text, stub("dm"), sheet)[question]
    return "\n".join(text.split("\n")[start:end])


def test_a_blank_question_shows_its_own_lines(dm):
    assert list(views(stub("dm"), stub("dm"), dm)) == [each.id for each in dm.questions]
    assert shown(stub("dm"), dm, "1") == "expression_figure1 = ..."
    assert shown(stub("dm"), dm, "2") == "etatsQ = ...\netatsI = ...\netatsF = ...\ndelta = ..."


@pytest.mark.parametrize("helper", ["def aide():\n    pass", "def aide(:", "# a note", "import re"])
def test_what_is_written_between_two_answers_is_seen_from_both(dm, helper):
    text = stub("dm").replace("def ajout(", f"{helper}\n\ndef ajout(")
    assert shown(text, dm, "5").startswith(helper)
    assert shown(text, dm, "4.2").endswith(helper)
    assert helper not in shown(text, dm, "6.1")


@pytest.mark.parametrize(
    "typed", ["def cardnal(e):\n    return 0", "def Cardinal(e:", "# later", ""]
)
def test_a_question_that_the_file_lacks_shows_its_place_and_no_other_answer(dm, typed):
    text = stub("dm").replace(shown(stub("dm"), dm, "3.1"), typed)
    assert shown(text, dm, "3.1") == typed


@pytest.mark.parametrize("states", ["...", "[0, 1]"])
def test_test_code_that_reuses_a_name_is_shown_where_it_was_typed(dm, states):
    answer = shown(stub("dm"), dm, "2").replace("...", states)
    test = "delta = [(5, 0, 6)]\nprint(delta)"
    text = stub("dm").replace(shown(stub("dm"), dm, "2"), answer)
    text = text.replace("def prefixe(", f"{test}\n\ndef prefixe(")
    assert shown(text, dm, "2") == answer
    assert shown(text, dm, "10.4").startswith(test)


def test_a_second_definition_shows_where_it_was_typed_unless_the_first_is_blank(dm):
    first, second = "def cardinal(e):\n    return 1", "def cardinal(e):\n    return 2"
    text = stub("dm").replace("def ajout(", f"{second}\n\ndef ajout(")
    assert shown(text, dm, "3.1") == second
    text = text.replace(shown(stub("dm"), dm, "3.1"), first)
    assert shown(text, dm, "3.1") == first
    assert shown(text, dm, "5").startswith(second)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("def h(", "# Question 2.5.\ny = ...\n\n\ndef g(a):\n    pass\n\n\ndef h("),
        ("def h(a)", "def h(a, b)"),
        ("# Question 1.", "# Question 1, in other words."),
        ("import floor", "import ceil, floor"),
        ("A sheet.", "Une feuille."),
    ],
)
def test_a_newer_stub_reaches_all_that_the_student_left_untouched(old, new):
    text = renewed(ANSWERED, OLD, OLD.replace(old, new))
    assert set(ANSWERED.replace(old, new).split("\n")) <= set(text.split("\n"))
    assert text.count("def h(") == text.count("x = ") == 1


@pytest.mark.parametrize("new", ["", OLD.replace("f(a)", "f(b)"), OLD.replace("x = ...", "x = 0")])
def test_an_answer_stays_whatever_becomes_of_its_question(new):
    assert renewed(ANSWERED, OLD, new) == ANSWERED
