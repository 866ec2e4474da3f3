"""Checks again each time that a file is saved."""

from __future__ import annotations

import os
import queue
import sys
import threading
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from grader.errors import UsageError
from grader.i18n import _
from grader.kit.folder import Kit, Selection
from grader.kit.following import follow
from grader.kit.hints import next_hint
from grader.kit.terminal import describe
from grader.reports.screen import Screen
from grader.sandbox.launch import Sandbox

CLEAR = "\x1b[2J\x1b[H"
PAUSE = 0.2  # seconds between two looks: a handful of files needs no more than polling


def _stamps(files: list[Path]) -> list[tuple[int, int]] | None:
    with suppress(OSError):  # some editors save by deleting the file first
        return [(info.st_mtime_ns, info.st_size) for info in map(os.stat, files)]
    return None


def events(files: list[Path]) -> Iterator[str]:
    """An empty text at the start and after each save, and each line that the student types."""
    typed: queue.Queue[str] = queue.Queue()

    def listen() -> None:
        while data := os.read(0, 256):
            typed.put(data.decode(errors="replace").strip().lower())

    if sys.stdin and sys.stdin.isatty():
        threading.Thread(target=listen, daemon=True).start()
    checked = looked = _stamps(files)
    yield ""
    while True:
        with suppress(queue.Empty):
            yield typed.get(timeout=PAUSE)
        before, looked = looked, _stamps(files)
        if looked and looked == before and looked != checked:  # changed, and no longer changing
            checked = looked
            yield ""


def watch(kit: Kit, selection: Selection, sandbox: Sandbox, terminal: Screen) -> None:
    current = None
    for event in events([sheet.file("exercises", ".py") for sheet in selection]):
        if event == "q":
            return
        if event == "h" and current:
            print(terminal.text(next_hint(kit, current.sheet, current.question)) + "\n", flush=True)
            continue
        try:
            progress = follow(kit, selection, sandbox)
            text, current = describe(progress, terminal), progress.current
        except UsageError as error:
            text = terminal.text(str(error))
        keys = _("Save to check again. Type h and Enter for a hint, q and Enter to quit.")
        print(f"{CLEAR * terminal.colour}{text}\n\n{terminal.text(keys, 'title')}", flush=True)
