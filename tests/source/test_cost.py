"""A complexity is marked against the student's own function. All the code here is model-written."""

import pytest
import yaml
from support import ROOT, reference

from grader.source import Program
from grader.source.cost.analysis import estimates
from grader.source.cost.decision import decide
from grader.source.cost.formulas import Unreadable, read_growth
from grader.source.cost.growth import ONE, M, N

DM = reference("dm")
SIZED = {"cardinal": [True], "appartient": [False, True], "egalite": [True, True]}
SORTING = N * N.log() + M * M.log()
SPELLINGS = [
    (ONE, ["O(1)", "constante", "en temps constant"]),
    (N, ["Θ(n)", "O(N)", "n", "O(|e1|)", "O(len(e1))", "O(2n + 1)", "linéaire", "Linear."]),
    (N, ["O(n), où n est la taille de e1", "linéaire : O(n)", "$\\mathcal{O}(n)$", "O(k)"]),
    (N * N.log(), ["n log n", "O(nlogn)", "O(n·log₂(n))", "O(n ln n)", "quasi-linéaire"]),
    (N**2, ["n²", "O(n**2)", "O(n^{2})", "quadratic", "O(n(n-1)/2)", "O(n²) dans le pire cas."]),
    (N * M, ["n*m", "O(nm)", "O(n x m)", "O(n.m)", "O(|e1|×|e2|)", "O(n1 n2)", "O(n*p)"]),
    (N * M, ["O(n \\times m)", "O(2nm + n)", "quadratique, en O(n * m)", "O(n) * O(m)"]),
    (N, ["O(n) car on parcourt la liste une fois", "O(n). On lit e1 n fois", "O(n): n times"]),
    (N * M, ["O(|e1| x |e2|)", "n fois m", "O(n*m) car on appelle n fois appartient"]),
    (N + M, ["O(m+n)", "O(max(n, m))", "O(n) + O(m)"]),
    (SORTING, ["O(n log n + m log m)", "O((n+m) log(n+m))"]),
    (N.exponential(), ["O(2^n)", "O(n!)", "2ⁿ", "exponentielle"]),
]


@pytest.mark.parametrize(("growth", "spellings"), SPELLINGS)
def test_a_complexity_is_read_however_it_is_written(growth, spellings):
    assert [each for each in spellings if read_growth(each, ["e1", "e2"]) != growth] == []


@pytest.mark.parametrize(
    "answer",
    [
        *("", "vite", "ok", "O(", "O()", "O(...)", "O(n*m*p)", "Ω(n)", "O(n - n)", "(" * 900),
        *("O(n) ou O(n^2)", "O(1), O(n)", "linear or quadratic", "O(n) or n^2", "O(n) or 1"),
        *(
            "pas linéaire",
            "not O(n)",
            "on fait n fois O(m)",
            "it is O(n) times m",
            "O(nm) or O(n² + m²)",
        ),
    ],
)
def test_what_is_not_one_complexity_is_unreadable(answer):
    with pytest.raises(Unreadable):
        read_growth(answer, ["e1", "e2"])


def findings(name, code, *answers):
    found = estimates(Program.read(f"{DM}\n{code}"), name, SIZED[name])
    return [decide(read_growth(each, ["e1", "e2"]), found) for each in answers]


