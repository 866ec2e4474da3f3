"""A file means what it means to Python, but for test code that reuses a name."""

import json
import random
import subprocess
import sys
from dataclasses import replace

import pytest
from support import SEED, by_name, losses, reference, stub

from grader.judge.results import SubmissionResult
from grader.judge.running.cases import request
from grader.judge.running.loading import File
from grader.judge.running.scheme import public_scheme
from grader.judge.sheet import mark_sheet
from grader.sandbox.supervision import Budget
from grader.source import Program

DM, GLUSHKOV = reference("dm"), reference("glushkov")
QUESTION_2 = "etatsQ, etatsI, etatsF, delta"
DELTA = next(line for line in DM.split("\n") if line.startswith("delta = "))
FORGETS_ONE = DM.replace(DELTA, DELTA.replace(", (3, 0, 2)", ""))


def line_of(text, fragment):
    return text[: text.index(fragment)].count("\n") + 1


def flags(result):
    return [(item.kind, item.question) for item in SubmissionResult("", (result,)).all_attention]


# Prints every variable, and what each function makes of its docstring's examples.
OBSERVER = """
def observe(names, examples):
    import re
    def show(value):
        if isinstance(value, (set, frozenset)):
            return str(sorted(map(repr, value)))
        return re.sub(" at 0x[0-9a-f]+", "", repr(value))
    found = [show(globals()[name]) for name in names]
    return found + [show(eval(example)) for example in examples]
"""
IMPORTS = ["from typing import *", "from math import *", "from itertools import *", "import sys"]
IMPORTS += ["from collections import *", "from dataclasses import *", "import random as alea"]
EXTRAS = [
    "def aide{n}(x: int) -> int:\n    return x + {n}\njournal.append(aide{n}(1))",
    "for i in range({n}):\n    journal.append(i)",
    "mot = [0, {n}]\nprint(mot)\njournal.append(mot)",
    "def note{n}(x: list[int]): pass\njournal.append(note{n}.__annotations__)",
    "def remplis{n}(l):\n    l.append({n})\nremplis{n}(journal)",
    "if __name__ == '__main__':\n    journal.append('main')",
    "try:\n    import absent\nexcept ImportError:\n    journal.append({n})",
    "PROFONDEUR_MAX = 300\njournal.append(PROFONDEUR_MAX)",
]


def varied(sheet, chance):
    """The reference, with functions moved up, given code repeated, imports, helpers and tests."""
    program = Program.read(reference(sheet.id))
    texts = [each.text for each in program.statements]
    given = [each.text for each in sheet.given]
    start = max(texts.index(text) for text in given if text in texts[: len(given) + 8]) + 1
    head, body = texts[:start], texts[start:]
    functions = [text for text in body if text.startswith("def ")]
    for text in chance.sample(functions, 5):
        body.remove(text)
        body.insert(0, text)
    for n in range(6):
        body.insert(chance.randrange(len(body)), chance.choice(EXTRAS).format(n=n))
    body += [text for text in given if text.startswith("PROFONDEUR") and chance.random() < 0.5]
    imports = ["from typing import *", *chance.sample(IMPORTS, 2)]
    return "\n\n".join([*imports, "journal = []", *head, *body, OBSERVER])


@pytest.mark.sampled(3)
@pytest.mark.parametrize("sheet_id", ["dm", "glushkov", "aho_ullman", "langages", "weis_leroy"])
def test_a_right_file_has_the_same_values_as_under_plain_python(grader, sheet_id, tmp_path):
    sheet, chance = grader.sheet(sheet_id), random.Random(f"{SEED} {sheet_id}")
    names = ["journal", *(n for q in sheet.questions if not q.is_function for n in q.names)]
    names += [name for each in sheet.given for name in each.binds if name.isupper()]
    lines = [line.strip()[4:] for line in stub(sheet_id).split("\n") if line.startswith("    >>> ")]
    examples = [line for line in lines if sheet_id == "dm" and " = " not in line and "(" in line]
    examples = [line for line in examples if line.count("(") == line.count(")")][:15]
    examples += [f"str({name}.__module__ == __name__)" for name in sheet.classes]
    for _round in range(2):
        text = varied(sheet, chance) + f"\nobserved = observe({names}, {examples})\n"
        (tmp_path / "submission.py").write_text(text, encoding="utf-8")
        code = "import json, submission; print(); print(json.dumps(submission.observed))"
        plain = subprocess.check_output([sys.executable, "-B", "-c", code], cwd=tmp_path)
        file = File(sheet, Program.read(text), grader.sandbox)
        (reply,) = file.worker.ask([request(read=["observed"])], Budget(10, 60))
        assert json.loads(reply)["nodes"][0][1] == json.loads(plain.splitlines()[-1])
    result = grader.grade_text(sheet_id, text)
    assert (result.score, flags(result)) == (result.max_score, [])


