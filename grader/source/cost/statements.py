"""Follows statements with sizes in place of values: assignments, branches and loops."""

from __future__ import annotations

import ast
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import reduce

from grader.source.cost import operations, paths
from grader.source.cost.growth import ONE, Growth
from grader.source.cost.sizes import Undecided, Value, either
from grader.source.cost.steps import Expressions

MOST_PASSES = 5  # over a loop, until the sizes settle


@dataclass
class Frame:
    code: ast.AST | None
    name: str
    depth: int  # how many loops were running at the call
    result: Value = field(default_factory=Value)
    again: list[list[Value]] = field(default_factory=list)  # the arguments of its calls to itself
    set_at: dict[str, int] = field(default_factory=dict)  # the depth at which each name starts over
    loops: list[int] = field(default_factory=list)  # the depths of its own loops


class Statements(Expressions):
    frames: list[Frame]

    def grown(self, value: Value, depth: int) -> Value:
        """What a value becomes when each round of the loops adds to it."""
        if not value.added:
            return value
        size = value.size + value.added * self.meter.rounds_since(depth)
        return replace(value, size=size, added=None)

    def repeat(self, rounds: Growth, once: Callable[[], None]) -> None:
        def sizes() -> object:
            return {name: each.size for name, each in self.scope.items()}, frame.result.size

        frame = self.frames[-1]
        with self.meter.within([*self.meter.loops, rounds]):
            for _pass in range(MOST_PASSES):
                before = sizes()
                with self.meter.within(self.meter.loops):
                    once()
                if sizes() == before:
                    return
        raise Undecided

    def loop(self, rounds: Growth, body: paths.Block, head: Callable[[], object]) -> None:
        def once() -> None:
            head()
            self.block(body)

        if paths.leaves(body) and not paths.holds(body, ast.Continue):
            rounds = ONE
        self.frames[-1].loops.append(len(self.meter.loops))
        self.repeat(rounds, once)
        self.frames[-1].loops.pop()

    def rounds_of(self, test: ast.expr, body: paths.Block) -> Growth:
        frame, bounds = self.frames[-1], {}
        for name, end in paths.counters(test):
            # A counter that an outer loop does not reset is shared by all its rounds.
            is_reset = frame.set_at.get(name, frame.depth) == len(self.meter.loops)
            if is_reset and paths.only_steps(body, name):
                ends = self.value(ast.Name(name)), self.value(end)
                if all(each.kind != "item" for each in ends):
                    bounds[name] = ends[0].size + ends[1].size
        if not bounds or not paths.advances(body, bounds, test) or paths.holds(body, ast.Continue):
            raise Undecided
        always = [size for name, size in bounds.items() if paths.advances(body, [name], test)]
        return reduce(Growth.least, always, sum(bounds.values(), ONE))

    def bind(self, target: ast.expr, value: Value) -> None:
        match target:
            case ast.Name(name):
                self.scope[name], self.frames[-1].set_at[name] = value, len(self.meter.loops)
            case ast.Tuple(targets) | ast.List(targets):
                is_whole = value.kind == "tuple" and len(targets) == len(value.parts)
                for at, each in enumerate(targets):
                    if isinstance(each, ast.Starred):
                        self.bind(each.value, self.tail(value))
                    else:
                        self.bind(each, value.parts[at] if is_whole else value.element)
            case ast.Subscript(whole, part) if value.is_small and not isinstance(part, ast.Slice):
                held, key = self.value(whole), self.value(part)
                if held.kind == "set":
                    operations.method(self.meter, held, "add", [key], False)
            case _:
                raise Undecided

    def assign(self, target: ast.expr, node: ast.expr) -> None:
        value, frame = self.value(node), self.frames[-1]
        used = {each.id for each in ast.walk(node) if isinstance(each, ast.Name)}
        if isinstance(target, ast.Name) and target.id in used:
            self.scope[target.id] = self.grown(value, frame.set_at.get(target.id, frame.depth))
        else:
            self.bind(target, value)

    def capture(self, pattern: ast.pattern, value: Value) -> None:
        match pattern:
            case ast.MatchAs(None, name) | ast.MatchStar(name):
                if name:
                    is_tail = isinstance(pattern, ast.MatchStar)
                    self.bind(ast.Name(name), self.tail(value) if is_tail else value)
            case ast.MatchSequence(parts):
                is_whole = value.kind == "tuple" and len(parts) == len(value.parts)
                for at, part in enumerate(parts):
                    rest = value if isinstance(part, ast.MatchStar) else value.element
                    self.capture(part, value.parts[at] if is_whole else rest)
            case ast.MatchValue() | ast.MatchSingleton():
                pass
            case _:
                raise Undecided

    def rare_in_branch(self) -> int:
        """Only the function's own loops count: a helper's usual branch is taken at each call."""
        return len(self.meter.loops) if self.frames[-1].loops else 0

    def choose(self, blocks: list[paths.Block], taken: bool | None = None) -> None:
        """`taken` is whether large arguments take the first of two blocks, if that is known."""
        names, frame = self.scope.maps[0], self.frames[-1]
        before, afters = dict(names), []
        for at, block in enumerate(blocks):
            depth = len(self.meter.loops)  # a way out is taken once
            if paths.ends_with(block, ast.Return, ast.Raise):
                depth = depth if paths.most_calls(block, frame.name) else frame.depth
            elif paths.leaves(block) and frame.loops:
                depth = frame.loops[-1]
            loops = [*self.meter.loops[:depth], *[ONE] * (len(self.meter.loops) - depth)]
            with self.meter.within(loops, self.rare_in_branch(), taken is bool(at)):
                self.block(block)
            if not paths.ends_with(block, ast.Return, ast.Raise):
                afters.append(dict(names))
            names.update(before)
        for name in {name for after in afters for name in after}:
            names[name] = either(*(after[name] for after in afters if name in after))
        if taken is not None and paths.leaves(blocks[not taken]):
            self.meter.small_only = True

    def block(self, block: paths.Block) -> None:
        for node in block:
            self.visit()
            self.statement(node)
            if paths.leaves([node]) or isinstance(node, ast.Continue):
                return

    def statement(self, node: ast.stmt) -> None:
        frame = self.frames[-1]
        match node:
            case ast.Pass() | ast.Break() | ast.Continue() | ast.Return(None):
                pass
            case ast.Expr(value) | ast.Assert(value):
                self.value(value)
            case ast.Return(ast.expr() as value):
                frame.result = either(frame.result, self.value(value))
            case ast.Assign([target], value) | ast.AnnAssign(target, _, ast.expr() as value):
                self.assign(target, value)
            case ast.Assign(targets, ast.Constant() as value):
                for each in targets:
                    self.assign(each, value)
            case ast.AugAssign(target, sign, value):
                held = self.value(target)
                if held.kind == "list" and isinstance(sign, ast.Add):
                    operations.method(self.meter, held, "extend", [self.value(value)], False)
                elif held.kind == "set":
                    raise Undecided
                else:
                    self.assign(target, ast.BinOp(target, sign, value))
            case ast.ImportFrom("collections", [ast.alias("Counter", None)]):
                self.scope["Counter"] = Value("function", builtin="Counter")
            case ast.FunctionDef(decorator_list=[]):
                self.scope[node.name] = Value("function", code=node, scope=self.scope)
            case ast.If(test) if not isinstance(test, ast.Constant):
                self.choose(paths.branches(node), self.value(test).when_large)
            case ast.Match(subject, cases):
                matched = self.value(subject)
                for case in cases:
                    self.capture(case.pattern, matched)
                    self.value(case.guard or ast.Constant(True))
                self.choose(paths.branches(node))
            case ast.For(target, source, body, orelse):
                items = self.value(source)
                if paths.lengthens(body, source):
                    raise Undecided
                self.loop(items.length, body, lambda: self.bind(target, items.element))
                self.choose([orelse, []])
            case ast.While(test, body, orelse):
                self.loop(self.rounds_of(test, body), body, lambda: self.value(test))
                self.choose([orelse, []])
            case _:
                raise Undecided
