"""The working shows the stress at a load that the maker is told to deliver."""

import math

import pytest

from tests.support import analyze

WIRE = {"material": "music-wire", "wire_diameter": 2, "mean_diameter": 16, "include": ["working"]}
IN_SHEAR, IN_BENDING = 8 * 16 / (math.pi * 2**3), 32 / (math.pi * 2**3)


@pytest.mark.parametrize(
    ("family", "spring", "expected"),
    [
        ("compression", {"active_coils": 8, "points": [{"force": 100, "deflection": 20}]}, 100 * IN_SHEAR),
        ("extension", {"body_coils": 12, "points": [{"force": 80, "deflection": 20}]}, 80 * IN_SHEAR),
        ("torsion", {"body_coils": 6, "points": [{"torque": 500, "angle": 55}]}, 500 * IN_BENDING),
    ],
)
def test_the_ordered_load_has_steps_of_its_own(family, spring, expected):
    working = analyze(family, WIRE | spring)["working"]
    steps = {step["name"]: step["result"] for step in working if step["subject"] == "point 1 at the ordered load"}
    assert steps["uncorrected_stress"] == pytest.approx(expected)
    assert "safety_factor" in steps
