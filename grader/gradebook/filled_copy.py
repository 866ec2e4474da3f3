"""Where the filled worksheet goes: never over a copy that the teacher has edited.

A hidden file beside each copy holds the digest of what was written there.
"""

from __future__ import annotations

import hashlib
from collections.abc import Iterator
from pathlib import Path

from grader.attention import Attention
from grader.i18n import _


def record_of(copy: Path) -> Path:
    return copy.with_name(f".{copy.name}.sha256")


def digest(data: bytes) -> bytes:
    return hashlib.sha256(data).hexdigest().encode()


def _is_free(copy: Path, data: bytes) -> bool:
    try:
        held = copy.read_bytes() if copy.is_file() else data
        return held == data or record_of(copy).read_bytes() == digest(held)
    except OSError:
        return False


def place_for(worksheet: Path, data: bytes) -> tuple[Path, list[Path]]:
    """The first name that loses nothing, and the edited copies that were passed over."""
    copy = worksheet.with_name(f"{worksheet.stem}-filled.csv")
    edited: list[Path] = []
    while not _is_free(copy, data):
        edited.append(copy)
        copy = worksheet.with_name(f"{worksheet.stem}-filled-{len(edited) + 1}.csv")
    return copy, edited


def kept(edited: list[Path], copy: Path) -> Iterator[Attention]:
    for path in edited:
        assumed = _(
            "{file} seems edited, so it is kept as it is: this run's marks are in {copy}",
            file=path,
            copy=copy,
        )
        fix = _("carry your edits over before you upload, or delete the edited file")
        yield Attention("worksheet-edited", assumed, fix)
