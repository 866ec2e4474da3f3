"""Tells the teacher when a file that was passed over would have earned another mark."""

from __future__ import annotations

from collections.abc import Callable

from grader.attention import Attention
from grader.i18n import _, decimal
from grader.judge.results import SheetResult
from grader.submissions import Source

MOST_GRADED = 5  # so that a heap of copies cannot hold up the run


def rival_marks(
    marked: SheetResult, source: Source, grade: Callable[[str], SheetResult]
) -> tuple[Attention, ...]:
    found = []
    for rival in source.rivals[:MOST_GRADED]:
        other = grade(rival.text)
        if other.score != marked.score:
            found.append(_("{file} would get {mark}", file=rival.file, mark=_mark(other)))
        elif not _proofs(other) <= _proofs(marked):
            found.append(_("{file} gets as much, but has other proofs", file=rival.file))
    if untried := source.rivals[MOST_GRADED:]:
        found.append(_("other copies, not tried: {count}", count=len(untried)))
    if not found:
        return ()
    assumed = _(
        "graded {file}, which gets {mark}; {others}",
        file=source.file,
        mark=_mark(marked),
        others="; ".join(found),
    )
    fix = _("If another file should count, remove the one that was graded and grade again.")
    return (Attention("several-files", assumed, fix, marked.id),)


def _mark(sheet: SheetResult) -> str:
    return f"{decimal(sheet.score)}/{decimal(sheet.max_score)}"


def _proofs(sheet: SheetResult) -> set[tuple[str, ...]]:
    return {(q.id, *q.code.split()) for q in sheet.questions if q.manual and q.code}
