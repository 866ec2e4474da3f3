"""The engine knows no subject, and what it asks of the automata's types it asks in general."""

import pickle
import subprocess
import sys
from graphlib import TopologicalSorter
from random import Random

import grimp
import pytest
from support import ROOT, by_name, open_grader
from tiny_course import write, write_course

from grader.automata.subject import AUTOMATA
from grader.course.cases import random_arguments
from grader.types import BadValue, Subject, read_signature

WITHOUT_SUBJECT = """
import sys
from pathlib import Path
from grader.judge.grader import Grader, Settings
from grader.reports import html
from grader.types import Subject

course = Path(sys.argv[1])
with Grader(Settings(course, Subject())) as grader:
    result = grader.grade_text("tiny", (course / "solutions/tiny.py").read_text())
print(*[question.status for question in result.questions])
print([name for name in sys.modules if "automata" in name])
"""


def test_a_course_is_graded_without_loading_the_automata(tmp_path):
    command = [sys.executable, "-c", WITHOUT_SUBJECT, write_course(tmp_path)]
    printed = subprocess.check_output(command, cwd=ROOT, text=True)
    assert printed.splitlines() == ["passed passed passed", "[]"]


def test_no_modules_import_each_other_in_a_circle():
    graph = grimp.build_graph("grader", cache_dir=None)
    imports = {name: graph.find_modules_directly_imported_by(name) for name in graph.modules}
    order = list(TopologicalSorter(imports).static_order())  # raises, naming the circle
    assert order.index("grader.types.base") < order.index("grader.judge.running.verdicts")


@pytest.mark.parametrize("text", ["state", "nfa", "regex", "int graph", "int list vect"])
def test_only_the_subject_knows_its_types(text):
    read_signature(text, AUTOMATA)
    with pytest.raises(BadValue):
        read_signature(text, Subject())


def test_a_subject_sent_to_another_process_draws_the_same_cases():
    def cases(subject):
        signature = read_signature("state * label * state -> label graph -> int", subject)
        return list(random_arguments(signature, Random(0), 30, 4))

    assert cases(pickle.loads(pickle.dumps(AUTOMATA))) == cases(AUTOMATA)


GIVEN = """
from dataclasses import dataclass

@dataclass(eq=False)
class NfaState:
    trans: list
    eps_trans: list
    terminal: bool
    index: int

@dataclass
class Thompson:
    initial: NfaState
    final: NfaState
"""


def graded(folder, question, bodies):
    """One question `f(x)`, whose reference is its first body, answered with each body."""
    write(folder / "exercises/s.py", f"{GIVEN}\ndef f(x):\n    raise NotImplementedError\n")
    question = f"{{id: '1', name: f, points: 1, {question}}}"
    write(folder / "exercises/s.yaml", f"format: 1\nquestions: [{question}]")
    write(folder / "solutions/s.py", f"{GIVEN}\ndef f(x):\n    {bodies[0]}\n")
    groups = "[{group: g, points: 1, random: {count: 5, size: 3}}]"
    write(folder / "solutions/s.yaml", f"format: 1\nf: {groups}")
    with open_grader(course=folder) as grader:
        texts = [f"{GIVEN}\ndef f(x):\n    {each}\n" for each in bodies]
        return [by_name(grader.grade_text("s", text))["f"].status for text in texts]


def test_a_bound_on_the_expected_value_waits_for_one_that_is_more_than_a_language(tmp_path):
    question = """type: nfa -> nfa, measures: {states: {max: "states(expected)"}},
        examples: [{args: ["1 -a-> 2, accept 2"], expect: {language: a}}]"""
    bodies = ["return x", "return NfaState([], [x], False, -7)"]
    assert graded(tmp_path, question, bodies) == ["passed", "wrong"]


@pytest.mark.parametrize(
    ("result", "expect", "form"), [("nfa_state", 3, "{}"), ("nfa_state set", [3], "[{}]")]
)
def test_an_example_names_a_state_of_a_fragment_by_its_number(tmp_path, result, expect, form):
    question = f"""type: fragment -> {result},
        examples: [{{args: ["1 -a-> 3, accept 3"], expect: {expect}}}]"""
    bodies = ["return " + form.format(state) for state in ("x.final", "x.initial")]
    assert graded(tmp_path, question, bodies) == ["passed", "wrong"]
