"""Tells test code that reuses a name from a correction: by the file's shape, never by value."""

from __future__ import annotations

import ast
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

from grader.source import effects
from grader.source.program import Program
from grader.source.statements import DEFINITIONS, Statement

NEAR_COPY, SHORTEST_COPY = 0.75, 40  # the share of the text that is kept; characters
MOST_LOOKED_AT = 40  # statements after a reuse, which bounds the time spent on a huge file
MOST_WRITES = 200  # of one name; past that, it is left as Python leaves it


class Reuse(NamedTuple):
    name: str
    statement: Statement  # which replaces it or changes it
    first: Statement | None  # where it was defined; None for a built-in or deleted given code
    is_test: bool  # otherwise it might be, but is taken for what it does in Python


class Expected(NamedTuple):
    """What the sheet says of its names."""

    variables: Sequence[Sequence[str]]  # those of each paper question
    functions: Collection[str]
    parameters: Collection[str]  # of those functions: the natural names for test data
    given: Sequence[Statement]


def find_reuses(program: Program, expected: Expected) -> list[Reuse]:
    reader = Reader(program, expected)
    found = [*reader.of_code()]
    for names in expected.variables:
        found += [reuse for name in names for reuse in reader.of_variable(name, names)]
    return sorted(found, key=lambda reuse: (reuse.statement.line, reuse.name))


