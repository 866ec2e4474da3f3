"""Runs a line that the student types, after their file, and draws the automata that they return."""

from __future__ import annotations

import ast
import json
from dataclasses import replace
from typing import Any

from grader.automata.pictures import offers
from grader.automata.pictures.answers import try_answer
from grader.automata.pictures.drawing import drawn
from grader.automata.pictures.reading import automaton_in, is_drawable
from grader.course import Call, Question, Sheet
from grader.errors import UsageError
from grader.i18n import _, about
from grader.judge.running.cases import ReadyCase, request, run_request
from grader.judge.running.failures import Failure, reported, stopped
from grader.judge.running.loading import File
from grader.kit.progress import Step
from grader.sandbox.launch import Sandbox
from grader.sandbox.supervision import Budget, Stopped
from grader.slips import Evidence, diagnose, why_unreadable
from grader.source import Program
from grader.text import printable
from grader.values.printing import excerpt
from grader.values.records import RecordTable
from grader.values.wire import TooBig

PROMPT = ">>>"  # it comes with an example that is copied from the statement
VALUE = "_"  # as at Python's prompt


def _picture(question: Question, value: Any, caption: str) -> dict[str, str] | None:
    if not (automaton := automaton_in(question.signature.result, value)):
        return None
    svg = drawn(automaton)
    return {"svg": svg or "", "caption": caption if svg else _("It is too large to draw.")}


def answer_picture(step: Step, text: str, sandbox: Sandbox) -> dict[str, str] | None:
    """What the answer gives for the call that fails, else for the example of `grade draw`."""
    sheet, question, mistake = step.sheet, step.question, step.result.mistake
    if not is_drawable(question.signature.result) or step.result.status not in ("passed", "wrong"):
        return None
    tried = try_line(sheet, text, mistake.call, sandbox) if mistake and mistake.call else {}
    if picture := tried.get("picture"):
        return dict(picture)
    try:
        arguments = offers.arguments([sheet], question, [])
    except UsageError:  # it has no example
        return None
    marked, value = try_answer(sheet, question, arguments, text, sandbox)
    if marked.status not in ("passed", "wrong"):
        return None
    pairs = zip(question.signature.arguments or (), arguments, strict=True)
    shown = ", ".join(kind.describe(each) for kind, each in pairs)
    caption = f"{question.name}({shown})" if question.is_function else question.name
    return _picture(question, value, excerpt(caption))


def _drawable(sheet: Sheet, expression: ast.expr) -> Question | None:
    """The question whose type the expression's value should have, if that can be drawn."""
    named = expression.func if isinstance(expression, ast.Call) else expression
    words = named.elts if isinstance(named, ast.Tuple) else [named]
    names = tuple(each.id if isinstance(each, ast.Name) else "" for each in words)
    found = (q for q in sheet.questions if q.names == names and is_drawable(q.signature.result))
    return next(found, None)


def try_line(sheet: Sheet, text: str, line: str, sandbox: Sandbox) -> dict[str, Any]:
    """Its `printed` text, which ends with its value, and its `error` or its `picture`."""
    line = line.strip().removeprefix(PROMPT).strip()
    typed = Program.read(line)
    if broken := next((each for each in typed.statements if each.problem), None):
        return {"error": printable(why_unreadable(broken, typed, sheet.stub))}
    body = [each.node for each in typed.statements if each.node]
    statements, question = [ast.unparse(each) for each in body], None
    if body and isinstance(body[-1], ast.Expr):
        question = _drawable(sheet, body[-1].value)
        statements[-1] = f"{VALUE} = {statements[-1]}\nif {VALUE} is not None: print(repr({VALUE}))"
    file, limits, last = (
        File(sheet, Program.read(text), sandbox, text),
        sheet.limits,
        text.count("\n") + 1,
    )
    notes = [failure.reason for failure in file.skipped().values()]
    requests = [run_request("\n".join(statements), last + 1, steps=limits.steps)]
    requests += [request(read=[VALUE])] if question else []
    try:
        replies = list(map(json.loads, file.worker.ask(requests, Budget(limits.time, limits.wall))))
    except Stopped as stop:
        return {"error": stopped(stop.args[0], limits).reason, "warnings": notes}
    printed = replies[0].get("printed", "")
    found: dict[str, Any] = {"printed": shortened(printed, limits.output), "warnings": notes}
    if failure := reported(replies[0], limits):
        whole = Program.read("\n".join([text, *map(ast.unparse, body)]))
        found["error"] = printable(_explained(failure, whole, last, sheet))
    elif question and "results" in replies[1]:
        table = RecordTable(sheet.classes)
        case = ReadyCase(question, question.examples, (Call(()),), table, public=True)
        try:
            found["picture"] = _picture(
                question, case.outcome(replies[1]).results[0], excerpt(ast.unparse(body[-1]))
            )
        except TooBig:
            found["picture"] = {"svg": "", "caption": _("It is too large to draw.")}
    return found


def _explained(failure: Failure, program: Program, last: int, sheet: Sheet) -> str:
    """In the program, what was typed follows the `last` line of the file, and has no number."""

    def placed(line: int, reason: str) -> str:
        return _("line {line}: {reason}", line=line, reason=reason) if 0 < line <= last else reason

    deepest = failure.lines[-1] if failure.lines else 0
    if failure.cause == "steps":
        endless = _(
            "it was still running after far more steps than are needed: is it an endless loop?"
        )
        return endless if deepest > last else failure.reason
    evidence = Evidence(("failed",), program, sheet.stub, error=failure.reason, line=deepest)
    culprit = evidence.culprit
    if culprit and culprit.unanswered and failure.raised == "NotImplementedError":
        return about(", ".join(sorted(culprit.binds)), _("not answered yet"))
    slips = diagnose(replace(evidence, statements=[culprit])) if culprit and failure.raised else []
    own = [number for number in failure.lines if number <= last]
    told = placed(own[-1] if own and not slips else 0, failure.reason)
    return "\n".join([told, *(placed(slip.line, slip.advice) for slip in slips)])


def shortened(printed: str, most: int) -> str:
    return printable(printed[:most]) + "…" * (len(printed) > most)
