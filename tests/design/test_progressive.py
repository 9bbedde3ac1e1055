"""A variable-pitch spring from its load curve."""

import math
import random
from itertools import combinations

import numpy as np
import pytest

from coilwright.core.schemas.options import read_request
from coilwright.families.helical.design.curve_fit import fitted_curve
from coilwright.families.helical.schemas.design import design_schema
from tests.design.sample_requests import design
from tests.support import METHODS, analyze, assert_fits_schema, faults, post


def need(pairs, tolerance="5 %", position="deflection", **fields):
    points = [{position: place, "force": force, "tolerance": tolerance} for place, force in pairs]
    return {"characteristic": "progressive", "material": "chrome-silicon", "points": points, **fields}


# 20 N/mm up to 800 N at 40 mm, and 40 N/mm from 1,000 N at 50 mm.
CURVE = [(20, 400), (40, 800), (60, 1400), (75, 2000)]


def test_two_rates_give_two_segments():
    response = post("compression", "design", need(CURVE, max_outer_diameter=90))
    assert_fits_schema(response)
    best = response.json["designs"][0]
    closing, staying = best["spring"]["segments"]
    assert closing["active_coils"] == pytest.approx(staying["active_coils"], rel=0.01)
    assert best["analysis"]["results"]["transition_force"] == pytest.approx(1000, rel=0.01)
    assert [point["force"] for point in best["analysis"]["points"]] == pytest.approx([400, 800, 1400, 2000], rel=0.005)
    assert post("compression", "datasheet", best["spring"]).status_code == 200


def test_lengths_fix_the_free_length():
    answer = design(
        "compression", need([(255 - travel, force) for travel, force in CURVE], position="length", preset=True)
    )
    assert answer["designs"][0]["analysis"]["results"]["free_length"] == pytest.approx(255, abs=0.1)


def test_a_curve_that_one_pitch_meets_gets_one_segment():
    answer = design("compression", need([(10, 100), (20, 203), (30, 310)]))
    assert len(answer["designs"][0]["spring"]["segments"]) == 1
    assert "One pitch" in answer["notes"][0]


@pytest.mark.parametrize(
    ("body", "fault", "words"),
    [
        (need([(10, 200), (20, 300), (30, 350)]), ("/points/1", "conflict"), "helical spring cannot"),
        (need(CURVE[:2]), ("/points", "missing"), "3 or more"),
        (need([(10, 100), (10, 200), (30, 700)]), ("/points/1", "conflict"), "one position"),
        (need([(30, 100), (40, 200), (50, 700)], position="length"), ("/points", "conflict"), "load falls"),
        (need(CURVE, rate=50), ("/rate", "conflict"), "before any coils close"),
        (need(CURVE, shape="conical"), ("/shape", "conflict"), "cylinder"),
    ],
)
def test_what_no_spring_can_do_is_refused(body, fault, words):
    response = post("compression", "design", body)
    assert fault in faults(response)
    assert words in response.text


def seeded_curve(draw, count):
    load, travel, power = 10 ** draw.uniform(1.5, 3.3), draw.uniform(1, 1.6), draw.uniform(2, 4)
    shares = [(number + 1) / count for number in range(count)]
    return [(round(travel * load**0.5 * share, 2), round(load * (share + share**power) / 2, 2)) for share in shares]


def test_every_design_analyses_as_ok_unchanged():
    extras = {"cycles": 1e5, "temperature": 100, "preset": True, "ends": "closed", "output_units": "us"}
    extras |= {"operating_frequency": 1, "objective": "outer_diameter", "coil_step": 1, "active_coils": 12}
    for seed in range(12):
        draw = random.Random(seed)
        pairs, fields = seeded_curve(draw, draw.choice([3, 5, 8])), dict(draw.sample(sorted(extras.items()), 2))
        designs = design("compression", need(pairs, method=draw.choice(METHODS), max_results=2, **fields))["designs"]
        assert designs, seed
        for each in designs:
            analysis = analyze("compression", each["spring"] | {"output_units": "metric"})
            assert analysis["status"] == "ok", seed
            assert [point["force"] for point in analysis["points"]] == pytest.approx([f for _, f in pairs], rel=0.05)


def test_no_curve_of_fewer_pieces_meets_the_tolerances():
    """Against least squares on every placing of the corners on a grid."""
    for seed in range(10):
        pairs = seeded_curve(random.Random(seed), 6)
        curve = fitted_curve(read_request(design_schema("compression"), need(pairs, "2 %"), {})[0].spec)
        travels, forces = np.array(pairs).T
        assert [curve.force_at(each) for each in travels] == pytest.approx(forces, rel=0.02)
        for corners in combinations(np.linspace(0, travels[-1], 25)[1:-1], len(curve.rates) - 2):
            shapes = np.maximum(travels[:, None] - np.array([0, *corners]), 0) / forces[:, None]
            assert np.abs(shapes @ np.linalg.lstsq(shapes, np.ones(6))[0] - 1).max() > 0.02


def test_the_lightest_is_that_of_brute_force():
    """Half the coils close at 1,000 N. The rest leave a fifth of the travel unused."""
    wires, masses = [8, 9, 10], []
    shear_modulus = analyze(
        "compression", {"material": "chrome-silicon", "wire_diameter": 9, "mean_diameter": 60, "active_coils": 8}
    )["material"]["shear_modulus"]
    for wire in wires:
        for coils in range(3, 25):
            mean, travel = math.cbrt(shear_modulus * wire**4 / (8 * coils * 20)), 75 / 0.8
            travel = max(travel, (wire * (coils + 2) + 75) / 0.9 - wire * (coils + 2)) + 0.01
            segments = [{"active_coils": coils / 2, "pitch": wire + 2 * gap / coils} for gap in (25, travel - 25)]
            spring = need(CURVE, wire_diameter=wire, mean_diameter=mean, segments=segments)
            del spring["characteristic"]
            if (analysis := analyze("compression", spring))["status"] == "ok":
                masses.append(analysis["results"]["mass"])
    best = design("compression", need(CURVE, wire_diameters=wires, coil_step=1))["designs"][0]
    assert best["analysis"]["results"]["mass"] == pytest.approx(min(masses), rel=2e-3)


def test_too_narrow_a_space_is_named():
    answer = design("compression", need(CURVE, max_outer_diameter=30, wire_diameters=[8, 9, 10]))
    assert "/max_outer_diameter" in [conflict["field"] for conflict in answer["conflicts"]]
