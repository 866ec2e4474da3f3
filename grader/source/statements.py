"""Cuts a file into top-level statements, keeping all those that a syntax error spares."""

from __future__ import annotations

import ast
import re
import warnings
from dataclasses import dataclass

from grader.i18n import _
from grader.source.uses import Scope, Use

DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)
BINDINGS = (*DEFINITIONS, ast.Assign, ast.AnnAssign, ast.Import, ast.ImportFrom)
HEADER = re.compile(r"\s*(?:async\s+)?(?:[dD]ef|class)\s+(\w+)")
ASSIGNMENT = re.compile(r"\s*(\w+)\s*(?::[^=\n]*)?=(?!=)")
OPENING = re.compile(r"(?!(?:else|elif|except|finally)\b)[^\s#)\]}]")
UNFINISHED = re.compile("triple-quoted|never closed|unexpected EOF|expected an indented block")
MOST_TRIES = 200  # ends tried for one statement, which bounds the work on a hopeless file
LONGEST_CHAIN = 10_000  # operators in one statement: more can overflow the parser's own stack


@dataclass(frozen=True)
class Problem:
    line: int
    reason: str


@dataclass(frozen=True, eq=False)
class Statement:
    line: int
    text: str
    node: ast.stmt | None = None
    binds: frozenset[str] = frozenset()  # the names that it replaces for certain
    alters: frozenset[str] = frozenset()  # those that it may rebind or change in place
    uses: tuple[Use, ...] = ()
    problem: Problem | None = None  # why it cannot be run

    @property
    def unanswered(self) -> bool:
        """Whether it is still as in a stub."""
        match self.node:
            case ast.Assign(value=ast.Constant(value)) | ast.AnnAssign(value=ast.Constant(value)):
                return value is ...
            case ast.FunctionDef(body=[ast.Raise()] | [ast.Expr(ast.Constant()), ast.Raise()]):
                return any(use.word == "NotImplementedError" for use in self.uses)
        return False


def read_statements(text: str) -> list[Statement]:
    lines = text.split("\n")
    try:
        return _parse(lines, 0, len(lines))
    except SyntaxError:
        pass
    starts = [0, *(at for at, line in enumerate(lines) if at and OPENING.match(line))]
    starts = [at for at in starts if not (at and lines[at - 1].startswith("@"))]
    statements: list[Statement] = []
    at = 0
    while at < len(starts):
        found, used = _salvage(lines, [*starts[at : at + MOST_TRIES], len(lines)][:MOST_TRIES])
        statements += found
        at += used
    return statements


def _salvage(lines: list[str], starts: list[int]) -> tuple[list[Statement], int]:
    """Reads from the first of these possible starts, and says how many of them that covers."""
    errors: list[SyntaxError] = []
    for count, end in enumerate(starts[1:], 1):
        try:
            return _parse(lines, starts[0], end), count
        except SyntaxError as error:
            errors.append(error)
            if not UNFINISHED.search(error.msg):
                break
    # If a string or bracket was left open, what follows is probably fine: read it afresh.
    first, line = errors[0], starts[0] + (errors[0].lineno or 1)
    if "triple-quoted" in first.msg:
        ends = [at for at, end in enumerate(starts[1:-1], 1) if _defined(lines[end])]
        count = ends[0] if ends else len(starts) - 1
    else:
        count = 1
    start, end = starts[0], starts[count]
    line = min(line, end)
    if isinstance(first, IndentationError) and line - 1 > start and _defined(lines[line - 1]):
        # A definition pushed a little to the right is not part of the one above it.
        indent = len(lines[line - 1]) - len(lines[line - 1].lstrip())
        if indent < 4 or "unexpected indent" in first.msg:
            above = _salvage(lines, [start, line - 1])[0]
            return [*above, _broken(lines, line - 1, end, line, first)], count
    return [_broken(lines, start, end, line, first)], count


def _defined(line: str) -> str:
    found = HEADER.match(line) or ASSIGNMENT.match(line)
    return found[1] if found else ""


def _broken(lines: list[str], start: int, end: int, line: int, error: SyntaxError) -> Statement:
    header = next((text for text in lines[start:end] if not text.startswith("@")), "")
    problem = Problem(line, explain(error.msg, lines[line - 1]))
    names = frozenset({_defined(header)} - {""})
    return Statement(start + 1, "\n".join(lines[start:end]).rstrip(), None, names, problem=problem)


def explain(message: str, line: str) -> str:
    """A syntax error in a beginner's words."""
    if re.search("U\\+(201[89CD]|00AB|00BB)", message):
        return _("these quotes come from a word processor; type ' or \" instead")
    if re.search("U\\+(00A0|202F)", message):
        return _("there is a non-breaking space; type an ordinary one instead")
    if "never closed" in message or "does not match" in message or "unmatched" in message:
        return _("a bracket is not closed, or closes nothing")
    if "unterminated" in message:
        return _("a string is not closed")
    if "indent" in message or "outside function" in message:
        return _("the indentation is wrong")
    if "expected ':'" in message or re.match(r"\s*(def|if|elif|else|for|while)\b[^:]*$", line):
        return _("a colon is missing at the end of the line")
    return _("Python cannot read it ({message})", message=message[:100])


def _parse(lines: list[str], start: int, end: int) -> list[Statement]:
    chunk = lines[start:end]
    text = "\n".join(chunk)
    try:
        if len(re.findall(r"[-+*/%@&|^<>.(\[]", text)) > LONGEST_CHAIN:
            raise RecursionError
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            body = ast.parse(text).body
        nodes = [part for node in body for part in _one_name_each(node)]
        return [_statement(node, chunk, start) for node in nodes]
    except IndentationError:
        # Tabs typed under a stub's spaces: what the student sees is right.
        spaced = [re.sub(r"^[ \t]+", lambda indent: indent[0].expandtabs(4), row) for row in chunk]
        if spaced == chunk:
            raise
        return _parse([*lines[:start], *spaced], start, end)
    except (RecursionError, MemoryError):
        raise SyntaxError("too long or too deeply nested") from None
    except ValueError as error:
        raise SyntaxError(str(error)) from None


def _one_name_each(node: ast.stmt) -> list[ast.stmt]:
    """Splits an import, so that one missing or forbidden name does not take the others along."""
    if isinstance(node, ast.Import):
        return [ast.copy_location(ast.Import([alias]), node) for alias in node.names]
    if isinstance(node, ast.ImportFrom):
        parts = [ast.ImportFrom(node.module, [alias], node.level) for alias in node.names]
        return [ast.copy_location(part, node) for part in parts]
    return [node]


def _statement(node: ast.stmt, lines: list[str], offset: int) -> Statement:
    decorators = node.decorator_list if isinstance(node, DEFINITIONS) else []
    first = min([node.lineno, *(decorator.lineno for decorator in decorators)])
    if isinstance(node, (ast.Import, ast.ImportFrom)):
        text = ast.unparse(node)
    else:
        rows = lines[first - 1 : node.end_lineno]
        rows[-1] = rows[-1].encode()[: node.end_col_offset].decode()
        rows[0] = rows[0].encode()[node.col_offset :].decode()
        text = "\n".join(rows)
    scope = Scope()
    scope.visit(node)
    certain = isinstance(node, BINDINGS) and getattr(node, "value", True) is not None
    binds = frozenset(scope.binds if certain else ())
    uses = [use._replace(line=use.line + offset) for use in scope.uses] if offset else scope.uses
    alters = frozenset(scope.alters | scope.binds) - binds
    return Statement(first + offset, text, node, binds, alters, tuple(uses))
