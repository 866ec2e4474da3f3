"""What the feedback needs to know of a statement."""

from __future__ import annotations

import ast

from grader.source.statements import Statement


def without_docstring(statement: Statement) -> str:
    lines = statement.text.split("\n")
    match statement.node:
        case ast.FunctionDef() | ast.ClassDef() as node if ast.get_docstring(node, clean=False):
            top = min(each.lineno for each in [node, *node.decorator_list])
            docstring = node.body[0]
            if docstring.lineno > node.lineno:
                del lines[docstring.lineno - top : (docstring.end_lineno or 0) - top + 1]
    return "\n".join(lines)


def may_remember(statement: Statement) -> bool:
    """Whether it could keep something from one call to the next."""
    if isinstance(node := statement.node, ast.FunctionDef):
        return bool(statement.alters or node.decorator_list or node.args.defaults)
    return isinstance(node, (ast.Assign, ast.AnnAssign)) and isinstance(
        node.value, (ast.List, ast.Dict, ast.Set, ast.Call)
    )
