"""A file's statements, and which of them each name depends on."""

from __future__ import annotations

import ast
from collections.abc import Collection, Iterable

from grader.source.statements import Statement, read_statements
from grader.source.uses import Use


class Program:
    def __init__(self, statements: list[Statement]) -> None:
        self.statements = statements
        self.position = {statement: at for at, statement in enumerate(statements)}
        self.writers: dict[str, list[Statement]] = {}
        for statement in statements:
            for name in statement.binds | statement.alters:
                self.writers.setdefault(name, []).append(statement)

    @classmethod
    def read(cls, text: str) -> Program:
        return cls(read_statements(text))

    def sources(self, name: str, before: Statement | None = None) -> list[Statement]:
        """The statements that give a name its value, last first, back to its last definition."""
        found = []
        for statement in reversed(self.writers.get(name, ())):
            if before is None or self.position[statement] < self.position[before]:
                found.append(statement)
                if name in statement.binds:
                    break
        return found

    def definition(self, name: str) -> Statement | None:
        found = self.sources(name)
        return found[-1] if found else None

    def sources_of(self, use: Use, user: Statement) -> list[Statement]:
        return self.sources(use.word, None if use.later else user)

    def reach(
        self, names: Iterable[str], stop: Collection[str] = ()
    ) -> tuple[list[Statement], set[str]]:
        """The statements that these names depend on, not entering `stop`; and the names met."""
        met = set(names)
        found = [statement for name in sorted(met) for statement in self.sources(name)]
        found = list(dict.fromkeys(found + self.writers.get("*", [])))
        seen = set(found)
        for statement in found:
            for use in statement.uses:
                met.add(use.word)
                if use.word in self.writers and use.word not in stop:
                    new = [each for each in self.sources_of(use, statement) if each not in seen]
                    seen.update(new)
                    found += new
        return sorted(found, key=self.position.__getitem__), met

    def parameters(self, name: str) -> list[str] | None:
        """Those of a function; None if the name is something else."""
        definition = self.definition(name)
        if definition and isinstance(definition.node, ast.FunctionDef):
            return [parameter.arg for parameter in definition.node.args.args]
        return None

    def classes(self) -> dict[str, list[str]]:
        """The fields of each class."""
        return {
            node.name: [ast.unparse(row.target) for row in node.body if type(row) is ast.AnnAssign]
            for node in (statement.node for statement in self.statements)
            if isinstance(node, ast.ClassDef)
        }
