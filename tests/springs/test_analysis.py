"""What all families share: points, requirements, the curve, the checks and the library's entry point."""

from itertools import pairwise

import pytest

from coilwright.core.errors import InvalidInputError
from coilwright.families.helical.model import compression
from coilwright.families.helical.model.spec import PointSpec
from coilwright.materials.material import MATERIALS
from tests.samples import AXIAL_RATE, COMPLETE, COMPRESSION, SAMPLES, SHEAR_PER_NEWTON, TORSION_RATE, WAHL, forces
from tests.support import FAMILIES, analyze, assert_figures, codes


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize(
    "diameter",
    [
        {"outer_diameter": 18},
        {"inner_diameter": 14},
        {"spring_index": 8},
        {"mean_diameter": 16, "outer_diameter": "0.709 in", "spring_index": 8},
    ],
)
def test_any_diameter_describes_the_same_spring(family, diameter):
    sample = SAMPLES[family]
    assert analyze(family, sample | {"mean_diameter": None} | diameter) == analyze(family, sample)


@pytest.mark.parametrize("family", FAMILIES)
def test_no_points_and_no_extras_are_needed(family):
    analysis = analyze(family, SAMPLES[family], points=[])
    assert (analysis["points"], analysis["results"]["safety_factor"], analysis["status"]) == ([], None, "ok")
    assert not analysis.keys() & {"curve", "checks", "working"}


def test_points_keep_their_order_and_each_has_its_zone():
    safe_force = 900 / (WAHL * SHEAR_PER_NEWTON)
    factors = [1.0, 2, 0.999, 1.1, 1.099]
    analysis = analyze("compression", COMPRESSION, free_length=None, points=forces(*(safe_force / n for n in factors)))
    assert [point["safety_factor"] for point in analysis["points"]] == pytest.approx(factors)
    assert [point["zone"] for point in analysis["points"]] == ["marginal", "safe", "overstressed", "safe", "marginal"]
    assert_figures(analysis["results"], safety_factor=0.999)


@pytest.mark.parametrize(
    ("family", "position", "load", "actual"),
    [
        ("compression", {"length": 40}, "force", 10 * AXIAL_RATE),
        ("extension", {"deflection": 10}, "force", 20 + 10 * AXIAL_RATE),
        ("torsion", {"angle": 30}, "torque", 30 * TORSION_RATE),
        ("torsion", {"angle": 30, "moment_arm": 10}, "force", 3 * TORSION_RATE),
    ],
)
@pytest.mark.parametrize(
    ("off_by", "tolerance", "met"),
    [(1.09, None, True), (1.11, None, False), (0.89, None, False), (1.05, "4 %", False), (1.2, 100, True)],
)
def test_a_load_with_a_position_is_a_requirement(family, position, load, actual, off_by, tolerance, met):
    analysis = analyze(family, COMPLETE[family], points=[position | {load: actual / off_by, "tolerance": tolerance}])
    assert analysis["points"][0][load] == pytest.approx(actual)
    too_tight = {"tolerance_too_tight"} if tolerance == "4 %" else set()
    off_target = {"load_off_target"} if off_by == 1.09 and tolerance is None else set()
    assert codes(analysis) == too_tight | off_target | (set() if met else {"requirement_not_met"})


@pytest.mark.parametrize(
    ("family", "field", "on_the_limit", "past_it"),
    [
        ("compression", "max_outer_diameter", 18, 17.99),
        ("compression", "max_solid_length", 24, 23.99),
        ("compression", "max_free_length", 50, 49.99),
        ("compression", "rate", AXIAL_RATE / 1.1, AXIAL_RATE / 1.101),
        ("extension", "min_inner_diameter", 14, 14.01),
        ("extension", "max_free_length", 50, 49.99),
        ("extension", "rate", AXIAL_RATE / 0.9, AXIAL_RATE / 0.899),
        ("torsion", "min_spring_index", 8, 8.01),
        ("torsion", "max_spring_index", 8, 7.99),
        ("torsion", "max_body_length", 12.27, 12.26),
        ("torsion", "max_angle", 48.6, 48.5),
        ("torsion", "rate", TORSION_RATE / 1.1, TORSION_RATE / 1.101),
    ],
)
def test_a_limit_may_be_reached_but_not_passed(family, field, on_the_limit, past_it):
    assert codes(analyze(family, COMPLETE[family] | {field: on_the_limit})) <= {"limit_within_tolerance"}
    assert codes(analyze(family, COMPLETE[family] | {field: past_it})) == {"requirement_not_met"}


@pytest.mark.parametrize(
    ("family", "changes"), [("compression", {"free_length": 70}), ("extension", {}), ("torsion", {})]
)
def test_the_curve_runs_through_all_zones_with_a_row_at_each_change(family, changes):
    curve = analyze(family, SAMPLES[family], include=["curve"], curve_steps=7, **changes)["curve"]
    travels = [row["angle" if family == "torsion" else "deflection"] for row in curve]
    assert (len(curve), travels[0]) == (10, 0)
    assert all(earlier < later for earlier, later in pairwise(travels))
    changes = [(a["zone"], b["zone"], a["safety_factor"]) for a, b in pairwise(curve) if a["zone"] != b["zone"]]
    assert changes == [("safe", "marginal", pytest.approx(1.1)), ("marginal", "overstressed", pytest.approx(1))]


def test_a_compression_curve_ends_at_solid_within_the_row_limit():
    curve = analyze("compression", COMPRESSION, free_length=70, include=["curve"], curve_steps=1000)["curve"]
    assert (len(curve), curve[-1]["length"]) == (1000, 24)


def test_checks_list_the_passed_ones_too():
    checks = analyze("compression", COMPRESSION, max_outer_diameter=15, include=["checks"])["checks"]
    rows = {row["name"]: row for row in checks}
    assert_figures(rows["travel"], passed=True, value=12.8 / 26, limit=0.8, utilisation=12.8 / 26 / 0.8)
    assert_figures(rows["index_low"], passed=True, value=8, limit=4, utilisation=0.5)
    assert_figures(rows["max_outer_diameter"], passed=False, value=18, limit=15, utilisation=1.2, unit="mm")


def test_the_library_works_without_the_api():
    coil = {"material": MATERIALS["music-wire"], "wire_diameter": 2, "mean_diameter": 16, "active_coils": 10}
    analysis = compression.analyze(compression.CompressionSpec(**coil, points=(PointSpec(deflection=10),)))
    assert analysis.points[0].force == pytest.approx(10 * AXIAL_RATE * 79_300 / 80_000)
    with pytest.raises(InvalidInputError, match="/free_length"):
        compression.analyze(compression.CompressionSpec(**coil, free_length=20))
