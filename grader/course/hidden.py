"""Reads solutions/SHEET.yaml: the groups of hidden cases that carry the points."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from random import Random

from grader.course.bounds import read_bounds
from grader.course.cases import (
    Arguments,
    growing_sizes,
    in_a_row,
    random_arguments,
    read_arguments,
    tiny_arguments,
)
from grader.course.generators import Generator, generator_reader
from grader.course.growth_bound import read_growth_bound
from grader.course.model import Call, Case, Group, Question, Sheet
from grader.course.public import read_type
from grader.course.sharing import sharing_twins
from grader.course.translation import translated_groups
from grader.course.worst_case import read_worst_case
from grader.course.yaml_file import Entry, read_yaml, suggestion
from grader.i18n import _
from grader.points import Points, exact, rounded
from grader.types import Signature, Type
from grader.types.containers import TupleOf

CASE_KEYS = ("cases", "all", "random", "calls", "edited", "large")
GROUP_KEYS = ("type", "from", *CASE_KEYS, "measures", "worst_case", "growth")
DROPPED_CALLS = 12  # enough for Python to give a new object the address of a dropped one
ReadGenerator = Callable[[Entry], Generator]


def read_groups(sheet: Sheet, seed: int) -> dict[Question, list[Group]]:
    """The groups of each question that is not manual. They depend on the seed alone."""
    automatic = [question for question in sheet.questions if not question.manual]
    functions = [question.name for question in automatic if question.is_function]
    fields = read_yaml(sheet.file("solutions", ".yaml")).fields(["format", *functions])
    groups, read_generator = {}, generator_reader(sheet)
    for question in automatic:
        if not (question.is_function and question.is_set):  # it has no hidden case
            value = replace(question.examples, name="value", points=question.points)
            groups[question] = [value]
            continue
        listed = fields[question.name]
        groups[question] = [
            _group(entry, sheet, question, seed, read_generator) for entry in listed.entries()
        ]
        names = [group.name for group in groups[question]]
        for at, entry in enumerate(listed.entries()):
            if names[at] in names[:at]:
                entry.fail(_("another group is called `{name}`: rename one", name=names[at]))
        total = sum(group.points for group in groups[question])
        if total != (declared := _declared(question)):
            listed.key.fail(
                _(
                    "the groups of `{name}` add up to {total} points, but {place} says {declared}: "
                    "change one or the other",
                    name=question.name,
                    total=rounded(total),
                    place=question.place,
                    declared=rounded(declared),
                )
            )
        if total != question.points:
            groups[question] = _rescaled(groups[question], question.points)
    return translated_groups(sheet, groups)


def _declared(question: Question) -> Points:
    return question.points if question.course_points is None else question.course_points


def _rescaled(groups: list[Group], points: Points) -> list[Group]:
    """In the same proportions; in equal parts if they had no points."""
    weights = [group.points or 1 for group in groups]
    return [
        replace(group, points=exact(Fraction(points) * weight / sum(weights)))
        for group, weight in zip(groups, weights, strict=True)
    ]


def _points(entry: Entry, question: Question) -> Points:
    points = entry.points()
    if _declared(question) and not points:
        entry.fail(_("a group must earn something: write points above 0, such as 1 or 0.5"))
    return points


def _group(
    entry: Entry, sheet: Sheet, question: Question, seed: int, read_generator: ReadGenerator
) -> Group:
    fields = entry.fields(("group", "points"), GROUP_KEYS)
    name = fields["group"].text()
    signature = read_type(fields["type"], sheet) if "type" in fields else question.signature
    if signature.arguments is None or len(signature.arguments) != len(question.parameters):
        fields["type"].fail(_("write a function of {n} argument(s)", n=len(question.parameters)))
    makers = _makers(fields["from"], sheet, question) if "from" in fields else {}
    sources = {at: _source(maker) for at, maker in makers.items()}
    drawn = Signature(
        tuple(sources.get(at, kind) for at, kind in enumerate(signature.arguments)),
        signature.result,
    )
    listed = fields["cases"].entries() if "cases" in fields else []
    rows = [read_arguments(case, drawn) for case in listed]
    if "all" in fields:
        with fields["all"].blame():
            rows += tiny_arguments(drawn, fields["all"].integer())
    stream = f"{seed}/{sheet.id}/{question.name}/{name}"
    rng = Random(stream)
    for each in _one_or_more(fields.get("random")):
        options = each.fields(("count", "size"), ("letters", "generator"))
        sizes = growing_sizes(options["count"].integer(1), options["size"].integer(1))
        rows += _drawn(each, sizes, drawn, rng, read_generator)
    if not rows:
        entry.fail(_("this group has no case: add `cases`, `all` or `random`"))
    calls = [Call(row) for row in rows]
    row = in_a_row(calls, fields["calls"].integer(2) if "calls" in fields else 3)
    kinds = dict(zip(question.parameters, signature.arguments, strict=True))
    bounds = question.examples.bounds + read_bounds(fields.get("measures"), signature.result, kinds)
    worst_case = None
    if "worst_case" in fields:
        worst_case = read_worst_case(fields["worst_case"], signature.result, kinds)
        bounds += (worst_case.bound,)
    if not (question.changes or question.consumes):
        calls += map(Call, sharing_twins(rows, len(listed)))
    if "edited" in fields:
        if makers:
            fields["edited"].fail(_("put `edited` in a group that has no `from`"))
        calls += [call for pair in fields["edited"].entries() for call in _edited(pair, drawn)]
    cases = [(call,) for call in calls] + row
    if question.fresh and not question.parameters:
        cases += in_a_row([Call((), dropped=True)], DROPPED_CALLS)
    rng, large = Random(f"{stream}/large"), []
    for each in _one_or_more(fields.get("large")):
        large += _large(each, drawn, rng, read_generator)
    growth = None
    if "growth" in fields:
        if makers:
            fields["growth"].fail(_("`growth` cannot go with `from`: use a generator instead"))
        growth = read_growth_bound(
            fields["growth"],
            _one_or_more(fields.get("random")) or [entry],
            lambda source, size, rng: _drawn(source, [size], drawn, rng, read_generator),
        )
        large += [(Call(rows[0]),) for rows in growth.inputs]  # giving up there is not being fast
    return Group(
        name,
        _points(fields["points"], question),
        signature,
        cases,
        bounds,
        entry.place,
        tuple(makers.items()),
        worst_case,
        large,
        growth,
    )


def _edited(pair: Entry, signature: Signature) -> list[Call]:
    if len(pair.entries()) != 2:
        pair.fail(_("write two cases: the arguments before they are changed, and after"))
    earlier, later = (read_arguments(case, signature) for case in pair.entries())
    return [Call(earlier), Call(later, earlier=earlier)]


def _one_or_more(entry: Entry | None) -> list[Entry]:
    if entry is None:
        return []
    return entry.entries() if entry.is_list() else [entry]


def _large(
    entry: Entry, signature: Signature, rng: Random, read_generator: ReadGenerator
) -> list[Case]:
    options = entry.fields((), ("cases", "sizes", "letters", "generator", "calls"))
    listed = options["cases"].entries() if "cases" in options else []
    rows = [read_arguments(case, signature) for case in listed]
    if sizes := sorted(size.integer(1) for size in _one_or_more(options.get("sizes"))):
        rows += _drawn(entry, sizes, signature, rng, read_generator)
    elif not rows or "generator" in options:
        entry.fail(_("say how large: add `sizes`, such as `sizes: [120, 1100]`"))
    calls = [Call(row) for row in rows]
    if "calls" in options:
        return in_a_row(calls, options["calls"].integer(2))
    return [(call,) for call in calls]


def _drawn(
    entry: Entry, sizes: list[int], signature: Signature, rng: Random, read_generator: ReadGenerator
) -> list[Arguments]:
    """Arguments of these sizes, from the entry's generator or else from the types."""
    options = entry.pairs()
    if "generator" in options:
        if "letters" in options:
            options["letters"].fail(_("a generator chooses its own letters: remove `letters`"))
        generator = read_generator(options["generator"])
        generator.check_repeatable(signature, rng, sizes[(len(sizes) - 1) // 2])
        return [row for size in sizes for row in generator.draw(signature, rng, size)]
    letters = options["letters"].text() if "letters" in options else ""
    with entry.blame():
        return [row for n in sizes for row in random_arguments(signature, rng, 1, n, letters)]


def _makers(entry: Entry, sheet: Sheet, question: Question) -> dict[int, Question]:
    earlier = sheet.questions[: sheet.questions.index(question)]
    usable = {each.name: each for each in earlier if each.parameters}
    makers = {}
    for parameter, name in entry.fields((), question.parameters).items():
        if name.text() not in usable:
            name.fail(
                _(
                    "name an earlier function with arguments: {fix}",
                    fix=suggestion(name.text(), usable),
                )
            )
        makers[question.parameters.index(parameter)] = usable[name.text()]
    return makers


def _source(maker: Question) -> Type:
    """What a case writes in place of the maker's result: its argument, or a list of several."""
    kinds = maker.signature.arguments or ()
    return kinds[0] if len(kinds) == 1 else TupleOf(kinds)
