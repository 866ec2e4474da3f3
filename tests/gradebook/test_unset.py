"""A marks file may hold rows for questions that the assignment does not set."""

import pytest
from marked_class import report_of, student
from support import ROOT

from grader.course import read_outlines
from grader.errors import UsageError
from grader.gradebook.marks import merge
from grader.gradebook.marks_file import read_marks
from grader.gradebook.unset import set_aside


def merged(tmp_path, row):
    path, course = tmp_path / "marks.csv", read_outlines(ROOT)
    path.write_text(f"student;sheet;question;mark;comment\n{row}\nfirst;dm;7;1;\n")
    left_out = set(course) - {"dm"}
    report, lines = set_aside(report_of(student("first")), read_marks(path), course, left_out)
    return merge(report, lines, left_out)


@pytest.mark.parametrize(
    ("row", "listed"),
    [
        ("first;dm;cardinal;1;", "dm cardinal"),
        ("gone;DM;3,1;99;", "DM 3,1"),
        ("first;;ajout;;well done", "ajout"),
        ("first;;thompson_seq;1;", "thompson_seq"),
        ("first;dm;cardinal;;", None),
        ("first;weis_leroy;thompson_seq;1;", None),
    ],
)
def test_the_row_does_not_count_and_is_listed(tmp_path, row, listed):
    report = merged(tmp_path, row)
    assert report.submissions[0].score == 1
    items = [item.assumed for item in report.attention if item.kind == "mark-not-set"]
    assert [f"for {listed} do" in each for each in items] == [True] * bool(listed)


def test_a_question_that_the_course_lacks_still_stops_the_run(tmp_path):
    with pytest.raises(UsageError, match="no question `cardnal`"):
        merged(tmp_path, "first;dm;cardnal;1;")
