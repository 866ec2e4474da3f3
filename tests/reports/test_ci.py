"""The reports that CI services read, and the documented workflows."""

import csv
import json
import os
import re
import subprocess
import sys
from dataclasses import replace
from functools import cache
from urllib.parse import unquote
from xml.etree import ElementTree

import pytest
import yaml
from markdown_it import MarkdownIt
from support import ROOT, open_grader, reference, run_grade, stub
from tiny_course import answers, write, write_course

from grader import reports
from grader.attention import Attention
from grader.errors import UsageError
from grader.judge.results import Report, SubmissionResult
from grader.reports import github, junit
from grader.sandbox.launch import FULL_ISOLATION

TOTALS = {"all_right": 3, "empty": 0, "one_wrong": 2, "two_wrong": 1}
MARKUP = [
    "<img src=x>]]><!-- &amp; \"'",
    "| *a* _b_ [c](d) ![e](f) `g` ~~h~~ $i$ \\",
    "a\n```\n# title\n````\n~~~\n- item",
    "::error::forged\n::add-mask::a\n  ::stop-commands::b\r::group::c\u2028::debug::d",
    "##[error]forged %0A::error::forged,line=1::",
    "\x00\x1b[2J\x08\ufffe\ud800",
]


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    """One run that writes every format for a class: its folder, and how it ended."""
    folder = tmp_path_factory.mktemp("ci")
    write_course(folder / "course", time=3)
    write(folder / "class/all_right/tiny.py", answers())
    write(folder / "class/one_wrong/tiny.py", answers(double="return 4"))
    write(folder / "class/two_wrong/tiny.py", answers(mirror="return x", shout="return x + 1"))
    (folder / "class/empty").mkdir()
    outputs = [f"--output=out.{ending}" for ending in ("json", "csv", "xml", "md", "html", "txt")]
    summary = write(folder / "summary.md", "An earlier step\n")
    options = ["--course=course", "--fail-under=50", "--scale=20", *outputs, "--output=out.log"]
    done = run_grade("class", *options, cwd=folder, env={"GITHUB_STEP_SUMMARY": str(summary)})
    return lambda name: (folder / name).read_text(encoding="utf-8-sig"), done


def properties(element):
    found = element.iterfind("properties/property")
    return {each.get("name"): float(each.get("value")) for each in found}


def commands(log):
    """What a runner would obey: the name, the properties and the message of each."""
    assert "##[" not in log
    lines = [line.strip() for line in log.splitlines() if line.strip().startswith("::")]
    found = [re.fullmatch(r"::([\w-]*) ?(.*?)::(.*)", line).groups() for line in lines]
    return [
        (name, {k: unquote(v) for k, v in re.findall(r"(\w+)=([^,]*)", pairs)}, unquote(message))
        for name, pairs, message in found
    ]


def test_every_format_has_the_same_totals(written):
    read, done = written
    assert done.returncode == 1 and "2 of 4 under 50%" in done.stderr
    expected = {name: (score, 3, round(20 * score / 3, 2)) for name, score in TOTALS.items()}
    rows = json.loads(read("out.json"))["submissions"]
    assert {row["name"]: (row["score"], row["max_score"], row["mark"]) for row in rows} == expected
    rows = list(csv.reader(read("out.csv").splitlines()))[1:]
    assert {row[0]: tuple(map(float, row[2:5])) for row in rows} == expected
    suites = ElementTree.fromstring(read("out.xml"))
    assert {suite.get("name"): tuple(properties(suite).values()) for suite in suites} == expected
    for suite in suites:
        points = [properties(case).get("score", 0) for case in suite.iter("testcase")]
        assert sum(points) == TOTALS[suite.get("name")]
    for name in ("out.txt", "out.md", "out.log", "summary.md", "out.html"):
        text = re.sub(r"<[^>]*>|\|", " ", read(name))
        rows = re.findall(r"(?m)^ *(\w+) +(?:(?:-|\d/3) +)?(\d)/(3) +([\d.]+)\s", text)
        assert {row[0]: tuple(map(float, row[1:])) for row in rows} == expected, name
    assert read("summary.md").startswith("An earlier step\n")


def test_junit_tells_failures_from_errors_and_gives_the_reason_as_text(written):
    root = ElementTree.fromstring(written[0]("out.xml"))
    assert [root.get(count) for count in ("tests", "failures", "errors")] == ["13", "5", "2"]
    assert "double(0)" in root.find("*[@name='one_wrong']/*/failure").text
    assert "TypeError" in root.find("*[@name='two_wrong']/*/error").text
    assert "an empty folder" in root.find("*[@name='empty']/*/error").text


