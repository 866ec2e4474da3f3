"""The week of docs/teacher.md, by the page's own files and commands, with the output it shows."""

import csv
import re
import shlex
import zipfile
from html import unescape

import openpyxl
import pytest
from support import ROOT, reference, run_grade

pytestmark = pytest.mark.slow

PAGE = (ROOT / "docs" / "teacher.md").read_text(encoding="utf-8").split("\n## Fine print")[0]
SAMPLES = ROOT / "tests" / "sample_class"
LONG_SETS = "\ndef cardinal(e):\n    return sum(1 for q in e[:5])\n"


def handed_in():
    return [
        ("Complete", 101, "dm.py", reference("dm").encode()),
        ("Stops at five", 102, "dm.py", (reference("dm") + LONG_SETS).encode()),
        ("Keeps duplicates", 103, "dm.py", (SAMPLES / "keeps_duplicates/dm.py").read_bytes()),
        ("Wrote OCaml", 104, "dm.ml", (SAMPLES / "wrote_ocaml/dm.ml").read_bytes()),
    ]


def download(folder):
    with zipfile.ZipFile(folder / "class.zip", "w") as moodle:
        for name, number, file, data in handed_in():
            moodle.writestr(f"{name}_{number}_assignsubmission_file/{file}", data)
    with zipfile.ZipFile(folder / "submissions.zip", "w") as canvas:
        for name, number, file, data in handed_in():
            canvas.writestr(f"{name.lower().replace(' ', '')}_{number}_9{number}_{file}", data)
    rows = [f"Participant {number},{name},,20.00," for name, number, *_file in handed_in()]
    header = "Identifier,Full name,Grade,Maximum Grade,Feedback comments"
    (folder / "grades.csv").write_text("\n".join([header, *rows]), encoding="utf-8")


def type_in(path, table):
    """Each row of the page's table fills its row, or a new one, on the tab with those columns."""
    titles, _rule, *rows = ([c.strip() for c in row.split("|")[1:-1]] for row in table.splitlines())
    book = openpyxl.load_workbook(path)
    ((tab, header),) = ((tab, row) for tab in book for row in tab.values if set(titles) <= set(row))
    for row in rows:
        typed = {header.index(title): text for title, text in zip(titles, row, strict=True)}
        keys = [header.index(title) for title in ("student", "question") if title in titles]
        found = (cells[0].row for cells in tab if all(cells[at].value == typed[at] for at in keys))
        number = next(found, tab.max_row + 1)
        for at, text in typed.items():
            tab.cell(number, at + 1).value = text or None
    book.save(path)


@pytest.fixture(scope="module")
def week(tmp_path_factory):
    """The folder at the end of the week, and all that was printed."""
    folder, printed = tmp_path_factory.mktemp("week"), ""
    download(folder)
    steps = re.findall(r"(?ms)^```(\w+)\n(.*?)^```|^(\| student .*?\|)\n\n", PAGE)
    for kind, text, table in steps:
        if kind == "yaml":
            (folder / "week1.yaml").write_text(text, encoding="utf-8")
        if table:
            type_in(folder / "marks.xlsx", table)
        for line in re.findall(r"(?m)^grade (.*)", text.replace("\\\n", "")) * (kind == "sh"):
            words = shlex.split(line)
            if words[0] == "submissions.zip":  # its workbook would have had Canvas's names
                rename(folder / "marks.xlsx")
            done = run_grade(*words, cwd=folder)
            assert done.returncode == 0, done.stderr
            printed += done.stderr + done.stdout
    return folder, printed


def rename(path):
    book = openpyxl.load_workbook(path)
    names = {name: name.lower().replace(" ", "") for name, *_rest in handed_in()}
    for cell in (cell for tab in book for row in tab for cell in row if cell.value in names):
        cell.value = names[cell.value]
    book.save(path)


def feedback(folder):
    with zipfile.ZipFile(folder / "feedback.zip") as archive:
        return {n.split("_")[1]: unescape(archive.read(n).decode()) for n in archive.namelist()}


def test_the_page_shows_what_the_commands_give(week):
    folder, printed = week
    given = [printed, (folder / "canvas.csv").read_text("utf-8-sig"), *feedback(folder).values()]
    shown = re.findall(r"(?ms)^```text\n(.*?)\n```", PAGE)
    assert len(shown) >= 4
    assert [text for text in shown if not any(text in each for each in given)] == []


def test_both_gradebooks_have_the_proofs_marks_and_the_penalty(week):
    def rows(name):
        return list(csv.reader((week[0] / name).read_text("utf-8-sig").splitlines()))

    moodle = {row[0][-3:]: float(row[2]) for row in rows("grades-filled.csv")[1:]}
    assert moodle == {row[1]: float(row[3]) for row in rows("canvas.csv")[2:]}
    assert (moodle["101"], moodle["104"]) == (18, 0)


def test_only_the_corrected_sheet_has_the_solutions(week):
    folder = week[0]
    with zipfile.ZipFile(folder / "kit.zip") as kit:
        assert "kit/exercises/dm.py" in kit.namelist()
        assert not any("/solutions/" in name for name in kit.namelist())
    assert "Week 1" in (folder / "site" / "index.html").read_text("utf-8")
    sheet, corrected = ((folder / n).read_text("utf-8") for n in ("sheet.html", "corrected.html"))
    assert ('class="solution"' in sheet, 'class="solution"' in corrected) == (False, True)
    assert "Week 1" in sheet and "two days late" in feedback(folder)["101"]
