"""Where the judge had to guess: what the student is told, and what the teacher must look at."""

from __future__ import annotations

import ast
from collections.abc import Collection, Iterator

from grader.attention import Attention, Kind
from grader.course import Question, Sheet
from grader.i18n import _
from grader.judge.running.absent import skipped
from grader.judge.running.failures import Failure
from grader.judge.running.loading import Bench
from grader.points import Points
from grader.source import Program
from grader.source.effects import is_main_block, scope_of
from grader.source.reuse import Expected, Reuse, find_reuses
from grader.source.traits import may_remember
from grader.text import printable


def reuses_in(sheet: Sheet, program: Program) -> list[Reuse]:
    expected = Expected(
        [each.names for each in sheet.questions if not each.is_function],
        [each.name for each in sheet.questions if each.is_function],
        {name for each in sheet.questions for name in each.parameters},
        sheet.given,
    )
    return find_reuses(program, expected)


def told(reuse: Reuse) -> str:
    name, line = reuse.name, reuse.statement.line
    if reuse.is_test and reuse.first:
        return _(
            "line {line} reuses the name `{name}`, and is taken for test code:"
            " the definition of line {first} is the one graded",
            line=line,
            name=name,
            first=reuse.first.line,
        )
    if reuse.is_test:
        return _(
            "line {line} reuses the name `{name}`, and is taken for test code:"
            " the answers are graded with the original `{name}`",
            line=line,
            name=name,
        )
    if reuse.first:
        return _(
            "line {line} changes `{name}`, defined at line {first}: the new value is graded",
            line=line,
            name=name,
            first=reuse.first.line,
        )
    return _("line {line} hides Python's own `{name}`: choose another name", line=line, name=name)


def bearing_on(program: Program, question: Question, reuses: Collection[Reuse]) -> list[Reuse]:
    """The reuses of this answer's names or, failing that, of the names that it depends on."""
    if not reuses:
        return []
    met = program.reach(question.names)[1]
    own = [each for each in reuses if each.name in question.names]
    return own or [each for each in reuses if each.name in met]


def _item(kind: Kind, assumed: str, sheet: Sheet, question: Question) -> Attention:
    if kind == "clock":
        fix = _("grade again on a less busy machine, or give the question your own mark (--marks)")
    else:
        fix = _("read these lines; if you disagree, give the question your own mark (--marks)")
    return Attention(kind, printable(assumed), fix, sheet.id, question.id)


def other_reading(
    sheet: Sheet, question: Question, reuses: list[Reuse], score: Points, other: Points
) -> Attention:
    assumed = _(
        "{found}; it earns {score}, and would earn {other} if read the other way",
        found="; ".join(map(told, reuses[:3])),
        score=score,
        other=other,
    )
    return _item("reused-name", assumed, sheet, question)


def guesses(bench: Bench, question: Question, failure: Failure | None) -> list[Attention]:
    """What was not run as Python would run it, where that may have changed this mark."""
    found = _behind_failure(bench, question, failure) if failure else _behind_pass(bench, question)
    return [_item(kind, assumed, bench.sheet, question) for kind, assumed in found]


def _behind_pass(bench: Bench, question: Question) -> Iterator[tuple[Kind, str]]:
    lost = skipped(bench) if any(bench.failed.values()) else {}
    for name in question.names:
        if (last := bench.program.definition(name)) in lost:
            assumed = _(
                "an earlier definition of `{name}` is graded: the last was skipped ({reason})",
                name=name,
                reason=lost[last].reason,
            )
            yield "skipped-statement", assumed


def _behind_failure(
    bench: Bench, question: Question, failure: Failure
) -> Iterator[tuple[Kind, str]]:
    if failure.status == "forbidden":
        return
    if question.contested and failure.status == "wrong":
        yield "contested", question.contested
    program, lost = bench.program, skipped(bench)
    needed, met = program.reach(question.names)
    for name in question.names if failure.status == "todo" else ():
        last = program.definition(name)
        written = [s for s in program.writers.get(name, []) if name in s.binds and not s.unanswered]
        if last and last.unanswered and written:
            assumed = _(
                "the blank `{name}` of line {line} replaces the answer of line {first}",
                name=name,
                line=last.line,
                first=written[-1].line,
            )
            yield "answer-blanked", assumed
    if failure.cause == "wall":
        yield "clock", failure.reason
    has_state = any(map(may_remember, needed))
    if lost and has_state:  # a call may have been meant to fill it in
        needed += [each for each in lost if not each.binds and each in bench.needed]
    for statement in filter(lost.__contains__, needed):
        why = lost[statement]
        is_own = not statement.binds.isdisjoint(bench.sheet.names)
        # A syntax error, or an answer that raises, is a plain mistake.
        if why.cause or not (statement.problem or is_own or why.raised == "SyntaxError"):
            assumed = _(
                "this answer needs a statement that was skipped ({reason})", reason=why.reason
            )
            yield "skipped-statement", assumed
            break
    if bench.frugal and failure.case and has_state:
        assumed = _("the file is slow to run, so the statements that seemed needless were left out")
        yield "skipped-statement", assumed
    for line, name in only_in_main_block(bench, met):
        yield "main-block", in_main_block(line, name)


def only_in_main_block(bench: Bench, names: Collection[str]) -> Iterator[tuple[int, str]]:
    """Those of these names that only an `if __name__ == "__main__":` defines, with its line."""
    for statement in bench.program.statements:
        if isinstance(statement.node, ast.If) and is_main_block(statement):
            for name in sorted(scope_of(statement.node.body).binds.intersection(names)):
                writers = bench.program.writers.get(name, [])
                if all(each.unanswered or each is statement for each in writers):
                    yield statement.line, name


def in_main_block(line: int, name: str) -> str:
    return _(
        "`{name}` is defined only under the `if __name__` of line {line}, which is not run",
        name=name,
        line=line,
    )


def unread(bench: Bench) -> list[Attention]:
    """The end of a file that is too damaged to read."""
    reason = _("there are too many errors to read any further")
    fix = _("mend the syntax errors in a copy of the file, and grade that")
    return [
        Attention(
            "damaged-file",
            _("line {line}: {reason}", line=each.line, reason=reason),
            fix,
            bench.sheet.id,
        )
        for each in bench.program.statements
        if each.problem and each.problem.reason == reason
    ]
