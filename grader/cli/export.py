"""Write an autograder for Gradescope. It holds the solutions: keep it from students."""

from __future__ import annotations

import argparse
import math
import shlex
from collections.abc import Iterator
from pathlib import Path

from grader.cli.common import options as shared
from grader.cli.common.files import write_file, zipped
from grader.cli.common.teacher import chosen_sheets
from grader.course import Sheet, find_course
from grader.errors import UsageError
from grader.i18n import _, language
from grader.judge.grader import Grader, Settings
from grader.kit.handout import Files, engine_files, template
from grader.sandbox.signals import leave_on_termination

DEFAULT_MEGABYTES, DEFAULT_CPUS, DEFAULT_MINUTES = 768, 0.5, 10  # of Gradescope's container
JUDGE_MEGABYTES = 200  # beside the worker's
RUNS = 2  # of an answer that fails: once more for what the student may read


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("service", choices=("gradescope",))
    parser.add_argument("target", type=Path, metavar="FILE.zip")
    shared.add_course(parser)
    shared.add_language(parser)
    shared.add_seed(parser)
    purpose = "have it refuse to run unless fully confined"
    parser.add_argument("--require-sandbox", action="store_true", help=purpose)


def main(options: argparse.Namespace) -> int:
    target: Path = options.target
    if target.suffix.lower() != ".zip":
        raise UsageError(f"{target}: Gradescope takes a zip: give a name that ends in .zip")
    if target.exists():
        raise UsageError(f"{target} exists already: delete it, or choose another name")
    leave_on_termination()
    with Grader(Settings(find_course(options.course), options.seed)) as grader:
        chosen = chosen_sheets(options, grader.outlines)
        # A bad course fails here, rather than in front of the first student.
        sheets = [grader.key(sheet_id).sheet for sheet_id in chosen]
    # Each sheet is named, so that one that is not handed in still counts in the maximum.
    flags = [f"--sheet={sheet_id}" for sheet_id in chosen]
    flags += [f"--seed={options.seed}", f"--lang={language()}"]
    flags += ["--require-sandbox"] * options.require_sandbox
    scripts = {
        "setup.sh": template("setup.sh"),
        "run_autograder": template("run_autograder.sh", flags=shlex.join(flags)),
    }
    write_file(target, zipped(scripts | _course_files(sheets) | engine_files()))
    points = sum(q.points for sheet in sheets for q in sheet.questions if not q.manual)
    print(_("wrote {path}: {names}", path=target, names=", ".join(chosen)))
    print(_("On Gradescope, set the autograder's points to {n}.", n=points))
    for advice in _beyond_the_defaults(sheets):
        print(advice)
    return 0


def _beyond_the_defaults(sheets: list[Sheet]) -> Iterator[str]:
    """What to raise on Gradescope, for a submission that reaches every limit."""
    limits = [q.limits for sheet in sheets for q in sheet.questions if not q.manual]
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
    return {
        f"course/{path.parent.name}/{path.name}": path.read_bytes()
        for path in paths
        if path.exists()
    }
