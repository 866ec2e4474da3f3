"""The right student gets the right mark, out of the right maximum; or the teacher is told."""

import json

import pytest
from handed_in import COURSE, DM, LAB, STUB, find, find_in_course, functions, used, write
from handed_in import zipped as zip_of
from support import ROOT, open_grader, run_grade
from tiny_course import answers, write_course

from grader.course.translation import translated_stub
from grader.reports import FORMATS
from grader.submissions import find_submissions
from grader.submissions.sheets_set import flagged_if_empty, partly_done, sheets_set

KNOWN = ["dm", "weis_leroy"]
NEWER = DM + "# corrected\n"


def kinds(row):
    inner = [item for source in row.sources.values() for item in source.attention]
    return [item.kind for item in (*row.attention, *inner)]


@pytest.fixture
def rows(tmp_path):
    """The rows for one path or more, each given as its files."""
    return lambda *paths: find(
        *(write(tmp_path / name, files) for name, files in zip(("class", "late"), paths))  # noqa: B905
    )


@pytest.mark.parametrize("lang", ["en", "fr"])
@pytest.mark.parametrize("sheet_id", COURSE)
def test_an_untouched_stub_is_no_work_however_it_was_saved(tmp_path, sheet_id, lang):
    text = translated_stub(COURSE[sheet_id], lang)
    for data in (
        text.encode("utf-16"),
        text.replace("\n", " \r\n").replace("    ", "\t").encode("cp1252", "replace"),
        ("# My name\n" + text.replace("\n\n", "\n").rstrip()).encode("utf-8-sig"),
    ):
        [row] = find_in_course(write(tmp_path, {f"{sheet_id}.py": data}))
        assert (list(row.sources), row.worked_on, kinds(row)) == ([sheet_id], [], [])


def test_stubs_count_only_when_nobody_did_anything(rows):
    blank = "def thompson(x):\n    raise NotImplementedError\n"
    found = rows({"a/exercises/dm.py": DM, "a/exercises/weis_leroy.py": blank, "b/dm.py": STUB})
    assert sheets_set(found, KNOWN) == sheets_set(found[1:], KNOWN) == ["dm"]
    assert partly_done(found, KNOWN, ["dm"], len) == ()
    assert [kinds(flagged_if_empty(row, ["dm"])) for row in found] == [[], ["no-work"]]


@pytest.mark.parametrize(
    ("size", "graded", "told"),
    [
        (3, KNOWN, "the maximum is 12 for everyone, not 2. 0 on it for: s1, s2"),
        (4, ["dm"], "the maximum is 2, not 12. Not graded for: s0"),
    ],
)
def test_a_sheet_that_only_some_did(rows, size, graded, told):
    found = rows({f"s{n}/dm.py": DM for n in range(size)} | {"s0/weis_leroy.py": LAB})
    assert sheets_set(found, KNOWN) == graded
    [item] = partly_done(found, KNOWN, graded, len)
    assert item.assumed.startswith(f"only 1 of {size}") and item.assumed.endswith(told)
    assert "--sheet dm --sheet weis_leroy" in item.fix


@pytest.mark.parametrize(
    ("later", "earlier"),
    [
        *((f"dm{mark}.py", "dm.py") for mark in ("_v2", "V2", " (1)", "-1", "2", " version 2")),
        *((f"dm{mark}.py", "dm.py") for mark in ("_final", "Final", "_corrigé", "-new", "_bis")),
        *(("dm.py", f"dm{mark}.py") for mark in ("_old", ".bak", "_ancien", "_v1", " - Copie")),
        ("dm_v10.py", "dm_v9.py"),
        ("dm_v2.1.py", "dm_v2.py"),
        ("dm (10).py", "dm (9).py"),
        ("dm_final2.py", "dm_final.py"),
        ("dm_final.py", "dm_v3.py"),
        ("dm.py", "old/dm_v2.py"),
        ("v2/dm.py", "dm.py"),
        ("version finale/dm.py", "ancienne version/dm.py"),
        ("dm_s01_v2.py", "dm_s01.py"),
    ],
)
def test_a_later_copy_wins(rows, later, earlier):
    [row] = rows({later: NEWER, earlier: DM})
    assert used(row) == {"dm": later}
    assert [rival.file for rival in row.sources["dm"].rivals] == [earlier]


