import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

from report.pages import Page


@pytest.fixture(scope="module")
def browser():
    found = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
    if not found:
        reason = "install Chromium and put it on PATH to test the pages in a browser"
        if os.environ.get("CI"):
            pytest.fail(reason)
        pytest.skip(reason)
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(
            executable_path=found, args=["--disable-gpu", "--disable-quic"]
        )
        yield chromium
        chromium.close()


@pytest.fixture
def visit(browser):
    """Opens a file, and fails the test if the page complains or asks for anything."""
    pages = []

    def open_page(path):
        pages.append(Page(browser, path))
        return pages[-1]

    yield open_page
    for page in pages:
        page.tab.close()
        assert page.complaints == []
        assert page.requests == []
