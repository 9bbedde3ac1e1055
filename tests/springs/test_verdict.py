"""What `ok` covers beyond stress: guides, fit, motion, temperature, legs, hooks, making, and `accept`."""

from math import pi, sqrt

import pytest

from tests.samples import (
    AXIAL_RATE,
    BENDING_PER_TORQUE,
    BERGSTRASSER,
    COMPLETE,
    SHEAR_PER_NEWTON,
    STEEL,
    TORSION_RATE,
    WAHL,
    forces,
    rectangular,
    torques,
)
from tests.support import FAMILIES, METHODS, analyze, assert_figures, codes, faults, post, warning

SLENDER = {"active_coils": 40, "free_length": 200, "points": [{"deflection": 60}]}
CRITICAL_DEFLECTION = 200 / 1.2 * (1 - sqrt(1 - (pi * 16 / 100) ** 2 / 1.5))
FINE = {"wire_diameter": 0.4, "mean_diameter": 3.2, "free_length": 10, "points": forces(2)}
UNLOADED = {"points": []}


def spring(family, **changes):
    return analyze(family, COMPLETE[family], **changes)


def raised(analysis, code):
    return [each["field"] for each in analysis["warnings"] if each["code"] == code]


def fatigue_factor(analysis):
    return analysis["results"]["fatigue"]["safety_factor"]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("guide", "is_close"),
    [
        ({}, False),
        ({"bore_diameter": 1.25 * 18}, True),
        ({"bore_diameter": 1.26 * 18}, False),
        ({"shaft_diameter": 14 / 1.35}, True),
        ({"shaft_diameter": 14 / 1.36}, False),
    ],
)
def test_only_a_close_guide_prevents_buckling(method, guide, is_close):
    analysis = spring("compression", method=method, **SLENDER, **guide)
    assert (analysis["results"]["guided"], "buckling" in codes(analysis)) == (is_close, not is_close)


@pytest.mark.parametrize(("bore", "safe"), [(None, CRITICAL_DEFLECTION), (200, CRITICAL_DEFLECTION), (20, 0.8 * 116)])
def test_the_safe_deflection_stops_at_buckling(bore, safe):
    assert_figures(spring("compression", **SLENDER, bore_diameter=bore)["results"], rel=2e-6, max_safe_deflection=safe)


@pytest.mark.parametrize(
    ("changes", "fields"), [({}, []), ({"ends": "closed"}, ["/ends"]), ({"ends": "open", "bore_diameter": 20}, [])]
)
def test_poor_seating_is_noted_on_a_slender_unguided_spring(changes, fields):
    analysis = spring("compression", **changes)
    assert (analysis["status"], raised(analysis, "slenderness_high")) == ("ok", fields)


@pytest.mark.parametrize(
    ("family", "fraction", "cramped"),
    [("compression", None, False), ("extension", None, False), ("compression", 0.1, True), ("torsion", None, True)],
)
def test_the_tenth_of_clearance_is_for_torsion_springs_or_when_stated(family, fraction, cramped):
    analysis = spring(family, shaft_diameter=13, min_shaft_clearance_fraction=fraction, **UNLOADED)
    found = [(each["value"], each["limit"]) for each in analysis["warnings"] if each["code"] == "shaft_clearance_low"]
    assert found == [(pytest.approx(1 / 13), 0.1)] * cramped


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("motion", [{"operating_frequency": 1}, {"duty": "dynamic"}, {"duty": "shock"}])
def test_a_spring_that_moves_is_judged_for_a_long_life(family, method, motion):
    life = 1e6 if family == "torsion" else 1e7
    assumed, stated = (spring(family, method=method, cycles=cycles, **motion) for cycles in (None, life))
    assert fatigue_factor(assumed) == fatigue_factor(stated)
    assert [each["value"] for each in assumed["warnings"] if each["field"] == "/cycles"] == [life]
    assert (raised(assumed, "value_assumed"), raised(assumed, "unverified")) == (["/cycles"], [])


@pytest.mark.parametrize(
    ("family", "changes", "fields"),
    [
        ("compression", {"cycles": 1e9}, []),
        ("compression", {"cycles": 1e7, "material": "302"}, []),
        ("compression", {"cycles": 1e9, "material": "302"}, ["/cycles"]),
        ("extension", {"cycles": 1e9}, ["/cycles"]),
        ("extension", {"cycles": 1e9, "ends": "none"}, []),
        ("torsion", {"cycles": 1e6}, []),
        ("torsion", {"cycles": 2e6}, ["/cycles"]),
        ("compression", {"cycles": 1e4, "material": "phosphor-bronze"}, []),
        ("compression", {"cycles": 1e5, "material": "phosphor-bronze"}, ["/material"]),
        ("compression", {"material": "titanium", "temperature": 80}, []),
        ("compression", {"material": "titanium", "temperature": 81}, ["/temperature"]),
        ("compression", {"material": "monel-400", "temperature": -41}, ["/temperature"]),
        ("compression", {"free_length": None, "max_free_length": 60}, ["/max_free_length"]),
    ],
)
def test_what_is_asked_beyond_the_data_is_unverified(family, changes, fields):
    assert raised(spring(family, **changes), "unverified") == fields


