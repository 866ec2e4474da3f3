"""What keeps an answer from being tried at all, and the statements that had to be skipped."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

from grader.course import Question
from grader.i18n import _
from grader.judge.running.failures import Failure
from grader.judge.running.loading import NO_LOAN, Bench, Loan
from grader.source import Program, Statement, find_breach
from grader.text import printable


def skipped(bench: Bench, loan: Loan = NO_LOAN) -> dict[Statement, Failure]:
    """Each statement that did not run, with a reason that starts with its line."""
    found, failed = {}, bench.failed[loan]
    for statement in bench.program.statements:
        if problem := statement.problem:
            failure = Failure("error", problem.reason, lines=(problem.line,), raised="SyntaxError")
        elif statement in failed:
            failure = failed[statement]
        else:
            continue
        lines = failure.lines if failure.raised == "SyntaxError" else ()
        lines = lines or (statement.line,)
        reason = _("line {line}: {reason}", line=lines[0], reason=failure.reason)
        found[statement] = replace(failure, reason=reason, lines=lines)
    return found


def warnings(bench: Bench) -> list[str]:
    """The skipped statements, but for answers, which have their own feedback."""
    answers = set(map(bench.program.definition, bench.sheet.stub.writers))
    return [
        printable(_("skipped {reason}", reason=failure.reason))
        for statement, failure in skipped(bench).items()
        if statement not in answers or failure.raised != "SyntaxError"
    ]


def obstacle(bench: Bench, question: Question, loan: Loan) -> Failure | None:
    """Why this answer cannot be run, or may not be. The file must have been loaded once."""
    program = bench.program
    lost = skipped(bench, loan)
    # What fails as it runs is as if it were not there, so an earlier definition stands.
    absent = {statement for statement, why in lost.items() if why.raised != "SyntaxError"}
    if absent:
        program = Program(
            [each for each in program.statements if each not in absent], program.undone
        )
    for name in question.names:
        definition = program.definition(name)
        if definition is None or definition.unanswered or definition in lost:
            last = bench.program.definition(name)
            if last in lost:
                return _veiled(lost[last], loan)
            return _missing(program, name, definition, bench.sheet.stub.writers)
    if breach := find_breach(program, question.names, question.rules, loan.names):
        return Failure("forbidden", breach.reason, lines=(breach.line,))
    return None


def _veiled(failure: Failure, loan: Loan) -> Failure:
    """What a statement raised beside lent code could quote that code."""
    if not loan.names:
        return failure
    return Failure(failure.status, _("this answer could not be computed"))


def _missing(
    program: Program, name: str, stub: Statement | None, asked: Collection[str]
) -> Failure:
    from difflib import get_close_matches

    others = {other.lower(): other for other in program.writers if other not in asked}
    close = get_close_matches(name.lower(), others, 1, cutoff=0.8)
    misspelt = program.definition(others[close[0]]) if close else None
    if misspelt and not misspelt.unanswered and not (stub and name in others[close[0]]):
        reason = _(
            "you defined `{found}`: did you mean `{name}`?", found=others[close[0]], name=name
        )
        return Failure("error", reason, lines=(misspelt.line,))
    if stub:
        return Failure("todo", _("not answered yet"))
    return Failure("todo", _("`{name}` is not defined", name=name))


def with_cause(bench: Bench, question: Question, failure: Failure, loan: Loan) -> Failure:
    """Blames a failure on a skipped statement that the answer needed."""
    lost = skipped(bench) if failure.case else {}
    if not lost:
        return failure
    needed = bench.program.reach(question.names, stop=loan.names)[0]
    causes = [lost[statement] for statement in needed if statement in lost]
    for cause in causes:
        if cause.raised == "SyntaxError":
            return cause
    notes = [_("skipped {reason}", reason=cause.reason) for cause in causes[:3]]
    return replace(failure, reason="\n".join([failure.reason, *notes]))
