"""POST /v1/{family}/design and /size."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, get_args

from flask import Response

from coilwright.api.bodies import read_json
from coilwright.api.fields import Choice, Count, Holder, ListOf, Quantity
from coilwright.api.route import JSON, Route, json_response
from coilwright.api.v1 import ranges
from coilwright.api.v1.analyze import answer_analysis
from coilwright.api.v1.families import FAMILY_APIS, FamilyApi
from coilwright.api.v1.material import material_field
from coilwright.api.v1.spring import SpringSchema
from coilwright.design.brief import Brief, ObjectiveName
from coilwright.design.by_hand import size_compression, size_torsion
from coilwright.design.by_hand.procedure import Sizing, SizingStep
from coilwright.design.conflicts import Conflict
from coilwright.design.designer import design
from coilwright.design.fields import Changes, as_request_fields
from coilwright.design.sizers import sizer_for
from coilwright.design.wires import ExcludedMaterial
from coilwright.faults import refuse
from coilwright.figures import described, export
from coilwright.springs.analysis import Analysis
from coilwright.springs.spring import PointT, ResultsT
from coilwright.units import COILS, System
from coilwright.wire.materials import MATERIALS

MAX_MATERIALS, MAX_WIRE_DIAMETERS, MAX_RESULTS = 40, 200, 50
FINEST_COIL_STEP = 0.01

_SPRING = "A complete analyze request, in the design request's units."
_BRIEF_FIELDS = Brief.__dataclass_fields__.keys() - {"spec"}

_EXAMPLES: dict[str, dict[str, Any]] = {
    "compression": {
        "material": "stainless-302",
        "max_outer_diameter": 12,
        "points": [{"force": 50, "deflection": 15}],
        "temperature": 100,
        "cycles": 50000,
    },
    "extension": {
        "units": "us",
        "material": "music-wire",
        "max_outer_diameter": 0.75,
        "points": [{"force": 16.25, "length": 3.5}, {"force": 26.75, "length": 4.25}],
    },
    "torsion": {
        "units": "us",
        "method": "handbook",
        "material": "oil-tempered",
        "shaft_diameter": 1.1,
        "points": [{"torque": 10}, {"torque": 162}],
        "stroke": 110,
    },
}


@dataclass(frozen=True)
class Design(Generic[ResultsT, PointT]):
    """A spring that meets the requirements."""

    spring: dict[str, Any] = described(_SPRING)
    analysis: Analysis[ResultsT, PointT] = described("The answer to `spring`, whose status is `ok`.")


@dataclass(frozen=True)
class DesignAnswer(Generic[ResultsT, PointT]):
    """The best springs, or what stands in their way."""

    designs: list[Design[ResultsT, PointT]] = described("Best first. No two share both material and wire size.")
    conflicts: list[Conflict] = described("With no design, single changes after which there is one.")
    excluded_materials: list[ExcludedMaterial] = described("Materials that were left out, and why.")
    notes: list[str] = described("Anything else about how the search went.")


@dataclass(frozen=True)
class SizeAnswer(Generic[ResultsT, PointT]):
    """A hand procedure and the spring that it ends on."""

    steps: list[SizingStep] = described("The steps in order. The last says whether the spring passes.")
    spring: dict[str, Any] = described(_SPRING)
    analysis: Analysis[ResultsT, PointT] = described("The answer to `spring`.")


class CoilStep(Quantity):
    def _deserialize(self, value: Any, attr: str | None, data: Holder, **kwargs: Any) -> float:
        step = super()._deserialize(value, attr, data, **kwargs)
        if 0 < step < FINEST_COIL_STEP:
            raise refuse("out_of_range", f"This must be at least {FINEST_COIL_STEP}, or 0 for any number of coils.")
        return step


class BriefSchema(SpringSchema):
    """The fields that a design request adds to a family's own."""

    material = material_field("The only material to search. With no `materials` either, all that suit are searched.")
    materials = ListOf(material_field("A material."), MAX_MATERIALS, "The materials to search.", fewest=1)
    wire_diameters = ListOf(
        ranges.wire_size("A diameter."),
        MAX_WIRE_DIAMETERS,
        "The wire sizes to search. By default, the stock sizes in the request's units.",
        fewest=1,
    )
    objective = Choice(get_args(ObjectiveName), "What to make least, or for `safety_factor` most. `mass` by default.")
    coil_step = CoilStep(COILS, 0, 10, "Coil counts are multiples of this, 0.25 by default. 0 allows any number.")
    max_results = Count(1, MAX_RESULTS, "How many designs to return at most. 5 by default.")

    def build(self, values: dict[str, Any], system: System) -> Brief:
        options = {name: values.pop(name) for name in _BRIEF_FIELDS & values.keys()}
        if "material" in values:
            options.setdefault("materials", (values["material"],))
        values["material"] = MATERIALS["music-wire"]  # A placeholder: each candidate brings its own.
        return Brief(spec=self.target(**values), ends_are_open_to_choice="ends" not in values, **options)

    def judge(self, values: dict[str, Any], system: System, unread: set[str]) -> None:
        if not unread & {"points", "stroke", "rate", "free_length", "initial_tension", "moment_arm"}:
            sizer_for(self.build(values, system))


