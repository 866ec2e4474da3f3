"""Cuts a file into top-level statements, keeping all those that a syntax error spares."""

from __future__ import annotations

import ast
import re
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise

from grader.i18n import _
from grader.source.conflicts import (
    MARKER,
    agreed,
    conflict_at,
    find_conflicts,
    two_versions,
    with_notices,
)
from grader.source.newer import newer_syntax
from grader.source.statements import Problem, Statement, parse_lines

OPENING = re.compile(r"\f*(?!(?:else|elif|except|finally)\b)[^\s#)\]}]")
HEADER = re.compile(r"\s*(?:async\s+)?(?:def|class)\s+(\w+)")
MISSPELT_HEADER = re.compile(
    r"(?!(?:async|def|class|if|for|while|with|match|print)\b)"
    r"(?:\w+ +|def(?=\w+\())?(\w+) *\(.*: *\n\s+\S"
)
ASSIGNMENT = re.compile(r"\s*(\w+)\s*(?::[^=\n]*)?=(?!=)")
DEFINITION = re.compile(r"@|(?:def|class|import) |from [\w.]+ import ")
BLOCK = re.compile(r"@|(?:async|def|class|if|for|while|with|try|match)\b")
QUOTES = re.compile("\"\"\"|'''")
OPENS_STRING = re.compile(rf"{ASSIGNMENT.pattern}\s*\w?(?:{QUOTES.pattern})\s*$")
RETURN = re.compile(r"^[ \t]*(?:return|raise)\b", re.MULTILINE)
ALIAS = re.compile(r"type +(\w+) *[=\[]")
CELL_BREAK = "# (edge of a notebook cell)"  # set around a cell that is not sound Python
MOST_WORK = 3_000_000  # characters parsed, which bounds the time spent on a hopeless file
LEAST_WORK = 500  # what a parse costs, however short


def read_statements(text: str, thorough: bool = True) -> list[Statement]:
    """Unless `thorough`, the work is in proportion to the text: for one of many small ones."""
    lines = re.split(r"\r\n?|\n", text)
    room = MOST_WORK if thorough else 30 * len(text) + 2 * LEAST_WORK
    conflicts = find_conflicts(lines) if "<<<<<<<" in text or ">>>>>>>" in text else []
    if CELL_BREAK not in lines:
        with suppress(SyntaxError):
            return with_notices(parse_lines(lines), conflicts)
    if not conflicts:
        return Salvage(lines, room).read_cells()
    ours, theirs = (Salvage(side, room).read_cells() for side in two_versions(lines, conflicts))
    return agreed(ours, theirs, conflicts)


