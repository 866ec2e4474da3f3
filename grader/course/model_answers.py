"""The reference's proofs and discussions, which teachers mark against."""

from __future__ import annotations

import ast
import re
from textwrap import dedent

from grader.course.model import Sheet
from grader.course.prose import paragraphs
from grader.course.translation import translator, words
from grader.course.yaml_file import read_text
from grader.errors import UsageError
from grader.i18n import LANGUAGES, about
from grader.source import Program


def english_paragraphs(sheet: Sheet) -> dict[str, list[str]]:
    """Those of each question that the teacher marks, by its id."""
    reference = Program.read(read_text(sheet.file("solutions", ".py")))
    found = {}
    for question in sheet.questions:
        definition = reference.definition(question.name) if question.manual else None
        match definition and definition.node:
            case ast.Assign(value=ast.Constant(str(text))):
                found[question.id] = re.split(r"\n\s*\n", dedent(text).strip("\n"))
    return found


def reference_source(sheet: Sheet) -> str:
    """Its text, which is Python."""
    path = sheet.file("solutions", ".py")
    source = read_text(path)
    try:
        ast.parse(source)
    except SyntaxError as error:
        raise UsageError(about(f"{path}:{error.lineno}", error.msg)) from None
    return source


def english_comments(sheet: Sheet) -> list[str]:
    """The reference's own docstrings and comments, which the corrected sheet shows."""
    source = reference_source(sheet)
    opening = ast.get_docstring(ast.parse(source)) or ""
    unshown = set(map(words, [*paragraphs(sheet.stub_text), *opening.split("\n\n")]))
    own = [text for text in paragraphs(source) if words(text) not in unshown]
    return [text for text in own if not re.fullmatch(r"Question \S+", text)]


def model_answers(sheet: Sheet) -> dict[str, dict[str, str]]:
    """By the question's id, then by language."""
    translators = {lang: translator(sheet, "solutions", lang) for lang in LANGUAGES}
    return {
        number: {lang: "\n\n".join(map(each, texts)) for lang, each in translators.items()}
        for number, texts in english_paragraphs(sheet).items()
    }
