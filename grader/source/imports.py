"""What an answer imports from the student's other files."""

from __future__ import annotations

import ast
from collections.abc import Collection, Iterator, Mapping

from grader.source.program import Program

Modules = Mapping[str, frozenset[str]]  # the other files, with what each defines


def taken_from(
    modules: Modules, program: Program, names: Collection[str], answers: Collection[str]
) -> list[str]:
    """What the answer takes from other files. The answers that it calls speak for themselves."""
    others = set(answers) - set(names)
    statements, met = program.reach(names, stop=others)
    nodes = [node for each in statements if each.node for node in ast.walk(each.node)]
    undefined = {name for name in met - others if not program.definition(name)}
    found: set[str] = set()
    for bound, module, name in _imports(nodes):
        if name in modules and module not in modules:  # `from . import tools`
            module, name = name, ""
        if module not in modules:
            continue
        if name == "*":
            found |= modules[module] & undefined
        elif name:
            found |= {name} if bound in met or not program.definition(bound) else set()
        else:
            found |= {
                node.attr
                for node in nodes
                if isinstance(node, ast.Attribute) and ast.unparse(node.value) == bound
            }
    return sorted(found)


def _imports(nodes: list[ast.AST]) -> Iterator[tuple[str, str, str]]:
    """The name that each import binds, its module's last part, and the name taken from it."""
    for node in nodes:
        if isinstance(node, ast.Import):
            for alias in node.names:
                yield alias.asname or alias.name, alias.name.rpartition(".")[2], ""
        elif isinstance(node, ast.ImportFrom):
            for alias in node.names:
                yield alias.asname or alias.name, (node.module or "").rpartition(".")[2], alias.name
