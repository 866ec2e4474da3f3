"""A syntax error costs one function, and the rules accuse only those who break them."""

import ast
from dataclasses import replace
from functools import cache
from pathlib import Path
from random import Random

import pytest

from grader.slips import why_unreadable
from grader.source import Program, find_breach

ROOT = Path(__file__).parents[2]
FILES = [
    f"{folder}/{sheet}.py"
    for folder in ("solutions", "exercises")
    for sheet in ("dm", "weis_leroy")
]


@cache
def original(file):
    text = (ROOT / file).read_text(encoding="utf-8")
    return text.split("\n"), Program.read(text)


def problems(text):
    found = Program.read(text).statements
    return [(*sorted(each.binds), each.problem.line) for each in found if each.problem]


def damage(file, statement, at, new):
    """The statement's problem once a line is replaced, after checking that the others are whole.

    Only its neighbours are kept, which makes hundreds of tries quick.
    """
    lines, program = original(file)
    position = program.position[statement]
    near = program.statements[max(0, position - 2) : position + 4]
    start, end = near[0].line - 1, near[-1].line + near[-1].text.count("\n")
    text = "\n".join([""] * start + lines[start:at] + [new] + lines[at + 1 : end])
    damaged = Program.read(text)
    for other in near:
        for name in other.binds - statement.binds:
            found = damaged.definition(name)
            assert found and (found.text, found.problem) == (other.text, None), (name, at + 1, new)
    found = damaged.definition(*statement.binds)
    if not (found and found.problem):
        return None
    return replace(found.problem, reason=why_unreadable(found, damaged, program))


def functions(file):
    return [each for each in original(file)[1].statements if isinstance(each.node, ast.FunctionDef)]


def header(node):
    return node.lineno - 1


def docstring_end(node):
    return node.body[0].end_lineno - 1


def last_statement(node):
    return node.body[-1].lineno - 1


SLIPS = {
    "no colon": (header, lambda line: line[:-1], "colon"),
    "open bracket": (header, lambda line: line.replace("(", "((", 1), "bracket"),
    "Def": (header, lambda line: "D" + line[1:], "`def`"),
    "df": (header, lambda line: "df" + line[3:], "`def`"),
    "no def": (header, lambda line: line[4:], "`def`"),
    "no space": (header, lambda line: "def" + line[4:], "`def`"),
    "pushed header": (header, lambda line: " " + line, "indentation"),
    "header level with body": (header, lambda line: "    " + line, "indentation"),
    "open docstring": (docstring_end, lambda line: line[:-3], "string is not closed"),
    "open list": (last_statement, lambda line: "    x = [1,\n" + line, "bracket"),
    "extra bracket": (last_statement, lambda line: "    x = 1)\n" + line, "bracket"),
    "pushed line": (last_statement, lambda line: "      x = 1\n" + line, "indentation"),
    "pulled line": (last_statement, lambda line: "  x = 1\n" + line, "indentation"),
    "stray line": (last_statement, lambda line: "epsilon = 1\n" + line, "indentation"),
    "stray note": (last_statement, lambda line: "to do later\n" + line, "cannot read"),
    "smart quotes": (last_statement, lambda line: "    x = “a”\n" + line, "word processor"),
    "hard space": (last_statement, lambda line: "\xa0" + line[1:], "non-breaking"),
    "NUL": (last_statement, lambda line: line + "\0", "invisible"),
    "break": (last_statement, lambda line: "    break\n" + line, "indentation"),
}


@pytest.mark.sampled(3)
@pytest.mark.parametrize("slip", SLIPS)
def test_a_slip_costs_only_its_function(slip):
    place, change, reason = SLIPS[slip]
    for file in FILES:
        for statement in functions(file):
            at = place(statement.node)
            problem = damage(file, statement, at, change(original(file)[0][at]))
            assert problem and reason in problem.reason, (file, at + 1, problem)
            line = statement.node.body[0].lineno if slip == "open docstring" else at + 1
            assert problem.line == line, (file, problem)


@pytest.mark.parametrize("file", FILES)
def test_a_random_slip_spares_the_other_statements(file):
    rng, (lines, program) = Random(file), original(file)
    named = [each for each in program.statements if len(each.binds) == 1]
    noticed = 0
    for _ in range(200):
        statement = rng.choice(named)
        at = statement.line - 1 + rng.randint(0, statement.text.count("\n"))
        line = lines[at]
        cut = rng.randint(min(1, len(line)), len(line))
        inserted = line[:cut] + rng.choice([*"()[]'\":’ \t$", '"""']) + line[cut:]
        new = rng.choice(
            [
                inserted,
                inserted,
                line[:cut] + line[cut + 1 :],
                line[:cut],
                line.lstrip(),
                " " + line,
            ]
        )
        noticed += bool(damage(file, statement, at, new))
    assert noticed > 20