@pytest.mark.parametrize(
    ("base", "stress", "fields"),
    [("music-wire", 700, []), ("hard-drawn", 700, ["/material"]), ("hard-drawn", 650, [])],
)
def test_zimmerlis_data_vouch_for_other_grades_only_with_the_life_table(base, stress, fields):
    """With its margin, the life table allows 0.36 × 2000 / 1.1 = 655 MPa."""
    request = {"method": "shigley", "cycles": 1e7, "shot_peened": True, "free_length": None}
    points = forces(stress / (BERGSTRASSER * SHEAR_PER_NEWTON))
    analysis = spring("compression", material=STEEL | {"base": base}, points=points, **request)
    assert (analysis["results"]["fatigue"]["criterion"], raised(analysis, "unverified")) == ("gerber", fields)


def test_gerbers_parabola_does_not_let_weak_wire_pass_where_strong_wire_is_marginal():
    """From zero to 480 MPa, by the book: 1.104 at a strength of 1250 MPa, and 1.05 at 2000."""
    request = {"method": "shigley", "cycles": 1e7, "free_length": None}
    request["points"] = forces(480 / (BERGSTRASSER * SHEAR_PER_NEWTON))
    weak, strong = (spring("compression", material=STEEL | {"tensile_strength": n}, **request) for n in (1250, 2000))
    assert fatigue_factor(weak) > 1.1 > fatigue_factor(strong)
    assert raised(weak, "safety_factor_low") == raised(strong, "safety_factor_low") == ["/cycles"]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("family", "changes", "code"), [("extension", {}, "value_assumed"), ("compression", FINE, "hard_to_make")]
)
def test_peening_earns_nothing_where_it_cannot_be_done(family, changes, code, method):
    plain, peened = (spring(family, method=method, cycles=1e6, shot_peened=each, **changes) for each in (False, True))
    assert peened["results"]["fatigue"] == plain["results"]["fatigue"]
    assert "/shot_peened" in raised(peened, code)


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize(
    ("material", "temperature", "code", "limit"),
    [
        ("spring-brass", 500, "temperature_above_limit", 120),
        ("monel-400", 900, "temperature_above_limit", 230),
        ("music-wire", -196, "temperature_below_limit", -40),
        ("302", -250, "temperature_below_limit", -200),
    ],
)
def test_temperature_limits(family, material, temperature, code, limit):
    assert warning(spring(family, material=material, temperature=temperature), code)["limit"] == limit


@pytest.mark.parametrize(("arm", "bending"), [(None, 120), (20, 40), (50, 70), (100, 120)])
def test_a_leg_bends_only_up_to_the_load(arm, bending):
    results = spring("torsion", leg_length_1=20, leg_length_2=100, moment_arm=arm)["results"]
    assert_figures(results, rate=TORSION_RATE * 5 / (5 + bending / (3 * pi * 16)))


@pytest.mark.parametrize(
    ("family", "changes", "code", "fields"),
    [
        ("torsion", {"leg_length_1": None, "leg_length_2": None}, "value_assumed", ["/leg_length_1", "/leg_length_2"]),
        ("torsion", {"ends": "short_hook"}, "check_skipped", ["/leg_bend_radius"]),
        ("torsion", {"ends": "short_hook", "leg_bend_radius": 3}, "check_skipped", []),
        ("extension", {"bend_radius": None}, "value_assumed", ["/bend_radius"]),
        ("extension", {"ends": "threaded_insert"}, "check_skipped", ["/ends"]),
    ],
)
def test_what_is_not_known_of_the_ends_is_said(family, changes, code, fields):
    analysis = spring(family, **changes)
    assert (analysis["status"], raised(analysis, code)) == ("ok", fields)


def test_the_bend_left_out_of_a_hook_is_twice_the_wire():
    assert spring("extension", bend_radius=None)["points"] == spring("extension", bend_radius=4)["points"]


def test_a_bend_in_a_leg_sets_the_safety_factor_and_the_life():
    analysis, stress = spring("torsion", leg_bend_radius=3, cycles=1e6), 4.07 / 3.25 * 500 * BENDING_PER_TORQUE
    assert_figures(analysis["points"][0], leg_bend_stress=stress, safety_factor=1560 / stress)
    assert_figures(analysis["results"]["fatigue"], weakest_place="leg_bend", safety_factor=1000 / stress)


def test_a_wide_hook_counts_against_the_outer_diameter():
    found = warning(spring("extension", hook_radius=12, max_outer_diameter=20), "requirement_not_met")
    assert_figures(found, value=2 * 12 + 2, limit=20)


@pytest.mark.parametrize(("shaft", "fields"), [(None, ["/shaft_diameter"]), (5, ["/shaft_diameter"]), (12, [])])
def test_only_a_close_shaft_is_an_arbor(shaft, fields):
    analysis = spring("torsion", body_coils=81, points=[{"angle": 400}], shaft_diameter=shaft)
    assert raised(analysis, "arbor_needed") == fields


