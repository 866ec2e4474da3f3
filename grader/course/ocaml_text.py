"""Puts quotes round the OCaml that YAML would cut up or refuse. Every line keeps its number."""

from __future__ import annotations

import json
import re
from contextlib import suppress

import yaml

LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
OPENING = yaml.FlowSequenceStartToken, yaml.FlowMappingStartToken
CLOSING = yaml.FlowSequenceEndToken, yaml.FlowMappingEndToken
CUT_UP = re.compile(r"[\[{,:]\s*[A-Z]\w* ?\([^()\n]*[,\[{]|type: [^\n,]*\([^()\n]*,")
REFUSED = (
    r"(: +)(\{(?: *mutable)? *\w+ *:[^{};\n]*;[^{}]*\})",  # {x: int; y: float}
    r"(^ +)((?:'[a-z]|\('[a-z][^()\n]*\)) +\w+)(?=:\s)",  # 'a tree:
    r"(: +)('[a-z] [^,}#\n]*[^'\s,}#])(?= *(?:[,}#]|$))",  # 'a list -> int
)
FIRST_BAR = r"(:\s+)\|(?= *[A-Z])"


def compose(text: str) -> yaml.Node | None:
    node: yaml.Node | None
    try:
        node = yaml.compose(_with_commas_kept(text), LOADER)
    except yaml.MarkedYAMLError:
        node = yaml.compose(_with_commas_kept(_with_types_quoted(text)), LOADER)
    return node


def _with_types_quoted(text: str) -> str:
    for pattern in REFUSED:
        text = re.sub(pattern, lambda found: f'{found[1]}"{found[2]}"', text, flags=re.MULTILINE)
    return re.sub(FIRST_BAR, r"\1 ", text)


def _with_commas_kept(text: str) -> str:
    """Between brackets, `Node(Leaf, 1, Leaf)` and `(string, int) dict` are each one value."""
    if not CUT_UP.search(text):
        return text
    lines = text.split("\n")
    spans: list[tuple[int, int, int]] = []
    depth, previous = 0, ""
    with suppress(yaml.YAMLError):  # the parser will tell of it
        for token in yaml.scan(text, LOADER):
            depth += isinstance(token, OPENING) - isinstance(token, CLOSING)
            if not isinstance(token, yaml.ScalarToken):
                continue
            row, start = token.start_mark.line, token.start_mark.column
            is_new = not spans or (row, start) >= (spans[-1][0], spans[-1][2])
            rest = lines[row][start:] if row < len(lines) else ""
            if depth and token.plain and is_new and rest.startswith(token.value):
                whole = _up_to_comma(rest)
                is_ours = previous == "type" or re.fullmatch(r"[A-Z]\w* ?\(.*\)", whole)
                if is_ours and len(whole) > len(token.value):
                    spans.append((row, start, start + len(whole)))
            previous = token.value
    for row, start, end in reversed(spans):
        line = lines[row]
        lines[row] = line[:start] + json.dumps(line[start:end], ensure_ascii=False) + line[end:]
    return "\n".join(lines)


def _up_to_comma(text: str) -> str:
    """Up to the first comma or closing bracket that is outside parentheses."""
    depth = 0
    for sign in re.finditer(r"\"[^\"]*\"|'[^' ]*'|[(),\]}]|$", text):
        depth += (sign[0] == "(") - (sign[0] == ")")
        if depth == 0 and sign[0] in (",", "]", "}", ""):
            return text[: sign.start()].rstrip()
    return ""
