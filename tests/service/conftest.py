import os
import shutil
from importlib.util import find_spec

import pytest

from benchmarks.served import served
from tests.service.desk import Desk


@pytest.fixture(scope="package")
def server():
    with served("--workers", "2", "--time-limit", "3600") as running:
        yield running
        assert running.log.read_text().splitlines()[1:] == []  # nothing but its address


@pytest.fixture(scope="package")
def client(server):
    with server.client() as connected:
        yield connected


@pytest.fixture(scope="package")
def guarded():
    """One worker, room for one request to wait, a short time limit, and the token `open-sesame`."""
    with served("--workers", "1", "--queue", "1", "--time-limit", "3", token="open-sesame") as running:
        yield running
        assert "Traceback" not in running.log.read_text()


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if chromium is None or find_spec("playwright") is None:
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop("the page's tests need playwright and chromium on the PATH (apt-get install chromium)")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(
            executable_path=chromium, args=["--disable-background-networking"]
        )
        yield launched
        launched.close()


@pytest.fixture
def open_desk(browser):
    """Opens a server's page. Any script error, or request to anywhere else, fails the test."""
    desks = []

    def opened(server, width=1440, height=900, beside=None):
        """With a desk to stand `beside`, it is another tab of that one's browser."""
        size = {"width": width, "height": height}
        context = beside.page.context if beside else browser.new_context(viewport=size)
        desks.append(Desk(context.new_page(), server.url))
        return desks[-1]

    yield opened
    for desk in desks:
        desk.page.context.close()
    assert [desk.troubles for desk in desks if desk.troubles] == []


@pytest.fixture
def desk(open_desk, server):
    return open_desk(server)