@pytest.mark.parametrize(
    ("name", "text"), [("dm_v2.py", STUB), ("tools_v2.py", functions("union"))]
)
def test_a_stub_or_a_scrap_is_no_later_copy(rows, name, text):
    [row] = rows({"dm.py": DM + functions("semi"), name: text})
    assert used(row) == {"dm": "dm.py"}


@pytest.mark.parametrize(
    "pattern", ["{0}_{1}.py", "{1}-{0}.py", "{1} {0} final.py", "TP2_{0}_{1}.py"]
)
@pytest.mark.parametrize("is_listed", [False, True])
def test_a_flat_folder_has_a_row_for_each_student(tmp_path, pattern, is_listed):
    work = {"dm": DM, "weis_leroy": LAB}
    files = {pattern.format(s, who): work[s] for s in work for who in ("Léa B", "s01", "s02")}
    root = write(tmp_path, files)
    found = find(*sorted(root.iterdir())) if is_listed else find(root)
    assert [(row.name, row.worked_on, kinds(row)) for row in found] == [
        (name, KNOWN, []) for name in ("Léa B", "s01", "s02")
    ]


def moodle(name, number):
    return f"{name}_{number}_assignsubmission_file"


@pytest.mark.parametrize(
    ("first", "again"),
    [
        (moodle("S01", 1) + "/", moodle("S01", 1) + "/"),
        (moodle("S01", 1) + "/", "s01/"),
        ("s01_1_100_", "s01_1_200_"),
        ("s01/", "s01/"),
        ("s01/", "s01_"),
        ("s01_", "s01_"),
    ],
)
def test_the_later_path_wins_for_the_sheets_that_it_holds(rows, first, again):
    other = first.replace("1", "2")
    files = {f"{first}dm.py": DM, f"{first}weis_leroy.py": LAB, f"{other}dm.py": DM}
    row, untouched = rows(files, {f"{again}dm.py": NEWER})
    assert (row.name.lower(), row.worked_on) == ("s01", KNOWN)
    assert row.id == ("1" if "_1_" in first else "")
    assert [each.text for each in (row.sources["dm"], *row.sources["dm"].rivals)] == [NEWER, DM]
    assert (kinds(row), kinds(untouched)) == (["same-student"], [])


def test_paths_listed_by_the_shell_and_downloads_in_one_folder(tmp_path):
    write(tmp_path, {"a/x/dm.py": DM, "a/y/dm.py": DM, "b/x/dm.py": NEWER, "b/z/dm.py": DM})
    found = find(*sorted(tmp_path.glob("*/*")))
    assert [(row.name, kinds(row)) for row in found] == [
        ("x", ["same-student"]),
        ("y", []),
        ("z", []),
    ]
    assert len(find(tmp_path / "a/x", tmp_path / "b/x")) == 2
    file = moodle("X", 1) + "/dm.py"
    [row] = find(write(tmp_path / "c", {"1.zip": zip_of({file: DM}), f"2/{file}": NEWER}))
    assert row.sources["dm"].text == NEWER


def test_a_late_stub_replaces_nothing(rows):
    found = rows({"a/dm.py": DM, "b/dm.py": DM}, {"a/dm.py": STUB})
    assert found[0].sources["dm"].text == DM


def test_late_work_that_cannot_be_read_is_flagged(rows):
    found = rows({"a/dm.py": DM, "b/dm.py": DM}, {"a/dm.pdf": "%PDF-1.4"})
    assert kinds(found[0]) == ["unread-file", "same-student"]


@pytest.mark.parametrize("name", ["L'Élève", "l\u2019eleve"])
def test_late_work_has_the_apostrophe_that_moodle_drops(rows, name):
    (row,) = rows({moodle("LÉlève", 1) + "/dm.py": DM}, {f"{name}/dm.py": NEWER})
    assert (row.id, row.sources["dm"].text) == ("1", NEWER)


def test_namesakes_with_two_ids_stay_apart(rows):
    found = rows({moodle("X", 1) + "/dm.py": DM}, {moodle("X", 2) + "/dm.py": DM})
    assert [(row.id, kinds(row)) for row in found] == [("1", []), ("2", ["same-name"])]


