"""Answers the page's jobs, in JSON, with what `grade check` would say."""

from __future__ import annotations

import gc
import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

from grader.course import Sheet, sheet_ids
from grader.errors import UsageError
from grader.kit.answers import with_stub
from grader.kit.folder import open_kit
from grader.kit.progress import Step, measure
from grader.kit.web.in_process import SLOWER, InProcessSandbox, preload
from grader.kit.web.opening import opened_text, sheet_answered
from grader.kit.web.trying import answer_picture, shortened, try_line
from grader.kit.web.views import completed, renewed, views
from grader.reports.words import status_word

Job = dict[str, Any]


class Checker:
    def __init__(self, root: str, announce: Callable[[str, float, int], object]) -> None:
        """`announce` is told what runs, with the seconds and the megabytes that it may take."""
        self.kit = open_kit(Path(root))
        self.sheets: dict[str, Sheet] = {}
        self.to_draw: tuple[Step, str] | None = None
        self.seconds, self.megabytes = 0.0, 0
        self.sandbox = InProcessSandbox(lambda key: announce(key, self.seconds, self.megabytes))

    def sheet(self, sheet_id: str) -> Sheet:
        if sheet_id not in self.sheets:
            (self.sheets[sheet_id],) = self.kit.sheets([sheet_id])
            gc.collect()
            gc.freeze()  # what lasts as long as the page is not searched for cycles at each check
        return self.sheets[sheet_id]

    def every_sheet(self) -> list[Sheet]:
        return list(map(self.sheet, sheet_ids(self.kit.root)))

    def answer(self, message: str) -> str:
        job = json.loads(message)
        sheet = self.sheet(job["sheet"])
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
        is_drawn = job.get("question") and not self.sandbox.fatal
        self.to_draw = (progress.steps[0], text) if is_drawn else None
        return {
            "results": results,
            "warnings": progress.warnings,
            "current": progress.current and progress.current.question.id,
        }

    def draw(self, _sheet: Sheet, _job: Job) -> Job:
        """The answer that was just checked. It can take longer than the verdict, so it follows."""
        return {"picture": self.to_draw and answer_picture(*self.to_draw, self.sandbox)}

    def locate(self, sheet: Sheet, job: Job) -> Job:
        return _file(sheet, job["text"], job)

    def run(self, sheet: Sheet, job: Job) -> Job:
        return try_line(sheet, job["text"], job["line"], self.sandbox)

    def reset(self, sheet: Sheet, job: Job) -> Job:
        question = next(each for each in sheet.questions if each.id == job["question"])
        return _file(sheet, with_stub(job["text"], job["stub"], question), job)

    def open(self, sheet: Sheet, job: Job) -> Job:
        text = opened_text(job["name"], bytes(job["bytes"]), sheet)
        answered = sheet_answered(job["name"], text, sheet, self.every_sheet)
        if answered is not sheet:
            return {"elsewhere": answered.id}
        return _file(sheet, completed(text, job["stub"], sheet), job)

    def renew(self, sheet: Sheet, job: Job) -> Job:
        return _file(sheet, renewed(job["text"], job["old"], job["stub"]), job)


def _file(sheet: Sheet, text: str, job: Job) -> Job:
    return {"text": text, "views": views(text, job["stub"], sheet)}


def _result(step: Step, printed: list[tuple[str, str]]) -> Job:
    """`printed` has each function that was called, "" for the file itself, with its output."""
    result, question = step.result, step.question
    own = [text for name, text in printed if name in ("", question.name)]
    output = "".join(text.removesuffix("\n") + "\n" for text in own)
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
