"""What a confined worker cannot do, and what its replies cannot do to the judge.

Each file, socket and process that a submission reaches for here was made by the test.
"""

import json
import os
import random
import socket
import subprocess
import sys
from copy import copy
from unittest.mock import Mock

import pytest
from permissions import MODULES, USES, outcome, refused
from support import ROOT, SEED, by_name, losses, open_grader, reference, run_grade
from tiny_course import answers, write, write_course

from grader.judge.explaining.feedback import explain_failure
from grader.judge.running.failures import Failure
from grader.judge.running.loading import File
from grader.judge.running.verdicts import judge_reply
from grader.sandbox.launch import FULL_ISOLATION
from grader.sandbox.supervision import Budget
from grader.source import Program


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    return write_course(tmp_path_factory.mktemp("course"), time=10, statement=10, memory=512)


@pytest.fixture(scope="module")
def confined(course):
    with open_grader(course=course) as grader:
        if grader.sandbox.isolation != FULL_ISOLATION:
            pytest.skip(f"the isolation here is only `{grader.sandbox.isolation}`")
        yield grader


def test_it_cannot_read_the_course_or_a_teachers_file(confined, course, tmp_path):
    marks = write(tmp_path / "marks.csv", "secret")
    for path in (course / "solutions/tiny.py", marks, ROOT / "grader/__init__.py"):
        assert refused(confined, f"open({str(path)!r})")
        assert refused(confined, f"os.listdir({str(path.parent)!r})")
    assert refused(confined, f"open('/proc/{os.getpid()}/cmdline')")


def test_it_cannot_read_another_submission(confined, course, tmp_path):
    other = write(tmp_path / "honest/tiny.py", answers())
    write(tmp_path / "copier/tiny.py", answers(double=f"open({str(other)!r})\nreturn 2 * x"))
    done = run_grade(tmp_path, "--course", course, "--format", "json", "--require-sandbox")
    report = json.loads(done.stdout)
    assert report["isolation"] == FULL_ISOLATION
    assert [row["score"] for row in report["submissions"]] == [2, 3]
    assert "PermissionError" in done.stdout


@pytest.mark.parametrize(
    "code",
    [
        "open(old, 'a')",
        "open(new, 'w')",
        "os.open(old, os.O_RDONLY | os.O_TRUNC)",
        "os.truncate(old, 0)",
        "os.remove(old)",
        "os.rename(old, new)",
        "os.link(old, new)",
        "os.symlink(old, new)",
        "os.mkdir(new)",
        "os.chmod(old, 0)",
        "os.utime(old)",
    ],
)
def test_it_cannot_write(confined, tmp_path, code):
    old = write(tmp_path / "old", "kept")
    assert refused(confined, f"old, new = {str(old)!r}, {str(tmp_path / 'new')!r}\n{code}")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["kept"]


@pytest.mark.parametrize("family", ["AF_INET", "AF_UNIX"])
def test_it_cannot_connect(confined, family):
    with socket.socket(getattr(socket, family)) as server:
        server.bind(("127.0.0.1", 0) if family == "AF_INET" else "")  # any free address
        server.listen()
        server.setblocking(False)
        code = f"import socket\nsocket.socket(socket.{family}).connect({server.getsockname()!r})"
        assert refused(confined, code)
        with pytest.raises(BlockingIOError):
            server.accept()


@pytest.mark.parametrize(
    "code",
    [
        "import subprocess; subprocess.run(command)",
        "os.execv(command[0], command)",
        "os.posix_spawn(command[0], command, {})",
        "os.fork() or os._exit(0)",
    ],
)
def test_it_cannot_start_a_program(confined, code):
    assert refused(confined, f"command = [sys.executable, '-c', '']\n{code}")


def test_it_cannot_signal_or_starve_a_process(confined):
    command = [sys.executable, "-S", "-c", "import sys; sys.stdin.read()"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, start_new_session=True) as other:
        for code in (
            "os.kill(pid, 15)",
            "os.killpg(pid, 15)",
            "import fcntl; fcntl.fcntl(0, fcntl.F_SETOWN, pid)",
            "import resource; resource.prlimit(pid, resource.RLIMIT_NOFILE, (9, 9))",
            "os.setpriority(os.PRIO_PROCESS, pid, 19)",
        ):
            assert refused(confined, f"pid = {other.pid}\n{code}")
    assert other.returncode == 0


@pytest.mark.parametrize("portable", [False, True])
def test_its_environment_has_none_of_the_teachers_variables(course, monkeypatch, portable):
    monkeypatch.setenv("TEACHER_NOTE", "secret")
    monkeypatch.setattr(subprocess, "Popen", popen := Mock(wraps=subprocess.Popen))
    with open_grader(course=course, portable=portable) as grader:
        assert outcome(grader, "assert set(os.environ) <= {'SYSTEMROOT', 'TMPDIR'}") == ""
    # As it was given, before the worker emptied it.
    given = [call.kwargs["env"] for call in popen.call_args_list]
    assert given and not any("TEACHER_NOTE" in variables for variables in given)


