"""The result of one question in full, for the teacher."""

from __future__ import annotations

from dataclasses import replace

from grader.course import Question
from grader.i18n import _
from grader.judge.explaining.doubts import bearing_on, doubts_on, told
from grader.judge.explaining.feedback import call_of, diagnosed, explain_failure, own_statements
from grader.judge.marking.marks import Marking
from grader.judge.results import Mistake, QuestionResult
from grader.source.reuse import Reuse
from grader.source.traits import without_docstring
from grader.text import printable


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
    code = map(without_docstring, own_statements(file, question))
    return replace(
        result,
        status=failure.status,
        feedback="\n".join([explain_failure(failure, file.lines), *notes]),
        line=failure.lines[0] if failure.lines and not failure.case else result.line,
        code="" if failure.status == "todo" else printable("\n\n".join(code)),
        mistake=None if failure.undecided else mistake,
    )
