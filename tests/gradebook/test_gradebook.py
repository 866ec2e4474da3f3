"""The teacher's own files: marks, Moodle's worksheet, feedback and the CSV report."""

import argparse
import csv
import io
from dataclasses import replace

import pytest
from marked_class import report_of, student

from grader import reports
from grader.attention import Attention
from grader.cli.common import outputs, teacher_files
from grader.errors import UsageError
from grader.gradebook import marks, marks_file
from grader.gradebook.pages import addressed, feedback_files
from grader.gradebook.proofs import with_proofs
from grader.gradebook.worksheet import Worksheet
from grader.i18n import set_language
from grader.judge.results import QuestionResult
from grader.reports import attention
from grader.submissions import find_submissions

HEADER = "student,id,sheet,question,mark,comment\n"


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


def flags(report):
    return [(row and row.label, item.kind) for row, item in attention.items(report)]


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
        "Marks, by student\n\n,,\n" + SAVED + "\nTotal,1,,,1.5,\n",
        "DM 1, marks, term 2\n" + SAVED.replace(",", ";").replace('"1;5"', "1,5") + ";;;;1,5;\n",
        SAVED + ",,,Moyenne,1.5,\nCopies,,,,1,\n",
        SAVED.replace("Accentué,", "Accentu?,1"),
        SAVED.replace("Accentué,", "Participant,1"),
        SAVED.replace("Accentué,", "Accentu¨¦,1.0"),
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
        ("Stranger,2,dm,preuve,1,", "the id 2 is that of `Same name`"),
        ("Total,,dm,preuve,1,", "no student `Total`"),
        ("Accentué,1,,,1,", "there is no question ``"),
        ("Same name,,dm,preuve,1,", "several students"),
        ("Accentué,1,dm,preuv,1,", "there is no question `preuv`"),
        ("Accentué,1,dn,preuve,1,", "there is no sheet `dn`: this run grades dm"),
        ("Accentué,1,dm,preuve,3.5,", "3.5 is out of range: give `preuve` a mark from 0 to 3"),
        ("Accentué,1,dm,preuve,-1,", "-1 is out of range"),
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
        with_proofs(tmp_path / "marks.csv", CLASS)


def test_grading_again_keeps_every_entered_cell(tmp_path):
    path = tmp_path / "marks.csv"
    header, *rows = rows_of(with_proofs(path, CLASS))
    assert rows[0] == ["Accentué", "1", "dm", "preuve", "3", "", "", "By induction on ε-paths."]
    rows[0][5:7], rows[1][5] = ["2,5", "Bien"], "1"
    saved = [[*header, "mine"], *([*row, "note"] for row in rows), ["Gone", "", "dm", "7", "", "1"]]
    path.write_bytes("\r\n".join(map(";".join, saved)).encode("cp1252", "replace"))
    assert with_proofs(path, CLASS) is None

    later = report_of(CLASS.submissions[0], student("Same name", "2", "=Ω"), student("Late", "4"))
    data = with_proofs(path, later)
    after = rows_of(data, ";")
    assert [row[:7] for row in after[:5]] == [row[:7] for row in saved[:5]]
    assert (after[1][8], after[2][7], after[5][5], after[6][0]) == ("note", "'=Ω", "1", "Late")
    assert (after[0][9], after[2][9]) == ("marked before", "[1] By induction on ?-paths.")


PROOFS = "student,id,sheet,question,max,mark,comment,answer\n"


def run_marks(path, report, refresh=False):
    options = argparse.Namespace(
        proofs=path if refresh else None, marks=path, worksheet=None, assignment=None
    )
    return teacher_files.with_marks(report, options, {})


