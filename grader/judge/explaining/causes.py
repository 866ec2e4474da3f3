"""Flags the marks that depend on how a file was read, rather than on what its author knows."""

from __future__ import annotations

from collections.abc import Collection, Iterable

from grader.attention import Attention
from grader.course import Sheet
from grader.i18n import _, about
from grader.source import Problem, Program
from grader.submissions.notebook import Doubt


def unread_code(sheet: Sheet, program: Program) -> tuple[Attention, ...]:
    """An item for each git conflict, use of a newer Python's syntax, or end too damaged to read."""
    lost: dict[Problem, set[str]] = {}
    for statement in program.statements:
        if statement.problem and statement.problem.kind:
            lost.setdefault(statement.problem, set()).update(statement.binds | statement.alters)
    found = []
    for problem, names in lost.items():
        assert problem.kind
        if problem.kind == "git-conflict":
            assumed = _("a git conflict; only what is the same on both sides was graded")
            fix = _("keep one side of the conflict in the file and grade again, or use --marks")
        elif problem.kind == "damaged-file":
            assumed, names = problem.reason, set()
            fix = _("mend the syntax errors in a copy of the file, and grade that")
        else:
            assumed = _("{reason}; that statement was not run", reason=problem.reason)
            fix = _("install the grader under that Python, and grade again")
        assumed = _("line {line}: {reason}", line=problem.line, reason=assumed)
        found.append(_about(sheet, names, Attention(problem.kind, assumed, fix)))
    return tuple(found)


def about_answers(sheet: Sheet, items: Iterable[Attention]) -> tuple[Attention, ...]:
    """Without a notebook's doubts on names that the sheet does not ask for."""
    return tuple(
        _about(sheet, item.names, item) if isinstance(item, Doubt) else item
        for item in items
        if not isinstance(item, Doubt) or not item.names.isdisjoint(sheet.names)
    )


def _about(sheet: Sheet, names: Collection[str], item: Attention) -> Attention:
    ids = [each.id for each in sheet.questions if any(name in names for name in each.names)]
    listed = ", ".join(f"`{name}`" for name in sheet.names if name in names)
    assumed = about(listed, item.assumed) if listed else item.assumed
    return Attention(item.kind, assumed, item.fix, sheet.id, ids[0] if len(ids) == 1 else "")
