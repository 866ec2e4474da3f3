"""Finds the sub-command that is asked for, runs it, and turns what it raises into an exit code."""

from __future__ import annotations

import gc
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from grader import __version__
from grader.cli.common.console import is_broken_pipe, prepare_streams, warn
from grader.cli.common.language import chosen_language
from grader.cli.common.options import expanded
from grader.cli.common.parser import parse
from grader.errors import UsageError
from grader.i18n import _, set_language

# In 1.0.0 any other word was a path, so any other command gives way to a path. Never add to these.
RESERVED = ("run", "check", "hint", "draw", "handout", "verify", "export")
ASIDES = ("-h", "--help", "--version")


def commands() -> dict[str, str]:
    return {
        "run": _("grade files, folders or archives (`grade PATH` for short)"),
        "check": _("try the public examples on your answers"),
        "hint": _("give the next hint for a question"),
        "list": _("show every question with its state"),
        "reset": _("put one question back as it was handed out"),
        "draw": _("draw an automaton"),
        "handout": _("write a student's kit"),
        "print": _("write the sheets, or their solutions, as a page to print"),
        "verify": _("check the course itself"),
        "export": _("write an autograder for Gradescope"),
        "translate": _("create or update a course's French .po files"),
    }


def _overview() -> str:
    lines = [f"  {name:11}{purpose}" for name, purpose in commands().items()]
    return "\n".join([_("usage: grade COMMAND [--help] ..."), "", *lines])


def _is_command(word: str) -> bool:
    if word in commands() and word not in RESERVED and os.path.exists(word):
        warn(
            _(
                "grade: `{word}` exists here, so it is taken for work to grade: for the "
                "command, rename it or go to another folder",
                word=word,
            )
        )
        return False
    return word in commands()


def _command_first(words: list[str]) -> list[str]:
    """--lang may stand before the command, unless that word is also a path to grade."""
    at = 2 if words[:1] == ["--lang"] else int("".join(words[:1]).startswith("--lang="))
    if words[at:] and words[at] in (*commands(), *ASIDES) and not os.path.exists(words[at]):
        return [words[at], *words[:at], *words[at + 1 :]]
    return words


def _dispatch(words: list[str]) -> int:
    set_language(chosen_language(words))
    words = _command_first(words)
    if not words:
        raise UsageError(_("name a file, a folder or a command: see `grade --help`"))
    if words[0] in ASIDES:
        print(f"automates {__version__}" if words[0] == "--version" else _overview())
        return 0
    name = words.pop(0) if _is_command(words[0]) else "run"
    command = import_module(f"grader.cli.{name}")  # only this one: start-up time matters
    options = parse(name, command.add_arguments, words)
    if sys.platform == "win32" and "paths" in options:
        options.paths = expanded(options.paths)
    code: int = command.main(options)
    sys.stdout.flush()
    return code


def main(arguments: Sequence[str] | None = None) -> int:
    """Runs `grade`, and returns its exit code."""
    prepare_streams()
    gc.set_threshold(200_000)  # much is built to stay, and little of it has cycles
    try:
        return _dispatch(list(sys.argv[1:] if arguments is None else arguments))
    except UsageError as error:
        warn(f"grade: {error}")
        return 2
    except KeyboardInterrupt:
        return 130
    except OSError as error:  # as in `grade ... | head`
        if not is_broken_pipe(error):
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
