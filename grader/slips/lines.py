"""Finders that read the line of an error, and Python's message."""

from __future__ import annotations

import ast
import builtins
import re
import unicodedata
from keyword import kwlist

from grader.slips.evidence import Evidence, Finder, Found
from grader.slips.masking import masked
from grader.slips.names import closest
from grader.source.salvage import MISSPELT_HEADER

KEYWORD = rf"(?:{'|'.join(kwlist)})\b"
BLOCK = r"^\s*(?:def|class|if|elif|else|for|while|try|except|(?:match|case)(?= +[\w(\['\"]))\b"
OCAML_NAMES = {
    "true": "True",
    "false": "False",
    "failwith": 'raise ValueError("...")',
    "invalid_arg": 'raise ValueError("...")',
    "fst": "pair[0]",
    "snd": "pair[1]",
    "incr": "n += 1",
    "decr": "n -= 1",
    "ref": "n = 0",
    "string_of_int": "str(n)",
    "int_of_string": "int(s)",
    "int_of_char": "ord(c)",
    "char_of_int": "chr(n)",
    "print_int": "print(n)",
    "print_string": "print(s)",
    "print_endline": "print(s)",
    "List.length": "len(e)",
    "List.hd": "e[0]",
    "List.tl": "e[1:]",
    "List.nth": "e[i]",
    "List.mem": "x in e",
    "List.rev": "e[::-1]",
    "List.append": "e1 + e2",
    "List.map": "[f(x) for x in e]",
    "List.filter": "[x for x in e if f(x)]",
    "List.exists": "any(f(x) for x in e)",
    "List.for_all": "all(f(x) for x in e)",
    "List.iter": "for x in e: f(x)",
    "Array.length": "len(t)",
    "Array.make": "[x] * n",
    "Array.init": "[f(i) for i in range(n)]",
    "String.length": "len(s)",
    "String.sub": "s[i : i + n]",
    "Char.code": "ord(c)",
    "Char.chr": "chr(n)",
    "Hashtbl.create": "{}",
}
OFTEN_FORBIDDEN = ("List.length", "List.mem")
OCAML_MODULE = r"(?<![\w.])(?P<found>(?:List|Array|String|Char|Hashtbl|Printf)\.[a-z]\w*)"
APPLIED = rf"(?<![\w.])(\w+) +(?!{KEYWORD})(?=[\w'\"])"
UNDEFINED = r"^NameError: name '(?P<name>\w+)'"


def seen(code: str = "", error: str = "") -> Finder:
    """Patterns for the masked line and for the error. Their named groups fill the message."""

    def find(evidence: Evidence) -> Found:
        in_code, in_error = re.search(code, evidence.code), re.search(error, evidence.error)
        if in_code and in_error and evidence.line:
            yield evidence.line, {**in_code.groupdict(), **in_error.groupdict()}

    return find


def either(*finders: Finder) -> Finder:
    return lambda evidence: (found for find in finders for found in find(evidence))


def unquoted_text(evidence: Evidence) -> Found:
    found = re.match(r"(\w+) *(?::[^=]*)?= *(?![ =]|\(*\w?['\"]|\( *$|\.\.\.|$)", evidence.code)
    is_read = not evidence.error.startswith("SyntaxError")
    if is_read and (re.search("['\"]", evidence.code) or "NameError" not in evidence.error):
        return
    if found and found[1] in evidence.texts:
        yield evidence.line, {"name": found[1]}


def quote_in_text(evidence: Evidence) -> Found:
    """A string ends too soon: a word touches it, or a text answer goes on after it."""
    found = re.search(rf"(?<!['\"])(['\"]) +\1(?!{KEYWORD})[^\W\d]", evidence.code)
    answer = re.match(r"""(\w+) *= *(['"]) +\2[^'"+]*\w.*\2""", evidence.code)
    if found and len(re.findall(found[1], evidence.code[: found.start()])) % 2 == 0:
        yield evidence.line, {"quote": found[1]}
    elif answer and answer[1] in evidence.texts:
        yield evidence.line, {"quote": answer[2]}


def misspelt_def(evidence: Evidence) -> Found:
    statement = evidence.culprit
    if statement and statement.line == evidence.line and MISSPELT_HEADER.match(statement.text):
        yield evidence.line, {}


def bare_case(evidence: Evidence) -> Found:
    if evidence.code.lstrip().startswith("case "):
        pattern = re.split(r":|\bif\b", evidence.code)[0]
        for name in re.findall(r"(\w+) *(?=[|,)\]]|$)", pattern):
            if name in evidence.classes:
                yield evidence.line, constructor(evidence, name)


def constructor(evidence: Evidence, name: str) -> dict[str, object]:
    return {"name": name, "call": f"{name}({', '.join(evidence.classes[name])})"}


def application(evidence: Evidence) -> Found:
    """A function's name, a space, and what can only be an argument."""
    for name in re.findall(APPLIED, evidence.code):
        parameters = evidence.classes.get(name) or evidence.stub.parameters(name)
        written = evidence.program.definition(name)
        is_function = written and written.text.startswith("def ")
        if parameters or is_function or name in ("print", "len", "min", "max", "abs", "range"):
            yield evidence.line, {"call": f"{name}({', '.join(parameters or ['...'])})"}


