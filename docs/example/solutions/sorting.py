"""Lists, sorting and trees: the reference solution."""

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
    if not numbers:
        raise ValueError("no number")
    best = numbers[0]
    for n in numbers:
        if n > best:
            best = n
    return best


def sort_by(key: Callable[[int], int], numbers: list[int]) -> list[int]:
    done: list[int] = []
    for n in numbers:
        at = len(done)
        while at > 0 and key(done[at - 1]) > key(n):
            at -= 1
        done.insert(at, n)
    return done


def search(numbers: list[int], x: int) -> int | None:
    low, high = 0, len(numbers)
    while low < high:
        middle = (low + high) // 2
        if numbers[middle] == x:
            return middle
        if numbers[middle] < x:
            low = middle + 1
        else:
            high = middle
    return None


def summary(numbers: list[float]) -> Summary:
    if not numbers:
        raise ValueError("no number")
    ordered, count = sorted(numbers), len(numbers)
    return Summary(sum(numbers) / count, (ordered[(count - 1) // 2] + ordered[count // 2]) / 2)


def insert(tree: Tree, x: int) -> Tree:
    match tree:
        case Leaf():
            return Node(Leaf(), x, Leaf())
        case Node(left, value, right) if x < value:
            return Node(insert(left, x), value, right)
        case Node(left, value, right) if x > value:
            return Node(left, value, insert(right, x))
    return tree
