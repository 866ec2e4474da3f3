"""The functions of solutions/generators/SHEET.py, which draw arguments that meet a precondition."""

from __future__ import annotations

import marshal
from collections.abc import Callable
from copy import copy
from dataclasses import dataclass
from functools import cache
from pickle import dumps, loads
from random import Random
from types import GeneratorType
from typing import Any

from grader.course.author_code import AuthorFile, AuthorFunction
from grader.course.model import Sheet
from grader.course.yaml_file import Entry
from grader.i18n import _
from grader.types import BadValue, Signature, Type, Wrong
from grader.types.base import Scope
from grader.types.functions import FunctionOf
from grader.values.objects import Objects, packed
from grader.values.printing import excerpt
from grader.values.wire import TooBig


@dataclass(frozen=True)
class Written:
    """An argument as it would be written in YAML."""

    data: Any


@dataclass(frozen=True)
class Generator:
    function: AuthorFunction

    def draw(self, signature: Signature, rng: Random, size: int) -> list[tuple[Any, ...]]:
        """The case that the function returns, or those that it yields."""
        kinds = signature.arguments or ()
        return [self._arguments(row, kinds) for row in self._rows(rng, size, len(kinds))]

    def check_repeatable(self, signature: Signature, rng: Random, size: int) -> None:
        def text() -> str | bytes:
            rows = self._rows(copy(rng), size, len(signature.arguments or ()))
            parts = [each.data if type(each) is Written else each for row in rows for each in row]
            with self.function.guarded() as objects:
                return _plain(parts) or packed(parts, objects)

        if text() != text():
            fix = _("draw from `rng` alone, and keep no state")
            self.function.fail(_("gives two cases for one seed: {fix}", fix=fix))

    def _rows(self, rng: Random, size: int, count: int) -> list[tuple[Any, ...]]:
        with self.function.guarded():
            made = self.function.call(rng, size)
            rows = list(made) if isinstance(made, GeneratorType) else [made]
            bad = [repr(row) for row in rows if type(row) is not tuple or len(row) != count]
        if bad:
            example = _(", such as `return (x,)`") * (count == 1)
            fix = _("return a tuple of {count} argument(s){example}", count=count, example=example)
            self.function.fail(_("returns {value}: {fix}", value=excerpt(bad[0]), fix=fix))
        return rows

    def _arguments(self, row: tuple[Any, ...], kinds: tuple[Type, ...]) -> tuple[Any, ...]:
        function, scope = self.function, Scope()
        values = [None if type(made) is Written else made for made in row]
        with function.guarded() as objects:
            is_plain = _plain(values)  # a quicker copy will then do
            arguments = loads(dumps(values)) if is_plain else objects.to_records(values)
        for at, (kind, made) in enumerate(zip(kinds, row, strict=True)):
            number = at + 1
            try:
                if type(made) is Written:
                    arguments[at] = kind.read(made.data, scope)
                elif isinstance(kind, FunctionOf):  # it can only be named
                    arguments[at] = kind.read(arguments[at], scope)
                else:
                    kind.check(arguments[at])
            except BadValue as error:
                function.fail(
                    _("gives a bad argument {number}: {error}", number=number, error=error)
                )
            except Wrong as wrong:
                fix = _("return values of the declared types")
                function.fail(
                    _(
                        "gives a bad argument {number} ({reason}): {fix}",
                        number=number,
                        reason=wrong.reason,
                        fix=fix,
                    )
                )
            except (TooBig, RecursionError):
                function.fail(
                    _(
                        "gives an argument {number} too large or too deep: make it smaller",
                        number=number,
                    )
                )
        return tuple(arguments)


def _plain(values: list[Any]) -> bytes | None:
    """Their bytes, if they hold built-in types only."""
    try:
        return marshal.dumps(values, 2)  # later versions tell which equal values are one object
    except ValueError:
        return None


def generator_reader(sheet: Sheet) -> Callable[[Entry], Generator]:
    """The file is run only if a group names a generator, and then once."""

    @cache
    def file() -> AuthorFile:
        return AuthorFile(sheet.generators_file, Objects(sheet.classes), {"written": Written})

    return lambda entry: Generator(file().function(entry, "rng, size"))
