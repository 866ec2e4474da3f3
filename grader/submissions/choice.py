"""From one student's files to a submission: a file for each sheet, and notes on the rest."""

import re
from dataclasses import replace
from typing import NamedTuple

from grader.attention import Attention, flagged
from grader.i18n import _
from grader.submissions.model import Node, Source, Submission
from grader.submissions.names import folded
from grader.submissions.sheets import Sheets, defined_names, imported_words, module_name

MOST_NOTES = 10
HANDED_OUT = re.compile(r"\b(?:sujet|enonce|subject|statement|consignes?|readme|cours)\b")
WRITTEN_WORK = re.compile(r"\b(?:preuves?|proofs?|reponses?|answers?)\b|\b(?:jpe?g|heic)$")


class Rank(NamedTuple):
    """The greatest is graded. No mark has a say, or more files would earn more."""

    is_answered: bool
    touched: tuple[int, int]  # a stub loses to a copy whose answers are misspelt
    is_no_scrap: bool  # `tools_v2.py` with one answer is no later copy
    recency: tuple[object, ...]
    answers: int
    is_in_kit: bool
    shallowness: int
    is_named: bool
    numbers: list[int]  # `dm2`, or a date
    has_exact_name: bool


def submission_of(name: str, folder: Node, sheets: Sheets) -> Submission:
    leaves = list(folder.leaves())
    candidates: dict[str, list[Source]] = {sheet: [] for sheet in sheets.names}
    others: list[tuple[str, Node]] = []
    for file, node in leaves:
        held = sheets.held_by(node)
        for sheet in held:
            candidates[sheet].append(_candidate(sheet, file, node, sheets))
        if not held:
            others.append((file, node))
    sources = {
        sheet: _with_imports(_best(sheet, found, sheets), leaves)
        for sheet, found in candidates.items()
        if found
    }
    if not folder.children:
        return Submission(name, sources, (_why_unused(folder),))
    imported = {module for source in sources.values() for module, _names in source.imports}
    others = [(file, node) for file, node in others if module_name(node.name) not in imported]
    missed = [(file, node) for file, node in others if _may_hold_work(node, sheets)]
    notes = _reasons([each for each in others if not sources or each in missed or each[1].problem])
    row = Submission(name, sources, notes)
    if not (missed and row.worked_on):  # with no work at all, the row is flagged for that
        return row
    return replace(row, attention=(unread_files(_reasons(missed)),))


def unread_files(reasons: tuple[str, ...]) -> Attention:
    assumed = _("not graded: {files}", files="; ".join(reasons))
    fix = _("Open these files. If they hold work, put it in the graded file, or use --marks.")
    return Attention("unread-file", assumed, fix)


def _candidate(sheet: str, file: str, node: Node, sheets: Sheets) -> Source:
    assert node.source
    source = replace(node.source, file=file, is_blank=sheets.is_blank(sheet, node))
    if source.is_blank or not sheets.is_doubtful(sheet, node):
        return source
    assumed = _(
        "{file} was graded as {sheet}, but its name and its answers do not both say so",
        file=file,
        sheet=sheet,
    )
    fix = _("Open the file. Name it after its sheet, and check the names of its functions.")
    doubt = Attention("which-sheet", assumed, fix, sheet)
    return flagged(source, doubt)


def _rank(sheet: str, source: Source, most: int, sheets: Sheets) -> Rank:
    answers, stubs = sheets.progress(sheet, source)
    path = source.file.lower()
    *folders, name = path.split("/")
    is_named = sheet in sheets.mentioned_in(name)
    return Rank(
        bool(answers),
        (0, 0) if answers else (-stubs, len(source.text)),
        is_named or not sheets.owner(name) or 2 * len(answers) >= most,
        sheets.recency(source.file),
        len(answers),
        folders[-1:] == ["exercises"],
        -len(folders),
        is_named,
        [int(number) for number in re.findall(r"\d{1,18}", re.sub(r"v1\b", "", path))],
        name == f"{sheet}.py",
    )


def _best(sheet: str, candidates: list[Source], sheets: Sheets) -> Source:
    if len(candidates) == 1:
        return candidates[0]
    most = max(len(sheets.progress(sheet, source)[0]) for source in candidates)
    ranked = [(_rank(sheet, source, most, sheets), source) for source in candidates]
    ranked.sort(key=lambda pair: pair[1].file)
    (best_rank, best), *rest = sorted(ranked, key=lambda pair: pair[0], reverse=True)
    notes = []
    for rank, other in rest:
        if other.utf8 == best.utf8:
            reason = _("the same text")
        elif rank.is_answered and rank.recency < best_rank.recency:
            reason = _("by their names, the latter is an earlier copy")
        elif rank.answers == best_rank.answers:
            reason = _("as many answers, but second choice")
        else:
            reason = _(
                "fewer answers, {few} against {many}", few=rank.answers, many=best_rank.answers
            )
        notes.append(
            _("used {used}, not {file}: {reason}", used=best.file, file=other.file, reason=reason)
        )
    best = replace(best, notes=best.notes + _shorten(notes))
    return best.preferred_to([other for rank, other in rest])


def _with_imports(source: Source, leaves: list[tuple[str, Node]]) -> Source:
    words = imported_words(source.text) if len(leaves) > 1 else set()
    found = {
        module_name(node.name): defined_names(node.source.text)
        for file, node in leaves
        if node.source and file != source.file and module_name(node.name) in words
    }
    return replace(source, imports=tuple(found.items()))


def _may_hold_work(node: Node, sheets: Sheets) -> bool:
    name = folded(node.name)
    if node.problem:
        return node.is_attempt or not HANDED_OUT.search(name)
    if node.source and not name.endswith(" txt"):
        text = node.source.text
        return bool(defined_names(text)) and not sheets.is_script(node.name, text)
    is_of_kit = name.endswith((" yaml", " po", " svg", " png", " dot"))
    is_telling = WRITTEN_WORK.search(name) or sheets.mentioned_in(node.name)
    return bool(is_telling) and not (is_of_kit or node.is_folder or HANDED_OUT.search(name))


def _reasons(files: list[tuple[str, Node]]) -> tuple[str, ...]:
    return _shorten(
        [_("{file}: {reason}", file=file, reason=_why_unused(node)) for file, node in files]
    )


def _why_unused(node: Node) -> str:
    if node.problem:
        return node.problem
    if node.is_folder:
        return _("an empty folder")
    if node.source is None:
        return _("not a Python file or a notebook")
    if not node.source.text.strip():
        return _("an empty file")
    return _("answers no question of any sheet; check the names of the functions")


def _shorten(notes: list[str]) -> tuple[str, ...]:
    if len(notes) <= MOST_NOTES:
        return tuple(notes)
    return (*notes[: MOST_NOTES - 1], _("and {count} more", count=len(notes) - MOST_NOTES + 1))
