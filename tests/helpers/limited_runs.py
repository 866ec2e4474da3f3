"""Runs of the tiny course that meet a limit, and the processes that they start."""

import os
import sys
from contextlib import suppress

import psutil
import pytest
from support import by_name, open_grader
from tiny_course import write_course

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")
linux = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")
LOOP = "for _ in range(10**14): pass"  # it would end, so only its time can stop it


def mark_once(folder, portable, text, **limits):
    with open_grader(course=write_course(folder, **limits), portable=portable) as grader:
        return by_name(grader.grade_text("tiny", text))


def arguments(course, portable):
    return ["--course", course, "--format", "json", *["--isolation", "process"] * portable]


def is_alive(process):
    with suppress(psutil.NoSuchProcess):
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    return False


def is_looping(process):
    with suppress(psutil.NoSuchProcess):
        return "grader.sandbox" in " ".join(process.cmdline()) and process.cpu_times().user > 0.15
    return False
