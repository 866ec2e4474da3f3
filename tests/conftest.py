import pytest
from support import by_name, open_grader


@pytest.fixture(scope="session")
def grader():
    with open_grader() as opened:
        yield opened


@pytest.fixture(scope="session")
def grade(grader):
    """grade(sheet id, text) gives each question's result, by name."""
    return lambda sheet_id, text: by_name(grader.grade_text(sheet_id, text))
