"""`grade reset`, and the text operation under it."""

import codecs
import json

import pytest
from support import ROOT, reference, run_grade

from grader.automata.subject import AUTOMATA
from grader.cli import main
from grader.course import read_sheets, sheet_ids
from grader.kit.answers import answer_lines, with_stub
from grader.source import Program

(DM,) = read_sheets(ROOT, AUTOMATA, ["dm"])
STUB = DM.stub_text
QUESTIONS = {question.names[0]: question for question in DM.questions}
UNION = DM.stub.definition("union").text
ANSWERED = UNION.replace("raise NotImplementedError", "return e1 + e2")
PROOF = "preuve_10_2_2 = ..."
DAMAGE = [
    ("union", UNION, ANSWERED),
    ("union", UNION, ANSWERED + "\n    # to finish\n\n    # later"),
    ("union", UNION, "@cache\n" + ANSWERED),
    ("union", UNION, ANSWERED.replace("list[T]:", "list[T]")),
    ("union", UNION, ANSWERED.replace("def union(", "def (")),
    ("union", UNION, ANSWERED.replace("def union(", "let rec union ")),
    ("union", UNION, ANSWERED.replace("e1 + e2", "(e1 + [")),
    ("union", UNION, ANSWERED.replace("    return", "return")),
    ("union", UNION, ANSWERED.replace('    """\n', "")),
    ("union", UNION, "def union(a, b):\n    return a\n" + UNION),
    ("union", UNION + "\n\n\n", ""),
    ("intersection", DM.stub.definition("intersection").text, "def intersection(e1, e2)\n  q::e"),
    ("preuve_10_2_2", PROOF, "preuve_10_2_2 = 'c'est fini'"),
    ("preuve_10_2_2", PROOF, 'preuve_10_2_2 = """\nOn a\n\n# un point\nk = 3\n"""'),
    ("preuve_10_2_2", PROOF, 'preuve_10_2_2 = """\nLa suite est croissante.'),
    ("preuve_10_2_2", PROOF, 'preuve_10_2_2 = "La suite\nest croissante."'),
    ("preuve_10_2_2", PROOF + "\n", ""),
    ("etatsQ", "etatsI = ...\n", ""),
    ("etatsQ", "delta = ...", "delta = [\n    (0, 0, 1),\n]\ndelta.append((1, 1, 1))\ndelta += []"),
    ("etatsQ", "etatsI = ...\netatsF = ...", "etatsI, etatsF = [0], [4]"),
]


@pytest.mark.parametrize(("name", "old", "new"), DAMAGE, ids=range(len(DAMAGE)))
def test_the_stub_comes_back_and_nothing_else_moves(name, old, new):
    assert old in STUB
    wanted = STUB.replace("expression_figure1 = ...", "expression_figure1 = 'a'  # mine")
    wanted += "\n\ndef helper(:\n    pass\nprint(union([1], [2]))"
    assert with_stub(wanted.replace(old, new), STUB, QUESTIONS[name]) == wanted


def test_a_later_definition_goes_too():
    text = f"{STUB}def union(a, b):\n    return a\n"
    ((first, second),) = answer_lines(text, STUB, [QUESTIONS["union"]])
    assert text.split("\n")[first.start : first.stop] == UNION.split("\n")
    assert len(second) == 2
    assert with_stub(text, STUB, QUESTIONS["union"]) == STUB


def test_a_line_shared_with_another_answer_is_kept():
    text = STUB.replace(PROOF, "preuve_10_2_2 = preuve_12_3 = 'mine'")
    assert f"'mine'\n{PROOF}\n" in with_stub(text, STUB, QUESTIONS["preuve_10_2_2"])


def test_an_emptied_file_gets_the_statement_too():
    text = with_stub("", STUB, QUESTIONS["preuve_10_2_2"])
    assert text.startswith("# Question 10.2.2.")
    assert text.endswith(f"\n{PROOF}\n")


@pytest.mark.slow
@pytest.mark.parametrize("sheet_id", sheet_ids(ROOT))
def test_each_question_of_a_finished_sheet_is_reset_alone(sheet_id):
    (sheet,) = read_sheets(ROOT, AUTOMATA, [sheet_id])
    done = Program.read(reference(sheet_id))
    for question in sheet.questions:
        assert with_stub(sheet.stub_text, sheet.stub_text, question) == sheet.stub_text
        after = Program.read(with_stub(reference(sheet_id), sheet.stub_text, question))
        for name in sheet.names:
            wanted = sheet.stub if name in question.names else done
            assert after.definition(name).text == wanted.definition(name).text


@pytest.fixture(scope="module")
def kit(tmp_path_factory):
    folder = tmp_path_factory.mktemp("reset") / "kit"
    assert main(["handout", str(folder), "--sheet", "dm"]) == 0
    return folder


def reset(kit, *words):
    return main(["reset", "--course", str(kit), *words])


@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.encode(),
        lambda text: codecs.BOM_UTF8 + text.replace("\n", "\r\n").encode() + b"\x1a",
        lambda text: text.replace("\n", "\r").encode(),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("cp1252", "replace"),
        lambda text: b"# coding: mac-roman\n" + text.encode("mac-roman", "replace"),
        lambda text: text.encode() + b"# coll\xe9\n",
    ],
)
def test_the_file_keeps_its_encoding_and_each_version_is_saved(kit, capsys, save):
    blank = "# déjà\n" + (kit / "grader/stubs/dm.py").read_text(encoding="utf-8")
    path, mine = kit / "exercises/dm.py", save(blank.replace(UNION, ANSWERED))
    earlier = {each: each.read_bytes() for each in kit.glob(".backups/*")}
    path.write_bytes(mine)
    assert reset(kit, "union") == 0
    assert path.read_bytes() == save(blank)
    (copy,) = set(kit.glob(".backups/*")) - set(earlier)
    assert str(copy) in capsys.readouterr().out
    assert reset(kit, "union") == 0
    assert "already" in capsys.readouterr().out
    assert {each: each.read_bytes() for each in kit.glob(".backups/*")} == {**earlier, copy: mine}


@pytest.mark.parametrize("words", [[], ["dm"], ["dm", "3"]])
def test_it_never_guesses_the_question(kit, capsys, words):
    assert reset(kit, *words) == 2
    assert "name one question, as in `grade reset dm " in capsys.readouterr().err


@pytest.mark.slow
def test_a_saved_version_is_not_graded(kit):
    (kit / "exercises/dm.py").write_text(reference("dm"), encoding="utf-8")
    reset(kit, "prefixe")
    (row,) = json.loads(run_grade(kit, "--format", "json").stdout)["submissions"]
    (sheet,) = row["sheets"]
    assert [each["name"] for each in sheet["questions"] if each["status"] == "todo"] == ["prefixe"]
    assert row["notes"] == sheet["warnings"] == []