@pytest.mark.parametrize(
    ("files", "wanted"),
    [
        ({"dm.py": DM, "sujet.pdf": "", "test_dm.py": "import dm", "README.md": "x"}, []),
        ({"dm": DM}, []),
        ({"dm.py": DM, "exercises/dm.py": NEWER}, []),
        ({"dm.py": DM, "preuves.pdf": ""}, ["unread-file"]),
        ({"dm.py": DM, "IMG_1.jpg": "x"}, ["unread-file"]),
        ({"dm.py": DM, "dm_v2.zip": "cut short"}, ["unread-file"]),
        ({"dm.py": DM, "suite.py": functions("unoin")}, ["unread-file"]),
        ({"dm.py": LAB}, ["which-sheet"]),
        ({"x.py": functions("shared")}, ["which-sheet"]),
        ({"dm.py": DM, "other.py": DM}, ["one-or-class"]),
        ({"part1.py": DM, "part2.py": functions("semi")}, ["one-or-class"]),
        ({"a.py": DM, "b.py": DM, "dm.py": DM}, ["one-or-class"]),
        ({"g/a/dm.py": DM, "g/b/dm.py": DM, "c/dm.py": DM}, ["one-or-class"]),
        ({"a.py": DM, "a (1).py": NEWER, "b.py": DM}, ["same-student"]),
        ({"dm_A.py": DM, "dm_A_Nouveau.py": DM, "dm_B.py": DM}, ["same-student"]),
    ],
)
def test_each_guess_is_flagged(rows, files, wanted):
    assert [kind for row in rows(files) for kind in kinds(row)] == wanted


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    return write_course(tmp_path_factory.mktemp("course"))


@pytest.fixture
def marked(course, tmp_path):
    def mark(files):
        names = {"tiny": ["mirror", "double", "shout"]}
        [row] = find_submissions([write(tmp_path, files)], names, 5000)
        with open_grader(course=course) as grader:
            return grader.grade(row, ["tiny"]).sheets[0]

    return mark


def test_copies_that_earn_different_marks_are_flagged_with_both(marked):
    assert marked({"tiny.py": answers(), "tiny_v2.py": answers("# tidied")}).attention == ()
    sheet = marked({"tiny_v3.py": answers(double="return x")})
    [item] = sheet.attention
    assert sheet.score == 2
    assert item.assumed.startswith("graded tiny_v3.py, which gets 2/3; tiny_v2.py would get 3/3")


@pytest.mark.parametrize(
    ("top", "body"),
    [
        ("from tools import twice, other", "return twice(x)"),
        ("from tools import twice as t", "return t(x)"),
        ("from tools import *", "return twice(x)"),
        ("import tools", "return tools.twice(x)"),
        ("from . import tools as t", "return t.twice(x)"),
        ("", "from tools import twice\nreturn twice(x)"),
    ],
)
def test_an_import_of_a_second_file_is_named(marked, top, body):
    tools = functions("twice", "other")
    sheet = marked({"tiny.py": answers(top, double=body), "tools.py": tools})
    double = sheet.questions[1]
    assert double.student_feedback == "only one file is read: copy `twice` into tiny.py"
    assert (sheet.score, [item.kind for item in double.attention]) == (2, ["second-file"])
    assert "No module" not in str(sheet.warnings)


@pytest.mark.sampled(2)
@pytest.mark.parametrize(("lang", "feedback"), [("en", "pages"), ("fr", "pages.zip")])
def test_a_second_run_ignores_what_the_first_wrote(course, tmp_path, lang, feedback):
    worksheet = "Identifier,Full name,Grade,Maximum Grade\nParticipant 1,a,,20\n"
    files = {f"{moodle(name, n)}/tiny.py": answers() for n, name in enumerate("ab", 1)}
    write(tmp_path, files | {"grades.csv": worksheet, "redirected.txt": "", "marks.xlsx": "PK"})
    flags = ["--proofs", "m.csv", "--worksheet", "grades.csv", "--feedback", feedback]
    for name, ending in FORMATS.items():
        if name != "gradescope":
            flags += ["--format", name, "--output", f"out/{name}{ending}"]
    first = run_grade(".", "--course", course, "--lang", lang, *flags, "--output=r", cwd=tmp_path)
    assert first.returncode == 0, first.stderr
    for paths in ([tmp_path], sorted(tmp_path.iterdir())):
        found = find_submissions(paths, {"tiny": ["mirror"]}, 5000)
        assert [(row.name, row.notes) for row in found] == [("a", ()), ("b", ())]


