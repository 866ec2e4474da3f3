"""What is known of a failure, and what is said of it."""

from __future__ import annotations

import ast
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from grader.i18n import _
from grader.slips.masking import masked
from grader.source import Program, Statement

Stage = Literal["unreadable", "missing", "failed", "written", "formula"]
Found = Iterator[tuple[int, dict[str, object]]]  # a line, and the values for the message
Finder = Callable[["Evidence"], Found]
LONGEST_LINE = 300  # characters that are searched, which bounds the time that a pattern takes


class Diagnosis(NamedTuple):
    slip: str  # its name in the table
    line: int
    advice: str

    def __str__(self) -> str:
        return _("line {line}: {reason}", line=self.line, reason=self.advice)


@dataclass(frozen=True)
class Evidence:
    stages: tuple[Stage, ...]  # the parts of the table that apply
    program: Program
    stub: Program
    statements: Sequence[Statement] = ()  # the answer and its helpers, or the one that was skipped
    names: tuple[str, ...] = ()  # those that the question asks for
    texts: Collection[str] = ()  # the sheet's names whose answer is a string
    error: str = ""  # "IndexError: list index out of range"
    line: int = 0  # where it was raised
    gave_none: bool = False  # in place of the result
    needs_result: bool = True  # False if the function returns unit
    lines: Sequence[str] = ()  # of the file, with the stub's own comments blanked

    @cached_property
    def culprit(self) -> Statement | None:
        """The statement that holds the line of the error."""
        for each in (*self.statements, *self.program.statements):
            if 0 <= self.line - each.line <= each.text.count("\n"):
                return each
        return None

    @cached_property
    def code(self) -> str:
        """The line of the error, masked."""
        if not self.culprit:
            return ""
        return masked(self.culprit.text).split("\n")[self.line - self.culprit.line][:LONGEST_LINE]

    @cached_property
    def parents(self) -> dict[ast.AST, ast.AST]:
        return {
            child: node
            for each in self.statements
            for node in (ast.walk(each.node) if each.node else ())
            for child in ast.iter_child_nodes(node)
        }

    @cached_property
    def nodes(self) -> list[ast.AST]:
        """Those of the statements, from the top of the file down."""
        found = [*(each.node for each in self.statements if each.node), *self.parents]
        return sorted(found, key=lambda node: getattr(node, "lineno", 0))

    @cached_property
    def functions(self) -> list[ast.FunctionDef]:
        return [node for node in self.nodes if isinstance(node, ast.FunctionDef)]

    @cached_property
    def classes(self) -> dict[str, list[str]]:
        return self.stub.classes()

    @cached_property
    def shifts(self) -> dict[ast.AST, int]:
        """In a file that was read piece by piece, a node counts its lines from its piece."""
        found: dict[ast.AST, int] = {}
        for each in (*self.statements, *self.program.statements):
            if each.node:
                heads = [each.node, *getattr(each.node, "decorator_list", ())]
                found[each.node] = each.line - min(head.lineno for head in heads)
        return found

    def line_of(self, node: ast.stmt | ast.expr | ast.pattern) -> int:
        root: ast.AST = node
        while root in self.parents:
            root = self.parents[root]
        return node.lineno + self.shifts[root]
