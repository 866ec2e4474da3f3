"""Finders for code that Python accepts, but that cannot do what its author meant."""

from __future__ import annotations

import ast
import re

from grader.slips.evidence import Evidence, Found
from grader.slips.lines import constructor
from grader.slips.results import IN_PLACE, called, last_statements, own_nodes


def arrow(evidence: Evidence) -> Found:
    """Python reads `t[i] <- x + 1` as `t[i] < -x + 1`."""
    for node in evidence.nodes:
        match node:
            case ast.Expr(ast.Compare(_, [ast.Lt(), *_], [value, *_])):
                if ast.unparse(value).startswith("-"):
                    yield evidence.line_of(node), {}


def idle_comparison(evidence: Evidence) -> Found:
    for node in evidence.nodes:
        match node:
            case ast.Expr(ast.Compare(ast.Name() | ast.Subscript() | ast.Attribute(), [ast.Eq()])):
                yield evidence.line_of(node), {}


def not_called(evidence: Evidence) -> Found:
    for node in evidence.nodes:
        match node:
            case ast.Expr(ast.Attribute(attr=name)) if name in (*IN_PLACE.split(), "pop"):
                yield evidence.line_of(node), {"name": name}
            case ast.Assign(value=ast.Attribute(attr="copy")) | ast.Return(
                ast.Attribute(attr="copy")
            ):
                yield evidence.line_of(node), {"name": "copy"}


def thrown_away(evidence: Evidence) -> Found:
    for node in evidence.nodes:
        if isinstance(node, ast.Expr) and node in evidence.parents:
            is_copy = called(node.value) in ("sorted", "reversed")
            is_sum = isinstance(node.value, ast.BinOp) and isinstance(node.value.op, ast.Add)
            if is_copy or is_sum:
                yield evidence.line_of(node), {}


def power(evidence: Evidence) -> Found:
    for node in evidence.nodes:
        match node:
            case ast.BinOp(ast.Constant(2 | 10), ast.BitXor()):
                yield evidence.line_of(node), {}
            case ast.BinOp(_, ast.BitXor(), exponent):  # `n^2 + 1` is read as `n ^ (2 + 1)`
                if re.match(r"[23]\b", ast.unparse(exponent)):
                    yield evidence.line_of(node), {}


def constant(evidence: Evidence) -> Found:
    for function in evidence.functions:
        used = {node.id for node in ast.walk(function) if isinstance(node, ast.Name)}
        parameters = [each.arg for each in function.args.args]
        is_plain = not (function.decorator_list or used & {"locals", "vars", "eval"})
        is_asked = function.name in evidence.names
        if is_asked and is_plain and parameters and used.isdisjoint(parameters):
            yield evidence.line_of(function.body[-1]), {"names": ", ".join(parameters)}


def plus_after_equals(evidence: Evidence) -> Found:
    for node in evidence.nodes:
        match node:
            case ast.Assign([target], ast.UnaryOp(ast.UAdd()) as value):
                if value.col_offset - (target.end_col_offset or 0) <= len(" ="):
                    yield evidence.line_of(node), {}


def alias(evidence: Evidence) -> Found:
    """A second name for an argument, through which it is changed."""
    for function in evidence.functions if evidence.needs_result else ():
        nodes = list(own_nodes(function))
        stored = [n.id for n in nodes if isinstance(n, ast.Name) and isinstance(n.ctx, ast.Store)]
        given = {each.arg for each in function.args.args if function.name in evidence.names}
        changed = {
            ast.unparse(node.func).rpartition(".")[0]
            for node in nodes
            if isinstance(node, ast.Call) and called(node) in IN_PLACE.split()
        }
        for node in nodes:
            match node:
                case ast.Assign([ast.Name(name)], ast.Name(other)) if name in changed:
                    if other in given.difference(stored) and stored.count(name) == 1:
                        yield evidence.line_of(node), {"name": name, "other": other}


def bare_pattern(evidence: Evidence) -> Found:
    for node in evidence.nodes:
        if isinstance(node, ast.MatchAs) and node.name and node.name in evidence.classes:
            yield evidence.line_of(node), constructor(evidence, node.name)


def bare_constructor(evidence: Evidence) -> Found:
    """Only where a class makes no sense: `type(r) == Vide` is right."""
    for function in evidence.functions:
        is_asked = function.name in evidence.names
        nodes = list(own_nodes(function))
        values = {each.arg for each in function.args.args if is_asked}
        values -= {n.id for n in nodes if isinstance(n, ast.Name) and isinstance(n.ctx, ast.Store)}
        fields = {name for names in evidence.classes.values() for name in names}
        for node in nodes:
            suspects: list[ast.expr] = []
            match node:
                case ast.Return(ast.expr() as value) if is_asked:
                    suspects = [value.body, value.orelse] if type(value) is ast.IfExp else [value]
                case ast.Call(ast.Name(name), arguments) if name in evidence.classes:
                    suspects = arguments
                case ast.Compare(ast.Name(name), _, [other]) if name in values:
                    suspects = other.elts if isinstance(other, (ast.Tuple, ast.List)) else [other]
                case ast.Compare(ast.Attribute(attr=name), _, [other]) if name in fields:
                    suspects = [other]
            for each in suspects:
                if isinstance(each, ast.Name) and each.id in evidence.classes:
                    yield evidence.line_of(each), constructor(evidence, each.id)


def first_turn(evidence: Evidence) -> Found:
    """`for x in e: return x` takes an element, and a recursion may go on for the loop."""
    for function in evidence.functions:
        for loop in own_nodes(function):
            if not isinstance(loop, ast.For):
                continue
            inside, lasts = list(own_nodes(loop)), list(last_statements(loop.body))
            goes_on = any(type(n) is ast.Continue or called(n) == function.name for n in inside)
            takes_one = lasts == loop.body
            if not (goes_on or takes_one) and all(type(each) is ast.Return for each in lasts):
                yield evidence.line_of(lasts[-1]), {"loop": evidence.line_of(loop)}


def compared_to_class(evidence: Evidence) -> Found:
    """With fields, adding the brackets would not do: it would compare those too."""
    compared = {
        evidence.line_of(each)
        for node in evidence.nodes
        if isinstance(node, ast.Compare)
        for each in node.comparators
        if isinstance(each, ast.Name) and evidence.classes.get(each.id)
    }
    for line, values in bare_constructor(evidence):
        if line in compared and evidence.classes[str(values["name"])]:
            yield line, values