def test_every_function_may_be_broken_at_once():
    lines, program = original("solutions/dm.py")
    lines = list(lines)
    for statement in functions("solutions/dm.py"):
        lines[docstring_end(statement.node)] = lines[docstring_end(statement.node)][:-3]
    found = Program.read("\n".join(lines)).statements
    assert [each.binds for each in found] == [each.binds for each in program.statements]
    assert sum(bool(each.problem) for each in found) == len(functions("solutions/dm.py"))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('def f(e):\n    "Doc."\nn = 0\nfor x in e:\n    n += 1\nreturn n\n', [("f", 3)]),
        ("def f(e):\n    n = 0\nreturn n\n", [("f", 3)]),
        ("def f(e):\n    e.sort()\nprint(f([]))\n  print(f([1]))\n", [(4,)]),
        ("def f(e):\n    return 0\nf([]):\n", [(3,)]),
        ("def f(e):\n    return 0\n\n a = 1\n b = 2\n", [("a", 4), ("b", 5)]),
        ("def f(e):\n    x = 1\n\n  y = 2\n    z = 3\n    return x\n", [("f", 4)]),
        ("a = 1\n b = 2\n c = 3\nd = 4\n", [("b", 2), ("c", 3)]),
        ("a = 1\n  print(a)\n", [(2,)]),
        (
            'def f():\n    return 0\n\n# Proof.\n a = """\nOne.\n"""\nb = """\nTwo.\n"""\n',
            [("a", 5)],
        ),
        ("a = [0, 1\nb = [2]\n", [("a", 1)]),
        ("a = [\n(0, 1),\n(1, 2),\n]\nb = $\n", [("b", 5)]),
        ('a = """\nOne.\n\nb = """\nTwo.\n"""\nc = """\nThree.\n"""\n', [("a", 1)]),
        ('a = """\n' + "A long proof, it's true.\n" * 500 + '"""\nb = $\n', [("b", 503)]),
        ('"""\ndef f(:\n"""\ndef g(:\n    pass\n', [("g", 4)]),
        ("def f():\n    x = 1\n\treturn x\n\fdef g()\n    pass\n", [("g", 4)]),
        ("def f():\n    n = 1\n    global n\n", [("f", 3)]),
        ("a = 1\rb = (\r\nc = 3\r", [("b", 2)]),
    ],
    ids=lambda value: ascii(value)[:40],
)
def test_who_is_blamed(text, expected):
    assert problems(text) == expected


def test_the_last_definition_counts():
    program = Program.read("def f(:\n    pass\ndef f(a, /, b):\n    pass\ndef g(): pass\ndef g(:")
    assert program.parameters("f") == ["a", "b"]
    assert program.definition("g").problem.line == 6


