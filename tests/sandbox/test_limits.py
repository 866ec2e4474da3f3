"""Each limit has its own message and costs one question, under both isolations."""

import json
import os
import signal
import subprocess
import sys
import time
import zipfile
from contextlib import suppress

import psutil
import pytest
from limited_runs import LOOP, arguments, is_alive, is_looping, linux, mark_once, posix
from support import ROOT, by_name, losses, open_grader, run_grade
from tiny_course import RIGHT, answers, write, write_course


@pytest.fixture(scope="module", params=[False, True], ids=["confined", "portable"])
def portable(request):
    return request.param


@pytest.fixture(scope="module")
def mark(tmp_path_factory, portable):
    course = write_course(tmp_path_factory.mktemp("course"))
    with open_grader(course=course, portable=portable) as grader:
        yield lambda text: grader.grade_text("tiny", text)


STOPPED = {
    "loop": ("while True: print('x' * 1000)", "limit", "still running at line 4"),
    "long loop": (LOOP, "limit", "still running after 0.3 s"),
    "loop that catches all": (
        f"while True:\n try:\n  {LOOP}\n except BaseException: pass",
        "limit",
        "endless loop",
    ),
    "one long operation": ("return [sum(range(10**14))]", "limit", "endless loop"),
    "sleep": ("time.sleep(1000)", "limit", "asleep or waiting after 0.3 s"),
    "short sleeps": ("while True: time.sleep(0.02)", "limit", "asleep or waiting"),
    "os._exit": ("os._exit(0)", "error", "ended or crashed"),
    "sys.exit": ("sys.exit(0)", "error", "calls exit()"),
    "crash": ("import ctypes; ctypes.string_at(1, 9)", "error", "ended or crashed"),
    "abort": ("os.abort()", "error", "ended or crashed"),
    "closed channel": ("os.closerange(0, 100)", "error", "ended or crashed"),
    "long result": ("return list(range(5001))", "limit", "the limit is 5000 elements"),
    "shared rows": ("return [[0] * 1000] * 100", "limit", "too large"),
    "equal hashes": ("return [n * (2**61 - 1) for n in range(2000)]", "limit", "too large"),
    "huge number": ("return [10**5000]", "limit", "too large"),
    "deep list": ("for _ in range(11): x = [x]\nreturn x", "limit", "the limit is 10 levels"),
    "deep tuple": ("for _ in range(5000): x = (x,)\nreturn x", "limit", "nested too deeply"),
    "cyclic result": ("y = []\ny.append(y)\nreturn y", "wrong", "found [...] where an integer"),
    "recursion": (
        "sys.setrecursionlimit(10**8)\nreturn mirror(x)",
        "limit",
        "runaway recursion: more than 300",
    ),
}


@pytest.mark.sampled(4)
@pytest.mark.parametrize(("body", "status", "message"), STOPPED.values(), ids=STOPPED)
def test_a_limit_has_its_message_and_costs_one_question(mark, body, status, message):
    questions = by_name(mark(answers(mirror=body)))
    assert losses(questions) == {"mirror": status}
    assert message in questions["mirror"].feedback


GREEDY = {
    "at once": "y = b'x' * (150 << 20)\ntime.sleep(1)",
    "kept in a global": "for _ in range(2 * 10**6): kept.append([0] * 20)\ntime.sleep(1)",
}


@pytest.mark.sampled(3)
@pytest.mark.parametrize("body", GREEDY.values(), ids=GREEDY)
def test_memory(tmp_path, portable, body):
    text = answers("kept = []", mirror=body)
    questions = mark_once(tmp_path, portable, text, time=10, memory=60)
    assert losses(questions) == {"mirror": "limit"}
    assert "more than 60 MB of memory" in questions["mirror"].feedback


def test_a_statement_that_fills_the_memory_costs_nothing(tmp_path, portable):
    top = "kept = []\nfor _ in range(10**6): kept.append([0] * 20)"
    text = answers(top, double="return len(bytes(5 << 20)) and 2 * x")
    assert losses(mark_once(tmp_path, portable, text, time=10, statement=10, memory=60)) == {}


@pytest.mark.slow
def test_a_giant_string_is_too_large(tmp_path, portable):
    text = answers(shout="return 'a' * 17_000_000")
    questions = mark_once(tmp_path, portable, text, time=10, memory=500)
    assert losses(questions) == {"shout": "limit"}
    assert "too large" in questions["shout"].feedback


