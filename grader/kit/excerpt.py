"""A sheet cut down to the questions that were set, and the statements that they rely on."""

from __future__ import annotations

import re
import textwrap
from dataclasses import replace
from typing import NamedTuple

from grader.course import Question, Sheet
from grader.course.outline import is_named
from grader.i18n import _
from grader.source import Program

OWN_COMMENT = re.compile(r"# Question \d\S*?[.:](\s|$)")
ID = r"\d+(?:\.\d+)*[a-z]?\b"
CITATION = re.compile(
    rf"\bquestions?[\s#]+({ID}(?:(?:,|[\s#]+(?:and|or))[\s#]+{ID})*)(?! to )", re.I
)
NOTATION = re.compile(r"\b[A-NP-Za-z]\((?=[A-Zα-ω])|\b[α-ω]\w\b|[■-◿⊕-⋈]")  # C(δ), δε, ▷
ONWARDS = re.compile(r"\bHere[\s#]+and\b")  # a rule for the later questions of its kind
WIDTH = 88


class Piece(NamedTuple):
    """One statement of the stub. Its three texts follow each other in the file."""

    section: str  # the blank lines and the comments above, that are not the question's own
    comment: str
    code: str
    question: Question | None


def excerpt(sheet: Sheet) -> Sheet:
    """An earlier function that a statement or a hint cites stays, as an optional question."""
    if all(each.is_set and not each.bonus for each in sheet.questions):
        return sheet
    pieces = _pieces(sheet)
    cited = _cited(sheet, pieces)
    kept = [each for each in sheet.questions if each.is_set or (each in cited and each.is_function)]
    last = max(at for at, piece in enumerate(pieces) if piece.question in kept)
    texts, begun = [], set()
    for at, (section, comment, code, question) in enumerate(pieces):
        if not question or question in kept:
            note = _note(question) if question and question not in begun else ""
            texts += [section, note + "#\n" * bool(note and comment), comment, code]
            begun.add(question)
        elif at < last:
            texts += [section + "\n"] if section.strip() else []
            if question in cited and comment:
                texts += ["\n", _note(question), "#\n", comment, "\n"]
    text = re.sub(r"\n{4,}", "\n\n\n", "".join(texts)).rstrip("\n") + "\n"
    return replace(sheet, questions=kept, stub=Program.read(text), stub_text=text)


def lent_names(sheet: Sheet) -> list[str]:
    """The functions that were not set, and that come before a question that was."""
    last = max(at for at, each in enumerate(sheet.questions) if each.is_set)
    return [each.name for each in sheet.questions[:last] if each.is_function and not each.is_set]


def _note(question: Question) -> str:
    if question.is_set:
        text = _("Bonus: its points are outside the maximum.") * question.bonus
    elif question.is_function:
        text = _(
            "Not set. Your answers may call this function: your teacher's version is used for"
            " marking. Write it only if you want to run those answers yourself."
        )
    else:
        text = _("Not set: there is nothing to answer here, but a later question refers to it.")
    return "".join(f"# {line}\n" for line in textwrap.wrap(text, WIDTH - 2))


def _pieces(sheet: Sheet) -> list[Piece]:
    asked = {name: question for question in sheet.questions for name in question.names}
    lines = [line + "\n" for line in sheet.stub_text.split("\n")]
    pieces, done = [], 0
    for statement in sheet.stub.statements:
        first = max(done, statement.line - 1)
        end = statement.line + statement.text.rstrip("\n").count("\n")
        question = next((asked[name] for name in sorted(statement.binds) if name in asked), None)
        own = next((at for at in range(done, first) if OWN_COMMENT.match(lines[at])), first)
        while own > done and lines[own - 1].startswith("#"):
            own -= 1
        texts = ("".join(part) for part in (lines[done:own], lines[own:first], lines[first:end]))
        pieces.append(Piece(next(texts), next(texts), next(texts), question))
        done = end
    return [*pieces, Piece("".join(lines[done:]), "", "", None)]


def _kind(question: Question) -> tuple[bool, type]:
    return question.is_function, type(question.signature.result)


def _cited(sheet: Sheet, pieces: list[Piece]) -> set[Question]:
    """Only public texts are looked at: what the reference calls would be a clue."""
    needed = sheet.stub.reach(name for each in sheet.given for name in each.binds)[1]
    found = {each for each in sheet.questions if each.is_function and each.name in needed}
    texts = {
        question: "".join(each.comment + each.code for each in pieces if each.question is question)
        for question in sheet.questions
    }
    shared = "".join(each.section + each.code * (not each.question) for each in pieces)
    for at, question in reversed(list(enumerate(sheet.questions))):
        if not (question.is_set or question in found):
            continue
        text, earlier = texts[question], sheet.questions[:at]
        words = re.findall(r"\w+", " ".join([text, *question.hints])) if question.is_set else []
        found.update(each for each in earlier if each.is_function and each.name in words)
        for number in re.findall(ID, " ".join(CITATION.findall(text))):
            found.update(each for each in earlier if is_named(number, each.id, ()))
        for sign in NOTATION.findall(text):  # it is defined where it first appears
            users = [each for each in earlier if sign in NOTATION.findall(texts[each])]
            found.update([] if sign in NOTATION.findall(shared) else users[:1])
        if not question.is_function:
            alike = [each for each in earlier if _kind(each) == _kind(question)]
            found.update(each for each in alike if ONWARDS.search(texts[each]))
        for dot in re.finditer(r"\.", question.id):  # 9.1 defines what 9.2 computes
            parts = [each for each in earlier if each.id.startswith(question.id[: dot.end()])]
            found.update(each for each in parts[:1] if not each.is_function)
    return found
