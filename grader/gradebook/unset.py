"""The rows of a marks file about questions that the assignment does not set."""

from __future__ import annotations

from grader.attention import Attention, flagged
from grader.course.outline import Outline
from grader.gradebook.marks_file import Line
from grader.gradebook.spelling import plain
from grader.i18n import _
from grader.judge.results import Report


def set_aside(
    report: Report, lines: list[Line], course: dict[str, Outline], left_out: set[str]
) -> tuple[Report, list[Line]]:
    """Gives the other rows. A question that the course lacks is still a mistake.

    The rows of a sheet that is left out are another week's, and need no word.
    """
    graded = report.submissions[0].sheets
    is_set = {(sheet.id, question.id) for sheet in graded for question in sheet.questions}
    kept, ignored = [], []
    for line in lines:
        named = [
            (sheet_id, number)
            for sheet_id, outline in course.items()
            if not line["sheet"]
            or (plain(line["sheet"]) == plain(sheet_id) and sheet_id not in left_out)
            for number, names in outline.questions.items()
            if line.is_about(number, ", ".join(names))
        ]
        if not named or is_set.intersection(named):
            kept.append(line)
        elif line["mark"] or line["comment"]:
            ignored.append(f"{line['sheet']} {line['question']}".strip())
    if ignored:
        item = Attention(
            "mark-not-set",
            _(
                "your marks for {names} do not count: the assignment does not set that",
                names=", ".join(dict.fromkeys(ignored)),
            ),
            _("set the question in the assignment, or empty its marks and comments"),
        )
        report = flagged(report, item)
    return report, kept
