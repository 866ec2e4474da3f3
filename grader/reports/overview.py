"""A class as a whole: its marks, how each question went, and the mistakes that students share."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from statistics import mean, median

from grader.judge.results import QuestionResult, Report, SubmissionResult

BANDS = 10


@dataclass(frozen=True)
class Distribution:
    scale: float
    ranking: list[tuple[float, int]]  # each mark with its student's place in the report, best first
    bands: list[tuple[float, float, int]]  # from, up to, how many; the last includes its top
    mean: float
    median: float


@dataclass
class Tally:
    question: QuestionResult  # anyone's, for its id and name
    passed: int = 0
    failed: int = 0
    blank: int = 0
    waiting: int = 0  # written, and not marked yet

    @property
    def total(self) -> int:
        return self.passed + self.failed + self.blank + self.waiting

    @property
    def percent(self) -> int | None:
        """None until every answer has a mark, as the rate would then be too low."""
        if self.waiting or (self.question.manual and self.blank == self.total):
            return None
        return round(100 * self.passed / self.total)


@dataclass
class SharedMistake:
    sheet: str
    reason: str
    example: QuestionResult  # the first student's
    places: list[tuple[int, int, int]] = field(default_factory=list)  # student, sheet, question


def status(question: QuestionResult) -> str:
    """A proof that was left blank gives the teacher nothing to read."""
    return "todo" if question.status == "manual" and not question.code else question.status


def handed_in(row: SubmissionResult) -> bool:
    return any(sheet.file for sheet in row.sheets)


def distribution(report: Report) -> Distribution | None:
    """On the report's scale, or out of 100. Whoever handed in nothing readable is left out."""
    scale = report.scale or 100
    rows = {at: row for at, row in enumerate(report.submissions) if handed_in(row)}
    if not rows:
        return None
    ranking = sorted(((row.out_of(scale), at) for at, row in rows.items()), key=lambda x: -x[0])
    marks = [mark for mark, _at in ranking]
    found = [min(int(round(BANDS * mark / scale, 6)), BANDS - 1) for mark in marks]
    bands = [(n * scale / BANDS, (n + 1) * scale / BANDS, found.count(n)) for n in range(BANDS)]
    return Distribution(scale, ranking, bands, round(mean(marks), 2), round(median(marks), 2))


def _answers(report: Report) -> Iterator[tuple[tuple[int, int, int], str, QuestionResult]]:
    for student, row in enumerate(report.submissions):
        for part, sheet in enumerate(row.sheets):
            for at, question in enumerate(sheet.questions if sheet.file else ()):
                yield (student, part, at), sheet.id, question


def tallies(report: Report) -> dict[str, dict[str, Tally]]:
    """By sheet and question, among the students who handed that sheet in."""
    found: dict[str, dict[str, Tally]] = {}
    for _place, sheet, question in sorted(_answers(report), key=lambda answer: answer[0][1]):
        tally = found.setdefault(sheet, {}).setdefault(question.id, Tally(question))
        if question.status == "passed":
            tally.passed += 1
        elif status(question) == "manual":
            tally.waiting += 1
        elif status(question) == "todo":
            tally.blank += 1
        else:
            tally.failed += 1
    return found


def waiting(found: dict[str, dict[str, Tally]]) -> int:
    return sum(tally.waiting for sheet in found.values() for tally in sheet.values())


def shared_mistakes(report: Report) -> list[SharedMistake]:
    """Those of two students or more, the most frequent first. For the teacher alone."""
    if report.audience == "student":
        return []
    found: dict[tuple[str, ...], SharedMistake] = {}
    for place, sheet, question in _answers(report):
        if not question.mistake or not question.failed or question.status == "todo":
            continue
        reason, call = question.mistake.reason, question.mistake.call
        if question.status != "wrong" and not call:  # one breach, on a different line in each file
            reason = re.sub(rf"\b{question.line}\b", "…", reason, count=1)
        key = sheet, question.id, reason, call
        found.setdefault(key, SharedMistake(sheet, reason, question)).places.append(place)
    shared = [mistake for mistake in found.values() if len(mistake.places) > 1]
    return sorted(shared, key=lambda mistake: (-len(mistake.places), mistake.places[0][1:]))
