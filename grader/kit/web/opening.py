"""A file that the student opens: its text, read as `grade` does, and the sheet that it answers."""

from __future__ import annotations

from collections.abc import Callable

from grader.course import Sheet
from grader.errors import UsageError
from grader.i18n import _, about
from grader.source import Program


def opened_text(name: str, data: bytes, sheet: Sheet) -> str:
    # Slow to import in a browser, and most visits open no file.
    from grader.submissions.content import check_size, source_of
    from grader.submissions.model import Entry, Unreadable

    def read(limit: int) -> bytes:
        check_size(len(data), limit)
        return data

    try:
        return source_of(Entry(name, read=read), sheet.limits.file).text
    except Unreadable as error:
        raise UsageError(about(name, str(error))) from None


def sheet_answered(
    name: str, text: str, open_one: Sheet, every: Callable[[], list[Sheet]]
) -> Sheet:
    """The one of which it defines the most names. The others are read only in case of doubt."""
    defined = Program.read(text).writers.keys()

    def count(sheet: Sheet) -> int:
        return len(defined & set(sheet.names))

    is_plain = 2 * count(open_one) > len(open_one.names)
    best = open_one if is_plain else max([open_one, *every()], key=count)
    if not count(best):
        reason = _("it answers none of these questions, so your file was left as it is")
        raise UsageError(about(name, reason))
    return best
