"""The marks file and the report as .xlsx workbooks."""

import argparse
import shutil
import subprocess
import sys
from dataclasses import replace
from datetime import datetime
from pathlib import Path

import pytest
from marked_class import report_of, student
from openpyxl import load_workbook
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment

from grader.cli.common import outputs, teacher_files
from grader.errors import UsageError
from grader.i18n import set_language
from grader.reports import attention

MODELS = {("dm", "10.2.1"): {"en": "The model.", "fr": "Le modèle."}}
ROWS = student("Accentué", "1"), student("007", proof="=1+1"), student("Blank", proof="")
LATE = student("Late", "4")
ODD = ["=1+1", "#N/A", "'a", "1,5", "a\0\x0b\x1b\ud800\uffff\r\nb", "_x0041_ _x005F_", "𝒜" * 20_000]
RESAVED = Path(__file__).with_name("saved_by_libreoffice.xlsx")  # `typed_in`, then `resave`


@pytest.fixture
def path(tmp_path):
    run(tmp_path / "marks.xlsx")
    return tmp_path / "marks.xlsx"


def run(path, rows=ROWS, merge=True):
    options = argparse.Namespace(
        proofs=path, marks=path if merge else None, worksheet=None, format=[], assignment=None
    )
    return teacher_files.with_marks(report_of(*rows, scale=20, model_answers=MODELS), options, {})


def edit(path, tab=0, **values):
    book = load_workbook(path)
    for place, value in values.items():
        book.worksheets[tab][place] = value
    book.save(path)


def held(path):
    return {
        (sheet.title, cell.coordinate, cell.value, cell.comment and cell.comment.text)
        for sheet in load_workbook(path)
        for row in sheet.iter_rows()
        for cell in row
        if cell.value is not None
    }


def marks_of(report):
    return [row.out_of(20) for row in report.submissions]


def kinds(report):
    return [item.kind for _row, item in attention.items(report)]


def resave(path):
    if not shutil.which("soffice"):
        pytest.skip("needs LibreOffice")
    folder = path.parent / "libreoffice"
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", folder, path]
    subprocess.run(command, check=True, capture_output=True, timeout=120)
    (folder / path.name).replace(path)


def typed_in(path):
    book = load_workbook(path)
    proofs, adjustments = book.worksheets
    proofs["F2"], proofs["F3"], proofs["F4"] = "=Notes!A1+0.5", "1,5", '=IF(1>2,1,"")'
    proofs["H2"], proofs["K3"] = '="a <"&" b"', "in a column with no title"
    proofs["A6"], proofs["F6"] = "The class", "=AVERAGE(F2:F4)"
    proofs["E2"].comment = Comment("to read again", "")
    adjustments["C3"], adjustments["D3"] = -0.1, "late"
    adjustments["C3"].number_format = "0%"
    book.create_sheet("Notes", 0).append([2, "=A1>1", "=1/0", "=DATE(2026,1,5)"])
    book.save(path)


def check_nothing_is_lost(path):
    before, results = held(path), [*load_workbook(path, data_only=True)["Notes"].values]
    assert marks_of(run(path)) == [16, 14, 8]
    report = run(path, (*ROWS, LATE))
    assert (marks_of(report), kinds(report)) == ([16, 14, 8, 20], ["proofs-waiting"])
    assert "a < b" in report.submissions[0].sheets[0].questions[1].feedback
    assert before < held(path)
    assert [*load_workbook(path, data_only=True)["Notes"].values] == results


def test_a_file_that_libreoffice_saved_loses_nothing(tmp_path):
    check_nothing_is_lost(Path(shutil.copy(RESAVED, tmp_path)))


@pytest.mark.slow
def test_to_libreoffice_and_back_twice(path):
    typed_in(path)
    resave(path)
    check_nothing_is_lost(path)
    resave(path)
    assert marks_of(run(path, (*ROWS, LATE))) == [16, 14, 8, 20]


@pytest.mark.parametrize("is_resaved", [False, pytest.param(True, marks=pytest.mark.slow)])
def test_a_students_text_stays_text_and_only_a_change_is_flagged(tmp_path, is_resaved):
    path = tmp_path / "marks.xlsx"
    rows = [student(f"={at}", proof=text) for at, text in enumerate(ODD)]
    run(path, rows)
    edit(path, **{f"F{at + 2}": 1 for at in range(len(ODD))})
    if is_resaved:
        resave(path)
    cells = [cell for column in "AE" for cell in load_workbook(path).active[column]]
    assert {cell.data_type for cell in cells} == {"s"}
    assert max(len(cell.value.encode("utf-16-le")) for cell in cells) <= 2 * 32_767
    data = path.read_bytes()
    assert kinds(run(path, rows)) == [] and path.read_bytes() == data
    changed = [student(f"={at}", proof=text + "!") for at, text in enumerate(ODD)]
    for _run in range(2):
        assert kinds(run(path, changed)) == ["answer-changed"] * len(ODD)
    edit(path, J2=None, F3=2)
    assert len(kinds(run(path, changed))) == len(ODD) - 2


