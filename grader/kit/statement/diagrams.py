"""Redraws a diagram typed with - | + / \\ and arrowheads as lines, arrows and boxes."""

from __future__ import annotations

import re

from grader.automata.pictures.svg import Canvas, Point

WIDTH, HEIGHT = 8, 18  # of a character
STROKES = {"-": (-1, 1), "|": (-1j, 1j), "/": (-1 + 1j, 1 - 1j), "\\": (-1 - 1j, 1 + 1j)}
HEADS = {">": 1, "<": -1, "v": 1j, "^": -1j}
LABEL = re.compile(r"(?<=--)[\w,]+(?=--)")
BOX = re.compile(r"\[ .*? \]|\(\(?\w+\)\)?")


def _at(cell: Point) -> Point:
    return complex(cell.real * WIDTH, cell.imag * HEIGHT)


def redrawn(diagram: str) -> str:
    canvas, rows = Canvas(), diagram.split("\n")
    cells = {complex(x, y): sign for y, row in enumerate(rows) for x, sign in enumerate(row)}

    def is_line(cell: Point, way: Point) -> bool:
        """Whether the neighbour that way carries a line on."""
        return cells.get(cell + way, " ") in ("-+<>" if way.real else "|+v^")

    def draw(cell: Point, sign: str) -> bool:
        beside = cells.get(cell - 1, " ") + cells.get(cell + 1, " ")
        if sign in HEADS and is_line(cell, -HEADS[sign]) and not any(map(str.isalnum, beside)):
            canvas.line(_at(cell - HEADS[sign] / 2), _at(cell + HEADS[sign] / 2))
            canvas.head(_at(cell + HEADS[sign] / 2), HEADS[sign])
            return True
        ways: list[Point] = []
        if sign == "+":
            ways = [way for way in HEADS.values() if is_line(cell, way)]
        elif sign in STROKES and not all(map(str.isalnum, beside)):
            ways = list(STROKES[sign])
        for way in ways:
            canvas.line(_at(cell), _at(cell + way / 2))
        return bool(ways)

    for y, row in enumerate(rows):
        for box in BOX.finditer(row):
            centre = _at(complex((box.start() + box.end() - 1) / 2, y))
            canvas.box(centre, complex(len(box[0]) * WIDTH / 2, 10))
            if box[0].startswith("(("):
                canvas.box(centre, complex(len(box[0]) * WIDTH / 2 - 2.5, 7.5))
        for label in LABEL.finditer(row):
            start, end = (complex(x - 0.5, y) for x in label.span())
            canvas.line(_at(start), _at(end))
            canvas.text(_at((start + end) / 2 - 0.5j), label[0])
        row = LABEL.sub(lambda label: " " * len(label[0]), row)
        row = BOX.sub(lambda box: box[0].strip("[]()").center(len(box[0])), row)
        left = "".join(" " if draw(complex(x, y), sign) else sign for x, sign in enumerate(row))
        for word in re.finditer(r"\S+", left):
            canvas.text(_at(complex((word.start() + word.end() - 1) / 2, y)), word[0])
    return canvas.svg(diagram)
