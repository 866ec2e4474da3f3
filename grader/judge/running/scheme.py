"""The answer key of a sheet: its cases with their expected values, prepared once for a run."""

from __future__ import annotations

import json
from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NoReturn

from grader.course import UNKNOWN, Call, Group, Question, Sheet, read_groups, read_text
from grader.errors import UsageError
from grader.judge.marking.conventions import converted_case, converted_reference
from grader.judge.running.cases import ReadyCase
from grader.judge.running.failures import reported, stopped
from grader.judge.running.loading import NO_LOAN, Bench, Loan
from grader.points import Points
from grader.sandbox.launch import Sandbox
from grader.sandbox.supervision import Budget, Stopped
from grader.source import Program
from grader.types import Wrong
from grader.values.printing import call_text, excerpt, literal
from grader.values.records import RecordTable, is_raised
from grader.values.wire import TooBig


@dataclass(frozen=True)
class ReadyGroup:
    """Cases that earn their points together or not at all."""

    name: str
    points: Points
    cases: list[ReadyCase]


@dataclass(frozen=True)
class Scheme:
    sheet: Sheet
    groups: dict[Question, list[ReadyGroup]]
    reference: Program | None = None

    @cached_property
    def under_other_convention(self) -> Scheme:
        trials = {
            question: [replace(t, cases=list(map(converted_case, t.cases))) for t in listed]
            for question, listed in self.groups.items()
        }
        reference = self.reference and converted_reference(self.sheet, self.reference)
        return Scheme(self.sheet, trials, reference)

    def loan(self, question: Question, names: Collection[str], sound: Collection[str]) -> Loan:
        """The reference's version of these names. It calls the student's `sound` functions."""
        if not names or not self.reference:
            return NO_LOAN
        lent = tuple(name for name in self.sheet.names if name in names)
        shared = {*sound, *self.sheet.classes}
        statements, met = self.reference.reach(lent, stop=shared)
        if met & set(self.sheet.names_from(question)):
            return NO_LOAN  # it would hold this very answer; `grade verify` reports that
        source = "\n".join(statement.text for statement in statements)
        return Loan(lent, tuple(sorted(met & shared)), source)


def _probes(sheet: Sheet, question: Question, group: Group, public: bool) -> list[ReadyCase]:
    table = RecordTable(sheet.classes)
    return [ReadyCase(question, group, case, table, public) for case in group.cases]


def public_scheme(sheet: Sheet) -> Scheme:
    """The public examples alone. It needs no solutions/."""
    trials = {
        question: [
            ReadyGroup("", question.points, _probes(sheet, question, question.examples, True))
        ]
        for question in sheet.questions
    }
    return Scheme(sheet, trials)


def full_scheme(sheet: Sheet, seed: int, sandbox: Sandbox) -> Scheme:
    path = sheet.file("solutions", ".py")
    reference = Program.read(read_text(path))
    groups = read_groups(sheet, seed)
    bench = Bench(sheet, reference, sandbox)
    bench.load()
    for statement in reference.statements:
        if fault := statement.problem or bench.failed[NO_LOAN].get(statement):
            line = statement.problem.line if statement.problem else statement.line
            raise UsageError(f"{path}:{line}: {fault.reason}: mend the reference")
    trials: dict[Question, list[ReadyGroup]] = {}
    for question in groups:
        trials[question] = []
        for group in groups[question]:
            for at, maker in group.makers:
                group = _with_made_argument(bench, group, at, maker)
            probes = _probes(sheet, question, group, False)
            _ask_reference(bench, question, group, probes)
            trials[question].append(ReadyGroup(group.name, group.points, probes))
        if question.check:
            examples = _probes(sheet, question, question.examples, True)
            _try_check(examples, "the `expect` of an example")
            _ask_reference(bench, question, question.examples, examples)
            hidden = [probe for trial in trials[question] for probe in trial.cases]
            _try_check(examples + hidden, "the reference's result")
        # Examples come first, so that a failure is one that the student may see.
        trials[question][0].cases[:0] = _probes(sheet, question, question.examples, True)
    return Scheme(sheet, trials, reference)


def _try_check(probes: list[ReadyCase], source: str) -> None:
    """A check that refuses a right answer stops the run, before it costs anyone a point."""
    for probe in probes:
        question, check = probe.question, probe.question.check
        for call in probe.calls:
            if not check or call.expected is UNKNOWN or is_raised(call.expected):
                continue
            if reason := check.refusal(call.args, call.expected):
                case = excerpt(call_text(question.name, [call.args])) + ", "
                check.fail(
                    f"refuses {source}, {excerpt(literal(call.expected))} ({reason}), for"
                    f" {case * question.is_function}at {probe.group.place}: mend one or the other"
                )


def _with_made_argument(bench: Bench, group: Group, at: int, maker: Question) -> Group:
    """Replaces one argument of every call by what an earlier function makes of it."""
    several = len(maker.parameters) > 1
    inputs = [
        tuple(Call(call.args[at] if several else (call.args[at],)) for call in case)
        for case in group.cases
    ]
    making = replace(maker.examples, cases=inputs, place=group.place)
    probes = _probes(bench.sheet, maker, making, False)
    _ask_reference(bench, maker, making, probes)
    cases = [
        tuple(
            Call((*call.args[:at], made.expected, *call.args[at + 1 :]))
            for call, made in zip(case, probe.calls, strict=True)
        )
        for case, probe in zip(group.cases, probes, strict=True)
    ]
    return replace(group, cases=cases)


def _ask_reference(bench: Bench, question: Question, group: Group, probes: list[ReadyCase]) -> None:
    def fail(reason: str) -> NoReturn:
        raise UsageError(
            f"{group.place}: the reference of `{question.name}` fails here ({reason}):"
            f" mend {bench.sheet.file('solutions', '.py')} or the cases"
        )

    limits = question.limits
    try:
        budget = Budget(limits.time, limits.wall)
        replies = bench.reuse(NO_LOAN).ask([probe.request for probe in probes], budget)
        for probe, reply in zip(probes, map(json.loads, replies), strict=True):
            if failure := reported(reply, limits):
                fail(failure.reason)
            outcome = probe.outcome(reply)
            for result in outcome.results:
                group.signature.result.check(result)
            probe.calls = tuple(
                replace(call, expected=result, after=after)
                for call, result, after in zip(
                    probe.calls, outcome.results, outcome.after, strict=True
                )
            )
    except (Stopped, TooBig) as stop:
        fail(stopped(stop.args[0], limits).reason)
    except Wrong as wrong:
        fail(wrong.reason)
