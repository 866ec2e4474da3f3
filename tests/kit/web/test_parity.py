"""The page and `grade check` say the same of the answers of tests/answers and tests/slips."""

import re
from itertools import zip_longest

import pytest
import yaml
from slip_samples import SAMPLES, written_out
from support import ROOT, reference, run_grade, stub

from grader.kit.folder import open_kit
from grader.kit.progress import measure
from grader.sandbox.launch import open_sandbox

# What hangs on Python's version or word size: its own messages, the numbers that the order of a
# set gives to states, and the very line on which a runaway recursion meets the limit.
PYTHONS_OWN = re.compile(r"^\w+Error\b(.*)|^  returned  start (.*)", re.MULTILINE)
DEEPEST_LINES = re.compile(r"\n  line \d+ .*")


def ours(words):
    words = PYTHONS_OWN.sub(lambda found: found[0].removesuffix(found[found.lastindex]), words)
    return DEEPEST_LINES.sub("", words) if words.startswith("runaway recursion") else words


def files(sheet_id):
    """Each holds one answer to every question, so that a few files hold them all."""
    answers = yaml.safe_load((ROOT / "tests" / "answers" / f"{sheet_id}.yaml").read_bytes())
    yield stub(sheet_id)
    for kind in ("right", "wrong"):
        columns = [
            [code for label, code in kinds.get(kind, {}).items() if "at random" not in label]
            for kinds in answers.values()
        ]
        for snippets in zip_longest(*columns, fillvalue=""):
            # On other wrong answers, one that tries every word would come near its time limit.
            apart = [code for code in snippets if "product(" in code]
            for chosen in filter(any, (apart, [code for code in snippets if code not in apart])):
                yield "\n\n".join([reference(sheet_id), *chosen])


def checks(sheet):
    """Each text, with the question to check in it, or None for all."""
    yield from ((text, None) for text in files(sheet.id))
    for entry in SAMPLES.values():
        if entry.get("in", "dm").split()[0] == sheet.id:
            for code in entry["code"]:
                _sheet_id, name, text = written_out(entry, code)
                yield text, next(each for each in sheet.questions if name in each.names)


def said(step):
    state = "done" if step.is_done else "blank" if step.is_blank else "wrong"
    return state, step.success if step.is_done else ours(step.result.feedback), step.result.line


@pytest.mark.slow
def test_the_same_verdicts_and_words(tab, tmp_path):
    run_grade("handout", tmp_path)
    kit, differences, states = open_kit(tmp_path), [], set()
    with open_sandbox() as sandbox:
        for sheet in kit.sheets():
            for text, only in checks(sheet):
                tab.give(kind="check", sheet=sheet.id, text=text, question=only and only.id)
                sheet.file("exercises", ".py").write_bytes(text.encode())
                here = measure(kit, {sheet: [only] if only else sheet.questions}, sandbox)
                there = tab.reply()
                pairs = [(here.warnings, there["warnings"])]
                for step in here.steps:
                    result = there["results"][step.question.id]
                    states.add(result["state"])
                    words = ours(result["words"])
                    pairs.append((said(step), (result["state"], words, result["line"])))
                differences += [(sheet.id, *pair) for pair in pairs if pair[0] != pair[1]]
    assert not differences, "\n".join(map(str, differences))
    assert states == {"done", "wrong", "blank"}
