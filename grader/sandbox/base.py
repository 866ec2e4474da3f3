"""What both ways to start a worker share."""

from __future__ import annotations

import os
import signal
import subprocess
import sys
from contextlib import AbstractContextManager, ExitStack, suppress
from functools import cached_property
from pathlib import Path
from typing import Any

from grader.sandbox.supervision import Worker

PACKAGE = Path(__file__).resolve().parent.parent
INHERITED = ("SYSTEMROOT", "LD_LIBRARY_PATH")  # without which Python may not start


def start_python(module: str, *arguments: str, **options: Any) -> subprocess.Popen[bytes]:
    """A bare interpreter: no site packages, none of the user's variables."""
    environment = {name: os.environ[name] for name in INHERITED if name in os.environ}
    environment |= {"PYTHONHASHSEED": "0", "PYTHONUTF8": "1", "MALLOC_ARENA_MAX": "1"}
    # Only `grader` is looked for there: in a kit, a student's `json.py` may lie beside it.
    code = "import sys; sys.path[0] = sys.argv.pop(1); import grader; del sys.path[0]; "
    code += f"from {module} import main; main()"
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
