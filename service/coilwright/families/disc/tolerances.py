"""How far a made disc and its stack may stray."""

import math
from dataclasses import dataclass
from typing import Any, Literal

from coilwright.core.checks.report import SpringWarning, Status, warnings_of
from coilwright.core.maths.reals import Real
from coilwright.core.profile import ProfileVersion
from coilwright.core.result_fields import optional_field, plain_field, quantity_field
from coilwright.core.units import FORCE, FRACTION, LENGTH
from coilwright.families.disc import tables
from coilwright.families.disc.codes import DiscCheck
from coilwright.families.disc.material import is_spring_steel
from coilwright.families.disc.records import DiscAnalysis
from coilwright.families.disc.stack import Stack

_OUTSIDE = DiscCheck(
    "tolerance_table",
    "outside_tolerance_table",
    "The tables do not reach this disc's {names}. Agree that with the maker.",
)
_NOT_STEEL = DiscCheck(
    "tolerance_material",
    "material_data_indicative",
    "The tolerances are those for spring steel. Ask the maker for this.",
)


@dataclass(frozen=True)
class SizeLimits:
    """A size and its tolerance."""

    nominal: Real = quantity_field(LENGTH, "The nominal size.")
    upper: Real = quantity_field(LENGTH, "The upper deviation.")
    lower: Real = quantity_field(LENGTH, "The lower deviation, which is negative or zero.")
    minimum: Real = quantity_field(LENGTH, "The least size.")
    maximum: Real = quantity_field(LENGTH, "The greatest size.")


@dataclass(frozen=True)
class LoadLimits:
    """A load without friction, and its tolerance."""

    nominal: Real = quantity_field(FORCE, "The nominal load.")
    upper_fraction: Real = quantity_field(FRACTION, "The upper deviation, as a fraction of the load.")
    lower_fraction: Real = quantity_field(FRACTION, "The lower deviation, which is negative.")
    minimum: Real = quantity_field(FORCE, "The least load.")
    maximum: Real = quantity_field(FORCE, "The greatest load.")


@dataclass(frozen=True, kw_only=True)
class DiscTolerances:
    """What a maker will hold. Each is null outside its table."""

    outer_diameter: SizeLimits | None = plain_field("De.")
    inner_diameter: SizeLimits | None = plain_field("Di.")
    concentricity: float | None = quantity_field(LENGTH, "Of the two diameters.")
    thickness: SizeLimits | None = plain_field("The real thickness, which is t′ with contact flats.")
    free_height: SizeLimits | None = plain_field("Of one disc.")
    free_length: SizeLimits | None = plain_field("Of the stack, with every disc at its limit.")
    solid_length: SizeLimits | None = plain_field("Of the stack, with every disc at its limit.")
    test_force: LoadLimits | None = plain_field("The stack's load at the test point, which is the one that is held.")
    loads: list[LoadLimits | None] = plain_field("The same fractions at each point, as an estimate.")


@dataclass(frozen=True)
class DiscFit:
    """The guides that the tightest disc within tolerance clears, with the usual clearance."""

    largest_shaft: float | None = quantity_field(LENGTH, "Null outside the table.")
    smallest_bore: float | None = quantity_field(LENGTH, "Null outside the table.")
    shaft_clearance: float | None = quantity_field(LENGTH, "The usual clearance on the diameter of a shaft.")
    bore_clearance: float | None = quantity_field(LENGTH, "The usual clearance on the diameter of a bore.")


@dataclass(frozen=True, kw_only=True)
class DiscToleranceStudy:
    """How far a made disc and its stack may stray."""

    reference: str | None = plain_field("The caller's part number.")
    metadata: dict[str, Any] | None = optional_field("The request's `metadata`, if it has any.")
    family: Literal["disc"] = plain_field("The kind of spring.")
    version: str = plain_field("The version of Coilwright that answered.")
    profile: ProfileVersion | None = plain_field("The company profile that was used, if any.")
    status: Status = plain_field("The status of the stack's analysis.")
    standard: Literal["en"] = plain_field("The tables used, which are EN 16983's.")
    units: dict[str, str] = plain_field("The answer's unit `system`, and the unit of each kind of quantity.")
    tolerances: DiscTolerances = plain_field("What a maker will hold.")
    fit: DiscFit = plain_field("The shaft and the bore that guide the stack.")
    warnings: list[SpringWarning] = plain_field("The analysis's warnings, and cautions about the tolerances.")


def study_tolerances(stack: Stack, analysis: DiscAnalysis) -> DiscToleranceStudy:
    disc, load = stack.disc, tables.LOAD.at(stack.disc.thickness)
    undersize, concentricity = tables.DIAMETER.at(disc.outer_diameter)
    free, solid = tables.length_deviations(disc, stack.parallel, stack.series)
    held = DiscTolerances(
        outer_diameter=_size(disc.outer_diameter, 0.0, -undersize),
        inner_diameter=_size(disc.inner_diameter, tables.DIAMETER.at(disc.inner_diameter)[0], 0.0),
        concentricity=_listed(concentricity),
        thickness=_size(disc.plate_thickness, *tables.THICKNESS.at(disc.thickness)),
        free_height=_size(disc.free_height, *tables.FREE_HEIGHT.at(disc.thickness)),
        free_length=_size(stack.free_length, *free),
        solid_length=_size(stack.solid_length, *solid),
        test_force=_load(analysis.results.test_force, *load),
        loads=[_load(point.force, *load) for point in analysis.points],
    )
    remarks = [] if is_spring_steel(stack.spec.material) else [_NOT_STEEL.remark("/material")]
    if lacking := [name.replace("_", " ") for name, limits in vars(held).items() if limits is None]:
        remarks.append(_OUTSIDE.remark("", details={"names": ", ".join(lacking)}))
    return DiscToleranceStudy(
        reference=analysis.reference,
        metadata=analysis.metadata,
        family="disc",
        version=analysis.version,
        profile=analysis.profile,
        status=analysis.status,
        standard="en",
        units=analysis.units,
        tolerances=held,
        fit=DiscFit(*map(_listed, (*stack.guides, *stack.clearances))),
        warnings=[*analysis.warnings, *warnings_of(remarks, stack.spec.system)],
    )


def _listed(size: Real) -> float | None:
    return float(size) if size > 0 else None


def _size(nominal: Real, upper: Real, lower: Real) -> SizeLimits | None:
    return None if math.isnan(upper + lower) else SizeLimits(nominal, upper, lower, nominal + lower, nominal + upper)


def _load(nominal: Real, upper: Real, lower: Real) -> LoadLimits | None:
    return (
        None if math.isnan(upper) else LoadLimits(nominal, upper, lower, nominal * (1 + lower), nominal * (1 + upper))
    )
