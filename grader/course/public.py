"""Reads exercises/SHEET.yaml: questions, rules, hints and public examples."""

from __future__ import annotations

from dataclasses import asdict, replace
from itertools import chain
from keyword import iskeyword
from pathlib import Path

from grader.course.bounds import read_bounds
from grader.course.cases import in_a_row, read_arguments
from grader.course.checks import check_reader
from grader.course.cost_of import with_cost_of
from grader.course.model import UNKNOWN, Call, Group, Question, Sheet
from grader.course.named_types import read_types
from grader.course.translation import translated_sheet
from grader.course.yaml_file import Entry, read_text, read_yaml, suggestion
from grader.i18n import _
from grader.limits import Limits
from grader.slips import why_unreadable
from grader.source import Program
from grader.types import Signature, Subject, read_signature
from grader.types.containers import TupleOf
from grader.types.raising import Raising
from grader.types.scalars import Signed

SHEET_KEYS = ("title", "order", "negatives", "types", "figures", "forbid", "limits")
QUESTION_KEYS = (
    *("check", "plausible", "unmarked_examples", "cost_of", "reworded", "contested"),
    *("hints", "examples", "manual", "forbid", "changes", "consumes", "fresh", "measures"),
    "limits",
)
SHEET_LIMITS = ("statement", "memory", "output", "size", "depth", "recursion", "file")


def sheet_fields(root: Path, sheet_id: str) -> dict[str, Entry]:
    path = root / "exercises" / f"{sheet_id}.yaml"
    return read_yaml(path).fields(("format", "questions"), SHEET_KEYS)


def question_fields(entry: Entry) -> dict[str, Entry]:
    return entry.fields(("id", "name", "type", "points"), QUESTION_KEYS)


def order_of(fields: dict[str, Entry]) -> int:
    return fields["order"].integer() if "order" in fields else 100


def sheet_limits(fields: dict[str, Entry]) -> Limits:
    return _limits(fields.get("limits"), Limits(), ("steps", "time", "wall", *SHEET_LIMITS))


def names_of(fields: dict[str, Entry]) -> tuple[str, ...]:
    return fields["name"].texts() if fields["name"].is_list() else (fields["name"].text(),)


def read_sheet(root: Path, sheet_id: str, subject: Subject, stub: Path | None = None) -> Sheet:
    fields = sheet_fields(root, sheet_id)
    stub_text = read_text(stub or root / "exercises" / f"{sheet_id}.py")
    program = Program.read(stub_text)
    listed = map(question_fields, fields["questions"].entries())
    asked = {name for each in listed for name in names_of(each)}
    if "negatives" in fields and fields["negatives"].flag():
        subject = subject.naming("int", Signed())
    sheet = Sheet(
        id=sheet_id,
        root=root,
        title=fields["title"].text() if "title" in fields else sheet_id,
        order=order_of(fields),
        questions=[],
        types=read_types(fields.get("types"), subject, program, asked),
        limits=sheet_limits(fields),
        stub=program,
        stub_text=stub_text,
    )
    for entry in fields["figures"].pairs().values() if "figures" in fields else ():
        with entry.blame():
            sheet.figures[entry.key.text()] = subject.read_figure(entry.text())
    read_check = check_reader(sheet)
    for entry in fields["questions"].entries():
        question = _question(entry, sheet, _rules(fields))
        question = with_cost_of(question, question_fields(entry), sheet)
        if named := question_fields(entry).get("check"):
            if question.manual or question.cost_of:
                named.fail(_("`manual` and `cost_of` leave nothing to check: remove `check`"))
            question = replace(question, check=read_check(named))
        if named := question_fields(entry).get("plausible"):
            calls = [*question.unmarked_examples, *chain(*question.examples.cases)]
            is_known = question.check or any(call.expected is not UNKNOWN for call in calls)
            if is_known or question.manual or question.cost_of:
                named.fail(_("this is for results that nothing else judges: remove `plausible`"))
            question = replace(question, plausible=read_check(named))
        for other in sheet.questions:
            if other.id == question.id or set(other.names) & set(question.names):
                entry.fail(_("question {id} has the same id or name: change one", id=other.id))
        sheet.questions.append(question)
    if not sheet.questions:
        fields["questions"].fail(_("there is no question: add one"))
    return translated_sheet(sheet)


def _texts(fields: dict[str, Entry], key: str) -> tuple[str, ...]:
    return fields[key].texts() if key in fields else ()


def _rules(fields: dict[str, Entry]) -> tuple[str, ...]:
    for rule in _texts(fields, "forbid"):
        if rule not in ("in", "in-test") and (iskeyword(rule) or not rule.isidentifier()):
            fields["forbid"].fail(
                _("cannot forbid `{rule}`: write `in`, or a name such as `len`", rule=rule)
            )
    return _texts(fields, "forbid")


