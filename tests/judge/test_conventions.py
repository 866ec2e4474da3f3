"""Questions 3 to 8 of weis_leroy, under each convention for terminal states."""

import pytest
from support import ROOT, by_name, reference

from grader.automata.pictures.answers import try_answer
from grader.judge.running.scheme import public_scheme
from grader.judge.sheet import mark_sheet

SHEET = "weis_leroy"
SIGNATURES = {
    "thompson_epsilon": "",
    "thompson_char": "c",
    "thompson_or": "a1, a2",
    "thompson_seq": "a1, a2",
    "thompson_star": "a",
    "thompson": "r",
}
PIECES = list(SIGNATURES)[:-1]
FILES = {
    "terminal": (ROOT / "tests" / "originals" / f"{SHEET}.py").read_text(encoding="utf-8"),
    "plain": reference(SHEET),
}


def insisting(convention):
    """A right file that refuses any operand or piece of the other convention."""
    text, flag = FILES[convention], convention == "terminal"
    for name in PIECES:
        text = text.replace(f"def {name}(", f"def own_{name}(")
        operands = SIGNATURES[name].split(", ") if name in PIECES[2:] else []
        text += f"\ndef {name}({SIGNATURES[name]}):\n"
        text += "".join(f"    assert {a}.final.terminal is {flag}\n" for a in operands)
        text += f"    return own_{name}({SIGNATURES[name]})\n"
    return text


def rewritten(convention, name, *body):
    lines = "".join(f"    {line}\n" for line in body)
    text = insisting(convention).replace(f"def {name}(", f"def unused_{name}(")
    return f"{text}\ndef {name}({SIGNATURES[name]}):\n{lines}"


def lost(results):
    return [name for name, each in results.items() if each.score < each.counted]


def check(grader, text, only=()):
    sheet = grader.sheet(SHEET)
    questions = [question for question in sheet.questions if question.name in only]
    return by_name(mark_sheet(public_scheme(sheet), text, grader.sandbox, questions))


def switched(convention, name):
    """Right but for one final state, which follows the other convention."""
    flip = f"result.final.terminal = {convention != 'terminal'}"
    call = f"result = own_{name}({SIGNATURES[name]})"
    return rewritten(convention, name, call, flip, "return result")


@pytest.mark.parametrize("convention", FILES)
def test_an_answer_may_rely_on_its_convention(grader, grade, convention):
    assert lost(grade(SHEET, insisting(convention))) == []
    assert lost(check(grader, insisting(convention))) == []


@pytest.mark.slow
@pytest.mark.parametrize("fault", ["unwritten", "wrong"])
@pytest.mark.parametrize("name", SIGNATURES)
@pytest.mark.parametrize("convention", FILES)
def test_a_fault_costs_its_own_question(grade, convention, name, fault):
    wrong = "nfa_create()" if name == "thompson" else "Thompson(nfa_create(), nfa_create())"
    body = "raise NotImplementedError" if fault == "unwritten" else f"return {wrong}"
    results = grade(SHEET, rewritten(convention, name, body))
    assert lost(results) == [name]
    assert results[name].status == {"unwritten": "todo", "wrong": "wrong"}[fault]


@pytest.mark.slow
@pytest.mark.parametrize("name", PIECES)
@pytest.mark.parametrize("convention", FILES)
def test_a_piece_of_the_other_convention_costs_its_own_question(grade, convention, name):
    results = grade(SHEET, switched(convention, name))
    assert lost(results) == [name]
    assert "your other answers" in results[name].student_feedback


def test_an_operand_left_terminal_is_paid_once(grade):
    body = "add_eps_trans(a1.final, a2.initial)", "return Thompson(a1.initial, a2.final)"
    results = grade(SHEET, rewritten("terminal", "thompson_seq", *body))
    assert lost(results) == ["thompson_seq"]
    assert "a state other than the final one is terminal" in results["thompson_seq"].feedback


@pytest.mark.slow
@pytest.mark.parametrize("convention", FILES)
def test_question_8_alone_is_lent_pieces_that_suit_it(grade, convention):
    blanks = [f"def {name}({SIGNATURES[name]}): raise NotImplementedError" for name in PIECES]
    assert lost(grade(SHEET, "\n".join([FILES[convention], *blanks]))) == PIECES


def test_one_question_is_checked_under_the_convention_of_the_whole_file(grader):
    name = "thompson_epsilon"
    assert lost(check(grader, switched("terminal", name), [name])) == [name]


def test_a_drawing_gets_operands_of_the_file_s_convention(grader):
    sheet = grader.sheet(SHEET)
    (star,) = (question for question in sheet.questions if question.name == "thompson_star")
    arguments = star.examples.cases[0][0].args
    marked, result = try_answer(sheet, star, arguments, insisting("terminal"), grader.sandbox)
    assert not marked.failed
    assert result["final"]["terminal"] is True


@pytest.mark.slow
def test_an_endless_loop_costs_its_own_question(grade):
    results = grade(SHEET, rewritten("terminal", "thompson_or", "while True: pass"))
    assert lost(results) == ["thompson_or"]
