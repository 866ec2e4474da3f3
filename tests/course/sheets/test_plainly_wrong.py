"""`grade check` refuses what a statement rules out, and no right answer."""

import re
from itertools import zip_longest

import pytest
import yaml
from support import ROOT, by_name, reference

from grader.course import sheet_ids
from grader.judge.running.scheme import public_scheme
from grader.judge.sheet import mark_sheet

SHEETS = sheet_ids(ROOT)
CONSTANTS = ["None", "0", "1", "100", "True", "False", "''", "[]", "set()", "{}", "([], [])"]
AFD, AFN = "Afd({0}, 0, %s, {%s})", "Afn({0}, 0, %s, {%s})"
ON_AB = "(0, 'a'): 0, (0, 'b'): 0"
DFAS = [
    AFD % ("set()", ON_AB),
    AFD % ("{0}", ON_AB),
    AFD % ("{0}", ""),
    AFD % ("{0}", "(0, '0'): 0"),
]
DFAS += ["Afd({0, 1}, 0, {1}, {(0, 'a'): 1, (1, 'b'): 1})"]
NFAS = [AFN % ("set()", ""), AFN % ("{0}", ", ".join(f"(0, '{c}'): {{0}}" for c in "abc"))]
NFAS += ["Afn({0, 1}, 0, {1}, {(0, ''): {1}, (1, 'a'): {0, 1}})"]
EXPRESSIONS = ["'a'", "'ε'", "'(01*|1)(01)*'", "'(a|b)*'", "'(a|b|c)*'", "'ab'", "'abc'"]
# By the first name of each paper question. Several names take a tuple.
WRONG = {
    "expression_figure1": [*EXPRESSIONS, "'a(a|ε)b*'"],
    "etatsQ": ["[], [], [], []", "[7, 8], [7], [8], [(7, 0, 8)]", "[0, 1, 2, 3, 4], [0], [4], []"],
    "complexite_cardinal": ["'fast'"],
    "complexite_appartient": ["'O(...)'"],
    "complexite_egalite": ["''"],
    "suivants_figure1": ["[], [], [], []", "[7], [7, 8], [9], [8, 9]"],
    "accessibles_figure1": ["[], [], [], []", "[0], [0], [0], [0]", "[0, 5], [2], [4], [1, 3]"],
    "decomposition_figure1": [
        "[], []",
        "[(8, -1, 7)], [(7, 0, 8)]",
        "[(0, -1, 2)], [(0, 0, 1)]",
        "decomposition_figure1[::-1]",
    ],
    "fermeture_figure1": ["[]", "delta", "[(0, -1, 2)]", "[(q, -1, q) for q in range(5)]"],
    "composition_figure1": ["[]", "delta", "[(0, 2, 1)]"],
    "semi_figure1": ["[], [], []", "[7], [8], [(7, 0, 8), (8, 1, 8)]", "[0], [4], delta"],
    "afd_sans_bb": DFAS,
    "afd_C": DFAS,
    "minimal_aba": [*DFAS, "Afd({0, 1, 2, 3}, 0, {3}, {(0, 'a'): 1, (1, 'b'): 2, (2, 'a'): 3})"],
    "afd_exercice_1": DFAS,
    "afd_exercice_2": DFAS,
    "afd_exercice_3": DFAS,
    "afn_blocs": NFAS,
    "afn_exercice_1": NFAS,
    "afn_exercice_2": NFAS,
    "afn_exercice_3": NFAS,
    "expression_A": [*EXPRESSIONS, "'a(b|c)*'"],
    "mots_reconnus": ["{'ab', 'c'}"],
    "depuis_1": ["[({5, 6}, set())] * 4", "[(set(), set())] * 4", "[({1}, {1})] * 4"],
    "eps_E": [
        "True, set(), set(), set()",
        "True, {7, 8}, {7, 8}, {(7, 8)}",
        "True, {0}, {1}, {(0, 1)}",
    ],
    "first_en_trop": ["{7, 8}, {(7, 8), (8, 8)}", "{0}, set()"],
    "glushkov_E": [
        "Afn({0, 1, 2}, 0, {2}, {(0, 'a'): {1, 2}, (1, 'b'): {1}})",
        "Afn(set(range(6)), 0, {5}, {})",
        "Afn(set(range(6)), 0, {5}, {(0, 'a'): {0}, (0, 'b'): {1, 2, 3, 4, 5}})",
    ],
    "parties_E": ["[]", "[{7}, {7, 8}, {9}]", "[{0}]", "[*parties_E, set()]"],
    "fst_E": ["set(), {}", "{7, 8}, {7: {7, 8}, 8: set()}", "{1}, {1: {2}}"],
    "parcours_E": ["[]", "[{7}, {7, 8}, {7, 8}, set()]", "[set()] * 6", "[{7}] * 6"],
    "complexite_delta": ["['O(1)'] * 3", "'O(1)', 'O(k)', 'O(n!)'"],
    "suffixe": ["''", "'ab'", "'bbbbbbbb'"],
}


