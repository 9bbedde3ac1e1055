"""The analysis of a set: its own figures, and each member judged at its share of the load."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from coilwright.core.advice import Remedy
from coilwright.core.checks.check import Outcome
from coilwright.core.checks.report import (
    CheckRow,
    SpringWarning,
    Status,
    check_rows,
    status_of,
    warnings_of,
    with_acceptance,
    worst_first,
)
from coilwright.core.errors import InvalidInputError
from coilwright.core.profile import ProfileVersion, version_of
from coilwright.core.result_fields import optional_field, plain_field
from coilwright.core.units import UNIT_NAMES
from coilwright.families.helical.model import families
from coilwright.families.helical.model.analysis import Analysis
from coilwright.families.helical.model.compression import FAMILY
from coilwright.families.helical.model.compression.results import CompressionPoint, CompressionResults
from coilwright.families.helical.model.compression.spec import CompressionSpec
from coilwright.families.helical.model.curve_rows import travels_of_curve
from coilwright.families.helical.model.sets.checks import set_outcomes
from coilwright.families.helical.model.sets.duty import member_spectrum
from coilwright.families.helical.model.sets.model import SpringSet
from coilwright.families.helical.model.sets.results import SetPoint, SetResults
from coilwright.families.helical.model.sets.spec import Arrangement
from coilwright.families.helical.model.spec import PointSpec, tolerance_on, with_spectrum
from coilwright.families.helical.model.spring import SAME_LOAD
from coilwright.version import __version__

_DUTY_FIELDS = ("load_spectrum", "load_history")


@dataclass(kw_only=True)
class MemberAnalysis:
    """One member of a set."""

    reference: str | None = plain_field("Its own part number, or its spring's.")
    analysis: Analysis[CompressionResults, CompressionPoint] | None = plain_field(
        "One of its springs, with a point for each of the set's. Null if it is known only by its rate."
    )


@dataclass(kw_only=True)
class SetAnalysis:
    """What a set of springs does, and whether it is sound."""

    reference: str | None = plain_field("The caller's part number.")
    metadata: dict[str, Any] | None = optional_field("The request's `metadata`, if it has any.")
    arrangement: Arrangement = plain_field("How the members work together.")
    version: str = plain_field("The version of Coilwright that answered.")
    profile: ProfileVersion | None = plain_field("The company profile that was used, if any.")
    status: Status = plain_field("The severity of the worst warning, of the set or of any member.")
    units: dict[str, str] = plain_field("The answer's unit `system`, and the unit of each kind of quantity.")
    results: SetResults = plain_field("Figures for the set as a whole.")
    points: list[SetPoint] = plain_field("The working points, in the order given.")
    warnings: list[SpringWarning] = plain_field("Those of the set and of its members, worst first.")
    members: list[MemberAnalysis] = plain_field("The members, in the order given.")
    curve: list[SetPoint] | None = optional_field("Load against travel, up to solid, if included.")
    checks: list[CheckRow] | None = optional_field("Every check on the set itself, if included.")
    remedies: list[Remedy] | None = optional_field("Ways to clear each warning by changing one member, if included.")
    request: dict[str, Any] | None = optional_field("The request with its defaults written out, if included.")


def analyze(springs: SpringSet) -> SetAnalysis:
    spec, outcomes = springs.spec, [*set_outcomes(springs), *_extreme_outcomes(springs)]
    members = [_member_analysis(springs, number) for number in range(len(spec.members))]
    warnings = worst_first(
        [
            *map(_named, warnings_of(outcomes, spec.system, spec.accept)),
            *(with_acceptance(each, spec.accept) for each in _warnings_of(members)),
        ]
    )
    return SetAnalysis(
        reference=spec.reference,
        metadata=spec.metadata,
        arrangement=spec.arrangement,
        version=__version__,
        profile=version_of(spec.profile),
        status=status_of(warnings),
        units=UNIT_NAMES[spec.system],
        results=springs.results,
        points=springs.points,
        warnings=warnings,
        members=members,
        curve=_curve_of(springs) if "curve" in spec.include else None,
        checks=check_rows(outcomes, spec.system) if "checks" in spec.include else None,
        remedies=None,  # They take a search, which is for `design` to make.
        request=None,
    )


def _curve_of(springs: SpringSet) -> list[SetPoint]:
    travels = travels_of_curve(springs.travel, springs.spec.curve_steps, [], springs.deflections[1:-1].tolist())
    return [springs.at(travel) for travel in travels]


def objections_by_member(springs: SpringSet) -> Iterator[list[Outcome]]:
    """The failed checks that count in the status: the set's own, and then each member's under its `spring`."""
    accept = springs.spec.accept
    own = [*set_outcomes(springs), *_extreme_outcomes(springs)]
    yield [each for each in own if not each.passed and each.counts(accept)]
    for number in range(len(springs.members)):
        if spec := member_spec(springs, number):
            failed = families.objections(FAMILY.resolve(spec))
            placed = (each.on_field(f"/members/{number}/spring{each.field}") for each in failed)
            yield [each for each in placed if each.on_field(field_in_set(each.field)).counts(accept)]


def field_in_set(field: str) -> str:
    """A member's share of the points and the duty is nowhere in the request, so it is told of the member."""
    member, _, own = field.partition("/spring/")
    return member if own.split("/")[0] in ("points", *_DUTY_FIELDS) else field


