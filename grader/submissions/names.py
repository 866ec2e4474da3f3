"""What the name of a file or a folder tells: which sheet, which copy, whose work."""

import re
import unicodedata
from collections.abc import Iterable

SUFFIXES = re.compile(r"(?<=.)(?:\.(?:py|pyw|ipynb|txt|zip|ml|pdf)){1,3}$", re.IGNORECASE)
LATE = r"(?:late|(?:en )?retards?|retardataires?|rattrapages?)"
LATER = (
    r"(?:final(?:e|es)?|corrigee?s?|corrected|correction|fix(?:ed)?|new|nouveau|nouvelle|latest"
    rf"|derniere?|definiti(?:f|ve)|updated?|revised|modifiee?|maj|bis|vf|{LATE})"
)
EARLIER = r"(?:old|ancien(?:ne)?s?|vieux|bak|backups?|sauvegardes?|drafts?|brouillons?)"
VERSION = r"(?:v|version ?)(\d{1,9}(?: \d{1,2}\b)?)"
DUPLICATE = r"\((\d{1,9})\)"  # what a browser or Windows adds
SENT_AGAIN = re.compile(r"(?<!\d{4}-\d\d)-(\d{1,2})$")  # what Canvas adds; not a date
WORD_MARK = rf"(?:{VERSION}|(?:version )?(?:{LATER}|{EARLIER})\d*|cop(?:y|ie)(?: of| de| \d+)?)\b"
COPY_MARK = re.compile(rf"{DUPLICATE}|\b{WORD_MARK}")
# The marks of a copy that, with a capital, may be a surname.
SURNAME = re.compile(r"(?<![^\W_])(?=[A-Z])(?i:nouveau|vieux|new|old|bis|bak|fix|maj)(?![^\W_])")
APOSTROPHE = re.compile("['\u2019]")  # Moodle drops it from a folder's name
FILLER = re.compile(r"\b(?:tp|td|devoir|rendu)\d*\b")


def stem(name: str) -> str:
    return SUFFIXES.sub("", name)


def folded(text: str) -> str:
    """In lower case, with no accent, and spaces for punctuation. Each character keeps its place."""
    if not text.isascii():
        text = "".join(map(_unaccented, text))
    return re.sub(r"[^\w()]|_", " ", text.lower())


def _unaccented(letter: str) -> str:
    base = unicodedata.normalize("NFD", letter)[0]
    return base if base.isascii() else letter.lower()[0]


def _words(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", text))


def spelling(owner: str) -> str:
    """The same for `d arcy` and `darcy`, or `le bœuf` and `leboeuf`; not for `1 2` and `12`."""
    return re.sub(r"(?<!\d) | (?!\d)", "", owner.replace("œ", "oe").replace("æ", "ae"))


def _blanked(pattern: re.Pattern[str], text: str) -> str:
    return pattern.sub(lambda found: " " * len(found[0]), text)


class Names:
    """Reads names in the light of the course's sheets."""

    def __init__(self, sheet_ids: Iterable[str]) -> None:
        spelt = {sheet: " *".join(map(re.escape, folded(sheet).split())) for sheet in sheet_ids}
        self._mentions = {
            sheet: re.compile(rf"(?<![^\W\d]){words}(?:(?![^\W\d])|(?={WORD_MARK}))")
            for sheet, words in sorted(spelt.items(), key=lambda pair: -len(pair[1]))
        }

    def mentioned_in(self, name: str) -> list[str]:
        """`DM5_groupe3.py` mentions `dm`; `admin.py` does not."""
        text = folded(stem(name))
        return [sheet for sheet, mention in self._mentions.items() if mention.search(text)]

    def _without_sheets(self, name: str, filling: str = " ") -> str:
        text = folded(stem(name))
        for mention in self._mentions.values():
            text = mention.sub(lambda found: " " * (len(found[0]) - 1) + filling, text)
        return text

    def _student(self, name: str) -> str:
        text = _blanked(COPY_MARK, self._without_sheets(name, "#"))
        # The 5 of `DM5_s01` names nobody, but that of `dm5` may.
        least = _blanked(FILLER, _blanked(re.compile(r"#\d*"), text))
        return least if _words(least) else text.replace("#", " ")

    def owner(self, name: str) -> str:
        """What may name a student: `s01` for `DM_S01_v2.py`; "" for `dm (1).py` or `old`."""
        return _words(self._student(APOSTROPHE.sub("", name)))

    def owner_as_written(self, name: str) -> str:
        kept = [found.span() for found in re.finditer(r"\w+", self._student(name))]
        return name[kept[0][0] : kept[-1][1]] if kept else stem(name)

    def recency(self, path: str) -> tuple[bool, int, tuple[int, ...], int]:
        """Greater for a path whose names mark a later copy."""
        parts = path.split("/")
        text = " / ".join(map(self._without_sheets, parts))
        versions = re.findall(rf"\b{VERSION}\b", text) + re.findall(rf"\b{LATER}(\d+)\b", text)
        repeats = re.findall(DUPLICATE, text) + SENT_AGAIN.findall(stem(parts[-1]))
        return (
            not re.search(rf"\b{EARLIER}\d*\b", text),
            len(re.findall(rf"\b{LATER}\d*\b", text)),
            max((tuple(map(int, version.split())) for version in versions), default=(1,)),
            sum(map(int, repeats)),
        )
