"""The language of a command, which is needed before its flags are read."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from itertools import takewhile
from pathlib import Path

from grader.i18n import LANGUAGES
from grader.text import decode

# Not parsed as YAML, so that a mistake of syntax is told in the file's language too.
LANGUAGE_LINE = re.compile(rf"^lang\s*:\s*[\"']?({'|'.join(LANGUAGES)})\b", re.MULTILINE)


def chosen_language(words: Sequence[str]) -> str:
    """That of --lang, else of the assignment, else of the kit, else English."""
    if (lang := _value(words, "--lang")) in LANGUAGES:
        return lang
    course = _value(words, "--course")
    folders = [Path(course)] if course else [Path(), *Path(os.path.abspath("")).parents]
    root = next((each for each in folders if os.path.isdir(each / "exercises")), folders[0])
    return (
        _written_in(Path(_value(words, "--assignment"))) or _written_in(root / "kit.yaml") or "en"
    )


def _value(words: Sequence[str], flag: str) -> str:
    """The last one given, as for argparse."""
    found = ""
    for word, following in zip(takewhile("--".__ne__, words), [*words[1:], ""], strict=False):
        name, equals, value = word.partition("=")
        if name == flag:
            found = value if equals else following
    return found


def _written_in(path: Path) -> str:
    try:
        found = LANGUAGE_LINE.search(decode(path.read_bytes())) if path.is_file() else None
    except OSError:  # whoever needs the file will say so
        return ""
    return found[1] if found else ""
