"""`grade translate`."""

from __future__ import annotations

import argparse
from pathlib import Path

from grader.automata.subject import AUTOMATA
from grader.cli.common import options as shared
from grader.cli.common.files import write_file
from grader.course import read_groups, read_sheets
from grader.course.catalogues import refreshed, saved, sheet_catalogues
from grader.errors import UsageError
from grader.i18n import LANGUAGES, _, in_english


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.description = _(
        "Create or update the French .po files of your course. No translation is ever dropped."
    )
    shared.add_course(parser)
    shared.add_language(parser)


def main(options: argparse.Namespace) -> int:
    course = options.course or Path.cwd()  # never the course inside the installed package
    if not (course / "solutions").is_dir():
        raise UsageError(
            _("{course}: no solutions/ here: give a course's folder to --course", course=course)
        )
    for sheet in read_sheets(course, AUTOMATA, options.sheet):
        read_groups(sheet, 0)  # for its errors, in the user's language
    with in_english():
        wanted = [
            (path, texts, lang)
            for sheet in read_sheets(course, AUTOMATA, options.sheet)
            for lang in LANGUAGES[1:]
            for path, texts in sheet_catalogues(sheet, lang).items()
        ]
    # All are read before any is written.
    files = {path: refreshed(path, texts, lang) for path, texts, lang in wanted}
    for path, catalogue in files.items():
        write_file(path, saved(catalogue))
        unused = len(catalogue.obsolete_entries())
        total = len(catalogue) - unused
        left = total - len(catalogue.translated_entries())
        kept = _("; {unused} no longer used, kept at the end after #~", unused=unused) * bool(
            unused
        )
        print(
            _(
                "{path}: {left} of {total} left to translate{kept}",
                path=path,
                left=left,
                total=total,
                kept=kept,
            )
        )
    return 0
