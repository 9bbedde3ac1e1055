"""What if, a pinned spring, a lid, fitted loads, and progressive and nested designs."""

import json

import pytest
from playwright.sync_api import expect

from tests.web.calculator import RATE, shown
from tests.web.test_wording import program_output


def test_the_map_opens_a_spring_by_keyboard_and_outlasts_back_and_a_link(calculator):
    page, panel = calculator.page, calculator.view("What if")
    expect(panel.locator("tbody button")).to_have_count(49)
    panel.get_by_label("Columns vary").select_option("active_coils")
    for name, text in {"From": "4", "To": "12", "Steps": "3"}.items():
        panel.get_by_label(f"Columns {name}").fill(text)
    panel.get_by_label("Figure in the cells").select_option("results.rate")
    expect(panel.locator("tbody button")).to_have_count(21)
    current = panel.locator("[aria-current]")
    assert float(current.text_content()) == shown(RATE)

    current.press("ArrowRight")
    page.keyboard.press("Enter")
    assert calculator.settle().key_figure("Rate")[0] == shown(RATE * 8 / 12)
    assert calculator.values("active_coils", "points.1.force") == ["12", "90"]
    page.go_back()
    expect(calculator.field("active_coils")).to_have_value("8")
    calculator.settle().open_in_new_tab()
    expect(panel.locator("tbody button")).to_have_count(21)
    assert float(current.text_content()) == shown(RATE)


def test_a_choice_or_a_rival_of_a_given_size_can_be_varied(calculator):
    panel = calculator.view("What if")
    panel.get_by_label("Rows vary").select_option("material")
    panel.get_by_label("Columns vary").select_option("mean_diameter")
    panel.get_by_role("button", name="Phosphor bronze").filter(has_text=".").first.wait_for()
    panel.get_by_role("button", name="Music wire and mean diameter 14 mm").click()
    assert calculator.settle().key_figure("Rate")[0] == shown(RATE * (16 / 14) ** 3)
    assert calculator.values("outer_diameter") == [""]


def test_a_pinned_spring_stands_beside_its_revision_in_either_units(calculator):
    calculator.view("Compare")
    calculator.press("Pin this spring").fill({"active_coils": 10})
    panel = calculator.open_in_new_tab().view("Compare")
    expect(panel.locator("tr", has_text="Active coils").first).to_have_text("Active coils810+25 %")
    rate = panel.locator("tr", has=calculator.page.get_by_text("Rate", exact=True))
    assert calculator.cells("Pinned", rate) + calculator.cells("Now", rate) == [shown(RATE), shown(RATE * 0.8)]
    expect(panel.locator("polyline")).to_have_count(2)
    assert program_output(calculator) == []
    calculator.choose("US").view("Compare")
    assert calculator.cells("Pinned", rate) == [shown(RATE * 25.4 / 4.44822)]
    expect(panel.locator("table").first.locator("tbody tr")).to_have_count(1)
    calculator.press("Open the pinned one").settle()
    assert calculator.values("active_coils") == ["8"]


def test_a_lid_is_designed_opened_and_charted(calculator):
    lid = {"counterbalance.weight": 20, "counterbalance.arm": 100, "counterbalance.open_angle": 90}
    calculator.go_to("Design").choose("Torsion").fill({"requirement": "lid"} | lid)
    card = calculator.press("Open spring 1 in").settle().page.locator("#lid")
    # The springs carry 0.9 of 20 N × 100 mm.
    expect(card.locator("dt:text-is('Closed net moment') + dd")).to_have_text("-200 N·mm")
    assert calculator.await_pictures() == 3


def test_a_leg_angle_takes_the_place_of_the_wind_up(calculator):
    points = {"points.0.torque": "", "points.0.angle": 10, "points.0.leg_angle": 120}
    calculator.choose("Torsion").fill({"free_angle": 90} | points)
    assert calculator.cells("Angle", calculator.page.locator("#points"))[0] == 30


