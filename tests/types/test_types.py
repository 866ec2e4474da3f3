"""Sets, dictionaries, records, automata and trees: on wrong results, and on mistakes in YAML."""

import re
from random import Random

import pytest
from support import reference
from tiny_course import write

from grader.automata.subject import AUTOMATA
from grader.course import read_groups, read_sheets
from grader.course.cases import random_arguments, tiny_arguments
from grader.errors import UsageError
from grader.types import BadValue, Wrong, define_type, read_signature
from grader.values.records import Record
from grader.values.wire import RAISED, TooBig
from solutions import langages

OPERATORS = {"epsilon": "Epsilon", "or": "Union", "seq": "Concat", "star": "Etoile"}
DEFINITIONS = {
    "tree": {"expression": OPERATORS | {"letter": "Lettre"}},
    "linear": {"expression": OPERATORS | {"position": "Position"}},
    "afd": {"automaton": {"class": "Afd", "kind": "deterministic"}},
    "afn": {"automaton": {"class": "Afn", "kind": "nondeterministic"}},
    "silent_afn": {"automaton": {"class": "Afn", "kind": "epsilon"}},
    "exact": {"automaton": {"class": "Afn", "kind": "nondeterministic", "exact": True}},
    "point": {"record": {"class": "Point", "fields": {"x": "int", "tags": "char pyset"}}},
    "error": {"record": {"class": "Error", "fields": {"position": "int"}}},
}
TYPES = AUTOMATA
for name, data in DEFINITIONS.items():
    TYPES = TYPES.naming(name, define_type(data, AUTOMATA))
A, A_STAR = "0 -a-> 1, accept 1", "0 -a-> 0, accept 0"


def kind_of(text):
    return read_signature(text, TYPES).result


def built(type_text, data):
    return kind_of(type_text).read(data, {})


def new(name, *values):
    return Record(name, {f"field{at}": value for at, value in enumerate(values)})


def raised(error):
    return Record(RAISED, {"error": error})


def holding_itself(value, key):
    (value.fields if type(value) is Record else value)[key] = value
    return value


def verdict(type_text, got, expected, arguments=()):
    """As the judge goes about it."""
    kind = kind_of(type_text)
    try:
        kind.check(got)
        kind.check_against(got, [(TYPES.names["afd"], built("afd", text)) for text in arguments])
        kind.compare(got, kind.read_expected(expected))
    except Wrong as wrong:
        return wrong.reason
    return "right"


def table(*rows):
    """One test for each row: a type, a result, the expected one in YAML, and the verdict."""
    ids = [ascii(f"{row[0]}: {row[-1]}")[1:-1] for row in rows]
    return pytest.mark.parametrize(("type_text", "got", "expected", "reason"), rows, ids=ids)


DICT = "(int * char) dict"


@table(
    ("int pyset", frozenset({1}), [1], "right"),
    ("int frozenset", set(), [], "right"),
    ("int pyset", {}, [], "{} is a dictionary: the empty set is written set()"),
    ("int pyset", {1: 1}, [1], "found {1: 1} where a set is needed"),
    ("int pyset", [1], [1], "found [1] where a set is needed"),
    ("int pyset", {True}, [1], "found True where an integer is needed"),
    ("int pyset", {1.0}, [1], "found 1.0 where an integer is needed"),
    ("int pyset", {*"zyxwa", (1,), 2}, [2], "found 'a' where an integer is needed"),
    ("int pyset", {1}, [9, 8, 1], "8 is missing"),
    ("int pyset", {1, 8, 2}, [1], "2 should not be there"),
    ("int frozenset pyset", {frozenset({1})}, [[1], []], "set() is missing"),
    ("tree pyset", {built("tree", "a*")}, ["a*"], "right"),
    (DICT, {2: "b", 1: "a"}, [[1, "a"], [2, "b"]], "right"),
    (DICT, [(1, "a")], {1: "a"}, "found [(1, 'a')] where a dictionary is needed"),
    (DICT, {True: "a"}, {1: "a"}, "found True where an integer is needed"),
    (DICT, holding_itself({}, 1), {}, "key 1: found {1: ...} where a single character is needed"),
    (DICT, {0: "a"}, {1: "a"}, "key 0 should not be there"),
    (DICT, {2: "a"}, {1: "a"}, "key 1 is missing"),
    (DICT, {1: "a", 2: "a"}, {1: "a", 2: "b"}, "key 2: 'a' should be 'b'"),
    ("(int * int pyset) dict", {1: {2, 3}}, {1: [2]}, "key 1: 3 should not be there"),
    ("(tree * int) dict", {built("tree", "a*"): 1}, {"a*": 1}, "right"),
    ("(tree * int) dict", {built("tree", "a*"): 2}, {"a*": 1}, "key a*: 2 should be 1"),
    ("(int * tree) dict", {1: built("tree", "a*a*")}, {1: "a*"}, "right"),
)
def test_sets_and_dictionaries(type_text, got, expected, reason):
    assert verdict(type_text, got, expected) == reason