def test_it_is_laid_out_for_marking(path):
    run(path, (*ROWS, student("Long", proof="line\n" * 9), student("Longer", proof="a\n" * 99)))
    proofs, adjustments = load_workbook(path).worksheets
    assert [cell.value for cell in proofs[2]] == [
        *("Accentué", "1", "dm", "preuve", "By induction on ε-paths.", None, 3, None, "The model.")
    ]
    assert proofs.freeze_panes == "B2" and proofs["E5"].alignment.wrap_text
    assert [proofs.row_dimensions[row].height for row in (2, 5, 6)] == [19, 139, 409]
    checks = [
        (str(c.sqref), c.formula1, c.formula2) for c in proofs.data_validations.dataValidation
    ]
    assert checks == [("F2:F4", "0", "$G2"), ("F5:F6", "0", "$G5")]
    assert [c.value for c in adjustments["A"][2:]] == ["Accentué", "007", "Blank", "Long", "Longer"]


def test_the_model_answer_follows_the_language_unless_it_was_edited(path):
    edit(path, I3="Mine.")
    set_language("fr")
    run(path)
    assert [c.value for c in load_workbook(path).active["I"][1:]] == ["Le modèle.", "Mine.", None]


def test_sorted_rows_and_students_who_have_gone_stay(path):
    edit(path, F2=3, F3=1)
    book = load_workbook(path)
    book.active.move_range("A2:I2", rows=3)
    book.save(path)
    before = held(path)
    run(path, (ROWS[1], LATE), merge=False)
    assert before < held(path)
    assert marks_of(run(path)) == [20, 12, 8]


def test_a_note_typed_into_an_answer_is_kept(path):
    edit(path, E2="By induction (on what?)")
    run(path)
    proofs = load_workbook(path).active
    assert [proofs[place].value for place in ("E2", "J1", "J2")] == [
        *("By induction on ε-paths.", "earlier text", "By induction (on what?)")
    ]


def test_a_tab_of_penalties_that_lost_a_title_is_not_passed_over(path):
    edit(path, 1, C2="malus", C3=-2, D3="late")
    with pytest.raises(UsageError, match="penalties, row 2: no `bonus or penalty` column"):
        run(path)


def test_marks_on_another_tab_count(path):
    book = load_workbook(path)
    other = book.create_sheet("Overrides")
    other.append(["student", "question", "mark"])
    other.append([7, 7, 0.5])
    book.save(path)
    assert marks_of(run(path)) == [20, 5, 20]


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        (datetime(2026, 5, 1), "into a date, 2026-05-01"),
        ("=1+1", "no saved result"),
        (4, "out of range"),
        (True, "not a number"),
        ("#REF!", "not a number"),
    ],
)
def test_a_mark_that_is_no_mark_is_named_and_kept(path, value, cause):
    edit(path, F3=value)
    with pytest.raises(UsageError, match=f"tab Proofs, row 3: .*{cause}"):
        run(path, (*ROWS, LATE))
    assert load_workbook(path).active["F3"].value == value


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("m.ods", None),
        ("m.ods", b"PK\3\4"),
        ("m.xls", b"\xd0\xcf\x11\xe0"),
        ("m.xlsx", b"\xd0\xcf\x11\xe0"),
        ("m.xlsx", b"PK\3\4 cut short"),
    ],
)
def test_another_kind_of_workbook_is_refused(tmp_path, name, data):
    if data:
        (tmp_path / name).write_bytes(data)
    with pytest.raises(UsageError, match="save it .*as .xlsx"):
        run(tmp_path / name)
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [data] * bool(data)


@pytest.mark.parametrize("lock", ["~$marks.xlsx", ".~lock.marks.xlsx#"])
def test_an_open_workbook_is_read_but_not_written(path, lock):
    edit(path, F2=0)
    path.with_name(lock).touch()
    assert marks_of(run(path))[0] == 8
    with pytest.raises(UsageError, match="it is open in a spreadsheet"):
        run(path, (*ROWS, LATE))


def test_a_workbook_with_a_chart_is_copied_first(path):
    book, chart = load_workbook(path), BarChart()
    chart.add_data(Reference(book.active, 6, 2, 6, 4))
    book.active.add_chart(chart)
    book.save(path)
    data = path.read_bytes()
    assert "workbook-copied" in kinds(run(path, (*ROWS, LATE)))
    assert path.with_name("marks-before-1.xlsx").read_bytes() == data


def write_report(report, path):
    options = argparse.Namespace(
        format=[], output=[path], paths=[], marks=None, proofs=None, worksheet=None, assignment=None
    )
    outputs.write_reports(report, outputs.targets(options), "teacher")


def test_the_report_has_numbers_and_the_attention_list(path):
    edit(path, F2=1.5)
    edit(path, 1, C3=-2, D3="=late")
    target = path.with_name("r.xlsx")
    write_report(run(path), target)
    table, listed = load_workbook(target).worksheets
    assert [*table.values][1][:9] == ("Accentué", "1", 3, 5, 12, -0.5, 3.5, 2, 1.5)
    assert "penalty -2 on the mark out of 20" in table["J2"].value
    assert listed["A2"].value == "007" and "no mark yet" in listed["E2"].value


