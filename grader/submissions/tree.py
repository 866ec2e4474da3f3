"""Reads a path into a tree of nodes, leaving out what is never a student's work."""

import re
from contextlib import suppress
from pathlib import Path

from grader.errors import UsageError
from grader.i18n import _, os_reason
from grader.submissions import archive
from grader.submissions.archive import Budget, OverBudget
from grader.submissions.content import foreign_format, source_of
from grader.submissions.disk import given_entry
from grader.submissions.model import Entry, Node, Source, Unreadable
from grader.submissions.own_files import is_own_file, may_be_dropped

DEPTH = 20  # of folders and archives together
TEXT_SUFFIXES = (".py", ".pyw", ".ipynb", ".txt")
CLUTTER = re.compile(
    r"\.(?!\.?[/ ]).*|.*(?:\.pyc|\.egg-info|~)|~\$.*|__macosx|__pycache__|__init__\.py"
    r"|venv|site-packages|node_modules|thumbs\.db|desktop\.ini"
)
ENVIRONMENT_MARKS = {"pyvenv.cfg", "conda-meta"}
ENVIRONMENT = ENVIRONMENT_MARKS | {"bin", "etc", "include", "lib", "lib64", "scripts", "share"}


def read_source(path: Path, file_size: int) -> Source:
    """The text of one file, whatever it defines."""
    try:
        if reason := foreign_format(path.name):
            raise Unreadable(reason)
        return source_of(given_entry(path), file_size)
    except (Unreadable, OSError) as error:
        raise UsageError(_("{file}: {reason}", file=path, reason=_reason(error))) from error


def read_tree(path: Path, file_size: int) -> Node:
    """Everything at a path that the user gave."""
    entry = given_entry(path)
    if not _is_archive(entry):
        return _node(entry, file_size, 0, None) or Node(entry.name, is_folder=True)
    try:
        return _archive(entry, file_size, 0, Budget(archive.OUTER_SIZE))
    except (Unreadable, OSError) as error:
        raise UsageError(
            _(
                "{file}: {reason}; download it again, or unpack it and give the folder",
                file=path,
                reason=_reason(error),
            )
        ) from error


def _node(entry: Entry, file_size: int, depth: int, shared: Budget | None) -> Node | None:
    """None for a folder of tools. `shared` is the budget of the student's zip that we are in."""
    name = entry.name.lower()
    try:
        if entry.refusal or depth > DEPTH:
            raise Unreadable(entry.refusal or _("nested too deeply"))
        if entry.entries:
            return _folder(entry.name, entry.entries(), file_size, depth, shared)
        if _is_archive(entry):
            return _archive(entry, file_size, depth, shared or Budget(archive.INNER_SIZE))
        if is_own_file(entry, depth):
            return Node(entry.name, problem=_("a report or a table of marks"), is_own=True)
        if reason := foreign_format(name):
            return Node(entry.name, problem=reason, is_attempt=name.endswith(".ml"))
        if name.endswith(TEXT_SUFFIXES) or depth == 0:
            return Node(entry.name, source=source_of(entry, file_size))
        if "." not in name:
            with suppress(Unreadable):
                source = source_of(entry, file_size)
                return Node(entry.name, source=source if "\ndef " in "\n" + source.text else None)
        return Node(entry.name)
    except (Unreadable, OSError) as error:
        # A link or a broken zip may well stand for a student's folder.
        is_folder = _is_archive(entry) or not (entry.read or "." in name)
        return Node(entry.name, is_folder=is_folder, problem=_reason(error), is_attempt=True)


def _folder(
    name: str, entries: list[Entry], file_size: int, depth: int, shared: Budget | None
) -> Node | None:
    names = {entry.name.lower() for entry in entries}
    if name == "grader" and "__init__.py" in names:
        return None
    tools = ENVIRONMENT if names & ENVIRONMENT_MARKS else set()
    skipped = tools | {"grader"} if "exercises" in names else tools
    if name.lower() == "exercises":
        skipped = skipped | {"checks"}  # the kit's own, whose files are named as the sheets are
    nodes = (
        _node(entry, file_size, depth + 1, shared)
        for entry in sorted(entries, key=lambda entry: entry.name)
        if entry.name.lower() not in skipped and not CLUTTER.fullmatch(entry.name.lower())
    )
    found = [node for node in nodes if node]
    children = tuple(node for node in found if not node.is_own)
    if found and not children:
        # Feedback, or a folder of reports; but a student who handed in a report keeps their row.
        is_own = may_be_dropped(name)
        return Node(name, () if is_own else tuple(found), is_folder=True, is_own=is_own)
    # Some students make their own folder the virtual environment.
    if tools and not any(child.source or child.children for child in children):
        return None
    return Node(name, children, is_folder=True)


def _archive(entry: Entry, file_size: int, depth: int, budget: Budget) -> Node:
    assert entry.read
    entries = archive.archive_entries(entry.read(budget.size), budget, is_inner=depth > 0)
    try:
        # Each zip in the outer one has its own budget, so that it costs one row at worst.
        node = _folder(entry.name, entries, file_size, depth, budget if depth else None)
    except OverBudget:
        raise Unreadable(
            _("too large: it unpacks to more than {limit} bytes", limit=budget.size)
        ) from None
    return node or Node(entry.name, is_folder=True)


def _is_archive(entry: Entry) -> bool:
    return entry.read is not None and entry.name.lower().endswith(".zip")


def _reason(error: Exception) -> str:
    if isinstance(error, OSError):
        return _("cannot be read ({cause})", cause=os_reason(error))
    return str(error)
