"""The kit, as a teacher writes it and a student uses it."""

import json
import os
import re
import shutil
import subprocess
import sys
import zipfile

import pytest
import yaml
from support import ROOT, new_environment, reference, run_grade

from grader.automata.subject import AUTOMATA
from grader.cli import main
from grader.course import read_sheets
from grader.source import Program
from grader.source.traits import without_docstring

WRONG_UNION = "def union(e1, e2):\n    print('e1 is', e1)\n    return e1 + e2\n"
RIGHT_UNION = "def union(e1, e2):\n    return e1 + [q for q in e2 if q not in e1]\n"


@pytest.fixture(scope="module")
def blank_kit(tmp_path_factory):
    folder = tmp_path_factory.mktemp("blank")
    assert run_grade("handout", folder, "--sheet", "dm").returncode == 0
    return folder


@pytest.fixture
def kit(blank_kit, tmp_path):
    return shutil.copytree(blank_kit, tmp_path / "kit")


def answer(kit, code):
    with (kit / "exercises" / "dm.py").open("a", encoding="utf-8") as file:
        file.write(f"\n{code}\n")


@pytest.fixture
def check(monkeypatch, capsys):
    def check(folder, *words):
        monkeypatch.chdir(folder)
        return main(["check", *words]), " ".join(capsys.readouterr().out.split())

    return check


@pytest.mark.slow
def test_a_student_goes_from_the_zip_to_a_mark(tmp_path):
    run_grade("handout", tmp_path / "kit.zip", "--lang", "fr")
    zipfile.ZipFile(tmp_path / "kit.zip").extractall(tmp_path)
    kit = tmp_path / "kit"
    scripts = new_environment(tmp_path / "venv", kit)

    def type_in(program, *words):
        environment = {**os.environ, "PYTHONUTF8": "1", "PYTHONPATH": ""}
        options = {"cwd": kit, "env": environment, "capture_output": True, "encoding": "utf-8"}
        done = subprocess.run([scripts / program, *words], check=False, **options)
        return done.returncode, done.stdout + done.stderr

    assert "propose `grade check`" in type_in("grade", "chek")[1]
    code, shown = type_in("grade", "check")
    assert code == 1
    assert "dm 1 expression_figure1" in shown
    answer(kit, WRONG_UNION)
    code, shown = type_in("grade", "check", "union")
    assert code == 1
    assert "état 1" in shown
    assert "e1 is [0, 1]" in shown
    assert "état 1" in type_in("pytest", "-k", "dm-7-union")[1]
    assert "deux" in type_in("grade", "hint", "union")[1]
    answer(kit, RIGHT_UNION)
    assert type_in("grade", "check", "dm", "7")[0] == 0
    assert "1 passed" in type_in("pytest", "-k", "dm-7-union")[1]

    (row,) = json.loads(run_grade(kit, "--format", "json").stdout)["submissions"]
    assert row["score"] == 2
    assert row["notes"] == row["sheets"][0]["warnings"] == []


@pytest.mark.sampled(2)
@pytest.mark.parametrize("lang", ["en", "fr"])
def test_a_kit_holds_no_answer_and_no_hidden_case(tmp_path, lang):
    run_grade("handout", tmp_path / "kit.zip", "--lang", lang)
    with zipfile.ZipFile(tmp_path / "kit.zip") as archive:
        names = archive.namelist()
        # Decoding fails on anything compiled or packed.
        everything = "".join("".join(archive.read(name).decode().split()) for name in names)
    assert not [name for name in names if re.search("solutions/|bundled", name)]
    for sheet in read_sheets(ROOT, AUTOMATA):
        answers = Program.read(reference(sheet.id)).reach(sheet.names)[0]
        given = {statement.text for statement in sheet.given}
        for statement in answers:
            code = without_docstring(statement)
            body = code.partition(":\n")[2] if code.startswith("def ") else code
            is_import = code.startswith(("import ", "from "))
            if statement.text not in given and len(body) > 24 and not is_import:
                assert "".join(body.split()) not in everything
        hidden = yaml.safe_load(sheet.file("solutions", ".yaml").read_text(encoding="utf-8"))
        del hidden["format"]
        groups = [group for groups in hidden.values() for group in groups]
        cases = ["".join(str(case).split()) for group in groups for case in group.get("cases", [])]
        long_cases = [case for case in cases if len(case) > 60]
        assert long_cases
        unquoted = re.sub("['\"]", "", everything)
        assert not [case for case in long_cases if re.sub("['\"]", "", case) in unquoted]


