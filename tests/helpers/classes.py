"""Made-up classes: stubs filled in with the reference and the snippets of tests/answers."""

import ast
import random
import re
from functools import cache

import yaml
from support import ROOT, reference, stub

from grader.automata.subject import AUTOMATA
from grader.course import read_sheets
from grader.source import Program
from grader.source.traits import without_docstring

UNSTEADY = re.compile("never ends|at random")  # in the labels of wrong answers


def varied_class(sheet_ids, count, seed, ability=None):
    """{name: {sheet id: text}}. No two files are equal; a larger class starts with the smaller."""
    students = {}
    for number in range(1, count + 1):
        name = f"student_{number:03}"
        level = ability or random.Random(f"{seed} {name}").betavariate(3, 1.7)
        students[name] = {
            sheet_id: f"# {name}\n"
            + _filled(sheet_id, level, random.Random(f"{seed} {name} {sheet_id}"))
            for sheet_id in sheet_ids
        }
    return students


def _filled(sheet_id, ability, rng):
    blanks = _blanks(sheet_id)
    text, tainted = stub(sheet_id), set()
    for at, (name, (blank, right, wrong)) in enumerate(blanks.items()):
        risk = (1 - ability) * (0.4 + 1.2 * at / len(blanks))  # the end of a sheet is harder
        if rng.random() < risk**2 / 2:
            continue
        answer = rng.choice(right)
        if wrong and rng.random() < risk:
            # The first mistakes of the list are the popular ones.
            (mistake,) = rng.choices(wrong, [rank**-2 for rank in range(1, len(wrong) + 1)])
            if not _uses(mistake, tainted):  # one mistake on top of another may loop for ever
                answer = mistake
                tainted.add(name)
        if _uses(answer, tainted):
            tainted.add(name)
        text = text.replace(f"\n{blank.text}", f"\n{_with_statement(answer, name, blank)}", 1)
    return text


def _uses(answer, names):
    return not names.isdisjoint(re.findall(r"\w+", answer))


@cache
def _blanks(sheet_id):
    """For each name to define: its statement in the stub, right answers and wrong ones."""
    (sheet,) = read_sheets(ROOT, AUTOMATA, [sheet_id])
    path = ROOT / "tests" / "answers" / f"{sheet_id}.yaml"
    snippets = yaml.safe_load(path.read_text(encoding="utf-8"))
    solution = Program.read(reference(sheet_id))
    known = {*sheet.names, *(name for each in sheet.given for name in each.binds)}
    blanks = {}
    for name in sheet.names:
        kinds = snippets.get(name, {})
        model = "\n\n\n".join(map(without_docstring, solution.reach([name], stop=known)[0]))
        wrong = [text for why, text in kinds.get("wrong", {}).items() if not UNSTEADY.search(why)]
        blanks[name] = sheet.stub.definition(name), [model, *kinds.get("right", {}).values()], wrong
    return blanks


@cache
def _with_statement(answer, name, blank):
    """The answer, with the stub's docstring back in its function."""
    lines = answer.strip().split("\n")
    for node in ast.parse(answer.strip()).body:
        if isinstance(node, ast.FunctionDef) and node.name == name and not ast.get_docstring(node):
            lines.insert(node.lineno, "    " + re.search('(?s)""".*"""', blank.text)[0])
    return "\n".join(lines)