def _ocaml_words(evidence: Evidence) -> list[str]:
    if undefined := re.search(UNDEFINED, evidence.error):
        dotted = re.findall(OCAML_MODULE, evidence.code)
        return [word for word in dotted if word.startswith(f"{undefined[1]}.")] or [undefined[1]]
    if evidence.error.startswith("SyntaxError"):
        applied = re.findall(APPLIED, evidence.code)
        return re.findall(OCAML_MODULE, evidence.code) + applied
    dotted = re.findall(OCAML_MODULE, evidence.code)  # `List` may come from `typing`
    missing = evidence.error if evidence.error.startswith("AttributeError") else ""
    return [word for word in dotted if word.partition(".")[2] in re.findall(r"\w+", missing)]


def ocaml_name(evidence: Evidence) -> Found:
    for word in _ocaml_words(evidence):
        if word in OCAML_NAMES and word not in evidence.program.writers:
            yield evidence.line, {"found": word, "python": OCAML_NAMES[word]}


def ocaml_shortcut(evidence: Evidence) -> Found:
    """Those that a question may ask to write out."""
    return (each for each in ocaml_name(evidence) if each[1]["found"] in OFTEN_FORBIDDEN)


def ocaml_module(evidence: Evidence) -> Found:
    for word in _ocaml_words(evidence):
        if "." in word:
            yield evidence.line, {"found": word}


def misspelt_use(evidence: Evidence) -> Found:
    found, statement = re.search(UNDEFINED, evidence.error), evidence.culprit
    if not (found and statement and statement.node) or found[1] in evidence.program.writers:
        return
    known = {*evidence.program.writers, *(name for name in dir(builtins) if name[0] != "_")}
    for node in ast.walk(statement.node):
        match node:
            case ast.arg(name) | ast.Name(name, ast.Store()) | ast.FunctionDef(name):
                known.add(name)
    spelt = unicodedata.name(found[1][0], "").partition("GREEK SMALL LETTER ")[2]  # ε is epsilon
    if found[1] not in known and (meant := closest(spelt + found[1][bool(spelt) :], known)):
        yield evidence.line, {"found": found[1], "name": meant}


def parameter_count(evidence: Evidence) -> Found:
    for node in evidence.functions:
        asked, own = evidence.stub.parameters(node.name), node.args
        if asked is None or node in evidence.parents or node.name not in evidence.names:
            continue
        most = len(own.posonlyargs + own.args)
        is_wrong = len(asked) < most - len(own.defaults) or (len(asked) > most and not own.vararg)
        if is_wrong and evidence.error.startswith(f"TypeError: {node.name}()"):
            yield evidence.line_of(node), {"header": f"def {node.name}({', '.join(asked)}):"}


def _is_open(code: str) -> bool:
    return sum(map(code.count, "([{")) != sum(map(code.count, ")]}"))


def open_bracket(evidence: Evidence) -> Found:
    """Python's message varies with its version, and with what follows the bracket."""
    if evidence.culprit and _is_open(masked(evidence.culprit.text)):
        yield evidence.line, {}


def no_colon(evidence: Evidence) -> Found:
    if not (statement := evidence.culprit):
        return
    code = evidence.code.rstrip()
    above = masked(statement.text).split("\n")[: evidence.line - statement.line]
    outside = re.sub(r"[(\[{].*[)\]}]", "", code)
    is_header = re.match(BLOCK, code) and ":" not in outside
    is_header = is_header and not (_is_open(code) or _is_open("".join(above)))
    if not code.endswith((":", "\\")) and (is_header or "expected ':'" in evidence.error):
        yield evidence.line, {}


def stub_left(evidence: Evidence) -> Found:
    is_own = evidence.culprit in evidence.statements
    if is_own and evidence.culprit and not evidence.culprit.unanswered:
        yield from seen(r"\braise NotImplementedError\b", "^NotImplementedError$")(evidence)


def run_together(evidence: Evidence) -> Found:
    """Python reads `(1, 2) (3, 4)` as a call, and `[1] [2, 3]` as an index."""
    for node in evidence.nodes:
        match node:
            case ast.Call(ast.Tuple() as first) if "'tuple' object is not call" in evidence.error:
                yield evidence.line_of(first), {}
            case ast.Subscript(ast.List() as first, ast.Tuple()) if "not tuple" in evidence.error:
                yield evidence.line_of(first), {}


def fields(error: str) -> Finder:
    """For an error whose `name` is a given class."""

    def find(evidence: Evidence) -> Found:
        for line, values in seen(error=error)(evidence):
            if values["name"] in evidence.classes:
                yield line, constructor(evidence, str(values["name"]))

    return find


def no_case(evidence: Evidence) -> Found:
    found = re.match(r"\s+(\w+)\([\w, ]*\) *:", evidence.code)
    if found and found[1] in evidence.classes:
        yield evidence.line, {}
