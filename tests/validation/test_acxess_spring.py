"""http://acxesspring.com/torsion-spring-rate-force-constant.html"""

from tests.support import analyze, assert_figures


def test_the_torsion_rate_example():
    material = {"base": "music-wire", "elastic_modulus": 30e6}
    request = {"units": "us", "material": material, "wire_diameter": 0.035, "outer_diameter": 0.5, "body_coils": 3}
    assert_figures(analyze("torsion", request)["results"], 0.001, rate_per_turn=2.988, rate=0.0083)
