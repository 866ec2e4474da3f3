"""Reads what an assignment file says of one sheet: its questions, their points, the bonuses."""

from __future__ import annotations

import re
from collections.abc import Iterator

from grader.course import Question, Sheet
from grader.course.outline import is_named
from grader.course.setting import Setting
from grader.course.yaml_file import Entry, suggestion
from grader.i18n import _
from grader.points import Points

# As word processors write it too, or in words.
DASH = re.compile(r"\s*(?:[-\u2010-\u2015\u2212]|\.\.)\s*|\s+(?:to|à)\s+")
Found = dict[Question, Entry]  # with where it is named


def read_setting(entry: Entry, sheet: Sheet) -> Setting:
    keys = ("questions", "without", "points", "bonus")
    fields = {} if entry.is_empty() else entry.fields((), keys)
    chosen = dict.fromkeys(sheet.questions, entry.key)
    if "questions" in fields:
        chosen = _listed(fields["questions"], sheet)
    bonus = _listed(fields["bonus"], sheet) if "bonus" in fields else {}
    chosen |= bonus
    for word, place in _words(fields["without"]) if "without" in fields else ():
        named = _named(word, place, sheet)
        if chosen.keys().isdisjoint(named):
            place.fail(_("`{word}` is not among the questions set: remove it here", word=word))
        chosen = {each: at for each, at in chosen.items() if each not in named}
    if not chosen:
        entry.key.fail(_("no question of {sheet} is left: set one, or remove it", sheet=sheet.id))
    points = {each: each.points for each in sheet.questions if each in chosen}
    if "points" in fields and not fields["points"].is_empty():
        points |= _points(fields["points"], sheet, chosen)
    ids = {each.id for each in chosen}
    for question, place in chosen.items():
        if question.cost_of and question.cost_of.function.id not in ids:
            place.fail(
                _(
                    "question {id} is about the student's own answer to question {other}:"
                    " set both, or neither",
                    id=question.id,
                    other=question.cost_of.function.id,
                )
            )
        if question in bonus and not points[question]:
            place.fail(_("bonus {id} earns nothing: give it some `points`", id=question.id))
    return Setting(
        {each.id: value for each, value in points.items()},
        frozenset(each.id for each in bonus if each in chosen),
    )


def _words(entry: Entry) -> Iterator[tuple[str, Entry]]:
    """As they are written, since YAML would make one number of 10.1 and 10.10."""
    for item in entry.entries() if entry.is_list() else [] if entry.is_empty() else [entry]:
        for word in re.split(r"[,;]", item.written()):
            yield word.strip(), item


def _listed(entry: Entry, sheet: Sheet) -> Found:
    return {each: place for word, place in _words(entry) for each in _named(word, place, sheet)}


def _named(word: str, place: Entry, sheet: Sheet) -> list[Question]:
    """Those of an id, a name or a range."""
    if found := _matching(word, sheet):
        return found
    ends = DASH.split(word)
    if len(ends) > 2 or not all(ends):
        place.fail(_("cannot read `{word}`: write an id, a name or a range such as 3-8", word=word))
    for end in ends:
        if not _matching(end, sheet):
            known = sheet.names if end[0].isalpha() else [each.id for each in sheet.questions]
            fix = suggestion(end, known)
            place.fail(
                _("{sheet} has no question `{word}`: {fix}", sheet=sheet.id, word=end, fix=fix)
            )
    first = sheet.questions.index(_matching(ends[0], sheet)[0])
    last = sheet.questions.index(_matching(ends[1], sheet)[-1])
    if first > last:
        place.fail(_("`{word}` runs backwards: write {fix}", word=word, fix="-".join(ends[::-1])))
    return sheet.questions[first : last + 1]


def _matching(word: str, sheet: Sheet) -> list[Question]:
    return [each for each in sheet.questions if word and is_named(word, each.id, each.names)]


def _points(entry: Entry, sheet: Sheet, chosen: Found) -> dict[Question, Points]:
    found: dict[Question, Points] = {}
    for value in entry.values():
        place, word = value.key, value.key.written()
        named = [each for each in _named(word, place, sheet) if each in chosen]
        named = [each for each in named if each.id == word] or named
        if not named:
            place.fail(_("`{word}` is not among the questions set: remove it here", word=word))
        if len(named) > 1 and not DASH.search(word):  # for each of them, or for all together?
            ids = ", ".join(each.id for each in named)
            place.fail(_("`{word}` stands for {ids}: give each its points", word=word, ids=ids))
        for question in named:
            if question in found:
                place.fail(_("question {id} is given points twice: keep one", id=question.id))
            found[question] = value.points()
    return found
