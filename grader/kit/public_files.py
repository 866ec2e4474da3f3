"""A sheet's public files as a kit holds them: with nothing of the questions that it leaves out."""

from __future__ import annotations

import ast
import re

import yaml
from yaml.representer import SafeRepresenter

from grader.course import Sheet, read_text
from grader.course.prose import paragraphs
from grader.course.public import question_fields, sheet_fields
from grader.course.reasons import reasons_in
from grader.course.translation import words
from grader.course.yaml_file import TAG, Entry
from grader.points import rounded
from grader.source import Program

OBSOLETE_ENTRY = re.compile(rb"^(#.*\n)*#~.*\n?", re.MULTILINE)  # with its comments
CHECKS = ("check", "plausible")


def public_files(sheet: Sheet, lang: str) -> dict[str, bytes]:
    """But for its stub."""
    outline, catalogue = (sheet.file("exercises", ending) for ending in (".yaml", f".{lang}.po"))
    files = {p: p.read_bytes() for p in (outline, catalogue, sheet.checks_file) if p.exists()}
    if catalogue in files:  # its obsolete entries hold texts that the author took out
        files[catalogue] = OBSOLETE_ENTRY.sub(b"", files[catalogue])
    if any(each.course_points is not None for each in sheet.questions):
        files[outline] = _outline(sheet).encode()
        checks = _checks(sheet)
        files.pop(sheet.checks_file, None)
        if checks:
            files[sheet.checks_file] = checks.encode()
        if catalogue in files:
            files[catalogue] = _catalogue(sheet, files[catalogue], checks).encode()
    return {path.relative_to(sheet.root).as_posix(): data for path, data in files.items()}


def _kept(sheet: Sheet) -> list[dict[str, Entry]]:
    listed = map(question_fields, sheet_fields(sheet.root, sheet.id)["questions"].entries())
    ids = {question.id for question in sheet.questions}
    return [fields for fields in listed if fields["id"].text() in ids]


def _mapping(fields: dict[str, Entry], **changed: yaml.Node) -> yaml.Node:
    pairs = [(each.key.node, changed.get(key, each.node)) for key, each in fields.items()]
    return yaml.MappingNode(TAG + "map", pairs)


def _outline(sheet: Sheet) -> str:
    questions = [
        _mapping(fields, points=SafeRepresenter().represent_data(rounded(question.points)))
        for fields, question in zip(_kept(sheet), sheet.questions, strict=True)
    ]
    listed = yaml.SequenceNode(TAG + "seq", questions)
    top = _mapping(sheet_fields(sheet.root, sheet.id), questions=listed)
    text: str = yaml.serialize(top, allow_unicode=True, width=10**6)
    return text


def _checks(sheet: Sheet) -> str:
    names = [each[key].text() for each in _kept(sheet) for key in CHECKS if key in each]
    if not names:
        return ""
    program = Program.read(read_text(sheet.checks_file))
    others = [each for each in program.statements if not isinstance(each.node, ast.FunctionDef)]
    needed = {*others, *program.reach([*names, *(u.word for s in others for u in s.uses)])[0]}
    return "\n\n".join(each.text.rstrip() for each in program.statements if each in needed) + "\n"


def _catalogue(sheet: Sheet, whole: bytes, checks: str) -> str:
    import polib

    texts = [*paragraphs(sheet.stub_text), _english_title(sheet)]
    for fields in _kept(sheet):
        texts += fields["hints"].texts() if "hints" in fields else ()
        texts += [fields["contested"].text()] if "contested" in fields else []
    texts += reasons_in(checks)
    wanted = set(map(words, texts))
    catalogue = polib.pofile(whole.decode("utf-8-sig"))
    catalogue[:] = [entry for entry in catalogue if words(entry.msgid) in wanted]
    return str(catalogue)


def _english_title(sheet: Sheet) -> str:
    fields = sheet_fields(sheet.root, sheet.id)
    return fields["title"].text() if "title" in fields else ""
