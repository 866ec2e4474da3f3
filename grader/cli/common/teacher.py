"""The grader and the sheets that a teacher's flags ask for."""

from __future__ import annotations

import argparse
from collections.abc import Iterable
from pathlib import Path

from grader.automata.subject import AUTOMATA
from grader.course import find_course
from grader.course.yaml_file import suggestion
from grader.errors import UsageError
from grader.gradebook.assignment import Assignment, read_assignment
from grader.i18n import _
from grader.judge.grader import Grader, Settings


def take_assignment(options: argparse.Namespace) -> Assignment:
    """Fills in the flags that were not given from --assignment, and sets its language."""
    assignment = Assignment()
    if options.assignment:
        assignment = read_assignment(options.assignment, options.course, options.lang)
    options.sheet = options.sheet or list(assignment.sheets)
    for flag in ("course", "lang", "seed", "scale"):
        if getattr(options, flag, None) is None:
            setattr(options, flag, getattr(assignment, flag))
    return assignment


def open_grader(
    options: argparse.Namespace,
    secrets: Iterable[Path] = (),
    assignment: Assignment | None = None,
    for_students: bool = False,
) -> Grader:
    portable, course = options.isolation == "process", find_course(options.course)
    if not options.course and not (course / "solutions").is_dir():
        raise UsageError(_("a student's kit has `grade check`, `grade hint` and `grade draw`"))
    sheets = assignment.sheets if assignment else {}
    seed, reveal = options.seed or 0, getattr(options, "reveal", False)
    return Grader(
        Settings(course, AUTOMATA, seed, portable, tuple(secrets), sheets, for_students, reveal)
    )


def chosen_sheets(options: argparse.Namespace, known: Iterable[str]) -> list[str]:
    """Those of --sheet in their order of study, or else all."""
    known = list(known)
    for sheet_id in options.sheet:
        if sheet_id not in known:
            raise UsageError(
                _("no sheet `{name}`: {fix}", name=sheet_id, fix=suggestion(sheet_id, known))
            )
    return [sheet_id for sheet_id in known if sheet_id in (options.sheet or known)]
