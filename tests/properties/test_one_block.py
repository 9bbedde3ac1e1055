"""One block of a spectrum is judged as the same stroke with plain `cycles`, however the stroke is given."""

import random

import pytest

from tests.support import analyze, answer, faults, post

WIRE = {"material": "chrome-silicon", "wire_diameter": 2}
CYLINDER = WIRE | {"mean_diameter": 16, "active_coils": 8, "free_length": 50, "preset": True}
CONE = WIRE | {"shape": "conical", "large_mean_diameter": 20, "small_mean_diameter": 12, "active_coils": 6}
SEGMENTS = [{"active_coils": 3, "pitch": 3.2}, {"active_coils": 5, "pitch": 6}]
SMALL = CYLINDER | {"wire_diameter": 2.5, "mean_diameter": 18.5, "active_coils": 7, "free_length": 46}
LARGE = CYLINDER | {"wire_diameter": 4, "mean_diameter": 28, "active_coils": 5, "free_length": 54}
MEMBERS = [{"spring": LARGE}, {"spring": SMALL}]
# The family, the spring, and a travel at which it is solid or overstressed.
SPRINGS = [
    ("compression", CYLINDER, 33),
    ("compression", CONE | {"free_length": 34, "preset": True}, 19),
    ("compression", WIRE | {"mean_diameter": 16, "segments": SEGMENTS, "preset": True}, 24),
    ("extension", WIRE | {"mean_diameter": 16, "body_coils": 12, "initial_tension": 15}, 28),
    ("torsion", WIRE | {"mean_diameter": 16, "body_coils": 6}, 130),
    ("sets", {"arrangement": "series", "members": MEMBERS}, 42),
    ("sets", {"arrangement": "parallel", "members": MEMBERS}, 24),
]
TRIALS = 15


def fatigue_factors(found):
    springs = [each["analysis"] for each in found["members"]] if "members" in found else [found]
    return [min(each["results"]["fatigue"]["safety_factor"] or 50, 50) for each in springs]


@pytest.mark.parametrize(("family", "spring", "furthest"), SPRINGS)
def test_hot_or_cold_and_at_nominal_or_ordered_loads(family, spring, furthest):
    rng = random.Random(furthest)
    load, position = ("torque", "angle") if family == "torsion" else ("force", "deflection")
    for _ in range(TRIALS):
        own = spring | {"method": "handbook", "temperature": rng.choice([20, 75])}
        travels = [(first := rng.uniform(0.1, 0.7)) * furthest, rng.uniform(first + 0.15, 1) * furthest]
        nominal = answer(family, "analyze", own | {"points": [{position: each} for each in travels]})["points"]
        points = []
        for travel, point in zip(travels, nominal, strict=True):
            ordered = {load: point[load] * rng.uniform(0.93, 1.07), position: travel}
            points.append(rng.choice([ordered, ordered, {position: travel}, {load: point[load]}]))
        low, high = ({position: each[position]} if position in each else each for each in points)
        cycles = 10 ** rng.uniform(4.1, 7)
        plain, block = (
            answer(family, "analyze", own | {"points": points} | duty)
            for duty in ({"cycles": cycles}, {"load_spectrum": [{"low": low, "high": high, "cycles": cycles}]})
        )
        assert block["status"] == plain["status"], (own, points, cycles)
        for in_block, in_plain in zip(fatigue_factors(block), fatigue_factors(plain), strict=True):
            same = in_block < 1 if in_plain < 1 else in_block == pytest.approx(in_plain, rel=1e-5)
            assert same, (own, points, cycles, in_block, in_plain)


@pytest.mark.parametrize("force", [95, 125])
def test_an_end_with_a_load_and_a_position_is_judged_at_the_worse(force):
    def factor(high):
        block = {"low": {"force": 15}, "high": high, "cycles": 1e6}
        return fatigue_factors(analyze("compression", CYLINDER, load_spectrum=[block]))

    # The nominal spring gives about 110 N there.
    assert factor({"force": force, "length": 27}) == pytest.approx(
        min(factor({"force": force}), factor({"length": 27}))
    )


def test_a_position_between_two_ordered_loads_takes_its_share_of_both():
    points = [{"force": 20, "deflection": 4}, {"force": 104, "deflection": 20}]
    by_position, by_force = (
        analyze("compression", CYLINDER, points=points, load_history={"quantity": name, "values": values})
        for name, values in (("deflection", [4, 12, 4, 24]), ("force", [20, 62, 20, 124.8]))
    )
    assert by_position["results"]["fatigue"]["blocks"] == [
        pytest.approx(each) for each in by_force["results"]["fatigue"]["blocks"]
    ]


def test_an_end_has_only_one_position():
    block = {"low": {"force": 15}, "high": {"length": 30, "deflection": 25}, "cycles": 1e6}
    refusal = post("compression", "analyze", CYLINDER | {"load_spectrum": [block]})
    assert faults(refusal) == {("/load_spectrum/0/high/deflection", "conflict")}


def test_a_set_is_asked_about_a_stroke_of_no_width_only_if_its_own_points_have_one():
    def asked(*points):
        found = answer(
            "sets", "analyze", {"arrangement": "series", "members": MEMBERS, "cycles": 1e6, "points": points}
        )
        return [each["field"] for each in found["warnings"] if "one working point" in each["message"]]

    at_20 = answer("sets", "analyze", {"arrangement": "series", "members": MEMBERS, "points": [{"deflection": 20}]})
    assert asked({"force": at_20["points"][0]["force"]}, {"deflection": 20}) == ["/points"]
    assert asked({"force": 200}, {"force": 400}) == []  # The softer member is nearly solid, and then solid.
