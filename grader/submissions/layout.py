"""One submission or a class? Tells the students apart, and names the rows."""

import os
import unicodedata
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from grader.submissions.choice import submission_of
from grader.submissions.model import Node, Submission
from grader.submissions.platforms import Student, by_student
from grader.submissions.sheets import Sheets, stem
from grader.submissions.tree import read_tree

Row = tuple[Submission, str]  # with the path that stands in for its name if another row has it


def find_submissions(
    paths: Sequence[Path],
    sheets: Mapping[str, Collection[str]],
    file_size: int,
    single: bool = False,
) -> list[Submission]:
    """Every submission at these paths, sorted by name.

    `sheets` gives the names that each sheet's questions define, and `file_size` the most bytes
    of source text in one file. With `single`, no path is taken for a class.
    """
    known = Sheets(sheets)
    unique = {os.path.abspath(path): path for path in paths}.values()
    trees = [(read_tree(path, file_size), path) for path in unique]
    if single:
        return _with_distinct_names([_row(tree, path.as_posix(), known) for tree, path in trees])
    # The shell may have listed a platform's folder for us, as in `grade class/*`.
    students, rest = by_student([tree for tree, path in trees], known)
    rows = _platform_rows(students, known)
    plain = {id(tree) for tree in rest}
    for tree, path in trees:
        if id(tree) in plain:
            where = path.as_posix()
            rows += _class_rows(tree, where, known) or [_row(tree, where, known)]
    return _with_distinct_names(rows)


def _class_rows(folder: Node, where: str, sheets: Sheets) -> list[Row]:
    """A row for each student, or none if this is one student's work."""
    students, rest = by_student(folder.children, sheets)
    if not students and any(node.is_folder and node.name.lower() == "exercises" for node in rest):
        return []
    if students or _is_class(rest, sheets):
        rows = _platform_rows(students, sheets)
    else:
        # A class may be wrapped in one more folder, with the odd file beside it.
        inner = [node for node in rest if node.children]
        inner = [node for node in inner if _has_work(node, sheets)] or inner
        if len(inner) != 1 or any(sheets.held_by(node) for node in rest):
            return []
        rows = _class_rows(inner[0], f"{where}/{inner[0].name}", sheets)
        if not rows:
            return []
        rest.remove(inner[0])
    return rows + [_row(node, f"{where}/{node.name}", sheets) for node in rest]


def _is_class(nodes: list[Node], sheets: Sheets) -> bool:
    owned = [node for node in nodes if sheets.owner(node.name)]
    owners = {(sheet, sheets.owner(node.name)) for node in owned for sheet in sheets.held_by(node)}
    if len(owners) > len({sheet for sheet, owner in owners}):
        return True
    folders = [node for node in owned if node.is_folder]
    if any(sheets.held_by(node) for node in nodes):
        # Beside an answer, folders of unreadable files are that student's own.
        return sum(_has_work(folder, sheets) for folder in folders) > 1
    if any(_has_work(node, sheets) for node in nodes):
        return sum(_has_work(folder, sheets, or_attempt=True) for folder in folders) > 1
    return len(folders) > 1


def _has_work(folder: Node, sheets: Sheets, or_attempt: bool = False) -> bool:
    return any(
        sheets.held_by(node)
        or (or_attempt and (node.is_attempt or (node.problem and sheets.mentioned_in(node.name))))
        for node in [folder, *(leaf for file, leaf in folder.leaves())]
    )


def _row(node: Node, where: str, sheets: Sheets) -> Row:
    is_open_folder = node.is_folder and not node.problem
    folder = node if is_open_folder else Node(node.name, (node,), is_folder=True)
    return submission_of(stem(node.name) or where, folder, sheets), where


def _platform_rows(students: dict[Student, Node], sheets: Sheets) -> list[Row]:
    return [
        (replace(submission_of(name, folder, sheets), id=number, platform=platform), name)
        for (name, number, platform), folder in students.items()
    ]


def _with_distinct_names(rows: list[Row]) -> list[Submission]:
    uses = Counter((row.name, row.id) for row, where in rows)
    distinct: dict[tuple[str, str], Submission] = {}
    for row, where in sorted(rows, key=lambda pair: pair[1]):
        # A path on Linux may hold bytes that no report could write.
        base = row.name if uses[row.name, row.id] == 1 else where.encode(errors="replace").decode()
        name, count = base, 1
        while (name, row.id) in distinct:
            count += 1
            name = f"{base} ({count})"
        distinct[name, row.id] = replace(row, name=name)
    return sorted(distinct.values(), key=_alphabetical)


def _alphabetical(row: Submission) -> tuple[str, str, int, str]:
    """É sorts with E, whatever the locale, and id 9 before id 10."""
    letters = unicodedata.normalize("NFD", row.name.casefold())
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return plain, row.name, len(row.id), row.id
