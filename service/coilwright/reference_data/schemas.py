"""The options of the reference data."""

from typing import get_args

from coilwright.core.schemas import ranges
from coilwright.core.schemas.base import RequestSchema
from coilwright.core.schemas.fields import Choice
from coilwright.core.units import SYSTEMS
from coilwright.materials.material import Environment
from coilwright.materials.schema import MaterialName


class MaterialOptions(RequestSchema):
    units = Choice(SYSTEMS, "Units of bare numbers in the query, and of the answer. `metric` by default.")
    output_units = Choice(SYSTEMS, "Units of the answer, if they differ.")
    wire_diameter = ranges.wire_size("Adds the tensile strength at this size.", metadata={"example": 2})


class MaterialsOptions(MaterialOptions):
    environment = Choice(get_args(Environment), "Ranks the materials that suit it.", metadata={"example": "marine"})
    temperature = ranges.temperature("Leaves out the materials that cannot stand it.", metadata={"example": 150})


class WireSizesOptions(RequestSchema):
    units = Choice(SYSTEMS, "Only the lists sold in this system.", metadata={"example": "us"})
    material = MaterialName("Only the lists that a design in this material searches.")
