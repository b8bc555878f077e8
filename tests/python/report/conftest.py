import os
import shutil
from contextlib import contextmanager

import pytest
from playwright.sync_api import sync_playwright

from report.pages import Page, report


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


@contextmanager
def visits(browser):
    """Opens files, and fails if a page complains or asks for anything."""
    pages = []

    def open_page(path, **options):
        pages.append(Page(browser, path, **options))
        return pages[-1]

    yield open_page
    for page in pages:
        page.tab.close()
        assert page.complaints == []
        assert page.requests == []


@pytest.fixture
def visit(browser):
    with visits(browser) as open_page:
        yield open_page


@pytest.fixture(scope="session")
def demo_report(demo_warehouse, tmp_path_factory):
    return report(
        demo_warehouse, tmp_path_factory.mktemp("demo"), "--by", "region", "--by", "residence"
    )


@pytest.fixture(scope="module")
def demo_page(browser, demo_report):
    """The demo's report as it opens. A test that makes a choice visits it for itself."""
    with visits(browser) as open_page:
        yield open_page(demo_report)
