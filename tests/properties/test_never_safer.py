"""More load, heat or cycles never make a spring safer."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.properties.strategies import CYCLES, LOADS, TEMPERATURES, TRAVELS, springs
from tests.samples import AXIAL_RATE, COMPRESSION, SHEAR_PER_NEWTON, WAHL
from tests.support import analyze, codes

STATUSES = ["fail", "warning", "ok"]


def safety(analysis):
    """Measures that are all higher for a safer spring."""
    results = analysis["results"]
    measures = {"status": STATUSES.index(analysis["status"])}
    # A point beyond solid is reported at solid, so its figures are no longer those of the load.
    if "load_exceeds_solid" not in codes(analysis):
        measures["static"] = results["safety_factor"]
        measures["fatigue"] = (results["fatigue"] or {}).get("safety_factor") or math.inf
    return measures


def assert_no_safer(harsher, milder):
    before, after = safety(milder), safety(harsher)
    assert {name: (before[name], after[name]) for name in after if after[name] > before.get(name, 0) * (1 + 1e-9)} == {}


@given(springs(), CYCLES, st.sampled_from([1.001, 1.1, 2]), st.booleans())
def test_more_load(spring, cycles, factor, all_points):
    family, request = spring
    name, request = LOADS[family], request | {"cycles": cycles}
    if family == "extension":  # A load too light to open the coils earns a warning that more load clears.
        request["initial_tension"] = min(point[name] for point in request["points"]) / 2
    loads = [point[name] for point in request["points"]]
    heavier = [{name: load * factor if all_points or load == max(loads) else load} for load in loads]
    assert_no_safer(analyze(family, request, points=heavier), analyze(family, request))


@given(springs(), st.lists(CYCLES, min_size=2, max_size=2).map(sorted))
def test_more_cycles(spring, cycles):
    unstated, fewer, more = (analyze(*spring, cycles=each) for each in (None, *cycles))
    assert_no_safer(fewer, unstated)
    assert_no_safer(more, fewer)


@given(springs(), st.lists(TEMPERATURES, min_size=2, max_size=2).map(sorted))
def test_more_heat_under_a_given_load(spring, temperatures):
    cooler, hotter = (analyze(*spring, temperature=each) for each in temperatures)
    assert_no_safer(hotter, cooler)


@given(springs(), st.lists(TEMPERATURES, min_size=2, max_size=2).map(sorted))
def test_more_heat_at_given_positions(spring, temperatures):
    family, request = spring
    travel = TRAVELS[family]
    points = [{travel: min(point[travel], 100_000)} for point in analyze(family, request)["points"]]
    cooler, hotter = (analyze(family, request, points=points, temperature=each) for each in temperatures)
    assert_no_safer(hotter, cooler)


@pytest.mark.parametrize(
    ("stress", "changes"),
    [
        pytest.param(905, {}, id="overstressed"),
        pytest.param(825, {}, id="marginal"),
        pytest.param(665, {"cycles": 1e6}, id="short-lived"),
    ],
)
def test_heat_does_not_clear_a_warning(stress, changes):
    """Heat lowers the stress at a position, but the spring must not pass hot for what it fails cold."""
    point = {"deflection": stress / (WAHL * SHEAR_PER_NEWTON * AXIAL_RATE)}
    request = COMPRESSION | {"free_length": None, "points": [point]} | changes
    cold, hot = (analyze("compression", request, temperature=each)["status"] for each in (20, 120))
    assert cold != "ok"
    assert hot == cold


@given(springs())
def test_harsher_duty(spring):
    static, dynamic, shock = (analyze(*spring, duty=duty) for duty in ("static", "dynamic", "shock"))
    assert_no_safer(dynamic, static)
    assert_no_safer(shock, dynamic)


@given(springs(), CYCLES)
def test_leaving_out_the_peening(spring, cycles):
    plain, peened = (analyze(*spring, cycles=cycles, shot_peened=each) for each in (False, True))
    assert_no_safer(plain, peened)
