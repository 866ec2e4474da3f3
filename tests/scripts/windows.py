"""Runs the student's commands and a small class with Windows Python, under wine.

    python tests/scripts/windows.py [FOLDER] [pytest's flags]

FOLDER keeps the installation for the next run. Without it, a temporary one is used.
"""

import json
import os
import shutil
import sys
import tempfile
import time
import zipfile
from contextlib import suppress
from pathlib import Path

import psutil
import pytest

sys.path.insert(1, str(Path(__file__).resolve().parents[1] / "helpers"))
sys.path.insert(1, str(Path(__file__).resolve().parents[2]))

from support import ROOT, reference, run_grade
from tiny_course import answers, write, write_course
from wine import Wine

SHEETS = sorted(path.stem for path in (ROOT / "solutions").glob("*.py"))
WORDS = {
    "en": {
        "loop": "endless loop",
        "sleep": "asleep or waiting",
        "hint": "Hint 1 of",
        "state": "state",
    },
    "fr": {
        "loop": "boucle infinie",
        "sleep": "en attente",
        "hint": "Indication 1 sur",
        "state": "état",
    },
}
SOURCES = "Z:" + str(ROOT).replace("/", "\\")


@pytest.fixture(scope="module")
def wine():
    with Wine(os.environ["WINE_FOLDER"]) as opened:
        yield opened


@pytest.fixture
def home(wine):
    """A folder on C:, named as a French user's may be."""
    with tempfile.TemporaryDirectory(prefix="Mes données [1] ", dir=wine.drive) as folder:
        yield Path(folder)
    assert wine.pythons() == []


@pytest.fixture(params=WORDS)
def language(request):
    return request.param


@pytest.fixture
def kit(wine, home, language):
    assert teacher(wine, home, "handout", "kit", "--sheet", "dm", "--lang", language)[0] == 0
    return home / "kit"


def teacher(wine, folder, *words):
    return wine.run(folder, "-m", "grader", *words, PYTHONPATH=SOURCES)


def student(wine, kit, *words):
    code, output, errors = wine.run(kit, "-m", "grader", *words)
    assert "Traceback" not in errors
    return code, " ".join(output.split())


def answer(kit, extra=""):
    """The reference and more, saved as Notepad does."""
    text = f"{reference('dm')}\n{extra}\n"
    (kit / "exercises/dm.py").write_text(text, encoding="utf-8-sig", newline="\r\n")


def test_a_student_works_through_a_kit(wine, kit, language):
    code, output = student(wine, kit, "check")
    assert (code, " 0/33" in output) == (1, True), output
    code, output = student(wine, kit, "hint")
    assert (code, WORDS[language]["hint"] in output) == (0, True), output
    answer(kit, "print('é ε')")
    code, output = student(wine, kit, "check", "exercises\\dm.py")
    assert (code, "33/33" in output) == (0, True), output
    for words, file in (
        (["(a|b)*c"], "expression.svg"),
        (["semi", "--output", "semi.dot"], "semi.dot"),
    ):
        code, output = student(wine, kit, "draw", *words)
        assert (code, WORDS[language]["state"] in output) == (0, True), output
        assert ("<svg" if file.endswith(".svg") else "digraph") in (kit / file).read_text(
            encoding="utf-8"
        )
    answer(kit, "def union(e1, e2):\n    return e1 + e2")
    code, output, _errors = wine.run(kit, "-m", "pytest", "-k", "union or cardinal")
    assert (code, "1 failed, 2 passed" in output) == (1, True), output


@pytest.mark.parametrize(
    ("fault", "body"), [("loop", "while True: pass"), ("sleep", "time.sleep(1000)")]
)
def test_stuck_code_is_stopped_by_its_own_limit(wine, kit, language, fault, body):
    answer(kit, f"import time\ndef union(e1, e2):\n    {body}")
    code, output = student(wine, kit, "check", "union")
    assert (code, WORDS[language][fault] in output) == (1, True), output


def test_the_references_get_full_marks(wine, home):
    for sheet in SHEETS:
        write(home / f"right/{sheet}.py", reference(sheet))
    code, output, errors = teacher(wine, home, "right", "--format", "json")
    assert code == 0, errors
    (row,) = json.loads(output)["submissions"]
    (on_linux,) = json.loads(run_grade(home / "right", "--format", "json").stdout)["submissions"]
    assert len(row["sheets"]) == len(SHEETS)
    assert row["score"] == on_linux["score"] == row["max_score"]


