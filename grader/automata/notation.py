"""Automata as text, such as "1 -a-> 2 -ε-> 3, accept 3"."""

from __future__ import annotations

import re
from typing import Any

from grader.automata import Automaton, Edge
from grader.i18n import _
from grader.types.base import BadValue

TOKEN = re.compile(
    r"\s*(?:-(?P<letter>\\ε|.)->|(?P<state>-?\d+)|(?P<word>start|accept|initial|final|,))",
    re.DOTALL,
)
FRENCH = {"initial": "start", "final": "accept"}  # as French feedback writes them


def read_automaton(data: Any) -> Automaton:
    """Without `start`, the first state named is the initial one."""
    text = str(data).strip() if type(data) in (str, int) else ""
    lists: dict[str, list[int]] = {"start": [], "accept": [], ",": []}
    states: list[int] = []
    edges: list[Edge] = []
    clause, letter, at = ",", "", 0
    while (token := TOKEN.match(text, at)) and (token["state"] or not letter):
        at = token.end()
        if token["state"]:
            if letter and states:
                read = None if letter == "ε" else letter[-1]
                edges.append((states[-1], read, int(token["state"])))
            states.append(int(token["state"]))
            lists[clause].append(states[-1])
        clause, letter = FRENCH.get(token["word"], token["word"]) or clause, token["letter"] or ""
    if at < len(text) or letter or not states:
        raise BadValue(
            _('write an automaton such as "1 -a-> 2, accept 2" in place of {data!r}', data=data)
        )
    return Automaton(
        list(dict.fromkeys(states)), lists["start"] or states[:1], lists["accept"], edges
    )