def test_the_kit_needs_what_the_project_needs_but_for_workbooks(blank_kit):
    def needs(folder):
        text = (folder / "pyproject.toml").read_text(encoding="utf-8")
        return re.search(r"(?ms)^dependencies = \[.*?^\]", text)[0]

    assert needs(blank_kit) == re.sub(r' *"openpyxl.*\n', "", needs(ROOT))


@pytest.mark.slow
def test_a_handout_never_overwrites_work(kit, tmp_path):
    answer(kit, RIGHT_UNION)
    work = (kit / "exercises" / "dm.py").read_bytes()
    done = run_grade("handout", kit)
    assert (done.returncode, (kit / "exercises" / "dm.py").read_bytes()) == (0, work)
    assert "kept as it is" in done.stdout
    assert (kit / "exercises" / "weis_leroy.py").exists()

    for name in ("README.md", "kit.zip"):
        (tmp_path / name).write_text("mine")
    for target in (tmp_path, tmp_path / "kit.zip", ROOT):
        assert run_grade("handout", target).returncode == 2
    assert (tmp_path / "README.md").read_text() == (tmp_path / "kit.zip").read_text() == "mine"
    assert not (tmp_path / "exercises").exists()


def test_check_details_the_first_failure_and_names_the_next_question(kit, check):
    answer(kit, WRONG_UNION + "def intersection(e1, e2)\n    return e1\nexpression_figure1 = 'ab*'")
    code, shown = check(kit / "exercises")
    assert code == 1
    assert "1/33, 2 to mend" in shown
    assert "state 1 appears twice" in shown
    assert "Also to mend: intersection" in shown
    assert "Next to do: dm 2 etatsQ" in shown
    assert "hidden cases may still fail" in shown


def test_the_first_success_shows_in_the_bar(kit, check):
    answer(kit, RIGHT_UNION)
    assert f"[#{'.' * 29}] 1/33" in check(kit)[1]


@pytest.mark.parametrize("union", [WRONG_UNION, ""])
def test_check_says_to_mend_an_earlier_function_first(kit, check, union):
    answer(kit, union + "def suivants(e, d):\n    return union([q for p, _, q in d][:1], [7])")
    answer(kit, "def prefixe(q, x, e):\n    return [(q, x, p) for p in union(e, e)]")
    assert "it uses `union`, which is not right yet" in check(kit, "prefixe")[1]


def test_paper_answers_are_checked_for_form_only(kit, check):
    answer(kit, "complexite_cardinal = 'O(1)'\ncomplexite_egalite = 'fast'")
    code, shown = check(kit, "3.2")
    assert code == 0
    assert "the form is right" in shown
    code, shown = check(kit, "complexite_egalite")
    assert code == 1
    assert "write one complexity" in shown


@pytest.mark.slow
def test_a_finished_sheet_passes_check_and_pytest(kit, check):
    answer(kit, reference("dm"))
    code, shown = check(kit)
    assert code == 0
    assert "33/33" in shown
    command = [sys.executable, "-m", "pytest", "-q"]
    assert "33 passed" in subprocess.check_output(command, cwd=kit, text=True)


@pytest.mark.slow
def test_hints_come_one_at_a_time(kit):
    hints = next(
        q for q in read_sheets(ROOT, AUTOMATA, ["dm"])[0].questions if q.name == "union"
    ).hints
    for expected in [*([hint] for hint in hints), list(hints)]:
        shown = " ".join(run_grade("hint", "union", cwd=kit).stdout.split())
        assert [hint for hint in hints if hint in shown] == expected
    assert "expression_figure1" in run_grade("hint", cwd=kit).stdout


@pytest.mark.sampled(3)
@pytest.mark.parametrize(
    ("words", "advice"),
    [(["unoin"], "`union`"), (["dn", "7"], "dn"), (["dm", "99"], "99"), (["a", "b", "c"], "sheet")],
)
def test_an_unknown_question_is_one_line(kit, words, advice):
    done = run_grade("check", *words, cwd=kit)
    assert done.returncode == 2
    assert advice in done.stderr


def test_check_outside_a_kit_says_where_to_go(tmp_path):
    assert "go to the kit's folder" in run_grade("check", cwd=tmp_path).stderr


def test_watch_checks_again_on_each_save(kit):
    command = [sys.executable, "-m", "grader", "check", "union", "--watch"]
    with subprocess.Popen(command, cwd=kit, stdout=subprocess.PIPE, text=True) as process:

        def next_screen():
            return "".join(iter(lambda: process.stdout.readline() or pytest.fail("it ended"), END))

        try:
            assert "Next to do" in next_screen()
            answer(kit, RIGHT_UNION)
            assert "the public examples pass" in next_screen()
        finally:
            process.terminate()


END = "Save to check again. Type h and Enter for a hint, q and Enter to quit.\n"
