"""The names that Moodle and Canvas give to what they export."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from grader.i18n import _
from grader.submissions.model import Node
from grader.submissions.sheets import Sheets

# A team's number is its group's, and the default team has none: see gradebook/roster.py.
MOODLE = re.compile(r"(?P<name>.+?)(?:_(?P<id>\d+))?_assignsubmission_[a-z]+_?(?P<file>.*)")
CANVAS_FILE = r"_(?:\d+_|(?=(?:text|link)\.html$))(?P<file>.+)"
CANVAS_ANONYMOUS = re.compile(r"(?:LATE_)?(?P<name>anon)_(?P<id>[A-Za-z0-9]+)" + CANVAS_FILE)
CANVAS = re.compile(r"(?P<name>[^A-Z]+?)(?:_LATE)?_(?P<id>\d+)" + CANVAS_FILE)
TYPED_IN = ("onlinetext.html", "text.html")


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
            own = files.setdefault(Student(found["name"], found["id"] or "", platform), [])
            if found["file"]:
                own.append(replace(node, name=found["file"]))
            else:
                own.extend(node.children if node.is_folder and not node.problem else [node])
        else:
            rest.append(node)
    folders = {
        who: Node(who.name, tuple(map(_explained, own)), is_folder=True)
        for who, own in files.items()
    }
    return folders, rest


def _explained(node: Node) -> Node:
    if node.name in TYPED_IN:
        reason = _("text typed on the site, which is not graded; save any code in it as a .py file")
        return Node(node.name, problem=reason)
    if node.name == "link.html":
        return Node(node.name, problem=_("a link, which is not followed"))
    return node


def _canvas(node: Node, sheets: Sheets) -> re.Match[str] | None:
    if node.is_folder and "." not in node.name:  # Canvas makes no folder: this is no zip either
        return None
    found = CANVAS_ANONYMOUS.fullmatch(node.name) or CANVAS.fullmatch(node.name)
    return found if found and sheets.owner(found["name"]) else None  # not dm_2026_12_21.py
