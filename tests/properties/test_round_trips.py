import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from tests.properties.strategies import LOADS, TRAVELS, springs
from tests.support import analyze, assert_figures, codes, roughly

POUND_FORCE = 4.4482216152605  # N
# The US unit of each field that the strategy draws, and its size in metric units.
US_UNITS = {
    **dict.fromkeys(("force", "initial_tension"), ("lbf", POUND_FORCE)),
    **dict.fromkeys(("wire_diameter", "wire_width", "wire_thickness", "mean_diameter"), ("in", 25.4)),
    **dict.fromkeys(("shaft_diameter", "free_length", "bend_radius", "coil_gap"), ("in", 25.4)),
    **dict.fromkeys(("leg_length_1", "leg_length_2", "moment_arm"), ("in", 25.4)),
    "torque": ("in-lb", POUND_FORCE * 25.4),
    "temperature": ("F", None),
}


def in_us_units(value, as_text, name=None):
    if isinstance(value, dict):
        return {key: in_us_units(each, as_text, key) for key, each in value.items()}
    if isinstance(value, list):
        return [in_us_units(each, as_text) for each in value]
    if name not in US_UNITS:
        return value
    unit, size = US_UNITS[name]
    number = value * 1.8 + 32 if name == "temperature" else value / size
    return f"{number!r} {unit}" if as_text else number


def flattened(value, path=""):
    """Every figure by its path. Messages are left out, since their rounding may fall either way."""
    if isinstance(value, dict | list):
        items = value.items() if isinstance(value, dict) else enumerate(value)
        return {k: v for key, each in items if key != "message" for k, v in flattened(each, f"{path}/{key}").items()}
    return {path: value}


@given(springs(), st.booleans(), st.sampled_from(["metric", "us"]))
def test_the_same_spring_gives_the_same_answer_in_either_system(spring, as_text, output_units):
    family, request = spring
    request = request | {"output_units": output_units, "include": ["checks", "curve"], "curve_steps": 3}
    converted = in_us_units(request, as_text) | {"units": "metric" if as_text else "us"}
    assert flattened(analyze(family, converted)) == roughly(flattened(analyze(family, request)), rel=1e-7, abs=1e-9)


@given(springs())
def test_a_us_answer_is_the_metric_answer_converted(spring):
    family, request = spring
    metric, us = (analyze(family, request, output_units=system) for system in ("metric", "us"))
    torque, psi = POUND_FORCE * 25.4, POUND_FORCE / 25.4**2
    is_torsion = family == "torsion"
    sizes = {"rate": torque if is_torsion else POUND_FORCE / 25.4, "mass": 453.59237, "wire_length": 25.4}
    assert_figures(us["results"], **{name: metric["results"][name] / size for name, size in sizes.items()})
    sizes = {LOADS[family]: torque if is_torsion else POUND_FORCE, "stress": psi, "energy": torque / 1000}
    assert_figures(us["points"][0], **{name: metric["points"][0][name] / size for name, size in sizes.items()})
    assert (us["status"], codes(us)) == (metric["status"], codes(metric))


@given(springs())
def test_the_position_that_a_load_reaches_gives_that_load_back(spring):
    family, request = spring
    load, travel = LOADS[family], TRAVELS[family]
    analysis = analyze(family, request)
    assume(not codes(analysis) & {"load_exceeds_solid", "load_below_initial_tension"})
    assume(all(point[travel] < 100_000 and (point.get("length") or 0) < 100_000 for point in analysis["points"]))
    asked = [point[load] for point in request["points"]]
    for position in (travel, "length"):
        if analysis["points"][0].get(position) is not None:
            back = analyze(family, request, points=[{position: point[position]} for point in analysis["points"]])
            assert [point[load] for point in back["points"]] == pytest.approx(asked, rel=1e-6)


@given(springs(), st.sampled_from(["active_coils", "mean_diameter"]))
def test_the_rate_gives_back_what_was_left_out(spring, unknown):
    family, request = spring
    rate = analyze(family, request)["results"]["rate"]
    solved = analyze(family, request | {unknown: None, "rate": rate})
    assert_figures(solved["results"], 1e-7, rate=rate, **{unknown: request[unknown]})


@given(springs(families=["extension", "torsion"]))
def test_the_safe_load_has_a_safety_factor_of_one(spring):
    family, request = spring
    request = request | dict.fromkeys(("cycles", "duty", "temperature", "operating_frequency"))  # They lower it.
    results = analyze(family, request)["results"]
    safe_load = results[f"max_safe_{LOADS[family]}"]
    assume(safe_load > results.get("initial_tension", 0))
    assert_figures(analyze(family, request, points=[{LOADS[family]: safe_load}])["results"], safety_factor=1)
