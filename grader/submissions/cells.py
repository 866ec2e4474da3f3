"""One notebook cell, from IPython's language to plain Python. Lines keep their numbers."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from textwrap import dedent

from grader.source.conflicts import MARKER
from grader.source.statements import Statement, parse_lines

# The magics that run their code in the notebook's own namespace, each with its options.
RUN_IN_PLACE = {
    "time": re.compile(r"(?:\s*--no-raise-error)?\s*"),
    "prun": re.compile(r"(?:\s*-[rq]*[DlsT]\s*\S+|\s*-[rq]+\b)*\s*"),
    "debug": re.compile(r"(?:\s*(?:-b|--breakpoint)[ =]*\S+)?\s*"),
    "capture": re.compile(r".*"),
}
WRITE_A_FILE = ("writefile", "file")
READ_A_FILE = re.compile(r"%(?:run|load|loadpy)\s")
PROMPT = re.compile(r"\s*(?:>>>|\.\.\.(?!\.))[ \t]?")
NUMBERED_PROMPT = re.compile(r"(?:(?:\[nav\]|\[ins\])? )?In \[\d+\]: |\s*\.{3,}: ?")
# Alone in a cell, a magic needs no %.
BARE_MAGIC = re.compile(
    r"(?:cat|cd|conda|load|load_ext|ls|matplotlib|pip|prun|run|time|timeit) +[^\s=(,]"
)
HELP = re.compile(r"%{0,2}[\w*.\[\]-]+\?\??\s*$")
ASSIGNED = re.compile(r"""((?:[^=#'"%!]|"[^"]*"|'[^']*')+=\s*)(%[^\W\d].*|!.*)""")
TOKEN = re.compile(
    r"""
    \#.* | \\\n | [][(){}\n]
    | ("{3}|'{3}) (?:\\[\s\S]|(?!\1)[^\\])* \1?
    | (["']) (?:\\[\s\S]|(?!\2)[^\\\n])* \2?
    """,
    re.VERBOSE,
)
MOST_NESTED = 10  # magics inside magics


@dataclass
class Code:
    """What a cell comes to."""

    lines: list[str]
    statements: list[Statement] | None = None  # None if the lines are not sound Python
    writes_file: bool = False  # the lines go to a Python file, and Jupyter does not run them
    unrun: list[tuple[str, str]] = field(default_factory=list)  # magics, and the text they take
    missing: list[str] = field(default_factory=list)  # commands whose effect the code may need


def read_cell(source: str) -> Code:
    code = Code(source.removesuffix("\n").split("\n"))
    code.statements = parsed(code.lines)
    # To Python, `In [1]: x = 1` is an assignment with an annotation.
    if code.statements is None or NUMBERED_PROMPT.match(source.lstrip()):
        code.lines = _python(code.lines, code, MOST_NESTED)
        code.statements = parsed(code.lines)
    return code


def parsed(lines: list[str]) -> list[Statement] | None:
    try:
        return parse_lines(lines)
    except SyntaxError:
        return None


def _python(lines: list[str], code: Code, room: int) -> list[str]:
    lines = _unindented(_without_prompts(_unindented(lines)))
    filled = [at for at, line in enumerate(lines) if line.strip()]
    if not filled or not room:
        return lines
    top = filled[0]
    if len(filled) == 1 and BARE_MAGIC.match(lines[top]) and parsed(lines) is None:
        lines[top] = "%" + lines[top]
    if not lines[top].startswith("%%") or HELP.match(lines[top]):
        return list(_without_escapes(lines, code, room))
    magic, _space, options = lines[top][2:].rstrip().partition(" ")
    head, body = [""] * (top + 1), lines[top + 1 :]
    if magic in RUN_IN_PLACE:
        head[top] = _argument(magic, options)
        return head + (body if parsed(body) else _python(body, code, room - 1))
    if magic in WRITE_A_FILE and re.search(r"\.pyw?\b", options, re.IGNORECASE):
        code.writes_file = True
        return head + body
    code.unrun.append((f"%%{magic}", "\n".join(body)))
    return [""] * len(lines)


def _unindented(lines: list[str]) -> list[str]:
    """IPython 9 takes off the margin of all the lines, and IPython 8 that of the first."""
    lines = dedent("\n".join(lines)).split("\n")
    first = next(filter(None, lines), "")
    margin = first[: len(first) - len(first.lstrip(" \t"))]
    if first.lstrip().startswith("#"):  # Python does not mind where a comment starts
        return lines
    return [line.removeprefix(margin) for line in lines]


def _without_prompts(lines: list[str]) -> list[str]:
    filled = list(filter(None, lines))
    if any(map(NUMBERED_PROMPT.match, filled[:2])):
        return [_after(NUMBERED_PROMPT, line) for line in lines]
    text, at = "\n".join(lines), 0
    while at < len(text):  # the examples in a docstring are no prompts
        line = text[at : (at := _logical_end(text, at))].partition("\n")[0]
        if line.lstrip().startswith(">>>") and not MARKER.match(line):
            return [_after(PROMPT, line) for line in lines]
    return lines


def _after(prompt: re.Pattern[str], line: str) -> str:
    found = prompt.match(line)
    return line[found.end() :] if found else line


def _logical_end(text: str, at: int) -> int:
    """Where the next line starts that no string, bracket or backslash joins to this one."""
    depth = 0
    for token in TOKEN.finditer(text, at):
        if token[0] == "\n" and depth <= 0:
            return token.end()
        depth += (token[0] in "([{") - (token[0] in ")]}")
    return len(text)


def _without_escapes(lines: list[str], code: Code, room: int) -> Iterator[str]:
    text, at, row = "\n".join(lines) + "\n", 0, 0
    while row < len(lines):
        line = lines[row].lstrip()
        margin = lines[row].removesuffix(line)
        if line.startswith(("%", "!", "?")) or HELP.match(line) or ASSIGNED.match(line):
            last = row
            while lines[last].endswith("\\") and last + 1 < len(lines):
                last += 1
            taken = lines[row : last + 1]
            command = " ".join(each.removesuffix("\\") for each in taken).strip()
            python = _command(command, code, room)
            yield margin + (python or "pass") if margin else python
            yield from [""] * (last - row)
        else:
            taken = text[at : _logical_end(text, at)].removesuffix("\n").split("\n")
            yield from taken
        at, row = at + sum(len(each) + 1 for each in taken), row + len(taken)


def _command(command: str, code: Code, room: int) -> str:
    """The Python that a line runs in the namespace; "" if none."""
    if not room or HELP.match(command):
        return ""
    if assigned := ASSIGNED.match(command):
        value = _command(assigned[2], code, room - 1)
        if not value:
            code.unrun.append((assigned[2].split()[0], command))
        return assigned[1] + (value or "None")
    if not command.startswith(("%", "!", "?")):
        return command
    magic, _space, rest = command.partition(" ")
    if magic.startswith("%") and magic[1:] in RUN_IN_PLACE:
        return _command(_argument(magic[1:], rest), code, room - 1)
    if READ_A_FILE.match(command):
        code.missing.append(command)
    code.unrun.append((magic, rest.strip()))
    return ""


def _argument(magic: str, rest: str) -> str:
    return _after(RUN_IN_PLACE[magic], rest)
