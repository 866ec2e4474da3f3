"""A git conflict and newer syntax are named, flagged, and cost only what they touch."""

import sys

import pytest
from support import ROOT

from grader.automata.subject import AUTOMATA
from grader.course import read_sheet
from grader.judge.explaining.causes import unread_code
from grader.source import Program, newer


def conflict(ours, theirs, base=None):
    base = "" if base is None else f"||||||| base\n{base}\n"
    return f"<<<<<<< HEAD\n{ours}\n{base}=======\n{theirs}\n>>>>>>> origin/main\n"


@pytest.mark.parametrize("base", [None, "f = ("])
@pytest.mark.parametrize(
    ("before", "ours", "theirs", "after", "is_lost"),
    [
        ("", "def f():\n    return 1", "def f():\n    return 2", "", True),
        ("f = 0\n", "f = 1", "", "", True),
        ("f = 0\n", "", "f = 1", "", True),
        ("def f():\n", "    x = 1", "    x = 2", "    return x\n", True),
        ("", "def f(x):", "def f(x=1):", "    return x\n", True),
        ("f = [\n", "1,", "2,", "]\n", True),
        ("", "f = 1\ng = 1", "g = 2\nf = 1", "", False),
        ("", "f = 1", "f = 2", "f = 3\n", False),
        ("def f():\n", "    return 1  # one", "    return (1)", "", False),
        ('def f():\n    """Doc.\n', "One.", "Two.", '    """\n    return 1\n', False),
        ('def f():\n    """Doc.\n', 'One."""', 'Two."""', "    return 1\n", False),
    ],
)
def test_a_conflict_costs_what_the_sides_disagree_on(before, ours, theirs, after, is_lost, base):
    program = Program.read(f"a = 1\n{before}{conflict(ours, theirs, base)}{after}z = 2\n")
    assert [program.definition(name).text for name in "az"] == ["a = 1", "z = 2"]
    assert bool(program.definition("f").problem) == is_lost
    found = {(each.problem.line, each.problem.kind) for each in program.statements if each.problem}
    assert found == {(2 + before.count("\n"), "git-conflict")}


@pytest.mark.parametrize("marker", ["<<<<<<< HEAD", "=======", ">>>>>>> 1a2b3c (fix)"])
def test_a_marker_left_alone_is_named(marker):
    first, left, last = Program.read(f"a = 1\n{marker}\nz = 2\n").statements
    assert first.node and last.node
    assert (left.problem.line, left.problem.kind) == (2, "git-conflict")


def test_an_underlined_title_is_no_conflict():
    assert Program.read('p = """\nPreuve.\n=======\n"""\nq = (').statements[0].node


NEWER = [
    (11, "try:\n    pass\nexcept* ValueError:\n    pass"),
    (11, "x = a[*b]"),
    (11, "def f(*args: *Ts):\n    pass"),
    (12, "def f[T: (int, str)](x: T = 1):\n    pass"),
    (12, "class C[T]:\n    pass"),
    (12, "type T = list[int]"),
    (12, 'x = f"{", ".join(e)}"'),
    (12, "x = f\"{'\\n'.join(e)}\""),
    (12, 'x = f"{1 +\n    2}"'),
    (12, 'x = f"""{1  # one\n}"""'),
    (13, "def f[T = int](x):\n    pass"),
    (13, "type T[U: list[int] = list] = U"),
    (14, 'x = t"{a}"'),
    (14, "try:\n    pass\nexcept KeyError, TypeError:\n    pass"),
]


@pytest.mark.parametrize(("minor", "code"), NEWER)
def test_newer_syntax_names_both_pythons(minor, code):
    program = Program.read(f"a = 1\n{code}\nz = 2\n")
    assert program.definition("a").node and program.definition("z").node
    reasons = [each.problem.reason for each in program.statements if each.problem]
    if sys.version_info >= (3, minor):
        assert reasons == []
    else:
        (reason,) = reasons
        assert f"needs Python 3.{minor} " in reason
        assert reason.endswith(f"runs Python 3.{sys.version_info.minor}")


@pytest.mark.parametrize(
    "code",
    [
        'x = f"{a"',
        'x = f"{a)}"',
        'x = f"{a b}"',
        "x = f\"{a:'>3} {d['k']}\" 1",
        "def f[x]:\n    pass",
        "def f(x)\n    return a[2 * x]",
        "x = 'type T = int' 1  # def f[T](x)",
        "p = je t'ai dit qu'il",
    ],
)
def test_an_ordinary_slip_is_not_taken_for_newer_syntax(code, monkeypatch):
    monkeypatch.setattr(newer, "RUNNING", (3, 10))
    assert [each.problem.kind for each in Program.read(code).statements] == [None]


def test_the_teacher_is_told_once_of_each(monkeypatch):
    text = conflict("def cardinal(e): pass\nprint(1)", "def cardinal(e): 0") + "x = (\n"
    sheet = read_sheet(ROOT, "dm", AUTOMATA)
    (item,) = unread_code(sheet, Program.read(text))
    assert (item.kind, item.sheet, item.question) == ("git-conflict", "dm", "3.1")
    assert item.assumed.startswith("`cardinal`: line 1: ")
    monkeypatch.setattr(newer, "RUNNING", (3, 10))
    (item,) = unread_code(sheet, Program.read("def prefixe[T](q, x, e): $"))
    assert (item.kind, item.question) == ("newer-syntax", "10.4")
