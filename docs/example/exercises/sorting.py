"""Lists, sorting and trees."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Leaf:
    pass


@dataclass(frozen=True)
class Node:
    left: Tree
    value: int
    right: Tree


Tree = Leaf | Node


@dataclass(frozen=True)
class Summary:
    mean: float
    median: float


def magnitude(n: int) -> int:
    return abs(n)


def opposite(n: int) -> int:
    return -n


def maximum(numbers: list[int]) -> int:
    """Question 1. Return the largest of the numbers. Raise ValueError if there is none.

    Rules: do not use max, sort or sorted.
    """
    raise NotImplementedError


def sort_by(key: Callable[[int], int], numbers: list[int]) -> list[int]:
    """Question 2. Return a new list of the numbers, by increasing key. Ties keep their order.

    Rules: do not use sort or sorted.
    """
    raise NotImplementedError


def search(numbers: list[int], x: int) -> int | None:
    """Question 3. The numbers are sorted. Return any position of x, or None if it is absent.

    Rules: take a time in O(log n), for n numbers.
    """
    raise NotImplementedError


def summary(numbers: list[float]) -> Summary:
    """Question 4. Return the mean and the median. Raise ValueError if there is no number.

    The median of an even count of numbers is halfway between the two in the middle.
    """
    raise NotImplementedError


def insert(tree: Tree, x: int) -> Tree:
    """Question 5. Return this search tree with x in place of a leaf, unless it already holds x."""
    raise NotImplementedError
