"""A sheet's rules, checked on the code that an answer depends on."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from functools import cache
from typing import NamedTuple

from grader.i18n import _
from grader.source.program import Program


def _anywhere(names: str) -> set[str]:
    return {prefix + name for name in names.split() for prefix in ("", ".", "import ")}


# What each rule covers beside the name, attribute or module that it is called after.
ALSO = {
    "len": _anywhere("__len__ length_hint __length_hint__"),
    "in": {"<in>", ".count", ".index"} | _anywhere("__contains__ contains countOf indexOf"),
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
    for statement in program.reach(names, stop=lent)[0]:
        for use in statement.uses:
            if use.word in banned:
                sources = program.sources_of(use, statement)
                if not sources or use.word not in sources[0].binds:  # else the student's own
                    return Breach(use.line, _reason(use.word, use.line))
    return None


def _reason(word: str, line: int) -> str:
    thing = {"<in>": _("an `in` test"), "<set>": _("a set"), "<dict>": _("a dictionary")}
    what = thing.get(word, f"`{word}`")
    if word in DISGUISES:
        return _("line {line} uses {what}, which hides code from the rules", line=line, what=what)
    return _("line {line} uses {what}, which this question forbids", line=line, what=what)
