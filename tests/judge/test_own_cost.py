"""A complexity is marked against the student's own function. All the code here is model-written."""

import pytest
import yaml
from support import ROOT, mark_reaching, reference

from grader.judge.running.loading import NOTHING, File
from grader.judge.running.own_cost import measure
from grader.source import Program
from grader.source.cost.formulas import read_growth

DM = reference("dm")
NAMES = ("cardinal", "appartient", "egalite")
VERSIONS = yaml.safe_load((ROOT / "tests/judge/costs.yaml").read_text(encoding="utf-8"))


@pytest.fixture
def findings(grader):
    sheet = grader.scheme("dm").sheet
    asked = {q.cost_of.function.name: q.cost_of for q in sheet.questions if q.cost_of}
    helpers = "\n".join(each.text for each in Program.read(DM).reach([*NAMES, "ajout"])[0])

    def find(name, code, *answers):
        file = File(sheet, Program.read(f"{helpers}\n{code}"), grader.sandbox)
        stated = [read_growth(each, ["e1", "e2"]) for each in answers]
        return [measure(file, asked[name], each, NOTHING).finding for each in stated]

    return find


LADDER = ["1", "log n", "n", "n log n", "n^2", "n^2 log n", "n^3", "2^n"]
# The body of egalite(a, b), and all that is true of it on the ladder. Nothing: undecided.
BODIES = [
    ("return sorted(a) == sorted(b)", ["n log n"]),
    ("a = a[:]; a.sort(); return a == sorted(b)", ["n log n"]),
    ("return set(a) == set(b)", ["n"]),
    ("return not set(a) ^ {x for x in b}", ["n"]),
    ("s = set(b); return all(x in s for x in a)", ["n"]),
    ("return all(x in set(b) for x in a)", ["n^2"]),
    ("return all(map(lambda x: x in b, a))", ["n^2"]),
    ("return len(a) == len(b)", ["1"]),
    ("return a == [] or (a[0] in b and egalite(a[1:], b))", ["n^2"]),
    ("match a:\n case []: return 0\n case [_, *r]: return 1 + egalite(r, b)", ["n", "n^2"]),
    ("if not a: return sorted(b)\nreturn egalite(a[1:], b)", ["n log n", "n^2"]),
    ("def go(i, k):\n return k if i == len(a) else go(i + 1, k + 1)\nreturn go(0, 0)", ["n"]),
    ("def go(r, s):\n return go(r[1:], s + [r[0]]) if r else s\nreturn go(a, [])", ["n^2"]),
    ("r = []\nfor x in a: r = [x] + r", ["n", "n^2"]),
    ("r = []\nfor x in a: r = r + [x]", ["n^2"]),
    ("r = []\nfor x in a: r = ajout(x, r)", ["n^2"]),
    ("r = []\nfor x in a: r.append(x)\nreturn [x in r for x in b]", ["n^2"]),
    ("r = []\nfor x in a: r += b\nreturn [x in r for x in a]", ["n^3"]),
    ("for i in range(cardinal(a)):\n for j in range(i): pass", ["n^2"]),
    ("i = 0\nwhile i < cardinal(a): i += 1", ["n^2"]),
    ("for x in a: print(f'{x}', b)", ["n", "n^2"]),
    ("return ajout(a[0], egalite(a[1:], b)) if a else []", ["n^2"]),
    ("while a: a = a[1:]", ["n", "n^2"]),
    ("for x in a:\n if x == 1: return sum(b)", ["n"]),
    ("for x in a:\n for y in b: break", ["n"]),
    ("for x in a:\n for k in range(3): pass", ["n"]),
    ("for x in a:\n j = 0\n while j < len(b) and b[j] != x: j += 1", ["n^2"]),
    ("i = j = 0\nwhile i < len(a) and j < len(b):\n if a[i] < b[j]: i += 1\n else: j += 1", ["n"]),
    ("i = 0; t = False\nwhile i < len(a) and not t:\n if a[i] < 0: t = True\n else: i += 1", ["n"]),
    ("i = 0; t = False\nwhile i < len(a) and not t:\n if a[i]: t = False\n else: i += 1", []),
    ("j = 0\nfor x in a:\n while j < len(b) and b[j] < x: j += 1", ["n"]),
    ("i = 1\nwhile i < len(a): i *= 2", ["log n"]),
    ("return egalite(a[1:], b) and egalite(a[1:], b) if a else True", []),
    ("return egalite(a[: len(a) // 2], b) if a else True", ["n"]),
    ("for x in a: a.append(x)", []),
    ("for k in range(max(a)): pass", []),
    ("return (a, b) == (b, a)", ["n"]),
    ("from collections import Counter\nreturn Counter(a) == Counter(b)", ["n"]),
    ("d = {}\nfor x in a: d[x] = d.get(x, 0) + 1\nreturn [x in d for x in b]", ["n"]),
    ("d = dict()\nfor x in a: d[x] = 1\nreturn [k in b for k, v in d.items()]", ["n^2"]),
    ("return {x: 1 for x in a}.keys() == set(b)", ["n"]),
    ("if len(a) < 2: return True\nreturn [x in b for x in a]", ["n^2"]),
]


