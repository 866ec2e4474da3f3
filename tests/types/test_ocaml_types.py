"""A sheet on another subject uses each of OCaml's types, from its YAML to its marks."""

from random import Random
from textwrap import indent

import pytest
from support import by_name, losses, open_grader

from grader.course import read_sheets
from grader.course.cases import random_arguments, tiny_arguments
from grader.errors import UsageError
from grader.judge.verify import faults
from grader.types import Subject, Wrong, read_signature
from grader.values.changes import unchanged
from grader.values.records import Record

GIVEN = """
from dataclasses import dataclass

@dataclass(frozen=True)
class Feuille:
    pass

@dataclass
class Noeud:
    gauche: "Arbre"
    valeur: int
    droite: "Arbre"

Arbre = Feuille | Noeud

@dataclass
class Point:
    x: int
    y: float

@dataclass
class Rose:
    valeur: object
    enfants: list

@dataclass
class Cellule:
    tete: int
    suite: "Cellule | None"

class Vide(Exception):
    pass

SEUIL = 2

def pair(n: int) -> bool:
    return n % 2 == 0

def grand(n):
    return n > SEUIL

def double(n):
    return 2 * n

def est_feuille(a: Arbre) -> bool:
    return isinstance(a, Feuille)
"""
TYPES = """
types:
  arbre:
    | Feuille
    | Noeud of arbre * int * arbre
  point: {x: int; y: float}
  'a rose: Rose of 'a * 'a foret
  'a foret: 'a rose list
  cellule: {tete: int, suite: cellule option}
  environ: {float: {tolerance: 1e-2}}
"""
# For each function: its type and example, its parameters and its reference.
QUESTIONS = {
    "miroir": (
        "arbre -> arbre, examples: [{args: [Noeud(Feuille, 1, Feuille)],"
        " expect: {Noeud: [Feuille, 1, Feuille]}}]",
        "a",
        "return a if est_feuille(a) else Noeud(miroir(a.droite), a.valeur, miroir(a.gauche))",
    ),
    "peigne": (
        "int -> arbre, examples: [{args: [0], expect: Feuille}]",
        "n",
        "a = Feuille()\nfor i in range(n * 1000): a = Noeud(Feuille(), i, a)\nreturn a",
    ),
    "tiers": (
        "point list -> float list, examples: [{args: [[{x: 3, y: 3}]], expect: [2]}]",
        "l",
        "return [(p.x + p.y) / 3 for p in l]",
    ),
    "grille": (
        "positive -> int matrix, examples: [{args: [1], expect: [[1]]}]",
        "n",
        "return [[n] * n for _ in range(n)]",
    ),
    "moitie": (
        "float array -> unit, changes: [t], examples: [{args: [[.nan, 1]], after: [[nan, 0.5]]}]",
        "t",
        "t[:] = [x / 2 for x in t]",
    ),
    "cherche": (
        "(char, int) Hashtbl.t -> char -> int raises Vide | LookupError,"
        " examples: [{args: [{a: 1}, b], raises: LookupError}]",
        "d, k",
        "if not d: raise Vide\nreturn d[k]",
    ),
    "filtre": (
        "('a -> bool) -> 'a list -> 'a list, examples: [{args: [grand, [1, 3]], expect: [3]}]",
        "p, l",
        "return [x for x in l if p(x)]",
    ),
}


def code(**bodies):
    return GIVEN + "".join(
        f"\ndef {name}({parameters}):\n{indent(bodies.get(name, body), '    ')}\n"
        for name, (_question, parameters, body) in QUESTIONS.items()
    )


