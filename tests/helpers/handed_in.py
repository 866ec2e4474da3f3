"""Small files to hand in, and the rows that are found in them."""

import io
import zipfile

from support import ROOT

from grader.automata.subject import AUTOMATA
from grader.course import read_sheets
from grader.submissions import find_submissions

SHEETS = {
    "dm": ["delta", "cardinal", "ajout", "union", "semi", "shared"],
    "weis_leroy": ["thompson", "accept", "determ", "shared"],
    "single": ["answer"],
}
FILE_SIZE = 10_000


def functions(*names):
    return "".join(f"def {name}(x):\n    return x\n" for name in names)


DM = functions("union", "ajout")
LAB = functions("thompson", "determ")
STUB = '''delta: list = ...  # a paper question
def union(
    a: list, b: list
) -> list[int]:
    """A statement (with a colon): here."""
    # Your code.
    raise NotImplementedError
def ajout(x, e):
    raise NotImplementedError("5")
'''


def zipped(files, method=zipfile.ZIP_STORED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", method) as file:
        for name, data in files.items():
            file.writestr(name, data)
    return buffer.getvalue()


def write(root, files):
    root.mkdir(exist_ok=True)
    for name, data in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        if name.endswith("/"):
            (root / name).mkdir()
        else:
            (root / name).write_bytes(data.encode() if isinstance(data, str) else data)
    return root


def find(*paths):
    return find_submissions(paths, SHEETS, FILE_SIZE)


def used(row):
    return {sheet: source.file for sheet, source in row.sources.items()}


COURSE = {sheet.id: sheet for sheet in read_sheets(ROOT, AUTOMATA)}


def find_in_course(path):
    return find_submissions([path], {id: sheet.names for id, sheet in COURSE.items()}, 10**6)
