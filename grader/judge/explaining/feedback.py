"""A failure as a few lines of text, with what is known of its cause."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from grader.course import Question
from grader.i18n import _
from grader.judge.running.answers import Run, run_answer
from grader.judge.running.cases import ReadyCase
from grader.judge.running.failures import Failure
from grader.judge.running.loading import File
from grader.judge.running.scheme import ReadyGroup, Scheme
from grader.slips import Evidence, diagnose
from grader.slips.names import in_ocaml
from grader.source import Statement
from grader.source.traits import may_remember
from grader.text import printable
from grader.types.scalars import Unit
from grader.values.printing import WIDTH, excerpt

PRINTED_LINES = 10
LABEL = 9  # columns
CALL_LINES = 16  # a longer call is folded: nobody reads it, and a large case has thousands


def call_of(case: ReadyCase | None) -> str:
    if not case or not case.question.is_function:
        return ""
    lines = case.text.split("\n")
    if len(lines) > CALL_LINES:
        # Its start and its end, with the line that names the function wherever that is.
        start = max(at for at, line in enumerate(lines) if not line.startswith(" "))
        kept = sorted({*range(6), start, *range(len(lines) - 3, len(lines))})
        folded = lines[:1]
        for above, at in pairwise(kept):
            gap = lines[above + 1 : at]
            folded += [_("# ... {n} more lines ...", n=len(gap))] if len(gap) > 1 else gap
            folded.append(lines[at])
        lines = folded
    return "\n".join(lines)


def explain_failure(failure: Failure, source: Sequence[str]) -> str:
    """The reason, then the call, what came of it, and the student's lines."""
    printed = failure.printed.rstrip("\n").split("\n")
    printed[PRINTED_LINES:] = ["..."] * (len(printed) > PRINTED_LINES)
    is_value = failure.case and not failure.case.question.is_function
    call = call_of(failure.case)
    rows = [
        (_("call"), call),
        (_("answer") if is_value else _("returned"), failure.returned),
        (_("expected"), failure.expected),
        (_("printed"), f"\n{' ' * (LABEL + 3)}".join(map(excerpt, printed))),
    ]
    rows += [
        (_("line {line}", line=line), excerpt(source[line - 1].strip()))
        for line in failure.lines
        if 0 < line <= len(source)
    ]
    lines = [failure.reason]
    for label, text in rows:
        if text is call and (len(call) > WIDTH or "\n" in call):
            lines += [f"  {label}", call]  # not indented, so that it can be pasted whole
        elif text:
            lines.append(f"  {label:{LABEL}} {text}")
    return printable("\n".join(lines))


def diagnosed(
    scheme: Scheme, file: File, question: Question, run: Run, may_run: bool = True
) -> Failure | None:
    """The run's first failure, with what the file shows of its cause."""
    failure = run.failure
    if failure and failure.status == "todo":
        if statement := in_ocaml(file.program, question.names):
            return file.unreadable[statement]
        for statement, why in file.skipped().items():  # another of the question's names
            if statement in map(file.program.definition, question.names):
                return why
        stub, given = file.sheet.stub, set(file.sheet.stub_text.split("\n"))
        lines = ["" if row in given else row for row in file.lines]
        evidence = Evidence(("missing",), file.program, stub, (), question.names, lines=lines)
        found = diagnose(evidence)
        return Failure("error", str(found[0]), lines=(found[0].line,)) if found else failure
    if not (failure and failure.case) or failure.undecided:
        return failure
    needed, skipped = file.program.reach(question.names, stop=run.lent.names)[0], file.skipped()
    causes = [skipped[statement] for statement in needed if statement in skipped]
    for cause in causes:
        if cause.raised == "SyntaxError":
            return cause
    notes = [_("skipped {reason}", reason=cause.reason) for cause in causes[:3]]
    if may_run and any(map(may_remember, needed)) and _is_right_alone(scheme, file, question, run):
        advice = _("this happens only after other calls: a global or a default argument is kept")
        notes.insert(0, advice)
    slips = slips_in(file, question, failure)
    return replace(failure, reason="\n".join([failure.reason, *slips, *notes]))


def slips_in(file: File, question: Question, failure: Failure | None = None) -> list[str]:
    """Without a failure they come from the text alone, and so tell nothing of a hidden case."""
    evidence = Evidence(
        ("written",),
        file.program,
        file.sheet.stub,
        own_statements(file, question),
        question.names,
        needs_result=not isinstance(question.signature.result, Unit),
    )
    if failure:
        evidence = replace(
            evidence,
            stages=("failed", "written"),
            error=failure.reason if failure.raised else "",
            line=failure.lines[-1] if failure.lines else 0,
            gave_none=failure.gave_none,
        )
    return [printable(str(slip)) for slip in diagnose(evidence)]


def own_statements(file: File, question: Question) -> list[Statement]:
    """The answer and its helpers, without the other answers and the given code."""
    others = {*file.sheet.names, *(name for each in file.sheet.given for name in each.binds)}
    return file.program.reach(question.names, stop=others)[0]


def _is_right_alone(scheme: Scheme, file: File, question: Question, run: Run) -> bool:
    """Then pasting the call would show nothing."""
    case = run.failures[0].case
    if not case or run.failures[0].status == "limit" or case.group.worst_case:
        return False
    if not question.is_function or case is scheme.groups[question][0].cases[0]:
        return False
    return not run_answer(file, question, [ReadyGroup("", 0, [case])], run.lent).failure
