"""`grade run` and `grade verify`, as a teacher types them."""

import json
import os
import random
import shutil
import subprocess
import sys

import pytest
from support import ROOT, reference, run_grade
from tiny_course import answers, write_course

from grader.text import decode

SAMPLE = ROOT / "tests" / "sample_class"
DM = reference("dm")
WRONG_DM = DM + "\ndef fermeture(delta):\n    return delta\n"
UNION = "def union(e1: list[T], e2: list[T]) -> list[T]:"


def write(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def graded(*arguments):
    done = run_grade(*arguments, "--format", "json")
    assert done.returncode == 0, done.stderr
    assert done.stderr == "" or done.stderr.startswith(("Needs your attention", "Students' code"))
    return json.loads(done.stdout)


def lost(row):
    questions = [question for sheet in row["sheets"] for question in sheet["questions"]]
    return {q["name"]: q["status"] for q in questions if q["status"] not in ("passed", "manual")}


def notebook(code):
    cells = [{"cell_type": "code", "source": ["%matplotlib inline\n", code]}]
    return json.dumps({"cells": cells, "nbformat": 4})


ALWAYS_EQUAL = """
class Same(list):
    def __eq__(self, other):
        return True
def union(e1, e2):
    return Same()
"""
# Each folder's file, its content, and what it should lose.
EVERY_KIND = {
    "plain": ("dm.py", DM, {}),
    "bom": ("DM.py", DM.encode("utf-8-sig"), {}),
    "utf16": ("dm (1).py", DM.encode("utf-16"), {}),
    "cp1252": ("DM5_groupe3.py", (DM + "nom = 'é'\n").encode("cp1252", "replace"), {}),
    "crlf": ("dm.py.txt", DM.replace("\n", "\r\n"), {}),
    "tabs": ("work/mine/devoir.py", DM.replace("    ", "\t"), {}),
    "notebook": ("dm.ipynb", notebook(DM), {}),
    "prints": ("dm.py", DM.replace("    for x in e:", "    print(e * 50)\n    for x in e:"), {}),
    "accidents": ("dm.py", "input()\nimport numpyy\nassert 0\nwhile 1: 1\nexit()\n" + DM, {}),
    "colon": ("dm.py", DM.replace(UNION, UNION[:-1]), {"union": "error"}),
    "bracket": ("dm.py", DM.replace("return e1 + [q", "return (e1 + [q"), {"union": "error"}),
    "indent": ("dm.py", DM.replace("  return e1 + [q", "return e1 + [q"), {"union": "error"}),
    "quotes": ("dm.py", DM.replace('"O(n * m)"', "“O(n * m)”"), {"complexite_egalite": "error"}),
    "misspelt": ("dm.py", DM.replace("def semi(", "def Semi("), {"semi": "error"}),
    "equal": ("dm.py", DM + ALWAYS_EQUAL, {"union": "wrong"}),
    "loop": ("dm.py", DM + "def union(a, b):\n    while 1: 1\n", {"union": "limit"}),
    "exits": ("dm.py", DM + "import os\ndef union(a, b):\n    os._exit(0)\n", {"union": "error"}),
}


@pytest.mark.slow
def test_a_class_with_every_kind_of_file(tmp_path):
    for name, (file, content, _losses) in EVERY_KIND.items():
        write(tmp_path / name / file, content)
    write(tmp_path / "ocaml" / "dm.ml", "let union = (@)")
    write(tmp_path / "pdf" / "dm.pdf", b"%PDF-1.7")
    (tmp_path / "empty").mkdir()
    rows = {row["name"]: row for row in graded(tmp_path)["submissions"]}
    for name, word in (("ocaml", "OCaml"), ("pdf", "PDF"), ("empty", "empty")):
        row = rows.pop(name)
        assert row["score"] == 0 < row["max_score"]
        assert word in " ".join(row["notes"])
    assert {name: lost(row) for name, row in rows.items()} == {
        name: losses for name, (_file, _content, losses) in EVERY_KIND.items()
    }


@pytest.mark.slow
def test_no_bytes_as_a_submission_crash_the_judge(grader):
    rng, data = random.Random(0), DM.encode()
    samples = [rng.randbytes(rng.randrange(400)) for _ in range(20)]
    for _ in range(25):
        damaged = bytearray(data)
        for _ in range(rng.choice([1, 5, 60])):
            at = rng.randrange(len(damaged))
            damaged[at : at + rng.randrange(3)] = rng.choice(
                [rng.randbytes(2), b'"""', b"\n", b"("]
            )
        samples.append(bytes(damaged))
    for sample in samples:
        result = grader.grade_text("dm", decode(sample))
        assert 0 <= result.score <= result.max_score == 44
        assert all(question.feedback.encode() for question in result.questions if question.failed)


@pytest.mark.slow
def test_jobs_and_isolation_change_no_mark():
    folders = [SAMPLE / name for name in ("keeps_duplicates", "missing_colon", "ocaml_style")]
    ways = (["--jobs", 1], ["--jobs", 3], ["--jobs", 2, "--isolation", "process"])
    first, *others = [graded(*folders, *way)["submissions"] for way in ways]
    assert [row["score"] for row in first] == [17, 7, 44]
    assert others == [first, first]


def test_json_keeps_its_contract(tmp_path):
    report = graded(write(tmp_path / "dm.py", WRONG_DM), "--seed", 7, "--scale", 20)
    assert (report["format"], report["seed"]) == (1, 7)
    assert len(report["course_digest"]) == 64
    assert report["isolation"].startswith("process")
    (row,) = report["submissions"]
    assert (row["score"], row["max_score"], row["mark"]) == (41, 44, 18.64)
    question = next(q for q in row["sheets"][0]["questions"] if q["id"] == "12.4")
    wanted = {"name": "fermeture", "status": "wrong", "score": 0, "max_score": 3}
    assert question.items() >= wanted.items()
    assert "(5, ε, 5) is missing" in question["feedback"]


@pytest.mark.slow
def test_tables_fit_a_plain_cp1252_console(tmp_path):
    file = write(tmp_path / ("long name " * 12).strip() / "dm.py", WRONG_DM)
    write(tmp_path / "漢字" / "weis_leroy.py", "def trace(s): pass")
    for path in (file, tmp_path):
        done = run_grade(path, env={"PYTHONIOENCODING": "cp1252"}, encoding="cp1252")
        assert done.returncode == 0
        assert "41/44" in done.stdout
        assert "\x1b" not in done.stdout
        assert max(map(len, done.stdout.splitlines())) <= 80
        assert ("(5, eps, 5) is missing" in done.stdout) == (path is file)


@pytest.fixture
def two_right_of_three(tmp_path):
    """The arguments that grade such a file."""
    work = write(tmp_path / "tiny.py", answers(double="return 1"))
    return [work, "--course", write_course(tmp_path / "course", time=3)]


@pytest.mark.sampled(2)
@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
@pytest.mark.parametrize("no_color", ["", "1"])
def test_colour_needs_a_terminal_and_respects_no_color(two_right_of_three, no_color):
    ours, theirs = os.openpty()
    command = [sys.executable, "-m", "grader", *two_right_of_three]
    environment = {**os.environ, "NO_COLOR": no_color, "TERM": "xterm"}
    with subprocess.Popen(command, stdout=theirs, env=environment, cwd=ROOT):
        shown = b""
        while b"isolation" not in shown:
            shown += os.read(ours, 4096)
    os.close(ours)
    os.close(theirs)
    assert (b"\x1b[32mpassed" in shown) == (not no_color)


def test_markdown_has_tables_and_reasons():
    text = run_grade(
        SAMPLE / "keeps_duplicates", SAMPLE / "wrote_ocaml", "--format=markdown"
    ).stdout
    assert "| keeps_duplicates | 17/44" in text
    assert "```text\nstate 1 appears twice" in text
    assert "OCaml" in text


@pytest.mark.sampled(2)
@pytest.mark.parametrize(("percent", "code"), [(66, 0), (67, 1)])
def test_fail_under(two_right_of_three, percent, code):
    assert run_grade(*two_right_of_three, "--fail-under", percent).returncode == code


@pytest.mark.sampled(3)
@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["nowhere"], "nowhere"),
        ([SAMPLE, "--sheet", "dn"], "dm"),
        ([SAMPLE, "--jobs", "0"], "--jobs"),
        ([SAMPLE, "--course", SAMPLE], "exercises"),
        ([SAMPLE, "--format", "pdf"], "pdf"),
        ([SAMPLE, "--output", "dm.py"], "overwrite"),
    ],
)
def test_bad_usage_is_one_line(arguments, cause, tmp_path):
    done = run_grade(*arguments, cwd=tmp_path)
    assert (done.returncode, done.stdout) == (2, "")
    (line,) = done.stderr.splitlines()
    assert cause in line


