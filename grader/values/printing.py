"""Values and calls written as Python."""

from __future__ import annotations

import re
from ast import literal_eval
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from math import isfinite
from os.path import commonprefix
from typing import Any

from grader.values.records import Record, parts, walk
from grader.values.wire import ATOMS, FUNCTION, TABLE_LENGTH

WIDTH = 68  # of a value in a message: with its label and indent, it fits 80 columns
STRING = r"""'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*\""""
UNBROKEN = rf"{STRING}|\([-\d, ]{{,40}}\)"  # or a short tuple


class Printer:
    """Writes values with `names` for those that have a variable, and stops after `room` parts."""

    def __init__(self, room: int, names: dict[int, str]) -> None:
        self.room, self.names = room, names
        self.open: list[int] = []

    def text(self, value: Any) -> str:
        if type(value) is int and value >= 2**64 and value.bit_count() == 1:
            return f"2**{value.bit_length() - 1}"  # the huge sizes at which bounds are tried
        if type(value) is float and not isfinite(value):
            return f"float('{value}')"
        if type(value) in ATOMS:
            self.room -= len(text := repr(value)) // 10
            return text
        if id(value) in self.names:
            return self.names[id(value)]
        if id(value) in self.open or len(self.open) > 100:
            return "..."
        self.open.append(id(value))
        text = self.contents(value)
        self.open.pop()
        return text

    def contents(self, value: Any) -> str:
        if type(value) is Record:
            if value.name == FUNCTION:
                return self.text(value["name"])[1:-1]
            if value.name == "other":
                return f"<{self.text(value['class'])[1:-1]}>"
            return f"{value.name}({', '.join(self.texts(list(value.fields.values())))})"
        if type(value) is dict:
            keys, values = self.texts(list(value)), self.texts(list(value.values()))
            return "{" + ", ".join(map(": ".join, zip(keys, values, strict=False))) + "}"
        is_set = type(value) in (set, frozenset)
        texts = self.texts(in_order(value) if is_set else list(value))
        if is_set:
            text = "{" + ", ".join(texts) + "}" if texts else ""
            return text if text and type(value) is set else f"{type(value).__name__}({text})"
        if type(value) is tuple:
            return f"({', '.join(texts)}{',' * (len(texts) == 1)})"
        return f"[{', '.join(texts)}]"

    def texts(self, values: list[Any]) -> list[str]:
        texts: list[str] = []
        for value in values:
            self.room -= 1
            if self.room < 0:
                return [*texts, "..."]
            texts.append(self.text(value))
        return texts


def in_order(values: Iterable[Any]) -> list[Any]:
    """The elements of a set in an order that no hash seed changes."""

    def rank(value: Any) -> tuple[str, Any]:
        if type(value) is Record:
            return "Record", literal(value)
        if type(value) in (tuple, frozenset):
            ranks = list(map(rank, value))
            return type(value).__name__, ranks if type(value) is tuple else sorted(ranks)
        return type(value).__name__, value if type(value) in (int, float, str, bool) else 0

    return sorted(values, key=rank)


def literal(value: Any) -> str:
    """Any value, however large or tangled, as text of bounded length."""
    if type(value) is int and abs(value) < 2**64:  # most values, and the quickest
        return repr(value)
    return Printer(room=2000, names={}).text(value)[:20_000]


def call_text(name: str, calls: Sequence[Sequence[Any]]) -> str:
    """Lines of Python that build the arguments and make the calls, ready to paste."""
    arguments = [argument for call in calls for argument in call]
    states = [value for value in walk(*arguments) if type(value) is Record and value.variable]
    names: dict[int, str] = {}
    for state in states:
        taken = state.variable in names.values()
        names[id(state)] = f"{state.variable}_{len(names)}" if taken else state.variable
    printer = Printer(room=10**6, names=names)
    lines = [_creation(state, printer) for state in states]
    lines += [line for state in states for line in _links(state, printer)]
    for value in _shared(arguments, printer):
        lines.append(f"v{len(names)} = {printer.text(value)}")
        names[id(value)] = f"v{len(names)}"
    texts = [f"{name}({', '.join(printer.texts(list(call)))})" for call in calls]
    if len(texts) > 3 and len(set(texts)) == 1:
        texts = [f"{texts[0]} for _ in range({len(texts)})"]
    lines.append(texts[0] if len(calls) == 1 else f"[{', '.join(texts)}]")
    return "\n".join(map(_fold, lines))


