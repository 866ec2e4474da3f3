"""JSON, for programs. Its fields are a contract: docs/reference.md lists them."""

from __future__ import annotations

import json
from dataclasses import asdict
from typing import Any

from grader import __version__
from grader.attention import Attention
from grader.judge.results import QuestionResult, Report, SheetResult, SubmissionResult
from grader.points import rounded
from grader.reports import attention
from grader.reports.words import inert_json

FORMAT = 1


def _question(question: QuestionResult) -> dict[str, Any]:
    return {
        "id": question.id,
        "name": question.name,
        "status": question.status,
        "score": rounded(question.score),
        "max_score": rounded(question.max_score),
        **({"bonus": True} if question.bonus else {}),
        "feedback": question.feedback,
        "line": question.line,
        "lent": question.lent,
        "groups": [
            {"name": group.name, "points": rounded(group.points), "verdict": group.verdict}
            for group in question.groups
        ],
    }


def _sheet(sheet: SheetResult) -> dict[str, Any]:
    return {
        "id": sheet.id,
        "score": rounded(sheet.score),
        "max_score": rounded(sheet.max_score),
        "file": sheet.file,
        "digest": sheet.digest,
        "warnings": sheet.warnings,
        "questions": list(map(_question, sheet.questions)),
    }


def _submission(row: SubmissionResult, scale: float | None) -> dict[str, Any]:
    return {
        "name": row.name,
        "id": row.id,
        "score": rounded(row.score),
        "max_score": rounded(row.max_score),
        **({"mark": row.out_of(scale)} if scale else {}),
        "earned": rounded(row.earned),
        "adjustments": [
            {
                "amount": rounded(each.amount),
                "unit": each.unit,
                "points": rounded(each.points(row.max_score)),
                "reason": each.reason,
            }
            for each in row.adjustments
        ],
        "notes": row.notes,
        "sheets": list(map(_sheet, row.sheets)),
    }


def _attention(row: SubmissionResult | None, item: Attention) -> dict[str, str]:
    return {"name": row.name if row else "", "id": row.id if row else "", **asdict(item)}


def render(report: Report) -> str:
    """ASCII only, so that it reads the same in any encoding; one line for each submission."""
    top = {
        "format": FORMAT,
        "version": __version__,
        "title": report.title,
        "seed": report.seed,
        "course_digest": report.course_digest,
        "isolation": report.isolation,
        "audience": report.audience,
        "scale": report.scale,
        "attention": [_attention(*item) for item in attention.items(report)],
    }
    rows = [json.dumps(_submission(row, report.scale)) for row in report.submissions]
    text = json.dumps(top)[:-1] + ', "submissions": [\n' + ",\n".join(rows) + "\n]}\n"
    return inert_json(text)
