"""Names the true cause when an answer needs another file that was handed in."""

from __future__ import annotations

import re
from dataclasses import replace

from grader.attention import Attention
from grader.course import Sheet
from grader.i18n import _
from grader.judge.results import Mistake, QuestionResult, SheetResult
from grader.source import Program
from grader.source.imports import taken_from
from grader.submissions import Source
from grader.text import one_line

SYMPTOM = re.compile(r"\b(?:ModuleNotFound|Import|Name)Error\b")
NOT_FOUND = re.compile(r"ModuleNotFoundError: No module named '(\w+)'")


def with_second_files(marked: SheetResult, sheet: Sheet, source: Source) -> SheetResult:
    modules = dict(source.imports)
    if not modules:
        return marked
    program, file = Program.read(source.text), one_line(source.file.rpartition("/")[2])
    results = []
    for question, result in zip(sheet.questions, marked.questions, strict=True):
        is_suspect = result.status == "todo" or (result.failed and SYMPTOM.search(result.feedback))
        names = (
            taken_from(modules, program, question.names, sheet.names)
            if is_suspect and not result.left_out
            else []
        )
        results.append(_explained(result, names, file) if names else result)

    def reworded(found: re.Match[str]) -> str:
        reason = _("only one file is read, so `{module}` cannot be imported", module=found[1])
        return reason if found[1] in modules else found[0]

    warnings = tuple(NOT_FOUND.sub(reworded, warning) for warning in marked.warnings)
    return replace(marked, questions=tuple(results), warnings=warnings)


def _explained(result: QuestionResult, names: list[str], file: str) -> QuestionResult:
    listed = ", ".join(f"`{name}`" for name in names)
    reason = _("only one file is read: copy {names} into {file}", names=listed, file=file)
    assumed = _("it takes {names} from a second file, which is not read", names=listed)
    fix = _("Copy that code into the graded file and grade again, or use --marks.")
    # The import that failed was flagged as skipped, with no cause.
    others = [item for item in result.attention if item.kind != "skipped-statement"]
    return replace(
        result,
        status="error",
        feedback=reason,
        student_feedback=reason,
        mistake=Mistake(reason),
        attention=(*others, Attention("second-file", assumed, fix)),
    )
