"""Kinds of argument that a question's type allows and none of its hidden cases tries."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from grader.course.model import Group, Question
from grader.i18n import _
from grader.types.functions import FunctionOf
from grader.types.scalars import Int
from grader.values.records import parts, walk

Groups = Mapping[Question, list[Group]]


def _rows(groups: list[Group]) -> list[tuple[Any, ...]]:
    return [call.args for group in groups for case in group.cases for call in case]


def lone_functions(groups: Groups) -> Iterator[str]:
    """An answer could ignore such an argument, and do what that one function does."""
    for question, listed in groups.items():
        for at, kind in enumerate(question.signature.arguments or ()):
            if not isinstance(kind, FunctionOf):
                continue
            names = {kind.show(row[at]) for row in _rows(listed)}
            if len(names) == 1:
                yield (
                    _(
                        "{place}: `{parameter}` is `{names}` in every hidden case: give the stub "
                        "another function of that type, and use it",
                        place=question.place,
                        parameter=question.parameters[at],
                        names=names.pop(),
                    )
                )


def untried_negatives(groups: Groups) -> Iterator[str]:
    """Only the author knows whether these are meant, so they are notes and not faults."""
    for question, listed in groups.items():
        kinds = [kind for each in question.signature.arguments or () for kind in each.within()]
        if listed and any(type(kind) is Int for kind in kinds):
            held = (part for whole in walk(*_rows(listed)) for part in parts(whole))
            if not any(type(part) is int and part < 0 for part in held):
                yield (
                    _(
                        "{place}: note: no hidden case of `{name}` has a negative number: write "
                        "`negatives: true` above `questions`, or `natural` for `int`",
                        place=question.place,
                        name=question.name,
                    )
                )
