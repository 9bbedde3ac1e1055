"""Requirements that are too few, contradict each other or cost too much are refused, with what to change."""

import pytest

from coilwright.core.schemas.fields import Quantity
from coilwright.families.helical.design.fields import kind_of, out_of_range
from coilwright.families.helical.model.families import FAMILIES
from coilwright.families.helical.schemas.families import FAMILY_SCHEMAS
from coilwright.materials.material import MATERIALS
from tests.design.sample_requests import VALVE
from tests.support import faults, post


def at(position, *pairs):
    return {"points": [{"force": force, position: place} for force, place in pairs]}


@pytest.mark.parametrize(
    ("family", "body", "fault", "advice"),
    [
        ("compression", {}, ("/points", "missing"), "two forces and stroke"),
        ("compression", at("length", (50, 30)), ("/points", "missing"), "do not fix a rate"),
        ("compression", {"rate": 3}, ("/points", "missing"), "needs a load"),
        ("compression", {"points": [{"force": 5}], "stroke": 4}, ("/stroke", "missing"), "two different loads"),
        ("compression", at("length", (20, 30), (50, 40)), ("/points/1", "conflict"), "load must grow"),
        ("compression", at("length", (20, 30), (50, 30)), ("/points/1", "conflict"), "one position"),
        ("compression", at("deflection", (20, 5), (50, 10)), ("/points/0", "conflict"), "4 N/mm, but /points/1"),
        ("compression", VALVE | {"rate": 5}, ("/rate", "conflict"), "3.333 N/mm"),
        ("compression", at("length", (20, 60)) | {"free_length": 50}, ("/points/0", "conflict"), "longer than"),
        ("compression", VALVE | {"shaft_diameter": 12}, ("/shaft_diameter", "conflict"), "no room"),
        ("compression", VALVE | {"coil_step": 0.001}, ("/coil_step", "out_of_range"), "at least 0.01"),
        (
            "compression",
            VALVE | {"wire_diameter": 1.6, "wire_diameters": [1.7]},
            ("/wire_diameters", "conflict"),
            "fixes the wire",
        ),
        (
            "compression",
            VALVE | {"materials": ["music-wire", {"elastic_modulus": 2e5, "tensile_strength": 1500}]},
            ("/materials/1/shear_modulus", "missing"),
            "Give it, or a base",
        ),
        ("extension", at("deflection", (5, 10), (50, 20)), ("/points/1", "conflict"), "cannot be negative"),
        ("extension", at("length", (0, 40), (50, 60)), ("/points/0", "conflict"), "give free_length"),
        ("torsion", {"points": [{"torque": 100}]}, ("/points", "missing"), "two torques and stroke"),
        (
            "torsion",
            {"points": [{"torque": 10, "angle": 0}, {"torque": 162, "angle": 110}]},
            ("/points/0", "conflict"),
            "give stroke",
        ),
    ],
)
def test_refusal_says_what_to_change(family, body, fault, advice):
    response = post(family, "design", body)
    assert faults(response) == {fault}
    assert advice in response.json["errors"][0]["detail"]


def test_a_search_too_large_is_refused_and_the_advice_works():
    # Nothing meets this frequency, so no wire can be passed over.
    body = {"points": [{"force": 2.5 * n, "deflection": 0.75 * n} for n in range(1, 21)], "operating_frequency": 1e5}
    response = post("compression", "design", body | {"coil_step": 0.01})
    assert faults(response) == {("/coil_step", "limit_exceeded")}
    assert "larger coil_step" in response.json["errors"][0]["detail"]
    assert post("compression", "design", body | {"coil_step": 10, "material": "music-wire"}).status_code == 200


@pytest.mark.parametrize("family", FAMILY_SCHEMAS.values(), ids=lambda family: family.name)
def test_design_writes_fields_in_the_units_and_ranges_that_requests_take(family):
    spec = FAMILIES[family.name].spec(material=MATERIALS["music-wire"])
    fields = family.schema.fields | family.schema.fields["points"].inner.record_schema.fields
    never_set = (
        "tolerance",
        "fraction",
        "moment_arm",
        "cycles",
        "safety_factor",
        "lot_yield",
        "service_hours",
        "load_loss",
    )
    for name, field in fields.items():
        if isinstance(field, Quantity) and not name.endswith(never_set):
            assert kind_of(name, spec).from_metric(1.0, "us") == field.kind.from_metric(1.0, "us"), name
            assert not out_of_range({name: float(field.high)}, spec), name
            assert out_of_range({name: field.high * 1.01}, spec), name
            assert field.low <= 0 or out_of_range({name: field.low * 0.99}, spec), name
