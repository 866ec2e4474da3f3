"""The rows of a workbook about students of an earlier run, who are not in this one."""

from __future__ import annotations

from grader.attention import Attention, flagged
from grader.gradebook.marks_file import Line
from grader.gradebook.matching import Students
from grader.gradebook.spelling import plain
from grader.i18n import _
from grader.judge.results import Report
from grader.text import one_line


def without_gone(report: Report, lines: list[Line]) -> tuple[Report, list[Line]]:
    """Gives the other rows. A name that could be misspelt is left to stop the run.

    A run writes a student's id, if they have one, and their name on both tabs.
    """
    students = Students(report)
    strangers: dict[str, list[Line]] = {}
    for line in lines:
        if line.table.is_tab and line["student"] and students.lacks(line):
            strangers.setdefault(plain(line["student"]), []).append(line)
    gone = [
        line
        for own in strangers.values()
        if any(each["id"] for each in own) or any(each.table is not own[0].table for each in own)
        for line in own
    ]
    if names := [one_line(line["student"]) for line in gone if line["mark"] or line["comment"]]:
        item = Attention(
            "student-gone",
            _(
                "your marks for {names} do not count: this run has no work under that name",
                names=", ".join(dict.fromkeys(names)),
            ),
            _("add their work, or mend the name; if they have left, there is nothing to do"),
        )
        report = flagged(report, item)
    places = {line.place for line in gone}
    return report, [line for line in lines if line.place not in places]
