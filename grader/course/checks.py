"""The functions of exercises/checks/SHEET.py, which judge questions with several right answers."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial
from typing import Any, NoReturn

from grader.course.author_code import AuthorFile, AuthorFunction
from grader.course.model import Check, Sheet
from grader.course.reasons import MAKER, Reason, Remembering, reasons_in
from grader.course.translation import translator
from grader.course.yaml_file import Entry, read_text
from grader.i18n import _, language
from grader.values.objects import Objects
from grader.values.printing import excerpt

LONGEST_REASON = 1000  # characters: it may quote a huge result


@dataclass(frozen=True)
class AuthorCheck:
    function: AuthorFunction
    translate: Callable[..., str]

    def refusal(self, arguments: tuple[Any, ...], result: Any) -> str | None:
        """Why this result is wrong, if it is. Raises AuthorFault if the check cannot tell."""
        with self.function.guarded() as objects:
            *copies, copy = objects.from_records([*arguments, result])
            reason = self.function.call(tuple(copies), copy)
            shown = "" if reason is None else repr(reason)
        if reason is None:
            return None
        if not isinstance(reason, str) or not reason.strip():
            fix = _("return None for a right answer, else the reason as text")
            self.fail(_("returns {value}: {fix}", value=excerpt(shown), fix=fix))
        if isinstance(reason, Reason):
            return reason.translated(self.translate)[:LONGEST_REASON]
        return self.translate(reason)[:LONGEST_REASON]

    def fail(self, message: str) -> NoReturn:
        self.function.fail(message)


def check_reader(sheet: Sheet) -> Callable[[Entry], Check]:
    """The file is run only if a question names a check, and then once."""
    catalogue = cache(partial(translator, sheet, "exercises"))

    def translate(english: str, /, **values: object) -> str:
        text = catalogue(language())(english)
        try:
            return text.format(**values) if values else text
        except (LookupError, ValueError):  # a slip in a translation must not change a mark
            return english.format(**values)

    @cache
    def file() -> AuthorFile:
        helpers = {"_": translate, MAKER: Reason.made}
        return AuthorFile(sheet.checks_file, Objects(sheet.classes), helpers, Remembering())

    return lambda entry: AuthorCheck(file().function(entry, "args, result"), translate)


def english_reasons(sheet: Sheet) -> list[str]:
    is_checked = any(question.check or question.plausible for question in sheet.questions)
    return reasons_in(read_text(sheet.checks_file)) if is_checked else []
