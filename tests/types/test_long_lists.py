"""A long list is checked all at once, and must be refused for what a short one is."""

import pytest

from grader.types import Wrong
from grader.types.containers import MANY, SetOf, TupleOf
from grader.types.scalars import Int
from grader.values.wire import TooBig

NUMBERS = list(range(2, 2 + MANY))
PAIRS = [(n, n) for n in NUMBERS]
OF_NUMBERS, OF_PAIRS = SetOf(Int()), SetOf(TupleOf((Int(), Int())))


@pytest.mark.parametrize(
    ("kind", "value", "reason"),
    [
        (OF_NUMBERS, [*NUMBERS, True], "True where an integer"),
        (OF_NUMBERS, [*NUMBERS, 1.0], "1.0 where an integer"),
        (OF_NUMBERS, [*NUMBERS, 2], "2 appears twice"),
        (OF_PAIRS, [*PAIRS, [0, 1]], "a tuple of 2"),
        (OF_PAIRS, [*PAIRS, (0, 1, 2)], "a tuple of 2"),
        (OF_PAIRS, [*PAIRS, (0, "a")], "'a' where an integer"),
        (OF_PAIRS, [*PAIRS, (2, 2)], "appears twice"),
    ],
)
def test_one_bad_element_is_named(kind, value, reason):
    kind.check(value[:-1])
    with pytest.raises(Wrong) as refusal:
        kind.check(value)
    assert reason in refusal.value.reason


def test_one_huge_integer_is_too_big():
    with pytest.raises(TooBig):
        OF_NUMBERS.check([*NUMBERS, -(2**300)])
