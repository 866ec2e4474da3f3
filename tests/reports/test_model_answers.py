"""The teacher marks against model answers in the run's language. No student gets them."""

import csv
import io
import zipfile
from dataclasses import replace

import pytest
from support import ROOT
from tiny_course import answers, write, write_course

from grader import reports
from grader.automata.subject import AUTOMATA
from grader.cli import main
from grader.course import read_sheet
from grader.course.model_answers import model_answers
from grader.gradebook.proofs import with_proofs
from grader.i18n import set_language
from grader.judge.results import QuestionResult, Report, SheetResult, SubmissionResult

MODEL = {"en": "Secretly, by induction <on ε>.", "fr": "Secrètement, par récurrence <sur ε>."}
SECRET = b"Secr"


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs `grade` on a course with one proof, beside a class of two."""
    course = write_course(tmp_path / "course", time=5, statement=5)
    additions = {
        "exercises/tiny.yaml": '  - {id: "4", name: why, type: string, manual: true, points: 2}\n',
        "exercises/tiny.py": "\nwhy = ...\n",
        "solutions/tiny.py": f'\nwhy = """\n{MODEL["en"]}\n"""\n',
    }
    for name, text in additions.items():
        write(course / name, (course / name).read_text("utf-8") + text)
    write(course / "solutions/tiny.fr.po", f'msgid "{MODEL["en"]}"\nmsgstr "{MODEL["fr"]}"\n')
    for name in "brief", "terse":
        write(tmp_path / "class" / name / "tiny.py", answers('why = "It is clear."'))
    monkeypatch.chdir(tmp_path)

    def run(command):
        assert main([*command.split(), "--course", str(course)]) == 0

    return run


def rows_of(data):
    text = data.decode("utf-8-sig")
    separator = ";" if text.startswith("student;") else ","
    return list(csv.DictReader(io.StringIO(text, newline=""), delimiter=separator))


@pytest.mark.parametrize(
    ("lang", "work", "students"), [("fr", "class", 2), ("en", "class/brief/tiny.py", 1)]
)
def test_the_teacher_gets_them_and_the_feedback_does_not(run, tmp_path, lang, work, students):
    run(f"run {work} --jobs 1 --lang {lang} --output r.html --proofs m.csv --feedback pages")
    page = (tmp_path / "r.html").read_text("utf-8")
    assert page.count(MODEL[lang].replace("<", "&lt;").replace(">", "&gt;")) == 1
    assert (page.count('href="#m0"'), page.count('id="m0"')) == (students, 1)
    cells = [row["model answer"] for row in rows_of((tmp_path / "m.csv").read_bytes())]
    assert cells == [MODEL[lang], ""][:students]
    pages = [path.read_bytes() for path in (tmp_path / "pages").iterdir()]
    assert len(pages) == students
    assert all(b"It is clear" in page and SECRET not in page for page in pages)


@pytest.mark.parametrize("lang", MODEL)
def test_no_report_for_students_nor_kit_has_them(run, tmp_path, lang):
    outputs = " ".join(
        f"--format {name} --output out/{name}{ending}" for name, ending in reports.FORMATS.items()
    )
    (tmp_path / "out").mkdir()
    student = f"class/brief/tiny.py --lang {lang} --audience student"
    run(f"run {student} {outputs} --proofs m.csv --feedback pages.zip")
    run(f"handout out/kit --lang {lang}")
    assert SECRET in (tmp_path / "m.csv").read_bytes()
    with zipfile.ZipFile(tmp_path / "pages.zip") as pages:
        pages.extractall(tmp_path / "out")
    files = [path for path in (tmp_path / "out").rglob("*") if path.is_file()]
    assert len(files) > len(reports.FORMATS) + 1
    found = [
        path.name
        for path in files
        if any(text[:12].encode() in path.read_bytes() for text in MODEL.values())
    ]
    assert found == []


def test_the_marks_file_follows_the_language_but_keeps_the_teachers_own(tmp_path):
    proof = QuestionResult("4", "why", "manual", 0, 2, code="Clear.", manual=True)
    row = SubmissionResult("brief", (SheetResult("tiny", (proof,)),))
    report = Report((row,), 0, "", "", model_answers={("tiny", "4"): MODEL})
    path = tmp_path / "marks.csv"
    path.write_bytes(with_proofs(path, report))
    assert with_proofs(path, report) is None
    set_language("fr")
    french = with_proofs(path, report)
    assert rows_of(french)[0]["model answer"] == MODEL["fr"]
    path.write_bytes(french.decode("utf-8-sig").encode("cp1252", "replace"))
    assert with_proofs(path, report) is None
    path.write_bytes(french.replace(b"<sur", b"(1 point) <sur"))
    assert with_proofs(path, report) is None

    path.unlink()
    path.write_bytes(with_proofs(path, replace(report, model_answers={})))
    assert with_proofs(path, report) is None  # it has no such column
    path.write_bytes(path.read_bytes().replace(b";answer", b";answer;model answer"))
    assert rows_of(with_proofs(path, report))[0]["model answer"] == MODEL["fr"]


@pytest.mark.parametrize("sheet_id", ["glushkov", "aho_ullman"])
def test_each_paragraph_of_the_lessons_proofs_is_in_french(sheet_id):
    found = model_answers(read_sheet(ROOT, sheet_id, AUTOMATA))
    assert len(found) == 2
    for texts in found.values():
        assert not set(texts["en"].split("\n\n")) & set(texts["fr"].split("\n\n"))
