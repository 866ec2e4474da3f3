"""The one list of what needs the teacher's attention, with like items together."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from grader.attention import Attention
from grader.i18n import _, about
from grader.judge.results import Report, SubmissionResult
from grader.reports.screen import Screen
from grader.text import one_line

Item = tuple[SubmissionResult | None, Attention]  # with None if it is about the whole run


@dataclass
class Topic:
    """Items of one kind that one thing settles."""

    fix: str
    students: dict[str, list[str]] = field(default_factory=dict)  # for each thing assumed

    @property
    def lines(self) -> list[str]:
        return [about(", ".join(who), text) if who else text for text, who in self.students.items()]


def items(report: Report) -> Iterator[Item]:
    yield from ((None, item) for item in report.attention)
    for row in report.submissions:
        yield from ((row, item) for item in row.all_attention)


def topics(report: Report) -> list[Topic]:
    found: dict[tuple[str, str], Topic] = {}
    for row, item in items(report):
        topic = found.setdefault((item.kind, item.fix), Topic(one_line(item.fix)))
        text = about(f"{item.sheet} {item.question}", item.assumed) if item.question else None
        who = topic.students.setdefault(one_line(text or item.assumed), [])
        if row and one_line(row.label) not in who:
            who.append(one_line(row.label))
    return list(found.values())


def title(found: list[Topic]) -> str:
    return _("Needs your attention ({n})", n=sum(len(topic.students) for topic in found))


def for_terminal(report: Report, screen: Screen) -> str:
    """Empty for a clean class."""
    found = topics(report)
    blocks = [screen.text(title(found), "title")] if found else []
    for topic in found:
        lines = [screen.text(f"! {line}") for line in topic.lines]
        blocks.append("\n".join([*lines, screen.text(f"  -> {topic.fix}", "manual")]))
    return "\n\n".join(blocks)
