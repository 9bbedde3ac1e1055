"""The figures of a tolerance study."""

from dataclasses import dataclass
from typing import Any, Literal

from coilwright.core.checks.report import SpringWarning, Status
from coilwright.core.profile import ProfileVersion
from coilwright.core.result_fields import optional_field, plain_field, quantity_field
from coilwright.core.units import ANGLE, LENGTH, NUMBER
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.model.tolerances.allowances import Standard

Contributor = Literal["wire_diameter", "coil_diameter", "free_length", "free_angle"]

_LOAD_UNIT = "in the answer's force unit or, for a torsion spring, its torque unit"


@dataclass(frozen=True, kw_only=True)
class Tolerances:
    """What a maker will hold, each as ±. Null where it does not apply, or the table does not reach."""

    wire_diameter: float | None = quantity_field(LENGTH, "On the wire, by the material's standard.")
    coil_diameter: float | None = quantity_field(LENGTH, "On the coil diameter.")
    free_length: float | None = quantity_field(LENGTH, "On the free length.")
    free_angle: float | None = quantity_field(ANGLE, "On the angle between a torsion spring's legs.")
    loads: list[float | None] = quantity_field(NUMBER, f"On the load at each point, {_LOAD_UNIT}.")
    rate: float | None = quantity_field(NUMBER, "On the rate, in the answer's unit for it.")
    squareness: float | None = quantity_field(ANGLE, "Lean of a ground spring standing on its end.")
    squareness_offset: float | None = quantity_field(LENGTH, "The same lean at the top of the spring, e₁.")
    parallelism: float | None = quantity_field(LENGTH, "Between ground ends, across the outer diameter, e₂.")
    loop_angle: float | None = quantity_field(ANGLE, "On the angle between an extension spring's loops.")
    body_length: float | None = quantity_field(LENGTH, "On a torsion spring's body length.")
    leg_length_1: float | None = quantity_field(LENGTH, "On the first leg's length.")
    leg_length_2: float | None = quantity_field(LENGTH, "On the second leg's length.")


@dataclass(frozen=True, kw_only=True)
class Fit:
    """What the spring just clears at its worst-case size and full deflection. Running clearance comes on top."""

    smallest_bore: float | None = quantity_field(LENGTH, "Null if the coil's tolerance or growth is not known.")
    largest_shaft: float | None = quantity_field(LENGTH, "Null if the coil's tolerance is not known.")


@dataclass(frozen=True, kw_only=True)
class Contribution:
    """The effect of one tolerance alone."""

    source: Contributor = plain_field("The dimension that strays.")
    effect: float = quantity_field(NUMBER, "± on the figure, in its unit.")


@dataclass(frozen=True, kw_only=True)
class Spread:
    """How far a rate or a load strays when the dimensions do. The position is held still."""

    unit: str = plain_field("The unit of every number here.")
    nominal: float = quantity_field(NUMBER, "The figure at nominal size.")
    minimum: float = quantity_field(NUMBER, "The figure with every dimension at its softest.")
    maximum: float = quantity_field(NUMBER, "The figure with every dimension at its stiffest.")
    worst_case: float = quantity_field(NUMBER, "± that covers both of those.")
    root_sum_square: float = quantity_field(NUMBER, "± to expect if the dimensions stray independently.")
    largest_contributor: Contributor = plain_field("The tolerance to tighten first.")
    contributions: list[Contribution] = plain_field("Each tolerance's effect, largest first.")


@dataclass(frozen=True, kw_only=True)
class Spreads:
    """The spread of the rate and of each load."""

    rate: Spread = plain_field("From the wire and coil diameters.")
    loads: list[Spread | None] = plain_field(
        "One for each point, with the free length or angle as well. Null for a load below the initial tension."
    )


@dataclass(frozen=True, kw_only=True)
class LoadYield:
    """How one load scatters against its window."""

    unit: str = plain_field("The unit of the loads here.")
    nominal: float = quantity_field(NUMBER, "The nominal spring's load, which is the mean of the lot.")
    standard_deviation: float = quantity_field(
        NUMBER, "A third of the maker's tolerance, or else of the likely spread."
    )
    minimum: float = quantity_field(NUMBER, "The least load that the point allows.")
    maximum: float = quantity_field(NUMBER, "The greatest load that the point allows.")
    share: float = quantity_field(NUMBER, "The share of the lot that is between them, from 0 to 1.")
    cpk: float = quantity_field(NUMBER, "The distance to the nearer limit, over three standard deviations.")


@dataclass(frozen=True, kw_only=True)
class LotYield:
    """The share of a lot, made as drawn, that meets the required loads."""

    overall: float = quantity_field(NUMBER, "The share that meets all of them, from 0 to 1.")
    points: list[LoadYield | None] = plain_field("One for each point. Null where it requires no load.")


@dataclass(frozen=True, kw_only=True)
class ToleranceStudy:
    """How far a made spring may stray."""

    reference: str | None = plain_field("The caller's part number.")
    metadata: dict[str, Any] | None = optional_field("The request's `metadata`, if it has any.")
    family: FamilyName = plain_field("The kind of spring.")
    version: str = plain_field("The version of Coilwright that answered.")
    profile: ProfileVersion | None = plain_field("The company profile that was used, if any.")
    status: Status = plain_field("The status of the spring's analysis, held to these tables.")
    standard: Standard = plain_field("The tables used.")
    grade: int | None = plain_field("The European grade. Null for `commercial`.")
    units: dict[str, str] = plain_field("The answer's unit `system`, and the unit of each kind of quantity.")
    tolerances: Tolerances = plain_field("What a maker will hold.")
    fit: Fit = plain_field("The bore and the shaft that the worst spring still clears.")
    spread: Spreads | None = plain_field("Null if the coil's tolerance is not known.")
    lot_yield: LotYield | None = plain_field("Null if no point requires a load, or the tolerances are not known.")
    warnings: list[SpringWarning] = plain_field("The analysis's warnings, and cautions about the tolerances.")
