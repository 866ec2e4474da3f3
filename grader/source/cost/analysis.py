"""The worst-case time of a function and its helpers. It gives up on what it does not know."""

from __future__ import annotations

import ast
from collections import ChainMap
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import NamedTuple

from grader.source import Program
from grader.source.cost import operations, paths
from grader.source.cost.growth import ONE, SIZES, Growth
from grader.source.cost.sizes import Meter, Undecided, Value, either
from grader.source.cost.steps import Expressions

# So that no file can hold up the run:
LONGEST = 20_000  # characters, in the function and its helpers
MOST_VISITS = 5000  # of expressions and statements
MOST_PASSES = 5  # over a loop, until the sizes settle


class Estimate(NamedTuple):
    """The worst case lies between the two."""

    least: Growth
    most: Growth


def estimates(program: Program, name: str, sized: Sequence[bool]) -> list[Estimate]:
    """One for each way to count a list's tail, or none. `sized` says which arguments are lists."""
    if sum(len(each.text) for each in program.reach([name])[0]) > LONGEST:
        return []
    found = []
    for free_tails in (True, False):
        analysis, sizes = Analysis(program, Meter(free_tails)), iter(SIZES)
        args = [Value("list", next(sizes)) if is_list else Value() for is_list in sized]
        try:
            analysis.apply(analysis.value(ast.Name(name)), args)
        except (Undecided, RecursionError):
            return []
        found.append(Estimate(analysis.meter.sure, analysis.meter.total))
    return list(dict.fromkeys(found))


@dataclass
class Frame:
    code: ast.AST | None
    name: str
    depth: int  # how many loops were running at the call
    result: Value = field(default_factory=Value)
    again: list[list[Value]] = field(default_factory=list)  # the arguments of its calls to itself
    set_at: dict[str, int] = field(default_factory=dict)  # the depth at which each name starts over
    loops: list[int] = field(default_factory=list)  # the depths of its own loops


class Analysis(Expressions):
    def __init__(self, program: Program, meter: Meter) -> None:
        self.program, self.meter, self.scope = program, meter, ChainMap()
        self.frames = [Frame(None, "", 0)]
        self.visits = 0

    def visit(self) -> None:
        self.visits += 1
        if self.visits > MOST_VISITS:
            raise Undecided

    def lookup(self, name: str) -> Value | None:
        if name in self.scope:
            return self.scope[name]
        match [each.node for each in self.program.sources(name)]:
            case []:
                return None
            case [ast.Assign([ast.Name()], ast.Name(other))] if other not in self.scope:
                return self.lookup(other) or Value("function", builtin=other)
            case [ast.FunctionDef(decorator_list=[]) | ast.Assign(value=ast.Lambda()) as node]:
                code = node.value if isinstance(node, ast.Assign) else node
                assert isinstance(code, (ast.FunctionDef, ast.Lambda))
                return Value("function", code=code)
        raise Undecided

    def apply(self, function: Value, args: list[Value]) -> Value:
        if function.builtin:
            return operations.builtin(self.meter, function.builtin, args)
        code, caller = function.code, self.frames[-1]
        if not code or any(frame.code is code for frame in self.frames[:-1]):
            raise Undecided
        names, defaults = [each.arg for each in code.args.args], code.args.defaults
        missing = len(names) - len(args)
        if not 0 <= missing <= len(defaults):
            raise Undecided
        args = args + [self.value(each) for each in defaults[len(defaults) - missing :]]
        if caller.code is code:
            caller.again.append(args)
            return replace(caller.result, added=None)
        body = code.body if isinstance(code, ast.FunctionDef) else [ast.Return(code.body)]
        frame = Frame(code, getattr(code, "name", ""), len(self.meter.loops))
        args = [replace(each, limit=None) if each.kind == "number" else each for each in args]
        start = dict(zip(names, args, strict=True))
        lists = [name for name, each in start.items() if each.kind == "list"]
        if paths.most_calls(body, frame.name) and any(paths.returns_list(x, lists) for x in body):
            frame.result = self.meter.new("list", ONE)  # what its call to itself first gives
        outer, self.scope = self.scope, function.scope.new_child(dict(start))
        self.frames.append(frame)
        self.block(body)
        if frame.again:
            self.recursion(body, start)
        self.frames.pop()
        self.scope = outer
        return frame.result

    def recursion(self, body: paths.Block, start: dict[str, Value]) -> None:
        """A function that calls itself once, a step further along an argument, is a loop."""
        frame = self.frames[-1]
        if paths.most_calls(body, frame.name) != 1:
            raise Undecided
        bounds = {
            at: size
            for at, old in enumerate(start.values())
            if (size := old.size if old.kind == "list" else old.limit)
            and all(args[at] is old or args[at].step_from is old for args in frame.again)
        }
        moved = [{at for at in bounds if args[at].step_from} for args in frame.again]
        if not all(moved):
            raise Undecided
        always = [bounds[at] for at in set.intersection(*moved)]
        total = sum((bounds[at] for at in set.union(*moved)), ONE)

        def one_call() -> None:
            for at, name in enumerate(start):
                new = either(start[name], *(args[at] for args in frame.again))
                self.scope[name] = self.grown(new, frame.depth)
            frame.result = self.grown(frame.result, frame.depth)
            self.block(body)

        self.repeat(reduce(Growth.least, always, total), one_call)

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
            case ast.Subscript(_, part) if value.is_small and not isinstance(part, ast.Slice):
                self.value(target)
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

    def choose(self, blocks: list[paths.Block]) -> None:
        names, frame = self.scope.maps[0], self.frames[-1]
        before, afters = dict(names), []
        for block in blocks:
            depth = len(self.meter.loops)  # a way out is taken once
            if paths.ends_with(block, ast.Return, ast.Raise):
                depth = depth if paths.most_calls(block, frame.name) else frame.depth
            elif paths.leaves(block) and frame.loops:
                depth = frame.loops[-1]
            loops = [*self.meter.loops[:depth], *[ONE] * (len(self.meter.loops) - depth)]
            with self.meter.within(loops, self.rare_in_branch()):
                self.block(block)
            if not paths.ends_with(block, ast.Return, ast.Raise):
                afters.append(dict(names))
            names.update(before)
        for name in {name for after in afters for name in after}:
            names[name] = either(*(after[name] for after in afters if name in after))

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
            case ast.FunctionDef(decorator_list=[]):
                self.scope[node.name] = Value("function", code=node, scope=self.scope)
            case ast.If(test) if not isinstance(test, ast.Constant):
                self.value(test)
                self.choose(paths.branches(node))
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
