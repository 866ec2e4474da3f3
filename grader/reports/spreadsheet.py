"""CSV files as spreadsheets save and open them."""

from __future__ import annotations

import codecs
import csv
import io
import re
from dataclasses import dataclass, field
from pathlib import Path

from grader.errors import UsageError
from grader.i18n import language
from grader.text import decode

FORMULA = re.compile(r"\s*[=+\-@]")
MARKED_ENCODINGS = {codecs.BOM_UTF8: "utf-8-sig", b"\xff\xfe": "utf-16", b"\xfe\xff": "utf-16"}
OTHER_FORMATS = (b"PK\3\4", b"\xd0\xcf\x11\xe0")  # .xlsx and .ods; .xls


def local_separator() -> str:
    """French Excel splits on semicolons, as the comma is its decimal point."""
    return ";" if language() == "fr" else ","


@dataclass
class Spreadsheet:
    rows: list[list[str]]
    separator: str = field(default_factory=local_separator)
    encoding: str = "utf-8-sig"  # without the mark, Excel garbles accents
    line_end: str = "\r\n"
    too_long: frozenset[int] = frozenset()  # the rows that had more cells than the header

    def text(self) -> str:
        buffer = io.StringIO()
        csv.writer(buffer, delimiter=self.separator, lineterminator=self.line_end).writerows(
            self.rows
        )
        return buffer.getvalue()

    def data(self) -> bytes:
        try:
            return self.text().encode(self.encoding)
        except UnicodeEncodeError:
            return self.text().encode("utf-8-sig")

    def header(self) -> int:
        """The index of the first row that is not blank."""
        return next((at for at, row in enumerate(self.rows) if "".join(row).strip()), 0)

    def column(self, *names: str) -> int | None:
        titles = self.rows[self.header()] if self.rows else []
        return next((at for at, t in enumerate(titles) if t.strip().casefold() in names), None)

    def body(self) -> list[tuple[int, list[str]]]:
        """The rows below the header, with the numbers that a spreadsheet gives them."""
        return list(enumerate(self.rows, 1))[self.header() + 1 :]


def as_text(text: str) -> str:
    """A cell that no spreadsheet takes for a formula."""
    return f"'{text}" if FORMULA.match(text) else text


def read_number(text: str) -> float | None:
    found = re.fullmatch(r"-?(\d+[.,]?\d*|[.,]\d+)(E[-+]\d\d)?", text.strip(), re.ASCII)
    return float(found[0].replace(",", ".")) if found else None


def read_spreadsheet(path: Path) -> Spreadsheet:
    """Every row is padded to the width of the longest."""
    try:
        data = path.read_bytes()
    except OSError as error:
        raise UsageError(f"{path}: cannot be read ({error.strerror}): check its name") from None
    if data.startswith(OTHER_FORMATS):
        raise UsageError(f"{path}: this is a workbook: save it as CSV")
    text = re.sub(r"\Asep=.\n", "", decode(data)).replace("\0", "")
    separator = max(",;\t", key=text.lstrip().partition("\n")[0].count)
    csv.field_size_limit(max(csv.field_size_limit(), len(text)))
    rows: list[list[str]] = []
    try:
        rows += csv.reader(io.StringIO(text), delimiter=separator, strict=True)
    except csv.Error:
        place = f"{path}, row {len(rows) + 1}"
        raise UsageError(f"{place}: a quote is out of place: save it from a spreadsheet") from None
    table = Spreadsheet(rows, separator, _encoding(data), "\r\n" if b"\r" in data else "\n")
    table.too_long = frozenset(n for n, row in table.body() if len(row) > len(rows[table.header()]))
    width = max(map(len, rows), default=0)
    table.rows = [row + [""] * (width - len(row)) for row in rows]
    return table


def _encoding(data: bytes) -> str:
    for mark, encoding in MARKED_ENCODINGS.items():
        if data.startswith(mark):
            return encoding
    return "utf-8" if data.decode(errors="ignore").encode() == data else "cp1252"
