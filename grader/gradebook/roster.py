"""Which submission is whose, among the participants of Moodle's worksheet.

The number in a folder's name is a participant's or a group's, and the two can be equal by chance.
So a team is found by its name, and a number counts only where the name does not deny it.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from grader.gradebook.spelling import BLIND, agree, as_folder, plain
from grader.judge.results import SubmissionResult

DEFAULT_TEAM = ("default group", "default team", "groupe par défaut")


@dataclass(frozen=True)
class Participant:
    row: int  # in the worksheet
    id: str
    name: str  # "" under blind marking
    group: str


@dataclass(frozen=True)
class Match:
    members: tuple[Participant, ...] = ()
    is_team: bool = False  # its number, if it has one, is a group's
    is_sure: bool = True


class Roster:
    def __init__(self, people: Sequence[Participant], rows: Sequence[SubmissionResult]) -> None:
        self.people = people
        self.by_id = {person.id: person for person in people}
        self.teams: dict[str, list[Participant]] = {}
        self.by_name: dict[str, list[Participant]] = {}
        for person in people:
            self.by_name.setdefault(as_folder(person.name), []).append(person)
            if person.group:
                self.teams.setdefault(as_folder(person.group), []).append(person)
        found = {row.label: self._match(row) for row in rows}
        claims: dict[Participant, list[str]] = {}
        for label, match in found.items():
            for person in match.members:
                claims.setdefault(person, []).append(label)
        # Where two submissions claim one person, neither is taken.
        self.owners = {person: labels[0] for person, labels in claims.items() if len(labels) == 1}
        self.contested = {label for labels in claims.values() if labels[1:] for label in labels}
        for row in rows:
            for person in self._teammates(row, found[row.label]):
                if person not in claims:
                    self.owners.setdefault(person, row.label)
        members: dict[str, list[Participant]] = {}
        for person, label in self.owners.items():
            members.setdefault(label, []).append(person)
        self.matches = {
            label: Match(tuple(members.get(label, ())), match.is_team, match.is_sure)
            for label, match in found.items()
        }

    def _match(self, row: SubmissionResult) -> Match:
        key = as_folder(row.name)
        person = self.by_id.get(row.id) if row.platform == "moodle" else None
        is_namesake = person and as_folder(person.name) == key != as_folder(person.group)
        if (team := self.teams.get(key)) and not is_namesake:
            is_one_team = len({member.group for member in team}) == 1  # not `A_1` and `A 1`
            # A group may be named after a member, whose own folder this would be too.
            is_sure = not (person and as_folder(person.name) == key and len(team) > 1)
            return Match(tuple(team) if is_one_team else (), is_team=True, is_sure=is_sure)
        if row.platform != "moodle":
            alone = self.by_name.get(key, []) if key else []
            return Match(tuple(alone) if len(alone) == 1 else ())
        if not row.id:  # the default team, under a name in another language
            named = [each for each in self.people if each.group.casefold() in DEFAULT_TEAM]
            others = [each for each in self.people if self.teams and not each.group]
            return Match(tuple(named or others), is_team=True, is_sure=bool(named))
        return self._by_number(key, person) if person else Match()

    def _by_number(self, key: str, person: Participant) -> Match:
        name = key.removeprefix(_older_prefix(person))
        if BLIND.fullmatch(name) or (
            person.name and agree(plain(person.name), name, fewest_words=2)
        ):
            return Match((person,))
        if not person.name and (name != key or not self.teams):  # no name to check it against
            return Match((person,), is_sure=name != key)
        return Match()

    def _teammates(self, row: SubmissionResult, match: Match) -> list[Participant]:
        """In the older form, `Team-Full Name_id`, the work is the whole team's."""
        if match.is_team or not match.members or not (person := match.members[0]).group:
            return []
        if not as_folder(row.name).startswith(_older_prefix(person)):
            return []
        return [each for each in self.teams[as_folder(person.group)] if each.group == person.group]


def _older_prefix(person: Participant) -> str:
    return as_folder(f"{person.group}-")
