"""Knows the grader's own output and the teacher's tables, which are nobody's submission.

It goes by what a file holds, since an earlier run may have had any flags.
"""

import io
import re

from grader.submissions.content import MEGABYTE
from grader.submissions.model import Entry, Unreadable
from grader.text import decode

LARGEST = 200 * MEGABYTE
WORK = re.compile(r"\.(?:pyw?|ipynb|zip|ml)\b")
FROM_A_PLATFORM = re.compile(r"_assignsubmission_|_\d+_\d{3,}_|_(?:text|link)\.html$")
FEEDBACK_PAGE = re.compile(r".*[ _]feedback\.html")
WORKBOOKS = (".xlsx", ".xls", ".ods", ".numbers")
REDIRECTED = (".txt", ".md", ".json", ".csv", ".xml", ".html", ".log")
BINARY = (b"%PDF", b"\x89PNG", b"\xff\xd8", b"PK\x03\x04")
PROVENANCE = re.compile(r"(?:seed|graine) -?\d+, isol\w+\s?: ")  # in every report for people
JSON_REPORT = re.compile(r'\s*\{.*?"(?:course_digest|stdout_visibility)":', re.DOTALL)
ASSIGNMENT = re.compile(r"^sheets\s*:", re.MULTILINE)
TABLE = re.compile(
    r"^\W*(?:student|élève)\W+id\W+total\b"  # the CSV report
    r"|^\W*Student\W+ID\W+(?:Section|SIS)\b"  # Canvas's gradebook
    r"|^(?=.*\bstudent\b)(?=.*\bquestion\b)(?=.*\bmark\b).*[,;\t]"  # a marks file
    r"|^\W*Participant\s?\d+\W?[,;\t]|^\W*Identifi(?:er|ant)\W?[,;\t]",  # a worksheet
    re.MULTILINE | re.IGNORECASE,
)


def may_be_dropped(name: str) -> bool:
    """A platform's name always stands for a student, whatever they handed in."""
    return not FROM_A_PLATFORM.search(name)


def _is_own_workbook(data: bytes) -> bool:
    """Its author, which a spreadsheet keeps, is the one that reports/cells.py gives."""
    import zipfile  # slow to import

    try:
        with zipfile.ZipFile(io.BytesIO(data)).open("docProps/core.xml") as properties:
            return b">grade</dc:creator>" in properties.read(10_000)
    except Exception:  # a damaged zip can raise anything
        return False


def is_own_file(entry: Entry, depth: int) -> bool:
    name = entry.name.lower()
    if entry.read and (FEEDBACK_PAGE.fullmatch(name) or name.endswith(".csv.sha256")):
        return True
    if not (entry.read and entry.path and may_be_dropped(name)) or WORK.search(name):
        return False
    if name.endswith(WORKBOOKS) and depth <= 1:
        return True
    try:
        data = entry.read(LARGEST)
    except (Unreadable, OSError):
        return False
    if name.endswith(WORKBOOKS):
        return _is_own_workbook(data)
    if not data:  # the shell makes the file of `grade . > marks.txt` first
        return depth <= 1 and name.endswith(REDIRECTED)
    if data.startswith(BINARY):
        return False
    text = decode(data)
    if name.endswith(".txt") and "\ndef " in "\n" + text:
        return False
    if name.endswith((".yaml", ".yml", ".txt")) and ASSIGNMENT.search(text):
        return True
    start = "\n".join(line[:300] for line in text[:5000].split("\n"))
    return bool(PROVENANCE.search(text) or JSON_REPORT.match(text) or TABLE.search(start))
