"""The calculator tab: figures, warnings, remedies and the form."""

from playwright.sync_api import expect

from tests.support import FAMILIES, METHODS, app_client, openapi
from tests.web.calculator import RATE, shown

RECORDS = ("", "Tolerances", "Quote", "Datasheet")


def test_every_family_opens_on_a_sound_spring_and_offers_all_that_the_api_takes(calculator):
    assert calculator.key_figure("Rate") == (shown(RATE), "N/mm")
    offered = calculator.field("material").locator("option").evaluate_all("all => all.map(each => each.value)")
    assert set(offered) == {each["id"] for each in app_client().get("/v1/materials").json["materials"]} | {"", "custom"}
    for family in FAMILIES:
        assert calculator.choose(family).fill({"cycles": 100_000}).await_pictures() == 3
        names = calculator.tab.locator("[form][name]").evaluate_all("all => all.map(each => each.name.split('.')[0])")
        schemas = openapi()["components"]["schemas"]
        fields = {name for record in RECORDS for name in schemas[f"{family.title()}{record}Request"]["properties"]}
        # Segments have no rows until that shape is chosen.
        assert fields - set(names) - {"segments"} == {
            "units",
            "output_units",
            "include",
            "curve_steps",
            "family",
            "metadata",
            "$schema",
            "load_spectrum",  # These two have an editor of their own.
            "load_history",
        }
        for method in METHODS:
            assert calculator.fill({"method": method}).verdict.get_attribute("data-tone") == "ok"
        expect(calculator.page.locator("#colophon")).to_contain_text("EN 13906")


def test_results_follow_the_typing_with_one_request_for_a_burst(calculator):
    coils = calculator.field("active_coils")
    coils.press("End")
    calculator.page.keyboard.type(".")
    calculator.settle().page.keyboard.type("5")
    calculator.settle()
    expect(coils).to_be_focused()
    expect(coils).to_have_value("8.5")
    assert calculator.key_figure("Rate")[0] == shown(RATE * 8 / 8.5)

    with calculator.page.expect_request("**/analyze") as first:
        calculator.field("free_length").evaluate(
            "input => ['4', '45', '45.2', '45.25'].forEach(text => {"
            " input.value = text; input.dispatchEvent(new Event('input', { bubbles: true })); })"
        )
    assert first.value.post_data_json["free_length"] == 45.25


def test_typing_one_diameter_or_count_replaces_the_other(calculator):
    calculator.fill({"mean_diameter": 20, "total_coils": 12})
    assert calculator.values("outer_diameter", "active_coils") == ["", ""]
    expect(calculator.field("outer_diameter")).to_have_attribute("placeholder", "22")
    assert calculator.key_figure("Rate")[0] == shown(79_300 * 2**4 / (8 * 20**3 * 10))

    calculator.fill({"both_counts": True, "active_coils": 9})
    assert calculator.key_figure("Rate")[0] == shown(79_300 * 2**4 / (8 * 20**3 * 9))
    assert calculator.key_figure("Solid length")[0] == 12 * 2


def test_a_custom_material_is_used_only_while_it_is_chosen(calculator):
    calculator.fill({"material": "custom", "material.shear_modulus": "39.65 GPa"})
    assert calculator.key_figure("Rate")[0] == shown(RATE / 2)
    modulus = calculator.field("material.elastic_modulus")
    expect(modulus).to_have_attribute("placeholder", "207\u202f000")
    calculator.fill({"temperature": 110})
    expect(modulus, "A hot modulus was offered as the room value.").to_have_attribute("placeholder", "")
    calculator.fill({"material": "music-wire", "temperature": ""})
    assert calculator.key_figure("Rate")[0] == shown(RATE)


def test_points_are_added_and_removed(calculator):
    calculator.press("Add point")
    expect(calculator.field("points.2.force")).to_be_focused()
    calculator.fill({"points.2.deflection": 10}).press("Remove point 1").settle()
    assert calculator.values("points.0.force", "points.1.force", "points.1.deflection") == ["90", "", "10"]
    expect(calculator.field("points.0.force")).to_be_focused()
    rows = calculator.page.locator("#points tbody tr")
    expect(rows).to_have_count(2)
    assert float(rows.last.locator("[data-label=Force]").text_content()) == shown(10 * RATE)


def test_a_warning_stands_by_its_field_and_a_remedy_clears_it(calculator):
    page = calculator.fill({"free_length": 70}).page
    expect(calculator.verdict).to_contain_text("Passes with warnings")
    expect(calculator.message("free_length")).to_contain_text("takes a set")
    zones = page.locator("#curve tbody tr").evaluate_all(
        "rows => rows.map(row => [row.cells[0].textContent, getComputedStyle(row).backgroundColor])"
    )
    assert list(dict(zones)) == ["Safe", "Marginal", "Overstressed"]
    assert len(set(dict(zones).values())) == 3

    calculator.press("Apply Free length").settle()
    expect(calculator.verdict).to_contain_text("Passes every check")
    expect(calculator.verdict).to_be_focused()
    calculator.press("Undo").settle()
    assert calculator.values("free_length") == ["70"]

    # A warning opens the group that hides its field.
    calculator.fill({"free_length": 46, "points.1.force": 125, "cycles": 100_000})
    expect(calculator.tab.locator(".field:has([name=cycles]) .messages")).to_be_visible()
    calculator.fill({"points.1.force": 200})
    expect(calculator.tab.get_by_role("group", name="Point 2")).to_contain_text("solid")
    expect(calculator.page.locator("#points tbody tr").last).to_contain_text("Fails")


def test_faults_stand_by_their_fields_and_the_old_results_say_so(calculator, expected_failures):
    expected_failures.append(422)
    calculator.fill({"wire_diameter": "2 N", "points.0.force": "1,500", "cycles": "100.000"}, "invalid")
    expect(calculator.verdict).to_contain_text("3 inputs to correct")
    expect(calculator.verdict).to_contain_text("out of date")
    expect(calculator.field("wire_diameter")).to_have_attribute("aria-invalid", "true")
    expect(calculator.tab.get_by_role("group", name="Point 1")).to_contain_text("reads two ways")
    expect(calculator.tab.locator(".field:has([name=cycles])")).to_contain_text("reads two ways")
    calculator.verdict.get_by_role("button", name="Wire diameter").click()
    expect(calculator.field("wire_diameter")).to_be_focused()

    calculator.fill({"wire_diameter": 2, "points.0.force": 35, "cycles": "1.5e5"})
    expect(calculator.tab.locator("[aria-invalid], .messages li")).to_have_count(0)

    # A fault in a field that is not shown must still appear.
    errors = [{"pointer": pointer, "detail": f"Fault at {pointer}."} for pointer in ("/wire_width", "/material/name")]
    calculator.page.route("**/analyze", lambda route: route.fulfill(status=422, json={"errors": errors}))
    calculator.fill({"free_length": 47}, "invalid")
    expect(calculator.tab.locator("form > .messages")).to_contain_text("Wire width: Fault")
    expect(calculator.tab.locator(".field:has([name=material])")).to_contain_text("Material name: Fault")


def test_checks_and_working_come_on_demand(calculator):
    page = calculator.page
    expect(page.locator("#checks tr, #working li")).to_have_count(0)
    page.get_by_role("heading", name="Checks").click()
    page.get_by_role("heading", name="Working", exact=True).click()
    expect(page.locator("#working")).to_contain_text("79300 * 2**4 / (8 * 16**3 * 8)")
    expect(page.locator("#checks tr", has_text="Travel").last).to_contain_text("at most 0.8")
