"""The JSON report and the marks files of a small class, made with release 1.0.0."""

import csv
import io
import shutil

import pytest
from released import SAVED, assert_kept, report, saved


def test_the_report_keeps_its_fields_and_values():
    assert_kept(saved("class.json"), report(SAVED / "class.zip", "--scale", 20, "--seed", 3))


@pytest.mark.sampled(2)
@pytest.mark.parametrize(("lang", "separator", "refresh"), [("en", ",", True), ("fr", ";", False)])
def test_a_marks_file_gives_the_same_marks_and_loses_no_cell(tmp_path, lang, separator, refresh):
    def rows(path):
        text = io.StringIO(path.read_bytes().decode("utf-8-sig"), newline="")
        return list(csv.DictReader(text, delimiter=separator))

    original = SAVED / f"marks.{lang}.csv"
    marks = tmp_path / original.name
    shutil.copyfile(original, marks)
    flags = ["--marks", marks, "--lang", lang] + ["--proofs", marks] * refresh
    assert_kept(saved("marked.json"), report(SAVED / "class.zip", *flags))
    before = rows(original)
    assert_kept(before, rows(marks)[: len(before)], "marks")
