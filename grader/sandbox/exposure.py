"""Finds out whether a student's code could read a file, by having a worker try."""

from __future__ import annotations

import json
from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path

from grader.limits import Limits
from grader.sandbox.base import Sandbox
from grader.sandbox.supervision import Budget, Stopped

# Also from the standard library, which `user.py` may have reached past a closed folder.
ATTEMPT = """
import os, sys
for path in {paths!a}:
    detours = [
        os.path.join(folder, os.path.relpath(path, os.path.realpath(folder)))
        for folder in sys.path
        if folder.startswith("/proc/")
    ]
    assert not any(os.access(each, os.R_OK) for each in (path, *detours))
"""


def exposes(sandbox: Sandbox, files: Iterable[Path]) -> bool:
    if "landlock" in sandbox.isolation:
        return False
    limits = Limits()
    attempt = ATTEMPT.format(paths=[str(file.resolve()) for file in files])
    requests = [{"limits": asdict(limits), "classes": {}}, {"run": attempt, "line": 1}]
    lines = [json.dumps(request).encode() for request in requests]
    try:
        return sandbox.start(limits.memory).ask(lines, Budget(limits.time, limits.wall))[1] != b"{}"
    except Stopped:
        return True  # nothing shows that they are safe
    finally:
        sandbox.stop()
