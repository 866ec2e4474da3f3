"""Which sheets a file holds, and how much of them is answered.

Regular expressions do the reading, since the file may have syntax errors.
"""

import re
from collections.abc import Collection, Mapping

from grader.submissions.model import Node

SECOND_SHEET = 5  # fewer names of another sheet are taken for helpers, such as a `union`

# These start with "\n" rather than "^", which is several times slower to find.
DEFINITION = re.compile(r"\n(?:(def|class)[ \t]+(\w+)|(\w+)[ \t]*(?::[^=\n]*)?=(?!=))")
IMPORT = re.compile(r"\n[ \t]*(?:from|import) ([^\n#]*)")
HEADER_END = re.compile(r"\)[^:()\n]*:")
BLANK = r"(?:\s|#[^\n]*\n)*"
STUB_BODY = re.compile(
    rf"{BLANK}(?:r?(\"\"\"|'''|\"|')(?:(?!\1).)*\1{BLANK})?raise NotImplementedError", re.DOTALL
)
STUB_VALUE = re.compile(r"[ \t]*\.\.\.[ \t]*(?:[#\n]|$)")
PLAIN_WORD = re.compile(r"[^\W_]+")
SUFFIXES = re.compile(r"(?<=.)(?:\.(?:py|pyw|ipynb|txt|zip|ml|pdf)){1,3}$", re.IGNORECASE)
COPY_MARK = re.compile(
    r"\(\d+\)|\b(?:cop(?:y|ie)(?: of| de| \d+)?|v\d+|old|new|ancien|finale?|bak|backup)\b"
)


def stem(name: str) -> str:
    return SUFFIXES.sub("", name)


def _words(name: str) -> str:
    """`DM_v2 (1).py` gives `dm`: what is left of a name without the marks of a copy."""
    spaced = stem(name).casefold().replace("_", " ")
    return " ".join(re.findall(r"\w+", COPY_MARK.sub(" ", spaced)))


def _definitions(lines: str) -> dict[str, re.Match[str]]:
    """The last top-level definition of each name, since that one counts."""
    return {found[2] or found[3]: found for found in DEFINITION.finditer(lines)}


def _is_answered(definition: re.Match[str]) -> bool:
    lines, end = definition.string, definition.end()
    if definition[1] is None:
        return not STUB_VALUE.match(lines, end)
    if definition[1] == "class":
        following = DEFINITION.search(lines, end)
        return "NotImplementedError" not in lines[end : following.start() if following else None]
    header = HEADER_END.search(lines, end)
    return not (header and STUB_BODY.match(lines, header.end()))


class Sheets:
    """The course's sheets, each known by its id and by the names that its questions define."""

    def __init__(self, names: Mapping[str, Collection[str]]) -> None:
        self.names = {sheet: frozenset(defined) for sheet, defined in names.items()}
        self._words = {sheet: _words(sheet) or sheet for sheet in names}
        self._held: dict[tuple[str, str], list[str]] = {}

    def owner(self, name: str) -> str:
        """What may name a student in a file's or folder's name: "" for `dm (1).py` or `old`."""
        words = _words(name)
        return "" if words in self._words.values() else words

    def mentioned_in(self, name: str) -> list[str]:
        """`DM5_groupe3.py` mentions `dm`; `admin.py` does not."""
        words = _words(name)
        return [
            sheet
            for sheet, wanted in self._words.items()
            if wanted in words and re.search(rf"(?<![^\W\d]){re.escape(wanted)}(?![^\W\d])", words)
        ]

    def progress(self, sheet: str, text: str) -> tuple[int, int]:
        """How many of the sheet's names are answered, and how many are left as in the stub."""
        found = _definitions("\n" + text)
        answered = [_is_answered(found[name]) for name in self.names[sheet] & found.keys()]
        return answered.count(True), answered.count(False)

    def is_script(self, name: str, text: str) -> bool:
        """Whether the file looks made to try a sheet out, or to start the grader."""
        imported = set(re.findall(r"\w+", " ".join(IMPORT.findall("\n" + text)).lower()))
        return bool(self.owner(name)) and (
            name.lower().startswith("test") or bool(imported & {"grader", "exercises", *self.names})
        )

    def held_by(self, node: Node) -> list[str]:
        """The sheets for which this file is a candidate."""
        if node.source is None:
            return []
        key = node.name, node.source.digest
        if key not in self._held:
            self._held[key] = self._recognise(node.name, node.source.text)
        return self._held[key]

    def _recognise(self, name: str, text: str) -> list[str]:
        found = _definitions("\n" + text)
        hits = {sheet: names & found.keys() for sheet, names in self.names.items()}
        has_function = {sheet: any(found[hit][1] for hit in hits[sheet]) for sheet in hits}
        if not any(has_function.values()) and self.is_script(name, text):
            return []
        named = self.mentioned_in(name)

        def likelihood(sheet: str) -> tuple[bool, int, bool, int]:
            own = hits[sheet].difference(*(hits[other] for other in hits if other != sheet))
            is_named = sheet in named
            return is_named and bool(own), len(hits[sheet]), is_named, -len(self.names[sheet])

        held: list[str] = []
        for sheet in sorted(filter(hits.get, sorted(hits)), key=likelihood, reverse=True):
            unexplained = hits[sheet].difference(*(hits[other] for other in held))
            if held:
                needed = 1 if sheet in named else SECOND_SHEET
            else:  # any script may have a variable called `delta`, but not `answer_2b`
                is_telling = has_function[sheet] or not all(map(PLAIN_WORD.fullmatch, hits[sheet]))
                needed = 1 if sheet in named or is_telling else 2
            if len(unexplained) >= min(needed, len(self.names[sheet]) / 2):
                held.append(sheet)
        is_prose = name.lower().endswith(".txt") and ".py" not in name.lower()
        return held or ([] if is_prose else named)
