"""What a student is told of a failure: no secret, and no hidden case until they are revealed.

Beside a secret an answer could quote it, so its words come only from a new run, with nothing lent.
"""

from __future__ import annotations

from dataclasses import replace

from grader.course import Question
from grader.i18n import _, about
from grader.judge.explaining.feedback import call_of, diagnosed, explain_failure, slips_in
from grader.judge.marking.marks import Marking
from grader.judge.results import Mistake, QuestionResult
from grader.judge.running.answers import run_answer
from grader.judge.running.failures import Failure
from grader.judge.running.scheme import ReadyGroup
from grader.judge.running.verdicts import shown
from grader.values.printing import excerpt


def with_student_view(
    result: QuestionResult, marking: Marking, question: Question, reveal: bool
) -> QuestionResult:
    """The file's worker must never have held lent code nor, unless `reveal`, a hidden case."""
    failure, file = marking.marks[question].run.failure, marking.file
    if not failure:
        return result
    if reveal and failure.case and not failure.undecided:
        if not any(lent.names for lent in file.failed):  # the student's code has met no secret
            return replace(result, student_feedback=result.feedback, student_mistake=result.mistake)
        told = _revealed(marking, question, failure)
        text = explain_failure(told, file.lines)
        mistake = Mistake(told.reason, call_of(told.case), told.illustration)
    elif marking.scheme.reference:
        text, mistake = _from_examples(marking, question), None
    else:  # there is no secret
        return replace(result, student_feedback=result.feedback)
    text = "\n".join(filter(None, [text, result.student_feedback]))
    return replace(result, student_feedback=text, student_mistake=mistake)


def _from_examples(marking: Marking, question: Question) -> str:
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


def _revealed(marking: Marking, question: Question, failure: Failure) -> Failure:
    """The same failure from a new run; or else its case alone, without the answer's words."""
    scheme, file, case = marking.scheme, marking.file, failure.case
    assert case
    if failure.waited:  # the code has said nothing
        return failure
    if not marking.marks[question].would_wait:
        gist = (failure.status, failure.reason, failure.returned, case)
        for groups in ([ReadyGroup("", 0, [case])], scheme.groups[question]):
            run = run_answer(file, question, groups)
            again = run.failure
            if again and (again.status, again.reason, again.returned, again.case) == gist:
                return diagnosed(scheme, file, question, run) or again
    expected = failure.expected
    if not expected and len(case.calls) == 1:
        expected = excerpt(shown(case.group.signature.result, case.sole_answer(case.calls[0])))
    reason = _("the answer has the right form, but is not the right one")
    if case.question.is_function or failure.status != "wrong":
        reason = _("this case fails")
    return Failure(failure.status, reason, case, expected=expected)