POINT, RAISING = {"x": 1, "tags": ["a"]}, "string -> int raises error"
AT_3 = {"raises": {"position": 3}}


@table(
    ("point", new("Point", 1, {"a"}), POINT, "right"),
    ("point", (1, {"a"}), POINT, "found (1, {'a'}) where an instance of Point is needed"),
    ("point", new("Error", 1), POINT, "found Error(1) where an instance of Point is needed"),
    ("point", new("Point", True, {"a"}), POINT, "x: found True where an integer is needed"),
    ("point", new("Point", 1, set()), POINT, "tags: 'a' is missing"),
    (
        "point",
        holding_itself(new("Point", 1, None), "field1"),
        POINT,
        "tags: found Point(1, ...) where a set is needed",
    ),
    ("point set", [built("point", POINT)] * 2, [], "Point(1, {'a'}) appears twice"),
    ("int option", None, None, "right"),
    ("int option", 0, None, "0 should be None"),
    ("int option", None, 0, "None should be 0"),
    ("int option", False, None, "found False where an integer is needed"),
    ("afd option", None, A, "None should be start 0, 0 -a-> 1, accept 1"),
    (RAISING, raised(new("Error", 3)), AT_3, "right"),
    (RAISING, raised(new("Error", 2)), AT_3, "position: 2 should be 3"),
    (RAISING, raised(new("Error", "3")), AT_3, "position: found '3' where an integer is needed"),
    (RAISING, raised(None), AT_3, "found None where an instance of Error is needed"),
    (RAISING, raised(new("Error", 3)), 3, "it raises Error, and should not"),
    (RAISING, 3, AT_3, "it should raise Error"),
    (RAISING, new("Error", 3), AT_3, "found Error(3) where an integer is needed"),
    (RAISING, 2, 3, "2 should be 3"),
)
def test_records_options_and_exceptions(type_text, got, expected, reason):
    assert verdict(type_text, got, expected) == reason


def afd(transitions, states=frozenset({0, 1}), initial=0, accepting=frozenset({1})):
    return new("Afd", states, initial, accepting, transitions)


def afn(transitions, states=frozenset({0, 1})):
    return new("Afn", states, 0, {1}, transitions)


STRAY = "state 7 is used, but is not in the set of states"
IN_KEY = "transitions: key (0, 'a'): found {} where {} is needed"


@table(
    ("afd", afd({(0, "a"): 1, (1, "a"): 5}, {0, 1, 5}), A, "right"),
    (
        "afd",
        afd({(0, "a"): 1}),
        {"language": "a?"},
        "your automaton rejects the empty word, which a? accepts",
    ),
    (
        "afd",
        afn({}),
        A,
        "found Afn(frozenset({0, 1}), 0, {1}, {}) where an instance of Afd is needed",
    ),
    ("afd", afd({}, states=[0, 1]), A, "states: found [0, 1] where a set is needed"),
    ("afd", afd({}, initial={0}), A, "initial state: found {0} where an integer is needed"),
    ("afd", afd({}, initial=False), A, "initial state: found False where an integer is needed"),
    ("afd", afd({}, initial=7), A, STRAY),
    ("afd", afd({}, accepting={7}), A, STRAY),
    ("afd", afd({(7, "a"): 1}), A, STRAY),
    ("afd", afd({(0, "a"): 7}), A, STRAY),
    ("afd", afd({(0, "a"): {1}}), A, IN_KEY.format("{1}", "an integer")),
    ("afn", afn({(0, "a"): 1}), A, IN_KEY.format("1", "a set")),
    ("afd", afd({0: {"a": 1}}), A, "transitions: found 0 where a tuple of 2 parts is needed"),
    (
        "afn",
        afn({(0, ""): {1}}),
        A,
        "transitions: part 2: found '' where a single character is needed",
    ),
    ("silent_afn", afn({(0, ""): {2}, (2, "a"): {1}}, {0, 1, 2}), A, "right"),
    (
        "silent_afn",
        afn({(0, "ε"): {1}}),
        "0, accept 0",
        "your automaton rejects the empty word, and should accept it"
        ' ("ε" is read as a letter: the label of an ε-transition is "")',
    ),
    ("exact", afn({(0, "a"): {1}, (1, "b"): set()}), A, "right"),
    ("exact", afn({(0, "a"): {1}}, {0, 1, 2}), A, "states: state 2 should not be there"),
    (
        "exact",
        afn({(0, "a"): {1}}, {0, 1, 2}),
        A + ", 2 -b-> 2",
        "transitions: (2, 'b', 2) is missing",
    ),
    ("exact", afn({(0, "a"): {1}}, {0, 1, 2}), {"language": "a"}, "right"),
    ("afd set", [afd({(0, "a"): 1})], [A], "right"),
)
def test_automata(type_text, got, expected, reason):
    assert verdict(type_text, got, expected) == reason


