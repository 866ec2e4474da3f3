"""One module for each format. Each has `render(report)`, and only reads the result model."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from grader.judge.results import Report

# Each format, with the ending of its files.
FORMATS = {
    "table": ".txt",
    "markdown": ".md",
    "json": ".json",
    "csv": ".csv",
    "junit": ".xml",
    "html": ".html",
    "github": ".log",
    "gradescope": ".json",
    "canvas": ".csv",
    "xlsx": ".xlsx",
}


def render(report: Report, name: str) -> str:
    text: str = import_module(f"grader.reports.{name}").render(report)
    return text


def file_of(report: Report, name: str) -> bytes:
    """Every format is text, but the workbook."""
    if name != "xlsx":
        return render(report, name).encode()
    from grader.reports import xlsx  # slow to import, and a kit has no openpyxl

    return xlsx.render(report)
