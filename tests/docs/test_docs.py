"""The docs stay true: links lead somewhere, and the reference lists the whole public surface."""

import json
import re
from typing import get_args

import pytest
from support import ROOT, run_grade

from grader.attention import Kind
from grader.cli import commands, main
from grader.course import read_outlines

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
README = PAGES[0].read_text(encoding="utf-8")
REFERENCE = (ROOT / "docs" / "reference.md").read_text(encoding="utf-8")


def anchors(page):
    titles = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    assert page == PAGES[0] or f"(docs/{page.name})" in README
    for name, anchor in re.findall(r"\]\(([\w./-]*)#?([\w-]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / name if name else page
        assert target.exists(), name
        assert not anchor or anchor in anchors(target), anchor


@pytest.mark.parametrize("command", commands())
def test_the_reference_lists_every_flag(command, capsys):
    with pytest.raises(SystemExit):
        main([command, "--help"])
    flags = set(re.findall(r"--[\w-]+", capsys.readouterr().out.split("\n\n")[0]))
    rows = r"^\| `--.*? \|" if command == "run" else rf"^\| `grade {command}.*"
    listed = " ".join(re.findall(rows, REFERENCE, re.MULTILINE))
    assert set(re.findall(r"--[\w-]+", listed)) == flags


@pytest.mark.slow
def test_the_reference_lists_every_json_field():
    done = run_grade(ROOT / "tests/sample_class/keeps_duplicates", "--format=json", "--scale=20")
    fields = set()
    json.loads(done.stdout, object_hook=fields.update)
    assert len(fields) > 20
    assert {field for field in fields if f"`{field}`" not in REFERENCE} == set()


def test_every_kind_of_attention_has_a_row():
    page = (ROOT / "docs" / "attention.md").read_text(encoding="utf-8")
    listed = re.findall(r"^\| `(?!kind`)([\w-]+)` \| .+ \| .+ \|$", page, re.MULTILINE)
    assert sorted(listed) == sorted(get_args(Kind))


def test_the_readme_lists_the_sheets_in_their_order_of_study():
    assert re.findall(r"^\| \d \| \[`(\w+)`", README, re.MULTILINE) == list(read_outlines(ROOT))