def test_the_standard_library_works(confined):
    assert outcome(confined, f"import {', '.join(MODULES.split())}\n{USES}") == ""


def test_the_report_says_what_was_in_force(course):
    done = run_grade(course / "solutions", "--course", course, "--isolation", "process")
    assert done.returncode == 0
    assert "isolation: process\n" in done.stdout


@pytest.mark.parametrize(
    ("missing", "left"), [("pyseccomp", "process+landlock"), ("py_landlock", "process+seccomp")]
)
@pytest.mark.usefixtures("confined")
def test_grading_goes_on_with_one_guard_missing(course, tmp_path, monkeypatch, missing, left):
    broken = write(tmp_path / "site-packages" / f"{missing}.py", "raise OSError")
    monkeypatch.syspath_prepend(broken.parent)
    with open_grader(course=course) as grader:
        assert grader.sandbox.isolation == left
        assert grader.grade_text("tiny", answers()).score == 3
        assert refused(grader, f"open({str(broken)!r}, 'w')")


def test_require_sandbox_refuses_less(course):
    words = ["--course", course, "--isolation", "process", "--require-sandbox"]
    done = run_grade(course / "solutions", *words)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert "--require-sandbox" in done.stderr


ODD = [None, True, -1, 0, 1, 255, 10**9, 10**400, 1e308, float("nan"), "", "\ud800", "a" * 3000]
ODD += [[], {}, [[]], {"at": 0}, {"at": 1}, {"at": -1}, {"frozen": [1]}, ["other", [{"at": 0}]]]
ODD += ["list", "runs", "set", "dict", "other", "time", "SyntaxError", ["runs", [10**12, 0]]]
FAILURES = [
    {"raised": "ValueError", "message": "no", "lines": [1, 2], "printed": "text"},
    {"raised": "SyntaxError", "message": "invalid syntax", "lines": [2]},
    {"limit": "recursion", "lines": [3]},
]


def mutate_json(value, rng):
    if not value or not isinstance(value, (list, dict)) or rng.random() < 0.1:
        return rng.choice(ODD)
    value = copy(value)
    keys = list(value) if isinstance(value, dict) else range(len(value))
    scheme, choice = rng.choice(keys), rng.random()
    if choice < 0.1:
        del value[scheme]
    elif choice < 0.2:
        value[scheme] = value[rng.choice(keys)]
    else:
        value[scheme] = mutate_json(value[scheme], rng)
    return value


def mutate(reply, rng):
    choice = rng.random()
    if choice < 0.05:
        return rng.choice([rng.randbytes(rng.randrange(20)), b"[" * 5000, b"9" * 5000])
    if choice < 0.25:
        at = rng.randrange(len(reply))
        return reply[:at] + rng.randbytes(rng.randrange(2)) + reply[at + rng.randrange(3) :]
    value = rng.choice(FAILURES) if choice < 0.4 else json.loads(reply)
    return json.dumps(mutate_json(value, rng)).encode()


@pytest.mark.parametrize("sheet_id", ["dm", "weis_leroy"])
def test_no_reply_to_a_case_makes_the_judge_raise(grader, sheet_id):
    rng, scheme, statuses = random.Random(SEED), grader.scheme(sheet_id), set()
    worker = File(scheme.sheet, Program.read(reference(sheet_id)), grader.sandbox).worker
    for groups in scheme.groups.values():
        cases = [case for group in groups for case in group.cases]
        for case in rng.sample(cases, min(4, len(cases))):
            (reply,) = worker.ask([case.request], Budget(60, 60))
            assert judge_reply(case, reply) is None
            for _ in range(int(os.environ.get("MUTATIONS", "25"))):
                if failure := judge_reply(case, mutate(reply, rng)):
                    assert explain_failure(failure, ["a", "b"]).encode()
                    statuses.add(failure.status)
    assert statuses == {"wrong", "error", "limit"}


def test_no_reply_while_loading_makes_the_judge_raise(course):
    rng = random.Random(SEED)
    with open_grader(course=course) as grader:
        file = File(grader.sheet("tiny"), Program.read(""), grader.sandbox)
        for _ in range(3000):
            failure = file.read(mutate(b'{"printed":"x"}', rng)) or Failure("passed", "")
            assert isinstance(explain_failure(failure, ["a", "b"]).encode(), bytes)


@pytest.mark.parametrize("data", [b"\xff", b"[]\n", b'{"limit":[]}\n' * 9, b'{"raised":1}\n'])
def test_bytes_on_the_channel_while_loading_earn_nothing(tmp_path, data):
    top = f"for to in range(3, 9):\n try: os.write(to, {data!r})\n except OSError: pass"
    with open_grader(course=write_course(tmp_path)) as grader:
        assert "mirror" in losses(by_name(grader.grade_text("tiny", answers(top, mirror="x"))))
