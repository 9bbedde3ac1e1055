"""The user's work outlasts navigation, reloads and slips."""

import json
import re

import pytest
from playwright.sync_api import expect

from tests.support import app_client

PART = {
    "$schema": "https://example.com/spring.json",
    "family": "compression",
    "units": "metric",
    "output_units": "us",
    "reference": "VS/12",
    "metadata": {"erp.id": 7, "note": "a; b"},
    "material": {"base": "music-wire", "tensile_strength": {"coefficient": 2211, "exponent": 0.145}},
    "wire_diameter": "2 mm",
    "outer_diameter": 18,
    "active_coils": 8,
    "free_length": 54,
    "preset": False,
    "points": [{"force": 35}, {"force": 90}],
    "quantities": [100, 2500],
    "prices": {"setup": 120, "operations": {"grinding": {"per_piece": 0.02}}},
    "include": ["checks"],
    "accept": ["surge_risk", {"code": "solid_stress_above_allowable", "field": "/free_length", "reason": "Stop; 5 mm"}],
}


def open_part(calculator, contents, encoding="utf-8"):
    text = contents if isinstance(contents, str) else json.dumps(contents)
    file = {"name": "part.json", "mimeType": "application/json", "buffer": text.encode(encoding)}
    calculator.page.set_input_files("#part-file", file)


def saved_part(calculator):
    return json.loads(calculator.download("Part file").path().read_text())


def test_back_and_reload_return_to_every_form_and_its_view(calculator):
    page = calculator.fill({"free_length": 47}).page
    calculator.view("Quote")
    calculator.choose("Torsion").fill({"body_coils": 7.25}).go_to("Set")
    page.reload()
    calculator.settle().page.go_back()
    expect(calculator.field("body_coils")).to_have_value("7.25")
    page.go_back()
    expect(calculator.field("free_length")).to_have_value("47")
    expect(page.locator("#quote")).to_contain_text(re.compile(r"Stress relief, \d+ °C, \d+ min"))
    page.go_forward()
    expect(calculator.field("body_coils")).to_have_value("7.25")

    expect(calculator.settle().open_in_new_tab().page.locator("#quote")).to_be_visible()
    assert "/v1/torsion/quote" in calculator.copied("Copy as curl")


def test_undo_and_redo_take_a_field_at_a_time_and_outlast_a_reload(calculator):
    page, keyboard = calculator.page, calculator.page.keyboard
    for name, text in (("free_length", "47.5"), ("active_coils", "9.25")):
        calculator.field(name).select_text()
        keyboard.type(text)
    calculator.settle().page.reload()
    calculator.settle().go_to("Set")
    keyboard.press("Control+z")
    expect(calculator.field("active_coils")).to_be_focused()
    assert calculator.values("free_length", "active_coils") == ["47.5", "8"]
    keyboard.press("Control+z")
    assert calculator.values("free_length", "points.1.force") == ["46", "90"]
    expect(page.locator("#undo")).to_be_disabled()
    keyboard.press("Control+Shift+z")
    keyboard.press("Control+y")
    assert calculator.values("free_length", "active_coils") == ["47.5", "9.25"]


def test_a_spring_that_another_replaced_is_among_the_recent_ones(calculator, server_url):
    page = calculator.fill({"reference": "Mine", "free_length": 47}).page
    calculator.go_to("Design").press("Open spring 1").settle()
    page.go_back()
    expect(calculator.verdict).to_contain_text("springs found")
    page.go_back()
    expect(calculator.field("free_length")).to_have_value("47")

    assert calculator.settle().open_in_new_tab(server_url).values("free_length") == ["46"]
    page.locator("#open").click()
    assert calculator.press("Mine (compression)").settle().values("free_length") == ["47"]


def test_a_part_file_loses_nothing_through_a_link_and_gets_the_apis_verdict(calculator):
    open_part(calculator, PART, "utf-16")
    expect(calculator.page.locator("#findings")).to_contain_text("Accepted: Stop; 5 mm")
    analysis = app_client().post("/v1/compression/analyze", json=PART).json
    expect(calculator.verdict).to_have_attribute("data-tone", analysis["status"])
    assert saved_part(calculator) == PART

    assert saved_part(calculator.open_in_new_tab()) | {"preset": False} == PART
    # A power law's coefficient is that of another wire in the other units.
    factor, _ = calculator.choose("US").key_figure("Safety factor")
    assert factor == pytest.approx(analysis["results"]["safety_factor"], abs=1e-3)
    assert "metadata" not in saved_part(calculator.press("Remove Metadata").settle())


def test_a_part_file_opens_in_its_own_tab_and_a_bad_one_changes_nothing(calculator):
    for tab in ("Set", "Design"):
        part = saved_part(calculator.go_to(tab)) | {"reference": tab}
        open_part(calculator.go_to("Calculator"), part)
        expect(calculator.page.locator(".tabs [aria-selected=true]")).to_have_text(tab)
        assert saved_part(calculator.settle()) == part
    bad = ["d,D\n1,2", "[]", '{"__proto__": {"x": 1}}', {"points": {"length": 9}}, PART | {"units": "inch"}, {"a": 1}]
    for contents in bad:
        open_part(calculator, contents)
        expect(calculator.page.locator("#notice")).to_contain_text("was not opened")
        calculator.press("Dismiss")
    assert calculator.values("reference") == ["Design"]


def test_accepting_covers_one_warning_and_stays_with_its_point(calculator):
    loads = {"points.0.length": 38.8, "points.0.tolerance": 1, "points.1.length": 27.4, "points.1.tolerance": 1}
    findings = calculator.fill(loads).page.locator("#findings > ul > li", has_text="a maker will")
    findings.last.get_by_role("button", name="Accept").click()
    calculator.page.get_by_label("Reason").fill("<b>Sorted</b>")
    calculator.page.get_by_label("Your name").fill("QA")
    calculator.page.keyboard.press("Enter")
    calculator.settle().page.reload()
    expect(findings.filter(has_text="Point 2")).to_contain_text("Accepted by QA: <b>Sorted</b>")
    expect(findings.filter(has_text="Point 1")).to_have_attribute("data-tone", "warning")
    assert saved_part(calculator.press("Remove point 1").settle())["accept"] == [
        {"code": "tolerance_too_tight", "field": "/points/0/tolerance", "reason": "<b>Sorted</b>", "by": "QA"}
    ]


def test_a_part_files_load_spectrum_is_converted_with_the_units(calculator):
    spring = {name: PART[name] for name in ("family", "wire_diameter", "outer_diameter", "active_coils", "free_length")}
    block = {"cycles": 1000, "low": {"force": 44.482216}, "high": {"deflection": 12.7}}
    open_part(calculator, spring | {"material": "music-wire", "load_spectrum": [block]})
    expect(calculator.tab.get_by_label("Block 1 high")).to_have_value("12.7")
    in_us = block | {"low": {"force": pytest.approx(10)}, "high": {"deflection": 0.5}}
    assert saved_part(calculator.settle().choose("US"))["load_spectrum"] == [in_us]

    history = {"quantity": "deflection", "values": [2.54, 12.7, 5.08], "repeats": 100}
    open_part(calculator, spring | {"material": "music-wire", "load_history": history})
    expect(calculator.tab.get_by_label("Measured values")).to_have_value("2.54\n12.7\n5.08")
    assert saved_part(calculator.settle().choose("US"))["load_history"] == history | {"values": [0.1, 0.5, 0.2]}
