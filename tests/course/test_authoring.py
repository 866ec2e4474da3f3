"""The pages for sheet authors stay true, and so does their worked example."""

import re
import shlex
import shutil
from dataclasses import asdict
from pathlib import Path

import pytest

from grader.automata.subject import AUTOMATA
from grader.cli import main
from grader.course import read_groups, read_sheet
from grader.course.gaps import lone_functions, untried_negatives
from grader.course.hidden import GROUP_KEYS
from grader.course.public import QUESTION_KEYS, SHEET_KEYS
from grader.errors import UsageError
from grader.judge.grader import Grader, Settings
from grader.limits import Limits
from grader.source.rules import ALSO
from grader.types.signature import BUILT_IN

DOCS = Path(__file__).parents[2] / "docs"
EXAMPLE = DOCS / "example"
GUIDE = (DOCS / "authoring.md").read_text(encoding="utf-8")
REFERENCE = "".join((DOCS / name).read_text(encoding="utf-8") for name in ("yaml.md", "types.md"))
SOLUTION = (EXAMPLE / "solutions/sorting.py").read_text(encoding="utf-8")
QUESTIONS, GENERATORS = "exercises/sorting.yaml", "solutions/generators/sorting.py"


@pytest.fixture
def course(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return shutil.copytree(EXAMPLE, Path("mycourse"))


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def groups_of(course):
    return read_groups(read_sheet(course, "sorting", AUTOMATA), 0)


def test_the_quoted_commands_print_what_is_quoted(course, capsys):
    quoted = re.findall(r"^\$ grade (.*)\n((?:[^$`].*\n)+)", GUIDE.replace("\n\n", "\n"), re.M)
    assert len(quoted) == 2
    for command, output in quoted:
        assert main(shlex.split(command)) == 0
        printed = capsys.readouterr()
        assert output.replace("...\n", "") in printed.out.replace("\n\n", "\n")
        assert "note" not in printed.err


def test_the_quoted_files_are_the_examples():
    quoted = re.findall(r"^`(\S+)`\n```\w+\n(.*?)```", GUIDE, re.DOTALL | re.M)
    assert len(quoted) == 5
    for name, text in quoted:
        assert text in (EXAMPLE / name).read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def grader():
    with Grader(Settings(EXAMPLE, AUTOMATA)) as opened:
        yield opened


@pytest.mark.parametrize(
    ("old", "new", "lost"),
    [
        ("(low + high) // 2", "(low + high - 1) // 2", {}),
        ("(low + high) // 2", "high - 1", {"search": 0}),  # right, but linear
        ("sum(numbers) / count", "sum(n / count for n in ordered)", {}),
        ("best = numbers[0]", "best = 0", {"maximum": 0}),
        ("in numbers:\n        if", "in numbers[:2]:\n        if", {"maximum": 0.5}),
        ("> key(n)", ">= key(n)", {"sort_by": 0}),
        ("key(done[at - 1]) > key(n)", "abs(done[at - 1]) > abs(n)", {"sort_by": 0}),
        ("high = middle", "high = middle - 1", {"search": 0}),
        ("(count - 1) // 2", "count // 2", {"summary": 0}),
        ("raise ValueError", "raise KeyError", {"maximum": 0, "summary": 0}),
        ("if x > value", "if x >= value", {"insert": 0}),
    ],
)
def test_the_example_tells_right_answers_from_wrong(grader, old, new, lost):
    assert old in SOLUTION
    marked = grader.grade_text("sorting", SOLUTION.replace(old, new)).questions
    assert {each.name: each.score for each in marked if each.status != "passed"} == lost


def test_the_french_kit_runs_the_check_and_holds_no_secret(course, capsys):
    translate, handout = re.findall(r"^grade (.*)", GUIDE, re.M)
    assert main(shlex.split(translate, comments=True)) == 0
    entry = 'msgid "{x} is not at position {result}"\nmsgstr "'
    edit(course / "exercises/sorting.fr.po", entry, entry + "en {result}, pas de {x}")
    assert main(shlex.split(handout, comments=True)) == 0
    assert not [
        path for path in Path("kit").rglob("*.py") if b"def sorted_list" in path.read_bytes()
    ]
    answers = Path("kit/exercises/sorting.py")
    answers.write_text(SOLUTION.replace("return middle", "return 0"), encoding="utf-8")
    assert main(["check", "--course", "kit"]) == 1
    assert "en 0, pas de 4" in capsys.readouterr().out
    answers.write_text(SOLUTION, encoding="utf-8")
    assert main(["check", str(answers), "--course", "kit"]) == 0
    assert main(["check", "mycourse/two_mistakes/sorting.py", "--course", "kit"]) == 2


def test_an_int_never_tried_below_zero_is_noted_until_the_author_chooses(course):
    edit(course / QUESTIONS, "negatives: true\n", "")
    (note,) = untried_negatives(groups_of(course))
    assert "sorting.yaml:7: note: no hidden case of `maximum` has a negative number" in note
    edit(course / QUESTIONS, "int list -> int raises", "natural list -> int raises")
    assert not list(untried_negatives(groups_of(course)))


@pytest.mark.parametrize(("kind", "is_signed"), [("int", True), ("'a", True), ("natural", False)])
def test_negatives_reach_both_all_and_random(course, kind, is_signed):
    edit(course / QUESTIONS, "int list -> int raises", f"{kind} list -> int raises")
    for group in next(iter(groups_of(course).values())):
        lists = [case[0].args[0] for case in group.cases]
        assert any(len(each) > 1 and max(each) < 0 for each in lists) == is_signed


def test_a_function_argument_that_never_varies_is_a_fault(course):
    edit(course / "exercises/sorting.py", "opposite(n: int) -> int", "opposite(n: int) -> bool")
    (fault,) = lone_functions(groups_of(course))
    assert "`key` is `magnitude` in every hidden case" in fault


@pytest.mark.parametrize(
    ("name", "old", "new", "said"),
    [
        (QUESTIONS, "hints:", "hint:", re.search(r"```text\n(.*)", GUIDE)[1]),
        (QUESTIONS, "float list", "list[float]", "write `int list` for `list[int]`"),
        (QUESTIONS, "float list", "str", "write `string` for `str`"),
        (QUESTIONS, "[[3, 7, 2]]", "[3, 7, 2]", "not 3: one list is written `[[1, 2]]`"),
        (QUESTIONS, "int raises ValueError", "int", "as in `int -> int raises KeyError`"),
        (GENERATORS, "import Leaf", "import insert, Leaf", ":1: this file can import the stub's"),
    ],
)
def test_a_usual_slip_gets_its_fix(course, name, old, new, said):
    edit(course / name, old, new)
    with pytest.raises(UsageError) as error:
        groups_of(course)
    assert said in str(error.value).replace("\\", "/")


def test_the_reference_lists_every_key_type_rule_and_limit():
    words = [*SHEET_KEYS, *QUESTION_KEYS, *GROUP_KEYS, *BUILT_IN, *AUTOMATA.names, *ALSO]
    rows = [f"`{word}`" for word in words]
    rows += [f"| `{name}` | {value:g} |" for name, value in asdict(Limits()).items()]
    assert [row for row in rows if row not in REFERENCE] == []
