"""Starts workers: forked and confined on Linux, as ordinary processes anywhere."""

from __future__ import annotations

import json
import os
import select
import signal
import socket
import subprocess
import sys
from collections.abc import Iterable
from contextlib import AbstractContextManager, ExitStack, suppress
from functools import cached_property
from pathlib import Path
from typing import Any

from grader.errors import UsageError
from grader.sandbox.watch import TICK, Worker

PACKAGE = Path(__file__).resolve().parent.parent
INHERITED = ("SYSTEMROOT", "LD_LIBRARY_PATH")  # without which Python may not start
FULL_ISOLATION = "process+landlock+seccomp"


def start_python(module: str, *arguments: str, **options: Any) -> subprocess.Popen[bytes]:
    """A bare interpreter: no site packages, none of the user's variables."""
    environment = {name: os.environ[name] for name in INHERITED if name in os.environ}
    environment |= {"PYTHONHASHSEED": "0", "PYTHONUTF8": "1", "MALLOC_ARENA_MAX": "1"}
    code = f"import sys; sys.path[0] = sys.argv.pop(1); from {module} import main; main()"
    python = getattr(sys, "_base_executable", "") or sys.executable  # not a venv's launcher
    command = [python, "-S", "-W", "ignore", "-c", code, str(PACKAGE.parent), *arguments]
    return subprocess.Popen(command, env=environment, start_new_session=True, **options)


def kill_group(pid: int) -> None:
    if sys.platform != "win32":
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(pid, signal.SIGKILL)


class Sandbox(AbstractContextManager["Sandbox"]):
    """Runs one worker at a time; starting one ends the one before."""

    def __init__(self) -> None:
        self.worker: Worker | None = None
        self.cleanup = ExitStack()

    @cached_property
    def isolation(self) -> str:
        return "process"

    def launch(self, memory: int) -> Worker:
        raise NotImplementedError

    def start(self, megabytes: int) -> Worker:
        self.stop()
        self.worker = self.launch(megabytes << 20)
        return self.worker

    def stop(self) -> None:
        if self.worker:
            self.worker.close()
            self.worker = None

    def __exit__(self, *_error: object) -> None:
        with self.cleanup:
            self.stop()


def open_sandbox(portable: bool = False, secrets: Iterable[Path] = ()) -> Sandbox:
    if portable or sys.platform != "linux":
        from grader.sandbox.portable import PortableSandbox

        return PortableSandbox()
    return ForkingSandbox(secrets)


class ForkingSandbox(Sandbox):
    def __init__(self, secrets: Iterable[Path]) -> None:
        super().__init__()
        packages = [path for path in sys.path if path.endswith("-packages")]
        hidden = [*packages, str(PACKAGE), *(str(path.resolve()) for path in secrets)]
        self.settings = json.dumps({"packages": packages, "secrets": hidden})
        self.start_nursery()

    def start_nursery(self) -> None:
        self.control, theirs = socket.socketpair(type=socket.SOCK_SEQPACKET)
        self.control.settimeout(60)
        with theirs:
            nursery = start_python("grader.sandbox.nursery", self.settings, stdin=theirs, cwd="/")
        self.cleanup.callback(self.stop_nursery, nursery)

    def stop_nursery(self, nursery: subprocess.Popen[bytes]) -> None:
        if "isolation" in vars(self):  # it is listening, and has a worker to reap
            with suppress(OSError):
                nursery.send_signal(signal.SIGCONT)
                self.control.shutdown(socket.SHUT_WR)
                self.control.recv(64)
        nursery.kill()
        nursery.wait()
        self.control.close()

    @cached_property
    def isolation(self) -> str:
        greeting = self.control.recv(256)
        if not greeting:
            raise UsageError("the sandbox did not start: try --isolation process")
        return "+".join(["process", *json.loads(greeting)])

    def launch(self, memory: int) -> Worker:
        try:
            return self.fork(memory)
        except (OSError, ValueError):  # where signals are not guarded, a worker can kill it
            self.cleanup.close()
            vars(self).pop("isolation", None)
            self.start_nursery()
            return self.fork(memory)

    def fork(self, memory: int) -> Worker:
        assert self.isolation  # waits for the greeting
        ours, theirs = socket.socketpair()
        with theirs, ExitStack() as on_failure:
            on_failure.enter_context(ours)
            socket.send_fds(self.control, [str(memory).encode()], [theirs.fileno()])
            worker = ForkedWorker(int(self.control.recv(64)), memory, ours)
            on_failure.pop_all()
        return worker


class ForkedWorker(Worker):
    def __init__(self, pid: int, memory: int, channel: socket.socket) -> None:
        super().__init__(pid, memory)
        self.channel, self.unsent = channel, b""
        channel.setblocking(False)

    def send(self, data: bytes) -> None:
        self.unsent += data

    def receive(self) -> bytes | None:
        try:
            if self.unsent:
                with suppress(BlockingIOError):
                    self.unsent = self.unsent[self.channel.send(self.unsent) :]
            writing = [self.channel] if self.unsent else []
            ready = select.select([self.channel], writing, [], TICK)[0]
            return self.channel.recv(1 << 18) if ready else None
        except OSError:
            return b""

    def kill(self) -> None:
        kill_group(self.pid)
        self.channel.close()
