"""Orders of growth in one or two sizes, up to a constant factor."""

from __future__ import annotations

from dataclasses import dataclass

# The sizes are n = t**a and m = t**b, for these (a, b), as t grows. Equal sizes come first.
REGIMES = ((1, 1), (2, 1), (1, 2), (1, 0), (0, 1))
BEYOND = 1e6  # a degree that stands for an exponential

Order = tuple[float, float]  # the powers of t and of log t


@dataclass(frozen=True)
class Growth:
    orders: tuple[Order, ...]  # one for each regime

    def __add__(self, other: Growth) -> Growth:
        return Growth(tuple(map(max, self.orders, other.orders)))

    def __mul__(self, other: Growth) -> Growth:
        pairs = zip(self.orders, other.orders, strict=True)
        return Growth(tuple((a + c, b + d) for (a, b), (c, d) in pairs))

    def __pow__(self, power: float) -> Growth:
        return Growth(tuple((a * power, b * power) for a, b in self.orders))

    def least(self, other: Growth) -> Growth:
        return Growth(tuple(map(min, self.orders, other.orders)))

    def log(self) -> Growth:
        return Growth(tuple((0, int(order > (0, 0))) for order in self.orders))

    def exponential(self) -> Growth:
        return Growth(tuple((BEYOND * (order > (0, 0)), 0) for order in self.orders))

    @property
    def order(self) -> Order:
        """When the sizes are equal."""
        return self.orders[0]

    @property
    def has_two_sizes(self) -> bool:
        n_alone, m_alone = (order > (0, 0) for order in self.orders[-2:])
        return n_alone == m_alone and self.order > (0, 0)


def written(order: Order) -> str:
    factors = zip(("n", "log n"), order, strict=True)
    shown = [name + f"^{power:g}" * (power != 1) for name, power in factors if power]
    return f"O({' '.join(shown) or 1})"


ONE = Growth(((0, 0),) * len(REGIMES))
SIZES = N, M = tuple(Growth(tuple((each[at], 0) for each in REGIMES)) for at in (0, 1))
