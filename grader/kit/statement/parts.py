"""A stub, cut into its texts, its given code and its questions."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from inspect import cleandoc

from grader.course import Question, Sheet
from grader.course.translation import translated_stub
from grader.i18n import language
from grader.source import Program, Statement

NUMBER = re.compile(r"^Question \d\S*?[.:](?:\s+|$)", re.MULTILINE)
DIRECTIVE = re.compile(r"#!|# *(noqa|(type|fmt|ruff|mypy|pylint):|-\*-)")


@dataclass(frozen=True)
class Part:
    """Some text, then some code. In a question, the code is what the student starts from."""

    text: str = ""
    code: str = ""
    names: frozenset[str] = frozenset()  # those that the code defines
    question: Question | None = None


def _comments(lines: list[str]) -> list[str]:
    """The runs of comments in these lines. The last touches what follows, and may be empty."""
    runs = [""]
    for line in lines:
        if not line.lstrip().startswith("#"):
            runs.append("")
        elif not DIRECTIVE.match(line):
            runs[-1] += re.sub(r"^\s*#+ ?", "", line) + "\n"
    return [run.strip("\n") for run in runs]


def commented(source: str) -> Iterator[tuple[list[str], Statement | None, str]]:
    """Each statement, between the comments above it and its own lines. None ends the file."""
    lines, done = source.split("\n"), 0
    for statement in Program.read(source).statements:
        first = statement.line - 1
        last = first + len(statement.text.rstrip("\n").split("\n"))
        yield _comments(lines[done:first]), statement, "\n".join(lines[first:last])
        done = last
    yield _comments(lines[done:]), None, ""


def _blank(statement: Statement, code: str) -> tuple[str, str]:
    """A question's docstring, and its code without that nor the `raise` to be replaced."""
    node = statement.node
    if not isinstance(node, ast.FunctionDef):
        return "", code
    docstring, lines = ast.get_docstring(node) or "", code.split("\n")
    for each in reversed(node.body if statement.unanswered else node.body[: bool(docstring)]):
        if each.lineno > node.lineno:
            del lines[each.lineno - statement.line : (each.end_lineno or 0) - statement.line + 1]
    return docstring, "\n".join(lines).rstrip()


def _joined(*texts: str) -> str:
    return "\n\n".join(filter(None, texts))


def read_parts(sheet: Sheet) -> tuple[str, list[Part]]:
    """The stub's docstring and its parts, in the current language, for the questions set."""
    asked = {name: question for question in sheet.questions for name in question.names}
    parts: list[Part] = []
    places: dict[Question, int] = {}
    opening = None
    for comments, statement, code in commented(translated_stub(sheet, language())):
        names = statement.binds if statement else frozenset()
        question = next((asked[name] for name in sorted(names) if name in asked), None)
        own = next((at for at, run in enumerate(comments) if NUMBER.match(run)), -1)
        parts += [Part(run) for run in comments[:own] if run]
        above = _joined(*comments[own:])
        match statement and statement.node:
            case ast.Expr(ast.Constant(str(text))) if opening is None:
                opening = _joined(cleandoc(text), above)
                continue
            case ast.Expr(ast.Constant(str(text))):
                above, code = _joined(above, cleandoc(text)), ""
        opening = opening or ""
        docstring, blank = _blank(statement, code) if statement else ("", "")
        text = NUMBER.sub("", _joined(above, docstring), count=1)
        if question in places:
            first = parts[places[question]]
            both = replace(first, text=_joined(first.text, text), code=f"{first.code}\n{blank}")
            parts[places[question]] = both
        elif question:
            places[question] = len(parts)
            parts.append(Part(text, blank, frozenset(question.names), question))
        elif not (statement and statement.unanswered or NUMBER.match(docstring)):  # not set
            parts.append(Part(above, code, names))
    return opening or "", [part for part in parts if part.text or part.code]
