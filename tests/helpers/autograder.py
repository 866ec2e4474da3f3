"""Exports an autograder, and runs it under a temporary root as Gradescope does."""

import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

from support import run_grade
from tiny_course import write


def export(target, *options):
    done = run_grade("export", "gradescope", target, *options)
    assert done.returncode == 0, done.stderr
    return done.stdout


def unpack(archive, root):
    with zipfile.ZipFile(archive) as opened:
        for member in opened.infolist():
            Path(opened.extract(member, root / "source")).chmod(member.external_attr >> 16)
    shutil.copy(root / "source/run_autograder", root)


def run_script(root, script):
    # The Python of these tests stands for the system's, and no system package is installed.
    write(root / "bin/apt-get", "#!/bin/sh\nexit 1\n").chmod(0o755)
    path = os.pathsep.join([str(root / "bin"), os.path.dirname(sys.executable), os.environ["PATH"]])
    extra = {"AUTOGRADER_ROOT": str(root), "PATH": path, "PYTHONPATH": "", "PIP_COMPILE": "0"}
    options = {"cwd": root, "env": os.environ | extra, "capture_output": True, "text": True}
    return subprocess.run([root / script], check=False, **options)


def submit(root, files):
    """What Gradescope gets back."""
    for name in ("submission", "results"):
        shutil.rmtree(root / name, ignore_errors=True)
        (root / name).mkdir()
    for name, text in files.items():
        write(root / "submission" / name, text)
    done = run_script(root, "run_autograder")
    assert done.returncode == 0, done.stderr
    results = json.loads((root / "results/results.json").read_text())
    assert results["stdout_visibility"] == "hidden" and "Total" in done.stdout  # the teacher's
    for name in ("source", "venv", "results"):
        assert (root / name).stat().st_mode & 0o077 == 0
    return results
