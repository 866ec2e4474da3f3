"""What a top-level statement seems to do, judging by its shape: show, feed, change or replace."""

from __future__ import annotations

import ast
import builtins
from collections.abc import Collection, Iterator
from contextlib import suppress
from importlib import import_module

from grader.source.program import Program
from grader.source.statements import DEFINITIONS, Statement
from grader.source.traits import HARMLESS_MODULES, may_remember
from grader.source.uses import Scope

BUILT_IN = frozenset(name for name, value in vars(builtins).items() if callable(value))
SHOWING = ("print", "pprint", "display")
MOST_STEPS = 10  # from a name to the name that it was copied from, in all
MOST_FUNCTIONS = 200  # that are looked into, which bounds the depth of the search
Changed = dict[Statement, set[str]]  # the parameters that each function changes in place


def nodes(statement: Statement) -> Iterator[ast.AST]:
    return ast.walk(statement.node) if statement.node else iter(())


def calls(statement: Statement) -> list[tuple[str, ast.Call]]:
    found = [node for node in nodes(statement) if isinstance(node, ast.Call)]
    return [(call.func.id, call) for call in found if isinstance(call.func, ast.Name)]


def mentions(statement: Statement, names: Collection[str]) -> list[ast.Name]:
    found = [node for node in nodes(statement) if isinstance(node, ast.Name)]
    return [node for node in found if node.id in names and isinstance(node.ctx, ast.Load)]


def is_main_block(statement: Statement) -> bool:
    test = ast.walk(statement.node.test) if isinstance(statement.node, ast.If) else ()
    return any(isinstance(node, ast.Name) and node.id == "__name__" for node in test)


def scope_of(body: list[ast.stmt]) -> Scope:
    scope = Scope()
    with suppress(RecursionError):  # a main block may be nested without limit
        scope.visit_all(body)
    return scope


def shows(statement: Statement) -> bool:
    """Whether it prints or asserts, as only test code does."""
    if isinstance(statement.node, DEFINITIONS):
        return False
    return any(isinstance(node, ast.Assert) for node in nodes(statement)) or any(
        name in SHOWING for name, _call in calls(statement)
    )


def feeds(statement: Statement, names: Collection[str]) -> bool:
    """Whether it does more with one of these names than show it, compare it or change it."""
    if isinstance(statement.node, ast.FunctionDef):
        return any(use.word in names for use in statement.uses)
    plain: list[ast.AST] = []
    for node in nodes(statement):
        match node:
            case ast.Call(ast.Name(name), arguments) if name in SHOWING:
                plain += arguments
            case ast.Compare(left, _, others):
                plain += [left, *others]
            case ast.Expr(ast.Call(ast.Attribute(value))) | ast.Expr(value):
                plain.append(value)
            case ast.FormattedValue(value) | ast.Subscript(value, _, ast.Store()):
                plain.append(value)
    return not set(mentions(statement, names)) <= set(plain)


def borrows(statement: Statement, name: str) -> bool:
    """Whether it takes the name for a loop or a `with`, or deletes it: that is never an answer."""
    match statement.node:
        case ast.For(target):
            targets: list[ast.expr | None] = [target]
        case ast.With(items):
            targets = [item.optional_vars for item in items]
        case ast.Delete(deleted):
            targets = [each for each in deleted if isinstance(each, ast.Name)]
        case _:
            return False
    found = [node for target in targets if target for node in ast.walk(target)]
    return any(isinstance(node, ast.Name) and node.id == name for node in found)


def changed_indirectly(program: Program, statement: Statement, known: Changed) -> set[str]:
    """The variables that it changes under another name: an alias, or a function's parameter."""
    found = set()
    for name in statement.alters:
        match getattr(next(program.sources(name, statement), None), "node", None):
            case ast.Assign([ast.Name()], ast.Name(original)) if not borrows(statement, name):
                found.add(original)
    return found | _changed_by_calls(program, statement, known)


