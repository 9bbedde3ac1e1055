"""The tolerances and the price of a set, from those of its members."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from coilwright.core.checks.report import SpringWarning, Status, worst_first
from coilwright.core.errors import refuse
from coilwright.core.maths.reals import ROUNDING
from coilwright.core.profile import ProfileVersion
from coilwright.core.result_fields import optional_field, plain_field, quantity_field
from coilwright.core.units import FORCE, LENGTH, MASS, NUMBER, RATE, Kind, System
from coilwright.families.helical.manufacturing.costing import DEFAULT_QUANTITIES, summed
from coilwright.families.helical.manufacturing.quote import Quote, prices_for, quote
from coilwright.families.helical.manufacturing.records import Spread, ToleranceStudy
from coilwright.families.helical.manufacturing.tolerances import study_tolerances
from coilwright.families.helical.model.sets.analysis import analyze, loaded_specs
from coilwright.families.helical.model.sets.member import Member
from coilwright.families.helical.model.sets.model import SpringSet
from coilwright.families.helical.model.sets.results import SetPoint
from coilwright.families.helical.model.sets.spec import Arrangement
from coilwright.version import __version__


@dataclass(frozen=True, kw_only=True)
class _SetAnswer:
    reference: str | None = plain_field("The caller's part number.")
    metadata: dict[str, Any] | None = optional_field("The request's `metadata`, if it has any.")
    arrangement: Arrangement = plain_field("How the members work together.")
    version: str = plain_field("The version of Coilwright that answered.")
    profile: ProfileVersion | None = plain_field("The company profile that was used, if any.")
    status: Status = plain_field("The status of the set's analysis.")
    units: dict[str, str] = plain_field("The answer's unit `system`, and the unit of each kind of quantity.")
    warnings: list[SpringWarning] = plain_field("The analysis's warnings, and the notes on each member.")


@dataclass(frozen=True, kw_only=True)
class _MemberEntry:
    reference: str | None = plain_field("Its own part number, or its spring's.")
    count: int = plain_field("How many of it are in one set.")


@dataclass(frozen=True, kw_only=True)
class MemberTolerances(_MemberEntry):
    """One member of a set."""

    tolerances: ToleranceStudy | None = plain_field("At its share of the load. Null if it is known only by its rate.")


@dataclass(frozen=True, kw_only=True)
class SetSpread:
    """How far a set's rate or load strays when its members' dimensions do, to first order. Its length is held."""

    unit: str = plain_field("The unit of every number here.")
    nominal: float = quantity_field(NUMBER, "The figure at nominal size.")
    worst_case: float = quantity_field(NUMBER, "± with every member at its softest or its stiffest.")
    root_sum_square: float = quantity_field(NUMBER, "± to expect. Like springs are taken to stray together.")


@dataclass(frozen=True, kw_only=True)
class SetTolerances(_SetAnswer):
    """How far a made set may stray. A figure is null if a member that it needs has no known tolerance."""

    free_length: float | None = quantity_field(LENGTH, "± at worst on the set's free length, with exact seats.")
    rate: SetSpread | None = plain_field("The rate at first contact.")
    loads: list[SetSpread | None] = plain_field("One for each point. Null at solid.")
    members: list[MemberTolerances] = plain_field("The members, in the order given.")


@dataclass(frozen=True, kw_only=True)
class MemberQuote(_MemberEntry):
    """One member of a set."""

    quote: Quote | None = plain_field("For `count` times each quantity. Null if it is known only by its rate.")


@dataclass(frozen=True, kw_only=True)
class SetCost:
    """The sum of the members' totals."""

    total: Decimal = plain_field("For all the sets, with the margin.")
    each: Decimal = plain_field("`total` over the quantity, to two more decimals.")


@dataclass(frozen=True, kw_only=True)
class SetQuantity:
    """One of the quantities asked for."""

    quantity: int = plain_field("How many sets.")
    cost: SetCost | None = plain_field("Null unless every member is a whole spring with `prices`.")


@dataclass(frozen=True, kw_only=True)
class SetQuote(_SetAnswer):
    """The price of a set. Each member is a job of its own, and assembly is not priced."""

    mass: float | None = quantity_field(MASS, "Mass of one set. Null if a member is known only by its rate.")
    currency: str | None = plain_field("The caller's currency, echoed.")
    quantities: list[SetQuantity] = plain_field("One entry for each quantity, in the order given.")
    members: list[MemberQuote] = plain_field("The members, in the order given.")


