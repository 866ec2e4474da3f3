"""A proof reaches the teacher wherever it was written, and a stub's own words never do."""

import re
from functools import cache
from types import SimpleNamespace

import pytest
from support import ROOT

from grader.automata.subject import AUTOMATA
from grader.course import read_sheet
from grader.course.outline import sheet_ids
from grader.course.translation import translated_stub
from grader.judge.explaining.proofs import proof_result
from grader.source import Program
from grader.submissions.notebook import Cell, notebook_code

PROOF = "Par récurrence, c'est vrai :\nA(i+1) = A(i) ∪ s(A(i), δ)\nd'où le résultat."
COMMENTS = re.sub(r"(?m)^", "# ", PROOF)


@cache
def sheet_and_stub(sheet_id, lang):
    sheet = read_sheet(ROOT, sheet_id, AUTOMATA)
    return sheet, translated_stub(sheet, lang)


def proofs(sheet, text):
    program, lines = Program.read(text), text.split("\n")
    results = [
        proof_result(q, SimpleNamespace(sheet=sheet, program=program, lines=lines))
        for q in sheet.questions
        if q.manual
    ]
    return {result.name: result.code for result in results if result.code}


@pytest.mark.parametrize("lang", ["en", "fr"])
@pytest.mark.parametrize("sheet_id", sheet_ids(ROOT))
def test_a_stub_holds_no_proof_until_comments_are_added(sheet_id, lang):
    sheet, stub = sheet_and_stub(sheet_id, lang)
    assert proofs(sheet, stub) == {}
    assert proofs(sheet, stub.replace("\n\n\n", "\n").replace("\n\n", "\n")) == {}
    names = [question.name for question in sheet.questions if question.manual]
    blank = rf"(?m)^({'|'.join(names)}) = \.\.\.$"
    assert proofs(sheet, re.sub(blank, "", stub)) == {}
    for written in r"\g<0>\n# See \1.", r"# See \1.\n\g<0>", r"\g<0>  # See \1.":
        assert proofs(sheet, re.sub(blank, written, stub)) == {n: f"See {n}." for n in names}


@pytest.mark.parametrize(
    "written",
    [
        f"NAME = ...\n{COMMENTS}",
        f"NAME = ...\n\n{COMMENTS}",
        f"{COMMENTS}\nNAME = ...",
        f"\n{COMMENTS}\n\nNAME = ...",
        f"NAME = ...  {COMMENTS}",
        f'NAME = ""\n{COMMENTS}',
        f"NAME = None\n{COMMENTS}",
        f"NAME =\n{COMMENTS}",
        f"NAME = {COMMENTS}",
        f"# NAME = ...\n{COMMENTS}",
        COMMENTS,
        f'NAME = ...\n"""\n{PROOF}\n"""',
        f"NAME = ...\n{PROOF}",
        f"NAME = {PROOF}",
        f'NAME = "{PROOF}"',
        f'NAME = """\n{PROOF}',
        f'NAME = """{PROOF}"""\nNAME = ...',
        f'NAME = """{PROOF}"""\nNAME += " CQFD"',
        f'NAME = "voir ci-dessous"\n{COMMENTS}',
        f'    NAME = """\n{PROOF}\n"""',
    ],
    ids=lambda text: ascii(text[:14] + text[-8:]),
)
def test_a_proof_reaches_the_teacher_whole_and_alone(written):
    sheet, stub = sheet_and_stub("dm", "fr")
    for name in "preuve_10_2_2", "preuve_10_2_5", "preuve_14_1":
        found = proofs(sheet, stub.replace(f"{name} = ...", written.replace("NAME", name)))
        assert list(found) == [name]
        assert PROOF in found[name]
        assert len(found[name]) < len(PROOF) + 20


def test_a_statement_that_was_reworded_or_wrapped_anew_is_no_proof():
    sheet, stub = sheet_and_stub("dm", "en")
    statement = "# Question 10.2.2. Prove that A(k) = A(k+1) for some integer k."
    assert statement in stub
    for other in statement.replace("Prove", "Show"), statement.replace(" for", "\n# for"):
        assert proofs(sheet, stub.replace(statement, other)) == {}
    assert list(proofs(sheet, stub.replace(statement, statement + " Clear."))) == ["preuve_10_2_2"]


def test_without_statements_a_comment_goes_with_what_it_touches():
    text = (
        "preuve_10_2_1 = ...\n# One.\n\n# Two.\npreuve_10_2_2 = ...\n\n"
        "preuve_10_2_3 = ...\n\n\n# A helper.\ndef step(e):\n    return e\n"
    )
    found = proofs(sheet_and_stub("dm", "en")[0], text)
    assert found == {"preuve_10_2_1": "One.", "preuve_10_2_2": "Two."}


@pytest.mark.parametrize(
    ("above", "name"),
    [("", "proof_14_1"), ("", "preuve14_1"), ("# Question 14.1.\n", "reponse")],
)
def test_a_proof_under_another_name_is_shown_with_that_name(above, name):
    sheet, _stub = sheet_and_stub("dm", "en")
    written = f'{name} = """{PROOF}"""'
    assert proofs(sheet, f"{above}{written}\n") == {"preuve_14_1": written}
    assert proofs(sheet, f"{above}{name} = 'abab'\n") == {}


@pytest.mark.parametrize("cells", [[f"## Question 14.1\n{PROOF}"], ["**Question 14.1**", PROOF]])
def test_a_text_cell_under_a_questions_title_is_its_proof(cells):
    text, _doubts = notebook_code([[Cell(1, "markdown", cell, 0) for cell in cells]])
    found = proofs(sheet_and_stub("dm", "en")[0], text)
    assert list(found) == ["preuve_14_1"]
    assert found["preuve_14_1"].endswith(PROOF)


def test_latex_reaches_the_teacher_as_it_was_typed():
    latex = r"\bigcup \forall \alpha \times \rightarrow \varepsilon \neq \notin_a"
    found = proofs(sheet_and_stub("dm", "en")[0], f'preuve_14_1 = "{latex}\\nun mot"')
    assert found == {"preuve_14_1": f"{latex}\nun mot"}


def test_a_proof_under_the_name_of_another_is_flagged():
    sheet, stub = sheet_and_stub("dm", "en")
    text = stub.replace("preuve_14_1 = ...", 'preuve_14_1 = "Faux."')
    text = text.replace("preuve_12_3 = ...", 'preuve_14_1 = "Vrai."')
    program, lines = Program.read(text), text.split("\n")
    results = [
        proof_result(q, SimpleNamespace(sheet=sheet, program=program, lines=lines))
        for q in sheet.questions
        if q.manual
    ]
    assert [result.name for result in results if result.attention] == ["preuve_12_3"]


@pytest.mark.parametrize("variable", ["", "preuve_12_3 = ..."])
def test_a_proof_in_a_text_cell_is_found_by_its_heading(variable):
    sheet, stub = sheet_and_stub("dm", "en")
    code = Cell(1, "code", stub.replace("preuve_12_3 = ...", variable) + "\nprint(1)", 0)
    text = notebook_code([[code, Cell(2, "markdown", f"## Question 12.3\n{PROOF}", 0)]])[0]
    assert proofs(sheet, text) == {"preuve_12_3": PROOF}
