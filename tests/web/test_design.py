"""The design tab."""

import pytest
from playwright.sync_api import expect

# The rate that each example asks for with two points, with one from free, and with a stroke.
RATES = {
    "compression": {"two_points": 60 / 12, "from_free": 40 / 8, "stroke": 60 / 12},
    "extension": {"two_points": 20 / 15, "from_free": None, "stroke": 20 / 15},
    "torsion": {"two_points": 500 / 60, "from_free": 250 / 30, "stroke": 500 / 60},
}
SENT = {
    "two_points": lambda request: len(request["points"]) == 2 and "stroke" not in request,
    "from_free": lambda request: len(request["points"]) == 1 and "stroke" not in request,
    "stroke": lambda request: [len(point) for point in request["points"]] == [1, 1] and "stroke" in request,
}


def cells(calculator, label):
    return [float(text) for text in calculator.tab.locator(f'td[data-label="{label}"]').all_text_contents()]


@pytest.mark.parametrize("family", RATES)
def test_each_kind_of_requirement_gives_ranked_springs(calculator, family):
    calculator.choose(family).go_to("Design")
    for kind, rate in RATES[family].items():
        calculator.field("requirement").select_option(kind)
        with calculator.page.expect_request("**/design") as sent:
            calculator.field("max_results").press("Enter")
        assert SENT[kind](sent.value.post_data_json)
        masses = cells(calculator.settle(), "Mass")
        assert len(masses) == 5
        assert masses == sorted(masses)
        if rate:  # With one point, an extension spring's rate depends on the tension that the search picks.
            assert cells(calculator, "Rate") == pytest.approx([rate] * 5, rel=1e-3)


def test_a_design_opens_in_the_calculator_with_the_same_result(calculator):
    page = calculator.choose("Extension").choose("US").page
    with page.expect_response("**/design") as designed:
        calculator.go_to("Design")
    with page.expect_response("**/analyze") as analysed:
        calculator.press("Open spring 2")
    expected = designed.value.json()["designs"][1]["analysis"]
    assert {name: analysed.value.json()[name] for name in expected} == expected
    expect(page.get_by_role("tab", name="Calculator")).to_have_attribute("aria-selected", "true")
    expect(calculator.choose("Metric").verdict).to_have_attribute("data-tone", "ok")

    page.go_back()
    expect(calculator.verdict).to_contain_text("5 springs found")


def test_a_conflict_is_mended_with_one_click(calculator):
    calculator.go_to("Design").fill({"material": "music-wire", "max_outer_diameter": 5})
    expect(calculator.verdict).to_contain_text("No spring meets")
    expect(calculator.tab.locator(".field:has([name=max_outer_diameter])")).to_contain_text("Set it to")
    calculator.press("Apply Max outer diameter").settle()
    limit = float(calculator.field("max_outer_diameter").input_value())
    assert 5 < max(cells(calculator, "Outer diameter")) <= limit
