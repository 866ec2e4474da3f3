"""A worker counts steps, and stops at the budget of a request."""

import json
from base64 import b64encode

import pytest

from grader.judge.running.cases import ask_series, request, run_request
from grader.sandbox.supervision import Budget
from grader.values.arguments import pickled

SETUP = request(limits={"output": 99, "recursion": 99, "size": 99, "depth": 9}, classes={})
LOOP = "def f():\n print('in')\n try:\n  while True: pass\n except: return 1"


def ask(grader, *requests):
    replies = grader.sandbox.start(512).ask([SETUP, *requests], Budget(60, 60))
    return [json.loads(reply) for reply in replies[1:]]


@pytest.mark.parametrize("run", [run_request(LOOP, 10), request(run=LOOP, line=10)])
def test_a_call_is_stopped_at_its_loop_and_the_worker_goes_on(grader, run):
    call = {"call": "f", "args": b64encode(pickled(b"[[[]], []]")).decode()}
    replies = ask(
        grader,
        run,
        request(**call, steps=500),
        run_request("def f(): return len([i for i in 'abc'])", 20),
        request(**call, steps=4, count=True),
        run_request("while True: pass", 30, steps=500),
    )
    assert replies[1] == {"limit": "steps", "lines": [13], "printed": "in\n"}
    assert replies[3] == {"results": [3], "nodes": [], "steps": 4}
    assert replies[4] == {"limit": "steps", "lines": [30]}


def test_an_expression_too_deep_for_a_tree_runs_uncounted(grader):
    deep = run_request("x = " + " + ".join(["len('a')"] * 1500), 1)
    assert ask(grader, deep, request(read=["x"]))[1]["results"] == [1500]


def test_a_series_ends_at_its_first_limit(grader):
    worker, budget = grader.sandbox.start(512), Budget(60, 60)
    worker.ask([SETUP], budget)
    series = [run_request(text, 1, steps=9) for text in ("x = 1", "while x: pass", "x = 2")]
    assert b"skipped" in ask_series(worker, series, budget)[2]
    assert json.loads(worker.ask([request(read=["x"])], budget)[0])["results"] == [1]


def test_loops_nested_as_deep_as_python_allows_still_run(grader):
    loops = "".join(" " * depth + "for x in [7]:\n" for depth in range(20)) + " " * 20 + "pass"
    assert ask(grader, run_request(loops, 1), request(read=["x"]))[1]["results"] == [7]


def test_only_nodes_are_shared_among_arguments(grader):
    packed = b'[[[{"at":0}, {"at":0}, 999, 999, "ab", "ab", [1], [1]]], [["list", []]]]'
    same = run_request("def f(*a): return tuple(x is y for x, y in zip(a[::2], a[1::2]))", 1)
    call = request(call="f", args=b64encode(pickled(packed)).decode())
    assert ask(grader, same, call)[1]["results"] == [[True, False, False, False]]