@pytest.fixture(scope="module")
def check(grader):
    """The results of these questions, once this code is added to the reference."""

    def results(sheet, questions, code):
        text = f"{reference(sheet.id)}\n{code}\n"
        return by_name(mark_sheet(public_scheme(sheet), text, grader.sandbox, only=questions))

    return results


@pytest.mark.slow
@pytest.mark.parametrize("sheet_id", SHEETS)
def test_each_paper_question_refuses_what_its_statement_rules_out(grader, check, sheet_id):
    sheet = grader.sheet(sheet_id)
    for question in sheet.questions:
        for value in () if question.is_function or question.manual else WRONG[question.names[0]]:
            result = check(sheet, [question], f"{question.name} = {value}")[question.name]
            assert result.status == "wrong", (question.name, value, result.feedback)


@pytest.mark.slow
@pytest.mark.parametrize("sheet_id", SHEETS)
def test_no_function_passes_with_a_constant_or_its_own_argument(grader, check, sheet_id):
    sheet = grader.sheet(sheet_id)
    for question in [each for each in sheet.questions if each.is_function]:
        name, arity = question.name, len(question.parameters)
        values = [*CONSTANTS, *(f"args[{at}]" for at in range(arity))]
        answers = [f"def {name}(*args): return {value}" for value in values]
        answers.append(  # for ever the right result of the first example
            f"_right, _kept = {name}, []\ndef {name}(*args):\n"
            "    _kept[:] = _kept or [_right(*args)]\n    return _kept[0]"
        )
        for code in answers:
            assert check(sheet, [question], code)[name].failed, code


@pytest.mark.slow
@pytest.mark.parametrize("sheet_id", SHEETS)
def test_no_right_answer_is_refused(grader, check, sheet_id):
    sheet = grader.sheet(sheet_id)
    asked = [each for each in sheet.questions if not each.manual]
    answers = yaml.safe_load((ROOT / f"tests/answers/{sheet_id}.yaml").read_text(encoding="utf-8"))
    names = {name for q in asked if q.plausible or q.unmarked_examples for name in q.names}
    columns = [answers[name].get("right", {}).values() for name in answers if name in names]
    for snippets in [(), *zip_longest(*columns, fillvalue="")]:
        results = check(sheet, asked, "\n".join(snippets))
        assert {name: r.feedback for name, r in results.items() if r.status != "passed"} == {}


@pytest.mark.parametrize(
    ("name", "code", "reason"),
    [
        ("majorant_fermeture", "def majorant_fermeture(n): return 0", "can be 3 transitions"),
        ("expression_figure1", "expression_figure1 = '(01*|1)(01)*'", "'0' is no letter"),
    ],
)
def test_the_refusal_quotes_the_statement(grader, check, name, code, reason):
    sheet = grader.sheet("dm")
    question = next(each for each in sheet.questions if each.name == name)
    feedback = check(sheet, [question], code)[name].feedback
    assert reason in feedback
    assert not re.search(r"(?m)^\s+expected", feedback)
