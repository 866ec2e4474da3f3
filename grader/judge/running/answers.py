"""Runs the cases of one question against one file."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace

from grader.attention import Attention
from grader.course import Question
from grader.i18n import _
from grader.judge.results import GroupResult
from grader.judge.running.cases import ReadyCase
from grader.judge.running.failures import Failure, stopped
from grader.judge.running.loading import Bench, Loan
from grader.judge.running.scheme import ReadyGroup
from grader.judge.running.verdicts import judge_reply
from grader.points import Points
from grader.sandbox.supervision import Budget, Stopped, Worker
from grader.source.traits import may_remember

QUICK = 0.05  # of the time limit


@dataclass(frozen=True)
class Attempt:
    groups: tuple[GroupResult, ...]
    failure: Failure | None = None  # the first
    lent: tuple[str, ...] = ()
    waited: bool = False
    attention: tuple[Attention, ...] = ()

    @property
    def score(self) -> Points:
        return sum(group.points for group in self.groups if group.verdict == "passed")

    @property
    def merit(self) -> tuple[bool, bool, Points]:
        """What attempts are ranked by: right, then perhaps right, then the score."""
        return not self.failure, bool(self.failure and self.failure.undecided), self.score


def all_groups(trials: list[ReadyGroup], verdict: str) -> tuple[GroupResult, ...]:
    return tuple([GroupResult(trial.name, trial.points, verdict) for trial in trials])


def passes_quickly(bench: Bench, question: Question, trials: list[ReadyGroup], loan: Loan) -> bool:
    """Sends whole groups to a used worker. A "no" proves nothing: `attempt` decides."""
    with suppress(Stopped):
        worker = bench.reuse(loan)
        budget = Budget(QUICK * question.limits.time, QUICK * question.limits.wall)
        for trial in trials:
            replies = worker.ask([probe.request for probe in trial.cases], budget)
            if any(map(judge_reply, trial.cases, replies)):
                return False
        return True
    return False


def attempt(
    bench: Bench, question: Question, trials: list[ReadyGroup], loan: Loan, share: float = 1
) -> Attempt:
    """Tries one case at a time in the freshly run file, within a share of the time limit."""
    budget = Budget(share * question.limits.time, question.limits.wall)
    groups: list[GroupResult] = []
    failures: list[Failure] = []
    worker = None
    for trial in trials:
        if failures and failures[-1].waited:
            groups += all_groups([trial], "skipped")
            continue
        if not worker or worker.closed:
            worker, budget.cpu = bench.load(loan), None
        failure = next(filter(None, (_ask(worker, probe, budget) for probe in trial.cases)), None)
        if failure and failure.undecided:
            return Attempt(all_groups(trials, "skipped"), failure, loan.names)
        failures += [failure] if failure else []
        groups += all_groups([trial], "failed" if failure else "passed")
    if not failures:
        return Attempt(tuple(groups), None, loan.names)
    first = _with_history(bench, failures[0], trials[0].cases[0], loan)
    return Attempt(tuple(groups), first, loan.names, failures[-1].waited)


def _ask(worker: Worker, probe: ReadyCase, budget: Budget) -> Failure | None:
    try:
        return judge_reply(probe, worker.ask([probe.request], budget)[0])
    except Stopped as stop:
        return replace(stopped(stop.args[0], probe.question.limits), case=probe)


def _with_history(bench: Bench, failure: Failure, opener: ReadyCase, loan: Loan) -> Failure:
    """Says so if the call is right on its own, since pasting it would then show nothing."""
    probe = failure.case
    if not probe or probe is opener or failure.status == "limit":
        return failure
    if not any(map(may_remember, bench.program.reach(probe.question.names)[0])):
        return failure
    limits = probe.question.limits
    if _ask(bench.load(loan), probe, Budget(QUICK * limits.time, limits.wall)):
        return failure
    advice = _("this happens only after other calls: a global or a default argument is kept")
    return replace(failure, reason=f"{failure.reason}\n{advice}")
