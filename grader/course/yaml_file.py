"""YAML read as plain data, each entry knowing its line so that a mistake can name it."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from functools import lru_cache
from itertools import pairwise
from pathlib import Path
from typing import Any, NoReturn

import yaml

from grader.course.ocaml_text import compose
from grader.errors import UsageError
from grader.i18n import _, os_reason
from grader.points import DECIMALS, Points, exact
from grader.text import decode
from grader.types import BadValue, Wrong
from grader.values.wire import TooBig

FORMAT = 1
TAG = "tag:yaml.org,2002:"
SCALARS = {TAG + name for name in ("str", "int", "float", "bool", "null")}
CONSTRUCTOR = yaml.constructor.SafeConstructor()


def read_text(path: Path) -> str:
    try:
        return decode(path.read_bytes())
    except OSError as error:
        raise UsageError(
            _("{path}: {cause}: the course needs this file", path=path, cause=os_reason(error))
        ) from None


def read_yaml(path: Path) -> Entry:
    """The top mapping of a course's file, once its `format` is checked."""
    return _parse(path, read_text(path))


@lru_cache(maxsize=32)  # a sheet is read for its outline, then whole
def _parse(path: Path, text: str) -> Entry:
    try:
        node = compose(text)
    except yaml.MarkedYAMLError as error:
        # What is left open is noticed far below the line to mend.
        left_open = re.search(
            "flow (sequence|mapping)|quoted scalar|simple key", error.context or ""
        )
        mark = error.context_mark if left_open else error.problem_mark
        line = mark.line + 1 if mark else 1
        above = "\n".join(text.split("\n")[max(0, line - 2) : line])  # it may be seen a line late
        reason = _("not valid YAML ({problem}): {fix}", problem=error.problem, fix=_fix(above))
        raise UsageError(f"{path}:{line}: {reason}") from None
    except yaml.YAMLError:
        line = yaml.reader.Reader.NON_PRINTABLE.split(text)[0].count("\n") + 1
        raise UsageError(f"{path}:{line}: {_('holds a control character: remove it')}") from None
    if node is None:
        reason = _("the file is empty: start it with `format: {n}`", n=FORMAT)
        raise UsageError(f"{path}:1: {reason}")
    top = Entry(path, node)
    version = top.pairs().get("format") or top.fail(_("add `format: {n}` at the top", n=FORMAT))
    if version.integer() != FORMAT:
        version.fail(_("this version reads `format: {n}`: upgrade automates", n=FORMAT))
    return top


def _fix(lines: str) -> str:
    fixes = {
        "\t": _("indent with spaces, not tabs"),
        "\xa0": _("replace the no-break space by an ordinary one"),
        "```": _("remove the ``` lines"),
        r"(?m)^title: +[^\"'\n]*: ": _("text that holds a colon goes in quotes"),
    }
    found = (fix for sign, fix in fixes.items() if re.search(sign, lines))
    return next(found, _("check indentation, quotes and brackets"))


