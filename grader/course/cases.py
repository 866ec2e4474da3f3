"""Makes the arguments of cases: hand-picked, exhaustive or random."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from copy import deepcopy
from dataclasses import replace
from itertools import product
from math import prod
from random import Random
from typing import Any

from grader.course.model import Call, Case
from grader.course.yaml_file import Entry
from grader.i18n import _
from grader.types import Draw, Signature
from grader.types.base import limit_tiny
from grader.values.records import Record, walk

Arguments = tuple[Any, ...]


def _build(row: Sequence[Any], signature: Signature) -> Arguments:
    scope: dict[int, Any] = {}
    kinds = signature.arguments or ()
    return tuple(kind.read(data, scope) for kind, data in zip(kinds, row, strict=True))


def read_arguments(entry: Entry, signature: Signature) -> Arguments:
    count = len(signature.arguments or ())
    if len(entry.entries()) != count:
        fix = _(": one list is written `[[1, 2]]`") * (count == 1)
        entry.fail(
            _(
                "write a list of {count} argument(s), not {n}{fix}",
                count=count,
                n=len(entry.entries()),
                fix=fix,
            )
        )
    with entry.blame():
        return _build(entry.data(), signature)


def tiny_arguments(signature: Signature, size: int) -> list[Arguments]:
    for step in (*range(min(size, 20)), size):  # by steps, as a large size would never end
        choices = [kind.tiny(step) for kind in signature.arguments or ()]
        limit_tiny(prod(map(len, choices)))
    rows = sorted(product(*choices), key=lambda row: len(str(row)))
    return [_build(row, signature) for row in rows]


def growing_sizes(count: int, largest: int) -> list[int]:
    return [-(-largest * number // count) for number in range(1, count + 1)]


def random_arguments(
    signature: Signature, rng: Random, count: int, size: int, letters: str = ""
) -> Iterator[Arguments]:
    """Cases that grow up to the size."""
    for step in growing_sizes(count, size):
        draw = Draw(rng, step, letters)
        for kind in signature.arguments or ():
            draw.arguments.append((kind, kind.random(draw)))
        yield tuple(value for _kind, value in draw.arguments)


def copy_arguments(arguments: Arguments) -> Arguments:
    """A deep copy, made record by record: a long chain of states would exhaust the stack."""
    records = [value for value in walk(*arguments) if type(value) is Record]
    copies: dict[int, Any] = {id(record): replace(record, fields={}) for record in records}
    for record in records:
        copies[id(record)].fields = deepcopy(record.fields, copies)
    return deepcopy(arguments, copies)


def in_a_row(calls: Sequence[Call], count: int = 3) -> list[Case]:
    """A case that alternates two of these calls: it shows results that a later call disturbs."""
    pair = calls[(len(calls) - 1) // 2 :][:2]
    chosen = [pair[at % len(pair)] for at in range(count)] if pair else []
    return (
        [tuple(replace(call, args=copy_arguments(call.args)) for call in chosen)] if chosen else []
    )
