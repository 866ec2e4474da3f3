"""The pages for sheet authors stay true."""

import re
import shlex
from dataclasses import asdict
from pathlib import Path

import pytest

from grader.automata.subject import AUTOMATA
from grader.cli import main
from grader.course.hidden import GROUP_KEYS
from grader.course.public import QUESTION_KEYS, SHEET_KEYS
from grader.limits import Limits
from grader.source.rules import ALSO
from grader.types.signature import BUILT_IN

DOCS = Path(__file__).parents[2] / "docs"
GUIDE = (DOCS / "authoring.md").read_text(encoding="utf-8")
REFERENCE = (DOCS / "yaml.md").read_text(encoding="utf-8")
VERIFY, RUN, TRANSLATE, HANDOUT = (
    shlex.split(line, comments=True) for line in re.findall(r"^grade (.*)", GUIDE, re.MULTILINE)
)


@pytest.fixture
def course(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in re.findall(r"`(mycourse/\S+)`\n```\w+\n(.*?)```", GUIDE, re.DOTALL):
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text, encoding="utf-8")
    return Path("mycourse")


def test_the_worked_example_is_sound_and_earns_its_points(course):
    assert main(VERIFY) == 0
    assert main(TRANSLATE) == 0
    assert main(HANDOUT) == 0
    assert main([*RUN, "--fail-under", "100"]) == 0
    assert (
        main(["run", str(course / "exercises"), "--course", str(course), "--fail-under", "1"]) == 1
    )


def test_the_quoted_mistake_gets_the_quoted_message(course, capsys):
    path = course / "exercises" / "words.yaml"
    path.write_text(path.read_text(encoding="utf-8").replace("hints:", "hint:"), encoding="utf-8")
    assert main(VERIFY) == 2
    assert re.search(r"```text\n(.*)", GUIDE)[1] in capsys.readouterr().err.replace("\\", "/")


def test_the_reference_lists_every_key_type_rule_and_limit():
    words = [*SHEET_KEYS, *QUESTION_KEYS, *GROUP_KEYS, *BUILT_IN, *AUTOMATA.names, *ALSO]
    rows = [f"`{word}`" for word in words]
    rows += [f"| `{name}` | {value:g} |" for name, value in asdict(Limits()).items()]
    assert [row for row in rows if row not in REFERENCE] == []
