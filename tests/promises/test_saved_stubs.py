"""The five sheets of release 1.0.0: their names and numbers, and their stubs once filled in."""

import ast
import csv

import pytest
from released import SAVED, grade, report

QUESTIONS = list(csv.DictReader((SAVED / "questions.csv").read_text("utf-8").splitlines()))
SHEETS = sorted({row["sheet"] for row in QUESTIONS})


@pytest.fixture(scope="module")
def marked():
    [submission] = report(SAVED / "filled_stubs.zip", "--single")["submissions"]
    return {sheet["id"]: sheet for sheet in submission["sheets"]}


@pytest.fixture(scope="module")
def stubs(tmp_path_factory):
    kit = tmp_path_factory.mktemp("kit")
    grade("handout", kit)
    return kit / "exercises"


def rows(sheet):
    return [row for row in QUESTIONS if row["sheet"] == sheet]


def declared(stub):
    """Each variable as `x`, and each function as `f(a, b)`."""
    for node in ast.parse(stub.read_bytes()).body:
        if isinstance(node, ast.FunctionDef):
            yield f"{node.name}({', '.join(each.arg for each in node.args.args)})"
        elif isinstance(node, ast.Assign):
            yield ast.unparse(node.targets[0])
        elif isinstance(node, ast.AnnAssign):
            yield ast.unparse(node.target)


@pytest.mark.slow
@pytest.mark.parametrize("sheet", SHEETS)
def test_a_filled_stub_keeps_every_point_out_of_the_same_maximum(marked, sheet):
    points = sum(int(row["points"]) for row in rows(sheet) if row["marked by"] == "grader")
    assert (marked[sheet]["score"], marked[sheet]["max_score"]) == (points, points)
    assert marked[sheet]["warnings"] == []


@pytest.mark.slow
@pytest.mark.parametrize("sheet", SHEETS)
def test_questions_keep_their_numbers_names_and_points(marked, sheet):
    found = {
        each["id"]: (each["name"], each["max_score"], each["status"])
        for each in marked[sheet]["questions"]
    }
    for row in rows(sheet):
        status = "passed" if row["marked by"] == "grader" else "manual"
        name = row["names"].partition("(")[0]
        assert found.get(row["question"]) == (name, int(row["points"]), status)


@pytest.mark.parametrize("sheet", SHEETS)
def test_stubs_keep_their_names_and_parameters(stubs, sheet):
    found = set(declared(stubs / f"{sheet}.py"))
    for names in (row["names"] for row in rows(sheet)):
        assert set([names] if "(" in names else names.split(", ")) <= found
