"""Python source, read but never run: its statements, what they use, and the sheets' rules."""

from grader.source.program import Program
from grader.source.rules import Breach, find_breach
from grader.source.statements import Problem, Statement

__all__ = ["Breach", "Problem", "Program", "Statement", "find_breach"]
