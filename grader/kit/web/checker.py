"""Answers the page's jobs, in JSON, with what `grade check` would say."""

from __future__ import annotations

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

from grader.course import Sheet
from grader.errors import UsageError
from grader.i18n import _
from grader.kit.answers import with_stub
from grader.kit.folder import open_kit
from grader.kit.progress import Step, measure
from grader.kit.web.in_process import SLOWER, InProcessSandbox, preload
from grader.kit.web.trying import answer_picture, shortened, try_line
from grader.kit.web.views import renewed, views
from grader.reports.words import status_word
from grader.text import decode

Job = dict[str, Any]


class Checker:
    def __init__(self, root: str, announce: Callable[[str, float, int], object]) -> None:
        """`announce` is told what runs, with the seconds and the megabytes that it may take."""
        self.kit = open_kit(Path(root))
        self.sheets: dict[str, Sheet] = {}
        self.seconds, self.megabytes = 0.0, 0
        self.sandbox = InProcessSandbox(lambda key: announce(key, self.seconds, self.megabytes))

    def answer(self, message: str) -> str:
        job = json.loads(message)
        if job["sheet"] not in self.sheets:
            (self.sheets[job["sheet"]],) = self.kit.sheets([job["sheet"]])
        sheet = self.sheets[job["sheet"]]
        self.seconds = SLOWER * max(each.limits.time for each in sheet.questions)
        self.megabytes = sheet.limits.memory
        self.sandbox.fatal, self.sandbox.printed = job.get("fatal", {}), {}
        preload(job.get("text", "") + "\n" + job.get("line", ""))
        try:
            reply = getattr(self, job["kind"])(sheet, job)
        except UsageError as error:
            return json.dumps({"refused": str(error)})
        finally:
            self.sandbox.stop()
        return json.dumps(reply)

    def check(self, sheet: Sheet, job: Job) -> Job:
        """One question, or else all."""
        text = job["text"]
        questions = [each for each in sheet.questions if job.get("question") in (None, each.id)]
        sheet.file("exercises", ".py").write_bytes(text.encode(errors="replace"))
        progress = measure(self.kit, {sheet: questions}, self.sandbox)
        printed = list(self.sandbox.printed.values())
        results = {step.question.id: _result(step, printed) for step in progress.steps}
        if job.get("question") and not self.sandbox.fatal:
            picture = answer_picture(progress.steps[0], text, self.sandbox)
            results[job["question"]]["picture"] = picture
        return {
            "results": results,
            "warnings": progress.warnings,
            "current": progress.current and progress.current.question.id,
        }

    def locate(self, sheet: Sheet, job: Job) -> Job:
        return _file(sheet, job["text"], job)

    def run(self, sheet: Sheet, job: Job) -> Job:
        return try_line(sheet, job["text"], job["line"], self.sandbox)

    def reset(self, sheet: Sheet, job: Job) -> Job:
        question = next(each for each in sheet.questions if each.id == job["question"])
        return _file(sheet, with_stub(job["text"], job["stub"], question), job)

    def open(self, sheet: Sheet, job: Job) -> Job:
        data = bytes(job["bytes"])
        text = decode(data)
        if "\0" in text or len(data) > 4 * sheet.limits.file:
            raise UsageError(_("This is not a Python file: choose the .py file that you saved."))
        return _file(sheet, text, job)

    def renew(self, sheet: Sheet, job: Job) -> Job:
        return _file(sheet, renewed(job["text"], job["old"], job["stub"]), job)


def _file(sheet: Sheet, text: str, job: Job) -> Job:
    return {"text": text, "views": views(text, job["stub"], sheet)}


def _result(step: Step, printed: list[tuple[str, str]]) -> Job:
    """`printed` has each function that was called, "" for the file itself, with its output."""
    result, question = step.result, step.question
    output = "".join(text for name, text in printed if name in ("", question.name))
    if step.waits_for:
        state, words = "waiting", step.excuse
    elif step.is_done:
        state, words = "done", step.success
    else:
        state, words = "blank" if step.is_blank else "wrong", result.feedback
    return {
        "state": state,
        "status": status_word(result.status),
        "words": words,
        "line": result.line,
        "printed": shortened(output, question.limits.output),
    }
