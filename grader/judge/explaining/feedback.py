"""A failure as a few lines of text, with what is known of its cause."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from grader.course import Question
from grader.i18n import _
from grader.judge.running.answers import Run, run_answer
from grader.judge.running.cases import ReadyCase
from grader.judge.running.failures import Failure
from grader.judge.running.loading import File
from grader.judge.running.scheme import ReadyGroup, Scheme
from grader.source.traits import may_remember
from grader.text import printable
from grader.values.printing import WIDTH, call_text, excerpt

PRINTED_LINES = 10
LABEL = 9  # columns
LONGEST_CALL = 5000  # characters: nobody reads or pastes more, and a large case can have millions


def call_of(case: ReadyCase | None) -> str:
    if not case or not case.question.is_function:
        return ""
    text = call_text(case.question.name, [call.args for call in case.calls])
    return text[:LONGEST_CALL] + "..." * (len(text) > LONGEST_CALL)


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
    if not (failure and failure.case) or failure.undecided:
        return failure
    if failure.raised == "NotImplementedError" and _is_inside(file, question, failure):
        failure = replace(failure, status="todo", reason=_("not answered yet"))
    needed, skipped = file.program.reach(question.names, stop=run.lent.names)[0], file.skipped()
    causes = [skipped[statement] for statement in needed if statement in skipped]
    for cause in causes:
        if cause.raised == "SyntaxError":
            return cause
    notes = [_("skipped {reason}", reason=cause.reason) for cause in causes[:3]]
    if may_run and any(map(may_remember, needed)) and _is_right_alone(scheme, file, run):
        advice = _("this happens only after other calls: a global or a default argument is kept")
        notes.insert(0, advice)
    return replace(failure, reason="\n".join([failure.reason, *notes]))


def _is_inside(file: File, question: Question, failure: Failure) -> bool:
    definition = file.program.definition(question.names[0])
    if not definition or not failure.lines:
        return False
    return 0 <= failure.lines[-1] - definition.line <= definition.text.count("\n")


def _is_right_alone(scheme: Scheme, file: File, run: Run) -> bool:
    """Then pasting the call would show nothing."""
    case = run.failures[0].case
    if not case or run.failures[0].status == "limit" or case.group.worst_case:
        return False
    if not case.question.is_function or case is scheme.groups[case.question][0].cases[0]:
        return False
    return not run_answer(file, case.question, [ReadyGroup("", 0, [case])], run.lent).failure
