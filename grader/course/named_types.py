"""Reads a sheet's `types`, against the classes and functions that its stub gives."""

from __future__ import annotations

from collections.abc import Collection
from functools import cache

from grader.course.yaml_file import Entry
from grader.source import Program
from grader.types import Definitions, Subject
from grader.types.given import Given


def read_types(
    entry: Entry | None, subject: Subject, stub: Program, asked: Collection[str]
) -> Subject:
    definitions = Definitions(subject, _given(stub, asked))
    for read in definitions.passes():
        for head, definition in entry.pairs().items() if entry else ():
            with definition.blame():
                read(head, definition.data())
    return definitions.subject


def _given(stub: Program, asked: Collection[str]) -> Given:
    @cache
    def source(name: str) -> str:
        statements, _met = stub.reach([name], stop=stub.classes())
        if any(not statement.binds.isdisjoint(asked) for statement in statements):
            return ""
        return "\n".join(statement.text for statement in statements)

    names = [(name, each.node) for each in stub.statements for name in sorted(each.binds)]
    return Given({name: node for name, node in names if name not in asked}, source)
