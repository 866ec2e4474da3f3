import pytest

from grader.i18n import set_language


@pytest.fixture(autouse=True)
def english_again():
    yield
    set_language("en")
