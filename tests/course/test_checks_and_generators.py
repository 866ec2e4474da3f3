"""A course whose author wrote a check and a generator."""

import json
import shutil
import threading
import zipfile

import pytest
from tiny_course import write

from grader.automata.subject import AUTOMATA
from grader.cli import main
from grader.course import author_code, course_digest, read_groups, read_sheet
from grader.course.checks import english_reasons
from grader.errors import UsageError
from grader.i18n import set_language
from grader.judge.grader import Grader, Settings
from grader.judge.verify import faults
from grader.kit.handout import kit_files, work_to_keep

GIVEN = """from dataclasses import dataclass
@dataclass(frozen=True)
class Box:
    items: list[int]
def largest(box):
    """
QUESTIONS = """format: 1
types: {box: {record: {class: Box, fields: {items: int list}}}}
questions:
  - {id: "1", name: largest, type: box -> int, points: 2, check: a_largest,
     examples: [{args: [{items: [1, 5, 5]}], expect: 1}, {args: [{items: [7]}]}]}
"""
CASES = """format: 1
largest: [{group: ties, points: 2, random: {count: 8, size: 6, generator: filled}}]
"""
CHECK = """from exercises.boxes import Box
def a_largest(args, result):
    match args:
        case (Box(items),) if result in range(len(items)):
            best = max(items)
            found = items.pop(result)
            return _("{n} is larger", n=best) if found < best else None
    return "no such position"
"""
GENERATOR = """def filled(rng, size):
    return (Box(rng.choices(range(3), k=size)),)
"""
FIRST = "return box.items.index(max(box.items))"
LAST = "return max(range(len(box.items)), key=lambda i: (box.items[i], i))"
FRAGILE = CHECK.replace("    match", "    1 / (result - 99)\n    match")


def course(folder, check=CHECK, generator=GENERATOR, questions=QUESTIONS):
    root = folder / "course"
    write(root / "exercises/boxes.py", GIVEN + "raise NotImplementedError\n")
    write(root / "exercises/boxes.yaml", questions)
    write(root / "exercises/checks/boxes.py", check)
    write(root / "solutions/boxes.py", GIVEN + FIRST)
    write(root / "solutions/boxes.yaml", CASES)
    write(root / "solutions/generators/boxes.py", generator)
    return root


def marked(root, *bodies):
    with Grader(Settings(root, AUTOMATA)) as grader:
        return [grader.grade_text("boxes", GIVEN + body).questions[0] for body in bodies]


def verified(root):
    with Grader(Settings(root, AUTOMATA)) as grader:
        return "\n".join(faults(grader, "boxes"))


def test_every_right_answer_passes_though_the_check_changes_its_arguments(tmp_path):
    found = marked(course(tmp_path), LAST, "return 0", "return 9", "return '1'", FIRST)
    assert [each.score for each in found] == [2, 0, 0, 0, 2]
    assert found[1].student_feedback.startswith("5 is larger\n")
    assert found[2].feedback.startswith("no such position\n")
    assert "an integer is needed" in found[3].feedback
    assert "expected" not in found[1].feedback


def test_reasons_are_translated(tmp_path):
    root = course(tmp_path)
    assert english_reasons(read_sheet(root, "boxes", AUTOMATA)) == [
        "{n} is larger",
        "no such position",
    ]
    entries = 'msgid "{n} is larger"\nmsgstr "{n} est plus grand"\n\n'
    write(root / "exercises/boxes.fr.po", entries + 'msgid "no such position"\nmsgstr "hors liste"')
    set_language("fr")
    found = marked(root, "return 0", "return 9")
    assert [each.mistake.reason for each in found] == ["5 est plus grand", "hors liste"]


@pytest.mark.parametrize(
    ("slip", "said"),
    [
        ("[][0]", "boxes.py:3: `a_largest` raises IndexError"),
        ("raise SystemExit", "boxes.py:3: `a_largest` raises SystemExit"),
        ("return False", "boxes.py:2: `a_largest` returns False"),
        ("return ''", "returns ''"),
        ("any(0 for _ in iter(int, 1))", "boxes.py:3: `a_largest` was still running"),
    ],
)
def test_a_check_that_breaks_on_one_answer_leaves_it_to_the_teacher(
    tmp_path, monkeypatch, slip, said
):
    monkeypatch.setattr(author_code, "SECONDS", 0.3)
    root = course(tmp_path, CHECK.replace("    match", f"    if result == 99: {slip}\n    match"))
    odd, right = marked(root, "return 99", LAST)
    assert (odd.status, odd.counted, right.score) == ("manual", 0, 2)
    assert [(item.kind, said in item.assumed) for item in odd.attention] == [("check-failed", True)]
    assert "teacher will mark it" in odd.student_feedback


