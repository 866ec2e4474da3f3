"""Merges the teacher's marks into a report: of proofs, overrides, bonuses and penalties."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace

from grader.attention import Attention
from grader.gradebook.adjustments import is_adjustment, read_adjustment
from grader.gradebook.changes import doubts, unchecked
from grader.gradebook.marks_file import Line
from grader.gradebook.matching import Students, find_question
from grader.gradebook.spelling import plain
from grader.i18n import _
from grader.judge.results import Adjustment, QuestionResult, Report, SheetResult, SubmissionResult
from grader.points import Points, exact, rounded
from grader.reports.spreadsheet import read_number
from grader.text import printable

Key = tuple[str, str, str]  # a student's label, a sheet and a question


@dataclass(frozen=True)
class Entered:
    mark: Points | None
    comment: str
    doubts: tuple[Attention, ...] = field(compare=False)


def _exact_mark(number: float, question: QuestionResult) -> Points:
    """A maximum that is shown rounded, such as 1.1667, is earned by typing what is shown."""
    return question.max_score if rounded(number) == rounded(question.max_score) else exact(number)


def _entered(line: Line, sheet_id: str, question: QuestionResult) -> Entered:
    text, number = line.mark(), read_number(line["mark"])
    if text and number is None:
        line.fail(_("the mark `{text}` is not a number: write one such as 1 or 0.5", text=text))
    mark = None if number is None else _exact_mark(number, question)
    if mark is not None and not 0 <= mark <= question.max_score:
        line.fail(
            _(
                "{mark} is out of range: give `{name}` a mark from 0 to {most}",
                mark=text,
                name=question.name,
                most=question.max_score,
            )
        )
    items = () if mark is None else doubts(line, sheet_id, question, mark)
    return Entered(mark, printable(line["comment"]), items)


def _filled(
    report: Report, lines: list[Line], left_out: Collection[str]
) -> Iterator[tuple[Line, SubmissionResult]]:
    students, skipped = Students(report), set(map(plain, left_out))
    for line in lines:
        is_filled = line["mark"] or line["comment"]
        if not is_filled or plain(line["sheet"]) in skipped or students.skips(line):
            continue
        if len(line.cells) > len(line.table.titles) and not line.table.is_tab:
            line.fail(_("it has more cells than the header: put a mark like 1,5 in quotes"))
        yield line, students.find(line)


def _entries(filled: list[tuple[Line, SubmissionResult]]) -> dict[Key, Entered]:
    entries: dict[Key, Entered] = {}
    for line, row in filled:
        if is_adjustment(line, row):
            continue
        sheet_id, question = find_question(line, row)
        entered = _entered(line, sheet_id, question)
        if entries.setdefault((row.label, sheet_id, question.id), entered) != entered:
            line.fail(
                _("an earlier row also marks `{name}` for them: keep one", name=question.name)
            )
    return entries


def _adjusted(row: SubmissionResult, lines: list[Line], scale: float | None) -> SubmissionResult:
    found: list[Adjustment] = []
    for line in lines:
        if line["mark"] and is_adjustment(line, row):
            if (adjustment := read_adjustment(line, scale)) in found:
                line.fail(_("an earlier row gives them the same, for the same reason: keep one"))
            found.append(adjustment)
    return replace(row, adjustments=tuple(found))


def _apply(question: QuestionResult, entered: Entered) -> QuestionResult:
    notes = [_("teacher's comment: {comment}", comment=entered.comment)] * bool(entered.comment)
    if (mark := entered.mark) is not None:
        status = question.status if question.failed else "wrong"
        if mark == question.max_score:  # 0 out of 0 does not make a wrong answer right
            status = "passed" if mark or question.manual else question.status
        if question.manual:
            question = replace(question, feedback="", student_feedback="")
        else:
            notes.insert(0, _("mark set by the teacher, in place of {n}", n=question.score))
        question = replace(
            question,
            status=status,
            score=mark,
            attention=entered.doubts,  # the mark settles the judge's own
        )
    return replace(
        question,
        feedback="\n".join(filter(None, [*notes, question.feedback])),
        student_feedback="\n".join(filter(None, [*notes, question.student_feedback])),
    )


def merge(report: Report, lines: list[Line], left_out: Collection[str]) -> Report:
    """`left_out` are the course's sheets that this run does not grade: their rows are skipped."""
    filled = list(_filled(report, lines, left_out))
    entries = _entries(filled)
    own: dict[str, list[Line]] = {}
    for line, row in filled:
        own.setdefault(row.label, []).append(line)
    settled = {key for key, entered in entries.items() if entered.mark is not None}
    begun = {key[1:] for key in settled}

    def still_open(label: str, items: tuple[Attention, ...], sheet: str) -> tuple[Attention, ...]:
        return tuple(i for i in items if (label, i.sheet or sheet, i.question) not in settled)

    def marked(row: SubmissionResult, sheet: SheetResult) -> SheetResult:
        questions = []
        for question in sheet.questions:
            # Otherwise leaving a proof blank would lower the maximum, and raise the mark.
            if question.manual and not question.code and (sheet.id, question.id) in begun:
                question = replace(question, status="todo")
            entered = entries.get((row.label, sheet.id, question.id))
            questions.append(_apply(question, entered) if entered else question)
        attention = still_open(row.label, sheet.attention, sheet.id)
        return replace(sheet, questions=tuple(questions), attention=attention)

    rows = [
        replace(
            row,
            sheets=tuple(marked(row, sheet) for sheet in row.sheets),
            attention=still_open(row.label, row.attention, ""),
        )
        for row in report.submissions
    ]
    rows = [_adjusted(row, own.get(row.label, []), report.scale) for row in rows]
    attention = (*report.attention, *unchecked(lines), *_unwritten(rows))
    return replace(report, submissions=tuple(rows), attention=attention)


