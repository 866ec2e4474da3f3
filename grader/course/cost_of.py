"""Reads `cost_of`, which makes a question ask for the complexity of an earlier answer."""

from __future__ import annotations

from dataclasses import replace

from grader.course.model import CostOf, Question, Sheet
from grader.course.yaml_file import Entry, suggestion
from grader.i18n import _
from grader.source.cost.formulas import Cost
from grader.source.cost.growth import SIZES
from grader.types import Signature
from grader.types.containers import ListOf
from grader.types.scalars import String


def with_cost_of(question: Question, fields: dict[str, Entry], sheet: Sheet) -> Question:
    if "cost_of" not in fields:
        if "reworded" in fields:
            fields["reworded"].fail(_("`reworded` goes with `cost_of`: add that, or remove this"))
        return question
    entry = fields["cost_of"]
    functions = {each.name: each for each in sheet.questions if each.is_function}
    if (name := entry.text()) not in functions:
        entry.fail(
            _(
                "`{name}` is not an earlier function: {fix}",
                name=name,
                fix=suggestion(name, list(functions)),
            )
        )
    if fields["type"].text() != "string" or question.manual:
        entry.fail(_("a complexity is answered in text: write `type: string`, without `manual`"))
    function = functions[name]
    kinds = zip(function.parameters, function.signature.arguments or (), strict=True)
    sized = tuple(each for each, kind in kinds if isinstance(kind, (ListOf, String)))
    if not 0 < len(sized) <= len(SIZES):
        entry.fail(
            _(
                "`{name}` must take one or two lists or strings: use `manual: true` instead",
                name=name,
            )
        )
    old: tuple[str, ...] = ()
    new: tuple[str, ...] = ()
    if "reworded" in fields:
        texts = fields["reworded"].fields(("from", "to"), ())
        old, new = _pieces(texts["from"]), _pieces(texts["to"])
    signature = Signature(None, Cost(sized))
    return replace(
        question,
        signature=signature,
        examples=replace(question.examples, signature=signature),
        cost_of=CostOf(function, sized, (old, new)),
    )


def _pieces(entry: Entry) -> tuple[str, ...]:
    return entry.texts() if entry.is_list() else (entry.text(),)
