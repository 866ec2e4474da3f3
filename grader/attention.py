"""What the teacher must look at: a mark is right, or it has one of these."""

from dataclasses import dataclass, replace
from typing import Any, Literal, TypeVar

Flagged = TypeVar("Flagged", bound=Any)
# Each has a row in docs/attention.md.
Kind = Literal[
    "no-work",
    "partial-sheet",
    "which-sheet",
    "several-files",
    "unread-file",
    "one-or-class",
    "same-student",
    "same-name",
    "reused-name",
    "answer-blanked",
    "skipped-statement",
    "main-block",
    "second-file",
    "git-conflict",
    "newer-syntax",
    "damaged-file",
    "clock",
    "slow",
    "complexity",
    "contested",
    "proof-twice",
    "upper-bound",
    "check-failed",
    "notebook-order",
    "notebook-cell",
    "notebook-file",
    "notebook-run",
    "proofs-waiting",
    "proof-unwritten",
    "marks-not-merged",
    "mark-not-set",
    "student-gone",
    "answers-unchecked",
    "answer-changed",
    "override-lowers",
    "workbook-copied",
    "not-in-canvas",
    "not-in-worksheet",
    "worksheet-guess",
    "no-submission",
    "grade-replaced",
    "worksheet-edited",
    "feedback-by-folder",
    "feedback-not-addressed",
    "feedback-unknown-team",
]


@dataclass(frozen=True, slots=True)
class Attention:
    """Items with the same `kind` and `fix` are shown together, so put the details in `assumed`."""

    kind: Kind
    assumed: str  # what was found, and what the grader did about it
    fix: str  # the flag or the edit that settles it
    sheet: str = ""
    question: str = ""  # its id; the teacher's own mark for that question settles the item


def flagged(subject: Flagged, *items: Attention) -> Flagged:
    """A copy of a report, a row or a file, with these items on its list."""
    return replace(subject, attention=(*subject.attention, *items))
