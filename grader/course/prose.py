"""The paragraphs of a stub's docstrings and comments: finding them, and putting others in place."""

from __future__ import annotations

import ast
import io
import re
import textwrap
import tokenize
from collections.abc import Callable, Iterator

Change = Callable[[str], str]

PARAGRAPH = re.compile(r"^ *\S.*(?:\n *\S.*)*", re.MULTILINE)
WORD = re.compile(r"[A-Za-z]{3}")
CODE = re.compile(r">>>|OCaml:|noqa|(type|fmt|ruff|mypy): ")
BULLET = re.compile(r" *(- |\d+\. )?")
# Spaces that must not end a line: in code, in short brackets, and beside French punctuation.
UNBROKEN = re.compile(r"`[^`]{,40}`|[(\[{][^()\[\]{}]{,24}[)\]}]|\w+ -\w+-> \w| [:;?!»]|« ")
GLUE = "\N{NO-BREAK SPACE}"
NARROWEST = 79


def paragraphs(source: str) -> list[str]:
    """Those that need a translation, in order."""
    found = []

    def note(paragraph: str) -> str:
        found.append(paragraph)
        return paragraph

    rewrite(source, note)
    return found


def rewrite(source: str, change: Change) -> str:
    """Changes each paragraph of prose. Lines are wrapped to the width of the source."""
    lines = source.split("\n")
    width = max(NARROWEST, *map(len, lines))
    blocks = [(*place, _docstring) for place in _docstrings(source)]
    blocks += [(*place, _comment) for place in _comments(source)]
    result, done = [], 0
    for first, last, column, rewritten in sorted(blocks, key=lambda block: block[:3]):
        if first >= done:  # not a comment on a docstring's last line
            result += lines[done:first] + rewritten(lines[first:last], column, change, width)
            done = last
    return "\n".join(result + lines[done:])


def code_of(source: str) -> str | None:
    """What is left without docstrings, comments and layout; None if it is not Python."""
    try:
        tree = ast.parse(source)
    except SyntaxError:
        return None
    for string in _lone_strings(tree):
        string.value = ""
    return ast.dump(tree)


def _lone_strings(tree: ast.AST) -> Iterator[ast.Constant]:
    for node in ast.walk(tree):
        match node:
            case ast.Expr(ast.Constant(str()) as string):
                yield string


def _docstrings(source: str) -> Iterator[tuple[int, int, int]]:
    for string in _lone_strings(ast.parse(source)):
        yield string.lineno - 1, string.end_lineno or string.lineno, string.col_offset


def _comments(source: str) -> list[tuple[int, int, int]]:
    """Runs of comments that are aligned, with no code after the first line."""
    runs: list[tuple[int, int, int]] = []
    for token in tokenize.generate_tokens(io.StringIO(source).readline):
        if token.type == tokenize.COMMENT and token.string[:2] in ("#", "# "):
            line, column = token.start
            is_alone = not token.line[:column].strip()
            goes_on = is_alone and runs and runs[-1][1:] == (line - 1, column)
            runs.append((runs.pop()[0] if goes_on else line - 1, line, column))
    return runs


def _comment(lines: list[str], column: int, change: Change, width: int) -> list[str]:
    text = "\n".join(line[column + 2 :] for line in lines)
    changed = _changed(text, change, width - column - 2).split("\n")
    margins = [lines[0][:column]] + [" " * column] * (len(changed) - 1)
    return [f"{margin}# {line}".rstrip() for margin, line in zip(margins, changed, strict=True)]


def _docstring(lines: list[str], column: int, change: Change, width: int) -> list[str]:
    margin = " " * column
    whole = re.fullmatch(rf'{margin}(r?""")(.*?)(\s*)"""', "\n".join(lines), re.DOTALL)
    if not whole:
        return lines
    opening, text, end = whole[1], whole[2].replace(f"\n{margin}", "\n"), whole[3]
    changed = _changed(text, change, width - column, len(opening))
    if changed == text:
        return lines
    result = textwrap.indent(opening + changed, margin)
    if "\n" in changed + end or len(result) + 3 > width or result.endswith('"'):
        result += f"\n{margin}"
    return f'{result}"""'.split("\n")


def _changed(text: str, change: Change, width: int, taken: int = 0) -> str:
    """`taken` columns of the first line are in use already."""

    def replacement(match: re.Match[str]) -> str:
        old = textwrap.dedent(match[0])
        if CODE.match(old) or not WORD.search(old) or (new := change(old)) == old:
            return match[0]
        margin = match[0][: match[0].index(old.split("\n")[0])]
        lead = GLUE * taken if match.start() == 0 else ""
        lines = (lead + textwrap.indent(new.strip("\n"), margin)).split("\n")
        return "\n".join(_wrapped(line, width) for line in lines)[len(lead) :]

    return PARAGRAPH.sub(replacement, text)


def _wrapped(line: str, width: int) -> str:
    """A long line goes on under its own start, or after its bullet."""
    bullet = BULLET.match(line)
    glued = UNBROKEN.sub(lambda match: match[0].replace(" ", GLUE), line)
    hang = " " * (bullet.end() if bullet else 0)
    wrapped = textwrap.fill(
        glued, width, subsequent_indent=hang, break_on_hyphens=False, break_long_words=False
    )
    return wrapped.replace(GLUE, " ")  # editors flag no-break spaces
