"""What a statement binds and what it uses, following Python's scopes."""

from __future__ import annotations

import ast
from collections.abc import Iterable
from typing import NamedTuple

SYNTAX = {
    **dict.fromkeys((ast.Set, ast.SetComp), "<set>"),
    **dict.fromkeys((ast.Dict, ast.DictComp), "<dict>"),
}
FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.Lambda)
COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
NOT_CODE = ("annotation", "ctx", "op", "ops")


class Use(NamedTuple):
    word: str  # "len", ".index", "=index" when it is assigned, "import re" or "<in>"
    line: int
    later: bool = False  # in a function's body, so looked up only once the file has run
    owner: str = ""  # for an attribute, the variable that it is taken from
    called: bool = False  # for an attribute, whether it is called there and then


class Scope:
    def __init__(self) -> None:
        self.uses: list[Use] = []
        self.binds: set[str] = set()
        self.alters: set[str] = set()  # names whose value is changed in place
        self.globals: set[str] = set()
        self.called: set[ast.expr] = set()

    def visit_all(self, nodes: Iterable[object]) -> None:
        for node in nodes:
            if isinstance(node, ast.Name):
                if isinstance(node.ctx, ast.Load):
                    self.uses.append(Use(node.id, node.lineno))
                else:
                    self.binds.add(node.id)
            elif isinstance(node, list):
                self.visit_all(node)
            elif isinstance(node, ast.AST) and not isinstance(node, ast.Constant):
                self.visit(node)

    def visit(self, node: ast.AST) -> None:
        if type(node) in SYNTAX:
            self.use(SYNTAX[type(node)], node)
        if isinstance(node, FUNCTIONS):
            self.function(node)
        elif isinstance(node, COMPREHENSIONS):
            first, *others = node.generators
            self.visit_all([first.iter])
            results = [node.key, node.value] if isinstance(node, ast.DictComp) else [node.elt]
            self.nested([first.target, first.ifs, others, results], (), later=False)
        elif isinstance(node, ast.ClassDef):
            self.binds.add(node.name)
            body = Scope()  # its names hide nothing from its methods
            body.visit_all([node.decorator_list, node.bases, node.keywords, node.body])
            self.uses += body.uses
        elif isinstance(node, (ast.Import, ast.ImportFrom)):
            self.imports(node)
        elif isinstance(node, ast.Call) and (attribute := _named_attribute(node)):
            self.use(f".{attribute}", node)
            self.visit_all(node.args)
        else:
            self.note(node)
            self.visit_all([getattr(node, name) for name in node._fields if name not in NOT_CODE])

    def use(self, word: str, node: ast.AST) -> None:
        self.uses.append(Use(word, getattr(node, "lineno", 1)))

    def note(self, node: ast.AST) -> None:
        if isinstance(node, (ast.Attribute, ast.Subscript)):
            if not isinstance(node.ctx, ast.Load):
                self.alters.add(_root(node))
                if isinstance(node, ast.Attribute):
                    self.use(f"={node.attr}", node)
            elif isinstance(node, ast.Attribute):
                line, called = node.end_lineno or node.lineno, node in self.called
                self.uses.append(Use(f".{node.attr}", line, owner=_root(node), called=called))
        elif isinstance(node, ast.Call):
            self.called.add(node.func)
        elif isinstance(node, ast.Compare):
            if any(isinstance(operator, (ast.In, ast.NotIn)) for operator in node.ops):
                self.use("<in>", node)
        elif isinstance(node, ast.Expr):
            if isinstance(node.value, ast.Call) and isinstance(node.value.func, ast.Attribute):
                self.alters.add(_root(node.value.func))
        elif isinstance(node, ast.Global):
            self.globals.update(node.names)
        elif isinstance(node, (ast.ExceptHandler, ast.MatchAs, ast.MatchStar)) and node.name:
            self.binds.add(node.name)

    def function(self, node: ast.FunctionDef | ast.AsyncFunctionDef | ast.Lambda) -> None:
        if not isinstance(node, ast.Lambda):
            self.binds.add(node.name)
            self.visit_all(node.decorator_list)
        found = node.args
        self.visit_all([found.defaults, found.kw_defaults])
        parameters = [*found.posonlyargs, *found.args, *found.kwonlyargs, found.vararg, found.kwarg]
        self.nested([node.body], [each.arg for each in parameters if each], later=True)

    def nested(self, nodes: list[object], parameters: Iterable[str], later: bool) -> None:
        inner = Scope()
        inner.visit_all(nodes)
        local = inner.binds.union(parameters) - inner.globals
        self.alters |= inner.binds & inner.globals
        self.uses += [
            Use(use.word, use.line, use.later or later, use.owner, use.called)
            for use in inner.uses
            if use.word not in local
        ]

    def imports(self, node: ast.Import | ast.ImportFrom) -> None:
        for alias in node.names:
            module = alias.name if isinstance(node, ast.Import) else node.module or ""
            self.use(f"import {module.partition('.')[0]}", node)
            if isinstance(node, ast.ImportFrom):
                self.uses.append(Use(f".{alias.name}", node.lineno, owner=module))
            self.binds.add(alias.asname or alias.name.partition(".")[0])


def _root(node: ast.AST) -> str:
    while isinstance(node, (ast.Attribute, ast.Subscript)):
        node = node.value
    return node.id if isinstance(node, ast.Name) else ""


def _named_attribute(call: ast.Call) -> str:
    """The "name" of getattr(x, "name"), which is just x.name."""
    match call:
        case ast.Call(ast.Name("getattr"), [_, ast.Constant(str(name)), *_]):
            return name
    return ""
