"""A notebook as one Python text, with what is doubtful in reading it so."""

import ast
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from grader.attention import Attention
from grader.i18n import _
from grader.source.conflicts import conflict_at, find_conflicts, two_versions
from grader.source.salvage import CELL_BREAK, read_statements
from grader.source.statements import Statement
from grader.submissions.cells import Code, read_cell
from grader.submissions.model import Unreadable
from grader.text import decode

DEFINED = re.compile(
    r"^[ \t`]*(?:def +(\w+) *[(\[]|(\w+) *(?::[^=\n]{0,80})?=(?!=| *\.\.\.))", re.M
)
LEFT_BLANK = re.compile(r"\w+ *= *(?:\.\.\.|\"\"|'')\s*(?:#.*)?$")
TITLE = re.compile(r"^[#*_ ]*Question +\d", re.MULTILINE)
MOST_PROSE = 100_000  # characters of text cells that are kept, as comments


@dataclass(frozen=True, slots=True)
class Doubt(Attention):
    """It matters only if the sheet, which is not known yet, asks for one of these names."""

    names: frozenset[str] = frozenset()


class Cell(NamedTuple):
    number: int
    kind: str
    source: str
    executed: int  # the number in `In [ ]`; 0 if it was not run


class Definition(NamedTuple):
    cell: Cell
    statement: Statement


def notebook_versions(text: str) -> list[list[Cell]]:
    """Its cells; those of each side, if a git conflict has spoilt the JSON."""
    try:
        return [_cells(text)]
    except Unreadable:
        lines = text.split("\n")
        if not (conflicts := find_conflicts(lines)):
            raise
    try:
        return [_cells("\n".join(side)) for side in two_versions(lines, conflicts)]
    except Unreadable:
        problem = conflict_at(conflicts[0].span.start + 1)
        reason = _("line {line}: {reason}", line=problem.line, reason=problem.reason)
        raise Unreadable(reason) from None


def _cells(text: str) -> list[Cell]:
    import json

    found = []
    try:
        for number, cell in enumerate(json.loads(text)["cells"], 1):
            # JSON can spell carriage returns and lone surrogates.
            source = decode("".join(cell.get("source", "")).encode("utf-8", "replace"))
            count = cell.get("execution_count")
            found.append(
                Cell(number, cell["cell_type"], source, count if type(count) is int else 0)
            )
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        raise Unreadable(_("a corrupt notebook")) from error
    return found


def notebook_code(versions: list[list[Cell]]) -> tuple[str, tuple[Attention, ...]]:
    (text, doubts), *others = map(_read, versions)
    for other, _doubts in others:
        text = _in_conflict(text.split("\n"), other.split("\n"))
    return text, doubts


def _in_conflict(ours: list[str], theirs: list[str]) -> str:
    """The two texts as git would write them, if they differ by more than the cells' outputs."""
    if ours == theirs:
        return "\n".join(ours)
    return "\n".join(["<<<<<<<", *ours, "=======", *theirs, ">>>>>>>"])


def _read(cells: list[Cell]) -> tuple[str, tuple[Attention, ...]]:
    codes = {cell: read_cell(cell.source) for cell in cells if cell.kind == "code"}
    defined: dict[str, list[Definition]] = {}
    for cell, code in codes.items():
        for statement in () if code.writes_file else _definitions(code):
            for name in statement.binds:
                defined.setdefault(name, []).append(Definition(cell, statement))
    answered = {name for name, found in defined.items() if not found[-1].statement.unanswered}
    doubts: list[Attention] = [*_out_of_order(defined)]
    for cell, code in codes.items():
        if code.writes_file:
            doubts += _settle_written_file(cell, code, answered)
    parts: list[str] = []
    room = MOST_PROSE
    is_awaited = False  # whether a blank or a question's title is above, so that prose may answer
    for cell in cells:
        doubts += _not_run(cell, codes.get(cell), answered)
        if cell in codes:
            lines = codes[cell].lines
            fence = [CELL_BREAK] if codes[cell].statements is None else []
            parts.append("\n".join([*fence, *lines, *fence, ""]))
            is_awaited = bool(LEFT_BLANK.match(parts[-1].rstrip().rpartition("\n")[2]))
        elif (is_awaited := is_awaited or bool(TITLE.search(cell.source))) and room > 0:
            parts = parts or [""]
            prose = cell.source[:room].replace("\0", "")
            parts[-1] += "".join(f"# {line}\n" for line in prose.split("\n")) + "#\n"
            room -= len(prose) + 10
    return "\n".join(parts), tuple(doubts)


def _definitions(code: Code) -> list[Statement]:
    found = code.statements
    found = read_statements("\n".join(code.lines), thorough=False) if found is None else found
    return [each for each in found if not isinstance(each.node, (ast.Import, ast.ImportFrom))]


def _out_of_order(defined: dict[str, list[Definition]]) -> Iterator[Doubt]:
    for name, found in defined.items():
        graded, live = found[-1], max(reversed(found), key=lambda each: each.cell.executed)
        if live.statement.text != graded.statement.text and not live.statement.unanswered:
            assumed = _(
                "cell {last} was graded, as the lowest to define it; cell {run} was run last",
                last=graded.cell.number,
                run=live.cell.number,
            )
            fix = _("delete the cell that should not count and grade again, or use --marks")
            yield Doubt("notebook-order", assumed, fix, names=frozenset({name}))


def _settle_written_file(cell: Cell, code: Code, answered: set[str]) -> Iterator[Doubt]:
    """Keeps the file's answers, but for those that the notebook gives itself."""
    kept: set[str] = set()
    dropped: set[str] = set()
    for statement in _definitions(code):
        is_dropped = not answered.isdisjoint(statement.binds)
        if is_dropped:
            top, height = statement.line - 1, statement.text.count("\n") + 1
            code.lines[top : top + height] = [""] * height
        if not statement.unanswered:
            (dropped if is_dropped else kept).update(statement.binds)
    if kept:
        assumed = _("graded from cell {cell}, which %%writefile does not run", cell=cell.number)
        fix = _("if that cell should not count, delete it and grade again")
        yield Doubt("notebook-file", assumed, fix, names=frozenset(kept))
    if dropped:
        yield _left_out(cell, "%%writefile", dropped)


def _not_run(cell: Cell, code: Code | None, answered: set[str]) -> Iterator[Attention]:
    for kind, text in code.unrun if code else [(cell.kind, cell.source)]:
        names = {function or variable for function, variable in DEFINED.findall(text)}
        # Prose often quotes an answer, or the stub.
        if names := names if code else names - answered:
            yield _left_out(cell, kind, names)
    for command in code.missing if code else ():
        assumed = _("cell {cell}: `{command}` was not run", cell=cell.number, command=command[:80])
        fix = _("paste that file's code into the cell, and grade again")
        yield Attention("notebook-run", assumed, fix)


def _left_out(cell: Cell, kind: str, names: set[str]) -> Doubt:
    assumed = _(
        "what cell {cell} ({kind}) gives was not graded: it does not run as the notebook's code",
        cell=cell.number,
        kind=kind[:30],
    )
    fix = _("if it should count, make it a plain code cell and grade again")
    return Doubt("notebook-cell", assumed, fix, names=frozenset(names))
