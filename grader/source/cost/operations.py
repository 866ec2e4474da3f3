"""What Python's own functions, methods and operators cost. Sets cost what they do on average."""

from __future__ import annotations

import ast
from functools import reduce

from grader.source.cost.growth import ONE, Growth
from grader.source.cost.sizes import COLLECTIONS, Meter, Undecided, Value, either

SET_METHODS = ("issubset", "issuperset", "union", "difference", "symmetric_difference")


def builtin(meter: Meter, name: str, args: list[Value]) -> Value:
    match name, args:
        case "len", [held]:
            return Value("number", held.length)
        case "range", [*ends] if 0 < len(ends) < 4 and all(x.kind == "number" for x in ends):
            if len(ends) > 1 and (ends[0].step_from or ends[0]) is (ends[1].step_from or ends[1]):
                raise Undecided
            if len(ends) == 3 and ends[2].size != ONE:
                raise Undecided
            size = either(*ends).size
            return meter.new("list", size, Value("number", size))
        case "enumerate", [held, *_start]:
            pair = Value("tuple", parts=(Value("number", held.length), held.element))
            return meter.new("list", held.length, pair)
        case "zip", [_first, *_others]:
            return meter.new("list", reduce(Growth.least, (each.length for each in args)))
        case "reversed", [held]:
            return meter.new("list", held.length, held.element)
        case "list" | "tuple" | "set" | "frozenset" | "Counter" | "sorted", [] | [_]:
            held = args[0] if args else Value("list")
            meter.spend(held.length * (held.length.log() if name == "sorted" else ONE))
            return meter.new(
                "set" if name in ("set", "frozenset", "Counter") else "list",
                held.length,
                held.element,
            )
        case "dict", []:
            return meter.new("set", ONE)
        case "any" | "all" | "sum" | "min" | "max", [held]:
            meter.spend(held.length)
            return Value("number", held.size * held.element.size) if name == "sum" else Value()
        case "min" | "max", [a, b] if a.is_small and b.is_small:
            return Value("number", a.size.least(b.size)) if name == "min" else either(a, b)
        case "bool" | "isinstance" | "type", _:
            return Value()
        case "abs" | "int", [number]:
            return number
        case "print", _:  # a trace may be left out of the count, as a copy may
            meter.spend_on_tail(sum((x.size for x in args if x.kind in COLLECTIONS), ONE))
            return Value()
        case "hash", _ if all(each.is_small for each in args):
            return Value()
    raise Undecided


def method(meter: Meter, held: Value, name: str, args: list[Value], at_front: bool) -> Value:
    size = held.length
    match name, args:
        case _, [other] if held.kind == "set" and name in SET_METHODS:
            meter.spend(size + other.length)
            return Value() if name.startswith("is") else meter.new("set", size + other.length)
        case ("append" | "add", [new]) | ("insert", [_, new]) if new.is_small:
            if name == "insert":
                (meter.spend_on_tail if at_front else meter.spend)(size)
            held.size += meter.rounds_since(held.depth)
        case "get", [_, *default] if held.kind == "set" and all(x.is_small for x in default):
            pass
        case "keys", []:
            return held
        case "values" | "items", []:
            return meter.new("list", size)
        case "extend", [more]:
            meter.spend(more.length)
            held.size += meter.rounds_since(held.depth) * more.length
        case "pop", [] | [_]:
            if args:
                (meter.spend_on_tail if at_front else meter.spend)(size)
            return held.element
        case "remove" | "discard" | "count" | "index", [_]:
            meter.spend(ONE if held.kind == "set" else size)
        case "sort" | "reverse", []:
            meter.spend(size * (size.log() if name == "sort" else ONE))
        case "copy", []:
            meter.spend(size)
            return meter.new(held.kind, size, held.element)
        case _:
            raise Undecided
    return Value()


def compare(meter: Meter, left: Value, sign: ast.cmpop, right: Value) -> None:
    if isinstance(sign, (ast.In, ast.NotIn)):
        meter.spend(ONE if right.kind == "set" else right.length)
    elif left.kind == right.kind == "number":
        left.limit = right.limit = left.size + right.size
    elif isinstance(sign, (ast.Is, ast.IsNot)):
        return
    elif left.kind in COLLECTIONS and right.kind in COLLECTIONS and left.element.is_small:
        meter.spend(left.size.least(right.size))
    elif not (left.is_small and right.is_small):
        raise Undecided


def when_large(left: Value, sign: ast.cmpop, right: Value) -> bool | None:
    """The outcome of a comparison between a size and a constant."""
    if not left.kind == right.kind == "number" or (left.size == ONE) == (right.size == ONE):
        return None
    holding = (ast.Gt, ast.GtE) if right.size == ONE else (ast.Lt, ast.LtE)
    return isinstance(sign, (ast.NotEq, *holding))


def combine(meter: Meter, left: Value, sign: ast.operator, right: Value) -> Value:
    kinds, size = {left.kind, right.kind}, left.size + right.size
    if kinds <= {"list", "item"} and "list" in kinds and isinstance(sign, ast.Add):
        meter.spend(left.size)
        meter.spend_on_tail(right.size)
        result = meter.new("list", size, left.element, right.element)
    elif kinds == {"set"}:
        size = left.size.least(right.size) if isinstance(sign, ast.BitAnd) else size
        size = left.size if isinstance(sign, ast.Sub) else size
        meter.spend(size)
        result = meter.new("set", size)
        result.added = left.size.least(right.size) if isinstance(sign, ast.BitOr) else None
        return result
    elif kinds == {"list", "number"} and isinstance(sign, ast.Mult):
        meter.spend(left.size * right.size)
        return meter.new("list", left.size * right.size)
    elif not kinds <= {"number", "item"}:
        raise Undecided
    elif "number" in kinds and isinstance(sign, (ast.Add, ast.Sub)):
        result = Value("number", size)
    elif kinds == {"number"} and isinstance(sign, ast.Mult):
        return Value("number", left.size * right.size)
    else:
        return Value()
    if isinstance(sign, ast.Add):
        result.added = left.size.least(right.size)
    return result
