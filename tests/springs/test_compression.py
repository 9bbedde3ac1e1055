from math import pi, sqrt

import pytest

from tests.samples import (
    AXIAL_RATE,
    BERGSTRASSER,
    COMPRESSION,
    COMPRESSION_WIRE,
    SHEAR_PER_NEWTON,
    SQUARE_WAHL,
    STEEL,
    WAHL,
    forces,
    rectangular,
    square,
)
from tests.support import analyze, assert_figures, codes, warning


def spring(**changes):
    return analyze("compression", COMPRESSION, **changes)


def test_the_figures_of_a_sound_spring():
    analysis = spring()
    assert (analysis["method"], analysis["status"], analysis["warnings"]) == ("handbook", "ok", [])
    stress = WAHL * 50 * SHEAR_PER_NEWTON
    assert_figures(
        analysis["results"],
        outer_diameter=18,
        inner_diameter=14,
        spring_index=8,
        rate=AXIAL_RATE,
        stress_correction_factor=WAHL,
        allowable_stress=900,
        safety_factor=900 / stress,
        solid_force=26 * AXIAL_RATE,
        solid_stress=WAHL * 26 * AXIAL_RATE * SHEAR_PER_NEWTON,
        diameter_growth=0.1 * (4.6**2 - 0.8 * 4.6 * 2 - 0.2 * 4) / 16,
        max_safe_deflection=0.8 * 26,
        slenderness=3.125,
        buckling_deflection=None,
        wire_length=COMPRESSION_WIRE,
        mass=0.008 * pi * COMPRESSION_WIRE,
        natural_frequency=0.002 / (2 * pi * 10 * 0.016**2) * sqrt(80e9 / (2 * 8000)),
        fatigue=None,
    )
    assert_figures(
        analysis["points"][0],
        deflection=12.8,
        length=37.2,
        stress=stress,
        corrected_stress=stress,
        uncorrected_stress=50 * SHEAR_PER_NEWTON,
        energy=50 * 0.0128 / 2,
        zone="safe",
    )


@pytest.mark.parametrize(
    ("method", "ends", "total", "solid", "pitch"),
    [
        ("handbook", "open", 10, 22, 4.8),
        ("handbook", "open_ground", 11, 22, 50 / 11),
        ("handbook", "closed", 12, 26, 4.4),
        ("handbook", "closed_ground", 12, 24, 4.6),
        ("handbook", "closed_ground_squared", 12, 24, 4.6),
        ("en13906", "closed", 12, 27, 4.5),
        ("en13906", "closed_ground", 12, 24, 4.8),
    ],
)
def test_ends(method, ends, total, solid, pitch):
    expected = {"active_coils": 10, "total_coils": total, "solid_length": solid, "pitch": pitch}
    assert_figures(spring(method=method, ends=ends)["results"], **expected)
    assert_figures(spring(method=method, ends=ends, active_coils=None, total_coils=total)["results"], **expected)


def test_both_coil_counts_override_the_ends():
    assert_figures(spring(total_coils=13)["results"], rate=AXIAL_RATE, solid_length=26)


@pytest.mark.parametrize(
    ("changes", "factor", "allowable"),
    [
        ({"method": "shigley"}, BERGSTRASSER, 900),
        ({"method": "en13906"}, 1, 1000),
        ({"method": "en13906", "duty": "dynamic"}, BERGSTRASSER, 1000),
        ({"method": "en13906", "cycles": 1e5}, BERGSTRASSER, 1000),
        ({"method": "en13906", "cycles": 9999}, 1, 1000),
        ({"preset": True}, 1 + 0.5 / 8, 1200),
        ({"preset": True, "duty": "dynamic"}, WAHL, 600),
    ],
)
def test_the_stress_that_is_judged(changes, factor, allowable):
    stress = factor * 50 * SHEAR_PER_NEWTON
    assert_figures(spring(**changes)["points"][0], stress=stress, safety_factor=allowable / stress)


def test_without_a_free_length_what_depends_on_it_is_null():
    analysis = spring(free_length=None)
    unknown = dict.fromkeys(["free_length", "pitch", "solid_force", "solid_stress", "slenderness"])
    assert_figures(analysis["results"], **unknown, max_safe_deflection=pi * 16**2 * 10 * 900 / (WAHL * 80_000 * 2))
    assert analysis["points"][0]["length"] is None


@pytest.mark.parametrize("point", [{"force": 500}, {"deflection": 30}, {"length": 20}])
def test_a_point_beyond_solid_is_reported_at_solid(point):
    analysis = spring(points=[point])
    assert_figures(analysis["points"][0], length=24, deflection=26, force=26 * AXIAL_RATE)
    assert (analysis["status"], codes(analysis) - {"value_assumed"}) == ("fail", {"load_exceeds_solid"})


