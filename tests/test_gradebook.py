"""The teacher's own files: marks, Moodle's worksheet, feedback and the CSV report."""

import csv
import io
from dataclasses import replace

import pytest

from grader import reports
from grader.errors import UsageError
from grader.gradebook import marks, marks_file
from grader.gradebook.feedback import feedback_files
from grader.gradebook.worksheet import Worksheet
from grader.i18n import set_language
from grader.judge.results import QuestionResult, Report, SheetResult, SubmissionResult

HEADER = "student,id,sheet,question,mark,comment\n"


def student(name, number="", proof="By induction on ε-paths.", score=2):
    questions = (
        QuestionResult("7", "union", "passed" if score == 2 else "wrong", score, 2),
        QuestionResult("10.2.1", "preuve", "manual", 0, 3, code=proof, manual=True),
    )
    sheets = (SheetResult("dm", questions, file="dm.py"),)
    return SubmissionResult(name, sheets, id=number, platform="moodle" if number else "")


def report_of(*rows):
    return Report(rows, 0, "digest", "process")


CLASS = report_of(
    student("Accentué", "1"),
    student("Same name", "2", score=0),
    student("Same name", "3", score=1),
    student("007", proof=""),
)


def merged(tmp_path, content, report=CLASS):
    path = tmp_path / "marks.csv"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return marks.merge(report, marks_file.read_marks(path), {"other"})


def totals(report):
    return [(row.score, row.max_score) for row in report.submissions]


def rows_of(data, delimiter=",", encoding="utf-8-sig"):
    return list(csv.reader(io.StringIO(data.decode(encoding), newline=""), delimiter=delimiter))


SAVED = HEADER + 'Accentué,,dm,preuve,"1,5",Trop brève\n'


@pytest.mark.parametrize(
    "content",
    [
        SAVED,
        SAVED.encode("utf-8-sig"),
        SAVED.replace("\n", "\r\n").encode("cp1252"),
        SAVED.replace("\n", "\r"),
        SAVED.replace(",", "\t").replace('"1\t5"', "1.5").encode("utf-16"),
        "sep=;\n" + SAVED.replace(",", ";").replace('"1;5"', "1,5") + ";;;;;\n\n",
        SAVED.replace("dm", "DM").replace("1,5", "1,50E+00"),
        "Mark,Question, Student ,Comment,mine\n1.50,10.2.1,ACCENTUE\u0301,Trop brève,x",
    ],
)
def test_marks_are_read_as_spreadsheets_save_them(tmp_path, content):
    report = merged(tmp_path, content)
    proof = report.submissions[0].sheets[0].questions[1]
    assert (proof.status, proof.score) == ("wrong", 1.5)
    assert proof.student_feedback == "teacher's comment: Trop brève"
    # Proofs that wait stay out of the totals, but a blank one is not let off.
    assert totals(report) == [(3.5, 5), (0, 2), (1, 2), (2, 5)]


def test_an_override_says_what_it_replaces(tmp_path):
    report = merged(tmp_path, HEADER + "Same name,2,dm,7,2,A typo\n7,,,union,0,Copied\n")
    assert totals(report) == [(2, 2), (2, 2), (1, 2), (0, 2)]
    raised, lowered = (report.submissions[at].sheets[0].questions[0] for at in (1, 3))
    assert (raised.status, lowered.status) == ("passed", "wrong")
    assert raised.feedback == "mark set by the teacher, in place of 0\nteacher's comment: A typo"


def test_rows_with_no_mark_or_of_another_sheet_are_skipped(tmp_path):
    assert merged(tmp_path, HEADER + "Gone,,dm,preuve,,\nGone,,other,x,1,\n") == CLASS


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("Accentue,,dm,preuve,1,", "no student `Accentue` is in this run: did you mean `Accentué"),
        ("Accentué,9,dm,preuve,1,", "no student `Accentué`"),
        ("Accentué,2,dm,preuve,1,", "the id 2 is that of `Same name`"),
        ("Same name,,dm,preuve,1,", "several students"),
        ("Accentué,1,dm,preuv,1,", "there is no question `preuv`"),
        ("Accentué,1,dn,preuve,1,", "there is no sheet `dn`: this run grades dm"),
        ("Accentué,1,dm,preuve,3.5,", "3.5 is over the maximum: give `preuve` a mark from 0 to 3"),
        ("Accentué,1,dm,preuve,-1,", "-1 is below 0"),
        ("Accentué,1,dm,preuve,nan,", "the mark `nan` is not a number"),
        ("Accentué,1,dm,preuve,1,5,", "it has more cells than the header"),
        ("Same name,3,dm,10.2.1,1,", "an earlier row also marks"),
        ('Accentué,1,dm,preuve,1,"open', "a quote is out of place"),
    ],
)
def test_a_bad_row_is_named(tmp_path, row, message):
    with pytest.raises(UsageError) as error:
        merged(tmp_path, f'{HEADER}Same name,3,dm,preuve,2,"two\nlines"\n{row}\n')
    assert f"marks.csv, row 3: {message}" in str(error.value)


