"""What a student is told of a failure after the deadline: its call, and what was expected."""

from __future__ import annotations

from dataclasses import replace

from grader.course import Question
from grader.i18n import _
from grader.judge.explaining.feedback import call_of, diagnosed, explain_failure
from grader.judge.explaining.questions import with_student_view
from grader.judge.marking.marks import Marking
from grader.judge.results import Mistake, QuestionResult
from grader.judge.running.answers import run_answer
from grader.judge.running.failures import Failure
from grader.judge.running.scheme import ReadyGroup
from grader.judge.running.verdicts import shown
from grader.values.printing import excerpt


def revealed(result: QuestionResult, marking: Marking, question: Question) -> QuestionResult:
    """The file's worker must never have held lent code."""
    failure, file = marking.marks[question].run.failure, marking.file
    if not (failure and failure.case) or failure.undecided:
        return with_student_view(result, marking, question)
    if not any(lent.names for lent in file.failed):  # the student's code has met no secret
        return replace(result, student_feedback=result.feedback, student_mistake=result.mistake)
    told = _alone(marking, question, failure) or _without_its_words(failure)
    parts = [explain_failure(told, file.lines), result.student_feedback]
    return replace(
        result,
        student_feedback="\n".join(filter(None, parts)),
        student_mistake=Mistake(told.reason, call_of(told.case), told.illustration),
    )


def _alone(marking: Marking, question: Question, failure: Failure) -> Failure | None:
    """The same failure with nothing lent: beside the reference, an answer could quote it."""
    scheme, file, case = marking.scheme, marking.file, failure.case
    assert case
    if failure.waited:  # the code has said nothing
        return failure
    if marking.marks[question].would_wait:
        return None
    for groups in ([ReadyGroup("", 0, [case])], scheme.groups[question]):
        run = run_answer(file, question, groups)
        again = run.failure
        if again and again.case is case and _gist(again) == _gist(failure):
            return diagnosed(scheme, file, question, run)
    return None


def _gist(failure: Failure) -> tuple[str, str, str]:
    return failure.status, failure.reason, failure.returned


def _without_its_words(failure: Failure) -> Failure:
    case = failure.case
    assert case
    expected = failure.expected
    if not expected and len(case.calls) == 1:
        expected = excerpt(shown(case.group.signature.result, case.sole_answer(case.calls[0])))
    reason = _("the answer has the right form, but is not the right one")
    if case.question.is_function or failure.status != "wrong":
        reason = _("this case fails")
    return Failure(failure.status, reason, case, expected=expected)
