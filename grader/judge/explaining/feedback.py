"""A failure as a few lines of text: for the teacher in full, for the student without secrets."""

from __future__ import annotations

from collections.abc import Sequence

from grader.i18n import _, about
from grader.judge.running.answers import Attempt
from grader.judge.running.cases import ReadyCase
from grader.judge.running.failures import Failure
from grader.judge.running.verdicts import shown
from grader.text import printable
from grader.values.printing import WIDTH, call_text, excerpt

PRINTED_LINES = 10
LABEL = 9  # columns


def call_of(case: ReadyCase | None) -> str:
    if not case or not case.question.is_function:
        return ""
    return call_text(case.question.name, [call.args for call in case.calls])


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


def for_student(counted: Attempt, retold: Failure | None, source: Sequence[str]) -> str:
    """The student's code is quoted only from `retold`, whose worker never held a secret."""
    failure = counted.failure
    if not failure:
        return ""
    case = failure.case
    if failure.undecided:
        return _("the course could not judge this answer: your teacher will mark it")
    if case and not case.public:
        verdicts = {"passed": _("passed"), "failed": _("failed"), "skipped": _("not run")}
        lines = [_("the public examples pass, but not all the hidden cases")]
        if not case.question.is_function:
            return _("the answer has the right form, but is not the right one")
        return "\n".join(lines + [about(verdicts[g.verdict], g.name) for g in counted.groups])
    if retold:
        return explain_failure(retold, source)
    if case:
        expected = excerpt(shown(case.group.signature.result, case.sole_answer(case.calls[0])))
        failure = Failure(failure.status, _("this example fails"), case, expected=expected)
    return explain_failure(failure, source)
