"""One awkward class, from a Moodle archive to a filled worksheet: each mark is right or flagged."""

import csv
import json
import sys
import zipfile

import pytest
from support import reference, run_grade, stub

pytestmark = pytest.mark.slow

CARDINAL = "def cardinal(e):\n    return sum(1 for _ in e)\n"
PREFIXE = "def prefixe(q, x, e):\n    return [(q, x, d) for d in e]\n"
BOTH = CARDINAL + PREFIXE
AUTOMATON = """etatsQ = [0, 1, 2, 3, 4]
etatsI = [0]
etatsF = [4]
delta = [(0, 0, 1), (0, -1, 2), (1, 1, 1), (1, -1, 3), (2, 1, 3), (3, -1, 4), (3, 0, 2)]
"""
CONFLICT = f"<<<<<<< HEAD\n{CARDINAL}=======\ndef cardinal(e):\n    return 0\n>>>>>>> other\n"
PROOF = "preuve_10_2_1 = ...\n# A(i+1) is the union of A(i) and another set.\n"
IS_OLD = sys.version_info < (3, 12)


def notebook(*cells):
    found = [{"cell_type": "code", "source": cell, "execution_count": None} for cell in cells]
    return json.dumps({"nbformat": 4, "cells": found})


# For each folder: its files, its points, and the kinds of its items.
CLASS = {
    "Plain answers": ({"dm.py": BOTH}, 4, []),
    "Star import": ({"dm.py": "from typing import *\n" + BOTH}, 4, []),
    "Corrected answer": ({"dm.py": "def cardinal(e):\n    return 0\n" + BOTH}, 4, []),
    "Several guesses": ({"dm.py": AUTOMATON + "delta = [(0, 0, 1)]\n" + BOTH}, 4, []),
    "Reused name": (
        {"dm.py": AUTOMATON + BOTH + "delta = [(5, 0, 6)]\nprint(cardinal(delta))\n"},
        6,
        ["reused-name"],
    ),
    "Reused builtin": ({"dm.py": BOTH + "sum = cardinal([1])\nprint(sum)\n"}, 4, ["reused-name"]),
    "Stub below": (
        {"dm.py": BOTH + "def prefixe(q, x, e):\n    raise NotImplementedError\n"},
        2,
        ["answer-blanked"],
    ),
    "Indented cell": ({"dm.ipynb": notebook(CARDINAL, "  " + PREFIXE)}, 4, []),
    "Magic cell": ({"dm.ipynb": notebook("%%time\n" + CARDINAL, "%pwd\n" + PREFIXE)}, 4, []),
    "Git conflict": ({"dm.py": PREFIXE + CONFLICT}, 2, ["git-conflict"]),
    "Newer syntax": (
        {"dm.py": BOTH.replace("cardinal(", "cardinal[T](")},
        2 if IS_OLD else 4,
        ["newer-syntax"] if IS_OLD else [],
    ),
    "Second file": (
        {
            "dm.py": f"from outils import compte\n{PREFIXE}def cardinal(e): return compte(e)\n",
            "outils.py": CARDINAL.replace("cardinal", "compte"),
        },
        2,
        ["second-file"],
    ),
    "Commented proof": ({"dm.py": BOTH + PROOF}, 5, []),
    "Changed proof": (
        {"dm.py": BOTH + PROOF},
        5,
        ["answer-changed", "same-student", "several-files"],
    ),
    "Whole kit": (
        {"exercises/dm.py": BOTH, "exercises/glushkov.py": stub("glushkov")},
        4,
        [],
    ),
    "Other sheet": ({"dm.py": BOTH, "glushkov.py": reference("glushkov")}, 4, []),
    "Later copy": ({"dm.py": CARDINAL, "dm_v2.py": BOTH}, 4, ["several-files"]),
    "Late work": ({"dm.py": CARDINAL}, 4, ["same-student", "several-files"]),
    "No extension": ({"dm": BOTH}, 4, []),
    "Scanned proofs": ({"dm.py": BOTH, "preuves.pdf": "%PDF-1.4\0"}, 4, ["unread-file"]),
    "Broken archive": ({"dm.zip": "PK\3\4 cut short"}, 0, ["no-work"]),
    "Red": ({"dm.py": CARDINAL}, 2, ["feedback-not-addressed"]),
    "Blue": ({"dm.py": BOTH}, 4, ["feedback-not-addressed"]),
}
LATE = {"Late work": {"dm.py": BOTH}, "Changed proof": {"dm.py": BOTH + PROOF + "# So it grows.\n"}}
# Each team has the number of a member of the other.
NUMBERS = {name: 100 + at for at, name in enumerate(CLASS)} | {"Red": 2, "Blue": 1}
PEOPLE = [(NUMBERS[name], name, "") for name in CLASS if " " in name] + [
    (1, "First member", "Red"),
    (2, "Second member", "Blue"),
    (3, "Third member", "Red"),
]