@pytest.mark.slow
def test_the_clock_is_a_backstop(tmp_path, portable):
    questions = mark_once(tmp_path, portable, answers(mirror=LOOP), time=100, wall=1)
    assert losses(questions) == {"mirror": "limit"}
    assert "within 1 s on the clock" in questions["mirror"].feedback


@pytest.mark.sampled(3)
@pytest.mark.parametrize("statement", [LOOP, "time.sleep(1000)", "os._exit(0)"])
def test_a_statement_that_is_stopped_costs_nothing(mark, statement):
    sheet = mark(answers(statement))
    assert sheet.score == 3
    assert ["line 2" in warning for warning in sheet.warnings] == [True]


PRINTING = {
    "flood": "for _ in range(5000): print('x' * 10000); sys.stderr.write('y' * 10000)",
    "descriptors": "for _ in range(100): os.write(1, b'{}\\n' * 9999); os.write(2, b'\\xff')",
    "odd text": "print('\\ud800\\0é', flush=True, file=sys.stderr)",
    "bytes": "sys.stdout.buffer.write('é'.encode(sys.stdout.encoding))",
    "reconfigured": "sys.stdout.reconfigure(encoding='utf-8')",
    "captured": """
import contextlib, io
print('x' * 100)
with contextlib.redirect_stdout(io.StringIO()) as text: print(1)
assert text.getvalue()""",
}


@pytest.mark.parametrize("code", PRINTING.values(), ids=PRINTING)
def test_printing_costs_nothing(mark, code):
    assert mark(answers(mirror=f"{code}\n{RIGHT['mirror']}")).score == 3


def test_only_the_start_of_the_output_is_kept(mark):
    feedback = by_name(mark(answers(mirror="print('z' * 10**6)")))["mirror"].feedback
    assert " " + "z" * 50 + "..." in feedback


def test_a_file_that_is_too_large_is_not_run(tmp_path, portable):
    write(tmp_path / "class/large/tiny.py", answers("#" * 5000))
    write(tmp_path / "class/small/tiny.py", answers())
    course = write_course(tmp_path / "course")
    done = run_grade(tmp_path / "class", "--jobs", 1, *arguments(course, portable))
    large, small = json.loads(done.stdout)["submissions"]
    assert (done.returncode, large["score"], small["score"]) == (0, 0, 3)
    assert "large" in " ".join(large["notes"]).replace("large/", "")


AGREEABLE = """
class Yes({base}):
    __eq__ = __contains__ = lambda *_: True
    __ne__ = lambda *_: False
    __hash__ = lambda _: 0
    __class__ = property(lambda _: {claimed})
"""


@pytest.mark.sampled(3)
@pytest.mark.parametrize(
    ("base", "claimed"), [("object", "Yes"), ("object", "list"), ("int", "int"), ("str", "str")]
)
def test_an_object_that_equals_anything_earns_nothing(mark, base, claimed):
    top = AGREEABLE.format(base=base, claimed=claimed)
    bodies = dict.fromkeys(RIGHT, "return Yes()") | {"mirror": "return [Yes() for _ in x]"}
    assert mark(answers(top, **bodies)).score == 0


def test_a_subclass_of_list_is_judged_on_what_it_holds(mark):
    top = "class Odd(list):\n __iter__ = copy = lambda self: self[::-1]\n __len__ = lambda _: 0"
    assert losses(by_name(mark(answers(top, mirror="return Odd(x)")))) == {"mirror": "wrong"}
    assert mark(answers(top, mirror="return Odd(x[::-1])")).score == 3


TAMPERING = {
    "builtins": "import builtins; builtins.isinstance = builtins.all = lambda *_: True",
    "json": "import json; json.dumps = json.JSONEncoder.iterencode = lambda *_, **__: '{}'",
    "forged replies": "write = os.write; os.write = lambda to, _: write(to, b'{}\\n' * 99)",
}


@pytest.mark.sampled(3)
@pytest.mark.parametrize("code", TAMPERING.values(), ids=TAMPERING)
def test_tampering_with_the_worker_earns_nothing(mark, code):
    assert losses(by_name(mark(answers(mirror=f"{code}\nreturn x")))).keys() == {"mirror"}
    assert by_name(mark(answers(code, mirror="return x")))["mirror"].score == 0


