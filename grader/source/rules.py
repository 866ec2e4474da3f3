"""A sheet's rules, checked on the code that an answer depends on."""

from __future__ import annotations

import ast
from collections.abc import Collection, Iterable
from functools import cache
from typing import NamedTuple

from grader.i18n import _
from grader.source.program import Program
from grader.source.statements import Statement
from grader.source.uses import Use


def _anywhere(names: str) -> set[str]:
    return {prefix + name for name in names.split() for prefix in ("", ".", "import ")}


IN_TEST = {"<in>"} | _anywhere("__contains__ contains")
# What each rule covers beside the name, attribute or module that it is called after.
ALSO = {
    "len": _anywhere("__len__ length_hint __length_hint__"),
    "in-test": IN_TEST,
    "in": IN_TEST | {".count", ".index"} | _anywhere("countOf indexOf"),
    "set": {"<set>"} | _anywhere("frozenset WeakSet"),
    "dict": {"<dict>"} | _anywhere("defaultdict OrderedDict Counter ChainMap UserDict"),
    "re": _anywhere("_sre sre_compile sre_parse regex fnmatch"),
}
# Ways to run code that the syntax tree does not show. Any rule forbids them.
DISGUISES = {"compile", "import importlib", "import ctypes", "import gc", ".modules"} | _anywhere(
    "eval exec getattr globals locals vars __import__ __builtins__ __dict__ __globals__"
    " __getattribute__ __subclasses__ attrgetter methodcaller f_builtins f_globals"
)


class Breach(NamedTuple):
    line: int
    reason: str


@cache
def _banned(rules: tuple[str, ...]) -> set[str]:
    return DISGUISES.union(*(_anywhere(rule) | ALSO.get(rule, set()) for rule in rules))


def find_breach(
    program: Program, names: Iterable[str], rules: tuple[str, ...], lent: Collection[str] = ()
) -> Breach | None:
    """The first forbidden thing in these answers, their helpers and their aliases."""
    if not rules:
        return None
    banned = _banned(rules)
    namesakes: Namesakes | None = None
    for statement in program.reach(names, stop=lent)[0]:
        for use in statement.uses:
            if use.word in banned:
                namesakes = namesakes or Namesakes(program)
                if not namesakes.covers(use, statement):
                    return Breach(use.line, _reason(use.word, use.line))
    return None


class Namesakes:
    """What only shares its name with a forbidden thing: one's own `len`, or a field `index`."""

    def __init__(self, program: Program) -> None:
        self.position = program.position
        self.defined: dict[str, int] = {}  # where each name is first bound
        self.deleted: set[str] = set()
        self.members: set[tuple[str, bool]] = set()  # fields and methods; whether a method
        self.itertools = {"itertools"}  # itertools.count is not list.count
        for at, statement in enumerate(program.statements):
            for name in statement.binds:
                if (name, statement) not in program.undone:
                    self.defined.setdefault(name, at)
            match statement.node:
                case ast.Delete():
                    self.deleted |= statement.alters
                case ast.Import([ast.alias("itertools")]):
                    self.itertools |= statement.binds
                case ast.ClassDef():
                    self.add_members(statement.node)

    def add_members(self, definition: ast.ClassDef) -> None:
        for node in ast.walk(definition):
            match node:
                case ast.FunctionDef(name) if not name.startswith("__"):
                    self.members.add((f".{name}", True))
                case ast.AnnAssign(ast.Name(name)) | ast.Attribute(_, name, ast.Store()):
                    self.members.add((f".{name}", False))

    def covers(self, use: Use, user: Statement) -> bool:
        if use.word.startswith("."):
            return use.owner in self.itertools or (use.word, use.called) in self.members
        if use.word in self.defined and use.word not in self.deleted:
            return use.later or self.defined[use.word] < self.position[user]
        return use.word in user.alters


def _reason(word: str, line: int) -> str:
    thing = {"<in>": _("an `in` test"), "<set>": _("a set"), "<dict>": _("a dictionary")}
    what = thing.get(word, f"`{word}`")
    if word in DISGUISES:
        return _("line {line} uses {what}, which hides code from the rules", line=line, what=what)
    return _("line {line} uses {what}, which this question forbids", line=line, what=what)
