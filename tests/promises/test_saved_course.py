"""A course with every type and key of the YAML of release 1.0.0."""

import zipfile

import pytest
from released import COURSE, assert_kept, grade, report, saved


def test_verify_accepts_it():
    grade("verify", "--course", COURSE, "--sheet", "sampler", "--seed", 1, "--isolation", "auto")


def test_each_question_keeps_its_marks():
    assert_kept(saved("course.json"), report(COURSE / "class", "--course", COURSE))


@pytest.mark.slow
def test_its_translations_are_read(tmp_path):
    grade("handout", tmp_path / "kit.zip", "--course", COURSE, "--lang", "fr")
    with zipfile.ZipFile(tmp_path / "kit.zip") as kit:
        [stub] = [name for name in kit.namelist() if name.endswith("exercises/sampler.py")]
        assert "Une question par type" in kit.read(stub).decode()
        kit.extractall(tmp_path)
    folder = (tmp_path / stub).parents[1]
    assert "Divisez par deux." in grade("hint", "is_even", cwd=folder).stdout
    [right] = report(COURSE / "class/right", "--course", COURSE, "--lang", "fr")["submissions"]
    groups = right["sheets"][0]["questions"][0]["groups"]
    assert [group["name"] for group in groups] == ["premiers cas", "autres cas"]


def test_its_figure_is_drawn(tmp_path):
    grade("draw", "figure1", "--course", COURSE, "--output", tmp_path / "figure.dot")
    assert 'label="a"' in (tmp_path / "figure.dot").read_text(encoding="utf-8")
