"""The kit's public examples as pytest tests, one for each question."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from pathlib import Path

import pytest

from grader.course import Question, Sheet
from grader.kit.folder import open_kit
from grader.kit.progress import Step, measure
from grader.sandbox.launch import open_sandbox


def examples(root: Path | str) -> tuple[list[object], Callable[[Sheet, Question], None]]:
    """The parameters of the test, and its body."""
    kit = open_kit(Path(root))

    @cache
    def steps(sheet: Sheet) -> dict[Question, Step]:
        with open_sandbox() as sandbox:
            progress = measure(kit, {sheet: sheet.questions}, sandbox)
        return {step.question: step for step in progress.steps}

    def check(sheet: Sheet, question: Question) -> None:
        step = steps(sheet)[question]
        if step.waits_for:
            pytest.skip(step.excuse)
        if step.is_wrong or (step.result.failed and not step.result.left_out):
            pytest.fail(f"{step.result.feedback}\n{step.place}", pytrace=False)
        if step.is_blank:
            pytest.skip(step.result.feedback)

    questions = [
        pytest.param(sheet, question, id=f"{sheet.id}-{question.id}-{question.names[0]}")
        for sheet in kit.sheets()
        for question in sheet.questions
    ]
    return list(questions), check
