"""A check's reasons are found for translation, and its f-strings keep their meaning."""

import ast

import pytest

from grader.course.reasons import MAKER, Reason, Remembering, reasons_in


def test_reasons_are_found_through_variables_and_choices():
    source = """def check(args, result):
    said = f"{result!r:>4} is too far"
    unused = "not a reason"
    if args:
        return said
    return None if result else "empty"
    return result > 1 and f"{len(args)} is odd" or None
    return said or "no reason"
"""
    found = ["{result} is too far", "empty", "{len(args)} is odd", "no reason"]
    assert reasons_in(source) == found


@pytest.mark.parametrize(
    ("written", "translation", "french"),
    [
        ('f"{x!r} is {n:.{n}f}"', "{n} pour {x}", "2.00 pour '{n}'"),
        ('f"{{{x[1]}}} {n + 1}"', "{n + 1} {oops}", "3 {oops}"),
        ('f"plain"', "simple", "simple"),
    ],
)
def test_an_f_string_is_the_same_text_until_it_is_translated(written, translation, french):
    names = {"x": "{n}", "n": 2, MAKER: Reason.made}
    reason = eval(compile(Remembering().visit(ast.parse(written, mode="eval")), "", "eval"), names)
    assert reason == reason.translated(str) == eval(written, names)
    assert reason.translated(lambda _english: translation) == french
