"""Finders for a recursion that cannot end, or that takes its list apart as OCaml would."""

from __future__ import annotations

import ast
from collections.abc import Iterator

from grader.slips.evidence import Evidence, Found
from grader.slips.results import called, own_nodes

CHOICES = (
    *(ast.If, ast.IfExp, ast.Match, ast.BoolOp, ast.For, ast.While, ast.Try),
    *(ast.comprehension, ast.Yield, ast.YieldFrom),
)


def _own_calls(function: ast.FunctionDef) -> Iterator[ast.Call]:
    nodes = list(own_nodes(function))
    is_hidden = any(isinstance(n, ast.FunctionDef) and n.name == function.name for n in nodes)
    for node in () if is_hidden else nodes:
        match node:
            case ast.Call(ast.Name(name)) if name == function.name:
                yield node


def no_base_case(evidence: Evidence) -> Found:
    for function in evidence.functions:
        if not any(isinstance(node, CHOICES) for node in own_nodes(function)):
            for call in _own_calls(function):
                yield evidence.line_of(call), {"name": function.name}


def same_arguments(evidence: Evidence) -> Found:
    """Only where nothing else can have changed between the two calls."""
    for function in evidence.functions:
        parameters = [each.arg for each in function.args.args]
        if not any(
            isinstance(getattr(node, "ctx", None), (ast.Store, ast.Del))
            or (isinstance(node, ast.Call) and called(node) not in (function.name, "len"))
            or (isinstance(node, ast.MatchAs | ast.MatchStar) and node.name in parameters)
            for node in own_nodes(function)
        ):
            for call in _own_calls(function):
                if list(map(ast.unparse, call.args)) == parameters and not call.keywords:
                    yield evidence.line_of(call), {"name": function.name}


def tail_without_star(evidence: Evidence) -> Found:
    for function in evidence.functions if evidence.gave_none else ():
        passed = {ast.unparse(each) for call in _own_calls(function) for each in call.args}
        for node in own_nodes(function):
            match node:
                case ast.Match(
                    cases=[
                        ast.match_case(ast.MatchSequence([])),
                        ast.match_case(
                            ast.MatchSequence([ast.MatchAs(name=head), ast.MatchAs(name=tail)])
                        ) as last,
                    ]
                ) if tail in passed:
                    yield evidence.line_of(last.pattern), {"head": head or "_", "tail": tail}
