"""Cells are read as IPython reads them, and each doubt about an answer is flagged."""

import json
from types import SimpleNamespace

import pytest
from support import ROOT

from grader.automata.subject import AUTOMATA
from grader.course import read_sheet
from grader.errors import UsageError
from grader.judge.explaining.causes import about_answers
from grader.judge.explaining.proofs import proof_result
from grader.source import Program
from grader.submissions import read_source
from grader.submissions.cells import read_cell

SHEET = read_sheet(ROOT, "dm", AUTOMATA)
ANSWER = "def cardinal(e):\n    return 1"
OTHER = "def cardinal(e):\n    return 2"


def notebook(*cells):
    """A cell is its code, or that with its kind or its execution count."""
    found = []
    for cell in cells:
        source, detail = (cell, None) if isinstance(cell, str) else cell
        kind, count = (detail, None) if isinstance(detail, str) else ("code", detail)
        found.append({"cell_type": kind, "execution_count": count, "source": source})
    return json.dumps({"cells": found, "nbformat": 4}, indent=1)


@pytest.fixture
def read(tmp_path):
    def read(text):
        (tmp_path / "dm.ipynb").write_text(text, encoding="utf-8")
        return read_source(tmp_path / "dm.ipynb", 10_000)

    return read


@pytest.mark.parametrize(
    ("cell", "value"),
    [
        ("  x = 1\n  x += 1", 2),
        ("\n\tif True:\n\t\tx = 1", 1),
        (" x = 1\nx += 1", 2),
        (">>> def f():\n...     return 1\n>>> x = f()", 1),
        ("In [3]: for x in 1, 2:\n   ...:     pass", 2),
        ('!ls\nx = """\n>>> a\n%time b\n!c\nd?\n"""', "\n>>> a\n%time b\n!c\nd?\n"),
        ("n = 4\n%pwd\nx = (7\n%n)\nx = x \\\n%n", 3),
        ("x = '('  # ( '\n%time x = 1", 1),
        ("x = %time 1 + \\\n  2", 3),
        ("x, y = %time 1, 2", 1),
        ("d = {}\nd['='] = %time 1\nx = d['=']", 1),
        ("In [1]: x = 1", 1),
        ("time x = 1", 1),
        ("%prun -q -s time -l 5 x = 1", 1),
        ("%time %time x = 1", 1),
        ("%timeit x = 1", 0),
        ("for i in 1, 2:\n    %time x += i", 3),
        ("if True:\n    !echo it's \\\n  (\nx = 1", 1),
        ("y = !ls\nlen?\n??len\n%time?\nx = 1", 1),
        ("\n %%time\n x = 1", 1),
        ("%%capture out\n%%time\n  %time x = 1", 1),
        ("%%prun -q x = 1\nx += 1", 2),
        ("%%timeit\nx = 1", 0),
        ("%%bash\nx=1", 0),
        ("%%writefile notes.txt\nx = 1", 0),
    ],
)
def test_a_cell_does_what_it_does_in_ipython(cell, value):
    lines, names = read_cell(cell).lines, {"x": 0}
    exec("\n".join(lines), names)
    assert names["x"] == value
    assert len(lines) == cell.count("\n") + 1


@pytest.mark.parametrize(
    "broken",
    ['a = """', "a = [", "if a:", "@a", "a = \\", "else:\n    a = 1", "return 3", "# a\n    a = 1"],
)
def test_a_broken_cell_spoils_no_other(read, broken):
    first, last = "def f(e):\n    e.sort()", 'def g():\n    """Doc."""'
    program = Program.read(read(notebook(first, broken, last, broken)).text)
    assert [each.text for each in program.statements if each.node] == [first, last]


@pytest.mark.parametrize(
    ("cells", "graded", "kinds"),
    [
        ([f"%%writefile dm.py\n{ANSWER}", "from dm import *"], ANSWER, ["notebook-file"]),
        ([ANSWER, f"%%writefile old.py\n{OTHER}"], ANSWER, ["notebook-cell"]),
        ([f"%%timeit\n{ANSWER}"], None, ["notebook-cell"]),
        (["%timeit delta = []"], None, ["notebook-cell"]),
        ([(ANSWER, "raw")], None, ["notebook-cell"]),
        ([(f"```python\n{ANSWER}\n```", "markdown")], None, ["notebook-cell"]),
        ([(ANSWER, 5), (OTHER, 2)], OTHER, ["notebook-order"]),
        ([(ANSWER, 5), OTHER], OTHER, ["notebook-order"]),
        ([ANSWER, "%run more.py"], ANSWER, ["notebook-run"]),
        ([(OTHER, 1), (ANSWER, 2)], ANSWER, []),
        ([OTHER, ANSWER], ANSWER, []),
        ([(ANSWER, 5), (ANSWER, 2), ("t = 1", 9), ("t = 2", 3)], ANSWER, []),
        ([(OTHER, "markdown"), ANSWER, "%%timeit\nn = cardinal([])"], ANSWER, []),
    ],
)
def test_a_doubt_about_an_answer_is_flagged(read, cells, graded, kinds):
    source = read(notebook(*cells))
    definition = Program.read(source.text).definition("cardinal")
    assert (definition and definition.text) == graded
    assert [item.kind for item in about_answers(SHEET, source.attention)] == kinds


def test_a_text_cell_under_a_blank_proof_is_the_proof(read):
    prose = [("By *induction*.", "markdown"), ("## Question 10.2.2\nProve it.", "markdown")]
    text = read(notebook("preuve_10_2_1 = ...", *prose, "preuve_10_2_2 = ...")).text
    question = next(each for each in SHEET.questions if each.manual)
    file = SimpleNamespace(sheet=SHEET, program=Program.read(text), lines=text.split("\n"))
    result = proof_result(question, file)
    assert result.code == "By *induction*."


def test_a_git_conflict_in_the_json(read):
    text = notebook("a = 1", ("b = 2", 7))

    def conflict(ours, theirs):
        line = next(line for line in text.split("\n") if ours in line)
        sides = f"<<<<<<< HEAD\n{line}\n=======\n{line.replace(ours, theirs)}\n>>>>>>> main"
        return read(text.replace(line, sides)).text

    assert conflict("7", "8") == read(text).text
    program = Program.read(conflict("b = 2", "b = 3"))
    assert program.definition("a").text == "a = 1"
    assert program.definition("b").problem.kind == "git-conflict"
    with pytest.raises(UsageError, match=r"line \d+: a git conflict"):
        conflict("7", "{")
