"""One row for each student, whatever the number of paths that hold their work."""

import unicodedata
from collections import Counter
from dataclasses import dataclass, replace

from grader.attention import Attention
from grader.i18n import _
from grader.submissions.choice import unread_files
from grader.submissions.model import Submission
from grader.submissions.names import spelling


@dataclass(frozen=True)
class Row:
    submission: Submission
    where: str  # the path that stands in for its name if another row has it
    group: str = ""  # the class that it was found in, if any
    owners: tuple[str, ...] = ()  # the names that may be the student's, the likeliest first
    is_typed: bool = False  # whether `where` was given as a path
    inside: tuple[str, ...] = ()  # the names that its own folders and files bear

    @property
    def spellings(self) -> list[str]:
        return list(dict.fromkeys(map(spelling, self.owners)))

    def flagged(self, item: Attention) -> "Row":
        attention = (*self.submission.attention, item)
        return replace(self, submission=replace(self.submission, attention=attention))


def merged(rows: list[Row]) -> list[Row]:
    """Later rows join the earlier row of the same student. Namesakes stay apart, flagged."""
    kept: list[Row] = []
    places: dict[str, list[int]] = {}
    uses = Counter((row.group, owner) for row in rows for owner in row.spellings)
    for row in rows:
        met = sorted(
            {
                at
                for owner in row.spellings
                for at in places.get(owner, ())
                if owner in (row.spellings[0], kept[at].spellings[0])
            }
        )
        # Two lone paths, such as a/work and b/work, are two students.
        namesakes = [at for at in met if kept[at].group != row.group]
        number = row.submission.id
        same = [at for at in namesakes if number and kept[at].submission.id == number]
        is_unique = not row.group or all(uses[row.group, owner] == 1 for owner in row.spellings)
        if not same and is_unique and len(met) == 1:
            same = [at for at in namesakes if not (number and kept[at].submission.id)]
        if same:
            kept[same[0]] = _joined(kept[same[0]], row)
            continue
        for owner in row.spellings:
            places.setdefault(owner, []).append(len(kept))
        is_anonymous = row.owners in (("participant",), ("anon",))
        if namesakes and not is_anonymous:
            row = row.flagged(_namesake(row, kept[namesakes[0]]))
        kept.append(row)
    return kept


def _place(row: Row) -> str:
    return row.where if row.is_typed else row.group


def _namesake(row: Row, other: Row) -> Attention:
    assumed = _(
        "this name is in {earlier} and in {later}: taken for different students",
        earlier=_place(other),
        later=_place(row),
    )
    fix = _("If it is one student, give the later folder or file the name of the earlier one.")
    return Attention("same-name", assumed, fix)


def _joined(earlier: Row, later: Row) -> Row:
    old, new = earlier.submission, later.submission
    sources = dict(old.sources)
    won = [sheet for sheet in new.sources if sheet in new.worked_on or sheet not in old.sources]
    for sheet in won:
        loser = old.sources.get(sheet)
        rivals = [replace(loser, file=f"{_place(earlier)}: {loser.file}")] if loser else []
        sources[sheet] = new.sources[sheet].preferred_to(rivals)
    assumed = _(
        "found in {earlier} and in {later}: one row, with the later path used for: {sheets}",
        earlier=_place(earlier),
        later=_place(later),
        sheets=", ".join(sheet for sheet in won if sheet in new.worked_on) or _("no sheet"),
    )
    fix = _("Give last the path that should win. If they are two students, rename one of them.")
    named = new if (new.id and not old.id) or (earlier.is_typed and not later.is_typed) else old
    submission = replace(
        named, sources=sources, notes=old.notes + new.notes, attention=old.attention + new.attention
    )
    row = Row(submission, earlier.where, _place(later), earlier.owners)
    for part in old, new:  # alone, one with no work would have been flagged for that
        if part.notes and not part.worked_on and submission.worked_on:
            row = row.flagged(unread_files(part.notes))
    return row.flagged(Attention("same-student", assumed, fix))


def with_distinct_names(rows: list[Row]) -> list[Submission]:
    uses = Counter((row.submission.name, row.submission.id) for row in rows)
    distinct: dict[tuple[str, str], Submission] = {}
    for row in sorted(rows, key=lambda row: row.where):
        base, number = row.submission.name, row.submission.id
        if uses[base, number] > 1:
            base = row.where
        name, count = base, 1
        while (name, number) in distinct:
            count += 1
            name = f"{base} ({count})"
        distinct[name, number] = replace(row.submission, name=name)
    return sorted(distinct.values(), key=_alphabetical)


def _alphabetical(row: Submission) -> tuple[str, str, int, str]:
    """É sorts with E, whatever the locale, and id 9 before id 10."""
    letters = unicodedata.normalize("NFD", row.name.casefold())
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return plain, row.name, len(row.id), row.id
