"""Which sheets a file holds, and how much of them is answered.

Regular expressions do the reading, since the file may have syntax errors.
"""

import re
from collections.abc import Collection, Mapping

from grader.submissions.model import Node, Source
from grader.submissions.names import Names, stem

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


def module_name(file: str) -> str:
    """What a file was called before a platform or a browser numbered it."""
    return re.sub(r"-\d+$| ?\(\d+\)$", "", stem(file))


def imported_words(text: str) -> set[str]:
    return set(re.findall(r"\w+", " ".join(IMPORT.findall("\n" + text))))


def defined_names(text: str) -> frozenset[str]:
    return frozenset(_definitions("\n" + text))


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


class Sheets(Names):
    """The course's sheets, each known by its id and by the names that its questions define."""

    def __init__(self, names: Mapping[str, Collection[str]]) -> None:
        super().__init__(names)
        self.names = {sheet: frozenset(defined) for sheet, defined in names.items()}
        self._held: dict[tuple[str, str], list[str]] = {}
        self._progress: dict[tuple[str, str], tuple[frozenset[str], int]] = {}

    def progress(self, sheet: str, source: Source) -> tuple[frozenset[str], int]:
        """The sheet's names that are answered, and how many are left as in the stub."""
        key = sheet, source.digest
        if key not in self._progress:
            found = _definitions("\n" + source.text)
            present = self.names[sheet] & found.keys()
            answered = frozenset(name for name in present if _is_answered(found[name]))
            self._progress[key] = answered, len(present) - len(answered)
        return self._progress[key]

    def is_blank(self, sheet: str, node: Node) -> bool:
        """Whether the file is empty or a stub, in whatever language and layout."""
        assert node.source
        answers, stubs = self.progress(sheet, node.source)
        return not answers and bool(stubs or not node.source.utf8.strip())

    def is_doubtful(self, sheet: str, node: Node) -> bool:
        """Whether the file may be meant for another sheet than this one, which it holds."""
        assert node.source
        answers, stubs = self.progress(sheet, node.source)
        named, held = self.mentioned_in(node.name), self.held_by(node)
        if sheet in named:
            return not answers
        if named and not self.owner(node.name) and set(named).isdisjoint(held):
            return True
        others = (names for other, names in self.names.items() if other not in held)
        return not stubs and any(answers <= names for names in others)

    def is_script(self, name: str, text: str) -> bool:
        """Whether the file looks made to try a sheet out, or to start the grader."""
        imported = {word.lower() for word in imported_words(text)}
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