@pytest.mark.slow
@pytest.mark.parametrize(("body", "true"), BODIES)
def test_only_what_is_true_of_the_code_is_accepted(findings, body, true):
    code = "def egalite(a, b):\n " + body.replace("\n", "\n ")
    found = dict(zip(LADDER, findings("egalite", code, *LADDER), strict=True))
    assert [each for each in LADDER if found[each] == "true"] == true
    assert ("undecided" in found.values()) == (not true)


@pytest.mark.slow
@pytest.mark.parametrize("label", VERSIONS)
def test_varied_versions_are_never_decided_wrongly(findings, label):
    code, true = VERSIONS[label]["code"], VERSIONS[label]["costs"]
    name = next(each for each in NAMES if f"def {each}(" in code)
    found = dict(zip(LADDER, findings(name, code, *LADDER), strict=True))
    if "bisect" in code:  # whose cost is not known
        assert [found[each] for each in ("n", *true)] == ["false", "undecided"]
    else:
        assert [each for each in LADDER if found[each] in ("true", "undecided")] == true
        assert "undecided" not in found.values()


@pytest.mark.parametrize(("limit", "found"), [(9, "true"), (5000, "undecided")])
def test_sizes_go_past_the_numbers_in_the_code(findings, limit, found):
    code = f"def egalite(a, b):\n return len(a) > {limit} and [x in b for x in a] or set(a)"
    assert findings("egalite", code, "n^2") == [found]


def test_two_sizes_must_both_be_right(findings):
    assert findings("egalite", "", "nm", "n²", "(n+m)²", "n+m", "n²m²", "min(n,m)²") == [
        *("true", "true", "wide", "false", "loose", "undecided")
    ]


@pytest.mark.slow
@pytest.mark.parametrize("name", NAMES)
def test_every_right_answer_of_the_corpus_is_decided(findings, name):
    answers = yaml.safe_load((ROOT / "tests/answers/dm.yaml").read_text(encoding="utf-8"))
    for label, code in answers[name]["right"].items():
        assert "true" in findings(name, code, *LADDER), label


SORTS = "def egalite(a, b):\n    return sorted(a) == sorted(b)"
OPAQUE = (
    "import heapq\ndef egalite(a, b): return heapq.nsmallest(9**9, a) == heapq.nsmallest(9**9, b)"
)
BLANK = "def egalite(a, b):\n    raise NotImplementedError"
NEW, OLD = '# "O(...)"', '# "O(1)", "O(n)", "O(n + m)", "O(n * m)", "O(n^2 * m^2)".'
OLD_DOCSTRING = '"""No call, no {...} literal."""'


