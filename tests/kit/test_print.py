"""`grade print`, and the statements that it is made of."""

import re
import shutil
from dataclasses import replace
from html import unescape

import pytest
from support import ROOT, run_grade
from tiny_course import answers, write, write_course

from grader.automata.subject import AUTOMATA
from grader.cli import main
from grader.course import read_sheets, sheet_ids
from grader.course.model_answers import english_comments, model_answers
from grader.course.prose import paragraphs
from grader.course.translation import translated_stub, translator
from grader.kit.statement.blocks import read_blocks
from grader.kit.statement.fragments import statement

STUB = '''"""Tiny <script>alert(1)</script> $title {0}."""

# Figure 2 is a loop.
#
#     ---> 0 --a--> 0

# Question 1. A comment that stands apart.

def mirror(x):
    """Turn <b>x</b> round.

    word   | mirror
    ab     | ba
    """
    raise NotImplementedError


@staticmethod
def given(x):  # </pre>
    return x


def double(x):
    """Question 2. Finish this."""
    y = x
    raise NotImplementedError


def shout(x): raise NotImplementedError
# The end.
'''


@pytest.fixture
def course(tmp_path):
    folder = write_course(tmp_path / "course")
    write(folder / "exercises/tiny.py", STUB)
    with (folder / "exercises/tiny.yaml").open("a") as file:
        file.write('figures: {figure2: "0 -a-> 0", unnamed: "0 -b-> 1"}\n')
    return folder


def printed(folder, *flags):
    output = folder / "sheet.html"
    assert main(["print", "--output", str(output), *map(str, flags)]) == 0
    return output.read_text(encoding="utf-8")


def text_of(html):
    return unescape(re.sub(r"<[^>]*>", "", html))


def letters(text):
    return "".join(re.findall(r"[^\W\d]", re.sub(r"^Question \S+", "", text)))


@pytest.mark.sampled(5)
@pytest.mark.parametrize("lang", ["en", "fr"])
@pytest.mark.parametrize("sheet_id", sheet_ids(ROOT))
def test_the_sheet_has_the_whole_statement_and_needs_no_solutions(tmp_path, sheet_id, lang):
    shutil.copytree(ROOT / "exercises", tmp_path / "exercises")
    flags = ("--sheet", sheet_id, "--lang", lang)
    page = printed(tmp_path, "--course", tmp_path, *flags)
    assert page == printed(tmp_path, "--course", ROOT, *flags)
    (sheet,) = read_sheets(ROOT, AUTOMATA, [sheet_id])
    assert re.findall(r"<h3>Question (\S+)", page) == [each.id for each in sheet.questions]
    assert page.count("<figcaption>") == len(sheet.figures)
    shown = letters(text_of(page))
    for paragraph in paragraphs(translated_stub(sheet, lang))[1:]:
        assert "-->" in paragraph or letters(paragraph) in shown
    assert "--&gt;" not in re.sub(r'aria-label="[^"]*"', "", page)
    assert not re.search(r"<script|<link|src=|url\(", page)


@pytest.mark.slow
@pytest.mark.parametrize("lang", ["en", "fr"])
@pytest.mark.parametrize("sheet_id", sheet_ids(ROOT))
def test_the_corrected_sheet_has_every_answer_in_the_language(tmp_path, sheet_id, lang):
    page = printed(tmp_path, "--course", ROOT, "--sheet", sheet_id, "--lang", lang, "--solutions")
    (sheet,) = read_sheets(ROOT, AUTOMATA, [sheet_id])
    assert page.count('class="solution"') == len(sheet.questions)
    proofs = [each[lang] for each in model_answers(sheet).values()]
    comments = map(translator(sheet, "solutions", lang), english_comments(sheet))
    shown = letters(text_of(page))
    assert [text for text in (*proofs, *comments) if letters(text) not in shown] == []
    if sheet_id == "dm":
        assert "<svg" in page.split('id="dm-14.3"')[1].split("</section>")[0]


