"""Slow, failing, guarded and prefixed services."""

import pytest
from playwright.sync_api import expect
from werkzeug.exceptions import NotFound
from werkzeug.middleware.dispatcher import DispatcherMiddleware

from coilwright.api import create_app
from coilwright.settings import Settings
from tests.support import openapi
from tests.web.calculator import Calculator
from tests.web.servers import serving

KEY = "s3cret-key"
STALE_PARTS_HAVE_FADED = """() => [
    ['.answer'], ['.verdict .text'], ['.messages:has(li)'], ['[name=rate]', '::placeholder'],
].every(([part, pseudo]) => getComputedStyle(document.querySelector(`#calculator ${part}`), pseudo).opacity < 0.5)"""


def test_a_slow_answer_is_marked_and_then_dropped_for_a_newer_one(calculator):
    page, held = calculator.fill({"free_length": 70}).page, []
    page.route("**/analyze", lambda route: held.append(route), times=1)
    with page.expect_request("**/analyze"):
        calculator.field("active_coils").fill("4")
    expect(calculator.verdict.get_by_text("Updating")).to_be_visible()
    page.wait_for_function(STALE_PARTS_HAVE_FADED)
    calculator.press("Apply Free length")
    assert calculator.values("free_length") == ["70"], "A stale remedy was applied."

    with page.expect_event("requestfailed", lambda request: request == held[0].request):
        calculator.fill({"active_coils": 16})
    assert calculator.key_figure("Solid length") == (36, "mm")

    page.route("**/analyze", lambda route: held.append(route))
    page.get_by_role("radio", name="Torsion").check()
    expect(calculator.verdict.get_by_role("status"), "Another family's verdict stayed.").to_have_text("Calculating…")
    expect(calculator.tab.locator(".answer")).to_be_hidden()


def test_a_failed_request_is_shown_and_can_be_retried(calculator, expected_failures):
    expected_failures += ["ERR_FAILED", 429, 502]
    failures = {
        "could not be reached": lambda route: route.abort(),
        "Slow down.": lambda route: route.fulfill(status=429, json={"detail": "Slow down."}),
        "status 502": lambda route: route.fulfill(status=502, body="<h1>Bad Gateway</h1>"),
        "could not be read": lambda route: route.fulfill(body="<h1>Sign in</h1>"),
    }
    for words, fail in failures.items():
        calculator.page.route("**/analyze", fail, times=1)
        calculator.field("free_length").press("Enter")
        expect(calculator.verdict).to_contain_text(words)
        expect(calculator.verdict).to_contain_text("out of date")
        expect(calculator.verdict).not_to_contain_text("Passes")
        expect(calculator.press("Try again").verdict).to_contain_text("Passes every check")


def test_a_busy_service_is_asked_again_quietly(calculator, expected_failures):
    expected_failures.append(503)
    calculator.be_busy("**/analyze", times=2)
    assert calculator.fill({"active_coils": 16}).key_figure("Solid length") == (36, "mm")


def test_an_old_picture_is_marked_while_the_new_one_loads_and_goes_if_that_fails(calculator, expected_failures):
    expected_failures.append(503)
    calculator.await_pictures()
    page, held = calculator.page, []
    page.route("**/drawing?*", lambda route: held.append(route), times=1)
    with page.expect_request("**/drawing?*"):
        calculator.fill({"free_length": 47})
    drawing = page.locator("#drawing")
    expect(drawing.get_by_text("Updating")).to_be_visible()
    expect(drawing.locator("img")).to_have_css("opacity", "0.3")
    held[0].fulfill(status=503)
    expect(drawing).to_contain_text("did not load")
    expect(drawing.locator("img")).to_be_hidden()
    calculator.press("Load again").await_pictures()


@pytest.fixture(scope="module")
def guarded_url():
    """A service that needs a key, and stands under a path prefix as it might behind a proxy."""
    service = create_app(Settings(api_keys=(KEY,), access_log=False))
    with serving(DispatcherMiddleware(NotFound(), {"/a/b": service})) as origin:
        yield f"{origin}/a/b/"


def test_the_calculator_asks_for_a_key_and_keeps_it_to_itself(page, guarded_url, expected_failures):
    expected_failures.append(401)
    calculator, key = Calculator(page).open(f"{guarded_url}#cut", "failed"), page.get_by_label("API key")
    key.fill("wrong")
    key.press("Enter")
    expect(page.locator("#key-form")).to_contain_text("not accepted")
    key.fill(KEY)
    key.press("Enter")
    calculator.await_pictures()
    expect(page.locator("#notice p:visible")).to_contain_text("link is damaged")
    calculator.fill({"material": "chrome-silicon"})

    page.reload()
    command = calculator.settle().copied("Copy as curl")
    assert f"'{guarded_url}v1/compression/analyze'" in command
    assert '-H "X-API-Key: $COILWRIGHT_API_KEY"' in command
    assert KEY not in command + calculator.copied("Share link") + page.url + page.evaluate(
        "JSON.stringify(localStorage) + document.cookie"
    )
    calculator.press("Forget key")
    expect(key).to_be_visible()


def test_the_docs_page_has_a_short_example_of_every_route_and_needs_no_swagger(page, guarded_url):
    page.goto(f"{guarded_url}docs")
    routes = page.locator(".route")
    expect(routes).to_have_count(sum(map(len, openapi()["paths"].values())))
    page.get_by_label("API key").fill(KEY)
    routes.evaluate_all("all => all.forEach(each => each.open = true)")
    expect(page.locator(".route form")).to_have_count(routes.count())
    assert max(text.count("\n") for text in page.locator("textarea").all_text_contents()) < 35  # A comparison has two.
    for path in ("/v1/compression/analyze", "/v1/sets/chart", "/v1/materials/{id}"):
        route = page.locator(f".route:has(> summary code:text-is('{path}'))")
        route.locator("form").evaluate("form => form.requestSubmit()")
        expect(route.get_by_role("status")).to_contain_text("Status 200")

    first = routes.first
    expect(first.locator("pre")).to_contain_text("safety_factor")
    first.get_by_role("button", name="Show as curl").click()
    expect(first.locator("pre")).to_contain_text(f"'{guarded_url}v1/compression/analyze'")
    first.get_by_text("Fields of the request").click()
    points = first.locator("dt:has(:text-is('points')) + dd")
    points.get_by_text("Its fields").click()
    expect(points.locator("dl")).to_contain_text("deflection")
    assert page.evaluate("typeof SwaggerUIBundle") == "undefined"
    page.evaluate("sessionStorage.clear()")


def test_swagger_comes_on_demand_and_calls_under_the_prefix(page, guarded_url):
    # Swagger UI takes many seconds over the whole document.
    health = {"tags": ["service"], "operationId": "health", "responses": {"200": {"description": "Up."}}}
    requirements = {"openapi": "3.1.0", "info": openapi()["info"], "paths": {"/healthz": {"get": health}}}
    page.route("**/openapi.json", lambda route: route.fulfill(json=requirements))
    page.goto(f"{guarded_url}docs#/")
    route = page.locator(".opblock[id$=-health]")
    for button in (".opblock-summary-control", ".try-out__btn", ".execute"):
        route.locator(button).dispatch_event("click")
    expect(route.locator(".request-url")).to_contain_text(f"{guarded_url}healthz")
    expect(page.locator("#examples")).to_be_hidden()
