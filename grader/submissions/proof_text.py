"""The text of an answer that the teacher marks, wherever around its variable it was written."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from textwrap import dedent

from grader.course import Question, Sheet
from grader.source import Program, Statement
from grader.submissions.comments import given_lines, heading, is_empty

POINTER = 60  # characters: so short a string may only say "see the comments below"
FEWEST_WORDS = 4  # a shorter string is test data
LIKENESS = 0.6  # between a misspelt name and the right one
MOST_HEADINGS = 5
ESCAPES = dict(zip("\a\b\f\n\r\t\v", "abfnrtv", strict=True))
# What Python makes of LaTeX's \alpha or \times. Most \n do end a line, so those are listed.
COMMAND = re.compile(
    r"[\a\b\f\v]|[\r\t][a-z]+|\n(?:eq?|eg|ot|otin|u|abla|exists|subseteq|[lg]eq|mid|ewline)(?![^\W_])"
)
DEFINITION = re.compile(r"@|(?:def|class|import) |from [\w.]+ import ")


def proof_text(sheet: Sheet, question: Question, program: Program, lines: list[str]) -> str:
    definition = program.definition(question.name)
    text = _written(definition, program, question.name)
    is_broken = bool(definition and definition.problem and not definition.problem.kind)
    if is_broken or len(text) < POINTER:
        page = Page(sheet, question, program, lines)
        above, below = page.around(definition, is_broken)
        text = "\n\n".join(filter(None, [above, "" if is_broken and below else text, below]))
        text = text or page.under_a_heading()
    return text or "\n\n".join(_misnamed(sheet, question, program, lines))


def is_text(statement: Statement) -> bool:
    match statement.node:
        case (
            ast.Assign(value=ast.Constant(str(text))) | ast.AnnAssign(value=ast.Constant(str(text)))
        ):
            return bool(text.strip())
    return False


def _as_typed(text: str, source: str) -> str:
    def typed(found: re.Match[str]) -> str:
        command = f"\\{ESCAPES[found[0][0]]}{found[0][1:]}"
        return command if command in source else found[0]

    return COMMAND.sub(typed, text)


def _misnamed(
    sheet: Sheet, question: Question, program: Program, lines: list[str]
) -> Iterator[str]:
    """Prose in a variable that the sheet does not ask for, under this title or a name like its."""
    proofs = [each.name for each in sheet.questions if each.manual]
    title, seen = "", 0
    for statement in program.statements:
        match statement.node:
            case ast.Assign([ast.Name(name)], ast.Constant(str(text))) if (
                name not in sheet.stub.writers and len(text.split()) >= FEWEST_WORDS
            ):
                for line in lines[seen : statement.line]:
                    title = heading(line) or title
                seen = statement.line
                alike = {each: SequenceMatcher(None, name[:80], each).ratio() for each in proofs}
                if title == question.id or alike[question.name] >= max(LIKENESS, *alike.values()):
                    yield statement.text


def _written(definition: Statement | None, program: Program, name: str) -> str:
    """The last definition that says something, as a stub's `...` may be left under it."""
    text = ""
    for statement in program.statements if definition else ():
        if name in statement.binds:
            text = value_of(statement) or text
        elif name in statement.alters and isinstance(statement.node, ast.AugAssign):
            text += "\n" + value_of(statement)
    return text.strip()


def value_of(statement: Statement) -> str:
    match statement.node:
        case ast.Assign() | ast.AnnAssign() | ast.AugAssign() as node:
            match node.value:
                case ast.Constant(str(text)):
                    return _as_typed(text, statement.text) if text.strip() else ""
                case ast.Constant(value) if value in (..., None):
                    return ""
    return statement.text