@pytest.mark.parametrize(
    ("edit", "total"), [((",3,2,", ",3,1,"), (3, 5)), (("[2] Old", ""), (4, 5))]
)
def test_a_changed_proof_is_flagged_until_the_teacher_settles_it(tmp_path, edit, total):
    path = tmp_path / "marks.csv"
    path.write_text(PROOFS + "Solo,1,dm,preuve,3,2,,Old\n")
    for proof, refresh in ("New", False), ("New", True), ("New", False), ("Newer", True):
        report = run_marks(path, report_of(student("Solo", "1", proof)), refresh)
        ((row, item),) = attention.items(report)
        assert (row.name, item.kind, item.question) == ("Solo", "answer-changed", "10.2.1")
    assert flags(run_marks(path, report_of(student("Solo", "1", "Old")))) == []
    path.write_text(path.read_text().replace(*edit))
    for refresh in False, True:
        report = run_marks(path, report_of(student("Solo", "1", "Newer")), refresh)
        assert (flags(report), totals(report)) == ([], [total])


@pytest.mark.parametrize(
    ("saved", "encoding", "proof", "is_changed"),
    [
        ("où ? ? L", "cp1252", "où ε ∈ L", False),
        ("où e = ??", "cp1252", "où ε ≤ 𝒜", False),
        ("où ? ? L", "utf-8-sig", "où ε ∈ L", False),
        ("'- a\r\n b", "utf-8", "- a\nb", False),
        ("1,5", "utf-8", "1.50", False),
        ("x ∈ L", "utf-8", "x ∉ L", True),
        ("x = y", "utf-8-sig", "x ≠ y", True),
        ("", "utf-8", "Written late", True),
        ("Withdrawn", "utf-8", "", True),
    ],
)
def test_a_trip_through_excel_is_no_change(tmp_path, saved, encoding, proof, is_changed):
    content = f'{PROOFS}Solo,1,dm,preuve,3,2,,"{saved}"\n'.encode(encoding)
    report = merged(tmp_path, content, report_of(student("Solo", "1", proof)))
    assert flags(report) == [("Solo (1)", "answer-changed")] * is_changed


def test_an_override_is_flagged_when_the_code_changes(tmp_path):
    path = tmp_path / "marks.csv"
    path.write_text(PROOFS + "Solo,,dm,7,,0.5,,\n")
    wrong, corrected = (report_of(student("Solo", proof="", score=n)) for n in (0, 2))
    assert flags(run_marks(path, corrected)) == [("Solo", "override-lowers")]
    assert flags(run_marks(path, wrong, refresh=True)) == []
    assert flags(run_marks(path, corrected, refresh=True)) == [("Solo", "answer-changed")]


def test_a_title_and_a_total_stay_where_they_are(tmp_path):
    path = tmp_path / "marks.csv"
    top = f"sep=,\nMarks\n\n{PROOFS}Solo,1,dm,preuve,3,2,,A\n"
    path.write_text(f"{top}\nTotal,,,,3,2\n")
    data = with_proofs(path, report_of(student("Solo", "1", "A"), student("Late", "2", "B")))
    assert data.decode() == f"{top}Late,2,dm,preuve,3,,,B\n\nTotal,,,,3,2\n"


def test_a_mark_settles_the_items_of_its_question_alone(tmp_path):
    union, proof = (Attention(kind, "", "", "dm", kind) for kind in ("7", "10.2.1"))
    row = student("Solo")
    first, second = row.sheets[0].questions
    questions = replace(first, attention=(union,)), second
    sheet = replace(row.sheets[0], questions=questions, attention=(union, proof))
    report = report_of(replace(row, sheets=(sheet,), attention=(union,)))
    content = HEADER + "Solo,,dm,union,2,\nSolo,,dm,preuve,,A comment\n"
    assert flags(merged(tmp_path, content, report)) == [("Solo", "10.2.1")]


def test_proofs_that_wait_and_marks_that_are_not_merged_are_flagged(tmp_path):
    path = tmp_path / "marks.csv"
    path.write_text(HEADER + "Accentué,1,dm,preuve,1,\n")
    waiting = [(f"Same name ({n})", "proofs-waiting") for n in (2, 3)]
    assert flags(run_marks(path, CLASS)) == waiting
    options = argparse.Namespace(proofs=path, marks=None, worksheet="grades.csv", assignment=None)
    report = teacher_files.with_marks(CLASS, options, {})
    assert flags(report) == [(None, "marks-not-merged"), (None, "proofs-waiting")]


