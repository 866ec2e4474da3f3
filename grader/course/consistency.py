"""What `grade verify` finds wrong with a sheet by reading it, with nothing run."""

from __future__ import annotations

import ast
from collections.abc import Iterator

from grader.course.model import Sheet
from grader.i18n import _
from grader.source import Program, Statement
from grader.source.traits import without_docstring


def inconsistencies(sheet: Sheet, reference: Program) -> Iterator[str]:
    yield from _disagreements(sheet, reference)
    solution = sheet.file("solutions", ".py")
    for question in (each for each in sheet.questions if not each.manual):
        later = set(sheet.names_from(question)) - set(question.names)
        for name in sorted(reference.reach(question.names)[1] & later):
            yield _(
                "{solution}: `{name}` uses the later `{other}`: reorder the questions",
                solution=solution,
                name=question.name,
                other=name,
            )
        if question.is_function and not question.examples.cases:
            yield _(
                "{place}: `{name}` has no public example: add one",
                place=question.place,
                name=question.name,
            )


def _disagreements(sheet: Sheet, reference: Program) -> Iterator[str]:
    stub, solution = sheet.file("exercises", ".py"), sheet.file("solutions", ".py")
    given = [name for statement in sheet.given for name in sorted(statement.binds)]
    for name in given + sheet.names:
        ours, theirs = sheet.stub.definition(name), reference.definition(name)
        whole = name in given
        if ours and (not theirs or _outline(ours, whole) != _outline(theirs, whole)):
            yield _(
                "{stub}:{line}: `{name}` differs in {solution}: make the two agree",
                stub=stub,
                line=ours.line,
                name=name,
                solution=solution,
            )


def _outline(statement: Statement, whole: bool) -> list[str]:
    if whole:
        return [without_docstring(statement)]
    if isinstance(node := statement.node, ast.FunctionDef):
        return [ast.dump(part) for part in (node.args, node.returns) if part]
    return []
