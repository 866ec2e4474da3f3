"""A workbook: the CSV's table with real numbers, and a tab for what needs attention."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from pathlib import Path

from openpyxl import Workbook
from openpyxl.packaging.custom import StringProperty
from openpyxl.styles import Alignment

from grader.i18n import _
from grader.judge.results import Report
from grader.points import rounded
from grader.reports import attention, cells, csv
from grader.text import one_line

SEAL = "grade digest"  # a property of the file, which tells whether its cells were edited


def _add_tab(
    book: Workbook, name: str, rows: Sequence[Sequence[csv.Value]], widths: list[int]
) -> None:
    sheet = cells.new_tab(book, name)
    for column, (title, width) in enumerate(zip(rows[0], widths, strict=True), 1):
        cell = cells.cell_at(sheet, 1, column)
        cells.write_title(cell, cells.storable(str(title)), width)
        cells.make_room(cell)
    top = Alignment(vertical="top")
    for number, values in enumerate(rows[1:], 2):
        for column, value in enumerate(values, 1):
            cell = cells.cell_at(sheet, number, column)
            if isinstance(value, str):
                cells.write_text(cell, cells.storable(value))
                cells.make_room(cell)
            else:
                cell.value, cell.alignment = rounded(value), top
    sheet.freeze_panes, sheet.auto_filter.ref = "B2", sheet.dimensions


def _digest(book: Workbook) -> str:
    held = [
        (sheet.title, cell.coordinate, cells.read_text(cell), cell.comment and cell.comment.text)
        for sheet in book.worksheets
        for cell in cells.used_cells(sheet)
        if cell.value is not None or cell.comment
    ]
    return hashlib.sha256(ascii((book.sheetnames, held)).encode()).hexdigest()


def is_untouched(path: Path) -> bool:
    """Whether it is a report in which nobody has typed."""
    book = cells.open_book(path)
    seals = [each.value for each in book.custom_doc_props if each.name == SEAL]  # type: ignore[attr-defined]
    return seals == [_digest(book)]


def render(report: Report) -> bytes:
    book, rows = cells.new_book(), csv.table(report)
    widths = [max(8, *map(len, str(title).split())) + 3 for title in rows[0][2:-1]]
    _add_tab(book, _("Marks"), rows, [26, 9, *widths, 100])
    if items := [
        [row.name if row else "", row.id if row else "", i.sheet, i.question, i.assumed, i.fix]
        for row, i in attention.items(report)
    ]:
        titles = [_("student"), "id", _("sheet"), _("question"), _("what was assumed")]
        listed = [[*titles, _("what settles it")], *([*map(one_line, each)] for each in items)]
        _add_tab(book, _("Needs your attention"), listed, [26, 9, 12, 11, 70, 60])
        book.worksheets[-1].sheet_properties.tabColor = "C00000"
    seal = StringProperty(name=SEAL, value=_digest(book))
    book.custom_doc_props.append(seal)  # type: ignore[attr-defined]
    return cells.saved(book)
