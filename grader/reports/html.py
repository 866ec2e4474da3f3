"""One web page, with no script and nothing to fetch: a class, or one student's feedback."""

from __future__ import annotations

from base64 import b64encode
from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from grader import __version__
from grader.i18n import _, decimal, language
from grader.judge.results import QuestionResult, Report, SheetResult
from grader.reports import attention, overview, words
from grader.text import one_line, printable
from grader.types.illustration import Picture

# So that colour is never the only signal.
SIGNS = {
    "passed": "✓",
    "wrong": "✗",
    "error": "!",
    "limit": "∞",
    "forbidden": "⊘",
    "todo": "–",
    "manual": "?",
}


def _picture(question: QuestionResult) -> Picture | None:
    illustration = question.mistake.illustration if question.mistake else None
    return illustration.picture if illustration else None


class Pictures:
    """Each distinct picture is drawn and stored once, as an image, where no markup can act."""

    def __init__(self, report: Report) -> None:
        self.numbers: dict[str, int] = {}
        self.images: dict[int, str] = {}
        for row in report.submissions:
            for question in (each for sheet in row.sheets for each in sheet.questions):
                if picture := _picture(question):
                    self._draw(picture)

    def _draw(self, picture: Picture) -> None:
        if repr(picture) not in self.numbers:
            number = self.numbers[repr(picture)] = len(self.numbers) + 1
            if drawn := picture.svg():
                self.images[number] = b64encode(drawn.encode()).decode()

    def number(self, question: QuestionResult) -> int | None:
        number = self.numbers.get(repr(_picture(question)))
        return number if number in self.images else None


def is_detailed(question: QuestionResult) -> bool:
    """Whether it gets a block of its own: a failure, or a text for the teacher to read."""
    return bool(question.code) or (question.failed and question.status != "todo")


def in_brief(sheet: SheetResult) -> list[list[QuestionResult]]:
    """The other questions, put together where there is the same to say."""
    alike: dict[tuple[str, str], list[QuestionResult]] = {}
    for question in sheet.questions:
        if not is_detailed(question):
            alike.setdefault((overview.status(question), question.feedback), []).append(question)
    return [alike[key] for key in sorted(alike, key=lambda key: (key[0] != "passed", key))]


def model_anchor(report: Report, sheet: SheetResult, question: QuestionResult) -> str:
    """Where the page shows the model answer, or "" if it has none."""
    keys, key = list(report.model_answers), (sheet.id, question.id)
    return f"m{keys.index(key)}" if key in keys else ""


@cache
def _templates() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(_=_, words=words, overview=overview, signs=SIGNS, in_brief=in_brief)
    environment.globals.update(attention=attention, model_anchor=model_anchor)
    environment.filters.update(one_line=one_line, number=decimal, remarks=words.remarks)
    environment.filters.update(status=overview.status)
    environment.tests.update(detailed=is_detailed)
    return environment


def render(report: Report) -> str:
    name = "student.html" if len(report.submissions) == 1 else "class.html"
    page = _templates().get_template(name)
    text = page.render(
        report=report, pictures=Pictures(report), language=language(), version=__version__
    )
    return words.inert("\n".join(map(printable, text.split("\n")))) + "\n"
