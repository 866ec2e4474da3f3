"""Tells the comments that came with a stub from those that a student wrote."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache
from glob import escape

from grader.course import Sheet
from grader.i18n import read_catalogue
from grader.source.salvage import CELL_BREAK

HEADING = re.compile(r"\A\s*#[#*_\s]*Question +(\S+?)(?:[.:)*_]+(?!\S)| +[-:(]|\s*$)")
PARAGRAPH = re.compile(r"(?:^#.*\S.*\n)+", re.MULTILINE)
TOOL_COMMENT = re.compile(r"\s*#\s*(?:%%|In ?\[|noqa|(?:type|fmt|ruff|pylint):)")
SAID = re.compile(r"[^\s#=*_~.;\"'\u2500-\u257f-]")  # neither a rule nor bare quotes
PROSE = re.compile(r"[^\W\d]{3}")
LIKENESS = 0.7  # the share of its words that a line of a reworded statement keeps
# Saved as "ANSI", a sign that the code page lacks becomes "?", or for these a look-alike.
BEST_FIT = str.maketrans("αδεπστφΓΘΣΦΩ∩∞", "adepstfGTSFOn8")
Words = tuple[str, ...]


def heading(line: str) -> str:
    """The question that a comment opens, as in `# Question 8. Prove...`; else ""."""
    found = HEADING.match(line)
    return found[1] if found else ""


def is_empty(line: str) -> bool:
    """Whether it says nothing: a rule, a bare heading, a mark for some tool."""
    said = HEADING.sub("", line, count=1)
    return not SAID.search(said) or line == CELL_BREAK or bool(TOOL_COMMENT.match(line))


def given_lines(sheet: Sheet, lines: list[str]) -> set[int]:
    """Which of these lines are the stub's, in any of its languages, however they are wrapped."""
    rows = [_words(line) if line.lstrip().startswith("#") else () for line in lines]
    found = _matching(lines, rows, _stub_paragraphs(sheet))
    if any(rows[at] and at not in found and not is_empty(lines[at]) for at in range(len(rows))):
        return _matching(lines, rows, _all_paragraphs(sheet))
    return found


def _matching(lines: list[str], rows: list[Words], known: dict[str, list[Words]]) -> set[int]:
    found: set[int] = set()
    follows = False  # whether the last line that says something is the stub's
    for at, row in enumerate(rows):
        # A formula alone may be a step of the proof.
        if row and at not in found and (follows or PROSE.search(lines[at])):
            title = _words(f"Question {heading(lines[at])}")
            ends = [
                _match_end(rows, at, paragraph, paragraph[: len(title)] == title != ("Question",))
                for paragraph in known.get(row[0], ())
            ]
            found.update(range(at, max(ends, default=at)))
        follows = at in found or (follows and is_empty(lines[at]))
    return found


def _match_end(rows: list[Words], start: int, paragraph: Words, is_titled: bool) -> int:
    """Where the rows stop repeating a paragraph. Under its heading, it may be cut or reworded."""
    at, rest = start, paragraph
    while rest and at < len(rows) and (row := rows[at]):
        is_alike = is_titled and sum(word in paragraph for word in row) >= LIKENESS * len(row)
        goes_on = row[: len(rest)] == rest and len(row) > len(rest)  # with the student's words
        if row != rest[: len(row)] and (goes_on or not is_alike):
            break
        at, rest = at + 1, rest[len(row) :]
    return at if is_titled or not rest else start


def _words(text: str) -> Words:
    return tuple(re.findall(r"[^\W_]+", text))


def _by_first_word(texts: Iterable[str]) -> dict[str, list[Words]]:
    found: dict[str, list[Words]] = {}
    for words in filter(None, map(_words, texts)):
        found.setdefault(words[0], []).append(words)
    return found


@lru_cache(maxsize=16)
def _stub_paragraphs(sheet: Sheet) -> dict[str, list[Words]]:
    return _by_first_word(PARAGRAPH.findall(sheet.stub_text))


@lru_cache(maxsize=16)
def _all_paragraphs(sheet: Sheet) -> dict[str, list[Words]]:
    """Slower to read. The catalogues also hold docstrings and hints, which a proof may quote."""
    texts = PARAGRAPH.findall(sheet.stub_text)
    comments = set(map(_words, texts))
    for path in sorted((sheet.root / "exercises").glob(f"{escape(sheet.id)}.*.po")):
        for pair in read_catalogue(path).items():
            texts += pair if not comments.isdisjoint(map(_words, pair)) else ()
    fitted = [text.translate(BEST_FIT) for text in texts]
    in_ansi = [text.encode("cp1252", "replace").decode("cp1252") for text in texts + fitted]
    return _by_first_word(dict.fromkeys(texts + in_ansi))
