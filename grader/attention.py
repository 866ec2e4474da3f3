"""What the teacher must look at: a mark is right, or it has one of these."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Attention:
    """Items with the same `kind` and `fix` are shown together, so put the details in `assumed`."""

    kind: str  # a fixed word, such as "several-files": docs/attention.md lists them
    assumed: str  # what was found, and what the grader did about it
    fix: str  # the flag or the edit that settles it
    sheet: str = ""
    question: str = ""  # its id; the teacher's own mark for that question settles the item
