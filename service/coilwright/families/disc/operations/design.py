"""The best stacks of standard discs for a need."""

from dataclasses import dataclass
from typing import Annotated, Any, Generic, TypeVar, get_args

from coilwright.core.advice import Conflict
from coilwright.core.answers import Data
from coilwright.core.errors import Fault, InvalidInputError, refuse
from coilwright.core.family import Family
from coilwright.core.operation import Operation, Workload
from coilwright.core.profile import ProfileVersion, version_of
from coilwright.core.result_fields import export, plain_field, tidy
from coilwright.core.schemas import ranges
from coilwright.core.schemas.echo import as_declared
from coilwright.core.schemas.fields import Choice, Count
from coilwright.core.schemas.options import Options, read_request, with_units
from coilwright.core.units import LENGTH, System
from coilwright.families.disc.columns import SIZE_FIELDS
from coilwright.families.disc.design import search
from coilwright.families.disc.design.conflicts import diagnose
from coilwright.families.disc.design.search import Need, Objective
from coilwright.families.disc.material import has_known_strength
from coilwright.families.disc.operations.analyze import analyze
from coilwright.families.disc.records import DiscAnalysis, DiscResults
from coilwright.families.disc.resolve import count_faults
from coilwright.families.disc.schema import SCHEMA, DiscRequestSchema

# OpenAPI names a generic record after its results, so these become DiscDesign and DiscDesignAnswer.
ResultsT = TypeVar("ResultsT")
_EXAMPLE = {"max_outer_diameter": 80, "shaft_diameter": 30, "points": [{"force": 12000, "deflection": 4}]}
_NOT_APPROVED = "The company's profile does not approve this material. Give one that it does."
_NEEDS_STRENGTH = "This material's strength as strip is not known. Give its tensile_strength, or accept unverified."


@dataclass(frozen=True)
class Design(Generic[ResultsT]):
    """A stack for the requirements."""

    spring: Annotated[dict[str, Any], "Request"] = plain_field("A complete analyze request, in the request's units.")
    analysis: DiscAnalysis = plain_field("The answer to `spring`. In `designs`, its status is `ok`.")


@dataclass(frozen=True)
class DesignAnswer(Generic[ResultsT]):
    """The best stacks, or what stands in their way."""

    designs: list[Design[ResultsT]] = plain_field("Best first. No two are of the same disc.")
    near_misses: list[Design[ResultsT]] = plain_field("With no design, the best stacks that only have warnings.")
    conflicts: list[Conflict] = plain_field("With no design, single changes after which there is one.")
    notes: list[str] = plain_field("Anything else about how the search went.")
    profile: ProfileVersion | None = plain_field("The company profile that was used, if any.")


class DiscDesignRequestSchema(DiscRequestSchema):
    stroke = ranges.size("Travel between the lightest and the heaviest load. The heaviest may then have no position.")
    objective = Choice(
        get_args(Objective),
        "How designs are ranked. `practical`, the default, prefers a stack that fits its guide, meets the loads "
        "closely, and has a low mass times number of discs. `length` is the free length.",
    )
    max_results = Count(1, 50, "How many designs to return at most. 5 by default.")

    def build(self, values: dict[str, Any], system: System) -> Need:
        own = {name: values.pop(name) for name in ("stroke", "objective", "max_results") if name in values}
        need = Need(spec=super().build(values, system), **own)
        if faults := list(count_faults(need.spec)):
            raise InvalidInputError(faults)
        if not any(point.force for point in need.spec.points):
            raise refuse(
                "missing", "Give a point with a force, and its deflection or length if that matters.", "/points"
            )
        if need.stroke is not None:
            first, last = need.stroke_ends
            if first == last:
                raise refuse("missing", "A stroke needs two points with different forces.", "/points")
            if need.spec.points[last].has_position:
                raise refuse("conflict", "Give either stroke or the position of the heaviest load.", "/stroke")
        return need

    def further_faults(self, data: dict[str, Any], valid: dict[str, Any], system: System) -> list[Fault]:
        """The geometry is still to be found."""
        return []


_SCHEMA = DiscDesignRequestSchema()


def design(request: Any, options: Options) -> Data:
    need, _ = read_request(_SCHEMA, request, options)
    request, candidates = with_units(request, options), search.giving_the_loads(need)
    profile = version_of(need.spec.profile)

    def listed(found: search.Candidates) -> list[Design[Any]]:
        return [Design(**_completed(request, need, choice)) for choice in search.best(need, found)]

    if designs := listed(search.passing(need, candidates)):
        return export(DesignAnswer(designs, [], [], [], profile), need.spec.system)
    conflicts, notes = diagnose(need, candidates)
    notes += [] if has_known_strength(need.spec.material) else [_NEEDS_STRENGTH]
    notes += [] if need.spec.material.is_approved else [_NOT_APPROVED]
    near_misses = listed(search.passing(need, candidates, may_warn=True))
    return export(DesignAnswer([], near_misses, conflicts, notes, profile), need.spec.system)


def _completed(request: Data, need: Need, choice: search.Choice) -> Data:
    """The request without its design fields and with the stack filled in, and the answer to that."""
    spring = {
        name: value
        for name, value in request.items()
        if name in SCHEMA.fields and name not in SIZE_FIELDS and value is not None
    }
    spring |= {"designation": choice.designation, "parallel": choice.parallel, "series": choice.series}
    if choice.stroke_end is not None:
        last, spring["points"] = need.stroke_ends[1], list(spring["points"])
        deflection = tidy(LENGTH.from_metric(choice.stroke_end, need.spec.units))
        spring["points"][last] = spring["points"][last] | {"deflection": deflection}
    spring = as_declared(SCHEMA, spring)
    return {"spring": spring, "analysis": analyze(spring, {})}


def declare(family: Family) -> Operation:
    return Operation(
        run=design,
        summary="Design a stack from requirements",
        description=(
            "Searches every standard size and stack, with up to 4 discs in parallel. Send what `analyze` takes, less "
            "what is to be found; the search keeps any size or count that you do send."
        ),
        schema=_SCHEMA,
        example=_EXAMPLE,
        answers={"json": DesignAnswer[DiscResults]},
        workload=Workload.SEARCH,
        status_in=lambda answer: "ok" if answer["designs"] else "fail",
    )
