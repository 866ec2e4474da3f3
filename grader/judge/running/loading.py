"""Loads one file into a worker, statement by statement, going round those that fail."""

from __future__ import annotations

import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import asdict, replace
from functools import cached_property
from typing import NamedTuple, NoReturn

from grader.course import Question, Sheet
from grader.errors import UsageError
from grader.i18n import _
from grader.judge.running.cases import request, run_request
from grader.judge.running.failures import Failure, reported, stopped
from grader.judge.running.script import Order, running, script
from grader.sandbox.launch import Sandbox
from grader.sandbox.supervision import Budget, Stopped, Worker
from grader.slips import Evidence, diagnose, why_unreadable
from grader.source import Program, Statement
from grader.source.effects import needed_by
from grader.source.loops import ending
from grader.source.traits import leaves_no_trace, may_remember, reads_annotations

# Requests sent together are several times faster, but if the worker is stopped nothing says by
# which. So they get this share of the time, and past it are sent again one by one, with all of it.
TOGETHER = 0.1
# Each statement that gets stuck costs a wait. After a few, only those that the answers need are
# run; after many, the rest of the file is given up.
FEW_STUCK, MOST_STUCK = 3, 10


class Lent(NamedTuple):
    """Code of the reference that stands in for some of the student's answers."""

    names: tuple[str, ...] = ()
    shared: tuple[str, ...] = ()  # the student's names that it uses
    source: str = ""


NOTHING = Lent()


