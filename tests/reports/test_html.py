"""The HTML report: its figures, and the page itself in headless Chromium."""

import os
import re
import shutil
from dataclasses import replace

import pytest
from classes import varied_class
from support import reference

from grader import reports
from grader.judge.results import QuestionResult, Report, SheetResult, SubmissionResult
from grader.judge.sheet import missing_sheet
from grader.reports import overview

MARKUP = "</pre></title></style><img src=x onerror=hit=1><script>hit=1</script>\"'&amp;{{ 7 }}"
FILES = {
    "adds": "def union(e1, e2):\n    return e1 + e2",
    "unpacks": "def union(a, b):\n    return [*b, *a]",
    "loops": "def union(e1, e2):\n    return [q for e in (e1, e2) for q in e]",
    "drops_e2": "def union(e1, e2):\n    return e1[:]",
    "len_at_top": "def cardinal(e):\n    return len(e)",
    "len_lower": "\n\n\ndef cardinal(e):\n    return len(e)",
}
SWAPPED = """
def thompson_seq(a1, a2):
    add_eps_trans(a2.final, a1.initial)
    return Thompson(a2.initial, a1.final)
"""


def graded(grader, students, sheet_ids):
    def sheet(sheet_id, text):
        if not text:
            return missing_sheet(grader.sheet(sheet_id))
        return replace(grader.grade_text(sheet_id, text), file=f"{sheet_id}.py")

    rows = [
        SubmissionResult(name, tuple(sheet(each, files.get(each)) for each in sheet_ids))
        for name, files in students.items()
    ]
    return Report(tuple(rows), 0, "digest", "process", scale=20)


@pytest.fixture(scope="module")
def report(grader):
    students = {name: {"dm": text} for name, text in FILES.items()}
    students["swaps"] = {"dm": reference("dm"), "weis_leroy": reference("weis_leroy") + SWAPPED}
    students["absent"] = {}
    return graded(grader, students, ["dm", "weis_leroy"])