def study_set(springs: SpringSet) -> SetTolerances:
    studies = [study_tolerances(spec) if spec else None for spec in loaded_specs(springs)]
    spreads, system = [each.spread if each else None for each in studies], springs.spec.system
    counts, free = [each.spec.count for each in springs.members], _sensitivities(springs, springs.at(0.0))
    # In series, 1/k is the sum of n/kᵢ, so a member's rate counts by the square of what its load does.
    of_rate = [each**2 / count if springs.is_stacked else each for each, count in zip(free, counts, strict=True)]
    loads = [
        _spread(
            point.force, FORCE, system, [s.loads[n] if s else None for s in spreads], _sensitivities(springs, point)
        )
        if point.rate
        else None
        for n, point in enumerate(springs.points)
    ]
    return SetTolerances(
        **_shared(springs, studies),
        free_length=_free_length(springs, [each.tolerances.free_length if each else None for each in studies]),
        rate=_spread(springs.results.rate, RATE, system, [each.rate if each else None for each in spreads], of_rate),
        loads=loads,
        members=[MemberTolerances(**_entry(m), tolerances=s) for m, s in zip(springs.members, studies, strict=True)],
    )


def quote_set(springs: SpringSet) -> SetQuote:
    wanted, specs = springs.spec.quantities or DEFAULT_QUANTITIES, loaded_specs(springs)
    quotes = [
        quote(spec.replace(quantities=tuple(each * member.spec.count for each in wanted))) if spec else None
        for member, spec in zip(springs.members, specs, strict=True)
    ]
    priced = {number: prices for number, spec in enumerate(specs) if spec and (prices := prices_for(spec))}
    currency = next((each.currency for each in priced.values()), None)
    for number, prices in priced.items():
        if prices.currency != currency:
            detail = "The members' prices are added up, so they must all name the same currency."
            raise refuse("conflict", detail, f"/members/{number}/spring/prices/currency")

    def cost(order: int, quantity: int) -> SetCost | None:
        totals = [cost.total for each in quotes if each and (cost := each.quantities[order].cost)]
        if len(totals) < len(quotes):
            return None
        total, each = summed(totals, quantity, max(prices.decimals for prices in priced.values()))
        return SetCost(total=total, each=each)

    masses = [each.mass * member.spec.count for member, each in zip(springs.members, quotes, strict=True) if each]
    return SetQuote(
        **_shared(springs, quotes),
        mass=sum(masses) if len(masses) == len(quotes) else None,
        currency=currency,
        quantities=[SetQuantity(quantity=each, cost=cost(order, each)) for order, each in enumerate(wanted)],
        members=[MemberQuote(**_entry(m), quote=each) for m, each in zip(springs.members, quotes, strict=True)],
    )


def _shared(springs: SpringSet, answers: Iterable[ToleranceStudy | Quote | None]) -> dict[str, Any]:
    """The fields of `_SetAnswer`. Remarks that only a member's own answer has join the set's warnings."""
    judged = analyze(springs)
    notes = [
        replace(each, field=f"/members/{number}", message=f"Member {number + 1}: {each.message}")
        for number, (member, answer) in enumerate(zip(judged.members, answers, strict=True))
        if member.analysis and answer
        for each in answer.warnings
        if each.severity == "info" and each.message not in {known.message for known in member.analysis.warnings}
    ]
    return {
        "reference": judged.reference,
        "metadata": judged.metadata,
        "arrangement": judged.arrangement,
        "version": __version__,
        "profile": judged.profile,
        "status": judged.status,
        "units": judged.units,
        "warnings": worst_first([*judged.warnings, *notes]),
    }


def _entry(member: Member) -> dict[str, Any]:
    own = member.spec
    return {"reference": own.reference or (own.spring and own.spring.reference), "count": own.count}


def _sensitivities(springs: SpringSet, point: SetPoint) -> list[float]:
    """The change in the set's force for a unit change in the force of each member's springs."""
    found = []
    for member, gap, share in zip(springs.members, springs.gaps, point.members, strict=True):
        step = member.deflections[-1] * 1e-6
        rate = float(member.force_at(share.deflection + step) - member.force_at(share.deflection)) / step
        if springs.is_stacked:
            is_closed = share.deflection >= member.deflections[-1] - step
            found.append(0.0 if is_closed else member.spec.count * (point.rate or 0.0) / rate)
        else:
            found.append(member.spec.count * (point.deflection >= gap - springs.travel * ROUNDING))
    return found


def _spread(
    nominal: float, kind: Kind, system: System, parts: Sequence[Spread | None], weights: Sequence[float]
) -> SetSpread | None:
    counted = [(part, weight) for part, weight in zip(parts, weights, strict=True) if weight]
    known = [(part, weight) for part, weight in counted if part]
    if len(known) < len(counted):
        return None
    return SetSpread(
        unit=kind.unit(system),
        nominal=kind.from_metric(nominal, system),
        worst_case=float(sum(part.worst_case * weight for part, weight in known)),
        root_sum_square=math.hypot(*(part.root_sum_square * weight for part, weight in known)),
    )


def _free_length(springs: SpringSet, allowed: Sequence[float | None]) -> float | None:
    sizes = [each for each in allowed if each is not None]
    if len(sizes) < len(allowed):
        return None
    if springs.is_stacked:
        return sum(member.spec.count * each for member, each in zip(springs.members, sizes, strict=True))
    return max(each - gap for gap, each in zip(springs.gaps, sizes, strict=True))
