"""Loads one file into workers, statement by statement, going round those that fail."""

from __future__ import annotations

import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import asdict, replace
from functools import cached_property
from typing import NamedTuple

from grader.course import Sheet
from grader.errors import UsageError
from grader.judge.running.cases import request
from grader.judge.running.failures import Failure, reported, stopped
from grader.judge.running.script import Step, running, script
from grader.sandbox.launch import Sandbox
from grader.sandbox.supervision import Budget, Stopped, Worker
from grader.source import Program, Statement
from grader.source.effects import shows
from grader.source.traits import is_tame, may_remember

QUICK_LOAD = 0.2  # of one statement's time, for a whole file; past it, they are timed one by one
FEW_STRIKES, MOST_STRIKES = 3, 10  # stuck statements before only needed ones run; before none does


class Loan(NamedTuple):
    """Code of the reference that stands in for some of the student's answers."""

    names: tuple[str, ...] = ()
    shared: tuple[str, ...] = ()  # the student's names that it uses
    source: str = ""


NO_LOAN = Loan()


class Bench:
    def __init__(self, sheet: Sheet, program: Program, sandbox: Sandbox) -> None:
        self.sheet, self.program, self.sandbox = sheet, program, sandbox
        self.opening = [request(limits=asdict(sheet.limits), classes=sheet.classes)]
        self.opening += [*map(running, sheet.given), request(save=True)]
        self.reopening = [request(restore=True), *map(running, filter(may_remember, sheet.given))]
        self.script = list(script(sheet, program))
        fields = {name for names in sheet.classes.values() for name in names}
        words = {use.word for statement in program.statements for use in statement.uses}
        self.is_tame = all(is_tame(word, fields) for word in words)
        self.worker: Worker | None = None
        self.loan = NO_LOAN
        self.failed: dict[Loan, dict[Statement, Failure]] = {}
        self.stuck: set[tuple[Loan, Statement]] = set()
        self.frugal = False

    def reuse(self, loan: Loan) -> Worker:
        """A worker with the file and this loan, which may have served for other questions."""
        if self.worker and not self.worker.closed and self.loan == loan:
            return self.worker
        return self.load(loan)

    def load(self, loan: Loan = NO_LOAN) -> Worker:
        """A worker with the file freshly run, and this loan.

        A tame file is run again in the same process, several times faster. A cheat could keep a
        secret there, so `forget` must come before anything that a student is shown.
        """
        is_first = loan not in self.failed
        failed = self.failed.setdefault(loan, {})
        try:
            while not (loaded := self.load_at_once(loan) or self.load_slowly(loan)):
                pass
        except Stopped as stop:
            reason = stopped(stop.args[0], self.sheet.limits).reason
            stub = self.sheet.file("exercises", ".py")
            raise UsageError(f"{stub}: a worker cannot run the given code: {reason}") from None
        self.worker, answered = loaded
        self.loan = loan
        for statement, reply in answered if is_first else ():
            if statement and reply != b"{}" and (failure := self.read(reply)):
                failed[statement] = failure
        return self.worker

    def read(self, reply: bytes) -> Failure | None:
        try:
            return reported(json.loads(reply), self.sheet.limits)
        except Exception:
            return stopped("garbled", self.sheet.limits)

    def forget(self) -> None:
        """The next worker will be a new process."""
        self.sandbox.stop()

    def start(self) -> Worker:
        return self.sandbox.start(self.sheet.limits.memory)

    def load_at_once(self, loan: Loan) -> tuple[Worker, list[Step]] | None:
        limits, steps = self.sheet.limits, list(self.steps(loan))
        worker, opening = self.worker, self.reopening
        if not worker or worker.closed or not self.is_tame:
            worker, opening = self.start(), self.opening
        budget = Budget(QUICK_LOAD * limits.statement + worker.start_up, limits.wall)
        with suppress(Stopped):
            replies = worker.ask([*opening, *(step[1] for step in steps)], budget)
            statements = [step[0] for step in steps]
            return worker, list(zip(statements, replies[len(opening) :], strict=True))
        return None

    def load_slowly(self, loan: Loan) -> tuple[Worker, list[Step]] | None:
        """None if a statement got stuck: the next try leaves it out."""
        limits, steps = self.sheet.limits, list(self.steps(loan))
        worker, answered = self.start(), []
        worker.ask(self.opening, Budget(limits.wall, limits.wall))
        whole = Budget(limits.time, limits.wall)
        for at, (statement, message) in enumerate(steps):
            try:
                (reply,) = worker.ask([message], Budget(limits.statement, limits.wall), whole)
            except Stopped as stop:
                failure = stopped(stop.args[0], replace(limits, time=limits.statement))
                # A loan gets stuck only if what ran before it has spoilt the worker.
                culprits = [statement] if statement else [step[0] for step in steps[:at]]
                if len(self.stuck) >= MOST_STRIKES:
                    culprits += [step[0] for step in steps[at:]]
                if not any(culprits):
                    raise
                for culprit in filter(None, culprits):
                    self.stuck.add((loan, culprit))
                    self.failed[loan][culprit] = failure
                self.frugal |= len(self.stuck) >= FEW_STRIKES
                return None
            answered.append((statement, reply))
        self.frugal |= whole.running + whole.asleep > limits.statement
        return worker, answered

    def steps(self, loan: Loan) -> Iterator[Step]:
        lending = request(lend=loan.names, share=loan.shared, source=loan.source)
        needed = self.needed if self.frugal or self.stuck else set()
        for statement, message in self.script:
            if not statement:
                yield None, message
                continue
            # With a loan, what got stuck in a faulty function deserves another try.
            hopeless = (NO_LOAN, statement) in self.stuck and statement not in needed
            unwanted = self.frugal and statement not in needed
            if not (statement.problem or hopeless or unwanted or (loan, statement) in self.stuck):
                yield statement, message
            if not statement.binds.isdisjoint(loan.names):
                yield None, lending
        if loan.names:
            yield None, lending

    @cached_property
    def needed(self) -> set[Statement]:
        """What the answers depend on, and the calls that could fill in a global of theirs."""
        program = self.program
        found = set(program.reach([*self.sheet.names, *self.sheet.classes])[0])
        state = set(filter(may_remember, found))
        for statement in program.statements:
            if statement not in found and not (statement.binds or shows(statement)):
                used = program.reach(use.word for use in statement.uses)[0]
                if not state.isdisjoint(used):
                    found.update([statement, *used])
        return found
