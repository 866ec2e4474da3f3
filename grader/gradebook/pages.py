"""A page for each student, which tells nothing of the hidden cases or of the other students."""

from __future__ import annotations

import re
from dataclasses import replace

from grader import reports
from grader.attention import Attention, Kind, flagged
from grader.gradebook.roster import Roster
from grader.gradebook.spelling import BLIND
from grader.i18n import _
from grader.judge.results import Report

ENDING = "feedback.html"
UNSAFE = re.compile(r'[\x00-\x1f\x7f<>:"/\\|?*]|^[. ~]')  # in a file's name, on some system
FULL_NAME = re.compile(r"[^\d\s]+( [^\d\s]+)+")
TEAM = re.compile(r"\b(team|group|groupe|[ée]quipe|(bi|tri)n[ôo]me|pair|the|les|et|and)\b", re.I)
LONGEST_NAME = 150  # bytes

# By a submission's label: the participants' ids under which Moodle is to deliver its page.
# An empty id asks for a copy that Moodle ignores.
Addresses = dict[str, list[str]]


def addressed(report: Report, roster: Roster | None) -> tuple[Addresses, Report]:
    """Moodle delivers by the number alone, so a page gets none that could be a stranger's."""
    return _by_worksheet(report, roster) if roster else _by_folder(report)


def _by_folder(report: Report) -> tuple[Addresses, Report]:
    """With no worksheet, only the folders' names hint at whose numbers these are."""
    rows = [row for row in report.submissions if row.platform == "moodle"]
    addresses = {row.label: [row.id] for row in rows}
    if all(BLIND.fullmatch(row.name) for row in rows):
        return addresses, report
    if all(row.id and FULL_NAME.fullmatch(row.name) and not TEAM.search(row.name) for row in rows):
        kind: Kind = "feedback-by-folder"
        assumed = _(
            "the feedback pages go by the folders' numbers: if these are teams, do not upload them"
        )
    else:
        kind, addresses = "feedback-not-addressed", {}
        assumed = _(
            "Moodle will ignore the feedback pages: the folders' numbers may be those of teams"
        )
    item = Attention(kind, assumed, _("add --worksheet, which tells who has each number"))
    return addresses, flagged(report, item)


def _by_worksheet(report: Report, roster: Roster) -> tuple[Addresses, Report]:
    # For teams, some versions read the number as a participant's, and others as a group's.
    teams = [row for row in report.submissions if roster.matches[row.label].is_team]
    numbered = [row for row in report.submissions if row.platform == "moodle"] if teams else []
    groups = {row.id: row.label for row in numbered}
    addresses: Addresses = {}
    rows = []
    for row in report.submissions:
        match = roster.matches[row.label]
        safe = [p for p in match.members if match.is_sure and groups.get(p.id) in (None, row.label)]
        left = [f"{p.name} ({p.id})".strip() for p in match.members if p not in safe]
        addresses[row.label] = [person.id for person in safe] + [""] * bool(left)
        if left or not safe:
            assumed = _(
                "no page is addressed to {names}: Moodle could give it to somebody else",
                names=", ".join(left) or row.label,
            )
            fix = _("upload by hand the page of the zip that Moodle ignores")
            item = Attention("feedback-not-addressed", assumed, fix)
            row = flagged(row, item)
        rows.append(row)
    report = replace(report, submissions=tuple(rows))
    unknown = {p.group for p in roster.people if p.group and p not in roster.owners}
    if teams and unknown:
        item = Attention(
            "feedback-unknown-team",
            _(
                "the number of {teams} is unknown: it could be one that a page is addressed to",
                teams=", ".join(sorted(unknown)),
            ),
            _("before you confirm the upload, check that Moodle lists no file for those teams"),
        )
        report = flagged(report, item)
    return addresses, report


def _stem(name: str, number: str, address: str) -> str:
    name = UNSAFE.sub("-", name).encode(errors="replace")[:LONGEST_NAME].decode(errors="ignore")
    if address or re.search(r"_\d+_", name):  # Moodle splits a file's name at underscores
        name = name.replace("_", " ")
    if address:
        return f"{name}_{address}_assignsubmission_file_"
    return f"{name} ({number}) " if number else f"{name} "


def feedback_files(report: Report, addresses: Addresses) -> dict[str, bytes]:
    report = report.for_students()
    files: dict[str, bytes] = {}
    taken: set[str] = set()
    for number, row in enumerate(report.submissions, 1):
        page = reports.render(replace(report, submissions=(row,)), "html").encode()
        for address in addresses.get(row.label) or [""]:
            stem = _stem(row.name, row.id, address)
            while stem.casefold() in taken:  # Windows and macOS ignore case
                stem += f"{number} "
            taken.add(stem.casefold())
            files[stem + ENDING] = page
    return files
