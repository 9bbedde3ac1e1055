from dataclasses import replace
from typing import get_args

import pytest

from coilwright.core.errors import InvalidInputError
from coilwright.core.phrases import listed
from coilwright.materials.material import CARBON_AND_ALLOY_STEELS, MATERIALS, Group, find_material
from coilwright.materials.names import NAMES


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


def refusal(name):
    with pytest.raises(InvalidInputError) as caught:
        find_material(name)
    (fault,) = caught.value.faults
    assert fault.code == "unknown_value"
    return fault.detail


def offered_for(name):
    detail = refusal(name).replace(f"'{name}'", "")
    return [material for material in MATERIALS.values() if material.id in detail]


@pytest.mark.parametrize(
    ("material", "names"),
    [
        ("music-wire", "Zinc-Plated Music-Wire Steel|Music wire (ASTM A228/A228M-18)|corde à piano|UNS K08500"),
        ("hard-drawn", "Hard-drawn, galvanized|HD MB|A227 class I"),
        ("chrome-silicon", "oil tempered chrome silicon|CrSi valve spring wire"),
        ("en-sh", "EN 10270-1:2011 SH|Federstahldraht SH verzinkt|EN 10270-1 SH/DH"),
        ("en-dh", "music wire DH"),
        ("en-1.4310", "X10CrNi18-8|Edelstahl 1,4310|1.4310 (AISI 302)|acier inox à ressort 1.4310 NS"),
        ("stainless-302", "302 Stainless Steel, passivated|304不锈钢|hard drawn 302|ＡＩＳＩ　３０４"),
        ("stainless-17-7ph", "17-7 PH stainless, CH900|A313-17-7"),
        ("beryllium-copper", "CuBe2|beryllium copper alloy 25"),
    ],
)
def test_another_name_for_the_same_grade(material, names):
    for name in names.split("|"):
        assert replace(find_material(name), coated_name=None) == MATERIALS[material], name


@pytest.mark.parametrize(
    ("material", "names"),
    [
        ("stainless-302", "SUS304|SUS 304-WPB|18-8 stainless steel|SS304L"),
        ("stainless-316", "316L|SUS316-WPA"),
        ("music-wire", "SWP-B|JIS G3522 SWPB"),
        ("en-dm", "SWP-A|piano wire (SWP-A)|piano wire class A"),
        ("en-sh", "DIN 17223-1 Sorte C"),
        ("chrome-vanadium", "51CrV4|50CrVA|SAE 6150"),
        ("hard-drawn", "65Mn"),
        ("oil-tempered", "65Mn, oil tempered|A229 class II|60Si2MnA"),
    ],
)
def test_a_near_grade_keeps_the_name_that_was_sent(material, names):
    for name in names.split("|"):
        found = find_material(name)
        assert (found.id, found.equivalent.name) == (material, name)


# Minimum strengths in MPa by size, from the pages that names.toml cites for each grade.
@pytest.mark.parametrize(
    ("name", "strengths"),
    [
        ("SWP-B", {0.5: 2500, 1: 2260, 2: 2010, 4: 1810, 6: 1670}),
        ("SWP-A", {0.5: 2300, 1: 2060, 2: 1810}),
        ("SW-C", {0.5: 2210, 1: 1960}),
        ("SW-B", {1: 1720, 2: 1470}),
    ],
)
def test_a_strength_class_is_read_as_a_wire_of_its_strength(name, strengths):
    found = find_material(name)
    ratios = [found.tensile_strength.at(size) / strength for size, strength in strengths.items()]
    assert 0.94 < min(ratios) <= max(ratios) < 1.04
    assert max(ratios) <= 1 or "stronger" in found.equivalent.caution


@pytest.mark.parametrize(
    "name", ["annealed 304", "316 1/2 hard", "SUS304-WPA", "SW-A", "mild steel", "Inconel 718", "Ti-6Al-4V", "17-4 PH"]
)
def test_a_wire_that_none_of_ours_is_near_gets_advice(name):
    assert "tensile_strength" in refusal(name)
    assert refusal(name).startswith("No built-in material is near")


@pytest.mark.parametrize("name", ["spring steel", "Federstahl", "galvanized steel wire", "EN 10270-1", "acier"])
def test_a_kind_of_steel_is_offered_steels(name):
    assert len(offered_for(name)) > 1
    assert {material.group for material in offered_for(name)} <= set(CARBON_AND_ALLOY_STEELS)


@pytest.mark.parametrize("name", ["SST", "SS", "inox", "stainless spring steel", "hard drawn stainless", "stainles"])
def test_stainless_is_offered_stainless(name):
    assert {material.group for material in offered_for(name)} == {"austenitic_stainless", "hardened_stainless"}


@pytest.mark.parametrize(
    "name",
    [
        "cheese",
        "carbon fiber",
        "stainless 999",
        "30.4",
        "3/16",
        "302/316",
        "not 302",
        "HD or MW",
        "zinc",
        "",
        "x" * 999,
    ],
)
def test_a_name_that_says_nothing_sure_is_offered_nothing(name):
    assert offered_for(name) == []


def test_every_listed_name_is_sourced_and_read_as_its_entry_says():
    known = MATERIALS.keys() | set(get_args(Group))
    for entry in (*NAMES["grade"], *NAMES["kind"], *NAMES["refused"]):
        assert entry["sources"]
        assert {*entry.get("covers", ()), *entry.get("offer", ())} <= known
        if material := entry.get("same") or entry.get("near"):
            for name in listed(entry["names"]):
                found = find_material(name)
                assert (found.id, found.equivalent is not None) == (material, "near" in entry), name
