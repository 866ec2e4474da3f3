"""The one result model. Every report is a view of it."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from fractions import Fraction

from grader.attention import Attention
from grader.points import Points, exact, rounded
from grader.types.illustration import Illustration


@dataclass(frozen=True, slots=True)
class GroupResult:
    name: str
    points: Points
    verdict: str  # passed, failed or skipped


@dataclass(frozen=True, slots=True)
class Mistake:
    """The smallest failing case and what went wrong on it: equal for students who erred alike."""

    reason: str
    call: str = ""
    illustration: Illustration | None = None


@dataclass(frozen=True, slots=True)
class QuestionResult:
    id: str
    name: str
    status: str  # passed, wrong, error, limit, forbidden, todo or manual
    score: Points
    max_score: Points
    feedback: str = ""
    student_feedback: str = ""  # tells nothing of the hidden cases, until they are revealed
    groups: tuple[GroupResult, ...] = ()
    lent: tuple[str, ...] = ()
    line: int = 0
    code: str = ""  # of an answer that failed, or the text of one that the teacher marks
    mistake: Mistake | None = None
    manual: bool = False
    attention: tuple[Attention, ...] = ()
    bonus: bool = False
    student_mistake: Mistake | None = None  # once the hidden cases are revealed
    is_fixed: bool = False  # by an assignment: it is in the maximum even before it has a mark

    @property
    def failed(self) -> bool:
        return self.status not in ("passed", "manual")

    @property
    def left_out(self) -> bool:
        """A bonus or a question of no points is optional: leaving it blank turns nothing red."""
        return self.status == "todo" and (self.bonus or not self.max_score)

    @property
    def counted(self) -> Points:
        """What it adds to the maximum."""
        is_out = self.bonus or (self.status == "manual" and not self.is_fixed)
        return 0 if is_out else self.max_score


@dataclass(frozen=True, slots=True)
class SheetResult:
    id: str
    questions: tuple[QuestionResult, ...]
    file: str = ""  # "" if it was not handed in
    path: str = ""
    digest: str = ""
    warnings: tuple[str, ...] = ()
    attention: tuple[Attention, ...] = ()

    @property
    def score(self) -> Points:
        return sum(question.score for question in self.questions)

    @property
    def max_score(self) -> Points:
        return sum(question.counted for question in self.questions)


@dataclass(frozen=True, slots=True)
class Adjustment:
    """A bonus, or a penalty if the amount is negative."""

    amount: Points
    unit: str  # points, mark or percent
    reason: str
    out_of: Points | None = None  # what the maximum is worth in that unit; None for points

    def points(self, max_score: Points) -> Points:
        return Fraction(self.amount) * max_score / self.out_of if self.out_of else self.amount


@dataclass(frozen=True, slots=True)
class SubmissionResult:
    name: str
    sheets: tuple[SheetResult, ...]
    notes: tuple[str, ...] = ()
    id: str = ""
    platform: str = ""
    attention: tuple[Attention, ...] = ()
    adjustments: tuple[Adjustment, ...] = ()

    @property
    def earned(self) -> Points:
        """Before any bonus or penalty. Bonus questions make up for lost points, and no more."""
        return min(sum(sheet.score for sheet in self.sheets), self.max_score)

    @property
    def added(self) -> Points:
        return sum(each.points(self.max_score) for each in self.adjustments)

    @property
    def score(self) -> Points:
        return min(max(self.earned + self.added, 0), self.max_score)

    @property
    def max_score(self) -> Points:
        return sum(sheet.max_score for sheet in self.sheets)

    def so_far(self) -> SubmissionResult:
        """Out of the questions that have a mark: CI cannot wait for the teacher."""
        sheets = [
            replace(sheet, questions=tuple(q for q in sheet.questions if q.status != "manual"))
            for sheet in self.sheets
        ]
        return replace(self, sheets=tuple(sheets))

    @property
    def label(self) -> str:
        return f"{self.name} ({self.id})" if self.id else self.name

    @property
    def all_attention(self) -> list[Attention]:
        """Its own items, then those of its sheets and questions, each with its place."""
        found = list(self.attention)
        for sheet in self.sheets:
            found += [replace(item, sheet=sheet.id) for item in sheet.attention]
            for each in sheet.questions:
                found += [
                    replace(item, sheet=sheet.id, question=each.id) for item in each.attention
                ]
        return found

    def out_of(self, scale: float) -> float:
        if not self.max_score:
            return 0.0
        return round(float(exact(scale) * self.score / self.max_score), 2)

    def reaches(self, percent: float) -> bool:
        """Three marks of 0.33333 are shown as 1, and count as much."""
        score = max(self.score, exact(rounded(self.score)))
        return bool(self.max_score) and 100 * score >= exact(percent) * self.max_score


@dataclass(frozen=True, slots=True)
class Report:
    submissions: tuple[SubmissionResult, ...]
    seed: int
    course_digest: str
    isolation: str
    scale: float | None = None
    audience: str = "teacher"
    attention: tuple[Attention, ...] = ()  # about the run, rather than one student
    # What the teacher marks against: by the ids of a sheet and a question, then by language.
    model_answers: dict[tuple[str, str], dict[str, str]] = field(default_factory=dict)
    title: str = ""  # of the assignment

    def for_students(self) -> Report:
        """Without what could tell of the solutions, unrevealed cases or other students."""

        def public(sheet: SheetResult) -> SheetResult:
            questions = [
                replace(
                    each, feedback=each.student_feedback, mistake=each.student_mistake, attention=()
                )
                for each in sheet.questions
            ]
            return replace(sheet, questions=tuple(questions), attention=())

        rows = [
            replace(row, sheets=tuple(map(public, row.sheets)), attention=())
            for row in self.submissions
        ]
        return replace(
            self, submissions=tuple(rows), audience="student", attention=(), model_answers={}
        )
