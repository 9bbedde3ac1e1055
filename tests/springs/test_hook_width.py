from math import pi

from tests.samples import EXTENSION
from tests.support import analyze, assert_figures, warning


def test_a_hook_wider_than_the_coil_bends_under_its_own_arm():
    analysis = analyze("extension", EXTENSION, hook_radius=12)
    inner_fibre = (4 * 12**2 - 12 - 1) / (4 * 12 * 11)
    bending = inner_fibre * 50 * 12 / (pi * 2**3 / 32)
    assert_figures(analysis["points"][0], hook_bending_stress=bending + 50 / pi)
    assert_figures(analysis["results"], hook_height=2 * 12 - 2)


def test_a_wide_hook_must_pass_through_the_bore():
    analysis = analyze("extension", EXTENSION, hook_radius=12, bore_diameter=20)
    assert_figures(warning(analysis, "bore_interference"), value=2 * 12 + 2, limit=20)
