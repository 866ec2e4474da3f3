"""The reference's proofs and discussions, which teachers mark against."""

from __future__ import annotations

import ast
import re
from textwrap import dedent

from grader.course.model import Sheet
from grader.course.translation import translator
from grader.course.yaml_file import read_text
from grader.i18n import LANGUAGES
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


def model_answers(sheet: Sheet) -> dict[str, dict[str, str]]:
    """By the question's id, then by language."""
    translators = {lang: translator(sheet, "solutions", lang) for lang in LANGUAGES}
    return {
        number: {lang: "\n\n".join(map(each, paragraphs)) for lang, each in translators.items()}
        for number, paragraphs in english_paragraphs(sheet).items()
    }
