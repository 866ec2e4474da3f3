"""Follows expressions with sizes in place of values, and counts their steps."""

from __future__ import annotations

import ast
from abc import ABC, abstractmethod
from collections import ChainMap

from grader.source.cost import operations
from grader.source.cost.growth import ONE
from grader.source.cost.paths import is_tail
from grader.source.cost.sizes import Meter, Undecided, Value, either


def _joined(decisive: bool, outcomes: set[bool | None]) -> bool | None:
    if decisive in outcomes:
        return decisive
    return None if None in outcomes else not decisive


class Expressions(ABC):
    meter: Meter
    scope: ChainMap[str, Value]

    @abstractmethod
    def lookup(self, name: str) -> Value | None:
        """None for a name that the file does not define."""

    @abstractmethod
    def apply(self, function: Value, args: list[Value]) -> Value: ...

    @abstractmethod
    def bind(self, target: ast.expr, value: Value) -> None: ...

    @abstractmethod
    def visit(self) -> None: ...

    def value(self, node: ast.expr) -> Value:
        self.visit()
        match node:
            case ast.Constant(constant):
                return Value("number" if type(constant) is int else "item")
            case ast.Name(name) if found := self.lookup(name):
                return found
            case ast.Tuple(items) if not any(isinstance(each, ast.Starred) for each in items):
                return Value("tuple", parts=tuple(map(self.value, items)))
            case ast.List(items) | ast.Tuple(items) | ast.Set(items):
                return self.display("set" if isinstance(node, ast.Set) else "list", items)
            case ast.UnaryOp(sign, operand):
                found = self.value(operand)
                opposite = None if found.when_large is None else not found.when_large
                return Value(when_large=opposite) if isinstance(sign, ast.Not) else found
            case ast.BoolOp(connective, parts):
                return self.first_that_is(isinstance(connective, ast.Or), parts)
            case ast.IfExp(test, body, orelse):
                taken = self.value(test).when_large
                ways = self.in_branch(body, taken is False), self.in_branch(orelse, taken is True)
                return either(*ways)
            case ast.Compare(left, signs, others):
                values = [self.value(each) for each in (left, *others)]
                links = list(zip(values, signs, values[1:], strict=False))
                for link in links:
                    operations.compare(self.meter, *link)
                outcomes = {operations.when_large(*link) for link in links}
                return Value(when_large=_joined(False, outcomes))
            case ast.BinOp(left, operator, right):
                first = self.value(left)
                result = operations.combine(self.meter, first, operator, self.value(right))
                if result.kind == "number" and ast.unparse(node).endswith((" + 1", " - 1")):
                    result.step_from = first
                return result
            case ast.Subscript(whole, part):
                return self.part_of(self.value(whole), part)
            case ast.ListComp(item, loops) | ast.GeneratorExp(item, loops):
                return self.comprehension(item, loops)
            case ast.SetComp(item, loops):
                return self.meter.new("set", self.comprehension(item, loops).size)
            case ast.Dict([], []):
                return self.meter.new("set", ONE)
            case ast.DictComp(key, item, loops):
                return self.meter.new("set", self.comprehension(ast.Tuple([key, item]), loops).size)
            case ast.JoinedStr(pieces):
                shown = [self.value(x.value) for x in pieces if isinstance(x, ast.FormattedValue)]
                return operations.builtin(self.meter, "print", shown)
            case ast.Lambda():
                return Value("function", code=node, scope=self.scope)
            case ast.Call(function, args, []):
                return self.call(function, args)
        raise Undecided

    def first_that_is(self, decisive: bool, parts: list[ast.expr]) -> Value:
        """An `or` stops at True, an `and` at False."""
        values: list[Value] = []
        for part in parts:
            is_over = any(each.when_large is decisive for each in values)
            with self.meter.within(self.meter.loops, small_only=is_over):
                values.append(self.value(part))
        outcome = _joined(decisive, {each.when_large for each in values})
        result = either(*values)
        return Value(when_large=outcome) if result.kind == "item" else result

    def in_branch(self, node: ast.expr, small_only: bool) -> Value:
        with self.meter.within(self.meter.loops, self.rare_in_branch(), small_only):
            return self.value(node)

    @abstractmethod
    def rare_in_branch(self) -> int: ...

    def display(self, kind: str, items: list[ast.expr]) -> Value:
        result = self.meter.new(kind, ONE)
        for item in items:
            if isinstance(item, ast.Starred):
                size = self.value(item.value).length
                is_cons = kind == "list" and item is items[-1] and len(items) > 1
                (self.meter.spend_on_tail if is_cons else self.meter.spend)(size)
                result.size, result.added = result.size + size, result.size.least(size)
            elif not self.value(item).is_small:
                raise Undecided
        return result

    def tail(self, whole: Value) -> Value:
        self.meter.spend_on_tail(whole.length)
        result = self.meter.new("list", whole.length, whole.element)
        result.step_from = whole
        return result

    def part_of(self, whole: Value, part: ast.expr) -> Value:
        if not isinstance(part, ast.Slice):
            self.value(part)
            return Value() if whole.kind == "set" else whole.element
        if is_tail(part):
            return self.tail(whole)
        start, end = (each and self.value(each) for each in (part.lower, part.upper))
        if part.step and ast.unparse(part.step) != "-1":
            raise Undecided
        if (start and end) or any(each and each.size == ONE for each in (start, end)):
            raise Undecided  # it may be short
        self.meter.spend(whole.length)
        return self.meter.new("list", whole.length, whole.element)

    def comprehension(self, item: ast.expr, loops: list[ast.comprehension]) -> Value:
        outer, self.scope = self.scope, self.scope.new_child()
        source = self.value(loops[0].iter)
        with self.meter.within([*self.meter.loops, source.length]):
            self.bind(loops[0].target, source.element)
            for test in loops[0].ifs:
                self.value(test)
            with self.meter.within(self.meter.loops, len(self.meter.loops) * bool(loops[0].ifs)):
                inner = self.comprehension(item, loops[1:]) if loops[1:] else None
                element = inner.element if inner else self.value(item)
        self.scope = outer
        return self.meter.new("list", source.length * (inner.size if inner else ONE), element)

    def call(self, function: ast.expr, nodes: list[ast.expr]) -> Value:
        args = [self.value(each) for each in nodes]
        if isinstance(function, ast.Attribute):
            place = ast.unparse(nodes[0]) if nodes else ""
            args = [] if (function.attr, place) == ("pop", "-1") else args
            held = self.value(function.value)
            return operations.method(self.meter, held, function.attr, args, place == "0")
        if not isinstance(function, ast.Name) or self.lookup(function.id):
            return self.apply(self.value(function), args)
        if function.id in ("map", "filter") and len(args) == 2:
            with self.meter.within([*self.meter.loops, args[1].length]):
                element = self.apply(args[0], [args[1].element])
            return self.meter.new("list", args[1].length, element)
        return operations.builtin(self.meter, function.id, args)
