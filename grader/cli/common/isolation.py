"""What the teacher is told when students' code is not fully confined."""

from __future__ import annotations

from grader.cli.common.console import warn
from grader.i18n import _
from grader.judge.grader import Grader
from grader.sandbox.exposure import exposes


def warn_of_open_solutions(grader: Grader) -> None:
    folder = grader.settings.course / "solutions"
    if exposes(grader.sandbox, [*folder.rglob("*.py"), *folder.glob("*.yaml")]):
        message = _(
            "Students' code could read the solutions in {folder} during this run. To prevent it,"
            " grade on Linux with --require-sandbox, or as root with that folder closed to others.",
            folder=folder,
        )
        warn(message)
