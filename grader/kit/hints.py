"""Gives a question's hints one at a time, remembering in the kit how many were seen."""

from __future__ import annotations

import json
from contextlib import suppress

from grader.course import Question, Sheet
from grader.i18n import _
from grader.kit.folder import Kit

SEEN = ".hints.json"


def next_hint(kit: Kit, sheet: Sheet, question: Question) -> str:
    hints, key = question.hints, f"{sheet.id} {question.id}"
    if not hints:
        return _("There is no hint for {name}.", name=question.name)
    seen: dict[str, int] = {}
    with suppress(OSError, ValueError, TypeError, AttributeError):  # then start from the first
        stored = json.loads((kit.root / SEEN).read_bytes())
        seen = {name: max(0, int(count)) for name, count in stored.items()}
    count = seen.get(key, 0)
    if count >= len(hints):
        lines = [f"{number}. {hint}" for number, hint in enumerate(hints, 1)]
        return "\n".join([_("You have seen every hint for {name}:", name=question.name), *lines])
    title = _("Hint {n} of {total} for {name}:", n=count + 1, total=len(hints), name=question.name)
    try:
        (kit.root / SEEN).write_text(json.dumps({**seen, key: count + 1}), encoding="utf-8")
    except OSError:  # a read-only kit could never move on to the next one
        return "\n".join(hints)
    more = [_("Ask again for the next one.")] * (count + 1 < len(hints))
    return "\n".join([title, hints[count], *more])
