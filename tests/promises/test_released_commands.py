"""The commands, flags and exit codes of release 1.0.0."""

import csv
import json
import re
import shutil
import signal
import subprocess
import sys
import time
import zipfile
from xml.etree import ElementTree

import psutil
import pytest
from released import COURSE, ENVIRONMENT, GRADE, SAVED, grade

FLAGS = {
    "run": "sheet course seed jobs single format output scale fail-under audience lang isolation"
    " require-sandbox proofs marks worksheet feedback",
    "check": "watch course lang isolation",
    "hint": "course lang",
    "draw": "output file course lang isolation",
    "handout": "sheet course lang",
    "verify": "sheet course seed isolation",
    "export gradescope": "sheet course seed lang require-sandbox",
}
FORMATS = "table", "markdown", "json", "csv", "html", "junit", "github", "gradescope"
ENDINGS = "txt", "md", "json", "csv", "html", "xml", "log"


@pytest.mark.sampled(3)
@pytest.mark.parametrize("command", FLAGS)
def test_help_lists_every_flag(command):
    listed = re.findall(r"--([a-z-]+)", grade(*command.split(), "--help").stdout)
    assert set(FLAGS[command].split()) <= set(listed)


def test_version():
    assert re.search(r"\d+\.\d+\.\d+", grade("--version").stdout)


def test_each_format_by_name_and_by_ending(tmp_path):
    named = [f"--format={name}" for name in FORMATS]
    outputs = [f"--output={name}" for name in (*FORMATS, *(f"r.{end}" for end in ENDINGS))]
    (tmp_path / "sampler.py").write_text("def is_even(n):\n    return n in (0, 2)\n")
    grade("sampler.py", "--course", COURSE, *named, *outputs, cwd=tmp_path)
    texts = {path.name: path.read_text(encoding="utf-8-sig") for path in tmp_path.iterdir()}
    for name, ending in zip(FORMATS, ENDINGS, strict=False):
        assert texts[name] == texts[f"r.{ending}"]
    assert len({texts[name] for name in FORMATS}) == len(FORMATS)
    assert "1/37" in texts["table"] and "1/37" in texts["markdown"]
    assert json.loads(texts["json"])["submissions"][0]["score"] == 1
    assert next(csv.DictReader(texts["csv"].splitlines()))["total"] == "1"
    assert "<html" in texts["html"] and "::error" in texts["github"]
    assert len(ElementTree.parse(tmp_path / "junit").findall(".//testcase")) == 33
    assert sum(test.get("score", 0) for test in json.loads(texts["gradescope"])["tests"]) == 1


@pytest.mark.slow
def test_a_class_goes_to_a_worksheet_and_to_feedback_and_fails_under_a_mark(tmp_path):
    (tmp_path / "grades.csv").write_text(
        "Identifier,Full name,Grade,Maximum Grade\n"
        "Participant 101,All right,,88.00\nParticipant 103,Keeps duplicates,,88.00\n"
    )
    flags = "--sheet dm --jobs 2 --audience student --isolation process --fail-under 50"
    files = "--worksheet grades.csv --feedback pages.zip --format json"
    done = grade(SAVED / "class.zip", *flags.split(), *files.split(), cwd=tmp_path, code=1)
    found = json.loads(done.stdout)
    assert (found["audience"], found["isolation"]) == ("student", "process")
    filled = (tmp_path / "grades-filled.csv").read_text(encoding="utf-8-sig").splitlines()
    assert [float(row["Grade"]) for row in csv.DictReader(filled)] == [88, 34]
    with zipfile.ZipFile(tmp_path / "pages.zip") as pages:
        assert any(name.startswith("All right_101_") for name in pages.namelist())


def test_export(tmp_path):
    flags = "--sheet", "sampler", "--seed", 5, "--lang", "fr", "--require-sandbox"
    grade("export", "gradescope", tmp_path / "autograder.zip", "--course", COURSE, *flags)
    with zipfile.ZipFile(tmp_path / "autograder.zip") as archive:
        assert {"setup.sh", "run_autograder"} <= set(archive.namelist())


@pytest.mark.slow
def test_draw_and_verify_exit_with_1_on_a_failure(tmp_path):
    stub = COURSE / "exercises/sampler.py"
    grade("draw", "even_length", "--file", stub, "--course", COURSE, cwd=tmp_path, code=1)
    course = shutil.copytree(COURSE, tmp_path / "course")
    shutil.copyfile(course / "solutions/sampler.py", course / "exercises/sampler.py")
    assert "is_even" in grade("verify", "--course", course, code=1).stdout


@pytest.mark.sampled(3)
@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--no-such-flag"], "--no-such-flag"),
        (["--course", "no-such-course"], "no-such-course"),
        (["--course", COURSE, "--isolation", "process", "--require-sandbox"], "--require-sandbox"),
    ],
    ids=["usage", "course", "sandbox"],
)
def test_bad_usage_exits_with_2_and_one_line(arguments, cause):
    done = grade("run", COURSE / "class/right", *arguments, code=2)
    [line] = done.stderr.splitlines()
    assert cause in line and not done.stdout


@pytest.mark.skipif(sys.platform == "win32", reason="needs signals")
@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGTERM], ids=["SIGINT", "SIGTERM"])
def test_a_signal_stops_a_run_with_128_and_its_number(tmp_path, ending):
    (tmp_path / "sampler.py").write_text("def is_even(n):\n    while True:\n        pass\n")
    with psutil.Popen(
        [*GRADE, "run", "sampler.py", "--course", str(COURSE)],
        cwd=tmp_path,
        env=ENVIRONMENT,
        stdout=subprocess.DEVNULL,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # as in a terminal
    ) as process:
        while process.poll() is None and not process.children():
            time.sleep(0.02)
        process.send_signal(ending)
        assert process.wait(60) == 128 + ending