def _member_analysis(springs: SpringSet, number: int) -> MemberAnalysis:
    reference = springs.members[number].spec.reference
    if (spec := member_spec(springs, number)) is None:
        return MemberAnalysis(reference=reference, analysis=None)
    return MemberAnalysis(reference=reference or spec.reference, analysis=FAMILY.analyze(spec))


def _extreme_outcomes(springs: SpringSet) -> Iterator[Outcome]:
    """The set's own checks on a point, at the extremes of its spectrum."""
    if spectrum := springs.spec.spectrum:
        for end, pointer in spectrum.extremes().items():
            try:
                at_end = SpringSet(replace(springs.spec, points=(PointSpec.at(end),)))
            except InvalidInputError as error:
                raise InvalidInputError(replace(fault, pointer=pointer) for fault in error.faults) from None
            yield from (each.on_field(pointer) for each in set_outcomes(at_end) if each.field.startswith("/points/"))


def member_spec(springs: SpringSet, number: int) -> CompressionSpec | None:
    """A member's spring with its share of each point and of the duty, or None if its sizes are not known."""
    member, points = springs.members[number], []
    if member.spring is None:
        return None
    for asked, point in zip(springs.spec.points, springs.points, strict=True):
        # A spring held at a position is judged cold as well as hot, and one under a force need not be.
        share = point.members[number]
        is_held = asked.has_position or member.is_at_its_limit(share.force)
        own = PointSpec(deflection=share.deflection) if is_held else PointSpec(force=share.force)
        points.append(_with_ordered_share(own, asked, point.force, share.force).replace(is_derived=True))
    loaded = member.spring.spec.replace(points=tuple(points), may_close=springs.closes_early(member))
    if spectrum := springs.spec.spectrum:
        loaded = loaded.replace(**with_spectrum(vars(loaded), member_spectrum(springs, spectrum, number)))
    return loaded


def _with_ordered_share(own: PointSpec, asked: PointSpec, nominal: float, share: float) -> PointSpec:
    """A load that the set orders is delivered by its members in proportion. One that it misses is its own failure."""
    if not (asked.orders_load and asked.force and share > 0):
        return own
    allowed = tolerance_on(asked.force, asked.tolerance)
    if not nominal * SAME_LOAD < abs(asked.force - nominal) <= allowed:
        return own
    tolerance = None if asked.tolerance is None else asked.tolerance * share / nominal
    return PointSpec(deflection=own.deflection, force=asked.force * share / nominal, tolerance=tolerance)


def _warnings_of(members: list[MemberAnalysis]) -> Iterator[SpringWarning]:
    for number, member in enumerate(members):
        for warning in member.analysis.warnings if member.analysis else ():
            _, name, *rest = (warning.field or "/").split("/")
            where = " under the duty cycle" if name in _DUTY_FIELDS else ""
            if name == "points" and rest:
                where = f" at point {int(rest[0]) + 1}"
            yield _named(replace(warning, field=field_in_set(f"/members/{number}/spring{warning.field}")), where)


def _named(warning: SpringWarning, where: str = "") -> SpringWarning:
    """With the member that it concerns in its words."""
    _, name, *rest = warning.field.split("/")
    return (
        replace(warning, message=f"Member {int(rest[0]) + 1}{where}: {warning.message}")
        if name == "members"
        else warning
    )


def loaded_specs(springs: SpringSet) -> list[CompressionSpec | None]:
    return [member_spec(springs, number) for number in range(len(springs.members))]
