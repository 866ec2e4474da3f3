"""No word reaches the user without going through `_`, and every command follows the language."""

import ast
import re

import pytest
from support import ROOT

from grader import cli, i18n

SPEAKERS = {"UsageError", "BadValue", "AuthorFault", "ArgumentTypeError", "NotAClass", "Wrong"}
SPEAKERS |= {"Unreadable", "fail", "print", "warn", "add_argument_group"}
AFTER_OTHERS = {"need": 2, "Attention": 1, "Failure": 1}  # how many arguments are not said
PASSED_ON = {"about", "printable", "one_line", "excerpt", "join", "text", "str"}
SAID = {"help", "description", "epilog"}
# What stays the same in French: code, flags, our own names.
CODE = re.compile(r"`[^`]*`|--[\w-]+|\bgrade(:| [a-z]+)|\bautomates\b|\b[\w/]*\.\w+|<[^>]*>")


def name_of(call):
    return getattr(call.func, "id", None) or getattr(call.func, "attr", "")


def literals(node, scope, module, seen):
    """The texts that this value is made of, through variables and the module's functions."""
    if node in seen:
        return
    seen.add(node)
    parts = []
    match node:
        case ast.Constant(str(text)):
            yield node.lineno, text
        case ast.JoinedStr(values):
            yield (
                node.lineno,
                "".join(getattr(v, "value", 0) if type(v) is ast.Constant else "…" for v in values),
            )
            parts = [each.value for each in values if type(each) is ast.FormattedValue]
        case ast.BinOp(left, _, right) | ast.IfExp(_, left, right):
            parts = [left, right]
        case ast.BoolOp(_, values) | ast.List(values):
            parts = values
        case ast.Starred(value) | ast.ListComp(value) | ast.GeneratorExp(value):
            parts = [value]
        case ast.Name(name):
            parts = [
                each.value
                for each in ast.walk(scope)
                if isinstance(each, ast.Assign | ast.AugAssign | ast.NamedExpr)
                for target in getattr(each, "targets", None) or [each.target]
                if getattr(target, "id", "") == name
            ]
        case ast.Call() if name_of(node) in PASSED_ON:
            parts = node.args[: 2 if name_of(node) == "about" else 1]
        case ast.Call(ast.Name(name)):
            for function in (each for each in module.body if getattr(each, "name", "") == name):
                for each in ast.walk(function):
                    if isinstance(each, ast.Return | ast.Yield) and each.value:
                        yield from literals(each.value, function, module, seen)
    for part in parts:
        yield from literals(part, scope, module, seen)


def said_by(node):
    match node:
        case ast.Call() if name_of(node) in SPEAKERS:
            return node.args[:1] if name_of(node) == "Wrong" else node.args
        case ast.Call() if name_of(node) in AFTER_OTHERS:
            return node.args[AFTER_OTHERS[name_of(node)] :][:2]
        case ast.keyword(name, value) | ast.Assign([ast.Attribute(_, name)], value) if name in SAID:
            return [value]
        case ast.Yield(ast.JoinedStr() as value) if ": " in ast.unparse(value):  # a list of faults
            return [value]
    return []


def untranslated(source):
    module, seen = ast.parse(source), set()
    return [
        (line, text)
        for scope in module.body
        for node in ast.walk(scope)
        for value in said_by(node)
        for line, text in literals(value, scope, module, seen)
        if re.search("[A-Za-z]{3}", CODE.sub("", text))
    ]


def test_every_message_goes_through_the_catalogue():
    found = [
        f"{path.relative_to(ROOT)}:{line}: {text}"
        for path in sorted((ROOT / "grader").rglob("*.py"))
        for line, text in untranslated(path.read_text("utf-8"))
    ]
    assert not found, "\n".join(['write _("... {name}", name=...) for:', *found])


@pytest.mark.parametrize(
    "body",
    [
        'raise UsageError("bad")',
        'raise BadValue(f"{x}: mend it")',
        'entry.fail(_("one") + " more" * n)',
        'add("--x", help="repeatable")',
        'parser.description = "Draw."',
        'fix = "add one" if x else _("no"); warn(about(x, fix))',
        'print("\\n".join([x, reason()]))',
        'need(x, list, "a list")',
    ],
)
def test_each_way_round_it_is_found(body):
    source = f"def reason():\n    return 'too long'\ndef f():\n    {body}"
    assert len(untranslated(source)) == 1


def test_each_command_has_its_purpose_in_french(monkeypatch):
    english = set(cli.commands().values())
    monkeypatch.setattr(i18n, "_language", "fr")
    assert english.isdisjoint(cli.commands().values())


@pytest.fixture
def grade(capsys, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(i18n, "_language", "en")  # so that it is put back
    (tmp_path / "week.yaml").write_text("format: 1\nlang: fr\nsheets: [\n")
    (tmp_path / "kit" / "exercises").mkdir(parents=True)
    (tmp_path / "kit" / "kit.yaml").write_text("format: 1\nlang: fr\n")

    def run(words):
        try:
            code = cli.main(words.split())
        except SystemExit as end:
            code = end.code
        return code, " ".join("".join(capsys.readouterr()).split())

    return run


@pytest.mark.parametrize("command", ["", *cli.commands()])
def test_each_help_is_french(grade, command):
    code, french = grade(f"{command} --help --lang fr")
    assert (code, french[:13]) == (0, "usage : grade")
    assert not re.findall(
        r"\b(the|this|and|of|write|default|positional|show|FILE|DIR|PATH)\b", french
    )
    assert grade(f"--lang fr {command} --help") == (0, french)
    assert grade(f"{command} --help --lang en")[1].startswith("usage: grade")


@pytest.mark.parametrize(
    ("words", "french"),
    [
        ("--lang fr", "il manque : CHEMIN"),
        ("check --wach --lang=fr", "arguments inconnus : --wach"),
        ("x --jobs --lang fr", "il faut une valeur"),
        ("x --format pdf --lang en --lang fr", "n'est pas un choix possible"),
        ("x --seed a --assignment week.yaml", "n'est pas une valeur de type int"),
        ("x --single=1 --lang fr", "est de trop"),
        ("x --scale 0 --assignment=week.yaml", "donnez un nombre de 1"),
        ("print --output a.html --assignment week.yaml", "ce n'est pas du YAML valide"),
        ("check --lang de --course kit", "n'est pas un choix possible"),
        ("--lang fr export gradescope a.txt", "Gradescope attend un zip"),
        ("verify --lang fr --course kit", "donnez le dossier d'un cours"),
        ("translate --lang fr", "pas de solutions/ ici"),
    ],
)
def test_an_error_is_french_wherever_the_language_is_given(grade, words, french):
    code, said = grade(words)
    assert code == 2 and french in said and " : " in said
    assert not re.search(r"\b(see|the|is|not)\b", re.sub(r"\(.*\)", "", said))


def test_a_kit_gives_its_language_to_every_folder_in_it_unless_a_flag_says(grade, monkeypatch):
    monkeypatch.chdir("kit/exercises")
    assert "arguments inconnus" in grade("hint --what")[1]
    assert "unrecognized arguments" in grade("hint --what --lang en")[1]
