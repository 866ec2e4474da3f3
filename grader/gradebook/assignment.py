"""The assignment file: which questions a teacher sets, and for how many points."""

from __future__ import annotations

import os
from dataclasses import dataclass, field, replace
from pathlib import Path

import yaml

from grader.automata.subject import AUTOMATA
from grader.course import Sheet, find_course, read_sheet, sheet_ids
from grader.course.setting import Setting
from grader.course.yaml_file import FORMAT, Entry, read_yaml, suggestion
from grader.errors import UsageError
from grader.gradebook.assignment_questions import read_setting
from grader.i18n import LANGUAGES, _, set_language
from grader.judge.results import QuestionResult, Report, SheetResult
from grader.points import rounded
from grader.text import printable


@dataclass(frozen=True)
class Assignment:
    sheets: dict[str, Setting] = field(default_factory=dict)
    title: str = ""
    scale: float | None = None
    lang: str | None = None
    seed: int = 0
    course: Path | None = None

    def applied_to(self, sheet: Sheet) -> Sheet:
        return self.sheets[sheet.id].applied_to(sheet) if sheet.id in self.sheets else sheet

    def saved(self, only: list[str]) -> bytes:
        """As a file about these sheets alone, which names no folder."""
        sheets = {
            sheet_id: setting
            and {
                "questions": list(setting.points),
                "points": {number: rounded(points) for number, points in setting.points.items()},
                "bonus": sorted(setting.bonus),
            }
            for sheet_id, setting in ((each, self.sheets.get(each)) for each in only)
        }
        top = {"format": FORMAT, "title": self.title, "scale": self.scale and rounded(self.scale)}
        kept = {key: value for key, value in top.items() if value}
        return yaml.safe_dump({**kept, "sheets": sheets}, sort_keys=False).encode()


def read_assignment(path: Path, course: Path | None = None, lang: str | None = None) -> Assignment:
    """`course` and `lang` are those of the command line, which win. Sets the language."""
    if not os.path.isfile(path):
        raise UsageError(_("{path}: no such file: check the name given to --assignment", path=path))
    keys = ("title", "scale", "lang", "seed", "course")
    fields = read_yaml(path).fields(("format", "sheets"), keys)
    if "lang" in fields:
        if (written := fields["lang"].written()) not in LANGUAGES:
            fields["lang"].fail(_("use one of {choices}", choices=", ".join(LANGUAGES)))
        set_language(lang := lang or written)
    if "course" in fields and not course:
        course = _course(fields["course"])
    return Assignment(
        sheets=_settings(fields["sheets"], find_course(course)),
        title=printable(" ".join(fields["title"].written().split())) if "title" in fields else "",
        scale=_scale(fields["scale"]) if "scale" in fields else None,
        lang=lang,
        seed=fields["seed"].integer() if "seed" in fields else 0,
        course=course,
    )


def with_fixed_maximum(report: Report, is_marking: bool) -> Report:
    """All that was set is in the maximum. With a marks file, a blank proof waits for no mark."""

    def fixed(question: QuestionResult) -> QuestionResult:
        is_blank = is_marking and question.manual and not question.code
        return replace(question, is_fixed=True, status="todo" if is_blank else question.status)

    def counted(sheet: SheetResult) -> SheetResult:
        return replace(sheet, questions=tuple(map(fixed, sheet.questions)))

    rows = [replace(row, sheets=tuple(map(counted, row.sheets))) for row in report.submissions]
    return replace(report, submissions=tuple(rows))


def _course(entry: Entry) -> Path:
    folder = entry.path.parent / os.path.expanduser(entry.written().replace("\\", "/"))
    if not (os.path.isdir(folder) and sheet_ids(folder)):
        entry.fail(
            _(
                "{path} has no exercises/*.yaml: give the course's folder, starting from this file",
                path=folder,
            )
        )
    return folder


def _scale(entry: Entry) -> float:
    if not 1 <= (scale := entry.points()) <= 10**9:
        entry.fail(_("write what the mark is out of, 1 or more, such as 20"))
    return float(scale)


def _settings(entry: Entry, course: Path) -> dict[str, Setting]:
    if entry.is_empty() or not entry.node.value:
        entry.key.fail(_("no sheet is set: name one on the next line, indented, as in `  dm:`"))
    if not (known := sheet_ids(course)):
        raise UsageError(
            _("{path}: no exercises/*.yaml here: give a course's folder to --course", path=course)
        )
    settings: dict[str, Setting] = {}
    for each in entry.values():
        if (name := each.key.written()) not in known:
            each.key.fail(_("no sheet `{name}`: {fix}", name=name, fix=suggestion(name, known)))
        if name in settings:
            each.key.fail(_("the key `{key}` is repeated: keep one", key=name))
        settings[name] = read_setting(each, read_sheet(course, name, AUTOMATA))
    if all(each.bonus == each.points.keys() for each in settings.values()):
        entry.key.fail(_("every question is a bonus: set one that counts in the maximum"))
    return settings