ENGLISH = "Identifier,Full name,Grade,Maximum Grade,Feedback comments\nParticipant {},{},,20.00,\n"
FRENCH = "Identifiant;Nom complet;Note;Note maximale\r\nParticipant{};{};;100,00\r\n"


@pytest.mark.parametrize(
    ("text", "encoding", "filled"),
    [
        (ENGLISH.format(3, "Same name"), "utf-8-sig", (",,20.00,", ",10.00,20.00,dm 1/2")),
        (ENGLISH.format(2, "Same name"), "utf-8", (",,20.00,", ",0.00,20.00,dm 0/2")),
        (
            f"DM, term 2\r\n\r\n{FRENCH.format(1, 'Accentué')};;;\r\nTotal 1;1;0\r\n",
            "utf-8",
            (";;100", ";100,00;100"),
        ),
        (FRENCH.format(1, "Accentué"), "cp1252", (";;", ";100,00;")),
    ],
)
def test_a_worksheet_changes_in_its_marks_alone(tmp_path, text, encoding, filled):
    path = tmp_path / "grades.csv"
    path.write_bytes(text.encode(encoding))
    data, report = Worksheet(path).fill(CLASS)
    assert data == text.replace(*filled).encode(encoding)
    assert [kind for _who, kind in flags(report)] == ["not-in-worksheet"] * 3


def test_a_worksheet_is_matched_by_team_or_by_an_unshared_name(tmp_path):
    path = tmp_path / "grades.csv"
    people = ["1,First,Team", "2,Second,Team", "3,Alone,", "4,Twice,", "5,Twice,"]
    rows = "".join(f"Participant {cells},,10\n" for cells in people)
    path.write_text("Identifier,Full name,Group,Grade,Maximum Grade\n" + rows)
    report = report_of(student("Team", score=1), student("alone"), student("Twice"))
    data, report = Worksheet(path).fill(report)
    assert [row[3] for row in rows_of(data)[1:]] == ["5.00", "5.00", "10.00", "", ""]
    assert flags(report) == [(None, "no-submission"), ("Twice", "not-in-worksheet")]
    with pytest.raises(UsageError, match="none of these students"):
        Worksheet(path).fill(report_of(student("Other", "9")))


def handed_back(tmp_path, people, folders):
    """The folders earn 0, 1 and 2. Gives the grades, the pages sent and the flags."""
    path = tmp_path / "grades.csv"
    rows = "".join(f"Participant {cells},,2\n" for cells in people)
    path.write_text("Identifier,Full name,Group,Grade,Maximum Grade\n" + rows, encoding="utf-8")
    for folder in folders:
        (tmp_path / "class" / f"{folder}_assignsubmission_file").mkdir(parents=True)
    found = find_submissions([tmp_path / "class"], {"dm": ["union"]}, 1000)
    scores = {folder: score for score, folder in enumerate(folders)}
    graded = [
        student(row.name, row.id, score=scores[f"{row.name}_{row.id}".rstrip("_")]) for row in found
    ]
    worksheet = Worksheet(path)
    data, report = worksheet.fill(report_of(*(replace(row, platform="moodle") for row in graded)))
    addresses, report = addressed(report, worksheet.roster(report))
    sent = [name.split("_ass")[0] for name in feedback_files(report, addresses) if "_" in name]
    return [row[3][:1] for row in rows_of(data)[1:]], sent, {kind for _who, kind in flags(report)}