def _changed_by_calls(program: Program, caller: Statement, known: Changed) -> set[str]:
    found: set[str] = set()
    for name, call in calls(caller):
        callee = program.definition(name)
        if not callee or not isinstance(function := callee.node, ast.FunctionDef):
            continue
        if callee not in known and len(known) < MOST_FUNCTIONS:
            known[callee] = set()  # for a recursive call
            known[callee] = _changed_in(function, _changed_by_calls(program, callee, known))
        for parameter, argument in zip(function.args.args, call.args, strict=False):
            if isinstance(argument, ast.Name) and parameter.arg in known.get(callee, ()):
                found.add(argument.id)
    return found


def _changed_in(function: ast.FunctionDef, by_calls: set[str]) -> set[str]:
    """The names that it changes in place, without having made them its own first."""
    inside = list(ast.walk(function))
    grown = [node.target for node in inside if isinstance(node, ast.AugAssign)]
    names = {each.id for each in grown if isinstance(each, ast.Name)}
    own = scope_of([node for node in inside if isinstance(node, ast.Assign)]).binds
    return (scope_of(function.body).alters | names | by_calls) - own


def may_define_function(
    program: Program, statement: Statement, seen: list[Statement] | None = None
) -> bool:
    """Whether what it binds could be called: `f = cache(f)` could, `f = f(1)` could not."""
    followed = [] if seen is None else seen

    def is_function(value: ast.expr) -> bool:
        match value:
            case ast.Name(name):
                source = next(program.sources(name, statement), None)
                if not source:
                    return name in BUILT_IN or "*" in program.writers
                followed.append(source)
                return len(followed) <= MOST_STEPS and may_define_function(
                    program, source, followed
                )
            case ast.Call(ast.Name(name), arguments):
                source = next(program.sources(name, statement), None)
                if source and isinstance(source.node, ast.FunctionDef):
                    makes = name not in statement.binds and _returns_function(source)
                    return makes or any(map(is_function, arguments))
                return name not in BUILT_IN and not (source and type(source.node) is ast.ClassDef)
            case ast.Call(function, arguments):
                return isinstance(function, ast.Call) or any(map(is_function, arguments))
            case ast.IfExp(_, one, other):
                return is_function(one) or is_function(other)
            case ast.Tuple(items):
                return any(map(is_function, items))
        return isinstance(value, (ast.Lambda, ast.Attribute))

    for node in nodes(statement):
        match node:
            case ast.Assign(value=value) | ast.AnnAssign(value=ast.expr() as value):
                if is_function(value):
                    return True
            case ast.FunctionDef() | ast.ClassDef() | ast.Import() | ast.ImportFrom():
                return True
    return statement.node is None


def _returns_function(definition: Statement) -> bool:
    inner = {node.name for node in nodes(definition) if isinstance(node, ast.FunctionDef)}
    results = [node.value for node in nodes(definition) if isinstance(node, ast.Return)]
    return any(
        isinstance(each, ast.Lambda) or (isinstance(each, ast.Name) and each.id in inner)
        for each in results
    )


def starred(statement: Statement) -> set[str]:
    """The names that `from module import *` brings, for the modules that are safe to ask."""
    match statement.node:
        case ast.ImportFrom(str(name), [ast.alias("*")], 0) if name in HARMLESS_MODULES.split():
            module = import_module(name)
            return set(getattr(module, "__all__", dir(module)))
    return set()


def only_in_main_block(program: Program, names: Collection[str]) -> Iterator[tuple[int, str]]:
    """Those of these names that only an `if __name__ == "__main__":` defines, with its line."""
    for statement in program.statements:
        if isinstance(statement.node, ast.If) and is_main_block(statement):
            for name in sorted(scope_of(statement.node.body).binds.intersection(names)):
                writers = program.writers.get(name, [])
                if all(each.unanswered or each is statement for each in writers):
                    yield statement.line, name


def needed_by(program: Program, names: Collection[str]) -> set[Statement]:
    """What these names depend on, and the calls that could fill in a global of theirs."""
    found = set(program.reach(names)[0])
    state = set(filter(may_remember, found))
    for statement in program.statements:
        if statement not in found and not (statement.binds or shows(statement)):
            used = program.reach(use.word for use in statement.uses)[0]
            if not state.isdisjoint(used):
                found.update([statement, *used])
    return found
