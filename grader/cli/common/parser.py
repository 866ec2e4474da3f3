"""argparse, in the user's language and with errors of one line."""

from __future__ import annotations

import argparse
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import NoReturn

from grader.errors import UsageError
from grader.i18n import _, in_english


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise UsageError(_("{reason}: see `{command} --help`", reason=message, command=self.prog))


def _words_of_argparse() -> list[str]:
    """All that our flags can make it say, exactly as it spells them."""
    return [
        _("usage: "),
        _("%(heading)s:"),
        _("positional arguments"),
        _("show this help message and exit"),
        _("argument %(argument_name)s: %(message)s"),
        _("the following arguments are required: %s"),
        _("unrecognized arguments: %s"),
        _("expected one argument"),
        _("ignored explicit argument %r"),
        _("ambiguous option: %(option)s could match %(matches)s"),
        _("invalid %(type)s value: %(value)r"),
        _("invalid choice: %(value)r (choose from %(choices)s)"),
    ]


def parse(
    command: str, add_arguments: Callable[[argparse.ArgumentParser], None], words: list[str]
) -> argparse.Namespace:
    with _translating():
        parser = Parser(prog=f"grade {command}", allow_abbrev=False)
        add_arguments(parser)
        # Left alone, it cuts the prefix at the length of the English one.
        parser.usage = parser.format_usage().removeprefix(_("usage: "))
        return parser.parse_intermixed_args(words)


@contextmanager
def _translating() -> Iterator[None]:
    """argparse asks gettext for its words, and Python comes with no catalogue."""
    with in_english():
        english = _words_of_argparse()
    known = dict(zip(english, _words_of_argparse(), strict=True))
    names = vars(argparse)
    gettext, names["_"] = names["_"], lambda message: known.get(message, message)
    try:
        yield
    finally:
        names["_"] = gettext
