"""Laying text out for a terminal of 80 columns, whatever its encoding."""

from __future__ import annotations

import codecs
import textwrap
from dataclasses import dataclass
from itertools import count, zip_longest
from unicodedata import combining, east_asian_width

COLUMNS = 80
NARROWEST = 16  # that a column is squeezed to
COLOURS = {"passed": "32", "todo": "2", "manual": "36", "title": "1"}
RED = "31"
PLAIN = {"ε": "eps", "∅": "{}", "δ": "delta", "Σ": "Sigma", "▷": "|>", "\u202f": " "}
SPELL_OUT = "spell-out"


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    missing = error.object[error.start : error.end]
    return "".join(PLAIN.get(char) or ascii(char)[1:-1] for char in missing), error.end


codecs.register_error(SPELL_OUT, _spell_out)


def _width(text: str) -> int:
    """In a terminal's cells."""
    return sum(0 if combining(c) else 1 + (east_asian_width(c) in "WF") for c in text)


def _widths(rows: list[list[str]]) -> list[int]:
    """Of each column, with the gap before it. A header is padded by two."""
    return [
        2 + max(_width(header) + 2, *map(_width, cells), 0)
        for header, *cells in zip(*rows, strict=True)
    ]


def _laid_out(rows: list[list[str]], left: int) -> str:
    """As tabulate would, whose import alone takes a twentieth of the time of one file."""
    cells = ([cell.strip().split("\n") for cell in row] for row in rows)
    lines = [[list(line) for line in zip_longest(*row, fillvalue="")] for row in cells]
    widths = [width - 2 for width in _widths([line for row in lines for line in row])]
    lines.insert(1, [["-" * width for width in widths]])

    def padded(at: int, cell: str) -> str:
        gap = " " * (widths[at] - _width(cell))
        return cell + gap if at < left else gap + cell

    return "\n".join(
        "  ".join(map(padded, count(), line)).rstrip() for row in lines for line in row
    )


@dataclass(frozen=True)
class Screen:
    colour: bool = False
    encoding: str = "utf-8"

    def spelt(self, text: str) -> str:
        return text.encode(self.encoding, SPELL_OUT).decode(self.encoding)

    def text(self, text: str, style: str = "") -> str:
        """Folds the lines that are too long. The style is "title" or a status."""
        text = "\n".join(
            textwrap.fill(line, COLUMNS, subsequent_indent="  ") if len(line) > COLUMNS else line
            for line in self.spelt(text).split("\n")
        )
        return f"\x1b[{COLOURS.get(style, RED)}m{text}\x1b[0m" if self.colour and style else text

    def grid(self, rows: list[list[str]], elastic: int, left: int) -> str:
        """The first `left` columns hold text; one of them wraps to make the table fit."""
        rows = [list(map(self.spelt, row)) for row in rows]
        widths = _widths(rows)
        room = COLUMNS - sum(widths) + widths[elastic]
        if room < NARROWEST and len(widths) > left + 1:  # the other half goes in a second table
            half = (left + len(widths)) // 2
            parts = [row[:half] for row in rows], [row[:left] + row[half:] for row in rows]
            return "\n\n".join(self.grid(part, elastic, left) for part in parts)
        for row in rows:
            row[elastic] = textwrap.fill(row[elastic], max(room, NARROWEST))
        return _laid_out(rows, left)