class File:
    """A student's file, or the reference, and the worker that holds it."""

    worker: Worker

    def __init__(
        self, sheet: Sheet, program: Program, sandbox: Sandbox, text: str = "", limited: bool = True
    ) -> None:
        self.sheet, self.program, self.sandbox = sheet, program, sandbox
        self.text, self.lines = text, text.split("\n")
        self.annotations = reads_annotations(program.statements)
        steps = sheet.limits.steps if limited else None
        self.script = list(script(sheet, program, self.annotations, steps))
        fields = {name for names in sheet.classes.values() for name in names}
        words = {use.word for statement in program.statements for use in statement.uses}
        self.is_contained = all(leaves_no_trace(word, fields) for word in words)
        self.failed: dict[Lent, dict[Statement, Failure]] = {}  # as of the first load with each
        self.stuck: dict[Lent, dict[Statement, Failure]] = {}  # these are not run again
        self.uncounted: set[Statement] = set()  # those that only their time limits
        self.one_by_one = self.only_needed = False
        self.lent: Lent | None = None  # what the worker holds; None if there is no worker
        self.is_used = False  # whether an answer has run since the load
        self.touched: set[Statement] = set()  # where those answers may have left something
        self.load()

    def prepare(self, question: Question, lent: Lent) -> bool:
        """Readies the worker for this answer. Says whether it is as good as freshly loaded."""
        state = set(filter(may_remember, self.program.reach(question.names)[0]))
        if self.lent != lent or self.worker.closed or state & self.touched:
            self.load(lent)
        is_fresh = not self.is_used or (self.is_contained and not self.touched)
        if question.is_function:
            self.is_used = True
            self.touched |= state
        return is_fresh

    def load(self, lent: Lent = NOTHING) -> None:
        """Runs the file afresh: in the same process if it is contained, as that is much faster.

        A cheat could keep a secret there, so `forget` comes before what a student is shown.
        """
        self.stuck.setdefault(lent, {})
        while not self._run_script(lent):
            pass
        self.lent, self.is_used, self.touched = lent, False, set()

    def forget(self) -> None:
        """The next worker will be a new process."""
        self.sandbox.stop()

    def skipped(self, lent: Lent = NOTHING) -> dict[Statement, Failure]:
        """Each statement that did not run, in order, with a reason that starts with its line."""
        found = {**self.failed[lent], **self.stuck[lent]}
        found = {each: self._told(each, why) for each, why in found.items()} | self.unreadable
        return {each: found[each] for each in sorted(found, key=self.program.position.__getitem__)}

    def _told(self, statement: Statement, why: Failure) -> Failure:
        reason = why.reason
        if why.raised and why.lines[-1:]:
            evidence = Evidence(
                ("failed",),
                self.program,
                self.sheet.stub,
                [statement],
                texts=self.texts,
                error=reason,
                line=why.lines[-1],
            )
            for slip in diagnose(evidence):
                reason = f"{slip.advice if slip.line == statement.line else slip} ({reason})"
        reason = _("line {line}: {reason}", line=statement.line, reason=reason)
        return replace(why, reason=reason, lines=(statement.line,))

    @cached_property
    def unreadable(self) -> dict[Statement, Failure]:
        found = {}
        for each in self.program.statements:
            if each.problem:
                reason = why_unreadable(each, self.program, self.sheet.stub, self.texts)
                reason = _("line {line}: {reason}", line=each.problem.line, reason=reason)
                lines = (each.problem.line,)
                found[each] = Failure("error", reason, lines=lines, raised="SyntaxError")
        return found

    @cached_property
    def texts(self) -> set[str]:
        """The names whose answer is a string."""
        values = [each for each in self.sheet.questions if not each.is_function]
        return {q.name for q in values if q.manual or q.signature.result.is_text}

    @cached_property
    def needed(self) -> set[Statement]:
        return needed_by(self.program, [*self.sheet.names, *self.sheet.classes])

    def _run_script(self, lent: Lent) -> bool:
        """False if it must start again, which then goes otherwise."""
        limits, orders, failed = self.sheet.limits, list(self._orders(lent)), {}
        self._open()
        whole = Budget(limits.time, limits.wall)
        size, share = (1, 1.0) if self.one_by_one else (len(orders) or 1, TOGETHER)
        for at in range(0, len(orders), size):
            statements, requests = zip(*orders[at : at + size], strict=True)
            budget = Budget(share * limits.statement, limits.wall)
            try:
                replies = self.worker.ask(requests, budget, whole)
            except Stopped as stop:
                if self.one_by_one:
                    why = stopped(stop.args[0], replace(limits, time=limits.statement))
                    self._leave_out(lent, orders, at, why)
                self.one_by_one = True
                return False
            for place, (statement, reply) in enumerate(zip(statements, replies, strict=True), at):
                if statement and reply != b"{}" and (failure := self.read(reply)):
                    if failure.cause == "steps":
                        self._out_of_steps(lent, orders, place, failure)
                        return False
                    failed[statement] = failure
        self.only_needed |= whole.running + whole.asleep > limits.statement
        self.failed.setdefault(lent, failed)
        return True

    def read(self, reply: bytes) -> Failure | None:
        try:
            return reported(json.loads(reply), self.sheet.limits)
        except Exception:
            return stopped("garbled", self.sheet.limits)

    def _open(self) -> None:
        """A worker that holds the given code alone."""
        sheet, limits = self.sheet, self.sheet.limits
        if self.is_contained and self.lent is not None and not self.worker.closed:
            again = [request(restore=True), *map(running, filter(may_remember, sheet.given))]
            with suppress(Stopped):
                self.worker.ask(again, Budget(limits.statement, limits.wall))
                return
        self.worker = self.sandbox.start(limits.memory)
        setup = request(limits=asdict(limits), classes=sheet.classes)
        opening = [setup, *map(running, sheet.given), request(save=True)]
        try:
            self.worker.ask(opening, Budget(limits.wall, limits.wall))
        except Stopped as stop:
            self._give_up(stopped(stop.args[0], limits))

    def _give_up(self, why: Failure) -> NoReturn:
        stub = self.sheet.file("exercises", ".py")
        raise UsageError(
            _("{stub}: a worker cannot run the given code: {reason}", stub=stub, reason=why.reason)
        ) from None

    def _out_of_steps(self, lent: Lent, orders: list[Order], at: int, why: Failure) -> None:
        """A statement that may well end, or that may end and is needed, is left its time."""
        statement, end = orders[at][0], ending(self.program, why.lines)
        may_end = end == "ends" or (end == "unknown" and statement in self.needed)
        if statement and may_end and statement not in self.uncounted:
            self.uncounted.add(statement)
        else:  # after the first load, the worker may hold secrets: its line is not repeated
            time = stopped("time", replace(self.sheet.limits, time=self.sheet.limits.statement))
            self._leave_out(lent, orders, at, time if lent in self.failed else why)

    def _leave_out(self, lent: Lent, orders: list[Order], at: int, why: Failure) -> None:
        # An order of ours gets stuck only if what ran before it has spoilt the worker.
        culprits = [orders[at]] if orders[at][0] else orders[:at]
        count = sum(map(len, self.stuck.values()))
        culprits += orders[at:] if count >= MOST_STUCK else []
        statements = [statement for statement, _request in culprits if statement]
        if not statements:
            self._give_up(why)
        self.stuck[lent].update(dict.fromkeys(statements, why))
        self.only_needed |= count + len(statements) >= FEW_STUCK

    def _orders(self, lent: Lent) -> Iterator[Order]:
        lending = request(lend=lent.names, share=lent.shared, source=lent.source)
        is_absent = any(name not in self.program.writers for name in lent.names)
        for statement, message in self.script:
            if not statement:
                yield None, message
                continue
            if statement in self.uncounted:
                message = run_request(statement.text, statement.line, self.annotations)
            if is_absent and statement in self.failed[NOTHING]:  # perhaps for want of that name
                yield None, lending
            # With lent code, a needed statement that got stuck may go through.
            is_costly = self.only_needed or statement in self.stuck[NOTHING]
            is_spared = is_costly and statement not in self.needed
            if not (statement.problem or is_spared or statement in self.stuck[lent]):
                yield statement, message
            if not statement.binds.isdisjoint(lent.names):
                yield None, lending
        if lent.names:
            yield None, lending
