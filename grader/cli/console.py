"""The terminal that `grade` writes to."""

from __future__ import annotations

import io
import os
import sys

from grader.reports.screen import SPELL_OUT, Screen
from grader.text import one_line


def prepare_streams() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=SPELL_OUT)


def screen() -> Screen:
    wanted = not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    colour = wanted and sys.stdout.isatty()
    if colour and sys.platform == "win32":
        os.system("")  # which switches the console to escape sequences
    return Screen(colour, sys.stdout.encoding or "utf-8")


def warn(message: str) -> None:
    print(one_line(message), file=sys.stderr)
