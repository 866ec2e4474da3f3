"""The `grade` command. Each sub-command is a module with `add_arguments` and `main`."""

from __future__ import annotations

import argparse
import gc
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

from grader import __version__
from grader.cli.common.console import is_broken_pipe, prepare_streams, warn
from grader.cli.common.options import expanded
from grader.errors import UsageError
from grader.i18n import set_language

COMMANDS = {
    "run": "grade files, folders or archives (`grade PATH` for short)",
    "check": "try the public examples on your answers",
    "hint": "give the next hint for a question",
    "list": "show every question with its state",
    "reset": "put one question back as it was handed out",
    "draw": "draw an automaton",
    "handout": "write a student's kit",
    "print": "write the sheets, or their solutions, as a page to print",
    "verify": "check the course itself",
    "export": "write an autograder for Gradescope",
    "translate": "create or update a course's French .po files",
}
# In 1.0.0 any other word was a path, so any other command gives way to a path. Never add to these.
RESERVED = ("run", "check", "hint", "draw", "handout", "verify", "export")


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise UsageError(f"{message}: see `{self.prog} --help`")


def _overview() -> str:
    lines = [f"  {name:11}{purpose}" for name, purpose in COMMANDS.items()]
    return "\n".join(["usage: grade COMMAND [--help] ...", "", *lines])


def _is_command(word: str) -> bool:
    if word in COMMANDS and word not in RESERVED and os.path.exists(word):
        warn(
            f"grade: `{word}` exists here, so it is taken for work to grade:"
            " for the command, rename it or go to another folder"
        )
        return False
    return word in COMMANDS


def _dispatch(words: list[str]) -> int:
    if not words:
        raise UsageError("name a file, a folder or a command: see `grade --help`")
    if words[0] in ("-h", "--help", "--version"):
        print(f"automates {__version__}" if words[0] == "--version" else _overview())
        return 0
    name = words.pop(0) if _is_command(words[0]) else "run"
    command = import_module(f"grader.cli.{name}")  # only this one: start-up time matters
    parser = Parser(prog=f"grade {name}", description=command.__doc__, allow_abbrev=False)
    command.add_arguments(parser)
    options = parser.parse_intermixed_args(words)
    if sys.platform == "win32" and "paths" in options:
        options.paths = expanded(options.paths)
    set_language(getattr(options, "lang", None) or "en")
    code: int = command.main(options)
    sys.stdout.flush()
    return code


def main(arguments: Sequence[str] | None = None) -> int:
    """Runs `grade`, and returns its exit code."""
    prepare_streams()
    gc.set_threshold(20_000)  # much is built to stay, and little of it has cycles
    try:
        # Here, `list` and `print` may be the commands' modules.
        return _dispatch([*(sys.argv[1:] if arguments is None else arguments)])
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
