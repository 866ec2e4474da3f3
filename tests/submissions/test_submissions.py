"""Finding submissions: sheets, candidates, classes, platforms and archives."""

import json
import os
import stat
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from handed_in import (
    COURSE,
    DM,
    FILE_SIZE,
    LAB,
    STUB,
    find,
    find_in_course,
    functions,
    used,
    write,
    zipped,
)
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from grader.course import read_text
from grader.errors import UsageError
from grader.source import Program
from grader.submissions import archive

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs links, pipes and raw names")


@pytest.fixture
def from_zip(tmp_path):
    return lambda data: find(write(tmp_path, {"given.zip": data}) / "given.zip")


@pytest.fixture(params=["folder", "zip"])
def rows(request, tmp_path, from_zip):
    """The rows for some files: a folder and a zip follow the same rules."""
    if request.param == "zip":
        return lambda files: from_zip(zipped(files))
    return lambda files: find(write(tmp_path / "given", files))


@pytest.mark.parametrize(
    ("name", "text", "sheets"),
    [
        ("DM5_groupe3.py", DM, ["dm"]),
        ("dm.py.txt", DM, ["dm"]),
        ("dm.py", LAB, ["weis_leroy"]),
        ("x.py", "def union(a, b)\n  return (", ["dm"]),
        ("x.py", "answer = 42", ["single"]),
        ("x.py", DM + functions("semi") + LAB, ["dm", "weis_leroy"]),
        ("dm_weis_leroy.py", LAB + functions("semi"), ["dm", "weis_leroy"]),
        ("x.py", LAB + functions("shared"), ["weis_leroy"]),
        ("x.py", LAB + functions("union"), ["weis_leroy"]),
        ("weis_leroy.py", DM + functions("accept"), ["weis_leroy"]),
        ("dm.py", functions("shared"), ["dm"]),
        ("DM.py", "", ["dm"]),
        ("Weis-Leroy (1).py", functions("tompson"), ["weis_leroy"]),
        ("admin.py", "", []),
        ("x.py", "delta = 0.1", []),
        ("test_dm.py", "assert True", []),
        ("essai_dm.py", "from dm import *\ndelta = []\nsemi = union([], [])", []),
        ("x.py", "from dm import ajout\n" + functions("union"), ["dm"]),
    ],
)
def test_recognition(rows, name, text, sheets):
    [row] = rows({name: text})
    assert used(row) == dict.fromkeys(sheets, name)
    assert bool(row.notes) == (not sheets)


def versions(sheet, folder):
    """The whole file; then its first answer or two, with and without the given types."""
    text = read_text(sheet.file(folder, ".py"))
    yield text
    statements = Program.read(text).statements
    for count in (1, 2):
        later = set(sheet.names_from(sheet.questions[count]))
        kept = [each for each in statements if not each.binds & later]
        yield "\n".join(each.text for each in kept)
        yield "\n".join(each.text for each in kept if each.binds & set(sheet.names))


@pytest.mark.parametrize("folder", ["exercises", "solutions"])
@pytest.mark.parametrize("sheet_id", COURSE)
def test_each_sheet_of_the_course_is_taken_for_no_other(tmp_path, sheet_id, folder):
    for text in versions(COURSE[sheet_id], folder):
        for name in ("work.py", f"{sheet_id}.py"):
            [row] = find_in_course(write(tmp_path, {name: text}) / name)
            assert used(row) == {sheet_id: name}, text


@pytest.mark.parametrize("shift", range(1, len(COURSE)))
def test_whole_sheets_under_each_other_s_names_are_one_submission(tmp_path, shift):
    names = [f"{sheet_id}.py" for sheet_id in COURSE]
    wanted = dict(zip(COURSE, names[shift:] + names[:shift], strict=True))
    files = {wanted[id]: read_text(sheet.file("solutions", ".py")) for id, sheet in COURSE.items()}
    [row] = find_in_course(write(tmp_path, files))
    assert used(row) == wanted


@pytest.mark.parametrize(
    ("name", "text", "sheet_id"),
    [
        ("glushkov.py", functions("determinise"), "glushkov"),
        ("langages.py", functions("determinise"), "langages"),
        ("work.py", functions("determinise", "first"), "glushkov"),
        ("work.py", functions("determinise", "trans"), "langages"),
        ("work.py", functions("delta", "nul"), "aho_ullman"),
        ("DM4.py", functions("delta", "nul"), "aho_ullman"),
        ("work.py", "delta = []\netatsQ = []", "dm"),
    ],
)
def test_a_name_that_two_sheets_have_counts_for_one(tmp_path, name, text, sheet_id):
    [row] = find_in_course(write(tmp_path, {name: text}))
    assert used(row) == {sheet_id: name}


