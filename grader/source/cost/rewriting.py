"""Rewrites code so that Python's own operations are counted, by `sandbox/work.py`."""

from __future__ import annotations

import ast
import warnings
from collections.abc import Sequence
from functools import lru_cache

TOOL = "_work_"  # the name under which the code finds the counter
LONGEST = 20_000  # characters, in a function and its helpers: no file may hold up the run
# The functions of `operator` whose names are not those of the syntax tree, in lower case.
OPERATORS = {"Mult": "mul", "Div": "truediv", "MatMult": "matmul", "BitOr": "or_"}
OPERATORS |= {"BitAnd": "and_", "BitXor": "xor", "NotEq": "ne", "LtE": "le", "GtE": "ge"}
TAILS = ("1:", ":-1", "1::")


@lru_cache(maxsize=500)
def rewritten(own: Sequence[str], lent: str = "", lent_names: Sequence[str] = ()) -> str | None:
    """These statements, to be run again over the loaded file. Lent code has a scope of its own."""
    if sum(map(len, own)) > LONGEST:
        return None
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            body = [node for text in own for node in ast.parse(text).body]
        # A class must stay the one that the arguments are made of.
        body = [x for x in body if not isinstance(x, (ast.ClassDef, ast.Import, ast.ImportFrom))]
        if names := ", ".join(lent_names):
            frame = ast.parse(f"def _lent_(): return {names}\n{names} = _lent_()").body
            code = [x for x in ast.parse(lent).body if getattr(x, "module", "") != "__future__"]
            assert isinstance(frame[0], ast.FunctionDef)
            frame[0].body[:0] = code
            body = frame + body
        return ast.unparse(ast.fix_missing_locations(_Rewriter().visit(ast.Module(body, []))))
    except (RecursionError, SyntaxError, ValueError):
        return None


def _through(method: str, *args: ast.expr) -> ast.expr:
    return ast.Call(ast.Attribute(ast.Name(TOOL), method), list(args), [])


def _name(sign: ast.AST, in_place: bool = False) -> ast.expr:
    name = OPERATORS.get(type(sign).__name__, type(sign).__name__.lower())
    return ast.Constant("i" + name.rstrip("_") if in_place else name)


class _Rewriter(ast.NodeTransformer):
    def visit(self, node: ast.AST) -> ast.AST:
        if isinstance(node, ast.pattern):
            return node
        self.generic_visit(node)
        if isinstance(node, ast.expr):
            return _expression(node)
        match node:
            case ast.AugAssign(ast.Name(name) as target, sign, value):
                value = _through("combine", _name(sign, in_place=True), ast.Name(name), value)
                return ast.Assign([target], value)
            case ast.AugAssign():
                node.value = _through("doubt", node.value)
            case ast.Assign([ast.Tuple(targets) | ast.List(targets)]):
                if any(isinstance(each, ast.Starred) for each in targets):
                    node.value = _through("tail", node.value)
            case ast.match_case(pattern):
                for part in ast.walk(pattern):
                    if isinstance(part, ast.MatchStar) and part.name:
                        counted = ast.List([_through("tail", ast.Name(part.name))])
                        node.guard = ast.BoolOp(ast.And(), [counted, node.guard or ast.Constant(1)])
        return node


def _expression(node: ast.expr) -> ast.expr:
    match node:
        case ast.Call():
            node.func = _through("function", node.func)
        case ast.BinOp(left, sign, right):
            return _through("combine", _name(sign), left, right)
        case ast.Compare(left, [ast.In() | ast.NotIn() as sign], [right]):
            found = _through("holds", left, right)
            return found if isinstance(sign, ast.In) else ast.UnaryOp(ast.Not(), found)
        case ast.Compare(_, [ast.Is() | ast.IsNot()]) | ast.Compare(_, _, [ast.Constant()]):
            pass
        case ast.Compare(left, [sign], [right]):
            return _through("compare", _name(sign), left, right)
        case ast.Compare():
            node.comparators = [_through("doubt", each) for each in node.comparators]
        case ast.Subscript(_, ast.Slice() as part, ast.Load()):
            return _through("tail" if ast.unparse(part) in TAILS else "whole", node)
        case ast.Subscript(_, ast.Slice(), _):
            node.value = _through("doubt", node.value)
        case ast.Subscript(_, part, ast.Del()) if ast.unparse(part) != "-1":
            node.value = _through("tail" if ast.unparse(part) == "0" else "doubt", node.value)
        case ast.List([_, *_, ast.Starred(ast.Call(ast.Attribute(_, "whole") as counter))]):
            counter.attr = "tail"  # [x, *e]
        case ast.Starred(_, ast.Load()) | ast.YieldFrom():
            node.value = _through("whole", node.value)
        case ast.FormattedValue():
            node.value = _through("tail", node.value)
    return node
