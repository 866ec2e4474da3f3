"""`grade reset`."""

from __future__ import annotations

import argparse
from itertools import count
from pathlib import Path

from grader.cli.common import options as shared
from grader.cli.common.files import write_file
from grader.course import Question, Sheet
from grader.errors import UsageError
from grader.i18n import _
from grader.kit.answers import with_stub
from grader.kit.folder import Kit, own_kit
from grader.kit.progress import title_of
from grader.kit.terminal import command
from grader.reports.screen import SPELL_OUT
from grader.text import exact_encoding

BACKUPS = ".backups"  # grading skips what starts with a dot
MOST_NAMED = 5


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.description = _(
        "Put one question back as it was handed out, after saving a copy of your file."
    )
    shared.add_question(parser)


def main(options: argparse.Namespace) -> int:
    kit = own_kit(options.course, options.lang)
    sheet, question = _one_question(kit, options.question)
    path, title = sheet.file("exercises", ".py"), title_of(sheet, question)
    if not kit.blank(sheet.id):
        raise UsageError(_("there is no blank copy of {path} here: use a kit", path=path))
    kit.answers(sheet)  # says so if it is missing or cannot be read
    before = path.read_bytes()
    encoding, errors = exact_encoding(before)
    stub = sheet.stub_text.encode(encoding, SPELL_OUT).decode(encoding)
    after = with_stub(before.decode(encoding, errors), stub, question).encode(encoding, errors)
    if after == before:
        print(_("{title} is already as it was handed out.", title=title))
        return 0
    copies = (kit.root / BACKUPS / f"{sheet.id}-{question.names[0]}-{n}.py" for n in count(1))
    copy: Path = next(each for each in copies if not each.exists())
    write_file(copy, before)
    write_file(path, after)
    print(_("{title} is blank again. Your version is saved in:", title=title), copy, sep="\n  ")
    print(_("If {file} is open in your editor, reload it before you save.", file=path.name))
    return 0


def _one_question(kit: Kit, words: list[str]) -> tuple[Sheet, Question]:
    """Never a guess, since it takes work out of the file."""
    named = [(sheet, each) for sheet, listed in kit.select(words).items() for each in listed]
    if words and len(named) == 1:
        return named[0]
    shown = named if len(named) <= MOST_NAMED else named[:1]
    examples = ", ".join(f"`{command('reset', *each)}`" for each in shown)
    raise UsageError(_("name one question, as in {examples}", examples=examples))
