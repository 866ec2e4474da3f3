"""A class of thirty, with no assignment: from a Moodle zip to a worksheet, feedback and reports."""

import csv
import json
import re
import zipfile
from xml.etree import ElementTree

import pytest
from classes import varied_class
from support import ROOT, run_grade

pytestmark = pytest.mark.slow

NAMES = ["Accentué", "Same name", "Same name", "=Formula <b>", *(f"Row {n}" for n in range(26))]
IDS = [str(100 + at) for at in range(len(NAMES))]
ALSO = ["--output", "r.json", "--output", "r.csv", "--output", "r.xml", "--output", "r.md"]


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def write_csv(path, rows):
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.DictWriter(file, rows[0])
        writer.writeheader()
        writer.writerows(rows)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("teacher")
    files = [("dm.py", work["dm"].encode()) for work in varied_class(["dm"], 30, 1).values()]
    files[4] = "DM (1).py", files[4][1].decode().encode("utf-16")
    files[5] = "dm.py", b"input()\n" + files[5][1].replace(b"def union(", b"def union((")
    files[6], files[7] = ("dm.pdf", b"%PDF-1.4\0"), ("work.zip", b"PK\3\4 cut short")
    with zipfile.ZipFile(folder / "class.zip", "w") as archive:
        for name, number, (file, data) in zip(NAMES, IDS, files, strict=True):
            archive.writestr(f"{name}_{number}_assignsubmission_file/{file}", data)
    people = [*zip(IDS, NAMES, strict=True), ("999", "Absent")]
    columns = ["Identifier", "Full name", "Grade", "Maximum Grade", "Feedback comments"]
    cells = [(f"Participant {number}", name, "", "20.00", "") for number, name in people]
    write_csv(folder / "grades.csv", [dict(zip(columns, row, strict=True)) for row in cells])

    first = ["class.zip", "--output", "report.html", "--proofs", "marks.csv"]
    second = [*first, "--marks", "marks.csv", "--scale", "20"]
    second += ["--worksheet", "grades.csv", "--feedback", "feedback.zip"]
    done = run_grade(*first, cwd=folder)
    assert done.returncode == 0, done.stderr
    proofs = read_csv(folder / "marks.csv")
    for row in proofs:
        row["mark"] = "0.5" if row["answer"] else ""
    override = {"student": "Same name", "id": "102", "sheet": "dm", "question": "union"}
    write_csv(folder / "marks.csv", [*proofs, {**override, "mark": "0", "comment": "Copied"}])
    done = run_grade(*second, *ALSO, cwd=folder)
    assert done.returncode == 0, done.stderr
    (folder / "table.txt").write_text(done.stdout, encoding="utf-8")
    return folder


@pytest.fixture(scope="module")
def rows(folder):
    return {row["id"]: row for row in json.loads((folder / "r.json").read_text())["submissions"]}


def test_nobody_vanishes_and_everybody_is_marked_out_of_the_same(rows):
    assert {number: row["name"] for number, row in rows.items()} == dict(
        zip(IDS, NAMES, strict=True)
    )
    assert len({row["max_score"] for row in rows.values()}) == 1
    assert len({row["score"] for row in rows.values()}) > 10
    assert all(rows[number]["notes"] and rows[number]["score"] == 0 for number in ("106", "107"))


def test_every_format_has_the_same_totals(folder, rows):
    wanted = {number: (row["score"], row["max_score"]) for number, row in rows.items()}
    cells = read_csv(folder / "r.csv")
    assert {row["id"]: (float(row["total"]), int(row["out of"])) for row in cells} == wanted
    for name in ("table.txt", "r.md"):
        text = (folder / name).read_text(encoding="utf-8")
        for number, (score, most) in wanted.items():
            assert re.search(rf"\({number}\).* {score:g}/{most} ", text), (name, number)
    page = (folder / "report.html").read_text(encoding="utf-8")
    assert "Formula &lt;b&gt;" in page and "Copied" in page
    assert all(f"{score:g}/{most}" in page for score, most in wanted.values())
    suites = ElementTree.parse(folder / "r.xml").getroot()
    points = {s.get("name")[-4:-1]: [float(p.get("value")) for p in s[0][:2]] for s in suites}
    assert points == {number: list(pair) for number, pair in wanted.items()}


def test_the_worksheet_is_filled_in_a_copy(folder, rows):
    filled = {
        row["Identifier"][-3:]: row["Grade"] for row in read_csv(folder / "grades-filled.csv")
    }
    assert filled == {"999": "", **{n: f"{row['mark']:.2f}" for n, row in rows.items()}}
    assert not any(row["Grade"] for row in read_csv(folder / "grades.csv"))


def test_each_student_gets_a_page_of_their_own_with_no_hidden_case(folder, rows):
    with zipfile.ZipFile(folder / "feedback.zip") as archive:
        pages = {name.split("_")[1]: archive.read(name).decode() for name in archive.namelist()}
        assert "Accentué_100_assignsubmission_file_feedback.html" in archive.namelist()
    assert sorted(pages) == IDS
    assert [number for number in IDS if "Copied" in pages[number]] == ["102"]
    assert [number for number in IDS if "Accentué" in pages[number]] == ["100"]
    public = run_grade("class.zip", "--audience", "student", "--format", "json", cwd=folder).stdout
    calls = set(re.findall(r"call +(\w+\([-\d, \[\]]*\))", (folder / "r.json").read_text()))
    hidden = {call for call in calls if call not in public}
    assert hidden and not any(call in page for call in hidden for page in pages.values())


@pytest.mark.parametrize(
    "flags",
    [
        ["--output", "marks.csv"],
        ["--output", "grades.csv"],
        ["--feedback", "class.zip"],
        ["--proofs", "grades.csv"],
    ],
)
def test_no_flag_overwrites_the_teachers_files(folder, flags):
    before = (folder / flags[1]).read_bytes()
    done = run_grade(ROOT / "tests" / "sample_class" / "ocaml_style", *flags, cwd=folder)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert (folder / flags[1]).read_bytes() == before
