"""A spring that is analysed in a group gets the very answer that it would get alone."""

import logging
import random

from hypothesis import given, settings
from hypothesis import strategies as st

from coilwright.core.answers import to_json
from coilwright.families.helical.operations.analyze import analyze
from coilwright.lists.alike import analyses_in_groups
from tests.properties.strategies import extreme_requests, springs
from tests.samples import SAMPLES
from tests.support import fuzz_examples

SHARED = ("wire_width", "wire_thickness", "temperature", "cycles", "sections")


def varied(value, draw, spread):
    if isinstance(value, dict):
        kept = (*SHARED, "material", "second_section")
        return {name: each if name in kept else varied(each, draw, spread) for name, each in value.items()}
    if isinstance(value, list):
        return [varied(each, draw, spread) for each in value]
    if type(value) in (int, float):
        return draw.choice([0, "x", None]) if draw.random() < 0.004 else value * spread ** draw.uniform(-1, 1)
    return value


def with_more(family, request, draw):
    """The same spring asked about in other ways: by its limits, its positions or its rate."""
    results = analyze(family, request, {})["results"]
    travel = "angle" if family == "torsion" else "deflection"
    reach = results.get("max_safe_deflection") or results.get("max_safe_angle") or 1
    options = [
        {"bore_diameter": results["outer_diameter"] * 1.05, "outer_diameter_tolerance": results["outer_diameter"] / 50},
        {"max_outer_diameter": results["outer_diameter"] * 1.01, "min_safety_factor": 1.4},
        {"points": [{travel: 0}, {travel: reach}]},
        {"points": [request["points"][0] | {travel: reach / 2, "tolerance": "5 %"}]},
        {"rate": results["rate"], "rate_tolerance": results["rate"] / 20},
        {"rate": results["rate"], "active_coils": None},
        {"rate": results["rate"], "mean_diameter": None},
        {"output_units": "us", "accept": ["safety_factor_low"]},
    ]
    for option in draw.sample(options, draw.randint(0, 2)):
        request = request | option
    return request


def assert_as_if_alone(family, request, draw):
    spread = draw.choice([1.01, 1.1, 1.5])
    requests = [varied(request, draw, spread) | {"reference": f"R{number}"} for number in range(30)]
    grouped = analyses_in_groups([(family, each) for each in requests])
    for place, analysis in grouped.items():
        assert to_json(analysis) == to_json(analyze(family, requests[place], {}))
    return len(grouped)


@settings(max_examples=fuzz_examples(80))
@given(springs(), st.integers(0, 999))
def test_a_group_gives_each_spring_its_own_answer(spring, seed):
    (family, request), draw = spring, random.Random(seed)
    assert_as_if_alone(family, with_more(family, request, draw), draw)


@settings(max_examples=fuzz_examples(40))
@given(extreme_requests(), st.integers(0, 999))
def test_so_it_does_at_the_ends_of_the_ranges(spring, seed):
    assert_as_if_alone(*spring, random.Random(seed))


def test_usual_springs_of_every_family_stay_in_their_group(caplog):
    caplog.set_level(logging.DEBUG, "coilwright")
    for family, request in SAMPLES.items():
        for more in ({}, {"method": "en13906"}, {"cycles": 1e6, "bore_diameter": 25}):
            assert assert_as_if_alone(family, request | more, random.Random(1)) >= 20, (family, more)
    assert not caplog.records


def test_springs_that_differ_in_stock_size_buckling_and_need_of_their_alloy_are_calculated_together():
    draw = random.Random(2)
    requests = [
        SAMPLES["compression"]
        | {"material": "302", "wire_diameter": draw.choice([1.6, 1.63]), "free_length": draw.choice([45, 110])}
        | {"points": [{"force": 20}], "min_safety_factor": draw.choice([1.1, 50])}
        for _ in range(16)
    ]
    grouped = analyses_in_groups([("compression", each) for each in requests])
    assert [to_json(grouped[place]) for place in range(16)] == [
        to_json(analyze("compression", each, {})) for each in requests
    ]
    assert {each["results"]["buckling_deflection"] is None for each in grouped.values()} == {True, False}
    for code in ("wire_size_not_stock", "material_overspecified"):
        assert {code in str(each["warnings"]) for each in grouped.values()} == {True, False}
