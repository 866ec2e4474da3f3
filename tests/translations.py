"""Creates or updates the .po files from the English sources, keeping what still applies.

python tests/translations.py [--course DIR] [engine | SHEET]...
"""

import argparse
import ast
import re
import sys
from pathlib import Path

import polib

from grader.automata.subject import AUTOMATA
from grader.course import find_course, read_groups, read_sheets, read_text, sheet_ids
from grader.course.model_answers import english_paragraphs
from grader.course.prose import paragraphs
from grader.course.translation import words
from grader.errors import UsageError
from grader.i18n import LANGUAGES, LOCALE, read_catalogue

ENGINE = "engine"
CALL_IN_TEMPLATE = re.compile(
    r"""(?<![\w.])_\(\s*((?:"(?:\\.|[^"\\])*"\s*|'(?:\\.|[^'\\])*'\s*)+)"""
)


def engine_messages(package=LOCALE.parent):
    """The first argument of each `_(...)`, in Python and in templates."""
    for path in sorted(package.rglob("*")):
        if path.suffix == ".py":
            yield from _python_messages(path)
        elif path.is_file() and path.suffix not in (".po", ".pyc"):
            for literal in CALL_IN_TEMPLATE.findall(path.read_text("utf-8", errors="replace")):
                yield ast.literal_eval(f"({literal})")


def _python_messages(path):
    calls = [node for node in ast.walk(ast.parse(read_text(path))) if isinstance(node, ast.Call)]
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        match call:
            case ast.Call(ast.Name("_"), [ast.Constant(str(message))]):
                yield message
            case ast.Call(ast.Name("_")):
                raise UsageError(f"{path}:{call.lineno}: give _() one literal, then named values")


def catalogues(part, lang, course=None):
    """The .po files of the engine or of a sheet, each with the English texts that it must hold."""
    if part == ENGINE:
        return {LOCALE / f"{lang}.po": list(dict.fromkeys(engine_messages()))}
    (sheet,) = read_sheets(find_course(course), AUTOMATA, [part])
    public = [sheet.title, *paragraphs(read_text(sheet.file("exercises", ".py")))]
    public += [hint for question in sheet.questions for hint in question.hints]
    hidden = [group.name for groups in read_groups(sheet, 0).values() for group in groups]
    hidden += [text for texts in english_paragraphs(sheet).values() for text in texts]
    return {
        sheet.file(folder, f".{lang}.po"): list({words(text): text for text in texts}.values())
        for folder, texts in (("exercises", public), ("solutions", hidden))
    }


def update(path, texts, lang):
    """Returns how many texts are left to translate."""
    read_catalogue(path)  # for its errors
    old = polib.pofile(path.read_text("utf-8-sig")) if path.exists() else []
    known = {words(entry.msgid): entry for entry in old} | {entry.msgid: entry for entry in old}
    new = polib.POFile(wrapwidth=100)
    new.metadata = {"Language": lang, "Content-Type": "text/plain; charset=UTF-8"}
    for text in texts:
        was = known.get(text) or known.get(words(text)) or polib.POEntry()
        new.append(
            polib.POEntry(msgid=text, msgstr=was.msgstr, flags=was.flags, tcomment=was.tcomment)
        )
    path.parent.mkdir(exist_ok=True)
    path.write_text(str(new).removeprefix("#\n"), "utf-8", newline="\n")
    return len(new) - len(new.translated_entries())


def main(arguments=None):
    parser = argparse.ArgumentParser(description=__doc__.split("\n")[0])
    parser.add_argument("parts", nargs="*", metavar="engine|SHEET", help="by default, all")
    parser.add_argument("--course", type=Path, metavar="DIR", help="a course of your own")
    options = parser.parse_args(arguments)
    everything = [ENGINE] * (not options.course) + sheet_ids(find_course(options.course))
    for part in options.parts or everything or [str(options.course)]:
        for lang in LANGUAGES[1:]:
            for path, texts in catalogues(part, lang, options.course).items():
                print(f"{path}: {update(path, texts, lang)} of {len(texts)} left to translate")


if __name__ == "__main__":
    try:
        main()
    except UsageError as error:
        print(error, file=sys.stderr)
        sys.exit(2)
