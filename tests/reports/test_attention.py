"""The one list of what needs attention, in each format."""

import json

import pytest

from grader.attention import Attention
from grader.judge.results import QuestionResult, Report, SheetResult, SubmissionResult
from grader.reports import render

DOUBT = Attention("doubt", "took <b>the last</b>", "enter a mark")


def student(name, *flags):
    question = QuestionResult("7", "union", "passed", 2, 2, attention=flags)
    return SubmissionResult(name, (SheetResult("dm", (question,), file="dm.py"),))


def report(*rows, attention=()):
    return Report(rows, 0, "digest", "process", attention=attention)


FLAGGED = report(
    student("first", DOUBT),
    student("clean"),
    student("second", DOUBT),
    attention=(Attention("run", "two sheets were graded", "give --sheet"),),
)


def test_the_list_ends_the_table_with_like_items_together():
    assert render(FLAGGED, "table").endswith(
        "Needs your attention (2)\n\n"
        "! two sheets were graded\n  -> give --sheet\n\n"
        "! first, second: dm 7: took <b>the last</b>\n  -> enter a mark\n"
    )


def test_the_list_opens_the_page_as_text():
    page = render(FLAGGED, "html")
    assert page.index("took &lt;b&gt;the last") < page.index('id="marks"')


def test_json_has_an_item_for_each_student():
    listed = json.loads(render(FLAGGED, "json"))["attention"]
    assert [(item["name"], item["kind"], item["sheet"], item["question"]) for item in listed] == [
        ("", "run", "", ""),
        ("first", "doubt", "dm", "7"),
        ("second", "doubt", "dm", "7"),
    ]


@pytest.mark.parametrize("name", ["table", "html", "markdown", "csv", "json"])
def test_students_never_see_it(name):
    assert "the last" in render(FLAGGED, name)
    assert "the last" not in render(FLAGGED.for_students(), name)


@pytest.mark.parametrize("name", ["table", "html", "markdown"])
def test_a_clean_class_has_no_list(name):
    assert "Needs your attention" not in render(report(student("a"), student("b")), name)
