"""All that the engine is told about automata: the commands hand it in."""

from __future__ import annotations

from typing import Any

from grader.automata.notation import read_automaton
from grader.automata.types import (
    fragments,
    graphs,
    linked,
    linked_dfa,
    patterns,
    tabular,
    trees,
    vect,
)
from grader.i18n import _
from grader.types.base import BadValue, Type, need
from grader.types.signature import BUILT_IN, Subject


def _expression(data: Any, subject: Subject) -> Type:
    if "position" in need(data, dict, _("a mapping from operators to classes")):
        lettered = {"letter" if key == "position" else key: name for key, name in data.items()}
        _expression(lettered, subject)
        return trees.Numbered(trees.Expression(lettered, BUILT_IN["positive"]))
    for operator, name in data.items():
        need(name, str, _("the name of a class"))
        if operator not in trees.ARITIES:
            raise BadValue(
                _(
                    "replace `{operator}` by one of {names}",
                    operator=operator,
                    names=", ".join(trees.ARITIES),
                )
            )
    if missing := {"letter", "or", "seq", "star"} - set(data):
        raise BadValue(_("name a class for {names}", names=", ".join(sorted(missing))))
    return trees.Expression(data, BUILT_IN["char"])


def _automaton(data: Any, subject: Subject) -> Type:
    match data:
        case {"class": str(name), "kind": kind, **others} if kind in tabular.KINDS:
            if others == {"states": "any"}:
                return tabular.Tabular(name, kind, state=tabular.NamedState())
            if others in ({}, {"exact": True}, {"exact": False}):
                return tabular.Tabular(name, kind, others.get("exact") is True)
    kinds = _(" or ").join(tabular.KINDS)
    raise BadValue(
        _(
            "write an automaton as {{class: Name, kind: {kinds}}}, perhaps with `exact` or "
            "with `states: any`",
            kinds=kinds,
        )
    )


AUTOMATA = Subject(
    names={
        "state": graphs.State(),
        "label": graphs.Label(),
        "letter": graphs.Label(epsilon=False),
        "silent": graphs.Label(letters=False),
        "pattern": patterns.Pattern(),
        "regex": patterns.Regex(),
        "separator": tabular.Separator(),
        "nfa_state": linked.NfaState(),
        "nfa": linked.Nfa(),
        "fragment": fragments.Fragment(),
        "thompson_fragment": fragments.ThompsonFragment(),
        "dfa": linked_dfa.Dfa(),
    },
    postfix={"vect": vect.Vect, "graph": graphs.graph_of},
    definitions={"automaton": _automaton, "expression": _expression},
    read_figure=read_automaton,
)