def test_a_star_import_does_not_hide_the_given_classes_below_it(grade):
    assert losses(grade("glushkov", "from typing import *\n" + GLUSHKOV)) == {}
    statements = Program.read(GLUSHKOV).statements
    without = [each.text for each in statements if "Union" not in each.binds]
    assert losses(grade("glushkov", "\n".join(["from typing import *", *without]))) == {}


def test_a_star_import_that_hides_a_given_class_is_named(grader):
    text = GLUSHKOV + "\nfrom typing import *\n"
    result = grader.grade_text("glushkov", text)
    assert f"line {line_of(text, 'from typing')} changes `Union`" in by_name(result)["eps"].feedback
    assert by_name(result)["eps"].attention


@pytest.mark.sampled(3)
@pytest.mark.parametrize(
    ("name", "test"),
    [
        ("delta", "delta = [(5, 0, 6)]\nprint(cardinal(delta))"),
        ("delta", "delta = [(5, 0, 6)]\nprint(delta)"),
        ("delta", "delta = []\ndelta.append((5, 0, 6))\nassert cardinal(delta) == 1"),
        ("delta", "delta = [(5, 0, 6)]\nif __name__ == '__main__':\n    print(cardinal(delta))"),
        ("delta", "for delta in ([], [(5, 0, 6)]):\n    cardinal(delta)"),
        ("delta", "i, f, delta = semi(([0], [0], []))"),
        ("delta", "with memoryview(b'') as delta:\n    pass"),
        ("delta", "delta.append((5, 0, 6))\nprint(cardinal(delta))"),
        ("delta", "delta += [(5, 0, 6)]\nprint(delta)"),
        ("delta", "copie.pop(); print(copie)"),
        ("delta", "print(vide(delta))"),
        ("delta", "del delta"),
        ("delta", "print(relais(delta))"),
        ("etatsQ", "etatsQ = [7]\ndelta = []\nprint(semi(([7], [7], delta)))"),
        ("union", "union = union([1], [2])\nprint(union)"),
        ("compte", "compte = compte([1])"),
        ("epsilon", "epsilon = 0.001\nprint(epsilon)"),
    ],
)
def test_test_code_that_reuses_a_name_costs_nothing(grader, name, test):
    helpers = "def relais(l):\n    return vide(l)\n"
    helpers += "def vide(e):\n    e.clear()\ndef compte(e):\n    return sum(1 for _ in e)\n"
    text = f"{DM}\n{helpers}def cardinal(e):\n    return compte(e)\ncopie = delta\n\n{test}\n"
    result = grader.grade_text("dm", text)
    assert result.score == result.max_score
    first = Program.read(text).writers[name][0].line
    assert f"line {text.count(chr(10)) - test.count(chr(10))} reuses" in result.warnings[0]
    assert any(f"`{name}`" in each and f"line {first} " in each for each in result.warnings)
    assert {kind for kind, _question in flags(result)} == {"reused-name"}
    checked = mark_sheet(public_scheme(grader.sheet("dm")), text, grader.sandbox)
    assert checked.warnings == result.warnings


def test_a_function_is_back_for_the_answers_that_follow_the_test(grade):
    text = DM + "\nunion = union([1], [2])\nsemi_figure1 = semi((etatsI, etatsF, delta))\n"
    assert losses(grade("dm", text)) == {}


def test_a_given_class_that_test_code_reuses_is_put_back(grade):
    assert losses(grade("glushkov", GLUSHKOV + "\nUnion = Union(Vide(), Vide())\n")) == {}


@pytest.mark.parametrize(
    "text",
    [
        FORGETS_ONE + DELTA,
        FORGETS_ONE + DELTA + "\nprint(cardinal(delta))",
        FORGETS_ONE + "delta.append((3, 0, 2))",
        DM.replace(DELTA, f"delta = [(0, 0, 0)]\n{DELTA}\nprint(len(delta))"),
        DM.replace(
            DELTA, f"delta = []\n\nfor t in {DELTA[8:]}:\n    delta.append(t)\nprint(delta)"
        ),
        DM.replace('complexite_cardinal = "O(n)"', 'complexite_cardinal = "O(1)"')
        + 'complexite_cardinal = "O(n)"\nprint(complexite_cardinal)',
        DM + "from functools import partial\nunion = partial(union)",
    ],
    ids=range(7),
)
def test_a_correction_counts_and_is_not_flagged(grader, text):
    result = grader.grade_text("dm", text)
    assert (result.score, flags(result)) == (result.max_score, [])


