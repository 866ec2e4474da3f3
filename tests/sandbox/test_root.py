"""Grading as root with Landlock switched off. Each file reached for here was made by the test."""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import psutil
import pytest
from autograder import export, submit, unpack
from limited_runs import is_alive
from permissions import MODULES, USES, outcome, refused
from support import ROOT, open_grader, run_grade
from tiny_course import answers, write, write_course

from grader.sandbox.exposure import exposes

pytestmark = pytest.mark.skipif(sys.platform != "linux" or os.geteuid() != 0, reason="needs root")
WARNING = "could read the solutions"


@pytest.fixture
def folder():
    """Open to all, which pytest's own folders are not."""
    with tempfile.TemporaryDirectory() as name:
        Path(name).chmod(0o755)
        write(Path(name, "site-packages/py_landlock.py"), "raise OSError")
        write_course(Path(name, "course"), time=10, statement=10, memory=512)
        yield Path(name)


@pytest.fixture(params=[False, True], ids=["forked", "portable"])
def unguarded(request, folder, monkeypatch):
    monkeypatch.syspath_prepend(folder / "site-packages")
    with open_grader(course=folder / "course", portable=request.param) as grader:
        assert grader.sandbox.isolation in ("process", "process+seccomp")
        yield grader


def test_the_worker_is_nobody_and_has_the_standard_library(unguarded):
    assert outcome(unguarded, "assert os.getuid() == os.geteuid() == os.getgid() == 65534") == ""
    assert refused(unguarded, "os.setuid(0)")
    assert outcome(unguarded, f"import {', '.join(MODULES.split())}\n{USES}") == ""


def test_a_closed_folder_keeps_the_worker_out(unguarded, folder):
    solution = folder / "course/solutions/tiny.py"
    assert outcome(unguarded, f"open({str(solution)!r})") == ""
    assert exposes(unguarded.sandbox, [solution])
    assert refused(unguarded, f"open({str(solution)!r}, 'a')")
    solution.parent.chmod(0o700)
    assert refused(unguarded, f"open({str(solution)!r})")
    assert not exposes(unguarded.sandbox, [solution])


@pytest.mark.sampled(2)
@pytest.mark.parametrize("isolation", ["auto", "process"])
def test_the_teacher_is_told_once_of_open_solutions(folder, isolation):
    for name in "ab":
        write(folder / "class" / name / "tiny.py", answers())
    words = ["class", "--course=course", "--format=json", "--jobs=2", f"--isolation={isolation}"]
    variables = {"PYTHONPATH": f"{folder / 'site-packages'}:{ROOT}"}
    for mode, warnings in [(0o755, 1), (0o700, 0)]:
        (folder / "course/solutions").chmod(mode)
        done = run_grade(*words, cwd=folder, env=variables)
        assert [row["score"] for row in json.loads(done.stdout)["submissions"]] == [3, 3]
        assert done.stderr.count(WARNING) == warnings
    assert run_grade(*words, "--require-sandbox", cwd=folder, env=variables).returncode == 2


@pytest.mark.parametrize(("mode", "user"), [(0o644, "65534"), (0o600, "0")])
def test_a_library_under_a_closed_folder_can_be_imported(folder, mode, user):
    """If its very files are closed, the worker stays root rather than fail right answers."""
    library = folder / "closed/library"
    write(library / "early/__init__.py", "")
    write(library / "early/late.py", "")
    write(library / "plain.py", "").chmod(mode)
    library.parent.chmod(0o700)
    code = f"""
import os, sys
from grader.sandbox.user import leave_root
sys.path[0] = {str(library)!r}
import early
leave_root()
import plain, early.late
print(os.getuid(), end="")"""
    command = [sys.executable, "-SBc", code]
    done = subprocess.run(command, cwd=ROOT, env={}, capture_output=True, text=True, check=False)
    assert (done.stdout, done.stderr) == (user, "")


def test_a_portable_worker_can_use_a_temporary_folder_under_a_closed_one(folder, monkeypatch):
    (folder / "closed").mkdir(mode=0o700)
    monkeypatch.setattr(tempfile, "tempdir", str(folder / "closed"))
    with open_grader(course=folder / "course", portable=True) as grader:
        code = "import tempfile\nassert os.listdir() != [tempfile.mkstemp(), os.listdir()][1]"
        assert outcome(grader, code) == ""
    assert list((folder / "closed").iterdir()) == []


def test_the_fork_server_and_its_worker_end_with_a_killed_judge(folder):
    code = """
import time
from grader.sandbox.launch import open_sandbox
worker = open_sandbox().start(512)
worker.ask([b'{"limits": {"output": 9, "recursion": 99}, "classes": {}}'], Budget(60, 60))
print(worker.pid, flush=True)
time.sleep(60)"""
    command = [sys.executable, "-c", f"from grader.sandbox.supervision import Budget{code}"]
    variables = {"PYTHONPATH": f"{folder / 'site-packages'}:{ROOT}"}
    with subprocess.Popen(command, env=variables, stdout=subprocess.PIPE) as judge:
        try:
            worker = psutil.Process(int(judge.stdout.readline()))
            family = [worker, worker.parent()]
            for process in family:
                assert process.uids().real == 65534
                process.suspend()  # so that only the kernel can end it
        finally:
            judge.kill()
    try:
        deadline = time.monotonic() + 10
        while any(map(is_alive, family)) and time.monotonic() < deadline:
            time.sleep(0.02)
        assert not any(map(is_alive, family))
    finally:
        for process in filter(is_alive, family):
            process.kill()


@pytest.mark.slow
def test_the_autograder_keeps_a_submission_from_its_folders(folder):
    export(folder / "tiny.zip", "--course", folder / "course")
    unpack(folder / "tiny.zip", root := folder / "autograder")
    paths = f"{folder}/site-packages:{root}/source"
    grade = f'#!/bin/sh\nPYTHONPATH="{paths}" exec "{sys.executable}" -m grader "$@"\n'
    write(root / "venv/bin/grade", grade).chmod(0o755)  # stands for what setup.sh installs
    targets = {"mirror": "source/course/solutions", "double": "venv/bin", "shout": "results"}
    bodies = {name: f"os.listdir({str(root / path)!r})" for name, path in targets.items()}
    results = submit(root, {"tiny.py": answers(**bodies)})
    assert "landlock" not in results["output"]
    assert ["PermissionError" in test["output"] for test in results["tests"]] == [True] * 3
    assert submit(root, {"tiny.py": answers()})["score"] == 3
