"""The page and `grade check` say the same of each right and wrong answer of tests/answers."""

from itertools import zip_longest

import pytest
import yaml
from support import ROOT, reference, run_grade, stub

from grader.kit.folder import open_kit
from grader.kit.progress import measure
from grader.sandbox.launch import open_sandbox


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
            yield "\n\n".join([reference(sheet_id), *snippets])


def said(step):
    state = "done" if step.is_done else "blank" if step.is_blank else "wrong"
    return state, step.success if step.is_done else step.result.feedback, step.result.line


@pytest.mark.slow
def test_the_same_verdicts_and_words(visit, tmp_path):
    tab = visit("course/")
    run_grade("handout", tmp_path)
    kit, differences, states = open_kit(tmp_path), [], set()
    with open_sandbox() as sandbox:
        for sheet in kit.sheets():
            for text in files(sheet.id):
                tab.give(kind="check", sheet=sheet.id, text=text, stub=sheet.stub_text)
                sheet.file("exercises", ".py").write_bytes(text.encode())
                here = measure(kit, {sheet: sheet.questions}, sandbox)
                there = tab.reply()
                pairs = [(here.warnings, there["warnings"])]
                for step in here.steps:
                    result = there["results"][step.question.id]
                    states.add(result["state"])
                    pairs.append((said(step), (result["state"], result["words"], result["line"])))
                differences += [(sheet.id, *pair) for pair in pairs if pair[0] != pair[1]]
    assert differences == []
    assert states == {"done", "wrong", "blank"}
