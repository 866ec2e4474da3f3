"""Source that Python may refuse, with all that could mislead a pattern blanked out."""

from __future__ import annotations

import re
from keyword import iskeyword

STRING_OR_COMMENT = re.compile(
    r"""#.*|("{3}|'{3})(?:\\[\s\S]|[^\\])*?(\1|\Z)|(["'])(?:\\.|[^\\\n])*?(\3|$)""", re.MULTILINE
)
TOKEN = re.compile(r"\w+|[=!<>]=|\S")


def masked(text: str) -> str:
    """Of the same shape, without comments, the insides of strings, or the signs that are at home
    in brackets: the colons of a slice, the `=` of a named argument."""
    code = list(STRING_OR_COMMENT.sub(_blank, text))
    at_home: list[str] = []  # for each bracket that is open
    before = ""
    for token in TOKEN.finditer("".join(code)):
        sign = token[0]
        if sign in ("(", "[", "{"):
            is_word = before.isidentifier() and not iskeyword(before) and before != "case"
            follows = is_word or before in (")", "]", "'", '"')
            at_home.append({"(": "=", "[": ":"}.get(sign, "") if follows else "")
        elif sign in (")", "]", "}"):
            del at_home[-1:]
        elif at_home[-1:] == [sign]:
            code[token.start()] = ","
        before = sign
    return "".join(code)


def _blank(found: re.Match[str]) -> str:
    opening, closing = found[1] or found[3] or "", found[2] or found[4] or ""
    inside = found[0][len(opening) : len(found[0]) - len(closing)]
    return opening + re.sub(".", " ", inside) + closing