@pytest.mark.parametrize(
    "filled",
    [
        STUB.replace("...", "[]"),
        STUB.replace("# Your code.", "return a"),
        STUB + functions("union"),
        STUB + functions("unoin"),
        functions("unoin"),
        "def union(a, b)\n  return '''",
    ],
)
def test_a_stub_never_beats_a_filled_copy(rows, filled):
    [row] = rows({"dm.py": STUB, "old/dm (1).py": filled})
    assert row.sources["dm"].text == filled
    [note] = row.sources["dm"].notes
    assert note.startswith("used old/dm (1).py, not dm.py: ")


@pytest.mark.parametrize(
    "names",
    [
        ["dm_v2.py", "dm.py", "dm (1).py", "dm - Copie.py", "brouillon.py"],
        ["dm.py", "old/dm.py", "backup/dm.py"],
        ["dm (1).py", "a/dm.py"],
        ["DM5 (1).py", "DM5.py"],
        ["exercises/dm.py", "dm.py", "a/dm.py", "b/dm.py"],
    ],
)
def test_copies_are_one_submission_and_ties_have_a_rule(rows, names):
    [row] = rows({name: f"{DM}# {name}" for name in names})
    assert used(row) == {"dm": names[0]}
    assert len(row.sources["dm"].notes) == len(names) - 1


def test_tools_are_never_candidates(rows):
    tools = ["grader", ".venv", "env/lib", "__MACOSX", "__pycache__", ".ipynb_checkpoints"]
    files = {f"kit/{folder}/dm.py": DM for folder in tools}
    [row] = rows(files | {"kit/env/pyvenv.cfg": "", "kit/exercises/dm.py": STUB})
    assert (used(row), row.notes) == ({"dm": "kit/exercises/dm.py"}, ())
    assert row.sources["dm"].notes == ()


@pytest.mark.parametrize(
    ("files", "names"),
    [
        ({"dm.py": DM, "weis_leroy.py": LAB, "dm.yaml": ""}, ["given"]),
        ({"dm/x.py": DM, "weis_leroy/y.py": LAB}, ["given"]),
        ({"x.py": DM, "y.py": LAB}, ["given"]),
        ({"src/dm.py": DM, "docs/sujet.pdf": ""}, ["given"]),
        ({"dm.py": DM, "ocaml/dm.ml": "", "sujet/dm.pdf": ""}, ["given"]),
        ({"dm.py": DM, "pyvenv.cfg": "", "lib/a.py": DM, "lib/b.py": DM}, ["given"]),
        ({"dm_2026_12_21_final.py": DM}, ["given"]),
        ({}, ["given"]),
        ({"a.py": DM, "b.py": DM, "c.pdf": ""}, ["a", "b", "c"]),
        ({"dm_a.py": DM, "dm_b.py": DM}, ["dm_a", "dm_b"]),
        ({"a/dm.py": DM, "b/weis_leroy.py": LAB, "c/": "", "d.py": DM}, ["a", "b", "c", "d"]),
        ({"a/dm.py": DM, "b/dm.ml": ""}, ["a", "b"]),
        ({"a/x.pdf": "", "b/y.pdf": ""}, ["a", "b"]),
        ({"a/dm.py": DM, "b/dm.py": DM, "c/.git/HEAD": "", ".git/HEAD": ""}, ["a", "b", "c"]),
        ({"x/y/a/dm.py": DM, "x/y/b/dm.py": DM, "c.pdf": ""}, ["a", "b", "c"]),
        ({"a.zip": zipped({"dm.py": DM}), "b.zip": b"broken"}, ["a", "b"]),
        ({"f/dm.py": DM, "E\u0301/dm.py": DM, "d/dm.py": DM}, ["d", "É", "f"]),
    ],
)
def test_one_submission_or_a_class(rows, files, names):
    assert [row.name for row in rows(files)] == names


