"""The files of a kit, and writing them without harm to a student's work."""

from __future__ import annotations

import re
from pathlib import Path
from string import Template

from grader import __version__
from grader.course import Sheet
from grader.course.translation import translated_stub
from grader.errors import UsageError
from grader.i18n import _
from grader.kit.folder import BLANK_STUBS, SETTINGS

PACKAGE = Path(__file__).parent.parent
TEMPLATES = PACKAGE / "kit" / "templates"
FILLED_IN = {
    "README.md": "README.{lang}.md",
    "test_exercises.py": "test_exercises.txt",
    ".gitignore": "gitignore.txt",
    ".github/workflows/check.yml": "github.yml",
    ".gitlab-ci.yml": "gitlab.yml",
}
OBSOLETE_ENTRY = re.compile(rb"^(#.*\n)*#~.*\n?", re.MULTILINE)  # with its comments
Files = dict[str, bytes]


def template(path: Path, /, **values: str) -> bytes:
    return Template(path.read_text(encoding="utf-8")).safe_substitute(values).encode()


def engine_files() -> Files:
    """This package, ready for `pip install .`, without the course that may be inside it."""
    files = {"pyproject.toml": template(TEMPLATES / "pyproject.txt", version=__version__)}
    for path in sorted(PACKAGE.rglob("*")):
        parts = path.relative_to(PACKAGE).parts
        if path.is_file() and not {"bundled", "stubs", "__pycache__"} & set(parts):
            files["/".join(("grader", *parts))] = path.read_bytes()
    return files


def kit_files(sheets: list[Sheet], lang: str) -> Files:
    first = sheets[0]
    values = {
        "sheets": "\n".join(f"- `exercises/{sheet.id}.py` — {sheet.title}" for sheet in sheets),
        "sheet": first.id,
        "name": next((q for q in first.questions if q.is_function), first.questions[0]).names[0],
    }
    files = {
        name: template(TEMPLATES / each.format(lang=lang), **values)
        for name, each in FILLED_IN.items()
    }
    files[SETTINGS] = f"format: 1\nlang: {lang}\n".encode()
    for sheet in sheets:
        stub = translated_stub(sheet, lang).encode()
        files[f"exercises/{sheet.id}.py"] = files[f"{BLANK_STUBS}/{sheet.id}.py"] = stub
        public = [sheet.file("exercises", ending) for ending in (".yaml", f".{lang}.po")]
        for path in (*public, sheet.checks_file):
            if path.exists():
                files[path.relative_to(sheet.root).as_posix()] = _for_students(path)
    return files | engine_files()


def _for_students(path: Path) -> bytes:
    """A catalogue's obsolete entries hold texts that the author took out of the sheet."""
    data = path.read_bytes()
    return OBSOLETE_ENTRY.sub(b"", data) if path.suffix == ".po" else data


def work_to_keep(folder: Path, files: Files) -> list[str]:
    """The files there that must stay as they are. A kit's own machinery may be renewed."""

    def content(name: str) -> bytes | None:
        return (folder / name).read_bytes() if (folder / name).is_file() else None

    def is_renewable(name: str) -> bool:
        if Path(name).parent == Path("exercises") and name.endswith(".py"):
            return content(name) == content(f"{BLANK_STUBS}/{Path(name).name}")
        return name.startswith(("grader/", "exercises/")) or name in (SETTINGS, "pyproject.toml")

    different = [name for name in files if content(name) not in (None, files[name])]
    if (folder / "solutions").exists():
        raise UsageError(
            _("{path}: it holds solutions/: write the kit somewhere else", path=folder)
        )
    if different and not (folder / SETTINGS).exists():
        path = folder / different[0]
        raise UsageError(_("{path} would be overwritten: choose a new folder", path=path))
    return [name for name in different if not is_renewable(name)]
