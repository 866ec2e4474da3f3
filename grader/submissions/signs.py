"""The signs by which the entries of a folder are one student's, or several students'."""

import re
from collections.abc import Sequence

from grader.submissions.model import Node
from grader.submissions.names import DUPLICATE, LATE, SENT_AGAIN, SURNAME, folded, stem
from grader.submissions.platforms import by_student
from grader.submissions.sheets import Sheets, imported_words, module_name


def _files(node: Node) -> list[Node]:
    return [node, *(leaf for file, leaf in node.leaves())]


def has_work(folder: Node, sheets: Sheets, or_attempt: bool = False) -> bool:
    return any(
        sheets.held_by(node)
        or (or_attempt and (node.is_attempt or (node.problem and sheets.mentioned_in(node.name))))
        for node in _files(folder)
    )


def _answers(entry: Node, sheets: Sheets) -> set[tuple[str, str]]:
    """Each sheet and name that is answered in this file or folder."""
    return {
        (sheet, name)
        for node in _files(entry)
        if node.source
        for sheet in sheets.held_by(node)
        for name in sheets.progress(sheet, node.source)[0]
    }


def _share_a_sheet(students: Sequence[Sequence[Node]], sheets: Sheets) -> bool:
    worked = [{sheet for node in own for sheet, name in _answers(node, sheets)} for own in students]
    return sum(map(len, worked)) > len(set().union(*worked))


def unwrapped(node: Node) -> list[Node]:
    """The node, then each folder that is alone in the one before."""
    chain = [node]
    while len(chain[-1].children) == 1 and chain[-1].children[0].is_folder:
        chain.append(chain[-1].children[0])
    return chain


def first_sent(own: Sequence[Node]) -> Node:
    """The entry with the plainest name, which stays the same when a copy is added."""
    return min(own, key=lambda node: (bool(SENT_AGAIN.search(stem(node.name))), len(node.name)))


def names_inside(node: Node, sheets: Sheets) -> list[str]:
    """Whom the folders and files that hold its work are named after."""
    chain = unwrapped(node)
    inside = [child for child in chain[-1].children if has_work(child, sheets)]
    return [name for each in (*chain[1:], *inside) if (name := sheets.owner(each.name))]


def _says_late(node: Node) -> bool:
    return bool(re.search(rf"\b{LATE}\b", folded(node.name)))


def is_late_work(node: Node, sheets: Sheets) -> bool:
    """Whether it is a folder such as `retard/`, whose entries are named after students."""
    name = folded(stem(node.name))
    others = re.sub(r"\b(?:work|submissions?|copies|rendus|devoirs|travaux|\d+)\b", "", name)
    is_named_so = _says_late(node) and not sheets.owner(others)
    return bool(is_named_so and node.children) and all(
        sheets.owner(child.name) for child in node.children if has_work(child, sheets)
    )


def in_order_received(downloads: Sequence[Node], sheets: Sheets) -> list[Node]:
    """`a.zip`, `a (1).zip`, `b.zip`, then `a late.zip`."""

    def order(node: Node) -> tuple[object, ...]:
        recency = sheets.recency(node.name)
        return recency[:2], re.sub(DUPLICATE, "", stem(node.name)).strip(), recency

    return sorted(downloads, key=order)


def has_several_sheets(own: Sequence[Node], sheets: Sheets) -> bool:
    return len({tuple(sheets.held_by(node)) for node in own} - {()}) > 1


def _owners(nodes: Sequence[Node], sheets: Sheets) -> list[str]:
    """`x-1.py` is a copy beside `x.py`, and a student of its own otherwise."""
    originals = {
        stem(node.name)
        for node in nodes
        if any(not sheets.is_blank(sheet, node) for sheet in sheets.held_by(node))
    }
    firsts = [SENT_AGAIN.sub("", stem(node.name)) for node in nodes]
    return [
        sheets.owner(first if first in originals else node.name)
        for node, first in zip(nodes, firsts, strict=True)
    ]


def by_owner(nodes: Sequence[Node], sheets: Sheets) -> list[list[Node]]:
    """The entries of each student. One that names nobody stays alone."""
    students: dict[str | int, list[Node]] = {}
    for at, (node, owner) in enumerate(zip(nodes, _owners(nodes, sheets), strict=True)):
        students.setdefault(owner or at, []).append(node)
    return list(students.values())


def _without_helpers(nodes: Sequence[Node]) -> list[Node]:
    """A file that another imports is not a student."""
    imported = set().union(*(imported_words(node.source.text) for node in nodes if node.source))
    return [node for node in nodes if not (node.source and module_name(node.name) in imported)]


def is_export(node: Node, sheets: Sheets) -> bool:
    """Whether it is a platform's download. Canvas's names could be chance, so it takes two."""
    students = by_student(node.children, sheets)[0]
    return len(students) > 1 or any(who.platform == "moodle" for who in students)


def is_class(nodes: Sequence[Node], sheets: Sheets) -> bool:
    if len(nodes) < 2:
        return False
    nodes = _without_helpers(nodes)
    owned = [pair for pair in zip(nodes, _owners(nodes, sheets), strict=True) if pair[1]]
    held = {(sheet, owner) for node, owner in owned for sheet in sheets.held_by(node)}
    if len(held) > len({sheet for sheet, owner in held}):
        return True
    named = {owner for node, owner in owned if sheets.held_by(node) and _is_named(node, sheets)}
    if len(named) > len({re.sub(r"(?<=[a-z])\d+", "", owner) for owner in named}):
        return True  # dm_s01.py and weis_leroy_s02.py
    folders = [(node, owner) for node, owner in owned if node.is_folder]
    if any(sheets.held_by(node) for node in nodes):
        # Beside an answer, folders of unreadable files are that student's own.
        folders = [(node, owner) for node, owner in folders if has_work(node, sheets)]
    elif any(has_work(node, sheets) for node in nodes):
        folders = [pair for pair in folders if has_work(pair[0], sheets, or_attempt=True)]
    return len({owner for node, owner in folders}) > 1


def _is_named(node: Node, sheets: Sheets) -> bool:
    return bool(sheets.mentioned_in(node.name))


def may_be_class(nodes: Sequence[Node], sheets: Sheets) -> bool:
    """For entries taken for one student's: whether their names tell of more than one."""
    nodes = _without_helpers(nodes)
    students: dict[str, list[Node]] = {}
    for node, owner in zip(nodes, _owners(nodes, sheets), strict=True):
        students.setdefault("" if owner == "exercises" else owner, []).append(node)
    named = [owner for owner, own in students.items() if owner and _is_named(own[0], sheets)]
    return len(named) > 1 or _share_a_sheet(list(students.values()), sheets)


def are_parts_of_one(nodes: Sequence[Node], sheets: Sheets) -> bool:
    """For entries taken for a class: whether no two of them answer the same question."""
    seen: set[tuple[str, str]] = set()
    parts = 0
    for answers in filter(None, (_answers(node, sheets) for node in nodes)):
        if seen & answers:
            return False
        seen |= answers
        parts += 1
    return parts > 1


def may_be_namesakes(own: Sequence[Node], sheets: Sheets) -> bool:
    """For entries taken for one student's: `x/` and `x_new/`, or `x.py` and `x (1).py`."""
    if len(set(map(_says_late, own))) > 1:  # late work is always flagged
        return True
    if len(own) < 2 or not _share_a_sheet([[node] for node in own], sheets):
        return False
    ages = {sheets.recency(re.sub(DUPLICATE, "", node.name))[:3] for node in own}
    return len(ages) == 1 or any(node.is_folder or SURNAME.search(stem(node.name)) for node in own)
