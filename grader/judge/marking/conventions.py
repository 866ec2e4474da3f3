"""Some types have two conventions. A key is written for one of them; this derives the other."""

from __future__ import annotations

from dataclasses import replace

from grader.course import Call, Sheet
from grader.course.cases import copy_arguments
from grader.judge.running.cases import ReadyCase
from grader.source import Program
from grader.types.base import Convention


def builders(sheet: Sheet) -> dict[str, Convention]:
    """The functions that return such a type, and so must agree on a convention."""
    return {
        question.name: convention
        for question in sheet.questions
        if question.is_function and (convention := question.signature.result.other_convention())
    }


def converted_reference(sheet: Sheet, reference: Program) -> Program:
    lines, adapter = [], ""
    for name, convention in sorted(builders(sheet).items()):
        if convention.adapter != adapter:
            lines.append(adapter := convention.adapter)
        lines.append(f"{name} = _adapted({name})")
    return Program([*reference.statements, *Program.read("\n".join(lines)).statements])


def converted_case(probe: ReadyCase) -> ReadyCase:
    """The same case, with its arguments and its result under the other convention."""
    signature = probe.group.signature
    conventions = [kind.other_convention() for kind in signature.arguments or ()]
    if of_result := signature.result.other_convention():
        signature = replace(signature, result=of_result.result)
    elif not any(conventions):
        return probe

    def converted(call: Call) -> Call:
        arguments = copy_arguments(call.args)
        for convention, argument in zip(conventions, arguments, strict=True):
            if convention:
                convention.convert(argument)
        return replace(call, args=arguments)

    case = tuple(map(converted, probe.calls))
    return probe.variant(replace(probe.group, signature=signature), case)