@pytest.mark.parametrize(
    ("support", "seating"), [("fixed_fixed", 0.5), ("fixed_pivoted", 0.707), ("pivoted_pivoted", 1), ("fixed_free", 2)]
)
def test_buckling_agrees_with_the_formula_as_en_13906_writes_it(support, seating):
    critical = 100 * 0.5 / 0.6 * (1 - sqrt(1 - 0.6 / 0.9 * (pi * 16 / (seating * 100)) ** 2))
    slender = {"free_length": 100, "end_support": support}
    below, above = (spring(**slender, points=[{"deflection": critical * share}]) for share in (0.999, 1.001))
    assert_figures(below["results"], buckling_deflection=critical, buckling_length=100 - critical)
    assert "buckling" not in codes(below)
    assert "buckling" in codes(above)


@pytest.mark.parametrize("guide", [{"shaft_diameter": 12}, {"bore_diameter": 20}])
def test_a_guide_prevents_buckling(guide):
    assert not codes(spring(free_length=100, end_support="fixed_free", **guide)) & {"buckling", "slenderness_high"}


def test_the_bore_must_clear_the_spring_at_solid():
    assert_figures(warning(spring(bore_diameter=18.05), "bore_interference"), value=18.08125, limit=18.05)


@pytest.mark.parametrize(
    ("changes", "limit"), [({}, 900), ({"duty": "shock"}, 900), ({"method": "en13906"}, 0.56 * 2000)]
)
def test_solid_stress_is_judged_against_the_static_figure(changes, limit):
    assert warning(spring(free_length=82, **changes), "solid_stress_above_allowable")["limit"] == pytest.approx(limit)


@pytest.mark.parametrize(("duty", "gaps"), [("static", 3.92), ("dynamic", 1.5 * 3.92)])
def test_en_shortest_working_length(duty, gaps):
    """Sa = 10 (0.0015 × 16²/2 + 0.1 × 2), above 12 coils of 2.02 mm wire."""
    relaxed = {"method": "en13906", "duty": duty, "wire_tolerance": 0.02, "min_clash_fraction": 0}
    analysis = spring(**relaxed, points=[{"length": 28}])
    assert_figures(analysis["results"], solid_length=24.24, minimum_gap_sum=gaps, shortest_working_length=24.24 + gaps)
    assert_figures(warning(analysis, "clash_allowance_low"), value=28, limit=24.24 + gaps)


def test_square_wire_agrees_with_the_handbook_constants():
    analysis = spring(**square(2))
    assert_figures(analysis["results"], rel=2e-3, rate=1.005 * 80_000 * 2**4 / (5.56 * 16**3 * 10), wire_diameter=None)
    assert_figures(analysis["results"], solid_length=12 * 2 * 8.5 / 8, mass=0.008 * 4 * COMPRESSION_WIRE)
    assert_figures(analysis["points"][0], rel=2e-3, stress=2.40 * SQUARE_WAHL * 50 * 16 / 2**3)


@pytest.mark.parametrize(("wound_on", "radial", "axial", "ring_factor"), [("flat", 1, 2, 0.999), ("edge", 2, 1, 1.015)])
def test_rectangular_wire(wound_on, radial, axial, ring_factor):
    analysis = spring(**rectangular(2, 1, wound_on), points=forces(10))
    assert_figures(
        analysis["results"],
        rel=1e-3,
        rate=ring_factor * 4 * 0.228 * 2 * 80_000 / (pi * 16**3 * 10),
        outer_diameter=16 + radial,
        solid_length=12 * axial * (1 + 0.5 * radial / 16),
    )
    assert_figures(analysis["points"][0], uncorrected_stress=10 * 16 / (2 * 0.246 * 2))


def test_a_free_end_halves_the_natural_frequency():
    held, free = (spring(end_support=each)["results"]["natural_frequency"] for each in ("fixed_fixed", "fixed_free"))
    assert free == pytest.approx(held / 2)


@pytest.mark.parametrize(
    ("group", "temperature", "share"),
    [("tempered_steel", 120, 0.975), ("austenitic_stainless", 120, 0.96), ("tempered_steel", -40, 1)],
)
def test_heat_lowers_the_moduli(group, temperature, share):
    analysis = spring(material=STEEL | {"group": group}, temperature=temperature)
    assert_figures(analysis["material"], shear_modulus=80_000 * share, elastic_modulus=200_000 * share)
    assert_figures(analysis["results"], rate=AXIAL_RATE * share)
