"""From the bytes of one file to Python text, or to the reason why there is none."""

import hashlib
import re

from grader.attention import Attention
from grader.i18n import _
from grader.submissions.model import Entry, Source, Unreadable
from grader.submissions.notebook import notebook_code, notebook_versions
from grader.text import decode

MEGABYTE = 1_000_000
NOTEBOOK_SIZE = 20 * MEGABYTE  # outputs and pictures included

OCAML_DEFINITION = re.compile(r"\nlet +\w")
PYTHON_DEFINITION = re.compile(r"\n(?:def |\w+ *=)")


def check_size(size: int, limit: int) -> None:
    if size > limit:
        raise Unreadable(_("too large: {size} bytes, for at most {limit}", size=size, limit=limit))


def foreign_format(name: str) -> str:
    """What the file is, if its name tells of a format that is not read; else ""."""
    match name.lower().rpartition(".")[2]:
        case "ml" | "mli":
            return _("an OCaml file; only Python is graded")
        case "pdf":
            return _("a PDF; only Python is graded")
        case "doc" | "docx" | "odt" | "pages" | "rtf":
            return _("a word processor's document; only Python is graded")
        case "7z" | "bz2" | "gz" | "rar" | "tar" | "tgz" | "xz":
            return _("an archive that is not a zip; only zips are opened")
    return ""


def source_of(entry: Entry, file_size: int) -> Source:
    """The Python text of a file. Raises Unreadable or OSError."""
    if entry.read is None:
        raise Unreadable(entry.refusal or _("a folder, not a file"))
    named_notebook = ".ipynb" in entry.name.lower()
    data = entry.read(max(NOTEBOOK_SIZE, file_size) if named_notebook else file_size)
    for signature, suffix in (b"%PDF-", ".pdf"), (b"{\\rtf", ".rtf"):
        if data.startswith(signature):
            raise Unreadable(foreign_format(suffix))
    text = decode(data).rstrip("\0")
    if "\0" in text and "\ndef " not in "\n" + text:
        raise Unreadable(_("binary data, not Python text"))
    text = text.replace("\0", "")  # a stray one would make Python refuse the whole file
    attention: tuple[Attention, ...] = ()
    if named_notebook or (text.lstrip().startswith("{") and '"nbformat"' in text):
        versions = notebook_versions(text)
        for cells in versions:  # before any is parsed
            code = "\n".join(cell.source for cell in cells if cell.kind == "code")
            check_size(len(code.encode()), file_size)
        text, attention = notebook_code(versions)
    lines = "\n" + text
    if OCAML_DEFINITION.search(lines) and not PYTHON_DEFINITION.search(lines):
        raise Unreadable(foreign_format(".ml"))
    utf8 = text.encode(errors="surrogatepass")
    digest = hashlib.sha256(data).hexdigest()
    return Source(entry.name, utf8, digest, path=entry.path, attention=attention)
