"""What a file loses, and what it is told."""

import re

import pytest
from support import losses, reference, stub

from grader.judge.marking.marks import lend

DM, WEIS_LEROY = reference("dm"), reference("weis_leroy")
KEEPS_DUPLICATES = "\ndef union(e1, e2):\n    return e1 + e2\n"


def line_of(text, fragment):
    return text[: text.rindex(fragment)].count("\n") + 1


@pytest.mark.slow
def test_the_reference_has_every_automatic_point_and_the_stub_none(grader):
    for sheet_id in grader.outlines:
        full = grader.grade_text(sheet_id, reference(sheet_id))
        blank = grader.grade_text(sheet_id, stub(sheet_id))
        assert full.score == full.max_score == blank.max_score > 0
        assert blank.score == 0
        assert {question.status for question in blank.questions} <= {"todo", "manual"}
        assert full.warnings == blank.warnings == ()


@pytest.mark.parametrize(
    ("body", "status", "message"),
    [
        ("return e1 + e2", "wrong", "state 1 appears twice"),
        ("return e1", "wrong", "state 5 is missing"),
        ("print(e1)", "wrong", "`print` only shows the value"),
        ("return tuple(e1)", "wrong", "found () where a list is needed"),
        ("e1 += [q for q in e2 if q not in e1]; return e1", "wrong", "e1 was changed by the call"),
        ("return e1[0]", "error", "IndexError: list index out of range"),
        ("return union(e2, e1)", "limit", "runaway recursion"),
        ("return input()", "error", "input()"),
        ("e = e1; raise NotImplementedError", "error", "is still there"),
    ],
)
def test_a_wrong_union_costs_union_alone(grade, body, status, message):
    results = grade("dm", f"{DM}\ndef union(e1, e2):\n    {body}\n")
    assert losses(results) == {"union": status}
    assert message in results["union"].feedback
    assert results["semi"].lent == ("union",)
    assert "union" in results["semi"].feedback


def test_lent_code_needs_no_more_of_union_than_its_question_asks(grade):
    states_only = "def union(e1, e2):\n    return sorted({*e1, *e2}, key=abs)"
    results = grade("dm", f"{DM}\n{states_only}\ndef compose(d1, d2):\n    return []\n")
    assert losses(results) == {"compose": "wrong"}
    assert results["semi"].lent == ("compose",)


def test_a_union_of_states_that_is_given_transitions_is_paid_once(grade):
    text = DM + "\ndef union(e1, e2):\n    return sorted({*e1, *e2}, key=abs)\n"
    for name in ("decompose", "fermeture"):
        text += f"def {name}(d, inner={name}):\n    return inner(union(d, []))\n"
    results = grade("dm", text)
    assert losses(results) == {"decompose": "error"}
    assert "does better with the reference's union" in results["decompose"].feedback


def test_a_broken_rule_costs_its_question_alone(grade):
    results = grade("dm", f"{DM}\ndef appartient(q, e):\n    return q in e\n")
    assert losses(results) == {"appartient": "forbidden"}
    assert "uses an `in` test" in results["appartient"].feedback
    assert "appartient" in results["union"].lent


def test_feedback_has_the_call_the_result_and_only_the_students_lines(grade):
    assert grade("dm", DM + KEEPS_DUPLICATES)["union"].feedback.split("\n") == [
        "state 1 appears twice",
        "  call      union([0, 1], [1, 2])",
        "  returned  [0, 1, 1, 2]",
        "  expected  [0, 1, 2]",
    ]
    text = f"{DM}\ndef head(e):\n    return e[0]\ndef cardinal(e):\n    return head(e)\n"
    lines = re.findall(r"line (\d+) +(.*)", grade("dm", text)["cardinal"].feedback)
    assert lines == [(str(line_of(text, code)), code) for code in ("return head(e)", "return e[0]")]


