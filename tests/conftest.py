import os
from collections import Counter

import pytest
from support import by_name, open_grader
from web import chromium

from grader.i18n import set_language

# Containers often set this, and each `grade` that a test starts then compiles the package again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)


@pytest.hookimpl(tryfirst=True)  # before -m chooses
def pytest_collection_modifyitems(items):
    seen = Counter()
    for item in items:
        if sampled := item.get_closest_marker("sampled"):
            if seen[item.function] % sampled.args[0]:
                item.add_marker("slow")
            seen[item.function] += 1


@pytest.fixture(autouse=True)
def english_again():
    yield
    set_language("en")


@pytest.fixture(scope="session")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture(scope="session")
def grader():
    with open_grader() as opened:
        yield opened


@pytest.fixture(scope="session")
def grade(grader):
    """grade(sheet id, text) gives each question's result, by name."""
    return lambda sheet_id, text: by_name(grader.grade_text(sheet_id, text))