@pytest.mark.parametrize(
    ("code", "wording", "answer", "score", "flagged"),
    [
        (SORTS, NEW, "O(n log n + m log m)", 1, False),
        (SORTS, NEW, "O(n log n)", 1, True),
        (SORTS, NEW, "O(m log m)", 1, True),
        (SORTS.replace("return", "return len(a) == len(b) and"), NEW, "O(n log n)", 1, False),
        (SORTS, NEW, "O(n + m)", 0, False),
        (SORTS, NEW, "O(2^n)", 0, False),
        (SORTS, NEW, "O(n * m)", 0, True),
        (SORTS, NEW, "O(n) ou O(n log n)", 0, True),
        (SORTS, OLD, "O(n * m)", 1, False),
        (SORTS, OLD, "O(n)", 0, False),
        (SORTS, "", "O(n * m)", 1, True),
        (SORTS, f"{OLD}\n{NEW}", "O(n * m)", 1, True),
        (SORTS, NEW, "o(n log n)", 1, True),
        ("", NEW, "O(n^2 + m^2)", 1, True),
        (OPAQUE, "", "O(n * m)", 0, True),
        (BLANK, OLD_DOCSTRING, "O(n * m)", 1, True),
        (SORTS, OLD_DOCSTRING, "O(n * m)", 1, False),
        ("def egalite(a, b):\n    return a == b", NEW, "O(n * m)", 0, True),
        ("def egalite(a, b):\n    return set(a) <= set(b)", NEW, "O(n * m)", 0, True),
        (OPAQUE, NEW, "O(n + m)", 0, True),
        (OPAQUE, NEW, "O(2^n)", 0, True),
        (OPAQUE, OLD, "O(n * m)", 1, False),
        (BLANK, NEW, "O(n * m)", 0, False),
        (BLANK, "", "O(n * m)", 0, True),
        (BLANK, OLD, "O(n * m)", 1, True),
        ("def egalite(a, b):\n    return True", NEW, "O(1)", 0, False),
        ("def egalite(a, b):\n    return a is b", NEW, "O(1)", 0, True),
        ("def egalite(a, b):\n    return a == b", NEW, "linéaire", 1, False),
        ("def egalite(a, b)\n    return _inclus(a, b)", NEW, "O(nm)", 0, True),
        ("def egalite(a, b)\n    return _inclus(a, b)", "", "O(nm)", 1, True),
    ],
)
def test_the_mark(grader, code, wording, answer, score, flagged):
    text = f"{DM}\n{code}\n{wording}\ncomplexite_egalite = {answer!r}\n"
    result = mark_reaching(grader, "dm", text, ["egalite"])["complexite_egalite"]
    assert (result.score, [each.kind for each in result.attention]) == (
        score,
        ["complexity"] * flagged,
    )
    assert "log" not in result.student_feedback.replace(answer, "")


ENDLESS = "def appartient(q, e):\n    while e and e[0] != q: pass\n    return e != []"
CRASHES = "def appartient(q, e):\n    return any(x == p for x in e)"
OVERRUNS = "def appartient(q, e):\n    i = 0\n    while e[i] != q: i += 1\n    return True"
BANNED = "from operator import contains\ndef appartient(q, e):\n    return contains(e, q)"
IDLE = "def appartient(q, e):\n    return e[:1] == [q]"


@pytest.mark.parametrize(
    ("code", "answer", "mark"),
    [
        (ENDLESS, "O(n)", (1, True)),
        (CRASHES, "O(n)", (1, True)),
        (CRASHES, "O(n^2)", (0, True)),
        (OVERRUNS, "O(n)", (1, False)),
        (BANNED, "O(n)", (1, True)),
        (BANNED, "O(n^2)", (0, True)),
        (IDLE, "O(n)", (0, True)),
    ],
)
def test_a_faulty_helper_is_paid_for_once(grader, code, answer, mark):
    text = f"{DM}\n{code}\n{NEW}\ncomplexite_appartient = {answer!r}\n"
    results = mark_reaching(grader, "dm", text, ["appartient"])
    own, caller = results["complexite_appartient"], results["complexite_egalite"]
    assert (results["appartient"].score, (own.score, bool(own.attention))) == (0, mark)
    assert (caller.score, caller.attention) == (1, ())