def _limits(entry: Entry | None, inherited: Limits, keys: tuple[str, ...]) -> Limits:
    if not entry:
        return inherited
    values = asdict(inherited)
    for name, value in entry.fields((), keys).items():
        values[name] = value.seconds() if type(values[name]) is float else value.integer(1)
    return Limits(**values)


def read_type(entry: Entry, sheet: Sheet) -> Signature:
    with entry.blame():
        signature = read_signature(entry.text(), sheet.types)
    given = sheet.classes
    for name, count in signature.classes().items():
        if name not in given or len(given[name]) != count:
            entry.fail(
                _(
                    "this type needs a class {name} with {count} fields: add it to the stub",
                    name=name,
                    count=count,
                )
            )
    return signature


def _question(entry: Entry, sheet: Sheet, sheet_rules: tuple[str, ...]) -> Question:
    fields = question_fields(entry)
    names = names_of(fields)
    signature = read_type(fields["type"], sheet)
    if len(names) != 1:
        whole = signature.result
        is_value = signature.arguments is None
        if not is_value or not isinstance(whole, TupleOf) or len(whole.items) != len(names):
            fields["type"].fail(_("write {n} types joined by `*`, one for each name", n=len(names)))
        signature = replace(signature, result=replace(whole, names=names))
    parameters = _parameters(fields["name"], names, signature, sheet)
    for key in ("changes", "consumes"):
        for name in sorted(set(_texts(fields, key)) - set(parameters)):
            fields[key].fail(
                _("`{name}` is not a parameter: {fix}", name=name, fix=suggestion(name, parameters))
            )
    manual = "manual" in fields and fields["manual"].flag()
    if manual and fields["type"].text() != "string":
        fields["type"].fail(_("a manual question is answered in text: write `type: string`"))
    calls = _examples(fields, "examples", signature)
    cases = [(call,) for call in calls] + in_a_row(calls)
    kinds = dict(zip(parameters, signature.arguments or (), strict=True))
    return Question(
        id=fields["id"].text(),
        names=names,
        signature=signature,
        parameters=parameters,
        points=fields["points"].points(),
        manual=manual,
        contested=fields["contested"].text() if "contested" in fields else "",
        hints=_texts(fields, "hints"),
        rules=sheet_rules + _rules(fields),
        changes=_texts(fields, "changes"),
        consumes=_texts(fields, "consumes"),
        fresh="fresh" in fields and fields["fresh"].flag(),
        unmarked_examples=tuple(_examples(fields, "unmarked_examples", signature)),
        examples=Group(
            name="",
            points=0,
            signature=signature,
            cases=[(Call(()),)] if signature.arguments is None else cases,
            bounds=read_bounds(fields.get("measures"), signature.result, kinds),
            place=entry.place,
        ),
        limits=_limits(fields.get("limits"), sheet.limits, ("steps", "time", "wall")),
        place=entry.place,
    )


def _parameters(
    entry: Entry, names: tuple[str, ...], signature: Signature, sheet: Sheet
) -> tuple[str, ...]:
    stub = sheet.file("exercises", ".py")
    for name in names:
        definition = sheet.stub.definition(name)
        if not definition:
            entry.fail(
                _("{stub} does not define `{name}`: add its stub there", stub=stub, name=name)
            )
        if definition.problem:
            reason = why_unreadable(definition, sheet.stub, sheet.stub)
            line = definition.problem.line
            entry.fail(_("mend {stub}:{line}: {reason}", stub=stub, line=line, reason=reason))
    found = sheet.stub.parameters(names[0])
    count = None if signature.arguments is None else len(signature.arguments)
    if (None if found is None else len(found)) != count:
        entry.fail(
            _(
                "`type` and {stub} disagree on the arguments of `{name}`: change one",
                stub=stub,
                name=names[0],
            )
        )
    return tuple(found or ())


def _examples(fields: dict[str, Entry], key: str, signature: Signature) -> list[Call]:
    if key not in fields:
        return []
    if signature.arguments is None:
        fields[key].fail(_("an example would give this answer away: remove `{key}`", key=key))
    return [_example(example, signature) for example in fields[key].entries()]


def _example(entry: Entry, signature: Signature) -> Call:
    fields = entry.fields(("args",), ("expect", "raises", "after"))
    expected = UNKNOWN
    if "expect" in fields:
        with fields["expect"].blame():
            expected = signature.result.read_expected(fields["expect"].data())
    if "raises" in fields:
        if "expect" in fields:
            fields["raises"].fail(
                _("a call that raises has no result: remove `raises` or `expect`")
            )
        if not isinstance(signature.result, Raising):
            fields["raises"].fail(
                _("write `raises` in `type` too, as in `int -> int raises KeyError`")
            )
        with fields["raises"].blame():
            expected = signature.result.read_expected({"raises": fields["raises"].data()})
    after = read_arguments(fields["after"], signature) if "after" in fields else UNKNOWN
    arguments = read_arguments(fields["args"], signature)
    for kind in signature.result.within() if "expect" in fields else ():
        kind.relate(expected, arguments)
    return Call(arguments, expected, after)
