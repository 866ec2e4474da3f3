"""A bonus or a penalty for one student, and the file for Canvas."""

import json
from dataclasses import replace

import pytest
from marked_class import report_of, student

from grader import reports
from grader.cli.common import outputs
from grader.errors import UsageError
from grader.gradebook import marks, marks_file
from grader.gradebook.pages import feedback_files
from grader.gradebook.worksheet import Worksheet
from grader.i18n import set_language

HALF = student("Half right", "1", score=1)


def merged(tmp_path, rows, scale=20, who=HALF):
    path = tmp_path / "marks.csv"
    lines = ["student;question;mark;comment", *(f"Half right;{row}" for row in rows)]
    path.write_text("\n".join(lines), encoding="utf-8")
    return marks.merge(report_of(who, scale=scale), marks_file.read_marks(path), ())


@pytest.mark.parametrize(
    ("rows", "scale", "mark"),
    [
        (["bonus;+1;why"], 20, 11),
        (["Bonus;0,5;why"], None, 15),
        (["bonus;-2;why"], 20, 8),
        (["penalty;2;why"], 20, 8),
        (["Pénalité;−2,5;why"], 20, 7.5),
        (["late;-10%;why"], 20, 8),
        (["retard;10 %;why"], None, 8),
        (["bonus;50;why"], 20, 20),
        (["late;-300%;why"], 20, 0),
        (["bonus;15;why", "late;-12;why"], 20, 13),
        (["bonus;;to decide"], 20, 10),
        (["late;-10%;why", "preuve;3;"], 20, 14),
    ],
)
def test_the_mark_out_of_20(tmp_path, rows, scale, mark):
    assert merged(tmp_path, rows, scale).submissions[0].out_of(20) == mark


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        (["bonus;two;why"], "row 2: `two` is no bonus"),
        (["bonus;1,2,3;why"], "is no bonus"),
        (["late;+2;why"], "a penalty cannot be"),
        (["late;-2;"], "give the reason"),
        (["late;01/05/2026;why"], "into a date"),
        (["late;-2;why", "penalty;2;why"], "row 3: an earlier row"),
    ],
)
def test_a_doubtful_one_is_refused(tmp_path, rows, cause):
    with pytest.raises(UsageError, match=cause):
        merged(tmp_path, rows)


def test_a_question_called_bonus_is_still_marked(tmp_path):
    (sheet,) = HALF.sheets
    sheet = replace(sheet, questions=(replace(sheet.questions[0], name="bonus"),))
    (row,) = merged(tmp_path, ["bonus;0.5;"], who=replace(HALF, sheets=(sheet,))).submissions
    assert (row.score, row.adjustments) == (0.5, ())


def test_every_report_shows_it(tmp_path):
    report = merged(tmp_path, ["late;-2;two days"])
    for name in reports.FORMATS.keys() - {"json", "canvas", "xlsx"}:
        text = reports.render(report.for_students(), name)
        assert "penalty -2 on the mark out of 20: two days" in text, name
        assert "before any bonus or penalty: 1/2 = 10/20" in text, name
    assert "Half right,1,0.8,2,8,-0.2,1," in reports.render(report, "csv")
    assert b"two days" in feedback_files(report, {}).popitem()[1]
    (row,) = json.loads(reports.render(report, "json"))["submissions"]
    assert (row["earned"], row["score"], row["mark"]) == (1, 0.8, 8)
    given = {"amount": -2, "unit": "mark", "points": -0.2, "reason": "two days"}
    assert row["adjustments"] == [given]


@pytest.mark.parametrize("lang", ["en", "fr"])
def test_the_worksheet_shows_it_until_it_is_withdrawn(tmp_path, lang):
    set_language(lang)
    path = tmp_path / "grades.csv"
    path.write_text(
        "Identifier;Full name;Grade;Maximum Grade;Feedback comments\n1;Half right;;100;"
    )
    data, _report = Worksheet(path).fill(merged(tmp_path, ["late;-2;two [days]"]))
    assert b";40.00;100;dm 1/2 [p" in data and b"two (days)]" in data
    path.write_bytes(data)
    assert Worksheet(path).fill(report_of(HALF))[0].endswith(b";50.00;100;dm 1/2\n")


def test_canvas_gets_only_its_own_ids(tmp_path, capsys):
    (late,) = merged(tmp_path, ["late;-2,5;why"]).submissions
    others = [student("anon", "12345"), student("twin_a", "8"), student("twin_b", "8")]
    on_canvas = [replace(row, platform="canvas") for row in (late, *others)]
    rows = *on_canvas, student("From Moodle", "5"), student("folder")
    set_language("fr")
    path = tmp_path / "canvas.csv"
    outputs.write_reports(report_of(*rows, scale=20, title="1, 2"), [("canvas", path)], "teacher")
    assert path.read_bytes() == (
        b'Student,ID,Section,"1, 2"\r\nPoints Possible,,,20\r\nHalf right,1,,7.5\r\n'
    )
    assert (
        "anon (12345), twin_a (8), twin_b (8), From Moodle (5), folder" in capsys.readouterr().err
    )
    in_points = reports.render(report_of(on_canvas[0]), "canvas")
    assert in_points.split()[0] == "Student,ID,Section,dm" and in_points.endswith(",1,,0.75\r\n")
