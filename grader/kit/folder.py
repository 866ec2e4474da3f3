"""Finds the kit around the working directory, and the questions that some words name."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.automata.subject import AUTOMATA
from grader.course import (
    Question,
    Sheet,
    find_course,
    read_outlines,
    read_sheet,
    read_text,
    sheet_ids,
)
from grader.course.outline import is_named
from grader.course.yaml_file import Entry, read_yaml
from grader.errors import UsageError
from grader.i18n import LANGUAGES, _, set_language

SETTINGS = "kit.yaml"
BLANK_STUBS = "grader/stubs"  # as handed out: the ones in exercises/ are being filled in
Selection = dict[Sheet, list[Question]]


@dataclass(frozen=True)
class Kit:
    root: Path

    def sheets(self, only: Sequence[str] = ()) -> list[Sheet]:
        """In their order of study."""
        wanted = read_outlines(self.root, only)
        return [read_sheet(self.root, each, AUTOMATA, self.blank(each)) for each in wanted]

    def blank(self, sheet_id: str) -> Path | None:
        path = self.root / BLANK_STUBS / f"{sheet_id}.py"
        return path if path.exists() else None

    def lent(self, sheet: Sheet) -> tuple[str, ...]:
        """The functions that were not set, and that the teacher's run lends to the answers."""
        entry = _settings(self.root).get("lent")
        names = entry.pairs().get(sheet.id) if entry else None
        return names.texts() if names else ()

    def answers(self, sheet: Sheet) -> str:
        """The student's file."""
        path = sheet.file("exercises", ".py")
        if not path.is_file():
            message = _("{path} is missing: put your file back under that name", path=path)
            raise UsageError(message)
        return read_text(path)

    def select(self, words: Sequence[str]) -> Selection:
        """Everything; a sheet; a question by name or number; or a sheet, then a question."""
        first = Path(words[0]).name.removesuffix(".py") if words else ""
        if len(words) > 2:
            raise UsageError(_("name a sheet, a question, or a sheet and then a question"))
        known = sheet_ids(self.root)
        if first in known:
            wanted, words = [first], words[1:]
        elif len(words) == 2:
            raise _unknown(words[0], known)
        else:
            wanted = [
                sheet_id
                for sheet_id, outline in read_outlines(self.root).items()
                if any(_is_named(words, *question) for question in outline.questions.items())
            ]
        found = {
            sheet: [q for q in sheet.questions if _is_named(words, q.id, q.names)]
            for sheet in self.sheets(wanted)
        }
        if not any(found.values()):
            names = [name for sheet in self.sheets() for name in (sheet.id, *sheet.names)]
            raise _unknown(words[0], names)
        return {sheet: questions for sheet, questions in found.items() if questions}


def _is_named(words: Sequence[str], number: str, names: Sequence[str]) -> bool:
    """No word names every question."""
    return all(is_named(word, number, names) for word in words)


def _settings(root: Path) -> dict[str, Entry]:
    path = root / SETTINGS
    return read_yaml(path).fields(("format", "lang"), ("lent",)) if path.exists() else {}


def _unknown(word: str, known: list[str]) -> UsageError:
    from difflib import get_close_matches

    if close := get_close_matches(word, known, 1):
        return UsageError(
            _("there is no `{word}`: did you mean `{name}`?", word=word, name=close[0])
        )
    return UsageError(_("there is no sheet or question `{word}`", word=word))


def open_kit(start: Path | None = None, lang: str | None = None) -> Kit:
    """The kit or course in or above this folder, else the installed course. Sets the language."""
    here = (start or Path()).resolve()
    roots = [here] if start else [here, *here.parents, find_course(None)]
    root = next((root for root in roots if any(root.glob("exercises/*.yaml"))), None)
    if not root:
        raise UsageError(
            _("{here}: there is no exercises/ folder here: go to the kit's folder", here=here)
        )
    if not lang and (language := _settings(root).get("lang")):
        if language.text() not in LANGUAGES:
            language.fail(_("write one of {names}", names=", ".join(LANGUAGES)))
        set_language(language.text())
    return Kit(root)


def own_kit(start: Path | None, lang: str | None) -> Kit:
    """The kit that the student is in: the installed course holds nobody's answers."""
    kit = open_kit(start, lang)
    if not start and not Path.cwd().resolve().is_relative_to(kit.root):
        raise UsageError(_("there is no exercises/ folder here: go to the kit's folder"))
    return kit
