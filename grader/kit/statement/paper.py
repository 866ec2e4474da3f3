"""Statements as one web page to print, with no script and nothing to fetch."""

from __future__ import annotations

from markupsafe import Markup, escape

from grader.i18n import language
from grader.kit.handout import TEMPLATES, template
from grader.kit.statement.fragments import Fragment
from grader.text import printable

MARK = b'<meta name="generator" content="grade print">'  # tells the page from a user's file


def page(title: str, statements: list[list[Fragment]]) -> bytes:
    article = Markup('<article class="statement">\n{}\n</article>')
    body = [article.format(Markup("\n").join(f.html for f in each)) for each in statements]
    return template(
        TEMPLATES / "paper.html",
        language=language(),
        mark=MARK.decode(),
        title=escape(printable(title)),
        style=(TEMPLATES / "statement.css").read_text(encoding="utf-8"),
        body=printable("\n".join(body)),
    )
