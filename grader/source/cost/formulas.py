"""Reads a complexity as people write it: O(n log n), Θ(|e1|·|e2|), "linéaire"."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from grader.i18n import _
from grader.source.cost.growth import ONE, SIZES, Growth, N
from grader.types import Wrong
from grader.types.scalars import String

LONGEST, LONGEST_FORMULA = 1000, 80  # characters; tokens
WORDS = {
    r"(?:quasi|log)[- ]?lineai?re?|linearithmi\w+": N * N.log(),
    r"lineai?re?": N,
    r"constante?": ONE,
    r"logarithmi\w+": N.log(),
    r"quadrati\w+": N**2,
    r"cubi(?:c|que)": N**3,
    r"exponenti\w+": N.exponential(),
}
BIG_O = r"(?<!\w)(?:[o0θ]|theta) ?\("
SPELLINGS = (
    (r"\\?(?:mathcal|mathrm|left|right)\b|\\[,;!]|\$", ""),
    (r"\\(?:times|cdot)\b|[×·⋅∗]", "*"),
    (r"\{(o)\}", r"\1"),
    (r"\\|_(?=\d)", ""),
    (r"\*\*", "^"),
    (r"[{\[]", "("),
    (r"[}\]]", ")"),
    (r"\s+", " "),
)
# What may not stand in the words around a formula: a factor, a denial, a second formula.
HEDGE = (
    r"(?:fois|times|\bx) (?:en |in )?@|@ (?:fois|times|x) \w\b|@ ?\. ?\w\W*$|"
    r"\b(?:not|non|pas|sub|sous|than|que)[ -](?:en |in )?@|[\^*]|log\b|\bo[ru] \w+\W*$|ω"
)


class Unreadable(Exception):
    pass


@dataclass(frozen=True)
class Cost(String):
    """Any readable complexity. Whether it is true depends on the student's function."""

    sized: tuple[str, ...]  # the parameters whose sizes are n and m

    def check(self, value: Any) -> None:
        super().check(value)
        try:
            read_growth(value, self.sized)
        except Unreadable:
            sizes = ", ".join(f"{n} = |{name}|" for n, name in zip("nm", self.sized, strict=False))
            raise Wrong(
                _('write one complexity, in the form "O(...)", with {sizes}', sizes=sizes)
            ) from None

    def key(self, value: Any) -> bool:
        return True


def read_growth(answer: str, sized: Sequence[str]) -> Growth:
    if len(answer) > LONGEST:
        raise Unreadable
    text = _plain(answer)
    try:
        return _Formula(text, sized).whole()
    except Unreadable:
        return _in_sentence(text, sized)


def _plain(text: str) -> str:
    text = re.sub("[⁰¹²³⁴-⁹ⁿ]+", r"^\g<0> ", text)
    letters = unicodedata.normalize("NFKD", text).lower()
    text = "".join(each for each in letters if not unicodedata.combining(each))
    text = re.sub(r"\.(?=\s*$|\s+\w{4})", " ", text)  # a full stop
    for spelling, plain in SPELLINGS:
        text = re.sub(spelling, plain, text)
    return text.strip()


def _in_sentence(text: str, sized: Sequence[str]) -> Growth:
    """Every formula and every word such as "linear" must say the same."""
    found = []
    for formula in list(_formulas(text)):
        found.append(_Formula(formula, sized).whole())
        text = text.replace(formula, "@")
    for word, growth in WORDS.items():
        text, count = re.subn(rf"\b(?:{word})\b", "@", text)
        found += [growth] * count
    if len({each.order for each in found}) != 1 or re.search(HEDGE, text):
        raise Unreadable
    if len({each for each in found if each.has_two_sizes}) > 1:
        raise Unreadable
    return max(found, key=lambda each: each.has_two_sizes)


def _formulas(text: str) -> Iterator[str]:
    for opening in re.finditer(BIG_O, text):
        depth = 0
        for at in range(opening.end() - 1, len(text)):
            depth += (text[at] == "(") - (text[at] == ")")
            if not depth:
                yield text[opening.start() : at + 1]
                break


class _Formula:
    def __init__(self, text: str, sized: Sequence[str]) -> None:
        for at, name in enumerate(map(_plain, sized)):
            own = re.escape(name)
            measured = rf"\| ?{own} ?\||(?:len|card(?:inal)?|taille|size) ?\( ?{own} ?\)"
            text = re.sub(rf"{measured}|#?\b{own}\b|n{at + 1}", f" {'nm'[at]} ", text)
        text = re.sub(BIG_O, "(", text)
        text = re.sub(r"\b(?:times|fois)\b|\.(?!\d)", "*", text)
        text = re.sub(r"(?:log|ln|lg)(?:2|10)?", "L", text)
        text = re.sub(r"(?<=[\w)]) *x *(?=[\w(])", "*", text.replace("max", "G"))
        text = text.replace("min", "P").replace("sqrt", "√")
        self.tokens = re.findall(r"\d{1,9}(?:\.\d+)?|\S", text)[::-1]
        # Other letters may stand for the sizes, but there are no more letters than sizes.
        letters = sorted(set(re.findall("[a-z]", text)), key=lambda x: (x != "n", x != "m", x))
        if len(letters) > len(sized) or len(self.tokens) > LONGEST_FORMULA:
            raise Unreadable
        if set(letters) - {"n", "m"} and "(" not in text:  # a short word
            raise Unreadable
        self.sizes = dict(zip(letters, SIZES, strict=False))

    def takes(self, *tokens: str) -> bool:
        found = bool(self.tokens) and self.tokens[-1] in tokens
        if found:
            self.tokens.pop()
        return found

    def number(self) -> float | None:
        is_next = self.tokens and re.fullmatch("[0-9][0-9.]*", self.tokens[-1])
        return float(self.tokens.pop()) if is_next else None

    def whole(self) -> Growth:
        growth = self.sum()
        if self.tokens:
            raise Unreadable
        return growth

    def sum(self) -> Growth:
        growth = self.product()
        while True:
            if self.takes("+"):
                growth += self.product()
            elif not self.takes("-"):
                return growth
            elif self.product().order >= growth.order:
                raise Unreadable

    def product(self) -> Growth:
        growth = self.power()
        while self.tokens and self.tokens[-1] not in "+-),":
            if self.takes("/"):
                if not self.number():
                    raise Unreadable
            elif self.takes("*") or not self.tokens[-1][0].isdigit():  # "n2" may mean n²
                growth *= self.power()
            else:
                raise Unreadable
        return growth

    def power(self) -> Growth:
        growth = self.atom()
        if self.takes("!"):
            return growth.exponential()
        if not self.takes("^"):
            return growth
        if self.tokens[-3:][::2] == [")", "("] and self.tokens[-2][0].isdigit():
            self.tokens[-3:] = [self.tokens[-2]]
        power = self.number()
        if power is not None:
            return growth**power
        exponent = self.atom()
        if exponent == ONE:
            raise Unreadable
        return exponent.exponential()

    def atom(self) -> Growth:
        if self.number() is not None:
            return ONE
        token = self.tokens.pop() if self.tokens else ""
        if token in self.sizes:
            return self.sizes[token]
        if token in ("L", "√"):
            return self.atom().log() if token == "L" else self.atom() ** 0.5
        if token != "(" and not (token in ("G", "P") and self.takes("(")):
            raise Unreadable
        growth = self.sum()
        while token != "(" and self.takes(","):
            growth = growth + self.sum() if token == "G" else growth.least(self.sum())
        if not self.takes(")"):
            raise Unreadable
        return growth
