"""A mistake in a course gets one line, with the file, the line and the fix."""

import math
from pathlib import Path
from random import Random

import pytest

from grader.automata.subject import AUTOMATA
from grader.course import course_digest, read_groups, read_sheets
from grader.course.bounds import evaluate
from grader.errors import UsageError

STUB, PUBLIC, HIDDEN = "exercises/tiny.py", "exercises/tiny.yaml", "solutions/tiny.yaml"
COURSE = {
    STUB: "def double(e):\n    raise NotImplementedError\n\n\nanswer = ...\n",
    PUBLIC: """\
format: 1
title: Deux fois, répété
types:
  numbers: int list
questions:
  - id: "3.10"
    name: double
    type: numbers -> numbers
    points: 3
    forbid: [len]
    measures: {size: {max: 2 * size(e)}}
    hints:
      - Use a loop.
    examples:
      - {args: [[1]], expect: [1, 1]}
  - id: "4"
    name: answer
    type: int
    points: 1
""",
    HIDDEN: """\
format: 1
double:
  - group: short
    points: 1
    cases: [[[7]]]
    all: 2
  - group: long
    points: 2
    random: {count: 10, size: 20}
""",
}


def write(root, files, encoding="utf-8", newline="\n"):
    for name, text in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text, encoding=encoding, newline=newline)
    return root


def load(root, seed=0):
    (sheet,) = read_sheets(root, AUTOMATA)
    return read_groups(sheet, seed)


def arguments(root, seed=0):
    groups = next(iter(load(root, seed).values()))
    return {
        group.name: [case[0].args[0] for case in group.cases if len(case) == 1] for group in groups
    }


MISTAKES = [
    (PUBLIC, "hints:", "hint:", 12, "did you mean `hints`?"),
    (PUBLIC, "points: 3", "points: 3\n    points: 2", 10, "`points` is repeated: keep one"),
    (PUBLIC, "    points: 3\n", "", 6, "`points` is missing: add it"),
    (PUBLIC, '"3.10"', "3.10", 6, 'write "3.10" in quotes'),
    (PUBLIC, '"4"', '"3.10"', 16, "same id or name"),
    (PUBLIC, "points: 3", "points: -1.5", 9, "write a number, 0 or more"),
    (PUBLIC, "points: 3", "points: |\n      3\n      4", 9, "write a number, 0 or more"),
    (PUBLIC, "points: 3", "points: 010", 9, "write a plain number"),
    (PUBLIC, "Use a loop.", "Hint: use a loop.", 13, "put it in quotes"),
    (PUBLIC, "Use a loop.", "", 13, "the text is missing"),
    (PUBLIC, '"4"', '"4', 16, "check indentation, quotes and brackets"),
    (PUBLIC, "Use a loop.", "Use a\aloop.", 13, "control character"),
    (PUBLIC, "[len]", "[len", 10, "check indentation, quotes and brackets"),
    (PUBLIC, "[len]", "len", 10, "write a list"),
    (PUBLIC, "[len]", "[while]", 10, "cannot forbid `while`"),
    (PUBLIC, "  numbers:", "\tnumbers:", 4, "spaces, not tabs"),
    (PUBLIC, "format: 1", "format:\xa01", 2, "no-break space"),
    (PUBLIC, "format: 1", "```yaml\nformat: 1", 1, "remove the ``` lines"),
    (PUBLIC, "points: 3", 'points: "3"', 9, "remove its quotes"),
    (PUBLIC, "format: 1", "format: 2", 1, "upgrade"),
    (PUBLIC, "format: 1\n", "", 1, "add `format: 1`"),
    (PUBLIC, COURSE[PUBLIC], "", 1, "the file is empty"),
    (PUBLIC, "int list", "integer list", 4, "unknown type `integer`"),
    (PUBLIC, "int list", "(int list", 4, "write it like"),
    (PUBLIC, "int list", "{complexity: [O(nm), O(m * n)]}", 4, "which differ"),
    (PUBLIC, "numbers -> numbers", "numbers ->", 8, "a type is missing"),
    (PUBLIC, "numbers -> numbers", "nfa -> int", 8, "needs a class NfaState"),
    (PUBLIC, "numbers -> numbers", "int -> int -> int", 7, "disagree on the arguments"),
    (PUBLIC, "name: double", "name: triple", 7, "does not define `triple`: add its stub"),
    (PUBLIC, "forbid: [len]", "changes: [ee]", 10, "did you mean `e`?"),
    (PUBLIC, "forbid: [len]", "limits: {time: 0}", 10, "seconds above 0"),
    (PUBLIC, "forbid: [len]", "manual: true", 8, "write `type: string`"),
    (PUBLIC, "args: [[1]]", "args: [1]", 15, "write a list in place of 1"),
    (PUBLIC, "args: [[1]]", "args: [[1], [2]]", 15, "a list of 1 argument"),
    (PUBLIC, "args: [[1]]", "args: &a [*a]", 15, "holds itself"),
    (PUBLIC, "[1, 1]", "[1, one]", 15, "where an integer is needed"),
    (PUBLIC, "[1, 1]", f"[{10**99}]", 15, "too large"),
    (PUBLIC, "[1, 1]", "!!python/tuple [1, 1]", 15, "with no tag"),
    (PUBLIC, "2 * size(e)", "2 *", 11, "write it like"),
    (PUBLIC, "2 * size(e)", "2 ^ size(e)", 11, "+ - * / **"),
    (PUBLIC, "size(e)", "size(x)", 11, "unknown variable `x`"),
    (PUBLIC, "size(e)", "len(e)", 11, "no measure `len`"),
    (PUBLIC, "{max: 2 * size(e)}", "{}", 11, "add `min` or `max`"),
    (HIDDEN, "points: 2", "points: 5", 2, "add up to 6 points"),
    (HIDDEN, "double:", "duble:", 2, "did you mean `double`?"),
    (HIDDEN, "group: long", "group: short", 7, "rename one"),
    (HIDDEN, "all: 2", "all: 50", 6, "lower `all`"),
    (HIDDEN, "all: 2", "type: int", 6, "a function of 1 argument"),
    (HIDDEN, ", size: 20", "", 9, "`size` is missing"),
    (HIDDEN, "    random: {count: 10, size: 20}\n", "", 7, "add `cases`, `all` or `random`"),
]


