"""The page's checker, here in the tests' own Python."""

import builtins
import gc
import json
import re
import sys
from fractions import Fraction

import pytest
from support import ROOT, reference, stub

from grader.automata.subject import AUTOMATA
from grader.course import read_sheets
from grader.kit.handout import kit_files
from grader.kit.web.checker import Checker


@pytest.fixture(scope="module")
def ask(tmp_path_factory):
    root, keys = tmp_path_factory.mktemp("kit"), []
    for name, data in kit_files(read_sheets(ROOT, AUTOMATA, ["dm", "glushkov"]), "en").items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_bytes(data)
    checker = Checker(str(root), lambda key, *_limits: keys.append(key))

    def answer(kind, more="", **job):
        job = {"sheet": "dm", "stub": stub("dm"), "text": reference("dm") + more, **job}
        keys.clear()
        return json.loads(checker.answer(json.dumps({"kind": kind, **job})))

    answer.keys = keys
    yield answer
    gc.unfreeze()


@pytest.mark.parametrize(
    "damage",
    [
        "import builtins; builtins.len = builtins.sorted = None",
        "import json; json.loads = None",
        "import sys; sys.stdout = None; sys.path.clear(); sys.modules.clear()",
        "from fractions import Fraction; Fraction.__add__ = None; Fraction.mine = 1",
        "import time; time.monotonic = None",
        "import os; os.chdir('..')",
    ],
)
def test_what_a_file_changes_in_python_ends_with_its_check(ask, damage):
    def state():
        names = vars(builtins), vars(json), vars(Fraction)
        return *map(dict, names), list(sys.path), sys.stdout, sys.getrecursionlimit()

    before = state()
    assert "results" in ask("check", f"\n{damage}\n", question="5")
    assert state() == before
    assert ask("check", question="5")["results"]["5"]["state"] == "done"


@pytest.mark.parametrize("module", ["yaml", "grader"])
def test_the_checkers_own_modules_are_not_the_students(ask, module):
    assert ask("run", line=f"import sys; '{module}' in sys.modules")["printed"] == "False\n"


def test_a_request_that_ended_python_is_not_run_again(ask):
    ask("check", question="3.1")
    last = list(filter(None, ask.keys))
    told = [
        ask("check", question="3.1", fatal={key: "time"})["results"]["3.1"] for key in last[-2:]
    ]
    assert any("still running after 3 s" in each["words"] for each in told)


@pytest.mark.parametrize(
    ("line", "key", "words"),
    [
        ("print('é'); cardinal([4, 5])", "printed", "é\n2\n"),
        (" >>> cardinal([4])", "printed", "1\n"),
        ("cardinal(", "error", "bracket"),
        ("cardinal(“a”)", "error", "word processor"),
        ("cardnal([])", "error", "`cardinal`"),
        ("cardinal(3)", "error", "TypeError"),
        ("while True: pass", "error", "endless loop"),
        ("print('a' * 10**5)", "printed", "a…"),
    ],
)
def test_trying_a_line(ask, line, key, words):
    assert words in ask("run", line=line)[key]


@pytest.mark.parametrize("line", ["while True: pass", "[].lenght", "for x in [0]: 1 / x", "f("])
def test_a_typed_line_is_no_line_of_the_file(ask, line):
    assert not re.search(r"line \d", ask("run", line=line)["error"])


def test_trying_a_function_names_its_own_line_or_says_that_it_is_blank(ask):
    told = ask("run", text="def f(e):\n    return e.lenght", line="f([])")["error"]
    assert "line 2: " in told
    assert "`.lenght`" in told
    assert ask("run", text=stub("dm"), line="union([], [])")["error"] == "union: not answered yet"


def test_what_two_calls_print_is_on_two_lines(ask):
    more = "\ndef cardinal(e):\n    print('x', end='')\n    return sum(1 for _ in e)\n"
    assert ask("check", more, question="3.1")["results"]["3.1"]["printed"].startswith("x\nx\n")


def test_an_automaton_is_drawn_as_the_student_wrote_it(ask):
    more = '\nexpression_figure1 = "bbb"\n'
    ask("check", more, question="1")
    checked = ask("draw")["picture"]["svg"]
    assert checked == ask("run", more, line="expression_figure1")["picture"]["svg"]
    assert checked.count("-b-&gt;") == 3
    assert "-a-" not in checked


def opened(ask, data, name="mine.py"):
    return ask("open", name=name, bytes=list(data))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-32-be", "cp1252"])
def test_a_file_opens_in_any_encoding(ask, encoding):
    text = "# été\n" + reference("dm").encode("ascii", "ignore").decode()
    assert opened(ask, text.replace("\n", "\r\n").encode(encoding))["text"] == text


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"\x89PNG\r\n\x1a\n\0\0\0\r", "not Python text"),
        (b"%PDF-1.4", "a PDF"),
        (b"", "answers none"),
        (b"print('another course')", "answers none"),
        pytest.param(b"#" * 2**21, "too large", id="large"),
    ],
)
def test_what_is_no_answer_replaces_nothing(ask, data, words):
    assert words in opened(ask, data)["refused"]


def test_a_file_goes_to_the_sheet_that_it_answers(ask):
    assert opened(ask, reference("glushkov").encode(), "dm.py") == {"elsewhere": "glushkov"}


def test_a_notebook_opens_as_its_code(ask):
    cell = {"cell_type": "code", "source": ["def cardinal(e):\n", "    return 7"]}
    text = opened(ask, json.dumps({"cells": [cell]}).encode(), "dm.ipynb")["text"]
    assert "def cardinal(e):\n    return 7" in text
    assert "cell_type" not in text


@pytest.mark.parametrize("top", ["", '"""Mine."""\nfrom __future__ import annotations\n'])
def test_a_file_of_an_earlier_week_gets_the_questions_that_it_lacks(ask, top):
    own = "def cardinal(e):\n    return sum(1 for _ in e)\n"
    text = opened(ask, (top + own).encode())["text"]
    assert text.startswith(top)
    assert own in text
    checked = ask("check", text=text)
    assert checked["warnings"] == []
    assert checked["results"].pop("3.1")["state"] == "done"
    assert {each["state"] for each in checked["results"].values()} == {"blank"}
    assert "def union(" in text
    assert opened(ask, text.replace("def union(", "def other(").encode())["text"].count(
        "from typing import"
    ) == stub("dm").count("from typing import")