class Reader:
    def __init__(self, program: Program, expected: Expected) -> None:
        self.program, self.expected = program, expected
        self.answers = [*expected.functions, *(n for names in expected.variables for n in names)]

    @cached_property
    def stretch(self) -> dict[Statement, int]:
        """A number for each statement, which goes up where another question's answer starts."""
        starts = set()
        for names in self.expected.variables:
            starts.update(sorted(self.firsts(names), key=self.program.position.__getitem__)[:1])
        for name in self.expected.functions:
            writers = self.program.writers.get(name, [])
            starts.update(each for each in writers if isinstance(each.node, DEFINITIONS))
        statements = self.program.statements
        numbers = accumulate(int(each in starts) for each in statements)
        return dict(zip(statements, numbers, strict=True))

    def firsts(self, names: Sequence[str]) -> list[Statement]:
        return [each for name in names for each in self.program.writers.get(name, [])[:1]]

    def following(self, statement: Statement) -> list[Statement]:
        """It and the next statements, up to the next answer."""
        at = self.program.position[statement]
        found = self.program.statements[at : at + MOST_LOOKED_AT]
        return [each for each in found if self.stretch[each] == self.stretch[statement]]

    def writers(self, name: str) -> list[Statement]:
        return [
            each
            for each in self.program.writers.get(name, [])
            if not effects.is_main_block(each)
            and (name in each.binds or not isinstance(each.node, DEFINITIONS))
        ]

    @cached_property
    def indirect(self) -> dict[Statement, set[str]]:
        known: effects.Changed = {}
        return {
            each: effects.changed_indirectly(self.program, each, known)
            for each in self.program.statements
            if not isinstance(each.node, DEFINITIONS)
            and (each.alters or any(use.word in self.answers for use in each.uses))
            and not effects.is_main_block(each)
        }

    def of_variable(self, name: str, question: Sequence[str]) -> Iterator[Reuse]:
        hidden = {each for each, names in self.indirect.items() if name in names}
        answer = None
        testing: Statement | None = None  # the test code that holds the name
        writers = sorted({*self.writers(name), *hidden}, key=self.program.position.__getitem__)
        for each in writers if len(writers) <= MOST_WRITES else ():
            if not answer or answer.unanswered:
                answer = each if name in each.binds else answer
                continue
            replaces = name in each.binds and not effects.mentions(each, [name])
            is_test: bool | None
            if effects.borrows(each, name):
                is_test = True
            elif replaces:
                is_test = self.is_test_value(name, question, answer, each)
            elif testing and (name in testing.binds or self.stretch[testing] == self.stretch[each]):
                is_test = True
            else:
                is_test = self.is_test_change(name, answer, each, each in hidden)
            if is_test is not None:
                yield Reuse(name, each, answer, is_test)
            testing = each if is_test and (replaces or not testing) else testing
            if replaces and not is_test:
                answer, testing = each, None

    def is_test_value(
        self, name: str, question: Sequence[str], answer: Statement, new: Statement
    ) -> bool | None:
        """For a new value. None if it is plainly a correction, False if it probably is."""
        after = self.following(new)
        again = {name}.union(*(each.binds.intersection(question) for each in after))
        users = [e for e in after[1:] if e.binds.isdisjoint(self.answers) or e.binds & again]
        fed = any(effects.feeds(each, again) for each in users)
        shown = any(effects.mentions(each, again) for each in users)
        is_natural = name in self.expected.parameters
        looks_like_test = fed or (shown and is_natural)
        if self.stretch[new] == self.stretch[answer]:
            at, end = self.program.position[answer], self.program.position[new]
            between = self.program.statements[at + 1 : end]
            if any(effects.mentions(each, question) for each in between):  # a row of guesses
                return False if looks_like_test else None
            above = self.program.statements[end - 1]
            if not looks_like_test or new.line <= above.line + above.text.count("\n") + 1:
                return False if looks_like_test else None
        elif any(self.stretch[each] == self.stretch[new] for each in self.firsts(question)):
            return None  # beside the rest of its question: the earlier one was the test
        if new.unanswered or _is_near_copy(answer.text, new.text):
            return False if fed or new.unanswered else None
        if looks_like_test or not new.binds.issubset(self.answers):
            return True
        return False if shown or is_natural else None

    def is_test_change(
        self, name: str, answer: Statement, new: Statement, hidden: bool
    ) -> bool | None:
        """For a change in place. None if it plainly builds the answer."""
        is_near = self.stretch[new] == self.stretch[answer]
        if _starts_empty(answer):
            return True if hidden and effects.shows(new) else None
        if effects.shows(new) and (hidden or not is_near):
            return True
        after = self.following(new)[1:]
        used = any(effects.mentions(e, [name]) and name not in e.alters | e.binds for e in after)
        if is_near:
            return False if used or hidden else None
        return hidden or used

    def of_code(self) -> Iterator[Reuse]:
        """Functions, classes, built-ins and given constants that are replaced by plain data."""
        given = {name: each for each in self.expected.given for name in each.binds}
        for name, writers in self.program.writers.items():
            if len(writers) > MOST_WRITES:
                continue
            original, first = given.get(name), None
            is_code = name in effects.BUILT_IN or bool(original and _is_code(original))
            for each in self.writers(name):
                if name in each.binds and original and not first and not self.is_late(each):
                    first = each  # the student's copy of it
                elif name not in each.binds and not _rebinds(each, name) and is_code:
                    continue  # as in `f.calls = 0`
                elif name in each.binds and not (is_code or original or _is_code(each)):
                    first = each
                elif effects.may_define_function(self.program, each) and not effects.borrows(
                    each, name
                ):
                    first, is_code = each, is_code or _is_code(each)
                elif is_code:
                    yield from self.of_function(name, each, first, original)
                elif original and self.is_test_of_constant(name, each, original):
                    yield Reuse(name, each, first, True)
        for each in self.program.writers.get("*", [])[-MOST_WRITES:]:
            for name in sorted(effects.starred(each).intersection([*given, *self.answers])):
                last = self.program.definition(name)
                if last and last.line < each.line and isinstance(last.node, DEFINITIONS):
                    yield Reuse(name, each, last, False)

    def is_late(self, statement: Statement) -> bool:
        """Whether it comes too late to be the student's copy of given code."""
        copies = (each.text == statement.text for each in self.expected.given)
        return not any(copies) and not _is_code(statement) and self.stretch[statement] > 0

    def of_function(
        self, name: str, new: Statement, first: Statement | None, original: Statement | None
    ) -> Iterator[Reuse]:
        callers = (e for e in self.users(name) if any(n == name for n, _call in effects.calls(e)))
        if name in self.expected.functions or (original and type(original.node) is ast.ClassDef):
            yield Reuse(name, new, first, True)
        elif caller := next(callers, None):
            # Above all that calls it, it is no afterthought: those functions never worked.
            yield Reuse(name, new, first, caller.line < new.line)

    def is_test_of_constant(self, name: str, new: Statement, original: Statement) -> bool:
        is_type = isinstance(getattr(original.node, "value", None), (ast.Name, ast.Subscript))
        if is_type or new.text == original.text:  # a type's name is free for the student's data
            return False
        return any(each.line < new.line for each in self.users(name)) and (
            effects.borrows(new, name) or any(map(effects.shows, self.following(new)))
        )

    @cached_property
    def later_uses(self) -> dict[str, list[Statement]]:
        """For each name, the functions that use it, among those that the answers depend on."""
        definitions = [each for each in self.program.statements if _is_code(each)]
        others = self.program.reach(self.answers)[0]
        found = {*Program(definitions).reach(self.answers)[0], *others}
        users: dict[str, list[Statement]] = {}
        for each in sorted(found, key=self.program.position.__getitem__):
            for word in {use.word for use in each.uses if use.later}:
                users.setdefault(word, []).append(each)
        return users

    def users(self, name: str) -> list[Statement]:
        return self.later_uses.get(name, [])


def _is_code(statement: Statement) -> bool:
    return isinstance(statement.node, (*DEFINITIONS, ast.Import, ast.ImportFrom)) or isinstance(
        getattr(statement.node, "value", None), ast.Lambda
    )


def _rebinds(statement: Statement, name: str) -> bool:
    return bool(statement.node and name in effects.scope_of([statement.node]).binds)


def _starts_empty(answer: Statement) -> bool:
    return any(empty in answer.text for empty in ("= []", "= {}", "={}", "=[]", "= set()"))


def _is_near_copy(old: str, new: str) -> bool:
    old, new = ("".join(text.partition("=")[2].split()) for text in (old, new))
    if min(len(old), len(new)) < SHORTEST_COPY:
        return old == new
    one, other = ({text[at : at + 5] for at in range(len(text))} for text in (old, new))
    return 2 * len(one & other) >= NEAR_COPY * (len(one) + len(other))
