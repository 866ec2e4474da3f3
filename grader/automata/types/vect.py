"""The table in which a state keeps what each character leads to."""

from __future__ import annotations

from typing import Any

from grader.i18n import _
from grader.types.base import BadValue, Scope, Type, Wrong, need
from grader.types.choices import Draw
from grader.types.containers import ListOf, inside

CELLS = 256


class Vect(ListOf):
    """A list with one cell for each of the 256 characters."""

    def read(self, data: Any, scope: Scope) -> Any:
        cells = need(data, dict, _("a mapping from characters to cells"))
        if not all(type(char) is str and len(char) == 1 and ord(char) < CELLS for char in cells):
            raise BadValue(_("write each key of a table as one character, in quotes"))
        return [self.item.read(cells.get(chr(code), []), scope) for code in range(CELLS)]

    tiny = Type.tiny

    def random(self, draw: Draw) -> Any:
        return [self.item.random(draw) for _cell in range(CELLS)]

    def check(self, value: Any) -> None:
        if type(value) is list and len(value) != CELLS:
            raise Wrong(_("the table has {count} cells, not 256", count=len(value)))
        super().check([cell for cell in value if cell != []] if type(value) is list else value)

    def compare(self, got: Any, expected: Any, about: str = "") -> None:
        for code, (found, wanted) in enumerate(zip(got, expected, strict=True)):
            if found != [] or wanted != []:
                with inside(_("cell {code} ({char})", code=code, char=repr(chr(code)))):
                    self.item.compare(found, wanted)

    def show(self, value: Any) -> str:
        cells = [(chr(code), cell) for code, cell in enumerate(value) if cell != []]
        return "{" + ", ".join(f"{char!r}: {self.item.show(cell)}" for char, cell in cells) + "}"
