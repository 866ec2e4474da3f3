"""Workers for Linux: forked by the fork server, and confined."""

from __future__ import annotations

import json
import select
import signal
import socket
import subprocess
import sys
from collections.abc import Iterable
from contextlib import ExitStack, suppress
from functools import cached_property
from pathlib import Path

from grader.errors import UsageError
from grader.i18n import _
from grader.sandbox import CHUNK
from grader.sandbox.base import PACKAGE, Sandbox, kill_group, start_python
from grader.sandbox.supervision import TICK, Worker


class ForkingSandbox(Sandbox):
    def __init__(self, secrets: Iterable[Path]) -> None:
        super().__init__()
        packages = [path for path in sys.path if path.endswith("-packages")]
        hidden = [*packages, str(PACKAGE), *(str(path.resolve()) for path in secrets)]
        self.settings = json.dumps({"packages": packages, "secrets": hidden})
        self.start_server()

    def start_server(self) -> None:
        self.control, theirs = socket.socketpair(type=socket.SOCK_SEQPACKET)
        self.control.settimeout(60)
        with theirs:
            server = start_python("grader.sandbox.forkserver", self.settings, stdin=theirs, cwd="/")
        self.cleanup.callback(self.stop_server, server)

    def stop_server(self, server: subprocess.Popen[bytes]) -> None:
        if "isolation" in vars(self):  # it is listening, and has a worker to reap
            with suppress(OSError):
                server.send_signal(signal.SIGCONT)
                self.control.shutdown(socket.SHUT_WR)
                self.control.recv(64)
        server.kill()
        server.wait()
        self.control.close()

    @cached_property
    def isolation(self) -> str:
        greeting = self.control.recv(256)
        if not greeting:
            raise UsageError(_("the sandbox did not start: try --isolation process"))
        return "+".join(["process", *json.loads(greeting)])

    def launch(self, memory: int) -> Worker:
        try:
            return self.fork(memory)
        except (OSError, ValueError):  # where signals are not guarded, a worker can kill it
            self.cleanup.close()
            vars(self).pop("isolation", None)
            self.start_server()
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
            return self.channel.recv(CHUNK) if ready else None
        except OSError:
            return b""

    def kill(self) -> None:
        kill_group(self.pid)
        self.channel.close()