def _schema(family: FamilyApi, name: str, **fields: Any) -> SpringSchema:
    travel = ranges.torsion_stroke if family.name == "torsion" else ranges.size
    stroke = travel("Travel between the lightest and the heaviest load.")
    return family.schema_with(name, BriefSchema, stroke=stroke, **fields)


def _completed(family: FamilyApi, request: dict[str, Any], brief: Brief, changes: Changes) -> dict[str, Any]:
    """The request without its design fields and with its geometry filled in, and the answer to that."""
    given = {name: value for name, value in request.items() if name in family.schema.fields}
    spring = given | as_request_fields(changes, brief.spec)
    if brief.materials and changes["material"].id == "custom":
        written = request.get("materials") or [request["material"]]
        spring["material"] = written[brief.materials.index(changes["material"])]
    spring = {name: value for name, value in spring.items() if value is not None}
    return {"spring": spring, "analysis": answer_analysis(family, spring)}


def _design_route(family: FamilyApi) -> Route:
    schema = _schema(family, "Design")

    def view() -> Response:
        request = read_json()
        brief: Brief = schema.read(request)
        outcome = design(brief, "materials" if request.get("materials") else "material")
        designs: list[Design[Any, Any]] = [
            Design(**_completed(family, request, brief, changes)) for changes in outcome.designs
        ]
        answer = DesignAnswer(designs, outcome.conflicts, outcome.excluded_materials, outcome.notes)
        return json_response(export(answer, brief.spec.system))

    return Route(
        method="POST",
        path=f"/v1/{family.name}/design",
        name=f"design_{family.name}",
        tag=family.name,
        summary="Design springs from requirements",
        description=(
            "Send what `analyze` takes, less the sizes to be found; the search keeps any size that you do send. Fix "
            "the rate by two loads at their positions, a load and its travel from free, two loads and `stroke`, or "
            "`rate` and a load."
        ),
        view=view,
        body=schema,
        example=_EXAMPLES[family.name],
        answers={JSON: family.answer_type(DesignAnswer)},
    )


def _size_route(family: FamilyApi, procedure: Callable[[Brief], Sizing]) -> Route:
    schema = _schema(
        family,
        "Size",
        trial_stress=ranges.stress("The stress from which the first wire size is found."),
        spring_index=ranges.index("The index to start from, 6 by default. The procedure may leave it."),
    )

    def view() -> Response:
        request = read_json()
        brief: Brief = schema.read(request)
        sizing = procedure(brief)
        answer: SizeAnswer[Any, Any] = SizeAnswer(sizing.steps, **_completed(family, request, brief, sizing.changes))
        return json_response(export(answer, brief.spec.system))

    return Route(
        method="POST",
        path=f"/v1/{family.name}/size",
        name=f"size_{family.name}",
        tag=family.name,
        summary="Size a spring by the hand procedure",
        description="Takes a design request and returns each step with its numbers. It uses the first material.",
        view=view,
        body=schema,
        example=_EXAMPLES[family.name],
        answers={JSON: family.answer_type(SizeAnswer)},
    )


_PROCEDURES = {"compression": size_compression, "torsion": size_torsion}
ROUTES = [
    *(_design_route(family) for family in FAMILY_APIS),
    *(_size_route(family, _PROCEDURES[family.name]) for family in FAMILY_APIS if family.name in _PROCEDURES),
]
