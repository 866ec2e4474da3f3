"""A file written from the text of an original alone gets every mark that a program gives."""

import pytest
from support import ROOT

FILES = sorted((ROOT / "tests" / "originals").glob("*.py"))


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_an_answer_right_by_the_original_gets_full_automatic_marks(grade, path):
    results = grade(path.stem, path.read_text(encoding="utf-8"))
    assert {
        name: each.feedback for name, each in results.items() if each.score < each.counted
    } == {}
    assert sum(each.score for each in results.values()) > 0
