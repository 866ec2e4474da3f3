"""A course is a folder with exercises/ (public) and solutions/ (secret)."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from grader.course.hidden import read_groups
from grader.course.model import UNKNOWN, Call, Case, Group, Question, Sheet
from grader.course.outline import Outline, read_outlines, sheet_ids
from grader.course.public import read_sheet
from grader.course.yaml_file import read_text
from grader.types import Subject

__all__ = [
    "UNKNOWN",
    "Call",
    "Case",
    "Group",
    "Outline",
    "Question",
    "Sheet",
    "course_digest",
    "find_course",
    "read_groups",
    "read_outlines",
    "read_sheet",
    "read_sheets",
    "read_text",
    "sheet_ids",
]


def find_course(chosen: Path | None) -> Path:
    """The chosen folder, else the course inside the installed package, else the checkout."""
    package = Path(__file__).parent.parent
    if chosen is None:
        return package / "bundled" if (package / "bundled").is_dir() else package.parent
    return chosen


def read_sheets(root: Path, subject: Subject, only: Sequence[str] = ()) -> list[Sheet]:
    """The sheets, in their order of study."""
    return [read_sheet(root, sheet_id, subject) for sheet_id in read_outlines(root, only)]


def course_digest(root: Path) -> str:
    """Changes with any file that can change a mark, but not with line ends or encoding."""
    from hashlib import sha256

    digest = sha256()
    for folder in ("exercises", "solutions", "exercises/checks", "solutions/generators"):
        names = "[!.]*" if folder == "solutions/generators" else "[!._]*"  # with shared code
        for path in sorted((root / folder).glob(names), key=lambda path: path.name):
            if path.suffix in (".py", ".yaml"):
                digest.update(f"{folder}/{path.name}\0{read_text(path)}\0".encode())
    return digest.hexdigest()