def test_an_endless_check_is_stopped_without_signals(tmp_path, monkeypatch):
    monkeypatch.setattr(author_code, "SECONDS", 0.1)
    root, said = course(tmp_path, "def a_largest(args, result):\n    while True:\n        1"), []

    def run():
        with pytest.raises(UsageError, match="still running") as caught:
            read_sheet(root, "boxes", AUTOMATA).questions[0].check.refusal((), 0)
        said.append(caught.value)

    thread = threading.Thread(target=run, daemon=True)
    thread.start()
    thread.join(30)
    assert said


@pytest.mark.parametrize(
    ("part", "old", "new", "said"),
    [
        ("check", "found < best", "best == 7", r"boxes.py:2: .* refuses the reference's result"),
        ("check", "found < best", "best == 2", r"refuses the reference's .*boxes.yaml:2: mend"),
        ("check", "max(items)", "items[9]", r"boxes.py:5: `a_largest` raises IndexError"),
        ("check", "best = ", "best = = ", r"boxes.py:5: this file raises SyntaxError"),
        ("check", "a_largest", "a_larges", r"boxes.yaml:4: .* did you mean `a_larges`"),
        ("check", "args, result", "result", r"boxes.py:2: .* must take two arguments"),
        ("questions", "expect: 1", "expect: 0", r"refuses the `expect` of an example, 0"),
        ("generator", ",)\n", ")\n", r"boxes.py:1: .* return a tuple of 1 argument"),
        ("generator", "range(3)", "'ab'", r"boxes.py:1: .* bad argument 1 .* an integer"),
        ("generator", "Box(", "iter(", r"boxes.py:1: .* bad argument 1"),
        ("generator", "k=size", "k=sise", r"boxes.py:2: `filled` raises NameError"),
        ("generator", "rng.choices(range(3)", "type(rng)().choices(range(10**9)", "one seed"),
    ],
)
def test_a_fault_of_the_course_stops_the_run_and_names_its_line(tmp_path, part, old, new, said):
    text = {"check": CHECK, "generator": GENERATOR, "questions": QUESTIONS}[part]
    with pytest.raises(UsageError, match=said):
        marked(course(tmp_path, **{part: text.replace(old, new)}), FIRST)


def test_generated_cases_depend_on_the_seed_alone(tmp_path):
    def drawn(seed):
        ((group,),) = read_groups(read_sheet(course(tmp_path), "boxes", AUTOMATA), seed).values()
        return [case[0].args[0]["items"] for case in group.cases[:-1]]

    assert drawn(1) == drawn(1) != drawn(2)
    assert list(map(len, drawn(1))) == [1, 2, 3, 3, 4, 5, 6, 6]


def test_verify_reports_a_lax_or_fragile_check(tmp_path):
    assert verified(course(tmp_path)) == ""
    assert "a constant answer passes" in verified(course(tmp_path, CHECK.replace("< best", "< 0")))
    fragile = CHECK.replace(
        "    match", "    1 / (result or args[0].items != [1, 5, 5])\n    match"
    )
    assert "boxes.py:3: `a_largest` raises ZeroDivisionError" in verified(course(tmp_path, fragile))


def test_both_files_count_in_the_digest(tmp_path):
    changes = [{}, {"check": CHECK + "#"}, {"generator": GENERATOR + "#"}]
    assert len({course_digest(course(tmp_path, **each)) for each in changes}) == 3


