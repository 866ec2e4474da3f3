"""The wording and the rows that several formats share."""

from __future__ import annotations

import re
from dataclasses import replace

from grader.i18n import _, about, decimal
from grader.judge.results import Adjustment, QuestionResult, Report, SheetResult, SubmissionResult
from grader.text import one_line


def status_word(status: str) -> str:
    return {
        "passed": _("passed"),
        "wrong": _("wrong"),
        "error": _("error"),
        "limit": _("limit"),
        "forbidden": _("forbidden"),
        "todo": _("todo"),
        "manual": _("manual"),
    }[status]


def points(result: QuestionResult | SheetResult | SubmissionResult) -> str:
    waiting = isinstance(result, QuestionResult) and result.status == "manual"
    text = f"{'-' if waiting else decimal(result.score)}/{decimal(result.max_score)}"
    return f"{text} ({_('bonus')})" if isinstance(result, QuestionResult) and result.bonus else text


def heading(question: QuestionResult) -> str:
    return about(
        f"{question.id} {question.name}", f"{status_word(question.status)}, {points(question)}"
    )


def is_explained(question: QuestionResult) -> bool:
    """Whether its feedback says more than its status does."""
    is_waiting_proof = question.manual and question.status == "manual"
    return bool(question.feedback) and question.status != "todo" and not is_waiting_proof


def sheet_title(sheet: SheetResult) -> str:
    return f"{sheet.id} ({one_line(sheet.file) or _('not handed in')})"


def total(report: Report, row: SubmissionResult) -> str:
    text = _("Total: {points}", points=points(row))
    if report.scale:
        text += f" = {decimal(row.out_of(report.scale))}/{decimal(report.scale)}"
    waiting = sum(q.max_score for s in row.sheets for q in s.questions if q.status == "manual")
    return text + _(" (points left for the teacher to mark: {n})", n=waiting) * bool(waiting)


def adjustment(given: Adjustment) -> str:
    amount = f"{'+' * (given.amount >= 0)}{decimal(given.amount)}"
    if given.unit == "percent":
        size = _("{amount}% of the maximum", amount=amount)
    elif given.out_of:
        size = _("{amount} on the mark out of {scale}", amount=amount, scale=decimal(given.out_of))
    else:
        size = _("{amount} on the total of points", amount=amount)
    return about(f"{_('penalty') if given.amount < 0 else _('bonus')} {size}", given.reason)


def _adjustments(row: SubmissionResult) -> list[str]:
    if not row.adjustments:
        return []
    plain = replace(row, adjustments=())
    before = _("before any bonus or penalty: {points}", points=points(plain))
    if scale := next((a.out_of for a in row.adjustments if a.unit == "mark"), None):
        before += f" = {decimal(plain.out_of(float(scale)))}/{decimal(scale)}"
    if row.score != row.earned + row.added:
        before = _("{before}; a mark stays between 0 and the maximum", before=before)
    return [*map(adjustment, row.adjustments), before]


def remarks(row: SubmissionResult) -> list[str]:
    """Bonuses and penalties, then what could not be read, or had to be skipped."""
    warnings = [about(sheet.file, warning) for sheet in row.sheets for warning in sheet.warnings]
    return [one_line(remark) for remark in (*_adjustments(row), *row.notes, *warnings)]


def question_rows(sheet: SheetResult) -> list[list[str]]:
    """A header, then one row for each question."""
    rows = [[q.id, q.name, status_word(q.status), points(q)] for q in sheet.questions]
    return [[_("question"), _("name"), _("status"), _("points")], *rows]


def class_rows(report: Report) -> list[list[str]]:
    """A header, then one row for each submission."""
    sheets = [sheet.id for sheet in report.submissions[0].sheets]
    rows = [[_("student"), *sheets, _("total")]]
    for row in report.submissions:
        cells = [points(sheet) if sheet.file else "-" for sheet in row.sheets]
        rows.append([one_line(row.label), *cells, points(row)])
    if report.scale:
        rows[0].append(f"/{decimal(report.scale)}")
        for cells, row in zip(rows[1:], report.submissions, strict=True):
            cells.append(decimal(row.out_of(report.scale)))
    return rows


def provenance(report: Report) -> str:
    return _("seed {seed}, isolation: {isolation}", seed=report.seed, isolation=report.isolation)


def inert(text: str) -> str:
    """Breaks up what a CI runner would take for a command in its log."""
    return re.sub(r"(?m)^(\s*):(?=:)", r"\1: ", text).replace("##[", "## [")


def inert_json(text: str) -> str:
    """The same for JSON, whose values must not change."""
    return text.replace("##[", "#\\u0023[")