def write_course(root, old="", new=""):
    rows = [
        f"  - {{id: {name}, name: {name}, points: 1, type: {question[0]}}}\n"
        for name, question in QUESTIONS.items()
    ]
    group = "[{group: all, points: 1, all: 1, random: {count: 12, size: 4}}]"
    groups = dict.fromkeys(QUESTIONS, group) | {"peigne": "[{group: deep, points: 1, all: 2}]"}
    files = {
        "exercises/s.yaml": f"format: 1{TYPES}questions:\n{''.join(rows)}",
        "exercises/s.py": code(**dict.fromkeys(QUESTIONS, "raise NotImplementedError")),
        "solutions/s.py": code(),
        "solutions/s.yaml": "format: 1\n" + "".join(f"{n}: {g}\n" for n, g in groups.items()),
    }
    for name, text in files.items():
        (root / name).parent.mkdir(exist_ok=True)
        (root / name).write_text(text.replace(old, new), encoding="utf-8")
    return root


@pytest.fixture(scope="module")
def grader(tmp_path_factory):
    with open_grader(course=write_course(tmp_path_factory.mktemp("course"))) as grader:
        yield grader


@pytest.fixture(scope="module")
def signature(grader):
    return lambda text: read_signature(text, grader.sheet("s").types)


def test_the_sheet_is_sound(grader):
    assert list(faults(grader, "s")) == []


def test_other_right_answers_pass_whatever_is_done_to_the_given_functions(grader):
    text = code(
        tiers="return [p.x / 3 + p.y * 0.333333333333 or 0 for p in l]",
        cherche="if not d: raise Vide\nif k not in d: raise IndexError\nreturn d[k]",
    )
    text = text.replace("n % 2 == 0", "True").replace("SEUIL = 2", "SEUIL = 9")
    assert losses(by_name(grader.grade_text("s", text))) == {}


@pytest.mark.parametrize(
    ("name", "body", "said"),
    [
        ("miroir", "return Noeud(Feuille, 1, Feuille)", "with its brackets"),
        ("miroir", "return Noeud(Feuille(), 2, Feuille())", "valeur: 2 should be 1"),
        ("miroir", "a = Noeud(0, 0, 0); a.gauche = a.droite = a; return a", "deep"),
        ("miroir", "for _ in range(99): a = Noeud(a, 1, a)\nreturn a", "large"),
        ("tiers", "return [(p.x + p.y) * 0.333 for p in l]", "should be 2.0"),
        ("grille", "return [[n] * n] * n", "rows 0 and 1 are the same list"),
        ("moitie", "t[:] = map(str, t)", "a number is needed"),
        ("cherche", "return d.get(k, 0)", "it should raise LookupError"),
        ("cherche", "raise ValueError", "ValueError"),
        ("filtre", "return l", "filtre(grand, [1, 3])"),
    ],
)
def test_a_wrong_answer_is_told_why(grader, name, body, said):
    questions = by_name(grader.grade_text("s", code(**{name: body})))
    assert list(losses(questions)) == [name]
    assert said in questions[name].feedback


@pytest.mark.parametrize(
    "text",
    ["arbre", "int rose", "cellule", "point", "int array array", "(bool, float) dict", "arbre set"],
)
def test_listed_and_drawn_values_are_well_formed_and_told_apart(signature, text):
    (kind,) = (function := signature(f"{text} -> int")).arguments
    listed = [value for (value,) in tiny_arguments(function, 1 if "set" in text else 2)]
    drawn = [value for (value,) in random_arguments(function, Random(0), 40, 6)]
    for value in listed + drawn:
        kind.check(value)
        kind.compare(value, value)
    assert len(set(map(kind.key, listed))) == len(listed) > 2
    assert len(set(map(kind.key, drawn))) > 15


def test_all_lists_every_tree_up_to_its_size(signature):
    assert len(tiny_arguments(signature("arbre -> int"), 3)) == 1 + 4 + 2 * 4**2 + 5 * 4**3


@pytest.mark.parametrize(
    ("text", "names"),
    [("int -> bool", ["pair", "grand"]), ("int -> int", ["double"])],
)
def test_given_functions_are_chosen_by_their_type(signature, text, names):
    rows = tiny_arguments(signature(f"({text}) -> int"), 1)
    assert [function["name"] for (function,) in rows] == names


