"""What it takes to make a spring in quantity and, given prices, what that costs."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from coilwright.core.checks.check import Outcome
from coilwright.core.checks.report import SpringWarning, Status, status_of, warnings_of
from coilwright.core.profile import ProfileVersion, version_of
from coilwright.core.result_fields import optional_field, plain_field, quantity_field
from coilwright.core.units import FRACTION, LENGTH, MASS, UNIT_NAMES
from coilwright.families.helical.codes import HelicalCheck
from coilwright.families.helical.manufacturing.cost_drivers import CostDriver, cost_drivers, wire_is_stock
from coilwright.families.helical.manufacturing.costing import DEFAULT_QUANTITIES, DEFAULT_SCRAP, Cost, Prices, cost_of
from coilwright.families.helical.manufacturing.operations import MakerOperation, OperationName, operations_for
from coilwright.families.helical.manufacturing.tolerance_checks import grade_outcomes
from coilwright.families.helical.model.families import all_outcomes, resolve
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.model.spec import Spec
from coilwright.families.helical.model.torsion.spec import TorsionSpec
from coilwright.version import __version__

_SCRAP_ASSUMED = HelicalCheck(
    "scrap", "value_assumed", "Scrap was taken as {value} of the wire used. Give scrap_fraction.", kind=FRACTION
)
_TREATMENTS = {"peening", "finish", "hydrogen_bake"}
_NO_WIRE_PRICE = HelicalCheck(
    "wire_price", "value_assumed", "The wire has no price, so it costs nothing here. Give wire_per_kg or wire_per_lb."
)
_UNPRICED = HelicalCheck(
    "operation_prices",
    "value_assumed",
    "No rates are given for {names}, which this spring needs. Add them if they apply.",
)
_FORMED_ENDS = HelicalCheck(
    "ends",
    "value_assumed",
    "Wire in the formed ends, beyond the leg lengths, is not counted. Allow for it in scrap_fraction.",
)
_NO_BRIDGE = HelicalCheck(
    "bridge", "value_assumed", "The wire across the bridge is not counted. Allow for it in scrap_fraction."
)


@dataclass(frozen=True, kw_only=True)
class QuantityBreak:
    """One of the quantities asked for."""

    quantity: int = plain_field("How many springs.")
    mass: float = quantity_field(MASS, "Mass of the finished springs.")
    wire_length_to_buy: float = quantity_field(LENGTH, "Length of wire, with scrap.")
    wire_mass_to_buy: float = quantity_field(MASS, "Mass of wire, with scrap.")
    cost: Cost | None = plain_field("Null without `prices`.")


@dataclass(frozen=True, kw_only=True)
class Quote:
    """The wire, the operations and the cost of a spring."""

    reference: str | None = plain_field("The caller's part number.")
    metadata: dict[str, Any] | None = optional_field("The request's `metadata`, if it has any.")
    family: FamilyName = plain_field("The kind of spring.")
    version: str = plain_field("The version of Coilwright that answered.")
    profile: ProfileVersion | None = plain_field("The company profile that was used, if any.")
    status: Status = plain_field("The status of the spring's analysis, so that a bad spring is not quoted unawares.")
    units: dict[str, str] = plain_field("The answer's unit `system`, and the unit of each kind of quantity.")
    wire_length: float = quantity_field(LENGTH, "Wire in one spring, with its legs or hooks.")
    mass: float = quantity_field(MASS, "Mass of one spring.")
    mass_per_thousand: float = quantity_field(MASS, "Mass of 1,000 springs.")
    scrap_fraction: float = quantity_field(FRACTION, "Wire bought beyond what is used, as a fraction of what is used.")
    wire_is_stock: bool = plain_field("Whether the wire is on a stock list for the material.")
    operations: list[MakerOperation] = plain_field("What the maker must do, in order.")
    cost_drivers: list[CostDriver] = plain_field("What makes this spring more expensive than a plain one.")
    currency: str | None = plain_field("The caller's currency, echoed.")
    quantities: list[QuantityBreak] = plain_field("One entry for each quantity, in the order given.")
    warnings: list[SpringWarning] = plain_field("The analysis's warnings, and what the quote assumed.")


def quote(spec: Spec) -> Quote:
    """Raises `InvalidInputError` if the spec describes no spring."""
    spring, prices, scrap_fraction = resolve(spec), prices_for(spec), spec.scrap_fraction
    wire_length, mass = float(spring.results.wire_length), float(spring.results.mass)
    operations = list(operations_for(spring))
    names = [operation.name for operation in operations]
    scrap = DEFAULT_SCRAP if scrap_fraction is None else scrap_fraction
    outcomes = [*all_outcomes(spring), *_wire_assumptions(spec, scrap_fraction), *grade_outcomes(spec)]
    if prices:
        outcomes += _missing_prices(prices, names)
    warnings = warnings_of(outcomes, spec.system, spec.accept)
    breaks = [
        QuantityBreak(
            quantity=quantity,
            mass=mass * quantity,
            wire_length_to_buy=wire_length * quantity * (1 + scrap),
            wire_mass_to_buy=(to_buy := mass * quantity * (1 + scrap)),
            cost=cost_of(quantity, to_buy, names, prices) if prices else None,
        )
        for quantity in spec.quantities or DEFAULT_QUANTITIES
    ]
    return Quote(
        reference=spec.reference,
        metadata=spec.metadata,
        family=spec.family,
        version=__version__,
        profile=version_of(spec.profile),
        status=status_of(warnings),
        units=UNIT_NAMES[spec.system],
        wire_length=wire_length,
        mass=mass,
        mass_per_thousand=1000 * mass,
        scrap_fraction=scrap,
        wire_is_stock=wire_is_stock(spring),
        operations=operations,
        cost_drivers=list(cost_drivers(spring, warnings)),
        currency=prices.currency if prices else None,
        quantities=breaks,
        warnings=warnings,
    )


def _wire_assumptions(spec: Spec, scrap_fraction: float | None) -> Iterator[Outcome]:
    if scrap_fraction is None:
        yield _SCRAP_ASSUMED.remark("/scrap_fraction", DEFAULT_SCRAP)
    if not isinstance(spec, TorsionSpec):
        return
    if spec.ends != "straight":
        yield _FORMED_ENDS.remark("/ends")
    if spec.sections > 1:
        yield _NO_BRIDGE.remark("/sections")


def prices_for(spec: Spec) -> Prices | None:
    """The request's prices, over the profile's price for this wire, over the profile's other prices."""
    usual: Prices | None = spec.profile.prices if spec.profile else None
    if (price := spec.material.price_per_kg) is not None:
        usual = Prices(wire_per_kg=price, stated=frozenset(["wire_per_kg"])).over(usual or Prices())
    return spec.prices.over(usual) if spec.prices and usual else spec.prices or usual


def unpriced(prices: Prices | None, operations: list[OperationName]) -> list[str]:
    """What a spring needs and the prices leave out: `wire`, or operations."""
    prices = prices or Prices()
    has_wire = prices.wire_per_kg is not None or prices.wire_per_lb is not None
    # A price for the job as a whole covers making the spring, but not the treatments that only some orders ask for.
    priced_as_a_whole = (prices.setup or prices.per_piece) and not prices.operations.keys() - _TREATMENTS
    needed = [name for name in operations if name in _TREATMENTS or not priced_as_a_whole]
    lacking = [name for name in needed if name not in prices.operations]
    return [*([] if has_wire else ["wire"]), *lacking]


def _missing_prices(prices: Prices, operations: list[OperationName]) -> Iterator[Outcome]:
    lacking = unpriced(prices, operations)
    if "wire" in lacking:
        yield _NO_WIRE_PRICE.remark("/prices")
    if names := ", ".join(name for name in lacking if name != "wire"):
        yield _UNPRICED.remark("/prices/operations", details={"names": names})