@pytest.mark.parametrize("content", [b"", b"a,b\n1,2\n", b"PK\3\4..."])
def test_another_kind_of_file_is_neither_read_nor_rewritten(tmp_path, content):
    with pytest.raises(UsageError, match="no `student` column|save it as CSV"):
        merged(tmp_path, content)
    with pytest.raises(UsageError):
        marks_file.with_proofs(tmp_path / "marks.csv", CLASS)


def test_grading_again_keeps_every_entered_cell(tmp_path):
    path = tmp_path / "marks.csv"
    header, *rows = rows_of(marks_file.with_proofs(path, CLASS)[0])
    assert rows[0] == ["Accentué", "1", "dm", "preuve", "3", "", "", "By induction on ε-paths."]
    rows[0][5:7], rows[1][5] = ["2,5", "Bien"], "1"
    saved = [[*header, "mine"], *([*row, "note"] for row in rows), ["Gone", "", "dm", "7", "", "1"]]
    path.write_bytes("\r\n".join(map(";".join, saved)).encode("cp1252", "replace"))
    assert marks_file.with_proofs(path, CLASS) == (None, [])

    later = report_of(CLASS.submissions[0], student("Same name", "2", "=Ω"), student("Late", "4"))
    data, warnings = marks_file.with_proofs(path, later)
    after = rows_of(data, ";")
    assert [row[:7] for row in after[:5]] == [row[:7] for row in saved[:5]]
    assert (after[1][8], after[2][7], after[5][5], after[6][0]) == ("note", "'=Ω", "1", "Late")
    assert warnings == [f"{path}, row 3: the answer has changed; its mark is kept"]


ENGLISH = "Identifier,Full name,Grade,Maximum Grade,Feedback comments\nParticipant {},{},,20.00,\n"
FRENCH = "Identifiant;Nom complet;Note;Note maximale\r\nParticipant{};{};;100,00\r\n"


@pytest.mark.parametrize(
    ("text", "encoding", "filled"),
    [
        (ENGLISH.format(3, "Same name"), "utf-8-sig", (",,20.00,", ",10.00,20.00,dm 1/2")),
        (ENGLISH.format(2, "Same name"), "utf-8", (",,20.00,", ",0.00,20.00,dm 0/2")),
        (FRENCH.format(1, "Accentué"), "cp1252", (";;", ";100,00;")),
    ],
)
def test_a_worksheet_changes_in_its_marks_alone(tmp_path, text, encoding, filled):
    path = tmp_path / "grades.csv"
    path.write_bytes(text.encode(encoding))
    data, warnings = Worksheet(path).fill(CLASS)
    assert data == text.replace(*filled).encode(encoding)
    assert len(warnings) == 3 and all("has no row" in warning for warning in warnings)


def test_a_worksheet_is_matched_by_team_or_by_an_unshared_name(tmp_path):
    path = tmp_path / "grades.csv"
    people = ["1,First,Team", "2,Second,Team", "3,Alone,", "4,Twice,", "5,Twice,"]
    rows = "".join(f"Participant {cells},,10\n" for cells in people)
    path.write_text("Identifier,Full name,Group,Grade,Maximum Grade\n" + rows)
    report = report_of(student("Team", score=1), student("alone"), student("Twice"))
    data, warnings = Worksheet(path).fill(report)
    assert [row[3] for row in rows_of(data)[1:]] == ["5.00", "5.00", "10.00", "", ""]
    assert [warning.partition(": ")[2] for warning in warnings] == [
        "Twice has no row in it",
        "rows with no submission, left as they are: 2",
    ]
    with pytest.raises(UsageError, match="none of these students"):
        Worksheet(path).fill(report_of(student("Other", "9")))


def test_feedback_files_have_safe_and_distinct_names():
    names = ["../up", "CASE", "case", "x" * 300]
    report = report_of(student("under_score", "5"), *map(student, names))
    assert list(feedback_files(report, for_moodle=True)) == [
        "under score_5_assignsubmission_file_feedback.html",
        "-.-up feedback.html",
        "CASE feedback.html",
        "case 4 feedback.html",
        "x" * 150 + " feedback.html",
    ]


@pytest.mark.parametrize(("lang", "separator", "mark"), [("en", ",", "2.5"), ("fr", ";", "2,5")])
def test_the_csv_report_has_numbers_and_no_formula(lang, separator, mark):
    report = replace(report_of(student('=1+1;"é"\n', score=1)), scale=5)
    set_language(lang)
    try:
        data = reports.render(report, "csv").encode()
    finally:
        set_language("en")
    header, row = rows_of(data, separator)
    assert data.startswith(b"\xef\xbb\xbf") and header[6] == "dm 7 union /2"
    assert row == ['\'=1+1;"é"\\n', "", "1", "2", mark, "1", "1", "", ""]
