"""The files of the site, and which of an earlier site's they replace."""

from __future__ import annotations

import hashlib
import json
import re
from collections.abc import Callable, Iterator
from importlib import metadata
from pathlib import Path
from typing import Any

from markupsafe import Markup

from grader.course import Question, Sheet
from grader.course.translation import translated_stub
from grader.errors import UsageError
from grader.i18n import _, language
from grader.kit.excerpt import excerpt
from grader.kit.handout import TEMPLATES, Files, kit_files
from grader.kit.statement.fragments import statement
from grader.kit.web.libraries import CDN, libraries, library_files
from grader.kit.web.texts import page_texts
from grader.kit.web.views import docstrings, first_call, views
from grader.source import Program
from grader.text import printable

PAGE = Path(__file__).parent / "page"
LIBRARIES = "libraries"
RECORD = "site-files.json"  # what was written, so that nothing else is ever replaced
DEPENDENCIES = {"PyYAML": "yaml", "polib": "polib.py"}  # all that a check imports
UNUSED = ("grader/cli/", "grader/gradebook/", "grader/kit/templates/", "grader/kit/web/page/")


def site_files(
    sheets: list[Sheet], title: str, zipped: Callable[[Files], bytes], bundled: Files | None = None
) -> Files:
    """In the order to write them. With `bundled` libraries, the page needs no other host."""
    base = f"{LIBRARIES}/" if bundled else CDN
    course = {
        "texts": page_texts(),
        "sheets": [_sheet(excerpt(sheet)) for sheet in sheets],
        "libraries": {
            each.name: [
                {"name": name, "url": f"{base}{each.folder}/{name}", **pin}
                for name, pin in each.files.items()
            ]
            for each in libraries()
        },
    }
    assets = {path.name: path.read_bytes() for path in sorted(PAGE.glob("*.*s"))}
    assets["statement.css"] = (TEMPLATES / "statement.css").read_bytes()
    assets["course.json"] = json.dumps(course).encode()
    assets["checker.zip"] = zipped(_checker_files(sheets))
    # A new name for each new content: no cache can mix two versions.
    folder = "page-" + _digest(b"".join(assets.values()))[:12]
    files = {f"{folder}/{name}": data for name, data in assets.items()}
    if bundled:
        files |= {f"{LIBRARIES}/{name}": data for name, data in bundled.items()}
        notices = [f"{each.folder} ({each.licence}): {each.source}\n" for each in libraries()]
        files[f"{LIBRARIES}/NOTICE.txt"] = "".join(notices).encode()
    hosts = "" if bundled else " ".join(f"{CDN}{each.folder}/" for each in libraries())
    files["index.html"] = _index(title or " · ".join(s.title for s in sheets), folder, hosts)
    record = json.dumps({name: _digest(data) for name, data in files.items()}, indent=1)
    return {**files, RECORD: record.encode()}


def offline_libraries(target: Path) -> Files:
    return library_files(target / LIBRARIES)


def outdated_files(folder: Path, files: Files) -> list[Path]:
    """Those of an earlier site that are to go. Refuses to replace a file that it did not write."""
    if (folder / "solutions").exists():
        message = _("{path}: it holds solutions/: write the site somewhere else", path=folder)
        raise UsageError(message)
    try:
        written = dict(json.loads((folder / RECORD).read_bytes()))
    except (OSError, ValueError, TypeError):
        written = {}

    def is_ours(name: str) -> bool:
        path = folder / name
        is_inside = path.is_file() and path.resolve().is_relative_to(folder.resolve())
        return is_inside and _digest(path.read_bytes()) in (written.get(name), new.get(name))

    new = {name: _digest(data) for name, data in files.items()}
    for name in files:
        if (folder / name).exists() and not (is_ours(name) or (name == RECORD and written)):
            path = folder / name
            raise UsageError(_("{path} would be overwritten: choose a new folder", path=path))
    return [folder / name for name in written if name not in files and is_ours(name)]


def _digest(data: bytes) -> str:
    """Git on Windows may have changed the line ends."""
    return hashlib.sha256(data.replace(b"\r\n", b"\n")).hexdigest()


def _index(title: str, folder: str, hosts: str) -> bytes:
    from base64 import b64encode

    from jinja2 import Environment, StrictUndefined

    environment = Environment(
        autoescape=True, undefined=StrictUndefined, keep_trailing_newline=True
    )
    page = environment.from_string((PAGE / "index.html").read_text(encoding="utf-8"))
    start = (PAGE.parent / "start.js").read_text(encoding="utf-8")
    return page.render(
        t=page_texts(),
        language=language(),
        title=printable(title),
        folder=folder,
        hosts=hosts,
        start=Markup(start),
        start_hash=b64encode(hashlib.sha256(start.encode()).digest()).decode(),
    ).encode()


def _sheet(sheet: Sheet) -> dict[str, Any]:
    stub = translated_stub(sheet, language())
    program, intro = Program.read(stub), ""
    above: dict[Question, str] = {}
    own: dict[Question, str] = {}
    given = ""
    for fragment in statement(sheet):
        if fragment.question:
            above[fragment.question], own[fragment.question], given = given, str(fragment.html), ""
        elif intro:
            given += str(fragment.html)
        else:
            intro = str(fragment.html)
    return {
        "id": sheet.id,
        "title": sheet.title,
        "stub": stub,
        "intro": intro,
        "closing": given,
        "views": views(stub, stub, sheet),
        "docstrings": docstrings(program, sheet),
        "questions": [
            {
                "id": each.id,
                "name": each.name,
                "above": above[each],
                "html": own[each],
                "hints": each.hints,
                "call": first_call(each),
            }
            for each in sheet.questions
        ],
    }


def _checker_files(sheets: list[Sheet]) -> Files:
    """The student's kit, so that it holds no more than a kit does, and what the kit imports."""
    wanted = re.compile(r"kit\.yaml|exercises/.*|grader/.*\.(py|po)")
    kit = kit_files(sheets, language())
    files = {n: kit[n] for n in kit if wanted.fullmatch(n) and not n.startswith(UNUSED)}
    return files | dict(_dependencies())


def _dependencies() -> Iterator[tuple[str, bytes]]:
    """Their pure Python, as installed here, and their licences."""
    for name, top in DEPENDENCIES.items():
        installed = metadata.distribution(name)
        root = Path(str(installed.locate_file(top)))
        for path in sorted(root.glob("*.py")) if root.is_dir() else [root]:
            yield path.relative_to(root.parent).as_posix(), path.read_bytes()
        for each in installed.files or ():
            if each.name.startswith("LICEN") and Path(each.locate()).is_file():
                yield f"licences/{name}/{each.name}", each.read_binary()
