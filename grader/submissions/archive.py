"""Entries in a zip. It is read in memory: nothing is ever extracted."""

import io
import re
import stat
import unicodedata
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

from grader.i18n import _
from grader.submissions.content import MEGABYTE, check_size
from grader.submissions.model import Entry, Unreadable

if TYPE_CHECKING:
    from zipfile import ZipFile, ZipInfo

OUTER_SIZE = 1000 * MEGABYTE  # an archive named on the command line
INNER_SIZE = 100 * MEGABYTE  # any other
MEMBERS = 200_000
ENCRYPTED, UTF8_NAME = 0x1, 0x800  # a member's flags
STORED, DEFLATED = 0, 8  # the only methods that `zipfile` unpacks in bounded memory

Member = tuple[list[str], Entry]  # the folders that lead to a file, and the file


class OverBudget(Exception):
    """Ends the reading of a whole archive, whereas Unreadable costs one member."""


@dataclass
class Budget:
    """The bytes that may be unpacked from one archive."""

    size: int
    spent: int = 0

    def spend(self, size: int) -> None:
        self.spent += size
        if self.spent > self.size:
            raise OverBudget


def archive_entries(data: bytes, budget: Budget, is_inner: bool) -> list[Entry]:
    """The entries at the top of the zip."""
    import zipfile

    crowded = Unreadable(_("an archive of more than {count} files", count=MEMBERS))
    # Counting headers is far quicker than parsing them, but takes in those of nested zips.
    if is_inner and data.count(b"PK\x01\x02") > MEMBERS:
        raise crowded
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except Exception as error:  # `zipfile` raises many kinds on damaged data
        raise Unreadable(_("a corrupt archive, or not a zip")) from error
    if len(archive.infolist()) > MEMBERS:
        raise crowded
    return _level([_member(archive, info, budget) for info in archive.infolist()], 0)


def _level(members: list[Member], depth: int) -> list[Entry]:
    files: list[Entry] = []
    folders: dict[str, list[Member]] = {}
    for parents, entry in members:
        if len(parents) > depth:
            folders.setdefault(parents[depth], []).append((parents, entry))
        elif entry.name:  # a folder's own record has none
            files.append(entry)
    return files + [
        Entry(name, entries=partial(_level, inside, depth + 1)) for name, inside in folders.items()
    ]


def _member(archive: "ZipFile", info: "ZipInfo", budget: Budget) -> Member:
    path = _path(info)
    *parents, name = path.split("/")
    parents = [parent for parent in parents if parent not in ("", ".")]
    outside = _("a path that leaves the archive, which is refused")
    if re.match(r"/.|[A-Za-z]:/|\.\./", path):
        return [], Entry(path, refusal=outside)
    if ".." in parents:  # reported in the folder that it starts from
        cut = parents.index("..")
        return parents[:cut], Entry("/".join([*parents[cut:], name]), refusal=outside)
    if stat.S_ISLNK(info.external_attr >> 16):
        return parents, Entry(name, refusal=_("a symbolic link, which is not followed"))
    return parents, Entry(name, read=partial(_read, archive, info, budget))


def _path(info: "ZipInfo") -> str:
    path = info.orig_filename
    if not info.flag_bits & UTF8_NAME:
        # macOS writes UTF-8 without saying so; a Western Windows writes its console's code page.
        raw = path.encode("cp437")
        try:
            path = raw.decode("utf-8")
        except UnicodeDecodeError:
            path = raw.decode("cp850")
    return unicodedata.normalize("NFC", path).replace("\\", "/")


def _read(archive: "ZipFile", info: "ZipInfo", budget: Budget, limit: int) -> bytes:
    if info.flag_bits & ENCRYPTED:
        raise Unreadable(_("protected by a password"))
    if info.compress_type not in (STORED, DEFLATED):
        raise Unreadable(_("compressed in an unusual way; make an ordinary zip"))
    check_size(info.file_size, limit)
    budget.spend(info.file_size)
    try:
        with archive.open(info) as member:
            return member.read(info.file_size + 1)  # bounded, as the stated size may be false
    except Exception as error:
        raise Unreadable(_("corrupt in the archive")) from error
