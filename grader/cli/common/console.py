"""The terminal that `grade` writes to."""

from __future__ import annotations

import errno
import io
import os
import sys
from collections.abc import Iterable
from typing import TypeVar

from grader.reports.screen import SPELL_OUT, Screen
from grader.text import one_line

BAR = "{n}/{total} |{bar:40}| {remaining}"
Step = TypeVar("Step")


def prepare_streams() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=SPELL_OUT)


def is_broken_pipe(error: OSError) -> bool:
    """Whether the reader of the output has left, which Windows calls an invalid argument."""
    if sys.platform == "win32" and error.errno == errno.EINVAL:
        return error.filename is None and error.winerror is None and not sys.stdout.isatty()
    return isinstance(error, BrokenPipeError)


def screen() -> Screen:
    wanted = not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    colour = wanted and sys.stdout.isatty()
    if colour and sys.platform == "win32":
        os.system("")  # which switches the console to escape sequences
    return Screen(colour, sys.stdout.encoding or "utf-8")


def warn(*messages: str) -> None:
    for message in messages:
        print(one_line(message), file=sys.stderr)


def with_progress(steps: Iterable[Step], total: int) -> Iterable[Step]:
    """A progress bar, on a terminal only."""
    if total < 2 or not sys.stderr.isatty():
        return steps
    from tqdm import tqdm

    tqdm.monitor_interval = 0  # no thread, since jobs are forked
    return tqdm(steps, total=total, leave=False, bar_format=BAR)
