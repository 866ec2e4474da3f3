"""The names that Moodle and Canvas give to what they export."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from grader.submissions.model import Node
from grader.submissions.sheets import Sheets

MOODLE = re.compile(r"(?P<name>.+?)_(?P<id>\d+)_assignsubmission_[a-z]+_?(?P<file>.*)")
CANVAS_FILE = r"_(?:\d+_|(?=(?:text|link)\.html$))(?P<file>.+\.\w+)"
CANVAS_ANONYMOUS = re.compile(r"(?:LATE_)?(?P<name>anon)_(?P<id>[A-Za-z0-9]+)" + CANVAS_FILE)
CANVAS = re.compile(r"(?P<name>[^A-Z]+?)(?:_LATE)?_(?P<id>\d+)" + CANVAS_FILE)


class Student(NamedTuple):
    name: str
    id: str
    platform: str


def by_student(nodes: Sequence[Node], sheets: Sheets) -> tuple[dict[Student, Node], list[Node]]:
    """A folder for each student that the names tell of, and the nodes that are left."""
    # Canvas's pattern could be chance, so it must be the rule among its neighbours.
    is_canvas = 2 * sum(bool(_canvas(node, sheets)) for node in nodes) > len(nodes)
    files: dict[Student, list[Node]] = {}
    rest = []
    for node in nodes:
        if found := MOODLE.fullmatch(node.name) or (is_canvas and _canvas(node, sheets)):
            platform = "moodle" if found.re is MOODLE else "canvas"
            own = files.setdefault(Student(found["name"], found["id"], platform), [])
            if found["file"]:
                own.append(replace(node, name=found["file"]))
            else:
                own.extend(node.children if node.is_folder and not node.problem else [node])
        else:
            rest.append(node)
    return {who: Node(who.name, tuple(own), is_folder=True) for who, own in files.items()}, rest


def _canvas(node: Node, sheets: Sheets) -> re.Match[str] | None:
    found = CANVAS_ANONYMOUS.fullmatch(node.name) or CANVAS.fullmatch(node.name)
    return found if found and sheets.owner(found["name"]) else None  # not dm_2026_12_21.py
