"""A sheet in another language, from exercises/SHEET.LANG.po and solutions/SHEET.LANG.po."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from grader.course.model import Group, Question, Sheet
from grader.errors import UsageError
from grader.i18n import _, language, read_catalogue


def words(text: str) -> str:
    """What a text is looked up by: wrapping it anew does not outdate its translation."""
    return " ".join(text.split())


def translator(sheet: Sheet, folder: str, lang: str = "") -> Callable[[str], str]:
    path = sheet.file(folder, f".{lang or language()}.po")
    known = {words(english): text for english, text in read_catalogue(path).items()}
    return lambda english: known.get(words(english), english)


def translated_sheet(sheet: Sheet) -> Sheet:
    """With its title and hints in the current language."""
    translate = translator(sheet, "exercises")
    questions = [
        replace(
            each,
            hints=tuple(map(translate, each.hints)),
            contested=each.contested and translate(each.contested),
        )
        for each in sheet.questions
    ]
    return replace(sheet, title=translate(sheet.title), questions=questions)


def translated_groups(
    sheet: Sheet, groups: dict[Question, list[Group]]
) -> dict[Question, list[Group]]:
    """Renamed once their cases are drawn, so that marks do not depend on the language."""
    translate = translator(sheet, "solutions")
    return {
        question: [replace(group, name=translate(group.name)) for group in listed]
        for question, listed in groups.items()
    }


def translated_stub(sheet: Sheet, lang: str) -> str:
    return translated_source(sheet, "exercises", sheet.stub_text, lang)


def translated_source(sheet: Sheet, folder: str, english: str, lang: str) -> str:
    """The same code, with its docstrings and comments in that language."""
    from grader.course.prose import code_of, rewrite

    path = sheet.file(folder, f".{lang}.po")
    source = rewrite(english, translator(sheet, folder, lang))
    if code_of(source) != code_of(english):
        raise UsageError(
            _('{path}: a translation breaks a docstring: remove its """ or backslash', path=path)
        )
    return source
