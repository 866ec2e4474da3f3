"""Create or update the French .po files of your course. No translation is ever dropped."""

from __future__ import annotations

import argparse
from pathlib import Path

from grader.automata.subject import AUTOMATA
from grader.cli.common import options as shared
from grader.cli.common.files import write_file
from grader.course import read_sheets
from grader.course.catalogues import refreshed, saved, sheet_catalogues
from grader.errors import UsageError
from grader.i18n import LANGUAGES


def add_arguments(parser: argparse.ArgumentParser) -> None:
    shared.add_course(parser)


def main(options: argparse.Namespace) -> int:
    course = options.course or Path.cwd()  # never the course inside the installed package
    if not (course / "solutions").is_dir():
        raise UsageError(f"{course}: no solutions/ here: give a course's folder to --course")
    files = {  # all are read before any is written
        path: refreshed(path, texts, lang)
        for sheet in read_sheets(course, AUTOMATA, options.sheet)
        for lang in LANGUAGES[1:]
        for path, texts in sheet_catalogues(sheet, lang).items()
    }
    for path, catalogue in files.items():
        write_file(path, saved(catalogue))
        unused = len(catalogue.obsolete_entries())
        texts = len(catalogue) - unused
        left = texts - len(catalogue.translated_entries())
        kept = f"; {unused} no longer used, kept at the end after #~" * bool(unused)
        print(f"{path}: {left} of {texts} left to translate{kept}")
    return 0
