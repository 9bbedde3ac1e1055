"""The manual's reference tables say what the service says."""

from typing import get_args

import pytest

from coilwright.core.errors import FaultCode
from coilwright.materials.material import Environment
from tests.docs.manual import table


@pytest.fixture(scope="module")
def materials(client):
    return {material["id"]: material for material in client.get("/v1/materials").json["materials"]}


def names_in(cell):
    return set(cell.replace(",", " ").split())


def test_warning_codes(client):
    served = client.get("/v1/warnings").json["warnings"]
    listed = {code: severity for severity, codes in table("api.md", "Severity") for code in names_in(codes)}
    assert listed == {each["code"]: each["severity"] for each in served}


def test_fault_codes():
    assert {code for row in table("api.md", "Fault") for code in names_in(row[0])} == set(get_args(FaultCode))


def test_materials(materials):
    def cells(material):
        limits = material["min_temperature"], material["max_temperature"]
        sizes = material["wire_diameter_range"]
        return [
            material["standard"],
            material["group"],
            f"{material['elastic_modulus'] / 1000:g}",
            f"{material['shear_modulus'] / 1000:g}",
            *("unknown" if limit is None else f"{limit:g}" for limit in limits),
            "one value" if sizes is None else f"{sizes[0]:.4g} to {sizes[1]:.4g}",
            material["data_quality"],
        ]

    listed = {name: rest for name, *rest in table("materials.md", "Material")}
    assert listed == {name: cells(material) for name, material in materials.items()}


def test_environments(materials):
    listed = {
        name: names_in(usual) for names, usual in table("materials.md", "Environment") for name in names_in(names)
    }
    assert listed == {
        environment: {name for name, material in materials.items() if environment in material["recommended_for"]}
        for environment in get_args(Environment)
        if environment != "indoor"
    }
