import pytest

from coilwright.families import disc, helical
from tests.support import assert_figures, assert_fits_schema, codes, faults


@pytest.fixture
def get(client):
    def answer(path):
        response = client.get(path)
        assert response.status_code == 200, response.text
        assert_fits_schema(response)
        return response.json

    return answer


def test_all_materials_are_listed_without_a_strength(get):
    assert [each["tensile_strength"] for each in get("/v1/materials")["materials"]] == [None] * 30


def test_a_material_by_alias_at_a_size_in_us_units(get):
    material = get("/v1/materials/a228?units=us&wire_diameter=0.08")
    assert_figures(material, id="music-wire", tensile_strength=282_000, max_temperature=249.8)
    assert material["wire_diameter_range"] == pytest.approx([0.004, 0.25])
    assert (material["units"]["stress"], material["warnings"]) == ("psi", [])


def test_a_strength_outside_the_data_carries_a_warning(get):
    assert codes(get("/v1/materials/music-wire?wire_diameter=1/2 in")) == {"wire_size_outside_data"}


@pytest.mark.parametrize(
    ("query", "best"),
    [
        ("environment=indoor", {"hard-drawn"}),
        ("environment=moisture", {"stainless-302"}),
        ("environment=marine", {"stainless-316"}),
        ("environment=chemical", {"stainless-316"}),
        ("environment=high_temperature", {"inconel-x750", "stainless-17-7ph"}),
        ("environment=sour_gas", {"elgiloy", "mp35n"}),
        ("environment=medical", {"elgiloy", "mp35n"}),
        ("environment=conductive", {"beryllium-copper", "phosphor-bronze"}),
        ("environment=non_magnetic", {"beryllium-copper", "phosphor-bronze"}),
        ("temperature=240", {"elgiloy"}),
        ("temperature=932&units=us", {"inconel-x750"}),
    ],
)
def test_the_usual_choice_ranks_first_with_reasons(get, query, best):
    ranked = get(f"/v1/materials?{query}")["materials"]
    assert {each["id"] for each in ranked[: len(best)]} == best
    assert all(each["reasons"] for each in ranked)


def test_unsuitable_materials_are_left_out(get):
    ranked = get("/v1/materials?environment=marine&temperature=500 F")["materials"]
    assert ranked
    assert all(each["max_temperature"] >= 260 for each in ranked)
    assert not {each["group"] for each in ranked} & {"cold_drawn_carbon", "tempered_steel"}
    assert get("/v1/materials?temperature=900")["materials"] == []


def test_an_unknown_material_is_answered_with_the_nearest(client):
    response = client.get("/v1/materials/inconel")
    assert response.status_code == 404
    assert "inconel-x750" in response.json["detail"]


@pytest.mark.parametrize(
    ("path", "pointer", "code"),
    [
        ("/v1/materials?environment=space", "/environment", "unknown_value"),
        ("/v1/materials?temperature=nan", "/temperature", "wrong_type"),
        ("/v1/materials?temperature=1&temperature=2", "/temperature", "repeated_key"),
        ("/v1/materials?temprature=100", "/temprature", "unknown_field"),
        ("/v1/materials/302?wire_diameter=0", "/wire_diameter", "out_of_range"),
        ("/v1/wire-sizes?material=cheese", "/material", "unknown_value"),
    ],
)
def test_a_faulty_query(client, path, pointer, code):
    assert faults(client.get(path)) == {(pointer, code)}


def test_wire_sizes_are_listed_in_the_unit_they_are_sold_in(get):
    assert {each["unit"] for each in get("/v1/wire-sizes")["lists"]} == {"mm", "in"}
    (music_wire,) = get("/v1/wire-sizes?units=us&material=A228")["lists"]
    assert {0.01, 0.063, 0.08, 0.25} <= set(music_wire["diameters"])


def test_every_warning_code_is_listed(get):
    assert codes(get("/v1/warnings")) == helical.CODES.keys() | disc.CODES.keys()
