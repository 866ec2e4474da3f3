"""The samples of tests/slips, as files."""

import ast

import yaml
from support import ROOT, stub

from grader.source import Program

SAMPLES = yaml.safe_load((ROOT / "tests" / "slips" / "samples.yaml").read_bytes())
HERE = "  # <"  # ends the line that must be named


def written_out(entry, code):
    """The sheet, the answer's name and the file. A sample may be just the body of a function."""
    sheet_id, name = entry.get("in", "dm union").split()
    program = Program.read(stub(sheet_id))
    if not entry.get("whole"):
        header = f"def {name}({', '.join(program.parameters(name))}):"
        code = "\n    ".join([header, *code.splitlines()])
    classes = [each.text for each in program.statements if isinstance(each.node, ast.ClassDef)]
    return sheet_id, name, "\n\n\n".join(["from dataclasses import dataclass", *classes, code])
