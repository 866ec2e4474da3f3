"""`grade run`."""

from __future__ import annotations

import argparse
import os
import sys
from dataclasses import replace
from functools import partial
from pathlib import Path

from grader.attention import Attention
from grader.cli.common import options as shared
from grader.cli.common import outputs, teacher_files
from grader.cli.common.console import warn, with_progress
from grader.cli.common.isolation import warn_of_open_solutions
from grader.cli.common.teacher import chosen_sheets, open_grader, take_assignment
from grader.course import course_digest
from grader.errors import UsageError
from grader.gradebook.assignment import with_fixed_maximum
from grader.i18n import _, decimal
from grader.judge.grader import Grader
from grader.judge.pool import grade_all
from grader.judge.results import Report
from grader.points import Points
from grader.sandbox.launch import FULL_ISOLATION
from grader.sandbox.signals import leave_on_termination
from grader.submissions import find_submissions
from grader.submissions.sheets_set import flagged_if_empty, partly_done, sheets_set


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.description = _("Grade files, folders, a folder of folders, or archives.")
    add = parser.add_argument
    add("paths", nargs="+", type=Path, metavar=_("PATH"))
    shared.add_grading(parser)
    shared.add_assignment(parser)
    shared.add_language(parser)
    add("--single", action="store_true", help=_("each PATH is one student's work, never a class"))
    add("--jobs", type=shared.number(1, 1024, int), metavar="N", help=_("default: all cores"))
    add("--scale", type=shared.number(1), metavar="N", help=_("also give a mark out of N"))
    add("--fail-under", type=shared.number(0, 100), metavar=_("PERCENT"), help=_("exit 1 below it"))
    add("--require-sandbox", action="store_true", help=_("refuse to run unless fully confined"))
    outputs.add_arguments(parser)
    teacher_files.add_arguments(parser)


def main(options: argparse.Namespace) -> int:
    assignment = take_assignment(options)
    targets = outputs.targets(options)
    leave_on_termination()
    is_shown = options.audience == "student" or options.feedback or "gradescope" in dict(targets)
    if options.reveal and not is_shown:
        warn(_("--reveal changes only what students get: add --feedback or --audience student"))
    with open_grader(options, options.paths, assignment, bool(is_shown)) as grader:
        report = replace(_grade(grader, options), title=assignment.title)
        if options.proofs or "html" in dict(targets):
            report = _with_model_answers(report, grader)
    if options.assignment:
        report = with_fixed_maximum(report, is_marking=bool(options.marks))
    report = teacher_files.with_marks(report, options, grader.outlines)
    report = teacher_files.hand_back(report, options)
    outputs.write_reports(report, targets, options.audience)
    return _verdict(report, options.fail_under)


def _grade(grader: Grader, options: argparse.Namespace) -> Report:
    sandbox = grader.sandbox  # it starts while the course is read
    sheets = grader.outlines
    chosen = chosen_sheets(options, sheets)
    names = {sheet_id: outline.names for sheet_id, outline in sheets.items()}
    for sheet_id in grader.settings.sheets:  # a file is known, and chosen, by what was set
        questions = grader.sheet(sheet_id).questions
        names[sheet_id] = [name for each in questions if each.is_set for name in each.names]
    largest = max(outline.largest_file for outline in sheets.values())
    submissions = find_submissions(options.paths, names, largest, options.single)
    attention: tuple[Attention, ...] = ()
    if not options.sheet:
        known, chosen = chosen, sheets_set(submissions, chosen)
        attention = partly_done(submissions, known, chosen, partial(_points, grader))
    submissions = [flagged_if_empty(row, chosen) for row in submissions]
    for sheet_id in chosen:
        if any(sheet_id in row.sources for row in submissions):
            grader.scheme(sheet_id)  # once, before the jobs are forked
    isolation = sandbox.isolation
    if options.require_sandbox and isolation != FULL_ISOLATION:
        raise UsageError(
            _(
                "the isolation here is `{isolation}`, not `{full_isolation}`: use Linux 5.13 or"
                " later with libseccomp, or drop --require-sandbox",
                isolation=isolation,
                full_isolation=FULL_ISOLATION,
            )
        )
    warn_of_open_solutions(grader)
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
    results = grade_all(grader, submissions, chosen, options.jobs or cores)
    graded = dict(with_progress(results, len(submissions)))
    rows = tuple(graded[at] for at in range(len(submissions)))
    digest = course_digest(grader.settings.course)
    return Report(rows, options.seed, digest, isolation, options.scale, attention=attention)


def _with_model_answers(report: Report, grader: Grader) -> Report:
    from grader.course.model_answers import model_answers

    found = {
        (sheet.id, number): texts
        for sheet in report.submissions[0].sheets
        for number, texts in model_answers(grader.sheet(sheet.id)).items()
        if any(each.id == number for each in sheet.questions)
    }
    return replace(report, model_answers=found)


def _points(grader: Grader, sheet_id: str) -> Points:
    return sum(each.points for each in grader.sheet(sheet_id).questions if not each.manual)


def _verdict(report: Report, percent: float | None) -> int:
    if not percent:
        return 0
    under = [row for row in report.submissions if not row.so_far().reaches(percent)]
    if under:
        warn(
            _(
                "grade: {n} of {total} under {percent}%",
                n=len(under),
                total=len(report.submissions),
                percent=decimal(percent),
            )
        )
    return 1 if under else 0