def test_a_kit_is_marked_on_the_sheet_that_was_done(tmp_path):
    paths = [*ROOT.glob("exercises/*.*"), *ROOT.glob("exercises/checks/*.py")]
    files = {path.relative_to(ROOT).as_posix(): path.read_bytes() for path in paths}
    write(tmp_path, files | {"exercises/dm.py": (ROOT / "solutions/dm.py").read_bytes()})
    [row] = json.loads(run_grade(tmp_path, "--format=json").stdout)["submissions"]
    assert (row["score"], row["max_score"], row["notes"]) == (44, 44, [])


@pytest.mark.parametrize(
    "files",
    [
        {"ana/dm.py": DM, "bob/dm.py": DM, "retard/bob/dm.py": NEWER},
        {"ana/dm.py": DM, "bob/dm.py": DM, "Late work/ana/dm.py": DM, "Late work/bob.py": NEWER},
        {"dm_ana.py": DM, "dm_bob.py": DM, "late/dm_bob.py": NEWER},
        {"dm_ana.py": DM, "dm_bob.py": DM, "dm_bob_retard.py": NEWER},
        {"class/ana/dm.py": DM, "class/bob/dm.py": DM, "en retard/bob/dm.py": NEWER},
        {"z.zip": zip_of({f"{moodle(n, i)}/dm.py": DM for i, n in enumerate(["ana", "bob"])})}
        | {"retard/bob/dm.py": NEWER},
        {"a.zip": zip_of({f"{moodle(n, i)}/dm.py": DM for i, n in enumerate(["ana", "bob"])})}
        | {"a (1).zip": zip_of({f"{moodle('bob', 1)}/dm.py": NEWER})},
    ],
)
def test_late_work_inside_the_class_joins_its_student(rows, files):
    _ana, bob = rows(files)
    assert (bob.name[-3:], bob.sources["dm"].text, kinds(bob)) == ("bob", NEWER, ["same-student"])


def test_a_late_folder_is_no_student(rows):
    found = rows({"ana/dm.py": DM, "retard/cy/dm.py": DM, "~$marks.csv": "x"})
    assert [(row.name, kinds(row)) for row in found] == [("ana", []), ("cy", [])]


@pytest.mark.parametrize(
    ("first", "late", "wanted"),
    [
        (["bob/", "mail/bob/"], [], ["same-name"]),
        (["bob_", "mail/bob_"], [], ["same-name"]),
        (["bob_", "bob2_"], [], ["same-name"]),
        (["Dupont Lea/"], ["Lea Dupont/"], ["same-name"]),
        ([moodle("Jean Le Bœuf", 1) + "/"], ["dm_Leboeuf/"], ["same-name"]),
        ([moodle("Éloïse DArcy", 1) + "/"], ["Eloise D Arcy/"], ["same-student"]),
        (["martin/", "martin dupont/", "s1/", "s10/", "eleve_1/", "eleve_2/code/"], [], []),
        ([moodle("Lea Dupont", 1) + "/", moodle("Dupont Lea", 2) + "/"], [], []),
    ],
)
def test_close_names_are_flagged(rows, first, late, wanted):
    paths = [[*first, "zoe/"], [*late, "yan/"]]
    found = rows(*({f"{start}dm.py": DM for start in starts} for starts in paths))
    assert [kind for row in found for kind in kinds(row)] == wanted


@pytest.mark.parametrize("copy", ["dm_bob_v2.py", "dm_bob (1).py", "dm_bob_old.py", "dm_bob.pdf"])
def test_a_copy_renames_no_row(rows, copy):
    found = rows({"dm_ana.py": DM, "dm_bob.py": DM, copy: NEWER})
    assert [row.name for row in found] == ["dm_ana", "dm_bob"]
