"""Prose and Python as HTML. Whatever they hold stays text."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection
from itertools import groupby
from keyword import kwlist

from markupsafe import Markup, escape

from grader.kit.statement.blocks import LEAD, Block
from grader.kit.statement.diagrams import redrawn

PYTHON = re.compile(
    r'''(?P<string>"""[\s\S]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|(?P<comment>#.*)'''
    rf"|(?P<keyword>\b(?:{'|'.join(kwlist)})\b|^ *(?:match|case)(?= .*:))"
    r"|(?P<name>(?<=\bdef )\w+|(?<=\bclass )\w+)|(?P<prompt>^>>>|^\.\.\.(?= ))",
    re.MULTILINE,
)
BRACKETS = r"\((?:[^()]|" * 5 + r"[^()]" + r")*\)" * 5
ARROW = Markup('<span class="unbroken">&nbsp;<span class="arrow">{}</span>&nbsp;</span>')
FRENCH_SPACE = re.compile(r" (?=[:;?!»])|(?<=«) ")


def _marked(text: str, pattern: re.Pattern[str], mark: Callable[[re.Match[str]], str]) -> Markup:
    pieces, done = [], 0
    for match in pattern.finditer(text):
        pieces += [text[done : match.start()], mark(match)]
        done = match.end()
    return Markup().join([*pieces, text[done:]])


def python(code: str, style: str = "code") -> Markup:
    span = Markup('<span class="{}">{}</span>')
    coloured = _marked(code, PYTHON, lambda match: span.format(match.lastgroup, match[0]))
    return Markup('<pre class="{}">{}</pre>').format(style, coloured)


def figure(svg: str, caption: str = "") -> Markup:
    below = Markup("<figcaption>{}</figcaption>").format(caption) if caption else ""
    return Markup("<figure>{}{}</figure>").format(Markup(svg), below)


class Prose:
    """Sets as code what is between backquotes, names_like_this, and calls of the given names."""

    def __init__(self, names: Collection[str]) -> None:
        called = "|".join(map(re.escape, sorted(name for name in names if len(name) > 1))) or "def"
        self.special = re.compile(
            rf"`(?P<quoted>[^`]+)`| -(?P<label>[^\s-]{{1,8}})-> "
            rf"|\b(?:{called}){BRACKETS}|\b[A-Za-z_]\w+_\w+(?:{BRACKETS})?"
            r"|(?P<unbroken>\b\w-\w+|\{[^{}`]{1,16}\}|\b\w [<>]?[=≤≥] \w\b)"
        )

    def inline(self, text: str) -> Markup:
        def mark(match: re.Match[str]) -> str:
            if match["label"]:
                return ARROW.format(match["label"])
            if match["unbroken"]:
                return Markup('<span class="unbroken">{}</span>').format(match[0])
            return Markup("<code>{}</code>").format(match["quoted"] or match[0])

        return _marked(FRENCH_SPACE.sub("\N{NO-BREAK SPACE}", text), self.special, mark)

    def _block(self, block: Block) -> Markup:
        text = block.text
        match block.kind:
            case "heading":
                return Markup("<h2>{}</h2>").format(self.inline(text))
            case "item":
                value = Markup(' value="{}"').format(block.bullet[:-1]) if block.bullet[1:] else ""
                return Markup("<li{}>{}</li>").format(value, self.inline(text))
            case "session":
                return python(text, "session")
            case "aligned":
                return Markup('<pre class="aligned">{}</pre>').format(text)
            case "diagram":
                return figure(redrawn(text))
        lead = LEAD.match(text)
        rest = text[lead.end() :] if lead else text
        shown = (
            Markup("<code>{}</code>").format(rest)
            if lead and lead[1] == "OCaml"
            else self.inline(rest)
        )
        start = Markup("<b>{}</b>").format(self.inline(lead[0])) if lead else escape("")
        style = Markup(' class="introduces"') if text.endswith(":") else ""
        return Markup("<p{}>{}{}</p>").format(style, start, shown)

    def html(self, blocks: list[Block]) -> Markup:
        pieces = []
        for tag, run in groupby(blocks, lambda b: b.bullet and ("ol" if b.bullet[1:] else "ul")):
            inside = Markup("\n").join(map(self._block, run))
            pieces.append(Markup("<{0}>{1}</{0}>").format(tag, inside) if tag else inside)
        return Markup("\n").join(pieces)
