"""The portable way, told only what Windows and macOS tell. `windows.py` runs it under wine."""

import os
import subprocess
import sys
import time
from contextlib import suppress
from functools import wraps
from pathlib import Path

import psutil
import pytest
from limited_runs import LOOP, arguments, is_alive, is_looping, linux, mark_once, posix
from support import ROOT, losses
from tiny_course import RIGHT, answers, write, write_course

from grader.cli.common.options import expanded
from grader.sandbox.sleep import SleepDetector
from grader.sandbox.supervision import DOUBT, Budget, Stopped


@pytest.fixture
def never_sleeping(monkeypatch):
    monkeypatch.setattr(psutil.Process, "status", lambda _: psutil.STATUS_RUNNING)
    monkeypatch.setattr("grader.sandbox.supervision.DOUBT", 0)  # quicker, and stricter


BLOCKED = {
    "sleep": "time.sleep(1000)",
    "short sleeps": "while True: time.sleep(0.02)",
    "lock": "import queue; queue.Queue().get()",
}


@pytest.mark.sampled(3)
@pytest.mark.parametrize("body", BLOCKED.values(), ids=BLOCKED)
def test_blocked_code_does_not_wait_for_the_backstop(tmp_path, never_sleeping, body):
    questions = mark_once(tmp_path, True, answers(mirror=body))
    assert losses(questions) == {"mirror": "limit"}
    assert "asleep or waiting after 0.3 s" in questions["mirror"].feedback


@pytest.mark.slow
def test_a_loop_is_stopped_where_no_cpu_time_is_reported(tmp_path, never_sleeping, monkeypatch):
    nothing = wraps(psutil.Process.cpu_times)(lambda _: (0.0, 0.0))
    monkeypatch.setattr(psutil.Process, "cpu_times", nothing)
    questions = mark_once(tmp_path, True, answers(mirror=LOOP))
    assert losses(questions) == {"mirror": "limit"}
    assert "endless loop" in questions["mirror"].feedback


@pytest.mark.slow
@linux
def test_waiting_for_a_core_is_not_taken_for_sleep(tmp_path, never_sleeping):
    """The answer needs under half of its time limit in CPU, and gets a sixth of a core."""
    work = "while time.process_time() < start + 0.14: sum(range(10**4))\n"  # it takes few steps
    text = answers("start = time.process_time()", mirror=work + RIGHT["mirror"])
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, [min(cores)])
    command = [sys.executable, "-S", "-c", LOOP]
    rivals = [subprocess.Popen(command, start_new_session=True) for _ in range(5)]
    try:
        questions = mark_once(tmp_path, True, text)
    finally:
        os.sched_setaffinity(0, cores)
        for rival in rivals:
            rival.kill()
            rival.wait()
    assert losses(questions) == {}


@pytest.mark.parametrize(
    ("spent", "cpu", "memory", "unused"),
    [(0.3, 1.001, 50, 0.3), (0.2, 1, 50, 0), (0.3, 1.016, 50, 0), (0.3, 1, 51, 0)],
    ids=["asleep", "the judge is starved too", "one turn on a core", "reading a module"],
)
def test_what_a_detector_counts_as_sleep(spent, cpu, memory, unused):
    detector = SleepDetector()
    detector.unused(1, 50, waiting=True)
    detector.spent = spent
    assert detector.unused(cpu, memory, waiting=True) == unused


def test_inferred_sleep_has_the_benefit_of_the_doubt_once():
    budget = Budget(0.5, 60)
    budget.charge(1, False, DOUBT + 0.4)
    with pytest.raises(Stopped, match="sleep"):
        budget.charge(1, False, 0.2)


def test_a_worker_too_young_to_have_used_any_cpu_time_can_be_asleep():
    budget = Budget(0, 60)
    budget.charge(0, True)
    budget.looked -= 1
    with pytest.raises(Stopped, match="sleep"):
        budget.charge(0, True)


@pytest.mark.slow
@posix
@pytest.mark.parametrize("jobs", [1, 2])
def test_nothing_outlives_a_run_that_is_killed(tmp_path, jobs):
    """One long operation, which lets no thread of the worker run, and a child of its own."""
    child = "subprocess.Popen(['sleep', '60'])"  # not Python, which may be closed to the worker
    for name in "ab":
        text = answers(f"import subprocess # {name}", mirror=f"{child}\nsum(range(10**14))")
        write(tmp_path / f"class/{name}/tiny.py", text)
    course = write_course(tmp_path / "course", time=1000, wall=1000)
    words = [tmp_path / "class", "--jobs", jobs, *arguments(course, True)]
    run = psutil.Popen(
        [sys.executable, "-m", "grader", *map(str, words)],
        env={**os.environ, "PYTHONPATH": str(ROOT), "TMPDIR": str(tmp_path)},
    )
    started, deadline = {run}, time.monotonic() + 60
    try:
        while sum(is_looping(each) and bool(each.children()) for each in started) < jobs:
            assert is_alive(run) and time.monotonic() < deadline
            time.sleep(0.03)
            started.update(run.children(recursive=True))
        started.update(run.children(recursive=True))
        run.kill()
        run.wait()
        deadline = time.monotonic() + 15
        while any(map(is_alive, started)) and time.monotonic() < deadline:
            time.sleep(0.03)
        assert list(filter(is_alive, started)) == []
    finally:
        for process in started:
            with suppress(psutil.NoSuchProcess):
                process.kill()


@pytest.mark.parametrize(
    ("given", "meant"),
    [
        ("class [1]/*", ["class [1]/a", "class [1]/b"]),
        ("*/?/*.py", ["class [1]/a/dm.py", "class [1]/b/dm.py"]),
        ("class [1]", ["class [1]"]),
        ('class [1]"', ["class [1]"]),
        ("nothing/*", ["nothing/*"]),
    ],
)
def test_paths_are_expanded_as_a_shell_would(tmp_path, monkeypatch, given, meant):
    for name in ("b", "a", ".hidden"):
        write(tmp_path / "class [1]" / name / "dm.py", "")
    monkeypatch.chdir(tmp_path)
    assert expanded([Path(given)]) == list(map(Path, meant))
