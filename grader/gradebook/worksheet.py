"""Fills in Moodle's grading worksheet, keeping its columns, separator and encoding."""

from __future__ import annotations

import re
from pathlib import Path

from grader.errors import UsageError
from grader.gradebook.marks_file import plain
from grader.judge.results import Report, SubmissionResult
from grader.reports import words
from grader.reports.spreadsheet import read_number, read_spreadsheet

TITLES = {
    "identifier": ("identifier", "identifiant"),
    "grade": ("grade", "note"),
    "maximum grade": ("maximum grade", "note maximale"),
    "name": ("full name", "nom complet"),
    "group": ("group", "groupe"),
    "comments": ("feedback comments", "feedback par commentaires"),
}
REQUIRED = ("identifier", "grade", "maximum grade")


class Worksheet:
    def __init__(self, path: Path) -> None:
        self.path, self.table = path, read_spreadsheet(path)
        found = {name: self.table.column(*titles) for name, titles in TITLES.items()}
        self.columns = {name: at for name, at in found.items() if at is not None}
        for name in REQUIRED:
            if name not in self.columns:
                raise UsageError(
                    f"{path}: no `{name}` column: download Moodle's grading worksheet,"
                    " in English or French, for an assignment that is marked in points"
                )

    def cell(self, cells: list[str], name: str) -> str:
        return cells[self.columns[name]].strip() if name in self.columns else ""

    def owners(self, report: Report) -> dict[int, SubmissionResult]:
        """The submission of each row: by Moodle's id, else by team, else by an unshared name."""
        by_id = {row.id: row for row in report.submissions if row.platform == "moodle"}
        by_name: dict[str, list[SubmissionResult]] = {}
        for row in report.submissions:
            by_name.setdefault(plain(row.name), []).append(row)
        names = [plain(self.cell(cells, "name")) for _number, cells in self.table.body()]
        owners = {}
        for (number, cells), name in zip(self.table.body(), names, strict=True):
            team = by_name.get(plain(self.cell(cells, "group")), [])
            alone = [] if by_id or names.count(name) > 1 else by_name.get(name, [])
            identifier = re.sub(r"\D", "", self.cell(cells, "identifier"))
            if len(found := [by_id[identifier]] if identifier in by_id else team or alone) == 1:
                owners[number] = found[0]
        return owners

    def fill(self, report: Report) -> tuple[bytes, list[str]]:
        """The filled file, and some warnings."""
        owners, warnings = self.owners(report), []
        if not owners:
            raise UsageError(f"{self.path}: none of these students is in it: is it the right one?")
        for number, row in owners.items():
            cells, place = self.table.rows[number - 1], f"{self.path}, row {number}"
            written = self.cell(cells, "maximum grade")
            if not (maximum := read_number(written)):
                raise UsageError(
                    f"{place}: the maximum `{written}` is no number: download it again"
                )
            mark = min(row.out_of(maximum), maximum)
            if (old := self.cell(cells, "grade")) and read_number(old) != mark:
                warnings.append(f"{place}: the copy has {mark:g} in place of {old}")
            cells[self.columns["grade"]] = f"{mark:.2f}".replace(
                ".", "," if "," in written else "."
            )
            if "comments" in self.columns and not self.cell(cells, "comments"):
                totals = [f"{sheet.id} {words.points(sheet)}" for sheet in row.sheets]
                cells[self.columns["comments"]] = ", ".join(totals)
        listed = {row.label for row in owners.values()}
        absent = [row.label for row in report.submissions if row.label not in listed]
        warnings += [f"{self.path}: {label} has no row in it" for label in absent]
        if blank := sum(any(cells) for _number, cells in self.table.body()) - len(owners):
            warnings.append(f"{self.path}: rows with no submission, left as they are: {blank}")
        return self.table.data(), warnings
