"""Finds whose question each row of a marks file is about."""

from __future__ import annotations

from difflib import get_close_matches

from grader.gradebook.marks_file import Line
from grader.gradebook.spelling import BLIND, agree, plain
from grader.i18n import _
from grader.judge.results import QuestionResult, Report, SubmissionResult
from grader.submissions.names import Names, spelling


class Students:
    def __init__(self, report: Report) -> None:
        self.by_name: dict[str, list[SubmissionResult]] = {}
        self.by_id: dict[str, list[SubmissionResult]] = {}
        self.by_owner: dict[str, list[SubmissionResult]] = {}
        self.names = Names({sheet.id for row in report.submissions for sheet in row.sheets})
        for row in report.submissions:
            self.by_owner.setdefault(self._owner(row.name), []).append(row)
            self.by_name.setdefault(plain(row.name), []).append(row)
            self.by_id.setdefault(plain(row.id), []).append(row)

    def _owner(self, name: str) -> str:
        return spelling(self.names.owner(name))

    def _renamed(self, name: str) -> list[SubmissionResult]:
        """`dm_ana` becomes `ana` once she hands in a second sheet."""
        found = self.by_owner.get(owner, []) if (owner := self._owner(name)) else []
        is_renamed = len(found) == 1 and any(map(self.names.mentioned_in, (name, found[0].name)))
        return found if is_renamed else []

    def named(self, line: Line) -> list[SubmissionResult]:
        # Version 1.0 named Moodle's default team after its whole folder.
        name = plain(line["student"])
        return self.by_name.get(name) or self.by_name.get(name.split("_assignsubmission")[0], [])

    def skips(self, line: Line) -> bool:
        return line.is_summary and not self.named(line)

    def lacks(self, line: Line) -> bool:
        """Whether the row is about nobody here, by name or by id."""
        has_id = line["id"] and plain(line["id"]) in self.by_id
        is_known = has_id or self.named(line) or self._renamed(line["student"])
        return not (is_known or line.is_summary)

    def find(self, line: Line) -> SubmissionResult:
        """The id tells apart students of one name, but never overrules a name."""
        name, found = line["student"], self.named(line)
        if line["id"]:
            same_id = self.by_id.get(plain(line["id"]), [])
            if found:
                found = [row for row in found if plain(row.id) == plain(line["id"])]
            else:
                found = [row for row in same_id if _may_be(name, row.name)]
            if same_id and not found:
                line.fail(
                    _(
                        "the id {id} is that of `{name}`: mend one or the other",
                        id=line["id"],
                        name=same_id[0].name,
                    )
                )
        elif not found:
            found = self._renamed(name)
        if len(found) > 1:
            found = [row for row in found if row.name == name] or found
        if len(found) > 1:
            line.fail(_("several students are called `{name}`: fill in the `id` column", name=name))
        if not found:
            fix = _("check name and id")
            if close := get_close_matches(plain(name), self.by_name, 1):
                fix = _("did you mean `{name}`?", name=self.by_name[close[0]][0].label)
            line.fail(_("no student `{name}` is in this run: {fix}", name=name, fix=fix))
        return found[0]


def _may_be(written: str, name: str) -> bool:
    is_hidden = any(BLIND.fullmatch(each) or each == "anon" for each in (written, name))
    return not written or is_hidden or agree(written, name, fewest_words=1)


def find_question(line: Line, row: SubmissionResult) -> tuple[str, QuestionResult]:
    """With the id of its sheet."""
    sheets = [sheet for sheet in row.sheets if plain(line["sheet"]) in ("", plain(sheet.id))]
    if not sheets:
        known = ", ".join(sheet.id for sheet in row.sheets) or "-"
        line.fail(
            _(
                "there is no sheet `{name}`: this run grades {known}",
                name=line["sheet"],
                known=known,
            )
        )
    name = line["question"]
    found = [
        (sheet.id, question)
        for sheet in sheets
        for question in sheet.questions
        if line.is_about(question.id, question.name)
    ]
    if len(found) > 1:
        line.fail(_("several sheets have a question `{name}`: give its sheet", name=name))
    if not found:
        line.fail(_("there is no question `{name}`: give its name or number", name=name))
    return found[0]
