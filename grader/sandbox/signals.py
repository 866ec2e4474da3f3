"""Leaving cleanly when the judge is told to stop."""

import signal
import sys
from time import monotonic

CLEANING = 3  # seconds


def leave_on_termination() -> None:
    """Makes `kill` unwind the stack as Ctrl-C does, so that workers and files are cleaned up."""
    deaf_until = 0.0

    def leave(number: int, _frame: object) -> None:
        nonlocal deaf_until
        if monotonic() >= deaf_until:  # a second signal would cut the cleaning short
            deaf_until = monotonic() + CLEANING
            raise KeyboardInterrupt if number == signal.SIGINT else SystemExit(128 + number)

    signal.signal(signal.SIGTERM, leave)
    for name in ("SIGINT", "SIGHUP", "SIGBREAK"):
        number = getattr(signal, name, None)
        if number and signal.getsignal(number) != signal.SIG_IGN:  # as under nohup
            signal.signal(number, leave)
    if "multiprocessing" in sys.modules:  # as it is in each of several jobs
        _leave_with_parent()


def _leave_with_parent() -> None:
    """A job would otherwise go on with its submission after the run was killed."""
    from _thread import interrupt_main
    from multiprocessing import parent_process
    from threading import Thread

    def watch() -> None:
        assert parent
        parent.join()
        interrupt_main(signal.SIGTERM)

    if parent := parent_process():
        Thread(target=watch, daemon=True).start()
