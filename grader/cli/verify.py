"""`grade verify`."""

from __future__ import annotations

import argparse
import sys

from grader.cli.common import options as shared
from grader.cli.common.teacher import chosen_sheets, open_grader
from grader.course import read_groups
from grader.course.gaps import lone_functions, untried_negatives
from grader.i18n import _, decimal
from grader.judge.verify import faults
from grader.sandbox.signals import leave_on_termination


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.description = _(
        "Check the course: the reference scores everything, and no stub or constant "
        "scores anything."
    )
    shared.add_grading(parser)
    shared.add_language(parser)


def main(options: argparse.Namespace) -> int:
    leave_on_termination()
    failed = False
    with open_grader(options) as grader:
        for sheet_id in chosen_sheets(options, grader.outlines):
            written = read_groups(grader.sheet(sheet_id), options.seed)
            found = [*faults(grader, sheet_id), *lone_functions(written)]
            failed |= bool(found)
            groups = [group for each in grader.scheme(sheet_id).groups.values() for group in each]
            summary = _(
                "{sheet}: ok, {questions} questions, {points} automatic points, {cases} cases",
                sheet=sheet_id,
                questions=len(grader.sheet(sheet_id).questions),
                points=decimal(sum(group.points for group in groups)),
                cases=sum(len(group.cases) for group in groups),
            )
            print("\n".join(found) or summary)
            for note in untried_negatives(written):
                print(note, file=sys.stderr)
    return 1 if failed else 0
