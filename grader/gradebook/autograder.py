"""An autograder for Gradescope: its files, and the settings that it needs there."""

from __future__ import annotations

import math
import shlex
from collections.abc import Iterator
from pathlib import Path

from grader.course import Sheet
from grader.i18n import _, language
from grader.kit.handout import Files, engine_files, template
from grader.points import rounded

SCRIPTS = Path(__file__).parent / "templates"
ASSIGNMENT = "assignment.yaml"
DEFAULT_MEGABYTES, DEFAULT_CPUS, DEFAULT_MINUTES = 768, 0.5, 10  # of Gradescope's container
JUDGE_MEGABYTES = 200  # beside the worker's
RUNS = 2  # of an answer that fails: once more for what the student may read


def autograder_files(
    sheets: list[Sheet], seed: int, require_sandbox: bool, assignment: bytes = b""
) -> Files:
    # Each sheet is named, so that one that is not handed in still counts in the maximum.
    flags = [f"--sheet={sheet.id}" for sheet in sheets]
    flags += [f"--seed={seed}", f"--lang={language()}"]
    flags += ["--require-sandbox"] * require_sandbox
    words = shlex.join(flags) + f' --assignment "$root/source/{ASSIGNMENT}"' * bool(assignment)
    scripts = {
        "setup.sh": template(SCRIPTS / "setup.sh"),
        "run_autograder": template(SCRIPTS / "run_autograder.sh", flags=words),
    }
    if assignment:
        scripts[ASSIGNMENT] = assignment
    return scripts | _course_files(sheets) | engine_files()


def settings_advice(sheets: list[Sheet]) -> Iterator[str]:
    points = sum(q.points for s in sheets for q in s.questions if not (q.manual or q.bonus))
    yield _("On Gradescope, set the autograder's points to {n}.", n=rounded(points))
    yield from _beyond_the_defaults(sheets)


def _beyond_the_defaults(sheets: list[Sheet]) -> Iterator[str]:
    """What to raise on Gradescope, for a submission that reaches every limit."""
    limits = [q.limits for sheet in sheets for q in sheet.questions if q.is_set and not q.manual]
    megabytes = JUDGE_MEGABYTES + max(
        each.memory for each in (*limits, *(sheet.limits for sheet in sheets))
    )
    if megabytes > DEFAULT_MEGABYTES:
        yield _(
            "Give it at least {n} MB of memory: with less, a greedy answer could stop it.",
            n=megabytes,
        )
    minutes = math.ceil(RUNS * sum(each.time for each in limits) / DEFAULT_CPUS / 60)
    if minutes > DEFAULT_MINUTES:
        yield _(
            "Set its timeout to at least {n} minutes:"
            " with less, endless loops could leave a student without a mark.",
            n=minutes,
        )


def _course_files(sheets: list[Sheet]) -> Files:
    paths = [
        sheet.file(folder, ending)
        for sheet in sheets
        for folder in ("exercises", "solutions")
        for ending in (".py", ".yaml", f".{language()}.po")
    ]
    paths += [path for sheet in sheets for path in (sheet.checks_file, sheet.generators_file)]
    paths += sorted(sheets[0].generators_file.parent.glob("_*.py"))
    return {
        f"course/{path.relative_to(sheets[0].root).as_posix()}": path.read_bytes()
        for path in paths
        if path.exists()
    }