@pytest.mark.parametrize(
    ("changes", "turns"),
    [
        ({"shaft_diameter": 13.5}, 5 * 16 / 15.5 - 5),
        ({"bore_diameter": 18.5, "load_direction": "unwinding"}, 5 - 5 * 16 / 16.5),
    ],
)
def test_the_safe_angle_stops_where_the_coil_grips(changes, turns):
    """The wire's length is fixed, and so the product of the coils and their diameter is too."""
    assert_figures(spring("torsion", **changes)["results"], rel=2e-6, max_safe_angle=360 * turns)


@pytest.mark.parametrize(
    ("family", "changes", "field"),
    [
        ("compression", FINE, "/ends"),
        ("torsion", {"material": "valve-spring", "wire_diameter": 8, "mean_diameter": 64}, "/wire_diameter"),
        ("torsion", {"wire_diameter": 25, "mean_diameter": 200}, "/wire_diameter"),
        ("torsion", {"mean_diameter": 2.5, "min_spring_index": 1.1}, "/spring_index"),
        ("torsion", {"leg_bend_radius": 1.9}, "/leg_bend_radius"),
        ("extension", {"bend_radius": 2.9}, "/bend_radius"),
        ("extension", {"hook_radius": 2.9}, "/hook_radius"),
        ("compression", rectangular(3, 2, "edge"), "/wound_on"),
    ],
)
def test_what_a_maker_would_query(family, changes, field):
    assert raised(spring(family, **changes), "hard_to_make") == [field]


@pytest.mark.parametrize(("pitch", "fields"), [(13.4, []), (13.5, ["/free_length"])])
def test_a_helix_is_steep_above_15_degrees(pitch, fields):
    """16 π tan 15° is 13.47 mm."""
    assert raised(spring("compression", free_length=10 * pitch + 4), "helix_angle_steep") == fields


def test_en_asks_for_three_coils_too():
    assert warning(spring("compression", method="en13906", active_coils=2.5), "few_active_coils")["limit"] == 3


def test_past_solid_the_safety_factor_is_the_share_of_the_load_that_is_reached():
    analysis = spring("compression", points=forces(500))
    assert_figures(analysis["points"][0], safety_factor=26 * AXIAL_RATE / 500, zone="overstressed")
    overstressed = spring("compression", free_length=74, points=forces(500))["results"]
    assert_figures(overstressed, safety_factor=900 / (WAHL * 500 * SHEAR_PER_NEWTON))


@pytest.mark.parametrize(
    ("changes", "length", "found"),
    [
        ({}, 28, set()),
        ({}, 27.9, {"clash_allowance_low"}),
        ({"max_travel_fraction": 0.8}, 28, {"travel_above_limit"}),
        ({"min_clash_fraction": 0.1}, 28, {"clash_allowance_low"}),
        ({"method": "handbook"}, 28, {"travel_above_limit", "clash_allowance_low"}),
    ],
)
def test_en_keeps_its_own_gap_rule_alone(changes, length, found):
    """Sa is 10 × (0.0015 × 16² / 2 + 0.2) = 3.92 mm, above a solid length of 24."""
    assert (
        codes(spring("compression", **{"method": "en13906"} | changes, points=[{"length": length}])) - {"value_assumed"}
        == found
    )


@pytest.mark.parametrize(("force", "cures"), [(160, True), (221, True), (222, False)])
def test_a_stress_warning_says_when_presetting_would_cure_it(force, cures):
    """Preset, the spring bears 0.6 × 2000 MPa with a factor of 1 + 0.5 / 8, which is 221.8 N."""
    found = warning(spring("compression", free_length=None, points=forces(force)), "stress_above_allowable")
    assert ("Presetting would cure" in found["message"]) == cures


def test_an_accepted_warning_is_reported_and_does_not_count():
    request = {"free_length": 64, "bore_diameter": 20, "accept": ["solid_stress_above_allowable", "surge_risk"]}
    analysis = spring("compression", include=["remedies"], **request)
    assert [(each["code"], each["accepted"]) for each in analysis["warnings"]] == [(request["accept"][0], True)]
    assert (analysis["status"], analysis["remedies"]) == ("ok", [])
    assert spring("compression", temperature=150, **request)["status"] == "warning"


def test_accepting_a_low_margin_does_not_hide_a_failure():
    assert spring("torsion", accept=["safety_factor_low"], points=torques(1200))["status"] == "fail"


@pytest.mark.parametrize("code", ["buckling", "no_such_code"])
def test_only_a_warning_can_be_accepted(code):
    response = post("compression", "analyze", COMPLETE["compression"] | {"accept": [code]})
    assert {pointer for pointer, _ in faults(response)} == {"/accept/0"}


def test_a_remedy_does_not_swap_stainless_for_carbon_steel():
    remedies = spring("compression", material="302", free_length=None, points=forces(105), include=["remedies"])
    offered = {each["changes"].get("material") for each in remedies["remedies"]} - {None}
    assert offered
    assert offered <= {"stainless-17-7ph", "en-1.4568"}
