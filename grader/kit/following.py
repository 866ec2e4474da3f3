"""Finds the sheet that the student is working on."""

from __future__ import annotations

from dataclasses import replace
from zlib import crc32

from grader.course import Sheet
from grader.kit.folder import SETTINGS, Kit, Selection
from grader.kit.memory import recall, remember
from grader.kit.progress import Progress, measure
from grader.sandbox.launch import Sandbox
from grader.source import Program
from grader.source.traits import without_docstring

MEMORY = ".progress.json"
AT_ONCE = 1  # seconds: files dated closer than this were unzipped or cloned, not typed


def follow(kit: Kit, selection: Selection, sandbox: Sandbox) -> Progress:
    """The progress, seen from the sheet that was last edited or named."""
    progress = measure(kit, selection, sandbox)
    if len(selection) == 1:
        turn_to(kit, *selection)
        return progress
    memory = recall(kit.root / MEMORY)
    known = memory["files"] if isinstance(memory.get("files"), dict) else {}
    dates = {
        sheet: sheet.file("exercises", ".py").stat().st_mtime
        for sheet in selection
        if known.get(sheet.id) != _fingerprint(kit, sheet.id) and _is_begun(kit, sheet, progress)
    }
    latest = [sheet for sheet in dates if dates[sheet] > max(dates.values()) - AT_ONCE]
    unfinished = [sheet for sheet in latest if progress.of(sheet).current]
    remembered = [sheet for sheet in selection if sheet.id == memory.get("sheet")]
    if not (found := unfinished or latest or remembered):
        return progress
    turn_to(kit, found[-1])  # the furthest in the course
    return replace(progress, followed=found[-1])


def turn_to(kit: Kit, sheet: Sheet) -> None:
    """It is the one being worked on, until another is edited."""
    if (kit.root / SETTINGS).exists():
        ids = [path.stem for path in kit.root.glob("exercises/*.yaml")]
        files = {each: _fingerprint(kit, each) for each in ids}
        remember(kit.root / MEMORY, {"sheet": sheet.id, "files": files})


def _fingerprint(kit: Kit, sheet_id: str) -> int:
    """Dates are not enough: copying a kit, or renewing it, changes them."""
    try:
        return crc32((kit.root / "exercises" / f"{sheet_id}.py").read_bytes().replace(b"\r", b""))
    except OSError:
        return 0


def _is_begun(kit: Kit, sheet: Sheet, progress: Progress) -> bool:
    """A helper or a misspelt answer is work too; another wording of the statement is not."""
    if not all(step.is_blank for step in progress.of(sheet).steps):
        return True
    if (text := kit.answers(sheet)) == sheet.stub_text:
        return False
    given = set(map(without_docstring, sheet.stub.statements))
    written = [each for each in Program.read(text).statements if each.binds or each.problem]
    return any(without_docstring(each) not in given for each in written)