def test_measured_loads_show_their_residuals_and_the_modulus_that_they_imply(calculator):
    loads = [round(0.95 * RATE * travel, 4) for travel in (6, 16)]
    calculator.fill(
        {"points.0.force": loads[0], "points.0.length": 40, "points.1.force": loads[1], "points.1.length": 30}
    )
    card = calculator.page.locator("#fit")
    assert calculator.cells("Given", card) == [shown(load) for load in loads]
    assert calculator.cells("Residual", card) == [shown(0.05 * RATE * travel) for travel in (6, 16)]
    modulus = card.locator("dt:text-is('Implied shear modulus') + dd").text_content()
    assert float(modulus.replace("\u202f", "").split()[0]) == shown(0.95 * 79_300)


def test_a_progressive_design_opens_with_its_segments(calculator):
    need = {"characteristic": "progressive", "material": "chrome-silicon", "max_outer_diameter": 90}
    for index, (deflection, force) in enumerate([(20, 400), (40, 800), (70, 2000)]):
        need |= {f"points.{index}.deflection": deflection, f"points.{index}.force": force}
    calculator.go_to("Design").fill(need).open_in_new_tab().press("Open spring 1 in").settle()
    assert calculator.values("shape") == ["segments"]
    expect(calculator.verdict).to_have_attribute("data-tone", "ok")
    assert calculator.cells("Force", calculator.page.locator("#points")) == pytest.approx([400, 800, 2000], rel=0.1)


def test_a_nested_design_opens_as_a_set(calculator):
    need = {"member_count": 2, "material": "chrome-silicon", "max_outer_diameter": 38}
    need |= {"points.0.length": 54, "points.0.force": 350, "points.1.length": 42, "points.1.force": 750}
    calculator.go_to("Design").fill(need).open_in_new_tab()
    assert program_output(calculator) == []
    calculator.press("Open set 1 in").settle()
    expect(calculator.verdict).to_have_attribute("data-tone", "ok")
    assert calculator.values("members.0.spring.hand", "members.1.spring.hand") == ["right", "left"]
    assert calculator.cells("Force", calculator.page.locator("#set-points")) == pytest.approx([350, 750], rel=0.1)


def test_a_set_takes_a_remedy_and_a_member_known_by_test_loads(calculator):
    calculator.go_to("Set").fill({"members.1.spring.hand": "right"})
    calculator.tab.locator(".remedy").first.click()
    expect(calculator.settle().verdict).to_have_attribute("data-tone", "ok")

    member = {"known_by": "test_loads", "points.0.force": 80, "points.0.length": 40}
    member |= {"points.1.force": 180, "points.1.length": 30}
    calculator.fill({f"members.1.{name}": value for name, value in member.items()}).open_in_new_tab()
    assert calculator.cells("Each of member 2", calculator.page.locator("#set-points")) == [60, 140]


def test_a_lid_takes_the_place_of_the_examples_loads(calculator):
    lid = {"counterbalance.weight": 7, "counterbalance.arm": 100, "counterbalance.open_angle": 70}
    calculator.choose("Torsion").fill(lid, keep_example=False)
    expect(calculator.page.locator("#lid dt:text-is('Weight moment') + dd")).to_have_text("700 N·mm")
    assert program_output(calculator) == []


def test_a_progressive_need_opens_from_its_part_file(calculator):
    points = [{"deflection": 20, "force": 400}, {"deflection": 40, "force": 800}, {"deflection": 70, "force": 2000}]
    read = """async text => {
        const { sheet } = (await import('./assets/scripts/model/part-file.js')).readPartFile(text);
        return [sheet.tab, sheet.unused()];
    }"""
    need = json.dumps({"characteristic": "progressive", "points": points})
    assert calculator.page.evaluate(read, need) == ["design", []]


@pytest.mark.parametrize("family", ["Extension", "Torsion", "Disc"])
def test_every_family_has_a_map_and_a_comparison(calculator, family):
    panel = calculator.choose(family).view("What if")
    expect(panel.locator("[aria-current]")).to_have_attribute("data-tone", "ok")
    panel.get_by_label("Rows vary").select_option("material")
    expect(panel.get_by_role("button", name="With material").first).to_be_visible()
    calculator.view("Compare")
    curves = calculator.press("Pin this spring").tab.locator(".load-curves")
    expect(curves).to_contain_text("Angle (deg)" if family == "Torsion" else "Deflection (mm)")
    assert program_output(calculator) == []
