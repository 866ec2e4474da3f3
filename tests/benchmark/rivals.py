"""Gives pytest, unittest and the floor the cases of `grade`, with nothing left to prepare."""

import os
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from unittest.mock import patch

from suite import answer, load, meaning
from support import ROOT, open_grader

from grader.automata.types import linked, linked_dfa
from grader.automata.types.language import Language
from grader.judge.running.verdicts import judge_reply
from grader.sandbox.classes import Classes
from grader.types import containers, scalars
from grader.values.arguments import pickled, unpickled

HERE = Path(__file__).parent
PYTEST = ["pytest", "-q", "--tb=line", "--noconftest", "-p", "no:cacheprovider", "suite.py"]
PYTEST += ["-o", "addopts="]  # those of this project are not for the rival
FLOOR = [sys.executable, HERE / "floor.py"]
RUNNERS = {"pytest": PYTEST, "unittest": ["unittest", "-q", "suite"]}


def shape_of(kind):
    """What `suite.meaning` needs to know of a type."""
    if isinstance(kind, (linked.Nfa, linked_dfa.Dfa)):
        return "language"
    if isinstance(kind, (Language, scalars.Number, scalars.Complexity)):
        return "free"
    if isinstance(kind, containers.ListOf):
        return "set" if isinstance(kind, containers.SetOf) else "list", shape_of(kind.item)
    if isinstance(kind, containers.TupleOf):
        items = [shape_of(item) for item in kind.items]
        return "plain" if set(items) == {"plain"} else ("tuple", *items)
    return "state" if isinstance(kind, linked.NfaState) else "plain"


def _calls(case, classes):
    return unpickled(pickled(case.packed), classes)[0] if case.question.is_function else [None]


class Rivals:
    def __init__(self, sheet_id, folder):
        reference = ROOT / "solutions" / f"{sheet_id}.py"
        names = load(reference)
        self.sheet_id, self.grader = sheet_id, open_grader()
        with self.grader:
            scheme = self.grader.scheme(sheet_id)
        classes, self.groups, self.large = Classes(scheme.sheet.classes, names), [], []
        sys.setrecursionlimit(10_000)  # to pickle long chains of states
        self.calls, self.reached = 0, {}
        for question, listed in scheme.groups.items():
            for group in listed:
                shape, parts = shape_of(group.cases[-1].group.signature.result), []
                for cases in (group.cases, *([case] for case in group.large)):
                    calls = [call for case in cases for call in _calls(case, classes)]
                    arguments = pickle.dumps(calls)
                    results = (answer(names, question.names, call) for call in calls)
                    parts.append((arguments, [meaning(result, shape) for result in results]))
                    self.calls += len(calls)
                self.groups.append((question.names, shape, parts))
                self.large.append(group.large)
        self.cases = folder / f"{sheet_id}.pickle"
        self.cases.write_bytes(pickle.dumps((self.groups, {})))
        for runner in RUNNERS:
            assert self.run(runner, reference) == 0, f"{runner} fails the reference"
            assert self.run(runner, ROOT / "exercises" / reference.name) == 1

    def run(self, runner, path):
        settings = {"CASES": str(self.cases), "SUBMISSION": str(path)}
        return subprocess.run(
            [sys.executable, "-m", *RUNNERS[runner]],
            cwd=HERE,
            env={**os.environ, **settings, "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"},
            capture_output=True,
        ).returncode

    def run_all(self, runner, paths, jobs):
        with ThreadPoolExecutor(jobs) as pool:
            assert set(pool.map(lambda path: self.run(runner, path), paths)) <= {0, 1}

    def passes(self, path):
        """Whether all its functions do. Notes the large cases that `grade` runs to their end."""
        ended = set()

        def noting(case, reply):
            failure = judge_reply(case, reply)
            if not failure or failure.status != "limit":
                ended.add(case)
            return failure

        with self.grader, patch("grader.judge.running.answers.judge_reply", noting):
            result = self.grader.grade_text(self.sheet_id, path.read_text(encoding="utf-8"))
        self.reached[str(path)] = [len(ended.intersection(cases)) for cases in self.large]
        functions = {q.id for q in self.grader.sheet(self.sheet_id).questions if q.is_function}
        return not any(each.failed for each in result.questions if each.id in functions)

    def can_finish(self, path, only_right=False):
        """They have no limits, so a file that eats time or memory must be kept from them."""
        limited = ["sh", "-c", 'ulimit -t 2; ulimit -v 150000; exec "$@"', "-"]
        if subprocess.run(
            [*limited, *FLOOR, self.cases, "1", path], capture_output=True
        ).returncode:
            return False
        return self.passes(path) or not only_right  # answers right alone may not go together

    def spared_cases(self):
        """Without the large cases that `grade` cuts short for each file, or does not reach."""
        path = self.cases.with_suffix(".spared")
        path.write_bytes(pickle.dumps((self.groups, self.reached)))
        return path

    def floor(self, paths, jobs, cases=None):
        command = [*FLOOR, cases or self.cases, str(jobs), *paths]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