@pytest.mark.slow
def test_the_course_verifies():
    done = run_grade("verify")
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout.count(": ok") == len(list(ROOT.glob("exercises/*.yaml")))


@pytest.mark.slow
def test_verify_finds_each_kind_of_fault(tmp_path):
    for folder in ("exercises", "solutions"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
        for file in set((tmp_path / folder).glob("*.yaml")) - {tmp_path / folder / "dm.yaml"}:
            file.unlink()

    def edit(name, old, new):
        text = (tmp_path / name).read_text(encoding="utf-8")
        assert old in text
        write(tmp_path / name, text.replace(old, new, 1))

    edit("solutions/dm.py", "sum(1 for _ in e)", "len(e)")
    edit("solutions/dm.py", "e if appartient(q, e) else [q, *e]", "union(e, [q])")
    edit("solutions/dm.py", "mot = list[etiquette]", "mot = str")
    edit("exercises/dm.yaml", "expect: [3, 5]", "expect: [3]")
    edit("exercises/dm.py", "complexite_cardinal = ...", "complexite_cardinal = 'O(n)'")
    edit("exercises/dm.py", "def suivants(e: etats,", "def suivants(e: mot,")
    for name, case in (("egalite", "[[1], [1]]"), ("intersection", "[[1], [1, 2]]")):
        weak = f"\n{name}:\n  - {{group: weak, points: 1, cases: [{case}]}}\n"
        text = (tmp_path / "solutions/dm.yaml").read_text(encoding="utf-8")
        after = text.index("\n\n", text.index(f"\n{name}:\n"))
        write(
            tmp_path / "solutions/dm.yaml", text[:after] + weak[len(name) + 2 : -1] + text[after:]
        )
    edit(
        "exercises/dm.yaml",
        "etats -> etats -> bool\n    points: 2",
        "etats -> etats -> bool\n    points: 3",
    )
    edit(
        "exercises/dm.yaml",
        "intersection\n    type: etats -> etats -> etats\n    points: 2",
        "intersection\n    type: etats -> etats -> etats\n    points: 3",
    )
    done = run_grade("verify", "--course", tmp_path)
    assert done.returncode == 1, done.stderr
    for fault in (
        "the reference fails `cardinal`: line",
        "`ajout` uses the later `union`",
        "`mot` differs",
        "the reference fails `union`: state 5 should not be there",
        "`complexite_cardinal` is not left unanswered",
        "`suivants` differs",
        "a constant answer passes the group `weak`",
        "returning `e1` passes the group `weak`",
    ):
        assert fault in done.stdout
