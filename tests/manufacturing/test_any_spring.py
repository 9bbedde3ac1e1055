"""What holds for every spring, sound or absurd."""

import json
import re
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.properties.strategies import LOADS, extreme_requests, springs
from tests.samples import SAMPLES
from tests.support import FAMILIES, analyze, answer, assert_fits_schema, post, roughly

STANDARDS = st.sampled_from([{}, *({"standard": "en", "grade": grade} for grade in (1, 2, 3))])
AMOUNTS = st.sampled_from([0, 5e-324, 0.005, 1e9]) | st.decimals(0, 10**9, places=9).map("{:f}".format)
RATES = st.fixed_dictionaries({"setup": AMOUNTS, "per_piece": AMOUNTS})
INCH, POUND_FORCE = 25.4, 4.4482216152605


@settings(max_examples=60)
@given(extreme_requests(), STANDARDS)
def test_any_request_gets_an_answer_that_fits_the_schema(case, standard):
    family, request = case
    for route in ("tolerances", "quote"):
        response = post(family, route, request | standard)
        assert response.status_code in (200, 422)
        assert not re.search(r"\b(nan|inf)\b", response.text)
        assert_fits_schema(response)


@settings(max_examples=60)
@given(springs(), STANDARDS)
def test_the_worst_cases_enclose_the_analysis(case, standard):
    family, request = case
    stated = {"outer_diameter_tolerance": request["mean_diameter"] / 100}
    study, analysis = answer(family, "tolerances", request | standard | stated), analyze(family, request)
    results, spreads = analysis["results"], study["spread"]
    nominals = [results["rate"], *(point[LOADS[family]] for point in analysis["points"])]
    for nominal, spread in zip(nominals, [spreads["rate"], *spreads["loads"]], strict=True):
        if spread:
            assert spread["nominal"] == pytest.approx(nominal)
            assert spread["minimum"] <= spread["nominal"] <= spread["maximum"]
    for state in (results, *(analysis["points"] if family == "torsion" else ())):
        assert study["fit"]["largest_shaft"] <= state["inner_diameter"]
        assert study["fit"]["smallest_bore"] is None or study["fit"]["smallest_bore"] > state["outer_diameter"]


@pytest.mark.parametrize("standard", ["commercial", "en"])
@pytest.mark.parametrize("family", FAMILIES)
def test_us_units_give_the_same_study(family, standard):
    request = SAMPLES[family] | {"standard": standard}
    metric, us = (answer(family, "tolerances", request | {"output_units": units}) for units in ("metric", "us"))
    load = POUND_FORCE * INCH if family == "torsion" else POUND_FORCE
    sizes = {"rate": load / INCH, "free_angle": 1, "squareness": 1, "loop_angle": 1}
    assert metric["tolerances"].pop("loads") == pytest.approx([load * each for each in us["tolerances"].pop("loads")])
    for part in ("tolerances", "fit"):
        converted = {name: value and value * sizes.get(name, INCH) for name, value in us[part].items()}
        assert metric[part] == roughly(converted)
    assert metric["spread"]["loads"][0]["worst_case"] == pytest.approx(load * us["spread"]["loads"][0]["worst_case"])


@settings(max_examples=60)
@given(RATES, RATES, AMOUNTS, st.integers(0, 99), st.integers(0, 6), st.integers(1, 10**9))
def test_money_adds_up_exactly(rates, grinding, wire, percent, decimals, quantity):
    prices = {"wire_per_lb": wire, "operations": {"grinding": grinding}, "margin": f"{percent}%", "decimals": decimals}
    response = post(
        "compression", "quote", SAMPLES["compression"] | {"quantities": [quantity], "prices": rates | prices}
    )
    cost = json.loads(response.text, parse_float=Fraction)["quantities"][0]["cost"]
    assert cost["wire"] + cost["setup"] + cost["pieces"] == cost["subtotal"] == cost["total"] - cost["margin"]
    assert abs(cost["total"] - cost["subtotal"] * Fraction(100, 100 - percent)) <= Fraction(1, 2 * 10**decimals)
