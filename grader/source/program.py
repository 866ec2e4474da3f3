"""A file's statements, and which of them each name depends on."""

from __future__ import annotations

import ast
from bisect import bisect_left
from collections.abc import Collection, Iterable, Iterator

from grader.source.salvage import read_statements
from grader.source.statements import Statement


class Program:
    def __init__(
        self, statements: list[Statement], undone: Collection[tuple[str, Statement]] = ()
    ) -> None:
        self.statements = statements
        self.undone = frozenset(undone)  # what test code does to a name, which is put back after it
        self.position = {statement: at for at, statement in enumerate(statements)}
        self.writers: dict[str, list[Statement]] = {}
        run = {use.word for statement in statements for use in statement.uses if not use.later}
        for statement in statements:
            # Two functions that share a global counter do not answer for each other.
            idle = isinstance(statement.node, ast.FunctionDef) and statement.node.name not in run
            for name in statement.binds if idle else statement.binds | statement.alters:
                self.writers.setdefault(name, []).append(statement)

    @classmethod
    def read(cls, text: str) -> Program:
        return cls(read_statements(text))

    def sources(self, name: str, before: Statement | None = None) -> Iterator[Statement]:
        """The statements that give a name its value, last first, back to its last definition."""
        writers = self.writers.get(name, [])
        end = self.position[before] if before else len(self.statements)
        for at in reversed(range(bisect_left(writers, end, key=self.position.__getitem__))):
            if not before and (name, writers[at]) in self.undone:
                continue
            yield writers[at]
            if name in writers[at].binds:
                return

    def definition(self, name: str) -> Statement | None:
        found = list(self.sources(name))
        return found[-1] if found else None

    def reach(
        self, names: Iterable[str], stop: Collection[str] = ()
    ) -> tuple[list[Statement], set[str]]:
        """The statements that these names depend on, not entering `stop`; and the names met."""
        met = set(names)
        found = [statement for name in sorted(met) for statement in self.sources(name)]
        found = list(dict.fromkeys(found + self.writers.get("*", [])))
        seen = set(found)
        followed: set[tuple[str, Statement, bool]] = set()
        for statement in found:
            for use in statement.uses:
                met.add(use.word)
                if use.word not in self.writers or use.word in stop:
                    continue
                for source in self.sources(use.word, None if use.later else statement):
                    if (use.word, source, use.later) in followed:  # and so were those before it
                        break
                    followed.add((use.word, source, use.later))
                    if source not in seen:
                        seen.add(source)
                        found.append(source)
        return sorted(found, key=self.position.__getitem__), met

    def parameters(self, name: str) -> list[str] | None:
        """Those of a function; None if the name is something else."""
        definition = self.definition(name)
        if definition and isinstance(definition.node, ast.FunctionDef):
            found = definition.node.args
            return [parameter.arg for parameter in (*found.posonlyargs, *found.args)]
        return None

    def classes(self) -> dict[str, list[str]]:
        """The fields of each class."""
        return {
            node.name: [ast.unparse(row.target) for row in node.body if type(row) is ast.AnnAssign]
            for node in (statement.node for statement in self.statements)
            if isinstance(node, ast.ClassDef)
        }
