"""YAML read as plain data, each entry knowing its line so that a mistake can name it."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NoReturn

import yaml

from grader.automata import BadExpression
from grader.errors import UsageError
from grader.text import decode
from grader.types import BadValue, Wrong

FORMAT = 1
TAG = "tag:yaml.org,2002:"
SCALARS = {TAG + name for name in ("str", "int", "float", "bool", "null")}
CONSTRUCTOR = yaml.constructor.SafeConstructor()


def read_text(path: Path) -> str:
    try:
        return decode(path.read_bytes())
    except OSError as error:
        raise UsageError(f"{path}: {error.strerror}: the course needs this file") from None


def read_yaml(path: Path) -> Entry:
    """The top mapping of a course's file, once its `format` is checked."""
    text = read_text(path)
    try:
        node = yaml.compose(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        tabs = text.split("\n")[line - 1 : line] and "\t" in text.split("\n")[line - 1]
        fix = "indent with spaces, not tabs" if tabs else "check indentation, quotes and brackets"
        raise UsageError(f"{path}:{line}: not valid YAML ({error.problem}): {fix}") from None
    except yaml.YAMLError:
        raise UsageError(f"{path}:1: holds control characters: save it as UTF-8 text") from None
    if node is None:
        raise UsageError(f"{path}:1: the file is empty: start it with `format: {FORMAT}`")
    top = Entry(path, node)
    version = top.pairs().get("format") or top.fail(f"add `format: {FORMAT}` at the top")
    if version.integer() != FORMAT:
        version.fail(f"this version reads `format: {FORMAT}`: upgrade automates")
    return top


class Entry:
    def __init__(self, path: Path, node: yaml.Node, key: Entry | None = None) -> None:
        self.path, self.node = path, node
        self.key = key or self  # where it is named, in a mapping

    @property
    def place(self) -> str:
        return f"{self.path}:{self.node.start_mark.line + 1}"

    def fail(self, message: str) -> NoReturn:
        raise UsageError(f"{self.place}: {message}")

    @contextmanager
    def blame(self) -> Iterator[None]:
        """Puts this entry's place on what a type says of its data."""
        try:
            yield
        except (BadValue, BadExpression) as error:
            self.fail(str(error))
        except Wrong as error:
            self.fail(f"{error.reason}: write a value of the declared type")
        except RecursionError:
            self.fail("this value holds itself or is nested too deeply: simplify it")

    def pairs(self) -> dict[Any, Entry]:
        if not isinstance(self.node, yaml.MappingNode) or self.node.tag != TAG + "map":
            self.fail("write `key: value` lines here")
        found: dict[Any, Entry] = {}
        for name, value in self.node.value:
            key = Entry(self.path, name)
            if key.scalar() in found:
                key.fail(f"the key `{name.value}` is repeated: keep one")
            found[key.scalar()] = Entry(self.path, value, key)
        return found

    def fields(self, required: Collection[str], optional: Collection[str] = ()) -> dict[str, Entry]:
        found, known = self.pairs(), [*required, *optional]
        for name, entry in found.items():
            if name not in known:
                entry.key.fail(f"unknown key `{name}`: {suggestion(str(name), known)}")
        for name in required:
            if name not in found:
                self.fail(f"the key `{name}` is missing: add it")
        return found

    def entries(self) -> list[Entry]:
        if not self.is_list():
            self.fail("write a list here, such as [a, b]")
        return [Entry(self.path, node) for node in self.node.value]

    def is_list(self) -> bool:
        return isinstance(self.node, yaml.SequenceNode) and self.node.tag == TAG + "seq"

    def scalar(self) -> Any:
        if not isinstance(self.node, yaml.ScalarNode) or self.node.tag not in SCALARS:
            self.fail("write a plain number or text here, in quotes if need be, with no tag")
        try:
            return CONSTRUCTOR.yaml_constructors[self.node.tag](CONSTRUCTOR, self.node)
        except (ValueError, KeyError, IndexError):
            self.fail(f"cannot read `{self.node.value}`: put it in quotes, with no tag")

    def data(self) -> Any:
        if self.is_list():
            return [entry.data() for entry in self.entries()]
        if self.node.tag == TAG + "map":
            return {key: entry.data() for key, entry in self.pairs().items()}
        return self.scalar()

    def text(self) -> str:
        value = self.scalar()
        if not isinstance(value, str):
            written = self.node.value
            kind = "a number" if type(value) in (int, float) else repr(value)
            self.fail(f'`{written}` is read as {kind}, not as text: write "{written}" in quotes')
        return value

    def texts(self) -> tuple[str, ...]:
        return tuple(entry.text() for entry in self.entries())

    def integer(self, least: int = 0) -> int:
        value = self.scalar()
        if type(value) is not int or value < least:
            self.fail(f"write a whole number, {least} or more, in place of `{self.node.value}`")
        return value

    def seconds(self) -> float:
        value = self.scalar()
        if type(value) not in (int, float) or not 0 < value < 10**6:
            self.fail(f"write a number of seconds above 0 in place of `{self.node.value}`")
        return float(value)

    def flag(self) -> bool:
        value = self.scalar()
        if type(value) is not bool:
            self.fail(f"write true or false in place of `{self.node.value}`")
        return value


def suggestion(word: str, choices: Collection[str]) -> str:
    from difflib import get_close_matches

    close = get_close_matches(word, choices, 1)
    return f"did you mean `{close[0]}`?" if close else f"use one of {', '.join(choices)}"
