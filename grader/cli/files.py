"""Writing files so that none is ever left half written."""

from __future__ import annotations

import os
from pathlib import Path

from grader.errors import UsageError


def write_file(path: Path, data: bytes) -> None:
    try:
        if path.exists() and not path.is_file():  # /dev/stdout, or a pipe
            path.write_bytes(data)
            return
        target = path.resolve()
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_name(f".grade-{os.getpid()}.part")
        try:
            draft.write_bytes(data)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        advice = "close it if it is open, or choose another place"
        raise UsageError(f"{path}: cannot be written ({error.strerror}): {advice}") from None
