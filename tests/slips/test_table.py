"""Each diagnosis is given on the slip that it names, on its line, and never on right code."""

import pytest
import yaml
from slip_samples import HERE, SAMPLES, written_out
from support import ROOT, by_name, reference, stub

from grader.judge.running.scheme import public_scheme
from grader.judge.sheet import mark_sheet
from grader.kit.progress import Step, with_formula_read
from grader.slips import Evidence, diagnose
from grader.slips.table import TABLE
from grader.source import Program

SHEETS = sorted(path.stem for path in (ROOT / "solutions").glob("*.py"))


def samples():
    for slip, entry in SAMPLES.items():
        for number, code in enumerate(entry["code"], 1):
            yield pytest.param(slip, entry, code, id=f"{slip}-{number}")


def test_every_diagnosis_has_a_sample():
    names = {name for part in TABLE.values() for name in part}
    assert sorted(names) == sorted(name for name, entry in SAMPLES.items() if entry["code"])


@pytest.fixture
def told(monkeypatch):
    """The names of the entries that spoke."""
    heard = []
    for part in TABLE.values():
        for name, (find, say) in part.items():
            spy = lambda values, name=name, say=say: heard.append(name) or say(values)  # noqa: E731
            monkeypatch.setitem(part, name, (find, spy))
    return heard


def checked(grader, sheet_id, name, text):
    sheet = grader.sheet(sheet_id)
    only = [each for each in sheet.questions if name in each.names]
    marked = mark_sheet(public_scheme(sheet), text, grader.sandbox, only=only)
    step = with_formula_read(Step(sheet, only[0], marked.questions[0]), text)
    return step.result, marked.warnings


@pytest.mark.sampled(6)
@pytest.mark.parametrize(("slip", "entry", "code"), list(samples()))
def test_a_slip_is_named_with_its_line(grader, told, slip, entry, code):
    sheet_id, name, text = written_out(entry, code)
    place = text.index(HERE) if HERE in text else len(text.rstrip())
    line = text.count("\n", 0, place) + 1
    result, warnings = checked(grader, sheet_id, name, text.replace(HERE, ""))
    said = "\n".join([result.student_feedback, *warnings])
    assert told[:1] == [slip], said
    assert result.status != "todo"
    assert any(f"line {line}: " in row and entry["says"] in row for row in said.split("\n")), said


def whole_files(sheet_id):
    originals = (ROOT / "tests" / "originals").glob(f"{sheet_id}.py")
    return [reference(sheet_id), stub(sheet_id), *(p.read_text("utf-8") for p in originals)]


def right_code(sheet_id):
    yield from whole_files(sheet_id)
    answers = (ROOT / "tests" / "answers" / f"{sheet_id}.yaml").read_text(encoding="utf-8")
    for kinds in yaml.safe_load(answers).values():
        yield from kinds.get("right", {}).values()


@pytest.mark.sampled(5)
@pytest.mark.parametrize("sheet_id", SHEETS)
def test_nothing_is_said_of_right_code(sheet_id):
    """Not even if each line were suspected of a syntax error, or a None had done harm."""
    given = Program.read(stub(sheet_id))
    names = tuple(name for name in given.writers if given.definition(name).unanswered)
    procedures = {name for name in names if "-> None:" in given.definition(name).text}
    for text in right_code(sheet_id):
        program = Program.read(text)
        whole = Evidence(("written",), program, given, program.statements, names)
        assert diagnose(whole) == [], text
        for statement in program.statements:
            for line in range(statement.line, statement.line + statement.text.count("\n") + 1):
                suspect = Evidence(("unreadable",), program, given, [statement], line=line)
                assert diagnose(suspect) == [], suspect.code
        for name in names:
            blank = Evidence(("missing",), program, given, (), (name,), lines=text.split("\n"))
            assert diagnose(blank) == [], text
            own = program.definition(name)
            if name.startswith("majorant") and own and not own.unanswered:
                assert diagnose(Evidence(("formula",), program, given, [own], (name,))) == [], text
        for name in set(names) - procedures:
            own = program.reach([name], stop=names)[0]
            if own and not own[-1].unanswered:
                lost = Evidence(("failed",), program, given, own, (name,), error="NoneType")
                assert diagnose(lost) == [], text


@pytest.mark.parametrize(
    ("body", "innocent"),
    [
        ("return list(e1).append(e2)", "print"),
        ("print(e1)\n    return {}.get(1)", "print`"),
        ("e = []\n    def add(q):\n        return e.append(q)\n    add(1)", "`append`"),
        ("return e1[::-1] e2", "OCaml"),
        ("return sorted(e1, key=abs) 'a :: b'  # let x = 1 in", "OCaml"),
        ("if sorted(e1, key=abs)\n        return e1", "=="),
    ],
)
def test_only_what_the_code_does_is_blamed(grader, body, innocent):
    result, _warnings = checked(grader, "dm", "union", f"def union(e1, e2):\n    {body}\n")
    assert result.failed and innocent not in result.feedback


