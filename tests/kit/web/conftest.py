import pytest
from web import Tab, chromium, publish, serve_cdn, serving


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture(scope="session")
def host(tmp_path_factory):
    """A folder, and its address. The whole course is in course/."""
    folder = tmp_path_factory.mktemp("host")
    publish(folder / "course")
    with serving(folder) as address:
        yield folder, address


@pytest.fixture
def visit(browser, host):
    """Opens tabs in one profile. An error in a page fails the test."""
    context, tabs = browser.new_context(viewport={"width": 1024, "height": 600}), []
    serve_cdn(context)

    def opened(path):
        tabs.append(Tab(context, path if "://" in path else f"{host[1]}/{path}"))
        return tabs[-1]

    opened.context = context
    yield opened
    context.close()
    assert [error for tab in tabs for error in tab.errors] == []
