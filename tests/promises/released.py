"""The files saved with release 1.0.0, and the `grade` command, which is all that reads them."""

import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path

SAVED = Path(__file__).resolve().parent / "format_1"
ROOT = SAVED.parents[2]
COURSE = SAVED / "course"
# As the installed command: `-m grader` would run the copy in the working directory's kit.
GRADE = [
    sys.executable,
    "-c",
    f"import runpy, sys; sys.path[0] = {str(ROOT)!r}; "
    "runpy.run_module('grader', run_name='__main__', alter_sys=True)",
]
ENVIRONMENT = {**os.environ, "PYTHONPATH": "", "PYTHONUTF8": "1"}
FREE_TEXTS = {"version", "course_digest", "isolation", "feedback"}
FREE_LISTS = {"notes", "warnings"}
# The DM's set functions are marked on states alone, as in its original.
RENAMED_GROUPS = {"sets of transitions": "larger sets of states"}


def grade(*arguments, code=0, cwd=None, command=GRADE):
    done = subprocess.run(
        [*command, *map(str, arguments)],
        cwd=cwd,
        env=ENVIRONMENT,
        capture_output=True,
        encoding="utf-8",
        timeout=240,
    )
    assert done.returncode == code, done.stdout + done.stderr
    assert "Traceback" not in done.stderr, done.stderr
    return done


def report(*arguments):
    return json.loads(grade("run", *arguments, "--format", "json").stdout)


def saved(name):
    return json.loads((SAVED / name).read_bytes())


def unzip(name, folder):
    with zipfile.ZipFile(SAVED / name) as archive:
        archive.extractall(folder)
    return folder


def assert_kept(old, new, place="report"):
    """Fields and questions may be added, and texts reworded. All else keeps its value."""
    field = place.rpartition(".")[2]
    if field in FREE_TEXTS:
        assert isinstance(new, str) and (new or not old), place
    elif field in FREE_LISTS:
        assert isinstance(new, list) and (new or not old), place
        assert all(isinstance(text, str) for text in new), place
    elif isinstance(old, dict):
        for key, value in old.items():
            assert key in new, f"{place}.{key} is gone"
            assert_kept(value, new[key], f"{place}.{key}")
    elif isinstance(old, list):
        if field == "questions":
            new = [each for each in new if each["id"] in {question["id"] for question in old}]
        assert isinstance(new, list) and len(new) == len(old), place
        for at, (before, after) in enumerate(zip(old, new, strict=True)):
            name = before.get("name", at) if isinstance(before, dict) else at
            assert_kept(before, after, f"{place}[{name}]")
    else:
        assert new in (old, RENAMED_GROUPS.get(old, old)), f"{place} was {old!r}, and is {new!r}"
