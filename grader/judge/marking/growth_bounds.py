"""Holds the work of an answer to the `growth` of its group."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache

from grader.attention import Attention
from grader.i18n import _
from grader.judge.running.answers import Run
from grader.judge.running.cases import ReadyCase
from grader.judge.running.counting import calls, climb, weigh
from grader.judge.running.failures import Failure
from grader.judge.running.loading import File
from grader.judge.running.scheme import ReadyGroup
from grader.source.cost.counts import excess_over
from grader.source.cost.growth import written


def within_growth(file: File, groups: list[ReadyGroup], run: Run) -> Run:
    for at, group in enumerate(groups):
        model = group.cases[-1]
        if not (bound := model.group.growth) or run.groups[at].verdict != "passed":
            continue
        file.prepare(model.question, run.lent)
        rungs = climb(file, _ladder(model)) if weigh(file, model.question, run.lent) else ()
        counts, order = [rung.worst for rung in rungs], written(bound.order)
        excess, doubt = excess_over(bound.order, counts), ""
        if excess:
            reason = _(
                "the results are right, but the work grows faster than {order} with the size n"
                " of the input",
                order=order,
            )
            results = list(run.groups)
            results[at] = replace(results[at], verdict="failed")
            failures = (*run.failures, Failure("wrong", reason))
            run = replace(run, groups=tuple(results), failures=failures)
        if excess == (0, 1):
            doubt = _("the work exceeds {order} by about log n only: it earns nothing", order=order)
        elif not excess and len(counts) < 3:
            doubt = _("the work could not be counted: it is taken to be {order}", order=order)
        if doubt:
            fix = _("read the function; if you disagree, give your own mark (--marks)")
            item = Attention("complexity", doubt, fix, file.sheet.id, model.question.id)
            run = replace(run, attention=(*run.attention, item))
    return run


@lru_cache(maxsize=64)  # it is the same for a whole class
def _ladder(model: ReadyCase) -> list[list[ReadyCase]]:
    assert model.group.growth
    return [calls(model.question, rows, model.table) for rows in model.group.growth.inputs]
