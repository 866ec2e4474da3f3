"""`grade translate`, and the rule that keeps a command from taking over `grade PATH`."""

from importlib import import_module
from pathlib import Path

import polib
import pytest
from tiny_course import write, write_course

from grader import cli
from grader.automata.subject import AUTOMATA
from grader.cli import main, run
from grader.course import read_sheets
from grader.i18n import read_catalogue
from grader.kit.handout import kit_files

PUBLIC = Path("exercises/tiny.fr.po")
RELEASED = ("run", "check", "hint", "draw", "handout", "verify", "export")


@pytest.fixture
def course(tmp_path, monkeypatch):
    monkeypatch.chdir(write_course(tmp_path))
    return tmp_path


def retitle(old, new):
    path = Path("exercises/tiny.yaml")
    write(path, path.read_text().replace(f"title: {old}", f"title: {new}"))


def test_it_lists_public_and_secret_texts_apart(tmp_path, capsys):
    assert main(["translate", "--course", str(write_course(tmp_path))]) == 0
    assert [entry.msgid for entry in polib.pofile(str(tmp_path / PUBLIC))] == ["Tiny"]
    hidden = polib.pofile(str(tmp_path / "solutions/tiny.fr.po"))
    assert [entry.msgid for entry in hidden] == ["lists", "numbers", "words"]
    assert "3 of 3 left to translate" in capsys.readouterr().out


def test_a_translation_outlives_its_english_but_stays_out_of_the_kit(course, capsys):
    write(PUBLIC, 'msgid ""\nmsgstr "Language-Team: maths\\n"\n\n'
          '# à relire\nmsgid "Tiny"\nmsgstr "Minuscule"\n')  # fmt: skip
    retitle("Tiny", "Small")
    main(["translate"])
    assert "1 of 1 left to translate; 1 no longer used" in capsys.readouterr().out
    first = PUBLIC.read_bytes()
    main(["translate"])
    assert PUBLIC.read_bytes() == first
    handed_out = kit_files(read_sheets(course, AUTOMATA), "fr")[PUBLIC.as_posix()].decode()
    assert "Small" in handed_out and "Minuscule" not in handed_out and "relire" not in handed_out
    retitle("Small", "Tiny")
    main(["translate"])
    assert read_catalogue(PUBLIC) == {"Tiny": "Minuscule"}
    assert all(kept in PUBLIC.read_text("utf-8") for kept in ("# à relire", "Team: maths"))


@pytest.mark.parametrize("start", ["", "\ufeff"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_a_repeated_entry_loses_neither_translation(course, start, line_end):
    text = "".join(f'msgid "Tiny"\nmsgstr "{each}"\n\n' for each in ("Menu", "Très petit", ""))
    PUBLIC.write_bytes((start + text.replace("\n", line_end)).encode())
    main(["translate"])
    assert read_catalogue(PUBLIC) == {"Tiny": "Très petit"}
    assert '#~ msgstr "Menu"' in PUBLIC.read_text("utf-8")


def test_a_draft_stays_a_draft(course):
    write(PUBLIC, '#, fuzzy\nmsgid "Tiny"\nmsgstr "Menu"\n')
    main(["translate"])
    assert [(entry.msgstr, entry.fuzzy) for entry in polib.pofile(str(PUBLIC))] == [("Menu", True)]


def test_a_broken_catalogue_stops_it_before_anything_is_written(course, capsys):
    broken = write(course / "solutions/tiny.fr.po", 'msgid "lists"\nlistes\n')
    assert main(["translate"]) == 2
    assert "tiny.fr.po:2: " in capsys.readouterr().err
    assert broken.read_text() == 'msgid "lists"\nlistes\n' and not PUBLIC.exists()


def test_outside_a_course_it_asks_for_one(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert main(["translate"]) == 2
    assert "--course" in capsys.readouterr().err


@pytest.mark.parametrize("make", [Path.mkdir, Path.touch])
@pytest.mark.parametrize("name", sorted({*cli.commands(), "future"} - {*RELEASED}))
def test_a_later_command_gives_way_to_a_path(course, monkeypatch, capsys, name, make):
    graded = []
    known = cli.commands() | {"future": ""}
    monkeypatch.setattr(cli.entry, "commands", lambda: known)
    monkeypatch.setattr(run, "main", lambda options: graded.extend(options.paths))
    make(Path(name))
    main([name])
    assert graded == [Path(name)]
    assert "for the command, rename it" in capsys.readouterr().err


@pytest.mark.parametrize("name", RELEASED)
def test_a_released_command_does_not(course, capsys, name):
    Path(name).mkdir()
    with pytest.raises(SystemExit):
        main([name, "--help"])
    shown = capsys.readouterr()
    assert shown.out.startswith(f"usage: grade {name} ") and not shown.err


def test_no_command_hides_a_builtin_from_the_others(capsys):
    for name in cli.commands():
        import_module(f"grader.cli.{name}")
    assert main(["--version"]) == 0
    assert capsys.readouterr().out.startswith("automates ")
