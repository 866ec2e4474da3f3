"""Runs one answer on the cases of its question."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from grader.attention import Attention
from grader.course import Question
from grader.judge.results import GroupResult
from grader.judge.running.absent import why_not_run
from grader.judge.running.cases import ReadyCase, ask_series
from grader.judge.running.failures import Failure, stopped
from grader.judge.running.loading import NOTHING, TOGETHER, File, Lent
from grader.judge.running.scheme import ReadyGroup
from grader.judge.running.verdicts import judge_reply
from grader.points import Points
from grader.sandbox.supervision import Budget, Stopped, Worker
from grader.source.loops import ending
from grader.source.numbers import possible_caps

LARGE_TIME = 0.2  # of the time limit, for a group's large cases: a slow style must not hold us up
# Times the steps, for an answer that gets a second chance. A naive fixed point needs it on a long
# path, and an endless loop on a small case still spends it in a tenth of a second.
PATIENCE = 50


@dataclass(frozen=True)
class Run:
    groups: tuple[GroupResult, ...]
    failures: tuple[Failure, ...] = ()
    lent: Lent = NOTHING
    attention: tuple[Attention, ...] = ()

    @property
    def failure(self) -> Failure | None:
        return self.failures[0] if self.failures else None

    @property
    def waited(self) -> bool:
        return any(each.waited for each in self.failures)

    @property
    def score(self) -> Points:
        return sum(group.points for group in self.groups if group.verdict == "passed")

    @property
    def merit(self) -> tuple[bool, bool, Points]:
        """What runs are ranked by: right, then perhaps right, then the score."""
        return not self.failure, bool(self.failure and self.failure.undecided), self.score


def all_groups(groups: Sequence[ReadyGroup], verdict: str) -> tuple[GroupResult, ...]:
    return tuple([GroupResult(group.name, group.points, verdict) for group in groups])


def run_answer(
    file: File, question: Question, groups: Sequence[ReadyGroup], lent: Lent = NOTHING
) -> Run:
    """A failure stands only if its case is known, its loop may be endless, and the file was fresh.

    Otherwise all the cases run again, without that doubt.
    """
    if lent not in file.failed:
        file.load(lent)
    if absent := why_not_run(file, question, lent):
        return Run(all_groups(groups, "skipped"), (absent,))
    together, earlier = True, None
    room: int | None = 1
    while True:
        is_fresh = file.prepare(question, lent)
        try:
            run = _run_groups(file, question, groups, lent, together, room)
        except Stopped:
            together = False
            continue
        cut = next((each for each in run.failures if each.cause == "steps"), None)
        if cut and room and (more := _room_after(file, cut, room)) != room:
            together, earlier, room = False, cut, more
        elif is_fresh or not run.failures:
            return replace(run, failures=tuple(_located(each, earlier) for each in run.failures))
        file.load(lent)


def _room_after(file: File, cut: Failure, room: int) -> int | None:
    """How many times its steps an answer gets once it ran out. With None, only time limits it."""
    end = ending(file.program, cut.lines)
    if end == "unknown" and cut.case and not cut.case.public:  # it did end on the examples
        return PATIENCE
    return None if end == "ends" else room


def _located(failure: Failure, earlier: Failure | None) -> Failure:
    """Time and memory run out at no known line, but the steps did before, on that very call."""
    if earlier and failure.case is earlier.case and failure.status == "limit" and not failure.lines:
        return replace(failure, lines=earlier.lines, printed=earlier.printed)
    return failure


def _run_groups(
    file: File,
    question: Question,
    groups: Sequence[ReadyGroup],
    lent: Lent,
    together: bool,
    room: int | None,
) -> Run:
    limits, results = question.limits, list(all_groups(groups, "skipped"))
    budget = Budget((TOGETHER if together else 1) * limits.time, limits.wall)
    failures: list[Failure] = []
    # The large cases come last, so that they take nothing from the ordinary ones.
    for is_large in (False, True):
        for at, group in enumerate(groups):
            if is_large and not (group.large and results[at].verdict == "passed"):
                continue
            if file.worker.closed:
                file.prepare(question, lent)
                budget.cpu = None
            if is_large:
                failure = _on_large_cases(file, question, group, lent)
            else:
                failure = first_failure(file.worker, group.cases, budget, together, room)
            if failure and failure.undecided:
                return Run(all_groups(groups, "skipped"), (failure,), lent)
            results[at] = GroupResult(group.name, group.points, "failed" if failure else "passed")
            failures += [failure] if failure else []
            if failure and (failure.waited or failure.cause == "steps"):
                break  # so would the next groups
    return Run(tuple(results), tuple(failures), lent)


def _on_large_cases(
    file: File, question: Question, group: ReadyGroup, lent: Lent
) -> Failure | None:
    """A wrong result or an exception counts. Running out of anything does not."""
    budget = Budget(LARGE_TIME * question.limits.time, question.limits.wall)
    failure = first_failure(file.worker, group.large, budget)
    if failure and failure.cause == "steps":
        code = file.program.reach(question.names, stop=lent.names)[0]
        if possible_caps(code) - group.numbers:  # a slow style runs out before it meets its cap
            file.prepare(question, lent)
            failure = first_failure(file.worker, group.large, budget, room=PATIENCE)
    if failure and (failure.status == "limit" or file.worker.closed):
        file.prepare(question, lent)  # the call was cut short, maybe with a global half changed
        return None
    return failure


def _request(case: ReadyCase, room: int | None) -> bytes:
    return case.request if room == 1 else case.within(room and case.steps and room * case.steps)


def first_failure(
    worker: Worker,
    cases: Sequence[ReadyCase],
    budget: Budget,
    together: bool = False,
    room: int | None = 1,
) -> Failure | None:
    """Raises Stopped only for cases sent together, since which of them did it is not known."""
    for batch in [cases] if together and cases else ([case] for case in cases):
        requests = [_request(case, room) for case in batch]
        try:
            replies = ask_series(worker, requests, budget)
        except Stopped as stop:
            if together:
                raise
            return replace(stopped(stop.args[0], batch[0].question.limits), case=batch[0])
        if failure := next(filter(None, map(judge_reply, batch, replies)), None):
            return failure
    return None