CLASS = {
    "accentué": ("return x[::-1]", "passed", ""),
    "blocked": ("import queue; queue.Queue().get()", "limit", "asleep or waiting"),
    "crash": ("os._exit(3)", "error", "ended or crashed"),
    "deep": (
        "f = lambda n: n and sum(f(n - 1) for _ in 'a'); f(600); return x[::-1]",
        "passed",
        "",
    ),
    "greedy": ("y = b'x' * (150 << 20); time.sleep(9)", "limit", "MB of memory"),
    "loop": ("sum(range(10**14))", "limit", "endless loop"),
    "recursion": ("return list(mirror(x) for _ in 'a')", "limit", "runaway recursion"),
    "short sleeps": ("while True: time.sleep(0.02)", "limit", "asleep or waiting"),
}


@pytest.mark.parametrize("path", ["class/*", "class.zip"])
def test_a_class_with_two_jobs(wine, home, path):
    write_course(home / "course", time=1, recursion=2000)
    for name, (body, _status, _message) in CLASS.items():
        write(home / f"class/{name}/tiny.py", answers(mirror=body))
    with zipfile.ZipFile(home / "class.zip", "w") as archive:
        for file in home.glob("class/*/*"):
            archive.write(file, file.relative_to(home / "class"))
    (home / "temporary").mkdir()
    words = [path, "--course", "course", "--jobs", 2, "--output", "r.json", "--output", "r.html"]
    temporary = f"C:\\{home.name}\\temporary"
    code, _output, errors = wine.run(
        home, "-m", "grader", *words, PYTHONPATH=SOURCES, TEMP=temporary
    )
    assert code == 0, errors
    rows = json.loads((home / "r.json").read_bytes())["submissions"]
    assert [row["name"] for row in rows] == list(CLASS)
    for row, (_body, status, message) in zip(rows, CLASS.values(), strict=True):
        first, *others = row["sheets"][0]["questions"]
        assert (first["status"], message in first["feedback"]) == (status, True), (
            row["name"],
            first["feedback"],
        )
        assert [each["status"] for each in others] == ["passed", "passed"]
    assert "accentué" in (home / "r.html").read_text(encoding="utf-8")
    assert list((home / "temporary").iterdir()) == []


def wait_until(is_true, seconds):
    deadline = time.monotonic() + seconds
    while not is_true():
        assert time.monotonic() < deadline
        time.sleep(0.1)


@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.parametrize("ending", ["kill", "Ctrl-C"])
def test_nothing_outlives_a_run(wine, home, jobs, ending):
    write_course(home / "course", time=1000, wall=1000)
    for name in "ab":
        started = f"C:/{home.name}/{name}.started"
        body = f"open({started!r}, 'w').close()\nsum(range(10**14))"
        write(home / f"class/{name}/tiny.py", answers(mirror=body))
    words = ["class", "--course", "course", "--jobs", jobs]
    with wine.start(home, "-m", "grader", *words, PYTHONPATH=SOURCES) as run:
        try:
            wait_until(lambda: len(list(home.glob("*.started"))) == jobs, 120)
            assert len(wine.pythons()) > jobs
            run.send_signal(9 if ending == "kill" else 2)
            wait_until(lambda: not wine.pythons(), 20)
        finally:
            for process in wine.pythons():
                with suppress(psutil.NoSuchProcess):
                    process.kill()
        assert b"Traceback" not in run.stderr.read()
    assert run.returncode == (-9 if ending == "kill" else 130)


def test_a_reader_that_leaves_causes_no_traceback(wine, home):
    write(home / "dm.py", reference("dm"))
    with wine.start(home, "-m", "grader", "dm.py", PYTHONPATH=SOURCES) as run:
        run.stdout.close()
        errors = run.stderr.read()
    assert (run.returncode, b"Error" in errors) == (141, False), errors


def test_a_pattern_that_matches_nothing_is_named(wine, home):
    code, _output, errors = teacher(wine, home, "nothing/*")
    assert (code, "nothing\\*" in errors) == (2, True), errors


def main(words):
    if not shutil.which("wine"):
        sys.exit("wine is missing: apt-get install --no-install-recommends wine wine64")
    with tempfile.TemporaryDirectory() as temporary:
        has_folder = words and not words[0].startswith("-")
        os.environ["WINE_FOLDER"] = words.pop(0) if has_folder else temporary
        return pytest.main([__file__, "-v", *words])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
