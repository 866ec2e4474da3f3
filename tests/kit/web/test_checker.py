"""The page's checker, here in the tests' own Python."""

import builtins
import json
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
    for name, data in kit_files(read_sheets(ROOT, AUTOMATA, ["dm"]), "en").items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_bytes(data)
    checker = Checker(str(root), lambda key, *_limits: keys.append(key))

    def answer(kind, more="", **job):
        job = {"sheet": "dm", "stub": stub("dm"), "text": reference("dm") + more, **job}
        keys.clear()
        return json.loads(checker.answer(json.dumps({"kind": kind, **job})))

    answer.keys = keys
    return answer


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
        ("cardinal(", "error", "("),
        ("cardinal(3)", "error", "TypeError"),
        ("while True: pass", "error", "endless loop"),
        ("print('a' * 10**5)", "printed", "a…"),
    ],
)
def test_trying_a_line(ask, line, key, words):
    assert words in ask("run", line=line)[key]


def test_an_automaton_is_drawn_as_the_student_wrote_it(ask):
    more = '\nexpression_figure1 = "bbb"\n'
    checked = ask("check", more, question="1")["results"]["1"]["picture"]["svg"]
    assert checked == ask("run", more, line="expression_figure1")["picture"]["svg"]
    assert checked.count("-b-&gt;") == 3
    assert "-a-" not in checked


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-32-be", "cp1252"])
def test_a_file_opens_in_any_encoding(ask, encoding):
    data = "# été\r\nx = 1\r\n".encode(encoding)
    assert ask("open", bytes=list(data))["text"] == "# été\nx = 1\n"


def test_a_picture_is_no_file_to_open(ask):
    assert "not a Python file" in ask("open", bytes=list(b"\x89PNG\r\n\x1a\n\0\0\0\r"))["refused"]
