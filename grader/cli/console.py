"""Writing to terminals, whatever their encoding."""

from __future__ import annotations

import codecs
import io
import os
import sys

from grader.text import one_line

PLAIN = {"ε": "eps", "∅": "{}", "δ": "delta", "Σ": "Sigma", "→": "->", "▷": "|>", "\u202f": " "}


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    missing = error.object[error.start : error.end]
    return "".join(PLAIN.get(char) or ascii(char)[1:-1] for char in missing), error.end


def prepare_streams() -> None:
    codecs.register_error("spell-out", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spell-out")


def has_colour() -> bool:
    if os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb" or not sys.stdout.isatty():
        return False
    if sys.platform == "win32":
        os.system("")  # which switches the console to escape sequences
    return True


def warn(message: str) -> None:
    print(one_line(message), file=sys.stderr)
