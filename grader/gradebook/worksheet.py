"""Fills in Moodle's grading worksheet, keeping its columns, separator and encoding."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from html import escape
from itertools import chain
from pathlib import Path

from grader.attention import Attention, flagged
from grader.errors import UsageError
from grader.gradebook.roster import Participant, Roster
from grader.gradebook.spelling import BLIND
from grader.i18n import _, about, decimal
from grader.judge.results import Report, SubmissionResult
from grader.reports import words
from grader.reports.spreadsheet import TOTAL, get, place, put, read_number, read_spreadsheet

TITLES = {
    "identifier": ("identifier", "identifiant"),
    "grade": ("grade", "note"),
    "maximum grade": ("maximum grade", "note maximale"),
    "name": ("full name", "nom complet"),
    "group": ("group", "groupe"),
    "status": ("status", "statut"),
    "comments": ("feedback comments", "feedback par commentaires"),
}
REQUIRED = ("identifier", "grade", "maximum grade")
IDENTIFIER = re.compile(r"\D*(\d+)")
TOTALS = re.compile(  # then any bonus or penalty, in brackets
    r"(?:<p>)?(?:(?:, )?[\w-]+ [\d.,]+/\d+(?:[.,]\d+)?)+(?: \[\w+ [-+]\d[^]]*\])*(?:</p>)?"
)
NOT_HANDED_IN = re.compile(r"no (submission|attempt)|pas d|aucun", re.IGNORECASE)


class Worksheet:
    def __init__(self, path: Path) -> None:
        self.path, self.table = path, read_spreadsheet(path, list(chain(*TITLES.values())))
        found = {name: self.table.column(*titles) for name, titles in TITLES.items()}
        self.columns = {name: at for name, at in found.items() if at is not None}
        for name in REQUIRED:
            if name not in self.columns:
                reason = _(
                    "no `{name}` column: download Moodle's grading worksheet,"
                    " in English or French, for an assignment that is marked in points",
                    name=name,
                )
                raise UsageError(about(str(path), reason))

    def cell(self, row: int, name: str) -> str:
        return get(self.table.rows[row - 1], self.columns.get(name))

    def roster(self, report: Report) -> Roster:
        people = []
        for row, _cells in self.table.body():
            identifier, name = self.cell(row, "identifier"), self.cell(row, "name")
            if (found := IDENTIFIER.fullmatch(identifier)) and not TOTAL.match(identifier):
                name = "" if BLIND.fullmatch(name) else name
                people.append(Participant(row, found[1], name, self.cell(row, "group")))
        return Roster(people, report.submissions)

    def fill(self, report: Report) -> tuple[bytes, Report]:
        """The filled file, and the report with what needs attention in it."""
        roster = self.roster(report)
        if not roster.owners and not any(match.is_team for match in roster.matches.values()):
            reason = _("none of these students is in it, by name and number: is it the right one?")
            raise UsageError(about(str(self.path), reason))
        rows = []
        for row in report.submissions:
            items = [*self._doubts(row, roster)]
            for person in roster.matches[row.label].members:
                items += self._enter(row, person.row)
            rows.append(flagged(row, *items))
        attention = (*report.attention, *self._left_blank(roster))
        return self.table.data(), replace(report, submissions=tuple(rows), attention=attention)

    def _enter(self, row: SubmissionResult, at: int) -> list[Attention]:
        cells, old = self.table.rows[at - 1], self.cell(at, "grade")
        written = self.cell(at, "maximum grade")
        if not (maximum := read_number(written)):
            reason = _("the maximum `{text}` is no number: download it again", text=written)
            raise UsageError(about(place(self.path, at), reason))
        mark = min(row.out_of(maximum), maximum)
        point = "," if "," in written else "."
        put(cells, self.columns["grade"], f"{mark:.2f}".replace(".", point))
        comment = self.cell(at, "comments")
        is_ours = TOTALS.fullmatch(comment) and any(f"{s.id} " in comment for s in row.sheets)
        if "comments" in self.columns and (is_ours or not comment):
            totals = [f"{sheet.id} {words.points(sheet)}" for sheet in row.sheets]
            texts = [escape(words.adjustment(each), quote=False) for each in row.adjustments]
            added = "".join(f" [{text.replace('[', '(').replace(']', ')')}]" for text in texts)
            put(cells, self.columns["comments"], ", ".join(totals) + added)
        if not old or read_number(old) == mark:
            return []
        assumed = _("the copy has {mark} in place of {old}", mark=decimal(mark), old=old)
        if comment and not is_ours:
            assumed = _("{change}; your comment is kept as it was", change=assumed)
        fix = _("to keep the older grade, delete that row from the copy before you upload it")
        return [Attention("grade-replaced", about(place(self.path, at), assumed), fix)]

    def _doubts(self, row: SubmissionResult, roster: Roster) -> Iterator[Attention]:
        match = roster.matches[row.label]
        if match.members and row.label not in roster.contested:
            if not match.is_sure:
                numbers = ", ".join(str(person.row) for person in match.members)
                yield Attention(
                    "worksheet-guess",
                    _("entered in row {rows}, with no name to confirm it", rows=numbers),
                    _("check the copy, or use a worksheet that has its name and group columns"),
                )
            return
        holder = roster.by_id.get(row.id) if row.platform == "moodle" else None
        if row.label in roster.contested or match.is_team:
            assumed = _("not entered: several submissions or teams fit the same rows")
        elif holder and holder.name:
            assumed = _("not entered: the id {id} is that of `{name}`", id=row.id, name=holder.name)
        else:
            assumed = _("not entered: no row can be shown to be theirs")
        fix = _(
            "check the names, download {file} again, or enter these marks in it", file=self.path
        )
        yield Attention("not-in-worksheet", assumed, fix)

    def _left_blank(self, roster: Roster) -> Iterator[Attention]:
        """Those of whom Moodle itself says that they handed in nothing are no surprise."""
        names = [
            f"{person.name} ({person.id})".strip()
            for person in roster.people
            if person not in roster.owners
            and not self.cell(person.row, "grade")
            and not NOT_HANDED_IN.match(self.cell(person.row, "status"))
        ]
        if names:
            yield Attention(
                "no-submission",
                _("no submission was matched, so no grade, for {names}", names=", ".join(names)),
                _("add their work to the paths, or enter their grade in {file}", file=self.path),
            )
