"""Points are exact, so that 0.1 + 0.2 is 0.3 and three thirds are 1. Only showing them rounds."""

from __future__ import annotations

from fractions import Fraction

Points = int | Fraction  # never a float; whole points stay integers, which add up much faster
DECIMALS = 4


def exact(number: float | str | Fraction) -> Points:
    """The number as it is written: 0.1 is a tenth."""
    value = Fraction(str(number))
    return value.numerator if value.denominator == 1 else value


def rounded(number: float | Fraction) -> int | float:
    """As every report shows it; an integer if it is whole. `i18n.decimal` words it for people."""
    value = number if isinstance(number, int) else round(Fraction(number), DECIMALS)
    return int(value) if value == int(value) else float(value)
