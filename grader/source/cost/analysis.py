"""The worst-case time of a function and its helpers. It gives up on what it does not know."""

from __future__ import annotations

import ast
from collections import ChainMap
from collections.abc import Sequence
from dataclasses import replace
from functools import reduce
from typing import NamedTuple

from grader.source import Program
from grader.source.cost import operations, paths
from grader.source.cost.growth import ONE, SIZES, Growth
from grader.source.cost.sizes import Meter, Undecided, Value, either
from grader.source.cost.statements import Frame, Statements

# So that no file can hold up the run:
LONGEST = 20_000  # characters, in the function and its helpers
MOST_VISITS = 5000  # of expressions and statements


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


class Analysis(Statements):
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
            case [ast.ImportFrom("collections", names)] if name == "Counter":
                if not any(each.asname for each in names):
                    return Value("function", builtin=name)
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
        with self.meter.within(self.meter.loops):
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
