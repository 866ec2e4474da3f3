"""The small files in which a kit remembers things from one command to the next."""

from __future__ import annotations

import json
from contextlib import suppress
from pathlib import Path
from typing import Any


def recall(path: Path) -> dict[str, Any]:
    """Nothing, if the file is missing or damaged."""
    with suppress(OSError, ValueError, RecursionError):
        if isinstance(stored := json.loads(path.read_bytes()), dict):
            return stored
    return {}


def remember(path: Path, facts: dict[str, Any]) -> bool:
    """Whether it could: the kit may be read-only."""
    with suppress(OSError):
        path.write_text(json.dumps(facts), encoding="utf-8")
        return True
    return False
