"""Finders for an answer that was written, but is not where the grader looks for it."""

from __future__ import annotations

import ast
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import replace

from grader.slips.evidence import Evidence, Found
from grader.source import Program, Statement
from grader.source.effects import is_main_block

LIKENESS = 0.8
IMPORTS = (ast.Import, ast.ImportFrom)


def plain(name: str) -> str:
    """Without accents, capitals or underscores."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", name.casefold())))


def closest(name: str, others: Iterable[str]) -> str:
    from difflib import get_close_matches

    spellings = {plain(other): other for other in sorted(others)}
    close = get_close_matches(plain(name)[:80], spellings, 1, LIKENESS)
    return spellings[close[0]] if close else ""


def blank_names(evidence: Evidence) -> Iterator[tuple[str, Statement | None]]:
    """The question's names that have no answer, each with its stub if that is still there."""
    for name in evidence.names:
        last = evidence.program.definition(name)
        if not last or last.unanswered:
            yield name, last


def _is_work(statement: Statement | None) -> bool:
    return bool(statement and not statement.unanswered and not isinstance(statement.node, IMPORTS))


def replaced_by_stub(evidence: Evidence) -> Found:
    for name, stub in blank_names(evidence):
        for earlier in reversed(evidence.program.writers.get(name, [])):
            if stub and stub.unanswered and name in earlier.binds and _is_work(earlier):
                yield stub.line, {"name": name, "first": earlier.line}


def redefined(evidence: Evidence) -> Found:
    """A helper whose name is taken again below its caller, or an answer beside a missing one."""
    program = evidence.program
    is_one_missing = any(name not in program.writers for name in _functions(evidence.stub))
    for last in evidence.statements:
        if not isinstance(last.node, ast.FunctionDef) or len(program.writers[last.node.name]) < 2:
            continue
        name, tree = last.node.name, ast.dump(last.node)
        callers = [s.line for s in evidence.statements if any(u.word == name for u in s.uses)]
        is_suspect = is_one_missing if name in evidence.names else min(callers or [0]) < last.line
        for first in program.writers[name] if is_suspect else ():
            is_other = isinstance(first.node, ast.FunctionDef) and ast.dump(first.node) != tree
            if is_other and first.line < last.line and _is_work(first):
                yield last.line, {"name": name, "first": first.line}


def _functions(stub: Program) -> list[str]:
    return [name for name in stub.writers if stub.parameters(name) is not None]


def misnamed(evidence: Evidence) -> Found:
    program, asked = evidence.program, evidence.stub.writers
    for name, stub in blank_names(evidence):
        is_function = evidence.stub.parameters(name) is not None
        others = {
            other: written
            for other in program.writers
            if other not in asked and (written := program.definition(other)) and _is_work(written)
            if written.problem or is_function == isinstance(written.node, ast.FunctionDef)
        }
        found = closest(name, others)
        if not found or closest(found, asked) != name:
            continue
        # Beside a stub, `union_aux`, or a function that another answer calls, is a helper.
        is_helper = name in found or (stub and found in program.reach(asked)[1])
        if not (stub and is_helper) or plain(found) == plain(name):
            yield others[found].line, {"found": found, "name": name}


def indented(evidence: Evidence) -> Found:
    """Under `if __name__`, or in a function that makes no use of it."""
    for name, stub in blank_names(evidence):
        for statement in evidence.program.statements:
            is_main = is_main_block(statement)
            if not (statement.node and name in statement.text and (is_main or not stub)):
                continue
            around = replace(evidence, statements=[statement])
            mentions = [n for n in around.nodes if isinstance(n, ast.Name) and n.id == name]
            if not is_main and any(isinstance(each.ctx, ast.Load) for each in mentions):
                continue
            for node in around.parents:
                match node:
                    case ast.FunctionDef(found) | ast.Assign([ast.Name(found)]) if found == name:
                        if not Program.read(ast.unparse(node)).statements[0].unanswered:
                            yield around.line_of(node), {"name": name}


def in_docstring(evidence: Evidence) -> Found:
    for name, stub in blank_names(evidence):
        given = evidence.stub.definition(name)
        for at, row in enumerate(stub.text.split("\n") if stub and given else ()):
            if stub and given and re.match(r"\s+return \S", row) and row not in given.text:
                code = Program.read(f"def f():\n{row}").statements
                if not any(each.problem for each in code):
                    yield stub.line + at, {}


def partly_answered(evidence: Evidence) -> Found:
    done = [each for each in map(evidence.program.definition, evidence.names) if _is_work(each)]
    for name, stub in blank_names(evidence):
        if done and (place := stub or done[-1]):
            yield place.line, {"name": name}


def in_ocaml(program: Program, names: Iterable[str]) -> Statement | None:
    """A definition of one of these names by `let`, which binds nothing in Python."""
    for statement in program.statements:
        found = statement.problem and re.match(r"\s*let +(?:rec +)?(\w+)", statement.text)
        if found and plain(found[1]) in map(plain, names):
            return statement
    return None
