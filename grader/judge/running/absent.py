"""What keeps an answer from being run at all: it is missing, broken or forbidden."""

from __future__ import annotations

from grader.course import Question
from grader.i18n import _
from grader.judge.running.failures import Failure
from grader.judge.running.loading import NOTHING, File, Lent
from grader.source import Program, find_breach


def why_not_run(file: File, question: Question, lent: Lent) -> Failure | None:
    """What a statement raised beside lent code could quote that code, so it is not told."""
    found = _why_not(file, question, lent)
    if found and lent.names and found.status != "forbidden":
        reason = _("this answer could not be computed")
        return _why_not(file, question, NOTHING) or Failure(found.status, reason)
    return found


def _why_not(file: File, question: Question, lent: Lent) -> Failure | None:
    program = file.program
    lost = file.skipped(lent)
    # What fails as it runs is as if it were not there, so an earlier definition stands.
    absent = {statement for statement, why in lost.items() if why.raised != "SyntaxError"}
    if absent:
        program = Program(
            [each for each in program.statements if each not in absent], program.undone
        )
    for name in question.names:
        definition = program.definition(name)
        if definition is None or definition.unanswered or definition in lost:
            last = file.program.definition(name)
            if last in lost:
                return lost[last]
            if definition:
                return Failure("todo", _("not answered yet"))
            return Failure("todo", _("`{name}` is not defined", name=name))
    if breach := find_breach(program, question.names, question.rules, lent.names):
        return Failure("forbidden", breach.reason, lines=(breach.line,))
    return None