def test_lent_code_uses_the_students_classes_and_counter(grade):
    own_counter = """
counter = [0]
def nfa_create():
    counter[0] += 1
    return NfaState([], [], False, counter[0])
def thompson_or(a1, a2):
    return a1
"""
    results = grade("weis_leroy", WEIS_LEROY + own_counter)
    assert losses(results) == {"thompson_or": "wrong"}
    assert results["dfa_of_regexp"].lent == ("thompson_or",)


def test_the_better_attempt_counts(grade):
    swapped = """
def decompose(delta):
    return [t for t in delta if t[1] != -1], [t for t in delta if t[1] == -1]
def semi(a):
    letters, silent = decompose(a[2])
    closure = fermeture(silent)
    return union(a[0], suivants(a[0], closure)), a[1], union(letters, compose(letters, closure))
"""
    results = grade("dm", DM + swapped)
    assert losses(results) == {"decompose": "wrong"}
    assert results["semi"].lent == ()


def test_lent_code_never_holds_the_question_or_a_later_one(grader):
    for sheet_id in grader.outlines:
        sheet = grader.sheet(sheet_id)
        scheme = grader.scheme(sheet_id)
        for question in scheme.groups:
            barred = sheet.names_from(question)
            earlier = [name for name in sheet.names if name not in barred]
            lent = lend(scheme, question, earlier, ())
            assert lent.names == tuple(earlier)
            defined = re.findall(r"(?m)^(?:def )?(\w+)", lent.source)
            assert not set(defined) & set(barred)


def test_a_later_function_is_not_lent(grade):
    text = DM + "\ndef ajout(q, e):\n    return union([q], e)\n" + KEEPS_DUPLICATES
    assert losses(grade("dm", text)) == {"ajout": "wrong", "union": "wrong"}


@pytest.mark.sampled(3)
@pytest.mark.parametrize(
    "line",
    [
        "name = input()",
        "import sys; sys.exit(3)",
        "assert 1 == 2",
        "import no_such_module",
        "while True: pass",
        "import os; os._exit(0)",
        "import time; time.sleep(1000)",
        "delta = input()",
        "from dataclass import dataclass",
        "print('hello'",
    ],
)
@pytest.mark.parametrize("place", ["start", "end"])
def test_a_top_level_accident_costs_nothing(grader, line, place):
    text = f"{line}\n{DM}" if place == "start" else f"{DM}\n{line}\n"
    result = grader.grade_text("dm", text)
    assert result.score == result.max_score
    (warning,) = result.warnings
    assert warning.startswith(f"skipped line {line_of(text, line)}: ")


@pytest.mark.slow
def test_many_endless_statements_are_not_all_waited_for(grader):
    result = grader.grade_text("dm", "while True: pass\n" * 200 + DM)
    assert result.score == result.max_score
    assert len(result.warnings) < 5


def test_a_syntax_error_costs_its_function(grade):
    header = "def union(e1: list[T], e2: list[T]) -> list[T]"
    results = grade("dm", DM.replace(header + ":", header))
    assert losses(results) == {"union": "error"}
    assert results["union"].feedback.startswith(f"line {line_of(DM, header)}: a colon is missing")


def test_a_syntax_error_in_a_helper_is_named(grade):
    results = grade(
        "dm", DM.replace("return all(appartient(q, e2) for", "return all(appartient(q, e2 for")
    )
    assert losses(results) == {"egalite": "error"}
    assert "bracket" in results["egalite"].feedback


def test_a_misspelt_function_gets_a_suggestion(grade):
    results = grade("dm", DM.replace("def intersection(", "def intersecton("))
    assert losses(results) == {"intersection": "error"}
    assert "did you mean `intersection`?" in results["intersection"].feedback


def test_the_last_definition_counts(grade):
    assert losses(grade("dm", KEEPS_DUPLICATES + DM)) == {}
    assert losses(grade("dm", DM + "\ndef union(e1, e2)\n    return e1\n")) == {"union": "error"}


def test_deleted_given_code_is_put_back(grade):
    assert losses(grade("weis_leroy", WEIS_LEROY[WEIS_LEROY.index("_last_index = 0") :])) == {}