@pytest.mark.sampled(3)
@pytest.mark.parametrize(
    "unit",
    [
        "1+",
        "-",
        "not ",
        "a.",
        "(",
        "(\n",
        "lambda:",
        "1 if a else ",
        "a;",
        "\0",
        "\f",
        "\ud800",
        '"""\n',
        "$\n",
        "@a\n",
        " ",
        "\\\n",
    ],
    ids=ascii,
)
def test_a_hopeless_file_keeps_what_comes_first(unit):
    program = Program.read("def f():\n    return 1\n\n\nx = " + unit * (256_000 // len(unit)) + "1")
    assert program.definition("f").text == "def f():\n    return 1"
    assert find_breach(program, ["f", "x"], ("len",)) is None


def test_any_text_is_read():
    rng = Random(0)
    parts = [
        *"()[]{}:=@#'\"\\;\0\f\t\ré",
        "\n",
        "\n",
        "\n",
        "\n    ",
        " ",
        '"""',
        "def f",
        "x",
        "x = 1",
        "return ",
        "if x:",
        "class C:",
    ]
    for _ in range(1500):
        text = "".join(rng.choices(parts, k=rng.randint(0, 25)))
        for statement in Program.read(text).statements:
            if statement.problem:
                assert 1 <= statement.problem.line <= len(text.splitlines()) + 1
            else:
                assert ast.dump(ast.parse(statement.text).body[0]) == ast.dump(statement.node)


RULES = ("len", "in", "set", "dict")
GUILTY = [
    "def f(e):\n    return len(e)  # here",
    "size = len  # here\nother = size\ndef f(e):\n    return other(e)",
    "def f(e):\n    return g(e)\ndef g(e):\n    return h(e)\nh = lambda e: len(e)  # here",
    "def f(e, size=len):  # here\n    return size(e)",
    "def f(e, len=len):  # here\n    return len(e)",
    "len = len  # here\ndef f(e):\n    return len(e)",
    "len = 0\ndel len\ndef f(e):\n    return len(e)  # here",
    "import builtins\ndef f(e):\n    return builtins.len(e)  # here",
    "from builtins import len as size  # here\ndef f(e):\n    return size(e)",
    "def f(e):\n    from operator import contains as c  # here\n    return c(e, 0)",
    "from collections import *\ndef f(e):\n    return Counter(e)  # here",
    "def f(e):\n    return (e\n        .__len__())  # here",
    "def f(e):\n    return getattr(e, '__len__')()  # here",
    "def f(e):\n    return eval('len(e)')  # here",
    "def f(e):\n    return sum(map(len, [e]))  # here",
    "def f(e):\n    return int(f'{len(e)}')  # here",
    "tools = []\ntools.append(len)  # here\ndef f(e):\n    return tools[0](e)",
    "def setup():\n    global size\n    size = len  # here\nsetup()\ndef f(e):\n    return size(e)",
    "class C:\n    size = len  # here\ndef f(e):\n    return C.size(e)",
    "def g(len):\n    return len\ndef f(e):\n    return g(len(e))  # here",
    "def f(e):\n    return [x for x in e if x not in e]  # here",
    "class State:\n    index: int\ndef f(e):\n    return e.index(0)  # here",
    "def f(e):\n    return e.count(0) > 0  # here",
    "def f(e):\n    return [*{*e}]  # here",
    "def f(e):\n    return list({x: 0 for x in e})  # here",
    "f = list(frozenset([1]))  # here",
]
INNOCENT = [
    "def f(e):\n    'len(e), x in e, set()'\n    return 0  # len(e) or {1}",
    "def f(e: set[int]) -> dict:\n    seen: set[int] = []\n    return seen",
    "Table = dict[int, int]\ndef f(e: Table):\n    return e",
    "def f(e):\n    for x in e:\n        yield [y for y in x]",
    "def f(e):\n    print(f'{e} in {e!r:>{9}} len {{}}')",
    "def f(e):\n    len = 0\n    for set in e:\n        len += set\n    return len",
    "def f(set, dict=0):\n    return [len for len in set], lambda: dict",
    "def f(e):\n    len = 0\n    def g():\n        nonlocal len\n        len += 1\n    return len",
    "def f(e):\n    global len\n    len = 0\n    return len",
    "def f(e):\n    return len(e)\ndef len(e):\n    return 1 + len(e[1:]) if e else 0",
    "def f(e):\n    def set(x):\n        return x\n    return set(e)",
    "set = []\nset.append(1)\nf = set",
    "def g(**options):\n    return 0\ndef f(e):\n    return g(len=1, set=2)",
    "def f(e):\n    match e:\n        case [len, *set]:\n            return len, set",
    "def f(e):\n    return 0\nfor e in [[], [1]]:\n    assert f(e) == len(set(e))",
    "f = [1]\nif __name__ == '__main__':\n    f = [2]\n    assert set(f) == {2}",
    "def f(e):\n    return len(e)\ndef f(e):\n    return 0",
    "def f(e):\n    return 0\ndef g(e):\n    return len(e) + f(e)",
    "n = 0\ndef f(e):\n    return n\ndef g(e):\n    global n\n    n = len(e)",
    "from collections import Counter, deque\ndef f(e):\n    return deque(e)",
    "from itertools import count\ndef f(e):\n    return count()",
    "import itertools as it\ndef f(e):\n    return it.count()",
    "class State:\n    index: int\ndef f(s):\n    return s.index",
    "class C:\n    def len(c):\n        c.count = 0\n        return c.count\nf = C().len()",
]


@pytest.mark.parametrize("text", GUILTY)
def test_a_breach_is_found_with_its_line(text):
    line = text[: text.index("# here")].count("\n") + 1
    breach = find_breach(Program.read(text), ["f"], RULES)
    assert breach.line == line
    assert breach.reason.startswith(f"line {line} uses ")


@pytest.mark.parametrize("text", INNOCENT)
def test_a_right_answer_is_not_accused(text):
    assert problems(text) == []
    assert find_breach(Program.read(text), ["f"], RULES) is None


def test_a_lent_function_is_not_held_against_its_caller():
    program = Program.read("def g(e):\n    return len(e)\ndef f(e):\n    return g(e)")
    assert find_breach(program, ["f"], RULES).line == 2
    assert find_breach(program, ["f"], RULES, lent=["g"]) is None
