"""Tells a worker that sleeps from one that waits for a core, where the system does not say.

Neither uses the CPU. So while a worker makes no progress, the judge competes for the CPU in its
place: what the judge gets, the worker could have had. A busy machine starves both alike.
"""

from __future__ import annotations

from collections.abc import Callable
from time import monotonic, process_time

STRETCH = 0.25  # seconds of CPU that the judge must get: longer than a scheduler's turn
PROGRESS = 0.01  # seconds of CPU, within one stretch, that show a worker to be awake


class SleepDetector:
    def __init__(self) -> None:
        self.is_needed = False
        self.spent = self.cpu = 0.0  # in this stretch, by the judge; at its start, by the worker
        self.memory = 0

    def compete(self, seconds: float, is_over: Callable[[], object]) -> None:
        start, end = process_time(), monotonic() + seconds
        while monotonic() < end and not is_over():
            pass
        self.spent += process_time() - start

    def unused(self, cpu: float, memory: int, waiting: bool) -> float:
        """The seconds of CPU that the worker has let pass, once a whole stretch shows it."""
        # Memory that moves is a module being read from a slow disk.
        is_awake = cpu - self.cpu >= PROGRESS or memory != self.memory
        self.is_needed = waiting and not is_awake
        if not is_awake and self.spent < STRETCH:
            return 0.0
        unused = 0.0 if is_awake else self.spent
        self.spent, self.cpu, self.memory = 0.0, cpu, memory
        return unused
