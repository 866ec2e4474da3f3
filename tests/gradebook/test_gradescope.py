"""The autograder, unpacked under a temporary root and run as Gradescope runs it."""

import json
import re
import shutil
import subprocess
import sys
import zipfile

import pytest
from autograder import export, run_script, submit, unpack
from support import reference, run_grade
from tiny_course import answers, write, write_course

from grader.gradebook.autograder import SCRIPTS

OPTIONS = ["--sheet", "tiny", "--seed", "5"]
needs_bash = pytest.mark.skipif(sys.platform != "linux", reason="Gradescope runs Linux")


@pytest.mark.slow
@needs_bash
def test_the_autograder_from_setup_to_results(tmp_path):
    """One test, since setup.sh takes seconds."""
    course, root = write_course(tmp_path / "course", time=3), tmp_path / "auto grader"
    assert "points to 3." in export(tmp_path / "tiny.zip", "--course", course, *OPTIONS)
    unpack(tmp_path / "tiny.zip", root)
    done = run_script(root, "source/setup.sh")
    assert done.returncode == 0, done.stderr

    # The wheel that it installed exports the same zip.
    again = [root / "venv/bin/grade", "export", "gradescope", "again.zip", "--course", course]
    subprocess.run([*again, *OPTIONS], cwd=tmp_path, check=True)
    assert (tmp_path / "again.zip").read_bytes() == (tmp_path / "tiny.zip").read_bytes()
    shutil.rmtree(course)

    spy = "if x == [1, 2]: return [2, 1]\nprint('seen', x)\nraise ValueError(f'seen {x}')"
    results = submit(root, {"tiny.py": answers(mirror=spy, double="return '<b>'")})
    mirror, double, shout = results["tests"]
    assert results["score"] == shout["score"] == 1
    assert [test["status"] for test in results["tests"]] == ["failed", "failed", "passed"]
    assert "Total: 1/3" in results["output"] and "seed 5" in results["output"]
    assert "failed: lists" in mirror["output"] and "seen" not in json.dumps(results)
    assert "double(2)" in double["output"] and "<b>" in double["output"]
    for part in (results, *results["tests"]):  # one hidden test would hide the total
        assert (part["visibility"], part["output_format"]) == ("visible", "text")

    like_a_class = {"first.py": answers(), "a/tiny.py": "", "b/tiny.py": "", "x_1_2_y.py": ""}
    assert submit(root, like_a_class)["score"] == 3

    for files, reason in [({}, "an empty folder"), ({"tiny.ml": "let x = 1"}, "OCaml")]:
        results = submit(root, files)
        assert "Total: 0/3" in results["output"] and reason in results["output"]

    # The project's own course, in French, on the same image.
    said = export(tmp_path / "dm.zip", "--sheet", "dm", "--lang", "fr")
    shutil.rmtree(root / "source")
    unpack(tmp_path / "dm.zip", root)
    results = submit(root, {"dm.py": reference("dm")})
    assert results["score"] == sum(test["max_score"] for test in results["tests"]) == 44
    assert "44" in said and "Total : 44/44" in results["output"]
    shipped = {path.name for path in root.glob("source/**/solutions/*")}
    assert shipped == {"dm.py", "dm.yaml", "dm.fr.po", "generators"}
    generators = {path.name for path in root.glob("source/**/generators/*.py")}
    assert generators == {"dm.py", "_shapes.py"}

    # A broken autograder gives no mark, rather than a zero.
    (root / "source/course/solutions/dm.yaml").unlink()
    (root / "results/results.json").unlink()
    assert run_script(root, "run_autograder").returncode == 2
    assert not (root / "results/results.json").exists()


@needs_bash
def test_setup_names_the_fix_for_an_old_python(tmp_path):
    write(tmp_path / "bin/python3", '#!/bin/sh\n[ "$1" = -V ] && echo Python 3.8.10\n').chmod(0o755)
    command = [shutil.which("bash"), "-c", (SCRIPTS / "setup.sh").read_text()]
    variables = {"PATH": str(tmp_path / "bin"), "AUTOGRADER_ROOT": str(tmp_path)}
    done = subprocess.run(command, env=variables, capture_output=True, text=True, check=False)
    assert done.returncode == 1
    assert "has Python 3.8.10" in done.stderr and "Ubuntu 22.04" in done.stderr


@pytest.mark.sampled(3)
@pytest.mark.parametrize(
    ("limits", "advice"),
    [({}, []), ({"memory": 1000}, ["1200 MB"]), ({"time": 55}, ["11 minutes"])],
)
def test_export_says_which_of_gradescopes_defaults_are_too_low(tmp_path, limits, advice):
    course = write_course(tmp_path / "course", **{"time": 3, **limits})
    said = export(tmp_path / "a.zip", "--course", course)
    assert re.findall(r"at least (\d+ \w+)", said) == advice


def test_require_sandbox_reaches_the_script(tmp_path):
    export(tmp_path / "a.zip", "--course", write_course(tmp_path, time=3), "--require-sandbox")
    with zipfile.ZipFile(tmp_path / "a.zip") as archive:
        assert b" --require-sandbox " in archive.read("run_autograder")


@pytest.mark.sampled(3)
@pytest.mark.parametrize(
    ("target", "options", "reason"),
    [
        ("taken.zip", [], "exists already"),
        ("folder", [], "ends in .zip"),
        ("new.zip", ["--sheet", "other"], "no sheet `other`"),
        ("new.zip", [], "the reference of `double` fails"),
    ],
)
def test_a_bad_export_writes_nothing(tmp_path, target, options, reason):
    course = write_course(tmp_path / "course", time=3)
    write(course / "solutions/tiny.py", answers(double="return 1 // 0"))
    taken = write(tmp_path / "taken.zip", "mine")
    done = run_grade("export", "gradescope", tmp_path / target, "--course", course, *options)
    assert done.returncode == 2 and reason in done.stderr
    assert set(tmp_path.iterdir()) == {course, taken} and taken.read_text() == "mine"
