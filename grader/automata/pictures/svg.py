"""A drawing under way, in SVG that needs no style sheet and takes the colour of the text."""

from __future__ import annotations

from html import escape

Point = complex

LETTER = 7.5  # the usual width of one


def _xy(point: Point) -> str:
    return f"{point.real:.1f} {point.imag:.1f}"


class Canvas:
    def __init__(self) -> None:
        self.shapes: list[str] = []
        self.extent: list[Point] = []

    def _add(self, shape: str, *extent: Point) -> None:
        self.shapes.append(shape)
        self.extent += extent

    def line(self, start: Point, end: Point) -> None:
        self._add(f'<path d="M{_xy(start)}L{_xy(end)}"/>', start, end)

    def curve(self, points: list[Point]) -> None:
        self._add(f'<path d="M{"L".join(map(_xy, points))}"/>', *points)

    def head(self, tip: Point, direction: Point) -> None:
        way = direction / abs(direction)
        corners = [tip + way * corner for corner in (0, -8 + 3j, -6, -8 - 3j)]
        self._add(f'<path d="M{"L".join(map(_xy, corners))}Z" fill="currentColor"/>', *corners)

    def box(self, centre: Point, half: Point) -> None:
        """With round ends: a circle, if it is as wide as it is high."""
        corner = centre - half
        place = f'x="{corner.real:.1f}" y="{corner.imag:.1f}"'
        size = f'width="{2 * half.real:.1f}" height="{2 * half.imag:.1f}" rx="{half.imag:.1f}"'
        self._add(f'<rect {place} {size} fill="#8882"/>', corner, centre + half)

    def text(self, centre: Point, text: str) -> None:
        half = complex(len(text) * LETTER / 2, 9)
        place = f'x="{centre.real:.1f}" y="{centre.imag + 4.5:.1f}"'
        shape = f'<text {place} fill="currentColor" stroke="none">{escape(text)}</text>'
        self._add(shape, centre - half, centre + half)

    def svg(self, description: str) -> str:
        xs, ys = zip(*((point.real, point.imag) for point in self.extent or [0j]), strict=True)
        width, height = max(xs) - min(xs) + 8, max(ys) - min(ys) + 8
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{height:.0f}"'
            f' viewBox="{min(xs) - 4:.0f} {min(ys) - 4:.0f} {width:.0f} {height:.0f}" role="img"'
            f' aria-label="{escape(description)}" fill="none" stroke="currentColor"'
            ' stroke-linejoin="round" text-anchor="middle" font-size="15"'
            f' font-family="Times New Roman,serif">{"".join(self.shapes)}</svg>'
        )
