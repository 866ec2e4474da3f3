"""Ends a portable worker, with what it started, when the judge dies without cleaning up.

This is done from outside, since a thread in the worker cannot interrupt one long operation.
"""

from __future__ import annotations

import subprocess
import sys
from contextlib import AbstractContextManager, nullcontext

GUARD = 'read line; kill -s KILL -- "-$0"'  # `read` returns when the judge's end of the pipe closes


def ending_with_the_judge(pid: int) -> AbstractContextManager[object]:
    """The worker, which leads its group, lives no longer than the block or this process."""
    if sys.platform == "win32":
        from grader.sandbox.win32 import in_a_job

        return in_a_job(pid)
    try:
        return subprocess.Popen(
            ["/bin/sh", "-c", GUARD, str(pid)],
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            env={},
            start_new_session=True,  # out of reach of a signal to the judge's group
        )
    except FileNotFoundError:  # a container with no shell, whose processes end with it
        return nullcontext()
