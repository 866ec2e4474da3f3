"""Regular expressions as trees of given classes."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from itertools import count
from typing import Any

from grader.automata import Automaton, Expr, automaton_of, parse, text_of
from grader.automata.expressions import SIGNS
from grader.automata.types.language import Language
from grader.i18n import _
from grader.types.base import BadValue, Scope, Type, need, refuse
from grader.types.choices import Draw
from grader.values.printing import excerpt, literal
from grader.values.records import Record
from grader.values.wire import TooBig

ARITIES = {
    "nothing": 0,
    "epsilon": 0,
    "letter": 1,
    "star": 1,
    "plus": 1,
    "option": 1,
    "or": 2,
    "seq": 2,
}
MOST_NODES = 100_000  # shared subtrees count each time
DEEPEST = 200  # what the judge's own stack can follow


class Denotation(Language):
    def disagreement(self, word: str, accepted: bool, about: str) -> str:
        if accepted:
            return _("your expression matches {word}, and should not", word=word)
        return _("your expression does not match {word}, and should", word=word)

    def show(self, value: Any) -> str:
        return super().show(value) if isinstance(value, Automaton) else literal(value)


@dataclass(frozen=True, eq=False)  # hashable, though it holds a dict
class Expression(Denotation):
    constructors: dict[str, str]  # operator -> given class
    letter: Type

    def tree(self, expression: Expr) -> Record:
        operator, *parts = expression
        if operator not in self.constructors:
            sign = SIGNS.get(operator, operator)
            raise BadValue(_("write it without `{sign}`, which this type lacks", sign=sign))
        values = parts if operator == "letter" else [self.tree(part) for part in parts]
        return Record(self.constructors[operator], dict(zip("12", values, strict=False)))

    def expression(self, value: Any) -> Expr:
        """The tree as the kernel sees it, checked on the way."""
        operators = {name: operator for operator, name in self.constructors.items()}
        room = MOST_NODES

        def convert(node: Any, depth: int) -> Expr:
            nonlocal room
            room -= 1
            if room < 0:
                raise TooBig("size", MOST_NODES)
            if depth > DEEPEST:
                raise TooBig("depth", DEEPEST)
            if type(node) is not Record:
                refuse(node, _("an expression tree"))
            if node.name not in operators:
                refuse(node, _("an instance of {name}", name=" | ".join(operators)))
            parts = list(node.fields.values())
            if operators[node.name] == "letter":
                self.letter.check(parts[0])
                return "letter", parts[0]
            return operators[node.name], *[convert(part, depth + 1) for part in parts]

        return convert(value, 0)

    def read(self, data: Any, scope: Scope) -> Any:
        return self.tree(self.parsed(data))

    def parsed(self, data: Any) -> Expr:
        """A tree that the judge could not follow is refused now, not blamed on a student."""
        found = parse(need(data, str, _("a regular expression in quotes")))
        level = [found]
        for _depth in range(DEEPEST + 1):
            level = [part for node in level for part in node[1:] if type(part) is tuple]
            if not level:
                return found
        raise TooBig("depth")

    def operators(self, arity: int) -> list[str]:
        return [name for name in self.constructors if ARITIES[name] == arity and name != "letter"]

    def tiny(self, size: int) -> list[Any]:
        leaves: list[Expr] = [("letter", "a"), ("letter", "b")]
        by_size: list[list[Expr]] = [[], leaves + [(name,) for name in self.operators(0)]]
        for n in range(2, size + 1):
            by_size.append([(name, part) for name in self.operators(1) for part in by_size[n - 1]])
            by_size[n] += [
                (name, left, right)
                for name in self.operators(2)
                for k in range(1, n - 1)
                for left in by_size[k]
                for right in by_size[n - 1 - k]
            ]
        return list(dict.fromkeys(text_of(found) for level in by_size for found in level))

    def random(self, draw: Draw) -> Any:
        return self.tree(self.random_expression(draw))

    def random_expression(self, draw: Draw) -> Expr:
        rng = draw.rng

        def grow(size: int) -> Expr:
            if size <= 1 and rng.random() < 0.15 and self.operators(0):
                return (rng.choice(self.operators(0)),)
            if size <= 1:
                return "letter", self.letter.random(draw)
            if size == 2 or rng.random() < 0.25:
                return rng.choice(self.operators(1)), grow(size - 1)
            left = rng.randint(1, size - 2)
            return rng.choice(self.operators(2)), grow(left), grow(size - 1 - left)

        return grow(draw.size)

    def check(self, value: Any) -> None:
        self.expression(value)

    def automaton(self, value: Any) -> Automaton:
        return automaton_of(self.expression(value))

    def key(self, value: Any) -> Hashable:
        return self.expression(value)

    def describe(self, value: Any) -> str:
        return text_of(self.expression(value))

    def title(self, value: Any) -> str:
        return excerpt(self.describe(value))

    def measures(self) -> dict[str, Callable[[Any], float]]:
        def size(tree: Record) -> int:
            return 1 + sum(size(part) for part in tree.fields.values() if type(part) is Record)

        return {"size": size}

    def classes(self) -> dict[str, int]:
        return {name: ARITIES[operator] for operator, name in self.constructors.items()}


@dataclass(frozen=True)
class Numbered(Type):
    """An expression whose letters are their own positions, 1 to n. It is compared as a tree."""

    plain: Expression

    def number(self, expression: Expr) -> Record:
        positions = count(1)

        def renamed(node: Expr) -> Expr:
            if node[0] == "letter":
                return "letter", next(positions)
            return node[0], *map(renamed, node[1:])

        return self.plain.tree(renamed(expression))

    def read(self, data: Any, scope: Scope) -> Any:
        return self.number(self.plain.parsed(data))

    def tiny(self, size: int) -> list[Any]:
        return [text for text in self.plain.tiny(size) if "b" not in text]

    def random(self, draw: Draw) -> Any:
        return self.number(self.plain.random_expression(draw))

    def check(self, value: Any) -> None:
        self.plain.check(value)

    def key(self, value: Any) -> Hashable:
        return self.plain.key(value)

    def measures(self) -> dict[str, Callable[[Any], float]]:
        return self.plain.measures()

    def classes(self) -> dict[str, int]:
        return self.plain.classes()