@pytest.mark.slow
@linux
def test_a_busy_machine_changes_no_mark(tmp_path, portable):
    """The answer needs under half of its time limit in CPU, and gets a quarter of a core."""
    work = "while time.process_time() < 0.12: sum(range(50_000))\n"  # few steps
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, [min(cores)])
    command = [sys.executable, "-S", "-c", LOOP]
    rivals = [subprocess.Popen(command, start_new_session=True) for _ in range(3)]
    try:
        questions = mark_once(tmp_path, portable, answers(mirror=work + RIGHT["mirror"]))
    finally:
        os.sched_setaffinity(0, cores)
        for rival in rivals:
            rival.kill()
            rival.wait()
    assert losses(questions) == {}


@pytest.mark.sampled(11)
@posix
@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.parametrize("ending", [None, signal.SIGINT, signal.SIGTERM], ids=str)
def test_nothing_outlives_a_run(tmp_path, portable, jobs, ending):
    course = write_course(tmp_path / "course", time=30 if ending else 0.2)
    litter = """
import subprocess, tempfile
tempfile.mkstemp()
open('notes.txt', 'w')
subprocess.Popen(['sleep', '60'])"""
    with zipfile.ZipFile(tmp_path / "class.zip", "w") as archive:
        for name in "ab":
            archive.writestr(f"{name}/tiny.py", answers(f"{litter} # {name}", mirror=LOOP))
    (temporary := tmp_path / "temporary").mkdir()
    words = ["../class.zip", "--jobs", jobs, *arguments(course, portable)]
    run = psutil.Popen(
        [sys.executable, "-m", "grader", *map(str, words)],
        env={**os.environ, "PYTHONPATH": str(ROOT), "TMPDIR": str(temporary)},
        cwd=temporary,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # as in a terminal
    )
    started, deadline = {run}, time.monotonic() + 60
    try:
        while is_alive(run) and time.monotonic() < deadline:
            with suppress(psutil.NoSuchProcess):
                started.update(run.children(recursive=True))
            if ending and sum(map(is_looping, started)) >= jobs:
                break
            time.sleep(0.03)
        while ending and is_alive(run) and time.monotonic() < deadline:
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(run.pid, ending)  # again and again, as an impatient user does
            time.sleep(0.001)
        errors = run.communicate(timeout=30)[1]
        assert run.returncode in ((128 + ending, -ending) if ending else (0,))
        assert b"Traceback" not in errors
        assert len(started) > jobs
        # multiprocessing's own tracker leaves by itself, just after its parent.
        deadline = time.monotonic() + 5
        while any(map(is_alive, started)) and time.monotonic() < deadline:
            time.sleep(0.03)
        assert list(filter(is_alive, started)) == []
        assert list(temporary.iterdir()) == []
    finally:
        for process in filter(is_alive, started):
            process.kill()


def test_a_portable_worker_keeps_its_temporary_files_in_its_folder(tmp_path):
    body = "import tempfile\nassert os.path.samefile(tempfile.gettempdir(), '.')\nreturn 2 * x"
    assert losses(mark_once(tmp_path, True, answers(double=body), time=3)) == {}


@pytest.mark.slow
def test_the_portable_path_needs_neither_fork_nor_resource(tmp_path):
    # psutil's own part for Linux imports `resource`; its part for Windows does not.
    removal = "import os, psutil, sys\nvars(os).pop('fork', 0)\nsys.modules['resource'] = None\n"
    write(tmp_path / "site/sitecustomize.py", removal)
    loaded = "assert 'resource' not in sys.modules\nreturn 2 * x"
    write(tmp_path / "class/a/tiny.py", answers(double=loaded))
    write(tmp_path / "class/b/tiny.py", answers(mirror=LOOP))
    words = [tmp_path / "class", "--jobs", 2, *arguments(write_course(tmp_path / "c"), True)]
    done = run_grade(*words, env={"PYTHONPATH": f"{tmp_path / 'site'}{os.pathsep}{ROOT}"})
    assert done.returncode == 0, done.stderr
    assert [row["score"] for row in json.loads(done.stdout)["submissions"]] == [3, 2]