def test_every_row_without_work_has_a_reason(rows):
    found = rows(
        {
            "a/dm.py": DM,
            "b/dm.ml": "",
            "c/dm.pdf": "",
            "d/": "",
            "e/dm.py": "#" * (FILE_SIZE + 1),
            "f/dm.zip": b"broken",
            "g/photo.png": "",
        }
    )
    assert [row.notes for row in found] == [
        (),
        ("dm.ml: an OCaml file; only Python is graded",),
        ("dm.pdf: a PDF; only Python is graded",),
        ("an empty folder",),
        ("dm.py: too large: 10001 bytes, for at most 10000",),
        ("dm.zip: a corrupt archive, or not a zip",),
        ("photo.png: not a Python file or a notebook",),
    ]


def test_paths_as_typed_and_distinct_names(tmp_path, monkeypatch):
    monkeypatch.chdir(write(tmp_path, {"a/dm.py": DM, "b/dm.py": DM}))
    paths = [Path("b/dm.py"), Path("a/dm.py"), Path("a/dm.py"), Path("a")]
    assert [(row.name, used(row), Path(row.sources["dm"].path)) for row in find(*paths)] == [
        ("a", {"dm": "dm.py"}, Path("a/dm.py")),
        ("a/dm.py", {"dm": "dm.py"}, Path("a/dm.py")),
        ("b/dm.py", {"dm": "dm.py"}, Path("b/dm.py")),
    ]


@pytest.mark.parametrize("joint", ["/", "_/", "_"])
def test_moodle(rows, joint):
    found = rows(
        {
            f"Élève Accentué_10_assignsubmission_file{joint}dm.py": DM,
            f"Élève Accentué_10_assignsubmission_file{joint}tp.py": LAB,
            f"Élève Accentué_9_assignsubmission_file{joint}x.zip": zipped({"dm.py": ""}),
            "Participant_3_assignsubmission_onlinetext/onlinetext.html": "",
        }
    )
    assert [(row.name, row.id, row.platform, used(row)) for row in found] == [
        ("Élève Accentué", "9", "moodle", {"dm": "x.zip/dm.py"}),
        ("Élève Accentué", "10", "moodle", {"dm": "dm.py", "weis_leroy": "tp.py"}),
        ("Participant", "3", "moodle", {}),
    ]


def test_canvas(rows):
    found = rows(
        {
            "élève_accentué_12_345_dm-1.py": DM,
            "élève_accentué_12_346_tp_1_2_x.py": LAB,
            "enretard_LATE_13_347_dm.py": DM,
            "LATE_anon_aB3x9_348_dm.py": DM,
            "textonly_14_text.html": "",
            "added.py": DM,
        }
    )
    assert [(row.name, row.id, row.platform, used(row)) for row in found] == [
        ("added", "", "", {"dm": "added.py"}),
        ("anon", "aB3x9", "canvas", {"dm": "dm.py"}),
        ("élève_accentué", "12", "canvas", {"dm": "dm-1.py", "weis_leroy": "tp_1_2_x.py"}),
        ("enretard", "13", "canvas", {"dm": "dm.py"}),
        ("textonly", "14", "canvas", {}),
    ]


@pytest.mark.parametrize("raw", ["Élève".encode("cp850"), "E\u0301le\u0300ve".encode()])
def test_accents_in_zips_from_windows_and_macos(from_zip, raw):
    blank = "X" * len(raw)
    data = zipped({f"{blank}\\dm.py": DM, "a/dm.py": DM}).replace(blank.encode(), raw)
    found = [(row.name, row.sources["dm"].path) for row in from_zip(data)]
    assert found == [("a", ""), ("Élève", "")]


def test_a_bad_member_costs_one_row(from_zip, monkeypatch):
    monkeypatch.setattr(archive, "INNER_SIZE", 20_000)
    link, unusual = zipfile.ZipInfo("c/dm.py"), zipfile.ZipInfo("d/dm.py")
    link.external_attr = stat.S_IFLNK << 16
    unusual.compress_type = zipfile.ZIP_BZIP2
    bomb = zipped({f"{n}.py": "#" * FILE_SIZE for n in range(3)}, zipfile.ZIP_DEFLATED)
    files = {"a/dm.py": DM, "b/../a/dm.py": DM, link: "../a/dm.py", unusual: DM}
    files |= {"e/dm.py": "intact", "f.zip": bomb, "g/" * 2000 + "dm.py": DM, "/h.py": DM}
    outside, good, *bad = from_zip(zipped(files).replace(b"intact", b"broken"))
    assert (used(good), good.notes) == ({"dm": "dm.py"}, ())
    reasons = ["leaves", "leaves", "symbolic link", "unusual", "corrupt", "too large", "deeply"]
    for row, reason in zip([outside, *bad], reasons, strict=True):
        assert not row.sources
        assert reason in row.notes[0]


