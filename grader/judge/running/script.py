"""The requests that run a file: each of its statements in order, as Python would run them."""

from __future__ import annotations

from collections.abc import Iterator

from grader.course import Sheet
from grader.judge.running.cases import request, run_request
from grader.source import Program, Statement
from grader.source.effects import calls, mentions, starred

Order = tuple[Statement | None, bytes]  # None for a request that is not the student's


def running(given: Statement) -> bytes:
    return run_request(given.text, given.line)


def script(sheet: Sheet, program: Program, annotations: bool, steps: int | None) -> Iterator[Order]:
    """Two things are added: given code that was deleted, and the names that test code reused."""
    deleted = [each for each in sheet.given if each.binds.isdisjoint(program.writers)]
    variables = {name for each in sheet.questions if not each.is_function for name in each.names}
    reused: dict[Statement, set[str]] = {}
    for name, statement in program.undone:
        reused.setdefault(statement, set()).add(name)
    kept: set[str] = set()
    for statement in program.statements:
        spoilt = reused.get(statement, set())
        due = kept & (statement.binds | statement.alters) - spoilt
        if kept and not spoilt and statement.binds & variables:
            due |= {name for name in kept - variables if not _takes_value(statement, name)}
        yield from ((None, request(put_back=name)) for name in sorted(due))
        kept -= due
        if spoilt - statement.binds:  # changed in place, under the answers that hold it too
            spoilt = spoilt | _holders(program, variables, spoilt, statement)
        yield from ((None, request(keep=name)) for name in sorted(spoilt - kept))
        kept |= spoilt
        yield statement, run_request(statement.text, statement.line, annotations, steps)
        if deleted and not spoilt:
            yield from ((None, running(each)) for each in _outdated(deleted, statement))
    yield from ((None, request(put_back=name)) for name in sorted(kept))


def _takes_value(statement: Statement, name: str) -> bool:
    """Whether it reads this name as data, so that it means the test code's value."""
    return len(mentions(statement, [name])) > sum(each == name for each, _call in calls(statement))


def _holders(program: Program, variables: set[str], names: set[str], test: Statement) -> set[str]:
    found = set()
    for name in variables:
        last = next(program.sources(name), None)
        if last and last.line < test.line and mentions(last, names):
            found.add(name)
    return found


def _outdated(deleted: list[Statement], statement: Statement) -> Iterator[Statement]:
    """Deleted given code runs first, and again if this hides it or redefines what it uses."""
    hidden = starred(statement)
    changed = set() if "import" in statement.text.split()[:3] else set(statement.binds)
    for each in deleted:
        if each.binds & hidden or any(u.word in changed and not u.later for u in each.uses):
            changed |= each.binds
            yield each
