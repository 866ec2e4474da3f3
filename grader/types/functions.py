"""Functions as arguments. A case names one of the stub's given functions."""

from __future__ import annotations

import ast
from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from grader.i18n import _
from grader.types.base import BadValue, Scope, Type, refuse
from grader.types.choices import Draw
from grader.types.given import Given
from grader.types.scalars import Bool
from grader.values.records import Record
from grader.values.wire import FUNCTION


@dataclass(frozen=True)
class FunctionOf(Type):
    arguments: tuple[Type, ...]
    result: Type
    given: Given = field(compare=False)

    def objection(self, name: str) -> str:
        """Why this given function cannot be the argument, if it cannot."""
        node = self.given.functions[name]
        parameters, count = [*node.args.posonlyargs, *node.args.args], len(self.arguments)
        needed = len(parameters) - len(node.args.defaults)
        if count < needed or (count > len(parameters) and not node.args.vararg):
            return _("takes {n} argument(s), not {count}", n=len(parameters), count=count)
        notes = [parameter.annotation for parameter in parameters]
        pairs = [*zip(notes, self.arguments, strict=False), (_returns(node), self.result)]
        if not all(self.given.suits(note, kind) for note, kind in pairs):
            return _("is annotated with other types")
        return "" if self.given.source(name) else _("uses a question's answer")

    @cached_property
    def choices(self) -> list[str]:
        """A result with no annotation is a truth value only if it looks like one."""
        wanted = isinstance(self.result, Bool)
        return [
            name
            for name, node in self.given.functions.items()
            if not self.objection(name) and (_returns(node) or _is_test(node) == wanted)
        ]

    def read(self, data: Any, scope: Scope) -> Any:
        if type(data) is not str or data not in self.given.functions:
            fault = _("is not a function of the stub's given code")
        elif not (fault := self.objection(data)):
            return Record(FUNCTION, {"name": data, "source": self.given.source(data)})
        fix = (
            _("write one of {names}, or add", names=", ".join(self.choices))
            if self.choices
            else _("add")
        )
        raise BadValue(
            _(
                "`{data}` {fault}: {fix} a function of this type to the stub",
                data=data,
                fault=fault,
                fix=fix,
            )
        )

    def tiny(self, size: int) -> list[Any]:
        if not self.choices:
            raise BadValue(_("no given function has this type: add one to the stub, annotated"))
        return self.choices

    def random(self, draw: Draw) -> Any:
        return self.read(draw.rng.choice(self.tiny(0)), draw.scope)

    def check(self, value: Any) -> None:
        if type(value) is not Record or value.name != FUNCTION:
            refuse(value, _("a given function"))

    def key(self, value: Any) -> Hashable:
        return self.show(value)


def _returns(node: ast.FunctionDef | ast.Lambda) -> ast.expr | None:
    return node.returns if isinstance(node, ast.FunctionDef) else None


def _is_test(node: ast.AST | None) -> bool:
    match node:
        case ast.FunctionDef():
            return any(_is_test(part.value) for part in ast.walk(node) if type(part) is ast.Return)
        case ast.Lambda(body=value) | ast.IfExp(body=value) | ast.BoolOp(values=[*_, value]):
            return _is_test(value)
        case ast.Call(ast.Name(name)):
            return name in ("all", "any", "bool", "isinstance")
        case ast.Call(ast.Attribute(attr=name)):
            return name.startswith(("is", "startswith", "endswith"))
        case ast.Compare() | ast.UnaryOp(ast.Not()) | ast.Constant(bool()):
            return True
    return False
