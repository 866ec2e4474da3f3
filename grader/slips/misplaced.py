"""Finders for an answer that is on the page, but that Python gives to no name."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterable, Iterator

from grader.slips.evidence import LONGEST_LINE, Evidence, Found
from grader.slips.lines import UNDEFINED
from grader.slips.names import blank_names
from grader.source import Program, Statement

# What a note to oneself, such as "TODO" or "see page 3", does not look like.
VALUE = r"[(\[{][-\d(\[{\]].*[)\]}]$|\d+$|(?:True|False)$"
TEXT = r"""(["']).+\1$|[OΘ]\(.+\)$|(?=.*[*|])(?=.*\w)(?!.*\w{4})[\w()|* ]+$"""


def _comments(evidence: Evidence, rows: Iterable[int]) -> Iterator[tuple[int, str]]:
    for line in rows:
        row = "".join(evidence.lines[line - 1 : line]).strip()[:LONGEST_LINE]
        found = re.match(r"(?:\w+ *= *\.\.\. *|raise NotImplementedError *)?#+ *(.*)", row)
        if found:
            yield line, found[1]


def _extent(evidence: Evidence, stub: Statement) -> range:
    """With the comments that touch it below."""
    end = stub.line + stub.text.count("\n")
    while "".join(evidence.lines[end : end + 1]).lstrip().startswith("#"):
        end += 1
    return range(stub.line, end + 1)


def _returns(comment: str) -> bool:
    code = Program.read(f"def f():\n {comment}").statements
    return bool(re.search(r"(?:^|: *)return \S", comment)) and not any(s.problem for s in code)


def in_comment(evidence: Evidence) -> Found:
    for name, stub in blank_names(evidence):
        is_function = evidence.stub.parameters(name) is not None
        header = rf"def +{name} *\(.*:$" if is_function else rf"{name} *= *(?!\.\.\.|[= ?])."
        naming = [line for line, row in enumerate(evidence.lines, 1) if name in row]
        for line, comment in _comments(evidence, naming):
            if re.match(header, comment):
                yield line, {}
        for line, comment in _comments(evidence, _extent(evidence, stub)) if stub else ():
            if _returns(comment) if is_function else re.match(f"{VALUE}|{TEXT}", comment):
                yield line, {}


def under_the_stub(evidence: Evidence) -> Found:
    for name, stub in blank_names(evidence):
        for each in evidence.program.statements:
            if stub and isinstance(stub.node, ast.Assign) and 0 <= each.line - stub.line <= 2:
                match each.node:
                    case ast.Expr(ast.Constant(str() | int()) | ast.List() | ast.Tuple()):
                        yield each.line, {"name": name}


def not_assigned(evidence: Evidence) -> Found:
    """`x == 1`, `x : 1` and `x <- 1` are all Python, and give x no value."""
    undefined = re.findall(UNDEFINED, evidence.error)
    for name in undefined if evidence.error else evidence.names:
        writers = evidence.program.writers.get(name, [])
        if name not in evidence.stub.writers or any(name in each.binds for each in writers):
            continue
        for each in evidence.program.statements:
            if each.node and (found := re.match(rf"{name} *(==|:|<-)", each.text)):
                yield each.line, {"name": name, "sign": found[1]}
