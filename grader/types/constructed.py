"""Reads a variant's value as YAML may spell it."""

from __future__ import annotations

import ast
import re
from typing import Any

from grader.i18n import _
from grader.types.base import BadValue
from grader.values.printing import STRING

WORDS = {"true": True, "false": False, "null": None}
OCAML = re.compile(rf"{STRING}|;|\b([A-Z]\w*) +({STRING}|[-\w.]+|\[[^][]*\])")


def constructor_and_fields(data: Any) -> tuple[Any, Any]:
    """From `Leaf`, `Node(Leaf, 1, Leaf)`, `{Node: [Leaf, 1, Leaf]}` or `[Node, Leaf, 1, Leaf]`."""
    if type(data) is str and re.match(r"\s*\w+\s*[^\w\s]|\s*\w+\s+\w", data):
        data = _parse(data)
    if type(data) is dict and len(data) == 1:
        return next(iter(data.items()))
    if type(data) is list and data:
        return data[0], data[1:]
    return data, []


def _parse(text: str) -> Any:
    try:
        return _data(ast.parse(OCAML.sub(_as_python, text).strip(), mode="eval").body)
    except (SyntaxError, ValueError, TypeError, MemoryError):
        raise BadValue(
            _("cannot read `{text}`: write it like Node(Leaf, 1, Leaf)", text=text[:80])
        ) from None


def _as_python(found: re.Match[str]) -> str:
    """`Leaf 3` becomes `Leaf(3)`, and `[1; 2]` becomes `[1, 2]`."""
    if found[1]:
        return f"{found[1]}({OCAML.sub(_as_python, found[2])})"
    return "," if found[0] == ";" else found[0]


def _data(node: ast.expr | None) -> Any:
    match node:
        case ast.Call(ast.Name(name), fields, []):
            return {name: list(map(_data, fields))}
        case ast.Call(ast.Name(name), [], fields):
            return {name: {each.arg: _data(each.value) for each in fields}}
        case ast.Name(name):
            return WORDS.get(name, name)
        case ast.List(items) | ast.Tuple(items) | ast.Set(items):
            return list(map(_data, items))
        case ast.Dict(keys, values):
            return dict(zip(map(_data, keys), map(_data, values), strict=True))
    return ast.literal_eval(node or "")
