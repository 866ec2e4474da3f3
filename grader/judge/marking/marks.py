"""Which run of an answer counts, so that a mistake is paid once.

1. An answer that uses earlier ones that failed runs with the reference's version of those.
2. If it fails, it also runs with the student's own. The better run counts.
3. If it still fails, and would do better with the reference's version of earlier functions that
   passed, the fault is in those. This answer pays for it, and they are lent from then on.
"""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace
from itertools import product

from grader.attention import flagged
from grader.course import Question
from grader.i18n import _
from grader.judge.marking.costs import with_cost
from grader.judge.marking.growth_bounds import check_growth
from grader.judge.marking.upper_bounds import check_upper_bound
from grader.judge.running.answers import Run, all_groups, run_answer
from grader.judge.running.failures import Failure
from grader.judge.running.loading import NOTHING, File, Lent
from grader.judge.running.scheme import ReadyGroup, Scheme

NOT_RUN = ("todo", "forbidden", "manual")  # failures that no other function is the cause of


@dataclass(frozen=True)
class Mark:
    run: Run  # the one that counts
    uses: frozenset[str] = frozenset()  # the earlier answers that it uses, and that failed
    is_lent: bool = True  # whether later answers get the reference's version of this one
    would_wait: bool = False  # whether one of `uses` used up its time
    culprits: tuple[str, ...] = ()  # earlier functions that passed, and that make it fail


def lend(
    scheme: Scheme, question: Question, names: Collection[str], sound: Collection[str]
) -> Lent:
    """The reference's version of these names. It calls the student's `sound` functions."""
    if not names or not scheme.reference:
        return NOTHING
    sheet = scheme.sheet
    shared = {*sound, *sheet.classes}.difference(names)
    lent = tuple(name for name in sheet.names if name in names)
    statements, met = scheme.reference.reach(lent, stop=shared)
    if met & set(sheet.names_from(question)):
        return NOTHING  # it would hold this very answer; `grade verify` reports that
    source = "\n".join(statement.text for statement in statements)
    return Lent(lent, tuple(sorted(met & shared)), source)


class Marking:
    """The marks of one file, made in the order of the questions."""

    def __init__(self, scheme: Scheme, file: File) -> None:
        self.scheme, self.file = scheme, file
        self.marks: dict[Question, Mark] = {}
        self.faulty: set[str] = set()  # the names to lend
        self.sound: set[str] = set()  # those that are right, and use no faulty one
        self.too_slow: set[str] = set()  # those that used up their time: nobody waits for it again

    def mark(self, question: Question) -> None:
        self.record(question, self._mark(question))

    def record(self, question: Question, mark: Mark) -> None:
        self.marks[question] = mark
        self.faulty.update(mark.culprits, question.names if mark.is_lent else ())
        if mark.run.waited:
            self.too_slow.update(mark.culprits or question.names)
        if mark.culprits:
            self.sound = {n for n in self.sound if self.faulty.isdisjoint(self._reach([n]))}
        if not (mark.is_lent or mark.uses):
            self.sound.update(question.names)

    def _mark(self, question: Question) -> Mark:
        groups = self.scheme.groups[question]
        if not question.is_set:  # a paper answer is not lent: it could be that of a later question
            blank = Run(all_groups(groups, "skipped"), (Failure("todo", ""),))
            return Mark(blank, is_lent=question.is_function)
        uses = frozenset(self.faulty and self.faulty & self._reach(question.names))
        lent, would_wait = lend(self.scheme, question, uses, self.sound), uses & self.too_slow
        if would_wait and not lent.names:
            reason = _("it uses `{name}`, which takes too long", name=min(would_wait))
            return Mark(Run(all_groups(groups, "skipped"), (Failure("limit", reason),)), uses)
        run = self._run(question, groups, lent)
        if run.failure and lent.names and not (would_wait or run.waited):
            run = max(run, self._run(question, groups, NOTHING), key=lambda each: each.merit)
        culprits = self._culprits(question, run, uses, lent)
        if question.cost_of:
            function = question.cost_of.function
            helpers = self.faulty & self._reach(function.names) - {function.name}
            mended = lend(self.scheme, function, helpers, ())
            run = with_cost(self.scheme, self.file, question, run, self.faulty, mended)
        # An answer that is right only with the student's faulty ones would fail with the lent ones.
        return Mark(run, uses, bool(run.failure or lent != run.lent), bool(would_wait), culprits)

    def _culprits(
        self, question: Question, run: Run, uses: frozenset[str], lent: Lent
    ) -> tuple[str, ...]:
        """The fewest functions that passed, and whose lending makes this answer do better."""
        if not (run.failure and self.scheme.reference) or run.failure.status in NOT_RUN:
            return ()
        used = self._reach([*question.names, *lent.shared]) - self.faulty
        suspects = [q.name for q in self.marks if q.is_function and q.name in used]

        groups = zip(self.scheme.groups[question], run.groups, strict=True)
        lost = [group for group, result in groups if result.verdict != "passed"]

        def won_back(names: list[str]) -> int:
            more = lend(self.scheme, question, {*uses, *names}, self.sound) if names else NOTHING
            results = self._run(question, lost, more).groups if more.names else ()
            return sum(result.verdict == "passed" for result in results)

        if not (best := won_back(suspects)):
            return ()
        # The earliest that will do, from the fewest up: a run that fails is the shorter.
        culprits: list[str] = []
        while suspects and won_back(culprits) < best:
            ends = (n for n in range(1, len(suspects)) if won_back(suspects[:n] + culprits) >= best)
            end = next(ends, len(suspects))
            culprits, suspects = [suspects[end - 1], *culprits], suspects[: end - 1]
        return tuple(culprits)

    def _run(self, question: Question, groups: list[ReadyGroup], lent: Lent) -> Run:
        """The cases, then what a group asks beyond them: a failure there loses the group too."""
        run = run_answer(self.file, question, groups, lent)
        for check, (at, group) in product((check_upper_bound, check_growth), enumerate(groups)):
            results = list(run.groups)
            failure, doubt = check(self.file, group.cases[-1], run, results[at].verdict == "passed")
            if failure:
                results[at] = replace(results[at], verdict="failed")
                run = replace(run, groups=tuple(results), failures=(*run.failures, failure))
            if doubt:
                run = flagged(run, doubt)
        return run

    def _reach(self, names: Collection[str]) -> set[str]:
        return self.file.program.reach(names, stop=self.faulty)[1]
