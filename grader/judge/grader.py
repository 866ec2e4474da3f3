"""Grades submissions against a course."""

from __future__ import annotations

from contextlib import AbstractContextManager
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from grader.course import Outline, Sheet, read_outlines, read_sheet
from grader.i18n import language, set_language
from grader.judge.key import Key, full_key
from grader.judge.marking import mark_sheet, missing_sheet
from grader.judge.results import SheetResult, SubmissionResult
from grader.sandbox.launch import Sandbox, open_sandbox
from grader.submissions import Submission


@dataclass(frozen=True)
class Settings:
    course: Path
    seed: int = 0
    portable: bool = False
    secrets: tuple[Path, ...] = ()  # what workers must not read, beside the course


class Grader(AbstractContextManager["Grader"]):
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.sheets: dict[str, Sheet] = {}
        self.keys: dict[str, Key] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return _revive, (self.settings, language())  # a new process prepares its own keys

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
            self.sheets[sheet_id] = read_sheet(self.settings.course, sheet_id)
        return self.sheets[sheet_id]

    def key(self, sheet_id: str) -> Key:
        if sheet_id not in self.keys:
            self.keys[sheet_id] = full_key(self.sheet(sheet_id), self.settings.seed, self.sandbox)
        return self.keys[sheet_id]

    def grade_text(self, sheet_id: str, text: str) -> SheetResult:
        return mark_sheet(self.key(sheet_id), text, self.sandbox)

    def grade(self, submission: Submission, sheet_ids: list[str]) -> SubmissionResult:
        sheets = []
        for sheet_id in sheet_ids:
            if not (source := submission.sources.get(sheet_id)):
                sheets.append(missing_sheet(self.sheet(sheet_id)))
                continue
            marked = self.grade_text(sheet_id, source.text)
            marked = replace(marked, file=source.file, path=source.path, digest=source.digest)
            marked = replace(marked, attention=source.attention + marked.attention)
            sheets.append(replace(marked, warnings=source.notes + marked.warnings))
        return SubmissionResult(
            submission.name,
            tuple(sheets),
            submission.notes,
            submission.id,
            submission.platform,
            attention=submission.attention,
        )


def _revive(settings: Settings, lang: str) -> Grader:
    set_language(lang)
    return Grader(settings)