@pytest.mark.slow
def test_the_kit_has_the_check_and_the_teacher_never_uses_that_copy(tmp_path, capsys):
    root, kit = course(tmp_path, FRAGILE), tmp_path / "class/edits_the_check"
    files = kit_files([read_sheet(root, "boxes", AUTOMATA)], "en")
    assert not any(b"def filled" in data for data in files.values())
    assert main(["handout", str(kit), "--course", str(root)]) == 0
    for body, code, said in [(LAST, 0, "1/1"), ("return 99", 1, "Zero"), ("return 0", 1, "larger")]:
        write(kit / "exercises/boxes.py", GIVEN + body)
        assert main(["check", "--course", str(kit)]) == code
        assert said in capsys.readouterr().out
    shutil.copytree(kit, odd := kit.with_name("odd"))
    write(odd / "exercises/boxes.py", GIVEN + "return 99")
    write(kit / "exercises/checks/boxes.py", "def a_largest(args, result): pass")
    assert work_to_keep(kit, files) == ["exercises/boxes.py"]
    main([str(kit.parent), "--course", str(root), "--format", "json", "--jobs", "2"])
    report = json.loads(capsys.readouterr().out)
    assert [(row["score"], row["max_score"]) for row in report["submissions"]] == [(0, 2), (0, 0)]
    assert [item["kind"] for item in report["attention"]] == ["check-failed"]


@pytest.mark.slow
def test_the_autograder_has_both_files(tmp_path):
    target = tmp_path / "autograder.zip"
    assert main(["export", "gradescope", str(target), "--course", str(course(tmp_path))]) == 0
    with zipfile.ZipFile(target) as archive:
        names = set(archive.namelist())
    assert {"course/exercises/checks/boxes.py", "course/solutions/generators/boxes.py"} <= names


TREES = """from dataclasses import dataclass
@dataclass(frozen=True)
class Leaf:
    pass
@dataclass(frozen=True)
class Node:
    left: "Leaf | Node"
    label: int
    right: "Leaf | Node"
def even(n: int) -> bool:
    return n % 2 == 0
def find(test, tree):
    """
FIND = """if isinstance(tree, Leaf): return None
    found = [find(test, tree.left), tree.label if test(tree.label) else None]
    return ([n for n in found if n is not None] or [None])[0]
"""
TREE_QUESTIONS = """format: 1
types: {tree: Leaf | Node of tree * int * tree}
questions:
  - {id: "1", name: find, type: (int -> bool) -> tree -> int option, points: 1, check: any_label,
     examples: [{args: [even, Leaf], expect: null}]}
"""
TREE_CHECK = """def labels(tree):
    match tree:
        case Node(left, label, right):
            return [*labels(left), label, *labels(right)]
    return []
def any_label(args, result):
    test, tree = args
    return None if result in (list(filter(test, labels(tree))) or [None]) else "no such label"
"""
TREE_GENERATOR = """def combs(rng, size):
    tree = Leaf()
    for label in rng.sample(range(99), size):
        tree = Node(tree, label, Leaf())
    return "even", tree
"""


def test_trees_and_functions_reach_a_check_and_come_from_a_generator(tmp_path):
    cases = "[{group: combs, points: 1, random: {count: 6, size: 9, generator: combs}}]"
    write(tmp_path / "exercises/trees.py", TREES + "raise NotImplementedError")
    write(tmp_path / "exercises/trees.yaml", TREE_QUESTIONS)
    write(tmp_path / "exercises/checks/trees.py", TREE_CHECK)
    write(tmp_path / "solutions/trees.py", TREES + FIND)
    write(tmp_path / "solutions/trees.yaml", f"format: 1\nfind: {cases}")
    write(tmp_path / "solutions/generators/trees.py", TREE_GENERATOR)
    bodies = [FIND.replace("[0]", "[-1]"), FIND.replace("if test", "if not test")]
    with Grader(Settings(tmp_path, AUTOMATA)) as grader:
        assert [grader.grade_text("trees", TREES + body).score for body in bodies] == [1, 0]
        assert not list(faults(grader, "trees"))


def test_a_confined_worker_cannot_read_the_generator(tmp_path):
    root = course(tmp_path)
    with Grader(Settings(root, AUTOMATA)) as grader:
        if "landlock" not in grader.sandbox.isolation:
            pytest.skip("this system cannot confine a worker's files")
        body = f"open({str(root / 'solutions/generators/boxes.py')!r})"
        assert "PermissionError" in grader.grade_text("boxes", GIVEN + body).questions[0].feedback
