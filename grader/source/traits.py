"""What the judge needs to know of a statement, beside its names."""

from __future__ import annotations

import ast
from collections.abc import Collection

from grader.source.rules import DISGUISES
from grader.source.statements import Statement

REACHING_OUT = DISGUISES | {"setattr", "delattr", "open"}
INTROSPECTION = """
    __annotations__ .__annotations__ .get_annotations .signature .getfullargspec .fields
    .__dataclass_fields__ .singledispatch .singledispatchmethod
"""
HARMLESS_MODULES = """
    __future__ bisect collections copy dataclasses functools heapq itertools math random typing
"""


def without_docstring(statement: Statement) -> str:
    lines = statement.text.split("\n")
    match statement.node:
        case ast.FunctionDef() | ast.ClassDef() as node if ast.get_docstring(node, clean=False):
            top = min(each.lineno for each in [node, *node.decorator_list])
            docstring = node.body[0]
            if docstring.lineno > node.lineno:
                del lines[docstring.lineno - top : (docstring.end_lineno or 0) - top + 1]
    return "\n".join(lines)


def reads_annotations(statements: Collection[Statement]) -> bool:
    """Whether this code could tell that its annotations are left unevaluated."""
    words = {use.word for statement in statements for use in statement.uses}
    return ".annotations" not in words and not words.isdisjoint(INTROSPECTION.split())


def may_remember(statement: Statement) -> bool:
    """Whether it could keep something from one call to the next."""
    if isinstance(node := statement.node, ast.FunctionDef):
        return bool(statement.alters or node.decorator_list or node.args.defaults)
    return isinstance(node, (ast.Assign, ast.AnnAssign)) and isinstance(
        node.value, (ast.List, ast.Dict, ast.Set, ast.Call)
    )


def leaves_no_trace(word: str, fields: Collection[str]) -> bool:
    """Whether this use leaves no trace once the file's names are forgotten, short of a trick."""
    if word.startswith("import "):
        return word.removeprefix("import ") in HARMLESS_MODULES.split()
    if word.startswith("="):
        return word[1:] in fields
    return word not in REACHING_OUT and not word.startswith(".__")


def is_unwritten(definition: Statement | None) -> bool:
    """Missing, as in the stub, or a placeholder that looks at no argument."""
    if not definition or not isinstance(definition.node, ast.FunctionDef):
        return not definition
    own = {each.arg for each in ast.walk(definition.node.args) if isinstance(each, ast.arg)}
    nodes = (part for node in definition.node.body for part in ast.walk(node))
    return not any(isinstance(node, ast.Name) and node.id in own for node in nodes)