def _shared(arguments: list[Any], printer: Printer) -> list[Any]:
    """The arguments and subtrees that stand twice and have no name yet, each after its parts."""
    records = [value for value in walk(*arguments) if type(value) is Record]
    subtrees = [part for each in records for part in parts(each) if type(part) is Record]
    uses = Counter(map(id, arguments + subtrees))
    found = {
        id(value): value
        for value in arguments + subtrees
        if type(value) in (list, set, dict, Record) and uses[id(value)] > 1
    }
    unnamed = [value for key, value in found.items() if key not in printer.names]
    return sorted(unnamed, key=lambda value: len(list(walk(value))))


def _creation(state: Record, printer: Printer) -> str:
    unlinked: list[Any] = [[] if type(value) is list else value for value in state.fields.values()]
    return f"{printer.text(state)} = {state.name}({', '.join(printer.texts(unlinked))})"


def _links(state: Record, printer: Printer) -> list[str]:
    lines = []
    for field, cells in state.fields.items():
        place = f"{printer.text(state)}.{field}"
        if type(cells) is list and len(cells) >= TABLE_LENGTH:
            usual = Counter(cells).most_common(1)[0][0]
            lines.append(f"{place} = [{printer.text(usual)}] * {len(cells)}")
            others = [(code, cell) for code, cell in enumerate(cells) if cell is not usual]
            lines += [f"{place}[ord({chr(code)!r})] = {printer.text(to)}" for code, to in others]
        elif type(cells) is list and cells:
            lines.append(f"{place} = {printer.text(cells)}")
    return lines


def _fold(line: str) -> str:
    """Breaks a long line inside brackets, which leaves it valid Python."""
    lines = [""]
    for piece in _pieces(line):
        if lines[-1] and len(lines[-1]) + len(piece) > WIDTH + 6:
            lines[-1:] = [lines[-1].rstrip(), "    "]
        lines[-1] += piece
    return "\n".join(lines)


def _pieces(line: str) -> Iterator[str]:
    """Cuts after commas; where they are too far apart, at brackets and inside strings too."""
    for piece in re.findall(rf"(?:{UNBROKEN}|[^,])+(?:, ?)?|,", line):
        if len(piece) <= WIDTH:
            yield piece
            continue
        for string, other, comma in re.findall(rf"(?:({STRING})|([-+.\w]+\(?|.))(, ?)?", piece):
            *firsts, last = _literals(literal_eval(string)) if string else [other]
            yield from (f"{first} " for first in firsts)
            yield last + comma


def _literals(text: str) -> list[str]:
    """Short literals that Python joins into this text."""
    if len(repr(text)) <= WIDTH:
        return [repr(text)]
    return _literals(text[: len(text) // 2]) + _literals(text[len(text) // 2 :])


def excerpt(text: str, focus: str = "", other: str = "") -> str:
    """Cuts a long text around the last `focus` in it, or else where it parts from `other`."""
    if len(text) <= WIDTH:
        return text
    found = list(re.finditer(rf"(?<![\w-]){re.escape(focus)}(?!\w)", text)) if focus else []
    centre = found[-1].start() if found else len(commonprefix([text, other]))
    start = max(0, min(centre - WIDTH // 3, len(text) - WIDTH + 3))
    end = start + WIDTH - (3 if start else 0)
    if end < len(text):
        return "..." * bool(start) + text[start : end - 3] + "..."
    return "..." + text[start:]
