"""Sample reports of programs that follow EN 13906, held to 1 %."""

from math import pi, sqrt, tan

import pytest

from tests.support import analyze, assert_figures

HELISPRING = {
    "method": "en13906",
    "material": "en-dm",
    "wire_diameter": 5,
    "outer_diameter": 39.6,
    "active_coils": 9.5,
    "total_coils": 11.5,
    "free_length": 105.8,
    "duty": "dynamic",
}


def test_helispring_compression():
    """http://www.dsoftcon.be/HeliSpring/en/ComprSpringVerOutpHtml.htm"""
    analysis = analyze("compression", HELISPRING, points=[{"force": 280}])
    assert_figures(analysis["material"], 0.01, tensile_strength=1460)
    assert_figures(analysis["results"], 0.01, spring_index=6.92, rate=16.181, minimum_gap_sum=12.3)
    assert_figures(analysis["points"][0], 0.01, deflection=17.3, length=88.5)


def test_helispring_extension():
    """http://www.dsoftcon.be/HeliSpring/en/ExtensSpringDesOutpHtml.htm"""
    request = {
        "method": "en13906",
        "material": {"base": "1.4310", "tensile_strength": 1910},
        "wire_diameter": 1.6,
        "wire_tolerance": 0.02,
        "mean_diameter": 11.1,
        "body_coils": 21,
        "coiling": "bench",
        "free_length": 51.6,
    }
    results = analyze("extension", request)["results"]
    assert_figures(results, 0.002, spring_index=6.94, rate=1.997, body_length=35.6)
    assert_figures(results, 0.01, hook_height=8)
    attainable = results["initial_tension_range"][1]
    assert (attainable, attainable * 8 * 11.1 / (pi * 1.6**3)) == pytest.approx((25.4, 175), rel=0.01)


def test_axomek_compression():
    request = {
        "method": "en13906",
        "material": "en-dh",
        "wire_diameter": 2.5,
        "mean_diameter": 20,
        "active_coils": 8.5,
        "free_length": 60,
        "duty": "dynamic",
    }
    results = analyze("compression", request)["results"]
    assert_figures(results, 0.01, rate=5.852, solid_stress=643.8, shortest_working_length=32.5, natural_frequency=266.6)


def transverse_rate(deflection):
    return analyze("compression", HELISPRING, points=[{"deflection": deflection}])["points"][0]["transverse_rate"]


def test_the_transverse_rate_test_value():
    assert transverse_rate(30) == pytest.approx(1.6593, rel=1e-4)


@pytest.mark.parametrize("deflection", [0.01, 1, 20, 35])
def test_the_transverse_rate_is_that_of_a_haringx_column(deflection):
    rate, moduli = 81_500 * 5**4 / (8 * 34.6**3 * 9.5), 81_500 / 206_000
    force, length = rate * deflection, 105.8 - deflection
    bending, shear = rate * length * 34.6**2 / (2 * (1 + 2 * moduli)), rate * length / moduli
    wave = sqrt(force * (1 + force / shear) / bending)
    expected = force / (2 * (1 + force / shear) * tan(wave * length / 2) / wave - length)
    assert transverse_rate(deflection) == pytest.approx(expected)