@pytest.mark.parametrize(
    "data",
    [
        "Noeud (Feuille(), -1, Feuille)",
        "Noeud(gauche=Feuille, valeur=-1, droite=Feuille)",
        ["Noeud", "Feuille", -1, {"Feuille": None}],
        {"Noeud": {"valeur": -1, "gauche": "Feuille", "droite": {"Feuille": []}}},
    ],
)
def test_a_tree_has_several_spellings(signature, data):
    kind = signature("arbre").result
    assert kind.show(kind.read(data, {})) == "Noeud(Feuille(), -1, Feuille())"


@pytest.mark.parametrize(
    ("text", "wrap"),
    [
        ("float", lambda x: x),
        ("(int * float option) list", lambda x: [(1, x)]),
        ("(int, float list) dict list", lambda x: [{1: [x]}]),
        ("float pyset", lambda x: {x, 5}),
        ("point list", lambda x: [Record("Point", {"x": 1, "y": x})]),
    ],
)
def test_the_tolerance_holds_inside_other_types(signature, text, wrap):
    kind = signature(text).result
    for got, expected in [(0.1 + 0.2, 0.3), (2, 2.0), (float("nan"), float("nan")), (1e999, 1e999)]:
        kind.compare(wrap(got), wrap(expected))
    for got in (0.3001, float("nan"), 1e999):
        with pytest.raises(Wrong):
            kind.compare(wrap(got), wrap(0.3))
    signature("environ").result.compare(0.305, 0.3)


@pytest.mark.parametrize(
    ("old", "new", "line", "fix"),
    [
        ("| Feuille\n", "| Feuile\n", 4, "dataclass Feuile with 0 field(s): add it"),
        ("arbre * int * arbre", "int * arbre * arbre", 4, "in the same order"),
        ("arbre * int * arbre", "arbre * int", 4, "make the two agree"),
        ("| Feuille\n    |", "|", 4, "add a constant constructor"),
        ("@dataclass\nclass Noeud", "class Noeud", 4, "put @dataclass"),
        ("x: int; y: float", "y: float; x: int", 6, "the fields y, x"),
        ("[Noeud(Feuille, 1, Feuille)]", "[Noeud(1, 2)]", 12, "Noeud(gauche, valeur, droite)"),
        ("expect: Feuille", "expect: Vide", 13, "use one of Feuille, Noeud"),
        ("| LookupError", "| Lookup", 17, "is not an exception"),
        ("[grand,", "[est_feuille,", 18, "write one of pair, grand"),
        ("[grand,", "[miroir,", 18, "not a function of the stub's given code"),
        ("int -> arbre,", "int -> (int -> int),", 13, "cannot be a result"),
    ],
)
def test_an_authors_mistake_gets_its_line_and_its_fix(tmp_path, old, new, line, fix):
    with pytest.raises(UsageError) as caught:
        read_sheets(write_course(tmp_path, old, new), Subject())
    assert f"s.yaml:{line}: " in str(caught.value)
    assert fix in str(caught.value)


@pytest.mark.parametrize(
    ("text", "data", "shown"),
    [
        ("int option list", ["None", "Some -2", None, 3], "[None, -2, None, 3]"),
        ("string option", "None", "'None'"),
        ("string rose", "Rose('a; B c', [Rose(b, []); Rose(c, [])])", "Rose('a; B c', [Rose('b',"),
    ],
)
def test_values_may_be_spelt_as_in_ocaml(signature, text, data, shown):
    kind = signature(text).result
    assert kind.show(kind.read(data, {})).startswith(shown)


def test_an_argument_that_holds_nan_or_records_is_unchanged_in_its_copy():
    def argument(origin):
        return [float("nan"), {(1, Record("Feuille", origin=origin))}]

    assert unchanged(argument(2), argument(2))
    assert not unchanged(argument(2), argument(None))