class Entry:
    def __init__(self, path: Path, node: yaml.Node, key: Entry | None = None) -> None:
        self.path, self.node = path, node
        self.key = key or self  # where it is named, in a mapping

    @property
    def place(self) -> str:
        return f"{self.path}:{self.node.start_mark.line + 1}"

    def fail(self, message: str) -> NoReturn:
        raise UsageError(f"{self.place}: {' '.join(message.splitlines())}")

    @contextmanager
    def blame(self) -> Iterator[None]:
        """Puts this entry's place on what a type says of its data."""
        try:
            yield
        except BadValue as error:
            self.fail(str(error))
        except Wrong as error:
            self.fail(_("{reason}: write a value of the declared type", reason=error.reason))
        except (RecursionError, TooBig):
            self.fail(_("this value holds itself, or is too large or too deep: simplify it"))

    def values(self) -> list[Entry]:
        """Those of a mapping, each with its key."""
        if not isinstance(self.node, yaml.MappingNode) or self.node.tag != TAG + "map":
            self.fail(_("write `key: value` lines here"))
        self._refuse_decimal_commas()
        return [Entry(self.path, value, Entry(self.path, key)) for key, value in self.node.value]

    def pairs(self) -> dict[Any, Entry]:
        found: dict[Any, Entry] = {}
        for entry in self.values():
            key = entry.key
            if key.scalar() in found:
                key.fail(_("the key `{key}` is repeated: keep one", key=key.node.value))
            found[key.scalar()] = entry
        return found

    def _refuse_decimal_commas(self) -> None:
        """YAML reads {points: 1,5} as `points: 1` and a key `5`."""
        for (_name, before), (name, value) in pairwise(self.node.value):
            if value.value == "" and value.tag == TAG + "null":
                written = f"{before.value},{name.value}"
                if re.fullmatch(r"\d+,\d+", written):
                    Entry(self.path, name).fail(_decimal_point(written))

    def fields(self, required: Collection[str], optional: Collection[str] = ()) -> dict[str, Entry]:
        found, known = self.pairs(), [*required, *optional]
        for name, entry in found.items():
            if name not in known:
                fix = suggestion(str(name), known)
                entry.key.fail(_("unknown key `{key}`: {fix}", key=name, fix=fix))
        for name in required:
            if name not in found:
                self.fail(_("the key `{key}` is missing: add it", key=name))
        return found

    def entries(self) -> list[Entry]:
        if not self.is_list():
            self.fail(_("write a list here, such as [a, b]"))
        return [Entry(self.path, node) for node in self.node.value]

    def is_list(self) -> bool:
        return isinstance(self.node, yaml.SequenceNode) and self.node.tag == TAG + "seq"

    def is_empty(self) -> bool:
        return self.node.tag == TAG + "null"

    def written(self) -> str:
        """The text as it stands, even if YAML would take it for a number or a date."""
        if isinstance(self.node, yaml.ScalarNode) and not self.is_empty():
            return str(self.node.value).strip()
        return self.text()

    def scalar(self) -> Any:
        if not isinstance(self.node, yaml.ScalarNode) or self.node.tag not in SCALARS:
            self.fail(_("write a plain number or text here, in quotes if need be, with no tag"))
        if self.node.tag == TAG + "int" and re.match(r"[-+]?0\d|.*:", self.node.value):
            # YAML would read 010 as 8, and 1:30 as 90.
            self.fail(
                _(
                    "`{text}` is ambiguous: write a plain number, or text in quotes",
                    text=self.node.value,
                )
            )
        try:
            return CONSTRUCTOR.yaml_constructors[self.node.tag](CONSTRUCTOR, self.node)
        except (ValueError, KeyError, IndexError):
            self.fail(
                _("cannot read `{text}`: put it in quotes, with no tag", text=self.node.value)
            )

    def data(self) -> Any:
        if self.is_list():
            return [entry.data() for entry in self.entries()]
        if self.node.tag == TAG + "map":
            return {key: entry.data() for key, entry in self.pairs().items()}
        return self.scalar()

    def text(self) -> str:
        if isinstance(self.node, yaml.MappingNode) and self.node.tag == TAG + "map":
            self.fail(_("text is needed here: if it holds a colon, put it in quotes"))
        value = self.scalar()
        if value is None:
            self.fail(_("the text is missing: write it, or remove the key"))
        if not isinstance(value, str):
            written = self.node.value
            kind = _("a number") if type(value) in (int, float) else repr(value)
            self.fail(
                _(
                    '`{written}` is read as {kind}, not as text: write "{written}" in quotes',
                    written=written,
                    kind=kind,
                )
            )
        return value

    def texts(self) -> tuple[str, ...]:
        return tuple(entry.text() for entry in self.entries())

    def integer(self, least: int = 0) -> int:
        value = self.scalar()
        if type(value) is str and value.isdigit():
            self.fail(_quoted_number(value))
        if type(value) is not int or value < least:
            self.fail(
                _(
                    "write a whole number, {least} or more, in place of `{text}`",
                    least=least,
                    text=self.node.value,
                )
            )
        return value

    def points(self) -> Points:
        value, written = self.scalar(), self.node.value
        if type(value) is int and value >= 0:
            return value
        if re.fullmatch(r"\d+,\d+", written):
            self.fail(_decimal_point(written))
        if not re.fullmatch(r"\+?(\d+\.?\d*|\.\d+)", written, re.ASCII):
            self.fail(
                _("write a number, 0 or more, such as 2 or 0.5, in place of `{text}`", text=written)
            )
        if type(value) is not float:
            self.fail(_quoted_number(written))
        if exact(written) * 10**DECIMALS % 1:
            self.fail(_("`{text}` has more than {n} decimals: round it", text=written, n=DECIMALS))
        return exact(written)

    def seconds(self) -> float:
        value = self.scalar()
        if type(value) not in (int, float) or not 0 < value < 10**6:
            self.fail(
                _("write a number of seconds above 0 in place of `{text}`", text=self.node.value)
            )
        return float(value)

    def flag(self) -> bool:
        value = self.scalar()
        if type(value) is not bool:
            self.fail(_("write true or false in place of `{text}`", text=self.node.value))
        return value


def _decimal_point(written: str) -> str:
    return _(
        "`{text}` has a decimal comma: write {fix}", text=written, fix=written.replace(",", ".")
    )


def _quoted_number(written: str) -> str:
    return _("`{text}` is read as text, not as a number: remove its quotes", text=written)


def suggestion(word: str, choices: Collection[str]) -> str:
    from difflib import get_close_matches

    if not choices:
        return _("remove it")
    close = get_close_matches(word, choices, 1)
    if close:
        return _("did you mean `{name}`?", name=close[0])
    return _("use one of {choices}", choices=", ".join(choices))
