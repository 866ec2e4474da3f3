"""Where to put an automaton's states: as far apart as they are in arrows, the start on the left."""

from __future__ import annotations

import cmath
from itertools import combinations
from random import Random

Link = tuple[int, int]
Point = complex

ATTEMPTS, ROUNDS = 12, 40
TAUT = 1.1  # far states push each other a little further, which straightens chains
WIDEST = 11  # in arrows: a longer drawing is bent into an arch, to fit a page


def _distances(count: int, links: list[Link]) -> dict[Link, float]:
    """Whichever way the arrows point. Parts that no arrow joins are a little apart."""
    neighbours: list[set[int]] = [set() for _state in range(count)]
    for one, other in links:
        neighbours[one].add(other)
        neighbours[other].add(one)
    found: dict[Link, int] = {}
    for origin in range(count):
        front, seen, steps = {origin}, {origin}, 0
        while front := {each for state in front for each in neighbours[state]} - seen:
            seen |= front
            steps += 1
            found |= {(origin, state): steps for state in front}
    apart = max(found.values(), default=0) // 2 + 1
    return {pair: found.get(pair, apart) ** TAUT for pair in combinations(range(count), 2)}


def _relaxed(count: int, distances: dict[Link, float], random: Random) -> list[Point]:
    """Stress minimisation by stochastic descent (Zheng, Pawar and Goodman, 2018)."""
    points = [complex(random.random(), random.random()) for _state in range(count)]
    pairs, longest = list(distances.items()), max(distances.values())
    for done in range(ROUNDS):
        pace = longest**2 * (0.02 / longest**2) ** (done / (ROUNDS - 1))
        random.shuffle(pairs)
        for (one, other), wanted in pairs:
            gap = points[one] - points[other] or 1e-6
            move = min(1, pace / wanted**2) * (1 - wanted / abs(gap)) * gap / 2
            points[one] -= move
            points[other] += move
    return points


def _clutter(points: list[Point], links: list[Link]) -> float:
    """Counts arrows that cross, then states that crowd each other."""

    def parts(link: Link, ends: Link) -> bool:
        start, way = points[link[0]], (points[link[1]] - points[link[0]]).conjugate()
        return ((points[ends[0]] - start) * way).imag * ((points[ends[1]] - start) * way).imag < 0

    apart = ((a, b) for a, b in combinations(links, 2) if not set(a) & set(b))
    return sum(parts(a, b) and parts(b, a) for a, b in apart) - 4 * _closest(points)


def _closest(points: list[Point]) -> float:
    return min(abs(one - other) for one, other in combinations(points, 2))


def _upright(points: list[Point]) -> list[Point]:
    """Lying along its length, with the first state on the left and the second one above."""
    centre = sum(points) / len(points)
    points = [point - centre for point in points]
    spread = sum(point * point for point in points)
    is_round = abs(spread) < 0.2 * sum(abs(point) ** 2 for point in points)
    turn = cmath.rect(1, -cmath.phase(points[0]) if is_round else -cmath.phase(spread) / 2)
    turn *= -1 if (points[0] * turn).real > 0 else 1
    points = [point * turn for point in points]
    if all(abs(point.imag) < 0.25 for point in points):  # a chain, which still sags a little
        return [complex(point.real) for point in points]
    return [point.conjugate() for point in points] if points[1].imag > 0 else points


def _arched(points: list[Point]) -> list[Point]:
    width = max(point.real for point in points) - min(point.real for point in points)
    if width <= WIDEST:
        return points
    radius, lowest = width / 4, max(point.imag for point in points)
    return [cmath.rect(radius + lowest - p.imag, p.real / radius) * -1j for p in points]


def placed(count: int, arrows: list[Link]) -> list[Point]:
    """A point for each state, the closest two being 1 apart. Always the same for one automaton."""
    if count < 2:
        return [0j] * count
    links = sorted({(min(arrow), max(arrow)) for arrow in arrows if arrow[0] != arrow[1]})
    distances, random = _distances(count, links), Random(0)
    attempts = [
        _relaxed(count, distances, random) for _each in range(min(ATTEMPTS, 99 // count + 1))
    ]
    points = _arched(_upright(min(attempts, key=lambda points: _clutter(points, links))))
    closest = max(_closest(points), 0.25)
    return [point / closest for point in points]
