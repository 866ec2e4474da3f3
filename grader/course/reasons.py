"""The reasons that a check returns, as texts to translate. An f-string is one text, with holes."""

from __future__ import annotations

import ast
import re
from collections.abc import Callable, Iterator

MAKER = "__reason__"


class Reason(str):
    """What an f-string gives in a check's file: the same text, which remembers how it was made."""

    template: str
    holes: dict[str, str]

    @staticmethod
    def made(template: str, *parts: tuple[str, str]) -> Reason:
        reason = Reason("".join(text for _written, text in parts))
        reason.template = template
        reason.holes = {written: text for written, text in parts if written}
        return reason

    def translated(self, translate: Callable[[str], str]) -> str:
        text = translate(self.template)
        if text == self.template:
            return str(self)
        if not self.holes:
            return text
        return re.sub("|".join(map(re.escape, self.holes)), lambda hole: self.holes[hole[0]], text)


class Remembering(ast.NodeTransformer):
    """Makes each f-string give a Reason."""

    def visit_JoinedStr(self, node: ast.JoinedStr) -> ast.expr:
        parts: list[ast.expr] = [
            ast.Tuple([ast.Constant(_hole(part)), ast.JoinedStr([part])], ast.Load())
            for part in node.values
        ]
        call = ast.Call(ast.Name(MAKER, ast.Load()), [ast.Constant(_template(node)), *parts], [])
        return ast.fix_missing_locations(ast.copy_location(call, node))


def _hole(part: ast.expr) -> str:
    return f"{{{ast.unparse(part.value)}}}" if isinstance(part, ast.FormattedValue) else ""


def _template(node: ast.JoinedStr) -> str:
    return "".join(
        str(part.value) if isinstance(part, ast.Constant) else _hole(part) for part in node.values
    )


def reasons_in(source: str) -> list[str]:
    """The texts that are returned, at once or through a variable, or are given to `_`."""
    nodes = list(ast.walk(ast.parse(source)))
    assigned = [node for node in nodes if isinstance(node, ast.Assign)]

    def texts(node: ast.AST | None, followed: tuple[str, ...] = ()) -> Iterator[tuple[int, str]]:
        match node:
            case ast.Constant(str(text)):
                yield node.lineno, text
            case ast.JoinedStr():
                yield node.lineno, _template(node)
            case ast.IfExp(_, first, second):
                yield from (*texts(first, followed), *texts(second, followed))
            case ast.BoolOp(_, choices):
                for choice in choices:
                    yield from texts(choice, followed)
            case ast.Name(name) if name not in followed:
                for each in assigned:
                    if name in map(ast.unparse, each.targets):
                        yield from texts(each.value, (*followed, name))

    found: set[tuple[int, str]] = set()
    for node in nodes:
        match node:
            case ast.Return(value) | ast.Call(ast.Name("_"), [value]):
                found.update(texts(value))
    return [text for _line, text in sorted(found) if text.strip()]
