"""Spreads submissions over processes, each with a sandbox of its own."""

from __future__ import annotations

import gc
import signal
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, suppress
from dataclasses import replace
from typing import Any

from grader.errors import UsageError
from grader.i18n import _
from grader.judge.grader import Grader
from grader.judge.results import QuestionResult, SubmissionResult
from grader.sandbox.signals import leave_on_termination
from grader.submissions import Submission


def grade_all(
    grader: Grader, submissions: Sequence[Submission], sheet_ids: list[str], jobs: int
) -> Iterator[tuple[int, SubmissionResult]]:
    """Each result with its position, as soon as it is ready."""
    gc.freeze()  # the schemes are large and stay to the end: no collection need visit them
    if min(jobs, len(submissions)) <= 1:
        yield from enumerate(grader.grade(submission, sheet_ids) for submission in submissions)
        return
    from multiprocessing import get_context
    from multiprocessing.connection import wait

    forking = sys.platform == "linux" and not grader.settings.portable
    context: Any = get_context("fork" if forking else "spawn")
    grader.__exit__()
    waiting = list(enumerate(submissions))[::-1]
    passed: dict[QuestionResult, QuestionResult] = {}
    with ExitStack() as cleanup:
        busy: list[Any] = []
        for _job in range(min(jobs, len(submissions))):
            ours, theirs = context.Pipe()
            process = context.Process(target=_serve, args=(grader, sheet_ids, theirs, ours))
            process.start()
            cleanup.callback(ours.close)  # last, or the signal would find the child cleaning up
            cleanup.callback(process.join)
            cleanup.callback(process.terminate)
            theirs.close()
            ours.send(waiting.pop())
            busy.append(ours)
        while busy:
            pipe: Any
            for pipe in wait(busy):
                try:
                    position, result = pipe.recv()
                except EOFError:
                    raise UsageError(_("a grading process was killed: try fewer --jobs")) from None
                if waiting:
                    pipe.send(waiting.pop())
                else:
                    busy.remove(pipe)
                yield position, _sharing(result, passed)


def _sharing(
    result: SubmissionResult, passed: dict[QuestionResult, QuestionResult]
) -> SubmissionResult:
    """A large class passes a question alike thousands of times: one copy of that is kept."""

    def shared(each: QuestionResult) -> QuestionResult:
        return passed.setdefault(each, each) if each.status == "passed" else each

    sheets = (replace(s, questions=tuple(map(shared, s.questions))) for s in result.sheets)
    return replace(result, sheets=tuple(sheets))


def _serve(grader: Grader, sheet_ids: list[str], pipe: Any, other_end: Any) -> None:
    other_end.close()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent hears it, and ends its children
    leave_on_termination()
    with grader, suppress(EOFError, ConnectionError):
        while True:
            position, submission = pipe.recv()
            pipe.send((position, grader.grade(submission, sheet_ids)))
