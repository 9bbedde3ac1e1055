"""A real Chromium, and pages that fail their test if they log an error or reach outside the service."""

import os
import shutil
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.web.calculator import Calculator

PATIENCE_MS = 20_000


@pytest.fixture(scope="package")
def browser():
    """It ends with this package, as Playwright holds an event loop that would be in other tests' way."""
    path = shutil.which(os.environ.get("COILWRIGHT_TEST_CHROMIUM") or "chromium")
    if path is None:
        give_up = pytest.fail if os.environ.get("COILWRIGHT_REQUIRE_TOOLS") == "1" else pytest.skip
        give_up("No browser: put chromium on PATH, or its path in COILWRIGHT_TEST_CHROMIUM.")
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=path, args=["--disable-gpu", "--disable-quic"])
        context = launched.new_context(permissions=["clipboard-read", "clipboard-write"])
        context.set_default_timeout(PATIENCE_MS)
        yield context
        launched.close()


@pytest.fixture
def expected_failures():
    """Chromium itself logs each failed request. A test lists here the statuses or errors that it provokes."""
    return []


@pytest.fixture
def page(browser, expected_failures):
    tab, logged, hosts = browser.new_page(), [], set()
    tab.on("console", lambda message: message.type in ("error", "warning") and logged.append(message.text))
    tab.on("pageerror", lambda error: logged.append(str(error)))
    tab.on("request", lambda request: hosts.add(urlsplit(request.url).hostname))
    yield tab
    tab.close()

    def is_expected(line):
        return line.startswith("Failed to load resource") and any(str(each) in line for each in expected_failures)

    assert [line for line in logged if not is_expected(line)] == []
    assert hosts <= {"127.0.0.1", None}  # A blob or a data address has no host.


@pytest.fixture
def calculator(page, server_url):
    return Calculator(page).open(server_url)
