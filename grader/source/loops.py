"""What the text of a loop shows of its end. It is asked only of a loop that ran out of steps."""

from __future__ import annotations

import ast
from collections.abc import Iterable
from typing import Literal

from grader.source.effects import nodes, scope_of
from grader.source.program import Program
from grader.source.statements import Statement

Ending = Literal["ends", "unknown", "endless"]
LOOPS = (ast.For, ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
EXITS = (ast.Break, ast.Return, ast.Raise, ast.Yield, ast.YieldFrom, ast.Assert)
INERT = ("len", "print", "range")  # calls that change nothing
GROWING = ("append", "extend", "insert")
INFINITE = ("count", "cycle", "repeat")


def ending(program: Program, lines: Iterable[int]) -> Ending:
    """That of the loop at these lines. With no loop, it is a recursion, whose depth is limited."""
    for line in lines:
        above = [each for each in program.statements if each.line <= line and each.node]
        for node in nodes(above[-1]) if above else ():
            if isinstance(node, ast.While) and node.lineno == line:
                return _of_while(node, _catches(above[-1]))
            if isinstance(node, ast.For) and node.lineno == line and _is_fed(node):
                return "unknown"
            if isinstance(node, LOOPS) and node.lineno == line and _reads_on(program, node):
                return "unknown"
    return "ends"


def _is_fed(loop: ast.For) -> bool:
    """Whether it reads what its own body makes longer."""
    read = _names([loop.iter])
    for node in ast.walk(loop):
        match node:
            case ast.Call(ast.Attribute(grown, method)) if method in GROWING:
                if read & _names([grown]):
                    return True
            case ast.AugAssign(ast.Name(name)) if name in read:
                return True
    return False


def _reads_on(program: Program, loop: ast.AST) -> bool:
    """Whether it reads what may have no end: `count()`, `iter(f, x)`, a generator's `while`."""
    for clause in getattr(loop, "generators", [loop]):
        match clause.iter:
            case ast.Call(ast.Name("iter"), [_, _]):
                return True
            case ast.Call(ast.Name(name) | ast.Attribute(_, name)):
                maker = program.definition(name)
                kinds = set(map(type, nodes(maker))) if maker else set()
                if name in INFINITE or kinds >= {ast.While, ast.Yield}:
                    return True
    return False


def _catches(statement: Statement) -> bool:
    return any(isinstance(node, ast.ExceptHandler) for node in nodes(statement))


def _of_while(loop: ast.While, catches: bool) -> Ending:
    inside, scope = list(ast.walk(loop)), scope_of(loop.body)
    changed = scope.binds | scope.alters
    is_opaque = False  # a function may change any global
    for node in inside:
        match node:
            case ast.Call(ast.Attribute(owner, _)):
                changed |= _names([owner])
            case ast.Call(ast.Name(name)) if name in INERT:
                pass
            case ast.Call():
                is_opaque = True
            case ast.NamedExpr(ast.Name(name)):
                changed.add(name)
    match loop.test:
        case ast.Compare(ast.Name(counter), [ast.Lt() | ast.LtE()], [end]):
            counts = any(_adds_to(counter, each) for each in loop.body)
            skips = any(isinstance(node, ast.Continue) for node in inside)
            if counts and not skips and changed.isdisjoint(_names([end])):
                return "ends"
    if catches and changed and isinstance(loop.test, ast.Constant):  # an exception is its way out
        return "unknown"
    tests = [loop.test]
    if any(isinstance(node, EXITS) for node in inside):
        tests = [node.test for node in inside if isinstance(node, (ast.If, ast.While, ast.Assert))]
        tests += [node.subject for node in inside if isinstance(node, ast.Match)]
        tests += [node.iter for node in inside if isinstance(node, ast.For)]
    return "unknown" if is_opaque or changed & _names(tests) else "endless"


def _adds_to(counter: str, statement: ast.stmt) -> bool:
    match statement:
        case ast.AugAssign(ast.Name(name), ast.Add(), ast.Constant(int(more))):
            return name == counter and more > 0
    return False


def _names(trees: Iterable[ast.AST]) -> set[str]:
    return {node.id for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Name)}
