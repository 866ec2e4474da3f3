"""Recognises syntax that only a newer Python than the running one can read."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator

from grader.i18n import _
from grader.source.statements import Problem

RUNNING = sys.version_info[:2]
GENERIC = r"^[ \t]*(?:(?:async +)?def|class|type) +\w+ *\["
# Looked for in code whose strings and comments are masked. Each is the minor version, and a sample.
FORMS = [
    (11, "except*", r"^[ \t]*except *\*"),
    (11, "a[*b]", r"[\w)\]]\[(?:[^][()\n]{0,80}, *)?\*\w"),
    (11, "*args: *Ts", r"[(,] *\*\w+ *: *\*\w"),
    (12, "def f[T]", r"^[ \t]*(?:async +)?def +\w+ *\[[^()=]{1,200}?(?:\] *\(|: *\()"),
    (12, "class C[T]", r"^[ \t]*class +\w+ *\[\s*[*\w]"),
    (12, "type T = ...", r"^[ \t]*type +\w+ *(?:\[.{1,200}\] *)?=(?!=)"),
    (13, "[T = int]", GENERIC + r"(?:[^][=]|\[[^][]{0,80}\]){1,200}="),
    (14, "except A, B:", r"^[ \t]*except\b[ *]*[\w.]+(?: *, *[\w.]+)+ *:"),
    (14, 't"..."', r"(?:[=(,\[]|\breturn) *(?i:t|rt|tr)\""),
]
NESTED = 'f"{d["key"]}"'
IN_CODE = re.compile(r"""#.*|(?:(?<!\w)([A-Za-z]{1,2}))?("{3}|'{3}|"|')""")
IN_FIELD = re.compile(rf"{IN_CODE.pattern}|[][(){{}}:\n]")
Form = tuple[int, str, int, int]  # minor version, sample, start and end in the text


def newer_syntax(text: str, first: int, line: int, message: str) -> Problem | None:
    """The true cause of an error at `line` of a statement that starts at line `first`, if it is."""
    for minor, sample, start, end in sorted(_forms(text), reverse=True)[:50]:
        top, bottom = (first + text.count("\n", 0, at) for at in (start, end))
        # Before 3.12, an error in an f-string comes with the wrong line.
        is_there = top <= line <= bottom or (sample == NESTED and "f-string" in message)
        if is_there and (3, minor) > RUNNING:
            reason = _(
                "syntax such as `{sample}` needs Python {needed} or newer, "
                "and the grader runs Python {running}",
                sample=sample,
                needed=f"3.{minor}",
                running=".".join(map(str, RUNNING)),
            )
            return Problem(max(top, min(line, bottom)), reason, "newer-syntax")
    return None


def _forms(text: str) -> Iterator[Form]:
    masked, at = [], 0
    while found := IN_CODE.search(text, at):
        if not found[2]:
            masked += [text[at : found.start()], " " * len(found[0])]
            at = found.end()
            continue
        try:
            end, is_new = _string(text, found)
        except (SyntaxError, RecursionError):  # no Python reads on from here
            text = text[: found.start()]
            break
        if is_new:
            yield 12, NESTED, found.start(), end
        masked += [text[at : found.start(2)], '"' * (end - found.start(2))]
        at = end
    code = "".join(masked) + text[at:]
    for minor, sample, pattern in FORMS:
        for found in re.finditer(pattern, code, re.MULTILINE):
            yield minor, sample, *found.span()


def _string(text: str, opening: re.Match[str]) -> tuple[int, bool]:
    """Where a string ends for Python 3.12, and whether older ones refuse one of its fields."""
    prefix, quote = (opening[1] or "").lower(), opening[2]
    has_fields = prefix.strip("r") in ("f", "t")
    stops = re.compile(rf"\\[^{{]|{quote}|\n|\{{\{{?")
    at, is_new = opening.end(), False
    while (stop := stops.search(text, at)) and (stop[0] != "\n" or len(quote) == 3):
        at = stop.end()
        if stop[0] == quote:
            return at, is_new
        if stop[0] == "{" and has_fields:
            at, refused = _field(text, at, quote)
            is_new |= refused
    raise SyntaxError


def _field(text: str, at: int, quote: str) -> tuple[int, bool]:
    """The same for the expression after a `{`. Its format, after `:`, is left to the string."""
    start, depth, refused = at, 0, False
    while found := IN_FIELD.search(text, at):
        at = found.end()
        if found[2]:
            at, inner = _string(text, found)
            refused |= inner
        elif found[0] in "}:" and not depth:
            inside = text[start:at]
            return at, refused or quote in inside or "\\" in inside
        elif found[0] in "([{)]}":
            depth += 1 if found[0] in "([{" else -1
            if depth < 0:
                break
        elif found[0] != ":":
            refused |= found[0] != "\n" or len(quote) == 1
    raise SyntaxError
