"""What tests and scripts share."""

import os
import subprocess
import sys
from pathlib import Path

from grader.automata.subject import AUTOMATA
from grader.judge.grader import Grader, Settings
from grader.judge.sheet import mark_sheet
from grader.source import Program

ROOT = Path(__file__).resolve().parents[2]
SEED = int(os.environ.get("SEED", "0"))


def reference(sheet_id):
    return (ROOT / "solutions" / f"{sheet_id}.py").read_text(encoding="utf-8")


def stub(sheet_id):
    return (ROOT / "exercises" / f"{sheet_id}.py").read_text(encoding="utf-8")


def open_grader(seed=SEED, course=ROOT, portable=False):
    """Use it in a `with` block, which ends its workers."""
    return Grader(Settings(course, AUTOMATA, seed, portable))


def by_name(sheet_result):
    return {question.name: question for question in sheet_result.questions}


def mark_only(grader, sheet_id, text, names):
    """The results of these questions, on all their cases. It is much cheaper than a whole sheet."""
    scheme = grader.scheme(sheet_id)
    only = [each for each in scheme.sheet.questions if each.name in names]
    return by_name(mark_sheet(scheme, text, grader.sandbox, only))


def mark_reaching(grader, sheet_id, text, changed):
    """The results of the questions whose code, or whose measured function, reaches these names."""
    program = Program.read(text)

    def reaches(question):
        measured = question.cost_of.function.names if question.cost_of else ()
        return not program.reach([*question.names, *measured])[1].isdisjoint(changed)

    questions = filter(reaches, grader.sheet(sheet_id).questions)
    return mark_only(grader, sheet_id, text, [each.name for each in questions])


def losses(questions):
    """The status of each question that lost points."""
    return {name: question.status for name, question in questions.items() if question.failed}


def run_grade(*arguments, env=None, **options):
    """Runs `grade` in a process of its own, as a user does."""
    environment = {**os.environ, "PYTHONPATH": str(ROOT), "PYTHONUTF8": "1", **(env or {})}
    command = [sys.executable, "-m", "grader", *map(str, arguments)]
    options = {"encoding": "utf-8", "timeout": 240, **options}
    return subprocess.run(command, env=environment, capture_output=True, check=False, **options)


def new_environment(folder, requirement):
    """A virtual environment with just this installed. Gives the folder of its commands."""
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", folder], check=True)
    scripts = folder / ("Scripts" if sys.platform == "win32" else "bin")
    pip = [sys.executable, "-m", "pip", "--python", folder, "install", "-q", "--no-compile"]
    subprocess.run([*pip, requirement], check=True)
    return scripts
