"""The French is complete and up to date, and changes nothing but the words."""

import json
import re
from collections import Counter
from string import Formatter

import polib
import pytest
from support import ROOT, run_grade, stub
from translations import ENGINE, catalogues

from grader import i18n
from grader.automata.subject import AUTOMATA
from grader.course import read_sheets, sheet_ids
from grader.course.prose import code_of, paragraphs
from grader.course.translation import words
from grader.judge.results import QuestionResult, Report, SheetResult, SubmissionResult
from grader.reports import render

SHEETS = sheet_ids(ROOT)
# Words that no French sentence and no name of the course holds.
ENGLISH = re.compile(r"\b(the|is|are|was|it|of|to|should|your?|this|that|and|with|line)\b", re.I)
CODE = re.compile(r"`[^`]*`|\{\w+\}")
MISTAKES = """
expression_figure1 = "a(b"
complexite_cardinal = "vite"
input()
def cardinal(e):
    return len(e)
def appartient(q, e):
    print(q)
def ajout(q, e):
    e.append(q)
    return e
def egalite(e1, e2)
    return True
def union(e1, e2):
    return e1 + e2
def intersection(e1, e2):
    return intersection(e1, e2)
"""


def english_in(text):
    return [line for line in text.split("\n") if ENGLISH.search(CODE.sub("", line))]


def placeholders(text):
    return Counter(field[1:] for field in Formatter().parse(text) if field[1] is not None)


def faults(path, texts, is_engine):
    """A sheet's texts are found however they are wrapped, and their braces are sets."""
    key = str if is_engine else words
    entries = polib.pofile(path.read_text(encoding="utf-8-sig"))
    listed, wanted = Counter(key(entry.msgid) for entry in entries), set(map(key, texts))
    found = [("missing", text) for text in wanted - set(listed)]
    found += [("stale", text) for text in set(listed) - wanted]
    found += [("repeated", text) for text in listed if listed[text] > 1]
    for entry in entries:
        if not entry.translated() or not entry.msgstr.strip():
            found.append(("fuzzy" if entry.fuzzy else "missing", entry.msgid))
        elif is_engine and placeholders(entry.msgid) != placeholders(entry.msgstr):
            found.append(("placeholders", entry.msgid))
        elif english_in(entry.msgstr):
            found.append(("English", entry.msgid))
    return found


@pytest.mark.parametrize("part", [ENGINE, *SHEETS])
def test_every_text_is_translated(part):
    for path, texts in catalogues(part, "fr").items():
        assert texts
        advice = f"run `python tests/translations.py`, then mend {path}"
        assert faults(path, texts, part == ENGINE) == [], advice


@pytest.mark.parametrize(
    ("catalogue", "fault"),
    [
        ("", "missing"),
        ('{entry} ""', "missing"),
        ('#~ msgid "line {{n:g}}"\n#~ msgstr "ligne {{n:g}}"', "missing"),
        ('#, fuzzy\n{entry} "ligne {{n:g}}"', "fuzzy"),
        ('{entry} "ligne {{n:g}}"\n\nmsgid "gone"\nmsgstr "parti"', "stale"),
        ('{entry} "ligne {{n:g}}"\n\n{entry} "rang {{n:g}}"', "repeated"),
        ('{entry} "ligne"', "placeholders"),
        ('{entry} "ligne {{m:g}}"', "placeholders"),
        ('{entry} "ligne {{n}}"', "placeholders"),
        ('{entry} "line {{n:g}}"', "English"),
    ],
)
def test_each_kind_of_fault_is_found(tmp_path, catalogue, fault):
    path = tmp_path / "fr.po"
    path.write_text(catalogue.format(entry='msgid "line {n:g}"\nmsgstr'), encoding="utf-8")
    assert [kind for kind, _text in faults(path, ["line {n:g}"], is_engine=True)] == [fault]


@pytest.fixture(scope="module")
def kit(tmp_path_factory):
    folder = tmp_path_factory.mktemp("french") / "kit"
    assert run_grade("handout", folder, "--lang", "fr").returncode == 0
    return folder


@pytest.fixture(scope="module")
def work(tmp_path_factory):
    """A French kit, with a mistake of each kind."""
    folder = tmp_path_factory.mktemp("french") / "kit"
    assert run_grade("handout", folder, "--lang", "fr", "--sheet", "dm").returncode == 0
    with (folder / "exercises" / "dm.py").open("a", encoding="utf-8") as file:
        file.write(MISTAKES)
    return folder