def write_archive(path, work):
    with zipfile.ZipFile(path, "w") as archive:
        for name, files in work.items():
            for file, text in files.items():
                archive.writestr(f"{name}_{NUMBERS[name]}_assignsubmission_file/{file}", text)


def read_rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def write_under_a_title(path, rows):
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows([["Homework"], [], *rows, [], ["Total"]])


def grade(folder, *words):
    done = run_grade(*words, "--proofs", "marks.csv", "--jobs", 1, cwd=folder)
    assert done.returncode == 0, done.stderr
    return done


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("teacher")
    write_archive(folder / "class.zip", {name: files for name, (files, *_) in CLASS.items()})
    write_archive(folder / "late.zip", LATE)
    people = [[f"Participant {number}", name, team, "", "100"] for number, name, team in PEOPLE]
    header = ["Identifier", "Full name", "Group", "Grade", "Maximum Grade"]
    write_under_a_title(folder / "grades.csv", [header, *people])

    assert "r.pdf" in grade(folder, "class.zip", "--output", "r.pdf").stderr
    header, *proofs = read_rows(folder / "marks.csv")
    for row in proofs:
        row[header.index("mark")] = "1" if "another set" in row[header.index("answer")] else ""
    write_under_a_title(folder / "marks.csv", [header, *proofs])
    flags = "--marks marks.csv --worksheet grades.csv --feedback feedback.zip --output r.json"
    grade(folder, "class.zip", "late.zip", *flags.split())
    return folder


@pytest.fixture(scope="module")
def report(folder):
    return json.loads((folder / "r.json").read_bytes())


def test_each_folder_has_one_row_with_its_points(report):
    found = [(row["name"], row["score"]) for row in report["submissions"]]
    assert sorted(found) == sorted((name, points) for name, (_, points, _k) in CLASS.items())
    assert {sheet["id"] for row in report["submissions"] for sheet in row["sheets"]} == {"dm"}


def test_each_guess_is_listed_once_and_nothing_else(report):
    wanted = [(name, kind) for name, (*_, kinds) in CLASS.items() for kind in kinds]
    found = [(item["name"], item["kind"]) for item in report["attention"]]
    assert sorted(found) == sorted([("", "partial-sheet"), ("", "proof-unwritten"), *wanted])


def test_each_person_gets_their_own_mark_out_of_the_same_maximum(folder, report):
    (most,) = {row["max_score"] for row in report["submissions"]}
    rows = read_rows(folder / "grades-filled.csv")
    assert {row[1]: row[3] for row in rows[3:-2]} == {
        name: f"{100 * CLASS[team or name][1] / most:.2f}" for _, name, team in PEOPLE
    }


def test_no_page_is_addressed_to_a_stranger(folder):
    with zipfile.ZipFile(folder / "feedback.zip") as archive:
        sent = {tuple(name.split("_")[:2]) for name in archive.namelist() if "_" in name}
    assert sent == {(team or name, str(number)) for number, name, team in PEOPLE if number > 2}
