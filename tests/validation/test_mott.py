"""Mott, Machine Elements in Mechanical Design, 4th edition, section 19-7."""

from tests.support import analyze, assert_figures


def test_the_latch_spring():
    request = {
        "units": "us",
        "material": {"base": "A227", "shear_modulus": 11.5e6},
        "wire_diameter": 0.072,
        "outer_diameter": 0.625,
        "rate": (26.75 - 16.25) / (4.25 - 3.5),
        "points": [{"force": 26.75}],
    }
    analysis = analyze("extension", request)
    assert_figures(
        analysis["results"], 0.01, spring_index=7.68, stress_correction_factor=1.19, active_coils=16.3, body_length=1.25
    )
    assert_figures(analysis["points"][0], 0.01, stress=120_000)
