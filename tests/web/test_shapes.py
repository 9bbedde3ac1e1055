"""Springs beyond the plain one: shapes, impact, measured input, stock wire and accepted warnings."""

import math

from playwright.sync_api import expect

from tests.web.calculator import RATE, shown

STIFFNESS = 79_300 * 2**4


def test_a_cone_takes_two_diameters_in_place_of_one(calculator):
    calculator.fill({"shape": "conical", "large_mean_diameter": 20, "small_mean_diameter": 12})
    expect(calculator.field("outer_diameter")).to_be_hidden()
    assert calculator.key_figure("Initial rate")[0] == shown(STIFFNESS / (2 * 8 * (20 + 12) * (20**2 + 12**2)))
    assert calculator.await_pictures() == 2
    assert calculator.fill({"shape": "cylindrical"}).key_figure("Rate")[0] == shown(RATE)


def test_segments_are_rows_and_survive_a_reload(calculator):
    rows = {"segments.0.active_coils": 3, "segments.0.pitch": 3, "segments.1.active_coils": 5, "segments.1.pitch": 6}
    calculator.fill({"shape": "segments"} | rows).page.reload()
    assert calculator.settle().key_figure("Initial rate")[0] == shown(RATE)
    # The first three coils close once each has moved 1 mm, and so have the other five.
    assert calculator.key_figure("Transition force")[0] == shown(8 * RATE)
    expect(calculator.page.locator(".remedy", has_text="Segment").first).to_contain_text("Segment 2 pitch → ")
    assert calculator.press("Remove segment 1").settle().key_figure("Rate")[0] == shown(RATE * 8 / 5)


def test_an_impact_gives_its_peak(calculator):
    calculator.fill(
        {"impact.mass": 500, "impact.drop_height": 5, "impact.velocity": 2, "impact.direction": "horizontal"}
    )
    peak = calculator.page.locator("#impact dt:text-is('Force') + dd")
    expect(peak).to_have_text(f"{2 * math.sqrt(0.5 * RATE * 1000):.4g} N")
    assert calculator.choose("US").values("impact.mass", "impact.velocity") == ["1.10231", "6.56168"]


def test_measured_loads_give_the_coils_and_the_free_length(calculator):
    measured = {"points.0.force": 10 * RATE, "points.0.length": 40, "points.1.force": 20 * RATE, "points.1.length": 30}
    calculator.fill({"active_coils": "", "free_length": ""} | measured)
    expect(calculator.field("active_coils")).to_have_attribute("placeholder", "8")
    expect(calculator.field("free_length")).to_have_attribute("placeholder", "50")


def test_a_stock_size_is_picked_in_the_units_on_show(calculator):
    picker = calculator.tab.get_by_label("Stock wire sizes")
    picker.select_option(label="2.5 mm")
    assert calculator.settle().key_figure("Rate")[0] == shown(79_300 * 2.5**4 / (8 * 15.5**3 * 8))
    calculator.choose("US")
    picker.select_option(label="0.0625 in")
    assert calculator.settle().values("wire_diameter") == ["0.0625"]


def test_a_warning_can_be_accepted_and_a_failure_cannot(calculator):
    calculator.fill({"free_length": 54}).accept("solid stress")
    expect(calculator.verdict).to_have_attribute("data-tone", "ok")
    expect(calculator.verdict).to_contain_text("1 accepted warning")
    calculator.page.reload()
    expect(calculator.settle().page.locator("#findings")).to_contain_text("Accepted")
    expect(calculator.press("Withdraw").settle().verdict).to_contain_text("Passes with warnings")

    failures = calculator.fill({"points.1.force": 400}).page.locator("#findings > ul > [data-tone=fail]")
    assert failures.count() > 0
    expect(failures.locator(".accept")).to_have_count(0)
