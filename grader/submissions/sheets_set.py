"""Which sheets a class was set, when the teacher does not say; and who has nothing to grade."""

from collections.abc import Callable, Sequence

from grader.attention import Attention, flagged
from grader.i18n import _
from grader.points import Points
from grader.submissions.model import Submission

STRAY = 3  # a sheet is stray work if another has over this many times as many students
MOST_NAMES = 5


def sheets_set(submissions: Sequence[Submission], known: Sequence[str]) -> list[str]:
    counts = {sheet: sum(sheet in row.worked_on for row in submissions) for sheet in known}
    if most := max(counts.values()):
        return [sheet for sheet in known if STRAY * counts[sheet] >= most]
    return [sheet for sheet in known if any(sheet in row.sources for row in submissions)]


def partly_done(
    submissions: Sequence[Submission],
    known: Sequence[str],
    graded: Sequence[str],
    points: Callable[[str], Points],
) -> tuple[Attention, ...]:
    """An item for each sheet that only some students worked on."""
    active = [row for row in submissions if row.worked_on]
    found = []
    for sheet in known:
        did = [row for row in active if sheet in row.worked_on]
        if len(did) in (0, len(active)) or list(graded) == [sheet]:
            continue
        others = [each for each in graded if each != sheet]
        without = sum(map(points, others))
        if sheet in graded:
            wanted = others
            effect = _(
                "It counts: the maximum is {total} for everyone, not {without}. 0 on it for: {who}",
                total=without + points(sheet),
                without=without,
                who=_names([row for row in active if sheet not in row.worked_on]),
            )
        else:
            wanted = [*others, sheet]
            effect = _(
                "It is left out: the maximum is {without}, not {total}. Not graded for: {who}",
                total=without + points(sheet),
                without=without,
                who=_names(did),
            )
        share = _(
            "only {count} of {size} students worked on {sheet}.",
            count=len(did),
            size=len(submissions),
            sheet=sheet,
        )
        fix = _(
            "Name the sheets that were set: {same} keeps these marks, {other} changes them.",
            same=_flags(graded),
            other=_flags(wanted),
        )
        found.append(Attention("partial-sheet", f"{share} {effect}", fix, sheet))
    return tuple(found)


def _flags(sheets: Sequence[str]) -> str:
    return " ".join(f"--sheet {sheet}" for sheet in sheets)


def _names(rows: Sequence[Submission]) -> str:
    names = ", ".join(row.name for row in rows[:MOST_NAMES])
    more = len(rows) - MOST_NAMES
    return f"{names} {_('and {count} more', count=more)}" if more > 0 else names


def flagged_if_empty(row: Submission, graded: Sequence[str]) -> Submission:
    if any(sheet in row.worked_on for sheet in graded):
        return row
    reasons = [
        _("{file} holds {sheet}, which is not graded", file=row.sources[sheet].file, sheet=sheet)
        for sheet in row.worked_on
    ] + [
        _("{file} has no answer", file=row.sources[sheet].file)
        for sheet in graded
        if sheet in row.sources
    ]
    assumed = _(
        "nothing to grade, so 0: {reasons}",
        reasons="; ".join([*reasons, *row.notes]) or _("this sheet was not handed in"),
    )
    fix = _("Ask for the right file, or use --marks. If this is not a student, move it away.")
    return flagged(row, Attention("no-work", assumed, fix))
