"""Grades mechanical mutants of the reference, and lists those that keep every point.

    pip install cosmic-ray
    python tests/scripts/mutants.py dm weis_leroy

Exits with 1 unless the survivors are exactly those that surviving_mutants.yaml explains.
"""

import argparse
import ast
import sys
from copy import deepcopy
from difflib import ndiff
from itertools import count
from pathlib import Path

import yaml
from cosmic_ray.mutating import mutate_code
from cosmic_ray.plugins import get_operator, operator_names

sys.path.insert(1, str(Path(__file__).resolve().parents[1] / "helpers"))
sys.path.insert(1, str(Path(__file__).resolve().parents[2]))

from support import open_grader

EXPLAINED = Path(__file__).with_name("surviving_mutants.yaml")
OPERATORS = [kind() for kind in map(get_operator, operator_names()) if not kind.arguments()]
DELETABLE = (ast.Expr, ast.Assign, ast.AugAssign, ast.Raise, ast.Return, ast.Break, ast.Continue)


class Bare(ast.NodeTransformer):
    """Drops docstrings and the annotations of functions, where no change can matter."""

    def visit_FunctionDef(self, node):
        node.returns = None
        for parameter in node.args.args:
            parameter.annotation = None
        if ast.get_docstring(node):
            node.body = node.body[1:] or [ast.Pass()]
        return self.generic_visit(node)


def statements(path):
    return Bare().visit(ast.parse(path.read_text(encoding="utf-8"))).body


def cosmic_ray_mutants(statement):
    source = ast.unparse(statement) + "\n"
    for operator in OPERATORS:
        for occurrence in count():
            mutant = mutate_code(source, operator, occurrence)
            if mutant is None:
                break
            yield mutant


def replaced(statement, old, new):
    return ast.unparse(deepcopy(statement, {id(old): new}))


def deletions(statement):
    for node in ast.walk(statement):
        if node is not statement and isinstance(node, DELETABLE):
            yield replaced(statement, node, ast.Pass())


def confusions(statement):
    """One local variable read in place of another: the reference has few operators to change."""
    nodes = list(ast.walk(statement)) if isinstance(statement, ast.FunctionDef) else []
    names = [node for node in nodes if isinstance(node, ast.Name)]
    variables = {node.arg for node in nodes if isinstance(node, ast.arg)}
    variables |= {name.id for name in names if isinstance(name.ctx, ast.Store)}
    variables |= {node.name for node in nodes if isinstance(node, ast.MatchAs) and node.name}
    for name in names:
        if name.id in variables and isinstance(name.ctx, ast.Load):
            for other in sorted(variables - {name.id}):
                yield replaced(statement, name, ast.Name(other, ast.Load()))


def defined_name(statement):
    if isinstance(statement, ast.FunctionDef):
        return statement.name
    if isinstance(statement, ast.Assign):
        return ast.unparse(statement.targets[0])
    return ast.unparse(statement.target) if isinstance(statement, ast.AnnAssign) else None


def change(before, after):
    """Names a mutant by its text, which edits elsewhere in the file leave alone."""
    lines = list(ndiff(before.splitlines(), after.splitlines()))
    old, new = (" ".join(line[1:].strip() for line in lines if line[0] == sign) for sign in "-+")
    return f"{old} => {new}"


def mutants(sheet):
    """Each mutant's definition, change and whole file. What the stub gives is left alone."""
    given = set(map(ast.unparse, statements(sheet.file("exercises", ".py"))))
    body = statements(sheet.file("solutions", ".py"))
    texts = list(map(ast.unparse, body))
    for at, statement in enumerate(body):
        name, seen = defined_name(statement), {texts[at]}
        if name is None or texts[at] in given:
            continue
        for text in (*cosmic_ray_mutants(statement), *deletions(statement), *confusions(statement)):
            try:
                compile(text, name, "exec")
            except SyntaxError:
                continue
            mutant = ast.unparse(ast.parse(text))
            if mutant not in seen:
                seen.add(mutant)
                whole = "\n\n".join([*texts[:at], mutant, *texts[at + 1 :]]) + "\n"
                yield name, change(texts[at], mutant), whole


def survivors(grader, sheet_id):
    """The definition and change of each mutant that loses no point, and how many were tried."""
    found, tried = [], 0
    for name, difference, text in mutants(grader.sheet(sheet_id)):
        result = grader.grade_text(sheet_id, text)
        tried += 1
        if result.score == result.max_score:
            found.append((name, difference))
    return found, tried


def explanations(reasons, found):
    """The reason for each listed mutant. A lone reason covers a whole definition."""
    explained = {}
    for name, changes in reasons.items():
        if isinstance(changes, str):
            changes = dict.fromkeys([text for at, text in found if at == name] or ["any"], changes)
        explained |= {(name, difference): reason for difference, reason in changes.items()}
    return explained


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("sheets", nargs="+", metavar="SHEET")
    sheet_ids = parser.parse_args().sheets
    reasons = yaml.safe_load(EXPLAINED.read_text(encoding="utf-8"))
    surprises = 0
    with open_grader() as grader:
        if unknown := set(sheet_ids) - set(grader.outlines):
            parser.error(f"no sheet {min(unknown)}: choose among {', '.join(grader.outlines)}")
        for sheet_id in sheet_ids:
            # Were the unchanged text to fail, every mutant would seem to be caught.
            body = statements(grader.sheet(sheet_id).file("solutions", ".py"))
            control = grader.grade_text(sheet_id, "\n\n".join(map(ast.unparse, body)))
            if control.score < control.max_score:
                sys.exit(f"{sheet_id}: the reference itself loses points")
            found, tried = survivors(grader, sheet_id)
            explained = explanations(reasons.get(sheet_id, {}), found)
            print(f"{sheet_id}: {tried} mutants, {tried - len(found)} caught, {len(found)} survive")
            for name, difference in dict.fromkeys([*found, *explained]):
                reason = explained.get((name, difference), "UNEXPLAINED")
                if (name, difference) not in found:
                    reason = "NO LONGER SURVIVES"
                print(f"  {name}: {difference}\n      {reason}", flush=True)
            surprises += len(set(found) ^ set(explained))
    return 1 if surprises else 0


if __name__ == "__main__":
    sys.exit(main())
