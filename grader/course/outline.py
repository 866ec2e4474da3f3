"""What it takes to recognise a sheet, for a tenth of the time that reading it takes."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from grader.course.public import names_of, order_of, question_fields, sheet_fields, sheet_limits
from grader.course.yaml_file import suggestion
from grader.errors import UsageError
from grader.i18n import _


class Outline(NamedTuple):
    order: int
    questions: dict[str, tuple[str, ...]]  # the names that each defines, by its id
    largest_file: int

    @property
    def names(self) -> list[str]:
        return [name for names in self.questions.values() for name in names]


def is_named(word: str, number: str, names: Sequence[str]) -> bool:
    """Whether a word stands for this question. 10 names 10.2.1 too, and 2 names 2a."""
    return word in names or bool(re.match(rf"{re.escape(word)}(?!\d)", number))


def sheet_ids(root: Path) -> list[str]:
    return sorted(path.stem for path in root.glob("exercises/[!._]*.yaml"))


def read_outlines(root: Path, only: Sequence[str] = ()) -> dict[str, Outline]:
    """By sheet, in their order of study."""
    known = sheet_ids(root)
    if not known:
        raise UsageError(
            _("{root}: no exercises/*.yaml here: give a course's folder to --course", root=root)
        )
    for sheet_id in only:
        if sheet_id not in known:
            raise UsageError(
                _(
                    "{root}: no sheet `{sheet_id}`: {fix}",
                    root=root,
                    sheet_id=sheet_id,
                    fix=suggestion(sheet_id, known),
                )
            )
    found = {each: _outline(root, each) for each in known if not only or each in only}
    return dict(sorted(found.items(), key=lambda pair: pair[1].order))


def _outline(root: Path, sheet_id: str) -> Outline:
    fields = sheet_fields(root, sheet_id)
    listed = map(question_fields, fields["questions"].entries())
    questions = {each["id"].text(): names_of(each) for each in listed}
    return Outline(order_of(fields), questions, sheet_limits(fields).file)
