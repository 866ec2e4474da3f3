"""Messages for the user, and the gettext catalogues that translate them."""

from __future__ import annotations

import errno
import re
from collections.abc import Iterator
from contextlib import contextmanager
from fractions import Fraction
from functools import cache
from pathlib import Path

from grader.errors import UsageError
from grader.points import rounded

LANGUAGES = ("en", "fr")
LOCALE = Path(__file__).parent / "locale"
_language = "en"


def _(message: str, /, **values: object) -> str:
    """The message in the current language, with its {placeholders} filled in.

    Give it a literal, so that it can be found, and call it late: not at import, nor under a cache.
    """
    shown = {name: decimal(v) if type(v) is Fraction else v for name, v in values.items()}
    return _messages(_language).get(message, message).format(**shown)


def set_language(lang: str) -> None:
    global _language
    _language = lang


def language() -> str:
    return _language


@contextmanager
def in_english() -> Iterator[None]:
    lang = language()
    set_language("en")
    try:
        yield
    finally:
        set_language(lang)


def os_reason(error: OSError) -> str:
    """Python gives it in English whatever the system's language."""
    usual = {
        errno.ENOENT: _("No such file or directory"),
        errno.EACCES: _("Permission denied"),
        errno.EPERM: _("Operation not permitted"),
        errno.EISDIR: _("Is a directory"),
        errno.ENOTDIR: _("Not a directory"),
        errno.EEXIST: _("File exists"),
        errno.ENOSPC: _("No space left on device"),
        errno.EROFS: _("Read-only file system"),
        errno.ENAMETOOLONG: _("File name too long"),
    }
    return usual.get(error.errno or 0) or error.strerror or str(error)


def about(place: str, reason: str) -> str:
    """French puts a space before the colon."""
    return _("{place}: {reason}", place=place, reason=reason)


def decimal(number: float | Fraction) -> str:
    """For people to read: French writes a decimal comma."""
    return str(rounded(number)).replace(".", "," if _language == "fr" else ".")


@cache
def _messages(lang: str) -> dict[str, str]:
    with in_english():  # a fault in this catalogue cannot be told with it
        return read_catalogue(LOCALE / f"{lang}.po")


def read_catalogue(path: Path) -> dict[str, str]:
    """The finished translations of a .po file. English has no such file."""
    if not path.exists():
        return {}
    import polib

    try:
        entries = polib.pofile(path.read_text(encoding="utf-8-sig")).translated_entries()
    except UnicodeError:
        raise UsageError(_("{path}: this is not UTF-8: save it as UTF-8", path=path)) from None
    except OSError as error:
        line = re.search(r"\(line (\d+)\)", str(error))
        if not line:
            raise UsageError(
                _("{path}: {cause}: make it a readable file", path=path, cause=os_reason(error))
            ) from None
        fix = _('put each text between quotes, and write \\" for a quote inside it')
        raise UsageError(
            _("{path}:{line}: this is not gettext syntax: {fix}", path=path, line=line[1], fix=fix)
        ) from None
    return {entry.msgid: entry.msgstr for entry in entries}
