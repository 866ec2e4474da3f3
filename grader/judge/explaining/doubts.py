"""Where the judge had to guess: what the student is told, and what the teacher must look at."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from grader.attention import Attention, Kind
from grader.course import Question
from grader.i18n import _
from grader.judge.running.answers import Run
from grader.judge.running.failures import Failure
from grader.judge.running.loading import File
from grader.points import Points
from grader.source import Program
from grader.source.effects import only_in_main_block
from grader.source.loops import ending
from grader.source.reuse import Reuse
from grader.source.traits import may_remember
from grader.text import printable

MOST_WARNINGS = 10  # more would hide the marks


def warnings(file: File, reuses: list[Reuse]) -> tuple[str, ...]:
    """What was not run as Python would. A broken answer has its own feedback instead."""
    proofs = {each.name for each in file.sheet.questions if each.manual}  # they get no verdict
    answers = set(map(file.program.definition, file.sheet.stub.writers.keys() - proofs))
    found = [told(reuse) for reuse in reuses]
    found += [_in_main_block(*each) for each in only_in_main_block(file.program, file.sheet.names)]
    found += [
        _("skipped {reason}", reason=why.reason)
        for statement, why in file.skipped().items()
        if statement not in answers or why.raised != "SyntaxError"
    ]
    if len(found) > MOST_WARNINGS:
        found[MOST_WARNINGS:] = [_("and {n} more", n=len(found) - MOST_WARNINGS)]
    return tuple(map(printable, found))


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


def flag(kind: Kind, assumed: str) -> Attention:
    if kind == "clock":
        fix = _("grade again on a less busy machine, or give the question your own mark (--marks)")
    elif kind == "slow":
        fix = _("if the code does end, raise `steps` or `time` under `limits`, or use --marks")
    elif kind == "check-failed":
        fix = _("mend the check and grade again, or give the question your own mark (--marks)")
    else:
        fix = _("read these lines; if you disagree, give the question your own mark (--marks)")
    return Attention(kind, printable(assumed), fix)


def other_reading(reuses: list[Reuse], score: Points, other: Points) -> Attention:
    assumed = _(
        "{found}; it earns {score}, and would earn {other} if read the other way",
        found="; ".join(map(told, reuses[:3])),
        score=score,
        other=other,
    )
    return flag("reused-name", assumed)


def doubts_on(file: File, question: Question, failure: Failure | None, run: Run) -> list[Attention]:
    """What was not run as Python would run it, where that may have changed this mark."""
    found = _behind_failure(file, question, failure) if failure else _behind_pass(file, question)
    return [flag(*each) for each in (*found, *_behind_stop(file, run))]


def _behind_stop(file: File, run: Run) -> Iterator[tuple[Kind, str]]:
    for failure in run.failures:
        why = failure.reason.partition("\n")[0]
        is_unsure = failure.cause == "steps" and ending(file.program, failure.lines) != "endless"
        if failure.undecided:
            yield (
                "check-failed",
                _("the check broke down on this answer, which has no mark: {why}", why=why),
            )
        elif failure.cause == "wall":
            yield "clock", why
        elif failure.case and (is_unsure or failure.cause == "time"):
            yield "slow", _("it is taken for endless, but may only be very slow ({why})", why=why)


def _behind_pass(file: File, question: Question) -> Iterator[tuple[Kind, str]]:
    lost = file.skipped()
    for name in question.names:
        if (last := file.program.definition(name)) in lost:
            assumed = _(
                "an earlier definition of `{name}` is graded: the last was skipped ({reason})",
                name=name,
                reason=lost[last].reason,
            )
            yield "skipped-statement", assumed


def _behind_failure(file: File, question: Question, failure: Failure) -> Iterator[tuple[Kind, str]]:
    if failure.status == "forbidden":
        return
    if question.contested and failure.status == "wrong":
        yield "contested", question.contested
    program, lost = file.program, file.skipped()
    needed, met = program.reach(question.names)
    for name in question.names if not failure.case else ():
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
    has_state = any(map(may_remember, needed))
    if lost and has_state:  # a call may have been meant to fill it in
        needed += [each for each in lost if not each.binds and each in file.needed]
    for statement in filter(lost.__contains__, needed):
        why = lost[statement]
        is_own = not statement.binds.isdisjoint(file.sheet.names)
        # A syntax error, or an answer that raises, is a plain mistake.
        if why.cause or not (statement.problem or is_own or why.raised == "SyntaxError"):
            assumed = _(
                "this answer needs a statement that was skipped ({reason})", reason=why.reason
            )
            yield "skipped-statement", assumed
            break
    if file.only_needed and failure.case and has_state:
        assumed = _("the file is slow to run, so the statements that seemed needless were left out")
        yield "skipped-statement", assumed
    for line, name in only_in_main_block(program, met):
        yield "main-block", _in_main_block(line, name)


def _in_main_block(line: int, name: str) -> str:
    return _(
        "`{name}` is defined only under the `if __name__` of line {line}, which is not run",
        name=name,
        line=line,
    )
