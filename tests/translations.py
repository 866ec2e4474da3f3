"""Updates every .po file of this repository, the engine's included: python tests/translations.py"""

import ast
import re
from itertools import product

from grader.automata.subject import AUTOMATA
from grader.course import find_course, read_sheets, read_text, sheet_ids
from grader.course.catalogues import refreshed, saved, sheet_catalogues
from grader.errors import UsageError
from grader.i18n import LANGUAGES, LOCALE

ENGINE = "engine"
CALL_IN_TEMPLATE = re.compile(
    r"""(?<![\w.])_\(\s*((?:"(?:\\.|[^"\\])*"\s*|'(?:\\.|[^'\\])*'\s*)+)"""
)


def engine_messages():
    """The first argument of each call of `_`, in Python and in templates."""
    for path in sorted(LOCALE.parent.rglob("*")):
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
                raise UsageError(f"{path}:{call.lineno}: give `_` one literal, then named values")


def catalogues(part, lang):
    """Those of the engine, or of one of this repository's sheets."""
    if part == ENGINE:
        return {LOCALE / f"{lang}.po": list(dict.fromkeys(engine_messages()))}
    return sheet_catalogues(read_sheets(find_course(None), AUTOMATA, [part])[0], lang)


def update(path, texts, lang):
    """Without obsolete entries, which git remembers. Returns how many texts are left to do."""
    catalogue = refreshed(path, texts, lang)
    catalogue[:] = [entry for entry in catalogue if not entry.obsolete]
    path.write_bytes(saved(catalogue))
    return len(texts) - len(catalogue.translated_entries())


def main():
    for part, lang in product([ENGINE, *sheet_ids(find_course(None))], LANGUAGES[1:]):
        for path, texts in catalogues(part, lang).items():
            print(f"{path}: {update(path, texts, lang)} of {len(texts)} left to translate")


if __name__ == "__main__":
    main()
