"""A sheet's statement as HTML, a fragment for each part. templates/statement.css styles them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import groupby

from markupsafe import Markup

from grader.automata.pictures.drawing import drawn
from grader.course import UNKNOWN, Question, Sheet
from grader.i18n import _, language
from grader.kit.statement.blocks import Block, read_blocks
from grader.kit.statement.markup import Prose, figure, python
from grader.kit.statement.parts import Part, read_parts
from grader.points import Points

HAS_EXAMPLE = re.compile(r">>>|\bEx[ae]mple", re.IGNORECASE)
MOST_EXAMPLES = 3
QUESTION = Markup(
    '<section class="question{style}" id="{anchor}"><div class="asked">\n'
    '<h3>{title} <span class="points">{points}</span></h3>\n{body}</div>{solution}</section>'
)


@dataclass(frozen=True)
class Fragment:
    html: Markup
    question: Question | None = None  # None for what stands between questions


def points_text(points: Points) -> str:
    if not points:
        return _("no points")
    if points == 1 or (points < 2 and language() == "fr"):
        return _("{points} point", points=points)
    return _("{points} points", points=points)


def prose_of(sheet: Sheet) -> Prose:
    return Prose({name for each in sheet.stub.statements for name in each.binds})


def _mentions(text: str, name: str) -> bool:
    """`figure1` is also written "Figure 1"."""
    pattern = r"[\s_]?".join(map(re.escape, re.findall(r"\d+|[^\d_]+", name)))
    return bool(re.search(rf"\b{pattern}\b", text, re.IGNORECASE))


def _examples(question: Question) -> Markup:
    """The first public ones, for a statement that gives none of its own."""
    signature, lines = question.signature, []
    calls = [case[0] for case in question.examples.cases if len(case) == 1]
    for call in [each for each in calls if each.expected is not UNKNOWN][:MOST_EXAMPLES]:
        pairs = zip(signature.arguments or (), call.args, strict=True)
        arguments = ", ".join(kind.show(value) for kind, value in pairs)
        if result := signature.result.show_expected(call.expected):
            lines += [f">>> {question.name}({arguments})", result]
    return python("\n".join(lines), "session") if lines else Markup()


def _gathered(parts: Iterable[Part]) -> list[Part]:
    """Definitions of one line that follow each other make one block."""
    found: list[Part] = []
    was_short = False
    for part in parts:
        is_short = len(part.code.splitlines()) == 1
        if was_short and is_short and not part.text:
            last = found.pop()
            part = Part(last.text, f"{last.code}\n{part.code}", last.names | part.names)
        found.append(part)
        was_short = is_short
    return found


class Writer:
    """Draws each figure once: for its typed diagram, else by its definition or first mention."""

    def __init__(self, sheet: Sheet, parts: list[Part]) -> None:
        self.sheet, self.prose = sheet, prose_of(sheet)
        self.undrawn = {name: svg for name, each in sheet.figures.items() if (svg := drawn(each))}
        self.placed = {name for part in parts if not part.question for name in part.names}
        for blocks in (read_blocks(part.text) for part in parts):
            self.placed |= set(self._typed(blocks).values())

    def _typed(self, blocks: list[Block]) -> dict[int, str]:
        """Where a diagram follows a paragraph that names one figure alone."""
        found: dict[int, str] = {}
        for at, block in enumerate(blocks[1:], 1):
            named = [name for name in self.undrawn if _mentions(blocks[at - 1].text, name)]
            if block.kind == "diagram" and len(named) == 1 and named[0] not in found.values():
                found[at] = named[0]
        return found

    def figures(self, names: list[str]) -> Markup:
        drawings = []
        for name in names:
            number = re.fullmatch(r"figure_?(\d+)", name)
            caption = _("Figure {number}", number=number[1]) if number else name
            drawings.append(figure(self.undrawn.pop(name), caption))
        return Markup().join(drawings)

    def text(self, text: str) -> Markup:
        blocks, pieces, done = read_blocks(text), [], 0
        for at, name in self._typed(blocks).items():
            pieces += [self.prose.html(blocks[done:at]), self.figures([name])]
            done = at + 1
        named = [name for name in self.undrawn if name not in self.placed and _mentions(text, name)]
        return Markup("\n").join([*pieces, self.prose.html(blocks[done:]), self.figures(named)])

    def given(self, part: Part) -> Markup:
        code = python(part.code.replace('"""\n\n', '"""\n')) if part.code else Markup()
        if drawings := self.figures([name for name in self.undrawn if name in part.names]):
            code = Markup('<div class="beside">{}{}</div>').format(code, drawings)
        return self.text(part.text) + code if part.text else code

    def question(self, part: Part, question: Question, solution: str) -> Markup:
        text = self.text(part.text)
        if question.is_function and not HAS_EXAMPLE.search(part.text):
            text += _examples(question)
        blank = python(part.code, "blank")
        return QUESTION.format(
            style="" if question.is_function else " on-paper",
            anchor=f"{self.sheet.id}-{question.id}",
            title=_("Question {number}", number=question.id),
            points=points_text(question.points) + f" ({_('bonus')})" * question.bonus,
            body=blank + text if question.is_function else text if solution else text + blank,
            solution=solution,
        )


def statement(sheet: Sheet, solutions: Mapping[Question, Markup] | None = None) -> list[Fragment]:
    """In the current language. The first fragment has the title and the credits."""
    opening, parts = read_parts(sheet)
    writer = Writer(sheet, [Part(opening), *parts])
    subtitle, _gap, opening = opening.partition("\n\n")
    if "\n" in subtitle and len(subtitle) > 120:  # a paragraph, where a title is usual
        subtitle, opening = "", f"{subtitle}\n\n{opening}"
    facts = [_("Solutions")] * (solutions is not None)
    facts.append(points_text(sum(each.points for each in sheet.questions if not each.bonus)))
    subtitle = " ".join(subtitle.split()).removesuffix(".")
    repeats = subtitle.casefold() in " ".join(sheet.title.casefold().split())
    head = Markup('<header><p class="facts">{}</p><h1>{}</h1><p>{}</p></header>\n{}').format(
        " · ".join(facts),
        writer.prose.inline(sheet.title),
        "" if repeats else subtitle,
        writer.text(opening),
    )
    fragments = []
    for question, run in groupby(parts, lambda part: part.question):
        if question:
            solution = (solutions or {}).get(question, "")
            fragments.append(Fragment(writer.question(next(run), question, solution), question))
        else:
            given = Markup("\n").join(map(writer.given, _gathered(run)))
            fragments.append(Fragment(Markup('<section class="given">{}</section>').format(given)))
    return [Fragment(head + writer.figures(list(writer.undrawn))), *fragments]
