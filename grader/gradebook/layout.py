"""How a workbook is laid out for marking."""

from __future__ import annotations

from itertools import groupby

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from grader.gradebook.late_rows import by_question, can_move_rows, move_rows
from grader.gradebook.titles import ADJUSTMENT, FRENCH, MODEL, REASON
from grader.i18n import _, language
from grader.reports import cells
from grader.reports.spreadsheet import Spreadsheet, get, read_number

PROOFS = ("student", "id", "sheet", "question", "answer", "mark", "max", "comment", MODEL)
ADJUSTMENTS = ("student", "id", ADJUSTMENT, REASON)
WIDTHS = {
    "student": 18,
    "id": 7,
    "sheet": 9,
    "question": 19,
    "mark": 8,
    "max": 7,
    "comment": 24,
    ADJUSTMENT: 21,
}
WIDE = 80  # any other column holds long texts
TO_FILL = ("mark", "comment", ADJUSTMENT, REASON)
YELLOW = PatternFill("solid", "FFF9DB")
CENTRED = Alignment(horizontal="center", vertical="top")
RULE = Side("thin", "C8C8C8")


def new_marks_book() -> Workbook:
    book = cells.new_book()
    proofs = cells.new_tab(book, _("Proofs"))
    adjustments = cells.new_tab(book, _("Bonus and penalties"))
    advice = _(
        "Type +1, -2 or -10%, and the reason, which the student reads. A number counts on the"
        " final mark if there is a scale (--scale), and else in points. A percentage is of the"
        " maximum."
    )
    cells.write_text(adjustments["A1"], advice)
    adjustments.merge_cells("A1:D1")
    adjustments.row_dimensions[1].height = 3 * cells.LINE_HEIGHT
    for sheet, row, titles in ((proofs, 1, PROOFS), (adjustments, 2, ADJUSTMENTS)):
        for column, title in enumerate(titles, 1):
            shown = FRENCH.get(title, title) if language() == "fr" else title
            cells.write_title(cells.cell_at(sheet, row, column), shown, WIDTHS.get(title, WIDE))
        sheet.freeze_panes = f"B{row + 1}"
    return book


def prepare_rows(sheet: Worksheet, table: Spreadsheet, added: range) -> None:
    """Shows where to type, and has each mark checked against the `max` of its row."""
    titles, border = table.titles, Border(RULE, RULE, RULE, RULE)
    for number in added:
        for at, title in enumerate(titles):
            cell = sheet.cell(number, at + 1)
            cell.border = border
            cell.alignment = CENTRED if title in ("mark", "max", ADJUSTMENT) else cells.WRAPPED
            if title in TO_FILL:
                cell.fill = YELLOW
            elif title == "max":
                cell.value = read_number(get(table.rows[number - 1], at))
    last = get_column_letter(max(map(len, table.rows)))
    sheet.auto_filter.ref = f"A{table.header + 1}:{last}{added[-1]}"
    if "mark" not in titles or "max" not in titles:
        return
    checks = sheet.data_validations.dataValidation
    mark, most = (get_column_letter(titles.index(name) + 1) for name in ("mark", "max"))
    to_check = list(added)
    order = by_question(table, added)
    are_ours = all((check.formula2 or "").startswith(f"${most}") for check in checks)
    if order != sorted(order) and are_ours and can_move_rows(sheet):
        move_rows(sheet, order)
        checks.clear()
        to_check = [
            new
            for new, old in enumerate(order, 1)
            if read_number(get(table.rows[old - 1], titles.index("max"))) is not None
        ]
    for _gap, run in groupby(enumerate(to_check), key=lambda pair: pair[1] - pair[0]):
        numbers = [number for _at, number in run]
        sheet.add_data_validation(_range_check(mark, most, numbers[0], numbers[-1]))


def _range_check(mark: str, most: str, first: int, last: int) -> DataValidation:
    return DataValidation(
        type="decimal",
        operator="between",
        formula1="0",
        formula2=f"${most}{first}",  # relative, so that it still holds after a sort
        allow_blank=True,
        showErrorMessage=True,
        error=_("Give a mark from 0 to the `max` of this row."),
        sqref=f"{mark}{first}:{mark}{last}",
    )
