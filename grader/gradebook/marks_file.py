"""Reads the file in which the teacher enters marks."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import NoReturn

from grader.errors import UsageError
from grader.gradebook.titles import ADJUSTMENT, BEFORE, COLUMNS, FRENCH, REASON, REQUIRED
from grader.i18n import _, about
from grader.reports.spreadsheet import (
    OTHER_FORMATS,
    TOTAL,
    Spreadsheet,
    get,
    read_bytes,
    read_spreadsheet,
)

DATE = re.compile(r"\d+([-/])\d+\1\d+( [\d:.]+)?|\d+:\d\d:\d\d|\d\d?-[^\W\d]{3,5}\.?")


@dataclass(frozen=True)
class Line:
    path: Path
    number: int
    table: Spreadsheet
    columns: dict[str, int]
    is_below: bool  # the last row that names a question

    @property
    def cells(self) -> list[str]:
        return self.table.rows[self.number - 1]

    def __getitem__(self, name: str) -> str:
        return get(self.cells, self.columns.get(name))

    @property
    def place(self) -> str:
        return self.table.place(self.path, self.number)

    def is_about(self, number: str, name: str) -> bool:
        written = self["question"]
        # A French spreadsheet makes 3,1 of 3.1.
        return written.replace(",", ".") == number or written in (name, *name.split(", "))

    def mark(self) -> str:
        """What the cell holds, unless the spreadsheet has lost the number."""
        text = self["mark"]
        if DATE.fullmatch(text):
            self.fail(
                _(
                    "the spreadsheet turned the mark into a date, {text}: format the cell as a"
                    " number, and type the mark again with the other decimal sign (1,5 or 1.5)",
                    text=text,
                )
            )
        if self.table.is_tab and text.startswith("="):
            self.fail(
                _(
                    "the formula `{text}` has no saved result: open the file in a spreadsheet"
                    " and save it, or type the number",
                    text=text,
                )
            )
        return text

    @property
    def is_summary(self) -> bool:
        """A total or a footnote, by its looks: a team may be called `Total`."""
        if any(map(str.isalpha, self["sheet"])) and not TOTAL.match(self["sheet"]):
            return False
        return self.is_below or any(
            TOTAL.match(self[name]) for name in ("student", "id", "sheet", "question", "max")
        )

    def fail(self, reason: str) -> NoReturn:
        raise UsageError(about(self.place, reason))


def is_workbook(path: Path) -> bool:
    """By its content, if it exists: version 1.0 wrote CSV under any name."""
    ending = path.suffix.lower()
    start = read_bytes(path)[:4] if path.is_file() else None
    if ending == ".xlsx" and start in (None, OTHER_FORMATS[0]):
        return True
    if start in OTHER_FORMATS or (start is None and ending in (".ods", ".xls", ".xlsm")):
        reason = _("this workbook cannot be used: save it as CSV, or as .xlsx with no password")
        raise UsageError(about(str(path), reason))
    return False


def open_marks(path: Path, create: bool = False) -> list[Spreadsheet]:
    """The table of marks, then the other tabs that hold marks, or bonuses and penalties."""
    if not create:
        read_bytes(path)  # for its error
    tables: list[Spreadsheet] = []
    if is_workbook(path):
        from grader.gradebook.workbook import Book  # slow to import, and a kit has no openpyxl

        tables += Book(path, (*COLUMNS, ADJUSTMENT, REASON, *FRENCH.values())).tabs
    else:
        tables.append(read_spreadsheet(path, (*COLUMNS, *FRENCH.values())))
    for table in tables:
        if sum((own in table.titles) - (ours in table.titles) for ours, own in FRENCH.items()) > 0:
            table.translated = FRENCH

    def missing(table: Spreadsheet, titles: tuple[str, ...] = REQUIRED) -> list[str]:
        return [name for name in titles if table.column(name) is None]

    marks, *others = sorted(tables, key=lambda table: len(missing(table)))
    # Two titles out of three: a tab with a misspelt one must not be passed over.
    titles = "student", ADJUSTMENT, REASON
    adjustments = [tab for tab in others if missing(tab) and len(missing(tab, titles)) <= 1]
    for table, wanted in ((marks, REQUIRED), *((tab, titles) for tab in adjustments)):
        if lacking := missing(table, wanted):
            name = table.shown(lacking[0])
            reason = _("no `{name}` column: use a file that --proofs wrote", name=name)
            place = table.place(path, table.header + 1) if table.is_tab else str(path)
            raise UsageError(about(place, reason))
    return [marks, *(tab for tab in others if not missing(tab)), *adjustments]


def columns_of(table: Spreadsheet) -> dict[str, int]:
    titles = {name: name for name in (*COLUMNS, BEFORE)}
    if not set(REQUIRED) <= set(table.titles):
        titles = {"student": "student", "id": "id", "mark": ADJUSTMENT, "comment": REASON}
    return {name: at for name, title in titles.items() if (at := table.column(title)) is not None}


def lines_of(table: Spreadsheet, path: Path) -> list[Line]:
    columns, body = columns_of(table), table.body()
    at = columns.get("question", columns["student"])
    last = max((number for number, cells in body if get(cells, at)), default=0)

    def is_below(number: int, cells: list[str]) -> bool:
        if table.is_tab:  # where late work is added under the totals
            return not (get(cells, at) or get(cells, columns.get("id")))
        return number > last

    return [Line(path, number, table, columns, is_below(number, cells)) for number, cells in body]


def read_marks(path: Path) -> list[Line]:
    return [line for table in open_marks(path) for line in lines_of(table, path)]
