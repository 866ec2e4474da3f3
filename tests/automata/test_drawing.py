"""The drawing in Python alone, read back from its SVG."""

import re
from itertools import combinations
from random import Random
from xml.etree import ElementTree

import pytest

from grader.automata import Automaton
from grader.automata.notation import read_automaton
from grader.automata.pictures.drawing import MOST_STATES, drawn
from grader.automata.pictures.labels import arrows


def read_back(svg):
    """The rings, the texts and the arrows, each with where it is."""
    rings, texts, curves = [], [], []
    for shape in ElementTree.fromstring(svg):
        if shape.tag.endswith("path") and not shape.get("fill"):
            pairs = re.findall(r"(-?[\d.]+) (-?[\d.]+)", shape.get("d"))
            curves.append([complex(float(x), float(y)) for x, y in pairs])
        elif shape.get("x"):
            at, radius = complex(float(shape.get("x")), float(shape.get("y"))), shape.get("rx")
            if radius:
                rings.append(at + float(radius) * (1 + 1j))
            else:
                texts.append((at - 4.5j, shape.text))
    return rings, texts, curves


def random_dfa(count):
    random, states = Random(count), list(range(count))
    edges = [(q, "a", (q + 1) % count) for q in states]
    return Automaton(
        states, [0], states[::3], edges + [(q, "b", random.choice(states)) for q in states]
    )


@pytest.mark.parametrize(
    "automaton",
    [
        read_automaton("0 -a-> 0, accept 0"),
        read_automaton("0 -a-> 1 -b-> 0, 1 -a-> 1, 0 -ε-> 2 -a-> 2 -b-> 2, accept 1"),
        read_automaton("0 -a-> 1, 2 -b-> 3, 4, start 0 2, accept 1"),
        read_automaton(" -a-> ".join(map(str, range(20))) + ", accept 19"),
        *map(random_dfa, (3, 5, 8, 13, 20)),
    ],
)
def test_the_drawing_is_the_automaton_and_nothing_overlaps(automaton):
    svg = drawn(automaton)
    assert svg == drawn(automaton)
    rings, texts, curves = read_back(svg)
    centres = {int(text): at for at, text in texts if text.isdigit()}
    assert sorted(centres) == sorted(automaton.states)

    def state_at(point):
        return next((q for q, centre in centres.items() if abs(point - centre) < 17.5), None)

    assert sorted(map(state_at, rings)) == sorted(automaton.states + automaton.accepting)
    ends = [(state_at(curve[0]), state_at(curve[-1])) for curve in curves]
    wanted = [(p, q) for p, _text, q in arrows(automaton)] + [(None, q) for q in automaton.initial]
    assert sorted(ends, key=str) == sorted(wanted, key=str)
    for curve, pair in zip(curves, ends, strict=True):
        assert {state_at(point) for point in curve} <= {None, *pair}
    for origin, text, target in arrows(automaton):
        curve = curves[ends.index((origin, target))]
        assert any(abs(at - point) < 20 for at, each in texts if each == text for point in curve)
    assert all(abs(one[0] - other[0]) > 10 for one, other in combinations(texts, 2))
    assert float(re.search(r'width="(\d+)"', svg)[1]) < 1500


def test_names_stay_text():
    _rings, texts, _curves = read_back(
        drawn(Automaton(["<b>"], ["<b>"], [], [("<b>", "&", "<b>")]))
    )
    assert [text for _at, text in texts] == ["<b>", "&"]


def test_an_empty_automaton_is_drawn_and_a_huge_one_is_not():
    assert read_back(drawn(Automaton([], [], [], []))) == ([], [], [])
    assert drawn(random_dfa(MOST_STATES + 1)) is None
