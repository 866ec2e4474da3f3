"""Runs the public examples on the student's files, and says how far they have come."""

from __future__ import annotations

import os
from dataclasses import dataclass, replace

from grader.course import Question, Sheet
from grader.i18n import _, about
from grader.judge.results import QuestionResult
from grader.judge.running.scheme import public_scheme
from grader.judge.sheet import mark_sheet
from grader.kit.folder import Kit, Selection
from grader.reports.screen import Screen
from grader.reports.words import inert, status_word
from grader.sandbox.launch import Sandbox
from grader.source import Program

BAR = 30  # columns


@dataclass(frozen=True)
class Step:
    sheet: Sheet
    question: Question
    result: QuestionResult
    waits_for: tuple[str, ...] = ()  # functions that were not set, and that may be at fault
    is_all_written: bool = False  # the student has a version of each

    @property
    def is_blank(self) -> bool:
        return not self.result.code if self.question.manual else self.result.status == "todo"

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
        return f"{self.sheet.id} {self.question.id} {self.question.name}"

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
        return _("the form is right; the answer itself is not checked here")


def _due(steps: list[Step]) -> list[Step]:
    """Without the optional questions that are blank, unless nothing else was asked for."""
    return [step for step in steps if step.question.points or not step.is_blank] or steps


@dataclass(frozen=True)
class Progress:
    steps: list[Step]
    warnings: list[str]

    @property
    def failed(self) -> bool:
        due = [step for step in _due(self.steps) if not step.waits_for]
        return any(step.result.failed or step.is_wrong for step in due)

    @property
    def current(self) -> Step | None:
        """The first question that fails, else the first that is left to do."""
        waiting = [step for step in _due(self.steps) if step.is_blank or step.is_wrong]
        return min(waiting, key=lambda step: step.is_blank, default=None)


def measure(kit: Kit, selection: Selection, sandbox: Sandbox) -> Progress:
    steps, warnings = [], []
    for sheet, questions in selection.items():
        text, lent = kit.answers(sheet), kit.lent(sheet)
        tried = [each for each in sheet.questions if each in questions or each.name in lent]
        marked = mark_sheet(public_scheme(sheet), text, sandbox, only=tried)
        found = [Step(sheet, *pair) for pair in zip(tried, marked.questions, strict=True)]
        found = _excused(found, lent, Program.read(text)) if lent else found
        steps += [step for step in found if step.question in questions]
        warnings += [about(f"{sheet.id}.py", warning) for warning in marked.warnings]
    return Progress(steps, warnings)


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


def _bar(steps: list[Step], width: int, screen: Screen) -> str:
    done, wrong = sum(step.is_done for step in steps), sum(step.is_wrong for step in steps)
    green = max(BAR * done // len(steps), min(done, 1))  # the first success must show
    red = min(-(-BAR * wrong // len(steps)), BAR - green)
    bar = screen.text("#" * green, "passed") + screen.text("x" * red, "wrong")
    text = f"{steps[0].sheet.id:{width}}  [{bar}{'.' * (BAR - green - red)}]  {done}/{len(steps)}"
    return text + _(", {n} to mend", n=wrong) * bool(wrong)


def _overview(progress: Progress, screen: Screen) -> str:
    """A bar for each whole sheet, and a line for each question that was asked for by itself."""
    sheets = {
        step.sheet: [s for s in progress.steps if s.sheet is step.sheet] for step in progress.steps
    }
    lines = []
    for sheet, steps in sheets.items():
        if len(steps) == len(sheet.questions):
            lines.append(_bar(_due(steps), max(len(each.id) for each in sheets), screen))
        else:
            lines += [screen.text(about(s.title, s.success), "passed") for s in steps if s.is_done]
    return "\n".join(lines)


def describe(progress: Progress, screen: Screen) -> str:
    blocks = [_overview(progress, screen)]
    blocks.append("\n".join(screen.text(f"! {warning}") for warning in progress.warnings))
    wrong = [step for step in progress.steps if step.is_wrong]
    if wrong:
        first, *others = wrong
        heading = f"* {about(first.title, status_word(first.result.status))} ({first.place})"
        blocks.append(f"{screen.text(heading, 'wrong')}\n{screen.text(first.result.feedback)}")
        if others:
            names = ", ".join(
                step.question.name if step.sheet is first.sheet else step.title for step in others
            )
            blocks.append(screen.text(_("Also to mend: {names}", names=names)))
    waiting = [step for step in progress.steps if step.waits_for]
    blocks += [screen.text(f"? {about(step.title, step.excuse)}") for step in waiting]
    advice = []
    due = _due(progress.steps)
    if blank := next((step for step in due if step.is_blank), None):
        advice.append(_("Next to do: {title} ({place})", title=blank.title, place=blank.place))
    if current := progress.current:
        command = f"grade hint {current.sheet.id} {current.question.id}"
        advice.append(_("Stuck? {command}", command=command))
    elif len(progress.steps) > 1 and not waiting:
        advice.append(_("Well done: nothing is left to do here."))
    if not blank and (extra := next((step for step in progress.steps if step.is_blank), None)):
        advice.append(_("Optional, for no points: {title}", title=extra.title))
    if any(step.is_done for step in progress.steps):
        advice.append(
            _(
                "Only public examples were run: hidden cases may still fail, and paper answers"
                " are checked for their form only."
            )
        )
    blocks.append(screen.text("\n".join(advice)))
    return inert("\n\n".join(filter(None, blocks)))