def test_a_bad_path_or_outer_archive_is_a_usage_error(tmp_path, from_zip, monkeypatch):
    with pytest.raises(UsageError, match="missing: no such file"):
        find(tmp_path / "missing")
    with pytest.raises(UsageError, match="given.zip: a corrupt archive"):
        from_zip(zipped({"dm.py": DM})[:-10])
    monkeypatch.setattr(archive, "OUTER_SIZE", 1000)
    for method in zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED:
        with pytest.raises(UsageError, match="too large"):
            from_zip(zipped({"dm.py": "#" * 2000}, method))
    monkeypatch.setattr(archive, "MEMBERS", 1)
    with pytest.raises(UsageError, match="more than 1 files"):
        from_zip(zipped({"a": "", "b": ""}))


@posix_only
def test_links_and_pipes_are_not_opened(tmp_path):
    secret = write(tmp_path / "solutions", {"dm.py": DM})
    root = write(tmp_path / "class", {"a/dm.py": DM, "b/": "", "d/": ""})
    (root / "b/dm.py").symlink_to(secret / "dm.py")
    (root / "c").symlink_to(secret)
    os.mkfifo(root / "d/dm.py")
    assert [(used(row), row.notes) for row in find(root)[1:]] == [
        ({}, ("dm.py: a symbolic link, which is not followed",)),
        ({}, ("c: a symbolic link, which is not followed",)),
        ({}, ("dm.py: a pipe or a device, which is not opened",)),
    ]
    assert used(find(root / "c")[0]) == {"dm": "dm.py"}  # the teacher typed this one


def test_a_plain_folder_imports_neither_zipfile_nor_json(tmp_path):
    code = (
        "import sys, pathlib; from grader.submissions import find_submissions as find;"
        "assert find([pathlib.Path(sys.argv[1])], {'dm': ['union']}, 1000)[0].sources;"
        "assert not {'zipfile', 'json'} & set(sys.modules)"
    )
    command = [sys.executable, "-S", "-c", code, write(tmp_path, {"dm.py": DM})]
    subprocess.run(command, cwd=Path(__file__).parents[2], check=True)


def damaged(data, changes):
    result = bytearray(data)
    for position, byte in changes:
        result[position % len(data)] = byte
    return bytes(result)


GOOD_ZIP = zipped({"é/dm.py": DM, "b.zip": zipped({"dm.py": DM})}, zipfile.ZIP_DEFLATED)
JSON = st.recursive(
    st.none() | st.integers() | st.text(max_size=5) | st.just("code"),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(st.sampled_from(["cells", "cell_type", "source"]), inner)
    ),
    max_leaves=8,
)
NAMES = st.lists(st.sampled_from(["/", "..", ".", "\\", "a", "dm", ".py", ".zip"]), min_size=1)
ANY_FILE = st.one_of(
    st.binary(),
    JSON.map(lambda cells: json.dumps({"cells": cells}).encode()),
    st.lists(st.tuples(st.integers(0, 999), st.integers(0, 255)), max_size=4).map(
        lambda changes: damaged(GOOD_ZIP, changes)
    ),
    st.dictionaries(NAMES.map("".join), st.just(DM), max_size=4).map(zipped),
)


@pytest.mark.slow
@seed(0)
@settings(max_examples=200, database=None, deadline=None)
@given(data=ANY_FILE)
def test_no_bytes_crash_or_cost_another_row(tmp_path_factory, data):
    files = {"a/dm.py": DM, "b/dm.py": DM, "c/dm.py": data, "d/dm.ipynb": data, "e.zip": data}
    root = write(tmp_path_factory.getbasetemp() / "any_bytes", files)
    found = find(root)
    assert [row.name for row in found] == list("abcde")
    assert found[0].sources["dm"].text == DM
    assert all(row.sources or row.notes for row in found)
    try:
        alone = find(root / "e.zip")
    except UsageError:
        return
    assert len({(row.name, row.id) for row in alone}) == len(alone) > 0