def test_annotations_are_on_the_students_lines(written):
    read, _done = written
    errors = [(where, why) for name, where, why in commands(read("out.log")) if name == "error"]
    lines = [read(where["file"]).split("\n")[int(where["line"]) - 1] for where, _why in errors]
    assert lines == ["def double(x):", "def mirror(x):", "def shout(x):"]
    assert errors[0][0]["title"] == "one_wrong: 2 double: wrong, 0/1"
    assert "\n  call      double(0)\n" in errors[0][1]


@pytest.fixture(scope="module")
def report_with(tmp_path_factory):
    """A report in which a student printed, raised and returned a text, and named all after it."""

    @cache
    def graded(text):
        bodies = {"mirror": f"print({text!a})", "double": f"raise ValueError({text!a})"}
        sheet = grader.grade_text("tiny", answers(**bodies, shout=f"return {text!a}"))
        sheet = replace(sheet, file=text, path=text, warnings=(text,))
        return SubmissionResult(text, (sheet,), (text,), id="12")

    course = write_course(tmp_path_factory.mktemp("course"), time=3, output=500)
    with open_grader(course=course) as grader:
        yield lambda text, count=2: Report((graded(text),) * count, 0, "", "process")


@pytest.mark.parametrize("text", MARKUP, ids=ascii)
def test_a_students_text_stays_text_in_xml(report_with, text):
    def parsed(text):
        return ElementTree.fromstring(reports.render(report_with(text), "junit").encode())

    root = parsed(text)
    assert [each.tag for each in root.iter()] == [each.tag for each in parsed("plain").iter()]
    assert len({case.get("name") for case in root.iter("testcase")}) == 6  # or GitLab drops one
    if text in MARKUP[:2]:
        assert root[0].get("name") == f"{text} (12)"
        assert text in root.find(".//failure").text


@pytest.mark.parametrize("count", [1, 2])
@pytest.mark.parametrize("text", MARKUP, ids=ascii)
def test_a_students_text_stays_text_in_markdown(report_with, text, count):
    def parsed(text):
        parser = MarkdownIt("commonmark").enable(["table", "strikethrough"])
        blocks = parser.parse(github.summary(report_with(text, count)))
        return [token for block in blocks for token in block.children or [block]]

    tokens = parsed(text)
    assert [token.type for token in tokens] == [token.type for token in parsed("plain")]
    if text in MARKUP[:2]:
        assert f"{text} (12)" in [token.content for token in tokens]
        assert text in next(token.content for token in tokens if token.type == "fence")


@pytest.mark.parametrize("count", [1, 2])
@pytest.mark.parametrize("text", MARKUP, ids=ascii)
def test_a_students_text_is_no_command_in_a_log(report_with, text, count):
    for name in reports.FORMATS.keys() - {"xlsx"}:  # which never goes to the screen
        log = reports.render(report_with(text, 1 if name == "gradescope" else count), name)
        assert not re.search("[\0\b\x1b]|\r(?!\n)", log.encode().decode()), name
        ours = [("error", ["file", "line", "title"])] * 3 + [("warning", ["title"])] * 2
        found = [(command, list(where)) for command, where, _why in commands(log)]
        assert found == (ours * count if name == "github" else []), name


def test_a_summary_that_github_would_drop_keeps_the_marks(report_with):
    report = report_with("plain", 3)
    (sheet,) = report.submissions[0].sheets
    long = replace(sheet.questions[0], feedback="é" * 200_000)
    row = SubmissionResult("long", (replace(sheet, questions=(long,)),))
    summary = github.summary(replace(report, submissions=(row,) * 3))
    assert len(summary.encode()) < 1 << 20
    assert "Too large" in summary and summary.count("| long") == 3


def test_junit_that_gitlab_would_drop_keeps_the_verdicts(report_with, monkeypatch):
    monkeypatch.setattr(junit, "MOST_BYTES", 20_000)
    report = report_with("plain", 1)
    (sheet,) = report.submissions[0].sheets
    long = replace(sheet.questions[0], feedback="é" * 5000)
    row = SubmissionResult("long", (replace(sheet, questions=(long,)),))
    text = junit.render(replace(report, submissions=(row,)))
    assert len(text) < 20_000
    assert "wrong, 0/1\nCut to fit" in ElementTree.fromstring(text).find(".//failure").text


