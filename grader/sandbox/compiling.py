"""Source text into counted code. The judge and the worker both use this module."""

from __future__ import annotations
import __future__

import ast
import dataclasses
from functools import cache, lru_cache
from types import CodeType

from grader.sandbox.steps import Loop, add_steps

STUDENT, LENT, GIVEN = "<student>", "<lent>", "<given>"
LAZY = __future__.annotations.compiler_flag  # a wrong annotation then costs nothing


def counted(source: str, file: str, annotations: bool = False) -> tuple[CodeType, list[Loop]]:
    """The code of a text that starts at line 1, and its loops."""
    flags = 0 if annotations else LAZY
    try:
        tree = ast.parse(source, file)
        loops = add_steps(tree, source)
        return compile(tree, file, "exec", flags, dont_inherit=True), loops
    except (RecursionError, SyntaxError):  # the text may nest deeper than its counted tree can
        return compile(source, file, "exec", flags, dont_inherit=True), []


@cache
def compiled(source: str, file: str) -> CodeType:
    """For the course's own code, which a worker may be sent many times."""
    return counted(source, file)[0]


def moved(code: CodeType, lines: int) -> CodeType:
    """The same code, that many lines further down its file."""
    parts = [moved(part, lines) if type(part) is CodeType else part for part in code.co_consts]
    return code.replace(co_firstlineno=code.co_firstlineno + lines, co_consts=tuple(parts))


def speed_up_dataclasses() -> None:
    """Most of the time of loading a file again went in compiling its classes' methods again."""
    vars(dataclasses)["exec"] = lambda text, *scopes: exec(_method(text), *scopes)


@lru_cache(maxsize=500)
def _method(text: str) -> CodeType:
    return compile(text, "<string>", "exec", dont_inherit=True)
