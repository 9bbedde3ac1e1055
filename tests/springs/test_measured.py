"""The sample springs, found again from what a rule and a balance would show of them."""

from math import hypot, pi

import pytest

from tests.samples import AXIAL_RATE, COMPLETE, TORSION_RATE
from tests.support import analyze, assert_figures, faults, post, warning

UNCOUNTED = {"active_coils": None, "body_coils": None}


def request(family, **changes):
    return {name: value for name, value in (COMPLETE[family] | changes).items() if value is not None}


def spring(family, **changes):
    return analyze(family, request(family, **changes))


def assumed(analysis):
    return [each["field"] for each in analysis["warnings"] if each["code"] == "value_assumed"]


def pressed(*lengths):
    return [{"length": length, "force": AXIAL_RATE * (50 - length)} for length in lengths]


def pulled(*lengths):
    return [{"length": length, "force": 20 + AXIAL_RATE * (length - 50)} for length in lengths]


def wound(*angles):
    return [{"angle": angle, "torque": TORSION_RATE * angle} for angle in angles]


@pytest.mark.parametrize(
    ("family", "changes", "fields"),
    [
        ("compression", UNCOUNTED | {"pitch": 4.6}, []),
        ("compression", {"free_length": None, "pitch": 4.6}, []),
        ("compression", UNCOUNTED | {"free_length": None, "points": pressed(45, 35)}, []),
        ("compression", UNCOUNTED | {"points": pressed(40)}, []),
        ("compression", {"free_length": None, "points": pressed(40)}, ["/free_length"]),
        ("compression", {"mean_diameter": None, "points": pressed(45, 35)}, []),
        ("extension", UNCOUNTED | {"body_length": 22}, []),
        ("extension", UNCOUNTED | {"free_length": 50}, ["/body_coils"]),
        ("extension", UNCOUNTED | {"free_length": 50, "initial_tension": None, "points": pulled(55, 60)}, []),
        ("extension", UNCOUNTED | {"points": pulled(55, 60)}, ["/free_length"]),
        ("extension", {"points": pulled(60)}, ["/free_length"]),
        ("torsion", UNCOUNTED | {"body_length": 12}, []),
        ("torsion", UNCOUNTED | {"points": wound(20, 50)}, []),
    ],
)
def test_measurements_give_back_the_spring(family, changes, fields):
    analysis, known = spring(family, **changes), spring(family)["results"]
    sizes = {"rate", "mean_diameter", "active_coils", "free_length", "body_length", "initial_tension"} & known.keys()
    assert_figures(analysis["results"], **{name: known[name] for name in sizes})
    assert (analysis["status"], assumed(analysis)) == ("ok", fields)


@pytest.mark.parametrize(
    ("changes", "coils"),
    [
        ({"ends": "open"}, (50 - 2) / 4),
        ({"ends": "open_ground"}, 50 / 4 - 1),
        ({"ends": "closed"}, (50 - 6) / 4),
        ({"method": "en13906"}, (50 - 2) / 4),
    ],
)
def test_coils_from_a_pitch_allow_for_the_ends(changes, coils):
    assert_figures(spring("compression", **UNCOUNTED, pitch=4, **changes)["results"], active_coils=coils, pitch=4)


def test_a_gap_between_coils_counts_in_a_body_length():
    assert_figures(spring("torsion", **UNCOUNTED, body_length=14.5, coil_gap=0.5)["results"], body_coils=5)


def test_angles_between_the_legs_give_the_free_angle():
    """The legs stand at 90° when free, and close as the torque rises."""
    points = [point | {"angle": 90 - point["angle"]} for point in wound(20, 50)]
    analysis = spring("torsion", **UNCOUNTED, points=points)
    assert_figures(warning(analysis, "value_assumed"), field="/free_angle", value=90)
    assert [point["angle"] for point in analysis["points"]] == pytest.approx([20, 50])
    assert_figures(analysis["results"], body_coils=5)


def test_a_reading_that_no_line_can_meet_is_reported():
    points = [*pressed(45, 35), {"length": 40, "force": 50}]
    analysis = spring("compression", **UNCOUNTED, free_length=None, points=points)
    assert warning(analysis, "requirement_not_met")["field"] == "/points/2"


@pytest.mark.parametrize(
    ("family", "field", "near", "far"), [("compression", "pitch", 4.8, 5.5), ("torsion", "body_length", 14, 16)]
)
def test_a_size_beside_those_that_fix_it_is_only_checked(family, field, near, far):
    agreeing, differing = (spring(family, **{field: size}) for size in (near, far))
    assert (agreeing["status"], warning(differing, "dimension_mismatch")["field"]) == ("ok", f"/{field}")
    assert differing["results"] == agreeing["results"]


@pytest.mark.parametrize(
    ("family", "changes", "fault"),
    [
        ("compression", {"pitch": 2}, ("/pitch", "impossible_geometry")),
        ("extension", {"body_length": 2}, ("/body_length", "impossible_geometry")),
        ("extension", {"free_length": 25}, ("/free_length", "impossible_geometry")),
        ("torsion", {"body_length": 2}, ("/body_length", "impossible_geometry")),
        ("extension", {"points": [{"length": 55, "force": 60}, {"length": 60, "force": 40}]}, ("/points", "conflict")),
    ],
)
def test_measurements_of_no_spring_are_refused(family, changes, fault):
    assert faults(post(family, "analyze", request(family, **UNCOUNTED, **changes))) == {fault}


def test_wire_follows_a_steep_helix_and_the_frequency_does_not():
    flat, steep = (spring("compression", ends="open", free_length=10 * pitch + 2)["results"] for pitch in (3, 15))
    assert_figures(steep, wire_length=10 * hypot(16 * pi, 15), natural_frequency=flat["natural_frequency"])