@pytest.mark.parametrize(
    ("people", "folders", "grades", "sent", "kinds"),
    [
        pytest.param(
            ["1,A a,Red", "2,B b,Blue", "3,C c,Red"],
            ["Red_2", "Blue_1"],
            ["0", "1", "0"],
            ["Red_3"],
            {"feedback-not-addressed"},
            id="each team has the number of a member of the other",
        ),
        pytest.param(
            ["1,A a,R&D: l'un_1", "2,B b,Default group", "3,C c,R&D: l'un_1"],
            ["RD lun 1_8", "Default group"],
            ["0", "1", "0"],
            ["Default group_2", "RD lun 1_1", "RD lun 1_3"],
            set(),
            id="a cleaned name and the default team",
        ),
        pytest.param(
            ["1,A a,Red-1", "2,B b,Red-1", "3,C c,Blue"],
            ["Red-1-A a_1", "Blue-Participant_3"],
            ["0", "0", "1"],
            ["Blue-Participant_3", "Red-1-A a_1", "Red-1-A a_2"],
            set(),
            id="the older form",
        ),
        pytest.param(
            ["1,,", "2,,"],
            ["Participant_2", "Participant_1"],
            ["1", "0"],
            ["Participant_1", "Participant_2"],
            set(),
            id="blind marking",
        ),
        pytest.param(
            ["1,,Red", "2,,Renamed"],
            ["Red_7", "Blue_2"],
            ["0", ""],
            ["Red_1"],
            {
                "no-submission",
                "not-in-worksheet",
                "feedback-not-addressed",
                "feedback-unknown-team",
            },
            id="blind marking of teams",
        ),
        pytest.param(
            ["1,Élève Accentué,", "2,Long Name,"],
            ["ACCENTUE eleve_1", "Name_2"],
            ["0", ""],
            ["ACCENTUE eleve_1"],
            {"no-submission", "not-in-worksheet", "feedback-not-addressed"},
            id="a name that disagrees",
        ),
        pytest.param(
            ["1,A a,T_1", "2,B b,T 1"],
            ["T 1_1", "T 1_2"],
            ["", ""],
            [],
            {
                "no-submission",
                "not-in-worksheet",
                "feedback-not-addressed",
                "feedback-unknown-team",
            },
            id="two names cleaned alike",
        ),
    ],
)
def test_marks_and_pages_reach_no_stranger(tmp_path, people, folders, grades, sent, kinds):
    assert handed_back(tmp_path, people, folders) == (grades, sent, kinds)


def test_without_a_worksheet_no_page_is_addressed_if_a_name_may_be_a_teams():
    for team in "Red", "Groupe B", "TP 3":
        addresses, report = addressed(
            report_of(student(team, "2"), student("Full Name", "3")), None
        )
        assert (addresses, flags(report)) == ({}, [(None, "feedback-not-addressed")])
    addresses, report = addressed(report_of(student("Full Name", "2")), None)
    assert (addresses, flags(report)) == ({"Full Name (2)": ["2"]}, [(None, "feedback-by-folder")])
    addresses, report = addressed(report_of(student("Participant", "2")), None)
    assert (addresses, flags(report)) == ({"Participant (2)": ["2"]}, [])


def test_a_replaced_grade_is_flagged_but_not_a_known_absence(tmp_path):
    path = tmp_path / "grades.csv"
    rows = "Participant 1,Solo,Submitted,3,20\nParticipant 2,Absent,No submission,,20\n"
    path.write_text("Identifier,Full name,Status,Grade,Maximum Grade\n" + rows)
    _data, report = Worksheet(path).fill(report_of(student("Solo", "1")))
    assert flags(report) == [("Solo (1)", "grade-replaced")]


def test_canvas_files_need_no_ending_and_typed_text_is_named(tmp_path):
    for name in "bare_12_345_dm", "typed_13_text.html":
        (tmp_path / name).write_text("def union(a, b): return a")
    bare, typed = find_submissions([tmp_path], {"dm": ["union"]}, 1000)
    assert (bare.name, bare.id) == ("bare", "12")
    assert "typed on the site" in typed.notes[0]


@pytest.mark.parametrize(
    ("formats", "name", "warning"),
    [
        ([], "r.pdf", "names no format, so it gets `table`"),
        ([], "report", "names no format"),
        (["html"], "r.pdf", "names no format, so it gets `html`"),
        (["json"], "r.html", "gets the format `json`"),
        ([], "r.HTML", ""),
        (["gradescope"], "r.json", ""),
    ],
)
def test_an_ending_that_misleads_gets_a_warning(tmp_path, capsys, formats, name, warning):
    unused = dict.fromkeys(["marks", "proofs", "worksheet"])
    outputs.targets(
        argparse.Namespace(
            format=formats, output=[tmp_path / name], paths=[], assignment=None, **unused
        )
    )
    said = capsys.readouterr().err
    assert warning in said and bool(said) == bool(warning)


