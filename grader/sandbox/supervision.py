"""Talks to a worker and holds it to its limits from outside, where its code has no say."""

from __future__ import annotations

from collections.abc import Sequence
from time import monotonic
from typing import TYPE_CHECKING

from grader.sandbox import OUT_OF_MEMORY

if TYPE_CHECKING:
    import psutil

TICK = 0.025  # seconds between two looks at a worker that has not answered yet
MOST_BYTES = 16_000_000  # in the replies to one message
DOUBT = 1.0  # seconds of inferred sleep that are free: an antivirus may hold up an import


class Stopped(Exception):
    """The worker is gone. The argument says why: time, sleep, wall, memory, size or exit."""


class Budget:
    """Time for a series of requests. CPU time is what counts, so a busy machine changes nothing."""

    def __init__(self, seconds: float, wall: float) -> None:
        self.seconds = seconds
        self.looked = monotonic()
        self.deadline = self.looked + wall
        self.cpu: float | None = None
        self.running = self.asleep = 0.0
        self.doubt = DOUBT

    def charge(self, cpu: float, sleeping: bool, unused: float = 0.0) -> None:
        """`sleeping` is the system's word; `unused` is inferred, as `Worker.unused` says."""
        now = monotonic()
        excused = min(unused, self.doubt)
        self.doubt -= excused
        if cpu:
            self.asleep += unused - excused
        else:  # the system may report no CPU time at all, and this may well be a loop
            self.running += unused - excused
        if self.cpu is not None:
            self.running += cpu - self.cpu
            if sleeping and cpu == self.cpu:
                self.asleep += min(now - self.looked, 2 * TICK)
        self.cpu, self.looked = cpu, now
        if self.running + self.asleep > self.seconds:
            raise Stopped("sleep" if self.asleep > self.running else "time")
        if now > self.deadline:
            raise Stopped("wall")


class Worker:
    def __init__(self, pid: int, memory: int) -> None:
        self.pid, self.memory, self.closed = pid, memory, False

    def send(self, data: bytes) -> None:
        raise NotImplementedError

    def receive(self) -> bytes | None:
        """What has arrived within a tick, if anything; b"" once the worker has gone."""
        raise NotImplementedError

    def kill(self) -> None:
        raise NotImplementedError

    def cpu_time(self, process: psutil.Process) -> float:
        return sum(process.cpu_times()[:2])

    def unused(self, cpu: float, memory: int, waiting: bool) -> float:
        """Seconds of CPU that it could have had and did not take, since this was last asked."""
        return 0.0

    def close(self) -> None:
        if not self.closed:
            self.closed = True
            self.kill()

    def ask(self, requests: Sequence[bytes], *budgets: Budget) -> list[bytes]:
        """One reply for each request, not to be trusted; or Stopped, and the worker is ended."""
        self.send(b"\n".join(requests) + b"\n")
        received, lines = bytearray(), 0
        try:
            while lines < len(requests):
                data = self.receive()
                if data == b"":
                    raise Stopped("exit")
                if data:
                    received += data
                    lines += data.count(b"\n")
                if received.endswith(OUT_OF_MEMORY):
                    raise Stopped("memory")
                if len(received) > MOST_BYTES:
                    raise Stopped("size")
                if monotonic() - budgets[0].looked >= TICK:
                    self.look(budgets, waiting=data is None)
        except Stopped:
            self.close()
            raise
        return bytes(received).split(b"\n", len(requests))[:-1]

    def look(self, budgets: Sequence[Budget], waiting: bool) -> None:
        import psutil  # most answers never take long enough to need it

        try:
            process = psutil.Process(self.pid)
            with process.oneshot():
                cpu, status = self.cpu_time(process), process.status()
                memory = process.memory_info().rss
        except psutil.Error:
            raise Stopped("exit") from None
        if status == psutil.STATUS_ZOMBIE and waiting:  # or its last lines are still to be read
            raise Stopped("exit")
        if memory > self.memory:
            raise Stopped("memory")
        sleeping = waiting and status in (psutil.STATUS_SLEEPING, psutil.STATUS_STOPPED)
        unused = self.unused(cpu, memory, waiting and not sleeping)
        for budget in budgets:
            budget.charge(cpu, sleeping, unused)
