"""Spread, fit and tightness. The tolerances are stated, and wider than the tables', so the sums can be done by hand."""

from math import hypot

import pytest

from tests.manufacturing.studies import study, warned
from tests.samples import AXIAL_RATE, SHEAR_PER_NEWTON, TORSION_RATE, WAHL, forces, square
from tests.support import assert_figures, warning

# 1 % of the wire, and 2.5 % of the coil.
STATED = {"wire_tolerance": 0.02, "outer_diameter_tolerance": 0.4}
AXIAL = STATED | {"free_length_tolerance": 2}
TORSION = STATED | {"free_angle_tolerance": 20, "points": [{"angle": 70}]}
# The rate goes as d⁴/D³ in twisted wire, and as d⁴/D in bent wire.
STIFFEST, SOFTEST = 1.01**4 / 0.975**3, 0.99**4 / 1.025**3
BY_WIRE, BY_COIL = 1.01**4 - 1, 0.975**-3 - 1
TOO_TIGHT = "tolerance_too_tight"


def test_rate_spread():
    rate = study("compression", **AXIAL)["spread"]["rate"]
    assert_figures(
        rate,
        unit="N/mm",
        nominal=AXIAL_RATE,
        minimum=AXIAL_RATE * SOFTEST,
        maximum=AXIAL_RATE * STIFFEST,
        worst_case=AXIAL_RATE * (STIFFEST - 1),
        root_sum_square=AXIAL_RATE * hypot(BY_WIRE, BY_COIL),
        largest_contributor="coil_diameter",
    )


@pytest.mark.parametrize(("family", "tension"), [("compression", 0), ("extension", 20)])
def test_load_spread(family, tension):
    [load] = study(family, **AXIAL)["spread"]["loads"]
    elastic, by_length = 50 - tension, 2 * AXIAL_RATE
    assert_figures(
        load,
        nominal=50,
        minimum=tension + (elastic - by_length) * SOFTEST,
        maximum=tension + (elastic + by_length) * STIFFEST,
        root_sum_square=hypot(by_length, elastic * BY_COIL, elastic * BY_WIRE),
        largest_contributor="free_length",
    )
    assert [(each["source"], each["effect"]) for each in load["contributions"]] == [
        ("free_length", pytest.approx(by_length)),
        ("coil_diameter", pytest.approx(elastic * BY_COIL)),
        ("wire_diameter", pytest.approx(elastic * BY_WIRE)),
    ]


@pytest.mark.parametrize("sections", [1, 2])
def test_torque_spread(sections):
    spread, rate = study("torsion", sections=sections, **TORSION)["spread"], sections * TORSION_RATE
    assert_figures(spread["rate"], maximum=rate * 1.01**4 / 0.975, largest_contributor="wire_diameter")
    assert_figures(
        spread["loads"][0],
        unit="N·mm",
        minimum=rate * 50 * 0.99**4 / 1.025,
        maximum=rate * 90 * 1.01**4 / 0.975,
        largest_contributor="free_angle",
    )


def test_square_wire_has_a_spread_only_from_stated_tolerances():
    assert study("compression", **square(2))["spread"] is None
    rate = study("compression", **square(2), **AXIAL)["spread"]["rate"]
    assert rate["maximum"] == pytest.approx(rate["nominal"] * STIFFEST, rel=1e-3)


@pytest.mark.parametrize("family", ["compression", "extension"])
def test_a_spring_that_may_not_reach_its_position_may_be_slack(family):
    assert study(family, points=[{"deflection": 1}], **AXIAL)["spread"]["loads"][0]["minimum"] == 0


def test_a_load_that_does_not_open_the_spring_has_no_spread():
    result = study("extension", points=forces(5, 20))
    assert [load and load["nominal"] for load in result["spread"]["loads"]] == [None, 20]
    assert warned(result, "load_below_initial_tension") == ["/points/0"]


def test_a_load_past_solid_is_studied_at_solid_and_says_so():
    result = study("compression", points=forces(500))
    assert result["spread"]["loads"][0]["nominal"] == pytest.approx(26 * AXIAL_RATE)
    assert warned(result, "load_exceeds_solid") == ["/points/0"]


def test_a_spread_without_the_free_length_says_so():
    assert warned(study("compression", ends="open"), "check_skipped") == ["/free_length_tolerance"]
    assert warned(study("compression", ends="open", free_length_tolerance=2), "check_skipped") == []


def test_a_tight_coil_tolerance_does_not_narrow_the_spread():
    assert study("compression", outer_diameter_tolerance=0.01)["spread"] == study("compression")["spread"]


def test_compression_fit():
    pitch = (52 - 4) / 10
    growth = 0.1 * (pitch**2 - 0.8 * pitch * 2 - 0.2 * 4) / 16.4
    assert_figures(study("compression", **AXIAL)["fit"], smallest_bore=18.42 + growth, largest_shaft=13.58)


def test_extension_fit():
    assert_figures(study("extension", **AXIAL)["fit"], smallest_bore=18.42, largest_shaft=13.58)


@pytest.mark.parametrize(
    ("changes", "bore", "shaft"),
    [
        ({}, 18.42, 15.6 * 5 / 5.25 - 2.02),
        ({"max_angle": 160}, 18.42, 15.6 * 5 / 5.5 - 2.02),
        ({"load_direction": "unwinding"}, 16.4 * 5 / 4.75 + 2.02, 13.58),
    ],
)
def test_torsion_fit(changes, bore, shaft):
    """70° and the free angle's 20° make a quarter of a turn."""
    assert_figures(study("torsion", **TORSION | changes)["fit"], smallest_bore=bore, largest_shaft=shaft)


