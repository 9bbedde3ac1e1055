"""Machinery's Handbook, 31st edition: the extension spring of Fig. 17."""

from tests.support import analyze, assert_figures


def test_the_extension_spring():
    request = {
        "units": "us",
        "material": "music-wire",
        "wire_diameter": 0.0625,
        "outer_diameter": 0.75,
        "body_coils": 5,
        "initial_tension": 2,
        "points": [{"force": 7}, {"force": 9}],
    }
    analysis = analyze("extension", request)
    assert_figures(analysis["results"], 0.01, spring_index=11, initial_stress=14_340, body_length=0.375)
    assert_figures(analysis["points"][0], 0.01, uncorrected_stress=50_200)
    # The handbook reads its factor from a chart, 1 % below Wahl's formula.
    assert_figures(analysis["results"], 0.015, stress_correction_factor=1.12)
    assert_figures(analysis["points"][1], 0.015, stress=72_285)