class Page:
    """A file as lines of code and, between them, prose: comments, bare strings, bare words."""

    def __init__(self, sheet: Sheet, question: Question, program: Program, lines: list[str]):
        self.sheet, self.question, self.lines = sheet, question, lines
        self.code = [each for each in program.statements if not self.is_prose(each)]
        self.proofs = {each.name for each in sheet.questions if each.manual}
        self.others = {each.id for each in sheet.questions} - {question.id}

    def is_prose(self, statement: Statement) -> bool:
        match statement.node:
            case ast.Expr(ast.Constant() | ast.JoinedStr() | ast.Name()):
                return True
        return statement.node is None and not self.is_landmark(statement)

    def is_landmark(self, statement: Statement) -> bool:
        """Whether it is surely code, and not a line of a proof that happens to be Python."""
        is_known = any(name in self.sheet.stub.writers for name in statement.binds)
        return is_known or bool(DEFINITION.match(statement.text.lstrip()))

    def around(self, definition: Statement | None, is_broken: bool) -> tuple[str, str]:
        """What the student wrote above and below it; a broken one is part of what is below."""
        if definition and not is_broken:
            top, end = definition.line - 1, _end(definition)
            last = definition.text.rpartition("\n")[2]
            beside = "".join(self.lines[end - 1 : end]).partition(last)[2].lstrip(" ;")
            return self.above(top), self.below(end, [beside], self.code)
        place = definition.line - 1 if definition else self.place()
        if place is None:
            return "", ""
        first = re.sub(rf"^[\s#]*{self.question.name}\s*=\s*(?:\.\.\.)?", "", self.lines[place])
        landmarks = list(filter(self.is_landmark, self.code))
        stops = landmarks if first != self.lines[place] else self.code
        return self.above(place), self.below(place + 1, [first], stops)

    def under_a_heading(self) -> str:
        """What follows the question's number, far from its variable, as in a notebook's text."""
        places = [at for at, line in enumerate(self.lines) if heading(line) == self.question.id]
        texts = (self.below(at + 1, [self.lines[at]], self.code) for at in places[:MOST_HEADINGS])
        return next(filter(None, texts), "")

    def place(self) -> int | None:
        """Where a variable that Python does not see is: indented, in a comment, or deleted."""
        variable = re.compile(rf"[\s#]*{self.question.name}\s*=")
        rows = list(enumerate(self.lines))
        found = [at for at, line in rows if variable.match(line)]
        found += [at for at, line in rows if heading(line) == self.question.id]
        return found[0] if found else None

    def above(self, top: int) -> str:
        earlier = [each for each in self.code if each.line <= top]
        rows = self.lines[_end(earlier[-1]) if earlier else 0 : top]
        if heading("".join(self.lines[top : top + 1])) == self.question.id:
            return ""
        given = given_lines(self.sheet, rows)
        titles = [at for at, row in enumerate(rows) if heading(row) == self.question.id]
        if titles:
            start = titles[0]
        elif given:
            start = max(given)
        elif earlier and not self.proofs.isdisjoint(earlier[-1].binds):
            start = _last_block(rows) or len(rows)  # the rest is under that other proof
        else:
            start = 0 if earlier else _last_block(rows)
        return self.said(rows, start, len(rows))

    def below(self, start: int, first: list[str], stops: list[Statement]) -> str:
        following = next((each for each in stops if each.line > start), None)
        rows = first + self.lines[start : following.line - 1 if following else None]
        titles = [at for at, row in enumerate(rows) if heading(row) in self.others]
        end, block = len(rows), _last_block(rows)
        if titles:
            end = titles[0]
        elif following and block > 1:
            # What touches the next statement, and stands well apart from this one, is about it.
            is_proof = not self.proofs.isdisjoint(following.binds)
            is_far = block > 2 and not "".join(rows[block - 2 : block]).strip()
            end = block if is_proof or is_far else end
        return self.said(rows, 0, end)

    def said(self, rows: list[str], start: int, end: int) -> str:
        given = given_lines(self.sheet, rows)
        own = [rows[at] for at in range(start, end) if at not in given]
        filled = [at for at, row in enumerate(own) if not is_empty(row)]
        if not filled:
            return ""
        own = [re.sub(r"^\s*# ?", "", row) for row in own[filled[0] : filled[-1] + 1]]
        return dedent("\n".join(own)).strip()


def _end(statement: Statement) -> int:
    """The index of the line after it, short of the comments that a broken one takes in."""
    rows = statement.text.split("\n")
    while len(rows) > 1 and not statement.node and rows[-1].lstrip()[:1] in ("", "#"):
        rows.pop()
    return statement.line + len(rows) - 1


def _last_block(rows: list[str]) -> int:
    """Where the lines start that no blank line parts from the end."""
    return max((at + 1 for at, row in enumerate(rows) if not row.strip()), default=0)
