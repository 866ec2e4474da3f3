"""An automaton as a textbook draws it, in Python alone: for a plain install, or a browser."""

from __future__ import annotations

import cmath
from collections.abc import Iterable

from grader.automata import Automaton
from grader.automata.pictures.labels import arrows, letter_text
from grader.automata.pictures.placing import placed
from grader.automata.pictures.svg import LETTER, Canvas, Point
from grader.automata.shapes import by_distance
from grader.i18n import _
from grader.values.printing import excerpt

MOST_STATES, MOST_ARROWS = 40, 120  # past this nobody can read the drawing
RADIUS, ROOM = 16, 50  # of a state with a short name, and between two states
BENDS = (0, 0.2, -0.2, 0.35, -0.35, 0.55, -0.55, 0.8, -0.8)
STEPS = 32  # in a curve
COMPASS = [cmath.rect(1, cmath.pi * eighth / 4) for eighth in (6, 2, 0, 7, 5, 1, 3, 4)]  # up first


def _bezier(*controls: Point) -> list[Point]:
    def at(share: float) -> Point:
        points = list(controls)
        while len(points) > 1:
            points = [a + (b - a) * share for a, b in zip(points, points[1:], strict=False)]
        return points[0]

    return [at(step / STEPS) for step in range(STEPS + 1)]


def _gap(points: Iterable[Point], others: list[Point], enough: float) -> float:
    return min([enough, *(abs(point - other) for point in points for other in others)])


class Drawing:
    """Each arrow, then each label, goes where there is most room left."""

    def __init__(self, radius: float, centres: list[Point]) -> None:
        self.canvas, self.radius, self.centres = Canvas(), radius, centres
        self.taken = [centre + radius * way for centre in centres for way in COMPASS]

    def _arrow(self, points: list[Point]) -> list[Point]:
        self.canvas.curve(points)
        behind = next((p for p in reversed(points) if abs(p - points[-1]) > 6), points[0] - 1)
        self.canvas.head(points[-1], points[-1] - behind)
        self.taken += points[::2]
        return points

    def link(self, start: Point, end: Point, is_two_way: bool) -> list[Point]:
        others = [centre for centre in self.centres if centre not in (start, end)]
        bends = [bend for bend in BENDS if bend > 0 or not is_two_way]
        curves = [_bezier(start, (start + end) / 2 - (end - start) * 1j * b, end) for b in bends]
        curve = max(curves, key=lambda curve: _gap(curve, others, self.radius + 9))
        outside = [p for p in curve if min(abs(p - start), abs(p - end)) > self.radius] or curve[
            1:-1
        ]
        first, last = (
            centre + cmath.rect(self.radius + 0.5, cmath.phase(point - centre))
            for centre, point in ((start, outside[0]), (end, outside[-1]))
        )
        return self._arrow([first, *outside, last])

    def _freest(self, centre: Point, ways: list[Point]) -> Point:
        near = [point for point in self.taken if self.radius + 4 < abs(point - centre) < 120]
        return max(ways, key=lambda way: _gap([centre + way * (self.radius + 22)], near, 30))

    def entry(self, centre: Point) -> None:
        way = self._freest(centre, [-1, *COMPASS])
        self._arrow([centre + way * (self.radius + length) for length in (26, 20, 13, 7, 0.5)])

    def loop(self, centre: Point) -> list[Point]:
        way, foot, far = (
            self._freest(centre, COMPASS),
            cmath.rect(self.radius, 0.42),
            self.radius + 32,
        )
        shape = (foot.conjugate(), far - 23j, far + 23j, foot)
        return self._arrow(_bezier(*(centre + way * point for point in shape)))

    def label(self, curve: list[Point], text: str) -> None:
        half = len(text) * LETTER / 2
        span = [complex(x * LETTER - half + LETTER / 2) for x in range(len(text))]
        chord = (curve[0] + curve[-1]) / 2
        is_bent = abs(cmath.phase((curve[len(curve) // 2] - curve[0]) / (chord - curve[0]))) > 0.02
        inside = chord if is_bent else sum(self.centres) / len(self.centres)  # labels go outside
        places = []
        for share in (0.5, 0.38, 0.62, 0.27, 0.73):
            at = max(1, int(share * (len(curve) - 1)))
            across = cmath.rect(1, cmath.phase(curve[at + 1] - curve[at - 1])) * -1j
            beside = across * (5 + abs(across.real) * half + abs(across.imag) * 6)
            sides = sorted((curve[at] + beside, curve[at] - beside), key=lambda p: -abs(p - inside))
            places += sides[:1] if is_bent else sides
        own = set(curve[len(curve) // 5 : -len(curve) // 5])
        near = [p for p in self.taken if p not in own and abs(p - places[0]) < 120 + half]
        place = max(places, key=lambda place: _gap((place + x for x in span), near, 17))
        self.canvas.text(place, text)
        self.taken += [place + x for x in span]


def drawn(automaton: Automaton) -> str | None:
    """One <svg> element, with every state, even a sink. None if it is too large to read."""
    links = [(origin, excerpt(text), target) for origin, text, target in arrows(automaton)]
    if len(automaton.states) > MOST_STATES or len(links) > MOST_ARROWS:
        return None
    states = by_distance(automaton)
    names = {state: excerpt(letter_text(state)) for state in states}
    pairs = [(states.index(origin), states.index(target)) for origin, _text, target in links]
    radius = max([RADIUS, *(len(name) * LETTER / 2 + 7 for name in names.values())])
    longest = max((len(text) for origin, text, target in links if origin != target), default=0)
    crowding = 40 * max(0, sum(p != q for p, q in pairs) / max(1, len(states)) - 1.25)
    step = (
        2 * radius + max(ROOM, longest * LETTER + 20) + min(crowding, 50, 200 / max(1, len(states)))
    )
    centre = {q: step * at for q, at in zip(states, placed(len(states), pairs), strict=True)}
    drawing = Drawing(radius, list(centre.values()))
    for state in states:
        drawing.canvas.box(centre[state], radius * (1 + 1j))
        if state in automaton.accepting:
            drawing.canvas.box(centre[state], (radius - 3) * (1 + 1j))
        drawing.canvas.text(centre[state], names[state])
    joined = {(origin, target) for origin, _text, target in links}
    curves = [
        (drawing.link(centre[origin], centre[target], (target, origin) in joined), text)
        for origin, text, target in links
        if origin != target
    ]
    for state in automaton.initial:
        drawing.entry(centre[state])
    curves += [(drawing.loop(centre[p]), text) for p, text, q in links if p == q]
    for curve, text in curves:
        drawing.label(curve, text)
    description = _(
        "Initial: {initial}. Accepting: {accepting}. Transitions: {arrows}.",
        initial=", ".join(names[state] for state in automaton.initial),
        accepting=", ".join(names[state] for state in states if state in automaton.accepting),
        arrows=", ".join(f"{names[p]} -{text}-> {names[q]}" for p, text, q in links),
    )
    return drawing.canvas.svg(description)
