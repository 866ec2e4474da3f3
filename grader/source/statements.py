"""Top-level statements: their text, what they bind and use, or why they cannot be read."""

from __future__ import annotations

import ast
import re
import warnings
from dataclasses import dataclass

from grader.attention import Kind
from grader.source.uses import Scope, Use

DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)
BINDINGS = (*DEFINITIONS, ast.Assign, ast.AnnAssign, ast.Import, ast.ImportFrom)
OPERATOR = re.compile(r"[-+*/%@&|^<>.(\[;]")
LONGEST_CHAIN = 10_000  # operators in one statement: more can overflow the parser's own stack


@dataclass(frozen=True)
class Problem:
    line: int
    reason: str  # Python's own message, unless it has a kind
    kind: Kind | None = None  # of attention, if the code may be right all the same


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


def parse_lines(lines: list[str], offset: int = 0) -> list[Statement]:
    """The statements of lines that come after `offset` others. Raises only SyntaxError."""
    text = "\n".join(lines)
    try:
        if "\0" in text:
            place = ("", text.count("\n", 0, text.index("\0")) + 1, 1, "")
            raise SyntaxError("invalid non-printable character U+0000", place)
        if len(OPERATOR.findall(text)) > LONGEST_CHAIN:
            raise RecursionError
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            body = ast.parse(text).body
            nodes = [part for node in body for part in _one_name_each(node)]
            statements = [_statement(node, lines, offset) for node in nodes]
            if text.count("finally") <= 3:  # each nested one doubles the compiler's work
                compile(text, "", "exec")  # the parser lets `return` stand outside a function
        return statements
    except IndentationError:
        # Tabs typed under a stub's spaces: what the student sees is right.
        spaced = [re.sub(r"^[ \t]+", lambda indent: indent[0].expandtabs(4), row) for row in lines]
        if spaced == lines:
            raise
        return parse_lines(spaced, offset)
    except (RecursionError, MemoryError):
        raise SyntaxError("too long or too deeply nested") from None
    except (ValueError, SystemError) as error:  # a lone surrogate; a bug in the compiler
        raise SyntaxError(str(error)) from None


def _one_name_each(node: ast.stmt) -> list[ast.stmt]:
    """Splits an import, so that one missing or forbidden name does not take the others along."""
    if isinstance(node, ast.Import):
        return [ast.copy_location(ast.Import([alias]), node) for alias in node.names]
    if isinstance(node, ast.ImportFrom):
        parts = [ast.ImportFrom(node.module, [alias], node.level) for alias in node.names]
        return [ast.copy_location(part, node) for part in parts]
    return [node]


def _is_main_block(node: ast.stmt) -> bool:
    """A file is graded as a module, so `if __name__ == "__main__":` changes nothing."""
    match node:
        case ast.If(ast.Compare(ast.Name("__name__"), [ast.Eq()], [ast.Constant("__main__")])):
            return not node.orelse
    return False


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
    if not _is_main_block(node):
        scope.visit(node)
    certain = isinstance(node, BINDINGS) and getattr(node, "value", True) is not None
    binds = frozenset(scope.binds if certain else ())
    uses = [use._replace(line=use.line + offset) for use in scope.uses] if offset else scope.uses
    alters = frozenset(scope.alters | scope.binds) - binds - {""}
    return Statement(first + offset, text, node, binds, alters, tuple(uses))