@pytest.mark.parametrize("type_text", ["separator", "afd -> afd -> separator raises error"])
@pytest.mark.parametrize(
    ("other", "got", "expected", "reason"),
    [
        ("0 -b-> 1, accept 1", "b", "a", "right"),
        ("0 -b-> 1, accept 1", "c", "a", "'c' is in neither language"),
        ("0 -b-> 1, accept 1", None, "a", "the languages differ on 'a'"),
        ("0 -b-> 1, accept 1", ["a"], "a", "found ['a'] where a string is needed"),
        (A_STAR, "aa", "", "'aa' is not a shortest word: '' will do"),
        (A_STAR, None, "", "the languages differ on ''"),
        (A, None, None, "right"),
        (A, "a", None, "'a' is in both languages"),
    ],
)
def test_separating_words(type_text, other, got, expected, reason):
    assert verdict(type_text, got, expected, [A, other]) == reason


CLASSES = "an instance of Epsilon | Union | Concat | Etoile"
ONE, TWO = new("Position", 1), new("Position", 2)


@table(
    ("tree", "a*", "a*", "found 'a*' where an expression tree is needed"),
    ("tree", new("Etoile", "a"), "a*", "found 'a' where an expression tree is needed"),
    ("tree", new("Etoile", ONE), "a*", f"found Position(1) where {CLASSES} | Lettre is needed"),
    ("tree", new("Lettre", "ab"), "ab", "found 'ab' where a single character is needed"),
    ("tree", built("tree", "a" * 201), "a" * 201, "right"),
    ("tree", new("Lettre", "*"), "\\*", "right"),
    ("tree", built("tree", "a|ε"), {"language": "a?"}, "right"),
    ("linear", new("Union", ONE, TWO), "a|a", "right"),
    ("linear", new("Lettre", "a"), "a", f"found Lettre('a') where {CLASSES} | Position is needed"),
    ("linear", new("Position", True), "a", "found True where an integer is needed"),
    (
        "linear",
        new("Union", TWO, ONE),
        "a|b",
        "Union(Position(2), Position(1)) should be Union(Position(1), Position(2))",
    ),
    ("pattern", new("Epsilon"), "ε", "found Epsilon() where a string is needed"),
)
def test_expressions(type_text, got, expected, reason):
    assert verdict(type_text, got, expected) == reason


def test_a_shared_subtree_counts_each_time():
    tree = ONE
    for _ in range(50):
        tree = new("Concat", tree, tree)
    with pytest.raises(TooBig, match="size"):
        TYPES.names["linear"].check(tree)


@pytest.mark.parametrize(
    ("sheet_id", "name", "body", "status", "reason"),
    [
        ("glushkov", "first", "return {}", "wrong", "the empty set is written set()"),
        ("glushkov", "first", "return (i for i in [])", "wrong", "found <generator> where a set"),
        ("glushkov", "first", "return {[1]}", "error", "unhashable"),
        ("glushkov", "glushkov", "return Afn", "wrong", "where an instance of Afn is needed"),
        ("langages", "expression_de", "return 'a*'", "wrong", "'a*' where an expression tree"),
        ("langages", "analyse", "raise ValueError(x)", "error", "ValueError"),
        ("langages", "analyse", "raise ErreurSyntaxe(0)", "wrong", "and should not"),
        (
            "langages",
            "analyse",
            "r = Etoile(0); object.__setattr__(r, 'r', r); return r",
            "limit",
            "deep",
        ),
    ],
)
def test_what_a_student_reads(grade, sheet_id, name, body, status, reason):
    given = reference(sheet_id).split("\ndef ")[0]
    result = grade(sheet_id, f"{given}\ndef {name}(x):\n    {body}\n")[name]
    assert (result.status, result.score) == (status, 0)
    assert reason in result.feedback


@pytest.mark.parametrize(
    "type_text",
    ["int pyset", "bool frozenset pyset", "point", "char option", *list(DEFINITIONS)[:6]],
)
def test_generated_values_have_their_type_and_differ(type_text):
    kind, signature = kind_of(type_text), read_signature(f"{type_text} -> int", TYPES)
    tiny = [value for (value,) in tiny_arguments(signature, 2)]
    drawn = [value for (value,) in random_arguments(signature, Random(0), 30, 6)]
    for value in tiny + drawn:
        kind.check(value)
    assert len(set(map(kind.key, tiny))) == len(tiny) > 1
    assert len(set(map(kind.key, drawn))) > 2