def _unwritten(rows: list[SubmissionResult]) -> Iterator[Attention]:
    """The proofs that nobody wrote, in a sheet whose other proofs are being marked."""
    for sheets in zip(*(row.sheets for row in rows), strict=True):
        proofs = [q for q in zip(*(s.questions for s in sheets), strict=True) if q[0].manual]
        unmarked = [each for each in proofs if all(q.status == "manual" for q in each)]
        blank = [each[0] for each in unmarked if not any(q.code for q in each)]
        if len(unmarked) < len(proofs) and (points := sum(q.max_score for q in blank)):
            assumed = _(
                "nobody wrote {names}: the maximum is lower by {points}",
                names=", ".join(q.name for q in blank if q.max_score),
                points=points,
            )
            fix = _("to count such a proof for everyone, give one student 0 for it (--marks)")
            yield Attention("proof-unwritten", assumed, fix, sheets[0].id)


def flag_waiting(report: Report, is_fixed: bool) -> Report:
    """The written proofs that have no mark: by student, once the marking has begun."""
    fix = _("mark them in the file that --proofs writes, and give that file to --marks")

    def proofs(row: SubmissionResult) -> list[QuestionResult]:
        return [q for sheet in row.sheets for q in sheet.questions if q.manual]

    def waiting(row: SubmissionResult) -> list[str]:
        return [proof.name for proof in proofs(row) if proof.status == "manual" and proof.code]

    def flagged(items: tuple[Attention, ...], which: str) -> tuple[Attention, ...]:
        if is_fixed:
            assumed = _("proofs with no mark yet, which count 0 for now: {which}", which=which)
        else:
            assumed = _("proofs with no mark yet, left out of the totals: {which}", which=which)
        return (*items, Attention("proofs-waiting", assumed, fix)) if which else items

    if all(proof.status == "manual" for row in report.submissions for proof in proofs(row)):
        count = sum(len(waiting(row)) for row in report.submissions)
        return replace(report, attention=flagged(report.attention, str(count or "")))
    rows = [
        replace(row, attention=flagged(row.attention, ", ".join(waiting(row))))
        for row in report.submissions
    ]
    return replace(report, submissions=tuple(rows))
