"""The files of a kit, and writing them without harm to a student's work."""

from __future__ import annotations

import json
from pathlib import Path
from string import Template

from grader import __version__
from grader.course import Sheet
from grader.course.translation import translated_stub
from grader.errors import UsageError
from grader.i18n import _
from grader.kit.excerpt import excerpt, lent_names
from grader.kit.folder import BLANK_STUBS, SETTINGS
from grader.kit.public_files import public_files
from grader.kit.run_file import NAMES, pointer, run_file

PACKAGE = Path(__file__).parent.parent
TEMPLATES = PACKAGE / "kit" / "templates"
FILLED_IN = {
    "README.md": "README.{lang}.md",
    "test_exercises.py": "test_exercises.txt",
    ".gitignore": "gitignore.txt",
    ".github/workflows/check.yml": "github.yml",
    ".gitlab-ci.yml": "gitlab.yml",
}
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


def kit_files(sheets: list[Sheet], lang: str, title: str = "") -> Files:
    lent = {sheet.id: names for sheet in sheets if (names := lent_names(sheet))}
    sheets = list(map(excerpt, sheets))
    first = [question for question in sheets[0].questions if question.is_set]
    listed = "\n".join(f"- `exercises/{sheet.id}.py` — {sheet.title}" for sheet in sheets)
    values = {
        "sheets": f"{title}\n\n{listed}".lstrip(),
        "sheet": sheets[0].id,
        "run": NAMES[lang],
        "name": next((q for q in first if q.is_function), first[0]).names[0],
    }
    files = {
        name: template(TEMPLATES / each.format(lang=lang), **values)
        for name, each in FILLED_IN.items()
    }
    files[NAMES[lang]] = run_file(lang)
    files[SETTINGS] = f"format: 1\nlang: {lang}\n".encode()
    if lent:
        files[SETTINGS] += f"lent: {json.dumps(lent)}\n".encode()
    for sheet in sheets:
        stub = (translated_stub(sheet, lang) + pointer(lang)).encode()
        files[f"exercises/{sheet.id}.py"] = files[f"{BLANK_STUBS}/{sheet.id}.py"] = stub
        files |= public_files(sheet, lang)
    return files | engine_files()


def work_to_keep(folder: Path, files: Files) -> list[str]:
    """The files there that must stay as they are. A kit's own machinery may be renewed."""

    def content(name: str) -> bytes | None:
        return (folder / name).read_bytes() if (folder / name).is_file() else None

    def is_renewable(name: str) -> bool:
        if Path(name).parent == Path("exercises") and name.endswith(".py"):
            return content(name) == content(f"{BLANK_STUBS}/{Path(name).name}")
        machinery = (SETTINGS, "pyproject.toml", *NAMES.values())
        return name.startswith(("grader/", "exercises/")) or name in machinery

    different = [name for name in files if content(name) not in (None, files[name])]
    if (folder / "solutions").exists():
        raise UsageError(
            _("{path}: it holds solutions/: write the kit somewhere else", path=folder)
        )
    if different and not (folder / SETTINGS).exists():
        path = folder / different[0]
        raise UsageError(_("{path} would be overwritten: choose a new folder", path=path))
    return [name for name in different if not is_renewable(name)]