def test_state_kept_between_calls_is_pointed_out(grade):
    keeps = (
        "\ndef prefixe(q, x, e, found=[]):\n    found += [(q, x, p) for p in e]\n    return found\n"
    )
    assert "only after other calls" in grade("dm", DM + keeps)["prefixe"].feedback


@pytest.mark.parametrize(
    "leak", ["raise ValueError(e1)", "print(e1); return e1 + e1", "return [e1]"]
)
def test_a_student_learns_nothing_of_a_hidden_case(grade, leak):
    text = f"""{DM}
def union(e1, e2):
    if len(e1) > 2:
        {leak}
    return e1 + [q for q in e2 if q not in e1]
"""
    result = grade("dm", text)["union"]
    assert "union([" in result.feedback
    assert not re.search(r"[\d\[]", result.student_feedback)
    assert all(group.name in result.student_feedback for group in result.groups)


def test_hidden_inputs_cannot_be_saved_for_a_public_example(grade):
    text = f"""{DM}
seen = []
def cardinal(e):
    seen.append(e)
    return sum(1 for _ in e)
def union(e1, e2):
    raise ValueError("seen", seen)
"""
    assert "('seen', [])" in grade("dm", text)["union"].student_feedback


def test_lent_code_cannot_be_quoted_to_a_student(grade):
    text = f"{DM}{KEEPS_DUPLICATES}\ndef compose(d1, d2):\n    raise ValueError(union.__doc__)\n"
    result = grade("dm", text)["compose"]
    assert "Question 7" in result.feedback
    assert "Question 7" not in result.student_feedback


def test_hidden_inputs_cannot_be_saved_in_a_module_either(grade):
    # Nothing here looks suspect, so the file is run again and again in one process.
    text = f"""{DM}
from copy import dispatch_table as seen
def cardinal(e):
    seen["last"] = e
    return sum(1 for _ in e)
def union(e1, e2):
    raise ValueError("seen", seen.get("last"))
"""
    result = grade("dm", text)["union"]
    assert "('seen', [" in result.feedback
    assert "('seen', None)" in result.student_feedback


@pytest.mark.sampled(3)
@pytest.mark.parametrize(
    "damage",
    [
        "global Thompson; Thompson = None",
        "Thompson.__init__ = None",
        "type(nfa_create()).__init__ = None",
        "import builtins; builtins.sorted = None",
        "setattr(Thompson, '__init__', None)",
    ],
)
def test_damage_done_by_a_wrong_answer_spares_the_later_ones(grade, damage):
    text = f"{reference('weis_leroy')}\ndef thompson_epsilon():\n    {damage}\n"
    assert losses(grade("weis_leroy", text)) == {"thompson_epsilon": "wrong"}


def test_wrong_answers_do_not_each_cost_a_process(grader, grade, monkeypatch):
    grader.scheme("dm")
    starts, start = [], grader.sandbox.start
    monkeypatch.setattr(grader.sandbox, "start", lambda size: starts.append(size) or start(size))
    wrong = "".join(f"\ndef {name}(a, b):\n    return []" for name in ("ajout", "union", "access"))
    assert len(losses(grade("dm", DM + wrong))) == 3
    assert len(starts) == 2  # the second has seen no secret, and tells the student what failed


def test_a_student_sees_a_public_example_in_full_but_no_paper_answer(grade):
    results = grade("dm", DM + KEEPS_DUPLICATES + "complexite_cardinal = 'O(1)'\n")
    assert results["union"].student_feedback == results["union"].feedback
    assert "O(n)" in results["complexite_cardinal"].feedback
    assert "O(" not in results["complexite_cardinal"].student_feedback


def test_a_type_with_a_limit_of_its_own_quotes_that_one(grade):
    deep = "\ndef analyse(texte):\n    r = Vide()\n    for _ in range(300):\n"
    deep += "        r = Etoile(r)\n    return r\n"
    assert (
        "the limit is 200 levels"
        in grade("langages", reference("langages") + deep)["analyse"].feedback
    )
