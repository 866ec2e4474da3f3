"""Finders for a result that is lost: why a function, or a variable, ended up with None."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator

from grader.slips.evidence import Evidence, Found

IN_PLACE = """
    append extend insert remove sort reverse clear add discard update difference_update
    intersection_update symmetric_difference_update appendleft extendleft rotate
    shuffle heappush heapify insort
"""
CONSUMERS = (ast.Attribute, ast.Subscript, ast.BinOp, ast.Call, ast.For, ast.List, ast.Tuple)
NEVER_NONE = (ast.List, ast.Tuple, ast.Set, ast.Dict, ast.ListComp, ast.BinOp, ast.Compare)
PURE = r"len|sorted|list|set|tuple|sum|min|max|any|all|reversed|str|int|bool|abs"


def called(node: ast.AST) -> str:
    match node:
        case ast.Call(ast.Name(name) | ast.Attribute(attr=name)):
            return name
    return ""


def own_nodes(root: ast.AST) -> Iterator[ast.AST]:
    """Without the functions that are defined in it."""
    waiting = list(ast.iter_child_nodes(root))
    for node in waiting:
        yield node
        if not isinstance(node, (ast.FunctionDef, ast.Lambda)):
            waiting += ast.iter_child_nodes(node)


def _returned(function: ast.FunctionDef) -> list[ast.expr | None]:
    return [node.value for node in own_nodes(function) if isinstance(node, ast.Return)]


def last_statements(body: list[ast.stmt]) -> Iterator[ast.stmt]:
    """Those that the block can end on. An `if` or a `match` is one if it may do nothing."""
    last = body[-1]
    if isinstance(last, ast.If):
        yield from last_statements(last.body)
        yield from last_statements(last.orelse) if last.orelse else [last]
    elif isinstance(last, ast.Match):
        for case in last.cases:
            yield from last_statements(case.body)
        final = last.cases[-1]
        if final.guard or not isinstance(final.pattern, ast.MatchAs) or final.pattern.pattern:
            yield last
    else:
        yield last


def _is_dropped(evidence: Evidence, call: ast.Call) -> bool:
    user = evidence.parents[call]
    while isinstance(user, (ast.Tuple, ast.BoolOp, ast.IfExp, ast.ListComp)):
        user = evidence.parents[user]
    return isinstance(user, ast.Expr)


def _awaited(evidence: Evidence) -> list[ast.FunctionDef]:
    """If a None did harm, the functions whose result is used."""
    if not (evidence.gave_none or "NoneType" in evidence.error):
        return []
    calls = [node for node in evidence.parents if isinstance(node, ast.Call)]
    used = {called(call) for call in calls if not _is_dropped(evidence, call)}
    used.update(evidence.names if evidence.gave_none else ())
    used.difference_update(() if evidence.needs_result else evidence.names)
    return [
        function
        for function in evidence.functions
        if function.name in used
        and not any(isinstance(node, (ast.Yield, ast.YieldFrom)) for node in own_nodes(function))
    ]


def in_place(evidence: Evidence) -> Found:
    if not (evidence.gave_none or "NoneType" in evidence.error):
        return
    awaited, own = _awaited(evidence), "\n".join(each.text for each in evidence.program.statements)
    methods = set(IN_PLACE.split()).difference(re.findall(r"\bdef +(\w+)", own))
    for function in evidence.functions:
        nodes = list(own_nodes(function))
        read = {n.id for n in nodes if isinstance(n, ast.Name) and isinstance(n.ctx, ast.Load)}
        for node in nodes:
            if not isinstance(node, ast.Call) or called(node) not in methods:
                continue
            if called(node) == "add" and len(node.args) != 1:  # that of `operator`
                continue
            user = evidence.parents[node]
            while isinstance(user, ast.IfExp):
                user = evidence.parents[user]
            match user:
                case ast.Return():
                    is_used = function in awaited
                case ast.Assign([ast.Name(name)]) | ast.AnnAssign(ast.Name(name)):
                    is_used = name in read
                case _:
                    is_used = isinstance(user, (*CONSUMERS, ast.Assign, ast.AugAssign))
            if is_used:
                yield evidence.line_of(node), {"method": called(node)}


def printed(evidence: Evidence) -> Found:
    for function in _awaited(evidence):
        for last in last_statements(function.body):
            if isinstance(last, (ast.Expr, ast.Return)) and called(last.value or last) == "print":
                yield evidence.line_of(last), {}


def last_expression(evidence: Evidence) -> Found:
    awaited = _awaited(evidence)
    giving = {each.name for each in evidence.functions if any(_returned(each))}
    giving |= {*evidence.classes, *PURE.split("|")}
    for function in awaited:
        for last in last_statements(function.body):
            if not isinstance(last, ast.Expr):
                continue
            if isinstance(last.value, ast.Constant) and last is function.body[0]:
                is_value = not isinstance(last.value.value, (str, type(...)))
            elif isinstance(last.value, ast.Call):
                name = called(last.value)
                header = evidence.stub.definition(name)
                gives = header and re.search(r"\) -> (?!None)", header.text)
                is_value = bool(gives) or name in giving or name == function.name
            else:  # `f(a), f(b)` may be just two calls
                is_value = not all(map(called, getattr(last.value, "elts", None) or [last]))
            if is_value:
                yield evidence.line_of(last), {}


def no_return(evidence: Evidence) -> Found:
    for function in _awaited(evidence):
        if not any(_returned(function)):
            yield evidence.line_of(function), {"name": function.name}


def end_reached(evidence: Evidence) -> Found:
    """Only if none of its `return` could have given the None."""
    for function in evidence.functions if evidence.gave_none else ():
        if function.name in evidence.names and all(
            isinstance(value, NEVER_NONE)
            or (isinstance(value, ast.Constant) and value.value is not None)
            or (value and called(value) in (function.name, *evidence.classes))
            for value in _returned(function)
        ):
            yield evidence.line_of(function), {"name": function.name}


def none_returned(evidence: Evidence) -> Found:
    for function in evidence.functions if evidence.gave_none else ():
        if function.name in evidence.names:
            yield evidence.line_of(function), {"name": function.name}
