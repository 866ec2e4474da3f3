"""A warm Python on Linux that forks a confined worker on demand. It is never sent a secret."""

from __future__ import annotations

import ctypes
import gc
import os
import resource
import signal
import socket
import sys
from collections.abc import Callable
from contextlib import suppress
from importlib import import_module
from typing import NoReturn

from grader.sandbox.confine import call_filter, restrict_files
from grader.sandbox.user import leave_root
from grader.sandbox.worker import decode, forget_the_judge, serve
from grader.values.wire import encode

PR_SET_PDEATHSIG = 1
USUAL_IMPORTS = ("dataclasses", "typing")
prctl = ctypes.CDLL(None).prctl


def main() -> None:
    control = socket.socket(fileno=os.dup(0))
    settings = decode(sys.argv.pop())
    for name in USUAL_IMPORTS:
        import_module(name)
    guards, load_filter = _confine(settings["packages"], settings["secrets"])
    if guards != ["landlock", "seccomp"]:
        leave_root()
    prctl(PR_SET_PDEATHSIG, signal.SIGKILL)  # only now: a change of user clears it
    gc.freeze()  # so that a worker's collections do not copy these pages
    control.send(encode(guards).encode())
    worker = 0
    while True:
        memory, channels, _flags, _address = socket.recv_fds(control, 64, 1)
        if worker:  # reaped only now, so that its id was safe for the judge to use
            os.kill(worker, signal.SIGKILL)
            os.waitpid(worker, 0)
        if not channels:
            os._exit(0)
        worker = os.fork()
        if not worker:
            control.close()
            _become_worker(channels[0], int(memory), load_filter)
        os.close(channels[0])
        control.send(str(worker).encode())


def _confine(
    packages: list[str], secrets: list[str]
) -> tuple[list[str], Callable[[], None] | None]:
    """Applies what this system offers, and names it."""
    standard_library = sys.path[:]
    sys.path += packages
    guards, load_filter = [], None
    with suppress(Exception):  # no library, or no support in the kernel
        load_filter = call_filter()
    forget_the_judge()
    with suppress(Exception):
        restrict_files(standard_library, secrets)
        # The library skips in silence what the kernel lacks, so see for ourselves.
        try:
            os.listdir("/")
        except PermissionError:
            guards.append("landlock")
    sys.path[:] = standard_library
    if load_filter and _works(load_filter):
        return [*guards, "seccomp"], load_filter
    return guards, None


def _works(action: Callable[[], None]) -> bool:
    """Tries in a child something that cannot be undone."""
    child = os.fork()
    if not child:
        try:
            action()
            os._exit(0)
        finally:
            os._exit(1)
    return os.waitpid(child, 0)[1] == 0


def _become_worker(channel: int, memory: int, load_filter: Callable[[], None] | None) -> NoReturn:
    try:
        os.setsid()
        prctl(PR_SET_PDEATHSIG, signal.SIGKILL)
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        with suppress(ValueError):  # already lower
            resource.setrlimit(resource.RLIMIT_AS, (memory, memory))
        if load_filter:
            load_filter()
        serve(channel, channel)
    finally:
        os._exit(1)
