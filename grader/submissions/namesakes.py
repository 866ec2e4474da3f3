"""Rows that were kept apart, though their names may be one student's."""

import re
from collections.abc import Iterator, Sequence
from itertools import combinations

from grader.attention import Attention
from grader.i18n import _
from grader.submissions.names import spelling
from grader.submissions.rows import Row

MOST_WORDS = 6  # of a name, for its parts to be tried
COPY_NUMBER = re.compile(r"(?<=[^\W\d]) ?\d$")


def with_close_names_flagged(rows: list[Row]) -> list[Row]:
    bearers: dict[str, list[Row]] = {}
    for row in rows:
        for form in _forms(row.owners[0].split()) if row.owners else ():
            bearers.setdefault(form, []).append(row)
    seen: set[frozenset[int]] = set()
    checked = []
    for row in rows:
        others = []
        for other in _close_to(row, bearers):
            pair = frozenset((id(row), id(other)))
            has_two_ids = row.submission.id and other.submission.id
            if other is not row and not has_two_ids and pair not in seen:
                seen.add(pair)
                others.append(other)
        checked.append(row.flagged(_close_name(others)) if others else row)
    return checked


def _forms(words: Sequence[str]) -> list[str]:
    return [spelling(" ".join(each)) for each in (words, sorted(words))]


def _close_to(row: Row, bearers: dict[str, list[Row]]) -> Iterator[Row]:
    def called(words: Sequence[str]) -> list[Row]:
        return [other for form in _forms(words) for other in bearers.get(form, ())]

    for name in row.inside:  # `mail/bob/dm.py` beside `bob/`
        if not name.isdigit():
            yield from called(name.split())
    for name in row.owners[:1]:
        words = name.split()[:MOST_WORDS]
        # Rows of the very same name were settled when they met.
        for other in called(name.split()) + called(COPY_NUMBER.sub("", name).split()):
            if other.owners[0] != name:
                yield other
        # Within one class, `martin` and `martin dupont` are two students.
        for size in range(1, len(words)):
            for part in combinations(words, size):
                if not "".join(part).isdigit():
                    yield from (other for other in called(part) if other.group != row.group)


def _close_name(others: list[Row]) -> Attention:
    assumed = _(
        "taken for another student than {names}, though the names are close",
        names=", ".join(other.where for other in others),
    )
    fix = _("If it is one student, use one name, and give the later work as the last path.")
    return Attention("same-name", assumed, fix)
