"""Brings a sheet's .po files into step with its English texts."""

from __future__ import annotations

from itertools import chain
from pathlib import Path

import polib

from grader.course import Sheet, read_groups, read_text
from grader.course.checks import english_reasons
from grader.course.model_answers import english_comments, english_paragraphs
from grader.course.prose import paragraphs
from grader.course.translation import words
from grader.i18n import read_catalogue

Catalogues = dict[Path, list[str]]  # each .po file, with the English texts that it must hold


def sheet_catalogues(sheet: Sheet, lang: str) -> Catalogues:
    public = [sheet.title, *paragraphs(read_text(sheet.file("exercises", ".py")))]
    public += [hint for question in sheet.questions for hint in question.hints]
    public += [question.contested for question in sheet.questions if question.contested]
    public += english_reasons(sheet)
    hidden = [group.name for groups in read_groups(sheet, 0).values() for group in groups]
    hidden += [text for texts in english_paragraphs(sheet).values() for text in texts]
    hidden += english_comments(sheet)
    return {
        sheet.file(folder, f".{lang}.po"): list({words(t): t for t in texts if words(t)}.values())
        for folder, texts in (("exercises", public), ("solutions", hidden))
    }


def refreshed(path: Path, texts: list[str], lang: str) -> polib.POFile:
    """A translation whose English has gone becomes an obsolete entry, until that returns."""
    read_catalogue(path)  # for its errors
    old = polib.pofile(path.read_text("utf-8-sig")) if path.exists() else polib.POFile()
    new = polib.POFile(wrapwidth=100)
    new.header = old.header
    new.metadata = old.metadata | {"Language": lang, "Content-Type": "text/plain; charset=UTF-8"}
    unused: dict[str, list[polib.POEntry]] = {}
    for entry in old:
        unused.setdefault(words(entry.msgid), []).append(entry)
    for text in texts:
        entry = _take_best(unused.get(words(text), []), text)
        entry.msgid, entry.obsolete = text, False
        new.append(entry)
    for entry in chain(*unused.values()):
        if entry.msgstr or entry.msgstr_plural or entry.tcomment:
            entry.obsolete = True
            new.append(entry)
    return new


def _take_best(entries: list[polib.POEntry], text: str) -> polib.POEntry:
    """Of two that are as good, the last: it is the one that students are shown."""
    entries.sort(key=lambda e: (e.translated(), bool(e.msgstr), not e.obsolete, e.msgid == text))
    return entries.pop() if entries else polib.POEntry()


def saved(catalogue: polib.POFile) -> bytes:
    return str(catalogue).removeprefix("#\n").encode()
