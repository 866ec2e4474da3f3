"""One submission or a class? Tells the students apart."""

import os
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from pathlib import Path

from grader.attention import Attention
from grader.i18n import _
from grader.submissions import signs
from grader.submissions.choice import submission_of
from grader.submissions.model import Node, Submission
from grader.submissions.names import stem
from grader.submissions.namesakes import with_close_names_flagged
from grader.submissions.platforms import Student, by_student
from grader.submissions.rows import Row, merged, with_distinct_names
from grader.submissions.sheets import Sheets
from grader.submissions.tree import read_tree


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
    trees = [(tree, path) for tree, path in trees if not tree.is_own] or trees  # `grade *`
    if single:
        return with_distinct_names([_row([tree], _shown(path), known) for tree, path in trees])
    rows: list[Row] = []
    for parent, listed in groupby(trees, key=lambda pair: pair[1].parent):
        rows += _listed_rows(list(listed), _shown(parent), known)
    return with_distinct_names(with_close_names_flagged(merged(rows)))


def _shown(path: Path) -> str:
    """A path on Linux may hold bytes that no report could write."""
    return path.as_posix().encode(errors="replace").decode()


def _listed_rows(trees: list[tuple[Node, Path]], parent: str, sheets: Sheets) -> list[Row]:
    """The shell may have listed a class's folder for us, as in `grade class/*`."""
    students, rest = by_student([tree for tree, path in trees], sheets)
    rows = _platform_rows(students, parent, sheets)
    files = signs.by_owner([node for node in rest if sheets.held_by(node)], sheets)
    together = {id(node): own for own in files if len(own) > 1 for node in own}
    plain = {id(node) for node in rest}
    for tree, path in trees:
        if own := together.get(id(tree)):
            rows += _student_rows([own], parent, sheets) if own[0] is tree else []
        elif id(tree) in plain:
            is_listed = len(trees) > 1 and (tree.is_folder or sheets.mentioned_in(tree.name))
            where, group = _shown(path), f"{parent}/*" if is_listed else ""
            rows += _class_rows(tree, where, sheets) or [_lone(tree, where, group, sheets)]
    return rows


def _class_rows(folder: Node, where: str, sheets: Sheets) -> list[Row]:
    """A row for each student, or none if this is one student's work."""
    students, rest = by_student(folder.children, sheets)
    if not students and any(node.is_folder and node.name.lower() == "exercises" for node in rest):
        return []
    rows = _platform_rows(students, where, sheets)
    inner = [node for node in rest if signs.is_export(node, sheets)]
    inner = signs.in_order_received(inner, sheets)
    late = [node for node in rest if node not in inner and signs.is_late_work(node, sheets)]
    on_time = [node for node in rest if node not in late]
    everyone = on_time + [child for node in late for child in node.children]
    worked = [node for node in on_time if signs.has_work(node, sheets)]
    if late and len(worked) == 1 and signs.is_class(worked[0].children, sheets):
        inner = inner or worked  # `class/` beside `late/`
    if not (students or inner or signs.is_class(everyone, sheets)):
        late, on_time = [], rest
        # A class may be wrapped in one more folder, with the odd file beside it.
        inner = [node for node in rest if node.children]
        inner = [node for node in inner if signs.has_work(node, sheets)] or inner
        if len(inner) != 1 or any(sheets.held_by(node) for node in rest):
            return []
        rows = _class_rows(inner[0], f"{where}/{inner[0].name}", sheets)
        if not rows:
            return []
    else:
        for node in inner:
            rows += _class_rows(node, f"{where}/{node.name}", sheets)
    loose = [node for node in on_time if not any(node is each for each in inner)]
    found = _student_rows(signs.by_owner(loose, sheets), where, sheets)
    if not rows and signs.are_parts_of_one(loose, sheets):
        found[0] = found[0].flagged(_maybe_one(where))
    for node in late:
        found += _student_rows(
            signs.by_owner(node.children, sheets), f"{where}/{node.name}", sheets
        )
    return rows + found


def _student_rows(students: list[list[Node]], where: str, sheets: Sheets) -> list[Row]:
    """For the entries of a class that no platform has named."""
    # Once a student has a file for each sheet, no file's name will do for a row.
    by_owner = any(signs.has_several_sheets(own, sheets) for own in students)
    rows = []
    for own in students:
        first = signs.first_sent(own)
        row = _row(own, f"{where}/{first.name}", sheets)
        owner = sheets.owner(first.name)
        if by_owner and (len(own) > 1 or sheets.mentioned_in(first.name)):
            name = sheets.owner_as_written(first.name)
            row = replace(row, submission=replace(row.submission, name=name))
        if not owner and row.submission.worked_on:
            row = row.flagged(_maybe_one(where))
        if signs.may_be_namesakes(own, sheets):
            assumed = _("taken for one student's: {files}", files=", ".join(n.name for n in own))
            fix = _("If they are two students, rename one of them.")
            row = row.flagged(Attention("same-student", assumed, fix))
        if any(signs.is_class(signs.unwrapped(node)[-1].children, sheets) for node in own):
            row = row.flagged(_maybe_several(row.where))
        inside = tuple(name for node in own for name in signs.names_inside(node, sheets))
        rows.append(replace(row, group=where, owners=(owner,) if owner else (), inside=inside))
    return rows


def _lone(node: Node, where: str, group: str, sheets: Sheets) -> Row:
    """Late work may be one student's, whose name is then further in: `late/s01/dm.py`."""
    chain = signs.unwrapped(node)
    inside = [child for child in chain[-1].children if signs.has_work(child, sheets)]
    names = [sheets.owner(each.name) for each in chain]
    if len(owners := {sheets.owner(child.name) for child in inside}) == 1:
        names += owners
    distinct = tuple(dict.fromkeys(filter(None, names)))
    row = replace(_row([node], where, sheets), group=group, owners=distinct, is_typed=True)
    return row.flagged(_maybe_several(where)) if signs.may_be_class(inside, sheets) else row


def _maybe_several(where: str) -> Attention:
    assumed = _("{path} was taken for one student's work, but may hold several", path=where)
    fix = _("For a class, give the path followed by /*. For one student, give it with --single.")
    return Attention("one-or-class", assumed, fix)


def _maybe_one(where: str) -> Attention:
    assumed = _("{path} was taken for a class, but this row may not be a student", path=where)
    fix = _("For one student's work, add --single. In a class, name each file after its student.")
    return Attention("one-or-class", assumed, fix)


def _row(own: list[Node], where: str, sheets: Sheets) -> Row:
    node = signs.first_sent(own)
    is_open_folder = len(own) == 1 and node.is_folder and not node.problem
    folder = node if is_open_folder else Node(node.name, tuple(own), is_folder=True)
    return Row(submission_of(stem(node.name) or where, folder, sheets), where)


def _platform_rows(students: dict[Student, Node], where: str, sheets: Sheets) -> list[Row]:
    return [
        Row(
            replace(submission_of(who.name, folder, sheets), id=who.id, platform=who.platform),
            who.name,
            where,
            (sheets.owner(who.name) or who.name,),
        )
        for who, folder in students.items()
    ]
