"""Gradescope's results.json. Students read it, so it tells nothing of the hidden cases."""

from __future__ import annotations

import json
from typing import Any

from grader.errors import UsageError
from grader.i18n import _
from grader.judge.results import QuestionResult, Report, SheetResult
from grader.points import rounded
from grader.reports import words
from grader.text import printable

# The default format renders HTML, and one hidden test would hide the total.
PLAIN_AND_VISIBLE = {"output_format": "text", "visibility": "visible"}


def _test(sheet: SheetResult, question: QuestionResult) -> dict[str, Any]:
    return {
        "name": f"{sheet.id} {question.id} {question.name}",
        "score": rounded(question.score),
        "max_score": rounded(question.max_score),
        "status": "passed" if question.status == "passed" else "failed",
        "output": printable(question.feedback),
        **PLAIN_AND_VISIBLE,
    }


def render(report: Report) -> str:
    if len(report.submissions) != 1:
        raise UsageError(
            _(
                "the gradescope format holds one submission, not {n}: name one student's file "
                "or folder, or choose another --format",
                n=len(report.submissions),
            )
        )
    (row,) = report.for_students().submissions
    sheets = [f"{words.sheet_title(sheet)}, {words.points(sheet)}" for sheet in row.sheets]
    overview = [words.total(report, row), *sheets, *words.remarks(row), words.provenance(report)]
    results = {
        "score": rounded(row.so_far().score),
        "output": "\n".join(overview),
        **PLAIN_AND_VISIBLE,
        "stdout_visibility": "hidden",
        "tests": [
            _test(sheet, question)
            for sheet in row.sheets
            for question in sheet.questions
            if not (question.manual and question.status == "manual") and not question.left_out
        ],
    }
    return words.inert_json(json.dumps(results, indent=1)) + "\n"
