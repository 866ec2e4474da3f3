"""A table of texts, and CSV files as spreadsheets save and open them."""

from __future__ import annotations

import codecs
import csv
import io
import math
import re
from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path
from typing import ClassVar

from grader.errors import UsageError
from grader.i18n import _, about, language, os_reason
from grader.points import Points, rounded
from grader.text import decode

FORMULA = re.compile(r"\s*[=+\-@]")
LONGEST_CELL = 30_000  # characters: Excel's cells hold little more
MARKED_ENCODINGS = {codecs.BOM_UTF8: "utf-8-sig", b"\xff\xfe": "utf-16", b"\xfe\xff": "utf-16"}
OTHER_FORMATS = (b"PK\3\4", b"\xd0\xcf\x11\xe0")  # .xlsx and .ods; .xls
TOTAL = re.compile(
    r"\W*((sous|sub|grand)\W?)?(totals?|totaux|sum|somme|average|mean|moyenne)\b", re.I
)


def local_separator() -> str:
    """French Excel splits on semicolons, as the comma is its decimal point."""
    return ";" if language() == "fr" else ","


@dataclass
class Spreadsheet:
    is_tab: ClassVar[bool] = False  # of a workbook: see gradebook/workbook.py
    rows: list[list[str]]
    separator: str = field(default_factory=local_separator)
    encoding: str = "utf-8-sig"  # without the mark, Excel garbles accents
    line_end: str = "\r\n"
    header: int = 0  # the index of its row: a title may stand above it
    first_line: str = ""  # Excel's `sep=;`
    translated: dict[str, str] = field(default_factory=dict)  # its own title for each of ours

    def text(self) -> str:
        buffer = io.StringIO()
        csv.writer(buffer, delimiter=self.separator, lineterminator=self.line_end).writerows(
            self.rows
        )
        return self.first_line.replace("\n", self.line_end) + buffer.getvalue()

    def data(self) -> bytes:
        try:
            return self.text().encode(self.encoding)
        except UnicodeEncodeError:
            return self.text().encode("utf-8-sig")

    @property
    def is_lossy(self) -> bool:
        """Whether it was saved in an encoding that has no ε."""
        return not self.encoding.startswith("utf")

    @property
    def titles(self) -> list[str]:
        written = [_title(cell) for cell in self.rows[self.header]] if self.rows else []
        ours = {own: title for title, own in self.translated.items() if title not in written}
        return [ours.get(title, title) for title in written]

    def shown(self, title: str) -> str:
        """That title as this file has it, or would have it."""
        return self.translated.get(title, title)

    def cell_for(self, text: str) -> str:
        """Somebody's text, as this kind of file can safely hold it."""
        return as_text(text[:LONGEST_CELL])

    def place(self, path: Path, row: int) -> str:
        return place(path, row)

    def add_rows(self, rows: list[list[str]], after: int) -> None:
        width = len(self.titles)
        self.rows[after:after] = [cells + [""] * (width - len(cells)) for cells in rows]

    def number(self, points: Points) -> str:
        """In this file's dialect, whatever the language: French Excel takes 1.5 for text."""
        return str(rounded(points)).replace(".", "," if self.separator == ";" else ".")

    def column(self, *names: str) -> int | None:
        return next((at for at, title in enumerate(self.titles) if title in names), None)

    def add_column(self, title: str) -> int:
        """To the right of every cell, since the teacher's own notes may have no title."""
        at = max(map(len, self.rows))
        for cells in self.rows[self.header :]:
            if cells:
                put(cells, at, "")
        self.rows[self.header][at] = self.shown(title)
        return at

    def body(self) -> list[tuple[int, list[str]]]:
        """The numbered rows below the header, less the empty ones and its own repeats."""
        titles = [_title(cell) for row in self.rows[self.header :][:1] for cell in row]
        return [
            (number, cells)
            for number, cells in list(enumerate(self.rows, 1))[self.header + 1 :]
            if "".join(cells).strip() and list(map(_title, cells)) != titles
        ]


def _title(cell: str) -> str:
    return " ".join(cell.casefold().split())


def get(cells: list[str], at: int | None) -> str:
    return cells[at].strip() if at is not None and at < len(cells) else ""


def put(cells: list[str], at: int, text: str) -> None:
    cells += [""] * (at + 1 - len(cells))
    cells[at] = text


def place(path: Path, row: int) -> str:
    return _("{file}, row {number}", file=path, number=row)


def as_text(text: str) -> str:
    """A cell that no spreadsheet takes for a formula."""
    return f"'{text}" if FORMULA.match(text) else text


def read_number(text: str) -> float | None:
    found = re.fullmatch(r"-?(\d+[.,]?\d*|[.,]\d+)(E[-+]\d\d)?", text.strip(), re.ASCII)
    number = float(found[0].replace(",", ".")) if found else math.inf
    return number if math.isfinite(number) else None


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except PermissionError:
        reason = _("cannot be read: close it if it is open, or check its permissions")
        raise UsageError(about(str(path), reason)) from None
    except OSError as error:
        reason = _("cannot be read ({cause}): check its name", cause=os_reason(error))
        raise UsageError(about(str(path), reason)) from None


def check_closed(path: Path) -> None:
    """Only Windows forbids writing a workbook that is open. Elsewhere, its next save would win."""
    for lock in (f"~${path.name}", f".~lock.{path.name}#"):  # Excel's and LibreOffice's
        if path.exists() and path.with_name(lock).exists():
            reason = _(
                "it is open in a spreadsheet: save and close it (if it is closed, delete {lock})",
                lock=path.with_name(lock),
            )
            raise UsageError(about(str(path), reason))


def _likeness(cells: list[str], titles: Collection[str]) -> int:
    return len({_title(cell) for cell in cells if len(cell) < 100}.intersection(titles))


def header_of(rows: list[list[str]], titles: Collection[str]) -> int:
    """The first row with the most of these `titles`."""
    return max(range(len(rows)), key=lambda at: _likeness(rows[at], titles), default=0)


def read_spreadsheet(path: Path, titles: Collection[str]) -> Spreadsheet:
    """A CSV file. Its header, which is found by these `titles`, tells the separator."""
    data = read_bytes(path)
    if data.startswith(OTHER_FORMATS):
        raise UsageError(about(str(path), _("this is a workbook: save it as CSV")))
    *first_line, text = re.split(r"\A(sep=.\n)", decode(data).replace("\0", ""))
    csv.field_size_limit(max(csv.field_size_limit(), len(text)))

    def best_likeness(separator: str) -> int:
        rows = csv.reader(io.StringIO(text), delimiter=separator)
        return max((_likeness(cells, titles) for cells in rows), default=0)

    separator = max(",;\t", key=best_likeness)
    rows: list[list[str]] = []
    try:
        rows += csv.reader(io.StringIO(text), delimiter=separator, strict=True)
    except csv.Error:
        reason = _("a quote is out of place: save it from a spreadsheet")
        raise UsageError(about(place(path, len(rows) + 1), reason)) from None
    header = header_of(rows, titles)
    line_end = "\r\n" if b"\r" in data else "\n"
    return Spreadsheet(rows, separator, _encoding(data), line_end, header, "".join(first_line))


def _encoding(data: bytes) -> str:
    for mark, encoding in MARKED_ENCODINGS.items():
        if data.startswith(mark):
            return encoding
    if data.isascii():
        return "ascii"
    return "utf-8" if data.decode(errors="ignore").encode() == data else "cp1252"
