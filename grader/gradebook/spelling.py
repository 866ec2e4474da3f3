"""Whether two texts are the same, after a trip through Moodle or a spreadsheet."""

import re
import unicodedata

from grader.text import one_line

UNKNOWN = "?_\ufffd"  # what Windows, macOS and Python put for a letter that they cannot keep
NOT_ASCII = re.compile(r"[^\0-\x7f]+")
ASTRAL = re.compile("[\U00010000-\U0010ffff]")  # two letters, to Windows
# Moodle drops these from a folder's name, after it has turned & into &amp;.
NOT_IN_FOLDERS = re.compile(r"""&?amp;|[&<>"`|':\\/]""")
BLIND = re.compile(r"participant\W*\d*", re.IGNORECASE)


def plain(text: str) -> str:
    """What is left of a name after a trip through a spreadsheet, which turns 007 into 7 or 7.0."""
    text = " ".join(unicodedata.normalize("NFC", one_line(text)).casefold().split()).lstrip("'")
    number = re.fullmatch(r"0*(\d+)(?:[.,]0+)?", text)
    return number[1] if number else text


def as_folder(name: str) -> str:
    """What a name in the worksheet and the name of its folder have in common."""
    return plain(NOT_IN_FOLDERS.sub("", name.replace("_", " ")))


def is_saved_copy(saved: str, original: str, is_lossy: bool) -> bool:
    """In a lossy encoding, Excel saves ε as ? or as a look-alike, such as e."""

    def squeezed(text: str) -> str:
        return " ".join(unicodedata.normalize("NFC", text).lstrip("'").split())

    saved, original = squeezed(saved), squeezed(original)
    return any(
        len(saved) == len(text)
        and all(
            kept == letter
            or (not letter.isascii() and kept in UNKNOWN)
            or (is_lossy and not letter.isascii() and (letter > "\xff" or not kept.isascii()))
            for kept, letter in zip(saved, text, strict=True)
        )
        for text in (original, ASTRAL.sub("\ufffd\ufffd", original))
    ) or saved == squeezed(original.encode(errors="replace").decode("cp1252", "replace"))


def agree(written: str, name: str, fewest_words: int) -> bool:
    """Accents, order and a middle name aside. `Team 1` and `Team 2` do not agree."""
    few, many = sorted((_words(written), _words(name)), key=len)
    is_latin = len(re.findall("[A-Za-z]", name)) > 2  # enough is left of it in any encoding
    return (
        as_folder(written) == as_folder(name)
        or (few <= many and len(few) >= max(1, min(fewest_words, len(many))))
        or is_saved_copy(written, name, is_lossy=is_latin)
        or (is_latin and NOT_ASCII.sub("?", written) == NOT_ASCII.sub("?", name))
    )


def _words(name: str) -> set[str]:
    letters = unicodedata.normalize("NFKD", as_folder(name))
    return set(re.findall(r"\w+", "".join(c for c in letters if not unicodedata.combining(c))))
