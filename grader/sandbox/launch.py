"""Chooses how workers start: forked and confined on Linux, as ordinary processes anywhere."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from pathlib import Path

from grader.sandbox.base import Sandbox
from grader.sandbox.forking import ForkingSandbox

__all__ = ["FULL_ISOLATION", "Sandbox", "open_sandbox"]

FULL_ISOLATION = "process+landlock+seccomp"


def open_sandbox(portable: bool = False, secrets: Iterable[Path] = ()) -> Sandbox:
    if portable or sys.platform != "linux":
        from grader.sandbox.portable import PortableSandbox

        return PortableSandbox()
    return ForkingSandbox(secrets)
