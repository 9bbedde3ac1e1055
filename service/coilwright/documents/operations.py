"""The operations that answer with a document. Their options, formats and file names are the same for every family."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Generic, NamedTuple, TypeVar, get_args

from coilwright.core.answers import BINARY, Data, File
from coilwright.core.checks.report import Status
from coilwright.core.family import Family
from coilwright.core.operation import Operation, Workload
from coilwright.core.schemas.base import RequestSchema
from coilwright.core.schemas.options import Options, read_request, with_units
from coilwright.core.units import System
from coilwright.documents.files import named_file
from coilwright.documents.options import (
    ChartOptions,
    DatasheetOptions,
    DrawingOptions,
    ModelFormat,
    ModelOptions,
    PaperOptions,
)
from coilwright.documents.paper import Audience, Paper
from coilwright.documents.render.dxf import to_dxf
from coilwright.documents.render.svg import to_svg
from coilwright.documents.scene import Picture

Part = TypeVar("Part")

_OF_A_REPORT = "A PDF for a checker to sign: the inputs, each formula with its numbers, the checks and charts."


class Job(NamedTuple):
    """A request as it was sent, the options that were chosen, and the units of the answer."""

    request: Data
    chosen: Data
    system: System


@dataclass(frozen=True)
class DocumentOperations(Generic[Part]):
    """Each method declares one operation, given the function that makes its content from a part.

    `part_of` makes the part from the request's spec. `unnamed` names the files of a part that has no reference.
    """

    family: Family
    unnamed: str
    status_of: Callable[[Part], Status]
    part_of: Callable[[Any], Part] = lambda spec: spec

    def chart(
        self, charts: Mapping[str, Callable[[Part], Picture]], options: ChartOptions, description: str
    ) -> Operation:
        """`charts` has a function for each `kind` that the options allow."""

        def write(part: Part, job: Job) -> tuple[str, bytes]:
            kind = job.chosen.get("kind", "load")
            return f"{'fatigue' if kind == 'goodman' else kind.replace('_', '-')}-chart", to_svg(charts[kind](part))

        return self.declare(write, options, ("svg",), "Chart the load or the fatigue", description)

    def drawing(self, draw: Callable[[Part, bool], Picture], summary: str, description: str) -> Operation:
        """`draw` is told whether the drawing must be at full size, as CAD needs it."""

        def write(part: Part, job: Job) -> tuple[str, bytes]:
            is_dxf = job.chosen.get("format") == "dxf"
            return "drawing", to_dxf(draw(part, True), job.system) if is_dxf else to_svg(draw(part, False))

        return self.declare(write, DrawingOptions(), ("svg", "dxf"), summary, description)

    def datasheet(
        self, fill_in: Callable[[Part, Paper | None, Audience], bytes], schema: RequestSchema | None = None
    ) -> Operation:
        def write(part: Part, job: Job) -> tuple[str, bytes]:
            audience = job.chosen.get("audience", "designer")
            name = "specification" if audience == "maker" else "datasheet"
            return name, fill_in(part, job.chosen.get("paper"), audience)

        description = "The designer's record of the calculation, or a specification for the maker."
        return self.declare(write, DatasheetOptions(), ("pdf",), "Fill in a data sheet", description, schema)

    def report(
        self,
        typeset: Callable[[Part, Data, Paper | None], bytes],
        summary: str = "Write a calculation report",
        description: str = _OF_A_REPORT,
    ) -> Operation:
        def write(part: Part, job: Job) -> tuple[str, bytes]:
            return "report", typeset(part, job.request, job.chosen.get("paper"))

        return self.declare(write, PaperOptions(), ("pdf",), summary, description)

    def model(
        self, make: Callable[[Part, ModelFormat, int | None], bytes], summary: str, description: str
    ) -> Operation:
        """`make` takes the number of a working point, counted from 1, or None for the free part."""

        def write(part: Part, job: Job) -> tuple[str, bytes]:
            point = job.chosen.get("point")
            return f"model-point-{point}" if point else "model", make(part, job.chosen.get("format", "step"), point)

        declared = self.declare(write, ModelOptions(), get_args(ModelFormat), summary, description)
        return replace(declared, workload=Workload.SOLID_MODEL)

    def declare(
        self,
        write: Callable[[Part, Job], tuple[str, bytes]],
        own_options: RequestSchema,
        formats: tuple[str, ...],
        summary: str,
        description: str,
        schema: RequestSchema | None = None,
    ) -> Operation:
        """`write` gives the document's name and content. The first of the `formats` is the default."""
        schema = schema or self.family.schema

        def run(request: Any, options: Options) -> File:
            spec, chosen = read_request(schema, request, options, own_options)
            part, form = self.part_of(spec), chosen.get("format", formats[0])
            name, content = write(part, Job(with_units(request, options), chosen, spec.system))
            return named_file(content, spec.reference, self.unnamed, name, form, self.status_of(part))

        return Operation(
            run=run,
            summary=summary,
            description=description,
            schema=schema,
            example=self.family.example,
            options=own_options,
            answers=dict.fromkeys(formats, BINARY),
            workload=Workload.SHORT_JOB,
        )
