"""What holds on every path through a block, from its syntax alone."""

from __future__ import annotations

import ast
from collections.abc import Collection, Iterator, Sequence

Block = Sequence[ast.stmt]


def branches(node: ast.AST) -> list[Block]:
    if isinstance(node, ast.If):
        return [node.body, node.orelse]
    return [case.body for case in node.cases] if isinstance(node, ast.Match) else []


def ends_with(block: Block, *exits: type[ast.stmt]) -> bool:
    return any(
        isinstance(node, exits)
        or (bool(branches(node)) and all(ends_with(each, *exits) for each in branches(node)))
        for node in block
    )


def leaves(block: Block) -> bool:
    return ends_with(block, ast.Return, ast.Raise, ast.Break)


def holds(block: Block, kind: type[ast.AST]) -> bool:
    return any(isinstance(part, kind) for node in block for part in ast.walk(node))


def lengthens(block: Block, held: ast.expr) -> bool:
    name = ast.unparse(held)
    ways = (f"{name}.append(", f"{name}.extend(", f"{name}.insert(", f"{name} += ")
    nodes = (part for node in block for part in ast.walk(node))
    changes = (each for each in nodes if isinstance(each, (ast.Expr, ast.AugAssign)))
    return any(ast.unparse(each).startswith(ways) for each in changes)


def most_calls(nodes: Sequence[ast.AST], name: str) -> int:
    """How often one path may call this function; in a loop, more than once."""
    most = so_far = 0
    for node in nodes:
        if isinstance(node, (ast.If, ast.Match)):
            so_far += most_calls([node.test if isinstance(node, ast.If) else node.subject], name)
            counts = [(most_calls(b, name), ends_with(b, ast.Return)) for b in branches(node)]
            most = max(most, so_far + max(count for count, _returns in counts))
            so_far += max((count for count, returns in counts if not returns), default=0)
        elif isinstance(node, ast.IfExp):
            so_far += most_calls([node.test], name)
            so_far += max(most_calls([way], name) for way in (node.body, node.orelse))
        elif isinstance(node, ast.Name):
            so_far += node.id == name
        else:
            repeats = isinstance(node, (ast.For, ast.While)) or hasattr(node, "generators")
            so_far += most_calls(list(ast.iter_child_nodes(node)), name) * (1 + repeats)
    return max(most, so_far)


def returns_list(node: ast.AST, lists: Collection[str]) -> bool:
    """Whether some path plainly returns a list, or one of these names."""
    match node:
        case ast.Return(ast.expr() as value):
            return returns_list(value, lists)
        case ast.IfExp(_, body, orelse):
            return returns_list(body, lists) or returns_list(orelse, lists)
        case ast.Name(name):
            return name in lists
    inner = (each for block in branches(node) for each in block)
    return isinstance(node, ast.List) or any(returns_list(each, lists) for each in inner)


def is_tail(node: ast.expr) -> bool:
    return ast.unparse(node) in ("1:", ":-1", "1::")


def stepped(node: ast.AST) -> tuple[str, str]:
    """The name that this statement moves by one step, and which way."""
    match node:
        case ast.AugAssign(ast.Name(name), ast.Add() | ast.Sub() as sign, ast.Constant(1)):
            return name, type(sign).__name__
        case ast.Assign([ast.Name(name)], ast.BinOp(ast.Name(old), sign, ast.Constant(1))):
            if name == old and isinstance(sign, (ast.Add, ast.Sub)):
                return name, type(sign).__name__
        case ast.Assign([ast.Name(name)], ast.Subscript(ast.Name(old), part)):
            if name == old and is_tail(part):
                return name, "Sub"
        case ast.Assign([ast.Tuple([_, ast.Starred(ast.Name(name))])], ast.Name(old)):
            if name == old:
                return name, "Sub"
    if isinstance(node, (ast.Expr, ast.Assign)):
        match node.value:
            case ast.Call(ast.Attribute(ast.Name(name), "pop")):
                return name, "Sub"
    return "", ""


def stops(node: ast.stmt, test: ast.expr) -> bool:
    """Whether it sets a flag so that the test of a `while` fails."""
    match node:
        case ast.Assign([ast.Name(flag)], ast.Constant(bool(value))):
            is_and = isinstance(test, ast.BoolOp) and isinstance(test.op, ast.And)
            parts = test.values if isinstance(test, ast.BoolOp) and is_and else [test]
            failing = ("not " * value + flag, f"{flag} == {not value}", f"{flag} != {value}")
            return any(ast.unparse(part) in failing for part in parts)
    return False


def advances(block: Block, names: Collection[str], test: ast.expr) -> bool:
    """Whether each path moves one of these names, or leaves the loop."""
    return any(
        stepped(node)[0] in names
        or leaves([node])
        or stops(node, test)
        or (bool(branches(node)) and all(advances(each, names, test) for each in branches(node)))
        for node in block
    )


def only_steps(block: Block, name: str) -> bool:
    """Whether all that happens to this name is steps, always the same way."""
    nodes = [part for node in block for part in ast.walk(node)]
    ways = [way for moved, way in map(stepped, nodes) if moved == name]
    changes = 0
    for node in nodes:
        match node:
            case ast.Name(found, ast.Store()) | ast.Attribute(ast.Name(found)) if found == name:
                changes += 1
    return len(set(ways)) == 1 and changes == len(ways)


def counters(test: ast.expr) -> Iterator[tuple[str, ast.expr]]:
    """The names that may end a `while`, each with what it is compared with."""
    match test:
        case ast.BoolOp(ast.And(), parts):
            for part in parts:
                yield from counters(part)
        case ast.Name(name) | ast.Call(ast.Name("len"), [ast.Name(name)]):
            yield name, test
        case ast.Compare(left, [ast.Lt() | ast.LtE() | ast.Gt() | ast.GtE() | ast.NotEq()], [end]):
            yield from ((name, end) for name, _itself in counters(left))
            yield from ((name, left) for name, _itself in counters(end))
