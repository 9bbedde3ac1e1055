"""Nested springs for a need."""

import math
import random
from itertools import combinations, pairwise, product

import pytest

from coilwright.core.schemas.options import read_request
from coilwright.families.helical.model.as_made import AsMade
from coilwright.families.helical.model.families import objections, resolve
from coilwright.families.helical.schemas.families import FAMILY_SCHEMAS
from tests.design.sample_requests import design, with_value
from tests.support import METHODS, analyze, assert_fits_schema, faults, post

NEED = {
    "material": "chrome-silicon",
    "max_outer_diameter": 38,
    "points": [{"length": 54, "force": 350}, {"length": 42, "force": 750}],
}
PAIR = NEED | {"arrangement": "nested", "member_count": 2}


def assert_is_a_sound_nest(request, count):
    analysis = analyze("sets", request)
    assert analysis["status"] == "ok"
    hands = [member["spring"]["hand"] for member in request["members"]]
    assert len(hands) == count
    assert all({outer, inner} == {"left", "right"} for outer, inner in pairwise(hands))
    stresses = [member["analysis"]["points"][-1]["stress"] for member in analysis["members"]]
    assert max(stresses) <= 1.101 * min(stresses)
    return analysis


def test_a_pair_gives_the_loads():
    response = post("sets", "design", PAIR)
    assert_fits_schema(response)
    analysis = assert_is_a_sound_nest(response.json["designs"][0]["set"], 2)
    assert [point["force"] for point in analysis["points"]] == pytest.approx([350, 750], rel=2e-3)


def test_every_design_analyses_as_ok_unchanged():
    extras = {"cycles": 1e5, "temperature": 100, "preset": True, "hand": "left", "coil_step": 0.5, "shot_peened": True}
    extras |= {"objective": "outer_diameter", "min_safety_factor": 1.3, "reference": "N-1"}
    for seed in range(12):
        draw = random.Random(seed)
        load, count, units = 10 ** draw.uniform(2, 3.5), draw.choice([2, 3]), draw.choice(["metric", "us"])
        travel = load**0.5 * draw.uniform(0.3, 0.5) / (1 if units == "metric" else 25.4)
        load /= 1 if units == "metric" else 4.448
        loads = draw.choice(
            [
                {"points": [{"force": load, "deflection": travel}]},
                {"points": [{"force": load / 2}, {"force": load}], "stroke": travel / 2},
                {"points": [{"force": load}], "rate": load / travel},
                {"points": [{"force": load / 2, "length": 4.5 * travel}, {"force": load, "length": 4 * travel}]},
            ]
        )
        request = {"units": units, "method": draw.choice(METHODS), "member_count": count, "max_results": 2}
        request |= {"material": "chrome-silicon"} | loads | dict(draw.sample(sorted(extras.items()), 2))
        designs = design("sets", request)["designs"]
        assert designs, request
        for each in designs:
            assert assert_is_a_sound_nest(each["set"], count)["results"]["rate"] == pytest.approx(
                load / travel, rel=1e-3
            )


def test_a_duty_cycle_is_shared_among_the_members():
    duty = {"load_spectrum": [{"low": {"force": 350}, "high": {"force": 750}, "cycles": 1e6}]}
    request = design("sets", PAIR | duty, max_results=1)["designs"][0]["set"]
    assert request["load_spectrum"] == duty["load_spectrum"]
    assert all(each["analysis"]["results"]["fatigue"] for each in assert_is_a_sound_nest(request, 2)["members"])


def test_the_lightest_is_near_that_of_brute_force():
    """Every two wires and every two whole counts, with the load shared in steps of 2 %."""
    wires, pairs = [2.5, 3, 4, 4.5], []
    spring = {"material": "en-fdsicr", "free_length": 64.5, "max_outer_diameter": 38, "points": [{"length": 42}]}
    spec = read_request(FAMILY_SCHEMAS["compression"].schema, spring, {})[0]

    def sound_members(wire, share):
        for coils in range(3, int(36 / wire) - 1):
            mean = math.cbrt(spec.material.shear_modulus * wire**4 / (8 * coils * share * 400 / 12))
            member = resolve(spec.replace(wire_diameter=wire, active_coils=coils, mean_diameter=mean))
            if not objections(member):
                yield member

    for (thin, thick), percent in product(combinations(wires, 2), range(20, 42, 2)):
        for outer, inner in product(sound_members(thick, 1 - percent / 100), sound_members(thin, percent / 100)):
            low, high = sorted(each.points[0].stress for each in (outer, inner))
            if high <= 1.1 * low and AsMade(inner).envelope[1] < AsMade(outer).envelope[0]:
                pairs.append(outer.results.mass + inner.results.mass)
    best = design("sets", PAIR, material="en-fdsicr", wire_diameters=wires, coil_step=1)["designs"][0]["analysis"]
    mass = sum(member["analysis"]["results"]["mass"] for member in best["members"])
    assert mass == pytest.approx(min(pairs), rel=0.03)


def test_a_set_is_suggested_where_one_spring_will_not_fit():
    narrowest = design("sets", PAIR, objective="outer_diameter")["designs"][0]["analysis"]["members"][0]["analysis"]
    tight = NEED | {"max_outer_diameter": narrowest["results"]["outer_diameter"] + 0.05}
    answer = design("compression", tight)
    assert answer["designs"] == []
    assert any("nested set of two" in note for note in answer["notes"])


def test_each_conflict_gives_a_set():
    request = PAIR | {"max_outer_diameter": 22}
    conflicts = design("sets", request)["conflicts"]
    assert conflicts[0]["field"] == "/max_outer_diameter"
    for conflict in conflicts:
        assert design("sets", with_value(request, conflict["field"], conflict["suggested"]))["designs"]


@pytest.mark.parametrize(
    ("field", "value", "code"),
    [
        ("wire_diameter", 4, "conflict"),
        ("shape", "conical", "conflict"),
        ("member_count", 4, "out_of_range"),
        ("arrangement", "series", "unknown_value"),
    ],
)
def test_what_a_nested_design_cannot_keep_is_refused(field, value, code):
    assert (f"/{field}", code) in faults(post("sets", "design", PAIR | {field: value}))