def test_any_stub_is_printed_and_its_text_stays_text(course):
    page = printed(course, "--course", course)
    assert not re.search(r"<script|<b>x", page)
    text = text_of(page)
    for kept in (
        "<script>alert(1)</script> $title {0}",
        "word   | mirror\nab     | ba",
        "The end.",
    ):
        assert kept in text
    assert "@staticmethod\ndef given(x):  # </pre>\n    return x" in text
    assert "def double(x):\n    y = x" in text
    assert ">>> double(2)\n4" in text
    assert re.findall("<figcaption>(.*?)<", page) == ["unnamed", "Figure 2"]
    assert page.count("<svg") == 2


def test_only_what_the_sheet_holds_is_printed(course):
    (sheet,) = read_sheets(course, AUTOMATA)
    first = replace(sheet.questions[0], points=7)
    fragments = statement(replace(sheet, title="Week 1", questions=[first]))
    (asked,) = (text_of(each.html) for each in fragments if each.question is first)
    assert "Question 1 7 points" in asked and "A comment that stands apart." in asked
    text = text_of("".join(each.html for each in fragments))
    assert "Week 1" in text and "def given" in text
    assert "double" not in text and "shout" not in text


def test_a_helper_comes_once_with_the_first_answer_that_needs_it(course):
    helpers = "def same(x):\n    return x\ndef unused():\n    pass\n"
    reference = answers(helpers, double="return 2 * same(x)", shout="return same(x).upper()")
    write(course / "solutions/tiny.py", reference)
    page = printed(course, "--course", course, "--solutions", "--isolation", "process")
    questions = map(text_of, page.split("<h3>")[1:])
    assert [each.count("def same") for each in questions] == [0, 1, 0]
    assert "unused" not in page


@pytest.mark.parametrize(
    ("reference", "error"),
    [(None, "--solutions needs"), ("def (", "tiny.py:1"), ("x = 1", "does not define `mirror`")],
)
def test_a_bad_reference_is_named(course, capsys, reference, error):
    path, output = course / "solutions/tiny.py", course / "sheet.html"
    path.unlink()
    if reference:
        write(path, reference)
    flags = ["--course", str(course), "--output", str(output), "--isolation", "process"]
    assert main(["print", "--solutions", *flags]) == 2
    assert error in capsys.readouterr().err
    assert not output.exists()


@pytest.mark.parametrize("name", ["notes.html", "sheet.pdf"])
def test_a_user_s_file_is_never_replaced(course, capsys, name):
    path = write(course / name, "mine")
    assert main(["print", "--course", str(course), "--output", str(path)]) == 2
    assert "name" in capsys.readouterr().err
    assert path.read_text() == "mine"


@pytest.mark.parametrize(
    ("text", "kinds"),
    [
        ("One line\nand the next.", "paragraph"),
        ("It is n\n- 1 at most.", "paragraph"),
        (
            "Words\n    Some prose.\n\n    More prose.\n\nBack.",
            "heading paragraph paragraph paragraph",
        ),
        ("Do this:\n    - one\n      goes on;\n    - two.", "paragraph item item"),
        ("Steps:\n1. one\n2. two", "paragraph item item"),
        ("Define:\n\n    f(0) = 1\n    f(1) = 2", "paragraph aligned"),
        ("Give it.\nExample: 3\n>>> f(1)\n2", "paragraph paragraph session"),
        ("So:\n\n    p --a--> q", "paragraph diagram"),
    ],
)
def test_blocks_are_found_by_their_layout(text, kinds):
    assert [block.kind for block in read_blocks(text)] == kinds.split()


@pytest.mark.slow
def test_a_solution_shows_the_paper_answer_that_it_is_made_of(tmp_path):
    week, page = tmp_path / "week.yaml", tmp_path / "corrected.html"
    week.write_text("format: 1\nlang: fr\nsheets: {langages: {questions: 22, points: {22: 1.5}}}")
    assert run_grade("print", "--assignment", week, "--solutions", "--output", page).returncode == 0
    text = re.sub(r"<[^>]*>", "", page.read_text(encoding="utf-8"))
    assert "afn_blocs = Afn(" in text and "afd_sans_bb = " not in text
    assert "1,5 point" in text and "1,5 points" not in text
