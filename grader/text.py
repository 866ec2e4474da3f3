"""Bytes to text, however an editor or a spreadsheet saved them."""

import codecs
import re
from contextlib import suppress

# UTF-32 comes first: its little-endian mark starts with that of UTF-16.
WIDE_ENCODINGS = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")
CODING_LINE = re.compile(rb"(?:[^\r\n]*(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)")
# From the stand-in that "surrogateescape" gives a byte, to its meaning on a Western Windows.
STRAY_BYTES = {0xDC00 + b: bytes([b]).decode("cp1252", "ignore") or chr(b) for b in range(128, 256)}


def decode(data: bytes) -> str:
    """The text, with "\\n" line ends, no byte-order mark and no lone surrogate. Never raises."""
    wide = _wide_encoding(data)
    text = data.decode(wide, "replace") if wide else _decode_narrow(data)
    # Old Windows tools end a file with Ctrl-Z.
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def exact_encoding(data: bytes) -> tuple[str, str]:
    """A codec and an error handler that read the data as `decode` does, and write it back whole."""
    declared = CODING_LINE.match(data[:1024])
    for encoding in (_wide_encoding(data), "utf-8", declared and declared[1].decode(), "cp1252"):
        with suppress(LookupError, ValueError):
            text = data.decode(encoding or "utf-8")
            if encoding and decode(text.encode()) == decode(data) and text.encode(encoding) == data:
                return encoding, "strict"
    return "utf-8", "surrogateescape"  # a mixture


def _wide_encoding(data: bytes) -> str | None:
    """UTF-16 or UTF-32, if the data has its mark or reads mostly as Latin letters in it."""
    for encoding in WIDE_ENCODINGS:
        if data.startswith("\ufeff".encode(encoding)):
            return encoding
    if b"\0" in data[:1024]:
        for encoding in WIDE_ENCODINGS:
            sample = data[:1024].decode(encoding, "replace")
            if 2 * sum("\0" < char <= "\xff" for char in sample) > len(sample):
                return encoding
    return None


def _decode_narrow(data: bytes) -> str:
    data = data.removeprefix(codecs.BOM_UTF8)
    # Valid UTF-8 is no accident, whereas a coding line survives "Save as".
    with suppress(UnicodeDecodeError):
        return data.decode("utf-8")
    if declared := CODING_LINE.match(data[:1024]):
        with suppress(LookupError, ValueError):
            encoding = codecs.lookup(declared[1].decode()).name
            # Python also has codecs that are no character set, or that garble this very line.
            if "escape" not in encoding and b"# coding".decode(encoding) == "# coding":
                return data.decode(encoding).encode("utf-8", "replace").decode()
    text = data.decode("utf-8", "surrogateescape")
    strays = len(text) - len(data.decode("utf-8", "ignore"))
    accents = len(text) - len(text.encode("ascii", "ignore")) - strays
    if accents < strays:  # cp1252 throughout, rather than UTF-8 with a pasted line
        text = data.decode("ascii", "surrogateescape")
    return text.translate(STRAY_BYTES)


def printable(text: str) -> str:
    """Escapes what a terminal would obey or a file could not hold. Line ends stay."""
    if text.replace("\n", "").isprintable():
        return text
    kept = "\n\xa0\u202f"
    return "".join(
        c if c.isprintable() or c in kept else ascii(c)[1:-1] for c in text.expandtabs(4)
    )


def one_line(text: str) -> str:
    return printable(text).replace("\n", "\\n")
