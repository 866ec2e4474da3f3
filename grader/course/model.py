"""Sheets, questions and groups of cases, as the YAML describes them."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, NoReturn, Protocol

from grader.course.bounds import Bound
from grader.course.growth_bound import GrowthBound
from grader.course.worst_case import WorstCase
from grader.limits import Limits
from grader.points import Points
from grader.source import Program, Statement
from grader.types import Signature, Subject

UNKNOWN: Any = ...  # no expected value: the form alone is checked


@dataclass(frozen=True)
class Call:
    args: tuple[Any, ...]
    expected: Any = UNKNOWN
    after: tuple[Any, ...] = UNKNOWN  # the arguments after the call
    dropped: bool = False  # only a copy of the result is kept, so its address may be used again
    earlier: tuple[Any, ...] = ()  # what the same objects hold in a call made just before


Case = tuple[Call, ...]  # mostly one call; several are made in a row and judged together


@dataclass(frozen=True)
class Group:
    name: str
    points: Points
    signature: Signature
    cases: list[Case]
    bounds: tuple[Bound, ...] = ()
    place: str = ""
    makers: tuple[tuple[int, Question], ...] = ()  # arguments to pass through the reference first
    worst_case: WorstCase | None = None
    large: list[Case] = field(default_factory=list)  # running out on these costs no point
    growth: GrowthBound | None = None


@dataclass(frozen=True)
class CostOf:
    """The earlier answer whose complexity a question asks for."""

    function: Question
    sized: tuple[str, ...]  # the parameters whose sizes are n and m
    # Pieces of a stub that asked for the reference's complexity instead, and of today's.
    wordings: tuple[tuple[str, ...], tuple[str, ...]]


class Check(Protocol):
    """The author's function that judges a question with several right answers."""

    def refusal(self, arguments: tuple[Any, ...], result: Any) -> str | None: ...
    def fail(self, message: str) -> NoReturn: ...


@dataclass(frozen=True, eq=False)
class Question:
    id: str
    names: tuple[str, ...]  # one function, or one or more variables
    signature: Signature
    parameters: tuple[str, ...]
    points: Points
    manual: bool
    hints: tuple[str, ...]
    rules: tuple[str, ...]
    changes: tuple[str, ...]  # parameters that must end up as the reference leaves them
    consumes: tuple[str, ...]  # parameters that may end up in any state
    fresh: bool  # results of separate calls share nothing
    examples: Group
    limits: Limits
    place: str
    contested: str = ""  # why the teacher must look at a wrong answer
    cost_of: CostOf | None = None
    check: Check | None = None  # in place of the comparison with the expected result
    # For `grade check` alone, so that they change no mark:
    plausible: Check | None = None  # refuses what the statement rules out
    unmarked_examples: tuple[Call, ...] = ()
    is_set: bool = True  # if not, it has no mark, and the reference's is lent to the others
    bonus: bool = False  # it earns its points, outside the maximum
    course_points: Points | None = None  # under an assignment, those that it had before

    @property
    def name(self) -> str:
        return ", ".join(self.names)

    @property
    def is_function(self) -> bool:
        return self.signature.arguments is not None


@dataclass(frozen=True, eq=False)
class Sheet:
    id: str
    root: Path
    title: str
    order: int
    questions: list[Question]
    types: Subject  # with the names that the sheet defines
    limits: Limits
    stub: Program
    figures: dict[str, Any] = field(default_factory=dict)
    stub_text: str = ""  # with its comments

    @cached_property
    def classes(self) -> dict[str, list[str]]:
        """The fields of each given class."""
        return self.stub.classes()

    @cached_property
    def names(self) -> list[str]:
        return [name for question in self.questions for name in question.names]

    def names_from(self, question: Question) -> list[str]:
        """Those of this question and of the later ones."""
        return self.names[self.names.index(question.names[0]) :]

    @cached_property
    def given(self) -> list[Statement]:
        """The stub's imports, types and constants."""
        asked = set(self.names)
        return [each for each in self.stub.statements if each.binds and not each.binds & asked]

    @property
    def checks_file(self) -> Path:
        return self.file("exercises/checks", ".py")

    @property
    def generators_file(self) -> Path:
        return self.file("solutions/generators", ".py")

    def file(self, folder: str, suffix: str) -> Path:
        return self.root / folder / f"{self.id}{suffix}"
