"""The result of one question: for the teacher in full, for the student without secrets."""

from __future__ import annotations

from dataclasses import replace

from grader.course import Question
from grader.i18n import _, about
from grader.judge.explaining.doubts import bearing_on, doubts_on, told
from grader.judge.explaining.feedback import (
    call_of,
    diagnosed,
    explain_failure,
    own_statements,
    slips_in,
)
from grader.judge.marking.marks import Marking
from grader.judge.results import Mistake, QuestionResult
from grader.judge.running.answers import run_answer
from grader.judge.running.failures import Failure
from grader.judge.running.loading import File
from grader.judge.running.scheme import ReadyGroup
from grader.judge.running.verdicts import shown
from grader.source.reuse import Reuse
from grader.source.traits import without_docstring
from grader.text import printable
from grader.values.printing import excerpt


def question_result(marking: Marking, question: Question, changes: list[Reuse]) -> QuestionResult:
    """Its `student_feedback` holds only the notes, until `with_student_view`."""
    scheme, file, mark = marking.scheme, marking.file, marking.marks[question]
    run, definition = mark.run, file.program.definition(question.names[0])
    failure = diagnosed(scheme, file, question, run)
    notes = [_("graded with the reference's {names}", names=", ".join(run.lent.names))]
    notes *= bool(run.lent.names)
    if failure and failure.status != "todo" and mark.uses and not scheme.reference:
        first = next(name for name in file.sheet.names if name in mark.uses)
        notes.append(_("it uses `{name}`, which is not right yet: mend that first", name=first))
    if mark.culprits:
        note = _(
            "it does better with the reference's {names}: that fault is paid here, and only here",
            names=", ".join(mark.culprits),
        )
        notes.append(note)
    if failure:
        notes += map(told, bearing_on(file.program, question, changes)[:3])
    result = QuestionResult(
        question.id,
        question.name,
        "passed",
        run.score,
        question.points,
        feedback="\n".join(notes),
        student_feedback="\n".join(notes),
        groups=run.groups,
        lent=run.lent.names,
        line=definition.line if definition else 0,
        attention=(*doubts_on(file, question, failure, run), *run.attention),
    )
    if not failure:
        return result
    reason = printable(failure.reason.partition("\n")[0])
    mistake = Mistake(reason, call_of(failure.case), failure.illustration)
    return replace(
        result,
        status=failure.status,
        feedback="\n".join([explain_failure(failure, file.lines), *notes]),
        line=failure.lines[0] if failure.lines and not failure.case else result.line,
        code="" if failure.status == "todo" else _code(file, question),
        mistake=None if failure.undecided else mistake,
    )


def with_student_view(
    result: QuestionResult, marking: Marking, question: Question
) -> QuestionResult:
    """The file's worker must never have held a hidden case, nor lent code."""
    if not marking.marks[question].run.failure:
        return result
    if not marking.scheme.reference:  # there is no secret
        return replace(result, student_feedback=result.feedback)
    parts = [_for_student(marking, question), result.student_feedback]
    return replace(result, student_feedback="\n".join(filter(None, parts)))


def _for_student(marking: Marking, question: Question) -> str:
    """The student's code is quoted only from a new run of the public examples."""
    scheme, file, mark = marking.scheme, marking.file, marking.marks[question]
    failure = diagnosed(scheme, file, question, mark.run, may_run=False)
    assert failure
    case = failure.case
    if failure.undecided:
        return _("the course could not judge this answer: your teacher will mark it")
    if not case or (case.public and failure.waited):  # the code has said nothing
        return explain_failure(failure, file.lines)
    if not case.public and not question.is_function:
        return _("the answer has the right form, but is not the right one")
    if not case.public:
        verdicts = {"passed": _("passed"), "failed": _("failed"), "skipped": _("not run")}
        lines = [about(verdicts[group.verdict], group.name) for group in mark.run.groups]
        lines += slips_in(file, question)
        return "\n".join([_("the public examples pass, but not all the hidden cases"), *lines])
    if not mark.would_wait:
        cases = scheme.groups[question][0].cases
        again = run_answer(file, question, [ReadyGroup("", 0, cases[: cases.index(case) + 1])])
        if again.failure and again.failure.case is case:
            retold = diagnosed(scheme, file, question, again)
            return explain_failure(retold or again.failure, file.lines)
    expected = excerpt(shown(case.group.signature.result, case.sole_answer(case.calls[0])))
    failure = Failure(failure.status, _("this example fails"), case, expected=expected)
    return explain_failure(failure, file.lines)


def _code(file: File, question: Question) -> str:
    return printable("\n\n".join(map(without_docstring, own_statements(file, question))))
