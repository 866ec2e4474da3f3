"""Runs the public examples on the student's files, and finds how far they have come."""

from __future__ import annotations

import os
from dataclasses import dataclass, replace

from grader.course import Question, Sheet
from grader.i18n import _, about
from grader.judge.results import QuestionResult
from grader.judge.running.scheme import public_scheme
from grader.judge.sheet import mark_sheet
from grader.kit.folder import Kit, Selection
from grader.sandbox.launch import Sandbox
from grader.slips import Evidence, diagnose
from grader.source import Program
from grader.types.scalars import Number


def title_of(sheet: Sheet, question: Question) -> str:
    return f"{sheet.id} {question.id} {question.name}"


@dataclass(frozen=True)
class Step:
    sheet: Sheet
    question: Question
    result: QuestionResult
    waits_for: tuple[str, ...] = ()  # functions that were not set, and that may be at fault
    is_all_written: bool = False  # the student has a version of each

    @property
    def is_blank(self) -> bool:
        if self.question.manual:  # "..." is no proof
            return not any(map(str.isalpha, self.result.code))
        return self.result.status == "todo"

    @property
    def is_wrong(self) -> bool:
        if self.waits_for:
            return False
        undecided = self.result.status == "manual" and not self.question.manual
        return undecided or (self.result.failed and not self.is_blank)

    @property
    def is_done(self) -> bool:
        return not (self.is_blank or self.is_wrong or self.waits_for)

    @property
    def title(self) -> str:
        return title_of(self.sheet, self.question)

    @property
    def state(self) -> str:
        """In a word or two."""
        if self.is_wrong:
            return _("to mend")
        if self.waits_for:
            return _("not checked")
        if self.is_blank:
            return _("to do") if self.question.points else _("optional")
        is_tried = self.question.is_function or self.question.check
        return _("examples pass") if is_tried else _("answered")

    @property
    def place(self) -> str:
        """As editors and terminals make a link of it."""
        path = self.sheet.file("exercises", ".py")
        try:
            return f"{os.path.relpath(path)}:{self.result.line or 1}"
        except ValueError:  # on another drive
            return f"{path}:{self.result.line or 1}"

    @property
    def excuse(self) -> str:
        names = ", ".join(f"`{name}`" for name in self.waits_for)
        if self.is_all_written:
            doubt = _(
                "an example fails. If the fault is in your {names}, which was not set, that costs"
                " nothing: your teacher's version is used for marking.",
                names=names,
            )
            return f"{doubt}\n{self.result.feedback}"
        return _(
            "the check cannot go further without {names}, which was not set. That costs"
            " nothing: your teacher's version is used for marking. To try this answer here, write"
            " yours.",
            names=names,
        )

    @property
    def success(self) -> str:
        if self.question.manual:
            return _("answered; your teacher will read it")
        if self.question.check and not self.question.is_function:
            return _("the answer is right")
        if self.question.is_function:
            return _("the public examples pass")
        if self.question.plausible:
            return _("nothing in it goes against the statement; it may still be wrong")
        return _("the form is right; the answer itself is not checked here")


@dataclass(frozen=True)
class Progress:
    steps: list[Step]
    warnings: list[str]
    followed: Sheet | None = None  # the sheet being worked on; by default, the first

    @property
    def sheets(self) -> list[Sheet]:
        return list(dict.fromkeys(step.sheet for step in self.steps))

    def of(self, sheet: Sheet) -> Progress:
        return Progress([step for step in self.steps if step.sheet is sheet], [])

    @property
    def due(self) -> list[Step]:
        """Without the optional questions that are blank, unless nothing else was asked for."""
        return [s for s in self.steps if s.question.points or not s.is_blank] or self.steps

    @property
    def failed(self) -> bool:
        due = [step for step in self.due if not step.waits_for]
        return any(step.result.failed or step.is_wrong for step in due)

    @property
    def left(self) -> list[Step]:
        """What is not done, from the sheet being worked on, round to the one before it."""
        sheets = self.sheets
        start = sheets.index(self.followed) if self.followed else 0
        left = [step for step in self.due if step.is_blank or step.is_wrong]
        return sorted(left, key=lambda step: (sheets.index(step.sheet) - start) % len(sheets))

    @property
    def current(self) -> Step | None:
        """In the first sheet not done: the first question that fails, else the first to do."""
        left = self.left
        here = [step for step in left if step.sheet is left[0].sheet]
        return min(here, key=lambda step: step.is_blank, default=None)


def measure(kit: Kit, selection: Selection, sandbox: Sandbox) -> Progress:
    steps, warnings = [], []
    for sheet, questions in selection.items():
        text, lent = kit.answers(sheet), kit.lent(sheet)
        tried = [each for each in sheet.questions if each in questions or each.name in lent]
        marked = mark_sheet(public_scheme(sheet), text, sandbox, only=tried)
        found = [Step(sheet, *pair) for pair in zip(tried, marked.questions, strict=True)]
        found = [with_formula_read(step, text) for step in found]
        found = _excused(found, lent, Program.read(text)) if lent else found
        steps += [step for step in found if step.question in questions]
        warnings += [about(f"{sheet.id}.py", warning) for warning in marked.warnings]
    return Progress(steps, warnings)


def with_formula_read(step: Step, text: str) -> Step:
    """No example can refuse every constant: at huge sizes, a right formula may be too slow."""
    question = step.question
    is_formula = question.is_function and isinstance(question.signature.result, Number)
    if not (is_formula and question.plausible and step.is_done):
        return step
    program = Program.read(text)
    own = [each for each in [program.definition(question.name)] if each]
    for slip in diagnose(Evidence(("formula",), program, step.sheet.stub, own, question.names)):
        said = str(slip)
        result = replace(step.result, status="wrong", score=0, feedback=said, student_feedback=said)
        return replace(step, result=result)
    return step


def _excused(steps: list[Step], lent: tuple[str, ...], program: Program) -> list[Step]:
    """A kit has no reference to lend, so it cannot blame an answer that the reference may mend."""
    right = {step.question.name for step in steps if step.is_done}
    written = {name for name in lent if (own := program.definition(name)) and not own.unanswered}

    def excused(step: Step) -> Step:
        if not step.is_wrong or step.result.status == "forbidden":
            return step
        statements, used = program.reach(step.question.names, stop=set(lent) - right)
        if any(each.problem for each in statements):
            return step
        suspects = used.intersection(lent).difference(right, step.question.names)
        if step.result.status != "error":  # calling one that is not written would have raised
            suspects &= written
        names = tuple(name for name in lent if name in suspects)
        return replace(step, waits_for=names, is_all_written=suspects <= written)

    return list(map(excused, steps))
