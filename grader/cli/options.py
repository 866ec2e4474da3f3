"""The flags that several commands share."""

from __future__ import annotations

import argparse
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

from grader.course import find_course
from grader.course.yaml_file import suggestion
from grader.errors import UsageError
from grader.i18n import LANGUAGES, _, set_language
from grader.judge.grader import Grader, Settings
from grader.kit.layout import Kit, open_kit


def number(least: float, most: float = 10**9, kind: type = float) -> Callable[[str], float]:
    def read(text: str) -> float:
        try:
            value: float = kind(text.replace(",", ".").rstrip("%"))
        except ValueError:
            value = least - 1
        if not least <= value <= most:
            raise argparse.ArgumentTypeError(
                f"give a number from {least:g} to {most:g}, not {text}"
            )
        return value

    return read


def add_course(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--course", type=Path, metavar="DIR", help="a course of your own")
    add("--sheet", action="append", default=[], metavar="ID", help="only this sheet; repeatable")


def add_language(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--lang", choices=LANGUAGES, help="default: the kit's, else en")


def add_isolation(parser: argparse.ArgumentParser) -> None:
    purpose = "`process` is the portable way, with no confinement"
    parser.add_argument("--isolation", choices=("auto", "process"), default="auto", help=purpose)


def add_grading(parser: argparse.ArgumentParser) -> None:
    add_course(parser)
    add_isolation(parser)
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="of the random cases")


def add_question(parser: argparse.ArgumentParser) -> None:
    add_language(parser)
    parser.add_argument("question", nargs="*", metavar="QUESTION", help="`union`, `dm` or `dm 7`")
    parser.add_argument("--course", type=Path, metavar="DIR", help="a kit other than this one")


def own_kit(options: argparse.Namespace) -> Kit:
    """The kit that the student is in: the installed course holds nobody's answers."""
    kit = open_kit(options.course)
    if not options.course and not Path.cwd().resolve().is_relative_to(kit.root):
        raise UsageError(_("there is no exercises/ folder here: go to the kit's folder"))
    if options.lang:
        set_language(options.lang)
    return kit


def open_grader(options: argparse.Namespace, secrets: Iterable[Path] = ()) -> Grader:
    portable, course = options.isolation == "process", find_course(options.course)
    if not options.course and not (course / "solutions").is_dir():
        with suppress(UsageError):
            open_kit()  # for its language
        raise UsageError(_("a student's kit has `grade check`, `grade hint` and `grade draw`"))
    return Grader(Settings(course, options.seed, portable, tuple(secrets)))


def chosen_sheets(options: argparse.Namespace, known: Iterable[str]) -> list[str]:
    """Those of --sheet in their order of study, or else all."""
    known = list(known)
    for sheet_id in options.sheet:
        if sheet_id not in known:
            raise UsageError(f"no sheet `{sheet_id}`: {suggestion(sheet_id, known)}")
    return [sheet_id for sheet_id in known if sheet_id in (options.sheet or known)]
