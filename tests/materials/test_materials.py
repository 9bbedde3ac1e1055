from math import sqrt

import pytest

from coilwright.materials.material import MATERIALS, find_material
from coilwright.materials.sections import rectangular_section
from coilwright.materials.stock import SIZE_LISTS, is_stock, nearest_stock_size

KSI = 6.894757  # MPa


def test_all_materials_are_loaded():
    assert len(MATERIALS) == 30


@pytest.mark.parametrize("material", MATERIALS.values(), ids=MATERIALS)
def test_a_material_is_sourced_plausible_and_found_by_all_its_names(material):
    assert material.sources or (material.data_quality == "indicative" and "unconfirmed" in material.note)
    assert 2.2 < material.elastic_modulus / material.shear_modulus < 3.1
    assert 4000 < material.density < 9500
    assert 400 < material.tensile_strength.at(2.0) < 2500
    assert material.us_size_list in SIZE_LISTS
    for name in (material.id, material.name, *material.aliases):
        assert find_material(name.upper()) is find_material(name.lower()) is material


@pytest.mark.parametrize(
    ("material", "diameter", "strength"),
    [
        pytest.param("music-wire", 0.08 * 25.4, 282 * KSI, id="on a row"),
        pytest.param("hard-drawn", sqrt(0.25 * 0.312) * 25.4, (182 + 174) / 2 * KSI, id="halfway in log d"),
        pytest.param("en-dh", 2.0, 1980, id="a step includes its size"),
        pytest.param("en-dh", 2.01, 1970, id="past a step"),
        pytest.param("stainless-302", 1.7, 1867 / 1.7**0.146, id="power law"),
        pytest.param("stainless-302", 6, 2911 / 6**0.478, id="last power law"),
        pytest.param("valve-spring", 3, 1482, id="constant"),
        pytest.param("music-wire", 0.01, 439 * KSI, id="held below the table"),
        pytest.param("music-wire", 20, 230 * KSI, id="held above the table"),
        pytest.param("stainless-302", 0.01, 1867 / 0.3**0.146, id="held below the law"),
    ],
)
def test_strength_by_size(material, diameter, strength):
    assert MATERIALS[material].tensile_strength.at(diameter) == pytest.approx(strength)


@pytest.mark.parametrize("material", MATERIALS.values(), ids=MATERIALS)
def test_thicker_wire_is_not_stronger(material):
    """A mistyped row would show as a rise. Published fits meet at their joins only to about 1 %."""
    strengths = [material.tensile_strength.at(0.05 * 1.02**step) for step in range(310)]
    assert all(strength <= 1.01 * min(strengths[: number + 1]) for number, strength in enumerate(strengths))


@pytest.mark.parametrize(
    ("ratio", "alpha", "beta"),
    [(1, 0.208, 0.141), (2, 0.246, 0.228), (5, 0.291, 0.291), (10, 0.313, 0.313), (20, 0.323, 0.323)],
)
def test_saint_venant_coefficients(ratio, alpha, beta):
    """5 and 20 lie between columns of the table; there both are near (1 − 0.63/ratio)/3."""
    for section in (rectangular_section(1.0, ratio), rectangular_section(ratio, 1.0)):
        assert (section.alpha, section.beta) == pytest.approx((alpha, beta), abs=0.0015)


@pytest.mark.parametrize("sizes", SIZE_LISTS.values(), ids=SIZE_LISTS)
def test_stock_sizes_ascend(sizes):
    assert sizes.source
    assert list(sizes.diameters) == sorted(set(sizes.diameters))


def test_door_sizes_are_stock_for_door_wire_only():
    for inches in (0.234, 0.2343, 0.273, 0.289):
        assert is_stock(MATERIALS["oil-tempered"], inches * 25.4)
        assert not is_stock(MATERIALS["stainless-302"], inches * 25.4)
    assert nearest_stock_size(MATERIALS["oil-tempered"], "us", 0.272 * 25.4) == pytest.approx(0.273 * 25.4)


def test_stock_is_recognised_in_either_system():
    wire = MATERIALS["music-wire"]
    assert [is_stock(wire, size) for size in (2.0, 0.063 * 25.4, 2.07)] == [True, True, False]
    assert nearest_stock_size(wire, "metric", 2.03) == 2.0
