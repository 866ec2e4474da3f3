"""The flags that several commands share."""

from __future__ import annotations

import argparse
import glob
from collections.abc import Callable, Iterable
from pathlib import Path

from grader.i18n import LANGUAGES, _


def number(least: float, most: float = 10**9, kind: type = float) -> Callable[[str], float]:
    def read(text: str) -> float:
        try:
            value: float = kind(text.replace(",", ".").rstrip("%"))
        except ValueError:
            value = least - 1
        if not least <= value <= most:
            raise argparse.ArgumentTypeError(
                _(
                    "give a number from {least:g} to {most:g}, not {text}",
                    least=least,
                    most=most,
                    text=text,
                )
            )
        return value

    return read


def expanded(paths: Iterable[Path]) -> list[Path]:
    """Does for Windows what other shells do with `class/*`. What matches nothing is kept."""
    found = []
    for path in paths:
        text = str(path).removesuffix('"')  # what is left of the end of "my class\"
        is_pattern = "*" in text or "?" in text  # no name may hold these; it may hold brackets
        matches = glob.glob(text.replace("[", "[[]")) if is_pattern else []
        found += sorted(matches) or [text]
    return list(map(Path, found))


def add_course(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--course", type=Path, metavar=_("DIR"), help=_("a course of your own"))
    add("--sheet", action="append", default=[], metavar="ID", help=_("only this sheet; repeatable"))


def add_assignment(parser: argparse.ArgumentParser) -> None:
    purpose = _("the questions that are set, and their points")
    parser.add_argument("--assignment", type=Path, metavar=_("FILE"), help=purpose)


def add_language(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--lang", choices=LANGUAGES, help=_("default: the assignment's or the kit's, else en")
    )


def add_isolation(parser: argparse.ArgumentParser) -> None:
    purpose = _("`process` is the portable way, with no confinement")
    parser.add_argument("--isolation", choices=("auto", "process"), default="auto", help=purpose)


def add_seed(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--seed", type=int, metavar="N", help=_("of the random cases"))


def add_grading(parser: argparse.ArgumentParser) -> None:
    add_course(parser)
    add_isolation(parser)
    add_seed(parser)


def add_question(parser: argparse.ArgumentParser) -> None:
    add_language(parser)
    parser.add_argument(
        "question", nargs="*", metavar="QUESTION", help=_("`union`, `dm` or `dm 7`")
    )
    parser.add_argument(
        "--course", type=Path, metavar=_("DIR"), help=_("a kit other than this one")
    )