LADDER = ["1", "log n", "n", "n log n", "n^2", "n^3", "2^n"]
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
    ("r = []\nfor x in a: r += b\nreturn [x in r for x in b]", ["n^3"]),
    ("for i in range(cardinal(a)):\n for j in range(i): pass", ["n^2"]),
    ("i = 0\nwhile i < cardinal(a): i += 1", ["n^2"]),
    ("for x in a: print(f'{x}', b)", ["n", "n^2"]),
    ("return ajout(a[0], egalite(a[1:], b)) if a else []", ["n^2"]),
    ("while a: a = a[1:]", ["n", "n^2"]),
    ("for x in a:\n if x == 0: return sum(b)", ["n"]),
    ("for x in a:\n for y in b: break", ["n"]),
    ("for x in a:\n for k in range(3): pass", ["n"]),
    ("for x in a:\n j = 0\n while j < len(b) and b[j] != x: j += 1", ["n^2"]),
    ("i = j = 0\nwhile i < len(a) and j < len(b):\n if a[i] < b[j]: i += 1\n else: j += 1", ["n"]),
    ("i = 0; t = False\nwhile i < len(a) and not t:\n if a[i]: t = True\n else: i += 1", ["n"]),
    ("i = 0; t = False\nwhile i < len(a) and not t:\n if a[i]: t = False\n else: i += 1", []),
    ("j = 0\nfor x in a:\n while j < len(b) and b[j] < x: j += 1", []),
    ("i = 1\nwhile i < len(a): i *= 2", []),
    ("return egalite(a[1:], b) and egalite(a[1:], b) if a else True", []),
    ("return egalite(a[: len(a) // 2], b) if a else True", []),
    ("for x in a: b = b + b", []),
    ("for x in a: a.append(x)", []),
    ("for k in range(max(a)): pass", []),
    ("t = (a, a)\n" + "t = (t, t)\n" * 60 + "return t == t", []),
    ("from collections import Counter\nreturn Counter(a) == Counter(b)", ["n"]),
    ("d = {}\nfor x in a: d[x] = d.get(x, 0) + 1\nreturn [x in d for x in b]", ["n"]),
    ("d = dict()\nfor x in a: d[x] = 1\nreturn [k in b for k, v in d.items()]", ["n^2"]),
    ("return {x: 1 for x in a}.keys() == set(b)", ["n"]),
    ("if len(a) < 2: return True\nreturn [x in b for x in a]", ["n^2"]),
    ("return mystery(a)", []),
]


@pytest.mark.parametrize(("body", "true"), BODIES)
def test_only_what_is_true_of_the_code_is_accepted(body, true):
    code = "def egalite(a, b):\n " + body.replace("\n", "\n ")
    found = dict(zip(LADDER, findings("egalite", code, *LADDER), strict=True))
    assert [each for each in LADDER if found[each] == "true"] == true
    assert {each == "undecided" for each in found.values()} == {not true}


def test_work_that_a_test_may_make_rare_is_left_to_the_teacher():
    code = "def egalite(a, b):\n for x in a:\n  if x == 0: t = sum(b)"
    assert findings("egalite", code, "1", "n", "nm", "n^3") == [
        *("false", "undecided", "undecided", "loose")
    ]


@pytest.mark.parametrize(
    "body",
    [
        "return SLOW if len(a) < 3 else FAST",
        "return 0 < len(a) < 3 and SLOW or FAST",
        "if not 3 > len(a): return FAST\n return SLOW",
        "small = len(a) + len(b) <= 9\n if small: return SLOW\n return FAST",
    ],
)
def test_work_that_hangs_on_a_size_is_left_to_the_teacher(body):
    body = body.replace("SLOW", "all(x in b for x in a)").replace("FAST", "set(a) == set(b)")
    assert findings("egalite", f"def egalite(a, b):\n {body}", "n+m", "nm") == ["undecided"] * 2


def test_two_sizes_must_both_be_right():
    assert findings("egalite", "", "nm", "n²", "(n+m)²", "n+m", "n²m²", "min(n,m)²") == [
        *("true", "true", "wide", "false", "loose", "undecided")
    ]


@pytest.mark.parametrize("name", SIZED)
def test_every_right_answer_of_the_corpus_is_decided(name):
    answers = yaml.safe_load((ROOT / "tests/answers/dm.yaml").read_text(encoding="utf-8"))
    for label, code in answers[name]["right"].items():
        assert "true" in findings(name, code, *LADDER), label


SORTS = "def egalite(a, b):\n    return sorted(a) == sorted(b)"
OPAQUE = "def egalite(a, b):\n    return sorted(a, key=hash) == sorted(b, key=hash)"
BLANK = "def egalite(a, b):\n    raise NotImplementedError"
NEW, OLD = '# "O(...)"', '# "O(1)", "O(n)", "O(n + m)", "O(n * m)", "O(n^2 * m^2)".'
OLD_DOCSTRING = '"""No call, no {...} literal."""'


@pytest.mark.parametrize(
    ("code", "wording", "answer", "score", "flagged"),
    [
        (SORTS, NEW, "O(n log n + m log m)", 1, False),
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
def test_the_mark(grade, code, wording, answer, score, flagged):
    results = grade("dm", f"{DM}\n{code}\n{wording}\ncomplexite_egalite = {answer!r}\n")
    result = results["complexite_egalite"]
    assert (result.score, [each.kind for each in result.attention]) == (
        score,
        ["complexity"] * flagged,
    )
    assert "log" not in result.student_feedback.replace(answer, "")
