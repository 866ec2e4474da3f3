"""Where a question's answer lies in the text of a file, and that text with its stub put back."""

from __future__ import annotations

import ast
import re

from grader.course import Question
from grader.source import Program, Statement

LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")
LINE_END = re.compile(r"\r\n?|\n")
STRAY_BYTE = re.compile("[\ud800-\udfff]")


class _File:
    """Lines count from 0, and have no ends."""

    def __init__(self, text: str) -> None:
        self.lines = LINE_END.split(STRAY_BYTE.sub("_", text.lstrip("\ufeff").rstrip("\x1a")))
        self.statements = Program.read("\n".join(self.lines)).statements

    def span(self, statement: Statement) -> range:
        """With the comments indented under it, but not those that introduce what follows."""
        start, lines = statement.line - 1, self.lines
        end = start + statement.text.count("\n") + 1
        if statement.node:
            end = max(end, start + 1 + (statement.node.end_lineno or 0) - statement.node.lineno)
        else:  # lines that ran on from a broken statement are in none
            later = [each.line - 1 for each in self.statements if each.line > statement.line]
            end = min(later, default=len(lines))
        while statement.problem and end > start + 1 and lines[end - 1][:1] in ("", "#"):
            end -= 1
        for at in range(end, len(lines)):
            if re.match(r"\s+#", lines[at]):
                end = at + 1
            elif lines[at].strip():
                break
        return range(start, end)

    def defining(self, names: frozenset[str]) -> list[Statement]:
        return [each for each in self.statements if each.binds & names]

    def heading(self, line: int) -> int:
        """Where the comments start that stand above this line."""
        while line and self.lines[line - 1].startswith("#"):
            line -= 1
        return line


def answer_lines(text: str, stub: str, questions: list[Question]) -> list[list[range]]:
    """For each question, the lines, from 0, of each definition of its names, even a broken one."""
    file, blank = _File(text), _File(stub)
    found = ({s for name in q.names for s in _spans(file, blank, name, q)} for q in questions)
    return [sorted(spans, key=lambda span: span.start) for spans in found]


def stub_place(text: str, stub: str, question: Question) -> int:
    """The line, from 0, where the answer belongs in a file that does not define it."""
    return _place(_File(text), _File(stub), question.names[0], [])[0]


def with_stub(text: str, stub: str, question: Question) -> str:
    """All else stays, to the byte: helpers, tests, other answers, line ends."""
    blank, body = _File(stub), text.lstrip("\ufeff")
    mark, body, tail = (
        text.removesuffix(body),
        body.rstrip("\x1a"),
        body[len(body.rstrip("\x1a")) :],
    )
    ending = max(("\n", "\r\n", "\r"), key=LINE_END.findall(text).count)
    for name in question.names:
        file, rows = _File(body), LINE.findall(body)
        spans = _spans(file, blank, name, question)
        at, new = _place(file, blank, name, spans)
        removed = {line for span in spans for line in span}
        above, below = (
            "".join(rows[line] for line in part if line not in removed)
            for part in (range(min(at, len(rows))), range(at, len(rows)))
        )
        above += ending * (above[-1:] not in "\r\n")
        body = above + "".join(line + ending for line in new) + below
    return mark + body + tail


def _spans(file: _File, blank: _File, name: str, question: Question) -> list[range]:
    """A line that also defines something else is not the answer's alone, and is left out."""
    model = blank.defining(frozenset([name]))[-1]
    docstring = isinstance(model.node, ast.FunctionDef) and ast.get_docstring(model.node)
    opening = docstring.partition("\n")[0] if docstring else None
    headings = {line for line in blank.lines if line.startswith("# ")}
    others = {each for statement in blank.statements for each in statement.binds}
    others -= set(question.names)
    shared = {each.line - 1 for each in file.statements if each.binds - set(question.names)}
    spans: list[range] = []
    for statement in file.statements:
        span, is_debris = file.span(statement), statement.problem and not statement.binds & others
        if name in statement.binds or (not question.is_function and _extends(statement) == name):
            if span.start not in shared:
                spans.append(span)
        elif is_debris and opening and opening in statement.text:  # its `def` is unreadable
            spans.append(span)
        elif is_debris and spans and not statement.binds:  # the rest of an unclosed string
            gap = file.lines[spans[-1].stop : span.start]
            if len(gap) < 2 and not "".join(gap).strip():
                spans[-1] = range(spans[-1].start, span.stop)
        if statement.problem and spans and spans[-1].stop == span.stop:
            stops = [line for line in span if file.lines[line] in headings]
            spans[-1] = range(spans[-1].start, min([*stops, span.stop]))
    return spans


def _extends(statement: Statement) -> str:
    """The variable that `x += ...`, `x[0] = ...` or `x.append(...)` goes on building."""
    match statement.node:
        case ast.AugAssign(target) | ast.Assign([ast.Subscript() | ast.Attribute() as target]):
            root: ast.expr = target
        case ast.Expr(ast.Call(ast.Attribute(root, "append" | "extend" | "add" | "update"))):
            pass
        case _:
            return ""
    while isinstance(root, (ast.Subscript, ast.Attribute)):
        root = root.value
    return root.id if isinstance(root, ast.Name) else ""


def _place(file: _File, blank: _File, name: str, spans: list[range]) -> tuple[int, list[str]]:
    """The line before which the stub goes, and the lines to write there."""
    model = blank.span(blank.defining(frozenset([name]))[-1])
    new = blank.lines[model.start : model.stop]
    definitions = [file.span(each) for each in file.defining(frozenset([name]))]
    if kept := [span for span in definitions if span not in spans]:
        return kept[-1].stop, new  # after it, so that the stub is the one that counts
    above = blank.lines[model.start - 1] if model.start else ""
    for span in spans:  # of several, the one that stands where the stub did
        if file.lines[span.start : span.stop] == new:
            return span.start, new
    if spans:
        return spans[0].start, new
    heading = blank.lines[blank.heading(model.start) : model.start]
    for at in range(len(file.lines)) if heading else ():
        if file.lines[at : at + len(heading)] == heading:
            return at + len(heading), new
    new = heading + new
    for neighbour in reversed([each for each in blank.statements if each.line <= model.start]):
        if found := file.defining(neighbour.binds):
            gap = [] if above and not heading else ["", ""]
            return file.span(found[0]).stop, gap + new
    return len(file.lines), new