@pytest.mark.parametrize("sheet_id", SHEETS)
def test_a_french_stub_has_the_same_code_examples_and_numbers(kit, sheet_id):
    def fixed_parts(text):
        examples = re.findall(r"(?m)^ *(?:>>>|OCaml:).*(?:\n *[^\s\"].*)*", text)
        return code_of(text), examples, re.findall(r'(?:"""|# )Question (\S+)', text)

    french = (kit / "exercises" / f"{sheet_id}.py").read_text(encoding="utf-8")
    french = french.rpartition('\n\nif __name__ == "__main__":')[0]  # it names the file to run
    assert all(fixed_parts(french))
    assert fixed_parts(french) == fixed_parts(stub(sheet_id))
    assert english_in("\n".join(map(words, paragraphs(french)))) == []


def test_the_readme_is_french(kit):
    assert english_in((kit / "README.md").read_text(encoding="utf-8")) == []


@pytest.mark.sampled(6)
@pytest.mark.parametrize(
    ("command", "french"),
    [
        ("check", "À corriger aussi"),
        ("check union", "dm 7 union : faux"),
        ("check unoin", "vouliez-vous écrire `union`"),
        ("hint union", "Indication 1 sur"),
        ("draw", "Tapez"),
        ("draw figure1 --output figure.dot", "* acceptant"),
    ],
)
def test_a_french_kit_speaks_french(work, command, french):
    done = run_grade(*command.split(), cwd=work)
    assert french in done.stdout + done.stderr
    assert english_in(done.stdout + done.stderr) == []


def test_a_french_kit_speaks_english_on_demand(work):
    (sheet,) = read_sheets(ROOT, AUTOMATA, ["dm"])
    hint = next(question for question in sheet.questions if question.name == "ajout").hints[0]
    assert words(hint) in words(run_grade("hint", "ajout", "--lang", "en", cwd=work).stdout)


def split_json(text):
    """The report without its prose, and the prose."""
    prose = []

    def without_prose(fields):
        is_group = "verdict" in fields
        texts_in = ("feedback", "warnings", "notes", "assumed", "fix")
        for name in {*texts_in, *["name"] * is_group} & set(fields):
            texts = fields[name] if isinstance(fields[name], list) else [fields[name]]
            prose.extend(texts)
            fields[name] = list(map(bool, texts))
        return fields

    return json.loads(text, object_hook=without_prose), "\n".join(prose)


@pytest.mark.slow
@pytest.mark.parametrize("audience", ["teacher", "student"])
def test_only_the_prose_of_a_report_depends_on_the_language(work, audience):
    flags = ["--format", "json", "--scale", "20", "--audience", audience, "--jobs", "1"]
    students = [work, ROOT / "tests" / "sample_class" / "keeps_duplicates"]
    (english, in_english), (french, in_french) = (
        split_json(run_grade(*students, *flags, "--lang", lang).stdout) for lang in ("en", "fr")
    )
    assert french == english
    statuses = {q["status"] for row in french["submissions"] for q in row["sheets"][0]["questions"]}
    assert statuses == {"passed", "wrong", "error", "limit", "forbidden", "todo", "manual"}
    assert english_in(in_english)
    quoted_code = re.compile(r"(?m)^  ligne \d+ .*")
    assert english_in(quoted_code.sub("", in_french)) == []


def report_of(students):
    question = QuestionResult(id="1", name="preuve", status="wrong", score=2.5, max_score=3)
    sheets = (SheetResult("dm", (question,), file="dm.py"),)
    rows = tuple(SubmissionResult(f"copie_{n}", sheets) for n in range(students))
    return Report(rows, 0, "0", "process", 20)


@pytest.mark.parametrize("students", [1, 2])
@pytest.mark.parametrize("name", ["table", "markdown", "html"])
@pytest.mark.parametrize(("lang", "numbers"), [("en", {"2.5", "16.67"}), ("fr", {"2,5", "16,67"})])
def test_marks_have_the_decimal_sign_of_the_language(monkeypatch, lang, numbers, name, students):
    monkeypatch.setattr(i18n, "_language", lang)
    text = re.sub(r"(?s)<style>.*?</style>|<[^>]*>", " ", render(report_of(students), name))
    assert set(re.findall(r"\b(?:2[.,]5|16[.,]67)\b", text)) == numbers
    assert lang == "en" or english_in(text) == []


@pytest.mark.parametrize("name", ["json", "junit", "gradescope"])
def test_numbers_for_programs_keep_their_decimal_point(monkeypatch, name):
    monkeypatch.setattr(i18n, "_language", "fr")
    assert set(re.findall(r'"score"(?:: | value=")([\d.]+)', render(report_of(1), name))) == {"2.5"}
