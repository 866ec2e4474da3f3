"""Which sheet a bare `grade check`, `grade hint` or `grade list` goes on with."""

import os
import shutil

import pytest
from support import reference

from grader.cli import main

pytestmark = pytest.mark.slow


@pytest.fixture
def kit(tmp_path, monkeypatch):
    sheets = ("--sheet=dm", "--sheet=glushkov", "--sheet=aho_ullman")
    assert main(["handout", str(tmp_path), *sheets]) == 0
    monkeypatch.chdir(tmp_path)
    for path in tmp_path.glob("exercises/*.py"):
        os.utime(path, (1000, 1000))
    return tmp_path


@pytest.fixture
def run(capsys):
    def shown(*words):
        capsys.readouterr()
        main(words)
        return capsys.readouterr().out

    return shown


def write(kit, sheet, code, date):
    with (kit / f"exercises/{sheet}.py").open("a", encoding="utf-8") as file:
        file.write(f"\n{code}\n")
    os.utime(file.name, (date, date))


def test_the_sheet_last_edited_or_named_is_followed(kit, run):
    assert "Next to do: dm 1 " in run("check")
    write(kit, "dm", "def union(a, b): return a", 2000)
    write(kit, "glushkov", "def helper(): pass", 3000)
    shown = run("check")
    assert "Next to do: glushkov 1 " in shown
    assert "Also to mend: dm 7 union" in shown
    assert "for glushkov 1 linearise:" in run("hint")
    run("check", "aho_ullman")
    assert "for aho_ullman 1 marque:" in run("hint")
    write(kit, "dm", "# again", 1500)  # whatever the clock says
    assert "* dm 7 union: wrong" in run("check")


def test_one_date_for_all_gives_the_furthest_unfinished_sheet(kit, run):
    write(kit, "dm", "def union(a, b): return a", 1000.2)
    write(kit, "glushkov", "def eps(r): return 1", 1000.1)
    write(kit, "aho_ullman", reference("aho_ullman"), 1000)
    assert "* glushkov 2 eps" in run("check")


def test_a_finished_sheet_leads_to_the_next(kit, run):
    write(kit, "glushkov", reference("glushkov"), 2000)
    shown = run("check")
    assert "nothing is left to do in glushkov" in shown
    assert "Next to do: aho_ullman 1 " in shown


def test_a_renewed_kit_keeps_its_place(kit, run):
    write(kit, "glushkov", "def eps(r): return 1", 2000)
    shutil.rmtree(kit / "grader/kit")
    run("handout", str(kit), "--lang=fr")
    (kit / ".progress.json").write_text('{"files": 3, "sheet": []}')
    assert "* glushkov 2 eps" in run("check", "--lang=en")


def test_list_gives_each_state(kit, run):
    write(kit, "dm", "def union(a, b): return a\ndef cardinal(e): return sum(1 for _ in e)", 2000)
    write(kit, "dm", "preuve_12_3 = 'Par récurrence.'\npreuve_14_1 = '...'", 2000)
    rows = [" ".join(line.split()) for line in run("list", "dm").splitlines()]
    assert len(rows) == 34
    assert {
        "1 to do expression_figure1",
        "3.1 examples pass cardinal",
        "> 7 to mend union",
        "14.1 to do preuve_14_1",
        "12.3 answered preuve_12_3",
    } < set(rows)


def test_a_question_s_namesake_does_not_lead_to_another_sheet(kit, run):
    write(kit, "dm", "def ajout(q, e): return e if q in e else [q, *e]", 2000)
    shown = run("check", "5")
    assert "dm 5 ajout: the public examples pass" in shown
    assert "glushkov" not in shown and "nothing is left" not in shown


def test_a_skipped_answer_is_told_once(kit, run):
    write(kit, "dm", "complexite_cardinal = O(n)", 2000)
    assert run("check", "dm", "3.2").count("has no quotes") == 1
