"""The options of a solid model."""

from typing import get_args

from coilwright.core.schemas.fields import Choice, Count
from coilwright.core.schemas.options import UnitOptions
from coilwright.families.helical.documents.solid.limits import ModelFormat
from coilwright.families.helical.schemas.spring import MAX_POINTS


class ModelOptions(UnitOptions):
    format = Choice(get_args(ModelFormat), "`step` (the default) for CAD, `stl` for a mesh, or `glb` for a viewer.")
    point = Count(1, MAX_POINTS, "The working point at which to model it, counted from 1. By default it is free.")
