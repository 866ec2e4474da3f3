"""Finds paragraphs, headings, lists, tables and diagrams in plain text, by its layout alone."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import groupby
from textwrap import dedent
from typing import Literal, NamedTuple

Kind = Literal["paragraph", "heading", "item", "aligned", "diagram", "session"]

BULLET = re.compile(r" *([-*•]|\d+[.)]) +(?=\S)")
LEAD = re.compile(r"(OCaml|Rules?|Règles?|Ex[ae]mples?|Given|Code fourni)\b[^:.,]{0,30}:")
DIAGRAM = re.compile(r"-->|<--")
COLUMNS = re.compile(r"\S {3,}\S|^ *\|.*\| *$|[-=]{4}", re.MULTILINE)


class Block(NamedTuple):
    kind: Kind
    text: str
    bullet: str = ""


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


def _has_heading(lines: list[str]) -> bool:
    """A short line that is no sentence, with text indented under it."""
    is_title = re.fullmatch(r"\w[^=]{,60}[\w)?]", lines[0]) and not BULLET.match(lines[0])
    return bool(is_title and lines[1:] and all(map(_indent, lines[1:])))


def _runs(lines: list[str], margin: int) -> Iterator[Block]:
    """Those of one paragraph, whose prose starts at this margin."""
    while lines:
        first, rest = lines[0], lines[1:]
        bullet = BULLET.match(first)
        if first.lstrip().startswith(">>>"):
            yield Block("session", dedent("\n".join(lines)))
            return
        if bullet:
            goes_on = [_indent(line) > _indent(first) and not BULLET.match(line) for line in rest]
        elif _indent(first) > margin:
            goes_on = [_indent(line) > margin for line in rest]
        else:
            pairs = zip(lines, rest, strict=False)
            goes_on = [
                _indent(line) <= margin and not _breaks(above, line) for above, line in pairs
            ]
        count = 1 + [*goes_on, False].index(False)
        text, lines = "\n".join(lines[:count]), lines[count:]
        if bullet:
            yield Block("item", " ".join(text[bullet.end() :].split()), bullet[1])
        elif _indent(first) > margin or COLUMNS.search(text):
            yield Block("diagram" if DIAGRAM.search(text) else "aligned", dedent(text))
        else:
            yield Block("paragraph", " ".join(text.split()))


def _breaks(before: str, line: str) -> bool:
    """Whether a line starts something, though no blank line comes before it."""
    line = line.lstrip()
    starts = LEAD.match(line) or BULLET.match(line)
    return line.startswith(">>>") or bool(starts and before.endswith((".", ":", "?", ")", '"')))


def read_blocks(text: str) -> list[Block]:
    blocks: list[Block] = []
    margin = 0
    for is_text, group in groupby(map(str.rstrip, text.expandtabs(4).split("\n")), bool):
        if not is_text:
            continue
        lines = list(group)
        margin = min(margin, _indent(lines[0]))
        if _has_heading(lines):
            blocks.append(Block("heading", lines.pop(0)))
            margin = _indent(lines[0])
        blocks += _runs(lines, margin)
    return blocks
