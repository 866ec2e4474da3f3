"""Moves the rows that a run adds to a workbook up under their question, where that is safe."""

from __future__ import annotations

from openpyxl.worksheet.worksheet import Worksheet

from grader.reports import cells
from grader.reports.spreadsheet import Spreadsheet, get


def can_move_rows(sheet: Worksheet) -> bool:
    """Whether nothing names a cell by its place, which openpyxl would not bring up to date."""
    book = sheet.parent
    assert book is not None
    return not (
        book.defined_names
        or sheet.merged_cells.ranges
        or sheet.tables
        or sheet.print_area
        or any(tab.defined_names or tab.conditional_formatting for tab in book.worksheets)
        or any(vars(tab)["_charts"] or vars(tab)["_pivots"] for tab in book.worksheets)
        or any(
            cell.data_type == "f" or cell.hyperlink
            for tab in book.worksheets
            for cell in cells.used_cells(tab)
        )
    )


def by_question(table: Spreadsheet, added: range) -> list[int]:
    """The numbers of all the rows, with each added one after the last proof of its question."""
    columns = [table.column(name) for name in ("sheet", "question")]
    most = table.column("max")

    def question(number: int) -> tuple[str, ...]:
        return tuple(get(table.rows[number - 1], at) for at in columns)

    old = range(1, added.start)
    last = {question(number): number for number in old if get(table.rows[number - 1], most)}
    return sorted([*old, *added], key=lambda n: last.get(question(n), n) if n in added else n)


def move_rows(sheet: Worksheet, order: list[int]) -> None:
    """With their styles, notes and heights."""
    moves = {old: new for new, old in enumerate(order, 1)}
    moved = {(moves.get(cell.row, cell.row), cell.column): cell for cell in cells.used_cells(sheet)}
    for (row, _column), cell in moved.items():
        cell.row = row
    sheet._cells.clear()
    sheet._cells.update(moved)
    heights = {moves.get(row, row): each for row, each in sheet.row_dimensions.items()}
    sheet.row_dimensions.clear()
    for row, each in heights.items():
        each.index = row
        sheet.row_dimensions[row] = each
