"""From one student's files to a submission: a file for each sheet, and notes on the rest."""

from dataclasses import replace

from grader.i18n import _
from grader.submissions.model import Node, Source, Submission
from grader.submissions.sheets import Sheets

MOST_NOTES = 10


def submission_of(name: str, folder: Node, sheets: Sheets) -> Submission:
    candidates: dict[str, list[Source]] = {sheet: [] for sheet in sheets.names}
    others: list[tuple[str, Node]] = []
    for file, node in folder.leaves():
        if node.source and (held := sheets.held_by(node)):
            for sheet in held:
                candidates[sheet].append(replace(node.source, file=file))
        else:
            others.append((file, node))
    sources = {sheet: _best(sheet, found, sheets) for sheet, found in candidates.items() if found}
    notes = [
        _("{file}: {reason}", file=file, reason=_why_unused(node))
        for file, node in others
        if not sources or _may_be_missed(node, sheets)
    ]
    return Submission(name, sources, _shorten(notes) if folder.children else (_why_unused(folder),))


def _best(sheet: str, candidates: list[Source], sheets: Sheets) -> Source:
    if len(candidates) == 1:
        return candidates[0]

    def rank(source: Source) -> tuple[int, tuple[int, int], bool, int, bool, str]:
        answers, stubs = sheets.progress(sheet, source.text)
        *folders, name = source.file.lower().split("/")
        # With no answer to count, the stub still loses to a copy whose answers are misspelt.
        untouched = (0, 0) if answers else (stubs, -len(source.text))
        outside_kit = folders[-1:] != ["exercises"]
        return -answers, untouched, outside_kit, len(folders), name != f"{sheet}.py", source.file

    (best_rank, best), *rest = sorted(
        ((rank(source), source) for source in candidates), key=lambda pair: pair[0]
    )
    notes = []
    for other_rank, other in rest:
        if other.text == best.text:
            reason = _("the same text")
        elif other_rank[0] == best_rank[0]:
            reason = _("as many answers, but second choice")
        else:
            reason = _(
                "fewer answers, {few} against {many}", few=-other_rank[0], many=-best_rank[0]
            )
        notes.append(
            _("used {used}, not {file}: {reason}", used=best.file, file=other.file, reason=reason)
        )
    return replace(best, notes=_shorten(notes))


def _may_be_missed(node: Node, sheets: Sheets) -> bool:
    """Whether to mention an unused file even though others were used."""
    if node.source and not node.name.lower().endswith(".txt"):
        return not sheets.is_script(node.name, node.source.text)
    return bool(node.problem) or node.is_folder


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
