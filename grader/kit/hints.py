"""Gives a question's hints one at a time, remembering in the kit how many were seen."""

from __future__ import annotations

from grader.course import Question, Sheet
from grader.i18n import _
from grader.kit.folder import Kit
from grader.kit.memory import recall, remember
from grader.kit.progress import title_of

SEEN = ".hints.json"


def next_hint(kit: Kit, sheet: Sheet, question: Question) -> str:
    hints, key, name = question.hints, f"{sheet.id} {question.id}", title_of(sheet, question)
    if not hints:
        return _("There is no hint for {name}.", name=name)
    seen = recall(kit.root / SEEN)
    count = max(0, seen[key]) if isinstance(seen.get(key), int) else 0
    lines = [f"{number}. {hint}" for number, hint in enumerate(hints, 1)]
    if count >= len(hints):
        return "\n".join([_("You have seen every hint for {name}:", name=name), *lines])
    if not remember(kit.root / SEEN, {**seen, key: count + 1}):  # it could never move on
        return "\n".join([name, *lines])
    title = _("Hint {n} of {total} for {name}:", n=count + 1, total=len(hints), name=name)
    more = [_("Ask again for the next one.")] * (count + 1 < len(hints))
    return "\n".join([title, hints[count], *more])
