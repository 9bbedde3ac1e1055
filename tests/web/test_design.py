"""The design tab."""

import pytest
from playwright.sync_api import expect

# The rate that each example asks for with two points, with one from free, with a stroke, and outright.
RATES = {
    "compression": {"two_points": 60 / 4, "from_free": 40 / 8, "stroke": 60 / 12, "rate": 4},
    "extension": {"two_points": 20 / 15, "from_free": None, "stroke": 20 / 15, "rate": 1.5},
    "torsion": {"two_points": 500 / 60, "from_free": 250 / 30, "stroke": 500 / 60, "rate": 8},
}
SENT = {
    "two_points": lambda request: len(request["points"]) == 2 and "stroke" not in request,
    "from_free": lambda request: len(request["points"]) == 1 and "stroke" not in request,
    "stroke": lambda request: [len(point) for point in request["points"]] == [1, 1] and "stroke" in request,
    "rate": lambda request: [len(point) for point in request["points"]] == [1] and "rate" in request,
}
FURTHER = {
    "compression": {"from_free": {"points.0.deflection": 8}, "stroke": {"stroke": 12}, "rate": {"rate": 4}},
    "extension": {"from_free": {"points.0.deflection": 15}, "stroke": {"stroke": 15}, "rate": {"rate": 1.5}},
    "torsion": {"stroke": {"stroke": 60}, "rate": {"rate": 8}},
}


def test_each_kind_of_requirement_gives_ranked_springs(calculator):
    calculator.go_to("Design")
    for family in RATES:
        expect(calculator.choose(family).field("objective")).to_have_value("practical")
        calculator.fill({"objective": "mass"})
        for kind, rate in RATES[family].items():
            with calculator.page.expect_request("**/design") as sent:
                calculator.fill({"requirement": kind} | FURTHER[family].get(kind, {}))
            assert SENT[kind](sent.value.post_data_json)
            masses = calculator.cells("Mass")
            assert len(masses) == 5
            assert masses == sorted(masses)
            if rate:  # With one point, an extension spring's rate depends on the tension that the search picks.
                assert calculator.cells("Rate") == pytest.approx([rate] * 5, rel=1e-3)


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
    assert 5 < max(calculator.cells("Outer diameter")) <= limit

    # A suggestion may also remove a field, or lie within a point.
    conflicts = [
        {"field": "/max_outer_diameter", "suggested": None, "message": "Remove it."},
        {"field": "/points/0/force", "suggested": 42.5, "message": "Raise it."},
    ]
    answer = {"designs": [], "near_misses": [], "conflicts": conflicts, "notes": [], "excluded_materials": []}
    calculator.page.route("**/design", lambda route: route.fulfill(json=answer))
    calculator.fill({}).press("Max outer diameter → blank").settle()
    with calculator.page.expect_request("**/design") as sent:
        calculator.press("Point 1 force → 42.5 N")
    assert "max_outer_diameter" not in sent.value.post_data_json
    assert sent.value.post_data_json["points"] == [{"force": 42.5, "length": 40}, {"force": 100, "length": 36}]


def test_the_search_keeps_to_the_stock_that_is_listed(calculator):
    calculator.go_to("Design").tab.get_by_role("heading", name="Your own stock").click()
    picks = calculator.tab.locator(".field:has([name=materials])")
    for material in ("music-wire", "chrome-silicon", "stainless-302"):
        picks.locator("select").select_option(material)
        picks.get_by_role("button", name="Add").click()
    picks.get_by_role("button", name="Remove Music wire").click()
    calculator.fill({"wire_diameters": "2,1; 0.085 in"})
    with calculator.page.expect_request("**/design") as sent:
        calculator.choose("US")
    assert sent.value.post_data_json["materials"] == ["chrome-silicon", "stainless-302"]
    assert sent.value.post_data_json["wire_diameters"] == [pytest.approx(2.1 / 25.4), "0.085 in"]
    assert set(calculator.cells("Wire diameter")) <= {0.08268, 0.085}
    expect(calculator.verdict).to_contain_text("found")


def test_hand_sizing_shows_its_steps_and_opens_its_spring(calculator):
    sizing = calculator.go_to("Design").view("Hand sizing")
    expect(sizing.locator(".outcome")).to_contain_text("Passes")
    calculator.fill({"material": "music-wire", "trial_stress": 777})
    expect(sizing.locator(".steps")).to_contain_text("the rate is 15 N/mm")
    expect(sizing.locator(".steps")).to_contain_text("777 MPa")
    calculator.press("Open in the calculator").settle()
    assert calculator.key_figure("Rate")[0] == pytest.approx(60 / 4, rel=0.02)
    expect(calculator.go_to("Design").choose("Extension").tab.get_by_role("tab", name="Hand sizing")).to_be_hidden()
