"""The kit without a terminal, and among the student's own files."""

import os
import shutil
import subprocess
import sys

import pytest
from support import run_grade

pytestmark = pytest.mark.slow
NAME = "verifier_mon_travail.py"
OWN_FILES = "random string json yaml test grader queue signal select copy typing dataclasses psutil"
ANSWER = (
    "import random, json, string\ndef union(a, b): return random.sample([*{*a, *b}], len({*a, *b}))"
)
# An editor's interpreter: no __file__, an output that only writes, the file run twice.
EDITOR = """
import os, sys
path, mark, setup = sys.argv[1:]
del sys.argv[1:]
class Console:
    def write(self, text): os.write(1, text.encode())
    def flush(self): pass
sys.modules[mark], sys.stdout = sys, Console()
sys.path.insert(0, os.path.dirname(path))
exec(setup)
names, before = {"__name__": "__main__"}, (os.getcwd(), sys.path[:])
code = compile(open(path, encoding="utf-8").read(), path, "exec")
exec(code, names)
open(os.path.dirname(path) + "/exercises/dm.py", "a").write("def ajout(q, e): return e")
exec(code, names)
names["grade"]("hint")
assert before == (os.getcwd(), sys.path)
"""


@pytest.fixture(scope="module")
def blank_kit(tmp_path_factory):
    folder = tmp_path_factory.mktemp("blank")
    assert run_grade("handout", folder, "--sheet=dm", "--lang=fr").returncode == 0
    return folder


@pytest.fixture
def kit(blank_kit, tmp_path):
    folder = shutil.copytree(blank_kit, tmp_path / "mon dossier é")
    for name in OWN_FILES.split():
        for place in (folder, folder / "exercises"):
            (place / f"{name}.py").write_text(f"raise SystemExit('my own {name}')")
    with (folder / "exercises/dm.py").open("a", encoding="utf-8") as file:
        file.write(f"\n{ANSWER}\n")
    return folder


def start(*command, cwd, **variables):
    environment = {**os.environ, "PYTHONUTF8": "1", "PYTHONPATH": "", **variables}
    options = {"cwd": cwd, "env": environment, "capture_output": True, "encoding": "utf-8"}
    done = subprocess.run(command, check=False, timeout=120, **options)
    assert done.stderr == ""
    return done.stdout


def in_editor(kit, mark, setup="", **variables):
    return start(sys.executable, "-c", EDITOR, kit / NAME, mark, setup, cwd=kit.parent, **variables)


@pytest.mark.parametrize("isolation", ["auto", "process"])
def test_own_files_do_not_shadow_the_command(kit, isolation):
    command = [sys.executable, "-m", "grader", "check", "union", "--isolation", isolation]
    assert "les exemples publics passent" in start(*command, cwd=kit)


def test_own_files_do_not_shadow_the_tests(kit):
    pytest_command = "import sys; del sys.path[0]; import pytest; pytest.main()"  # as `pytest` does
    assert "1 passed" in start(sys.executable, "-c", pytest_command, "-k", "7-union", cwd=kit)


def test_the_file_runs_from_any_folder(kit):
    shown = start(sys.executable, kit / NAME, cwd=kit / "exercises")
    assert "1/33" in shown
    assert f"python {NAME} hint dm 1" in shown
    assert "dm 7 union" in start(sys.executable, NAME, "hint", "union", cwd=kit)


def test_an_editor_sees_each_save_and_is_left_as_it_was(kit):
    shown = in_editor(kit, "pyzokernel")
    assert shown.index('grade("hint dm 1")') < shown.index("* dm 5 ajout")
    assert "pour dm 5 ajout" in shown
    assert "\x1b" not in shown


@pytest.mark.parametrize(
    ("mark", "advice"),
    [
        ("thonny", "!pip install polib psutil PyYAML"),
        ("pyzokernel", "  pip install polib"),
        ("spyder_kernels", "%pip install polib"),
        ("idlelib", "'-m', 'pip', 'install', 'polib'"),
    ],
)
def test_missing_packages_are_named_with_the_editors_way(kit, tmp_path, mark, advice):
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", tmp_path / "bare"], check=True)
    python = tmp_path / "bare" / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    assert advice in in_editor(kit, mark, f"sys.executable = {str(python)!r}")


def test_an_old_python_is_named(kit):
    shown = in_editor(kit, "thonny", "sys.version_info, sys.version = (3, 7), '3.7.9 (old)'")
    assert "Python 3.7.9" in shown
    assert "thonny.org" in shown


def test_a_file_taken_out_of_the_zip_says_so(kit, tmp_path):
    alone = tmp_path / "elsewhere" / NAME
    alone.parent.mkdir()
    (kit / NAME).rename(alone)
    assert "Extrayez tout le zip" in start(sys.executable, alone, cwd=alone.parent)


def test_running_a_sheet_points_to_the_file(kit):
    assert NAME in start(sys.executable, "-I", "-Xutf8", "exercises/dm.py", cwd=kit)
