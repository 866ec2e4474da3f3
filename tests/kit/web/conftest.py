import pytest
from support import stub
from web import Tab, publish, serve_cdn, serving

LAPTOP = {"width": 1024, "height": 600}


@pytest.fixture(scope="session")
def host(tmp_path_factory):
    """A folder, and its address. The whole course is in course/."""
    folder = tmp_path_factory.mktemp("host")
    publish(folder / "course")
    with serving(folder) as address:
        yield folder, address


@pytest.fixture(scope="session")
def loaded_tab(browser, host):
    with browser.new_context(viewport=LAPTOP) as context:
        serve_cdn(context)
        yield Tab(context, f"{host[1]}/course/")


@pytest.fixture
def tab(loaded_tab):
    """At dm 3.1, in a blank file. Python takes seconds to start, so tests share this page."""
    loaded_tab.open("blank.py", stub("dm").encode())
    loaded_tab.go("dm/3.1")
    yield loaded_tab
    errors, loaded_tab.errors = loaded_tab.errors, []
    assert errors == []


@pytest.fixture
def visit(browser, host):
    """Opens tabs in a new profile. An error in a page fails the test."""
    context, tabs = browser.new_context(viewport=LAPTOP), []
    serve_cdn(context)

    def opened(path):
        tabs.append(Tab(context, path if "://" in path else f"{host[1]}/{path}"))
        return tabs[-1]

    opened.context = context
    yield opened
    context.close()
    assert [error for tab in tabs for error in tab.errors] == []
