"""The definitions under a sheet's `types`."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from math import isinf
from typing import Any

from grader.i18n import _
from grader.types.base import BadValue, Type, need
from grader.types.containers import TupleOf
from grader.types.floats import define_float
from grader.types.given import Given
from grader.types.scalars import Complexity
from grader.types.signature import BUILT_IN, Subject, read_fields, read_type
from grader.types.trees import least_height
from grader.types.variants import RecordOf, Variant


def _complexity(data: Any, subject: Subject) -> Type:
    forms = need(data, list, _("a list of forms"))
    kind = Complexity(tuple(need(form, str, _("a form in quotes")) for form in forms))
    if len(set(map(kind.key, forms))) < max(2, len(forms)):
        raise BadValue(_("list two or more forms, which differ by more than brackets and order"))
    return kind


def _record(data: Any, subject: Subject) -> Type:
    match data:
        case {"class": str(name), "fields": dict(fields), **others} if not others:
            record = RecordOf(name)
            record.alternatives[name] = _named_fields(fields, subject)
            return record
    raise BadValue(_("write a record as {{class: Name, fields: {{name: type, ...}}}}"))


def _named_fields(fields: dict[str, Any], subject: Subject) -> TupleOf:
    texts = [need(text, str, _("a type")) for text in fields.values()]
    return TupleOf(tuple(read_type(text, subject, is_part=True) for text in texts), tuple(fields))


FAMILIES: dict[str, Callable[[Any, Subject], Type]] = {
    "complexity": _complexity,
    "float": lambda data, _subject: define_float(data),
    "record": _record,
}


def define_type(data: Any, subject: Subject) -> Type:
    """A name for a type, or a member of a family."""
    if isinstance(data, str):
        return read_type(data, subject)
    families = {**FAMILIES, **subject.definitions}
    if not isinstance(data, dict) or len(data) != 1 or next(iter(data)) not in families:
        raise BadValue(
            _(
                "write a type, a variant such as `Leaf | Node of int`, a record such as {{x: "
                "int}}, or a mapping with one key among {names}",
                names=", ".join(sorted(families)),
            )
        )
    ((family, details),) = data.items()
    return families[family](details, subject)


class Definitions:
    """Reads them in several passes, so that variants and records may name each other."""

    def __init__(self, subject: Subject, given: Given) -> None:
        self.subject = replace(subject, given=given)
        self.unfilled: dict[str, list[Callable[[], None]]] = {}
        self.made: dict[str, list[tuple[tuple[Type, ...], Variant]]] = {}
        self.is_named = False  # whether every name is known

    def passes(self) -> list[Callable[[str, Any], None]]:
        return [self.declare, self.define, self.fill, self.check]

    def declare(self, head: str, data: Any) -> None:
        *variables, name = re.findall(r"'?\w+", str(head)) or [""]
        if not name or not all(variable.startswith("'") for variable in variables):
            raise BadValue(
                _("cannot name a type `{head}`: write one word, or such as `'a tree`", head=head)
            )
        if variables:
            applied = dict(self.subject.applied)
            applied[name] = partial(self.apply, head, variables, data)
            self.subject = replace(self.subject, applied=applied)
        elif self.is_algebraic(data):
            self.subject = self.subject.naming(name, self.apply(head, [], data, ()))

    def define(self, head: str, data: Any) -> None:
        if "'" not in str(head) and not self.is_algebraic(data):
            self.subject = self.subject.naming(head, define_type(data, self.subject))

    def fill(self, head: str, data: Any) -> None:
        self.is_named = True
        for fill in self.unfilled.pop(head, []):
            fill()
        if variables := re.findall(r"'\w+", str(head)):  # its mistakes show even if it is unused
            self.apply(head, variables, data, (BUILT_IN["int"],) * len(variables))

    def check(self, head: str, data: Any) -> None:
        if any(isinf(least_height(kind)) for _arguments, kind in self.made.get(head, [])):
            raise BadValue(
                _("no `{head}` ever ends: add a constant constructor, or an `option`", head=head)
            )

    def is_algebraic(self, data: Any) -> bool:
        if isinstance(data, str):
            is_constant = data.strip() in self.subject.given.classes
            is_constant &= data.strip() not in self.subject.names
            return is_constant or bool(re.search(r"\||\bof\b|^\s*\{", data))
        families = {*FAMILIES, *self.subject.definitions}
        is_flat = isinstance(data, dict) and all(type(v) is str or not v for v in data.values())
        return is_flat and bool(data) and not (len(data) == 1 and set(data) <= families)

    def apply(self, head: str, variables: list[str], data: Any, kinds: tuple[Type, ...]) -> Type:
        """The type that a definition gives when its variables stand for these types."""
        if len(kinds) != len(variables):
            raise BadValue(
                _("write {n} type(s) before the name, as in `{head}`", n=len(variables), head=head)
            )

        def subject() -> Subject:
            bound = dict(zip(variables, kinds, strict=True))
            return replace(self.subject, names={**self.subject.names, **bound})

        if not self.is_algebraic(data):
            return define_type(data, subject())
        for arguments, kind in self.made.setdefault(head, []):
            if arguments == kinds:
                return kind
        name = re.findall(r"\w+", head)[-1]
        if isinstance(data, str) and data.lstrip()[0] != "{":
            variant, body, filler = Variant(name), data, _fill_variant
        else:
            body, filler = _record_fields(data), _fill_record
            variant = RecordOf(_record_class(name, list(body), self.subject.given))
        self.made[head].append((kinds, variant))
        if self.is_named:
            filler(variant, body, subject())
        else:
            self.unfilled.setdefault(head, []).append(lambda: filler(variant, body, subject()))
        return variant


def _fill_variant(variant: Variant, body: Any, subject: Subject) -> None:
    for row in body.strip().removeprefix("|").split("|"):
        found = re.fullmatch(r"\s*([^\W\d]\w*)(?:\s+of\b(.*)|\s*)", row, re.DOTALL)
        if not found:
            raise BadValue(
                _(
                    "cannot read the constructor `{row}`: write it like `Leaf` or `Node of tree * "
                    "int`, with `|` between two",
                    row=row.strip(),
                )
            )
        if found[1] in variant.alternatives:
            raise BadValue(_("the constructor {found} is repeated: keep one", found=found[1]))
        kinds = () if found[2] is None else read_fields(found[2], subject)
        variant.alternatives[found[1]] = subject.given.matched(found[1], kinds)


def _record_fields(data: Any) -> Any:
    """From the text, or from the mapping that YAML makes of it."""
    if isinstance(data, dict):
        data = "; ".join(f"{key}: {text}" if text else str(key) for key, text in data.items())
    rows = re.split(r";|,(?=\s*\w+\s*:)", data.strip().removeprefix("{").removesuffix("}"))
    fields: dict[str, str] = {}
    for row in filter(str.strip, rows):
        found = re.fullmatch(r"\s*(?:mutable\s+)?(\w+)\s*:(.+)", row, re.DOTALL)
        if not found or found[1] in fields:
            raise BadValue(
                _(
                    "cannot read the field `{row}`: write each once, like {{x: int; y: float}}",
                    row=row.strip(),
                )
            )
        fields[found[1]] = found[2]
    return fields


def _record_class(name: str, fields: list[str], given: Given) -> str:
    """The class that is named like the type, or else the only one with these fields."""
    alike = [each for each in given.classes if each.lower() == name.replace("_", "").lower()]
    found = alike or [each for each in given.classes if list(given.fields(each)) == fields]
    if len(found) != 1 or list(given.fields(found[0])) != fields:
        wanted = (alike or [name.title().replace("_", "")])[0]
        raise BadValue(
            _(
                "this record needs a dataclass {wanted} with the fields {names}, in this order:"
                " {fix}",
                wanted=wanted,
                names=", ".join(fields),
                fix=_("make the two agree") if alike else _("add it to the stub"),
            )
        )
    return found[0]


def _fill_record(variant: Variant, body: Any, subject: Subject) -> None:
    kinds = _named_fields(body, subject).items
    variant.alternatives[variant.name] = subject.given.matched(variant.name, kinds)
