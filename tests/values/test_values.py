"""Values: how they travel, how they are written out, and what the types say of them."""

import ast
import json
import re
import runpy
from contextlib import nullcontext
from functools import cache
from pathlib import Path
from random import Random

import pytest

from grader.automata.subject import AUTOMATA
from grader.course import read_groups, read_sheets
from grader.course.cases import in_a_row, random_arguments, tiny_arguments
from grader.course.model import Call
from grader.types import Subject, Wrong, define_type, read_signature
from grader.values.changes import unchanged
from grader.values.printing import WIDTH, call_text, excerpt, literal
from grader.values.records import Record, RecordTable, parts, walk
from grader.values.wire import RAISED, Packer, TooBig, Unpacker

ROOT = Path(__file__).parents[2]
SHEETS = {sheet.id: sheet for sheet in read_sheets(ROOT, AUTOMATA)}
# A type's name belongs to its sheet: `etats` is a list in dm, and a set in langages.
TYPES = Subject({**SHEETS["dm"].types.names, **SHEETS["weis_leroy"].types.names}, AUTOMATA.postfix)
CLASSES = RecordTable({"Cell": ["head", "tail"]} | SHEETS["weis_leroy"].stub.classes())
FUNCTIONS = [
    pytest.param(sheet, question, id=f"{sheet.id}-{question.name}")
    for sheet in SHEETS.values()
    for question in sheet.questions
    if question.is_function
]


def kind_of(text):
    return read_signature(text, TYPES).result


def travel(values, size=10**6, depth=100):
    packer = Packer(CLASSES, size, depth)
    items, nodes = json.loads(json.dumps([packer.items(values), packer.nodes()]))
    return Unpacker(nodes, CLASSES, size, depth).values(items)


def shape(values):
    """Equal for values with the same contents, cycles and sharing, be they records or objects."""
    numbers, nodes = {}, []

    def item(value):
        if type(value) is tuple:
            return tuple(map(item, value))
        if value is None or type(value) in (bool, int, float, str, frozenset):
            return type(value), value
        if id(value) not in numbers:
            numbers[id(value)] = len(nodes)
            nodes.append(value)
        return numbers[id(value)]

    result = [item(value) for value in values]
    for node in nodes:
        if type(node) in (list, set, dict, Record):
            name, inside = getattr(node, "name", type(node).__name__), parts(node)
        else:
            name, inside = type(node).__name__, vars(node).values()
        result.append((name, node if type(node) is set else [item(part) for part in inside]))
    return result


def tangle(rng):
    nodes = [rng.choice([[], {}, Record("Cell")]) for _ in range(rng.randint(1, 8))]

    def pick():
        node = rng.choice(nodes)
        atom = rng.choice(
            [0, 1, True, 1.0, None, "é\0", 2**70, (), (1, "a"), frozenset({(1, 2)}), {3}, []]
        )
        return rng.choice([node, node, (atom, (node,)), atom])

    for node in nodes:
        if type(node) is list:
            node += [
                cell for _ in range(rng.randint(0, 4)) for cell in [pick()] * rng.choice([1, 70])
            ]
        else:
            (node if type(node) is dict else node.fields).update(head=pick(), tail=pick())
    return [pick(), *nodes]


def test_cycles_and_sharing_survive_the_journey():
    rng = Random(0)
    for _ in range(200):
        values = tangle(rng)
        copy = travel(values)
        assert shape(copy) == shape(values)
        assert unchanged(values, copy)
        assert len(literal(values)) <= 20_000


def test_the_cells_of_a_table_that_is_given_are_separate_lists():
    (table,) = travel([[[] for _ in range(256)]])
    table[0].append(1)
    assert table[1] == []


def test_a_long_chain_of_records_is_not_deep():
    chain = None
    for number in range(5000):
        chain = Record("Cell", {"head": number, "tail": chain})
    assert len(list(walk(*travel([chain])))) == 5000


@pytest.mark.parametrize(
    ("value", "limit"),
    [
        ([0] * 2000, "size"),
        ([(0,) * 100] * 100, "size"),
        (json.loads("[" * 20 + "]" * 20), "depth"),
    ],
)
def test_a_value_past_a_limit_is_not_sent(value, limit):
    with pytest.raises(TooBig, match=limit):
        travel([value], size=1000, depth=10)


@pytest.mark.parametrize("after", [[[2], 1], [True, [2]], [1, [2, 3]], [1, (2,)], [1]])
def test_any_change_is_seen(after):
    assert not unchanged([1, [2]], after)


@cache
def hidden_groups(sheet):
    return read_groups(sheet, 0)


