"""`grade handout`."""

from __future__ import annotations

import argparse
from contextlib import suppress
from pathlib import Path

from grader.automata.subject import AUTOMATA
from grader.cli.common import options as shared
from grader.cli.common.files import write_file, zipped
from grader.cli.common.teacher import take_assignment
from grader.course import find_course, read_sheets
from grader.errors import UsageError
from grader.i18n import _, language
from grader.kit.handout import Files, kit_files, work_to_keep


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.description = _(
        "Write a student's kit, as a folder or a zip. It holds no solution and no hidden case."
    )
    parser.add_argument("target", type=Path, metavar=_("DIR|FILE.zip"))
    shared.add_course(parser)
    shared.add_assignment(parser)
    shared.add_language(parser)
    add = parser.add_argument
    add("--web", action="store_true", help=_("a static site, to work in a browser"))
    add("--offline", action="store_true", help=_("with --web: put its libraries in the site"))


def main(options: argparse.Namespace) -> int:
    target: Path = options.target
    if options.offline and not options.web:
        raise UsageError(_("--offline is for a site: add --web"))
    assignment = take_assignment(options)
    course = read_sheets(find_course(options.course), AUTOMATA, options.sheet)
    sheets = list(map(assignment.applied_to, course))
    if target.is_file():
        raise UsageError(
            _("{target} exists already: delete it, or choose another name", target=target)
        )
    if options.web:
        from grader.kit.web.site import offline_libraries, site_files

        libraries = offline_libraries(target) if options.offline else None
        files = site_files(sheets, assignment.title, zipped, libraries)
    else:
        files = kit_files(sheets, language(), assignment.title)
    if target.suffix.lower() == ".zip":
        write_file(target, zipped({f"{target.stem}/{name}": files[name] for name in files}))
    elif options.web:
        _write_site(target, files)
    else:
        _write_kit(target, files)
    print(_("wrote {path}: {names}", path=target, names=", ".join(sheet.id for sheet in sheets)))
    return 0


def _write_kit(target: Path, files: Files) -> None:
    for name in work_to_keep(target, files):
        print(_("kept as it is: {path}", path=target / name))
        del files[name]
    for name, data in files.items():
        write_file(target / name, data)


def _write_site(target: Path, files: Files) -> None:
    from grader.kit.web.site import outdated_files

    outdated = outdated_files(target, files)
    for name, data in files.items():
        write_file(target / name, data)
    for path in outdated:
        with suppress(OSError):  # a folder stays while it holds anything
            path.unlink()
            for folder in path.relative_to(target).parents[:-1]:
                (target / folder).rmdir()
