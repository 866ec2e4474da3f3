"""What a course offers to draw, and which of it the words of a command name."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from difflib import get_close_matches
from typing import Any

from grader.automata import Automaton, BadExpression
from grader.automata.pictures.reading import (
    check_alphabet,
    is_drawable,
    named_automaton,
    read_argument,
    wants_automaton,
)
from grader.course import Question, Sheet
from grader.errors import UsageError
from grader.i18n import _
from grader.types import BadValue, Wrong
from grader.types.base import Scope
from grader.types.raising import Raising
from grader.values.printing import excerpt, literal
from grader.values.wire import TooBig


def offered(sheet: Sheet) -> dict[str, Automaton | Question]:
    questions = [each for each in sheet.questions if is_drawable(each.signature.result)]
    return {**sheet.figures, **{name: each for each in questions for name in each.names}}


def usage(question: Question) -> str:
    return " ".join([question.name, *map(str.upper, question.parameters)])


def catalogue(sheets: Sequence[Sheet]) -> str:
    lines = []
    for sheet in filter(offered, sheets):
        things = offered(sheet).values()
        questions = dict.fromkeys(each for each in things if isinstance(each, Question))
        lines += [sheet.id, *(f"  {name}" for name in sheet.figures)]
        lines += [f"  {usage(question)}" for question in questions]
    advice = _(
        'Type `grade draw NAME`, or `grade draw "(a|b)*c"` for an expression. Without\n'
        "arguments, a function gets those of its longest example. Where an automaton is\n"
        "wanted, give an expression or a figure's name."
    )
    return "\n".join([*lines, "", advice]).lstrip()


def narrowed(sheets: list[Sheet], words: list[str]) -> tuple[list[Sheet], list[str]]:
    """The sheets to look in, and the words after a sheet's name, which a function may bear too."""
    sheet = next((each for each in sheets if words[:1] == [each.id]), None)
    if not sheet:
        return sheets, words
    names = {name: name for name in (*sheet.figures, *sheet.names)}
    names |= {question.id: question.names[0] for question in sheet.questions}
    rest = words[1:]
    if rest and rest[0] in names:
        return [sheet], [names[rest[0]], *rest[1:]]
    if rest:
        _refuse_slip(rest[0], offered(sheet))
    if sheet.id in offered(sheet):
        return [sheet], words
    if rest:
        message = _("{sheet} has no `{word}`: see `grade draw`", sheet=sheet.id, word=rest[0])
        raise UsageError(message)
    return [sheet], []


def owner(sheets: Sequence[Sheet], name: str) -> Sheet | None:
    """The one sheet that offers this name. None if it is no name, and may be an expression."""
    found = [sheet for sheet in sheets if name in offered(sheet)]
    if len(found) > 1:
        commands = ", ".join(f"`grade draw {sheet.id} {name}`" for sheet in found)
        raise UsageError(_("several sheets have this name: type one of {these}", these=commands))
    if not found and any(name in sheet.names for sheet in sheets):
        raise UsageError(_("`{name}` gives no automaton: see `grade draw`", name=name))
    return found[0] if found else None


def _refuse_slip(word: str, names: Collection[str]) -> None:
    """A misspelt name is also a valid expression, but hardly the one that was meant."""
    head = word.partition("(")[0]
    close = get_close_matches(head, names, 1, cutoff=0.75)
    if head != word and head in names:
        raise UsageError(_("type `{name}`, a space, and each argument in quotes", name=head))
    if close and word not in names and word.isidentifier():
        raise UsageError(
            _("there is no `{word}`: did you mean `{name}`?", word=word, name=close[0])
        )


@contextmanager
def _reading(word: str) -> Iterator[None]:
    try:
        yield
    except (BadValue, BadExpression, Wrong) as error:
        message = _("cannot read `{word}`: {reason}", word=excerpt(word), reason=error)
        raise UsageError(message) from None
    except (RecursionError, TooBig):
        raise UsageError(_("`{word}` is too large: shorten it", word=excerpt(word))) from None


def written_automaton(sheets: Sequence[Sheet], words: Sequence[str]) -> Automaton:
    _refuse_slip(words[0], [name for sheet in sheets for name in (sheet.id, *offered(sheet))])
    if len(words) > 1:
        message = _(
            "there is no `{word}`: see `grade draw`, or put the whole expression in quotes",
            word=excerpt(words[0]),
        )
        raise UsageError(message)
    with _reading(words[0]):
        return named_automaton(words[0], {})


def _examples(question: Question) -> list[tuple[Any, ...]]:
    """The arguments of the public examples that have a result."""
    kind = question.signature.result
    calls = [call for case in question.examples.cases for call in case]
    return [c.args for c in calls if not (isinstance(kind, Raising) and kind.raised(c.expected))]


def arguments(sheets: Sequence[Sheet], question: Question, words: Sequence[str]) -> tuple[Any, ...]:
    """Those that the words stand for, or else those of the longest public example.

    Of two figures with one name, the earlier sheet's is taken.
    """
    figures = {name: each for sheet in reversed(sheets) for name, each in sheet.figures.items()}
    kinds = question.signature.arguments or ()
    if not words and (examples := _examples(question)):
        return max(examples, key=lambda args: len(literal(args)))
    if len(words) != len(kinds):
        command = f"grade draw {usage(question) if kinds else question.names[0]}"
        raise UsageError(_("type `{command}`, with each argument in quotes", command=command))
    scope: Scope = {}
    values = []
    for kind, word in zip(kinds, words, strict=True):
        if wants_automaton(kind):
            _refuse_slip(word, figures)
        elif word in figures:
            raise UsageError(_("`{name}` takes no figure there", name=question.name))
        with _reading(word):
            values.append(read_argument(kind, word, figures, scope))
            kind.check(values[-1])
            check_alphabet(question.signature.result, word)
    return tuple(values)
