"""A Thompson automaton's final state is terminal from the start, or only once it is whole.

A key is written for the second convention. This derives the key of the first.
"""

from __future__ import annotations

from dataclasses import replace

from grader.course import Call, Sheet
from grader.course.cases import copy_arguments
from grader.judge.probes import Probe
from grader.source import Program
from grader.types.linked import ThompsonFragment

# Added to the reference, so that what it lends follows the student's convention.
ADAPTER = """
def _with_terminal_final(build):
    def adapted(*args, **named):
        for operand in (*args, *named.values()):
            if hasattr(operand, "final"):
                operand.final.terminal = False
        result = build(*args, **named)
        result.final.terminal = True
        return result
    return adapted
"""


def builders(sheet: Sheet) -> set[str]:
    """The functions that return a Thompson automaton, and so must agree on a convention."""
    return {
        question.name
        for question in sheet.questions
        if question.is_function and isinstance(question.signature.result, ThompsonFragment)
    }


def terminal_reference(sheet: Sheet, reference: Program) -> Program:
    lines = [f"{name} = _with_terminal_final({name})" for name in sorted(builders(sheet))]
    added = Program.read("\n".join([ADAPTER, *lines]))
    return Program([*reference.statements, *added.statements])


def terminal_probe(probe: Probe) -> Probe:
    """The same case, with a terminal final state in each operand and in the result."""
    signature = probe.group.signature
    operands = [isinstance(kind, ThompsonFragment) for kind in signature.arguments or ()]
    if isinstance(signature.result, ThompsonFragment):
        signature = replace(signature, result=ThompsonFragment(terminal=True))
    elif not any(operands):
        return probe

    def adapted(call: Call) -> Call:
        arguments = copy_arguments(call.args)
        for is_operand, argument in zip(operands, arguments, strict=True):
            if is_operand:
                argument["final"].fields["terminal"] = True
        return replace(call, args=arguments)

    return probe.variant(replace(probe.group, signature=signature), tuple(map(adapted, probe.case)))
