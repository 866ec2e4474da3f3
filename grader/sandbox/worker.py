"""The process that runs a student's code: one line of JSON out for each line in."""

from __future__ import annotations

import json
import os
import sys

from grader.sandbox import CHUNK, OUT_OF_MEMORY
from grader.sandbox.session import Session
from grader.sandbox.user import leave_root

STACK = 16 << 20  # bytes; the main thread on Windows overflows before the recursion limit
decode = json.JSONDecoder().decode


def forget_the_judge() -> None:
    """Leaves the student the standard library, an empty environment and no standard streams."""
    sys.dont_write_bytecode = True
    for name in [name for name in sys.modules if name.partition(".")[0] == "grader"]:
        del sys.modules[name]
    for name in set(os.environ) - {"SYSTEMROOT"}:
        del os.environ[name]
    nowhere = os.open(os.devnull, os.O_RDWR)
    for stream in (0, 1, 2):
        os.dup2(nowhere, stream)


def serve(source: int, sink: int) -> None:
    try:
        converse(source, sink)
    except MemoryError:  # a global may still hold it all, so this worker is of no more use
        os.write(sink, OUT_OF_MEMORY)
    os._exit(0)  # without waiting for the student's threads


def converse(source: int, sink: int) -> None:
    """Answers what has arrived, then writes those replies at once. The first line sets up."""
    session, pending = None, b""
    while chunk := os.read(source, CHUNK):
        *lines, pending = (pending + chunk).split(b"\n")
        replies = []
        for request in decode((b"[%s]" % b",".join(lines)).decode()):
            replies.append(session.answer(request) + "\n" if session else "{}\n")
            session = session or Session(request)
        data = "".join(replies).encode()
        while data:
            data = data[os.write(sink, data) :]


def main() -> None:
    """The entry point of a worker that is started afresh, on any system."""
    source, sink = os.dup(0), os.dup(1)
    forget_the_judge()
    os.environ["TMPDIR"] = os.getcwd()  # which the judge removes
    leave_root()
    if sys.platform == "win32":
        import threading

        threading.stack_size(STACK)
        thread = threading.Thread(target=serve, args=(source, sink))
        thread.start()
        thread.join()
    else:
        serve(source, sink)
