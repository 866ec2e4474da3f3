"""Markdown: the tables, then every failure of every submission."""

from __future__ import annotations

import re

from tabulate import tabulate

from grader.judge.results import Report, SubmissionResult
from grader.reports import attention, words
from grader.text import one_line


def escape(text: str) -> str:
    """An underscore inside a word means nothing to Markdown, so `weis_leroy` stays readable."""
    text = re.sub(r"[\\`*\[\]|~$#!]|(?<![^\W_])_|_(?![^\W_])", r"\\\g<0>", text)
    # Entities also keep addresses and @names from turning into links.
    return re.sub(r"[&<>@]|:(?=//)|(?<=www)\.", lambda found: f"&#{ord(found[0])};", text)


def fenced(text: str) -> str:
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return f"{fence}text\n{text}\n{fence}"


def grid(rows: list[list[str]]) -> str:
    header, *body = ([escape(cell) for cell in row] for row in rows)
    return tabulate(body, header, "github", disable_numparse=True)


def _submission(report: Report, row: SubmissionResult, with_tables: bool) -> list[str]:
    blocks = [f"## {escape(one_line(row.label))}", escape(words.total(report, row))]
    blocks.append("\n".join(f"- {escape(remark)}" for remark in words.remarks(row)))
    for sheet in row.sheets:
        blocks.append(f"### {escape(words.sheet_title(sheet))}, {words.points(sheet)}")
        if with_tables and sheet.file:
            blocks.append(grid(words.question_rows(sheet)))
        for question in filter(words.is_explained, sheet.questions):
            blocks += [f"**{escape(words.heading(question))}**", fenced(question.feedback)]
    return blocks


def _attention(report: Report) -> list[str]:
    topics = attention.topics(report)
    blocks = [f"## {attention.title(topics)}"] if topics else []
    for topic in topics:
        blocks += ["\n".join(f"- {escape(line)}" for line in topic.lines), f"→ {escape(topic.fix)}"]
    return blocks


def render(report: Report) -> str:
    alone = len(report.submissions) == 1
    blocks = _attention(report) + ([] if alone else [grid(words.class_rows(report))])
    for row in report.submissions:
        blocks += _submission(report, row, with_tables=alone)
    return words.inert("\n\n".join([*filter(None, blocks), words.provenance(report)]) + "\n")