@pytest.mark.parametrize(
    "other",
    [
        "def union_aux(e):\n    return e",
        "def onion(e):\n    return e\ndef ajout(q, e):\n    return onion(e)",
        "def ajoute(q, e):\n    def union(a, b):\n        return a + b\n    return union([q], e)",
        "unions = [1]",
    ],
)
def test_a_helper_is_not_taken_for_a_blank_answer(grader, other):
    assert checked(grader, "dm", "union", f"{stub('dm')}\n{other}\n")[0].status == "todo"


@pytest.mark.parametrize(
    ("name", "text", "status"),
    [
        ("union", "def union(e1, e2):\n    # return e1\n    raise NotImplementedError", "error"),
        ("union", "def union(e1, e2):\n    raise NotImplementedError\n    # return e1", "error"),
        ("union", "# def union(e1, e2):\n#     return e1", "error"),
        ("union", "def union(e1, e2):\n    # return a list\n    raise NotImplementedError", "todo"),
        ("complexite_cardinal", "complexite_cardinal = ...  # O(n)", "error"),
        ("complexite_cardinal", "complexite_cardinal = ...  # TODO (voir cours)", "todo"),
        ("expression_figure1", "expression_figure1 = ...  # (ab*|b)a", "error"),
        ("expression_figure1", "expression_figure1 = ...\n# ********", "todo"),
    ],
)
def test_an_answer_in_a_comment_is_begun_and_a_note_is_not(grader, name, text, status):
    assert checked(grader, "dm", name, text)[0].status == status


@pytest.mark.parametrize(
    ("value", "said"), [("[(0, 0, 1)", "bracket"), ("[(0, ε, 1)]", "mean `epsilon`")]
)
def test_a_broken_part_is_told_before_a_blank_one(grader, value, said):
    text = stub("dm").replace("\ndelta = ...", f"\ndelta = {value}")
    assert said in checked(grader, "dm", "delta", text)[0].feedback


@pytest.mark.parametrize("greek", ["???", "edS"])
def test_a_statement_saved_without_its_greek_is_no_proof(grader, greek):
    text = stub("dm").translate(str.maketrans("εδΣ", greek))
    marked = grader.grade_text("dm", text.encode("cp1252", "replace").decode("cp1252"))
    assert [each.name for each in marked.questions if each.manual and each.code] == []


@pytest.mark.parametrize("expression", ["(ab*|b)(ab)*", "a*b", "ab*"])
def test_an_expression_needs_its_quotes(grader, expression):
    result = checked(grader, "dm", "expression_figure1", f"expression_figure1 = {expression}")[0]
    assert result.feedback.startswith("line 1: this answer is a text, and has no quotes")


def test_a_diagnosis_changes_no_mark(grade, monkeypatch):
    slips = "def union(e1, e2):\n    e1 + e2\ndef ajout(q, e):\n    raise NotImplementedError\n"
    text = reference("dm").replace("def egalite", "def égalite") + slips
    told = grade("dm", text)
    for stage in ("missing", "failed", "written"):
        monkeypatch.setitem(TABLE, stage, {})
    silent = grade("dm", text)
    assert [told[name].status for name in ("egalite", "ajout")] == ["error", "error"]
    assert [silent[name].status for name in ("egalite", "ajout")] == ["todo", "todo"]
    assert [each.score for each in told.values()] == [each.score for each in silent.values()]


def test_a_hidden_failure_tells_the_student_only_what_the_text_shows(grade):
    code = """
right = union
def union(e1, e2):
    if len(e1) > 4:
        e1 + e2
        return e1[99]
    return right(e1, e2)
"""
    result = grade("dm", reference("dm") + code)["union"]
    assert "no element at this place" in result.feedback
    assert "keeps it nowhere" in result.feedback and "keeps it nowhere" in result.student_feedback
    assert "no element" not in result.student_feedback


@pytest.mark.parametrize(
    ("sheet_id", "code", "told"),
    [
        ("dm", "def union(e1, e2):\n    e2[:1] = [77] * len(e2[:1])", "`e2[0]` was "),
        (
            "glushkov",
            "def determinise(a):\n    a.transitions[9, 'z'] = {0}",
            "'z')]` was added",
        ),
        ("glushkov", "def determinise(a):\n    a.etats.add(99)", "`a.etats` was {"),
    ],
)
def test_a_changed_argument_is_told_by_its_field_or_cell(grader, sheet_id, code, told):
    name, arguments = code[4:].partition(")")[0].split("(")
    before = f"\n    result = __import__('copy').deepcopy(right({arguments}))\n"
    code = code.replace("\n", before, 1)
    text = f"{reference(sheet_id)}\nright = {name}\n{code}\n    return result\n"
    assert told in checked(grader, sheet_id, name, text)[0].feedback


def test_a_long_call_is_folded(grader):
    code = "\nright = union\ndef union(e1, e2):\n    return right(e1, e2)[:250]\n"
    result = by_name(grader.grade_text("dm", reference("dm") + code))["union"]
    assert "\nunion([" in result.feedback and "more lines ..." in result.feedback
    assert result.feedback.count("\n") < 20
