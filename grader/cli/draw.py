"""`grade draw`."""

from __future__ import annotations

import argparse
from collections.abc import Sequence
from pathlib import Path

from grader.automata import Automaton
from grader.automata.pictures import graphviz, image, offers
from grader.automata.pictures.answers import try_answer
from grader.automata.pictures.reading import automaton_in, is_notation, returned
from grader.automata.pictures.transitions import table
from grader.automata.types.trees import Denotation
from grader.cli.common import options as shared
from grader.cli.common.console import screen
from grader.cli.common.files import may_replace, write_file
from grader.course import Question, Sheet, read_text
from grader.errors import UsageError
from grader.i18n import _, about
from grader.kit.folder import open_kit
from grader.reports.words import status_word
from grader.sandbox.launch import open_sandbox
from grader.sandbox.signals import leave_on_termination
from grader.text import one_line
from grader.values.printing import excerpt

ENDINGS = (".svg", ".png", ".dot")
INSTALL = 'python -m pip install "pygraphviz>=2"'  # the `draw` extra, from any folder


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.description = _(
        "Draw a figure, an expression, or the automaton that an answer returns. Alone, list them."
    )
    add = parser.add_argument
    add(
        "words",
        nargs="*",
        metavar=_("WHAT"),
        help=_("[SHEET] NAME [ARGUMENT ...], or an expression"),
    )
    add("--output", type=Path, metavar=_("FILE"), help=_("ending in .svg, .png or .dot"))
    add("--file", type=Path, metavar=_("FILE"), help=_("take the answers from this file"))
    add("--course", type=Path, metavar=_("DIR"), help=_("a kit or a course other than this one"))
    shared.add_language(parser)
    shared.add_isolation(parser)


def main(options: argparse.Namespace) -> int:
    kit = open_kit(options.course, options.lang)
    course = kit.sheets()
    sheets, words = offers.narrowed(course, options.words)
    if not words:
        print(screen().text(offers.catalogue(sheets)))
        return 0
    if options.output and options.output.suffix.lower() not in ENDINGS:
        raise UsageError(_("end the name of --output with .svg, .png or .dot"))
    name, *rest = words
    sheet = offers.owner(sheets, name)
    offer = offers.offered(sheet)[name] if sheet else offers.written_automaton(sheets, words)
    if isinstance(offer, Question):
        assert sheet
        return _show_answer(sheet, offer, rest, course, options)
    if rest:
        raise UsageError(_("`{name}` is a figure: give it no argument", name=name))
    if options.file:
        raise UsageError(_("--file needs the name of a question: see `grade draw`"))
    title = name if sheet else _("the expression {text}", text=name)
    print(screen().text(one_line(excerpt(name if is_notation(name) else title)), "title"))
    _show(offer, name if sheet else "expression", options.output)
    return 0


def _show_answer(
    sheet: Sheet,
    question: Question,
    words: Sequence[str],
    course: Sequence[Sheet],
    options: argparse.Namespace,
) -> int:
    arguments = offers.arguments([sheet, *course], question, words)
    reference = sheet.file("solutions", ".py")
    path = options.file or (reference if reference.exists() else sheet.file("exercises", ".py"))
    if not path.is_file():
        raise UsageError(_("there is no file {path}: name one with --file", path=path))
    leave_on_termination()
    with open_sandbox(options.isolation == "process", [sheet.root / "solutions"]) as sandbox:
        marked, value = try_answer(sheet, question, arguments, read_text(path), sandbox)
    title, terminal = question.name, screen()
    if question.is_function:
        pairs = zip(question.signature.arguments or (), arguments, strict=True)
        title += f"({', '.join(words or [kind.describe(each) for kind, each in pairs])})"
    place = f"{options.file or path.relative_to(sheet.root)}:{marked.line or 1}"
    if marked.failed:
        heading = about(f"* {excerpt(title)}", f"{status_word(marked.status)} ({place})")
        print(f"{terminal.text(one_line(heading), 'wrong')}\n{terminal.text(marked.feedback)}")
    else:
        print(terminal.text(one_line(f"{excerpt(title)} ({place})"), "title"))
    has_value = marked.status in ("passed", "wrong")
    if has_value and (automaton := automaton_in(question.signature.result, value)):
        if isinstance(kind := returned(question.signature.result), Denotation):
            print(terminal.text(one_line(f"= {kind.describe(value)}")))
        _show(automaton, question.names[0], options.output)
    return 1 if marked.failed else 0


def _show(automaton: Automaton, stem: str, output: Path | None) -> None:
    terminal = screen()
    print(f"\n{table(automaton, terminal)}", flush=True)
    ending = output.suffix.lower() if output else ".svg"
    if output and ending == ".png" and not graphviz.has_graphviz():
        reason = _("PNG needs an extra, unlike SVG: {command}", command=INSTALL)
        raise UsageError(_("{path} was not written: {reason}", path=output, reason=reason))
    drawn = {".svg": image.svg, ".png": graphviz.png, ".dot": graphviz.dot}[ending](automaton)
    too_large = _("it is too large for a picture: DOT has no limit")
    if output and not drawn:
        raise UsageError(_("{path} was not written: {reason}", path=output, reason=too_large))
    path = output or _own_file(Path(stem + (".svg" if drawn else ".dot")))
    data = drawn or graphviz.dot(automaton)
    write_file(path, data.encode() if isinstance(data, str) else data)
    print(terminal.text(_("Wrote {path}", path=path)))
    if not drawn:
        print(terminal.text(too_large))


def _own_file(path: Path) -> Path:
    """A name that the user did not choose may replace only an earlier picture."""
    if not may_replace(path, graphviz.MARK.encode()):
        message = _("{path} is not a picture by `grade draw`: name a file with --output", path=path)
        raise UsageError(message)
    return path
