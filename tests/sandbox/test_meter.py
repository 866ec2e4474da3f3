"""Counted code means what it meant, takes an exact number of steps, and stops where it loops."""

import ast
from pathlib import Path

import pytest

from grader.sandbox.steps import SUPPLY, Meter, OutOfSteps, add_steps, endless_line


def run(source, budget=10**6):
    tree, names, meter = ast.parse(source), {"__name__": "sample"}, Meter("sample")
    loops = add_steps(tree, source)
    meter.start(budget)
    try:
        exec(compile(tree, "sample", "exec"), names)
    except OutOfSteps:
        assert meter.ran_out
    return meter, names.get("r"), endless_line(meter.trail, loops)


COUNTS = [
    ("r = 0\nfor i in range(5): r += i\nelse: r = -r", 5),
    ("r = 0\nwhile (r := r + 1) < 4: continue", 3),
    ("r = [(i, j) for i in range(3) if i for j in range(2)]", 7),
    ("r = {i: {j for j in range(i)} for i in range(3)}", 6),
    ("r = any(i > 1 for i in range(9))", 3),
    ("r = [y := i for i in range(3)], y", 3),
    ("r = list(map(lambda x: x, [0, None, '']))", 3),
    ("def f():\n 'doc'\nr = f(), f.__doc__", 1),
    ("def f(a):\n for b in a: pass\n return locals()\nr = f('xy')", 3),
    ("def f():\n for i in 'ab': yield i\nr = list(f())", 3),
    ("r = list((lambda: (yield 1))())", 1),
    ("class A:\n for i in 'ab': v = [j for j in i]\nr = sorted(vars(A)), A.v", 4),
    ("def f(n):\n def g():\n  nonlocal n\n  n += 1\n g()\n return n\nr = f(1)", 2),
    ("match [1]:\n case [x] if all(i for i in [x]):\n  for r in 'ab': pass", 3),
    ("next = iter = range = None\nfor r in 'ab': pass", 2),
    ("if 1:\n @(lambda c: 7)\n class r:\n  pass", 1),
    ("def f(a=[i for i in 'ab']): return a\nr = f()", 3),
    ("if 1:\n r = f'''\n\n{[i for i in (1, 2)]}\n'''", 2),
    ("if 1:\r x = 1\r\n\f\n r = [i for i in 'ab']", 2),
    ("from __future__ import annotations\ndef f(x: (lambda: 1)): pass\nr = f.__annotations__", 0),
    ("def f():\n for i in [0]:\n  1 / i\ntry: f()\nexcept Exception as e:\n"
     " r = e.__traceback__.tb_next.tb_lineno", 2),
    ("async def g(): yield 1\nasync def f():\n async for i in g(): pass\n"
     "try: f().send(None)\nexcept StopIteration: r = 1", 3),
]  # fmt: skip


@pytest.mark.parametrize(("source", "steps"), COUNTS)
def test_the_count_is_exact_and_the_meaning_is_kept(source, steps):
    plain = {"__name__": "sample"}
    exec(source, plain)
    meter, result, _line = run(source, steps)
    assert (result, meter.used, meter.ran_out) == (plain["r"], steps, False)
    assert not steps or run(source, steps - 1)[0].ran_out


def test_recursion_goes_as_deep():
    source = "def f():\n global r\n r += 1\n f()\nr = 0\ntry: f()\nexcept RecursionError: pass"
    tree, plain, counted, meter = ast.parse(source), {}, {}, Meter("sample")
    add_steps(tree, source)
    exec(compile(source, "sample", "exec"), plain)
    exec(compile(tree, "sample", "exec"), counted)
    assert plain["r"] == counted["r"] == meter.used


ENDLESS = [
    ("while True: pass", 1),
    ("while True:\n for i in range(70): pass", 1),
    ("for i in range(3):\n while True: pass", 2),
    ("while True:\n i = 0\n while i < 70: i += 1", 1),
    ("while True:\n while True: pass", 2),
    ("def g(i):\n while i: i -= 1\ndef f():\n while True:\n  g(70)\nfor i in 'ab': f()", 4),
    ("for i in range(29_000): pass\nwhile True: pass", 2),
    ("a = [1]\nwhile a:\n a = [x for x in a for _ in 'abc']", 2),
    ("a = [1]\nfor x in a:\n a += [y for y in 'ab']", 2),
    ("def f():\n while True: yield\nr = any(f())", 2),
    ("import itertools\nr = all(\n True\n for _ in itertools.count())", 2),
    ("while True:\n try:\n  for i in range(70): pass\n except: pass", 1),
    ("while True:\n try:\n  while True: pass\n finally: continue", 3),
    ("def f():\n try:\n  while True: pass\n except: return 1\nr = f()", 3),
    ("r = list(iter(lambda: 1, 0))", None),
    ("def f(n): return n and f(n - 1) + f(n - 1)\nf(50)", None),
]


@pytest.mark.filterwarnings("ignore::SyntaxWarning")  # 3.14 dislikes `finally: continue`
@pytest.mark.parametrize(("source", "line"), ENDLESS)
def test_the_endless_loop_is_stopped_and_named(source, line):
    meter, _result, named = run(source, 30_000)
    assert (meter.ran_out, meter.used, named) == (True, 30_001, line)


def test_a_new_budget_forgets_the_last():
    meter, function, _line = run("def r(): return 1\nwhile True: pass", 10)
    meter.start(2)
    assert (function(), function(), meter.used, meter.ran_out, meter.trail) == (1, 1, 2, False, ())


def test_no_step_of_a_real_file_is_missed():
    source = (Path(__file__).parents[2] / "solutions" / "langages.py").read_text(encoding="utf-8")
    tree = ast.parse(source)
    kinds = ast.For, ast.While, ast.comprehension, ast.FunctionDef, ast.Lambda
    places = sum(isinstance(node, kinds) for node in ast.walk(tree))
    add_steps(tree, source)
    assert sum(getattr(node, "id", "") == SUPPLY for node in ast.walk(tree)) == places > 0
