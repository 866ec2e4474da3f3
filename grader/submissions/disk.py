"""Entries on disk. Only regular files are opened, and links are not followed."""

import os
import stat
import unicodedata
from functools import partial
from pathlib import Path

from grader.errors import UsageError
from grader.i18n import _
from grader.submissions.content import check_size
from grader.submissions.model import Entry
from grader.text import decode

WINDOWS_JUNCTION = 0xA0000003  # a link to a folder, which `stat` takes for the folder


def given_entry(path: Path) -> Entry:
    """The entry for a path that the user typed: this one may be a link."""
    try:
        status = path.stat()
    except (OSError, ValueError) as error:
        raise UsageError(
            _("{path}: no such file or folder, or no right to it; check the path", path=path)
        ) from error
    return _entry(os.path.basename(os.path.abspath(path)), str(path), status)


def _entry(name: str, path: str, status: os.stat_result) -> Entry:
    if not name.isascii():  # macOS splits accents off, and Linux allows any bytes
        name = unicodedata.normalize("NFC", decode(os.fsencode(name)))
    if stat.S_ISLNK(status.st_mode) or getattr(status, "st_reparse_tag", 0) == WINDOWS_JUNCTION:
        return Entry(name, path, refusal=_("a symbolic link, which is not followed"))
    if stat.S_ISDIR(status.st_mode):
        return Entry(name, path, entries=partial(_entries, path))
    if stat.S_ISREG(status.st_mode):
        return Entry(name, path, read=partial(_read, path, status.st_size))
    return Entry(name, path, refusal=_("a pipe or a device, which is not opened"))


def _entries(folder: str) -> list[Entry]:
    prefix = "" if folder == os.curdir else folder
    with os.scandir(folder) as found:
        return [
            _entry(item.name, os.path.join(prefix, item.name), item.stat(follow_symlinks=False))
            for item in found
        ]


def _read(path: str, size: int, limit: int) -> bytes:
    check_size(size, limit)
    with open(path, "rb") as file:
        return file.read(size)