def more_cases(sheet, question, grader):
    """Random ones; or the hidden ones, if only an earlier function can make an argument."""
    if any(group.makers for group in hidden_groups(sheet)[question]):
        groups = {each.id: found for each, found in grader.scheme(sheet.id).groups.items()}
        return [case.calls for group in groups[question.id] for case in group.cases]
    calls = [Call(row) for row in random_arguments(question.signature, Random(0), 12, 8)]
    return [*((call,) for call in calls), *in_a_row(calls, 5)]


@pytest.mark.parametrize(("sheet", "question"), FUNCTIONS)
def test_a_call_can_be_pasted_after_the_solution(sheet, question, grader):
    names = runpy.run_path(str(sheet.file("solutions", ".py")))
    for case in [*question.examples.cases, *more_cases(sheet, question, grader)]:
        text = call_text(question.name, [call.args for call in case])
        received = []
        exec(text, names | {question.name: lambda *arguments, log=received: log.append(arguments)})
        if len(case) == 1:
            assert shape(received) == shape([case[0].args]), text
        else:
            assert [shape([row]) for row in received] == [shape([call.args]) for call in case]
        expected = case[0].expected
        raises = type(expected) is Record and expected.name == RAISED
        with pytest.raises(names[expected["error"].name]) if raises else nullcontext():
            exec(text, dict(names))
        assert max(map(len, text.split("\n"))) <= 80


def test_folding_a_call_leaves_its_strings_alone():
    words = ["a, b", 'it\'s, "so", ', "\\", ",", "\n"] * 10
    call = ast.parse(call_text("f", [[words]]), mode="eval").body
    assert ast.literal_eval(call.args[0]) == words


@pytest.mark.parametrize(
    "value",
    [
        "ab" * 200,
        'it\'s, "so" (\\\n\0\U000e0001é' * 30,
        json.loads("[" * 90 + "-1.5e+30" + "]" * 90),
        {"k" * 60: ("v" * 66, -(10**60))},
    ],
    ids=["word", "escapes", "brackets", "entry"],
)
def test_a_call_is_folded_even_with_no_comma_to_break_at(value):
    text = call_text("f", [[value]])
    assert eval(text, {"f": lambda given: given}) == value
    assert max(map(len, text.split("\n"))) <= 80


def test_a_long_chain_of_states_can_be_called_twice():
    chain = kind_of("nfa").read(" -a-> ".join(map(str, range(1000))), {})
    ((first, second),) = in_a_row([Call((chain,))], 2)
    assert shape(first.args) == shape(second.args) == shape([chain])
    assert first.args[0] is not second.args[0]


def test_an_excerpt_holds_the_difference():
    numbers = list(range(100, 200))
    for at, number in enumerate(numbers):
        text, other = str(numbers), str([*numbers[:at], 7, *numbers[at + 1 :]])
        for cut in (excerpt(text, other=other), excerpt(text, focus=str(number))):
            assert str(number) in cut and len(cut) <= WIDTH
            assert cut.strip(".") in text
    assert excerpt("[1, 2]", focus="2") == "[1, 2]"


def verdict(type_text, got, expected):
    kind = kind_of(type_text)
    try:
        kind.check(got)
        kind.compare(got, kind.read_expected(expected))
    except Wrong as wrong:
        return wrong.reason
    return "right"


def built(type_text, data):
    return kind_of(type_text).read(data, {})