def test_a_generated_text_is_an_expression_even_if_its_letters_are_signs():
    signature = read_signature("regex -> int", AUTOMATA)
    for (text,) in random_arguments(signature, Random(0), 60, 8, letters="ε∅(|\\"):
        langages.analyse(text)
        assert "ε" not in re.sub(r"\\.", "", text)


FIELDS = {"Auto": "abcd", "Error": "a", "Leaf": "a", "Or": "ab", "Seq": "ab", "Star": "a"}
STUB = "from dataclasses import dataclass\ndef f(x): ...\n" + "".join(
    f"@dataclass\nclass {name}:\n" + "".join(f"    {field}: object\n" for field in fields)
    for name, fields in FIELDS.items()
)
PUBLIC = """\
format: 1
types:
  afd: {automaton: {class: Auto, kind: deterministic}}
  error: {record: {class: Error, fields: {position: int}}}
  tree: {expression: {letter: Leaf, or: Or, seq: Seq, star: Star}}
  it: DEFINITION
questions:
  - id: "1"
    name: f
    type: it -> int raises error
    points: 1
    examples:
      - {args: [ARGUMENT], expect: 0}
"""
HIDDEN = "format: 1\nf:\n  - group: all\n    points: 1\n    random: {count: 2, size: 2}\n"
DEFINITION, SIGNATURE, ARGUMENT = (f"exercises/it.yaml:{line}" for line in (6, 10, 13))
MISTAKES = [
    ("int dict", "{}", DEFINITION, "as `(key, value) dict`"),
    ("{record: {class: Error}}", "{}", DEFINITION, "write a record as"),
    ("{automaton: {class: Auto, kind: dfa}}", "1", DEFINITION, "kind: deterministic or"),
    ("{expression: {letter: Leaf}}", "a", DEFINITION, "name a class for or, seq, star"),
    ("{expression: {union: Or}}", "a", DEFINITION, "replace `union` by one of"),
    ("{automaton: {class: Or, kind: epsilon}}", "1", SIGNATURE, "class Or with 4 fields"),
    ("{record: {class: Point, fields: {x: int}}}", "{x: 1}", SIGNATURE, "add it to the stub"),
    ("int pyset", "{1, 2}", ARGUMENT, "write a list in place of"),
    ("int pyset", "[1, 1]", ARGUMENT, "1 appears twice"),
    ("int pyset", "[yes]", ARGUMENT, "found True where an integer is needed"),
    ("int pyset pyset", "[[1]]", ARGUMENT, "use `frozenset`"),
    ("(int list * int) dict", "[[[1], 2]]", ARGUMENT, "use `frozenset`"),
    ("(int * int) dict", "3", ARGUMENT, "write a mapping, or a list of pairs"),
    ("(int * int) dict", "[[1, 2], [1, 3]]", ARGUMENT, "a key is repeated"),
    ("(tree * int) dict", "[[a, 2], [a, 3]]", ARGUMENT, "a key is repeated"),
    ("(int * unit) dict", "{}", "solutions/it.yaml:5", "remove `random`"),
    ("error", "{place: 1}", ARGUMENT, "write a mapping with the keys position"),
    ("afd", "1 -ε-> 2", ARGUMENT, "remove the ε-transition of state 1"),
    ("afd", '"1 -a-> 1, 1 -a-> 2"', ARGUMENT, "make the transitions of state 1 deterministic"),
    ("afd", "start 1 2", ARGUMENT, "name exactly one initial state"),
    ("afd", "1 -> 2", ARGUMENT, "write an automaton such as"),
    ("tree", "a+", ARGUMENT, "write it without `+`"),
    ("tree", "(a", ARGUMENT, "a '(' is never closed"),
    ("tree", "12", ARGUMENT, "write a regular expression in quotes"),
    ("tree", "a" * 202, ARGUMENT, "too deep"),
]


@pytest.mark.parametrize(
    ("definition", "argument", "place", "fix"), MISTAKES, ids=[ascii(row[-1]) for row in MISTAKES]
)
def test_a_mistake_is_placed_and_explained(tmp_path, definition, argument, place, fix):
    public = PUBLIC.replace("DEFINITION", definition).replace("ARGUMENT", argument)
    write(tmp_path / "exercises/it.py", STUB)
    write(tmp_path / "exercises/it.yaml", public)
    write(tmp_path / "solutions/it.yaml", HIDDEN)
    with pytest.raises(UsageError) as caught:
        read_groups(*read_sheets(tmp_path, AUTOMATA), 0)
    (message,) = str(caught.value).splitlines()
    assert message.startswith(f"{tmp_path / place}: ")
    assert fix in message


def test_a_separator_is_refused_where_its_word_could_not_be_checked():
    for data in (
        "separator list",
        "int * separator",
        {"record": {"class": "R", "fields": {"w": "separator"}}},
    ):
        with pytest.raises(BadValue, match="whole result"):
            define_type(data, AUTOMATA)