@pytest.fixture(scope="module")
def browser(request):
    names = [os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome"]
    if not any(map(shutil.which, names)):
        pytest.skip("needs chromium on PATH, or its path in CHROMIUM")
    pytest.importorskip("playwright.sync_api", reason="needs pip install '.[browser]'")
    return request.getfixturevalue("browser")  # the one that all tests share


@pytest.fixture
def show(browser, tmp_path):
    """Opens a report's file offline. Any other request, or a complaint, fails the test."""
    path, events, contexts = tmp_path / "report.html", [], []

    def show(report, **options):
        path.write_text(reports.render(report, "html"), encoding="utf-8")
        contexts.append(browser.new_context(offline=True, **options))
        page = contexts[-1].new_page()
        page.on("request", lambda request: events.append(request.url))
        page.on("console", lambda message: events.append(message.text))
        page.goto(path.as_uri())
        return page

    yield show
    for context in contexts:
        context.close()
    assert {event for event in events if not event.startswith("data:")} == {path.as_uri()}


def texts(place, selector):
    return [" ".join(text.split()) for text in place.locator(selector).all_text_contents()]


def test_the_same_mistake_is_grouped_whatever_the_code(report):
    groups = [
        (each.example.name, [report.submissions[place[0]].name for place in each.places])
        for each in overview.shared_mistakes(report)
    ]
    assert groups == [
        ("union", ["adds", "unpacks", "loops"]),
        ("cardinal", ["len_at_top", "len_lower"]),
    ]
    assert overview.shared_mistakes(report.for_students()) == []


def test_the_distribution_leaves_out_the_absent_and_counts_each_mark_once():
    def row(score, file="a.py"):
        question = QuestionResult("1", "f", "wrong", score, 10)
        return SubmissionResult("", (SheetResult("s", (question,), file),))

    rows = (row(0), row(2.9), row(3), row(10), row(0, file=""))
    found = overview.distribution(Report(rows, 0, "", "process", scale=20))
    assert [count for _low, _high, count in found.bands] == [1, 0, 1, 1, 0, 0, 0, 0, 0, 1]
    assert (found.mean, found.median) == (7.95, 5.9)
    assert overview.distribution(Report(rows[-1:], 0, "", "process")) is None


def test_a_class_that_handed_in_nothing_has_a_page(grader):
    for sheet_ids in ([], ["dm"]):
        page = reports.render(graded(grader, {"first": {}, "second": {}}, sheet_ids), "html")
        assert re.findall(r"<header><h3>(\w+)", page) == ["first", "second"]


def test_without_the_drawing_extra_there_is_still_a_picture(report, monkeypatch):
    assert '<figure>\n  <div class="picture' in reports.render(report, "html")
    monkeypatch.setattr("grader.automata.pictures.graphviz.has_graphviz", lambda: False)
    page = reports.render(report, "html")
    assert '<figure>\n  <div class="picture' in page and "rejects &#39;ab&#39;" in page


@pytest.mark.slow
def test_a_teacher_goes_from_a_shared_mistake_to_a_students_code(show, report):
    from playwright.sync_api import expect

    page = show(report)
    assert texts(page, ".mistake summary") == [
        "3 students dm 7 union state 1 appears twice union([0, 1], [1, 2])",
        "2 students dm 3.1 cardinal line … uses `len`, which this question forbids",
    ]
    page.get_by_text("3 students").click()
    page.locator(".names").get_by_text("loops").click()
    assert page.locator(":target .code").text_content() == FILES["loops"]
    expect(page.locator(":target .code")).to_be_in_viewport()

    rate = page.locator(".rates tr", has=page.get_by_text("union", exact=True))
    assert texts(rate, "td") == ["7", "union", "14%", "", "1", "4", "2"]
    assert texts(page, ".histogram b") == ["6", *"00000000", "1"]

    page.locator(".grid tr", has_text="swaps").locator(".wrong a").click()
    assert texts(page, ":target figcaption code") == ["ab"]
    size = page.locator(":target .picture").bounding_box()
    assert size["width"] > 200 and size["height"] > 30  # an image that fails to load has no size


@pytest.mark.slow
def test_the_grid_shows_every_result_and_each_link_leads_somewhere(show, grader):
    report = graded(grader, varied_class(["dm"], 4, seed=0), ["dm"])
    page = show(report)
    cells = "rows => rows.map(row => [...row.querySelectorAll('td:not(.n)')].map(c => c.className))"
    assert page.locator(".grid tbody tr").evaluate_all(cells) == [
        [overview.status(question) for question in row.sheets[0].questions]
        for row in report.submissions
    ]
    broken = "links => links.map(a => a.hash).filter(hash => !document.querySelector(hash))"
    assert page.locator("a").evaluate_all(broken) == []


@pytest.mark.slow
@pytest.mark.parametrize("count", [1, 2], ids=["feedback", "class"])
def test_a_students_text_stays_text(show, grader, count):
    code = f"def union(e1, e2):\n    print(x := {MARKUP!r})\n    raise ValueError(x)"
    files = {"dm": f"{code}\npreuve_10_2_1 = {MARKUP!r}"}
    report = graded(grader, {MARKUP: files}, ["dm"])
    (row,) = report.submissions
    sheet = replace(row.sheets[0], file=MARKUP, warnings=(MARKUP,))
    row = replace(row, sheets=(sheet,), notes=(MARKUP,))
    # Without the page's own policy, which would hide a fault in the escaping.
    page = show(replace(report, submissions=(row,) * count), bypass_csp=True)
    assert page.locator("img, script").count() == 0 and page.evaluate("window.hit") is None
    for selector in ("h1, header h3", ".remark", "article pre", ".prose"):
        assert any(MARKUP in text for text in texts(page, selector)), selector
    assert page.locator("article .code").first.text_content() == code


@pytest.mark.slow
def test_a_feedback_page_fits_a_phone_and_hides_the_right_answers(show, grader):
    text = "def egalite(a, b):\n    return sorted(a) == sorted(b)\ncomplexite_egalite = 'O(1)'"
    report = graded(grader, {"guesses": {"dm": text}}, ["dm"])
    assert "O(n log n)" in reports.render(report, "html")
    page = show(report.for_students(), viewport={"width": 400, "height": 700})
    assert "is not the right one" in page.content() and "O(n log n)" not in page.content()
    assert page.evaluate("document.documentElement.scrollWidth") == 400
