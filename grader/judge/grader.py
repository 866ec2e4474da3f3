"""Grades submissions against a course."""

from __future__ import annotations

from contextlib import AbstractContextManager
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from grader.course import Outline, Sheet, read_outlines, read_sheet
from grader.course.setting import Setting
from grader.i18n import language, set_language
from grader.judge.explaining.causes import about_answers
from grader.judge.explaining.rivals import rival_marks
from grader.judge.explaining.second_file import with_second_files
from grader.judge.results import SheetResult, SubmissionResult
from grader.judge.running.scheme import Scheme, full_scheme
from grader.judge.sheet import mark_sheet, missing_sheet
from grader.sandbox.launch import Sandbox, open_sandbox
from grader.submissions import Source, Submission
from grader.types import Subject


@dataclass(frozen=True)
class Settings:
    course: Path
    subject: Subject
    seed: int = 0
    portable: bool = False
    secrets: tuple[Path, ...] = ()  # what workers must not read, beside the course
    sheets: dict[str, Setting] = field(default_factory=dict)  # those of an assignment
    for_students: bool = True  # whether an output needs their view of a failure
    reveal: bool = False  # whether that view may show a hidden case


class Grader(AbstractContextManager["Grader"]):
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.sheets: dict[str, Sheet] = {}
        self.schemes: dict[str, Scheme] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return _revive, (self.settings, language())  # a new process prepares its own schemes

    def __exit__(self, *_error: object) -> None:
        """Ends the workers. The grader can be used again."""
        if sandbox := vars(self).pop("sandbox", None):
            sandbox.__exit__()

    @cached_property
    def sandbox(self) -> Sandbox:
        return open_sandbox(self.settings.portable, [self.settings.course, *self.settings.secrets])

    @cached_property
    def outlines(self) -> dict[str, Outline]:
        return read_outlines(self.settings.course)

    def sheet(self, sheet_id: str) -> Sheet:
        if sheet_id not in self.sheets:
            sheet = read_sheet(self.settings.course, sheet_id, self.settings.subject)
            setting = self.settings.sheets.get(sheet_id)
            self.sheets[sheet_id] = setting.applied_to(sheet) if setting else sheet
        return self.sheets[sheet_id]

    def scheme(self, sheet_id: str) -> Scheme:
        if sheet_id not in self.schemes:
            self.schemes[sheet_id] = full_scheme(
                self.sheet(sheet_id), self.settings.seed, self.sandbox
            )
        return self.schemes[sheet_id]

    def grade_text(self, sheet_id: str, text: str) -> SheetResult:
        scheme, settings = self.scheme(sheet_id), self.settings
        return mark_sheet(scheme, text, self.sandbox, (), settings.for_students, settings.reveal)

    def _grade_source(self, sheet_id: str, source: Source) -> SheetResult:
        grade = partial(self.grade_text, sheet_id)
        sheet = self.sheet(sheet_id)
        marked = with_second_files(grade(source.text), sheet, source)
        doubts = about_answers(sheet, source.attention) + rival_marks(marked, source, grade)
        return replace(
            marked,
            file=source.file,
            path=source.path,
            digest=source.digest,
            warnings=source.notes + marked.warnings,
            attention=doubts + marked.attention,
        )

    def grade(self, submission: Submission, sheet_ids: list[str]) -> SubmissionResult:
        sheets = [
            self._grade_source(sheet_id, source)
            if (source := submission.sources.get(sheet_id))
            else missing_sheet(self.sheet(sheet_id))
            for sheet_id in sheet_ids
        ]
        return SubmissionResult(
            submission.name,
            tuple(_as_set(each, self.sheet(each.id)) for each in sheets),
            submission.notes,
            submission.id,
            submission.platform,
            attention=submission.attention,
        )


def _as_set(result: SheetResult, sheet: Sheet) -> SheetResult:
    """Without a word of the questions that were not set."""
    unset = {each.id for each in sheet.questions if not each.is_set}
    bonus = {each.id for each in sheet.questions if each.bonus}
    kept = [each for each in result.questions if each.id not in unset]
    return replace(
        result,
        questions=tuple(replace(each, bonus=True) if each.id in bonus else each for each in kept),
        attention=tuple(item for item in result.attention if item.question not in unset),
    )


def _revive(settings: Settings, lang: str) -> Grader:
    set_language(lang)
    return Grader(settings)
