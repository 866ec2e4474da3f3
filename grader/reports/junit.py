"""JUnit XML: a suite for each submission, a test for each question, the points as properties."""

from __future__ import annotations

from dataclasses import replace
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from grader.i18n import _
from grader.judge.results import QuestionResult, Report, SubmissionResult
from grader.points import Points, rounded
from grader.reports import attention, words
from grader.reports.overview import handed_in
from grader.reports.screen import Screen
from grader.text import one_line, printable

MOST_BYTES = 30_000_000  # GitLab reads no larger file
OUTCOMES = {"passed": "", "manual": "skipped", "error": "error", "limit": "error"}  # or failure
COUNTS = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}


def _add(parent: Element, tag: str, text: str = "", **attributes: str) -> Element:
    """XML cannot hold most control characters, even as entities: they are spelt out."""
    child = SubElement(parent, tag, {key: one_line(value) for key, value in attributes.items()})
    child.text = printable(text)
    return child


def _add_properties(parent: Element, **values: Points | float) -> None:
    properties = _add(parent, "properties")
    for name, value in values.items():
        _add(properties, "property", name=name, value=str(rounded(value)))


def _add_outcome(case: Element, question: QuestionResult) -> None:
    _add_properties(case, score=question.score, max_score=question.counted)
    if tag := "skipped" if question.left_out else OUTCOMES.get(question.status, "failure"):
        heading = words.heading(question)  # GitLab shows the text, and others the message
        _add(case, tag, f"{heading}\n{question.feedback}".strip(), message=heading)


def _add_suite(root: Element, report: Report, row: SubmissionResult) -> None:
    suite = _add(root, "testsuite", name=row.label)
    mark = {"mark": row.out_of(report.scale)} if report.scale else {}
    _add_properties(suite, score=row.score, max_score=row.max_score, **mark)
    remarks = words.remarks(row)
    if not handed_in(row):
        verdict = _("not handed in")
        case = _add(suite, "testcase", classname=row.label, name=f"{row.label}: {verdict}")
        _add(case, "error", "\n".join(remarks) or verdict, message=verdict)
    for sheet in row.sheets:
        for question in sheet.questions:
            name = f"{row.label}: {sheet.id} {question.id} {question.name}"
            place = {"file": sheet.path or sheet.file} if sheet.file else {}
            _add_outcome(_add(suite, "testcase", classname=row.label, name=name, **place), question)
    flagged = attention.for_terminal(replace(report, submissions=(row,)), Screen())
    _add(suite, "system-out", "\n".join([words.total(report, row), *remarks, flagged]).strip())


def _make_names_unique(root: Element) -> None:
    """GitLab drops a test whose name it has seen, and two labels can read alike."""
    seen: set[str] = set()
    for case in root.iter("testcase"):
        base, count = case.attrib["name"], 1
        while case.attrib["name"] in seen:
            count += 1
            case.set("name", f"{base} ({count})")
        seen.add(case.attrib["name"])


def _serialized(root: Element) -> str:
    return words.inert(f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root).decode()}\n')


def render(report: Report) -> str:
    """ASCII only, so that it reads the same in any encoding."""
    root = Element("testsuites", name=words.provenance(report))
    for row in report.submissions:
        _add_suite(root, report, row)
    _make_names_unique(root)
    for element in (root, *root):
        for attribute, tag in COUNTS.items():
            element.set(attribute, str(len(list(element.iter(tag)))))
    indent(root)
    text = _serialized(root)
    if len(text) >= MOST_BYTES:
        note = _("Cut to fit GitLab's 30 MB: for the whole report, add --output report.html.")
        for outcome in root.iterfind("*/testcase/*[@message]"):
            outcome.text = f"{outcome.get('message')}\n{note}"
        text = _serialized(root)
    return text
