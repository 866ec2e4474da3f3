"""The CSV in which the teacher reads proofs and enters marks. Rows are added, never removed."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from grader.errors import UsageError
from grader.judge.results import Report
from grader.reports.spreadsheet import Spreadsheet, as_text, read_spreadsheet
from grader.text import one_line

COLUMNS = ("student", "id", "sheet", "question", "max", "mark", "comment", "answer")
REQUIRED = ("student", "question", "mark")
LONGEST_ANSWER = 30_000  # characters: Excel's cells hold little more


@dataclass(frozen=True)
class Line:
    place: str
    cells: list[str]
    columns: dict[str, int]
    overflows: bool

    def __getitem__(self, name: str) -> str:
        return self.cells[self.columns[name]].strip() if name in self.columns else ""


def plain(text: str) -> str:
    """What is left of a name after a trip through a spreadsheet, which turns 007 into 7."""
    text = " ".join(unicodedata.normalize("NFC", one_line(text)).casefold().split()).lstrip("'")
    return text.lstrip("0") or "0" if text.isdigit() else text


def _open(path: Path) -> Spreadsheet:
    table = read_spreadsheet(path)
    for name in REQUIRED:
        if table.column(name) is None:
            raise UsageError(f"{path}: no `{name}` column: use a file that --proofs wrote")
    return table


def _columns(table: Spreadsheet) -> dict[str, int]:
    return {name: at for name in COLUMNS if (at := table.column(name)) is not None}


def _lines(table: Spreadsheet, path: Path) -> list[Line]:
    columns = _columns(table)
    return [
        Line(f"{path}, row {number}", cells, columns, number in table.too_long)
        for number, cells in table.body()
    ]


def read_marks(path: Path) -> list[Line]:
    return _lines(_open(path), path)


def _proofs(report: Report) -> Iterator[dict[str, str]]:
    """Question by question, as one marks them."""
    for at, sheet in enumerate(report.submissions[0].sheets):
        for number, question in enumerate(sheet.questions):
            for row in report.submissions if question.manual else ():
                answer = row.sheets[at].questions[number].code[:LONGEST_ANSWER]
                # The question's name, since a spreadsheet reads 10.2.1 as a date.
                cells = one_line(row.name), row.id, sheet.id, question.name, str(question.max_score)
                yield dict(zip(COLUMNS, map(as_text, (*cells, "", "", answer)), strict=True))


def with_proofs(path: Path, report: Report) -> tuple[bytes | None, list[str]]:
    """The file with a row for each proof, or None if it is up to date; and some warnings."""
    table = _open(path) if path.exists() else Spreadsheet([list(COLUMNS)])
    before = table.text() if path.exists() else None
    columns, warnings = _columns(table), []
    keys = [name for name in COLUMNS[:4] if name in columns]
    known = {tuple(plain(line[key]) for key in keys): line for line in _lines(table, path)}
    for proof in _proofs(report):
        line = known.get(tuple(plain(proof[key]) for key in keys))
        if not line:
            by_place = {at: proof[name] for name, at in columns.items()}
            table.rows.append([by_place.get(at, "") for at in range(len(table.rows[0]))])
        elif "answer" in columns and _gist(line["answer"]) != _gist(proof["answer"]):
            line.cells[columns["answer"]] = proof["answer"]
            if line["mark"]:
                warnings.append(f"{line.place}: the answer has changed; its mark is kept")
    return None if table.text() == before else table.data(), warnings


def _gist(answer: str) -> list[str]:
    """Saving in Excel's default encoding turns ε into ?, which is no change of answer."""
    return answer.lstrip("'").encode("ascii", "replace").decode().split()