@pytest.mark.parametrize(
    ("file", "old", "new", "line", "fix"), MISTAKES, ids=[row[-1] for row in MISTAKES]
)
def test_a_mistake_is_placed_and_explained(tmp_path, file, old, new, line, fix):
    with pytest.raises(UsageError) as caught:
        load(write(tmp_path, COURSE | {file: COURSE[file].replace(old, new)}))
    (message,) = str(caught.value).splitlines()
    assert message.startswith(f"{tmp_path / file}:{line}: ")
    assert fix in message


@pytest.mark.parametrize("file", [STUB, HIDDEN])
def test_a_missing_file_is_named(tmp_path, file):
    (write(tmp_path, COURSE) / file).unlink()
    with pytest.raises(UsageError, match="the course needs this file") as caught:
        load(tmp_path)
    assert str(caught.value).startswith(str(tmp_path / file))


def test_a_broken_stub_is_placed(tmp_path):
    with pytest.raises(UsageError, match=r"tiny\.py:1: a colon is missing"):
        load(write(tmp_path, COURSE | {STUB: COURSE[STUB].replace(":", "")}))


def test_a_wrong_folder_or_sheet_is_explained(tmp_path):
    with pytest.raises(UsageError, match="give a course's folder to --course"):
        read_sheets(tmp_path, AUTOMATA)
    with pytest.raises(UsageError, match="did you mean `tiny`"):
        read_sheets(write(tmp_path, COURSE), AUTOMATA, ["tini"])


def test_any_damage_gives_a_course_or_one_line(tmp_path):
    rng, refused = Random(0), 0
    junk = [
        "",
        "~",
        "[]",
        "{}",
        "[[]]",
        "{a: 1}",
        "-1",
        "0",
        "true",
        "1e3",
        ".nan",
        "2020-01-01",
        "*a",
        "!x y",
        "<<",
        "?",
        "unit",
        "\n",
    ]
    for _ in range(400):
        file = rng.choice([PUBLIC, HIDDEN])
        words = COURSE[file].replace("\n", " \n").split(" ")
        words[rng.choice([at for at, word in enumerate(words) if word])] = rng.choice(junk)
        try:
            load(write(tmp_path, COURSE | {file: " ".join(words)}))
        except UsageError as error:
            (message,) = str(error).splitlines()
            assert message.startswith(str(tmp_path))
            refused += 1
    assert refused > 300


def test_loading_runs_no_code(tmp_path):
    mark = tmp_path / "mark"
    code = f"open({mark.as_posix()!r}, 'w')"
    assert load(
        write(tmp_path, COURSE | {STUB: f"{code}\n{COURSE[STUB]}", "solutions/tiny.py": code})
    )
    for old, new in [
        ("[1, 1]", f'!!python/object/apply:eval ["{code}"]'),
        ("2 * size(e)", f'"{code}"'),
    ]:
        with pytest.raises(UsageError):
            load(write(tmp_path, {PUBLIC: COURSE[PUBLIC].replace(old, new)}))
    assert not mark.exists()


def test_the_seed_alone_decides_the_random_cases(tmp_path):
    first, other = arguments(write(tmp_path, COURSE)), arguments(tmp_path, seed=1)
    assert first == arguments(tmp_path)
    assert first["long"] != other["long"] and first["short"] == other["short"]
    write(tmp_path, {HIDDEN: COURSE[HIDDEN].replace("all: 2", "random: {count: 3, size: 3}")})
    assert arguments(tmp_path)["long"] == first["long"]


def test_cases_come_smallest_first(tmp_path):
    found = arguments(write(tmp_path, COURSE))
    assert found["short"][:3] == [[7], [], [0]] and len(found["short"]) == 1 + 1 + 3 + 9
    assert all(len(case) <= 2 * number for number, case in enumerate(found["long"], 1))


@pytest.mark.parametrize(
    ("formula", "value"),
    [("2 * size(e) + 1", 7), ('"max(1, 2 ** size(e))"', 8), ("1 / size(expected)", math.inf)],
)
def test_a_formula_is_worked_out(tmp_path, formula, value):
    question, _ = load(
        write(tmp_path, COURSE | {PUBLIC: COURSE[PUBLIC].replace("2 * size(e)", formula)})
    )
    kind, (bound,) = question.signature.result, question.examples.bounds
    assert evaluate(bound.most, {"e": (kind, [4, 5, 6]), "expected": (kind, [])}) == value


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_course_saved_on_windows_is_the_same_course(tmp_path, encoding):
    plain, saved = write(tmp_path / "a", COURSE), write(tmp_path / "b", COURSE, encoding, "\r\n")
    assert read_sheets(saved, AUTOMATA)[0].title == "Deux fois, répété"
    assert course_digest(saved) == course_digest(plain)
    write(saved, {HIDDEN: COURSE[HIDDEN].replace("7", "8")})
    assert course_digest(saved) != course_digest(plain)


def test_the_sheets_come_in_their_order_of_study():
    found = [sheet.id for sheet in read_sheets(Path(__file__).parents[2], AUTOMATA)]
    assert found == ["dm", "weis_leroy", "glushkov", "aho_ullman", "langages"]
