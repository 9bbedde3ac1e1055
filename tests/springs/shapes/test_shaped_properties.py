"""What holds for every shaped spring."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.springs.shapes.chain import STEEL, Chain
from tests.support import METHODS, analyze, assert_fits_schema, codes, fuzz_examples, post, roughly

SOME = settings(max_examples=fuzz_examples(30))
TAPERS = ("conical", "barrel", "hourglass")
PITCH_LAWS = st.sampled_from(["constant_pitch", "constant_angle", "constant_rate"])
INCLUDES = ["curve", "working", "checks"]


def between(low, high):
    return st.integers(0, 200).map(lambda step: round(low * (high / low) ** (step / 200), 3))


@st.composite
def tapered(draw):
    wire, coils, taper = draw(between(0.3, 12)), draw(between(2, 15)), draw(between(1.01, 4))
    small = wire * draw(between(3, 9))
    return {
        "material": STEEL,
        "shape": draw(st.sampled_from(TAPERS)),
        "pitch_law": draw(PITCH_LAWS),
        "wire_diameter": wire,
        "small_mean_diameter": small,
        "large_mean_diameter": small * taper,
        "active_coils": coils,
        # Long enough for the small end to be open at a constant angle.
        "free_length": wire * (2 + coils * (1 + taper) / 2 * draw(between(1.1, 3))),
    }


@st.composite
def segmented(draw):
    size, segments = draw(between(0.5, 10)), []
    for _ in range(draw(st.integers(1, 4))):
        wire, start = size * draw(between(0.6, 1.2)), size * draw(between(4, 12))
        segments.append(
            {
                "active_coils": draw(between(0.5, 10)),
                "wire_diameter": wire,
                "mean_diameter": start,
                "end_mean_diameter": draw(st.just(start) | between(0.6 * start, 1.5 * start)),
                "pitch": wire * draw(between(1.05, 4)),
            }
        )
    return {"material": STEEL, "segments": segments}


SHAPED = tapered() | segmented()
SERVICE = st.fixed_dictionaries(
    {"method": st.sampled_from(METHODS), "material": st.sampled_from(["music-wire", "302", "en-dh", "51crv4-bar"])},
    optional={
        "ends": st.sampled_from(["open", "closed"]),
        "end_support": st.just("fixed_free"),
        "cycles": st.sampled_from([1e3, 1e5, 1e7]),
        "temperature": st.sampled_from([-30, 110]),
        "preset": st.just(True),
        "shot_peened": st.just(True),
        "impact": st.fixed_dictionaries(
            {"mass": between(1, 1e5), "drop_height": st.just(0) | between(1, 1e4)},
            optional={"preload": between(1, 100)},
        ),
    },
)


@SOME
@given(SHAPED, between(0.02, 0.98))
def test_a_second_calculation_agrees(request, share):
    chain = Chain(request)
    force = share * chain.closing.max()
    found = analyze("compression", request, points=[{"force": force}])
    results, (point,) = found["results"], found["points"]
    assert results["solid_length"] == pytest.approx(chain.solid_length)
    assert results["solid_force"] == pytest.approx(chain.closing.max(), 5e-3)
    assert results["natural_frequency"] == pytest.approx(Chain(request, links=60).frequency(), 5e-3)
    assert point["deflection"] == pytest.approx(chain.deflection(force), 1e-3)
    # With stepped wire, the turn that is nearest its allowable need not be the most stressed.
    stresses = [chain.stresses(force)[chain.wire == wire].max() for wire in np.unique(chain.wire)]
    assert any(point["stress"] == pytest.approx(stress, 1e-2) for stress in stresses)


@SOME
@given(SHAPED)
def test_force_and_rate_never_fall_and_energy_is_the_area_under_the_curve(request):
    curve = analyze("compression", request, include=["curve"], curve_steps=60)["curve"]
    deflection, force, energy = (np.array([row[name] for row in curve]) for name in ("deflection", "force", "energy"))
    rates = np.array([row["rate"] for row in curve if row["rate"]])
    assert (np.diff(force) >= 0).all()
    assert (np.diff(rates) >= -1e-9 * rates[1:]).all()
    # The curve is convex, so each step's area lies under its chord and over its tangent.
    step, gained, slack = np.diff(deflection), np.diff(energy) * 1000, energy[-1] * 1e-5
    assert (gained <= step * (force[1:] + force[:-1]) / 2 + slack).all()
    assert (gained >= step * (force[:-1] + rates[: len(step)] * step / 2) - slack).all()


@SOME
@given(
    st.tuples(between(1, 12), between(4, 12), between(3, 15), between(1.2, 3)),
    SERVICE,
    st.sampled_from([*TAPERS, "segments"]),
    PITCH_LAWS,
    st.lists(between(0.05, 1.2), min_size=1, max_size=2),
)
def test_a_cylinder_given_as_a_shape_or_as_segments_gets_the_cylinders_answers(sizes, service, form, law, shares):
    wire, index, coils, openness = sizes
    diameter, travel = wire * index, wire * coils * (openness - 1)
    cylinder = service | {"wire_diameter": wire, "mean_diameter": diameter, "active_coils": coils}
    cylinder["free_length"] = analyze("compression", cylinder)["results"]["solid_length"] + travel
    cylinder["points"] = [{"deflection": share * travel} for share in shares]
    shaped = {"segments": [{"active_coils": coils * part, "pitch": wire * openness} for part in (0.3, 0.7)]}
    if form in TAPERS:
        shaped = {"shape": form, "pitch_law": law, "mean_diameter": None}
        shaped |= {"large_mean_diameter": diameter, "small_mean_diameter": diameter}
    plain, found = analyze("compression", cylinder), analyze("compression", cylinder | shaped)

    def without(record, *names):
        return {name: value for name, value in record.items() if name not in names}

    # A cylinder's pitch follows the handbooks' rules for its ends, and these follow from it.
    by_pitch = ("pitch", "diameter_growth", "wire_length", "mass")
    apart = (*by_pitch, "large_mean_diameter", "small_mean_diameter", "impact", "fatigue", "max_ok_deflection")
    assert found["results"]["max_ok_deflection"] == pytest.approx(plain["results"]["max_ok_deflection"], rel=2e-4)
    assert without(found["results"], *apart) == roughly(without(plain["results"], *apart), rel=1e-5)
    assert found["results"]["mass"] == pytest.approx(plain["results"]["mass"], 0.02)
    for ours, theirs in zip(found["points"], plain["points"], strict=True):
        assert without(ours, "transverse_rate") == roughly(without(theirs, "transverse_rate"), rel=1e-6)
    if "impact" in service:
        assert found["results"]["impact"] == roughly(plain["results"]["impact"], rel=1e-6)
    if "cycles" in service and "load_exceeds_solid" not in codes(plain):
        ours, theirs = (without(each["results"]["fatigue"], "places") for each in (found, plain))
        assert ours == roughly(theirs, rel=1e-4)
    assert codes(found) - {"helix_angle_steep"} == codes(plain) - {"helix_angle_steep"}


@SOME
@given(SHAPED, SERVICE, st.lists(between(0.1, 1e4), max_size=2), st.sampled_from(["analyze", "tolerances", "quote"]))
def test_every_shaped_spring_is_answered_with_one_verdict(request, service, forces, route):
    request = request | service | {"ends": "closed_ground", "points": [{"force": force} for force in forces]}
    request |= {"outer_diameter_tolerance": 0.3, "free_length_tolerance": 1}
    response = post("compression", route, request | ({"include": INCLUDES} if route == "analyze" else {}))
    assert response.status_code == 200, response.text
    assert_fits_schema(response)
    assert response.json["status"] == analyze("compression", request, output_units="us")["status"]
