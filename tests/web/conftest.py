"""A real Chromium, and a page that fails its test if it logs an error or reaches outside the service."""

import os
import sys
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support import require_tool, started_server
from tests.web.calculator import HOLD_PICTURES, Calculator

PATIENCE_MS = 30_000
# The smallest window with the desktop layout. Chromium paints in software, so each pixel costs time.
WINDOW = {"width": 860, "height": 500}
# With no graphics card, WebGL is drawn in software.
FLAGS = ["--disable-gpu", "--enable-unsafe-swiftshader", "--disable-quic"]
# Otherwise each test's page would start a new process, and compile its scripts again.
FLAGS += ["--renderer-process-limit=1"]
# No page lives long enough to repay the optimising compilers.
FLAGS += ["--js-flags=--max-optimized-bytecode-size=0 --no-maglev"]
# A request to any other host then fails, and Chromium logs that.
FLAGS += ["--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
# The shell has no toolbar to paint and no autofill to read each form, which more than halves the work.
BROWSERS = ("chromium-headless-shell", "chromium")
# However slow the machine, a toast must not fade before a test has read it.
KEEP_TOASTS = (
    "{ const later = setTimeout; setTimeout = (act, ms, ...rest) => ms >= 5000 ? 0 : later(act, ms, ...rest) }"
)

# The page stores its work at each change, and a late one must not reach the next test.
FORGET_WORK = """() => {
    if (!location.host) return;
    sessionStorage.clear();
    localStorage.clear();
    Storage.prototype.setItem = () => {};
}"""


@pytest.fixture(scope="package")
def server_url():
    script = Path(__file__).with_name("cached_service.py")
    with started_server(command=(sys.executable, script, "serve", "--port", "0", "--workers", "1")) as server:
        yield server.url


@pytest.fixture(scope="package")
def shared_page():
    """It ends with this package, as Playwright holds an event loop that would be in other tests' way."""
    chosen = os.environ.get("COILWRIGHT_TEST_CHROMIUM")
    path = require_tool(chosen) if chosen else require_tool(*BROWSERS)
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=FLAGS)
        page = browser.new_page(viewport=WINDOW, permissions=["clipboard-read", "clipboard-write"])
        page.set_default_timeout(PATIENCE_MS)
        page.add_init_script(KEEP_TOASTS)
        page.add_init_script(HOLD_PICTURES)
        yield page
        browser.close()


@pytest.fixture
def expected_failures():
    """Chromium itself logs each failed request. A test lists here the statuses or errors that it provokes."""
    return []


@pytest.fixture
def page(shared_page, expected_failures):
    logged = []
    listeners = {
        "console": lambda message: message.type in ("error", "warning") and logged.append(message.text),
        "pageerror": lambda error: logged.append(str(error)),
    }
    for event, listener in listeners.items():
        shared_page.on(event, listener)
    yield shared_page
    shared_page.evaluate(FORGET_WORK)
    shared_page.goto("about:blank")  # Or its timers and requests would run on into the next test.
    shared_page.unroute_all(behavior="ignoreErrors")
    if shared_page.viewport_size != WINDOW:
        shared_page.set_viewport_size(WINDOW)
    for event, listener in listeners.items():
        shared_page.remove_listener(event, listener)

    def is_expected(line):
        if "GL Driver Message" in line:  # Advice on speed, from drawing in software.
            return True
        return line.startswith("Failed to load resource") and any(str(each) in line for each in expected_failures)

    assert [line for line in logged if not is_expected(line)] == []


@pytest.fixture
def calculator(page, server_url):
    return Calculator(page).open(server_url)