def test_a_report_replaces_only_a_report_in_which_nobody_typed(path):
    report, target = run(path, [student(text[:99]) for text in ODD]), path.with_name("r.xlsx")
    write_report(report, target)
    write_report(report, target)
    edit(target, L2="mine")
    for taken in (target, path):
        with pytest.raises(UsageError, match="would overwrite work"):
            write_report(report, taken)


def test_csv_files_and_the_kit_need_no_openpyxl():
    modules = "grader.cli.check, grader.cli.run, grader.gradebook.marks, grader.gradebook.proofs"
    code = f"import sys; sys.modules['openpyxl'] = None; import {modules}"
    subprocess.run([sys.executable, "-c", code], check=True, cwd=Path(__file__).parents[2])


def with_two_proofs(row):
    (sheet,) = row.sheets
    second = replace(sheet.questions[1], id="12.3", name="autre", max_score=1)
    return replace(row, sheets=(replace(sheet, questions=(*sheet.questions, second)),))


@pytest.mark.parametrize("is_resaved", [False, pytest.param(True, marks=pytest.mark.slow)])
def test_a_late_proof_goes_under_its_question(tmp_path, is_resaved):
    path = tmp_path / "marks.xlsx"
    rows = [with_two_proofs(row) for row in (student("Tall", proof="a\n" * 9), ROWS[0], LATE)]
    run(path, rows[:2])
    edit(path, F2=3, F4=1, K4="mine", A6="Tall", D6="union", F6=1)
    book = load_workbook(path)
    book.active["F4"].comment = Comment("to read again", "")
    book.save(path)
    if is_resaved:
        resave(path)
    height = load_workbook(path).active.row_dimensions[4].height
    assert run(path, rows).submissions[0].score == 5
    proofs = load_workbook(path).active
    assert [(row[0], row[3], row[5]) for row in proofs.values][1:] == [
        *(("Tall", "preuve", 3), ("Accentué", "preuve", None), ("Late", "preuve", None)),
        *(("Tall", "autre", 1), ("Accentué", "autre", None), ("Late", "autre", None)),
        ("Tall", "union", 1),
    ]
    assert (proofs["K5"].value, proofs["F5"].comment.text) == ("mine", "to read again")
    assert proofs.row_dimensions[5].height == height > proofs.row_dimensions[4].height
    checks = proofs.data_validations.dataValidation
    assert [(str(each.sqref), each.formula2) for each in checks] == [("F2:F7", "$G2")]


def test_no_row_moves_under_a_formula(tmp_path):
    path, rows = tmp_path / "marks.xlsx", [with_two_proofs(row) for row in (ROWS[0], LATE)]
    run(path, rows[:1])
    edit(path, 1, F3="=Proofs!F3")
    before = held(path)
    run(path, rows)
    assert before < held(path)


@pytest.mark.parametrize("later", ["en", "fr"])
def test_a_french_workbook_has_french_titles_and_any_run_reads_it(tmp_path, later):
    set_language("fr")
    run(path := tmp_path / "notes.xlsx")
    edit(path, F2=1, H2="Bien")
    edit(path, 1, C3=-2, D3="retard")
    set_language(later)
    report = run(path, (student("Accentué", "1", proof="Another."), *ROWS[1:]))
    assert marks_of(report)[0] == 10
    assert any("`déjà noté`" in item.fix for _row, item in attention.items(report))
    proofs, adjustments = load_workbook(path).worksheets
    assert [cell.value for cell in proofs[1]] == [
        *("élève", "id", "sujet", "question", "réponse", "note", "max", "commentaire"),
        *("corrigé", "déjà noté"),
    ]
    assert [cell.value for cell in adjustments[2]] == ["élève", "id", "bonus ou pénalité", "motif"]


def test_a_french_workbook_saved_as_csv_is_read(tmp_path):
    path = tmp_path / "notes.csv"
    path.write_text("Élève;id;sujet;question;note\nAccentué;1;dm;preuve;1,5\n", encoding="cp1252")
    assert marks_of(run(path))[0] == 14
    assert path.read_text(encoding="cp1252").startswith("Élève;id;sujet;question;note\n")


def test_a_column_of_ones_own_in_an_english_workbook_is_no_title_of_ours(path):
    edit(path, H1="commentaire", H2="private", F2=3)
    assert "private" not in run(path).submissions[0].sheets[0].questions[1].student_feedback


def test_a_marked_student_who_has_gone_is_listed_but_a_misspelt_one_stops_the_run(path):
    edit(path, F2=3, F3=1, F4=0, A5="Accentué", D5="union", F5=1)
    report = run(path, ROWS[2:])
    assert (marks_of(report), kinds(report)) == ([8], ["student-gone"])
    assert "Accentué, 007" in report.attention[0].assumed
    edit(path, A5="Blanck")
    with pytest.raises(UsageError, match="did you mean `Blank`"):
        run(path, ROWS[2:])