@pytest.mark.parametrize(
    ("type_text", "got", "expected", "reason"),
    [
        ("etats", [2, 1], [1, 2], "right"),
        ("etats", [1, 2, 1], [1, 2], "state 1 appears twice"),
        ("etats", [1, 2], [1], "state 2 should not be there"),
        ("etats", {1}, [1], "found {1} where a list is needed"),
        ("etats", [True], [1], "found True where an integer is needed"),
        ("relation", [], [[0, -1, 3]], "(0, ε, 3) is missing"),
        ("relation", [[0, 0, 3]], [], "found [0, 0, 3] where a tuple of 3 parts is needed"),
        ("paire", ([], [(0, 1, 2)]), [[], []], "part 2: (0, 1, 2) should not be there"),
        ("bool", 1, True, "found 1 where True or False is needed"),
        ("number", float("nan"), 1, "found float('nan') where a number is needed"),
        ("int list", [7, 2], [2, 7], "[7, 2] should be [2, 7]"),
        ("int list", [0] * 600 + [1], [0] * 601, "element 600: 1 should be 0"),
        ("int set vect", [[]] * 255, {}, "the table has 255 cells, not 256"),
        ("int set vect", [[]] * 256, {"a": [1]}, "cell 97 ('a'): 1 is missing"),
        (
            "nfa",
            built("nfa", "1 -a-> 1 -b-> 2, accept 1 2"),
            {"language": "a*|b"},
            "your automaton accepts 'ab', which a*|b does not",
        ),
        ("nfa list", built("nfa list", ["1 -ε-> 2, accept 2"]), ["3, accept 3"], "right"),
        (
            "dfa",
            built("dfa", "1 -a-> 2 -a-> 2, accept 2"),
            {"language": "a*"},
            "your automaton rejects the empty word, which a* accepts",
        ),
        ("dfa", built("dfa", "1 -a-> 2 -a-> 1, accept 1 2"), "1 -a-> 1, accept 1", "right"),
        ("regexp", built("regexp", "a*a*"), "a*", "right"),
        ("regexp", built("regexp", "a*"), "ε", "your expression matches 'a', and should not"),
        ("pattern", "(a+b)*", "(a|b)*", "right"),
        ("pattern", "a+b", "aa*b", "right"),
        ("pattern", "(ab)+", "ab(ab)*", "right"),
        ("pattern", "a.b^* ∪ eps", "ab*|ε", "right"),
        ("pattern", "a+", "a|ε", "your expression does not match the empty word, and should"),
        ("pattern", "(a", "a", "a '(' is never closed"),
    ],
    ids=lambda value: ascii(value)[:30] if isinstance(value, str) else "",
)
def test_what_a_type_says(type_text, got, expected, reason):
    assert verdict(type_text, got, expected) == reason


def test_an_expression_that_holds_itself_is_past_a_limit():
    star = Record("Star")
    star.fields["r"] = star
    with pytest.raises(TooBig, match="depth"):
        kind_of("regexp").check(star)


@pytest.mark.parametrize(
    "type_text", ["nfa", "dfa", "thompson", "regexp", "automate", "nfa_state set vect"]
)
def test_a_damaged_value_is_judged_without_a_crash(type_text):
    kind, rng, refused = kind_of(type_text), Random(0), 0
    for (expected,) in random_arguments(read_signature(f"{type_text} -> int", TYPES), rng, 60, 3):
        (got,) = travel([expected])
        victim = rng.choice([each for each in walk(got) if type(each) is not tuple])
        junk = rng.choice([None, 1, "ab", [], [got], (got,), got, {}])
        if type(victim) is list:
            victim[:1] = [junk]
        elif victim.fields:
            victim.fields[rng.choice(list(victim.fields))] = junk
        try:
            kind.check(got)
            kind.compare(got, expected)
        except (Wrong, TooBig):
            refused += 1
    assert refused > 30


def test_sets_of_sets_can_be_listed():
    rows = tiny_arguments(read_signature("bool set set -> int", AUTOMATA), 2)
    assert len(rows) == 1 + 4 + 4 * 3


SPELLINGS = {
    "O(1)": ["o(1)", "1", " O( 1 ) "],
    "O(n)": ["Θ(n)", "0(n)", "$\\mathcal{O}(n)$", "n"],
    "O(log n)": ["O(log(n))", "O(ln n)", "O(log_2 n)"],
    "O(n log n)": ["O(n*log(n))", "O(nlogn)", "O(log(n) . n)"],
    "O(n^2)": ["O(n²)", "O(n**2)", "O(n*n)", "O(n^{2})"],
    "O(n^3)": ["O(n³)", "O(n**3)"],
    "O(3^n)": ["O(3**n)"],
    "O(n + m)": ["O(m+n)"],
    "O(n * m)": ["O(nm)", "O(m × n)", "O(n x m)", "O(n \\times m)"],
    "O(n^2 * m^2)": ["O(m²n²)", "O((nm)^2)"],
}


@pytest.mark.parametrize("form", SPELLINGS)
def test_a_complexity_may_be_spelt_in_many_ways(form):
    kind = define_type({"complexity": list(SPELLINGS)}, AUTOMATA)
    for spelling in SPELLINGS[form]:
        kind.check(spelling)
        assert [other for other in SPELLINGS if kind.key(other) == kind.key(spelling)] == [form]


@pytest.mark.parametrize("answer", ["linear", "O(n) or O(n^2)", "O(n^20)", ""])
def test_a_complexity_that_is_not_listed_gets_the_list(answer):
    with pytest.raises(Wrong, match=re.escape("must be one of O(1), O(log n)")):
        define_type({"complexity": ["O(1)", "O(log n)", "O(n)", "O(n^2)"]}, AUTOMATA).check(answer)
