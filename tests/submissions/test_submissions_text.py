"""Decoding, and reading one file."""

import hashlib
import json

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from grader.errors import UsageError
from grader.submissions import Source, read_source
from grader.text import decode

TEXT = "# État « cœur » à 1 €\ndef union(a, b):\n\treturn a\n"
WIDE = ["utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [("", "cp1252"), *((mark, code) for mark in ("", "\ufeff") for code in ["utf-8", *WIDE])],
)
def test_encodings_and_line_ends(mark, encoding, line_end):
    assert decode((mark + TEXT.replace("\n", line_end)).encode(encoding)) == TEXT


@pytest.mark.parametrize(
    ("declared", "actual"),
    [
        ("mac-roman", "mac-roman"),
        ("iso-8859-15", "iso-8859-15"),
        ("latin-1", "utf-8"),
        *((wrong, "cp1252") for wrong in ["utf-8", "utf-16", "hex", "unicode_escape", "idna", "x"]),
    ],
)
def test_a_coding_line_counts_when_it_can_be_true(declared, actual):
    text = f"#!/usr/bin/env python\n# -*- coding: {declared} -*-\nx = 'é œ \\n'\n"
    assert decode(text.encode(actual)) == text


def test_stray_bytes():
    assert decode("ε é ".encode() + b"\xe0") == "ε é à"
    assert decode("«É» à côté".encode("cp1252")) == "«É» à côté"
    assert decode(b"\x81\r\n\x1a") == "\x81\n"


@seed(0)
@settings(database=None, deadline=None)
@given(
    st.sampled_from([b"", b"\xff\xfe", b"\xfe\xff", b"\xef\xbb\xbf", b"a\0", b"# coding: utf-7\n"]),
    st.binary(),
)
def test_any_bytes_give_writable_text(start, data):
    assert b"\r" not in decode(start + data).encode()


def test_one_file(tmp_path):
    path, data = tmp_path / "dm.py", TEXT.encode("utf-16")
    path.write_bytes(data)
    digest = hashlib.sha256(data).hexdigest()
    assert read_source(path, len(data)) == Source("dm.py", TEXT.encode(), digest, (), str(path))


def test_a_stray_null_byte_is_dropped(tmp_path):
    (tmp_path / "dm.py").write_bytes(TEXT.replace("return", "\0return").encode())
    assert read_source(tmp_path / "dm.py", 100).text == TEXT


def test_a_notebook_gives_its_code_and_may_be_larger_than_the_limit(tmp_path):
    cells = [
        {"cell_type": "markdown", "source": ["prose " * 100]},
        {"cell_type": "code", "source": ["%load_ext x\n", "!ls\n", "x = (1\n", "  != 2)"]},
        {"cell_type": "code", "source": "%%bash\nls\n"},
        {"cell_type": "code", "source": "%%time\r\ny = '\ud800'"},
    ]
    path = tmp_path / "dm.ipynb"
    path.write_text(json.dumps({"cells": cells}))
    assert read_source(path, 100).text == "\n\nx = (1\n  != 2)\n\n\n\n\n\ny = '?'\n"
    with pytest.raises(UsageError, match="too large"):
        read_source(path, 10)


@pytest.mark.parametrize(
    ("name", "data", "reason"),
    [
        ("dm.ml", b"", "OCaml"),
        ("dm.py", b"let rec union a b = a\n", "OCaml"),
        ("dm.py", b"%PDF-1.7", "PDF"),
        ("dm.py", b"\x7fELF\0\0\1\xfe\xdc\xba", "binary"),
        ("dm.py", b"#" * 101, "too large"),
        ("dm.ipynb", b'{"cells": [1]}', "corrupt notebook"),
        pytest.param("dm.ipynb", b"[" * 100_000, "corrupt notebook", id="deep"),
    ],
)
def test_an_unreadable_file_is_named_with_the_reason(tmp_path, name, data, reason):
    (tmp_path / name).write_bytes(data)
    with pytest.raises(UsageError, match=f"{name}: .*{reason}"):
        read_source(tmp_path / name, 100)


def test_not_a_file(tmp_path):
    with pytest.raises(UsageError, match="a folder"):
        read_source(tmp_path, 100)
    with pytest.raises(UsageError, match="no such file"):
        read_source(tmp_path / "dm.py", 100)
