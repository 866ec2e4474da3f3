"""The cells of an .xlsx workbook: text that stays text, and rows tall enough to show it."""

from __future__ import annotations

import hashlib
import io
import math
import re
import warnings
from datetime import date, time, timedelta
from pathlib import Path
from typing import cast

from openpyxl import Workbook, load_workbook
from openpyxl.cell import Cell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from grader.errors import UsageError
from grader.i18n import _, about
from grader.reports.spreadsheet import FORMULA, LONGEST_CELL, read_bytes

# What XML cannot hold, and the underscores that would be read as an escape such as _x000D_.
UNSTORABLE = re.compile(
    r"[\0-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)|(?<=x005F)_"
)
WRAPPED = Alignment(wrap_text=True, vertical="top")
LINE_HEIGHT, TALLEST_ROW = 15, 409  # in points; Excel allows no more


def storable(text: str) -> str:
    """A text that is cut ends with a digest, so that a change beyond the cut still shows."""

    def spelt(found: re.Match[str]) -> str:
        code = ord(found[0])
        return f"\\x{code:02x}" if code < 256 else f"\\u{code:04x}"

    text = UNSTORABLE.sub(spelt, re.sub(r"\r\n?", "\n", text))
    units = text.encode("utf-16-le")  # in which Excel counts
    if len(units) <= 2 * LONGEST_CELL:
        return text
    start = units[: 2 * LONGEST_CELL].decode("utf-16-le", "ignore")
    return f"{start} […] {hashlib.sha256(units).hexdigest()[:8]}"


def write_text(cell: Cell, text: str) -> None:
    cell.value, cell.alignment = text or None, WRAPPED
    if text:
        cell.data_type = "s"  # or else `=1+1` is a formula, and `#N/A` an error
        cell.quotePrefix = bool(FORMULA.match(text))  # it stays text if the cell is edited


def read_text(cell: Cell) -> str:
    value = cell.value
    if isinstance(value, date | time | timedelta):
        return str(value).removesuffix(" 00:00:00")
    if isinstance(value, int | float) and not isinstance(value, bool):
        is_percent = "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format)
        return f"{100 * value:.15G}%" if is_percent else f"{value:.15G}"
    return "" if value is None else str(value).replace("_x000D_", "")


def used_cells(sheet: Worksheet) -> list[Cell]:
    """Not `iter_rows`, which makes a million rows if somebody has coloured a whole column."""
    return [cell for _place, cell in sorted(sheet._cells.items()) if isinstance(cell, Cell)]


def cell_at(sheet: Worksheet, row: int, column: int) -> Cell:
    """Where no cells are merged."""
    return cast(Cell, sheet.cell(row, column))


def _tab_of(cell: Cell) -> Worksheet:
    return cast(Worksheet, cell.parent)


def write_title(cell: Cell, title: str, width: float) -> None:
    write_text(cell, title)
    cell.font, cell.fill = Font(name="Calibri", size=11, b=True), PatternFill("solid", "DDE3EC")
    _tab_of(cell).column_dimensions[get_column_letter(cell.column)].width = width


def make_room(cell: Cell) -> None:
    """Spreadsheets do not fit a row to text that a program wrote."""
    column = _tab_of(cell).column_dimensions.get(get_column_letter(cell.column))
    width = max(column.width if column else 0, 8)
    lines = sum(math.ceil(len(line) / width) or 1 for line in read_text(cell).split("\n"))
    row = _tab_of(cell).row_dimensions[cell.row]
    row.height = max(row.height or 0, min(LINE_HEIGHT * lines + 4, TALLEST_ROW))


def new_book() -> Workbook:
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator = "grade"
    return book


def new_tab(book: Workbook, name: str) -> Worksheet:
    sheet: Worksheet = book.create_sheet(name)
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True  # type: ignore[union-attr]
    return sheet


def open_book(path: Path, values: bool = False) -> Workbook:
    """With `values`, a formula gives way to the result that was saved with it."""
    data = io.BytesIO(read_bytes(path))
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of features that it does not know
            return load_workbook(data, data_only=values, rich_text=not values)
    except Exception:  # a damaged file can raise anything
        reason = _("this is no readable .xlsx workbook: open it, and save it again as .xlsx")
        raise UsageError(about(str(path), reason)) from None


def saved(book: Workbook) -> bytes:
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()
