"""What the editor shows of the file for each question, and a file brought up to a newer stub."""

from __future__ import annotations

import ast
from itertools import takewhile

from grader.course import Question, Sheet
from grader.judge.sheet import reuses_in
from grader.kit.answers import answer_lines, stub_place
from grader.source import Program, Statement
from grader.values.printing import call_text

LINE = 60  # characters


def _lines(statement: Statement) -> range:
    return range(statement.line - 1, statement.line + statement.text.rstrip("\n").count("\n"))


def views(text: str, stub: str, sheet: Sheet) -> dict[str, tuple[int, int]]:
    """From 0, end excluded: each answer, with what the student wrote just above and below it.

    A view holds no other answer, so that nothing typed in it can replace one. A question that the
    file does not define shows the lines where it belongs, since its name may be misspelt there.
    """
    lines, blank = text.split("\n"), Program.read(stub).statements
    given = {each.text for each in blank if each.binds.isdisjoint(sheet.names)}
    prose = {"", *(line for line in stub.split("\n") if line.startswith("#"))}
    program = Program.read(text)
    fixed = {line for each in program.statements if each.text in given for line in _lines(each)}
    tests = {each.statement.line - 1 for each in reuses_in(program, sheet) if each.is_test}
    spans = [
        [span for span in found if span.start not in tests]
        for found in answer_lines(text, stub, sheet.questions)
    ]
    defined = fixed | {line for found in spans for span in found for line in span}
    blanks = {each.line - 1 for each in program.statements if each.unanswered}
    answers = [_together(found, defined, blanks) for found in spans]
    taken = fixed.union(*answers)

    def furthest(line: int, way: int) -> int:
        last = line
        while 0 <= (line := line + way) < len(lines) and line not in taken:
            last = last if lines[line].rstrip() in prose else line
        return last

    found = {}
    for question, answer in zip(sheet.questions, answers, strict=True):
        at = answer.start if answer else stub_place(text, stub, question)
        start, stop = furthest(at, -1), furthest(at + len(answer) - 1, 1) + 1
        start = next((line for line in range(start, stop) if lines[line].strip()), start)
        if start < stop or (at < len(lines) and at not in taken):
            found[question.id] = (start, max(stop, start + 1))
    return found


def _together(spans: list[range], defined: set[int], blanks: set[int]) -> range:
    """The most of these spans that nothing else parts. Of equals, the first that was begun.

    A second definition then shows under the question where it was typed.
    """
    runs: list[list[range]] = []
    for span in spans:
        if runs and defined.isdisjoint(range(runs[-1][-1].stop, span.start)):
            runs[-1].append(span)
        else:
            runs.append([span])
    best = max(runs, key=lambda run: (len(run), run[0].start not in blanks), default=[range(0)])
    return range(best[0].start, best[-1].stop)


def docstrings(stub: Program, sheet: Sheet) -> list[str]:
    """As they are typed. The editor folds them, since the statement stands beside it."""
    found = []
    for statement in filter(None, map(stub.definition, sheet.names)):
        if isinstance(node := statement.node, ast.FunctionDef) and ast.get_docstring(node):
            first, last = node.body[0].lineno, node.body[0].end_lineno or 0
            lines = statement.text.split("\n")[first - statement.line : last - statement.line + 1]
            found.append("\n".join(lines).strip())
    return found


def first_call(question: Question) -> str:
    """Something to try: the fullest public example that fits on a line, else the shortest."""
    if not question.is_function:
        return question.name
    examples = [case[0].args for case in question.examples.cases] or [()]
    calls = [call_text(question.name, [each]).replace("\n", "; ") for each in examples]
    return max((c for c in calls if len(c) <= LINE), key=len, default=min(calls, key=len))


def completed(text: str, stub: str, sheet: Sheet) -> str:
    """A file may date from a week when fewer questions were set."""
    return text if all(answer_lines(text, stub, sheet.questions)) else renewed(text, "", stub)


def renewed(text: str, old_stub: str, new_stub: str) -> str:
    """Adds what is new, and replaces what the student left untouched. Their own lines all stay."""
    if text == old_stub:
        return new_stub
    old, lines = _pieces(old_stub), text.split("\n")
    own = Program.read(text).statements
    edits: list[tuple[int, int, list[str]]] = []
    # Of the last piece that was found in the file. Nothing may go above these first lines.
    end = max((_lines(each).stop for each in takewhile(_must_lead, own)), default=0)
    for key, (heading, code) in _pieces(new_stub).items():
        old_heading, old_code = old.get(key, ([], []))
        found = [s for s in own if (s.binds & key if key else s.text.split("\n") == old_code)]
        if not found:
            if key and key not in old:
                edits.append((end, end, [*heading, *code]))
            continue
        span = _lines(found[0])
        top = span.start - len(old_heading)
        if old_heading and top >= 0 and lines[top : span.start] == old_heading:
            edits.append((top, span.start, heading))
        if lines[span.start : span.stop] == old_code:
            edits.append((span.start, span.stop, code))
        elif key not in old and "import" in code[0].split() and code[0] not in lines:
            edits.append((span.stop, span.stop, code))  # it may bring in more names
        end = span.stop
    for start, stop, new in sorted(edits, key=lambda edit: edit[:2])[::-1]:
        lines[start:stop] = new
    return "\n".join(lines)


def _must_lead(statement: Statement) -> bool:
    match statement.node:
        case ast.Expr(ast.Constant(str())) | ast.ImportFrom("__future__"):
            return True
    return False


def _pieces(stub: str) -> dict[frozenset[str], tuple[list[str], list[str]]]:
    """The lines above each statement, and its own, by the names that it defines."""
    lines, done = stub.split("\n"), 0
    pieces: dict[frozenset[str], tuple[list[str], list[str]]] = {}
    for statement in Program.read(stub).statements:
        span = _lines(statement)
        pieces.setdefault(
            statement.binds, (lines[done : span.start], lines[span.start : span.stop])
        )
        done = span.stop
    return pieces
