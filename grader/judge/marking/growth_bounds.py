"""Holds the work of an answer to the `growth` of its group."""

from __future__ import annotations

from functools import lru_cache

from grader.attention import Attention
from grader.i18n import _
from grader.judge.running.answers import Run
from grader.judge.running.cases import ReadyCase
from grader.judge.running.counting import calls, climb, weigh
from grader.judge.running.failures import Failure
from grader.judge.running.loading import File
from grader.source.cost.counts import excess_over
from grader.source.cost.growth import written


def check_growth(
    file: File, model: ReadyCase, run: Run, passed: bool
) -> tuple[Failure | None, Attention | None]:
    if not (passed and (bound := model.group.growth)):
        return None, None
    file.prepare(model.question, run.lent)
    rungs = climb(file, _ladder(model)) if weigh(file, model.question, run.lent) else ()
    counts, order = [rung.worst for rung in rungs], written(bound.order)
    excess = excess_over(bound.order, counts)
    reason = _(
        "the results are right, but the work grows faster than {order} with the size n"
        " of the input",
        order=order,
    )
    failure = Failure("wrong", reason) if excess else None
    if excess == (0, 1):
        doubt = _("the work exceeds {order} by about log n only: it earns nothing", order=order)
    elif not excess and len(counts) < 3:
        doubt = _("the work could not be counted: it is taken to be {order}", order=order)
    else:
        return failure, None
    fix = _("read the function; if you disagree, give your own mark (--marks)")
    return failure, Attention("complexity", doubt, fix)


@lru_cache(maxsize=64)  # it is the same for a whole class
def _ladder(model: ReadyCase) -> list[list[ReadyCase]]:
    assert model.group.growth
    return [calls(model.question, rows, model.table) for rows in model.group.growth.inputs]
