"""The random choices that the arguments of one case share, so that they bear on each other."""

from __future__ import annotations

from random import Random
from typing import Any

ALPHABETS = ("ab", "ab", "abc", "a\x00\xff", "bé*", "A \x7f\x80")


class Draw:
    def __init__(self, rng: Random, size: int, letters: str = "") -> None:
        self.rng, self.size = rng, size
        self.letters = letters or rng.choice(ALPHABETS)
        self.flavour = rng.randrange(4)  # for a type that has several styles of case
        self.arguments: list[tuple[Any, Any]] = []  # the type and value of those drawn so far
        self.scope: dict[int, Any] = {}
        self.shared: dict[str, Any] = {}  # what types note for the arguments that follow

    def count(self) -> int:
        """A length up to the size, more often long than short."""
        return max(self.rng.randint(0, self.size), self.rng.randint(0, self.size))
