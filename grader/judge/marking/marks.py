"""Marks one file against one sheet, so that a mistake is paid once."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import replace
from typing import NamedTuple

from grader.attention import Attention
from grader.course import Question, Sheet
from grader.i18n import _
from grader.judge.explaining.causes import unread_code
from grader.judge.explaining.doubts import (
    bearing_on,
    guesses,
    in_main_block,
    only_in_main_block,
    other_reading,
    reuses_in,
    told,
    unread,
)
from grader.judge.explaining.feedback import call_of, explain_failure, for_student
from grader.judge.explaining.proofs import proof_result
from grader.judge.marking.conventions import builders
from grader.judge.marking.costs import with_cost
from grader.judge.marking.upper_bounds import with_growth
from grader.judge.results import Mistake, QuestionResult, SheetResult
from grader.judge.running.absent import obstacle, skipped, warnings, with_cause
from grader.judge.running.answers import Attempt, all_groups, attempt, passes_quickly
from grader.judge.running.failures import Failure
from grader.judge.running.loading import NO_LOAN, Bench, Loan
from grader.judge.running.scheme import ReadyGroup, Scheme
from grader.points import Points
from grader.sandbox.launch import Sandbox
from grader.source import Program
from grader.source.reuse import Reuse
from grader.source.traits import without_docstring
from grader.text import printable

SECOND_TRY = 0.1  # of the time limit, for an attempt that is all but sure to loop again
MOST_WARNINGS = 10


def mark_sheet(
    key: Scheme, text: str, sandbox: Sandbox, only: Sequence[Question] = ()
) -> SheetResult:
    written = Program.read(text)
    reuses = reuses_in(key.sheet, written)
    marking = Marking(key, text, _undoing(written, [r for r in reuses if r.is_test]), sandbox)
    marking.changes = [reuse for reuse in reuses if not reuse.is_test]
    wanted = only or key.sheet.questions
    bound = _bound_by_convention(key.sheet, marking.program)
    needed = {*wanted, *(() if bound.isdisjoint(wanted) else bound)}
    # The earlier answers that they use are marked too, since a fault may be theirs.
    used = marking.program.reach(name for each in needed for name in each.names)[1]
    last = max(map(key.sheet.questions.index, needed))
    marked = {
        question: marking.mark(question)
        for question in key.sheet.questions[: last + 1]
        if question in needed or not used.isdisjoint(question.names)
    }
    marking, marked = _under_better_convention(marking, marked, bound)
    if key.reference:
        marking.bench.forget()
    results = [marking.result(question, marked[question]) for question in wanted]
    bench, lost = marking.bench, skipped(marking.bench)
    reuses = [each for each in reuses if each.statement.problem or each.statement not in lost]
    reuses = [each for each in reuses if each.is_test or each.first not in lost]
    if key.reference and not only:
        results = _with_other_readings(marking, reuses, results)
    found = [printable(told(reuse)) for reuse in reuses]
    found += [in_main_block(*each) for each in only_in_main_block(bench, key.sheet.names)]
    found += warnings(bench)
    if len(found) > MOST_WARNINGS:
        found[MOST_WARNINGS:] = [_("and {n} more", n=len(found) - MOST_WARNINGS)]
    attention = (*unread_code(key.sheet, marking.program), *unread(bench))
    return SheetResult(key.sheet.id, tuple(results), warnings=tuple(found), attention=attention)


def _bound_by_convention(sheet: Sheet, program: Program) -> set[Question]:
    """The answers that build values with two conventions, or call those that do."""
    names = set(builders(sheet))
    return {q for q in sheet.questions if names and names & program.reach(q.names)[1]}


def _under_better_convention(
    first: Marking, marked: Marked, bound: set[Question]
) -> tuple[Marking, Marked]:
    """One convention holds for a whole file: the one that loses fewer points, then questions."""

    def failures(marks: Marked) -> dict[Question, Attempt]:
        found = {q: tried.counted for q, tried in marks.items() if tried and q in bound}
        return {q: counted for q, counted in found.items() if counted.failure}

    def loss(marks: Marked) -> tuple[Points, int]:
        failed = failures(marks)
        return sum(q.points - counted.score for q, counted in failed.items()), len(failed)

    if all(each.failure and each.failure.status == "todo" for each in failures(marked).values()):
        return first, marked
    second, again = first.restarted(first.key.under_other_convention), Marked()
    for question, tried in marked.items():
        if question in bound:
            again[question] = second.mark(question, looped=bool(tried and tried.counted.waited))
        else:
            again[question] = tried
            second.take_over(first, question)
        if loss(again) >= loss(marked):
            return first, marked
    return second, again


def _undoing(program: Program, tests: Sequence[Reuse]) -> Program:
    undone = {(reuse.name, reuse.statement) for reuse in tests}
    return program if undone == program.undone else Program(program.statements, undone)


def _with_other_readings(
    marking: Marking, reuses: list[Reuse], results: list[QuestionResult]
) -> list[QuestionResult]:
    """Flags the marks that hang on what was taken for test code. It never changes one."""
    key, program = marking.key, marking.program
    tests = [reuse for reuse in reuses if reuse.is_test]
    changes = [reuse for reuse in reuses if not reuse.is_test]
    for doubtful, undone in ((tests, []), (changes, reuses)):
        if not doubtful:
            continue
        text, sandbox = "\n".join(marking.lines), marking.bench.sandbox
        other = Marking(key, text, _undoing(program, undone), sandbox)
        for at, question in enumerate(key.sheet.questions):
            result, tried = results[at], other.mark(question)
            if not tried or tried.counted.score == result.score:
                continue
            if doubtful is changes and tried.counted.score < result.score:
                continue  # it is right as Python runs it
            causes = bearing_on(program, question, doubtful) or doubtful
            item = other_reading(key.sheet, question, causes, result.score, tried.counted.score)
            results[at] = replace(result, attention=(*result.attention, item))
    return results


def missing_sheet(sheet: Sheet) -> SheetResult:
    reason = _("this sheet was not handed in")
    results = [
        QuestionResult(
            q.id,
            q.name,
            "manual" if q.manual else "todo",
            0,
            q.points,
            reason,
            reason,
            manual=q.manual,
        )
        for q in sheet.questions
    ]
    return SheetResult(sheet.id, tuple(results))


class Attempts(NamedTuple):
    counted: Attempt  # the better one
    own: Attempt  # with no loan, if that had to be tried
    faulty: set[str]  # the earlier answers that it uses, and that failed


Marked = dict[Question, Attempts | None]


class Marking:
    def __init__(self, key: Scheme, text: str, program: Program, sandbox: Sandbox) -> None:
        self.key, self.lines = key, text.split("\n")
        self.program = program
        self.changes: list[Reuse] = []  # reuses of a name that count, as they do in Python
        self.bench = Bench(key.sheet, self.program, sandbox)
        self.bench.load()
        self.faulty: set[str] = set()  # earlier answers to replace by the reference's
        self.looping: set[str] = set()
        self.sound: set[str] = set()  # those that are right, and use no faulty one

    def restarted(self, key: Scheme) -> Marking:
        """The same file on the same bench, with nothing marked yet."""
        other = copy(self)
        other.key, other.faulty, other.looping, other.sound = key, set(), set(), set()
        return other

    def take_over(self, other: Marking, question: Question) -> None:
        """Keeps what another marking found out about this answer."""
        self.faulty |= other.faulty.intersection(question.names)
        self.looping |= other.looping.intersection(question.names)
        self.sound |= other.sound.intersection(question.names)

    def mark(self, question: Question, looped: bool = False) -> Attempts | None:
        if question.manual:
            return None
        used: set[str] = set()
        if self.faulty:
            used = self.program.reach(question.names, stop=self.faulty)[1] & self.faulty
        loan = self.key.loan(question, used, self.sound)
        doomed = bool(used & self.looping)  # unless the loan mends it
        hurried = looped or (doomed and not loan.names)
        counted = own = self.attempt(question, loan, SECOND_TRY if hurried else 1)
        if counted.failure and loan.names:
            slow = counted.waited or doomed
            own = self.attempt(question, NO_LOAN, SECOND_TRY if slow else 1)
            counted = own if own.merit > counted.merit else counted
        counted = with_cost(self.key, self.bench, question, counted, self.lines, self.faulty)
        if counted.failure or (loan.names and not counted.lent):
            self.faulty.update(question.names)
            if counted.waited or doomed:
                self.looping.update(question.names)
        elif not used:
            self.sound.update(question.names)
        return Attempts(counted, own, used)

    def attempt(self, question: Question, loan: Loan, share: float = 1) -> Attempt:
        bench, trials = self.bench, self.key.groups[question]
        if loan not in bench.failed:
            bench.load(loan)
        if failure := obstacle(bench, question, loan):
            own = obstacle(bench, question, NO_LOAN) if failure.status != "forbidden" else None
            return Attempt(all_groups(trials, "skipped"), own or failure)
        if share == 1 and passes_quickly(bench, question, trials, loan):
            tried = Attempt(all_groups(trials, "passed"), lent=loan.names)
        else:
            tried = attempt(bench, question, trials, loan, share)
        return self.explained(question, with_growth(bench, trials, loan, tried), loan)

    def explained(self, question: Question, tried: Attempt, loan: Loan) -> Attempt:
        if not tried.failure or tried.failure.undecided:
            return tried
        failure = tried.failure
        if failure.raised == "NotImplementedError" and self.is_inside(question, failure):
            failure = replace(failure, status="todo", reason=_("not answered yet"))
        return replace(tried, failure=with_cause(self.bench, question, failure, loan))

    def is_inside(self, question: Question, failure: Failure) -> bool:
        definition = self.program.definition(question.names[0])
        if not definition or not failure.lines:
            return False
        return 0 <= failure.lines[-1] - definition.line <= definition.text.count("\n")

    def retold(self, question: Question, tried: Attempts) -> Failure | None:
        """The failure on a public example, from a process that holds no hidden case and no loan."""
        counted, own = tried.counted.failure, tried.own.failure
        probe = counted.case if counted else None
        if not (probe and probe.public and own and own.case is probe):
            return None
        if own.waited or not self.key.reference:  # it said nothing, or there is no secret
            return own
        probes = self.key.groups[question][0].cases
        examples = [ReadyGroup("", 0, probes[: probes.index(probe) + 1])]
        return self.explained(
            question, attempt(self.bench, question, examples, NO_LOAN), NO_LOAN
        ).failure

    def result(self, question: Question, tried: Attempts | None) -> QuestionResult:
        if not tried:
            return proof_result(self.key.sheet, question, self.program, self.lines)
        counted, used = tried.counted, tried.faulty
        failure, notes = counted.failure, []
        definition = self.program.definition(question.names[0])
        if counted.lent:
            notes.append(_("graded with the reference's {names}", names=", ".join(counted.lent)))
        elif failure and failure.status != "todo" and used and not self.key.reference:
            first = next(name for name in self.key.sheet.names if name in used)
            notes.append(_("it uses `{name}`, which is not right yet: mend that first", name=first))
        if failure:
            notes += map(told, bearing_on(self.program, question, self.changes)[:3])
        note = "\n".join(notes)
        passed = QuestionResult(
            question.id,
            question.name,
            "passed",
            counted.score,
            question.points,
            feedback=note,
            student_feedback=note,
            groups=counted.groups,
            lent=counted.lent,
            line=definition.line if definition else 0,
            attention=(*guesses(self.bench, question, failure), *counted.attention),
        )
        if not failure:
            return passed
        reason = printable(failure.reason.partition("\n")[0])
        if failure.undecided:
            assumed = _("the check broke down on this answer, which has no mark: {why}", why=reason)
            fix = _("mend the check and grade again, or give the question your own mark (--marks)")
            item = Attention("check-failed", assumed, fix, self.key.sheet.id, question.id)
            passed = replace(passed, attention=(*passed.attention, item))
        mistake = Mistake(reason, call_of(failure.case), failure.illustration)
        return replace(
            passed,
            status=failure.status,
            feedback="\n".join([explain_failure(failure, self.lines), *notes]),
            student_feedback="\n".join(
                [for_student(counted, self.retold(question, tried), self.lines), *notes]
            ),
            line=failure.lines[0] if failure.lines and not failure.case else passed.line,
            code="" if failure.status == "todo" else self.code(question),
            mistake=None if failure.undecided else mistake,
        )

    def code(self, question: Question) -> str:
        """The answer and its helpers, without the other answers and the given code."""
        sheet = self.key.sheet
        others = {*sheet.names, *(name for each in sheet.given for name in each.binds)}
        statements = self.program.reach(question.names, stop=others)[0]
        return printable("\n\n".join(map(without_docstring, statements)))
