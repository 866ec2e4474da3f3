"""Counts the work of a function on inputs of growing size."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from grader.course import Call, Question
from grader.course.cases import Arguments
from grader.judge.running.cases import ReadyCase, ask_series, request, run_request
from grader.judge.running.loading import File, Lent
from grader.sandbox.session import WEIGHED
from grader.sandbox.supervision import Budget, Stopped
from grader.source.cost.counts import Count
from grader.source.cost.rewriting import TOOL, rewritten
from grader.values.records import RecordTable

FIRST = 10  # times `limits.steps`: the least that a call may take
FACTOR = 100  # times the steps of the size before: a cubic function needs 64
ENOUGH = 100_000  # steps: the next size would be long to wait for


class Rung(NamedTuple):
    worst: Count  # of each kind, over the inputs of one size
    is_cut: bool  # whether a call raised an exception or ran out of steps


def calls(function: Question, rows: Iterable[Arguments], table: RecordTable) -> list[ReadyCase]:
    copy = replace(function, names=(WEIGHED,))
    return [ReadyCase(copy, function.examples, (Call(row),), table, False) for row in rows]


def weigh(file: File, function: Question, lent: Lent) -> bool:
    """Gives the worker a copy of the function that counts its work, if that can be done."""
    own = file.program.reach([function.name, *lent.shared], stop=lent.names)[0]
    text = rewritten(tuple(x.text for x in own if not x.problem), lent.source, lent.names)
    limits = function.limits
    with suppress(Stopped):
        if text and not file.worker.closed:
            run = run_request(text, 1, steps=FIRST * limits.steps)
            order = request(weigh=function.name, tool=TOOL)[:-1] + b"," + run[1:]
            return file.worker.ask([order], Budget(limits.statement, limits.wall)) == [b"{}"]
    return False


def climb(file: File, ladder: Iterable[Sequence[ReadyCase]]) -> Iterator[Rung]:
    """It ends without a word where the recursion, the time or the memory runs out."""
    steps, budget = 0, None
    for cases in ladder:
        if not cases or file.worker.closed or steps > ENOUGH:
            return
        limits = cases[0].question.limits
        budget = budget or Budget(limits.time, limits.wall)
        most = max(FIRST * limits.steps, FACTOR * steps)
        try:
            requests = [case.within(most, count=True) for case in cases]
            replies = list(map(json.loads, ask_series(file.worker, requests, budget)))
            met = {each["limit"] for each in replies if "limit" in each and "steps" in each}
            rows = [(each["steps"], *each["work"]) for each in replies if "steps" in each]
            count = Count(*(min(max(0, *map(int, x)), 2**60) for x in zip(*rows, strict=True)))
        except Exception:  # stopped, or garbled
            return
        if "recursion" in met:
            return
        count = count._replace(unknown=count.unknown + ("steps" in met))
        yield Rung(count, "steps" in met or any("raised" in each for each in replies))
        steps = ENOUGH + 1 if "steps" in met else count.steps
