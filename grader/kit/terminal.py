"""A student's progress, as text for a terminal or an editor's console."""

from __future__ import annotations

import os

from grader.course import Question, Sheet
from grader.i18n import _, about
from grader.kit.progress import Progress
from grader.reports.screen import Screen
from grader.reports.words import inert, status_word

BAR = 30  # columns


def command(name: str, sheet: Sheet, question: Question) -> str:
    """As this student types it: the kit's file to run says how, if it started us."""
    form = os.environ.get("GRADE_COMMAND", "grade {}")
    return form.replace("{}", f"{name} {sheet.id} {question.id}")


def _bar(progress: Progress, width: int, screen: Screen) -> str:
    steps = progress.due
    done, wrong = sum(step.is_done for step in steps), sum(step.is_wrong for step in steps)
    green = max(BAR * done // len(steps), min(done, 1))  # the first success must show
    red = min(-(-BAR * wrong // len(steps)), BAR - green)
    bar = screen.text("#" * green, "passed") + screen.text("x" * red, "wrong")
    text = f"{steps[0].sheet.id:{width}}  [{bar}{'.' * (BAR - green - red)}]  {done}/{len(steps)}"
    return text + _(", {n} to mend", n=wrong) * bool(wrong)


def _overview(progress: Progress, screen: Screen) -> str:
    """A bar for each whole sheet, and a line for each question that was asked for by itself."""
    lines, width = [], max(len(sheet.id) for sheet in progress.sheets)
    for part in map(progress.of, progress.sheets):
        if len(part.steps) == len(part.sheets[0].questions):
            lines.append(_bar(part, width, screen))
        else:
            done = [step for step in part.steps if step.is_done]
            lines += [screen.text(about(step.title, step.success), "passed") for step in done]
    return "\n".join(lines)


def _mistakes(progress: Progress, screen: Screen) -> list[str]:
    blocks, current = [], progress.current
    if not current:
        return []
    if current.is_wrong:
        heading = f"* {about(current.title, status_word(current.result.status))} ({current.place})"
        blocks.append(f"{screen.text(heading, 'wrong')}\n{screen.text(current.result.feedback)}")
    if names := [
        step.question.name if step.sheet is current.sheet else step.title
        for step in progress.left
        if step.is_wrong and step is not current
    ]:
        blocks.append(screen.text(_("Also to mend: {names}", names=", ".join(names))))
    return blocks


def _advice(progress: Progress) -> list[str]:
    advice, current, followed = [], progress.current, progress.followed
    if followed and len(progress.of(followed).steps) < len(followed.questions):
        progress = progress.of(followed)  # a namesake in another sheet is not what comes next
        current = current if current and current.is_wrong else progress.current
    elif current and followed and current.sheet is not followed:
        advice.append(_("Well done: nothing is left to do in {sheet}.", sheet=followed.id))
    if blank := next((step for step in progress.left if step.is_blank), None):
        advice.append(_("Next to do: {title} ({place})", title=blank.title, place=blank.place))
    if current:
        asking = command("hint", current.sheet, current.question)
        advice.append(_("Stuck? {command}", command=asking))
    elif len(progress.steps) > 1 and not any(step.waits_for for step in progress.steps):
        advice.append(_("Well done: nothing is left to do here."))
    if not blank and (extra := next((step for step in progress.steps if step.is_blank), None)):
        advice.append(_("Optional, for no points: {title}", title=extra.title))
    if any(step.is_done for step in progress.steps):
        advice.append(
            _(
                "Only public examples were run: hidden cases may still fail, and a paper answer"
                " that fits its statement may still be wrong."
            )
        )
    return advice


def _warnings(progress: Progress, screen: Screen, told: str = "") -> str:
    """Without the one that is told as a mistake."""
    kept = [each for each in progress.warnings if not (told and each.endswith(told))]
    return "\n".join(screen.text(f"! {warning}") for warning in kept)


def describe(progress: Progress, screen: Screen) -> str:
    current = progress.current
    told = current.result.feedback.partition("\n")[0] if current and current.is_wrong else ""
    blocks = [_overview(progress, screen), _warnings(progress, screen, told)]
    blocks += _mistakes(progress, screen)
    waiting = [step for step in progress.steps if step.waits_for]
    blocks += [screen.text(f"? {about(step.title, step.excuse)}") for step in waiting]
    blocks.append(screen.text("\n".join(_advice(progress))))
    return inert("\n\n".join(filter(None, blocks)))


def listing(progress: Progress, screen: Screen) -> str:
    """A line for each question. An arrow shows the one that `grade check` points at."""
    numbers = max(len(step.question.id) for step in progress.steps)
    states = max(len(step.state) for step in progress.steps)
    blocks, current = [], progress.current
    for sheet in progress.sheets:
        lines = [screen.text(about(sheet.id, sheet.title), "title")]
        for step in progress.of(sheet).steps:
            style = "passed" if step.is_done else "wrong" if step.is_wrong else "todo"
            state = screen.text(step.state.ljust(states), style)
            arrow = ">" if step is current else " "
            lines.append(f"{arrow} {step.question.id:{numbers}}  {state}  {step.question.name}")
        blocks.append("\n".join(lines))
    return inert("\n\n".join(filter(None, [*blocks, _warnings(progress, screen)])))
