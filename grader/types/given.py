"""The stub's given classes and functions, and whether their annotations suit a type."""

from __future__ import annotations

import ast
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from grader.i18n import _
from grader.types import containers, floats, hashed, scalars
from grader.types.base import BadValue, Type

ANNOTATIONS: dict[str, tuple[type[Type], ...]] = {
    "bool": (scalars.Bool,),
    "int": (scalars.Int,),
    "float": (floats.Float, scalars.Number),
    "str": (scalars.String, scalars.Char),
    "list": (containers.ListOf,),
    "tuple": (containers.TupleOf,),
    "dict": (hashed.DictOf,),
    "set": (hashed.PythonSet,),
    "frozenset": (hashed.PythonSet,),
}
PLAIN = tuple(kind for kinds in ANNOTATIONS.values() for kind in kinds)


@dataclass(frozen=True)
class Given:
    nodes: Mapping[str, ast.AST | None] = field(default_factory=dict)  # by the name they define
    source: Callable[[str], str] = str  # of a function and all it needs; "" if that is an answer

    @property
    def classes(self) -> dict[str, ast.ClassDef]:
        return {name: node for name, node in self.nodes.items() if type(node) is ast.ClassDef}

    @property
    def functions(self) -> dict[str, ast.FunctionDef | ast.Lambda]:
        nodes = {n: v.value if type(v) is ast.Assign else v for n, v in self.nodes.items()}
        return {n: v for n, v in nodes.items() if isinstance(v, (ast.FunctionDef, ast.Lambda))}

    def fields(self, name: str) -> dict[str, ast.expr]:
        rows = self.classes[name].body
        return {ast.unparse(r.target): r.annotation for r in rows if type(r) is ast.AnnAssign}

    def matched(self, name: str, kinds: tuple[Type, ...]) -> containers.TupleOf:
        """A constructor's fields, under the names that its dataclass gives them."""
        count = len(kinds)
        if name not in self.classes or len(self.fields(name)) != count:
            raise BadValue(
                _(
                    "this type needs a dataclass {name} with {count} field(s): ",
                    name=name,
                    count=count,
                )
                + (_("make the two agree") if name in self.classes else _("add it to the stub"))
            )
        node = self.classes[name]
        has_init = any(getattr(row, "name", "") == "__init__" for row in node.body)
        if count and not (node.decorator_list or has_init):
            raise BadValue(
                _("the stub's class {name} is not a dataclass: put @dataclass above it", name=name)
            )
        for (label, annotation), kind in zip(self.fields(name).items(), kinds, strict=True):
            if not self.suits(annotation, kind):
                raise BadValue(
                    _(
                        "the stub's {name} has `{label}: {annotation}` where this has another "
                        "type: write the same fields in the same order",
                        name=name,
                        label=label,
                        annotation=ast.unparse(annotation),
                    )
                )
        return containers.TupleOf(kinds, tuple(self.fields(name)))

    def suits(self, annotation: ast.expr | None, kind: Type, depth: int = 0) -> bool:
        """False only if it surely speaks of other values."""
        if depth > 8:  # an alias that names itself
            return True
        match annotation:
            case ast.Constant(str(text)):
                try:
                    return self.suits(ast.parse(text, mode="eval").body, kind, depth + 1)
                except SyntaxError:
                    return True
            case ast.Constant(None):
                return not isinstance(kind, PLAIN)
            case ast.BinOp(left, ast.BitOr(), right):
                return self.suits(left, kind, depth) or self.suits(right, kind, depth)
            case ast.Subscript(ast.Name("list"), item) if isinstance(kind, containers.ListOf):
                return self.suits(item, kind.item, depth)
            case ast.Subscript(whole):
                return self.suits(whole, kind, depth)
            case ast.Name(name) if name in ANNOTATIONS:
                is_plain = isinstance(kind, PLAIN) or kind.alternatives
                return isinstance(kind, ANNOTATIONS[name]) or not is_plain
            case ast.Name(name) if name in self.classes:
                return not isinstance(kind, PLAIN)
            case ast.Name(name) if alias := getattr(self.nodes.get(name), "value", None):
                return self.suits(alias, kind, depth + 1)
        return True
