import pytest

from coilwright.faults import InvalidInputError
from coilwright.wire.materials import MATERIALS, find_material


@pytest.mark.parametrize("name", ["stainless-304", "AISI 302", "SS302", "302 SS", "302/304", "ASTM A313 type 302"])
def test_the_usual_ways_of_writing_a_stainless_grade(name):
    assert find_material(name).id == "stainless-302"


def test_no_two_materials_share_a_name():
    for material in MATERIALS.values():
        assert {find_material(name).id for name in (material.id, material.name, *material.aliases)} == {material.id}


@pytest.mark.parametrize(("name", "one_of_them"), [("ASTM A313", "stainless-316"), ("EN 10270-3", "en-1.4568")])
def test_a_standard_with_several_grades_lists_them(name, one_of_them):
    with pytest.raises(InvalidInputError, match=f"could be any of .*{one_of_them}"):
        find_material(name)
