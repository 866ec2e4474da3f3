"""Writing files so that none is ever left half written."""

from __future__ import annotations

import io
import os
from pathlib import Path

from grader.errors import UsageError
from grader.i18n import _, about, os_reason

UNIX = 3  # in a zip: whose permission bits these are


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
        reason = _(
            "cannot be written ({cause}): close it if it is open, or choose another place",
            cause=os_reason(error),
        )
        raise UsageError(about(str(path), reason)) from None


def may_replace(path: Path, mark: bytes) -> bool:
    """Whether there is no such file, or it starts with the mark of the command that wrote it."""
    try:
        with path.open("rb") as file:
            return mark in file.read(1000)
    except OSError as error:
        return isinstance(error, FileNotFoundError)


def append_text(path: Path, text: str) -> None:
    write_file(path, (path.read_bytes() if path.is_file() else b"") + text.encode())


def zipped(files: dict[str, bytes]) -> bytes:
    """The same files always give the same zip. Scripts are executable."""
    import zipfile  # slow to import

    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in files.items():
            member = zipfile.ZipInfo(name)
            member.create_system = UNIX
            member.external_attr = (0o100755 if data.startswith(b"#!") else 0o100644) << 16
            archive.writestr(member, data, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
