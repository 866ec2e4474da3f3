"""The functions of solutions/generators/SHEET.py, which draw arguments that meet a precondition."""

from __future__ import annotations

from collections.abc import Callable
from copy import copy
from dataclasses import dataclass
from functools import cache
from random import Random
from typing import Any

from grader.course.author_code import AuthorFile, AuthorFunction
from grader.course.model import Sheet
from grader.course.yaml_file import Entry
from grader.types import BadValue, Signature, Wrong
from grader.types.functions import FunctionOf
from grader.values.objects import Objects, packed
from grader.values.printing import excerpt
from grader.values.wire import TooBig


@dataclass(frozen=True)
class Generator:
    function: AuthorFunction

    def draw(self, signature: Signature, rng: Random, size: int) -> tuple[Any, ...]:
        function, kinds, twin = self.function, signature.arguments or (), copy(rng)
        with function.guarded():
            made = function.call(rng, size)
            is_row = type(made) is tuple and len(made) == len(kinds)
            shown = "" if is_row else excerpt(repr(made))
        if not is_row:
            example = ", such as `return (x,)`" * (len(kinds) == 1)
            function.fail(f"returns {shown}: return a tuple of {len(kinds)} argument(s){example}")
        with function.guarded() as objects:
            arguments = objects.to_records(made)
            is_repeatable = packed([made], objects) == packed([function.call(twin, size)], objects)
        for number, (kind, argument) in enumerate(zip(kinds, arguments, strict=True), 1):
            try:
                if isinstance(kind, FunctionOf):  # named, as in YAML
                    arguments[number - 1] = kind.read(argument, {})
                else:
                    kind.check(argument)
            except BadValue as error:
                function.fail(f"gives a bad argument {number}: {error}")
            except Wrong as wrong:
                fix = "return values of the declared types"
                function.fail(f"gives a bad argument {number} ({wrong.reason}): {fix}")
            except (TooBig, RecursionError):
                function.fail(f"gives an argument {number} too large or too deep: make it smaller")
        if not is_repeatable:
            function.fail("gives two cases for one seed: draw from `rng` alone, and keep no state")
        return tuple(arguments)


def generator_reader(sheet: Sheet) -> Callable[[Entry], Generator]:
    """The file is run only if a group names a generator, and then once."""

    @cache
    def file() -> AuthorFile:
        return AuthorFile(sheet.generators_file, Objects(sheet.classes), {})

    return lambda entry: Generator(file().function(entry, "rng, size"))
