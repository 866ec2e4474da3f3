"""The teacher's .xlsx file, whose tabs are read and changed as a CSV file is.

Only the cells that changed are written, and none is moved if a formula could refer to it.
"""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Collection
from datetime import date, time, timedelta
from html import escape
from pathlib import Path

from openpyxl.cell import Cell
from openpyxl.utils.datetime import to_excel
from openpyxl.worksheet.worksheet import Worksheet

from grader.gradebook import layout
from grader.i18n import _
from grader.reports import cells
from grader.reports.spreadsheet import Spreadsheet, header_of, put

# Pictures and the like, which openpyxl drops. It also drops shapes, and redraws charts.
FRAGILE = re.compile(r"xl/(media/|threadedComments/|embeddings/|slicers/)")
FORMULA_CELL = re.compile(r'<c r="(\w+)"([^>]*)>(<f\b[^>]*/>|<f\b[^>]*>[^<]*</f>)<v ?(?:/>|></v>)')


class Tab(Spreadsheet):
    is_tab = True

    def __init__(self, book: Book, sheet: Worksheet, titles: Collection[str]) -> None:
        rows: list[list[str]] = []
        for cell in cells.used_cells(sheet):
            if cell.value is not None:
                rows += [[] for _row in range(cell.row - len(rows))]
                shown = book.results.get((sheet.title, cell.coordinate), cell)
                put(rows[cell.row - 1], cell.column - 1, cells.read_text(shown))
        super().__init__(rows, separator=",", header=header_of(rows, titles))
        self.book, self.sheet, self.as_read = book, sheet, [[*row] for row in rows]

    def cell_for(self, text: str) -> str:
        return cells.storable(text)

    def place(self, path: Path, row: int) -> str:
        return _("{file}, tab {tab}, row {number}", file=path, tab=self.sheet.title, number=row)

    def add_rows(self, rows: list[list[str]], after: int) -> None:
        self.rows += rows

    def data(self) -> bytes:
        return self.book.data()

    def write_changes(self) -> None:
        for number, row in enumerate(self.rows, 1):
            old = self.as_read[number - 1] if number <= len(self.as_read) else []
            for at, text in enumerate(row):
                cell = self.sheet.cell(number, at + 1)
                if text == "".join(old[at : at + 1]) or not isinstance(cell, Cell):  # or merged
                    continue
                if number == self.header + 1:
                    cells.write_title(cell, text, layout.WIDE)
                else:
                    cells.write_text(cell, text)
                    cells.make_room(cell)
        if added := range(len(self.as_read) + 1, len(self.rows) + 1):
            layout.prepare_rows(self.sheet, self, added)


class Book:
    def __init__(self, path: Path, titles: Collection[str]) -> None:
        """A new one, if there is no such file."""
        self.results: dict[tuple[str, str], Cell] = {}  # of the formulas, by tab and place
        if path.exists():
            self.file = cells.open_book(path)
            self._read_results(path)
        else:
            self.file = layout.new_marks_book()
        self.tabs = [Tab(self, sheet, titles) for sheet in self.file.worksheets]

    def _read_results(self, path: Path) -> None:
        formulas = [
            (sheet.title, cell.coordinate)
            for sheet in self.file.worksheets
            for cell in cells.used_cells(sheet)
            if cell.data_type == "f"
        ]
        values = cells.open_book(path, values=True) if formulas else self.file
        for tab, place in formulas:
            cell = values[tab][place]
            if cell.value is not None or cell.data_type == "str":  # or an empty text
                self.results[tab, place] = cell

    def data(self) -> bytes:
        """openpyxl saves a formula without its result, which a mark needs: it is put back."""
        for tab in self.tabs:
            if tab.rows != tab.as_read:
                tab.write_changes()
        source, buffer = zipfile.ZipFile(io.BytesIO(cells.saved(self.file))), io.BytesIO()
        tabs = {sheet.path.lstrip("/"): sheet.title for sheet in self.file.worksheets}
        with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as target:
            for name in source.namelist():
                part = source.read(name)
                target.writestr(
                    name, self._with_results(tabs[name], part.decode()) if name in tabs else part
                )
        return buffer.getvalue()

    def _with_results(self, tab: str, xml: str) -> str:
        def completed(found: re.Match[str]) -> str:
            if (cell := self.results.get((tab, found[1]))) is None:
                return found[0]
            value: object = "" if cell.value is None else cell.value
            if isinstance(value, date | time | timedelta):
                value = to_excel(value, self.file.epoch)  # type: ignore[no-untyped-call]
            kind = {"s": "str", "d": "n"}.get(cell.data_type, cell.data_type)
            text = escape(str(int(value) if isinstance(value, bool) else value))
            others = re.sub(r' t="\w+"', "", found[2])
            return f'<c r="{found[1]}"{others} t="{kind}">{found[3]}<v>{text}</v>'

        return FORMULA_CELL.sub(completed, xml)


def is_fragile(path: Path) -> bool:
    """Whether it holds more than cells, which a new save could spoil."""
    with zipfile.ZipFile(path) as archive:
        return any(
            FRAGILE.match(name)
            # LibreOffice saves a drawing for each tab, with nothing anchored in it.
            or (name.startswith("xl/drawings/drawing") and b"Anchor" in archive.read(name))
            for name in archive.namelist()
        )
