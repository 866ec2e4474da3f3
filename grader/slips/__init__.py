"""Names a beginner's slip: what they did, on which line, and what to do. It changes no mark."""

from __future__ import annotations

from collections.abc import Collection

from grader.slips.evidence import Diagnosis, Evidence
from grader.source import Program, Statement

__all__ = ["Diagnosis", "Evidence", "diagnose", "why_unreadable"]


def diagnose(evidence: Evidence) -> list[Diagnosis]:
    """The first entry that fits, in each part of the table that applies."""
    from grader.slips.table import TABLE  # a right file never needs it

    found: dict[int, Diagnosis] = {}
    for stage in evidence.stages:
        for name, (find, say) in TABLE[stage].items():
            try:
                line, values = next(find(evidence))
            except (StopIteration, RecursionError):  # code may be nested without limit
                continue
            found.setdefault(line, Diagnosis(name, line, say(values)))
            break
    return list(found.values())


def why_unreadable(
    statement: Statement, program: Program, stub: Program, texts: Collection[str] = ()
) -> str:
    """A statement's problem in a beginner's words, without its line."""
    problem = statement.problem
    assert problem
    if problem.kind:
        return problem.reason
    error = f"SyntaxError: {problem.reason}"
    evidence = Evidence(("unreadable",), program, stub, [statement], (), texts, error, problem.line)
    return diagnose(evidence)[0].advice
