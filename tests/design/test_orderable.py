"""Designs that an engineer would order, and the nearest thing when there is none."""

import random
from decimal import Decimal
from math import pi, sqrt

import pytest

from tests.design.sample_requests import TRAP_DOOR, VALVE, design, seeded_requirements
from tests.support import FAMILIES, METHODS, analyze, answer, codes

TWO_LENGTHS = {"max_outer_diameter": 25, "points": [{"force": 60, "length": 60}, {"force": 150, "length": 45}]}
# Free at 30 mm, so that even a solid length of 5 mm leaves no more than the usual margins.
CRAMPED = {
    "material": "music-wire",
    "max_outer_diameter": 10,
    "points": [{"force": 10, "length": 22}, {"force": 25, "length": 10}],
}


def springs_of(found):
    assert found["designs"], found
    return [each["spring"] for each in found["designs"]]


def critical_deflection(results, material):
    """Between fixed plates, as Shigley writes it."""
    e, g, length = material["elastic_modulus"], material["shear_modulus"], results["free_length"]
    root = 1 - 2 * pi**2 * (e - g) / (2 * g + e) / (0.5 * length / results["mean_diameter"]) ** 2
    return length * e / (2 * (e - g)) * (1 - sqrt(root)) if root > 0 else float("inf")


@pytest.mark.parametrize("guide", ["bore_diameter", "shaft_diameter"])
def test_a_design_for_a_bore_or_rod_is_stable_or_guided_and_fits_as_made(guide):
    draw, guided, stable = random.Random(guide), 0, 0
    for _ in range(25):
        size = draw.uniform(6, 30)
        point = {"force": draw.uniform(0.05, 0.4) * size**2, "deflection": draw.uniform(0.5, 7) * size}
        request = {"material": "music-wire", "method": draw.choice(METHODS), guide: size, "points": [point]}
        for each in design("compression", request, max_results=2)["designs"]:
            results, fit = each["analysis"]["results"], answer("compression", "tolerances", each["spring"])["fit"]
            if guide == "bore_diameter":
                assert fit["smallest_bore"] < size, each["spring"]
                is_guided = size <= 1.25 * results["outer_diameter"]
            else:
                assert fit["largest_shaft"] > size, each["spring"]
                is_guided = results["inner_diameter"] <= 1.35 * size
            is_stable = 1.1 * point["deflection"] <= critical_deflection(results, each["analysis"]["material"])
            assert is_guided or is_stable, each["spring"]
            guided, stable = guided + (not is_stable), stable + is_stable
    assert min(guided, stable) >= 5


def test_a_design_that_moves_lasts():
    best = design("compression", VALVE, material="music-wire", operating_frequency=10)["designs"][0]["analysis"]
    assert best["points"][0]["stress"] <= 0.3 * best["material"]["tensile_strength"] / 1.1


def test_wire_too_fine_to_grind_gets_plain_closed_ends():
    light = {"material": "music-wire", "points": [{"force": 0.5, "deflection": 3}]}
    assert {(each["wire_diameter"] < 0.5, each["ends"]) for each in springs_of(design("compression", light))} == {
        (True, "closed")
    }
    ground = springs_of(design("compression", light, ends="closed_ground", points=[{"force": 5, "deflection": 5}]))
    assert min(each["wire_diameter"] for each in ground) >= 0.5


@pytest.mark.parametrize(
    ("family", "body"),
    [
        ("compression", TWO_LENGTHS),
        ("extension", {"points": [{"force": 20}, {"force": 50}], "stroke": 20}),
        ("torsion", {"points": [{"torque": 500, "angle": 60}]}),
    ],
)
def test_the_practical_spring_is_of_common_wire_with_an_easy_index_and_margin(family, body):
    best = design(family, body, objective="practical")["designs"][0]
    assert best["spring"]["material"] in ("hard-drawn", "oil-tempered", "music-wire")
    assert 5 <= best["analysis"]["results"]["spring_index"] <= 10
    assert best["analysis"]["results"]["safety_factor"] >= 1.25


def test_twin_grades_take_one_place():
    found = springs_of(design("compression", TWO_LENGTHS, materials=["en-sh", "en-dh"]))
    assert len({each["wire_diameter"] for each in found}) == len(found) > 1


@pytest.mark.parametrize(("family", "body"), [("compression", VALVE), ("torsion", TRAP_DOOR)])
def test_sizes_are_written_as_on_a_drawing(family, body):
    for spring in springs_of(design(family, body)):
        for name in spring.keys() & {"mean_diameter", "active_coils", "body_coils", "free_length"}:
            assert len(Decimal(str(spring[name])).normalize().as_tuple().digits) <= 4, spring


def test_an_accepted_warning_does_not_block_a_design():
    unwinding = TRAP_DOOR | {"load_direction": "unwinding"}
    assert design("torsion", unwinding)["designs"] == []
    best = design("torsion", unwinding, accept=["unwinding_load"])["designs"][0]
    assert (best["analysis"]["status"], "unwinding_load" in codes(best["analysis"])) == ("ok", True)


def test_a_default_margin_that_blocks_everything_is_named():
    found = design("compression", CRAMPED)
    assert (found["designs"], found["near_misses"][0]["analysis"]["status"]) == ([], "warning")
    assert "max_travel_fraction" in " ".join(found["notes"])
    assert design("compression", CRAMPED, accept=["travel_above_limit", "clash_allowance_low"])["designs"]


def test_wire_outside_the_strength_data_is_not_dropped_in_silence():
    found = design("compression", VALVE, material="music-wire", wire_diameters=[1.6, 8])
    assert "cover wire of 0.1016 mm to 6.35 mm" in " ".join(found["notes"])
    assert (found["near_misses"], [each["wire_diameter"] for each in springs_of(found)]) == ([], [1.6])


def test_an_extension_spring_of_fixed_diameter_and_length_is_found():
    request = {"units": "us", "material": "A229", "ends": "machine_hook", "outer_diameter": 0.5, "free_length": 2.938}
    best = design("extension", request, points=[{"force": 15, "length": 4.688}])["designs"][0]
    assert best["analysis"]["points"][0]["force"] == pytest.approx(15, rel=2e-3)


@pytest.mark.parametrize("family", FAMILIES)
def test_a_near_miss_never_fails_and_meets_its_loads(family):
    checked = 0
    for seed in range(12):
        request, _ = seeded_requirements(family, seed, squeeze=0.7)
        found = design(family, request, min_safety_factor=4)
        assert not (found["designs"] and found["near_misses"])
        for each in found["near_misses"]:
            analysis = analyze(family, each["spring"])
            assert (analysis["status"] != "fail", analysis) == (True, each["analysis"]), request
            for asked, point in zip(request["points"], analysis["points"], strict=True):
                assert {name: point[name] for name in asked} == pytest.approx(asked, rel=0.1), request
            checked += 1
    assert checked >= 5
