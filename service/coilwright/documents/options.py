"""The options of documents and solid models."""

from typing import Literal, get_args

from coilwright.core.schemas.fields import Choice, Count
from coilwright.core.schemas.options import UnitOptions
from coilwright.core.schemas.points import MAX_POINTS
from coilwright.documents.paper import Audience, Paper

ModelFormat = Literal["step", "stl", "glb"]


class ChartOptions(UnitOptions):
    kind = Choice(("load", "goodman"), "`load` (the default) for load against travel, `goodman` for fatigue.")


class DrawingOptions(UnitOptions):
    format = Choice(("svg", "dxf"), "`svg` (the default), or `dxf` at full size for CAD.")


class PaperOptions(UnitOptions):
    paper = Choice(get_args(Paper), "`a4` by default, or `letter` if the answer is in US units.")


class QuoteOptions(PaperOptions):
    format = Choice(("json", "pdf"), "`json` (the default) for the costs, or `pdf` for a quotation to a customer.")


class DatasheetOptions(PaperOptions):
    audience = Choice(
        get_args(Audience), "`designer` (the default) for the whole calculation, or `maker` for a sheet to order by."
    )


class SetSheetOptions(PaperOptions):
    audience = Choice(get_args(Audience), "`maker` (the default) or `designer`: which sheet each member gets.")


class ModelOptions(UnitOptions):
    format = Choice(get_args(ModelFormat), "`step` (the default) for CAD, `stl` for a mesh, or `glb` for a viewer.")
    point = Count(1, MAX_POINTS, "The working point at which to model it, counted from 1. By default it is free.")
