"""Some types have two conventions. One holds for a whole file: the one that loses least."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache

from grader.course import Call, Question, Sheet
from grader.course.cases import copy_arguments
from grader.judge.marking.marks import Marking
from grader.judge.running.cases import ReadyCase
from grader.judge.running.loading import File
from grader.judge.running.scheme import ReadyGroup, Scheme, allow
from grader.points import Points
from grader.source import Program
from grader.types.base import Convention


def bound_by_convention(file: File) -> set[Question]:
    """The answers that build values with two conventions, or call those that do."""
    names = set(_builders(file.sheet))
    return {q for q in file.sheet.questions if names and names & file.program.reach(q.names)[1]}


def under_better_convention(first: Marking, bound: set[Question]) -> Marking:
    def loss(marking: Marking) -> tuple[Points, int]:
        failed = {q: m.run for q, m in marking.marks.items() if q in bound and m.run.failure}
        return sum(q.points - run.score for q, run in failed.items()), len(failed)

    runs = [mark.run for question, mark in first.marks.items() if question in bound]
    if not any(each.case for run in runs for each in run.failures):
        return first
    second = Marking(_converted_scheme(first.scheme), first.file)
    for question, mark in first.marks.items():
        if question in bound and not mark.run.waited:
            second.mark(question)
        else:
            second.record(question, mark)
        if loss(second) >= loss(first):
            return first
    return second


@lru_cache(maxsize=16)  # it is the same for a whole class
def _converted_scheme(scheme: Scheme) -> Scheme:
    def converted(group: ReadyGroup) -> ReadyGroup:
        cases, large = (list(map(_converted_case, each)) for each in (group.cases, group.large))
        return replace(group, cases=cases, large=large)

    groups = {question: list(map(converted, each)) for question, each in scheme.groups.items()}
    reference = scheme.reference and _converted_reference(scheme.sheet, scheme.reference)
    return Scheme(scheme.sheet, groups, reference)


def _builders(sheet: Sheet) -> dict[str, Convention]:
    """The functions that return such a type, and so must agree on a convention."""
    return {
        question.name: convention
        for question in sheet.questions
        if question.is_function and (convention := question.signature.result.other_convention())
    }


def _converted_reference(sheet: Sheet, reference: Program) -> Program:
    lines, adapter = [], ""
    for name, convention in sorted(_builders(sheet).items()):
        if convention.adapter != adapter:
            lines.append(adapter := convention.adapter)
        lines.append(f"{name} = _adapted({name})")
    return Program([*reference.statements, *Program.read("\n".join(lines)).statements])


def _converted_case(case: ReadyCase) -> ReadyCase:
    """The same case, with its arguments and its result under the other convention."""
    signature = case.group.signature
    conventions = [kind.other_convention() for kind in signature.arguments or ()]
    if of_result := signature.result.other_convention():
        signature = replace(signature, result=of_result.result)
    elif not any(conventions):
        return case

    def converted(call: Call) -> Call:
        arguments = copy_arguments(call.args)
        for convention, argument in zip(conventions, arguments, strict=True):
            if convention:
                convention.convert(argument)
        return replace(call, args=arguments)

    calls = tuple(map(converted, case.calls))
    return allow(case.variant(replace(case.group, signature=signature), calls), case.steps)
