"""The page shows no program output."""

import re

import pytest
from playwright.sync_api import expect

from tests.support import openapi

PROGRAM_OUTPUT = re.compile(
    r"NaN|undefined|\bnull\b|Infinity|\[object|(?<![\w/)])/[a-z]{2}|\b[a-z]+_[a-z]+|\broutes?\b|\bcurl\b|`"
)
# Formulas have symbols of their own.
TEXT_ON_SHOW = """root => {
    root.querySelectorAll('details').forEach(each => each.open = true);
    const formulas = [...root.querySelectorAll('code')].map(each => each.innerText);
    return formulas.reduce((text, formula) => text.replace(formula, ''), root.innerText);
}"""
# They bring out warnings, remedies, the fatigue check and the cost.
TROUBLES = {"prices.setup": 50, "cycles": 10**7, "temperature": 300, "environment": "marine", "shaft_diameter": "15 mm"}


def program_output(calculator):
    text = calculator.tab.evaluate(TEXT_ON_SHOW)
    return [line for line in text.splitlines() if PROGRAM_OUTPUT.search(line)]


def in_every_view(calculator):
    names = calculator.tab.locator(".view-tabs [role=tab]:visible").all_text_contents()
    found = program_output(calculator.settle())
    for name in names:
        calculator.settle().view(name)
        found += program_output(calculator)
    return found


@pytest.mark.parametrize("system", ["Metric", "US"])
def test_every_view_of_every_family_is_in_words(calculator, system, expected_failures):
    expected_failures.append(422)
    found = in_every_view(calculator.choose(system).go_to("Set"))
    for family in openapi()["x-families"]:
        calculator.go_to("Calculator").choose(family)
        if calculator.field("prices.setup").count():
            calculator.view("Quote")
        offered = {name: value for name, value in TROUBLES.items() if calculator.field(name).count()}
        found += in_every_view(calculator.fill(offered))
        found += in_every_view(calculator.go_to("Design"))
    assert found == []


def test_the_services_messages_are_put_in_the_pages_words(calculator):
    messages = {
        "'a_b. /v1/ curl' is unknown. /v1/materials lists ours.": "'a_b. /v1/ curl' is unknown.",
        "It is 4 N/mm at /points/1. Raise max_outer_diameter.": "It is 4 N/mm at point 2. Raise max outer diameter.",
        "Give outer_diameter or a safety_factor.": "Give outer diameter or a safety factor.",
        "Set ends to closed_ground. With curl, use -d.": "Set ends to closed and ground.",
        "Rename it, or set map_column to 'x:free_length' or 'x:ignore'.": (
            "Rename it, or correct it in “How the file was read”."
        ),
    }
    reword = "async all => all.map((await import('./assets/scripts/page/words.js')).readable)"
    assert calculator.page.evaluate(reword, list(messages)) == list(messages.values())


def test_the_form_offers_and_claims_only_what_the_service_will(calculator):
    expect(calculator.field("ends").locator("option:checked")).to_have_text("Assumed: closed and ground")
    with calculator.page.expect_request("**/analyze") as sent:
        calculator.fill({"ends": "closed_ground"})
    assert sent.value.post_data_json["ends"] == "closed_ground"
    shapes = calculator.go_to("Design").field("shape").locator("option")
    expect(shapes).to_have_text(["Cylindrical", "Conical"])
