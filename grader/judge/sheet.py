"""Marks one file against one sheet: it is run, then marked, then explained."""

from __future__ import annotations

from collections.abc import Sequence

from grader.attention import flagged
from grader.course import Question, Sheet
from grader.i18n import _
from grader.judge.explaining.causes import unread_code
from grader.judge.explaining.doubts import bearing_on, other_reading, warnings
from grader.judge.explaining.proofs import proof_result
from grader.judge.explaining.questions import question_result
from grader.judge.explaining.student_view import with_student_view
from grader.judge.marking.conventions import bound_by_convention, under_better_convention
from grader.judge.marking.marks import Marking
from grader.judge.results import QuestionResult, SheetResult
from grader.judge.running.loading import File
from grader.judge.running.scheme import Scheme
from grader.sandbox.launch import Sandbox
from grader.source import Program
from grader.source.reuse import Expected, Reuse, find_reuses


def mark_sheet(
    scheme: Scheme,
    text: str,
    sandbox: Sandbox,
    only: Sequence[Question] = (),
    for_students: bool = True,
    reveal: bool = False,
) -> SheetResult:
    """Without `for_students`, a failure has no `student_feedback`, which takes a new process."""
    sheet, written = scheme.sheet, Program.read(text)
    reuses = reuses_in(written, sheet)
    file = File(sheet, _undoing(written, [r for r in reuses if r.is_test]), sandbox, text)
    wanted = only or sheet.questions
    marking = _marked(scheme, file, wanted)
    changes = [reuse for reuse in reuses if not reuse.is_test]
    results = {
        q: proof_result(q, file) if q.manual else question_result(marking, q, changes)
        for q in wanted
    }
    if for_students:
        if scheme.reference:
            file.forget()
        for q in filter(marking.marks.__contains__, wanted):
            results[q] = with_student_view(results[q], marking, q, reveal)
    skipped = file.skipped()
    reuses = [each for each in reuses if each.statement.problem or each.statement not in skipped]
    reuses = [each for each in reuses if each.is_test or each.first not in skipped]
    if scheme.reference and not only:
        _flag_other_readings(scheme, file, reuses, results)
    return SheetResult(
        sheet.id,
        tuple(results.values()),
        warnings=warnings(file, reuses),
        attention=unread_code(sheet, file.program),
    )


def missing_sheet(sheet: Sheet) -> SheetResult:
    reason = _("this sheet was not handed in")
    results = [
        QuestionResult(q.id, q.name, status, 0, q.points, reason, reason, manual=q.manual)
        for q in sheet.questions
        for status in ["manual" if q.manual else "todo"]
    ]
    return SheetResult(sheet.id, tuple(results))


def _marked(scheme: Scheme, file: File, wanted: Sequence[Question]) -> Marking:
    """The earlier answers that these use are marked too, since a fault may be theirs."""
    questions, bound = scheme.sheet.questions, bound_by_convention(file)
    needed = {*wanted, *(() if bound.isdisjoint(wanted) else bound)}
    used = file.program.reach(name for each in needed for name in each.names)[1]
    marking = Marking(scheme, file)
    for question in questions[: max(map(questions.index, needed)) + 1]:
        if not question.manual and (question in needed or not used.isdisjoint(question.names)):
            marking.mark(question)
    return under_better_convention(marking, bound)


def reuses_in(program: Program, sheet: Sheet) -> list[Reuse]:
    expected = Expected(
        [each.names for each in sheet.questions if not each.is_function],
        [each.name for each in sheet.questions if each.is_function],
        {name for each in sheet.questions for name in each.parameters},
        sheet.given,
    )
    return find_reuses(program, expected)


def _undoing(program: Program, tests: Sequence[Reuse]) -> Program:
    undone = {(reuse.name, reuse.statement) for reuse in tests}
    return program if undone == program.undone else Program(program.statements, undone)


def _flag_other_readings(
    scheme: Scheme, file: File, reuses: list[Reuse], results: dict[Question, QuestionResult]
) -> None:
    """Flags the marks that hang on what was taken for test code. It never changes one."""
    tests = [reuse for reuse in reuses if reuse.is_test]
    changes = [reuse for reuse in reuses if not reuse.is_test]
    for doubtful, undone in ((tests, []), (changes, reuses)):
        if not doubtful:
            continue
        other = File(file.sheet, _undoing(file.program, undone), file.sandbox, file.text)
        for question, mark in _marked(scheme, other, file.sheet.questions).marks.items():
            result, score = results[question], mark.run.score
            # A change that counts, and earns more, is right as Python runs it.
            if score > result.score or (score < result.score and doubtful is tests):
                causes = bearing_on(file.program, question, doubtful) or doubtful
                item = other_reading(causes, result.score, score)
                results[question] = flagged(result, item)