def test_feedback_files_have_safe_and_distinct_names():
    names = ["../up", "CASE", "case", "x" * 300]
    report = report_of(student("under_score", "5"), *map(student, names))
    assert list(feedback_files(report, {"under_score (5)": ["5"]})) == [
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
    data = reports.render(report, "csv").encode()
    header, row = rows_of(data, separator)
    assert data.startswith(b"\xef\xbb\xbf") and header[6] == "dm 7 union /2"
    assert row == ['\'=1+1;"é"\\n', "", "1", "2", mark, "1", "1", "", ""]


def test_an_edited_copy_of_the_worksheet_is_never_overwritten(tmp_path):
    path, copy = tmp_path / "w.csv", tmp_path / "w-filled.csv"
    path.write_text("Identifier,Full name,Grade,Maximum Grade\nParticipant 1,Solo,,20\n")

    def run(score):
        options = argparse.Namespace(worksheet=path, feedback=None)
        return flags(teacher_files.hand_back(report_of(student("Solo", "1", score=score)), options))

    assert run(2) == run(1) == []
    edited = copy.read_text().replace("10.00", "11.00")
    copy.write_text(edited)
    assert run(2) == run(0) == [(None, "worksheet-edited")]
    assert copy.read_text() == edited and ",11.00," in edited
    assert ",0.00," in (tmp_path / "w-filled-2.csv").read_text()


@pytest.mark.parametrize(("old", "new"), [("dm 1/2", "dm 2/2"), ("Bien 1/2", "Bien 1/2")])
def test_only_the_graders_own_comment_is_refreshed(tmp_path, old, new):
    path = tmp_path / "w.csv"
    header = "Identifier,Full name,Grade,Maximum Grade,Feedback comments\n"
    path.write_bytes(f"{header}Participant 1,Nguy?n Lé,,20,{old}\n".encode("cp1252"))
    data, report = Worksheet(path).fill(report_of(student("Nguyễn Lé", "1")))
    assert (rows_of(data, encoding="cp1252")[1][2:], flags(report)) == (["20.00", "20", new], [])


def test_a_group_named_after_a_member_is_a_guess(tmp_path):
    path = tmp_path / "w.csv"
    path.write_text("Identifier,Full name,Group,Grade,Maximum Grade\n1,Al,Al,,20\n2,Cy,Al,,20\n")
    report = Worksheet(path).fill(report_of(student("Al", "1")))[1]
    assert flags(report) == [("Al (1)", "worksheet-guess")]


@pytest.mark.parametrize(("written", "name"), [("dm_ana", "ana"), ("ana", "dm_ana_v2")])
def test_a_mark_follows_a_row_that_was_renamed(tmp_path, written, name):
    report = report_of(student(name), student("bob"))
    content = f'{HEADER}{written},,dm,"10,2,1",3,\n'
    assert totals(merged(tmp_path, content, report)) == [(5, 5), (2, 2)]


def test_marks_whose_answers_were_deleted_are_flagged(tmp_path):
    content = "student,question,max,mark\nAccentué,preuve,3,1\n"
    assert flags(merged(tmp_path, content)) == [(None, "answers-unchecked")]


def test_a_proof_that_nobody_wrote_is_flagged_until_it_has_a_mark(tmp_path):
    row = student("Solo")
    blank = QuestionResult("14.1", "autre", "manual", 0, 4, manual=True)
    sheet = replace(row.sheets[0], questions=(*row.sheets[0].questions, blank))
    report, content = report_of(replace(row, sheets=(sheet,))), HEADER + "Solo,,dm,preuve,3,\n"
    assert flags(merged(tmp_path, HEADER, report)) == []
    assert flags(merged(tmp_path, content, report)) == [(None, "proof-unwritten")]
    settled = merged(tmp_path, content + "Solo,,dm,autre,0,\n", report)
    assert (totals(settled), flags(settled)) == ([(5, 9)], [])