class Salvage:
    """Reads a file piece by piece. A piece starts at a line that is not indented."""

    def __init__(self, lines: list[str], room: int) -> None:
        self.lines, self.room = lines, room
        self.statements: list[Statement] = []  # of the cell being read
        self.starts: list[int] = []

    def read_cells(self) -> list[Statement]:
        """No error reaches beyond its cell. A plain file is one cell."""
        breaks = [at for at, line in enumerate(self.lines) if line == CELL_BREAK]
        found = []
        for start, end in pairwise([0, *breaks, len(self.lines)]):
            whole = self.parse(self.lines[start:end], start)
            found += whole if isinstance(whole, list) else self.read_pieces(start, end)
        return found

    def read_pieces(self, first: int, end: int) -> list[Statement]:
        lines = self.lines
        first += lines[first] == CELL_BREAK
        starts = [at for at in range(first + 1, end) if OPENING.match(lines[at])]
        starts = [at for at in starts if not lines[at - 1].startswith("@")]
        starts = [at - bool(re.match(r"\s+@\w", lines[at - 1])) for at in starts]
        self.starts, self.statements = [*dict.fromkeys([first, *starts]), end], []
        piece = 0
        while piece + 1 < len(self.starts) and self.room > 0:
            piece = self.read(piece)
        if (start := self.starts[piece]) < end:
            reason = _("there are too many errors to read any further")
            problem = Problem(start + 1, reason, "damaged-file")
            self.statements.append(Statement(start + 1, lines[start], problem=problem))
        return self.statements

    def text(self, start: int, end: int) -> str:
        text = "\n".join(self.lines[start:end])
        self.room -= len(text) + 10
        return text

    def parse(self, lines: list[str], start: int) -> list[Statement] | SyntaxError:
        self.room -= LEAST_WORK + sum(map(len, lines))
        try:
            return parse_lines(lines, start)
        except SyntaxError as error:
            return error

    def read(self, piece: int) -> int:
        """Reads a piece, with the next ones if a string or bracket runs on. Gives the next."""
        lines, starts = self.lines, self.starts
        start, last = starts[piece], piece + 1
        error = outcome = self.parse(lines[start : starts[last]], start)
        # If it proves never to be closed, a string costs the lines up to the next definition.
        resume, in_prose = last, True
        while isinstance(outcome, SyntaxError) and last + 1 < len(starts) and self.room > 0:
            at, in_string = starts[last], "triple-quoted" in outcome.msg
            if not in_string and (
                not re.search("never closed|unexpected EOF", outcome.msg) or HEADER.match(lines[at])
            ):
                break
            last += 1
            if QUOTES.search(self.text(at, starts[last])) or not in_string:
                outcome = self.parse(lines[start : starts[last]], start)
            if in_string and isinstance(outcome, list) and OPENS_STRING.match(lines[at]):
                outcome = SyntaxError("")  # these quotes open the next string: they close nothing
            in_prose = in_prose and in_string and not self.is_definition(at)
            if in_prose and isinstance(outcome, SyntaxError):
                error, resume = outcome, last
        if isinstance(outcome, list):
            self.statements += outcome
            return last
        assert isinstance(error, SyntaxError)
        self.blame(start, starts[resume], error)
        return resume

    def is_definition(self, at: int) -> bool:
        """Whether a line is surely code, even after a string that was left open."""
        above, line = self.lines[at - 1 : at + 1]
        follows = (ASSIGNMENT.match(above) or QUOTES.search(above)) and not OPENS_STRING.match(
            above
        )
        assigns = (follows or self.is_apart(at)) and ASSIGNMENT.match(line)
        return bool(assigns or DEFINITION.match(line) or OPENS_STRING.match(line))

    def is_apart(self, at: int) -> bool:
        return not self.lines[at - 1].strip() or self.lines[at - 1].startswith("#")

    def blame(self, start: int, end: int, error: SyntaxError) -> None:
        """Charges an error in these lines to the statement that it belongs to."""
        line = max(start + 1, min(start + (error.lineno or 1), end))
        if newer := newer_syntax(self.text(start, end), start + 1, line, error.msg):
            self.add(start, end, newer)
            return
        problem = Problem(line, error.msg)
        if MARKER.match(self.lines[line - 1]):
            problem = conflict_at(line)
        if MISSPELT_HEADER.match(self.text(start, end)):
            problem = Problem(start + 1, "invalid syntax")
        if self.is_stray(start, end, problem, error):
            return
        pushed = self.pushed(start, end, line - 1) if isinstance(error, IndentationError) else None
        if pushed is not None:
            above = self.parse(self.lines[start:pushed], start)
            if isinstance(above, list):
                self.statements += above
                for at, stop in self.assignments(pushed, end):
                    self.add(at, stop, replace(problem, line=at + 1))
                return
        self.add(start, end, problem)

    def pushed(self, start: int, end: int, at: int) -> int | None:
        """Where a statement begins that is too far right, but no part of the one above it."""
        lines = self.lines
        if at > start and not BLOCK.match(lines[start]):
            return at
        if at > start + 2 and HEADER.match(lines[at - 1]) and not "".join(lines[at - 3 : at - 1]):
            at -= 1  # level with its own body
        if at > start and self.is_apart(at) and _defined(lines[at]):
            if OPENS_STRING.match(lines[at]) and lines[at - 1].startswith("#"):
                return at
            for stop in (end, self.assignments(at, end)[0][1]):
                if isinstance(self.parse([lines[at].lstrip(), *lines[at + 1 : stop]], at), list):
                    return at if stop == end or not RETURN.search(self.text(at, end)) else None
        return None

    def assignments(self, start: int, end: int) -> list[tuple[int, int]]:
        """Cuts lines before each assignment, unless they are a function."""
        cuts = [at for at in range(start + 1, end) if ASSIGNMENT.match(self.lines[at])]
        cuts = [] if HEADER.match(self.lines[start]) else cuts
        return list(zip([start, *cuts], [*cuts, end], strict=True))

    def is_stray(self, start: int, end: int, problem: Problem, error: SyntaxError) -> bool:
        """Whether these lines slid out of the function above them, which then takes the blame."""
        text = self.text(start, end)
        if text.lstrip().startswith("@") or HEADER.match(text) or MISSPELT_HEADER.match(text):
            return False
        returns = RETURN.search(text)
        continues = not self.is_apart(start) and re.search(r"\n[ \t]+[^\s#]", text)
        for at in reversed(range(len(self.statements))[-20:]):
            owner = self.statements[at]
            if owner.problem and (returns or continues or not _defined(text)):
                return at + 1 == len(self.statements) and (
                    bool(returns) or not self.is_apart(start)
                )
            gap = self.text(owner.line + owner.text.count("\n") - 1, start + 1)
            if not (returns or continues) or "\n\n\n" in gap:
                break
            if isinstance(owner.node, ast.FunctionDef):
                is_test = not returns and owner.node.name in text
                if is_test or isinstance(owner.node.body[-1], ast.Return):
                    break
                if isinstance(error, IndentationError) or at + 1 < len(self.statements):
                    first = [*(each.line for each in self.statements[at + 1 :]), start + 1][0]
                    problem = problem if problem.kind else Problem(first, "unexpected unindent")
                del self.statements[at:]
                self.add(owner.line - 1, end, problem)
                return True
            if not returns:
                break
        return False

    def add(self, start: int, end: int, problem: Problem) -> None:
        text = self.text(start, end).rstrip()
        name = _defined(re.sub(r"\A(?:[ \t]*@.*\n)+", "", text))
        binds = frozenset({name} - {""})
        self.statements.append(Statement(start + 1, text, binds=binds, problem=problem))


def _defined(text: str) -> str:
    found = HEADER.match(text) or ASSIGNMENT.match(text) or MISSPELT_HEADER.match(text)
    found = found or ALIAS.match(text)
    return found[1] if found else ""