@pytest.mark.parametrize(
    "after", ["", "print(complexite_cardinal)", "print(len(complexite_cardinal))"]
)
def test_guesses_in_a_row_earn_the_last(grade, after):
    answer = 'complexite_cardinal = "O(n)"'
    for guesses in (["n", "1", "n^2"], ["1", "n", "n^2"], ["1", "n^2", "n"]):
        row = "\n".join(f'complexite_cardinal = "O({each})"\n{after}' for each in guesses)
        assert bool(losses(grade("dm", DM.replace(answer, row)))) == (guesses[-1] != "n")


def test_right_test_data_does_not_mend_a_wrong_answer_but_is_flagged(grader):
    text = DM.replace(DELTA, "delta = [(0, 0, 0)]") + DELTA + "\nprint(cardinal(delta))"
    result = grader.grade_text("dm", text)
    assert losses(by_name(result)) == {QUESTION_2: "wrong"}
    (item,) = by_name(result)[QUESTION_2].attention
    assert (flags(result), "earns 0, and would earn 2" in item.assumed) == (
        [("reused-name", "2")],
        True,
    )


def test_a_built_in_that_is_reused_further_down_is_put_back(grader):
    text = "def cardinal(e):\n    return sum(1 for _ in e)\nsum = cardinal([1]) + 1\n"
    result = grader.grade_text("dm", text)
    assert by_name(result)["cardinal"].status == "passed"
    assert result.warnings[0].startswith("line 3 reuses the name `sum`")
    assert flags(result) == [("reused-name", "3.1")]


def test_a_built_in_that_is_hidden_above_its_use_is_named(grade):
    result = grade("dm", "sum = 0\ndef cardinal(e):\n    return sum(1 for _ in e)\n")["cardinal"]
    assert result.status == "error"
    assert "line 1 hides Python's own `sum`" in result.feedback


def test_a_built_in_that_is_put_back_is_still_forbidden(grade):
    text = "def cardinal(e):\n    return len(e)\nlen = 0\n"
    assert grade("dm", text)["cardinal"].status == "forbidden"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "import absent\ndef cardinal(e):\n    return absent.size(e)",
            ("skipped-statement", "3.1"),
        ),
        (DM + "complexite_cardinal = O(1)", ("skipped-statement", "3.2")),
        ("if __name__ == '__main__':\n    complexite_cardinal = 'O(n)'", ("main-block", "3.2")),
    ],
)
def test_what_was_not_run_is_flagged_where_it_bears_on_a_mark(grader, text, expected):
    assert flags(grader.grade_text("dm", text)) == [expected]


def test_a_file_too_damaged_to_read_on_is_flagged(grader, monkeypatch):
    monkeypatch.setattr("grader.source.salvage.MOST_WORK", 2000)
    assert flags(grader.grade_text("dm", "x = = 1\n" * 20)) == [("damaged-file", "")]


def test_the_clock_is_flagged(grader):
    scheme = grader.scheme("dm")
    old = next(each for each in scheme.sheet.questions if each.name == "cardinal")
    new = replace(old, limits=replace(old.limits, wall=0.05))
    scheme = replace(
        scheme, sheet=replace(scheme.sheet, questions=[new]), groups={new: scheme.groups[old]}
    )
    result = mark_sheet(scheme, "def cardinal(e):\n    sum(range(10**14))", grader.sandbox)
    assert flags(result) == [("clock", "3.1")]


@pytest.mark.parametrize(
    "text",
    [
        stub("dm"),
        FORGETS_ONE + "print(cardinal(delta))\nmot = [0]\nmax = 3\nprint(mot, 1 / 0)",
        DM + "def union(e1, e2):\n    return e1[0]\nassert union([1], [2]) == [1, 2]",
        DM + "def union(e1, e2)\n    return e1",
        "complexite_cardinal = O(n)",
    ],
    ids=range(5),
)
def test_a_merely_wrong_file_is_not_flagged(grader, text):
    assert flags(grader.grade_text("dm", text)) == []


def test_test_code_just_under_the_answer_costs_nothing(grade):
    text = DM.replace(DELTA, f"{DELTA}\n\ndelta = [(5, 0, 6)]\nprint(delta)")
    assert losses(grade("dm", text)) == {}


@pytest.mark.slow
def test_a_call_that_fills_a_table_is_run_even_in_a_slow_file(grade):
    fills = "un = []\ndef remplis():\n    un.append(1)\nremplis()\n"
    uses = "def cardinal(e):\n    return sum(un[0] for _ in e)\n"
    assert grade("dm", "while True: pass\n" * 3 + fills + uses)["cardinal"].status == "passed"
