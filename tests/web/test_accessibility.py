"""Keyboards, screen readers and phones."""

import re

from playwright.sync_api import expect

from tests.support import FAMILIES

OPEN_ALL = "document.querySelectorAll('details').forEach(each => each.open = true)"


def test_the_page_works_by_keyboard(calculator):
    def press(*keys):
        for key in keys:
            calculator.page.keyboard.press(key)

    press("Tab", "ArrowRight")
    expect(calculator.verdict).to_contain_text("springs found")
    press("ArrowLeft", "Tab", "Tab", "Tab", "ArrowRight", "Tab", "ArrowRight")
    expect(calculator.tab.get_by_label("Initial tension (lbf)")).to_be_visible()
    press("Tab", "Enter")
    expect(calculator.verdict).to_be_focused()

    wire = calculator.field("wire_diameter")
    wire.press("Control+a")
    calculator.page.keyboard.insert_text("0.0481")
    expect(wire).to_have_accessible_description(re.compile("Note: .*stock"))
    expect(calculator.verdict.get_by_role("status")).to_contain_text("2 notes")  # And the assumed bend.

    calculator.tab.get_by_role("tab", name="Overview").press("End")
    expect(calculator.page.locator("#materials")).to_contain_text("In use")
    calculator.page.locator("#download").press("Enter")
    press("Tab")
    expect(calculator.page.get_by_role("button", name="Sheet for the maker")).to_be_focused()
    press("Escape")
    expect(calculator.page.locator("#files")).to_be_hidden()


def test_every_form_fits_a_phone_and_labels_each_control_with_its_unit(calculator):
    page = calculator.page
    page.set_viewport_size({"width": 360, "height": 740})
    page.evaluate(OPEN_ALL)
    calculator.fill({"points.1.force": 115, "material": "custom", "material.name": "W" * 100}).await_pictures()
    calculator.tab.get_by_role("button", name="Enlarge").first.click()
    for view in ("What if", "Compare", "Tolerances", "Materials", "Quote"):
        calculator.view(view)
        assert page.evaluate("document.documentElement.scrollWidth") == 360
    calculator.go_to("Set")
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    for tab in ("Calculator", "Design"):
        calculator.go_to(tab)
        for family in FAMILIES:
            controls = calculator.choose(family).tab.locator("[form][name]:not([type=hidden])")
            assert page.evaluate("document.documentElement.scrollWidth") == 360
            labels = controls.evaluate_all("all => all.map(each => each.labels[0].textContent)")
            assert len(set(labels)) == len(labels) > 50
        assert {"Wire diameter (mm)", "Point 2 Torque (N·mm)", "Temperature (°C)", "Rate (N·mm/deg)"} <= set(labels)
    calculator.press("See results")
    expect(calculator.verdict).to_be_in_viewport()


def test_dark_mode_follows_the_system_until_the_user_chooses(calculator):
    page, root = calculator.page, calculator.page.locator("html")
    dark, light = "rgb(16, 22, 30)", "rgb(241, 243, 246)"
    try:
        page.emulate_media(color_scheme="dark")
        expect(root).to_have_css("background-color", dark)
        calculator.press("Light mode").page.reload()
        calculator.settle()
        expect(root).to_have_css("background-color", light)
    finally:
        page.emulate_media(color_scheme="light")
        page.evaluate("localStorage.clear()")