def test_a_torsion_fit_with_no_wind_up_says_so():
    result = study("torsion", **STATED, points=[], leg_length_1=0, leg_length_2=0)
    assert (result["fit"]["largest_shaft"], warned(result, "value_assumed")) == (13.58, ["/points"])


def test_a_coil_that_unwinds_fully_fits_no_bore():
    result = study("torsion", load_direction="unwinding", points=[{"angle": 1795}], bore_diameter=50_000)
    assert result["fit"]["smallest_bore"] is None
    assert "can be unbounded" in warning(result, "bore_clearance_low")["message"]


@pytest.mark.parametrize(("shaft", "bore", "clears"), [(13.57, 18.43, True), (13.59, 18.41, False)])
def test_the_stated_shaft_and_bore_are_checked_at_the_worst_case(shaft, bore, clears):
    result = study("extension", shaft_diameter=shaft, bore_diameter=bore, **AXIAL)
    raised = warned(result, "shaft_clearance_low") + warned(result, "bore_clearance_low")
    assert (result["status"], raised) == (("ok", []) if clears else ("warning", ["/shaft_diameter", "/bore_diameter"]))


def test_without_a_free_length_a_bore_too_small_for_the_free_coil_is_still_caught():
    result = study("compression", free_length=None, bore_diameter=18.4, **STATED)
    assert result["fit"]["smallest_bore"] is None
    pitch = 2 + 900 / (WAHL * SHEAR_PER_NEWTON * AXIAL_RATE) / 10  # Of the longest spring that is sound when solid.
    growth = 0.1 * (pitch**2 - 0.8 * pitch * 2 - 0.2 * 4) / 16.4
    assert_figures(warning(result, "bore_clearance_low"), value=18.42 + growth)
    assert "/free_length" in warned(result, "check_skipped")


@pytest.mark.parametrize(("shaft", "cramped"), [(37.2, []), (37.3, ["/shaft_diameter"])])
def test_outside_the_table_the_fit_takes_the_nearest_entry_and_says_so(shaft, cramped):
    """The table ends at an index of 16, and a coil that is a quarter wider is given a quarter more."""
    nearest = study("extension", mean_diameter=32)["tolerances"]["coil_diameter"]
    result = study("extension", mean_diameter=40, shaft_diameter=shaft, bend_radius=4)
    assert_figures(warning(result, "value_assumed"), field="/outer_diameter_tolerance", value=1.25 * nearest)
    assert warned(result, "shaft_clearance_low") == cramped


def test_a_tolerance_as_large_as_the_hole_is_queried():
    result = study("compression", inner_diameter_tolerance=14)
    assert (result["status"], warned(result, "hard_to_make")) == ("warning", ["/inner_diameter_tolerance"])


def test_a_spread_that_swamps_the_flat_torque_tolerance_is_noted():
    """±20° is 29 % of 70°, and 5 % of 400°."""
    result = study("torsion", **TORSION)
    spread = 70 * TORSION_RATE * hypot(20 / 70, BY_WIRE, 1 / 0.975 - 1)
    assert_figures(warning(result, "spread_exceeds_tolerance"), severity="info", value=spread, limit=7 * TORSION_RATE)
    assert warned(study("torsion", **TORSION | {"points": [{"angle": 400}]}), "spread_exceeds_tolerance") == []


@pytest.mark.parametrize(("method", "standard"), [("handbook", "commercial"), ("en13906", "en")])
def test_the_tables_follow_the_method(method, standard):
    assert study("compression", method=method)["standard"] == standard


@pytest.mark.parametrize(
    ("family", "standard", "field", "held"),
    [
        ("compression", "commercial", "wire_tolerance", 0.0127),
        ("compression", "en", "outer_diameter_tolerance", 0.3),
        ("extension", "en", "inner_diameter_tolerance", 0.3),
        ("extension", "commercial", "free_length_tolerance", 1.016),
        ("extension", "commercial", "rate_tolerance", AXIAL_RATE / 10),
        ("torsion", "commercial", "free_angle_tolerance", 12),
    ],
)
def test_a_tolerance_tighter_than_the_makers(family, standard, field, held):
    assert warned(study(family, standard=standard, **{field: held}), TOO_TIGHT) == []
    found = warning(study(family, standard=standard, **{field: 0.99 * held}), TOO_TIGHT)
    assert_figures(found, severity="warning", field=f"/{field}", value=0.99 * held, limit=held)


@pytest.mark.parametrize(
    ("family", "point"),
    [
        ("extension", {"force": 50}),
        ("torsion", {"torque": 500}),
        ("torsion", {"force": 20, "moment_arm": 25}),
    ],
)
def test_a_load_tolerance_tighter_than_the_makers(family, point):
    points = [point | {"tolerance": "10 %"}, point | {"tolerance": "9 %"}]
    assert warned(study(family, points=points), TOO_TIGHT) == ["/points/1/tolerance"]


@pytest.mark.parametrize(("units", "rate_unit"), [("metric", 1), ("us", 4.4482216152605 / 25.4)])
def test_with_no_table_a_tolerance_is_held_against_the_spread(units, rate_unit):
    found = warning(study("compression", rate_tolerance=0.1, output_units=units, **AXIAL), TOO_TIGHT)
    assert_figures(found, field="/rate_tolerance", limit=AXIAL_RATE * hypot(BY_WIRE, BY_COIL) / rate_unit)


def test_an_extension_spring_may_be_adjusted_by_its_initial_tension_as_its_sheet_allows():
    found = study("extension", points=[{"force": 25}])["warnings"]
    (advice,) = (each["message"] for each in found if each["code"] == "spread_exceeds_tolerance")
    assert advice.endswith("leave the free length or the initial tension open.")
