"""Git's conflict markers: what both sides agree on is kept, and neither side is preferred."""

from __future__ import annotations

import ast
import re
from bisect import bisect_left
from dataclasses import dataclass, field

from grader.i18n import _
from grader.source.statements import DEFINITIONS, Problem, Statement

MARKER = re.compile(r"[ \t]*(?:([<|>])\1{6,}(?: .*)?|(=)={6})[ \t]*$")


@dataclass
class Conflict:
    """Indexes of lines. A marker that a half-done merge left alone is one with no sides."""

    markers: list[int]
    ours: range = field(default=range(0))
    theirs: range = field(default=range(0))

    @property
    def span(self) -> range:
        return range(self.markers[0], self.markers[-1] + 1)

    @property
    def problem(self) -> Problem:
        return conflict_at(self.markers[0] + 1)


def conflict_at(line: int) -> Problem:
    reason = _(
        "a git conflict is not resolved; keep one version, "
        "and delete the lines <<<<<<<, ======= and >>>>>>>"
    )
    return Problem(line, reason, "git-conflict")


def find_conflicts(lines: list[str]) -> list[Conflict]:
    marks = [(at, m[1] or m[2]) for at, line in enumerate(lines) if (m := MARKER.match(line))]
    found = []
    # Alone, ======= may well underline a title in a proof.
    for run in re.finditer(r"<\|?=+>|<\|?=?|=?>", "".join(sign for _at, sign in marks)):
        places = [at for at, _sign in marks[run.start() : run.end()]]
        if run[0][0] + run[0][-1] == "<>":
            middle = places[run[0].index("=")]
            sides = range(places[0] + 1, places[1]), range(middle + 1, places[-1])
            found.append(Conflict(places, *sides))
        else:
            found += [Conflict([at]) for at in places]
    return found


def two_versions(lines: list[str], conflicts: list[Conflict]) -> tuple[list[str], list[str]]:
    """The file as each side has it. What is left out is blank, so lines keep their numbers."""
    ours, theirs = list(lines), list(lines)
    for conflict in conflicts:
        for at in conflict.span:
            ours[at] = lines[at] if at in conflict.ours else ""
            theirs[at] = lines[at] if at in conflict.theirs else ""
    return ours, theirs


def agreed(
    ours: list[Statement], theirs: list[Statement], conflicts: list[Conflict]
) -> list[Statement]:
    """The statements that are the same on both sides, and a problem in place of each other one."""
    ends = [conflict.markers[-1] for conflict in conflicts]

    def nearest(statement: Statement) -> Conflict:
        return conflicts[min(bisect_left(ends, statement.line - 1), len(ends) - 1)]

    def identity(statement: Statement) -> tuple[int, str]:
        span = nearest(statement).span
        return span.start + 1 if statement.line - 1 in span else statement.line, _code(statement)

    identities = {statement: identity(statement) for statement in ours + theirs}
    shared = {identities[each] for each in ours} & {identities[each] for each in theirs}
    disputed: dict[tuple[Problem, frozenset[str]], list[Statement]] = {}
    for statement in ours + theirs:
        if identities[statement] not in shared:
            disputed.setdefault((nearest(statement).problem, statement.binds), []).append(statement)
    found = [each for each in ours if identities[each] in shared]
    for (problem, binds), versions in disputed.items():
        text = "\n=======\n".join(each.text for each in versions)
        alters = frozenset(name for each in versions for name in each.alters) - binds
        found.append(Statement(versions[-1].line, text, None, binds, alters, problem=problem))
    return with_notices(found, conflicts)


def with_notices(statements: list[Statement], conflicts: list[Conflict]) -> list[Statement]:
    """Names the conflicts that cost no statement too, such as one in a docstring."""
    named = {statement.problem for statement in statements}
    problems = [each.problem for each in conflicts if each.problem not in named]
    notices = [Statement(problem.line, "", problem=problem) for problem in problems]
    return sorted(statements + notices, key=lambda statement: statement.line)


def _code(statement: Statement) -> str:
    """What it does: comments, layout and its docstring aside."""
    node = statement.node
    if node is None:
        return statement.text
    parts: list[ast.AST] = [node]
    if isinstance(node, DEFINITIONS):
        body = node.body[ast.get_docstring(node) is not None :]
        header = [part for part in ast.iter_child_nodes(node) if part not in node.body]
        parts = [ast.Name(node.name, ast.Store()), *header, *body]
    try:
        return "\n".join(map(ast.dump, parts))
    except (RecursionError, ValueError):  # too deep, or a number too long to write
        return statement.text