def test_what_needs_attention_reaches_the_teacher_alone(report_with):
    report = report_with("plain", 1)
    row = replace(report.submissions[0], attention=(Attention("guess", "a guess", "its fix"),))
    report = replace(report, submissions=(row,), attention=(Attention("run", "a doubt", "a flag"),))
    name, where, annotation = commands(github.render(report))[0]
    assert name == "warning" and "attention" in where["title"]
    for text in (annotation, ElementTree.fromstring(junit.render(report)).findtext("*/system-out")):
        assert all(words in text for words in ("a guess", "its fix", "a doubt", "a flag"))
    for name in ("github", "junit", "gradescope"):
        assert not re.search("a guess|a doubt", reports.render(report.for_students(), name))


def test_gradescope_takes_one_submission(report_with):
    with pytest.raises(UsageError, match="one submission, not 2"):
        reports.render(report_with("plain"), "gradescope")


@pytest.mark.parametrize(
    ("name", "schema"), [("github.yml", "github-workflows"), ("gitlab.yml", "gitlab-ci")]
)
def test_the_workflows_follow_their_schemas(tmp_path, name, schema):
    good = [ROOT / "docs/ci" / name, ROOT / "grader/kit/templates" / name]
    misspelt = write(tmp_path / name, good[0].read_text().replace("timeout", "timout"))
    lint = [sys.executable, "-m", "check_jsonschema", "-o", "json", "--builtin-schema", schema]
    done = subprocess.run([*lint, *good, misspelt], capture_output=True, text=True, check=False)
    found = json.loads(done.stdout)
    faulty = {error["filename"] for error in found["errors"] + found["parse_errors"]}
    assert faulty == {str(misspelt)}, done.stdout


def scripts_of(name):
    """The workflow's script that grades, and the one that sends the feedback."""
    workflow = yaml.safe_load((ROOT / "docs/ci" / name).read_text())
    if name == "github.yml":
        return [step["run"] for step in workflow["jobs"]["grade"]["steps"][-2:]]
    return [workflow["grade"]["script"][-1], *workflow["grade"]["after_script"]]


@pytest.mark.sampled(2)
@pytest.mark.parametrize(
    ("name", "address"),
    [
        ("github.yml", "repos/class/student/commits/abc/comments"),
        ("gitlab.yml", "api/projects/class%2Fstudent/repository/commits/abc/comments"),
    ],
)
def test_the_workflows_grade_and_keep_their_secrets(tmp_path, grader, name, address):
    if grader.sandbox.isolation != FULL_ISOLATION:
        pytest.skip("the workflows ask for Landlock and seccomp")
    stand_ins = {"grade": f'exec "{sys.executable}" -m grader "$@"', "git": "echo abc"}
    for command, body in (stand_ins | dict.fromkeys(["gh", "curl"], 'echo "$@"')).items():
        write(tmp_path / "bin" / command, f"#!/bin/sh\n{body}\n").chmod(0o755)
    variables = {"PATH": f"{tmp_path}/bin:{os.defpath}", "PYTHONPATH": str(ROOT)}
    variables |= {"STUDENT": "class/student", "STUDENTS_TOKEN": "made-up", "CI_API_V4_URL": "api"}

    def run(script, text=None):
        if text:
            write(tmp_path / "submission/exercises/dm.py", text)
        options = {"cwd": tmp_path, "env": variables, "capture_output": True, "text": True}
        return subprocess.run(["bash", "-ec", script], check=False, **options)

    grading, sending = scripts_of(name)
    assert run(grading, reference("dm")).returncode == 0
    curious = f"""
def union(e1, e2):
    return open({str(ROOT / "solutions/dm.yaml")!r}).read()
def intersection(e1, e2):
    import os
    return os.environ["STUDENTS_TOKEN"]
def appartient(q, e):
    assert len(e) < 6, "seen " + str(e)
    return any(q == each for each in e)
"""
    assert run(grading, stub("dm") + curious).returncode == 1
    feedback = (tmp_path / "feedback.md").read_text()
    assert "PermissionError" in feedback and "KeyError" in feedback
    assert "not all the hidden cases" in feedback and "seen" not in feedback
    sent = run(sending).stdout
    assert address in sent and "@feedback.md" in sent
