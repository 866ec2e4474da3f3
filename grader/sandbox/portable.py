"""Workers for any system: a new Python each time, with neither `fork` nor `resource`."""

from __future__ import annotations

import queue
import subprocess
import sys
import tempfile
import threading
from contextlib import ExitStack, suppress

import psutil

from grader.sandbox.base import Sandbox, kill_group, start_python
from grader.sandbox.lifetime import ending_with_the_judge
from grader.sandbox.sleep import SleepDetector
from grader.sandbox.supervision import TICK, Worker


class PortableSandbox(Sandbox):
    def launch(self, memory: int) -> Worker:
        return SpawnedWorker(memory)


class SpawnedWorker(Worker):
    """Threads work the pipes, since Windows cannot wait on one with a time-out."""

    def __init__(self, memory: int) -> None:
        self.folder = tempfile.TemporaryDirectory(prefix="grade-", ignore_cleanup_errors=True)
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "bufsize": 0}
        self.process = start_python("grader.sandbox.worker", cwd=self.folder.name, **pipes)
        super().__init__(self.process.pid, memory)
        self.lifetime = ExitStack()
        self.lifetime.enter_context(ending_with_the_judge(self.pid))
        self.detector = SleepDetector()
        self.outgoing: queue.Queue[bytes] = queue.Queue()
        self.incoming: queue.Queue[bytes] = queue.Queue(maxsize=16)
        for pump in (self.write, self.read):
            threading.Thread(target=pump, daemon=True).start()

    def write(self) -> None:
        assert self.process.stdin
        with suppress(OSError), self.process.stdin as pipe:
            while data := self.outgoing.get():
                while data:
                    data = data[pipe.write(data) :]

    def read(self) -> None:
        assert self.process.stdout
        with suppress(OSError), self.process.stdout as pipe:
            while not self.closed and (data := pipe.read(1 << 18)):
                self.incoming.put(data)
        self.incoming.put(b"")

    def send(self, data: bytes) -> None:
        self.detector.is_needed = False  # until a whole tick has passed in silence
        self.outgoing.put(data)

    def receive(self) -> bytes | None:
        if self.detector.is_needed:
            self.detector.compete(TICK, self.incoming.qsize)
        with suppress(queue.Empty):
            return self.incoming.get(block=not self.detector.is_needed, timeout=TICK)
        return None

    def cpu_time(self, process: psutil.Process) -> float:
        if sys.platform == "win32":
            from grader.sandbox.win32 import IS_WINE

            if IS_WINE:  # which gives the caller's own time for any process, but knows threads
                return sum(each.user_time + each.system_time for each in process.threads())
        return super().cpu_time(process)

    def unused(self, cpu: float, memory: int, waiting: bool) -> float:
        return self.detector.unused(cpu, memory, waiting)

    def kill(self) -> None:
        children = []
        with suppress(psutil.Error):
            children = psutil.Process(self.pid).children(recursive=True)
        kill_group(self.pid)
        self.process.kill()
        for child in children:
            with suppress(psutil.Error):
                child.kill()
        self.lifetime.close()  # before the worker is reaped, while its id is still its own
        self.process.wait()
        self.outgoing.put(b"")
        while not self.incoming.empty():  # frees the reader if it was blocked
            self.incoming.get()
        self.folder.cleanup()
