"""The project as pip installs it, used from a folder outside the checkout."""

import shutil
import subprocess
import sys

import pytest
from support import ROOT, new_environment, reference


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_a_wheel_built_from_a_git_url_grades_anywhere(tmp_path):
    clone = tmp_path / "clone"
    for name in ("exercises", "solutions", "grader"):
        shutil.copytree(ROOT / name, clone / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, clone)
    author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for command in (["init", "-q"], ["add", "."], [*author, "commit", "-qm", "test"]):
        subprocess.run(["git", *command], cwd=clone, check=True)
    build = [sys.executable, "-m", "pip", "wheel", "-q", "--no-deps", f"git+{clone.as_uri()}"]
    subprocess.run(build, cwd=tmp_path, check=True)
    shutil.rmtree(clone, ignore_errors=True)

    scripts = new_environment(tmp_path / "venv", next(tmp_path.glob("automates-*.whl")))
    (tmp_path / "dm.py").write_text(reference("dm"), encoding="utf-8")
    shown = subprocess.check_output([scripts / "grade", "dm.py"], cwd=tmp_path, text=True)
    assert "Total: 44/44" in shown

    shutil.copytree(ROOT / "docs/example", tmp_path / "mycourse")
    for command, said in [
        ("verify", "sorting: ok"),
        ("run mycourse/solutions/sorting.py", "Total: 7.5/7.5"),
        ("run mycourse/two_mistakes", "is in the list"),
        ("translate", "left to translate"),
        ("handout kit", "sorting"),
    ]:
        words = [scripts / "grade", *command.split(), "--course", "mycourse"]
        assert said in subprocess.check_output(words, cwd=tmp_path, text=True)
