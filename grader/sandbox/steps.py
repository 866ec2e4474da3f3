"""Counts steps: turns of loops and comprehensions, and calls of functions and lambdas.

`add_steps` makes the code draw one item from an iterator at each step. A `Meter` supplies the
iterator, which is written in C until the budget is nearly spent.
"""

from __future__ import annotations

import ast
import builtins
import re
import sys
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from itertools import chain, repeat
from operator import length_hint
from types import FrameType
from typing import Any, NamedTuple

SUPPLY = "<steps>"  # a built-in that no identifier can shadow
WATCHED = 5000  # the last steps of a budget are slow: they show which loops still turn
BUILT_IN = vars(builtins)
ENDLESS = repeat(())
KEYWORD = re.compile("for|while|def|lambda")
LINE_END = re.compile("\r\n?|\n")
COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
SKIPPED = {"annotation", "returns", "ctx", "op", "ops"}  # annotations may be read back as text

# For each running call, outermost first: its line, and the lines of its watched steps.
Trail = Sequence[tuple[int, Sequence[int]]]


class Loop(NamedTuple):
    first: int
    last: int
    is_while: bool


class OutOfSteps(BaseException):
    """Raised by the step that exceeds the budget, and by every later one."""


def add_steps(tree: ast.AST, source: str, line: int = 1) -> list[Loop]:
    """Rewrites in place the tree of `source`, which starts at `line`, and lists its loops."""
    marked = [n for n, text in enumerate(LINE_END.split(source), line) if KEYWORD.search(text)]
    marked.append(sys.maxsize)
    loops: list[Loop] = []
    waiting: list[Any] = [tree]
    while waiting:
        node = waiting.pop()
        children = _children(node)
        if isinstance(node, ast.stmt):  # deeper down, f-strings have wrong lines before 3.12
            children = [child for child in children if _may_step(child, marked)]
        waiting += children
        if isinstance(node, (ast.While, ast.For, ast.AsyncFor)):
            node.body.insert(0, _statement(node))
            loops.append(Loop(node.lineno, node.body[-1].end_lineno or 0, type(node) is ast.While))
        elif isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef)):
            node.body.insert(ast.get_docstring(node, clean=False) is not None, _statement(node))
        elif isinstance(node, COMPREHENSIONS):
            for clause in node.generators:
                clause.ifs.insert(0, _step(node))
            loops.append(Loop(node.lineno, node.end_lineno or 0, False))
        elif isinstance(node, ast.Lambda):
            node.body = ast.BoolOp(ast.And(), [_step(node), node.body], **_place(node))
    return sorted(loops)


def _children(node: ast.AST) -> list[ast.AST]:
    children = []
    for field in node._fields:
        if field not in SKIPPED:
            value = getattr(node, field, None)
            if type(value) is list:
                children += [item for item in value if isinstance(item, ast.AST)]
            elif isinstance(value, ast.AST):
                children.append(value)
    return children


def _may_step(node: Any, marked: list[int]) -> bool:
    """Most of a tree is on lines without a keyword, and need not be walked."""
    if type(node) is ast.ClassDef or not hasattr(node, "lineno"):  # decorators are above `lineno`
        return True
    return bool(marked[bisect_left(marked, node.lineno)] <= node.end_lineno)


def _place(node: ast.stmt | ast.expr) -> dict[str, Any]:
    line, column = node.lineno, node.col_offset
    return {"lineno": line, "end_lineno": line, "col_offset": column, "end_col_offset": column}


def _step(node: ast.stmt | ast.expr) -> ast.expr:
    """`() in <steps>` draws one item. It is no call, so it takes no level of recursion."""
    place = _place(node)
    supply = ast.Name(SUPPLY, ast.Load(), **place)
    return ast.Compare(ast.Tuple([], ast.Load(), **place), [ast.In()], [supply], **place)


def _statement(node: ast.stmt) -> ast.stmt:
    """`for () in <steps>: break` does the same, a little faster."""
    place = _place(node)
    nothing, supply = ast.Tuple([], ast.Store(), **place), ast.Name(SUPPLY, ast.Load(), **place)
    return ast.For(nothing, supply, [ast.Break(**place)], [], **place)


class Meter:
    """The budget of all counted code in the process. There is no limit until `start`."""

    def __init__(self, file: str) -> None:
        self.file = file  # whose lines the trail gives
        self.trail: Trail = ()
        self._turned: defaultdict[FrameType, set[int]] = defaultdict(set)
        self._slow_steps = map(self._watch, repeat(None))
        self.start(sys.maxsize)

    def start(self, budget: int) -> None:
        """Allows that many steps from here on."""
        self._budget = budget = min(budget, sys.maxsize)  # which is 2**31 - 1 in a browser
        self._left = WATCHED if budget > 2 * WATCHED else budget // 2
        self._fast_steps = repeat((), budget - self._left)
        self.trail = ()
        self._turned.clear()
        BUILT_IN[SUPPLY] = chain(self._fast_steps, self._slow_steps)

    def stop(self) -> None:
        """Lifts the limit. The count stays as it is."""
        BUILT_IN[SUPPLY] = ENDLESS

    @property
    def used(self) -> int:
        """Steps since `start`: one more than the budget if it ran out."""
        return self._budget - length_hint(self._fast_steps) - self._left

    @property
    def ran_out(self) -> bool:
        """To be asked after each call, as the code may have caught `OutOfSteps` and returned."""
        return self._left < 0

    def _watch(self, _item: None) -> tuple[()]:
        frame = sys._getframe(1)
        if self._left >= 0:
            self._left -= 1
            self._turned[frame].add(frame.f_lineno)
            if self._left >= 0:
                return ()
            self.trail = self._trail(frame)
        raise OutOfSteps

    def _trail(self, frame: FrameType | None) -> Trail:
        trail = []
        while frame:
            if frame.f_code.co_filename == self.file:
                trail.append((frame.f_lineno, sorted(self._turned.get(frame, ()))))
            frame = frame.f_back
        return trail[::-1]


def endless_line(trail: Trail, loops: Sequence[Loop]) -> int | None:
    """The line of the loop that spent the budget, or None if the code was in no loop.

    It is the outermost running loop that still turned. But a `for` seldom goes on for ever: if it
    is within a `while`, it is rather the turns of that `while` that have grown long.
    """
    around = None
    for line, turned in trail:
        for loop in loops:
            if loop.first <= line <= loop.last:
                if loop.is_while:
                    around = loop.first
                if loop.first in turned:
                    return around or loop.first
    return around
