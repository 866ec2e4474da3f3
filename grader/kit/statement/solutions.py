"""What the corrected sheet adds under each question, from solutions/."""

from __future__ import annotations

import re

from markupsafe import Markup

from grader.automata.pictures.answers import try_answer
from grader.automata.pictures.drawing import drawn
from grader.automata.pictures.reading import automaton_in, wants_automaton
from grader.course import Question, Sheet
from grader.course.model_answers import model_answers, reference_source
from grader.course.translation import translated_source
from grader.errors import UsageError
from grader.i18n import _, about, language
from grader.kit.statement.blocks import read_blocks
from grader.kit.statement.fragments import prose_of
from grader.kit.statement.markup import figure, python
from grader.kit.statement.parts import NUMBER, commented
from grader.sandbox.launch import Sandbox
from grader.source import Program

FOR_TOOLS = re.compile(r" +# (noqa|type: ignore).*")
NUMBER_IN_DOCSTRING = re.compile(r'(?<=""")Question \d\S*\. ')


def _drawing(sheet: Sheet, question: Question, reference: str, sandbox: Sandbox) -> Markup:
    """Of a paper answer that is an automaton. A worker works out its value."""
    kind = question.signature.result
    if question.is_function or not wants_automaton(kind):
        return Markup()
    marked, value = try_answer(sheet, question, (), reference, sandbox)
    if marked.failed:
        place = f"{sheet.file('solutions', '.py')}:{marked.line or 1}"
        raise UsageError(about(place, marked.feedback))
    automaton = automaton_in(kind, value)
    svg = drawn(automaton) if automaton else None
    return figure(svg) if svg else Markup()


def solutions(sheet: Sheet, sandbox: Sandbox) -> dict[Question, Markup]:
    """A helper is shown once, with the first answer that needs it."""
    path = sheet.file("solutions", ".py")
    english = reference_source(sheet)
    source = translated_source(sheet, "solutions", english, language())
    written = {each: (above, code) for above, each, code in commented(source) if each}
    reference, prose, proofs = Program(list(written)), prose_of(sheet), model_answers(sheet)
    in_stub = {name for each in sheet.stub.statements for name in each.binds}
    # `b = a` is no solution if the paper answer `a` is nowhere on the page.
    unsolved = {n for q in sheet.questions if not (q.is_set or q.is_function) for n in q.names}
    in_stub -= unsolved
    found = {}
    for question in (each for each in sheet.questions if each.is_set):
        for name in question.names:
            if not reference.definition(name):
                raise UsageError(_("{path} does not define `{name}`: add it", path=path, name=name))
        pieces = []
        for each in reference.reach(question.names, stop=in_stub)[0]:
            if each not in written:
                continue
            above, code = written[each] if each.binds & in_stub else written.pop(each)
            if note := NUMBER.sub("", "\n\n".join(above)).strip("\n"):
                pieces.append(prose.html(read_blocks(note)))
            if question.id in proofs and question.name in each.binds:
                pieces.append(prose.html(read_blocks(proofs[question.id][language()])))
            else:
                pieces.append(python(NUMBER_IN_DOCSTRING.sub("", FOR_TOOLS.sub("", code))))
        if drawing := _drawing(sheet, question, english, sandbox):
            pieces.append(Markup('<div class="beside">{}{}</div>').format(pieces.pop(), drawing))
        whole = Markup('<div class="solution"><h4>{}</h4>\n{}</div>')
        found[question] = whole.format(_("Solution"), Markup("\n").join(pieces))
    return found
